//! The macros that make a unit type.

use alloc::format;
use alloc::string::ToString;
use core::fmt::{self, Alignment, Write};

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

        impl $crate::quantity::Quantity for $name {
            const MEASURE: $crate::quantity::Measure = $crate::quantity::Measure { kind: $kind, units: $units };

            fn from_base(value: f64) -> Self {
                Self(value)
            }
        }

        impl core::str::FromStr for $name {
            type Err = $crate::ParseQuantityError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                <Self as $crate::quantity::Quantity>::MEASURE.parse(text, None).map(Self)
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::quantity::write(f, self.0, $symbol)
            }
        }

        $crate::arithmetic!($name);
    };
}

/// Sums, scaling and ratios of one unit type.
#[doc(hidden)]
#[macro_export]
macro_rules! arithmetic {
    ($name:ident) => {
        $crate::arithmetic!($name, Add add, AddAssign add_assign, $name, |other| other.0);
        $crate::arithmetic!($name, Sub sub, SubAssign sub_assign, $name, |other| other.0);
        $crate::arithmetic!($name, Mul mul, MulAssign mul_assign, f64, |factor| factor);
        $crate::arithmetic!($name, Div div, DivAssign div_assign, f64, |divisor| divisor);

        impl core::ops::Mul<$name> for f64 {
            type Output = $name;

            fn mul(self, quantity: $name) -> $name {
                quantity * self
            }
        }

        impl core::ops::Div for $name {
            type Output = f64;

            fn div(self, other: Self) -> f64 {
                self.0 / other.0
            }
        }

        impl core::ops::Neg for $name {
            type Output = Self;

            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl core::iter::Sum for $name {
            fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
                all.fold(Self(0.0), core::ops::Add::add)
            }
        }

        impl $name {
            /// Without its sign.
            #[must_use]
            pub fn abs(self) -> Self {
                Self(self.0.abs())
            }
        }
    };
    ($name:ident, $op:ident $method:ident, $assign:ident $assigner:ident, $other:ty, |$it:ident| $number:expr) => {
        impl core::ops::$op<$other> for $name {
            type Output = Self;

            fn $method(self, $it: $other) -> Self {
                Self(core::ops::$op::$method(self.0, $number))
            }
        }

        impl core::ops::$assign<$other> for $name {
            fn $assigner(&mut self, $it: $other) {
                *self = core::ops::$op::$method(*self, $it);
            }
        }
    };
}

/// A number and its unit. The precision and sign are the number's, and the width that of both.
pub fn write(f: &mut fmt::Formatter<'_>, value: f64, symbol: &str) -> fmt::Result {
    let sign = if f.sign_plus() && value >= 0.0 {
        "+"
    } else {
        ""
    };
    let number = match f.precision() {
        Some(decimals) => format!("{value:.decimals$}"),
        None => belt_text::brief(value).to_string(),
    };
    pad(f, &[sign, &number, symbol].concat())
}

/// To the right by default, as numbers are. `Formatter::pad` would cut the text to the precision.
pub fn pad(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let (spare, fill) = (
        f.width().unwrap_or(0).saturating_sub(text.chars().count()),
        f.fill(),
    );
    let before = match f.align() {
        Some(Alignment::Left) => 0,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Right) | None => spare,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(text)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
