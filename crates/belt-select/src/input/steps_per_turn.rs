//! A stepper motor's resolution.

use crate::error::{Error, Limits};
use crate::units::Length;

const LIMITS: Limits = Limits::new(1.0, 1e9, "");

/// The steps, microsteps included, that turn a pulley once. A gearbox can make it a fraction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StepsPerTurn(f64);

impl StepsPerTurn {
    pub(crate) fn checked(steps: Option<f64>) -> Result<Option<Self>, Error> {
        LIMITS.check_given("steps per turn", steps)?;
        Ok(steps.map(Self))
    }

    pub(crate) fn per_mm(self, travel_per_turn: Length) -> f64 {
        self.0 / travel_per_turn.mm()
    }
}
