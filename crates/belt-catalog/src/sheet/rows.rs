use std::io::{self, Read, Seek};
use std::ops::Range;
use std::{fmt, mem};

use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytes;

use super::encoding;
use super::numbers::NumberStyle;
use super::records::Records;

const SAMPLE_BYTES: u64 = 256 * 1024;
const MAX_ROWS_ABOVE_HEADINGS: usize = 100;

/// Why a file or a cell could not be read.
///
/// ```
/// let file = std::io::Cursor::new("power\trpm\n5\t1,450\n");
/// let rows = belt_catalog::Rows::open(file, |_, _| true)?.unwrap();
/// assert!(rows.plain_numbers("1,450").unwrap_err().to_string().contains("`1,450`"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError(String);

impl ReadError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ReadError {}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self(error.to_string())
    }
}

/// One row of a CSV file.
///
/// ```
/// let file = std::io::Cursor::new("\npower, rpm\n");
/// let rows = belt_catalog::Rows::open(file, |_, _| true)?.unwrap();
/// assert_eq!((rows.headings().line, rows.headings().cells[1].as_str()), (2, "rpm"));
/// assert_eq!(rows.guessed_encoding(), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The line on which it starts, from 1.
    pub line: u64,
    /// Its cells, trimmed. Empty cells beyond the headings are dropped.
    pub cells: Vec<String>,
}

/// The rows of a CSV file as spreadsheets save it, read one at a time.
///
/// The encoding and the delimiter (comma, semicolon, tab or bar) are detected. Title rows above
/// the headings, and blank rows, are skipped. A row may be up to 64 kB.
///
/// ```
/// use belt_catalog::Rows;
///
/// let file = std::io::Cursor::new("Pump line\r\npower;rpm\r\n7,5;1.450\r\n");
/// let mut rows = Rows::open(file, |cells, _| cells.iter().any(|cell| cell == "rpm"))?.unwrap();
/// let row = rows.next().unwrap()?;
/// assert_eq!(rows.plain_numbers(&row.cells[0])?, "7.5");
/// assert_eq!(rows.plain_numbers(&row.cells[1])?, "1450");
/// # Ok::<(), belt_catalog::ReadError>(())
/// ```
pub struct Rows<R> {
    records: Records<DecodeReaderBytes<R, Vec<u8>>>,
    above: Vec<Row>,
    headings: Row,
    /// Empty columns to the left of the table.
    margin: usize,
    has_empty_columns: bool,
    style: NumberStyle,
    encoding: &'static Encoding,
}

impl<R: Read + Seek> Rows<R> {
    /// Finds the headings: the first row for which `is_headings` holds, given that row's cells
    /// and the next row's. `None` if none of the first 100 rows will do.
    ///
    /// # Errors
    /// The source cannot be read, or is not text.
    pub fn open(
        source: R,
        is_headings: impl Fn(&[String], &[String]) -> bool,
    ) -> Result<Option<Self>, ReadError> {
        Self::open_with(source, b"|\t;,", is_headings)
    }

    /// In a file of one column a comma is a decimal mark, unless it ends a row.
    pub(crate) fn open_one_column(
        mut source: R,
        is_headings: impl Fn(&[String], &[String]) -> bool,
    ) -> Result<Option<Self>, ReadError> {
        let by_commas = Rows::open_with(&mut source, b",", &is_headings)?;
        let is_padded = by_commas.is_some_and(|rows| rows.has_empty_columns);
        source.rewind()?;
        Self::open_with(source, if is_padded { b"," } else { b"\t;" }, is_headings)
    }

    /// Whether the headings are really one number with a decimal comma, such as `9,5`.
    pub(crate) fn splits_decimals(&self) -> bool {
        let is_digits = |cell: &String| {
            cell.trim_end_matches(';')
                .bytes()
                .all(|byte| byte.is_ascii_digit())
        };
        self.records.delimiter == b','
            && self.headings.cells.len() == 2
            && self.headings.cells.iter().all(is_digits)
    }

    /// The last of `delimiters` is tried even if the file lacks it.
    fn open_with(
        mut source: R,
        delimiters: &[u8],
        is_headings: impl Fn(&[String], &[String]) -> bool,
    ) -> Result<Option<Self>, ReadError> {
        let encoding = encoding::detect(&mut source)?;
        let mut start = Vec::new();
        encoding::reader(&mut source, encoding)?
            .take(SAMPLE_BYTES)
            .read_to_end(&mut start)?;
        let is_tried =
            |delimiter: &u8| delimiters.last() == Some(delimiter) || start.contains(delimiter);
        let delimiters = delimiters.iter().copied().filter(is_tried);
        let samples =
            delimiters.filter_map(|delimiter| Sample::new(&start, delimiter, &is_headings));
        let Some(sample) = samples.max_by_key(Sample::evenness) else {
            return Ok(None);
        };

        let used = sample.used_columns();
        let Sample {
            delimiter,
            above,
            mut headings,
            body,
        } = sample;
        let has_empty_columns = used.len() < headings.cells.len();
        headings.cells = headings.cells.drain(used.clone()).collect();
        let mut records = Records::new(encoding::reader(source, encoding)?, delimiter);
        records.nth(above.len()).transpose()?;

        let cells = body.iter().flat_map(|row| &row.cells).map(String::as_str);
        Ok(Some(Self {
            records,
            above,
            headings,
            margin: used.start,
            has_empty_columns,
            style: NumberStyle::of(cells, delimiter),
            encoding,
        }))
    }

    /// All the text above the headings.
    #[doc(hidden)]
    pub fn title(&self) -> String {
        let cells = self.above.iter().flat_map(|row| &row.cells);
        cells.map(String::as_str).collect::<Vec<_>>().join(" ")
    }

    /// The cells directly above the headings, which may give units.
    #[doc(hidden)]
    pub fn cells_above(&self) -> &[String] {
        self.above
            .last()
            .and_then(|row| row.cells.get(self.margin..))
            .unwrap_or_default()
    }

    /// Makes it an error where two lone quotes, such as ditto marks, take in the cells between them.
    #[doc(hidden)]
    pub fn refuse_lone_quotes(&mut self) {
        self.records.width = Some(self.margin + self.headings.cells.len());
    }

    /// For a [`NumberStyle`] that only some columns settle.
    #[doc(hidden)]
    pub fn delimiter(&self) -> u8 {
        self.records.delimiter
    }

    /// The row of headings.
    pub fn headings(&self) -> &Row {
        &self.headings
    }

    /// The name of the legacy code page that the file was taken to be in; `None` for Unicode.
    /// A code page can only be guessed, so tell the user.
    pub fn guessed_encoding(&self) -> Option<&'static str> {
        encoding::guess(self.encoding)
    }

    /// A cell with its numbers rewritten to have a decimal point and no thousands separator.
    ///
    /// # Errors
    /// Nothing in the file says whether a number such as `1,450` has decimals.
    pub fn plain_numbers(&self, cell: &str) -> Result<String, ReadError> {
        self.style.plain(cell)
    }

    pub(crate) fn take_rows_above(&mut self) -> Vec<Row> {
        mem::take(&mut self.above)
    }
}

impl<R: Read> Iterator for Rows<R> {
    type Item = Result<Row, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.records.next()?.map(|mut row| {
            let margin = row
                .cells
                .iter()
                .take(self.margin)
                .take_while(|c| c.is_empty())
                .count();
            row.cells.drain(..margin);
            while row.cells.len() > self.headings.cells.len()
                && row.cells.last().is_some_and(String::is_empty)
            {
                row.cells.pop();
            }
            row
        }))
    }
}

/// The start of a file, as one delimiter splits it.
struct Sample {
    delimiter: u8,
    above: Vec<Row>,
    headings: Row,
    body: Vec<Row>,
}

impl Sample {
    fn new(
        start: &[u8],
        delimiter: u8,
        is_headings: impl Fn(&[String], &[String]) -> bool,
    ) -> Option<Self> {
        let mut above: Vec<Row> = Records::new(start, delimiter)
            .map_while(Result::ok)
            .collect();
        let next = |index: usize| above.get(index + 1).map_or(&[][..], |row| &row.cells);
        let index = (0..above.len().min(MAX_ROWS_ABOVE_HEADINGS))
            .find(|&index| is_headings(&above[index].cells, next(index)))?;
        let body = above.split_off(index + 1);
        Some(Self {
            delimiter,
            headings: above.pop()?,
            above,
            body,
        })
    }

    /// The right delimiter splits the most rows evenly, and into the most cells.
    fn evenness(&self) -> (bool, usize, usize) {
        let width = self.headings.cells.len();
        (
            width > 1,
            self.body
                .iter()
                .filter(|row| row.cells.len() == width)
                .count(),
            width,
        )
    }

    /// All but the empty columns on either side of the table.
    fn used_columns(&self) -> Range<usize> {
        let is_used = |&column: &usize| {
            let mut rows = self.body.iter().chain([&self.headings]);
            rows.any(|row| row.cells.get(column).is_some_and(|cell| !cell.is_empty()))
        };
        let mut columns = 0..self.headings.cells.len();
        let first = columns.find(is_used).unwrap_or(0);
        first..columns.rfind(is_used).unwrap_or(first) + 1
    }
}
