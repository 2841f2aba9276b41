//! `manifest.csv`: what each table is and where it comes from.

use belt_tables::{Digits, Kind, Status, Table};

use crate::fault::Problem;
use crate::sheet::{self, Columns, Row, Sheet, choice, filled, number_in};
use crate::{Fault, keep_all, keep_text};

pub(crate) const COLUMNS: Columns<'_> = Columns {
    required: &["table", "title", "publisher", "document", "kind"],
    optional: &[
        "profile", "width", "units", "keys", "digits", "status", "note",
    ],
};

/// Files that describe a catalog, and so cannot be tables.
pub(crate) const RESERVED: &[&str] = &[
    "catalog",
    "manifest",
    "errata",
    "profiles",
    "procedures",
    "lines",
    "machines",
    "motors",
];

const KINDS: &[(&str, Kind)] = &[
    ("rating", Kind::Rating),
    ("add-on", Kind::AddOn),
    ("pulleys", Kind::Pulleys),
    ("service", Kind::Service),
    ("test", Kind::Test),
    ("plain", Kind::Plain),
    ("formula", Kind::Formula),
];

/// A table without its cells.
pub(crate) fn describe(
    catalog: &'static str,
    manifest: &Sheet,
    row: &Row,
    faults: &mut Vec<Fault>,
) -> Option<Table> {
    let id = manifest.field(row, "table", faults, table_id);
    let [title, publisher, document] = ["title", "publisher", "document"]
        .map(|heading| manifest.field(row, heading, faults, filled).map(keep_text));
    let kind = manifest.field(row, "kind", faults, |text| choice("kind", text, KINDS));
    let status = manifest.field(row, "status", faults, status);

    // A grid cannot be read without its width, unit and profile.
    let is_grid =
        matches!(kind, Some(Kind::Rating | Kind::AddOn)) && status != Some(Status::Absent);
    let width_mm = manifest.field(row, "width", faults, |text| {
        (is_grid || !text.is_empty())
            .then(|| number_in(text, 0.1..=2000.0))
            .transpose()
    });
    let units = manifest.field(row, "units", faults, |text| match kind {
        Some(Kind::Rating) if is_grid => choice("unit", text, &["kW", "W", "N"].map(|u| (u, u))),
        _ if is_grid => choice("unit", text, &["kW", "W"].map(|unit| (unit, unit))),
        _ => Ok(keep_text(text)),
    });
    let profile = manifest.field(row, "profile", faults, |text| {
        if is_grid { filled(text) } else { Ok(text) }
    });
    let keys = manifest.field(row, "keys", faults, keys);
    let digits = manifest.field(row, "digits", faults, digits);

    Some(Table {
        catalog,
        id: keep_text(&id?),
        title: title?,
        publisher: publisher?,
        document: document?,
        kind: kind?,
        profile: keep_text(&profile?.to_uppercase()),
        width_mm: width_mm?,
        units: units?,
        status: status?,
        note: keep_text(manifest.get(row, "note")),
        keys: keys?,
        headings: &[],
        digits: digits?,
        cells: &[],
        errata: &[],
    })
}

fn table_id(text: &str) -> Result<String, Problem> {
    let id = sheet::id(text)?;
    if RESERVED.contains(&id.as_str()) || id == "text" {
        return Err(Problem::new(
            format!("`{id}` has another meaning here"),
            "rename the table",
        ));
    }
    Ok(id)
}

fn status(text: &str) -> Result<Status, Problem> {
    if text.is_empty() {
        return Ok(Status::Whole);
    }
    let all = [
        Status::Whole,
        Status::Partial,
        Status::Rebuilt,
        Status::Absent,
    ];
    choice("status", text, &all.map(|status| (status.name(), status)))
}

fn keys(text: &str) -> Result<usize, Problem> {
    if text.is_empty() {
        return Ok(1);
    }
    number_in(text, 1.0..=8.0).map(|count| count as usize)
}

/// Patterns such as `n n.nn`. Letters, because a spreadsheet would turn `0.00` into `0`.
fn digits(text: &str) -> Result<&'static [Digits], Problem> {
    let pattern = |word: &str| {
        let (whole, decimals) = word.split_once('.').unwrap_or((word, ""));
        let count = |part: &str| {
            (part.len() <= 9 && part.bytes().all(|byte| byte.eq_ignore_ascii_case(&b'n')))
                .then_some(part.len() as u8)
        };
        count(whole)
            .zip(count(decimals))
            .map(|(a, b)| Digits(a.max(1), b))
            .ok_or_else(|| {
                let help = "expected one pattern a column, such as `n n.nn` or `nnn`";
                Problem::new(format!("`{word}` is not a digit pattern"), help)
            })
    };
    text.split_whitespace()
        .map(pattern)
        .collect::<Result<Vec<_>, _>>()
        .map(keep_all)
}
