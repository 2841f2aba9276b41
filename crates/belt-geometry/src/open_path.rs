//! A belt between two clamps. Each clamp counts as a wheel of no radius.

use alloc::vec::Vec;

use crate::path::{self, BeltPath, Circle, Contact, Span};
use crate::thickness::Faces;
use crate::{GeometryError, Point, Side};

/// `anticlockwise` is the way that the belt turns round a wheel on its teeth.
pub(crate) fn find(
    circles: &[Circle],
    clamps: [Point; 2],
    anticlockwise: Option<bool>,
) -> Result<BeltPath, GeometryError> {
    check_room(circles, clamps)?;
    let [left, right] = [true, false].map(|way| one_way(circles, clamps, way));
    match (anticlockwise, left, right) {
        (Some(true), path, _) | (Some(false), _, path) => path,
        (None, Ok(left), Ok(right)) => Ok(path::shorter(left, right)),
        (None, left, Err(_)) => left,
        (None, Err(_), right) => right,
    }
}

fn check_room(circles: &[Circle], clamps: [Point; 2]) -> Result<(), GeometryError> {
    path::check_apart(circles)?;
    let holds_a_clamp = |circle: &Circle| {
        clamps
            .iter()
            .any(|&clamp| circle.centre.distance(clamp).mm() <= circle.radius)
    };
    circles
        .iter()
        .position(holds_a_clamp)
        .map_or(Ok(()), |index| Err(GeometryError::ClampInside(index)))
}

fn one_way(
    circles: &[Circle],
    clamps: [Point; 2],
    anticlockwise: bool,
) -> Result<BeltPath, GeometryError> {
    let [start, end] = clamps.map(|centre| Circle {
        centre,
        radius: 0.0,
        side: Side::Teeth,
        teeth: None,
        faces: Faces::default(),
    });
    let stops = [&[start], circles, &[end]].concat();
    let mut spans: Vec<Span> = stops
        .windows(2)
        .map(|ends| path::tangent(&ends[0], &ends[1], anticlockwise))
        .collect();
    let wraps = circles.iter().zip(spans.windows(2));
    let contacts: Vec<Contact> = wraps
        .map(|(circle, spans)| path::contact(circle, &spans[0], &spans[1], anticlockwise))
        .collect();
    check_simple(circles, &spans)?;
    let lead = Some(spans.remove(0));
    BeltPath::new(circles, contacts, lead, spans, anticlockwise)
}

/// Span `n` arrives at wheel `n`. The two spans of a wheel that the belt would miss cross each other.
fn check_simple(circles: &[Circle], spans: &[Span]) -> Result<(), GeometryError> {
    match path::pairs(spans.len()).find(|&(a, b)| path::cross(&spans[a], &spans[b])) {
        Some((a, b)) if b == a + 1 => return Err(GeometryError::NotTouching(a)),
        Some((a, b)) => return Err(GeometryError::Tangled(a, b - 1)),
        None => {}
    }
    for (index, span) in spans.iter().enumerate() {
        let cuts =
            |&wheel: &usize| wheel != index && wheel + 1 != index && circles[wheel].is_cut_by(span);
        if let Some(wheel) = (0..circles.len()).find(cuts) {
            return Err(GeometryError::Tangled(index.min(circles.len() - 1), wheel));
        }
    }
    Ok(())
}
