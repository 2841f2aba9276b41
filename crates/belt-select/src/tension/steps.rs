//! The steps behind an installation tension, its settings and the greatest shaft load.

use belt_tables::Figure;
use belt_text::brief;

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
                .by(format!(
                    "for a width of {}",
                    Length::from_mm(printed.width_mm)
                ))
                .citing(mass.figure);
        }
        let Some(range) = printed.range(loads) else {
            return;
        };
        let (formula, factor, max_factor) = match printed.rule {
            TensionRule::ByWidth => {
                calculation
                    .add(label::LEAST_TENSION, range.min, "N")
                    .citing(printed.min);
                calculation
                    .add(label::MOST_TENSION, range.max, "N")
                    .citing(printed.max);
                return;
            }
            TensionRule::ByLoad { coefficient } => (
                "greatest load / belt speed + mass × belt speed², in the maker's metric units",
                coefficient,
                None,
            ),
            TensionRule::ByEffectiveTension { min, max } => {
                ("the effective tension to allow for", min, max)
            }
        };

        let for_load = loads.and_then(|loads| printed.for_load(loads));
        calculation
            .add(label::TENSION_FOR_LOAD, for_load.unwrap_or(range.min), "N")
            .by(format!("{} × {formula}", factor.value))
            .citing([factor]);
        calculation
            .add(label::LEAST_TENSION, range.min, "N")
            .by("the greater of that and the table's floor")
            .citing(printed.min);
        calculation
            .add(label::MOST_TENSION, range.max, "N")
            .by(format!(
                "{} × least tension{}",
                brief(printed.spread()),
                printed
                    .allowable
                    .map_or("", |_| ", or what the cords have left")
            ))
            .citing(printed.allowable)
            .citing(max_factor)
            .assuming(max_factor.is_none().then_some(
                "The maker prints no formula for the upper tension; this multiple is ours.",
            ));
    }

    /// What our review makes of it.
    pub(crate) fn explain_review(&self, calculation: &mut Calculation) {
        let (Some(loads), Some(TensionRange { min, max })) = (self.loads, self.range) else {
            return;
        };
        calculation
            .add(label::GREATEST_PULL, loads.effective_tension, "N")
            .by(match self.printed.line.is_open_ended() {
                true => "the greater of the load and the design power, over belt speed",
                false => "the greatest of the running load, the peak and a start under load, over belt speed",
            });
        calculation
            .add(label::TAUT_TENSION, loads.taut_tension, "N")
            .by(format!("{} × greatest pull", loads.taut_share.value))
            .citing([loads.taut_share])
            .assuming(
                (self.basis == Basis::Printed && loads.is_slack_at(min)).then_some(
                    "The maker's own formula lets the slack span unload, and it governs.",
                ),
            );

        // A maximum that is printed for this very width has its step already.
        let cap = self.maximum.filter(|maximum| {
            max >= maximum.newtons && self.basis != Basis::Printed && self.printed.max.is_none()
        });
        let formula = |share: Figure| format!("that + {} × greatest pull", share.value);
        match self.basis {
            Basis::Printed | Basis::Floor => {}
            Basis::UpperPart(_) | Basis::Slack => {
                calculation
                    .add(label::LEAST_TO_INSTALL, min, "N")
                    .by("that, up to the maker's most tension");
            }
            Basis::Derived => {
                calculation
                    .add(label::LEAST_TO_INSTALL, min, "N")
                    .by(formula(loads.slack_side_min))
                    .citing([loads.slack_side_min]);
            }
        }
        if let Some(maximum) = cap {
            calculation
                .add(label::MOST_TO_INSTALL, max, "N")
                .by("the maximum tension of the next wider belt")
                .citing([maximum.figure]);
        } else if self.basis == Basis::Derived {
            calculation
                .add(label::MOST_TO_INSTALL, max, "N")
                .by(formula(loads.slack_side_max) + ", or any printed most tension if that is more")
                .citing([loads.slack_side_max]);
        }
    }
}

impl BeltLoads {
    pub(crate) fn explain_shaft_load(&self, load: Force, calculation: &mut Calculation) {
        let spans = match self.motion {
            Motion::Rotary => "both spans at the most tension, differing by the greatest pull",
            Motion::Linear => {
                "both spans tight at the far pulley, with the most tension and the greatest pull"
            }
        };
        let slack = brief(self.slack_side(0.0, self.effective_tension));
        calculation
            .add(label::SHAFT_LOAD_RUNNING, load.newtons(), "N")
            .by(format!("{spans}; the slack span carries at least {slack} N"))
            .citing([self.slack_side_max])
            .assuming("Statics, not a maker's figure. A slacker belt would ride up the teeth and tighten itself.");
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
