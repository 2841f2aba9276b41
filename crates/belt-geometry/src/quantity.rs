//! What the unit types of this crate and of `belt-select` share. Not part of the public API.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use belt_text::shorten;

/// Text that is not a quantity of the kind asked for.
///
/// ```
/// let error = "5kW".parse::<belt_geometry::Length>().unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "`5kW` is not a length: `kW` is not one of its units; use mm, cm, m, in or ft",
/// );
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseQuantityError {
    text: String,
    kind: &'static str,
    cause: String,
}

impl ParseQuantityError {
    #[doc(hidden)]
    pub fn new(text: &str, kind: &'static str, cause: impl ToString) -> Self {
        Self {
            text: shorten(text),
            kind,
            cause: cause.to_string(),
        }
    }
}

impl fmt::Display for ParseQuantityError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` is not {}: {}", self.text, self.kind, self.cause)
    }
}

impl core::error::Error for ParseQuantityError {}

/// A unit's spellings, the first for display, and its size in the type's base unit.
pub type Unit = (&'static [&'static str], f64);

/// Splits text into its number and whatever follows.
pub fn split_unit(text: &str) -> (&str, &str) {
    let text = text.trim();
    let is_exponent = |at: usize| {
        let rest = text[at + 1..].trim_start_matches(['+', '-']);
        at > 0 && rest.starts_with(|c: char| c.is_ascii_digit())
    };
    let end = text.char_indices().find(|&(at, c)| match c {
        '0'..='9' | '.' | ',' | '/' | ' ' | '\u{a0}' | '+' | '-' => false,
        'e' | 'E' => !is_exponent(at),
        _ => true,
    });
    let (number, unit) = text.split_at(end.map_or(text.len(), |(at, _)| at));
    (number.trim(), unit)
}

/// One end of a range, with the other end's unit if it has none of its own.
pub fn with_shared_unit(own: &str, other: &str) -> String {
    let (number, unit) = split_unit(own);
    [
        number,
        if unit.is_empty() {
            split_unit(other).1
        } else {
            unit
        },
    ]
    .concat()
}

/// Reads a number with an optional unit. A bare number is in the first of `units`.
pub fn parse(text: &str, kind: &'static str, units: &[Unit]) -> Result<f64, ParseQuantityError> {
    let fail = |cause: &str| ParseQuantityError::new(text, kind, cause);
    let (number, unit) = split_unit(text);
    let value = parse_number(number).map_err(fail)?;
    let squeeze = |name: &str| -> String {
        name.chars()
            .filter(|c| !" .·*-^".contains(*c))
            .flat_map(char::to_lowercase)
            .collect()
    };
    let wanted = squeeze(unit);
    let found = units
        .iter()
        .find(|(names, _)| unit.is_empty() || names.iter().any(|name| squeeze(name) == wanted));
    let scale = match found {
        Some((_, scale)) => *scale,
        None if unit.is_empty() => 1.0,
        None => return Err(fail(&unknown_unit(unit, units))),
    };
    Some(value * scale)
        .filter(|value| value.is_finite())
        .ok_or_else(|| fail("it is too large"))
}

fn unknown_unit(unit: &str, units: &[Unit]) -> String {
    let unit = shorten(unit);
    let names: Vec<&str> = units.iter().map(|(names, _)| names[0]).collect();
    match names.as_slice() {
        [] => alloc::format!("it takes no unit, so remove `{unit}`"),
        [only] => alloc::format!("`{unit}` is not its unit; use {only}"),
        [most @ .., last] => {
            alloc::format!(
                "`{unit}` is not one of its units; use {} or {last}",
                most.join(", ")
            )
        }
    }
}

const NOT_A_NUMBER: &str = "it must start with a finite number, such as 12.5";

/// Reads `7.5`, `7,5`, `3/4` or `1 1/8`.
fn parse_number(text: &str) -> Result<f64, &'static str> {
    if let Some((top, bottom)) = text.split_once('/') {
        let (whole, top) = top.trim().split_once(' ').unwrap_or(("0", top));
        let part = |digits: &str| {
            digits
                .trim()
                .parse::<u32>()
                .map(f64::from)
                .or(Err(NOT_A_NUMBER))
        };
        let bottom = Some(part(bottom)?).filter(|&bottom| bottom > 0.0);
        return Ok(part(whole)? + part(top)? / bottom.ok_or("it divides by zero")?);
    }
    if let Some((whole, fraction)) = text.split_once(',') {
        let whole = whole.trim_start_matches(['+', '-']);
        if fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0') {
            return Err("its comma could mark thousands or decimals; \
                        leave it out or use a decimal point");
        }
    }
    text.replacen(',', ".", 1).parse().or(Err(NOT_A_NUMBER))
}

/// Defines a unit type that holds one `f64` in its base unit.
#[doc(hidden)]
#[macro_export]
macro_rules! quantity {
    (
        $(#[$doc:meta])*
        $name:ident, $kind:literal, $symbol:literal,
        [$($from:ident / $to:ident = $scale:expr, $words:literal;)*],
        $units:expr
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        pub struct $name(f64);

        impl $name {
            $(
                #[doc = concat!("From a number of ", $words, ".")]
                #[inline]
                pub const fn $from(value: f64) -> Self {
                    Self(value * $scale)
                }

                #[doc = concat!("As a number of ", $words, ".")]
                #[inline]
                pub const fn $to(self) -> f64 {
                    self.0 / $scale
                }
            )*
        }

        impl core::str::FromStr for $name {
            type Err = $crate::ParseQuantityError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                $crate::quantity::parse(text, $kind, $units).map(Self)
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                match f.precision() {
                    Some(decimals) => write!(f, "{:.decimals$}{}", self.0, $symbol),
                    None => write!(f, "{}{}", ::belt_text::brief(self.0), $symbol),
                }
            }
        }
    };
}
