//! One row, read by the headings.

use belt_page::failure::{Failure, Result};
use belt_page::input::Inputs;

use super::column::{Column, Value};
use super::headings::Headings;
use super::row::{Cell, Row};
use super::shape::{is_other_headings, starts_with_number};
use super::{Purpose, quoted, vocabulary};

impl Headings {
    /// False for a row of dashes, or the headings or units over again. Other headings or units are refused.
    pub(super) fn is_data(&self, purpose: &impl Purpose, row: &Row) -> Result<bool, String> {
        if row.cells.iter().any(|cell| starts_with_number(&cell.text)) {
            return Ok(true);
        }
        if (0..row.cells.len()).all(|index| row.filled(index).is_none()) {
            return Ok(false);
        }
        let cells = row.texts();
        let repeats = |own: &[String]| {
            let at = |cells: &[String], index: usize| {
                cells
                    .get(index)
                    .map_or(String::new(), |cell| cell.to_lowercase())
            };
            (0..own.len().max(cells.len())).all(|index| at(own, index) == at(&cells, index))
        };
        if repeats(&self.written) || repeats(&self.units) {
            return Ok(false);
        }

        let filled: Vec<&String> = cells.iter().filter(|cell| !cell.is_empty()).collect();
        let numbers = self.columns.iter().filter(|column| column.is_numeric());
        let over_numbers: Vec<_> = numbers
            .map(|column| Some(row.filled(column.index)?.text.as_str()))
            .collect();
        let has_unit = |column: &Column| {
            row.filled(column.index)
                .is_some_and(|cell| vocabulary::unit_in_cell(&cell.text, column.input).is_some())
        };
        if is_other_headings(purpose, &filled, &over_numbers) || self.columns.iter().any(has_unit) {
            return Err(format!(
                "line {} starts a second table, with other headings or units: {}; put each table in a file or worksheet of its own",
                row.line,
                quoted(&filled, "and")
            ));
        }
        Ok(true)
    }

    pub(crate) fn inputs(&self, purpose: &impl Purpose, row: &Row) -> Result<Inputs> {
        if let Some(extra) = row
            .cells
            .get(self.written.len()..)
            .filter(|extra| !extra.is_empty())
        {
            let extra: Vec<&str> = extra.iter().map(|cell| cell.text.as_str()).collect();
            let extra = belt_text::shorten(&extra.join(", "));
            return Err(Failure::new(format!(
                "the row has more cells than there are headings ({extra}); quote a cell that holds the delimiter"
            )));
        }

        let mut values: Vec<Value<'_>> = Vec::with_capacity(self.columns.len());
        for column in &self.columns {
            let is_single = !purpose.takes_many(column.input);
            let is_surer = |known: &Value<'_>| {
                known.column.rank.overrules(column.rank)
                    && (known.column.input.is(column.input)
                        || purpose.are_rivals(known.column.input, column.input))
            };
            if is_single && values.iter().any(is_surer) {
                continue;
            }
            let Some(value) = column.value(row, self.style)? else {
                continue;
            };
            match values
                .iter_mut()
                .find(|known| is_single && known.column.input.is(column.input))
            {
                Some(known) => merge(known, value)?,
                None => values.push(value),
            }
        }

        let mut inputs = Inputs::default();
        for value in &values {
            inputs.add_in(value.column.input, &value.text, value.unit);
        }
        Ok(inputs)
    }

    fn gives_number(&self, index: usize) -> bool {
        self.columns
            .iter()
            .any(|column| column.index == index && column.is_numeric())
    }

    /// A cell's text to write back. A figure of ours keeps the unit that its format gave it.
    pub(crate) fn text<'a>(&self, index: usize, cell: &'a Cell) -> &'a str {
        if self.gives_number(index) {
            cell.as_shown()
        } else {
            &cell.text
        }
    }

    /// A cell for a file with commas between cells, where `1.450` of ours would read back as 1.45.
    pub(crate) fn for_csv(&self, index: usize, cell: &Cell) -> String {
        let could_be_thousands = |mark| {
            cell.text
                .split(mark)
                .skip(1)
                .any(|after: &str| after.bytes().take_while(u8::is_ascii_digit).count() == 3)
        };
        let plain = (self.gives_number(index) && !cell.is_number && could_be_thousands(['.', ',']))
            .then(|| self.style.plain(&cell.text).ok());
        plain
            .flatten()
            .unwrap_or_else(|| self.text(index, cell).into())
    }

    /// The number in a cell, where there is no doubt that it is one and nothing else.
    pub(crate) fn number(&self, index: usize, cell: &Cell) -> Option<f64> {
        let plain = if cell.is_number {
            self.text(index, cell).into()
        } else {
            self.style.plain(&cell.text).ok()?
        };
        let number = plain
            .parse::<f64>()
            .ok()
            .filter(|number| number.is_finite())?;
        let is_ours = self.gives_number(index);
        // In the user's own columns, 007 and 1.10 are names.
        (cell.is_number || is_ours || number.to_string() == cell.text && cell.text.len() < 12)
            .then_some(number)
    }
}

/// Of two figures that agree, the greater is kept, so that a load is never understated.
fn merge<'a>(known: &mut Value<'a>, other: Value<'a>) -> Result<()> {
    if !known.agrees_with(&other) {
        let (one, two) = (&known.column.heading, &other.column.heading);
        let cells = quoted(&[&known.text, &other.text], "and");
        return Err(Failure::at(
            known.column.input.name,
            format!(
                "the columns `{one}` and `{two}` disagree, with {cells}; correct one, or choose one with --column"
            ),
        ));
    }
    if other.number() > known.number() {
        *known = other;
    }
    Ok(())
}
