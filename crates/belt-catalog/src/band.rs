//! Printed ranges, such as `over 900 to 1200`.

use std::ops::Bound::{Excluded, Included, Unbounded};

use belt_tables::{Band, Value};

use crate::sheet::number;

pub(crate) const EXPECTED: &str = "expected a number, or a range such as `5 to 8`, `up to 5`, `over 5 to under 8` or `8 and over`";

pub(crate) fn parse(text: &str) -> Option<Band> {
    let text = text.to_lowercase();
    let words: Vec<&str> = text.split_whitespace().collect();
    let closed = |word: &str| number(word).map(Included);
    let open = |word: &str| number(word).map(Excluded);
    let band = match words[..] {
        [value] => Band::at(number(value)?),
        ["up", "to", high] => Band(Unbounded, closed(high)?),
        ["under", high] => Band(Unbounded, open(high)?),
        ["over", low] => Band(open(low)?, Unbounded),
        [low, "and", "over"] => Band(closed(low)?, Unbounded),
        [low, "to", high] => Band(closed(low)?, closed(high)?),
        [low, "to", "under", high] => Band(closed(low)?, open(high)?),
        ["over", low, "to", high] => Band(open(low)?, closed(high)?),
        ["over", low, "to", "under", high] => Band(open(low)?, open(high)?),
        _ => return None,
    };
    (band.low() <= band.high()).then_some(band)
}

pub(crate) fn of(value: Value) -> Option<Band> {
    match value {
        Value::Number(number) => Some(Band::at(number)),
        Value::Text(text) => parse(text),
        Value::Blank | Value::Withdrawn => None,
    }
}
