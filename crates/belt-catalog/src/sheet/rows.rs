use std::io::{self, Read, Seek};
use std::{fmt, mem};

use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytes;

use super::encoding;
use super::numbers::NumberStyle;

const SAMPLE_BYTES: u64 = 256 * 1024;
const MAX_ROWS_ABOVE_HEADINGS: usize = 100;
const MAX_ROW_BYTES: usize = 64 * 1024;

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
        mut source: R,
        is_headings: impl Fn(&[String], &[String]) -> bool,
    ) -> Result<Option<Self>, ReadError> {
        let encoding = encoding::detect(&mut source)?;
        let mut sample = Vec::new();
        encoding::reader(&mut source, encoding)?
            .take(SAMPLE_BYTES)
            .read_to_end(&mut sample)?;
        let occurs = |delimiter: &u8| *delimiter == b',' || sample.contains(delimiter);
        let readings = [b'|', b'\t', b';', b',']
            .into_iter()
            .filter(occurs)
            .filter_map(|delimiter| {
                let rows: Vec<Row> = Records::new(&sample[..], delimiter)
                    .map_while(Result::ok)
                    .collect();
                let next = |index: usize| rows.get(index + 1).map_or(&[][..], |row| &row.cells);
                let index = (0..rows.len().min(MAX_ROWS_ABOVE_HEADINGS))
                    .find(|&index| is_headings(&rows[index].cells, next(index)))?;
                Some((delimiter, index, rows))
            });
        // The right delimiter splits the most rows evenly, and into the most cells.
        let score = |rows: &[Row]| {
            let width = rows[0].cells.len();
            (
                width > 1,
                rows.iter().filter(|row| row.cells.len() == width).count(),
                width,
            )
        };
        let Some((delimiter, index, mut rows)) =
            readings.max_by_key(|(_, index, rows)| score(&rows[*index..]))
        else {
            return Ok(None);
        };
        let body = rows.split_off(index + 1);
        let cells = body.iter().flat_map(|row| &row.cells).map(String::as_str);
        let style = NumberStyle::of(cells, delimiter);
        let mut headings = rows.remove(index);
        let is_empty =
            |row: &Row, column: usize| row.cells.get(column).is_none_or(String::is_empty);
        let unused = |&column: &usize| body.iter().chain([&headings]).all(|r| is_empty(r, column));
        let margin = (0..headings.cells.len()).take_while(unused).count();
        let trailing = (margin..headings.cells.len())
            .rev()
            .take_while(unused)
            .count();
        headings.cells.truncate(headings.cells.len() - trailing);
        headings.cells.drain(..margin);
        let mut records = Records::new(encoding::reader(source, encoding)?, delimiter);
        records.nth(index).transpose()?;
        Ok(Some(Self {
            records,
            above: rows,
            headings,
            margin,
            style,
            encoding,
        }))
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

/// The rows that are not blank.
struct Records<R> {
    reader: csv::Reader<Lines<R>>,
    record: csv::StringRecord,
    failed: bool,
}

impl<R: Read> Records<R> {
    fn new(source: R, delimiter: u8) -> Self {
        let lines = Lines {
            source,
            after_return: false,
            ended: false,
            exhausted: false,
            unbroken: 0,
        };
        let mut builder = csv::ReaderBuilder::new();
        builder
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true);
        // With this terminator the reader's position is just past each row's own line end.
        let reader = builder
            .terminator(csv::Terminator::Any(b'\n'))
            .from_reader(lines);
        Self {
            reader,
            record: csv::StringRecord::new(),
            failed: false,
        }
    }

    fn read(&mut self) -> Result<Option<Row>, ReadError> {
        loop {
            let before = self.reader.position().line();
            let more = self.reader.read_record(&mut self.record);
            self.reader.get_mut().unbroken = 0;
            if !more.map_err(|error| ReadError(format!("line {before}: {error}")))? {
                return Ok(None);
            }
            let text = self.record.as_slice();
            let lines = text.matches('\n').count() as u64;
            let line = self
                .reader
                .position()
                .line()
                .saturating_sub(lines + 1)
                .max(before);
            // Only an open quote can swallow the line end that `Lines` adds.
            if self.reader.get_ref().exhausted && text.ends_with('\n') {
                return Err(ReadError(format!(
                    "line {line}: a quote is never closed; close it"
                )));
            }
            let cells: Vec<String> = self.record.iter().map(|cell| cell.trim().into()).collect();
            if cells.iter().any(|cell| !cell.is_empty()) {
                return Ok(Some(Row { line, cells }));
            }
        }
    }
}

impl<R: Read> Iterator for Records<R> {
    type Item = Result<Row, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        let row = if self.failed { Ok(None) } else { self.read() };
        self.failed |= row.is_err();
        row.transpose()
    }
}

/// Ends every line, the last too, with `\n`, and stops a row that runs on.
struct Lines<R> {
    source: R,
    after_return: bool,
    ended: bool,
    /// Whether the reader has asked for more after the last line end.
    exhausted: bool,
    /// Bytes read since the last whole row.
    unbroken: usize,
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.unbroken > MAX_ROW_BYTES {
            return Err(io::Error::other(
                "the row is over 64 kB; look for an unclosed quote",
            ));
        }
        while !self.ended && !buffer.is_empty() {
            let count = self.source.read(buffer)?;
            if count == 0 {
                (self.ended, buffer[0]) = (true, b'\n');
                return Ok(1);
            }
            let mut kept = 0;
            for index in 0..count {
                let byte = buffer[index];
                if !(mem::replace(&mut self.after_return, byte == b'\r') && byte == b'\n') {
                    buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                    kept += 1;
                }
            }
            self.unbroken += kept;
            if kept > 0 {
                return Ok(kept);
            }
        }
        self.exhausted = self.ended;
        Ok(0)
    }
}
