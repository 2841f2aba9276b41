//! Elatech's open-ended polyurethane belts with steel cords, type M.
//!
//! | Step | Here |
//! |---|---|
//! | Design effective tension | below. No table of its own is known, so Bando's Ko is borrowed |
//! | Teeth: force per tooth × teeth in mesh (12 at most) × width | `rating::tooth_force` |
//! | Cords: effective tension + installation tension within the allowable tension | `rating::tooth_force`, and below |
//! | Minimum number of teeth and speeds | `rating::limits` |
//! | Stiffness | `linear::stiffness` |

use belt_tables::Role;

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::procedure::service_factor::{self, ServiceFactor};
use crate::procedure::{Procedure, RatioFactor, Rules, Starts, TensionRule};

pub(super) struct Elatech;

const RULES: Rules = Rules {
    // An axis has two equal pulleys, and its acceleration is in the effective tension.
    ratio_factor: RatioFactor::Never,
    starts: Starts::NotUsed,
    must_exceed: false,
    // `rating::tooth_force` works out its own.
    has_interim_width: false,
    has_poly_chain_idler_rules: false,
    prints_shaft_load: false,
    optional_roles: &[
        Role::MostInMesh,
        Role::AllowableTension,
        Role::SpecificStiffness,
        Role::RpmLimit,
        Role::CordShare,
        Role::AllowableStrain,
    ],
};

impl Procedure for Elatech {
    fn rules(&self) -> &'static Rules {
        &RULES
    }

    /// Design effective tension = effective tension × Ko.
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        let ko = service_factor::load_factor(line, duty, usage, usage.hours)?;
        Some(ServiceFactor::sum(line, ko, []))
    }

    /// Siegling's multiple of the effective tension, which the cords' capacity allows for.
    fn tension_rule(&self, line: Line) -> TensionRule {
        let min = line.figure(Role::AxisTautTension);
        min.map_or(TensionRule::ByWidth, |min| {
            TensionRule::ByEffectiveTension { min, max: None }
        })
    }
}
