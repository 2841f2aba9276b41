//! The least teeth and the greatest belt speed that a line allows.

use belt_tables::{Figure, Role, Series};

use crate::catalog::line::Line;
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::units::{Speed, Velocity};

pub(crate) struct PulleyLimits {
    line: Line,
    least_teeth: Option<&'static Series>,
    speed_limit: Option<Velocity>,
}

impl PulleyLimits {
    pub(crate) fn of(line: Line) -> Self {
        let speed_limit = line.0.figure(Role::SpeedLimit);
        Self {
            line,
            least_teeth: line.0.series(Role::MinTeeth),
            speed_limit: speed_limit.map(|limit| Velocity::from_metres_per_second(limit.value)),
        }
    }

    /// Checks a pulley of `teeth` at `rpm`, and gives the least teeth that it may have.
    pub(crate) fn check(&self, teeth: u32, rpm: f64) -> Result<Option<Figure>, Reason> {
        let speed = Speed::from_rpm(rpm);
        self.check_belt_speed(teeth, speed)?;

        let Some(series) = self.least_teeth else {
            return Ok(None);
        };
        match series.up_to(rpm) {
            Some(least) if f64::from(teeth) < least.value => Err(Reason::TooFewTeeth {
                teeth,
                min: least.value as u32,
                speed,
            }),
            Some(least) => Ok(Some(least)),
            None => {
                let max =
                    Speed::from_rpm(series.entries.last().map_or(0.0, |entry| entry.0.high()));
                Err(Reason::TooFastForAnyPulley { speed, max })
            }
        }
    }

    fn check_belt_speed(&self, teeth: u32, speed: Speed) -> Result<(), Reason> {
        let Some(limit) = self.speed_limit else {
            return Ok(());
        };
        match self.line.profile().belt_speed(teeth, speed) {
            Some(speed) if speed > limit => Err(Reason::BeltTooFast { speed, limit }),
            _ => Ok(()),
        }
    }
}

/// A warning from the speed at which the maker asks for balanced pulleys.
pub(crate) fn high_speed(line: Line, speed: Velocity) -> Option<Warning> {
    let threshold = Velocity::from_metres_per_second(line.0.figure(Role::SpeedWarning)?.value);
    (speed >= threshold).then_some(Warning::HighSpeed { speed, threshold })
}
