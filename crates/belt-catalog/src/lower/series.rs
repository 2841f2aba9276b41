//! A series of figures from a reference.

use std::ops::Bound::{self, Unbounded};

use belt_tables::{Band, Entry, Role, Series, Value};

use super::reference::{Reference, column};
use super::{Unusable, units};
use crate::check::{self, Finding};
use crate::fault::Problem;
use crate::sheet::{number, same_name};
use crate::table::is_vacant;
use crate::{band, keep, keep_all};

/// The series, and the warnings about it. `pitch_mm` is that of the belts that it is for.
pub(super) fn series(
    reference: &Reference<'_>,
    role: Role,
    pitch_mm: Option<f64>,
) -> Result<(&'static Series, Vec<Finding>), Unusable> {
    let (table, mut findings) = (reference.table, Vec::new());
    let pairs = match list(reference, role, pitch_mm)? {
        Some(list) => list,
        None if role.coefficients().is_empty() => pairs(reference, role)?,
        None => coefficients(reference, role)?,
    };
    let mut entries = entries(pairs, role, &mut findings);
    findings.extend(
        convert(&mut entries, reference, role)
            .err()
            .map(|problem| (None, 0, problem)),
    );
    findings.extend(
        entries
            .windows(2)
            .filter_map(|pair| check_overlap(role, pair[0], pair[1])),
    );
    findings.extend(entries.iter().filter_map(|entry| check_key(role, entry)));
    if role == Role::RatioFactor {
        findings.extend(turn_ratios_round(&mut entries));
    }

    let series = keep(Series {
        table,
        widths: reference.widths,
        entries: keep_all(entries),
    });
    findings.extend(check::series_trend(role, series));
    findings.extend(check::implausible(role, series));
    findings.extend(check::doubt_missing(role, table));
    if findings.iter().any(|finding| !finding.2.is_warning) {
        return Err(Unusable::Cells(table, findings));
    }
    if series.entries.is_empty() && !names_a_table(role) {
        let message = format!("the reference finds no figure in `{}`", table.id);
        let help = "expected `TABLE: KEYS -> VALUES`, or `TABLE: VALUES where COLUMN = TEXT`";
        return Err(Problem::new(message, help).into());
    }
    Ok((series, findings))
}

/// A figure and its key as printed, and the cell that the figure is traced to.
struct Pair {
    /// `None` for a figure that holds for every key.
    key: Option<Value>,
    value: Value,
    row: usize,
    column: usize,
    /// The row and column of the key; a row of `None` is the headings.
    key_cell: (Option<usize>, usize),
}

/// Whether the role is for a whole table, rather than for figures in one.
fn names_a_table(role: Role) -> bool {
    matches!(
        role,
        Role::PlainBores | Role::SafetyLimits | Role::RecommendedTension | Role::InstallationRules
    )
}

/// Ascending by key. No row with a figure is left out in silence.
fn entries(pairs: Vec<Pair>, role: Role, findings: &mut Vec<Finding>) -> Vec<Entry> {
    let mut entries = Vec::new();
    for Pair {
        key,
        value,
        row,
        column,
        key_cell,
    } in pairs
    {
        if is_vacant(value) || key.is_some_and(is_vacant) && value.number().is_none() {
            continue;
        }
        // A printed range of factors is met up to its upper end.
        let figure = band::of(value)
            .map(|band| band.high())
            .filter(|figure| figure.is_finite());
        match (key.map_or(Some(Band::ALL), band::of), figure) {
            (Some(key), Some(figure)) => entries.push(Entry(key, figure, row, column)),
            (Some(_), None) => findings.push((
                Some(row),
                column,
                Problem::new("this figure is not a number", band::EXPECTED),
            )),
            (None, figure) => findings.extend(
                unread_key(key, figure, role).map(|problem| (key_cell.0, key_cell.1, problem)),
            ),
        }
    }
    sort(&mut entries);
    entries
}

/// What to say of a key that is no number or range.
fn unread_key(key: Option<Value>, figure: Option<f64>, role: Role) -> Option<Problem> {
    let text = match key {
        Some(Value::Text(text)) => text,
        _ => "",
    };
    if text.contains(|c: char| c.is_ascii_digit()) {
        return Some(Problem::new(
            format!("the key `{text}` is not a number or a range"),
            band::EXPECTED,
        ));
    }
    // A table of hours has a row for seasonal use, which has a role of its own.
    let is_seasonal = role == Role::HoursFactor && text.to_lowercase().contains("season");
    let message = format!(
        "the key `{text}` is not a number, so its figure is left out of `{}`",
        role.name()
    );
    (figure.is_some() && !is_seasonal).then(|| {
        Problem::warning(
            message,
            "correct the key, or start the row with # if it is a comment",
        )
    })
}

/// Brings figures and keys into the units that we calculate in.
fn convert(entries: &mut [Entry], reference: &Reference<'_>, role: Role) -> Result<(), Problem> {
    let (table, [of_values, of_keys]) = (reference.table, units::of_role(role));
    let values = reference.values.unwrap_or_default();
    // A list of widths is its own key.
    let keys = reference.keys.unwrap_or(values);
    let scale =
        |heading, kind: Option<_>| kind.map_or(Ok(1.0), |kind| units::scale(table, heading, kind));
    let (value_scale, key_scale) = (scale(values, of_values)?, scale(keys, of_keys)?);
    let is_per_width = role == Role::Mass && units::is_per_width(table, values);

    // Rounded, so that 0.75 inch is the same 19.05 mm in every table.
    let scaled = |number: f64, scale: f64| {
        if scale == 1.0 {
            number
        } else {
            (number * scale * 1e9).round() / 1e9
        }
    };
    for Entry(key, value, ..) in entries {
        *key = Band(
            key.0.map(|edge| scaled(edge, key_scale)),
            key.1.map(|edge| scaled(edge, key_scale)),
        );
        let width_mm = Some(key.high()).filter(|width| is_per_width && width.is_finite());
        *value = scaled(*value, value_scale * width_mm.unwrap_or(1.0));
    }
    Ok(())
}

fn sort(entries: &mut [Entry]) {
    entries.sort_by(|Entry(a, ..), Entry(b, ..)| {
        a.low()
            .total_cmp(&b.low())
            .then(a.high().total_cmp(&b.high()))
    });
}

/// Kr goes by large over small pulley. Some makers print it by small over large, 0.27 to 1.00,
/// where every drive would take the last row and have nothing added.
fn turn_ratios_round(entries: &mut [Entry]) -> Option<Finding> {
    let &Entry(_, _, row, column) = entries
        .iter()
        .find(|&&Entry(key, factor, ..)| key.is_below(1.0) && factor > 0.0)?;
    // A table of both kinds, whose speed-up rows already add something, is keyed our way.
    if entries
        .iter()
        .any(|&Entry(key, factor, ..)| key.low() > 1.0 && factor > 0.0)
    {
        return None;
    }
    let invert = |edge: Bound<f64>| match edge.map(f64::recip) {
        Bound::Included(ratio) | Bound::Excluded(ratio) if !ratio.is_finite() => Unbounded,
        inverse => inverse,
    };
    for Entry(key, ..) in entries.iter_mut() {
        *key = Band(invert(key.1), invert(key.0));
    }
    sort(entries);
    let message = "the speed-up ratios are below 1, so they are read as small over large pulley";
    let help = "to be sure, key the table by large over small pulley, such as `1.25 to 1.74`";
    Some((Some(row), column, Problem::warning(message, help)))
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
        Role::Belts | Role::MadePulleys
            if !is_single || key.fract() != 0.0 || !(3.0..=1e6).contains(&key) =>
        {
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
    let (table, &[row]) = (reference.table, &reference.rows[..]) else {
        return Err(Problem::new(
            "the formula has several rows, or none",
            "add `where Profile = NAME`",
        ));
    };
    let pair = |(place, heading): (usize, &&str)| {
        let column = column(table, heading)?;
        let value = table.value(row, column);
        if value.number().is_none_or(|number| number <= 0.0) {
            return Err(Problem::new(
                format!("the formula has no `{heading}`"),
                "expected a positive number",
            ));
        }
        Ok(Pair {
            key: Some(Value::Number(place as f64 + 1.0)),
            value,
            row,
            column,
            key_cell: (Some(row), column),
        })
    };
    role.coefficients().iter().enumerate().map(pair).collect()
}

fn pairs(reference: &Reference<'_>, role: Role) -> Result<Vec<Pair>, Problem> {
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
