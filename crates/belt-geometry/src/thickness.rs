//! Whether a belt of real thickness clears itself and its pulleys, once its pitch line does.

use crate::path::{self, BeltPath, Circle, Contact, Span};
use crate::{GeometryError, Point, Side};

/// From the pitch line to the tips of the belt's teeth, and to its back; 0 where unknown.
#[derive(Clone, Copy, Default)]
pub(crate) struct Faces {
    pub(crate) teeth: f64,
    pub(crate) back: f64,
}

impl Faces {
    fn on(self, side: Side) -> f64 {
        if side == Side::Teeth {
            self.teeth
        } else {
            self.back
        }
    }
}

/// `path` has the span that leaves each of `circles`.
pub(crate) fn check(circles: &[Circle], path: &BeltPath) -> Result<(), GeometryError> {
    let count = circles.len();
    let reach =
        |index: usize, towards: Point| reach(&circles[index], &path.contacts[index], towards);
    for (a, b) in path::pairs(count) {
        let [one, other] = [a, b].map(|index| circles[index].centre);
        if one.distance(other).mm() < reach(a, other) + reach(b, one) {
            return Err(GeometryError::Pinched(a, b));
        }
    }

    // A span to a clamp has only one wheel, which then stands for both its ends.
    let next = |from: usize| match path.lead {
        Some(_) => (from + 1).min(count - 1),
        None => (from + 1) % count,
    };
    let leaving = path
        .spans
        .iter()
        .enumerate()
        .map(|(from, span)| (from, next(from), span));
    for (from, to, span) in leaving.chain(path.lead.iter().map(|span| (0, 0, span))) {
        let rubs = |&index: &usize| {
            let Circle { centre, faces, .. } = circles[index];
            let nearest = path::nearest_on(span, centre);
            let face = faces.on(face_towards(span, centre, path.anticlockwise));
            nearest.distance(centre).mm() < reach(index, nearest) + face - path::TOLERANCE
        };
        let mut others = (0..count).filter(|&index| index != from && index != to);
        if let Some(near) = others.find(rubs) {
            return Err(GeometryError::Rubs(from, near));
        }
    }
    Ok(())
}

/// How far a wheel, with any belt on it, reaches from its centre towards a point.
fn reach(circle: &Circle, contact: &Contact, towards: Point) -> f64 {
    let turned = circle.centre.bearing(towards) - contact.arc_start.radians();
    let is_wrapped = path::within_a_turn(turned) <= contact.wrap.radians();
    match (is_wrapped, circle.teeth) {
        (true, _) => {
            circle.radius + circle.faces.teeth + circle.faces.back - circle.faces.on(circle.side)
        }
        (false, None) => circle.radius - circle.faces.on(circle.side),
        (false, Some(_)) => circle.radius,
    }
}

/// The teeth are on the left of a belt that runs anticlockwise.
fn face_towards(span: &Span, point: Point, anticlockwise: bool) -> Side {
    if (span.from.turn(span.to, point) > 0.0) == anticlockwise {
        Side::Teeth
    } else {
        Side::Back
    }
}
