//! Printed ranges, such as `over 900 to 1200`, `≤ 600` or `1.00–0.80`.

use std::ops::Bound::{Excluded, Included, Unbounded};

use belt_tables::{Band, Value};

use crate::sheet::number;

pub(crate) const EXPECTED: &str = "expected a number, or a range such as `5 to 8`, `up to 5`, `over 5 to under 8` or `8 and over`";

pub(crate) fn parse(text: &str) -> Option<Band> {
    let text = in_words(text);
    let words: Vec<&str> = text.split_whitespace().collect();
    let closed = |word: &str| number(word).map(Included);
    let open = |word: &str| number(word).map(Excluded);
    let band = match words[..] {
        [value] => Band::at(number(value)?),
        ["up", "to", high] | [high, "or", "less"] => Band(Unbounded, closed(high)?),
        ["under", high] => Band(Unbounded, open(high)?),
        ["over", low] => Band(open(low)?, Unbounded),
        [low, "and", "over"] | [low, "or", "more"] | ["from", low] => Band(closed(low)?, Unbounded),
        // Some makers print a range from its top down.
        [one, "to", other] => {
            let (one, other) = (number(one)?, number(other)?);
            Band(Included(one.min(other)), Included(one.max(other)))
        }
        [low, "to", "under", high] => Band(closed(low)?, open(high)?),
        ["over", low, "to", high] | ["over", low, "up", "to", high] => {
            Band(open(low)?, closed(high)?)
        }
        ["over", low, "to", "under", high] | ["over", low, "under", high] => {
            Band(open(low)?, open(high)?)
        }
        ["from", low, "under", high] => Band(closed(low)?, open(high)?),
        ["from", low, "to", high] | ["from", low, "up", "to", high] => {
            Band(closed(low)?, closed(high)?)
        }
        _ => return None,
    };
    (band.low() <= band.high()).then_some(band)
}

/// With each sign as the words that it stands for.
fn in_words(text: &str) -> String {
    let mut text = belt_text::narrow(text).to_lowercase();
    let signs = [
        ("<=", "up to"),
        ("≤", "up to"),
        ("≦", "up to"),
        (">=", "from"),
        ("≥", "from"),
        ("≧", "from"),
        ("<", "under"),
        (">", "over"),
        ("–", "to"),
        ("—", "to"),
        ("~", "to"),
        ("〜", "to"),
        ("...", "to"),
        ("…", "to"),
    ];
    for (sign, words) in signs {
        text = text.replace(sign, &format!(" {words} "));
    }
    // A hyphen joins a range only after a digit. Elsewhere it is a minus sign.
    match text.split_once('-') {
        Some((low, high)) if low.trim_end().ends_with(|c: char| c.is_ascii_digit()) => {
            format!("{low} to {high}")
        }
        _ => text,
    }
}

pub(crate) fn of(value: Value) -> Option<Band> {
    match value {
        Value::Number(number) => Some(Band::at(number)),
        Value::Text(text) => parse(text),
        Value::Blank | Value::Withdrawn => None,
    }
}
