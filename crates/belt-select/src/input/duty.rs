use std::fmt;

use belt_geometry::quantity::brief;
use belt_tables::Term;

use crate::catalog::Catalogs;
use crate::error::{Error, Limits};
use crate::units::{Inertia, Power, Speed, Time, Torque};

const MAX_IDLERS: Limits = Limits(0.0, 100.0, "");

/// What a shaft delivers or takes.
///
/// ```
/// use belt_select::{Load, Power};
/// assert!(matches!(Load::from(Power::from_hp(7.5)), Load::Power(_)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Load {
    /// A power, up to 1000 MW.
    Power(Power),
    /// A torque at that shaft, up to 100 MN·m.
    Torque(Torque),
}

impl Load {
    pub(crate) fn kilowatts(self, speed: Speed) -> Result<f64, Error> {
        match self {
            Self::Power(power) => Limits::POWER.check("power", power.kw()),
            Self::Torque(torque) => Limits::TORQUE
                .check("torque", torque.nm())
                .map(|_| torque.at(speed).kw()),
        }
    }
}

impl From<Power> for Load {
    fn from(power: Power) -> Self {
        Self::Power(power)
    }
}

impl From<Torque> for Load {
    fn from(torque: Torque) -> Self {
        Self::Torque(torque)
    }
}

/// How hard the work is: in words, for each maker to put a factor on, or as one factor.
///
/// ```
/// use belt_select::Service;
/// let described = Service::machine("fan", "normal-torque", 24.0);
/// assert_ne!(described, Service::factor(1.8));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Service(Severity);

#[derive(Clone, Debug, PartialEq)]
enum Severity {
    Factor(f64),
    Machine {
        machine: String,
        motor: String,
        hours: f64,
    },
}

impl Service {
    /// A machine and motor from [`Catalogs::machines`] and [`Catalogs::motors`], running up to 24
    /// hours a day.
    pub fn machine(machine: impl Into<String>, motor: impl Into<String>, hours: f64) -> Self {
        Self(Severity::Machine {
            machine: machine.into(),
            motor: motor.into(),
            hours,
        })
    }

    /// The whole service factor, 0.1 to 100. Nothing is added to it.
    pub fn factor(factor: f64) -> Self {
        Self(Severity::Factor(factor))
    }
}

/// Where an idler runs: on the slack or tight span, and on the belt's teeth or back.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let drive = Drive::new(catalogs.line("bando-s5m")?, [20, 40], 110, Length::from_mm(15.0));
/// # let service = Service::machine("fan", "normal-torque", 8.0);
/// # let duty = Duty::new(Power::from_kw(0.2), Speed::from_rpm(1450.0), service);
/// // Bando's Ki.
/// let plain = catalogs.check(&duty, &drive)?;
/// let idled = catalogs.check(&duty.idler(Idler::TightOutside), &drive)?;
/// assert!((idled.service_factor - plain.service_factor - 0.2).abs() < 1e-9);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Idler {
    /// On the teeth of the slack span.
    SlackInside,
    /// On the back of the slack span.
    SlackOutside,
    /// On the teeth of the tight span.
    TightInside,
    /// On the back of the tight span.
    TightOutside,
}

impl Idler {
    pub(crate) fn is_outside(self) -> bool {
        matches!(self, Self::SlackOutside | Self::TightOutside)
    }
}

/// The work that a drive must do. Each maker's procedure uses the optional inputs as its catalog
/// says, and a design warns of any that its procedure has no use for.
///
/// ```
/// use belt_select::{Duty, Idler, Service, Speed, Torque};
/// let service = Service::machine("robot", "servo", 16.0);
/// let duty = Duty::new(Torque::from_nm(1.3), Speed::from_rpm(3000.0), service)
///     .peak_torque(Torque::from_nm(3.8))
///     .starts_per_day(2000)
///     .idler(Idler::SlackInside);
/// # assert_ne!(duty.clone().seasonal(), duty);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Duty {
    load: Load,
    speed: Speed,
    service: Service,
    extras: Extras,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Extras {
    pub(crate) idlers: Vec<Idler>,
    pub(crate) starts: Option<u32>,
    pub(crate) seasonal: bool,
    pub(crate) peak: Option<Torque>,
    pub(crate) inertia: Option<(Inertia, Time)>,
}

impl Duty {
    /// A power or torque at the driver, which turns at `speed`: 0.001 to 1,000,000 rpm. For a
    /// spindle motor, give its rated output at its base speed.
    pub fn new(load: impl Into<Load>, speed: Speed, service: Service) -> Self {
        Self {
            load: load.into(),
            speed,
            service,
            extras: Extras::default(),
        }
    }

    /// Adds an idler. It changes the service factor, not the belt's length.
    #[must_use]
    pub fn idler(mut self, idler: Idler) -> Self {
        self.extras.idlers.push(idler);
        self
    }

    /// The number of starts or stops a day.
    #[must_use]
    pub fn starts_per_day(mut self, starts: u32) -> Self {
        self.extras.starts = Some(starts);
        self
    }

    /// The drive runs only in a season: for MISUMI, 300 hours a year or less.
    #[must_use]
    pub fn seasonal(mut self) -> Self {
        self.extras.seasonal = true;
        self
    }

    /// The motor's greatest torque, which is no less than its running torque.
    #[must_use]
    pub fn peak_torque(mut self, torque: Torque) -> Self {
        self.extras.peak = Some(torque);
        self
    }

    /// The inertia on the driven shaft, and the time in which it starts or stops. Bando's
    /// procedure uses this, together with [`starts_per_day`](Self::starts_per_day).
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # let drive = Drive::new(catalogs.line("bando-s5m")?, [20, 40], 110, Length::from_mm(15.0));
    /// # let service = Service::machine("fan", "normal-torque", 8.0);
    /// # let duty = Duty::new(Power::from_kw(0.2), Speed::from_rpm(1450.0), service);
    /// let running = catalogs.check(&duty, &drive)?;
    /// let braked = duty.sudden_stop("0.05".parse()?, "0.2s".parse()?).starts_per_day(50);
    /// assert!(catalogs.check(&braked, &drive)?.design_power > running.design_power);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn sudden_stop(mut self, inertia: Inertia, time: Time) -> Self {
        self.extras.inertia = Some((inertia, time));
        self
    }

    pub(crate) fn validate(&self, catalogs: Catalogs) -> Result<Work, Error> {
        let rpm = Limits::SPEED.check("rpm", self.speed.rpm())?;
        let kw = self.load.kilowatts(self.speed)?;
        let Extras {
            idlers,
            starts,
            peak,
            inertia,
            ..
        } = &self.extras;
        MAX_IDLERS.check("idler count", idlers.len() as f64)?;
        Limits::TORQUE.check_given("peak torque", peak.map(Torque::nm))?;
        let peak_kw = peak.map(|peak| peak.at(self.speed).kw());
        if let Some(peak) = peak.filter(|_| peak_kw < Some(kw * (1.0 - 1e-9))) {
            let running = Torque::from_nm(kw * 1e3 / self.speed.radians_per_second());
            let message = format!(
                "peak torque is {peak}, which is below the running torque of {running}; raise it"
            );
            return Err(Error::invalid("peak torque", message));
        }
        if let Some((inertia, time)) = inertia {
            Limits(1e-9, 1e7, "kg·m²").check("inertia", inertia.kg_m2())?;
            Limits(1e-4, 1e4, "s").check("stop time", time.seconds())?;
            if starts.is_none_or(|starts| starts == 0) {
                return Err(Error::invalid(
                    "starts per day",
                    "an inertia needs the number of starts a day, 1 or more",
                ));
            }
        }
        let severity = match &self.service.0 {
            Severity::Factor(factor) => {
                Hardness::Factor(Limits(0.1, 100.0, "").check("service factor", *factor)?)
            }
            Severity::Machine {
                machine,
                motor,
                hours,
            } => {
                let library = catalogs.library();
                Hardness::Machine(Usage {
                    machine: find("machine", library.machines, machine)?,
                    motor: find("motor", library.motors, motor)?,
                    high_torque: find("motor", library.motors, "high-torque")?,
                    hours: Limits(0.01, 24.0, "a day").check("hours", *hours)?,
                })
            }
        };
        Ok(Work {
            kw,
            rpm,
            peak_kw,
            load: self.load,
            hardness: severity,
            extras: self.extras.clone(),
            reciprocates: false,
        })
    }
}

/// A [`Duty`] that has passed its checks.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Work {
    pub(crate) load: Load,
    pub(crate) kw: f64,
    pub(crate) rpm: f64,
    pub(crate) peak_kw: Option<f64>,
    pub(crate) hardness: Hardness,
    pub(crate) extras: Extras,
    /// Whether one stretch of the belt does all the work, as on a linear axis.
    pub(crate) reciprocates: bool,
}

impl Work {
    /// The service and the optional inputs, in words.
    pub(crate) fn conditions(&self) -> String {
        let Extras {
            idlers,
            starts,
            seasonal,
            peak,
            inertia,
        } = &self.extras;
        let service = match self.hardness {
            Hardness::Factor(factor) => format!("service factor given as {factor}"),
            Hardness::Machine(usage) => usage.to_string(),
        };
        let others = [
            seasonal.then(|| "seasonal".to_owned()),
            starts.map(|starts| format!("{starts} starts a day")),
            peak.map(|peak| format!("peak torque {peak}")),
            inertia.map(|(inertia, time)| format!("{inertia} stopped in {time}")),
        ];
        let idlers = idlers.iter().map(|idler| {
            let span = if matches!(idler, Idler::SlackInside | Idler::SlackOutside) {
                "slack"
            } else {
                "tight"
            };
            format!(
                "idler {} the {span} span",
                if idler.is_outside() {
                    "outside"
                } else {
                    "inside"
                }
            )
        });
        [service]
            .into_iter()
            .chain(others.into_iter().flatten())
            .chain(idlers)
            .collect::<Vec<_>>()
            .join(", ")
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Hardness {
    Factor(f64),
    Machine(Usage),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Usage {
    pub(crate) machine: Named,
    pub(crate) motor: Named,
    /// The motor whose columns serve any with a high enough peak.
    pub(crate) high_torque: Named,
    pub(crate) hours: f64,
}

impl fmt::Display for Usage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}, {} motor, {} hours a day",
            self.machine.id,
            self.motor.id,
            brief(self.hours)
        )
    }
}

/// A term and its place in the vocabulary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Named {
    pub(crate) id: &'static str,
    pub(crate) index: usize,
}

fn find(input: &'static str, terms: &'static [Term], name: &str) -> Result<Named, Error> {
    let typed = name.trim().bytes().map(|byte| {
        if b" _".contains(&byte) {
            b'-'
        } else {
            byte.to_ascii_lowercase()
        }
    });
    let index = terms
        .iter()
        .position(|term| term.0.bytes().eq(typed.clone()));
    index
        .map(|index| Named {
            id: terms[index].0,
            index,
        })
        .ok_or_else(|| Error::unknown(input, name, terms.iter().map(|term| term.0)))
}
