//! A catalog's CSV file in memory, whichever way a spreadsheet saved it.
//!
//! `encoding` turns the bytes into text, and `records` splits that into rows. `rows` tries each
//! delimiter on the start of the file, and finds the headings. `numbers` settles the decimal mark
//! from the file's own numbers. A [`Sheet`] holds the result, and ties each problem to its cell.

mod cell;
mod encoding;
mod numbers;
mod records;
mod rows;

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};

pub(crate) use cell::{choice, filled, id, number_in, same_name};
pub use encoding::decode;
pub use numbers::NumberStyle;
pub(crate) use numbers::number;
pub use rows::{ReadError, Row, Rows};

use crate::Fault;
use crate::fault::Problem;

const MAX_BYTES: u64 = 4 << 20;
const MAX_ROWS: usize = 10_000;
const MAX_COLUMNS: usize = 200;

/// Headings and rows of equal length, with numbers in their shortest plain form.
#[derive(Clone, Debug)]
pub(crate) struct Sheet {
    pub(crate) path: PathBuf,
    pub(crate) headings: Row,
    pub(crate) rows: Vec<Row>,
    /// Rows that start with `#`.
    pub(crate) comments: Vec<Row>,
    /// Every row as the file has it, for excerpts.
    written: Vec<Row>,
}

/// The columns of a file that describes a catalog rather than copies a table.
#[derive(Clone, Copy)]
pub(crate) struct Columns<'a> {
    pub(crate) required: &'a [&'a str],
    pub(crate) optional: &'a [&'a str],
}

impl Sheet {
    /// Reads a printed table, or with `columns` a file whose headings are known.
    pub(crate) fn read(
        path: &Path,
        columns: Option<Columns<'_>>,
        faults: &mut Vec<Fault>,
    ) -> Option<Self> {
        let path = &on_disk(path).unwrap_or_else(|| path.to_owned());
        let opened = path.metadata().and_then(|about| {
            if !about.is_file() || about.len() > MAX_BYTES {
                return Err(io::Error::other("it is not a plain file of 4 MB or less"));
            }
            File::open(path)
        });
        match opened {
            Ok(file) => Self::parse(path, file, columns, faults),
            Err(error) => {
                let message = match error.kind() {
                    io::ErrorKind::NotFound => "the file does not exist".into(),
                    _ => format!("the file cannot be read: {error}"),
                };
                faults.push(Fault::in_file(
                    path,
                    message,
                    "check its name and its folder",
                ));
                None
            }
        }
    }

    /// Like `read`, but a file that does not exist is no fault.
    pub(crate) fn read_if_present(
        path: &Path,
        columns: Columns<'_>,
        faults: &mut Vec<Fault>,
    ) -> Option<Self> {
        Self::read(&on_disk(path)?, Some(columns), faults)
    }

    pub(crate) fn parse(
        path: &Path,
        source: impl Read + Seek,
        columns: Option<Columns<'_>>,
        faults: &mut Vec<Fault>,
    ) -> Option<Self> {
        let before = faults.len();
        let sheet = Self::gather(path, source, columns, faults);
        sheet
            .map_err(|fault| faults.push(*fault))
            .ok()
            .filter(|sheet| {
                // Rows at fault are left out, so that the rest can still be checked.
                !faults[before..]
                    .iter()
                    .any(|fault| fault.line == sheet.headings.line)
            })
    }

    fn gather(
        path: &Path,
        mut source: impl Read + Seek,
        columns: Option<Columns<'_>>,
        faults: &mut Vec<Fault>,
    ) -> Result<Self, Box<Fault>> {
        let whole = |message: &dyn ToString, help: &str| {
            Box::new(Fault::in_file(path, message.to_string(), help))
        };
        let unreadable = |error: ReadError| whole(&error, "expected a CSV file");
        let Some(mut reader) = open(&mut source, columns).map_err(unreadable)? else {
            let names = columns.map_or("one over each column".into(), |c| c.required.join(", "));
            return Err(whole(
                &"the file has no row of headings",
                &format!("expected {names}"),
            ));
        };

        let rows: Result<Vec<Row>, _> = reader.by_ref().take(MAX_ROWS + 1).collect();
        let rows = rows.map_err(unreadable)?;
        if rows.len() > MAX_ROWS || reader.headings().cells.len() > MAX_COLUMNS {
            let help = format!("expected at most {MAX_ROWS} rows and {MAX_COLUMNS} columns");
            return Err(whole(&"the table is too large", &help));
        }

        let mut sheet = Self {
            path: path.to_owned(),
            headings: reader.headings().clone(),
            rows: Vec::new(),
            comments: reader.take_rows_above(),
            written: [std::slice::from_ref(reader.headings()), &rows].concat(),
        };
        sheet.comments.retain(|row| is_comment(&row.cells));
        sheet.headings = sheet.with_plain_numbers(sheet.headings.clone(), &reader, faults);
        sheet.check_headings(columns, faults);
        for row in rows {
            sheet.add(row, columns.is_some(), &reader, faults);
        }
        Ok(sheet)
    }

    /// A describing file's row may end early. A table's may not, as a lost cell shifts the rest.
    fn add<R: Read + Seek>(
        &mut self,
        mut row: Row,
        may_be_short: bool,
        reader: &Rows<R>,
        faults: &mut Vec<Fault>,
    ) {
        if is_comment(&row.cells) {
            if let Some(error) = row.cells.first().filter(|cell| is_spreadsheet_error(cell)) {
                let message = format!(
                    "the row starts with the spreadsheet's error `{error}`, so it is left out"
                );
                faults.push(self.fault(
                    &row,
                    0,
                    Problem::warning(message, "put the right value back in that cell"),
                ));
            }
            return self.comments.push(row);
        }
        let width = self.headings.cells.len();
        if may_be_short && row.cells.len() < width {
            row.cells.resize(width, String::new());
        }

        let count = row.cells.len();
        if count != width {
            let problem = Problem::new(
                format!("the row has {count} cells under {width} headings"),
                format!("expected {width} cells; keep the delimiter of an empty one"),
            );
            return faults.push(self.fault(&row, count.min(width), problem));
        }
        let row = self.with_plain_numbers(row, reader, faults);
        self.rows.push(row);
    }

    fn with_plain_numbers(
        &self,
        mut row: Row,
        reader: &Rows<impl Read + Seek>,
        faults: &mut Vec<Fault>,
    ) -> Row {
        for column in 0..row.cells.len() {
            let cell = &belt_text::narrow(&row.cells[column]);
            if !cell
                .chars()
                .all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'’+-−eE".contains(c))
            {
                continue;
            }
            match reader.plain_numbers(cell).map(|plain| number(&plain)) {
                Ok(Some(value)) => row.cells[column] = (value + 0.0).to_string(),
                Ok(None) => {}
                Err(error) => {
                    faults.push(self.fault(
                        &row,
                        column,
                        Problem::new(error, "this number can be read in two ways"),
                    ));
                }
            }
        }
        row
    }

    fn check_headings(&mut self, columns: Option<Columns<'_>>, faults: &mut Vec<Fault>) {
        for index in 0..self.headings.cells.len() {
            let heading = self.headings.cells[index].clone();
            let known = columns.map(|c| (c, c.all().find(|name| same_name(name, &heading))));
            let problem = match known {
                _ if heading.is_empty() => Problem::new("the column has no heading", "add one"),
                _ if self.column(&heading) != Some(index) => {
                    Problem::new(format!("the heading `{heading}` is repeated"), "rename one")
                }
                Some((_, None)) if heading.starts_with('#') => continue,
                Some((columns, None)) => {
                    let mut problem = Problem::unknown("column", &heading, columns.all());
                    problem.help += "; start the heading of a column of your own with #";
                    problem
                }
                Some((_, Some(name))) => {
                    self.headings.cells[index] = name.to_owned();
                    continue;
                }
                None => continue,
            };
            faults.push(self.fault(&self.headings, index, problem));
        }
        for name in columns.iter().flat_map(|columns| columns.required) {
            if self.column(name).is_none() {
                let problem = Problem::new(format!("the column `{name}` is missing"), "add it");
                faults.push(self.fault(&self.headings, self.headings.cells.len(), problem));
            }
        }
    }

    pub(crate) fn column(&self, heading: &str) -> Option<usize> {
        self.headings
            .cells
            .iter()
            .position(|known| same_name(known, heading))
    }

    /// A cell by heading; empty if there is no such column.
    pub(crate) fn get<'a>(&self, row: &'a Row, heading: &str) -> &'a str {
        self.column(heading).map_or("", |column| &row.cells[column])
    }

    /// Reads a cell with `parse`, and records any problem against that cell.
    pub(crate) fn field<'a, T>(
        &self,
        row: &'a Row,
        heading: &str,
        faults: &mut Vec<Fault>,
        parse: impl FnOnce(&'a str) -> Result<T, Problem>,
    ) -> Option<T> {
        parse(self.get(row, heading))
            .map_err(|problem| faults.push(self.fault_under(row, heading, problem)))
            .ok()
    }

    pub(crate) fn fault(&self, row: &Row, column: usize, problem: Problem) -> Fault {
        let written = self.written.iter().find(|written| written.line == row.line);
        Fault {
            path: self.path.clone(),
            line: row.line,
            column: column + 1,
            message: problem.message,
            help: problem.help,
            cells: written.unwrap_or(row).cells.clone(),
            is_warning: problem.is_warning,
        }
    }

    pub(crate) fn fault_under(&self, row: &Row, heading: &str, problem: Problem) -> Fault {
        self.fault(row, self.column(heading).unwrap_or(0), problem)
    }
}

impl<'a> Columns<'a> {
    fn all(self) -> impl Iterator<Item = &'a str> {
        self.required.iter().chain(self.optional).copied()
    }

    fn is_required(self, heading: &str) -> bool {
        self.required.iter().any(|name| same_name(name, heading))
    }
}

/// The file of this name in any letter case, so that a catalog means the same on every file system.
pub(crate) fn on_disk(path: &Path) -> Option<PathBuf> {
    if path.exists() {
        return Some(path.to_owned());
    }
    let name = path.file_name()?;
    let entries = path.with_file_name(".").read_dir().ok()?.flatten();
    let names = entries.map(|entry| entry.file_name());
    let found = names.filter(|own| own.eq_ignore_ascii_case(name)).min()?;
    Some(path.with_file_name(found))
}

/// Such as `#REF!`, `#N/A` or `#NAME?`, which would otherwise pass for a comment.
fn is_spreadsheet_error(cell: &str) -> bool {
    let name = cell.trim_start_matches('#');
    let is_capitals = name.chars().all(|c| c.is_uppercase() || "0/!?".contains(c));
    is_capitals && (name.ends_with(['!', '?']) || ["N/A", "NV"].contains(&name))
}

fn is_comment(cells: &[String]) -> bool {
    cells.first().is_some_and(|cell| cell.starts_with('#'))
}

/// A file with no row of two headings is taken to have one column.
fn open<'a, R: Read + Seek>(
    source: &'a mut R,
    columns: Option<Columns<'_>>,
) -> Result<Option<Rows<&'a mut R>>, ReadError> {
    let is_wide = |cells: &[String], next: &[String]| is_headings(cells, next, columns);
    let has_columns =
        Rows::open(&mut *source, is_wide)?.is_some_and(|rows| !rows.splits_decimals());
    source.rewind()?;
    if has_columns {
        return Rows::open(source, is_wide);
    }
    // The heading is the text above the first figure, whatever title comes before it.
    let is_figure = |cells: &[String]| {
        cells
            .first()
            .is_some_and(|cell| cell.starts_with(|c: char| c.is_ascii_digit()))
    };
    Rows::open_one_column(source, |cells, next| match columns {
        Some(columns) => cells.iter().any(|cell| columns.is_required(cell)),
        None => !is_comment(cells) && !is_figure(cells) && is_figure(next),
    })
}

/// A describing file's headings have a known name. A table's are as wide as the row below.
fn is_headings(cells: &[String], next: &[String], columns: Option<Columns<'_>>) -> bool {
    let filled = |cells: &[String]| cells.iter().filter(|cell| !cell.is_empty()).count();
    if is_comment(cells) || filled(cells) < 2 {
        return false;
    }
    match columns {
        Some(columns) => cells.iter().any(|cell| columns.is_required(cell)),
        None => filled(cells) >= filled(next) || cells.len() == next.len(),
    }
}
