//! Splits text into rows, with their line numbers.

use std::io::{self, Read};
use std::mem;

use super::{ReadError, Row};

const MAX_ROW_BYTES: usize = 64 * 1024;

/// The rows that are not blank.
pub(super) struct Records<R> {
    pub(super) delimiter: u8,
    /// The cells of a whole row, if lone quotes are to be refused.
    pub(super) width: Option<usize>,
    reader: csv::Reader<Lines<R>>,
    record: csv::StringRecord,
    failed: bool,
}

impl<R: Read> Records<R> {
    pub(super) fn new(source: R, delimiter: u8) -> Self {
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
            delimiter,
            width: None,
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
            if !more.map_err(|error| ReadError::new(format!("line {before}: {error}")))? {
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
                return Err(ReadError::new(format!(
                    "line {line}: a quote is never closed; close it"
                )));
            }
            if self.has_swallowed_cells() {
                return Err(ReadError::new(format!(
                    "line {line}: a lone quote, such as a ditto mark, runs on over other cells; write the value in its place"
                )));
            }
            let cells: Vec<String> = self.record.iter().map(|cell| cell.trim().into()).collect();
            if cells.iter().any(|cell| !cell.is_empty()) {
                return Ok(Some(Row { line, cells }));
            }
        }
    }
}

impl<R> Records<R> {
    /// Whether two lone quotes were taken for a pair: without them, the record is whole rows.
    fn has_swallowed_cells(&self) -> bool {
        let Some(width) = self.width.filter(|&width| width > 1) else {
            return false;
        };
        let delimiter = char::from(self.delimiter);
        let edges = [delimiter, '\n'];
        let is_between_dittos = |cell: &str| {
            cell.starts_with(edges) && cell.ends_with(edges) && cell.contains(delimiter)
        };
        let spans_rows =
            |cell: &str| cell.contains('\n') && cell.matches(delimiter).count() + 1 >= width;
        if !self
            .record
            .iter()
            .any(|cell| is_between_dittos(cell) || spans_rows(cell))
        {
            return false;
        }

        let unquoted = self
            .record
            .iter()
            .collect::<Vec<_>>()
            .join(&delimiter.to_string());
        let rows = unquoted.lines().filter(|row| !row.is_empty());
        match rows
            .map(|row| row.split(delimiter).count())
            .collect::<Vec<_>>()[..]
        {
            [only] => only >= width && self.record.len() < width,
            ref widths => {
                self.record.iter().any(is_between_dittos) || widths.iter().all(|&own| own == width)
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
