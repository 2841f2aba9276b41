//! Inch belts by the formula of ANSI/RMA IP-24, where the maker's own table is lost.

use belt_tables::{Figure, Formula, Grid, RatingUnit, Role};
use belt_text::{Message, message};

use crate::catalog::cell::figure_at;
use crate::catalog::line::Line;
use crate::result::reason::Reason;
use crate::units::{Length, Velocity};

pub(crate) fn formula(grid: &Grid) -> Option<Formula> {
    match grid.unit {
        RatingUnit::Formula(formula) => Some(formula),
        _ => None,
    }
}

/// In the standard's width.
pub(super) fn basic_kw(formula: Formula, teeth: u32, rpm: f64) -> Result<f64, Reason> {
    formula
        .kilowatts(teeth.into(), rpm)
        .ok_or_else(|| Reason::BeltTooFast {
            speed: Velocity::from_metres_per_second(
                f64::from(teeth) * formula.pitch_mm * rpm / 60e3,
            ),
            limit: Velocity::from_feet_per_minute(formula.top_feet_per_minute),
        })
}

/// The lower of GB/T 11362's power of the width and what the maker's own factors give.
pub(crate) fn width_factor(line: Line, grid: &Grid, width_mm: f64) -> Option<Figure> {
    let exponent = line
        .0
        .profile
        .series(Role::WidthExponent)?
        .exactly(width_mm)?;
    let by_law = Figure {
        value: libm::pow(width_mm / grid.width_mm, exponent.value),
        ..exponent
    };

    let printed = |mm| line.series(Role::WidthFactor)?.exactly(mm);
    let by_maker = printed(width_mm).zip(printed(grid.width_mm));
    let by_maker = by_maker.map(|(own, standard)| Figure {
        value: own.value / standard.value,
        ..own
    });
    Some(
        by_maker
            .filter(|by_maker| by_maker.value < by_law.value)
            .unwrap_or(by_law),
    )
}

pub(super) fn coefficients(grid: &'static Grid) -> impl Iterator<Item = Figure> {
    let (table, row) = (grid.table, grid.first_row);
    Formula::HEADINGS
        .into_iter()
        .filter_map(move |heading| figure_at(table, row, table.column(heading)?))
}

pub(super) fn basic_formula(grid: &Grid) -> Message {
    let terms = "d the pitch diameter in inches and r the speed in thousands of rpm";
    message!(
        "d r (A − B (d r)²) hp, with {terms}, for {width} of width",
        terms,
        width = Length::from_mm(grid.width_mm)
    )
}

pub(super) fn width_formula(grid: &Grid) -> Message {
    let width = Length::from_mm(grid.width_mm);
    message!(
        "the lower of (width / {width}) to the standard's power, and the maker's Kb over its Kb for {width}",
        width
    )
}
