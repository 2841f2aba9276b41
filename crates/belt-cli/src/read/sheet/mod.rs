//! A user's sheet as rows of inputs; docs/batch.md says how it is read.

mod cells;
mod column;
mod headings;
mod notes;
mod remarks;
mod row;
mod shape;
mod table;
mod units;
mod vocabulary;
mod workbook;

use std::path::{Path, PathBuf};

use belt_page::failure::{Failure, Result};
use belt_page::input::field::Input;
pub(crate) use column::agree;
pub(crate) use headings::Headings;
pub(crate) use row::Row;
use table::{Search, quoted};
pub(crate) use vocabulary::{Spellings, Vocabulary, mentions, usual};

use super::file;
use crate::output;

/// The rows, and bytes of them, that settle what the columns are.
const SAMPLE_ROWS: usize = 2000;
const SAMPLE_BYTES: usize = 2 << 20;

/// What one kind of sheet is read for.
pub(crate) trait Purpose {
    const MAX_MEGABYTES: u64;
    /// The headings that it cannot do without, for a message.
    const EXPECTED: &str;

    fn vocabulary(&self) -> &Vocabulary;

    /// Whether a row whose headings give these inputs is the table's, rather than a title.
    fn is_enough(&self, found: &[&Input]) -> bool;

    /// Whether a column under a heading of ours is the user's own, as none of its `cells` fits.
    fn is_own_column(&self, input: &Input, cells: &[&str], found: &[&Input]) -> bool;

    /// Whether each of several columns for the input adds a value, rather than repeating one.
    fn takes_many(&self, _input: &Input) -> bool {
        false
    }

    /// Whether two inputs give the same thing in different ways, as power and torque do.
    fn are_rivals(&self, _one: &Input, _other: &Input) -> bool {
        false
    }

    /// What a column that is left alone may give, such as "a speed", by its heading and its `cells`.
    fn suspects(&self, heading: &str, cells: &[&str], found: &[&Input]) -> Option<&'static str>;

    /// Whether a row with a single cell of words can only be a title or a footnote.
    fn needs_figures(&self) -> bool {
        false
    }

    /// The headings as the user wrote them, less any that only hold an earlier run's results.
    fn own_headings(&self, headings: Vec<String>) -> Vec<Option<String>> {
        headings.into_iter().map(Some).collect()
    }
}

/// The rows under the headings.
pub(crate) struct Body {
    path: PathBuf,
    rows: Box<dyn Iterator<Item = Result<Row, String>>>,
}

/// Finds a sheet's table, and says on standard error what its columns are taken for.
pub(crate) fn open<'a, P: Purpose>(
    path: &Path,
    sheet_name: impl FnOnce() -> Option<&'a str>,
    purpose: &P,
) -> Result<(Headings, Body)> {
    let is_headings = |cells: &[String], next: &[String]| shape::are_headings(purpose, cells, next);
    let mut table = match table::find(
        path,
        file::open(path, P::MAX_MEGABYTES)?,
        sheet_name,
        &is_headings,
    )? {
        Search::Found(table) => table,
        Search::NotFound(seen) => {
            let message = format!(
                "it has no row of headings that can be used. Seen: {seen}. Expected: {}",
                P::EXPECTED
            );
            return Err(Failure::in_file(path, message));
        }
    };

    let (mut sample, mut bytes) = (Vec::new(), 0);
    while sample.len() < SAMPLE_ROWS
        && bytes < SAMPLE_BYTES
        && let Some(row) = table.rows.next()
    {
        let row = row.map_err(|message| Failure::in_file(path, message))?;
        bytes += row.bytes();
        sample.push(row);
    }
    let headings = Headings::new(purpose, &table, &mut sample)
        .map_err(|message| Failure::in_file(path, message))?;
    for note in headings.notes(purpose) {
        output::note(format!("{}: {note}", path.display()));
    }
    for warning in headings.warnings(purpose, &table, &sample) {
        output::warn_of_file(path, warning);
    }
    let rows = Box::new(sample.into_iter().map(Ok).chain(table.rows));
    Ok((
        headings,
        Body {
            path: path.into(),
            rows,
        },
    ))
}

impl Body {
    /// The next row of data. Headings that are only repeated are passed over.
    pub(crate) fn next(
        &mut self,
        headings: &Headings,
        purpose: &impl Purpose,
    ) -> Result<Option<Row>> {
        for row in &mut self.rows {
            let in_file = |message| Failure::in_file(&self.path, message);
            let mut row = row.map_err(in_file)?;
            if headings.is_data(purpose, &row).map_err(in_file)? {
                row.is_remark = headings.is_remark(purpose, &row);
                return Ok(Some(row));
            }
        }
        Ok(None)
    }
}
