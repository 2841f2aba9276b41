//! `belt pulley`. tests/browser reads its files with trimesh and ezdxf.

use std::collections::HashSet;

use serde_json::{Value, json};

use crate::Desk;
use crate::serve::Server;

type Corner = [f32; 3];

fn pulley(desk: &Desk, arguments: &str) -> Value {
    desk.belt(&format!("pulley {arguments} --json")).json()
}

fn triangles(desk: &Desk, name: &str) -> Vec<[Corner; 3]> {
    let bytes = std::fs::read(desk.0.path().join(name)).unwrap();
    let count = u32::from_le_bytes(bytes[80..84].try_into().unwrap());
    assert_eq!(bytes.len(), 84 + 50 * count as usize);
    let triangle = |record: &[u8]| {
        let number = |at: usize| f32::from_le_bytes(record[at..at + 4].try_into().unwrap());
        [12, 24, 36].map(|corner| [0, 4, 8].map(|axis| number(corner + axis)))
    };
    bytes[84..].chunks(50).map(triangle).collect()
}

#[test]
fn the_solid_is_closed_and_has_the_stated_size() {
    let desk = Desk::new();
    for arguments in [
        "--profile GT2 --teeth 60 --width 6 --bore 8",
        "--profile 3M --teeth 10 --width 9 --flanges one",
        "--profile H --teeth 14 --width 1in --bore 24 --keyway --flanges both --clearance 0.3",
    ] {
        let stated = pulley(&desk, &format!("{arguments} --stl p.stl"));
        let triangles = triangles(&desk, "p.stl");
        let sides = triangles
            .iter()
            .flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        let sides =
            HashSet::<_>::from_iter(sides.map(|side| side.map(|end| end.map(f32::to_bits))));
        assert_eq!(sides.len(), 3 * triangles.len(), "{arguments}");
        assert!(
            sides.iter().all(|&[from, to]| sides.contains(&[to, from])),
            "{arguments}"
        );

        let largest = |size: fn(&Corner) -> f32| {
            f64::from(triangles.iter().flatten().map(size).fold(0.0, f32::max))
        };
        let mm = |key: &str| stated[key].as_f64();
        let diameter = mm("flange_diameter_mm")
            .or(mm("outside_diameter_mm"))
            .unwrap();
        assert!((largest(|[x, y, _]| 2.0 * x.hypot(*y)) - diameter).abs() < 1e-4);
        assert!((largest(|corner| corner[2]) - mm("overall_width_mm").unwrap()).abs() < 1e-4);
    }
}

#[test]
fn steps_per_mm_are_the_same_for_a_pulley_and_an_axis() {
    let desk = Desk::new();
    let alone = pulley(&desk, "--profile GT2 --teeth 20 --steps-per-turn 3200");
    assert_eq!(
        (&alone["travel_per_turn_mm"], &alone["steps_per_mm"]),
        (&json!(40.0), &json!(80.0))
    );

    let axis = "linear --mass 0.3 --acceleration 3 --speed 0.2 --travel 250 --service-factor 1.5 --line misumi-2gt --teeth 20";
    let steps = |flag: &str| {
        desk.belt(&format!("{axis} {flag} --json")).json()["designs"][0]["steps_per_mm"].take()
    };
    assert_eq!(
        (steps("--steps-per-turn 3200"), steps("")),
        (json!(80.0), json!(null))
    );
    assert!(
        desk.belt(&format!("{axis} --steps-per-turn 3200"))
            .out
            .contains("Steps per mm      80\n")
    );
    desk.belt(&format!("{axis} --steps-per-turn 0"))
        .assert_refused("--steps-per-turn: ");
}

#[test]
fn what_cannot_be_made_is_refused_and_writes_nothing() {
    let desk = Desk::new();
    for (arguments, cause) in [
        (
            "S5M --teeth 20 --width 9",
            "the S5M pulley with 20 teeth cannot be drawn, because its groove is not known",
        ),
        ("8MGT --teeth 30 --width 12", "the 8MGT pulley"),
        (
            "T20 --teeth 30 --width 50",
            "its outside diameter is not known",
        ),
        ("14M --teeth 6 --width 40", "use at least 10 teeth"),
        ("GT2 --teeth 2001 --width 6", "--teeth: teeth is 2001"),
        ("GT2 --teeth 20", "an STL file needs the belt's width"),
        ("GT2 --teeth 20 --width 0", "--width: width is 0 mm"),
        (
            "GT2 --teeth 20 --width 6 --bore 9.8",
            "a bore of at most 9.7 mm",
        ),
        (
            "GT2 --teeth 20 --width 6 --bore 9 --keyway",
            "with its keyway leaves no wall",
        ),
        (
            "GT2 --teeth 60 --width 6 --bore 17 --keyway",
            "such as 16 mm or 18 mm",
        ),
        ("GT2 --teeth 60 --width 6 --keyway", "a keyway needs a bore"),
        (
            "GT2 --teeth 20 --width 6 --clearance 0.6",
            "use at most 0.55 mm",
        ),
        (
            "GT2 --teeth 20 --width 6 --clearance -0.1",
            "--clearance: clearance is -0.1 mm",
        ),
        (
            "GT2 --teeth 20 --width 6 --svg p.stl",
            "p.stl is already in use",
        ),
    ] {
        desk.belt(&format!(
            "pulley --profile {arguments} --stl p.stl --dxf p.dxf"
        ))
        .assert_refused(cause);
        assert!(
            ["p.stl", "p.dxf"]
                .iter()
                .all(|name| !desk.0.path().join(name).exists())
        );
    }
}

#[test]
fn a_keyway_takes_half_of_an_inch_shafts_square_key() {
    let bore = pulley(&Desk::new(), "--profile L --teeth 24 --bore 5/8in --keyway")["bore"].take();
    let [width, depth] =
        ["width", "depth"].map(|size| bore[format!("keyway_{size}_mm")].as_f64().unwrap() / 25.4);
    let depth_at_the_sides = depth + 0.3125 - (0.3125_f64.powi(2) - (width / 2.0).powi(2)).sqrt();
    assert!((width - 0.1875).abs() < 0.001);
    assert!(
        (0.0937..0.11).contains(&depth_at_the_sides),
        "{depth_at_the_sides}"
    );
}

#[test]
fn few_teeth_and_a_thin_wall_are_warned_of() {
    let desk = Desk::new();
    for (arguments, codes) in [
        ("GT2 --teeth 12", json!([])),
        ("GT2 --teeth 11", json!(["few-teeth"])),
        ("8M --teeth 21", json!(["few-teeth"])),
        ("XH --teeth 30", json!(["least-teeth-unknown"])),
        ("GT2 --teeth 20 --bore 8", json!([])),
        ("GT2 --teeth 20 --bore 9.7", json!(["thin-wall"])),
    ] {
        assert_eq!(
            pulley(&desk, &format!("--profile {arguments}"))["warning_codes"],
            codes,
            "{arguments}"
        );
    }
}

/// The figures are made up.
#[test]
fn a_users_catalog_adds_a_groove_or_replaces_one_whole() {
    let desk = Desk::new();
    desk.belt("catalog new mine");
    desk.write(
        "mine/profiles.csv",
        "profile,pitch,diameter_difference,groove_depth,groove_bottom_radius,groove_tip_radius,groove_half_angle,groove_top_width
RT25,6.35,1,2,0.4,0.5,20,3
2GT,2,,0.9,0.6,0.15,8,
T20,20,3,,,,,
S5M,5,,2,0.4,,20,3
S8M,8,,3,0.4,0.5,,3
S3M,3,,1,0.2,0.2,20,9
",
    );
    let depth = |profile: &str| {
        let drawn = pulley(
            &desk,
            &format!("--catalog-dir mine --profile {profile} --teeth 30 --width 9 --stl p.stl"),
        );
        let [outside, root] =
            ["outside", "root"].map(|name| drawn[format!("{name}_diameter_mm")].as_f64().unwrap());
        format!("{:.3}", (outside - root) / 2.0)
    };
    assert_eq!(
        ["RT25", "2GT", "T20"].map(depth),
        ["2.000", "0.900", "6.000"]
    );
    for (profile, cause) in [
        ("S5M", "has no `groove_tip_radius`"),
        ("S8M", "no single form of flank"),
        ("S3M", "do not fit the pitch"),
    ] {
        desk.belt(&format!(
            "pulley --catalog-dir mine --profile {profile} --teeth 30"
        ))
        .assert_refused(cause);
    }
}

#[test]
fn a_design_links_only_to_pulleys_that_can_be_drawn() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    let check = |line: &str| {
        server.get(&format!("/check?line={line}&width=6&belt-teeth=150&driver-teeth=20&driven-teeth=61&power=5W&rpm=1000&service-factor=1.5"))
    };
    assert!(check("misumi-2gt").contains(
        r#"href="/pulley?profile=2GT&amp;teeth=61&amp;width=6mm">61 teeth, non-standard size"#
    ));
    let other = check("tbi-s3m");
    assert!(other.contains("Driven pulley") && !other.contains("/pulley?"));

    assert_eq!(
        server
            .get("/pulley?profile=2GT&teeth=61&width=6mm")
            .matches("assume metal pulleys")
            .count(),
        1
    );
    assert!(
        server
            .get("/pulley.stl?profile=S3M&teeth=20&width=6")
            .starts_with("HTTP/1.1 400")
    );
}
