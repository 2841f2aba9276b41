//! The kinds of value that one cell of a describing file may hold.

use super::number;
use crate::fault::Problem;

/// Equal but for letter case, and for a space in place of an underscore.
pub(crate) fn same_name(a: &str, b: &str) -> bool {
    let fold = |byte: u8| {
        if byte == b'_' {
            b' '
        } else {
            byte.to_ascii_lowercase()
        }
    };
    a.bytes().map(fold).eq(b.bytes().map(fold))
}

/// One of a fixed set of words.
pub(crate) fn choice<T: Copy>(what: &str, text: &str, known: &[(&str, T)]) -> Result<T, Problem> {
    let found = known.iter().find(|(name, _)| same_name(name, text));
    found
        .map(|entry| entry.1)
        .ok_or_else(|| Problem::unknown(what, text, known.iter().map(|e| e.0)))
}

pub(crate) fn filled(text: &str) -> Result<&str, Problem> {
    if text.is_empty() {
        Err(Problem::new("the cell is empty", "fill it in"))
    } else {
        Ok(text)
    }
}

/// A name that is safe as a file name, in lower case.
pub(crate) fn id(text: &str) -> Result<String, Problem> {
    let safe = text
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || b"-.".contains(&byte));
    if safe && text.len() <= 80 && text.starts_with(|c: char| c.is_ascii_alphanumeric()) {
        return Ok(text.to_ascii_lowercase());
    }
    let help = "expected up to 80 letters, digits, hyphens and dots, such as `rating-s1.5m`";
    Err(Problem::new(format!("`{text}` is not an id"), help))
}

/// A number within `range`.
pub(crate) fn number_in(text: &str, range: std::ops::RangeInclusive<f64>) -> Result<f64, Problem> {
    number(text)
        .filter(|value| range.contains(value))
        .ok_or_else(|| {
            let help = format!(
                "expected a number from {} to {}",
                range.start(),
                range.end()
            );
            Problem::new(format!("`{text}` is not allowed here"), help)
        })
}
