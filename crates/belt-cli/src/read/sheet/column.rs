//! A column that gives an input, and where its unit comes from.

use belt_catalog::NumberStyle;
use belt_page::failure::{Failure, Result};
use belt_page::input::field::Input;
use belt_select::geometry::quantity::Unit;
use belt_text::shorten;

use super::row::{Flaw, Row};
use super::vocabulary::{self, HeadingUnit, Meaning, Rank};

/// Two columns agree within the rounding of a nameplate, such as 7.5 kW and 10 hp.
pub(crate) fn agree(one: f64, other: f64) -> bool {
    const TOLERANCE: f64 = 0.03;
    (one - other).abs() <= TOLERANCE * one.abs().max(other.abs())
}

#[derive(Debug)]
pub(super) struct Column {
    pub(super) index: usize,
    pub(super) heading: String,
    pub(super) input: &'static Input,
    pub(super) rank: Rank,
    pub(super) unit: HeadingUnit,
    /// The column whose cells give this one's units.
    pub(super) unit_column: Option<usize>,
    /// Words in its heading that are not understood, though its unit is not in doubt.
    pub(super) remark: Option<String>,
}

/// One cell, with its numbers in plain notation and the unit of any that are bare.
pub(super) struct Value<'a> {
    pub(super) column: &'a Column,
    pub(super) text: String,
    pub(super) unit: Option<&'static Unit>,
}

impl Column {
    pub(super) fn new(index: usize, heading: &str, meaning: Meaning) -> Self {
        let Meaning { input, rank, unit } = meaning;
        Self {
            index,
            heading: shorten(heading),
            input,
            rank,
            unit,
            unit_column: None,
            remark: None,
        }
    }

    pub(super) fn is_numeric(&self) -> bool {
        self.input.measure().is_some()
    }

    /// Takes the unit that a bracket or a row of units gives it, if it does.
    pub(super) fn take_unit(&mut self, cell: &str) -> Result<(), String> {
        let bracketed = format!("({})", cell.trim_matches(['(', ')', '[', ']']));
        match (&self.unit, vocabulary::unit_within(&bracketed, self.input)) {
            (_, HeadingUnit::None) => {}
            (HeadingUnit::None, stated) => self.unit = stated,
            (own, stated) if *own == stated => {}
            _ => {
                return Err(format!(
                    "the column `{}` is also said to be in `{}`; keep one unit",
                    self.heading,
                    shorten(cell)
                ));
            }
        }
        Ok(())
    }

    /// Words that we do not know may be its unit, unless it has one already.
    pub(super) fn take_remark(&mut self, remark: &str) {
        let is_other_period =
            vocabulary::mentions(remark, &["week", "weekly", "month", "year", "annual"]);
        let may_be_unit = self.unit == HeadingUnit::None && self.unit_name().is_some();
        let is_scale =
            remark.contains('×') || remark.contains("00") && remark.contains(['x', 'X', '*']);
        match may_be_unit || (is_other_period || is_scale) && self.is_numeric() {
            true => self.unit = HeadingUnit::Unknown(remark.into()),
            false => self.remark = Some(shorten(remark)),
        }
    }

    /// The name of the unit that its bare numbers are in, if they could be in another.
    pub(super) fn unit_name(&self) -> Option<&'static str> {
        let units = self.input.measure()?.units;
        let (spellings, _) = match self.unit {
            HeadingUnit::Known(unit) => unit,
            _ => units.first()?,
        };
        (units.len() > 1).then_some(spellings[0])
    }

    /// `None` for an empty cell.
    pub(super) fn value(&self, row: &Row, style: NumberStyle) -> Result<Option<Value<'_>>> {
        let Some(cell) = row.filled(self.index) else {
            return Ok(None);
        };
        let refuse = |message| Failure::at(self.input.name, message);
        let is_date = self.is_numeric() && is_date_or_time(&cell.text);
        if let Some(flaw) = cell.flaw.or(is_date.then_some(Flaw::Date)) {
            return Err(refuse(format!(
                "`{}` {}",
                shorten(&cell.text),
                flaw.cause()
            )));
        }
        let text = match self.is_numeric() && !cell.is_number {
            true => style
                .plain(&belt_text::narrow(&cell.text))
                .map_err(|error| refuse(error.to_string()))?,
            false => cell.as_shown().into(),
        };
        let unit = self.unit_for(row, &text).map_err(refuse)?;
        Ok(Some(Value {
            column: self,
            text,
            unit,
        }))
    }

    fn unit_for(&self, row: &Row, text: &str) -> Result<Option<&'static Unit>, String> {
        let beside = self.unit_column.and_then(|index| row.filled(index));
        let beside =
            beside.map(|cell| vocabulary::unit_in_cell(&cell.text, self.input).ok_or(&cell.text));
        let unknown = match (&self.unit, beside) {
            (&HeadingUnit::Known(own), Some(Ok(other))) if own != other => {
                return Err(format!(
                    "its heading says {}, but its row says {}; keep one unit",
                    own.0[0], other.0[0]
                ));
            }
            (_, Some(Ok(unit))) | (&HeadingUnit::Known(unit), None) => return Ok(Some(unit)),
            (HeadingUnit::None, None) => return Ok(None),
            (_, Some(Err(name))) | (HeadingUnit::Unknown(name), None) => name,
        };
        let has_own_unit = text
            .replace("to", "")
            .ends_with(|c: char| c.is_alphabetic() || c == '"');
        if has_own_unit {
            return Ok(None);
        }
        let (name, heading) = (shorten(unknown), &self.heading);
        Err(format!(
            "`{name}` is not a unit that the column `{heading}` can have; put its unit in the heading, or in each cell"
        ))
    }
}

/// As a spreadsheet saves them in CSV: `03:01:00`, `3:01 AM`, `2026-01-02`, `1/2/2026` or `2-Jan`.
fn is_date_or_time(text: &str) -> bool {
    const WORDS: [&str; 14] = [
        "am", "pm", "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov",
        "dec",
    ];
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let has_three_parts = |mark: char| {
        let has_year = mark == ':' || text.split(mark).any(|part| part.len() == 4);
        text.split(mark).count() == 3 && has_year && text.split(mark).all(is_digits)
    };
    let is_word = |part: &str| WORDS.iter().any(|word| word.eq_ignore_ascii_case(part));
    [':', '-', '/', '.'].into_iter().any(has_three_parts)
        || text.contains(char::is_numeric) && text.split([' ', '-', '.']).any(is_word)
}

impl Value<'_> {
    pub(super) fn number(&self) -> Option<f64> {
        self.column
            .input
            .measure()?
            .parse(&self.text, self.unit)
            .ok()
    }

    pub(super) fn agrees_with(&self, other: &Self) -> bool {
        let range = |value: &Self| {
            value
                .column
                .input
                .measure()?
                .parse_range(&value.text, value.unit)
                .ok()
        };
        match (
            self.number().zip(other.number()),
            range(self).zip(range(other)),
        ) {
            (Some((one, other)), _) => agree(one, other),
            (None, Some((one, other))) => one == other,
            (None, None) => self.text.eq_ignore_ascii_case(&other.text),
        }
    }
}
