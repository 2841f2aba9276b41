//! A number as people write it, and whatever follows it.

const NOT_A_NUMBER: &str = "it must start with a finite number, such as 12.5";
const SPACES: [char; 4] = [' ', '\u{a0}', '\u{202f}', '\u{2009}'];
const VULGAR_FRACTIONS: [(char, u32, u32); 10] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅙', 1, 6),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
];

/// `7.5`, `7,5`, `1 450`, `2e-3`, `3/4`, `1 1/8`, `1-1/2` or `1½`, and the text after it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount<'a> {
    /// The number.
    pub number: f64,
    /// The number as it was written.
    pub digits: &'a str,
    /// The rest, trimmed; empty if there is none.
    pub unit: &'a str,
    pub(super) fraction: Option<Fraction>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Fraction {
    top: u32,
    bottom: u32,
}

impl<'a> Amount<'a> {
    /// Reads the number that `text` starts with.
    ///
    /// # Errors
    /// It starts with none, or with one that can be read in two ways.
    pub fn read(text: &'a str) -> Result<Self, &'static str> {
        let text = text.trim();
        let (sign, unsigned) = match text.strip_prefix(['-', '−']) {
            Some(rest) => (-1.0, rest),
            None => (1.0, text.strip_prefix('+').unwrap_or(text)),
        };
        let (size, fraction, rest) = match mixed_number(unsigned) {
            Some((_, Fraction { bottom: 0, .. }, _)) => return Err("it divides by zero"),
            Some((whole, fraction, rest)) => {
                (f64::from(whole) + fraction.value(), Some(fraction), rest)
            }
            None => decimal(unsigned).map(|(size, rest)| (size, None, rest))?,
        };
        Ok(Self {
            number: sign * size,
            digits: &text[..text.len() - rest.len()],
            unit: rest.trim(),
            fraction,
        })
    }

    /// Whether it was written as a fraction.
    pub fn is_fraction(&self) -> bool {
        self.fraction.is_some()
    }
}

impl Fraction {
    fn value(self) -> f64 {
        f64::from(self.top) / f64::from(self.bottom)
    }

    /// `3/8` and `1/15` are fractions; `11/15` and `4/8` are the plate of a two-speed motor.
    pub(super) fn is_customary(self, is_inches: bool) -> bool {
        let Self { top, bottom } = self;
        let is_halving = bottom.is_power_of_two();
        top == 1
            || (top, bottom) == (2, 3)
            || is_halving && is_inches && bottom <= 128
            || is_halving && bottom <= 8 && top < bottom && top % 2 == 1
    }
}

/// The digits that `text` starts with, and the rest.
fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

fn fraction(text: &str) -> Option<(Fraction, &str)> {
    for (symbol, top, bottom) in VULGAR_FRACTIONS {
        if let Some(rest) = text.strip_prefix(symbol) {
            return Some((Fraction { top, bottom }, rest));
        }
    }
    let (top, rest) = digits(text);
    let rest = rest.trim_start_matches(SPACES).strip_prefix(['/', '⁄'])?;
    let (bottom, rest) = digits(rest.trim_start_matches(SPACES));
    let fraction = Fraction {
        top: top.parse().ok()?,
        bottom: bottom.parse().ok()?,
    };
    Some((fraction, rest))
}

/// A fraction, alone or after a whole number.
fn mixed_number(text: &str) -> Option<(u32, Fraction, &str)> {
    if let Some((fraction, rest)) = fraction(text) {
        return Some((0, fraction, rest));
    }
    let (whole, rest) = digits(text);
    let rest = rest
        .strip_prefix('-')
        .unwrap_or(rest.trim_start_matches(SPACES));
    let (fraction, rest) = fraction(rest).filter(|(fraction, _)| fraction.top < fraction.bottom)?;
    Some((whole.parse().ok()?, fraction, rest))
}

fn decimal(text: &str) -> Result<(f64, &str), &'static str> {
    let (first, mut rest) = digits(text);
    let could_lead_thousands = (1..=3).contains(&first.len()) && !first.starts_with('0');
    let mut is_grouped = false;
    let is_group = |&(group, _): &(&str, &str)| could_lead_thousands && group.len() == 3;
    while let Some((_, after)) = rest.strip_prefix(SPACES).map(digits).filter(is_group) {
        (rest, is_grouped) = (after, true);
    }

    if let Some((decimals, after)) = rest.strip_prefix(['.', ',']).map(digits) {
        if rest.starts_with(',') && decimals.len() == 3 && could_lead_thousands && !is_grouped {
            return Err(
                "its comma could mark thousands or decimals; leave it out or use a decimal point",
            );
        }
        rest = after;
    }
    if rest.starts_with(['.', ',']) {
        return Err(NOT_A_NUMBER);
    }
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        let (power, after) = digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent));
        rest = if power.is_empty() { rest } else { after };
    }

    let plain = text[..text.len() - rest.len()]
        .replace(SPACES, "")
        .replace(',', ".");
    Ok((plain.parse().or(Err(NOT_A_NUMBER))?, rest))
}
