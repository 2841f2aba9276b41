//! The steps behind an installation tension, its settings and the greatest shaft load.

use belt_tables::Figure;
use belt_text::{about, brief, message};

use crate::input::duty::Motion;
use crate::procedure::TensionRule;
use crate::rating::mass;
use crate::result::label;
use crate::result::step::Calculation;
use crate::result::tension::Tension;
use crate::tension::gauge::Gauge;
use crate::tension::loads::BeltLoads;
use crate::tension::{Advice, Basis, TensionRange};
use crate::units::{Force, Length};

impl Advice {
    /// What the catalog gives.
    pub(crate) fn explain_printed(&self, calculation: &mut Calculation) {
        let (printed, loads) = (&self.printed, self.loads.as_ref());
        if let Some(mass) = mass::of(printed.line, printed.width_mm) {
            calculation
                .add(label::BELT_MASS, mass.value, "kg/m")
                .by(message!(
                    "for a width of {width}",
                    width = Length::from_mm(printed.width_mm)
                ))
                .citing(mass.figure);
        }
        let Some(range) = printed.range(loads) else {
            return;
        };
        let (formula, factor, max_factor) = match printed.rule {
            TensionRule::ByWidth => {
                calculation
                    .add(label::MIN_TENSION, range.min, "N")
                    .citing(printed.min);
                calculation
                    .add(label::MAX_TENSION, range.max, "N")
                    .citing(printed.max);
                return;
            }
            TensionRule::ByLoad { coefficient } => (
                "greatest load / belt speed + mass × belt speed², in the maker's metric units",
                coefficient,
                None,
            ),
            TensionRule::ByEffectiveTension { min, max } => {
                ("greatest effective tension", min, max)
            }
        };

        let for_load = loads.and_then(|loads| printed.for_load(loads));
        calculation
            .add(label::TENSION_FOR_LOAD, for_load.unwrap_or(range.min), "N")
            .by(format!("{} × {formula}", factor.value))
            .citing([factor]);
        calculation
            .add(label::MIN_TENSION, range.min, "N")
            .by("the greater of that and the table's minimum")
            .citing(printed.min);
        calculation
            .add(label::MAX_TENSION, range.max, "N")
            .by(format!(
                "{} × minimum tension{}",
                brief(printed.spread()),
                printed
                    .allowable
                    .map_or("", |_| ", or what the cords have left")
            ))
            .citing(printed.allowable)
            .citing(max_factor)
            .assuming(max_factor.is_none().then_some(
                "The maker gives no formula for the maximum tension, so this multiple is ours.",
            ));
    }

    /// What our review makes of it.
    pub(crate) fn explain_review(&self, calculation: &mut Calculation) {
        let (Some(loads), Some(TensionRange { min, max })) = (self.loads, self.range) else {
            return;
        };
        calculation
            .add(label::GREATEST_EFFECTIVE_TENSION, loads.effective_tension, "N")
            .by(match self.printed.line.is_open_ended() {
                true => "the greater of the load and the design power, over belt speed",
                false => "the greatest of the running load, the peak and a start under load, over belt speed",
            });
        calculation
            .add(label::TAUT_TENSION, loads.taut_tension, "N")
            .by(match loads.has_short_slack_side() {
                true => "what the slack side loses, from the lengths of the spans".to_owned(),
                false => format!("{} × greatest effective tension", loads.taut_share.value),
            })
            .citing([loads.taut_share])
            .assuming(
                (self.basis == Basis::Printed && loads.is_slack_at(min)).then_some(
                    "The maker's own formula lets the slack side go loose, and we follow it.",
                ),
            );

        // A maximum that is printed for this very width has its step already.
        let cap = self.maximum.filter(|maximum| {
            max >= maximum.newtons && self.basis != Basis::Printed && self.printed.max.is_none()
        });
        let formula =
            |share: Figure| format!("that + {} × greatest effective tension", share.value);
        match self.basis {
            Basis::Printed | Basis::Floor => {}
            Basis::UpperPart(_) | Basis::Slack => {
                calculation
                    .add(label::MIN_TO_INSTALL, min, "N")
                    .by("that, up to the maker's maximum tension");
            }
            Basis::Derived => {
                calculation
                    .add(label::MIN_TO_INSTALL, min, "N")
                    .by(formula(loads.slack_side_min))
                    .citing([loads.slack_side_min]);
            }
        }
        if let Some(maximum) = cap {
            calculation
                .add(label::MAX_TO_INSTALL, max, "N")
                .by(match self.printed.allowable {
                    Some(_) => {
                        "what the cords may carry, less what the load adds to the tight side"
                    }
                    None => "the maximum tension of the next wider belt",
                })
                .citing([maximum.figure]);
        } else if self.basis == Basis::Derived {
            calculation
                .add(label::MAX_TO_INSTALL, max, "N")
                .by(formula(loads.slack_side_max)
                    + ", or any printed maximum tension if that is more")
                .citing([loads.slack_side_max]);
        }
    }
}

impl BeltLoads {
    pub(crate) fn explain_shaft_load(&self, load: Force, calculation: &mut Calculation) {
        let spans = match self.motion {
            Motion::Rotary => {
                "both spans at the maximum tension, differing by the greatest effective tension"
            }
            Motion::Linear => {
                "both spans tight at the far pulley, with the maximum tension and the greatest effective tension"
            }
        };
        let slack = about(Force::from_newtons(
            self.slack_side(0.0, self.effective_tension),
        ));
        calculation
            .add(label::SHAFT_LOAD_RUNNING, load.newtons(), "N")
            .by(message!("{spans}; the slack side carries at least {slack}", spans, slack))
            .citing([self.slack_side_max])
            .assuming("We calculate this, not the maker. A belt that is too slack rides up the teeth and so tightens itself.");
    }
}

impl Gauge {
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
            let lacks_y =
                "The catalog gives no constant Y for this belt, so that term is left out.";
            calculation
                .add(label::MIN_DEFLECTION_FORCE, min.newtons(), "N")
                .by(&formula)
                .citing(self.y)
                .citing([divisor])
                .assuming(self.y.is_none().then_some(lacks_y));
            calculation
                .add(label::MAX_DEFLECTION_FORCE, max.newtons(), "N")
                .by(formula);
        }

        if let Some((min, max)) = tension.frequency_min.zip(tension.frequency_max) {
            let formula = "√(tension / mass) / (2 × span)";
            calculation
                .add(label::MIN_FREQUENCY, min.hz(), "Hz")
                .by(formula);
            calculation
                .add(label::MAX_FREQUENCY, max.hz(), "Hz")
                .by(formula);
        }
    }
}
