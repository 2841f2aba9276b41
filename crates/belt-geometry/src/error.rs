use core::fmt;

use crate::Length;
use belt_text::{Message, Sayable, message};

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
        /// The minimum.
        min: f64,
        /// The maximum.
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
    /// A span to either clamp counts as leaving its pulley.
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
        self.worded(&|index| Message::words(name(index)))
    }

    #[rustfmt::skip]
    fn worded(self, name: &dyn Fn(usize) -> Message) -> Message {
        match self {
            Self::OutOfRange { name, value, min, max, unit } => {
                let [value, min, max] = [value, min, max].map(|number| match unit {
                    "" => number.to_message(),
                    "mm" => Length::from_mm(number).to_message(),
                    _ => message!("{number} {unit}", number, unit),
                });
                message!("{name} is {value}; it must be from {min} to {max}", name, value, min, max)
            }
            Self::BeltTooShort { length, shortest_teeth, shortest_length } => message!("a belt of {length} is too short, as the pulleys would touch; the shortest that fits has {shortest_teeth} teeth ({shortest_length})", length, shortest_teeth, shortest_length),
            Self::PulleysTouch { centre, min_centre, shortest_teeth, shortest_length } => message!("the pulleys touch at a centre distance of {centre}; they need more than {min_centre}, and the shortest belt that fits has {shortest_teeth} teeth ({shortest_length})", centre, min_centre, shortest_teeth, shortest_length),
            Self::Overlap(a, b) => message!("{a} and {b} overlap; move them apart", a = name(a), b = name(b)),
            Self::NotTouching(a) => message!("{a} does not touch the belt; move it into the span, or check its side and its place in the order", a = name(a)),
            Self::Crossing(a, b) => message!("the belt crosses itself between the spans that leave {a} and {b}; list the pulleys in the order that the belt meets them", a = name(a), b = name(b)),
            Self::Rubs(a, b) => message!("the span that leaves {a} rubs at {b}, as the belt is thicker than the gap; move them apart", a = name(a), b = name(b)),
            Self::Pinched(a, b) => message!("the belt is thicker than the gap between {a} and {b}; move them apart", a = name(a), b = name(b)),
            Self::ClampInside(a) => message!("a clamp is on {a}; move it clear", a = name(a)),
            Self::Tangled(a, b) => message!("the belt beside {a} runs into {b} or the belt there; check their order and sides", a = name(a), b = name(b)),
            Self::CutsThrough(a, b) => message!("the span that leaves {a} cuts through {b}; move that pulley clear", a = name(a), b = name(b)),
            Self::TooFewInside => message!("a belt needs at least two pulleys on its tooth side; add one"),
        }
    }
}

impl Sayable for GeometryError {
    fn to_message(&self) -> Message {
        self.worded(&|index| message!("pulley {number}", number = index.saturating_add(1)))
    }
}

impl fmt::Display for GeometryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_message().fmt(f)
    }
}

impl core::error::Error for GeometryError {}
