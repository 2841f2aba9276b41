//! One figure, a figure with a tolerance, or two ends.

use alloc::string::String;

use super::{Amount, Measure, ParseQuantityError, Unit};

const TOLERANCE_MARKS: &[&str] = &["±", "+/-", "+/−", "+-", "+ / -"];
const RANGE_MARKS: &[&str] = &["...", "..", "…", "to", "TO", "To", "~", "–", "—"];

/// A range as it was written, in the base unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Range {
    /// `510`.
    Single(f64),
    /// `510±20` or `510±4%`: the figure, then its tolerance.
    Around(f64, f64),
    /// `490..530`, `490 to 530` or `490-530`.
    Between(f64, f64),
}

impl Measure {
    /// Reads a range. A unit on one number serves both; with none, they are in `implied`.
    ///
    /// # Errors
    /// It is neither one figure nor two with a mark between them.
    pub fn parse_range(
        &self,
        text: &str,
        implied: Option<&Unit>,
    ) -> Result<Range, ParseQuantityError> {
        let split = |marks: &[&str]| marks.iter().find_map(|mark| text.split_once(mark));
        let between = |(least, most)| {
            self.both(least, most, implied)
                .map(|[least, most]| Range::Between(least, most))
        };
        let range = match (split(TOLERANCE_MARKS), split(RANGE_MARKS)) {
            (Some((nominal, tolerance)), _) => self.around(nominal, tolerance, implied),
            (None, Some(ends)) => between(ends),
            // A hyphen parts two ends only if it is no sign, and joins no fraction as in 19-5/8.
            (None, None) => self.one(text, implied).map(Range::Single).or_else(|cause| {
                let mut splits = text
                    .match_indices('-')
                    .take(4)
                    .map(|(at, _)| (&text[..at], &text[at + 1..]));
                splits.find_map(|ends| between(ends).ok()).ok_or(cause)
            }),
        };
        range.map_err(|cause| ParseQuantityError::new(text, self.kind, cause))
    }

    fn one(&self, text: &str, implied: Option<&Unit>) -> Result<f64, String> {
        self.value(&Amount::read(text)?, implied)
    }

    fn both(&self, first: &str, second: &str, implied: Option<&Unit>) -> Result<[f64; 2], String> {
        let (first, second) = (Amount::read(first)?, Amount::read(second)?);
        Ok([
            self.value(&first, self.unit_of(&second, implied)?)?,
            self.value(&second, self.unit_of(&first, implied)?)?,
        ])
    }

    fn around(
        &self,
        nominal: &str,
        tolerance: &str,
        implied: Option<&Unit>,
    ) -> Result<Range, String> {
        let part = Amount::read(tolerance)?;
        if part.unit == "%" {
            let nominal = self.one(nominal, implied)?;
            let tolerance = Some(nominal * part.number / 100.0).filter(|size| size.is_finite());
            return Ok(Range::Around(nominal, tolerance.ok_or("it is too large")?));
        }
        let [nominal, tolerance] = self.both(nominal, tolerance, implied)?;
        Ok(Range::Around(nominal, tolerance))
    }
}
