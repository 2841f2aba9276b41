//! Whether a row's count says that the part is on the shelf. Only a positive number does.

use belt_page::failure::{Failure, Result};
use belt_text::shorten;

/// What may follow a count. Other words, as in `2 on order`, make it unreadable.
const PIECES: &[&str] = &[
    "", "+", "x", "pc", "pcs", "piece", "pieces", "ea", "each", "off", "no", "nos", "unit",
    "units", "belt", "belts", "in stock", "st", "stk", "stück", "pce", "pz", "ud", "uds", "本",
    "個", "个", "条",
];
const NONE_LEFT: &[&str] = &["nil", "no", "out", "out of stock", "zero"];

/// `None` if it is no count.
fn is_positive(text: &str) -> Option<bool> {
    let text = belt_text::narrow(text).to_lowercase();
    if let Ok(number) = text.parse::<f64>() {
        return number.is_finite().then_some(number > 0.0);
    }
    let figure = text.trim_start_matches(['>', '≥', '~', '+', '-', '−', ' ']);
    let rest =
        figure.trim_start_matches(|c: char| c.is_ascii_digit() || ".,' \u{a0}\u{202f}".contains(c));
    let digits = &figure[..figure.len() - rest.len()];
    if !digits.contains(|c: char| c.is_ascii_digit()) {
        return NONE_LEFT.contains(&text.as_str()).then_some(false);
    }
    if text.starts_with(['-', '−']) || !digits.contains(|c| ('1'..='9').contains(&c)) {
        return Some(false);
    }
    PIECES.contains(&rest.trim_end_matches('.')).then_some(true)
}

/// By all the row's counts, which must agree. An empty cell is no stock.
pub(super) fn is_in_stock<'a>(counts: impl Iterator<Item = &'a str>) -> Result<bool> {
    let mut first: Option<(&str, bool)> = None;
    for text in counts {
        let is_positive = is_positive(text).ok_or_else(|| {
            Failure::new(format!(
                "the quantity `{}` is not a number of pieces; give one",
                shorten(text)
            ))
        })?;
        let (other, is_other_positive) = *first.get_or_insert((text, is_positive));
        if is_positive != is_other_positive {
            return Err(Failure::new(format!(
                "its quantities `{}` and `{}` disagree; choose a column with --column \"HEADING=quantity\"",
                shorten(other),
                shorten(text)
            )));
        }
    }
    Ok(first.is_some_and(|(_, is_positive)| is_positive))
}
