//! Warnings of the tables that a line takes from others.

use belt_tables::{Figure, Table};

use crate::catalog::line::Line;
use crate::result::warning::{self, Warning};

/// Adds one warning for each publisher that lends the line a table, and the line's own notes.
pub(crate) fn warn(
    line: Line,
    borrowed_rating: Option<&'static Table>,
    figures: impl IntoIterator<Item = (&'static str, Option<Figure>)>,
    warnings: &mut Vec<Warning>,
) {
    if let Some(table) = borrowed_rating {
        add_borrowed("the rating", table, warnings);
    }
    for (name, figure) in figures {
        if let Some(figure) = figure.filter(|figure| !line.0.owns(figure.table)) {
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
