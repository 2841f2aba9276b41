//! Reading numbers with units, for this crate and those built on it. Not part of the public API.

mod amount;
mod define;
mod range;

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

pub use amount::Amount;
use belt_text::{listed, shorten};
pub use define::{pad, write};
pub use range::Range;

/// Text that is not a quantity of the kind asked for.
///
/// ```
/// let error = "5kW".parse::<belt_geometry::Length>().unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "`5kW` is not a length: `kW` is not one of its units; use mm, µm, cm, m, in or ft",
/// );
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseQuantityError {
    text: String,
    kind: &'static str,
    cause: String,
}

impl ParseQuantityError {
    fn new(text: &str, kind: &'static str, cause: impl ToString) -> Self {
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

/// A unit's spellings, the first for display, and its size in the base unit.
pub type Unit = (&'static [&'static str], f64);

/// A kind of quantity, as it is written.
#[derive(Clone, Copy, Debug)]
pub struct Measure {
    /// For messages, such as `a length`.
    pub kind: &'static str,
    /// A bare number is in the first.
    pub units: &'static [Unit],
}

/// A type that holds one number in the base unit of its measure.
pub trait Quantity {
    /// How it is written.
    const MEASURE: Measure;

    /// From a number of the base unit.
    fn from_base(value: f64) -> Self;
}

impl Measure {
    /// The unit of this name, in any letter case and spacing.
    pub fn unit(&self, name: &str) -> Option<&'static Unit> {
        let is_it = |spelling: &&str| letters(spelling).eq(letters(name));
        self.units
            .iter()
            .find(|(spellings, _)| spellings.iter().any(is_it))
    }

    /// A number in the base unit. One without a unit is in `implied`, or else the first.
    ///
    /// # Errors
    /// It is no number, or its unit is not one of these.
    pub fn parse(&self, text: &str, implied: Option<&Unit>) -> Result<f64, ParseQuantityError> {
        let value = Amount::read(text)
            .map_err(String::from)
            .and_then(|amount| self.value(&amount, implied));
        value.map_err(|cause| ParseQuantityError::new(text, self.kind, cause))
    }

    fn unit_of<'a>(
        &self,
        amount: &Amount<'_>,
        implied: Option<&'a Unit>,
    ) -> Result<Option<&'a Unit>, String> {
        match amount.unit {
            "" => Ok(implied.or(self.units.first())),
            name => self
                .unit(name)
                .map(Some)
                .ok_or_else(|| self.no_such_unit(name)),
        }
    }

    fn value(&self, amount: &Amount<'_>, implied: Option<&Unit>) -> Result<f64, String> {
        let unit = self.unit_of(amount, implied)?;
        let is_inches = unit.is_some_and(|(spellings, _)| spellings[0] == "in");
        if amount
            .fraction
            .is_some_and(|fraction| !fraction.is_customary(is_inches))
        {
            return Err(
                "it may be two figures rather than a fraction; give one of them, or a decimal"
                    .into(),
            );
        }
        let value = amount.number * unit.map_or(1.0, |&(_, size)| size);
        if value.is_finite() {
            Ok(value)
        } else {
            Err("it is too large".into())
        }
    }

    fn no_such_unit(&self, name: &str) -> String {
        let is_second_figure = name
            .trim_start_matches(['/', '-', '–', ' '])
            .starts_with(|c: char| c.is_ascii_digit());
        let name = shorten(name);
        let names: Vec<&str> = self
            .units
            .iter()
            .map(|(spellings, _)| spellings[0])
            .collect();
        match names[..] {
            _ if is_second_figure => "it holds more than one figure; give one".into(),
            [] => format!("it takes no unit, so remove `{name}`"),
            [only] => format!("`{name}` is not its unit; use {only}"),
            _ => format!(
                "`{name}` is not one of its units; use {}",
                listed(&names, "or")
            ),
        }
    }
}

/// What tells one unit from another: `N·m`, `N-m` and `nm` are the same.
fn letters(unit: &str) -> impl Iterator<Item = char> {
    let plain = |c| match c {
        '²' => '2',
        '¹' => '1',
        other => other,
    };
    let is_joint = |c: &char| c.is_whitespace() || ".·⋅×*-−⁻^()".contains(*c);
    unit.chars()
        .filter(move |c| !is_joint(c))
        .map(plain)
        .flat_map(char::to_lowercase)
}
