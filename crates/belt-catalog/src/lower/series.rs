//! A series of figures from a reference: its pairs of key and figure, converted, sorted and checked.

use std::ops::Bound::{self, Unbounded};

use belt_tables::{Band, Entry, Role, Series, Value};

use super::pairs::{self, Pair, names_a_table};
use super::reference::Reference;
use super::{Unusable, units};
use crate::check::{self, Finding};
use crate::fault::Problem;
use crate::table::is_vacant;
use crate::{band, keep, keep_all};

/// The series, and the warnings about it. `pitch_mm` is that of the belts that it is for.
pub(super) fn series(
    reference: &Reference<'_>,
    role: Role,
    pitch_mm: Option<f64>,
) -> Result<(&'static Series, Vec<Finding>), Unusable> {
    let (table, mut findings) = (reference.table, Vec::new());
    let pairs = pairs::read(reference, role, pitch_mm)?;
    let mut entries = entries(pairs, role, &mut findings);
    convert(&mut entries, reference, role, &mut findings);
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
fn convert(
    entries: &mut [Entry],
    reference: &Reference<'_>,
    role: Role,
    findings: &mut Vec<Finding>,
) {
    let (table, [of_values, of_keys]) = (reference.table, units::of_role(role));
    let values = reference.values.unwrap_or_default();
    // A list of widths is its own key.
    let keys = reference.keys.unwrap_or(values);
    let mut scale = |heading, kind: Option<_>| {
        let scale = kind.map_or(Ok(1.0), |kind| units::scale(table, heading, kind));
        scale.unwrap_or_else(|doubt| {
            findings.push((None, 0, doubt));
            1.0
        })
    };
    let (value_scale, key_scale) = (scale(values, of_values), scale(keys, of_keys));
    let is_per_width = role == Role::Mass && units::is_per_width(table, values);

    // Rounded to nine decimals, so that 0.75 inch is the same 19.05 mm in every table.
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
fn check_key(role: Role, &Entry(key, _, row, column): &Entry) -> Option<Finding> {
    let (key, is_single) = (key.low(), key.low() == key.high());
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
        Some(row),
        column,
        Problem::new(
            format!("this row's key is not allowed for `{}`", role.name()),
            help,
        ),
    ))
}
