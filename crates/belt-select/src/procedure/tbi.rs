//! TBI Motion, "Timing Belt & Pulley": Design.
//!
//! | Step | Here |
//! |---|---|
//! | 2. Pd = Pt × (Ko + Kr + Ki) | below |
//! | 3. Tooth profile | The charts are lost; `search` tries every profile |
//! | 4. Pulleys (Table 5), length and centre distance | `rating::limits`, `belt_geometry::PulleyPair` |
//! | 5. Width (Tables 6 to 9) | below, and `rating` |
//! | 6. Adjustment allowance | `rating::allowances` |
//! | 7. Tension | below, and `tension` |
//! | 8. Shaft load | `tension` |

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::{MotorKind, Usage};
use crate::procedure::service_factor::{self, ServiceFactor};
use crate::procedure::{Procedure, RatioFactor, Rules, Starts, TensionRule};

pub(super) struct Tbi;

const RULES: Rules = Rules {
    // Step 2, Table 2 depends on large over small pulley, and is not confined to speed-up drives.
    ratio_factor: RatioFactor::AllDrives,
    // Step 1 says only to ask TBI about brakes and reversals.
    starts: Starts::NotUsed,
    // Step 5, part 3: Pd < Ps × Km × Kb.
    must_exceed: true,
    // Step 5, part 1: Bw' = Pd / (Ps × Km) × Wp.
    has_interim_width: true,
    has_poly_chain_idler_rules: false,
    // Step 8.
    prints_shaft_load: true,
    optional_roles: &[],
};

impl Procedure for Tbi {
    fn rules(&self) -> &'static Rules {
        &RULES
    }

    /// Step 2: Pd = Pt × (Ko + Kr + Ki).
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        // Table 1, and Table 3 for each idler.
        let ko = service_factor::load_factor(line, duty, usage, usage.hours)?;
        let ki = service_factor::idler_factors(line, duty);
        // Note (1): a servo motor is designed for its peak torque, with the same factor.
        let is_servo = usage.motor_kind() == MotorKind::Servo;
        Some(ServiceFactor {
            peak: duty.peak_kw.filter(|_| is_servo).map(|_| ko),
            has_peak_rule: is_servo,
            ..ServiceFactor::sum(line, ko, ki)
        })
    }

    /// Step 7: a range for each width.
    fn tension_rule(&self, _: Line) -> TensionRule {
        TensionRule::ByWidth
    }
}
