//! The tables that a line names and no calculation reads, which only a user's catalog can have.

use belt_tables::{Entry, Role};

use crate::catalog::line::Line;
use crate::procedure::{self, Starts, TensionRule};
use crate::result::warning::Warning;

impl Line {
    /// A warning for each table of its own that its procedure has no use for.
    #[doc(hidden)]
    pub fn unread_tables(self) -> Vec<Warning> {
        let unread = self.0.uses.iter().filter_map(|&(role, _)| {
            Some(Warning::TableUnread {
                role: role.name(),
                why: why_unread(self, role)?,
            })
        });
        let mut warnings: Vec<Warning> = unread.collect();
        warnings.dedup();
        warnings
    }
}

fn why_unread(line: Line, role: Role) -> Option<&'static str> {
    use Role::*;
    let (procedure, has) = (procedure::of(line), |role| line.series(role).is_some());
    let goes_by_width = || matches!(procedure.tension_rule(line), TensionRule::ByWidth);
    let (is_unread, why) = match role {
        StartsFactor if procedure.rules().optional_roles.contains(&role) => (
            is_factor_below_one(line),
            "its procedure multiplies by this, and these are terms to add; use the procedure `generic`",
        ),
        TensionPerPullMax if procedure.rules().optional_roles.contains(&role) => {
            (!has(TensionPerPull), "it needs `tension_per_pull`")
        }
        SeasonalFactor | StartsFactor | TensionPerPull | TensionPerPullMax => (
            !procedure.rules().optional_roles.contains(&role),
            "its procedure has no such term; use the procedure `generic`",
        ),
        ServoRatedFactor | ServoPeakFactor | SpindleFactor | TensionCoefficient | MostInMesh
        | AllowableTension | SpecificStiffness | RpmLimit | CordShare | AllowableStrain => (
            !procedure.rules().optional_roles.contains(&role),
            "its procedure has no such term",
        ),
        PitchLineOffset | DiameterDifference | OutsideDiameter | ToothHeight | Thickness
        | MadePulleys | PulleyWidth | WidthExponent | RecommendedTension => {
            (true, "it belongs in profiles.csv")
        }
        WidthFactor | LengthFactor | LengthFactorByTeeth | MeshFactor if line.has_tooth_force() => {
            (
                true,
                "a belt that is rated by tooth force has no such factor",
            )
        }
        _ if Role::GROOVE.contains(&role) => (true, "it belongs in profiles.csv"),
        FullMesh => (true, "give a `mesh_factor`"),
        TensionMin => (
            !has(TensionMax) && goes_by_width(),
            "it needs `tension_max`",
        ),
        TensionMax => (
            !has(TensionMin) || !goes_by_width(),
            "it needs `tension_min`, and a tension that goes by the width",
        ),
        UnitMass => (!has(UnitMassWidth), "it needs `unit_mass_width`"),
        LengthFactorByTeeth => (has(LengthFactor), "`length_factor` comes first"),
        RatedLength => (
            has(LengthFactor) || has(LengthFactorByTeeth),
            "the length factors come first",
        ),
        IdlerSlackInside | IdlerSlackOutside | IdlerTightInside | IdlerTightOutside => {
            (has(IdlerStep), "`idler_step` comes first")
        }
        DeflectionPercent => (
            has(DeflectionPerSpan),
            "`deflection_per_span` comes first; give that",
        ),
        SpanPerDeflection => (
            has(DeflectionPerSpan) || has(DeflectionPercent),
            "another form comes first; give `deflection_per_span`",
        ),
        _ => (false, ""),
    };
    is_unread.then_some(why)
}

/// Bando's Kq and MISUMI's GT Ko depend on starts too, but are whole factors.
fn is_factor_below_one(line: Line) -> bool {
    let mut entries = line
        .series(Role::StartsFactor)
        .into_iter()
        .flat_map(|series| series.entries);
    procedure::of(line).rules().starts != Starts::Term
        && entries.any(|&Entry(_, factor, ..)| factor < 1.0)
}
