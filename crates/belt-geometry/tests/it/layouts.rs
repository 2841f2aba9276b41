use std::f64::consts::{PI, TAU};

use belt_geometry::{
    BeltPath, GeometryError, Layout, Length, Point, Profile, PulleyPair, Side, Wheel,
};
use fastrand::Rng;

use crate::assert_near;

/// x, y, radius, and whether it is on the back.
type Disc = (f64, f64, f64, bool);

fn path(discs: &[Disc]) -> Result<BeltPath, GeometryError> {
    let wheel = |&(x, y, radius, is_back): &Disc| {
        Wheel::flat(Point::from_mm(x, y), Length::from_mm(2.0 * radius)).on(if is_back {
            Side::Back
        } else {
            Side::Teeth
        })
    };
    Layout::new(
        Profile::from_pitch(Length::from_mm(5.0)).unwrap(),
        discs.iter().map(wheel),
    )
    .path()
}

/// Wheels anticlockwise around a circle, with a back idler pressed into some of the spans.
fn random_layout(random: &mut Rng) -> Vec<Disc> {
    let count = random.usize(3..7);
    let mut discs = Vec::new();
    for index in 0..count {
        let mut at = |turn: f64, distance: f64, radius: f64, is_back| {
            let angle = (turn + 0.1 * random.f64()) * TAU / count as f64;
            discs.push((
                distance * angle.cos(),
                distance * angle.sin(),
                radius * (0.5 + random.f64()),
                is_back,
            ));
            random.bool()
        };
        if at(index as f64, 500.0, 40.0, false) {
            at(
                index as f64 + 0.5,
                450.0 * (PI / count as f64).cos(),
                20.0,
                true,
            );
        }
    }
    discs
}

/// A taut string, without any tangent formula: each span lies on the line that has the same
/// signed distance from both its wheels, which is found by bisection.
fn taut_string(discs: &[Disc]) -> (f64, Vec<f64>) {
    let signed = |disc: Disc| if disc.3 { -disc.2 } else { disc.2 };
    let spans = (0..discs.len()).map(|index| {
        let (from, to) = (discs[index], discs[(index + 1) % discs.len()]);
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        let (mut low, mut high) = (dy.atan2(dx) - PI / 2.0, dy.atan2(dx) + PI / 2.0);
        for _ in 0..80 {
            let heading = (low + high) / 2.0;
            let is_short = dy * heading.cos() - dx * heading.sin() > signed(to) - signed(from);
            *(if is_short { &mut low } else { &mut high }) = heading;
        }
        (low, dx * low.cos() + dy * low.sin())
    });
    let spans: Vec<(f64, f64)> = spans.collect();
    let turn = |index: usize| spans[index].0 - spans[(index + discs.len() - 1) % discs.len()].0;
    let wraps: Vec<f64> = (0..discs.len())
        .map(|index| (turn(index) * signed(discs[index]).signum()).rem_euclid(TAU))
        .collect();
    (
        spans
            .iter()
            .zip(discs)
            .zip(&wraps)
            .map(|((span, disc), wrap)| span.1 + disc.2 * wrap)
            .sum(),
        wraps,
    )
}

#[test]
fn two_pulleys_equal_the_closed_form() {
    let (mut random, profile) = (
        Rng::with_seed(1),
        Profile::from_pitch(Length::from_mm(8.0)).unwrap(),
    );
    for _ in 0..500 {
        let teeth = [random.u32(10..150), random.u32(10..150)];
        let pair = PulleyPair::new(profile, teeth).unwrap();
        let (centre, (sin, cos)) = (
            pair.min_centre().mm() + 900.0 * random.f64(),
            (TAU * random.f64()).sin_cos(),
        );
        let wheels = [
            Wheel::toothed(Point::from_mm(0.0, 0.0), teeth[0]),
            Wheel::toothed(Point::from_mm(centre * cos, centre * sin), teeth[1]),
        ];
        let (path, drive) = (
            Layout::new(profile, wheels).path().unwrap(),
            pair.at_centre(Length::from_mm(centre)).unwrap(),
        );
        assert_near(path.length.mm(), drive.length().mm(), 1e-9);
        assert_near(path.spans[1].length.mm(), drive.span().mm(), 1e-9);
        assert_near(
            path.contacts[0].teeth_in_mesh.unwrap(),
            drive.teeth_in_mesh()[0],
            1e-9,
        );
    }
}

#[test]
fn random_layouts_match_a_taut_string_however_they_are_turned_or_listed() {
    let mut random = Rng::with_seed(2);
    for _ in 0..1000 {
        let discs = random_layout(&mut random);
        let (length, wraps) = taut_string(&discs);
        let (sin, cos) = (TAU * random.f64()).sin_cos();
        let moved = |place: &dyn Fn(f64, f64) -> (f64, f64)| {
            discs
                .iter()
                .map(|d| (place(d.0, d.1).0, place(d.0, d.1).1, d.2, d.3))
                .collect::<Vec<_>>()
        };
        let (turned, mirrored) = (
            moved(&|x, y| (x * cos - y * sin + 77.0, x * sin + y * cos)),
            moved(&|x, y| (-x, y)),
        );
        let mut reversed = path(&discs.iter().rev().copied().collect::<Vec<_>>()).unwrap();
        reversed.contacts.reverse();
        for found in [
            path(&discs).unwrap(),
            path(&turned).unwrap(),
            path(&mirrored).unwrap(),
            reversed,
        ] {
            assert_near(found.length.mm(), length, 1e-8);
            found
                .contacts
                .iter()
                .zip(&wraps)
                .for_each(|(contact, wrap)| assert_near(contact.wrap.radians(), *wrap, 1e-9));
            let signed = found
                .contacts
                .iter()
                .map(|c| c.wrap.degrees() * if c.side == Side::Back { -1.0 } else { 1.0 });
            assert_near(signed.sum(), 360.0, 1e-9);
        }
    }
}

#[test]
fn impossible_layouts_name_the_pulley() {
    let (left, right) = ((0.0, 0.0, 30.0, false), (300.0, 0.0, 30.0, false));
    let square = [
        left,
        (300.0, 300.0, 30.0, false),
        right,
        (0.0, 300.0, 30.0, false),
    ];
    assert_eq!(
        path(&[left, (50.0, 0.0, 30.0, false)]),
        Err(GeometryError::Overlap(0, 1))
    );
    assert_eq!(
        path(&[left, right, (150.0, 80.0, 20.0, true)]),
        Err(GeometryError::NotTouching(2))
    );
    assert_eq!(
        path(&[right, left, (150.0, -80.0, 20.0, true)]),
        Err(GeometryError::NotTouching(2))
    );
    assert_eq!(
        path(&[left, (150.0, 5.0, 10.0, false), right]),
        Err(GeometryError::NotTouching(1))
    );
    assert_eq!(path(&square), Err(GeometryError::Crossing(0, 2)));
    assert_eq!(
        path(&[left, (150.0, 10.0, 60.0, false), right]),
        Err(GeometryError::CutsThrough(2, 1))
    );
    assert_eq!(
        path(&[left, (300.0, 0.0, 30.0, true)]),
        Err(GeometryError::TooFewInside)
    );
    assert!(matches!(
        path(&[left]),
        Err(GeometryError::OutOfRange { .. })
    ));
    assert!(matches!(
        path(&[left; 101]),
        Err(GeometryError::OutOfRange { max: 100.0, .. })
    ));
    assert!(matches!(
        path(&[left, (f64::NAN, 0.0, 30.0, false)]),
        Err(GeometryError::OutOfRange { .. })
    ));
}

#[test]
fn an_idler_that_only_grazes_the_belt_has_no_wrap() {
    let found = path(&[
        (0.0, 0.0, 30.0, false),
        (300.0, 0.0, 30.0, false),
        (150.0, 50.0, 20.0, true),
    ])
    .unwrap();
    assert_near(found.contacts[2].wrap.degrees(), 0.0, 1e-6);
    assert_near(found.length.mm(), 600.0 + 60.0 * PI, 1e-9);
}

#[test]
fn a_back_idler_runs_at_the_belts_back() {
    let at = Point::from_mm;
    let idler = Wheel::flat(at(200.0, 70.0), Length::from_mm(100.0)).on(Side::Back);
    let layout = Layout::new(
        Profile::named("8MGT").unwrap(),
        [
            Wheel::toothed(at(0.0, 0.0), 32),
            Wheel::toothed(at(400.0, 0.0), 32),
            idler,
        ],
    );
    // Thickness 5.90, less tooth height 3.40 and pitch line differential 0.8.
    assert_near(layout.path().unwrap().contacts[2].radius.mm(), 51.7, 1e-9);
}

#[test]
fn a_span_to_either_clamp_must_clear_the_other_pulleys() {
    let at = Point::from_mm;
    // The upper span passes 1.27 mm above the smaller pulley, and the belt's teeth reach 4.2 mm.
    let (upper, lower) = (at(300.0, 128.0 / PI), at(300.0, -20.0));
    let (large, small) = (
        Wheel::toothed(at(0.0, 0.0), 32),
        Wheel::toothed(at(150.0, 0.0), 31),
    );
    let profile = Profile::named("8MGT").unwrap();
    let forwards = Layout::new(profile, [large, small]).between(upper, lower);
    let backwards = Layout::new(profile, [small, large]).between(lower, upper);
    assert_eq!(
        backwards.listed_anticlockwise(false).path(),
        Err(GeometryError::Rubs(1, 0))
    );
    assert_eq!(
        forwards.listed_anticlockwise(true).path(),
        Err(GeometryError::Rubs(0, 1))
    );
}
