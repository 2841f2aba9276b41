//! Reads .xlsx and .ods, within limits: a small file can unpack, or repeat its cells, without end.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek};

use belt_text::shorten;
use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::ods_extent;
use super::row::{Cell, Row};

const MAX_UNPACKED_MEGABYTES: u64 = 100;
const MAX_HELD_BYTES: usize = 200 << 20;
const ODS_CONTENT: &str = "content.xml";
const MAX_COLUMNS: usize = 1000;
const TOO_LARGE: &str = "the workbook holds too many cells; remove those that are not needed, or save the worksheet as CSV";

pub(super) enum Workbook {
    Xlsx(Box<Xlsx<BufReader<File>>>),
    Ods(Box<Ods<BufReader<File>>>),
}

fn damaged(error: impl ToString) -> String {
    format!(
        "it cannot be read as an .xlsx or .ods workbook ({}); save it again, or as CSV",
        shorten(&error.to_string())
    )
}

impl Workbook {
    pub(super) fn open(file: File) -> Result<Self, String> {
        let mut archive = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
        check_unpacked_size(&mut archive)?;
        let is_ods = archive.index_for_name(ODS_CONTENT).is_some();
        if is_ods {
            let content = BufReader::new(archive.by_name(ODS_CONTENT).map_err(damaged)?);
            if !ods_extent::is_modest(content).map_err(damaged)? {
                return Err(TOO_LARGE.into());
            }
        }

        let mut source = archive.into_inner();
        source.rewind().map_err(damaged)?;
        Ok(if is_ods {
            Self::Ods(Box::new(Ods::new(source).map_err(damaged)?))
        } else {
            Self::Xlsx(Box::new(Xlsx::new(source).map_err(damaged)?))
        })
    }

    fn worksheets(&self) -> impl Iterator<Item = &calamine::Sheet> {
        let sheets = match self {
            Self::Xlsx(book) => book.sheets_metadata(),
            Self::Ods(book) => book.sheets_metadata(),
        };
        sheets
            .iter()
            .filter(|sheet| sheet.typ == SheetType::WorkSheet)
    }

    pub(super) fn visible_sheets(&self) -> Vec<String> {
        let visible = self
            .worksheets()
            .filter(|sheet| sheet.visible == SheetVisible::Visible);
        visible.map(|sheet| sheet.name.clone()).collect()
    }

    /// A sheet's exact name, from one in any letter case.
    pub(super) fn find(&self, name: &str) -> Result<String, String> {
        let names: Vec<&String> = self.worksheets().map(|sheet| &sheet.name).collect();
        match names
            .iter()
            .find(|known| known.trim().to_lowercase() == name.to_lowercase())
        {
            Some(found) => Ok(found.to_string()),
            None => Err(format!(
                "it has no worksheet `{}`; choose {}",
                shorten(name),
                super::quoted(&names, "or")
            )),
        }
    }

    /// The rows that are not blank.
    pub(super) fn sheet(&mut self, name: &str) -> Result<Vec<Row>, String> {
        let mut grid = Grid::default();
        match self {
            // Cell by cell, as a range would take room for every empty cell up to the last.
            Self::Xlsx(book) => {
                let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    let (row, column) = cell.get_position();
                    grid.put(
                        row as usize,
                        column as usize,
                        &cell.get_value().clone().into(),
                    )?;
                }
            }
            Self::Ods(book) => {
                let range = book.worksheet_range(name).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, data) in range.used_cells() {
                    grid.put(top as usize + row, left as usize + column, data)?;
                }
            }
        }
        Ok(grid.into_rows())
    }
}

/// Unpacks every part, as the sizes that an archive declares may be false.
fn check_unpacked_size(archive: &mut ZipArchive<BufReader<File>>) -> Result<(), String> {
    let mut left = MAX_UNPACKED_MEGABYTES << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = match part.size() {
            declared if declared > left => declared,
            _ => io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(damaged)?,
        };
        left = left.checked_sub(size).ok_or_else(|| {
            format!("the workbook unpacks to more than the limit of {MAX_UNPACKED_MEGABYTES} MB; save the worksheet as CSV")
        })?;
    }
    Ok(())
}

#[derive(Default)]
struct Grid {
    rows: BTreeMap<usize, Vec<Cell>>,
    bytes: usize,
}

impl Grid {
    fn put(&mut self, row: usize, column: usize, data: &Data) -> Result<(), String> {
        let cell = cell(data);
        if cell.text.is_empty() {
            return Ok(());
        }
        if column >= MAX_COLUMNS {
            return Err(format!(
                "row {} has a cell beyond the limit of {MAX_COLUMNS} columns; remove it",
                row + 1
            ));
        }
        let cells = self.rows.entry(row).or_default();
        let added = (column + 1).saturating_sub(cells.len());
        self.bytes += cell.text.len() + added * size_of::<Cell>();
        if self.bytes > MAX_HELD_BYTES {
            return Err(TOO_LARGE.into());
        }
        cells.resize(cells.len() + added, Cell::default());
        cells[column] = cell;
        Ok(())
    }

    /// Without the empty columns to the left of the table.
    fn into_rows(self) -> Vec<Row> {
        let indent =
            |cells: &Vec<Cell>| cells.iter().take_while(|cell| cell.text.is_empty()).count();
        let margin = self.rows.values().map(indent).min().unwrap_or(0);
        let row = |(index, mut cells): (usize, Vec<Cell>)| Row {
            line: index as u64 + 1,
            cells: cells.split_off(margin),
        };
        self.rows.into_iter().map(row).collect()
    }
}

/// A date stays text, so that a `1/2` or `5:2` that a spreadsheet took for one is never a number.
fn cell(data: &Data) -> Cell {
    match data {
        Data::Int(_) | Data::Float(_) => Cell {
            text: data.to_string(),
            is_number: true,
        },
        Data::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            let time = format!("T{hour:02}:{minute:02}:{second:02}");
            let has_time = (hour, minute, second) != (0, 0, 0) || date.is_duration();
            Cell::text(format!(
                "{year}-{month:02}-{day:02}{}",
                if has_time { &time } else { "" }
            ))
        }
        Data::DateTime(_) => Cell::text("#DATE!".into()),
        _ => Cell::text(data.to_string().trim().into()),
    }
}
