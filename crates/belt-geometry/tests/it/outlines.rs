//! Pulley outlines, measured from their edges alone.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use belt_geometry::{Edge, GrooveError, Length, Outline, Point, Profile};
use belt_tables::{BUILT_IN, Role};
use proptest::prelude::*;

use crate::{assert_near, seeded};

const DRAWN: [&str; 16] = [
    "2GT", "3GT", "5GT", "3M", "5M", "8M", "14M", "MXL", "XL", "L", "H", "XH", "XXH", "T2.5", "T5",
    "T10",
];
const AXIS: Point = Point::from_mm(0.0, 0.0);
const EXACT: f64 = 1e-6;
/// What a polygon may differ from its curve by.
const CHORD_MM: f64 = 0.005;

type Xy = [f64; 2];

fn profile(name: &str) -> Profile {
    Profile::named(name).unwrap()
}

/// No maker lists a smaller pulley.
fn fewest_teeth(name: &str) -> u32 {
    if name == "T2.5" { 12 } else { 10 }
}

fn outline(name: &str, teeth: u32, clearance_mm: f64) -> Outline {
    let outline = profile(name).pulley_outline(teeth, Length::from_mm(clearance_mm));
    outline.unwrap_or_else(|error| panic!("{name}, {teeth} teeth, {clearance_mm} mm: {error}"))
}

fn outside_radius(name: &str, teeth: u32) -> f64 {
    profile(name).outside_diameter(teeth).unwrap().mm() / 2.0
}

fn figure(name: &str, role: Role) -> Option<f64> {
    Some(BUILT_IN.profile(name)?.series(role)?.entries[0].1)
}

fn printed(table: &str, name: &str, heading: &str) -> f64 {
    let table = BUILT_IN.table("published", table).unwrap();
    let (row, column) = (table.row(name).unwrap(), table.column(heading).unwrap());
    table.value(row, column).number().unwrap()
}

fn xy(point: Point) -> Xy {
    [point.x().mm(), point.y().mm()]
}

fn heading(edge: Edge, fraction: f64) -> f64 {
    match edge {
        Edge::Line { from, to } => (to.y() - from.y()).mm().atan2((to.x() - from.x()).mm()),
        Edge::Arc { start, sweep, .. } => {
            start.radians() + sweep.radians() * fraction + FRAC_PI_2.copysign(sweep.radians())
        }
    }
}

fn side_of([a, b]: [Xy; 2], point: Xy) -> f64 {
    (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])
}

fn assert_closed_and_smooth(edges: &[Edge]) {
    let mut turned = 0.0;
    for (&edge, &next) in edges.iter().zip(edges.iter().cycle().skip(1)) {
        assert_near(edge.at(1.0).distance(next.at(0.0)).mm(), 0.0, EXACT);
        let kink = heading(next, 0.0) - heading(edge, 1.0);
        assert_near((kink / 2.0).sin(), 0.0, EXACT);
        turned += heading(edge, 1.0) - heading(edge, 0.0);
    }
    assert_near(turned, TAU, EXACT);
}

/// The teeth are copies of one, so the sides of two of them are held against all others.
fn assert_simple(corners: &[Xy], teeth: u32) {
    let side = |index: usize| [corners[index], corners[(index + 1) % corners.len()]];
    let straddles = |line, [a, b]: [Xy; 2]| side_of(line, a) * side_of(line, b) < 0.0;
    for first in 0..2 * corners.len() / teeth as usize {
        for second in first + 2..corners.len() {
            let (a, b) = (side(first), side(second));
            assert!(!(straddles(a, b) && straddles(b, a)), "{a:?} crosses {b:?}");
        }
    }
}

fn assert_sound(name: &str, teeth: u32, clearance_mm: f64) {
    let outline = outline(name, teeth, clearance_mm);
    assert_closed_and_smooth(outline.edges());
    let corners = outline.polygon();
    assert_simple(&Vec::from_iter(corners.iter().copied().map(xy)), teeth);

    let radii = Vec::from_iter(corners.iter().map(|corner| corner.distance(AXIS).mm()));
    let (outside, depth) = (
        outside_radius(name, teeth),
        figure(name, Role::GrooveDepth).unwrap(),
    );
    let root = radii.iter().copied().fold(f64::MAX, f64::min);
    assert_near(radii.iter().copied().fold(0.0, f64::max), outside, EXACT);
    assert_near(root, outside - depth - clearance_mm / 2.0, EXACT);
    let stated = profile(name).root_diameter(teeth, Length::from_mm(clearance_mm));
    assert_near(stated.unwrap().mm(), 2.0 * root, EXACT);

    let middle = outside - depth / 2.0;
    let rises = radii.iter().zip(radii.iter().cycle().skip(1));
    assert_eq!(
        rises.filter(|&(&a, &b)| a < middle && b >= middle).count(),
        teeth as usize
    );
}

/// The first groove, as distances from its centre line and depths below the outside diameter there.
struct Groove(Vec<Xy>);

impl Groove {
    fn of(name: &str, teeth: u32, clearance_mm: f64) -> Self {
        let (sin, cos) = (FRAC_PI_2 + PI / f64::from(teeth)).sin_cos();
        let (outline, radius) = (
            outline(name, teeth, clearance_mm),
            outside_radius(name, teeth),
        );
        let edges = &outline.edges()[..outline.edges().len() / teeth as usize];
        let points = edges
            .iter()
            .flat_map(|edge| (0..=200).map(|step| xy(edge.at(f64::from(step) / 200.0))));
        Self(
            points
                .map(|[x, y]| [y * cos - x * sin, radius - x * cos - y * sin])
                .collect(),
        )
    }

    /// Infinite above the teeth, and 0 below the bottom.
    fn half_width_at(&self, depth: f64) -> f64 {
        let crossings = self
            .0
            .windows(2)
            .filter(|ends| (ends[0][1] < depth) != (ends[1][1] < depth));
        let widths = crossings.map(|ends| {
            let ([x0, d0], [x1, d1]) = (ends[0], ends[1]);
            (x0 + (x1 - x0) * (depth - d0) / (d1 - d0)).abs()
        });
        let is_below = self.0.iter().all(|point| point[1] < depth);
        widths.fold(if is_below { 0.0 } else { f64::INFINITY }, f64::min)
    }
}

/// A belt tooth's half width at a depth below the belt's land.
fn belt_tooth(name: &str) -> Option<(f64, impl Fn(f64) -> f64)> {
    let gt = |heading| printed("grooves-gt", name, heading);
    // The HTD teeth are those of JB/T 7512.1, which the grooves are not made from.
    let [height, tip, flank, offset] = match name {
        "2GT" | "3GT" | "5GT" => ["Height", "Tip radius", "Flank radius", "Offset"].map(gt),
        "3M" => [1.22, 0.87, 0.87, 0.0],
        "5M" => [2.06, 1.49, 1.49, 0.0],
        "8M" => [3.38, 2.46, 2.46, 0.0],
        "14M" => [6.02, 4.5, 4.5, 0.0],
        _ => return None,
    };
    let chord = |radius: f64, off: f64| (radius * radius - off * off).max(0.0).sqrt();
    let (tip_centre, rise) = (height - tip, chord(flank - tip, offset));
    let joint = tip_centre
        + if offset > 0.0 {
            tip * rise / (flank - tip)
        } else {
            0.0
        };
    Some((height, move |depth: f64| match depth > joint {
        true => chord(tip, depth - tip_centre),
        false => chord(flank, depth - tip_centre + rise) - offset,
    }))
}

fn assert_holds_the_belts_tooth(name: &str, teeth: u32, clearance_mm: f64) {
    let depth = figure(name, Role::GrooveDepth).unwrap();
    let Some((height, half_width)) = belt_tooth(name) else {
        // Only the height of a trapezoidal tooth is known.
        return assert!(figure(name, Role::ToothHeight).is_none_or(|height| height < depth));
    };
    let groove = Groove::of(name, teeth, clearance_mm);
    for depth in (0..50).map(|step| height * f64::from(step) / 50.0) {
        let play = groove.half_width_at(depth) - half_width(depth);
        assert!(
            play > clearance_mm / 2.0 - 1e-4,
            "{name}, {teeth} teeth: {play} at {depth}"
        );
    }
}

#[test]
fn every_usual_pulley_is_sound_and_holds_the_belts_tooth() {
    for name in DRAWN {
        for teeth in (fewest_teeth(name)..=40).chain([48, 60, 72, 90, 144, 216]) {
            assert_sound(name, teeth, 0.0);
            assert_holds_the_belts_tooth(name, teeth, 0.0);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_pulley_is_sound_or_is_refused_with_a_size_that_works(
        name in prop::sample::select(&DRAWN[..]),
        teeth in prop_oneof![12 => 3..16u32, 12 => 16..150u32, 1 => 150..=2000u32],
        share_of_pitch in 0.0..0.25,
    ) {
        let (mut teeth, mut clearance) = (teeth, profile(name).pitch() * share_of_pitch);
        if let Err(GrooveError::TooFewTeeth { min, .. }) = profile(name).pulley_outline(teeth, clearance) {
            prop_assert!(teeth < min && min <= fewest_teeth(name));
            teeth = min;
        }
        if let Err(GrooveError::TooMuchClearance { max, .. }) = profile(name).pulley_outline(teeth, clearance) {
            prop_assert!(max < clearance);
            clearance = max;
        }
        assert_sound(name, teeth, clearance.mm());
        assert_holds_the_belts_tooth(name, teeth, clearance.mm());
    }
}

/// The distance between the flanks, continued as straight lines to the circle of `radius`.
fn width_between_flanks(outline: &Outline, radius: f64) -> f64 {
    let mut ends = outline.edges().iter().filter_map(|&edge| {
        let Edge::Line { from, .. } = edge else {
            return None;
        };
        let ([x, y], (sin, cos)) = (xy(from), heading(edge, 0.0).sin_cos());
        let along = x * cos + y * sin;
        let step = (along * along + radius * radius - x * x - y * y)
            .sqrt()
            .copysign(along)
            - along;
        Some(Point::from_mm(x + step * cos, y + step * sin))
    });
    ends.next().unwrap().distance(ends.next().unwrap()).mm()
}

#[test]
fn straight_flanks_have_the_printed_width_and_angle() {
    for name in &DRAWN[3..] {
        let (drawn, outside) = (outline(name, 1000, 0.0), outside_radius(name, 1000));
        let root = outside - figure(name, Role::GrooveDepth).unwrap();
        let (table, column, radius, share) = match *name {
            // The HTD width is not used to draw the groove, so it is a check on the other figures.
            "3M" | "5M" | "8M" | "14M" => ("grooves-htd", "Width", outside, 0.013),
            "T2.5" | "T5" | "T10" => ("grooves-t", "Width N", outside, EXACT),
            _ => ("grooves-inch", "Bottom width", root, EXACT),
        };
        let width = printed(table, name, column);
        assert_near(width_between_flanks(&drawn, radius), width, width * share);

        let flanks = drawn
            .edges()
            .iter()
            .filter(|edge| matches!(edge, Edge::Line { .. }));
        let headings = Vec::from_iter(flanks.take(2).map(|&flank| heading(flank, 0.0)));
        let included = (headings[1] - headings[0] + PI)
            .rem_euclid(TAU)
            .to_degrees();
        assert_near(included, 2.0 * printed(table, name, "Half angle"), EXACT);
    }
}

#[test]
fn a_gt_groove_is_the_belts_tooth_and_a_clearance_widens_it_by_that_much() {
    for name in &DRAWN[..3] {
        let (height, half_width) = belt_tooth(name).unwrap();
        let [exact, wide] = [0.0, 0.2].map(|clearance| Groove::of(name, 60, clearance));
        for depth in [0.3, 0.5, 0.9].map(|share| share * height) {
            assert_near(exact.half_width_at(depth), half_width(depth), 1e-4);
        }
        let depth = 0.3 * height;
        assert_near(
            2.0 * (wide.half_width_at(depth) - exact.half_width_at(depth)),
            0.2,
            0.01,
        );
    }
}

#[test]
fn the_groove_tables_agree_with_the_outside_diameters_from_other_sources() {
    for (table, names) in [
        ("grooves-htd", &DRAWN[3..7]),
        ("grooves-inch", &DRAWN[7..13]),
    ] {
        for name in names {
            let difference = profile(name).pitch_diameter(40).mm() - 2.0 * outside_radius(name, 40);
            assert_near(
                difference,
                printed(table, name, "Pitch less outside diameter"),
                0.01,
            );
        }
    }
}

#[test]
fn a_polygon_stays_close_to_its_curve() {
    for name in ["2GT", "XXH"] {
        let outline = outline(name, 12, 0.0);
        let corners = Vec::from_iter(outline.polygon().into_iter().map(xy));
        let distance = |point: Xy, (&a, &b): (&Xy, &Xy)| {
            let (dx, dy) = (b[0] - a[0], b[1] - a[1]);
            let share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
            let share = share.clamp(0.0, 1.0);
            (a[0] + share * dx - point[0]).hypot(a[1] + share * dy - point[1])
        };
        for point in outline
            .edges()
            .iter()
            .flat_map(|edge| [0.1, 0.25, 0.45].map(|share| xy(edge.at(share))))
        {
            let sides = corners.iter().zip(corners.iter().cycle().skip(1));
            assert!(
                sides
                    .map(|side| distance(point, side))
                    .any(|mm| mm <= CHORD_MM)
            );
        }
    }
}

#[test]
fn no_other_profile_is_drawn() {
    let none = Length::from_mm(0.0);
    for other in BUILT_IN
        .profiles
        .iter()
        .filter(|other| !DRAWN.contains(&other.id))
    {
        let cause = match other.id {
            "T20" => GrooveError::NoOutsideDiameter,
            _ => GrooveError::Unknown,
        };
        assert_eq!(Profile::from(*other).pulley_outline(30, none), Err(cause));
    }
    for (teeth, clearance) in [(0, 0.0), (2001, 0.0), (20, -0.1), (20, f64::NAN)] {
        let outline = profile("5M").pulley_outline(teeth, Length::from_mm(clearance));
        assert_eq!(outline, Err(GrooveError::OutOfRange));
    }
}
