//! Finds a table's headings and rows, in a CSV file or a workbook.

use std::fs::File;
use std::io::{Read, Seek};
use std::path::Path;

use belt_catalog::Rows;
use belt_page::failure::{Failure, Result};
use belt_text::{listed, shorten};

use super::row::{Cell, Row};
use super::workbook::{self, Workbook, Worksheet};
use crate::output;
use crate::read::file;

const MAX_ROWS_ABOVE_HEADINGS: usize = 100;
const MOST_HEADINGS_SHOWN: usize = 30;

/// Takes a row's cells and the next row's.
pub(super) type IsHeadings<'a> = &'a dyn Fn(&[String], &[String]) -> bool;

pub(super) struct Table {
    /// All the text above the headings, and the cells of its last row.
    pub(super) title: String,
    pub(super) above: Vec<String>,
    pub(super) headings: Vec<String>,
    pub(super) rows: Box<dyn Iterator<Item = Result<Row, String>>>,
    /// The last clue to the decimal mark of a number that is written as text.
    pub(super) delimiter: u8,
    pub(super) hidden_columns: Vec<usize>,
}

pub(super) enum Search {
    Found(Table),
    /// The headings that the likeliest row has, ready for a message.
    NotFound(String),
}

/// `sheet_name` is asked for only if the file is a workbook.
pub(super) fn find<'a>(
    path: &Path,
    mut file: File,
    sheet_name: impl FnOnce() -> Option<&'a str>,
    is_headings: IsHeadings<'_>,
) -> Result<Search> {
    let mut signature = [0; 4];
    let is_workbook = file.read_exact(&mut signature).is_ok() && workbook::is_workbook(signature);
    let search = match file.rewind() {
        Err(error) => Err(error.to_string()),
        Ok(()) if is_workbook => Workbook::open(file, signature)
            .and_then(|workbook| in_workbook(path, workbook, sheet_name(), is_headings)),
        Ok(()) => in_text(path, file, is_headings).map_err(|error| error.to_string()),
    };
    search.map_err(|message| Failure::in_file(path, message))
}

fn in_text(
    path: &Path,
    file: File,
    is_headings: IsHeadings<'_>,
) -> Result<Search, belt_catalog::ReadError> {
    let mut again = file.try_clone()?;
    let Some(mut rows) = Rows::open(file, is_headings)? else {
        again.rewind()?;
        let is_wide = |cells: &[String], next: &[String]| filled(cells) > 1 || filled(next) <= 1;
        let start = Rows::open(again, is_wide)?.into_iter().flat_map(|rows| {
            let first = rows.headings().cells.clone();
            std::iter::once(first).chain(rows.map_while(Result::ok).map(|row| row.cells))
        });
        return Ok(Search::NotFound(likeliest_headings(start)));
    };
    file::tell_of_guess(path, rows.guessed_encoding());
    rows.refuse_lone_quotes();

    let as_text = |row: belt_catalog::Row| {
        Row::new(row.line, row.cells.into_iter().map(Cell::text).collect())
    };
    Ok(Search::Found(Table {
        title: rows.title(),
        above: rows.cells_above().to_vec(),
        headings: rows.headings().cells.clone(),
        delimiter: rows.delimiter(),
        hidden_columns: Vec::new(),
        rows: Box::new(rows.map(move |row| row.map(as_text).map_err(|error| error.to_string()))),
    }))
}

fn in_workbook(
    path: &Path,
    mut workbook: Workbook,
    sheet_name: Option<&str>,
    is_headings: IsHeadings<'_>,
) -> Result<Search, String> {
    let names = match sheet_name {
        Some(name) => vec![workbook.find(name)?],
        None => workbook.visible_sheets(),
    };
    let mut seen = Vec::new();
    for name in &names {
        let mut sheet = workbook.sheet(name)?;
        let mut rows: Vec<Row> = sheet.by_ref().take(MAX_ROWS_ABOVE_HEADINGS + 1).collect();
        let texts = |index: usize| rows.get(index).map(Row::texts).unwrap_or_default();
        let start = 0..rows.len().min(MAX_ROWS_ABOVE_HEADINGS);
        let Some(index) = start
            .clone()
            .find(|&index| is_headings(&texts(index), &texts(index + 1)))
        else {
            seen.push(format!(
                "{} in the worksheet `{}`",
                likeliest_headings(start.map(texts)),
                shorten(name)
            ));
            continue;
        };
        tell_of_choice(path, name, &names);
        warn_of_unseen(path, &workbook, &sheet);

        let (above, mut headings) = (
            index.checked_sub(1).map(texts).unwrap_or_default(),
            texts(index),
        );
        let title = (0..index).flat_map(texts).collect::<Vec<_>>().join(" ");
        let body = rows.split_off(index + 1);
        // A workbook's cell cannot slip into the next column, so one without a heading is the user's own.
        headings.resize(sheet.width(), String::new());
        return Ok(Search::Found(Table {
            title,
            above,
            headings,
            hidden_columns: sheet.hidden_columns(),
            rows: Box::new(body.into_iter().chain(sheet).map(Ok)),
            delimiter: b'\t',
        }));
    }
    seen.truncate(5);
    Ok(Search::NotFound(seen.join("; ")))
}

fn tell_of_choice(path: &Path, name: &str, names: &[String]) {
    let others: Vec<&String> = names.iter().filter(|other| *other != name).collect();
    if !others.is_empty() {
        output::note(format!(
            "{}: the worksheet `{}` is read, and not {}",
            path.display(),
            shorten(name),
            quoted(&others, "or")
        ));
    }
}

fn warn_of_unseen(path: &Path, workbook: &Workbook, sheet: &Worksheet) {
    let hidden = sheet.first_hidden_row().map(|row| {
        format!("hidden rows are read too, from row {row}; delete them if they do not count")
    });
    for warning in hidden.as_deref().into_iter().chain(workbook.limits()) {
        output::warn_of_file(path, warning);
    }
}

fn filled(cells: &[String]) -> usize {
    cells.iter().filter(|cell| !cell.is_empty()).count()
}

/// The first of the rows with the most words.
fn likeliest_headings(rows: impl Iterator<Item = Vec<String>>) -> String {
    let words = |cells: &Vec<String>| {
        cells
            .iter()
            .filter(|cell| cell.starts_with(char::is_alphabetic))
            .count()
    };
    let rows = rows.take(MAX_ROWS_ABOVE_HEADINGS);
    let mut headings = rows
        .min_by_key(|cells| std::cmp::Reverse(words(cells)))
        .unwrap_or_default();
    headings.retain(|heading| !heading.is_empty());
    if headings.is_empty() {
        "none".into()
    } else {
        quoted(&headings, "and")
    }
}

/// A user's names, as a list in a message.
pub(super) fn quoted(names: &[impl AsRef<str>], conjunction: &str) -> String {
    let shown = names
        .iter()
        .take(MOST_HEADINGS_SHOWN)
        .map(|name| format!("`{}`", shorten(name.as_ref())));
    let more = names
        .len()
        .checked_sub(MOST_HEADINGS_SHOWN)
        .filter(|&more| more > 0);
    listed(
        &shown
            .chain(more.map(|more| format!("{more} more")))
            .collect::<Vec<_>>(),
        conjunction,
    )
}
