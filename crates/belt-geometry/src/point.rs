use crate::Length;

/// A position in the plane of the belt: x to the right, y up, angles anticlockwise from x.
///
/// ```
/// use belt_geometry::Point;
/// let point = Point::from_mm(4.0, 3.0);
/// assert_eq!((point.x().mm(), point.y().mm()), (4.0, 3.0));
/// assert_eq!(point.distance(Point::from_mm(0.0, 0.0)).mm(), 5.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Point {
    #[cfg_attr(feature = "serde", serde(rename = "x_mm"))]
    pub(crate) x: f64,
    #[cfg_attr(feature = "serde", serde(rename = "y_mm"))]
    pub(crate) y: f64,
}

impl Point {
    /// From coordinates in millimetres.
    pub const fn from_mm(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The distance to the right of the origin.
    pub const fn x(self) -> Length {
        Length::from_mm(self.x)
    }

    /// The distance above the origin.
    pub const fn y(self) -> Length {
        Length::from_mm(self.y)
    }

    /// The straight distance to `other`.
    pub fn distance(self, other: Self) -> Length {
        Length::from_mm(libm::hypot(other.x - self.x, other.y - self.y))
    }

    /// The direction of `other`, in radians.
    pub(crate) fn bearing(self, other: Self) -> f64 {
        libm::atan2(other.y - self.y, other.x - self.x)
    }

    pub(crate) fn moved(self, distance: f64, radians: f64) -> Self {
        let (sin, cos) = libm::sincos(radians);
        Self {
            x: self.x + distance * cos,
            y: self.y + distance * sin,
        }
    }

    /// The point that lies `fraction` of the way to `other`.
    pub(crate) fn towards(self, other: Self, fraction: f64) -> Self {
        let between = |from: f64, to: f64| from + (to - from) * fraction;
        Self {
            x: between(self.x, other.x),
            y: between(self.y, other.y),
        }
    }

    /// Twice the area of the triangle, positive if its corners run anticlockwise.
    pub(crate) fn turn(self, second: Self, third: Self) -> f64 {
        (second.x - self.x) * (third.y - self.y) - (second.y - self.y) * (third.x - self.x)
    }
}
