//! How a line or a profile names a table, and the part of it to read:
//!
//! `[borrow] TABLE[: KEYS -> VALUES] [where COLUMN = TEXT and ...] [for WIDTHS] [as PATTERN]`

use belt_tables::{Band, Kind, Table};

use super::{Scope, Unusable};
use crate::fault::Problem;
use crate::sheet::number;
use crate::{band, check};

pub(super) struct Reference<'a> {
    pub(super) table: &'static Table,
    pub(super) borrowed: bool,
    pub(super) keys: Option<&'a str>,
    pub(super) values: Option<&'a str>,
    /// The rows that pass `where`.
    pub(super) rows: Vec<usize>,
    pub(super) widths: Band,
    pub(super) pattern: Option<&'a str>,
}

impl<'a> Reference<'a> {
    pub(super) fn parse(text: &'a str, scope: &Scope<'_>) -> Result<Self, Unusable> {
        let borrowed = text
            .get(..7)
            .is_some_and(|word| word.eq_ignore_ascii_case("borrow "));
        let text = if borrowed { &text[7..] } else { text };
        let (text, pattern) = clause(text, " as ");
        // A row's name may itself hold the word `for`.
        let (text, widths) = match clause(text, " for ") {
            (rest, Some(widths)) if band::parse(widths).is_some() => (rest, band::parse(widths)),
            _ => (text, None),
        };
        let (text, conditions) = clause(text, " where ");
        let (name, columns) = text
            .split_once(':')
            .map_or((text, None), |(name, rest)| (name, Some(rest.trim())));
        let (keys, values) = match columns.map(|columns| clause(columns, "->")) {
            Some((keys, Some(values))) => (Some(keys), Some(values)),
            _ => (None, columns),
        };
        let table = scope.table(name.trim())?;
        let mut rows: Vec<usize> = (0..table.row_count()).collect();
        let mut rest = conditions;
        while let Some(conditions) = rest {
            let (earlier, last) = last_condition(conditions);
            keep_matching(table, last, &mut rows)?;
            rest = earlier;
        }
        let widths = widths.or(table.width_mm.map(Band::at)).unwrap_or(Band::ALL);
        Ok(Self {
            table,
            borrowed,
            keys,
            values,
            rows,
            widths,
            pattern,
        })
    }

    /// The one row that holds a formula's coefficients.
    pub(super) fn formula_row(&self) -> Result<usize, Problem> {
        match self.rows[..] {
            [row] => Ok(row),
            _ => Err(Problem::new(
                "the formula has several rows, or none",
                "add `where Profile = NAME`",
            )),
        }
    }
}

/// One coefficient of a formula, and its column.
pub(super) fn coefficient(
    table: &Table,
    row: usize,
    heading: &str,
) -> Result<(f64, usize), Problem> {
    let column = column(table, heading)?;
    match table.value(row, column).number() {
        Some(number) if number > 0.0 => Ok((number, column)),
        _ => Err(Problem::new(
            format!("the formula has no `{heading}`"),
            "expected a positive number",
        )),
    }
}

pub(super) fn column(table: &Table, heading: &str) -> Result<usize, Problem> {
    let what = format!("column in `{}` headed", table.id);
    // A reference may give a heading as it is written, and not as it is read.
    let retitled = || {
        check::meaning(heading)
            .filter(|_| table.kind == Kind::Pulleys)?
            .find(table)
    };
    table
        .column(heading)
        .or_else(retitled)
        .ok_or_else(|| Problem::unknown(&what, heading, table.headings.iter().copied()))
}

/// Splits at the last `word`, whatever its letter case.
fn clause<'a>(text: &'a str, word: &str) -> (&'a str, Option<&'a str>) {
    match text.to_ascii_lowercase().rfind(word) {
        Some(at) => (text[..at].trim(), Some(text[at + word.len()..].trim())),
        None => (text.trim(), None),
    }
}

fn last_condition(conditions: &str) -> (Option<&str>, &str) {
    let equals = conditions.rfind('=').unwrap_or(0);
    match conditions[..equals].to_ascii_lowercase().rfind(" and ") {
        Some(at) => (Some(&conditions[..at]), &conditions[at + " and ".len()..]),
        None => (None, conditions),
    }
}

fn keep_matching(table: &Table, condition: &str, rows: &mut Vec<usize>) -> Result<(), Problem> {
    let (heading, Some(wanted)) = clause(condition, "=") else {
        return Err(Problem::new(
            format!("`{condition}` is not a condition"),
            "expected `COLUMN = TEXT`",
        ));
    };
    let column = column(table, heading)?;
    let texts: Vec<String> = (0..table.row_count())
        .map(|row| table.text(row, column).to_string())
        .collect();
    rows.retain(|&row| {
        texts[row].eq_ignore_ascii_case(wanted)
            || number(wanted).is_some() && number(wanted) == number(&texts[row])
    });
    if rows.is_empty() {
        let what = format!("row in `{}` with {heading}", table.id);
        return Err(Problem::unknown(
            &what,
            wanted,
            texts.iter().map(String::as_str),
        ));
    }
    Ok(())
}
