//! From a duty to the design power, by a line's procedure.

use belt_tables::Figure;

use crate::catalog::line::Line;
use crate::error::Error;
use crate::input::duty::{CheckedDuty, Loads};
use crate::input::service::{ServiceBasis, Usage};
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::{self, Addend, AddendKind, ServiceFactor};
use crate::procedure::{self, Rules, Starts, bando};
use crate::result::borrowing;
use crate::result::reason::Reason;
use crate::result::warning::{INERTIA, PEAK_TORQUE, Warning};
use crate::units::Speed;

/// What a line's procedure makes of a duty, before the pulleys are known.
pub(crate) struct Sizing<'a> {
    pub(crate) line: Line,
    pub(crate) rules: &'static Rules,
    pub(crate) duty: &'a CheckedDuty,
    pub(crate) factor: ServiceFactor,
    /// Kq.
    pub(crate) stop_factor: Option<Figure>,
}

/// A load that a belt meets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LoadCase {
    Running,
    Peak,
    SuddenStop,
}

/// The design power for one pair of pulleys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DesignPower {
    /// The load that governs.
    pub(crate) case: LoadCase,
    pub(crate) load_kw: f64,
    pub(crate) factor: f64,
    /// Kr.
    pub(crate) ratio_factor: Option<Figure>,
}

impl CheckedDuty {
    /// The loads on a drive with these pulleys.
    pub(crate) fn loads(&self, teeth: Teeth) -> Loads {
        let driven = Speed::from_rpm(teeth.driven_rpm(self.rpm));
        Loads {
            running_kw: self.kw,
            peak_kw: self.peak_kw,
            inertia_kw: self.conditions.stop.map(|stop| stop.kw(driven)),
        }
    }
}

impl DesignPower {
    pub(crate) fn kw(&self) -> f64 {
        self.load_kw * self.factor
    }
}

impl<'a> Sizing<'a> {
    pub(crate) fn new(line: Line, duty: &'a CheckedDuty) -> Result<Self, Reason> {
        let procedure = procedure::of(line);
        let rules = procedure.rules();
        let factor = match duty.service {
            ServiceBasis::Factor(factor) => Some(ServiceFactor::given(factor)),
            ServiceBasis::Usage(usage) => procedure
                .service_factor(line, duty, usage)
                .map(|factor| factor.with_hours(line, usage)),
        };
        Ok(Self {
            line,
            rules,
            duty,
            factor: factor.ok_or(Reason::NoServiceFactor)?,
            stop_factor: (rules.starts == Starts::StopFactor)
                .then(|| bando::stop_factor(line, duty))
                .flatten(),
        })
    }

    /// For a line that the user has named, where having no factor is bad input.
    pub(crate) fn require(line: Line, duty: &'a CheckedDuty) -> Result<Self, Error> {
        Self::new(line, duty)
            .map_err(|reason| Error::invalid("service factor", format!("{line}: {reason}")))
    }

    /// The greatest of the load cases that the procedure designs for.
    pub(crate) fn design_power(&self, teeth: Teeth) -> DesignPower {
        self.design_power_of(self.duty.loads(teeth), teeth)
    }

    /// The same for one pulley of a layout, which has loads of its own.
    pub(crate) fn design_power_of(&self, loads: Loads, teeth: Teeth) -> DesignPower {
        let ratio_factor = self.ratio_factor(teeth);
        let power = self.design_power_with(loads, ratio_factor.map_or(0.0, |figure| figure.value));
        DesignPower {
            ratio_factor,
            ..power
        }
    }

    fn design_power_with(&self, loads: Loads, ratio_factor: f64) -> DesignPower {
        let additions = self.factor.additions.iter().map(|addend| addend.value);
        let added = additions.sum::<f64>() + ratio_factor;
        let of = |case, load_kw, factor| DesignPower {
            case,
            load_kw,
            factor,
            ratio_factor: None,
        };

        let running = of(
            LoadCase::Running,
            loads.running_kw,
            sum(self.factor.running, added),
        );
        let peak = self.factor.peak.zip(loads.peak_kw);
        let peak = peak.map(|(ko, kw)| of(LoadCase::Peak, kw, sum(ko, added)));
        let stop = self.stop_factor.zip(loads.inertia_kw);
        let stop = stop.map(|(kq, kw)| of(LoadCase::SuddenStop, kw, kq.value));

        let greater = |greatest: DesignPower, next: DesignPower| {
            if next.kw() > greatest.kw() {
                next
            } else {
                greatest
            }
        };
        peak.into_iter().chain(stop).fold(running, greater)
    }

    fn ratio_factor(&self, teeth: Teeth) -> Option<Figure> {
        let is_summed = matches!(self.duty.service, ServiceBasis::Usage(_));
        (is_summed && self.rules.has_ratio_factor(teeth))
            .then(|| service_factor::ratio_factor(self.line, teeth))?
    }

    /// Warns of a machine or motor that is rated as another, of unused inputs, and of idlers.
    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        if let ServiceBasis::Usage(usage) = self.duty.service {
            self.warn_of_stand_ins(usage, warnings);
        }
        self.warn_of_unused_inputs(warnings);
        warnings.extend(self.line.unread_tables());
        let addends = self.factor.additions.iter().chain([&self.factor.running]);
        borrowing::warn_of_doubts(
            self.line,
            addends.filter_map(|addend| addend.figure),
            warnings,
        );

        if self.rules.has_poly_chain_idler_rules && !self.duty.conditions.idlers.is_empty() {
            warnings.push(Warning::PolyChainIdler);

            warnings.extend(
                self.duty
                    .bends_belt_back()
                    .then_some(Warning::PolyChainBackIdler),
            );
        }
    }

    fn warn_of_stand_ins(&self, usage: Usage, warnings: &mut Vec<Warning>) {
        let Addend {
            figure: Some(cell),
            stand_ins,
            ..
        } = self.factor.running
        else {
            return;
        };
        if stand_ins.machine {
            // A service table's second column names each row's machines.
            let row = cell.table.text(cell.row, 1).to_string();
            warnings.push(Warning::MachineStandIn {
                machine: usage.machine.id,
                row,
            });
        }
        if stand_ins.motor {
            let column = cell.table.headings[cell.column];
            warnings.push(Warning::MotorStandIn {
                motor: usage.motor.id,
                column,
            });
        }
    }

    fn warn_of_unused_inputs(&self, warnings: &mut Vec<Warning>) {
        let (stated, factor) = (&self.duty.conditions, &self.factor);
        let reads_idlers = factor
            .additions
            .iter()
            .any(|addend| addend.kind == AddendKind::Idler);
        let reads_peak = factor.peak.is_some() || factor.ko_goes_by_peak;
        let reads_stop = self.stop_factor.is_some();
        let reads_starts = factor.reads_starts || reads_stop;

        let inputs = [
            ("the idlers", !stated.idlers.is_empty() && !reads_idlers),
            (PEAK_TORQUE, stated.peak.is_some() && !reads_peak),
            ("the starts a day", stated.starts.is_some() && !reads_starts),
            (INERTIA, stated.stop.is_some() && !reads_stop),
        ];
        let unused = inputs.into_iter().filter(|&(_, is_unused)| is_unused);
        warnings.extend(unused.map(|(input, _)| Warning::InputUnused { input }));
    }
}

/// Rounded, as sums of tenths would otherwise come out as 1.7000000000000002.
fn sum(ko: Addend, added: f64) -> f64 {
    if added == 0.0 {
        return ko.value;
    }
    ((ko.value + added) * 1e9 + 0.5) as u64 as f64 / 1e9
}
