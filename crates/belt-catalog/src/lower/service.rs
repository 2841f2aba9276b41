//! The vocabulary of machines and motors, and its mapping onto service factor tables.

use std::path::Path;

use belt_tables::{Band, Kind, MachineRow, MotorColumns, Service, Table, Term};

use super::reference::Reference;
use super::views::expect_kind;
use super::{Scope, Unusable};
use crate::fault::{self, Problem};
use crate::sheet::{self, Columns, Sheet, choice, filled};
use crate::{Fault, band, check, keep, keep_all, keep_text};

pub(crate) const MACHINE_COLUMNS: Columns<'_> = Columns {
    required: &["machine", "table", "row", "match"],
    optional: &[],
};
pub(crate) const MOTOR_COLUMNS: Columns<'_> = Columns {
    required: &["motor", "table", "group", "match"],
    optional: &[],
};

/// The word that maps every machine or motor without a row of its own.
const OTHERS: &str = "others";

/// Reads `machines.csv` or `motors.csv` at the root of a set of catalogs.
pub(crate) fn vocabulary(root: &Path, what: &str, faults: &mut Vec<Fault>) -> &'static [Term] {
    let columns = Columns {
        required: &[what, "description"],
        optional: &[],
    };
    let Some(sheet) = Sheet::read(&root.join(format!("{what}s.csv")), Some(columns), faults) else {
        return &[];
    };
    let mut terms: Vec<Term> = Vec::new();
    for row in &sheet.rows {
        let id = sheet.field(row, what, faults, |text| {
            let id = sheet::id(text)?;
            let repeated = terms.iter().any(|term| term.0 == id);
            if repeated {
                Err(Problem::new(
                    format!("`{id}` is listed twice"),
                    "keep one row",
                ))
            } else {
                Ok(id)
            }
        });
        let description = sheet.field(row, "description", faults, filled);
        terms.extend(
            id.zip(description)
                .map(|(id, text)| Term(keep_text(&id), keep_text(text))),
        );
    }
    keep_all(terms)
}

pub(super) fn service(
    scope: &Scope<'_>,
    reference: &Reference<'_>,
    faults: &mut Vec<Fault>,
) -> Result<&'static Service, Unusable> {
    let (table, library) = (reference.table, scope.library);
    expect_kind(table, Kind::Service)?;
    let mut mapped = library
        .methods
        .iter()
        .map(|method| method.service)
        .chain(library.lines.iter().map(|line| line.service));
    if let Some(known) = mapped.find(|service| std::ptr::eq(service.table, table)) {
        return Ok(known);
    }
    let folder = scope
        .folders
        .iter()
        .find(|folder| folder.catalog.id == table.catalog);
    let folder = &folder
        .ok_or_else(|| Problem::new("no machines are mapped onto that table", "choose another"))?
        .path;
    let machines = read_mapping(
        folder,
        MACHINE_COLUMNS,
        table,
        library.machines,
        faults,
        |text, listed| {
            let keys: Vec<String> = (0..table.row_count())
                .map(|row| table.row_key(row).to_string())
                .collect();
            let row = table
                .row(text)
                .ok_or_else(|| Problem::unknown("row", text, keys.iter().map(String::as_str)))?;
            Ok(MachineRow(row, listed))
        },
    );
    let motors = read_mapping(
        folder,
        MOTOR_COLUMNS,
        table,
        library.motors,
        faults,
        |text, listed| {
            Ok(MotorColumns {
                columns: group(table, text)?,
                listed,
            })
        },
    );
    machines
        .zip(motors)
        .map(|(machines, motors)| {
            keep(Service {
                table,
                machines,
                motors,
            })
        })
        .ok_or(Unusable::Reported)
}

/// The columns headed `name` or `name: RANGE`.
fn group(table: &Table, name: &str) -> Result<&'static [(Band, usize)], Problem> {
    let headings = || table.headings.iter().copied().enumerate().skip(2);
    let mut columns = Vec::new();
    for (column, heading) in headings() {
        let (group, band) = check::group_and_range(heading);
        if group.eq_ignore_ascii_case(name) {
            let message = format!("the heading `{heading}` has no range");
            columns.push((band.ok_or(Problem::new(message, band::EXPECTED))?, column));
        }
    }
    if columns.is_empty() {
        return Err(Problem::unknown(
            "group of columns",
            name,
            headings().map(|(_, heading)| check::group_and_range(heading).0),
        ));
    }
    columns.sort_by(|a, b| a.0.high().total_cmp(&b.0.high()));
    Ok(keep_all(columns))
}

/// One entry for each term, from the mapping file whose columns are `columns`.
fn read_mapping<T: Copy>(
    folder: &Path,
    columns: Columns<'_>,
    table: &Table,
    terms: &[Term],
    faults: &mut Vec<Fault>,
    entry: impl Fn(&str, bool) -> Result<T, Problem>,
) -> Option<&'static [T]> {
    let (what, target) = (columns.required[0], columns.required[2]);
    let sheet = Sheet::read(&folder.join(format!("{what}s.csv")), Some(columns), faults)?;
    let before = fault::errors(faults);
    let mut entries = vec![None; terms.len() + 1];
    for row in sheet
        .rows
        .iter()
        .filter(|row| sheet.get(row, "table").eq_ignore_ascii_case(table.id))
    {
        let names = || terms.iter().map(|term| term.0).chain([OTHERS]);
        let index = sheet.field(row, what, faults, |text| {
            match names().position(|name| name.eq_ignore_ascii_case(text)) {
                Some(index) if entries[index].is_some() => Err(Problem::new(
                    format!("`{text}` is mapped twice"),
                    "keep one row",
                )),
                Some(index) => Ok(index),
                None => Err(Problem::unknown(what, text, names())),
            }
        });
        let listed = sheet.field(row, "match", faults, |text| {
            choice("match", text, &[("listed", true), ("stand-in", false)])
        });
        let listed = listed == Some(true) && index != Some(terms.len());
        let value = sheet.field(row, target, faults, |text| entry(text, listed));
        if let Some(index) = index {
            entries[index] = value;
        }
    }
    let others = entries.pop().flatten();
    let missing = terms
        .iter()
        .zip(&entries)
        .find(|(_, entry)| entry.or(others).is_none());
    if let Some((term, _)) = missing.filter(|_| fault::errors(faults) == before) {
        let help =
            format!("add a row for it, or one for `{OTHERS}` that names the most severe {target}");
        faults.push(Fault::in_file(
            &sheet.path,
            format!("`{}` is not mapped onto `{}`", term.0, table.id),
            help,
        ));
    }
    // The vocabulary grows between releases, so only a set that owns it may do without `others`.
    if others.is_none()
        && sheet::on_disk(&folder.with_file_name(format!("{what}s.csv"))).is_none()
        && fault::errors(faults) == before
    {
        let help = format!(
            "add one that names the most severe {target}, for {what}s that later releases add"
        );
        faults.push(Fault::in_file(
            &sheet.path,
            format!("there is no row for `{OTHERS}`"),
            help,
        ));
    }
    entries
        .into_iter()
        .map(|entry| entry.or(others))
        .collect::<Option<Vec<T>>>()
        .map(keep_all)
}
