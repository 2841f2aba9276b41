//! The steps behind a printed tension and its settings.

use belt_text::brief;

use crate::rating::tension::{BeltLoad, TensionRule, Tensioning};
use crate::result::label;
use crate::result::step::Calculation;
use crate::result::tension::Tension;
use crate::units::Length;

impl Tensioning {
    pub(crate) fn explain_range(
        &self,
        width: Length,
        load: BeltLoad,
        load_name: &str,
        calculation: &mut Calculation,
    ) {
        if let Some(mass) = self.mass {
            calculation
                .add(label::BELT_MASS, mass.value, "kg/m")
                .by(format!("for a width of {width}"))
                .citing(mass.figure);
        }
        let Some(range) = self.range(Some(load)) else {
            return;
        };
        let (formula, factor, most) = match self.rule {
            TensionRule::ByWidth => {
                calculation
                    .add(label::LEAST_TENSION, range.min, "N")
                    .citing(self.min);
                calculation
                    .add(label::MOST_TENSION, range.max, "N")
                    .citing(self.max);
                return;
            }
            TensionRule::ByLoad { coefficient } => (
                format!(
                    "{load_name} / belt speed + mass × belt speed², in the maker's metric units"
                ),
                coefficient,
                None,
            ),
            TensionRule::ByPull { least, most } => {
                (format!("{load_name} / belt speed"), least, most)
            }
        };

        calculation
            .add(
                label::TENSION_FOR_LOAD,
                self.for_load(load).unwrap_or(range.min),
                "N",
            )
            .by(format!("{} × {formula}", factor.value))
            .citing([factor]);
        calculation
            .add(label::LEAST_TENSION, range.min, "N")
            .by("the greater of that and the table's floor")
            .citing(self.min);
        calculation
            .add(label::MOST_TENSION, range.max, "N")
            .by(format!(
                "{} × least tension{}",
                brief(self.spread()),
                self.allowable
                    .map_or("", |_| ", or what the cords have left")
            ))
            .citing(most)
            .citing(self.allowable)
            .assuming(most.is_none().then_some(
                "The maker prints no formula for the upper tension; this multiple is ours.",
            ));
    }

    pub(crate) fn explain_settings(&self, tension: &Tension, calculation: &mut Calculation) {
        if let Some((deflection, fraction)) = tension.deflection.zip(self.deflection) {
            calculation
                .add(label::DEFLECTION, deflection.mm(), "mm")
                .by(format!("span × {}", brief(fraction.value)))
                .citing(fraction.figure);
        }

        if let (Some(min), Some(max), Some(divisor)) =
            (tension.force_min, tension.force_max, self.divisor)
        {
            let formula = format!("(tension + Y × span / belt length) / {}", divisor.value);
            let lacks_y = "No Y is printed for this belt, so that term is left out.";
            calculation
                .add(label::LEAST_DEFLECTION_FORCE, min.newtons(), "N")
                .by(&formula)
                .citing(self.y)
                .citing([divisor])
                .assuming(self.y.is_none().then_some(lacks_y));
            calculation
                .add(label::MOST_DEFLECTION_FORCE, max.newtons(), "N")
                .by(formula);
        }

        if let Some((min, max)) = tension.frequency_min.zip(tension.frequency_max) {
            let formula = "√(tension / mass) / (2 × span)";
            calculation
                .add(label::LEAST_FREQUENCY, min.hz(), "Hz")
                .by(formula);
            calculation
                .add(label::MOST_FREQUENCY, max.hz(), "Hz")
                .by(formula);
        }
    }
}
