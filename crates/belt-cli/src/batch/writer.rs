//! Writes a batch's rows as CSV, JSON lines or a workbook.

use std::borrow::Cow;
use std::path::Path;

use belt_select::{Design, Train};
use rust_xlsxwriter::{Workbook, XlsxError};
use serde::Serialize;

use super::design::Found;
use super::results::{self, Cell};
use crate::failure::{Failure, Result};
use crate::input::fields::{JSON, OUTPUT};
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
    pub(super) fn new(path: Option<&Path>, wants_json: bool) -> Result<Self> {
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
        found: Result<&Found, &str>,
        has_trains: bool,
    ) -> Record {
        if self == Self::Json {
            let cells = row.cells.iter().map(|cell| cell.text.as_str()).collect();
            let line = serde_json::to_vec(&JsonRow {
                row: row.line,
                cells,
                design: found.ok().and_then(Found::drive),
                train: has_trains.then(|| found.ok().and_then(Found::train)),
                error: found.err(),
            });
            let mut line = line.expect("a design has only keys that are text");
            line.push(b'\n');
            return Record::Bytes(line);
        }
        let own = |index: usize| match row.cells.get(index) {
            Some(cell)
                if self == Self::Xlsx
                    && let Some(number) = headings.number(index, cell) =>
            {
                Cell::Number(number)
            }
            Some(cell) if self == Self::Csv => Cell::Text(headings.for_csv(index, cell)),
            Some(cell) => Cell::Text(cell.text.clone()),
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
            Cell::Text(text) => as_text(&text).into_owned(),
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

/// A leading apostrophe keeps a spreadsheet from running a cell as a formula.
fn as_text(cell: &str) -> Cow<'_, str> {
    let is_number = || {
        cell.replacen(',', ".", 1)
            .parse::<f64>()
            .is_ok_and(f64::is_finite)
    };
    if cell.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) && !is_number() {
        format!("'{cell}").into()
    } else {
        cell.into()
    }
}

pub(super) struct Writer<'a> {
    out: Out<'a>,
    /// Started by the first row of cells. It keeps its rows on disk.
    workbook: Option<Workbook>,
    rows: u32,
}

impl<'a> Writer<'a> {
    pub(super) fn new(out: Out<'a>) -> Self {
        Self {
            out,
            workbook: None,
            rows: 0,
        }
    }

    pub(super) fn write(&mut self, record: Record) -> Result<()> {
        match record {
            Record::Bytes(bytes) => self.out.write_all(&bytes)?,
            Record::Cells(cells) => {
                if self.workbook.is_none() {
                    self.workbook = Some(new_workbook().map_err(cannot)?);
                }
                self.write_cells(cells).map_err(cannot)?;
            }
        }
        self.rows = self.rows.saturating_add(1);
        Ok(())
    }

    fn write_cells(&mut self, cells: Vec<Cell>) -> Result<(), XlsxError> {
        let Some(workbook) = &mut self.workbook else {
            return Ok(());
        };
        let (sheet, row) = (workbook.worksheet_from_index(0)?, self.rows);
        for (column, cell) in (0..=u16::MAX).zip(cells) {
            match cell {
                Cell::Empty => continue,
                Cell::Text(text) => sheet.write_string(row, column, text)?,
                Cell::Number(number) => sheet.write_number(row, column, number)?,
                Cell::Truth(truth) => sheet.write_boolean(row, column, truth)?,
            };
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Result<()> {
        self.workbook.map_or(Ok(()), |mut workbook| {
            workbook.save_to_writer(self.out).map_err(cannot)
        })
    }
}

fn new_workbook() -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet_with_constant_memory()?;
    sheet.set_name("Drives")?.set_freeze_panes(1, 0)?;
    Ok(workbook)
}

fn cannot(error: XlsxError) -> Failure {
    Failure::at(
        OUTPUT.name,
        format!("the workbook cannot be written, so write CSV instead: {error}"),
    )
}
