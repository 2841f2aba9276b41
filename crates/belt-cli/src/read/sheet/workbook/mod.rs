//! Reads .xlsx, .xls and .ods as their user sees them, within limits: a small file can unpack, or
//! repeat its cells, without end.

mod format;
mod grid;
mod ods;
mod xlsx;
mod xml;

use std::fs::File;
use std::io::{self, BufReader, Read, Seek};

use belt_text::shorten;
use calamine::{Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx, XlsxError};
pub(super) use grid::Worksheet;
use grid::{Area, Grid};
use zip::ZipArchive;

use super::row::Cell;

const MAX_UNPACKED_MEGABYTES: u64 = 100;
const MAX_XLS_CELLS: usize = 3_000_000;
const ZIP: [u8; 4] = *b"PK\x03\x04";
/// An .xls file starts so, and so does an .xlsx file that has a password.
const COMPOUND_FILE: [u8; 4] = [0xD0, 0xCF, 0x11, 0xE0];
const TOO_LARGE: &str = "the workbook holds too many cells; remove those that are not needed, or save the worksheet as CSV";
const NEEDS_PASSWORD: &str = "the workbook needs a password; save a copy without one";
const XLS_LIMITS: &str = "in an .xls file we cannot see struck text, hidden columns, or a unit or per cent sign in a cell's format; if it has any, save it as .xlsx";

type Archive = ZipArchive<BufReader<File>>;

pub(super) struct Workbook {
    worksheets: Vec<Tab>,
    source: Source,
}

struct Tab {
    name: String,
    is_visible: bool,
}

enum Source {
    Xlsx(Box<Xlsx<BufReader<File>>>, Archive),
    Xls(Box<Xls<BufReader<File>>>),
    /// In the order of the worksheets.
    Ods(Vec<Grid>),
}

fn damaged(error: impl ToString) -> String {
    format!(
        "it cannot be read as an .xlsx, .xls or .ods workbook ({}); save it again, or as CSV",
        shorten(&error.to_string())
    )
}

pub(super) fn is_workbook(signature: [u8; 4]) -> bool {
    [ZIP, COMPOUND_FILE].contains(&signature)
}

impl Workbook {
    pub(super) fn open(file: File, signature: [u8; 4]) -> Result<Self, String> {
        let again = || {
            let mut file = file.try_clone().map_err(damaged)?;
            file.rewind().map_err(damaged)?;
            Ok::<_, String>(BufReader::new(file))
        };
        if signature == COMPOUND_FILE {
            if file.metadata().map_err(damaged)?.len() > MAX_UNPACKED_MEGABYTES << 20 {
                return Err(TOO_LARGE.into());
            }
            return match Xlsx::new(again()?) {
                Err(XlsxError::Password) => Err(NEEDS_PASSWORD.into()),
                _ => Self::open_xls(again()?),
            };
        }
        let mut archive = ZipArchive::new(again()?).map_err(damaged)?;
        check_unpacked_size(&mut archive)?;
        if archive.index_for_name(ods::CONTENT).is_some() {
            let (worksheets, grids) = ods::read(&mut archive)?.into_iter().unzip();
            let source = Source::Ods(grids);
            return Ok(Self { worksheets, source });
        }
        let book = Xlsx::new(again()?).map_err(damaged)?;
        Ok(Self {
            worksheets: tabs(book.sheets_metadata()),
            source: Source::Xlsx(Box::new(book), archive),
        })
    }

    fn open_xls(source: BufReader<File>) -> Result<Self, String> {
        let mut options = XlsOptions::default();
        options.max_cells = MAX_XLS_CELLS;
        let book = Xls::new_with_options(source, options).map_err(|error| match error {
            XlsError::Password => NEEDS_PASSWORD.into(),
            XlsError::CellLimitExceeded { .. } => TOO_LARGE.into(),
            error => damaged(error),
        })?;
        Ok(Self {
            worksheets: tabs(book.sheets_metadata()),
            source: Source::Xls(Box::new(book)),
        })
    }

    /// What the user may see in it, and we cannot.
    pub(super) fn limits(&self) -> Option<&'static str> {
        matches!(self.source, Source::Xls(_)).then_some(XLS_LIMITS)
    }

    pub(super) fn visible_sheets(&self) -> Vec<String> {
        let visible = self.worksheets.iter().filter(|tab| tab.is_visible);
        visible.map(|tab| tab.name.clone()).collect()
    }

    /// A worksheet's exact name, from one in any letter case.
    pub(super) fn find(&self, name: &str) -> Result<String, String> {
        let names: Vec<&String> = self.worksheets.iter().map(|tab| &tab.name).collect();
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

    pub(super) fn sheet(&mut self, name: &str) -> Result<Worksheet, String> {
        let grid = match &mut self.source {
            Source::Xlsx(book, archive) => xlsx::read(book, archive, name)?,
            Source::Xls(book) => xls_grid(book, name)?,
            Source::Ods(grids) => {
                let mut all = self.worksheets.iter().zip(grids);
                let found = all.find(|(tab, _)| tab.name == name);
                found
                    .map(|(_, grid)| std::mem::take(grid))
                    .unwrap_or_default()
            }
        };
        grid.into_worksheet()
    }
}

fn tabs(sheets: &[calamine::Sheet]) -> Vec<Tab> {
    let worksheets = sheets
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let tab = |sheet: &calamine::Sheet| Tab {
        name: sheet.name.clone(),
        is_visible: sheet.visible == SheetVisible::Visible,
    };
    worksheets.map(tab).collect()
}

fn xls_grid(book: &mut Xls<BufReader<File>>, name: &str) -> Result<Grid, String> {
    let (mut grid, range) = (
        Grid::default(),
        book.worksheet_range(name).map_err(damaged)?,
    );
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, data) in range.used_cells() {
        grid.put(top + row as u32, left + column as u32, &Cell::from(data))?;
    }
    for merged in book.merge_cells_by_sheet_name(name).map_err(damaged)? {
        grid.merged.push(Area {
            rows: merged.start.0..=merged.end.0,
            columns: merged.start.1..=merged.end.1,
        });
    }
    Ok(grid)
}

/// Unpacks every part, as the sizes that an archive declares may be false.
fn check_unpacked_size(archive: &mut Archive) -> Result<(), String> {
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
