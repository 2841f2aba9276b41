//! Endless polyurethane belts with steel cords, as Synchroflex rates them.
//!
//! | Step | Here |
//! |---|---|
//! | Design power | No table of its own is known, so Bando's Ko + Ki + Kr is borrowed |
//! | Teeth: force per tooth × teeth in mesh (12 at most) × width | `rating::tooth_force` |
//! | Cords: effective tension within the allowable tension | `rating::tooth_force` |
//! | A start, with the tooth force at 0 rpm | Shown; `review::loads` holds a peak to the rating at full speed |
//! | Minimum number of teeth and speeds | `rating::limits` |

use belt_tables::Role;

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::procedure::bando::Bando;
use crate::procedure::generic::Generic;
use crate::procedure::service_factor::ServiceFactor;
use crate::procedure::{Procedure, RatioFactor, Rules, Starts, TensionRule};

pub(super) struct ToothForce;

const RULES: Rules = Rules {
    ratio_factor: RatioFactor::SpeedUpDrives,
    starts: Starts::NotUsed,
    must_exceed: false,
    // `rating::tooth_force` works out its own.
    has_interim_width: false,
    has_poly_chain_idler_rules: false,
    prints_shaft_load: false,
    optional_roles: &[
        Role::MostInMesh,
        Role::AllowableTension,
        Role::RpmLimit,
        Role::TensionPerPull,
        Role::TensionPerPullMax,
    ],
};

impl Procedure for ToothForce {
    fn rules(&self) -> &'static Rules {
        &RULES
    }

    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        Bando.service_factor(line, duty, usage)
    }

    /// It has none of its own, so a user's line may give one.
    fn tension_rule(&self, line: Line) -> TensionRule {
        Generic.tension_rule(line)
    }
}
