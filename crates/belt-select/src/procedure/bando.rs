//! Bando, "How to Design a Synchronous Belt".
//!
//! | Step | Here |
//! |---|---|
//! | 2-1. Pd = Pt × (Ko + Ki + Kr) | below |
//! | 2-2. Sudden stops: Pdq = Ptq × Kq, and the larger of Pd and Pdq | below, and `sizing` |
//! | 3. Belt type | The diagrams are lost; `search` tries every type |
//! | 4. Pulleys: least teeth (Table 5) and belt speed | `rating::limits` |
//! | 5. Length and centre distance | `belt_geometry::PulleyPair`, exactly |
//! | 6. Width: Kb ≥ Pd / (Pr × Km × Kl), Tables 7 to 9 | below, and `rating` |
//! | 7. Adjustment range (Table 10) | `rating::allowances` |

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::{self, ServiceFactor};
use crate::procedure::{self, Procedure, TensionRule};
use crate::result::warning::Warning;

pub(super) struct Bando;

impl Procedure for Bando {
    /// Step 2-1, Formula 1: Ko from Table 1, by machine, motor and hours, and Ki from Table 2.
    /// A peak of over 300 % takes Table 1's second group of columns.
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        let ko = service_factor::load_factor(line, duty, usage, usage.hours)?;
        Some(ServiceFactor::new(ko, line, duty))
    }

    /// Step 2-1, Table 3 and note 2: Kr is 0 for a reduction.
    fn has_ratio_factor(&self, teeth: Teeth) -> bool {
        teeth.is_speed_up()
    }

    /// Step 2-2, Formula 3: Kq by the starts and stops a day.
    fn stop_factor(&self, line: Line, duty: &CheckedDuty) -> Option<Figure> {
        duty.conditions.stop?;
        service_factor::by_starts(line, duty).filter(|kq| kq.value >= 1.0)
    }

    fn idler_advice(&self) -> Option<Warning> {
        None
    }

    fn back_idler_advice(&self) -> Option<Warning> {
        None
    }

    /// Step 6 goes straight to Kb.
    fn has_interim_width(&self) -> bool {
        false
    }

    /// Step 6, Formula 10: each band of Table 9 includes its upper end.
    fn carries(&self, rated_kw: f64, design_kw: f64) -> bool {
        procedure::at_least(rated_kw, design_kw)
    }

    /// The text has no step for tension; its lines borrow a range by width.
    fn tension_rule(&self, _: Line) -> TensionRule {
        TensionRule::ByWidth
    }

    fn prints_shaft_load(&self) -> bool {
        false
    }

    fn optional_roles(&self) -> &'static [Role] {
        &[Role::StartsFactor]
    }

    fn adds_for_starts(&self) -> bool {
        false
    }
}
