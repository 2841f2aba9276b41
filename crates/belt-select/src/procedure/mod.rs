//! Each maker's service factor and design power.

use belt_tables::{Figure, MotorColumns, Prefer, Procedure, Role};

use crate::catalog::line::Line;
use crate::input::duty::{Hardness, Idler, Usage, Work};
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::units::Speed;

/// One term of a service factor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Term {
    pub(crate) name: &'static str,
    pub(crate) value: f64,
    pub(crate) figure: Option<Figure>,
}

impl Term {
    fn printed(name: &'static str, figure: Figure) -> Self {
        Self {
            name,
            value: figure.value,
            figure: Some(figure),
        }
    }
}

/// The load that decides the design power.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Case {
    Running,
    Peak,
    SuddenStop,
}

/// What a line's procedure makes of a duty, before the pulleys are known.
#[derive(Clone, Debug)]
pub(crate) struct Loading<'a> {
    line: Line,
    pub(crate) work: &'a Work,
    /// Ko.
    pub(crate) running: Term,
    /// Ko for the motor's peak, where the procedure designs for that too.
    pub(crate) peak: Option<Term>,
    /// What is added to either.
    pub(crate) additions: Vec<Term>,
    /// Kq.
    pub(crate) sudden_stop: Option<Figure>,
    stands_in: [bool; 2],
}

/// The design power for one pair of pulleys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Demand {
    pub(crate) case: Case,
    /// The power that the factor applies to.
    pub(crate) base_kw: f64,
    pub(crate) factor: f64,
    pub(crate) kw: f64,
    /// The power of a sudden stop, or 0, whether or not the procedure designs for it.
    pub(crate) sudden_stop_kw: f64,
    /// Kr.
    pub(crate) ratio: Option<Figure>,
}

impl<'a> Loading<'a> {
    pub(crate) fn new(line: Line, work: &'a Work) -> Result<Self, Reason> {
        let is_bando = line.procedure() == Procedure::Bando;
        let sudden_stop = work
            .extras
            .inertia
            .filter(|_| is_bando)
            .and_then(|_| starts_factor(line, work));
        let given = |value| Term {
            name: "Given service factor",
            value,
            figure: None,
        };
        let mut loading = Self {
            line,
            work,
            running: given(1.0),
            peak: None,
            additions: Vec::new(),
            sudden_stop,
            stands_in: [false; 2],
        };
        match work.hardness {
            Hardness::Factor(factor) => loading.running = given(factor),
            Hardness::Machine(usage) => loading.describe(usage).ok_or(Reason::NoServiceFactor)?,
        }
        Ok(loading)
    }

    fn describe(&mut self, usage: Usage) -> Option<()> {
        let (line, work) = (self.line, self.work);
        self.running = Term::printed("Load factor Ko", self.table_factor(usage)?);
        let hours = || {
            line.0
                .series(Role::HoursFactor)?
                .at(usage.hours, Prefer::Higher)
        };
        match line.procedure() {
            Procedure::Gates => self.running.name = "Chart factor",
            Procedure::Tbi if usage.motor.id == "servo" => {
                self.peak = work.peak_kw.map(|_| self.running)
            }
            Procedure::MisumiGt => {
                self.special_motor_factors(usage)?;
                let seasonal = line
                    .0
                    .figure(Role::SeasonalFactor)
                    .filter(|_| work.extras.seasonal);
                self.additions
                    .push(Term::printed("Hours factor Kh", seasonal.or_else(hours)?));
            }
            Procedure::MisumiEv => {
                self.additions
                    .push(Term::printed("Hours factor Kh", hours()?));
                self.additions.push(Term::printed(
                    "Start and stop factor Km",
                    starts_factor(line, work)?,
                ));
            }
            _ => {}
        }
        self.add_idlers();
        Some(())
    }

    /// The cell for the machine and motor. On a shared edge or in a gap, the heavier column.
    fn table_factor(&mut self, usage: Usage) -> Option<Figure> {
        let (line, work, service) = (self.line, self.work, self.line.0.service);
        let peak_percent = work.peak_kw.map(|peak| peak / work.kw * 100.0);
        let threshold = line
            .0
            .figure(Role::HighTorquePeak)
            .map(|figure| figure.value);
        let is_high_torque = peak_percent
            .zip(threshold)
            .is_some_and(|(peak, limit)| peak > limit + 1e-9);
        let motor = if is_high_torque {
            usage.high_torque
        } else {
            usage.motor
        };
        let (machine, &MotorColumns { columns, listed }) = (
            service.machines.get(usage.machine.index)?,
            service.motors.get(motor.index)?,
        );
        let key = match line.procedure() {
            Procedure::MisumiEv => peak_percent.map_or(f64::INFINITY, |peak| peak - 1e-9),
            Procedure::Gates if work.extras.seasonal => 0.0,
            _ => usage.hours,
        };
        let holding = columns.iter().rfind(|column| column.0.contains(key));
        let column = holding
            .or(columns.iter().find(|column| !column.0.is_below(key)))
            .or(columns.last())?
            .1;
        self.stands_in = [!machine.1, !listed];
        // A dash means that the machine is not built with so mild a motor; the next column serves.
        let (table, row) = (service.table, machine.0);
        (column..table.headings.len()).find_map(|column| {
            Some(Figure {
                value: table.value(row, column).number()?,
                table,
                row,
                column,
            })
        })
    }

    /// MISUMI's Tables 12 and 13.
    fn special_motor_factors(&mut self, usage: Usage) -> Option<()> {
        let (line, work) = (self.line, self.work);
        let starts = work
            .extras
            .starts
            .filter(|&starts| starts > 0)
            .and_then(|_| starts_factor(line, work));
        let starts = starts.map(|figure| Term::printed("Load factor Ko, by starts a day", figure));
        let special = match usage.motor.id {
            "servo" => Some(Term::printed(
                "Load factor Ko, servo rated output",
                line.0.figure(Role::ServoRatedFactor)?,
            )),
            "spindle" => Some(Term::printed(
                "Load factor Ko, spindle motor",
                line.0.figure(Role::SpindleFactor)?,
            )),
            _ => None,
        };
        if let Some(special) = special {
            (self.running, self.stands_in) = (special, [false; 2]);
        }
        self.running = starts
            .filter(|starts| starts.value > self.running.value)
            .unwrap_or(self.running);
        if work.peak_kw.is_some() {
            let occasional = Term::printed(
                "Load factor Ko, peak output",
                line.0.figure(Role::ServoPeakFactor)?,
            );
            self.peak = Some(starts.unwrap_or(occasional));
        }
        Some(())
    }

    fn add_idlers(&mut self) {
        let (line, idlers) = (self.line.0, &self.work.extras.idlers);
        if idlers.is_empty() {
            return;
        }
        if let Some(step) = line.figure(Role::IdlerStep) {
            let further = |outside| {
                idlers
                    .iter()
                    .filter(|idler| idler.is_outside() == outside)
                    .skip(1)
                    .count()
            };
            let value = step.value * (further(true) + further(false)) as f64;
            return self.additions.push(Term {
                value,
                ..Term::printed("Idler factor Ki", step)
            });
        }
        let figures = idlers.iter().filter_map(|idler| {
            line.figure(match idler {
                Idler::SlackInside => Role::IdlerSlackInside,
                Idler::SlackOutside => Role::IdlerSlackOutside,
                Idler::TightInside => Role::IdlerTightInside,
                Idler::TightOutside => Role::IdlerTightOutside,
            })
        });
        self.additions
            .extend(figures.map(|figure| Term::printed("Idler factor Ki", figure)));
    }

    /// The design power with these pulleys: the greatest of the procedure's load cases.
    pub(crate) fn demand(&self, [driver, driven]: [u32; 2]) -> Demand {
        let work = self.work;
        // TBI alone does not confine its ratio factor to speed-up drives.
        let has_ratio_factor = matches!(work.hardness, Hardness::Machine(_))
            && (driven < driver || self.line.procedure() == Procedure::Tbi);
        let ratio = has_ratio_factor
            .then(|| {
                let series = self.line.0.series(Role::RatioFactor)?;
                let ratio = f64::from(driver.max(driven)) / f64::from(driver.min(driven));
                series
                    .at(ratio, Prefer::Higher)
                    .or(series.entries.last().map(|entry| series.figure(entry)))
            })
            .flatten();
        let added = self.additions.iter().map(|term| term.value).sum::<f64>()
            + ratio.map_or(0.0, |figure| figure.value);
        // Sums of tenths would otherwise come out as 1.7000000000000002.
        let plus_additions = |term: Term| {
            if added == 0.0 {
                term.value
            } else {
                ((term.value + added) * 1e9 + 0.5) as u64 as f64 / 1e9
            }
        };
        let sudden_stop_kw = work.extras.inertia.map_or(0.0, |(inertia, time)| {
            let speed = Speed::from_rpm(work.rpm * f64::from(driver) / f64::from(driven))
                .radians_per_second();
            inertia.kg_m2() * speed / time.seconds() * speed / 1e3
        });
        let case = |case, base_kw: f64, factor: f64| Demand {
            case,
            base_kw,
            factor,
            kw: base_kw * factor,
            sudden_stop_kw,
            ratio,
        };
        let peak = self
            .peak
            .zip(work.peak_kw)
            .map(|(term, kw)| case(Case::Peak, kw, plus_additions(term)));
        let stop = self
            .sudden_stop
            .map(|factor| case(Case::SuddenStop, sudden_stop_kw, factor.value));
        let running = case(Case::Running, work.kw, plus_additions(self.running));
        [peak, stop]
            .into_iter()
            .flatten()
            .fold(
                running,
                |most, next| if next.kw > most.kw { next } else { most },
            )
    }

    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        let (procedure, extras) = (self.line.procedure(), &self.work.extras);
        let mut used = [
            false,
            false,
            self.sudden_stop.is_some(),
            self.sudden_stop.is_some(),
        ];
        match self.work.hardness {
            Hardness::Factor(factor) => {
                warnings.extend((factor < 1.0).then_some(Warning::LowServiceFactor))
            }
            Hardness::Machine(usage) => {
                if let Some(Figure {
                    table, row, column, ..
                }) = self
                    .running
                    .figure
                    .filter(|figure| std::ptr::eq(figure.table, self.line.0.service.table))
                {
                    let [machine, motor] = self.stands_in;
                    let (machines, heading) = (table.text(row, 1), table.headings[column]);
                    warnings.extend(machine.then(|| Warning::MachineStandIn {
                        machine: usage.machine.id,
                        row: machines.to_string(),
                    }));
                    warnings.extend(motor.then_some(Warning::MotorStandIn {
                        motor: usage.motor.id,
                        column: heading,
                    }));
                }
                let is_servo = usage.motor.id == "servo";
                let is_gt_or_ev = matches!(procedure, Procedure::MisumiGt | Procedure::MisumiEv);
                let picks_column = self.line.0.figure(Role::HighTorquePeak).is_some()
                    || is_servo && procedure == Procedure::MisumiEv;
                used = [
                    true,
                    self.peak.is_some() || picks_column,
                    used[2] || is_gt_or_ev,
                    used[3],
                ];
                if is_servo
                    && extras.peak.is_none()
                    && matches!(procedure, Procedure::Tbi | Procedure::MisumiGt)
                {
                    warnings.push(Warning::PeakNotGiven);
                }
            }
        }
        let given = [
            !extras.idlers.is_empty(),
            extras.peak.is_some(),
            extras.starts.is_some(),
            extras.inertia.is_some(),
        ];
        let inputs = [
            "the idlers",
            "the peak torque",
            "the starts a day",
            "the inertia",
        ];
        warnings.extend(
            (0..inputs.len())
                .filter(|&at| given[at] && !used[at])
                .map(|at| Warning::InputUnused { input: inputs[at] }),
        );
        if procedure == Procedure::Gates && !extras.idlers.is_empty() {
            warnings.push(Warning::PolyChainIdler);
            warnings.extend(
                extras
                    .idlers
                    .iter()
                    .any(|idler| idler.is_outside())
                    .then_some(Warning::PolyChainBackIdler),
            );
        }
    }
}

/// The factor for the given starts a day, or for the fewest if none are given.
fn starts_factor(line: Line, work: &Work) -> Option<Figure> {
    line.0
        .series(Role::StartsFactor)?
        .up_to(work.extras.starts.unwrap_or(0).into())
}
