use core::fmt;

use crate::Length;
use belt_text::brief;

/// Why there is no belt path. Pulleys are indexed from 0 in the order given.
///
/// ```
/// use belt_geometry::{GeometryError, Profile, PulleyPair};
/// let pair = PulleyPair::new(Profile::named("T5").unwrap(), [20, 20])?;
/// assert!(matches!(pair.with_belt(30), Err(GeometryError::BeltTooShort { shortest_teeth: 33, .. })));
/// # Ok::<(), GeometryError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum GeometryError {
    /// A number is outside the range that the crate works in.
    #[non_exhaustive]
    OutOfRange {
        /// What the number is.
        name: &'static str,
        /// The number.
        value: f64,
        /// The least allowed.
        min: f64,
        /// The most allowed.
        max: f64,
        /// The unit of all three, or empty.
        unit: &'static str,
    },
    /// The pulleys would touch before the belt fitted around them.
    #[non_exhaustive]
    BeltTooShort {
        /// The belt's length.
        length: Length,
        /// The teeth of the shortest belt that fits.
        shortest_teeth: u32,
        /// That belt's length.
        shortest_length: Length,
    },
    /// The two pulleys, or their flanges, touch at this centre distance.
    #[non_exhaustive]
    PulleysTouch {
        /// The centre distance asked for.
        centre: Length,
        /// The centre distance at which they touch.
        min_centre: Length,
        /// The teeth of the shortest belt that fits.
        shortest_teeth: u32,
        /// That belt's length.
        shortest_length: Length,
    },
    /// Two pulleys of a layout overlap, or leave no room for the belt between them.
    Overlap(usize, usize),
    /// The belt passes this pulley without touching it.
    NotTouching(usize),
    /// The spans that leave these two pulleys cross.
    Crossing(usize, usize),
    /// The span that leaves the first pulley cuts through the second.
    CutsThrough(usize, usize),
    /// Fewer than two pulleys are on the belt's tooth side.
    TooFewInside,
    /// The span that leaves the first pulley is too near the second, or the belt there, for the belt's thickness.
    Rubs(usize, usize),
    /// The pulleys are too near each other for the belt between them.
    Pinched(usize, usize),
    /// A clamp of an open belt is on this pulley.
    ClampInside(usize),
    /// An open belt runs into itself, or a pulley, beside these two.
    Tangled(usize, usize),
}

impl GeometryError {
    /// `value`, if it is within `min..=max`.
    #[inline]
    pub(crate) fn check(
        name: &'static str,
        value: f64,
        (min, max): (f64, f64),
        unit: &'static str,
    ) -> Result<f64, Self> {
        let inside = (min..=max).contains(&value);
        if inside {
            Ok(value)
        } else {
            Err(Self::OutOfRange {
                name,
                value,
                min,
                max,
                unit,
            })
        }
    }

    /// The message, with `name` giving the name of each pulley from its index.
    ///
    /// ```
    /// let message = belt_geometry::GeometryError::Overlap(0, 1).naming(|index| ["motor", "fan"][index]);
    /// assert_eq!(message.to_string(), "motor and fan overlap; move them apart");
    /// ```
    pub fn naming<N: fmt::Display>(self, name: impl Fn(usize) -> N) -> impl fmt::Display {
        belt_text::display(move |f| match self {
            Self::OutOfRange {
                name,
                value,
                min,
                max,
                unit,
            } => {
                let space = if unit.is_empty() { "" } else { " " };
                let (value, min, max) = (brief(value), brief(min), brief(max));
                write!(
                    f,
                    "{name} is {value}{space}{unit}; it must be {min} to {max}{space}{unit}"
                )
            }
            Self::BeltTooShort {
                length,
                shortest_teeth,
                shortest_length,
            } => write!(
                f,
                "a belt of {length} is too short, as the pulleys would touch; \
                 the shortest that fits has {shortest_teeth} teeth ({shortest_length})"
            ),
            Self::PulleysTouch {
                centre,
                min_centre,
                shortest_teeth,
                shortest_length,
            } => write!(
                f,
                "the pulleys touch at a centre distance of {centre}; they need more than \
                 {min_centre}, and the shortest belt that fits has {shortest_teeth} teeth \
                 ({shortest_length})"
            ),
            Self::Overlap(a, b) => {
                write!(f, "{} and {} overlap; move them apart", name(a), name(b))
            }
            Self::NotTouching(index) => write!(
                f,
                "{} does not touch the belt; move it into the span, or check its side and its \
                 place in the order",
                name(index)
            ),
            Self::Crossing(a, b) => write!(
                f,
                "the belt crosses itself between the spans that leave {} and {}; list the \
                 pulleys in the order that the belt meets them",
                name(a),
                name(b)
            ),
            Self::Rubs(from, near) => write!(
                f,
                "the span that leaves {} rubs at {}, as the belt is thicker than the gap; move them apart",
                name(from),
                name(near)
            ),
            Self::Pinched(a, b) => write!(
                f,
                "the belt is thicker than the gap between {} and {}; move them apart",
                name(a),
                name(b)
            ),
            Self::ClampInside(index) => write!(f, "a clamp is on {}; move it clear", name(index)),
            Self::Tangled(a, b) => write!(
                f,
                "the belt beside {} runs into {} or the belt there; check their order and sides",
                name(a),
                name(b)
            ),
            Self::CutsThrough(from, through) => write!(
                f,
                "the span that leaves {} cuts through {}; move that pulley clear",
                name(from),
                name(through)
            ),
            Self::TooFewInside => {
                f.write_str("a belt needs at least two pulleys on its tooth side; add one")
            }
        })
    }
}

impl fmt::Display for GeometryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.naming(|index| {
            belt_text::display(move |f| write!(f, "pulley {}", index.saturating_add(1)))
        })
        .fmt(f)
    }
}

impl core::error::Error for GeometryError {}
