//! How the belt crates put a user's text, and numbers, into messages.
//!
//! It serves those crates alone, and may change with any release.
#![no_std]
#![doc(hidden)]

extern crate alloc;

mod message;
#[cfg(feature = "nearest")]
mod nearest;

use alloc::string::String;
use core::fmt;

use belt_tables::display;
pub use message::{Message, Sayable, about};
#[cfg(feature = "nearest")]
pub use nearest::{is_slip_for, nearest};

const SHORT_CHARS: usize = 60;

/// A user's text, cut to a length that suits a message and without control characters.
pub fn shorten(text: &str) -> String {
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let mut short: String = text.chars().take(SHORT_CHARS).map(printable).collect();
    if text.chars().nth(SHORT_CHARS).is_some() {
        short.push('…');
    }
    short
}

/// A number for a message: about five significant digits, without trailing zeros.
pub fn brief(value: f64) -> impl fmt::Display {
    to_digits(value, 5)
}

/// A margin as `+19 %`. It is rounded down, so that it is never shown as more than it is.
pub fn percent(margin: f64) -> String {
    // Without this, the rounding of products would show exactly 15 % as 14 %.
    const ROUNDING: f64 = 1e-9;
    alloc::format!("{:+} %", libm::floor(margin * 100.0 + ROUNDING))
}

/// These significant digits, or every digit before the point, without trailing zeros.
fn to_digits(value: f64, digits: u8) -> impl fmt::Display {
    display(move |f| {
        if value == 0.0 {
            return f.write_str("0");
        }
        if !(1e-6..1e12).contains(&value.abs()) {
            return write!(f, "{value:.2e}");
        }
        let decimals =
            (f64::from(digits) - 1.0 - libm::floor(libm::log10(value.abs()))).max(0.0) as usize;
        let text = alloc::format!("{value:.decimals$}");
        let trimmed = text.trim_end_matches('0').trim_end_matches('.');
        f.write_str(if decimals > 0 { trimmed } else { &text })
    })
}

/// `a`, `a or b`, `a, b or c`.
pub fn listed(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let mut text = String::new();
    for (index, item) in items.iter().enumerate() {
        match index {
            0 => {}
            _ if index + 1 == items.len() => text.extend([" ", conjunction, " "]),
            _ => text.push_str(", "),
        }
        text.push_str(item.as_ref());
    }
    text
}

/// The text with the full-width letters, digits and signs of East Asian keyboards as plain ones.
pub fn narrow(text: &str) -> String {
    const OFFSET: u32 = '！' as u32 - '!' as u32;
    let plain = |c: char| match c {
        '！'..='～' => char::from_u32(u32::from(c) - OFFSET).unwrap_or(c),
        '\u{3000}' => ' ',
        _ => c,
    };
    text.chars().map(plain).collect()
}
