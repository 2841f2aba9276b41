//! Bando, "How to Design a Synchronous Belt".
//!
//! | Step | Here |
//! |---|---|
//! | 2-1. Pd = Pt × (Ko + Ki + Kr) | below |
//! | 2-2. Sudden stops: Pdq = Ptq × Kq, and the larger of Pd and Pdq | below, and `sizing` |
//! | 3. Belt type | The diagrams are lost; `search` tries every type |
//! | 4. Pulleys: minimum number of teeth (Table 5) and belt speed | `rating::limits` |
//! | 5. Length and centre distance | `belt_geometry::PulleyPair`, exactly |
//! | 6. Width: Kb ≥ Pd / (Pr × Km × Kl), Tables 7 to 9 | below, and `rating` |
//! | 7. Adjustment range (Table 10) | `rating::allowances` |

use belt_tables::{Figure, Role};
use belt_text::{Message, message};

use crate::catalog::line::Line;
use crate::input::duty::{CheckedDuty, SuddenStop};
use crate::input::service::Usage;
use crate::procedure::service_factor::{self, ServiceFactor};
use crate::procedure::{Procedure, RatioFactor, Rules, Starts, TensionRule};
use crate::units::Speed;

pub(super) struct Bando;

const RULES: Rules = Rules {
    // Table 3 and note 2: Kr is 0 for a reduction.
    ratio_factor: RatioFactor::SpeedUpDrives,
    starts: Starts::StopFactor,
    // Step 6, Formula 10: each band of Table 9 includes its upper end.
    must_exceed: false,
    // Step 6 goes straight to Kb.
    has_interim_width: false,
    has_poly_chain_idler_rules: false,
    prints_shaft_load: false,
    optional_roles: &[Role::StartsFactor],
};

impl Procedure for Bando {
    fn rules(&self) -> &'static Rules {
        &RULES
    }

    /// Step 2-1, Formula 1: Pd = Pt × (Ko + Ki + Kr).
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        // Table 1, by machine, motor and hours. A peak of over 300 % takes its second group of columns.
        let ko = service_factor::load_factor(line, duty, usage, usage.hours)?;
        // Table 2.
        let ki = service_factor::idler_factors(line, duty);
        Some(ServiceFactor::sum(line, ko, ki))
    }

    /// The text has no step for tension; its lines borrow a range by width.
    fn tension_rule(&self, _: Line) -> TensionRule {
        TensionRule::ByWidth
    }
}

/// Step 2-2: Pdq = Ptq × Kq, with Kq by the starts and stops a day.
pub(super) fn stop_factor(line: Line, duty: &CheckedDuty) -> Option<Figure> {
    duty.conditions.stop?;
    service_factor::by_starts(line, duty).filter(|kq| kq.value >= 1.0)
}

impl SuddenStop {
    /// Step 2-2, Formulas 2 and 3: Ptq, the power of a sudden start or stop. With GD² = 4 J, the
    /// torque is J ω / t and its power is J ω² / t. Our review uses this on every maker's belt.
    pub(crate) fn kw(self, driven: Speed) -> f64 {
        let speed = driven.radians_per_second();
        self.inertia.kg_m2() * speed / self.time.seconds() * speed / 1e3
    }

    pub(crate) fn formula(self) -> Message {
        message!(
            "{inertia} × (driven speed in rad/s)² / {time}",
            inertia = self.inertia,
            time = self.time
        )
    }
}
