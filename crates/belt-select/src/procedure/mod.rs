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
mod unread;

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::ServiceFactor;
use crate::result::warning::Warning;

/// The choices that one maker's catalog makes, in the order that catalogs work in.
///
/// No method has a default, so that a new procedure must answer each from its own catalog.
pub(crate) trait Procedure {
    /// The terms of the service factor that do not depend on the pulleys. `None` if the line's
    /// tables have none for the duty.
    fn service_factor(&self, line: Line, duty: &CheckedDuty, usage: Usage)
    -> Option<ServiceFactor>;

    /// Whether the ratio factor Kr applies to these pulleys.
    fn has_ratio_factor(&self, teeth: Teeth) -> bool;

    /// The factor on a sudden start or stop, where the catalog designs for one.
    fn stop_factor(&self, line: Line, duty: &CheckedDuty) -> Option<Figure>;

    /// What the catalog says of any drive with an idler.
    fn idler_advice(&self) -> Option<Warning>;

    /// What it says of an idler on the belt's back.
    fn back_idler_advice(&self) -> Option<Warning>;

    /// Whether it works out an interim width before it checks a width's factor.
    fn has_interim_width(&self) -> bool;

    /// Whether a rating is enough for a design power.
    fn carries(&self, rated_kw: f64, design_kw: f64) -> bool;

    /// How it sets the installed tension.
    fn tension_rule(&self, line: Line) -> TensionRule;

    /// Whether it prints the formula for the load on a shaft.
    fn prints_shaft_load(&self) -> bool;

    /// Those that it reads of the roles that only some procedures do.
    fn optional_roles(&self) -> &'static [Role];

    /// Whether its figures by starts a day are terms of a sum, rather than whole factors.
    fn adds_for_starts(&self) -> bool;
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
        // The enum is `non_exhaustive`, so a test stands in for the compiler here.
        other => unreachable!("the procedure {other:?} has no file in belt-select"),
    }
}

/// A rating may equal the design power. The margin absorbs the rounding of products.
pub(crate) fn at_least(rated_kw: f64, design_kw: f64) -> bool {
    rated_kw >= design_kw * (1.0 - 1e-12)
}

/// A rating must exceed the design power.
fn more_than(rated_kw: f64, design_kw: f64) -> bool {
    rated_kw > design_kw * (1.0 + 1e-12)
}
