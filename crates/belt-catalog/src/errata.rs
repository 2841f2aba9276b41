//! `errata.csv`: misprints, and applying them to the cells as printed.

use belt_tables::Erratum;

use crate::fault::{Problem, with_slashes};
use crate::sheet::{Columns, Row, Sheet, filled, number};
use crate::{Fault, keep_text};

pub(crate) const COLUMNS: Columns<'_> = Columns {
    required: &["table", "row", "column", "printed", "corrected", "evidence"],
    optional: &[],
};

pub(crate) const WITHDRAWN: &str = "withdrawn";

/// The rows of `errata` that are about `table`.
pub(crate) fn about<'a>(errata: &'a Sheet, table: &'a str) -> impl Iterator<Item = &'a Row> {
    errata
        .rows
        .iter()
        .filter(move |row| errata.get(row, "table").eq_ignore_ascii_case(table))
}

/// An erratum as written, not yet tied to a cell.
pub(crate) fn read(errata: &Sheet, row: &Row, faults: &mut Vec<Fault>) -> Option<Erratum> {
    let [corrected, evidence] =
        ["corrected", "evidence"].map(|heading| errata.field(row, heading, faults, filled));
    let corrected = corrected?;
    let is_withdrawn = corrected.eq_ignore_ascii_case(WITHDRAWN);
    Some(Erratum {
        row: keep_text(errata.get(row, "row")),
        column: keep_text(errata.get(row, "column")),
        cell: None,
        printed: keep_text(errata.get(row, "printed")),
        corrected: if is_withdrawn {
            WITHDRAWN
        } else {
            keep_text(corrected)
        },
        evidence: keep_text(evidence?),
    })
}

/// Corrects `sheet`. An erratum whose row is the first heading corrects a heading.
pub(crate) fn apply(
    errata: &Sheet,
    table: &str,
    keys: usize,
    sheet: &mut Sheet,
    faults: &mut Vec<Fault>,
) -> Vec<Erratum> {
    let printed = sheet.clone();
    let mut applied: Vec<Erratum> = Vec::new();
    for source in about(errata, table) {
        let Some(mut erratum) = read(errata, source, faults) else {
            continue;
        };
        let (row, column) = match locate(&erratum, &printed, keys) {
            Ok(place) => place,
            Err((heading, problem)) => {
                faults.push(errata.fault_under(source, heading, problem));
                continue;
            }
        };
        erratum.cell = row.map(|row| (row, column));
        if erratum.cell.is_some() && applied.iter().any(|other| other.cell == erratum.cell) {
            let problem = Problem::new("the cell has two errata", "keep one");
            faults.push(errata.fault_under(source, "row", problem));
        }
        let target = row.map_or(&mut sheet.headings, |row| &mut sheet.rows[row]);
        target.cells[column] = erratum.corrected.to_owned();
        applied.push(erratum);
    }
    applied
}

fn locate(
    erratum: &Erratum,
    sheet: &Sheet,
    keys: usize,
) -> Result<(Option<usize>, usize), (&'static str, Problem)> {
    let headings = &sheet.headings.cells;
    let column = headings
        .iter()
        .position(|heading| same(heading, erratum.column))
        .ok_or_else(|| {
            (
                "column",
                Problem::unknown(
                    "column",
                    erratum.column,
                    headings.iter().map(String::as_str),
                ),
            )
        })?;
    let names: Vec<String> = sheet
        .rows
        .iter()
        .map(|row| row.cells[..keys].join(" "))
        .collect();
    let row = names.iter().position(|name| same(name, erratum.row));
    if row.is_none() && !same(&headings[0], erratum.row) {
        return Err((
            "row",
            Problem::unknown("row", erratum.row, names.iter().map(String::as_str)),
        ));
    }
    let found = row.map_or(&sheet.headings, |row| &sheet.rows[row]);
    let cell = &found.cells[column];
    if !same(cell, erratum.printed) {
        let place = format!(
            "{}:{}:{}",
            with_slashes(&sheet.path),
            found.line,
            column + 1
        );
        let message = format!(
            "the erratum is for `{}`, but {place} holds `{cell}`",
            erratum.printed
        );
        let help = "a table keeps the printed value; restore it, or update or remove the erratum";
        return Err(("printed", Problem::new(message, help)));
    }
    Ok((row, column))
}

/// Word for word, whatever the letter case and trailing zeros.
fn same(a: &str, b: &str) -> bool {
    let alike = |(a, b): (&str, &str)| {
        a.eq_ignore_ascii_case(b) || number(a).is_some_and(|value| number(b) == Some(value))
    };
    a.split(' ').count() == b.split(' ').count() && a.split(' ').zip(b.split(' ')).all(alike)
}
