//! Checks that a table is what its manifest says, and that its figures agree with each other.

mod columns;
mod dimensions;
mod grid;
mod neighbours;
#[cfg(test)]
mod planted_typos;
mod plausible;
mod service;
mod shifted;
mod trend;

use std::collections::HashSet;

use belt_tables::{Kind, Profile, Table};
pub(crate) use columns::{doubt_missing, meaning, retitle};
pub(crate) use grid::{first_speed_row, precision};
pub(crate) use plausible::implausible;
pub(crate) use service::group_and_range;
pub(crate) use trend::series_trend;

use crate::Fault;
use crate::fault::Problem;
use crate::sheet::Sheet;
use crate::table::is_vacant;

/// A cell's row and column, and its problem. A row of `None` is the headings.
pub(crate) type Finding = (Option<usize>, usize, Problem);

/// More than this from one table is noise.
const MAX_FINDINGS: usize = 500;
const IF_PRINTED: &str = "if it is printed so, confirm it with an erratum";

pub(crate) fn table(table: &Table, sheet: &Sheet, profiles: &[&Profile], faults: &mut Vec<Fault>) {
    let mut findings = check_keys_are_unique(table);
    findings.extend(check_key_order(table));
    let is_sorted = findings.is_empty();
    findings.extend(dimensions::check(table, profiles));
    match table.kind {
        Kind::Rating | Kind::AddOn => {
            let misshapen = grid::check_shape(table);
            if misshapen.is_empty() && is_sorted {
                findings.extend(neighbours::check(table));
                findings.extend(grid::doubt_add_ons(table));
            }
            findings.extend(misshapen);
        }
        Kind::Pulleys => {
            findings.extend(columns::check_pulleys(table, &sheet.headings.cells));
            findings.extend(crate::lower::doubt_pulleys(table).map(|problem| (None, 0, problem)));
        }
        Kind::Service => findings.extend(service::check(table)),
        _ => {}
    }
    // No error may be lost behind warnings.
    findings.sort_by_key(|finding| finding.2.is_warning);
    faults.extend(
        findings
            .into_iter()
            .take(MAX_FINDINGS)
            .map(|finding| place(sheet, finding)),
    );
}

pub(crate) fn place(sheet: &Sheet, (row, column, problem): Finding) -> Fault {
    sheet.fault(
        row.map_or(&sheet.headings, |row| &sheet.rows[row]),
        column,
        problem,
    )
}

fn check_keys_are_unique(table: &Table) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut seen = HashSet::new();
    for row in 0..table.row_count() {
        let key = table.row_key(row).to_string();
        if key.trim().is_empty() {
            let help = "fill in this cell, or put first the column that identifies a row";
            findings.push((Some(row), 0, Problem::new("the row has no key", help)));
        } else if !seen.insert(key.to_lowercase()) {
            let problem = Problem::new(
                format!("the key `{key}` is repeated"),
                "expected one row for each key",
            );
            findings.push((Some(row), 0, problem));
        }
    }
    findings
}

/// A single numeric key ascends, or in a table that is no grid it may descend.
fn check_key_order(table: &Table) -> Vec<Finding> {
    if table.keys != 1 {
        return Vec::new();
    }
    let numbered: Vec<(usize, f64)> = (0..table.row_count())
        .filter_map(|row| Some((row, table.value(row, 0).number()?)))
        .collect();
    let steps = || {
        numbered
            .windows(2)
            .map(|pair| (pair[1].0, pair[0].1, pair[1].1))
    };
    let is_grid = matches!(table.kind, Kind::Rating | Kind::AddOn);
    let ascending = is_grid || 2 * steps().filter(|(_, a, b)| b > a).count() >= steps().count();
    let side = if ascending { "above" } else { "below" };
    let finding = |(row, before, key)| {
        let message = format!("the key {key} is out of order");
        let help = format!("expected a key {side} {before}");
        (Some(row), 0, Problem::new(message, help))
    };
    let wrong = steps().filter(|(_, a, b)| if ascending { b < a } else { b > a });
    wrong.map(finding).collect()
}

/// The number in a cell, `None` if it is vacant, or a finding if it holds anything else.
fn number_or_vacant(table: &Table, row: usize, column: usize) -> Result<Option<f64>, Finding> {
    let value = table.value(row, column);
    match value.number() {
        Some(number) if (0.0..1e9).contains(&number) => Ok(Some(number)),
        None if is_vacant(value) => Ok(None),
        _ => {
            let message = format!("`{}` is not a figure", table.text(row, column));
            Err((
                Some(row),
                column,
                Problem::new(
                    message,
                    "expected a number that is not negative, or nothing",
                ),
            ))
        }
    }
}

/// Whether an erratum says that a cell, odd as it looks, is right.
fn is_confirmed(table: &Table, row: usize, column: usize) -> bool {
    table
        .erratum(row, column)
        .is_some_and(|erratum| erratum.printed == erratum.corrected)
}
