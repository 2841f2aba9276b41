//! A worksheet's cells, packed tightly. They become rows only as they are needed.

use std::ops::{Range, RangeInclusive};

use calamine::Data;

use super::TOO_LARGE;
use crate::read::sheet::row::{Cell, Flaw, Row};

const MAX_HELD_BYTES: usize = 200 << 20;
const MAX_COLUMNS: u32 = 1000;

#[derive(Default)]
pub(super) struct Grid {
    /// Each cell's text, and then what its format shows.
    texts: String,
    cells: Vec<Packed>,
    pub(super) merged: Vec<Area>,
    /// Both count from zero.
    pub(super) hidden_rows: Vec<Range<u32>>,
    pub(super) hidden_columns: Vec<Range<u32>>,
    /// With those of the worksheets that are held beside it.
    bytes: usize,
    too_wide_row: Option<u32>,
}

#[derive(Clone, Copy)]
struct Packed {
    row: u32,
    start: u32,
    text_bytes: u32,
    column: u16,
    shown_bytes: u8,
    is_number: bool,
    is_copy: bool,
    flaw: Option<Flaw>,
}

pub(super) struct Area {
    pub(super) rows: RangeInclusive<u32>,
    pub(super) columns: RangeInclusive<u32>,
}

/// The rows that are not blank, without the empty columns to the left of the table.
pub(crate) struct Worksheet {
    grid: Grid,
    margin: u16,
    next: usize,
}

impl Grid {
    /// An empty one that shares this one's limit.
    pub(super) fn another(&self) -> Result<Self, String> {
        let mut next = Self::default();
        next.spend(self.bytes + size_of::<Self>()).map(|()| next)
    }

    pub(super) fn could_hold(cells: u64) -> bool {
        cells <= (MAX_HELD_BYTES / size_of::<Packed>()) as u64
    }

    fn spend(&mut self, bytes: usize) -> Result<(), String> {
        self.bytes = self.bytes.saturating_add(bytes);
        (self.bytes <= MAX_HELD_BYTES)
            .then_some(())
            .ok_or_else(|| TOO_LARGE.into())
    }

    pub(super) fn put(&mut self, row: u32, column: u32, cell: &Cell) -> Result<(), String> {
        if cell.text.is_empty() {
            return Ok(());
        }
        let shown = cell.shown.as_deref().unwrap_or_default();
        self.spend(cell.text.len() + shown.len() + size_of::<Packed>())?;
        if column >= MAX_COLUMNS {
            self.too_wide_row.get_or_insert(row);
            return Ok(());
        }
        let shown_bytes = u8::try_from(shown.len()).ok();
        self.cells.push(Packed {
            row,
            start: self.texts.len() as u32,
            text_bytes: cell.text.len() as u32,
            column: column as u16,
            shown_bytes: shown_bytes.unwrap_or(0),
            is_number: cell.is_number,
            is_copy: false,
            flaw: cell.flaw.or(shown_bytes.is_none().then_some(Flaw::Format)),
        });
        self.texts.extend([&cell.text, shown]);
        Ok(())
    }

    pub(super) fn into_worksheet(mut self) -> Result<Worksheet, String> {
        if let Some(row) = self.too_wide_row {
            return Err(format!(
                "row {} has a cell beyond the limit of {MAX_COLUMNS} columns; remove it",
                u64::from(row) + 1
            ));
        }
        self.sort();
        self.fill_merged()?;
        self.sort();
        Ok(Worksheet {
            margin: self.cells.iter().map(|cell| cell.column).min().unwrap_or(0),
            grid: self,
            next: 0,
        })
    }

    /// A copy comes after any value that the merged cell covers, and so replaces it. So does a
    /// formula after the zero that stands in for its value.
    fn sort(&mut self) {
        self.cells.sort_unstable_by_key(|cell| {
            (cell.row, cell.column, cell.is_copy, cell.flaw.is_some())
        });
    }

    /// A merged cell counts in every row and column that it covers.
    fn fill_merged(&mut self) -> Result<(), String> {
        let count = self.cells.len();
        let last_row = self.cells.last().map_or(0, |cell| cell.row);
        let last_column = self.cells.iter().map(|cell| cell.column).max().unwrap_or(0);
        for Area { rows, columns } in std::mem::take(&mut self.merged) {
            let corner = (*rows.start(), *columns.start());
            let place = |cell: &Packed| (cell.row, u32::from(cell.column));
            let end = self.cells[..count].partition_point(|cell| place(cell) <= corner);
            let Some(&first) = self.cells[..end]
                .last()
                .filter(|cell| place(cell) == corner)
            else {
                continue;
            };
            let right = (*columns.end()).clamp(corner.1, last_column.into()) as u16;
            let places = (first.row..=last_row.min(*rows.end()))
                .flat_map(|row| (first.column..=right).map(move |column| (row, column)));
            for (row, column) in places.skip(1) {
                self.spend(first.text_bytes as usize + size_of::<Packed>())?;
                self.cells.push(Packed {
                    row,
                    column,
                    is_copy: true,
                    ..first
                });
            }
        }
        Ok(())
    }

    fn unpacked(&self, cell: &Packed) -> Cell {
        let (text, rest) = self.texts[cell.start as usize..].split_at(cell.text_bytes as usize);
        let shown = &rest[..cell.shown_bytes.into()];
        Cell {
            text: text.into(),
            is_number: cell.is_number,
            shown: (!shown.is_empty()).then(|| shown.into()),
            is_copy: cell.is_copy,
            flaw: cell.flaw,
        }
    }
}

impl Worksheet {
    pub(crate) fn width(&self) -> usize {
        let columns = self.grid.cells.iter().map(|cell| cell.column - self.margin);
        columns.max().map_or(0, |last| usize::from(last) + 1)
    }

    /// By their places in the rows.
    pub(crate) fn hidden_columns(&self) -> Vec<usize> {
        let is_hidden = |&index: &usize| {
            let column = index as u32 + u32::from(self.margin);
            self.grid
                .hidden_columns
                .iter()
                .any(|range| range.contains(&column))
        };
        (0..self.width()).filter(is_hidden).collect()
    }

    /// The number of the first hidden row that holds something.
    pub(crate) fn first_hidden_row(&self) -> Option<u64> {
        let cells = &self.grid.cells;
        self.grid.hidden_rows.iter().find_map(|range| {
            let next = cells.get(cells.partition_point(|cell| cell.row < range.start))?;
            range.contains(&next.row).then_some(u64::from(next.row) + 1)
        })
    }
}

impl Iterator for Worksheet {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        loop {
            let mut rows = self.grid.cells[self.next..].chunk_by(|a, b| a.row == b.row);
            let packed = rows.next()?;
            self.next += packed.len();
            // The lower part of merged cells is no row of its own.
            if packed.iter().all(|cell| cell.is_copy) {
                continue;
            }
            let width = usize::from(packed[packed.len() - 1].column - self.margin) + 1;
            let mut cells = vec![Cell::default(); width];
            for cell in packed {
                cells[usize::from(cell.column - self.margin)] = self.grid.unpacked(cell);
            }
            return Some(Row::new(u64::from(packed[0].row) + 1, cells));
        }
    }
}

/// A date stays text, so that a `1/2` or `5:2` that a spreadsheet took for one is never a number.
impl From<&Data> for Cell {
    fn from(data: &Data) -> Self {
        match data {
            Data::Int(_) | Data::Float(_) => Self::number(data),
            Data::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
                let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
                let time = format!("{hour:02}:{minute:02}:{second:02}");
                let day = format!("{year}-{month:02}-{day:02}");
                let text = match (hour, minute, second) {
                    _ if date.as_f64() < 1.0 => time,
                    (0, 0, 0) if !date.is_duration() => day,
                    _ => format!("{day}T{time}"),
                };
                Self::flawed(text, Flaw::Date)
            }
            Data::DateTime(_) => Self::flawed("#DATE!".into(), Flaw::Date),
            Data::DateTimeIso(text) | Data::DurationIso(text) => {
                Self::flawed(text.clone(), Flaw::Date)
            }
            _ => Self::text(data.to_string().trim().into()),
        }
    }
}
