//! Closed curves of lines and arcs.

use alloc::vec;
use alloc::vec::Vec;
use core::f64::consts::{FRAC_PI_2, TAU};

use crate::{Angle, Length, Point};

pub(crate) const ORIGIN: Point = Point::from_mm(0.0, 0.0);
/// How far a side of [`Outline::polygon`] may be from the true curve.
const CHORD_ERROR_MM: f64 = 0.005;
/// The most that one side turns through, so that a very small arc is still round.
const LARGEST_STEP_RADIANS: f64 = TAU / 16.0;
/// Corners that are closer than this count as one.
const SHORTEST_SIDE_MM: f64 = 0.002;

/// A closed curve that runs anticlockwise round the origin, and does not cross itself.
///
/// ```
/// use belt_geometry::{Length, Profile};
/// let outline = Profile::named("XL").unwrap().pulley_outline(20, Length::from_mm(0.0))?;
/// // For each tooth: two flanks, four corner radii, the groove's bottom and the tooth's top.
/// assert_eq!(outline.edges().len(), 20 * 8);
/// # Ok::<(), belt_geometry::GrooveError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    pub(crate) edges: Vec<Edge>,
}

/// One piece of an [`Outline`].
///
/// ```
/// # use belt_geometry::*;
/// let outline = Profile::named("5M").unwrap().pulley_outline(20, Length::from_mm(0.0))?;
/// let edges = outline.edges();
/// assert!(edges[0].at(1.0).distance(edges[1].at(0.0)).mm() < 1e-9);
/// # Ok::<(), GrooveError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    /// A straight line.
    Line {
        /// Where it starts.
        from: Point,
        /// Where it ends.
        to: Point,
    },
    /// A part of a circle, or a whole one.
    Arc {
        /// The circle's centre.
        centre: Point,
        /// Its radius.
        radius: Length,
        /// The direction from the centre in which the arc starts.
        start: Angle,
        /// How far it turns: anticlockwise if positive.
        sweep: Angle,
    },
}

impl Edge {
    /// The point at a fraction of its length, from 0 at its start to 1 at its end.
    pub fn at(self, fraction: f64) -> Point {
        match self {
            Self::Line { from, to } => from.towards(to, fraction),
            Self::Arc {
                centre,
                radius,
                start,
                sweep,
            } => centre.moved(radius.mm(), start.radians() + sweep.radians() * fraction),
        }
    }

    /// An even number for an arc, so that the deepest point of a groove is a corner.
    fn sides(self) -> u32 {
        let Self::Arc { radius, sweep, .. } = self else {
            return 1;
        };
        let step = 2.0 * libm::acos((1.0 - CHORD_ERROR_MM / radius.mm()).max(0.0));
        let pairs = sweep.radians().abs() / step.min(LARGEST_STEP_RADIANS) / 2.0;
        2 * libm::ceil(pairs) as u32
    }
}

impl Outline {
    /// Each starts where the one before it ends, and the last ends where the first starts.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The corners of a polygon that lies within 0.005 mm of the curve. They are on the curve.
    pub fn polygon(&self) -> Vec<Point> {
        let of_edge = |&edge: &Edge| {
            let sides = edge.sides();
            (0..sides).map(move |side| edge.at(f64::from(side) / f64::from(sides)))
        };
        let is_same = |a: &Point, b: &Point| a.distance(*b).mm() < SHORTEST_SIDE_MM;
        let mut corners = Vec::from_iter(self.edges.iter().flat_map(of_edge));
        corners.dedup_by(|a, b| is_same(a, b));
        while matches!(&corners[..], [first, .., last] if is_same(first, last)) {
            corners.pop();
        }
        corners
    }

    /// A circle round the origin. The diameter must be positive.
    #[doc(hidden)]
    pub fn circle(diameter: Length) -> Self {
        Self {
            edges: vec![round_origin(diameter / 2.0, 0.0, TAU)],
        }
    }

    /// A bore with a keyway towards +y, which must be narrower than the bore. Its depth is
    /// measured on its centre line.
    #[doc(hidden)]
    pub fn keyed_bore(diameter: Length, keyway_width: Length, keyway_depth: Length) -> Self {
        let (radius, x) = (diameter / 2.0, keyway_width.mm() / 2.0);
        let (gap, y) = (libm::asin(x / radius.mm()), (radius + keyway_depth).mm());
        let arc = round_origin(radius, FRAC_PI_2 + gap, TAU - 2.0 * gap);

        let corners = [
            arc.at(1.0),
            Point::from_mm(x, y),
            Point::from_mm(-x, y),
            arc.at(0.0),
        ];
        let sides = corners.windows(2).map(|ends| Edge::Line {
            from: ends[0],
            to: ends[1],
        });
        Self {
            edges: [arc].into_iter().chain(sides).collect(),
        }
    }
}

fn round_origin(radius: Length, start: f64, sweep: f64) -> Edge {
    Edge::Arc {
        centre: ORIGIN,
        radius,
        start: Angle::from_radians(start),
        sweep: Angle::from_radians(sweep),
    }
}
