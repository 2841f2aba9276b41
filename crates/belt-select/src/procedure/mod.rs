//! The makers' procedures: exactly what each catalog prints, one file for each.
//!
//! The steps on which all four agree are written once, in `belt-geometry` (lengths and centres)
//! and in `rating` (table lookups and factors). [`Procedure`] holds the steps on which they differ.

mod bando;
mod elatech;
mod gates;
mod generic;
mod misumi;
pub(crate) mod service_factor;
pub(crate) mod sizing;
mod steps;
mod tbi;
mod tooth_force;
mod unread;

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::ServiceFactor;
use crate::tolerance::SAME_POWER;

/// The steps in which one maker's catalog differs from the others, in the order that they work in.
///
/// Nothing here or in [`Rules`] has a default, so a new procedure must answer from its own catalog.
pub(crate) trait Procedure {
    fn rules(&self) -> &'static Rules;

    /// The terms of the service factor that do not depend on the pulleys. `None` if the line's
    /// tables have none for the duty.
    fn service_factor(&self, line: Line, duty: &CheckedDuty, usage: Usage)
    -> Option<ServiceFactor>;

    /// How it sets the installation tension.
    fn tension_rule(&self, line: Line) -> TensionRule;
}

/// The choices of a procedure that take no calculation.
pub(crate) struct Rules {
    /// The drives whose service factor includes the speed ratio factor Kr.
    pub(crate) ratio_factor: RatioFactor,
    /// How it uses its table by starts a day.
    pub(crate) starts: Starts,
    /// Whether the rating must exceed the design power. If not, it may equal it.
    pub(crate) must_exceed: bool,
    /// Whether it works out an interim width before it checks a width's factor.
    pub(crate) has_interim_width: bool,
    /// Whether it has Gates' rules for idlers on Poly Chain belts.
    pub(crate) has_poly_chain_idler_rules: bool,
    pub(crate) prints_shaft_load: bool,
    /// Some roles are read by only some procedures. These are the ones that it reads.
    pub(crate) optional_roles: &'static [Role],
}

#[derive(Clone, Copy)]
pub(crate) enum RatioFactor {
    Never,
    SpeedUpDrives,
    AllDrives,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Starts {
    NotUsed,
    /// Bando's Kq, which multiplies the power of a sudden start or stop.
    StopFactor,
    /// A load factor Ko, in place of the usual one.
    LoadFactor,
    /// A term of the service factor's sum.
    Term,
}

impl Rules {
    pub(crate) fn has_ratio_factor(&self, teeth: Teeth) -> bool {
        match self.ratio_factor {
            RatioFactor::Never => false,
            RatioFactor::SpeedUpDrives => teeth.is_speed_up(),
            RatioFactor::AllDrives => true,
        }
    }

    /// Whether a rating is enough for a design power.
    pub(crate) fn carries(&self, rated_kw: f64, design_kw: f64) -> bool {
        match self.must_exceed {
            true => rated_kw > design_kw * (1.0 + SAME_POWER),
            false => at_least(rated_kw, design_kw),
        }
    }
}

/// How a maker sets the installation tension.
#[derive(Clone, Copy, Debug)]
#[allow(clippy::enum_variant_names)]
pub(crate) enum TensionRule {
    /// A range for each width.
    ByWidth,
    /// coefficient × P / v + m v², and no less than a floor for each width.
    ByLoad { coefficient: Figure },
    /// Multiples of the greatest effective tension, and no less than any floor for the width.
    ByEffectiveTension { min: Figure, max: Option<Figure> },
}

/// A line's procedure. This is the only match on the maker.
pub(crate) fn of(line: Line) -> &'static dyn Procedure {
    match line.0.method.procedure {
        belt_tables::Procedure::Gates => &gates::Gates,
        belt_tables::Procedure::Bando => &bando::Bando,
        belt_tables::Procedure::Tbi => &tbi::Tbi,
        belt_tables::Procedure::Misumi => &misumi::Misumi::General,
        belt_tables::Procedure::MisumiGt => &misumi::Misumi::Gt,
        belt_tables::Procedure::MisumiEv => &misumi::Misumi::Ev,
        belt_tables::Procedure::Generic => &generic::Generic,
        belt_tables::Procedure::Elatech => &elatech::Elatech,
        belt_tables::Procedure::ToothForce => &tooth_force::ToothForce,
        // The enum is `non_exhaustive`, so a test, and not the compiler, checks that none is missing.
        other => unreachable!("the procedure {other:?} has no file in belt-select"),
    }
}

/// Whether a rating at least equals a load.
pub(crate) fn at_least(rated_kw: f64, design_kw: f64) -> bool {
    rated_kw >= design_kw * (1.0 - SAME_POWER)
}
