//! The cells that a reference picks out for a series, as pairs of key and figure.

use belt_tables::{Role, Value};

use super::reference::{Reference, coefficient, column};
use crate::fault::Problem;
use crate::sheet::{number, same_name};

/// A figure and its key as printed, and the cell that the figure is traced to.
pub(super) struct Pair {
    /// `None` for a figure that holds for every key.
    pub(super) key: Option<Value>,
    pub(super) value: Value,
    pub(super) row: usize,
    pub(super) column: usize,
    /// The row and column of the key; a row of `None` is the headings.
    pub(super) key_cell: (Option<usize>, usize),
}

/// Whether the role is for a whole table, rather than for figures in one.
pub(super) fn names_a_table(role: Role) -> bool {
    matches!(
        role,
        Role::PlainBores | Role::SafetyLimits | Role::RecommendedTension | Role::InstallationRules
    )
}

pub(super) fn read(
    reference: &Reference<'_>,
    role: Role,
    pitch_mm: Option<f64>,
) -> Result<Vec<Pair>, Problem> {
    match list(reference, role, pitch_mm)? {
        Some(list) => Ok(list),
        None if role.coefficients().is_empty() => keys_and_values(reference, role),
        None => coefficients(reference, role),
    }
}

/// Widths and belts need no second column: `TABLE: COLUMN`, or just the table's name.
fn list(
    reference: &Reference<'_>,
    role: Role,
    pitch_mm: Option<f64>,
) -> Result<Option<Vec<Pair>>, Problem> {
    let table = reference.table;
    let column = match (role, reference.keys, reference.values) {
        (Role::Widths | Role::Belts | Role::MadePulleys, None, Some(heading)) => {
            column(table, heading)?
        }
        (Role::Widths | Role::Belts | Role::MadePulleys, None, None)
            if table.headings.len() == 1 =>
        {
            0
        }
        (Role::Widths, None, None) => column(table, "Width")?,
        (Role::Belts, None, None) => column(table, "Teeth").or(column(table, "Length"))?,
        _ => return Ok(None),
    };
    let is_headed = |name| same_name(table.headings[column], name);
    let key_and_value: &dyn Fn(f64) -> [f64; 2] = match (role, pitch_mm) {
        (Role::Belts, Some(pitch)) if is_headed("Teeth") => &move |teeth| [teeth, teeth * pitch],
        (Role::Belts, Some(pitch)) if is_headed("Length") => {
            &move |length| [(length / pitch).round(), length]
        }
        (Role::Belts, _) => {
            let message = format!("`{}` could be teeth or millimetres", table.headings[column]);
            return Err(Problem::new(message, "head the column `Teeth` or `Length`"));
        }
        _ => &|size| [size; 2],
    };
    let pair = |&row: &usize| {
        let cell = table.value(row, column);
        let [key, value] = cell
            .number()
            .map_or([cell; 2], |number| key_and_value(number).map(Value::Number));
        Pair {
            key: Some(key),
            value,
            row,
            column,
            key_cell: (Some(row), column),
        }
    };
    Ok(Some(reference.rows.iter().map(pair).collect()))
}

/// A formula's row, keyed by each coefficient's place.
fn coefficients(reference: &Reference<'_>, role: Role) -> Result<Vec<Pair>, Problem> {
    let row = reference.formula_row()?;
    let pair = |(place, heading): (usize, &&str)| {
        let (value, column) = coefficient(reference.table, row, heading)?;
        Ok(Pair {
            key: Some(Value::Number(place as f64 + 1.0)),
            value: Value::Number(value),
            row,
            column,
            key_cell: (Some(row), column),
        })
    };
    role.coefficients().iter().enumerate().map(pair).collect()
}

fn keys_and_values(reference: &Reference<'_>, role: Role) -> Result<Vec<Pair>, Problem> {
    let table = reference.table;
    let Some(values) = reference.values.filter(|_| !names_a_table(role)) else {
        return Ok(Vec::new());
    };
    match (
        reference.keys.map(str::to_lowercase).as_deref(),
        &*values.to_lowercase(),
    ) {
        (Some("header"), "row") => return along_row(reference, |heading, cell| [heading, cell]),
        (Some("row"), "header") => return along_row(reference, |heading, cell| [cell, heading]),
        _ => {}
    }
    let keys = reference
        .keys
        .map(|heading| column(table, heading))
        .transpose()?;
    let column = column(table, values)?;
    let pair = |&row: &usize| Pair {
        key: keys.map(|keys| table.value(row, keys)),
        value: table.value(row, column),
        row,
        column,
        key_cell: (Some(row), keys.unwrap_or(column)),
    };
    Ok(reference.rows.iter().map(pair).collect())
}

fn along_row(
    reference: &Reference<'_>,
    key_and_value: fn(Value, Value) -> [Value; 2],
) -> Result<Vec<Pair>, Problem> {
    let (table, &[row]) = (reference.table, &reference.rows[..]) else {
        return Err(Problem::new(
            "`row` could be any of several",
            "add `where COLUMN = TEXT` to choose one",
        ));
    };
    let pair = |column: usize| {
        let heading = table.headings[column];
        let heading = number(heading).map_or(Value::Text(heading), Value::Number);
        let [key, value] = key_and_value(heading, table.value(row, column));
        Pair {
            key: Some(key),
            value,
            row,
            column,
            key_cell: (None, column),
        }
    };
    Ok((table.keys..table.headings.len()).map(pair).collect())
}
