//! Does the drive suit the motor? A small pulley pulls hard on the motor's shaft and bearings.

use belt_text::message;

use crate::input::motor::MotorShaft;
use crate::result::label;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::tolerance::is_shorter;
use crate::units::{Force, Length};

impl MotorShaft {
    /// The minimum pitch diameter of the driver, if the motor is known to have one.
    pub(crate) fn known_min_diameter(&self) -> Option<Length> {
        let known = self.min_pulley.filter(|min| min.is_motor_known);
        known.map(|min| min.pitch_diameter())
    }

    pub(crate) fn is_pulley_too_small(&self, diameter: Length) -> bool {
        self.known_min_diameter()
            .is_some_and(|min| is_shorter(diameter.mm(), min.mm()))
    }

    pub(crate) fn is_overloaded_by(&self, shaft_load: Force) -> bool {
        (self.radial_load).is_some_and(|(max, _)| shaft_load.newtons() > max.value)
    }

    /// For the driver's pitch diameter, and the greatest load on its shaft.
    pub(crate) fn warn(&self, diameter: Length, load: Option<Force>, warnings: &mut Vec<Warning>) {
        if let Some(limit) = self.min_pulley {
            let (min, is_motor_known) = (limit.pitch_diameter(), limit.is_motor_known);
            warnings.extend(is_shorter(diameter.mm(), min.mm()).then_some(
                Warning::SmallForMotor {
                    diameter,
                    min,
                    is_motor_known,
                },
            ));
            warnings.extend(limit.table_end.map(|max| Warning::MotorBeyondTable { max }));
        }
        let overload = load.filter(|&load| self.is_overloaded_by(load));
        if let Some((load, (max, motor))) = overload.zip(self.radial_load) {
            let max = Force::from_newtons(max.value);
            warnings.push(Warning::ServoShaftLoad { load, max, motor });
        }
    }

    pub(crate) fn explain(&self, calculation: &mut Calculation) {
        if let Some(min) = self.min_pulley {
            let sheave = Length::from_inches(min.sheave.value);
            calculation
                .add(label::MIN_MOTOR_PULLEY, min.pitch_diameter().mm(), "mm")
                .by(message!("{factor} × {sheave}", factor = min.factor.value, sheave))
                .citing([min.sheave, min.factor])
                .assuming("The driver is taken to be on the shaft of an induction motor of the given power.");
        }
        if let Some((max, _)) = self.radial_load {
            calculation
                .read(label::SERVO_RADIAL_LOAD, max, "N")
                .assuming("The figure is typical of servo motors of this power.");
        }
    }
}
