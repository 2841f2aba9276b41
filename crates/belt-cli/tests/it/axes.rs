//! Open-ended belts, on axes and in layouts.

use crate::{Desk, snapshot};

const GANTRY: &str = "linear --open --mass 20kg --acceleration 5 --speed 2 --travel 1500 --force 150N --service-factor 1.5";

#[test]
fn snapshot_an_axis_sized_for_its_error() {
    let (desk, arguments) = (
        Desk::new(),
        format!("{GANTRY} --max-error 300um --clamp-allowance 80 --limit 3"),
    );
    let found = desk
        .belt(&format!("{arguments} --json --sheet s.html"))
        .json();
    let number = |key: &str| found["designs"][0][key].as_f64().unwrap();
    assert_eq!(
        (
            found["effective_tension_n"].as_f64(),
            number("cut_length_mm") - number("length_mm")
        ),
        (Some(250.0), 80.0)
    );
    assert!(250.0 / number("stiffness_n_per_mm") <= 0.3 && number("width_mm") <= 51.0);
    assert!(desk.read("s.html").contains("Stiffness along the travel"));
    snapshot(
        "command-linear-open",
        &format!(
            "$ belt {arguments}\n{}",
            desk.belt(&format!("{arguments} --explain")).out
        ),
    );
}

#[test]
fn flags_for_open_belts_need_open() {
    let desk = Desk::new();
    desk.belt(&format!("{} --max-error 0.3", GANTRY.replace("--open", "")))
        .assert_refused("open");
    desk.belt(&format!(
        "{} --line elatech-t5",
        GANTRY.replace("--open", "")
    ))
    .assert_refused("open");
    desk.belt(&format!("{GANTRY} --line gates-8mgt"))
        .assert_refused("not sold open-ended");
}

#[test]
fn snapshot_a_corexy_belt() {
    let desk = Desk::new();
    let analysis = desk.belt("layout corexy.toml --json --svg belt.svg").json();
    let [length, cut] = ["length_mm", "cut_length_mm"].map(|key| analysis[key].as_f64().unwrap());
    assert!(cut % 2.0 == 0.0 && (60.0..62.0).contains(&(cut - length)));
    assert!(desk.read("belt.svg").contains(&format!("{cut} mm")));
    snapshot("command-layout-open", &desk.belt("layout corexy.toml").out);

    desk.write(
        "bad.toml",
        desk.read("corexy.toml")
            .replace("clamps = [[", "clamps = [[1, 2], ["),
    );
    desk.belt("layout bad.toml")
        .assert_refused("expected two points");
}
