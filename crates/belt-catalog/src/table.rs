//! One printed table: from its CSV, through errata and checks, to a [`Table`].

use belt_tables::{Kind, Table, Value};

use crate::errata::{self, WITHDRAWN};
use crate::fault::Problem;
use crate::sheet::{Sheet, number, same_name};
use crate::{Fault, check, keep_all, keep_text};

/// Names that the checks and procedures look for, in their usual letter case.
const KNOWN_NAMES: &[&str] = &[
    "rpm",
    "Designation",
    "Profile",
    "Teeth",
    "Length",
    "Width",
    Table::PITCH_DIAMETER,
    "Outside diameter",
    "Flange diameter",
];

/// Fills in a table that the manifest has described, and corrects `sheet` to match.
pub(crate) fn fill(
    mut table: Table,
    sheet: &mut Sheet,
    errata: Option<&Sheet>,
    faults: &mut Vec<Fault>,
) -> Option<Table> {
    if table.keys > sheet.headings.cells.len() {
        let message = format!("the manifest gives the table {} key columns", table.keys);
        let problem = Problem::new(message, "it has fewer columns than that");
        faults.push(sheet.fault(&sheet.headings, 0, problem));
        return None;
    }
    standardise_names(sheet);
    if let Some(errata) = errata {
        table.errata = keep_all(errata::apply(errata, table.id, table.keys, sheet, faults));
    }
    let is_grid = matches!(table.kind, Kind::Rating | Kind::AddOn);
    let heading = |text: &String| {
        keep_text(&if is_grid {
            text.to_lowercase()
        } else {
            text.clone()
        })
    };
    table.headings = keep_all(sheet.headings.cells.iter().map(heading));
    table.cells = keep_all(
        sheet
            .rows
            .iter()
            .flat_map(|row| &row.cells)
            .map(|cell| value(cell)),
    );
    if table.kind == Kind::Pulleys {
        table.headings = keep_all(check::retitle(&table));
    }
    Some(table)
}

pub(crate) fn standardise_names(sheet: &mut Sheet) {
    let first_cells = sheet
        .rows
        .iter_mut()
        .filter_map(|row| row.cells.first_mut());
    let diameters = first_cells.filter(|cell| same_name(cell, Table::PITCH_DIAMETER));
    for name in sheet.headings.cells.iter_mut().chain(diameters) {
        if let Some(known) = KNOWN_NAMES.iter().find(|known| same_name(known, name)) {
            *name = (*known).to_owned();
        }
    }
}

fn value(cell: &str) -> Value {
    match number(cell) {
        Some(number) => Value::Number(number),
        None if cell.is_empty() => Value::Blank,
        None if cell == WITHDRAWN => Value::Withdrawn,
        None => Value::Text(keep_text(cell)),
    }
}

/// Whether a cell says that there is no figure.
pub(crate) fn is_vacant(value: Value) -> bool {
    matches!(
        value,
        Value::Blank | Value::Withdrawn | Value::Text("-" | "–" | "—" | "−")
    )
}
