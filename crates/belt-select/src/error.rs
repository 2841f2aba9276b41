use belt_geometry::GeometryError;
use belt_text::{Message, Sayable, message, shorten};

use crate::units::with_unit;

/// Input that cannot be used. The message names the value, the cause and the way out.
///
/// ```
/// let error = belt_select::Catalogs::built_in().line("gates-8mg").unwrap_err();
/// assert!(error.to_string().starts_with("there is no line `gates-8mg`; did you mean `gates-8mgt`"));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A number is not finite, or is outside its limits.
    #[non_exhaustive]
    OutOfRange {
        /// The input, as [`Error::input`] gives it.
        input: &'static str,
        /// The number.
        value: f64,
        /// The least allowed.
        min: f64,
        /// The most allowed.
        max: f64,
        /// The unit of all three, or empty.
        unit: &'static str,
    },
    /// A name is not known.
    #[non_exhaustive]
    Unknown {
        /// What kind of name it is, such as `machine` or `line`.
        input: &'static str,
        /// The name.
        name: String,
        /// The known names that are most like it.
        suggestions: Vec<&'static str>,
    },
    /// An input is missing, cannot be read, or contradicts another.
    #[non_exhaustive]
    Invalid {
        /// The input, as [`Error::input`] gives it.
        input: &'static str,
        /// What is wrong and what to do.
        message: String,
        /// The same with its quantities, for a report in other units.
        #[doc(hidden)]
        typed: Message,
    },
    /// The belt has no path.
    Geometry(GeometryError),
}

impl Error {
    /// The input at fault, in words, such as `power` or `service factor`.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// assert_eq!(catalogs.profile("S9M").unwrap_err().input(), Some("profile"));
    /// ```
    pub fn input(&self) -> Option<&'static str> {
        match self {
            Self::OutOfRange { input, .. }
            | Self::Unknown { input, .. }
            | Self::Invalid { input, .. } => Some(input),
            Self::Geometry(_) => None,
        }
    }

    /// The error for a name that is not among the `known` ones, with suggestions.
    ///
    /// ```
    /// let error = belt_select::Error::unknown("side", "bak", ["teeth", "back"]);
    /// assert_eq!(error.to_string(), "there is no side `bak`; did you mean `back`?");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn unknown(
        input: &'static str,
        name: &str,
        known: impl IntoIterator<Item = &'static str>,
    ) -> Self {
        let name = shorten(name);
        let suggestions = belt_text::nearest(&name, known);
        Self::Unknown {
            input,
            name,
            suggestions,
        }
    }

    pub(crate) fn invalid(input: &'static str, message: impl Sayable) -> Self {
        let typed = message.to_message();
        Self::Invalid {
            input,
            message: typed.to_string(),
            typed,
        }
    }
}

/// The allowed range of an input, and its unit.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) min: f64,
    pub(crate) max: f64,
    unit: &'static str,
}

impl Limits {
    pub(crate) const POWER: Self = Self::new(1e-9, 1e6, "kW");
    pub(crate) const TORQUE: Self = Self::new(1e-6, 1e8, "N·m");
    pub(crate) const SPEED: Self = Self::new(1e-3, 1e6, "rpm");
    pub(crate) const SIZE: Self = Self::new(0.1, 20e3, "mm");
    pub(crate) const FORCE: Self = Self::new(1e-3, 1e7, "N");
    pub(crate) const PULLEY_TEETH: Self = Self::new(3.0, 2000.0, "");
    pub(crate) const BELT_TEETH: Self = Self::new(3.0, 1e6, "");
    pub(crate) const RATIO: Self = Self::new(1e-3, 1e3, "");

    pub(crate) const fn new(min: f64, max: f64, unit: &'static str) -> Self {
        Self { min, max, unit }
    }

    pub(crate) fn check(self, input: &'static str, value: f64) -> Result<f64, Error> {
        let Self { min, max, unit } = self;
        if (min..=max).contains(&value) {
            Ok(value)
        } else {
            Err(Error::OutOfRange {
                input,
                value,
                min,
                max,
                unit,
            })
        }
    }

    pub(crate) fn check_given(self, input: &'static str, value: Option<f64>) -> Result<(), Error> {
        value.map_or(Ok(()), |value| self.check(input, value).map(drop))
    }
}

impl Sayable for Error {
    fn to_message(&self) -> Message {
        match self {
            &Self::OutOfRange {
                input,
                value,
                min,
                max,
                unit,
            } => {
                let sign = if value <= 0.0 && min > 0.0 {
                    "positive, "
                } else {
                    ""
                };
                let value = match value.is_finite() {
                    true => with_unit(value, unit),
                    false => message!("not a finite number"),
                };
                let [min, max] = [min, max].map(|limit| with_unit(limit, unit));
                message!(
                    "{input} is {value}; it must be {sign}from {min} to {max}",
                    input,
                    value,
                    sign,
                    min,
                    max
                )
            }
            Self::Unknown {
                input,
                name,
                suggestions,
            } => {
                let hint = match &suggestions[..] {
                    [] => String::new(),
                    names @ ([_] | [_, _]) => format!("; did you mean `{}`?", names.join("` or `")),
                    names => format!("; did you mean one of `{}`?", names.join("`, `")),
                };
                message!("there is no {input} `{name}`{hint}", input, name, hint)
            }
            Self::Invalid { typed, .. } => typed.clone(),
            Self::Geometry(error) => error.to_message(),
        }
    }
}

impl std::error::Error for Error {}

impl From<GeometryError> for Error {
    fn from(error: GeometryError) -> Self {
        Self::Geometry(error)
    }
}
