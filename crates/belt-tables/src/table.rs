use core::fmt;

use crate::display;

/// The relative error that scaling a number by tens may leave.
const SCALING_ERROR: f64 = 1e-14;

/// One cell, after errata.
///
/// ```
/// # use belt_tables::*;
/// assert_eq!((Value::Number(1.5).number(), Value::Withdrawn.number()), (Some(1.5), None));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Nothing is printed.
    Blank,
    /// A number, in the table's printed unit.
    Number(f64),
    /// Anything else, including a printed dash or range.
    Text(&'static str),
    /// A printed number that can be neither trusted nor corrected.
    Withdrawn,
}

impl Value {
    /// The number in the cell, if it holds one.
    #[inline]
    pub const fn number(self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(number),
            _ => None,
        }
    }
}

/// The fewest digits that a column prints before and after the decimal point.
///
/// ```
/// assert_eq!(belt_tables::Digits(1, 2).show(1.1).to_string(), "1.10");
/// assert_eq!(belt_tables::Digits(3, 0).show(19.0).to_string(), "019");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digits(pub u8, pub u8);

impl Digits {
    /// `number` padded with zeros. No digit is ever rounded away.
    pub fn show(self, number: f64) -> impl fmt::Display {
        display(move |f| {
            let decimals = usize::from(self.1);
            let scaled = (0..decimals).fold(number.abs(), |value, _| value * 10.0);
            let fits = (scaled - (scaled + 0.5) as u64 as f64).abs() <= scaled * SCALING_ERROR;
            if !fits {
                return write!(f, "{number}");
            }
            let width = usize::from(self.0) + decimals + usize::from(decimals > 0);
            write!(f, "{number:0width$.decimals$}")
        })
    }
}

/// What a table holds, which decides how it is checked and used.
///
/// ```
/// # use belt_tables::*;
/// let table = BUILT_IN.table("gates", "rating-8mgt-12").unwrap();
/// assert_eq!(table.kind, Kind::Rating);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Power or allowable tension by speed and teeth.
    Rating,
    /// Extra power by speed and speed ratio.
    AddOn,
    /// Stock pulleys.
    Pulleys,
    /// Service factors by machine and motor.
    Service,
    /// Figures that only test the product; its cells are not compiled in.
    Test,
    /// Any other table.
    Plain,
    /// The coefficients of a rating formula, with a row for each profile.
    Formula,
}

/// How much of a printed table survives in the source document.
///
/// ```
/// # use belt_tables::*;
/// let table = BUILT_IN.table("gates", "rating-8mgt-12").unwrap();
/// assert_eq!((table.status, table.status.name()), (Status::Whole, "whole"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// All of it.
    Whole,
    /// Some of it.
    Partial,
    /// It was reconstructed from other evidence, which the note gives.
    Rebuilt,
    /// None of it.
    Absent,
}

impl Status {
    /// The word that a manifest uses.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Whole => "whole",
            Self::Partial => "partial",
            Self::Rebuilt => "rebuilt",
            Self::Absent => "absent",
        }
    }
}

/// A misprint and what was done about it.
///
/// ```
/// let table = belt_tables::BUILT_IN.table("gates", "pulleys-8mgt-12").unwrap();
/// assert_eq!((table.errata[0].printed, table.errata[0].corrected), ("112.23", "122.23"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Erratum {
    /// The row's key, or the place in the text.
    pub row: &'static str,
    /// The column's heading; empty for an erratum in the text.
    pub column: &'static str,
    /// Row and column index in the table.
    pub cell: Option<(usize, usize)>,
    /// What the catalog prints.
    pub printed: &'static str,
    /// The value in use, or `withdrawn`.
    pub corrected: &'static str,
    /// Why.
    pub evidence: &'static str,
}

/// A printed table with its errata applied, and where it comes from.
///
/// ```
/// # use belt_tables::*;
/// let table = BUILT_IN.table("gates", "rating-8mgt-12").unwrap();
/// let (row, column) = (table.row("1800").unwrap(), table.column("28").unwrap());
/// assert_eq!(table.text(row, column).to_string(), "8.17");
/// assert!(table.erratum(row, column).is_none());
/// assert_eq!(table.value(table.row_count(), column), Value::Blank);
/// ```
#[derive(PartialEq)]
pub struct Table {
    /// The id of its catalog.
    pub catalog: &'static str,
    /// Its id within the catalog, which is also the name of its CSV.
    pub id: &'static str,
    /// Its printed name.
    pub title: &'static str,
    /// Who published it.
    pub publisher: &'static str,
    /// The document that prints it.
    pub document: &'static str,
    /// What it holds.
    pub kind: Kind,
    /// The tooth profile it is for, or empty.
    pub profile: &'static str,
    /// The belt width it is for.
    pub width_mm: Option<f64>,
    /// The units of its figures.
    pub units: &'static str,
    /// How much of it survives.
    pub status: Status,
    /// Repairs, losses and footnotes.
    pub note: &'static str,
    /// How many leading columns identify a row.
    pub keys: usize,
    /// Column headings.
    pub headings: &'static [&'static str],
    /// Digits by column; the last entry serves the remaining columns.
    pub digits: &'static [Digits],
    /// Cells, row after row.
    pub cells: &'static [Value],
    /// Its misprints.
    pub errata: &'static [Erratum],
}

impl Table {
    /// The key of the row, and heading of the column, that holds pitch diameters.
    pub const PITCH_DIAMETER: &'static str = "Pitch diameter";

    /// The number of rows below the headings.
    pub fn row_count(&self) -> usize {
        self.cells
            .len()
            .checked_div(self.headings.len())
            .unwrap_or(0)
    }

    /// A cell by index; blank outside the table.
    #[inline]
    pub fn value(&self, row: usize, column: usize) -> Value {
        let index = row
            .saturating_mul(self.headings.len())
            .saturating_add(column);
        let inside = column < self.headings.len();
        self.cells
            .get(index)
            .filter(|_| inside)
            .copied()
            .unwrap_or(Value::Blank)
    }

    /// A cell with its printed digits.
    pub fn text(&self, row: usize, column: usize) -> impl fmt::Display + use<> {
        let value = self.value(row, column);
        let digits = if self.value(row, 0) == Value::Text(Self::PITCH_DIAMETER) {
            Digits(1, 2)
        } else {
            self.digits
                .get(column)
                .or(self.digits.last())
                .copied()
                .unwrap_or(Digits(1, 0))
        };
        display(move |f| match value {
            Value::Blank => Ok(()),
            Value::Number(number) => write!(f, "{}", digits.show(number)),
            Value::Text(text) => f.write_str(text),
            Value::Withdrawn => f.write_str("withdrawn"),
        })
    }

    /// A row's key cells, joined by spaces.
    pub fn row_key(&self, row: usize) -> impl fmt::Display {
        display(move |f| {
            (0..self.keys).try_for_each(|column| {
                write!(
                    f,
                    "{}{}",
                    if column > 0 { " " } else { "" },
                    self.text(row, column)
                )
            })
        })
    }

    /// The first row whose first cell is `key`, whatever its letter case.
    pub fn row(&self, key: &str) -> Option<usize> {
        let number = key.parse().ok();
        (0..self.row_count()).find(|&row| match self.value(row, 0) {
            Value::Text(text) => text.eq_ignore_ascii_case(key),
            Value::Number(cell) => number == Some(cell),
            Value::Blank | Value::Withdrawn => false,
        })
    }

    /// The column under `heading`, whatever its letter case.
    pub fn column(&self, heading: &str) -> Option<usize> {
        self.headings
            .iter()
            .position(|known| known.eq_ignore_ascii_case(heading))
    }

    /// The erratum on a cell, if there is one.
    pub fn erratum(&self, row: usize, column: usize) -> Option<&'static Erratum> {
        self.errata
            .iter()
            .find(|erratum| erratum.cell == Some((row, column)))
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Table({}/{})", self.catalog, self.id)
    }
}

/// Rows as one run of cells. `as_flattened` is not `const` in Rust 1.85.
#[cfg(feature = "built-in")]
pub(crate) const fn flatten<const COLUMNS: usize, const CELLS: usize>(
    rows: &[[Value; COLUMNS]],
) -> [Value; CELLS] {
    let mut cells = [Value::Blank; CELLS];
    let mut index = 0;
    while index < CELLS {
        cells[index] = rows[index / COLUMNS][index % COLUMNS];
        index += 1;
    }
    cells
}
