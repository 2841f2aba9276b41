//! A closed row of corners round the axis, and the bands of triangles between two.

use belt_select::geometry::{Outline, Point};
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

/// Already rounded as STL stores it, so that rounding cannot turn a triangle over later.
pub(super) type Corner = [f32; 3];
pub(super) type Triangle = [Corner; 3];

/// Anticlockwise from above.
pub(super) struct Ring(Vec<Corner>);

impl Ring {
    /// `height` gives z from the radius.
    pub(super) fn new(outline: &Outline, height: impl Fn(f64) -> f64) -> Self {
        let corner = |point: Point| {
            let radius = point.distance(Point::from_mm(0.0, 0.0));
            [point.x().mm(), point.y().mm(), height(radius.mm())].map(rounded)
        };
        Self(outline.polygon().into_iter().map(corner).collect())
    }

    /// The wall to the same outline at another height. It faces outwards if that one is higher.
    pub(super) fn wall_to(&self, other: &Self) -> Vec<Triangle> {
        let uprights = self.0.iter().zip(&other.0);
        let panels = uprights.clone().zip(uprights.cycle().skip(1));
        panels
            .flat_map(|((&a, &above_a), (&b, &above_b))| [[a, b, above_b], [a, above_b, above_a]])
            .collect()
    }

    /// The area inside it and outside `hole`, facing up. `None` if the two touch or cross.
    pub(super) fn filled(&self, hole: Option<&Self>) -> Option<Vec<Triangle>> {
        let (count, hole) = (self.0.len(), hole.map_or(&[][..], |hole| &hole.0));
        let corners = [&self.0[..], hole].concat();
        let points = corners
            .iter()
            .map(|&[x, y, _]| Point2::new(f64::from(x), f64::from(y)));
        let sides =
            |first, count| (0..count).map(move |side| [first + side, first + (side + 1) % count]);

        let mut crosses = false;
        let mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::try_bulk_load_cdt(
            points.collect(),
            sides(0, count).chain(sides(count, hole.len())).collect(),
            |_| crosses = true,
        );
        let mesh = mesh
            .ok()
            .filter(|mesh| !crosses && mesh.num_vertices() == corners.len())?;
        let faces = mesh
            .inner_faces()
            .map(|face| face.vertices().map(|vertex| vertex.index()));
        Some(
            faces
                .filter(|&face| is_between(face, count))
                .map(|face| face.map(|index| corners[index]))
                .collect(),
        )
    }
}

/// Whether an anticlockwise triangle lies between the outer ring's `count` corners and the hole's.
/// One with all three corners on a ring is inside that ring exactly if they are in the ring's order.
fn is_between(face @ [a, b, c]: [usize; 3], count: usize) -> bool {
    let is_inside = [a < b, b < c, c < a]
        .into_iter()
        .filter(|&rises| rises)
        .count()
        == 2;
    match face.into_iter().filter(|&index| index < count).count() {
        3 => is_inside,
        0 => !is_inside,
        _ => true,
    }
}

/// What trigonometry leaves of a zero is dropped, as readers join corners by their bits.
fn rounded(mm: f64) -> f32 {
    const NOISE_MM: f64 = 1e-9;
    if mm.abs() < NOISE_MM { 0.0 } else { mm as f32 }
}
