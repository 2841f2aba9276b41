//! A belt's mass in kg/m, which turns a span frequency into its tension.

use belt_tables::{Column, Figure, Role};

use crate::catalog::cell::{Cell, Converted, profile_figure};
use crate::catalog::line::Line;
use crate::units::{Length, Mass};

/// The line's, or else that of its profile.
pub(crate) fn of(line: Line, width_mm: f64) -> Option<Converted> {
    let printed = line
        .series(Role::Mass)
        .and_then(|series| series.exactly(width_mm));
    let of_profile = || {
        scaled(|role| profile_figure(line.0.profile, role), width_mm)
            .filter(|mass| suits(line, mass.figure))
    };
    printed
        .map(|figure| Converted::new(figure, |mass| mass))
        .or_else(|| scaled(|role| line.figure(role), width_mm))
        .or_else(of_profile)
}

/// The mass of a whole belt.
pub(crate) fn of_belt(line: Line, width_mm: f64, length: Length) -> Option<Mass> {
    Some(Mass::from_kg(of(line, width_mm)?.value * length.mm() / 1e3))
}

/// Whether it is only what belts of the kind weigh.
pub(crate) fn is_typical(line: Line, mass: Figure) -> bool {
    let is_named = |role| {
        line.series(role)
            .is_some_and(|series| std::ptr::eq(series.table, mass.table))
    };
    !is_named(Role::Mass) && !is_named(Role::UnitMass)
}

/// In proportion to the mass of another width.
fn scaled(figure: impl Fn(Role) -> Option<Figure>, width_mm: f64) -> Option<Converted> {
    match figure(Role::UnitMass).zip(figure(Role::UnitMassWidth)) {
        Some((unit, unit_width)) => Some(Converted::new(unit, |mass| {
            mass * width_mm / unit_width.value
        })),
        None => Some(Converted::new(figure(Role::TypicalMass)?, |grams| {
            grams * width_mm / 1e3
        })),
    }
}

/// A profile's mass is for a single-sided belt, of rubber unless its row says otherwise.
fn suits(line: Line, mass: Option<Figure>) -> bool {
    let material = mass.and_then(|mass| Cell::of(mass.table, mass.row, Column::Material)?.text());
    !line.is_double_sided()
        && line
            .material()
            .is_none_or(|own| own == material.as_deref().unwrap_or("rubber"))
}
