//! How hard the work is.

use std::fmt;

use belt_text::brief;

use crate::catalog::Catalogs;
use crate::error::{Error, Limits};

const FACTOR: Limits = Limits::new(0.1, 100.0, "");
const HOURS: Limits = Limits::new(0.01, 24.0, "a day");

/// How hard the work is: in words, for each maker to put a factor on, or as one factor.
///
/// ```
/// use belt_select::Service;
/// let described = Service::machine("fan", "normal-torque", 24.0);
/// assert_ne!(described, Service::factor(1.8));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Service(ServiceBasis<String>);

/// What a service factor comes from. Names are text until they are found in the vocabulary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ServiceBasis<Name = Known> {
    Factor(f64),
    Usage(Usage<Name>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Usage<Name = Known> {
    pub(crate) machine: Name,
    pub(crate) motor: Name,
    pub(crate) hours: f64,
}

/// A machine or motor, and its place in the vocabulary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Known {
    pub(crate) id: &'static str,
    pub(crate) index: usize,
}

/// The motors that a procedure, or the review, has a rule of its own for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MotorKind {
    Induction,
    Servo,
    Spindle,
    Other,
}

impl Service {
    /// A machine and motor from [`Catalogs::machines`] and [`Catalogs::motors`], running up to 24
    /// hours a day.
    pub fn machine(machine: impl Into<String>, motor: impl Into<String>, hours: f64) -> Self {
        Self(ServiceBasis::Usage(Usage {
            machine: machine.into(),
            motor: motor.into(),
            hours,
        }))
    }

    /// The whole service factor, 0.1 to 100. Nothing is added to it.
    pub fn factor(factor: f64) -> Self {
        Self(ServiceBasis::Factor(factor))
    }

    /// The machine, the motor and the hours a day, unless a factor was given.
    pub fn get_machine(&self) -> Option<(&str, &str, f64)> {
        match &self.0 {
            ServiceBasis::Usage(usage) => Some((&usage.machine, &usage.motor, usage.hours)),
            ServiceBasis::Factor(_) => None,
        }
    }

    /// The factor, if that was given.
    pub fn get_factor(&self) -> Option<f64> {
        match self.0 {
            ServiceBasis::Factor(factor) => Some(factor),
            ServiceBasis::Usage(_) => None,
        }
    }

    pub(crate) fn validate(&self, catalogs: Catalogs) -> Result<ServiceBasis, Error> {
        let library = catalogs.library();
        Ok(match &self.0 {
            ServiceBasis::Factor(factor) => {
                ServiceBasis::Factor(FACTOR.check("service factor", *factor)?)
            }
            ServiceBasis::Usage(usage) => ServiceBasis::Usage(Usage {
                machine: Known::find("machine", library.machines, &usage.machine)?,
                motor: Known::find("motor", library.motors, &usage.motor)?,
                hours: HOURS.check("hours", usage.hours)?,
            }),
        })
    }
}

impl Usage {
    pub(crate) fn is_lifting(self) -> bool {
        matches!(self.machine.id, "elevator" | "hoist" | "bucket-conveyor")
    }

    pub(crate) fn motor_kind(self) -> MotorKind {
        match self.motor.id {
            "normal-torque" | "high-torque" | "single-phase" => MotorKind::Induction,
            "servo" => MotorKind::Servo,
            "spindle" => MotorKind::Spindle,
            _ => MotorKind::Other,
        }
    }
}

impl Known {
    /// The motor whose columns serve any other with a high enough peak.
    pub(crate) fn high_torque_motor(catalogs: Catalogs) -> Option<Self> {
        Self::find("motor", catalogs.library().motors, "high-torque").ok()
    }

    fn find(
        input: &'static str,
        terms: &'static [belt_tables::Term],
        name: &str,
    ) -> Result<Self, Error> {
        let typed = name.trim().bytes().map(|byte| match byte {
            b' ' | b'_' => b'-',
            _ => byte.to_ascii_lowercase(),
        });
        let ids = || terms.iter().map(|&belt_tables::Term(id, _)| id);
        ids()
            .enumerate()
            .find(|(_, id)| id.bytes().eq(typed.clone()))
            .map(|(index, id)| Self { id, index })
            .ok_or_else(|| Error::unknown(input, name, ids()))
    }
}

impl fmt::Display for ServiceBasis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Factor(factor) => write!(f, "service factor given as {factor}"),
            Self::Usage(Usage {
                machine,
                motor,
                hours,
            }) => {
                let hours = brief(*hours);
                write!(f, "{}, {} motor, {hours} hours a day", machine.id, motor.id)
            }
        }
    }
}
