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

use belt_tables::Role;

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::procedure::service_factor::{self, AddendKind, ServiceFactor};
use crate::procedure::{Procedure, RatioFactor, Rules, Starts, TensionRule};

pub(super) struct Gates;

const RULES: Rules = Rules {
    // The manual has no Kr. A user's line that brings its own has it for speed-up drives.
    ratio_factor: RatioFactor::SpeedUpDrives,
    // For shock loads the manual says only to ask Gates.
    starts: Starts::NotUsed,
    // Step 4 B: the rating equals or exceeds the design power.
    must_exceed: false,
    // Step 4 has a rating table for each width.
    has_interim_width: false,
    // Engineering data 3.
    has_poly_chain_idler_rules: true,
    prints_shaft_load: false,
    optional_roles: &[Role::TensionCoefficient],
};

impl Procedure for Gates {
    fn rules(&self) -> &'static Rules {
        &RULES
    }

    /// Step 1: design power = power × one cell of the service factor chart.
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        // Seasonal use shares the chart's column for intermittent service.
        let hours = if duty.conditions.seasonal {
            0.0
        } else {
            usage.hours
        };
        let mut chart = service_factor::load_factor(line, duty, usage, hours)?;
        chart.kind = AddendKind::Chart;
        // Gates has no Ki, but a user's line may bring its own.
        Some(ServiceFactor::sum(
            line,
            chart,
            service_factor::idler_factors(line, duty),
        ))
    }

    /// Step 6: Formula 6, and no less than Table 5.
    fn tension_rule(&self, line: Line) -> TensionRule {
        match line.figure(Role::TensionCoefficient) {
            Some(coefficient) => TensionRule::ByLoad { coefficient },
            None => TensionRule::ByWidth,
        }
    }
}
