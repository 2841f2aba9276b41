use core::ops::Bound::{self, Excluded, Included, Unbounded};
use core::ops::RangeBounds;

/// The values that a row or column applies to: one number, or a printed range.
///
/// ```
/// use belt_tables::Band;
/// use core::ops::Bound::{Excluded, Included};
/// let band = Band(Excluded(5.0), Included(8.0));
/// assert!(band.contains(8.0) && !band.contains(5.0) && band.is_below(8.5));
/// assert_eq!((band.low(), band.high()), (5.0, 8.0));
/// assert!(Band::at(28.0).contains(28.0) && Band::ALL.contains(1e9));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band(pub Bound<f64>, pub Bound<f64>);

impl Band {
    /// Every value.
    pub const ALL: Self = Self(Unbounded, Unbounded);

    /// One value.
    pub const fn at(value: f64) -> Self {
        Self(Included(value), Included(value))
    }

    /// Whether `value` is inside the band.
    #[inline]
    pub fn contains(&self, value: f64) -> bool {
        (self.0, self.1).contains(&value)
    }

    /// The lower edge, or negative infinity.
    #[inline]
    pub const fn low(&self) -> f64 {
        match self.0 {
            Included(edge) | Excluded(edge) => edge,
            Unbounded => f64::NEG_INFINITY,
        }
    }

    /// The upper edge, or infinity.
    #[inline]
    pub const fn high(&self) -> f64 {
        match self.1 {
            Included(edge) | Excluded(edge) => edge,
            Unbounded => f64::INFINITY,
        }
    }

    /// Whether the whole band is below `value`.
    #[inline]
    pub fn is_below(&self, value: f64) -> bool {
        !(Unbounded, self.1).contains(&value)
    }
}
