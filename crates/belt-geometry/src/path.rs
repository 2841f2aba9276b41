//! The path of an endless belt, and the pieces that an open one shares.
//!
//! Each wheel is a circle that the pitch line passes on a known side, so there is exactly one
//! tangent from each wheel to the next. The wrap on a wheel is the turn from the span that arrives
//! to the span that leaves. This gives a closed curve for any wheels, even if no belt could follow
//! it, so the curve is then checked: it must not loop round a wheel, cross itself or cut a wheel.
//!
//! The list of wheels does not say which way round the belt runs, so both ways are tried.

use alloc::vec::Vec;
use core::f64::consts::{FRAC_PI_2, PI, TAU};

use crate::thickness::{self, Faces};
use crate::{Angle, GeometryError, Length, Point, Side};

/// Radians or millimetres that rounding alone can account for.
pub(crate) const TOLERANCE: f64 = 1e-9;
/// Pulley centres that enclose less than this area, in mm², are in one line.
const NO_AREA: f64 = 1e-6;
/// Two spans that cross beside a wheel with more wrap than this make a loop round it.
const LOOP_DEGREES: f64 = 270.0;

/// The pitch line of a belt around a [`Layout`](crate::Layout).
///
/// ```
/// use belt_geometry::{Layout, Point, Profile, Wheel};
/// let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// let path = Layout::new(Profile::named("T5").unwrap(), wheels).path()?;
/// assert_eq!(format!("{} {}", path.spans[0].length, path.contacts[0].wrap), "200 mm 180°");
/// # Ok::<(), belt_geometry::GeometryError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BeltPath {
    /// The pitch length: the spans plus each radius × wrap.
    pub length: Length,
    /// Whether the listed order runs anticlockwise.
    pub anticlockwise: bool,
    /// The length of a longer path that runs the other way round, if there is one.
    pub other_way: Option<Length>,
    /// The belt on each wheel, in the listed order.
    pub contacts: Vec<Contact>,
    /// The span that leaves each wheel for the next.
    pub spans: Vec<Span>,
    /// On an open belt, the span from its first clamp. The last of `spans` then ends at its second.
    pub lead: Option<Span>,
}

impl BeltPath {
    /// The path with its length, if the belt's thickness leaves room for it.
    pub(crate) fn new(
        circles: &[Circle],
        contacts: Vec<Contact>,
        lead: Option<Span>,
        spans: Vec<Span>,
        anticlockwise: bool,
    ) -> Result<Self, GeometryError> {
        let straight: f64 = lead.iter().chain(&spans).map(|span| span.length.mm()).sum();
        let arc = |contact: &Contact| contact.radius.mm() * contact.wrap.radians();
        let path = Self {
            length: Length::from_mm(straight + contacts.iter().map(arc).sum::<f64>()),
            anticlockwise,
            other_way: None,
            contacts,
            spans,
            lead,
        };
        thickness::check(circles, &path).map(|()| path)
    }
}

/// Where the belt lies on one wheel.
///
/// ```
/// # use belt_geometry::*;
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(Profile::named("T5").unwrap(), wheels);
/// // Two T5 pulleys of 20 teeth, at x = 0 and x = 200.
/// let contact = &layout.path()?.contacts[0];
/// assert_eq!(format!("{} {:.1}", contact.wrap, contact.teeth_in_mesh.unwrap()), "180° 10.0");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// The wheel's centre.
    pub centre: Point,
    /// The radius of the pitch line.
    pub radius: Length,
    /// The face of the belt on the wheel.
    pub side: Side,
    /// The arc of contact, never negative. Tooth-side wraps less back wraps make 360°.
    pub wrap: Angle,
    /// The direction from the centre in which the arc starts, when it is followed anticlockwise.
    pub arc_start: Angle,
    /// teeth × wrap / 360°; `None` on a flat idler.
    pub teeth_in_mesh: Option<f64>,
}

/// A straight run of belt between two wheels.
///
/// ```
/// # use belt_geometry::*;
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(Profile::named("T5").unwrap(), wheels);
/// // Two T5 pulleys of 20 teeth, at x = 0 and x = 200.
/// let span = &layout.path()?.spans[0];
/// assert_eq!(format!("{} {}", span.length, span.from.distance(span.to)), "200 mm 200 mm");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Span {
    /// Where it leaves one wheel.
    pub from: Point,
    /// Where it meets the next.
    pub to: Point,
    /// Its length.
    pub length: Length,
    /// The direction from `from` to `to`.
    pub heading: Angle,
}

/// A wheel as the pitch line sees it.
#[derive(Clone, Copy)]
pub(crate) struct Circle {
    pub(crate) centre: Point,
    pub(crate) radius: f64,
    pub(crate) side: Side,
    pub(crate) teeth: Option<u32>,
    pub(crate) faces: Faces,
}

impl Circle {
    /// 1 if the belt turns left around it, else −1.
    fn hand(&self, anticlockwise: bool) -> f64 {
        if (self.side == Side::Teeth) == anticlockwise {
            1.0
        } else {
            -1.0
        }
    }

    pub(crate) fn is_cut_by(&self, span: &Span) -> bool {
        nearest_on(span, self.centre).distance(self.centre).mm() < self.radius - TOLERANCE
    }
}

/// The path in the given direction, or else in whichever works.
pub(crate) fn find(
    circles: &[Circle],
    anticlockwise: Option<bool>,
) -> Result<BeltPath, GeometryError> {
    let inside: Vec<Point> = circles
        .iter()
        .filter(|c| c.side == Side::Teeth)
        .map(|c| c.centre)
        .collect();
    if inside.len() < 2 {
        return Err(GeometryError::TooFewInside);
    }
    if let Some(anticlockwise) = anticlockwise {
        return one_way(circles, anticlockwise);
    }
    match (one_way(circles, true), one_way(circles, false)) {
        (Ok(left), Ok(right)) => Ok(shorter(left, right)),
        (Ok(path), Err(_)) | (Err(_), Ok(path)) => Ok(path),
        // Report the fault of the direction that the user evidently meant.
        (Err(left), Err(right)) => {
            let area: f64 = inside
                .windows(2)
                .map(|pair| inside[0].turn(pair[0], pair[1]))
                .sum();
            let meant_left = if area.abs() > NO_AREA {
                area > 0.0
            } else {
                !matches!(right, GeometryError::NotTouching(_))
            };
            Err(if meant_left { left } else { right })
        }
    }
}

pub(crate) fn shorter(left: BeltPath, right: BeltPath) -> BeltPath {
    let excess = left.length.mm() - right.length.mm();
    let (shorter, longer) = if excess > TOLERANCE {
        (right, left)
    } else {
        (left, right)
    };
    BeltPath {
        other_way: (excess.abs() > TOLERANCE).then_some(longer.length),
        ..shorter
    }
}

pub(crate) fn one_way(circles: &[Circle], anticlockwise: bool) -> Result<BeltPath, GeometryError> {
    check_apart(circles)?;
    let count = circles.len();
    let spans: Vec<Span> = (0..count)
        .map(|index| {
            tangent(
                &circles[index],
                &circles[(index + 1) % count],
                anticlockwise,
            )
        })
        .collect();
    let contacts: Vec<Contact> = (0..count)
        .map(|index| {
            let arriving = &spans[(index + count - 1) % count];
            contact(&circles[index], arriving, &spans[index], anticlockwise)
        })
        .collect();
    check_simple_loop(circles, &contacts, &spans)?;
    BeltPath::new(circles, contacts, None, spans, anticlockwise)
}

pub(crate) fn check_apart(circles: &[Circle]) -> Result<(), GeometryError> {
    let overlap = |&(a, b): &(usize, usize)| {
        circles[a].centre.distance(circles[b].centre).mm() <= circles[a].radius + circles[b].radius
    };
    match pairs(circles.len()).find(overlap) {
        Some((a, b)) => Err(GeometryError::Overlap(a, b)),
        None => Ok(()),
    }
}

/// The same direction, as an angle from 0 to a full turn.
pub(crate) fn within_a_turn(radians: f64) -> f64 {
    radians - TAU * libm::floor(radians / TAU)
}

pub(crate) fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |a| (a + 1..count).map(move |b| (a, b)))
}

/// Radii are signed: positive where the wheel lies to the left of the belt.
pub(crate) fn tangent(from: &Circle, to: &Circle, anticlockwise: bool) -> Span {
    let [start, end] = [from, to].map(|circle| circle.radius * circle.hand(anticlockwise));
    let (distance, rise) = (from.centre.distance(to.centre).mm(), end - start);
    let heading = from.centre.bearing(to.centre) - libm::asin(rise / distance);
    Span {
        from: from.centre.moved(start, heading - FRAC_PI_2),
        to: to.centre.moved(end, heading - FRAC_PI_2),
        length: Length::from_mm(libm::sqrt((distance - rise) * (distance + rise))),
        heading: Angle::from_radians(heading),
    }
}

pub(crate) fn contact(
    circle: &Circle,
    arriving: &Span,
    leaving: &Span,
    anticlockwise: bool,
) -> Contact {
    let hand = circle.hand(anticlockwise);
    let wrap = within_a_turn(hand * (leaving.heading.radians() - arriving.heading.radians()));
    // A wheel that only grazes the belt must not round up to a full turn.
    let wrap = if wrap > TAU - TOLERANCE { 0.0 } else { wrap };
    let start = if hand > 0.0 {
        arriving.to
    } else {
        leaving.from
    };
    Contact {
        centre: circle.centre,
        radius: Length::from_mm(circle.radius),
        side: circle.side,
        wrap: Angle::from_radians(wrap),
        arc_start: Angle::from_radians(circle.centre.bearing(start)),
        teeth_in_mesh: circle.teeth.map(|teeth| f64::from(teeth) * wrap / TAU),
    }
}

fn check_simple_loop(
    circles: &[Circle],
    contacts: &[Contact],
    spans: &[Span],
) -> Result<(), GeometryError> {
    let count = spans.len();
    let crossings = || pairs(count).filter(|&(a, b)| cross(&spans[a], &spans[b]));
    let shared_wheel = |(a, b): (usize, usize)| {
        if b == a + 1 {
            Some(b)
        } else {
            (a == 0 && b == count - 1).then_some(0)
        }
    };
    if let Some((a, b)) = crossings().find(|&pair| shared_wheel(pair).is_none()) {
        return Err(GeometryError::Crossing(a, b));
    }
    if let Some(index) = missed_wheel(contacts, crossings().filter_map(shared_wheel)) {
        return Err(GeometryError::NotTouching(index));
    }
    if let Some((a, b)) = crossings().next() {
        return Err(GeometryError::Crossing(a, b));
    }
    for (from, span) in spans.iter().enumerate() {
        let cut = |&index: &usize| {
            let ends_here = index == from || index == (from + 1) % count;
            !ends_here && circles[index].is_cut_by(span)
        };
        if let Some(through) = (0..count).find(cut) {
            return Err(GeometryError::CutsThrough(from, through));
        }
    }
    Ok(())
}

/// A wheel that the belt would miss has a loop of nearly a full turn around it, so the wraps do not
/// add up to one turn. `crossed` are the wheels whose two spans cross.
fn missed_wheel(contacts: &[Contact], crossed: impl Iterator<Item = usize>) -> Option<usize> {
    let signed = |c: &Contact| c.wrap.radians() * if c.side == Side::Teeth { 1.0 } else { -1.0 };
    let excess = contacts.iter().map(signed).sum::<f64>() - TAU;
    let wrap = |index: usize| contacts[index].wrap.degrees();
    let by_wrap = |a: &usize, b: &usize| wrap(*a).total_cmp(&wrap(*b));
    if excess.abs() > PI {
        let side = if excess > 0.0 {
            Side::Teeth
        } else {
            Side::Back
        };
        let on_that_side = (0..contacts.len()).filter(|&index| contacts[index].side == side);
        return on_that_side.max_by(by_wrap).or(Some(0));
    }
    // Misses on both sides of the belt cancel in the sum.
    crossed
        .max_by(by_wrap)
        .filter(|&index| wrap(index) > LOOP_DEGREES)
}

pub(crate) fn cross(a: &Span, b: &Span) -> bool {
    let straddles = |line: &Span, other: &Span| {
        let [first, second] =
            [other.from, other.to].map(|end| line.from.turn(line.to, end) / line.length.mm());
        first.min(second) < -TOLERANCE && first.max(second) > TOLERANCE
    };
    straddles(a, b) && straddles(b, a)
}

/// The point of a span that is nearest to another.
pub(crate) fn nearest_on(span: &Span, point: Point) -> Point {
    let (sin, cos) = libm::sincos(span.heading.radians());
    let along = (point.x - span.from.x) * cos + (point.y - span.from.y) * sin;
    span.from
        .moved(along.max(0.0).min(span.length.mm()), span.heading.radians())
}
