//! Gates, Poly Chain GT2 design manual: "Belt drive selection procedure".
//!
//! | Step | Here |
//! |---|---|
//! | 1. Design power = power × service factor | below |
//! | 2. Belt pitch | The guide is lost; `search` tries both |
//! | 3. Pulleys, length and centre distance (Formula 3) | `belt_geometry::PulleyPair` |
//! | 4. (basic rating + add-on) × length factor × mesh factor (Formula 5, Table 1) | `rating` |
//! | 5. Installation and take-up (Tables 2 and 3) | `rating::allowances` |
//! | 6. Tension (Formulas 6 to 9, Tables 4 and 5) | below, and `tension` |
//! | 8. Stock components | `catalog::pulley` |

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::{self, Addend, AddendKind, ServiceFactor};
use crate::procedure::{self, Procedure, TensionRule};
use crate::result::warning::Warning;

pub(super) struct Gates;

impl Procedure for Gates {
    /// Step 1: one cell of the service factor chart. Seasonal use shares the intermittent column.
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        let hours = if duty.conditions.seasonal {
            0.0
        } else {
            usage.hours
        };
        let chart = service_factor::load_factor(line, duty, usage, hours)?;
        Some(ServiceFactor::new(
            Addend {
                kind: AddendKind::Chart,
                ..chart
            },
            line,
            duty,
        ))
    }

    /// The manual has no Kr. A line that brings its own has it for speed-up drives.
    fn has_ratio_factor(&self, teeth: Teeth) -> bool {
        teeth.is_speed_up()
    }

    /// For shock loads the manual says only to ask Gates.
    fn stop_factor(&self, _: Line, _: &CheckedDuty) -> Option<Figure> {
        None
    }

    /// Engineering data 3.
    fn idler_advice(&self) -> Option<Warning> {
        Some(Warning::PolyChainIdler)
    }

    /// Engineering data 3.
    fn back_idler_advice(&self) -> Option<Warning> {
        Some(Warning::PolyChainBackIdler)
    }

    /// Step 4 has a rating table for each width.
    fn has_interim_width(&self) -> bool {
        false
    }

    /// Step 4 B: the rating equals or exceeds the design power.
    fn carries(&self, rated_kw: f64, design_kw: f64) -> bool {
        procedure::at_least(rated_kw, design_kw)
    }

    /// Step 6: Formula 6, and no less than Table 5.
    fn tension_rule(&self, line: Line) -> TensionRule {
        match line.0.figure(Role::TensionCoefficient) {
            Some(coefficient) => TensionRule::ByLoad { coefficient },
            None => TensionRule::ByWidth,
        }
    }

    fn prints_shaft_load(&self) -> bool {
        false
    }

    fn optional_roles(&self) -> &'static [Role] {
        &[Role::TensionCoefficient]
    }

    fn adds_for_starts(&self) -> bool {
        false
    }
}
