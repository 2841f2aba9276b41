//! Part number patterns, such as `8MGT-{length}-{width}`: filling them in and matching them.

use std::fmt::Write;

use belt_geometry::Profile;

/// What people put, or leave out, between the pieces of a marking.
pub(crate) fn is_separator(c: char) -> bool {
    c.is_whitespace() || "-–—_/×*".contains(c)
}

pub(crate) struct Fields<'a> {
    pub(crate) teeth: u32,
    pub(crate) length_mm: f64,
    pub(crate) width_mm: f64,
    pub(crate) designation: &'a str,
    pub(crate) kind: &'a str,
}

impl Fields<'_> {
    pub(crate) fn belt(profile: Profile, teeth: u32, width_mm: f64) -> Self {
        Self {
            teeth,
            length_mm: profile.belt_length(teeth).mm(),
            width_mm,
            designation: "",
            kind: "",
        }
    }
}

pub(crate) fn fill(pattern: &str, fields: &Fields<'_>) -> String {
    let mut text = String::with_capacity(pattern.len() + 8);
    // The width in tenths of a millimetre, rounded so that 6.4 mm gives exactly 64.
    let tenths = (fields.width_mm * 1e4 + 0.5) as u64 as f64 / 1e3;
    for (index, piece) in pattern.split(['{', '}']).enumerate() {
        // Writing to a string cannot fail.
        let _ = match piece {
            _ if index % 2 == 0 => text.write_str(piece),
            "teeth" => write!(text, "{}", fields.teeth),
            "length" => write_number(&mut text, fields.length_mm, 0),
            "width" => write_number(&mut text, fields.width_mm, 0),
            "width10" => write_number(&mut text, tenths, 0),
            "width0000" => write_number(&mut text, tenths, 4),
            "designation" => text.write_str(fields.designation),
            _ => text.write_str(fields.kind),
        };
    }
    text
}

/// Most are whole, and those print several times faster as integers.
fn write_number(text: &mut String, number: f64, digits: usize) -> std::fmt::Result {
    match number as u32 {
        whole if f64::from(whole) == number => write!(text, "{whole:0digits$}"),
        _ => write!(text, "{number:0digits$}"),
    }
}

/// A field's name and the digits that it matched.
pub(crate) type Captures<'a> = Vec<(&'a str, &'a str)>;

/// Every way in which upper-case `text` fits `pattern`, with separators optional throughout.
/// `?` is any letter, and `{teeth:3}` is exactly three digits.
pub(crate) fn matches<'a>(pattern: &'a str, text: &'a str) -> Vec<Captures<'a>> {
    let mut found = Vec::new();
    advance(pattern, text, &mut Vec::new(), &mut found);
    found
}

fn advance<'a>(
    pattern: &'a str,
    text: &'a str,
    captures: &mut Captures<'a>,
    found: &mut Vec<Captures<'a>>,
) {
    let (pattern, text) = (
        pattern.trim_start_matches(is_separator),
        text.trim_start_matches(is_separator),
    );
    let Some(next) = pattern.chars().next() else {
        return found.extend(text.is_empty().then(|| captures.clone()));
    };
    let Some((field, rest)) = pattern
        .strip_prefix('{')
        .and_then(|rest| rest.split_once('}'))
    else {
        let is_next = |c: char| c == next.to_ascii_uppercase() || next == '?' && c.is_alphabetic();
        if let Some(text) = text.strip_prefix(is_next) {
            advance(&pattern[next.len_utf8()..], text, captures, found);
        }
        return;
    };
    let digits = text
        .bytes()
        .take_while(|byte| byte.is_ascii_digit() || *byte == b'.')
        .take(12)
        .count();
    // Two numbers run together could be split anywhere, so that is never guessed.
    let is_number_next = rest.trim_start_matches(is_separator).starts_with('{');
    let (field, count) = field.split_once(':').unwrap_or((field, ""));
    let may_end = |end: usize| match count.parse::<usize>() {
        Ok(count) => end == count,
        Err(_) => end == digits || !is_number_next,
    };
    for end in (1..=digits).filter(|&end| !text[..end].ends_with('.') && may_end(end)) {
        let after = text[end..].trim_start();
        let after = after
            .strip_prefix("MM")
            .filter(|_| ["length", "width"].contains(&field))
            .unwrap_or(after);
        captures.push((field, &text[..end]));
        advance(rest, after, captures, found);
        captures.pop();
    }
}
