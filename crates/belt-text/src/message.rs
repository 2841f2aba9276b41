//! A sentence that holds its quantities as numbers, until the reader's units are known.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use crate::to_digits;

/// The significant digits of a quantity in metric and in inch units, unless it is [`about`].
const DIGITS: [u8; 2] = [5, 4];
const ABOUT_DIGITS: [u8; 2] = [3, 3];

/// Words and quantities. It displays in metric units. Make one with [`message!`](crate::message).
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Message(Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
enum Piece {
    Words(Cow<'static, str>),
    /// The number and its unit in metric, and then in inch units.
    Quantity([(f64, &'static str); 2], [u8; 2]),
}

/// What can stand in a message.
pub trait Sayable {
    /// Its words and quantities.
    fn to_message(&self) -> Message;
}

/// `format!` for a [`Message`]. Each name in braces must be listed, and be [`Sayable`].
///
/// ```
/// let teeth = 12_u32;
/// assert_eq!(belt_text::message!("{teeth} of {all}", teeth, all = 20_u32).to_string(), "12 of 20");
/// ```
#[macro_export]
macro_rules! message {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // The compiler checks the names here. `concat!` keeps it from taking any from the scope.
        let _ = format_args!(concat!($template), $($name = ""),*);
        #[allow(unused_imports)]
        use $crate::Sayable as _;
        $crate::Message::fill($template, &[$((stringify!($name), $crate::message!(@value $name $($value)?).to_message())),*])
    }};
}

/// A computed quantity, whose later digits mean nothing to the reader.
pub fn about(quantity: impl Sayable) -> Message {
    let mut message = quantity.to_message();
    for piece in &mut message.0 {
        if let Piece::Quantity(_, digits) = piece {
            *digits = ABOUT_DIGITS;
        }
    }
    message
}

impl Message {
    /// Words that are the same in any units, such as a user's own.
    pub fn words(words: impl ToString) -> Self {
        Self(alloc::vec![Piece::Words(words.to_string().into())])
    }

    /// One quantity, as a number and a unit in each system.
    pub fn quantity(metric: (f64, &'static str), inch: (f64, &'static str)) -> Self {
        Self(alloc::vec![Piece::Quantity([metric, inch], DIGITS)])
    }

    /// What [`message!`](crate::message) calls.
    pub fn fill(template: &'static str, values: &[(&str, Self)]) -> Self {
        let mut pieces = Vec::with_capacity(2 * values.len() + 1);
        // Words and names take turns.
        for (index, part) in template.split(['{', '}']).enumerate() {
            match values
                .iter()
                .find(|(name, _)| index % 2 == 1 && *name == part)
            {
                Some((_, value)) => pieces.extend_from_slice(&value.0),
                None => pieces.push(Piece::Words(part.into())),
            }
        }
        Self(pieces)
    }

    /// The messages with `separator` between them.
    pub fn join(messages: impl IntoIterator<Item = Self>, separator: &'static str) -> Self {
        let mut pieces = Vec::new();
        for (index, message) in messages.into_iter().enumerate() {
            pieces.extend((index > 0).then_some(Piece::Words(separator.into())));
            pieces.extend(message.0);
        }
        Self(pieces)
    }

    /// The text, with its quantities in inches, horsepower and pounds force.
    pub fn in_inch_units(&self) -> String {
        crate::display(|f| self.write(f, 1)).to_string()
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, system: usize) -> fmt::Result {
        self.0.iter().try_for_each(|piece| match piece {
            Piece::Words(words) => f.write_str(words),
            Piece::Quantity(figures, digits) => {
                let (number, unit) = figures[system];
                write!(f, "{} {unit}", to_digits(number, digits[system]))
            }
        })
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 0)
    }
}

impl Sayable for Message {
    fn to_message(&self) -> Message {
        self.clone()
    }
}

impl Sayable for f64 {
    fn to_message(&self) -> Message {
        Message::words(crate::brief(*self))
    }
}

impl<T: Sayable + ?Sized> Sayable for &T {
    fn to_message(&self) -> Message {
        T::to_message(self)
    }
}

/// Makes types [`Sayable`] as they display, which must be without a unit that changes.
#[macro_export]
macro_rules! say_as_displayed {
    ($($name:ty),*) => {$(
        impl $crate::Sayable for $name {
            fn to_message(&self) -> $crate::Message {
                $crate::Message::words(self)
            }
        }
    )*};
}

say_as_displayed!(str, String, u32, usize);
