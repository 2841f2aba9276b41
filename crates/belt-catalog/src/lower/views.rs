//! Series, grids and pulley lists from references.

use belt_tables::{
    Band, Entry, Grid, Kind, Profile, Pulley, Pulleys, RatingUnit, Role, Series, Table, Value,
};

use super::Unusable;
use super::reference::{Reference, column};
use crate::check::{self, Finding};
use crate::fault::Problem;
use crate::sheet::number;
use crate::table::is_vacant;
use crate::{band, keep, keep_all, keep_text};

pub(super) fn series(reference: &Reference<'_>, role: Role) -> Result<&'static Series, Unusable> {
    let (table, mut findings) = (reference.table, Vec::new());
    let entries = entries(reference, role, &mut findings)?;
    findings.extend(
        entries
            .windows(2)
            .filter_map(|pair| check_overlap(role, pair[0], pair[1])),
    );
    findings.extend(entries.iter().filter_map(|entry| check_key(role, entry)));

    let series = keep(Series {
        table,
        widths: reference.widths,
        entries: keep_all(entries),
    });
    findings.extend(check::series_trend(role, series));
    if !findings.is_empty() {
        return Err(Unusable::Cells(table, findings));
    }
    if series.entries.is_empty() && !names_a_table(role) {
        let message = format!("the reference finds no figure in `{}`", table.id);
        let help = "expected `TABLE: KEYS -> VALUES`, or `TABLE: VALUES where COLUMN = TEXT`";
        return Err(Problem::new(message, help).into());
    }
    Ok(series)
}

/// Whether the role is for a whole table, rather than for figures in one.
fn names_a_table(role: Role) -> bool {
    matches!(role, Role::PlainBores | Role::SafetyLimits)
}

/// Ascending by key.
fn entries(
    reference: &Reference<'_>,
    role: Role,
    findings: &mut Vec<Finding>,
) -> Result<Vec<Entry>, Problem> {
    let (is_keyed, mut entries) = (reference.keys.is_some(), Vec::new());
    for (key, value, row, column) in pairs(reference, role)? {
        // A key that is only words, such as `seasonal`, names a row that has a role of its own.
        let is_label =
            matches!(key, Value::Text(text) if !text.contains(|c: char| c.is_ascii_digit()));
        if is_vacant(value) || is_label || is_vacant(key) && is_keyed {
            continue;
        }
        let key = if is_keyed {
            band::of(key)
        } else {
            Some(Band::ALL)
        };
        // A printed range of factors is met up to its upper end.
        let value = band::of(value).map(|band| band.high());
        match key.zip(value.filter(|value| value.is_finite())) {
            Some((key, value)) => entries.push(Entry(key, value, row, column)),
            None => {
                let problem =
                    Problem::new("this figure, or its key, is not a number", band::EXPECTED);
                findings.push((Some(row), column, problem));
            }
        }
    }
    entries.sort_by(|Entry(a, ..), Entry(b, ..)| {
        a.low()
            .total_cmp(&b.low())
            .then(a.high().total_cmp(&b.high()))
    });
    Ok(entries)
}

fn check_overlap(
    role: Role,
    Entry(before, ..): Entry,
    Entry(key, _, row, column): Entry,
) -> Option<Finding> {
    (before == key || before.high() > key.low()).then(|| {
        let message = format!("two figures for `{}` have the same key", role.name());
        let help = "correct the key, or narrow the reference with `where`";
        (Some(row), column, Problem::new(message, help))
    })
}

/// Widths and belt teeth are counted out one by one, so they cannot be ranges.
fn check_key(role: Role, entry: &Entry) -> Option<Finding> {
    let (key, is_single) = (entry.0.low(), entry.0.low() == entry.0.high());
    let help = match role {
        Role::Widths | Role::WidthFactor if !is_single || !(0.1..=2000.0).contains(&key) => {
            "expected one width of 0.1 to 2000 mm"
        }
        Role::Belts if !is_single || key.fract() != 0.0 || !(3.0..=1e6).contains(&key) => {
            "expected a whole number of teeth"
        }
        _ => return None,
    };
    Some((
        Some(entry.2),
        entry.3,
        Problem::new(
            format!("this row's key will not do for `{}`", role.name()),
            help,
        ),
    ))
}

/// Key, value, and the cell that the value is traced to.
fn pairs(
    reference: &Reference<'_>,
    role: Role,
) -> Result<Vec<(Value, Value, usize, usize)>, Problem> {
    let table = reference.table;
    let Some(values) = reference.values.filter(|_| !names_a_table(role)) else {
        return Ok(Vec::new());
    };
    let is = |strip: Option<&str>, word: &str| {
        strip.is_some_and(|strip| strip.eq_ignore_ascii_case(word))
    };
    let keyed_by_header = is(reference.keys, "header") && is(reference.values, "row");
    if keyed_by_header || is(reference.keys, "row") && is(reference.values, "header") {
        let [row] = reference.rows[..] else {
            return Err(Problem::new(
                "`row` could be any of several",
                "add `where COLUMN = TEXT` to choose one",
            ));
        };
        let pair = |column: usize| {
            let heading = table.headings[column];
            let heading = number(heading).map_or(Value::Text(heading), Value::Number);
            let cell = table.value(row, column);
            if keyed_by_header {
                (heading, cell, row, column)
            } else {
                (cell, heading, row, column)
            }
        };
        return Ok((table.keys..table.headings.len()).map(pair).collect());
    }
    let keys = reference
        .keys
        .map(|heading| column(table, heading))
        .transpose()?;
    let values = column(table, values)?;
    let key = |row| keys.map_or(Value::Blank, |column| table.value(row, column));
    Ok(reference
        .rows
        .iter()
        .map(|&row| (key(row), table.value(row, values), row, values))
        .collect())
}

pub(super) fn grid(
    reference: &Reference<'_>,
    kind: Kind,
    profile: &Profile,
) -> Result<&'static Grid, Unusable> {
    let table = reference.table;
    expect_kind(table, kind)?;
    let first_row = check::first_speed_row(table);
    let speeds: Option<Vec<f64>> = (first_row..table.row_count())
        .map(|row| table.value(row, 0).number())
        .collect();
    let columns: Option<Vec<Band>> = table.headings[1..]
        .iter()
        .map(|heading| band::parse(heading))
        .collect();
    let unit = match table.units {
        "N" => RatingUnit::Tension(profile.pitch_mm),
        "W" => RatingUnit::Power(1e-3),
        _ => RatingUnit::Power(1.0),
    };
    Ok(keep(Grid {
        table,
        width_mm: table.width_mm.ok_or(Unusable::Reported)?,
        unit,
        precision: check::precision(table),
        first_row,
        speeds: keep_all(speeds.ok_or(Unusable::Reported)?),
        columns: keep_all(columns.ok_or(Unusable::Reported)?),
    }))
}

pub(super) fn pulleys(reference: &Reference<'_>) -> Result<&'static Pulleys, Unusable> {
    let table = reference.table;
    expect_kind(table, Kind::Pulleys)?;
    column(table, "Designation")?;
    let (teeth_column, flange_column) = (column(table, "Teeth")?, table.column("Flange diameter"));
    let (mut pulleys, mut findings) = (Vec::<Pulley>::new(), Vec::new());
    for &row in &reference.rows {
        let teeth = table
            .value(row, teeth_column)
            .number()
            .filter(|teeth| teeth.fract() == 0.0 && (3.0..=2000.0).contains(teeth));
        match teeth.map(|teeth| teeth as u32) {
            Some(teeth) if pulleys.last().is_none_or(|before| before.0 < teeth) => {
                pulleys.push(Pulley(
                    teeth,
                    flange_column.and_then(|column| table.value(row, column).number()),
                    row,
                ));
            }
            _ => {
                let message = format!(
                    "`{}` teeth is repeated, out of order or impossible",
                    table.text(row, teeth_column)
                );
                findings.push((
                    Some(row),
                    teeth_column,
                    Problem::new(
                        message,
                        "expected 3 to 2000, and more than in the row above",
                    ),
                ));
            }
        }
    }
    if !findings.is_empty() {
        return Err(Unusable::Cells(table, findings));
    }
    let code = pattern(
        reference.pattern.unwrap_or("{designation}"),
        &["designation", "type", "width", "width10", "width0000"],
    )?;
    Ok(keep(Pulleys {
        table,
        widths: reference.widths,
        code,
        pulleys: keep_all(pulleys),
    }))
}

/// A part number pattern whose fields are all among `fields`.
pub(super) fn pattern(text: &str, fields: &[&str]) -> Result<&'static str, Problem> {
    let mut pieces = text.split('{');
    let mut pattern = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (field, rest) = piece
            .split_once('}')
            .ok_or_else(|| Problem::new("a `{` is never closed", "add the `}`"))?;
        let field = field.to_lowercase();
        if !fields.contains(&field.as_str()) {
            return Err(Problem::unknown("field", &field, fields.iter().copied()));
        }
        pattern += &format!("{{{field}}}{rest}");
    }
    Ok(keep_text(&pattern))
}

pub(super) fn expect_kind(table: &Table, kind: Kind) -> Result<(), Problem> {
    if table.kind == kind {
        return Ok(());
    }
    let message = format!("`{}` is a table of kind {:?}", table.id, table.kind);
    Err(Problem::new(
        message,
        format!("expected one of kind {kind:?}; see its row in the manifest"),
    ))
}
