//! Warnings of the tables that a line takes from others, and of its own doubtful figures.

use belt_tables::{Entry, Figure, Role, Table};

use crate::catalog::line::Line;
use crate::result::warning::{self, Warning};

/// The figures of [`Warning::Borrowed`] that are printed for each profile.
const RATING: &str = "the rating";
pub(crate) const WIDTH_FACTOR: &str = "the width factor";
pub(crate) const MINIMUM_TEETH: &str = "the minimum number of teeth";
pub(crate) const TENSION: &str = "the tension";
pub(crate) const MASS: &str = "the belt's mass";

pub(super) fn is_by_profile(figures: &[&str]) -> bool {
    figures
        .iter()
        .any(|figure| [RATING, WIDTH_FACTOR, MINIMUM_TEETH, TENSION, MASS].contains(figure))
}

/// Adds one warning for each publisher that lends the line a table, and the line's own notes.
pub(crate) fn warn(
    line: Line,
    borrowed_rating: Option<&'static Table>,
    figures: impl IntoIterator<Item = (&'static str, Option<Figure>)>,
    warnings: &mut Vec<Warning>,
) {
    if let Some(table) = borrowed_rating {
        add_borrowed(RATING, table, warnings);
    }
    for (name, figure) in figures {
        if let Some(figure) = figure.filter(|figure| !line.owns(figure.table)) {
            add_borrowed(name, figure.table, warnings);
        }
    }

    let completed = line
        .0
        .catalogs
        .iter()
        .skip(1)
        .map(|catalog| Warning::Completed(catalog));
    warning::add_new(completed.chain(line.note().map(Warning::Note)), warnings);
}

fn add_borrowed(name: &'static str, table: &Table, warnings: &mut Vec<Warning>) {
    let known = warnings.iter_mut().find_map(|warning| match warning {
        Warning::Borrowed { figures, publisher } if *publisher == table.publisher => Some(figures),
        _ => None,
    });
    match known {
        Some(figures) if figures.contains(&name) => {}
        Some(figures) => figures.push(name),
        None => warnings.push(Warning::Borrowed {
            figures: vec![name],
            publisher: table.publisher,
        }),
    }
}

/// Names the figures that a user's line has only because of the procedure that it follows.
pub(crate) fn warn_of_inherited(line: Line, warnings: &mut Vec<Warning>) {
    let method = line.0.method;
    let own_catalog = method
        .uses
        .iter()
        .any(|(_, series)| line.owns(series.table));
    if own_catalog {
        return;
    }
    let is_inherited = |role: Role| line.0.uses.iter().all(|&(own, _)| own != role);
    for &(role, series) in method.uses.iter().filter(|&&(role, _)| is_inherited(role)) {
        let name = match role {
            Role::LengthTolerance
            | Role::WidthTolerancePlus
            | Role::WidthToleranceMinus
            | Role::Misalignment => "the tolerances",
            Role::MeshFactor => "the mesh factor",
            Role::RatioFactor => "the speed-up factor",
            Role::SpeedWarning => "the speed for balanced pulleys",
            Role::DeflectionDivisor => "the deflection test",
            Role::TensionCoefficient => "the formula for tension",
            _ => continue,
        };
        add_borrowed(name, series.table, warnings);
    }
}

/// Adds a warning for each of these figures that the checks on a user's catalog doubt.
pub(crate) fn warn_of_doubts(
    line: Line,
    figures: impl IntoIterator<Item = Figure>,
    warnings: &mut Vec<Warning>,
) {
    let uses = || line.0.uses.iter().chain(line.0.profile.uses);
    if line
        .series(Role::Doubted)
        .or(line.0.profile.series(Role::Doubted))
        .is_none()
    {
        return;
    }
    let is_doubted = |figure: &Figure| {
        let mut tables = uses().filter(|&&(role, series)| {
            role == Role::Doubted && std::ptr::eq(series.table, figure.table)
        });
        tables.any(|(_, series)| {
            series
                .entries
                .iter()
                .any(|&Entry(_, _, row, column)| (row, column) == (figure.row, figure.column))
        })
    };
    let doubted = figures.into_iter().filter(is_doubted);
    warning::add_new(
        doubted.map(|Figure { value, table, .. }| Warning::FigureDoubted {
            value,
            table: table.id,
        }),
        warnings,
    );
}
