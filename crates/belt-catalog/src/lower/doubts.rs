//! Passes the warnings about cells on to the lines, so that a design which reads one can say so.

use belt_tables::{Band, Entry, Line, Role, Series, Table};

use super::sorted_by_role;
use crate::check::Finding;
use crate::folder::Folder;
use crate::sheet::Sheet;
use crate::{Fault, keep, keep_all};

pub(crate) fn with_doubts(
    lines: &[&'static Line],
    folders: &[Folder],
    faults: &[Fault],
) -> &'static [&'static Line] {
    let sheets = folders.iter().flat_map(|folder| &folder.sheets);
    let doubted: Vec<&Series> = sheets
        .filter_map(|(table, sheet)| cells(table, sheet, faults))
        .collect();
    keep_all(lines.iter().map(|&line| {
        let own = doubted.iter().filter(|series| line.owns(series.table));
        let own: Vec<_> = own.map(|&series| (Role::Doubted, series)).collect();
        if own.is_empty() {
            return line;
        }
        keep(Line {
            uses: sorted_by_role([line.uses, &own].concat()),
            ..*line
        })
    }))
}

/// The same for a figure that stands in `lines.csv` or `profiles.csv`, and so has no file of its own.
pub(super) fn of_findings(series: &Series, findings: &[Finding]) -> Option<&'static Series> {
    let is_found = |&Entry(_, _, row, column): &Entry| {
        findings
            .iter()
            .any(|found| (found.0, found.1) == (Some(row), column))
    };
    let entries = Vec::from_iter(series.entries.iter().copied().filter(is_found));
    (!entries.is_empty()).then(|| {
        keep(Series {
            entries: keep_all(entries),
            ..*series
        })
    })
}

fn cells(table: &'static Table, sheet: &Sheet, faults: &[Fault]) -> Option<&'static Series> {
    let entry = |fault: &Fault| {
        let row = sheet.rows.iter().position(|row| row.line == fault.line)?;
        let column = fault.column.checked_sub(1)?;
        Some(Entry(
            Band::ALL,
            table.value(row, column).number()?,
            row,
            column,
        ))
    };
    let entries: Vec<Entry> = faults
        .iter()
        .filter(|fault| fault.path == sheet.path)
        .filter_map(entry)
        .collect();
    (!entries.is_empty()).then(|| {
        keep(Series {
            table,
            widths: Band::ALL,
            entries: keep_all(entries),
        })
    })
}
