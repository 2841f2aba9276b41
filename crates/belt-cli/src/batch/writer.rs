//! Writes a batch's rows as CSV, JSON lines or a workbook.

use std::path::Path;

use belt_page::failure::Failure;
use belt_page::input::fields::{JSON, OUTPUT};
use belt_select::{Design, Train};
use serde::Serialize;

use super::design::Found;
use super::results::{self, Cell};
use super::workbook::Workbook;
use crate::exit::Result;
use crate::output::{self, Out};
use crate::read::sheet::{Headings, Row};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Csv,
    Json,
    Xlsx,
}

/// A row that is ready to write. It is made on any core, and written in order.
pub(super) enum Record {
    Bytes(Vec<u8>),
    Cells(Vec<Cell>),
}

#[derive(Serialize)]
struct JsonRow<'a> {
    row: u64,
    cells: Vec<&'a str>,
    design: Option<&'a Design>,
    #[serde(skip_serializing_if = "Option::is_none")]
    train: Option<Option<&'a Train>>,
    error: Option<&'a str>,
}

impl Format {
    pub(super) fn new(path: Option<&Path>, wants_json: bool) -> Result<Self, Failure> {
        let extension = path
            .and_then(Path::extension)
            .map(|extension| extension.to_string_lossy().to_lowercase());
        match (extension.as_deref(), wants_json) {
            (Some("xlsx"), true) => Err(Failure::at(
                JSON.name,
                "the output is named as a workbook; leave out json, or rename it",
            )),
            (Some("xlsx"), false) => Ok(Self::Xlsx),
            (_, true) => Ok(Self::Json),
            (Some(kind @ ("ods" | "xls")), false) => {
                output::note(format!(
                    "--{}: the file will hold CSV, not .{kind}; name it .xlsx for a workbook",
                    OUTPUT.name
                ));
                Ok(Self::Csv)
            }
            (_, false) => Ok(Self::Csv),
        }
    }

    pub(super) fn headings(self, headings: &Headings, has_trains: bool) -> Record {
        let names = results::headings(
            &headings.names.iter().flatten().collect::<Vec<_>>(),
            has_trains,
        );
        match self {
            Self::Json => Record::Bytes(Vec::new()),
            _ => self.record(names.into_iter().map(Cell::Text)),
        }
    }

    pub(super) fn row(
        self,
        headings: &Headings,
        row: &Row,
        found: results::Outcome<'_>,
        has_trains: bool,
    ) -> Record {
        if self == Self::Json {
            let cells = row.cells.iter().enumerate();
            let cells = cells
                .map(|(index, cell)| headings.text(index, cell))
                .collect();
            let line = serde_json::to_vec(&JsonRow {
                row: row.line,
                cells,
                design: found.ok().and_then(Found::drive),
                train: has_trains.then(|| found.ok().and_then(Found::train)),
                error: found.err().flatten(),
            });
            let mut line = line.expect("a design has only keys that are text");
            line.push(b'\n');
            return Record::Bytes(line);
        }
        let own = |index: usize| match row.own_cell(index) {
            Some(cell)
                if self == Self::Xlsx
                    && let Some(number) = headings.number(index, cell) =>
            {
                Cell::Number(number)
            }
            Some(cell) if self == Self::Csv => Cell::Text(headings.for_csv(index, cell)),
            Some(cell) => Cell::Text(headings.text(index, cell).into()),
            None => Cell::Empty,
        };
        let kept = (0..headings.names.len()).filter(|&index| headings.names[index].is_some());
        self.record(kept.map(own).chain(results::cells(found, has_trains)))
    }

    fn record(self, cells: impl Iterator<Item = Cell>) -> Record {
        if self == Self::Xlsx {
            return Record::Cells(cells.collect());
        }
        let field = |cell| match cell {
            Cell::Empty => String::new(),
            Cell::Text(text) => as_text(text),
            Cell::Number(number) => number.to_string(),
            Cell::Truth(truth) => truth.to_string(),
        };
        let mut writer = csv::WriterBuilder::new()
            .buffer_capacity(1024)
            .from_writer(Vec::new());
        writer
            .write_record(cells.map(field))
            .expect("writing to memory cannot fail");
        Record::Bytes(writer.into_inner().expect("writing to memory cannot fail"))
    }
}

/// A leading apostrophe keeps a spreadsheet from running a cell as a formula. One that splits rows
/// at semicolons or tabs starts a new cell after each, and then takes a line break for a new row.
fn as_text(cell: String) -> String {
    const BREAKS: [char; 4] = [';', '\t', '\n', '\r'];
    let is_formula = |piece: &str| {
        piece
            .trim_start_matches('"')
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    };
    let is_number = || {
        cell.replacen(',', ".", 1)
            .parse::<f64>()
            .is_ok_and(f64::is_finite)
    };
    if !cell.split(BREAKS).any(is_formula) || is_number() {
        return cell;
    }
    let pieces = cell.split_inclusive(BREAKS);
    pieces
        .flat_map(|piece| [if is_formula(piece) { "'" } else { "" }, piece])
        .collect()
}

pub(super) struct Writer<'a> {
    out: Out<'a>,
    /// Started by the first row of cells.
    workbook: Option<Workbook>,
}

impl<'a> Writer<'a> {
    pub(super) fn new(out: Out<'a>) -> Self {
        Self {
            out,
            workbook: None,
        }
    }

    pub(super) fn write(&mut self, record: Record) -> Result<()> {
        match (record, &mut self.workbook) {
            (Record::Bytes(bytes), _) => Ok(self.out.write_all(&bytes)?),
            (Record::Cells(cells), Some(workbook)) => workbook.add_row(cells),
            (Record::Cells(cells), none) => none.insert(Workbook::new()?).add_row(cells),
        }
    }

    pub(super) fn finish(self) -> Result<()> {
        self.workbook
            .map_or(Ok(()), |workbook| workbook.save(self.out))
    }
}
