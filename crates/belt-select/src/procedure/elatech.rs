//! Elatech's open-ended polyurethane belts with steel cords, type M.
//!
//! | Step | Here |
//! |---|---|
//! | Design pull = pull × service factor | below. No table of its own is known, so Bando's Ko is borrowed |
//! | Teeth: force per tooth × teeth in mesh (12 at most) × width | `rating::open` |
//! | Cords: pull + pretension within the allowable tension | `rating::open`, and below |
//! | Least teeth and speeds | `rating::limits` |
//! | Stiffness | `linear::stiffness` |

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::{self, ServiceFactor};
use crate::procedure::{self, Procedure, TensionRule};
use crate::result::warning::Warning;

pub(super) struct Elatech;

impl Procedure for Elatech {
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        let ko = service_factor::load_factor(line, duty, usage, usage.hours)?;
        Some(ServiceFactor::new(ko, line, duty))
    }

    /// An axis has two equal pulleys.
    fn has_ratio_factor(&self, _: Teeth) -> bool {
        false
    }

    /// Its acceleration is in the pull.
    fn stop_factor(&self, _: Line, _: &CheckedDuty) -> Option<Figure> {
        None
    }

    fn idler_advice(&self) -> Option<Warning> {
        None
    }

    fn back_idler_advice(&self) -> Option<Warning> {
        None
    }

    /// `rating::open` works out its own.
    fn has_interim_width(&self) -> bool {
        false
    }

    fn carries(&self, rated_kw: f64, design_kw: f64) -> bool {
        procedure::at_least(rated_kw, design_kw)
    }

    /// Siegling's multiple of the pull, which the cords' capacity allows for.
    fn tension_rule(&self, line: Line) -> TensionRule {
        let min = line.0.figure(Role::AxisTautTension);
        min.map_or(TensionRule::ByWidth, |min| {
            TensionRule::ByEffectiveTension { min, max: None }
        })
    }

    fn prints_shaft_load(&self) -> bool {
        false
    }

    fn optional_roles(&self) -> &'static [Role] {
        &[
            Role::MostInMesh,
            Role::AllowableTension,
            Role::SpecificStiffness,
            Role::RpmLimit,
        ]
    }

    fn adds_for_starts(&self) -> bool {
        false
    }
}
