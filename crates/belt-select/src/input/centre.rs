use std::fmt;
use std::str::FromStr;

use belt_geometry::quantity::{self, Measure, Quantity, Range, Unit};
use belt_text::brief;

use crate::error::{Error, Limits};
use crate::tolerance::SAME_LENGTH_MM;
use crate::units::{Length, ParseQuantityError};

/// How far from a bare centre distance a search looks, as a fraction of it.
const DEFAULT_TOLERANCE: f64 = 0.1;
const SPREAD: Limits = Limits::new(0.0, 5000.0, "mm");

/// The centre distances that will do: 0.1 mm to 20 m, in a range up to 5 m wide.
///
/// ```
/// use belt_select::Centre;
/// let centre: Centre = "510±20".parse()?;
/// assert_eq!(centre, "490..530".parse()?);
/// assert_eq!(centre, "510+-20mm".parse()?);
/// assert_eq!("20±1in".parse::<Centre>()?.max().mm(), 533.4);
/// # Ok::<(), belt_select::ParseQuantityError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Centre {
    pub(crate) min: f64,
    pub(crate) nominal: f64,
    pub(crate) max: f64,
    pub(crate) is_bare: bool,
}

impl Centre {
    /// Within 10 % of `nominal`.
    ///
    /// ```
    /// # use belt_select::*;
    /// let centre = Centre::near(Length::from_mm(500.0));
    /// assert_eq!([centre.min(), centre.nominal(), centre.max()].map(Length::mm), [450.0, 500.0, 550.0]);
    /// ```
    pub fn near(nominal: Length) -> Self {
        Self {
            is_bare: true,
            ..Self::around(nominal, Length::from_mm(nominal.mm() * DEFAULT_TOLERANCE))
        }
    }

    /// Within `tolerance` of `nominal`, either way.
    pub fn around(nominal: Length, tolerance: Length) -> Self {
        let (nominal, tolerance) = (nominal.mm(), tolerance.mm());
        Self {
            min: nominal - tolerance,
            nominal,
            max: nominal + tolerance,
            is_bare: false,
        }
    }

    /// From `min` to `max`; the middle is preferred.
    ///
    /// ```
    /// # use belt_select::*;
    /// let [min, middle, max, half] = [490.0, 510.0, 530.0, 20.0].map(Length::from_mm);
    /// assert_eq!(Centre::between(min, max), Centre::around(middle, half));
    /// ```
    pub fn between(min: Length, max: Length) -> Self {
        let (min, max) = (min.mm(), max.mm());
        Self {
            min,
            nominal: (min + max) / 2.0,
            max,
            is_bare: false,
        }
    }

    /// From `min`, which is preferred, to `max`.
    pub(crate) fn at_least(min: Length, max: Length) -> Self {
        Self {
            nominal: min.mm(),
            ..Self::between(min, max)
        }
    }

    /// The minimum.
    pub fn min(self) -> Length {
        Length::from_mm(self.min)
    }

    /// The preferred distance.
    pub fn nominal(self) -> Length {
        Length::from_mm(self.nominal)
    }

    /// The maximum.
    pub fn max(self) -> Length {
        Length::from_mm(self.max)
    }

    /// How far `mm` is outside the range; zero inside it.
    pub(crate) fn miss(self, mm: f64) -> f64 {
        (self.min - SAME_LENGTH_MM - mm)
            .max(mm - self.max - SAME_LENGTH_MM)
            .max(0.0)
    }

    /// How far `mm` is from the preferred distance, in micrometres, so that ties are exact.
    pub(crate) fn error(self, mm: f64) -> u64 {
        ((mm - self.nominal).abs() * 1e3 + 0.5) as u64
    }

    pub(crate) fn validate(self) -> Result<(), Error> {
        Limits::SIZE.check("centre", self.nominal)?;
        if self.min > self.max {
            let message = belt_text::message!(
                "the centre range {min} to {max} runs backwards; give the smaller first, or a positive tolerance",
                min = self.min(),
                max = self.max()
            );
            return Err(Error::invalid("centre", message));
        }
        Limits::new(0.0, Limits::SIZE.max, "mm").check("centre minimum", self.min)?;
        SPREAD.check("centre range", self.max - self.min).map(drop)
    }
}

impl Centre {
    /// The way that a centre distance is written.
    #[doc(hidden)]
    pub const MEASURE: Measure = Measure {
        kind: "a centre distance such as 510, 510±20 or 490..530",
        ..Length::MEASURE
    };

    /// As `from_str`, with bare numbers in `implied`.
    #[doc(hidden)]
    pub fn parse_in(text: &str, implied: Option<&Unit>) -> Result<Self, ParseQuantityError> {
        let mm = Length::from_mm;
        Ok(match Self::MEASURE.parse_range(text, implied)? {
            Range::Single(nominal) => Self::near(mm(nominal)),
            Range::Around(nominal, tolerance) => Self::around(mm(nominal), mm(tolerance)),
            Range::Between(min, max) => Self::between(mm(min), mm(max)),
        })
    }
}

impl FromStr for Centre {
    type Err = ParseQuantityError;

    /// `510`, `510±20`, `510+-20`, `510±4%`, `490..530` or `490-530`. A unit on one number serves both.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::parse_in(text, None)
    }
}

impl fmt::Display for Centre {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        quantity::pad(f, &format!("{} to {} mm", brief(self.min), brief(self.max)))
    }
}
