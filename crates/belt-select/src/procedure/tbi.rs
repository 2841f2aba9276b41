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

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::{MotorKind, Usage};
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::{self, ServiceFactor};
use crate::procedure::{self, Procedure, TensionRule};
use crate::result::warning::Warning;

pub(super) struct Tbi;

impl Procedure for Tbi {
    /// Step 2: Ko from Table 1, and Ki from Table 3 for each idler. By note (1), a servo is
    /// designed for its greatest torque, with the same factor.
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        let ko = service_factor::load_factor(line, duty, usage, usage.hours)?;
        let is_servo = usage.motor_kind() == MotorKind::Servo;
        Some(ServiceFactor {
            peak: duty.peak_kw.filter(|_| is_servo).map(|_| ko),
            has_peak_rule: is_servo,
            ..ServiceFactor::new(ko, line, duty)
        })
    }

    /// Step 2, Table 2 goes by large over small pulley, and is not confined to speed-up drives.
    fn has_ratio_factor(&self, _: Teeth) -> bool {
        true
    }

    /// Step 1 says only to ask TBI about brakes and reversals.
    fn stop_factor(&self, _: Line, _: &CheckedDuty) -> Option<Figure> {
        None
    }

    fn idler_advice(&self) -> Option<Warning> {
        None
    }

    fn back_idler_advice(&self) -> Option<Warning> {
        None
    }

    /// Step 5, part 1: Bw' = Pd / (Ps × Km) × Wp.
    fn has_interim_width(&self) -> bool {
        true
    }

    /// Step 5, part 3: Pd < Ps × Km × Kb.
    fn carries(&self, rated_kw: f64, design_kw: f64) -> bool {
        procedure::more_than(rated_kw, design_kw)
    }

    /// Step 7: a range for each width.
    fn tension_rule(&self, _: Line) -> TensionRule {
        TensionRule::ByWidth
    }

    /// Step 8.
    fn prints_shaft_load(&self) -> bool {
        true
    }

    fn optional_roles(&self) -> &'static [Role] {
        &[]
    }

    fn adds_for_starts(&self) -> bool {
        false
    }
}
