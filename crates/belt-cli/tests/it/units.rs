//! `--units inch`, and small powers.

use crate::{Desk, LATHE, snapshot};

const SMALL: &str = "--power 3W --rpm 1450 --service-factor 1.2";

fn commands() -> Vec<String> {
    let cramped =
        "--catalog gates --power 15 --rpm 1450 --ratio 2 --centre 180..200 --service-factor 1.5";
    let stop = "--peak-torque 90 --inertia 2 --stop-time 0.3 --starts-per-day 20 --driver-shaft 28";
    vec![
        format!("select {LATHE} {stop} --explain --why"),
        format!("select {cramped} --sort size --explain"),
        format!("select {SMALL} --ratio 12 --centre 90 --coaxial --explain --why"),
        format!("select {SMALL} --ratio 2 --centre 30 --max-diameter 9 --why"),
        format!("select {SMALL} --ratio 2 --centre 99m"),
        "check --belt 200-2GT-6 --driver-teeth 16 --driven-teeth 60 --torque 2 --rpm 300 --service-factor 1 --explain".into(),
        "linear --open --mass 20 --acceleration 5 --speed 2 --travel 1500 --max-error 0.1 --service-factor 1.5 --explain --why".into(),
        "rating --line bando-h --teeth 20 --rpm 100 --explain".into(),
        "geometry --profile S5M --teeth 20,40 --centre 200".into(),
        "tension --belt 400S8M1080 --teeth 40,44 --frequency 70".into(),
        "layout idler.toml --explain".into(),
        "part 800-8M-20".into(),
    ]
}

/// Each number with its next word, but for the lines that cite a table.
fn figures(text: &str) -> Vec<(f64, String)> {
    let own: Vec<&str> = text
        .lines()
        .filter(|line| {
            !line.starts_with("      ") || line.contains("assumed:") || !text.contains(" from ")
        })
        .collect();
    let words: Vec<&str> = own
        .iter()
        .flat_map(|line| line.split_whitespace())
        .collect();
    let figure = |words: &[&str]| {
        Some((
            words[1].parse().ok().filter(|_| words[0] != "per")?,
            words[2]
                .trim_end_matches([',', '.', ';', ':', ']'])
                .to_owned(),
        ))
    };
    words.windows(3).filter_map(figure).collect()
}

#[test]
fn no_metric_figure_is_left_but_beside_its_source() {
    let desk = Desk::new();
    for arguments in commands() {
        let run = desk.belt(&format!("{arguments} --units inch"));
        let found = figures(&(run.out + &run.err));
        let metric = [
            "mm", "kW", "W", "N", "N·m", "m/s", "kg", "kg/m", "N/mm", "kg·m²",
        ];
        assert!(found.iter().any(|(_, unit)| unit == "in"), "{arguments}");
        assert_eq!(
            found
                .iter()
                .find(|(_, unit)| metric.contains(&unit.as_str())),
            None,
            "{arguments}"
        );
    }
}

#[test]
fn a_small_power_is_in_watts() {
    let desk = Desk::new();
    let weak = format!(
        "check --belt 200-2GT-6 --driver-teeth 16 --driven-teeth 16 {} --json",
        SMALL.replace("1450", "20")
    );
    for arguments in commands().into_iter().chain([weak]) {
        let run = desk.belt(&arguments);
        let found = figures(&(run.out + &run.err));
        assert_eq!(
            found
                .iter()
                .find(|(value, unit)| unit == "kW" && *value < 1.0),
            None,
            "{arguments}"
        );
    }
}

#[test]
fn snapshot_gates_example_in_inches() {
    let desk = Desk::new();
    let out = desk
        .belt(&format!(
            "select {LATHE} --limit 1 --explain --units inch --sheet s.html"
        ))
        .out;
    // 8.17 kW is the printed cell.
    assert!(
        out.contains("Basic rating: 10.96 hp") && out.contains("8.17 kW from Gates"),
        "{out}"
    );
    assert!(
        desk.read("s.html").contains("10.96 hp") && desk.read("s.html").contains("8.17 kW from")
    );
    snapshot("command-explain-inch", &out);
}

#[test]
fn a_layout_has_a_sheet_with_each_pulleys_source() {
    let desk = Desk::new();
    let analysis = desk
        .belt("layout idler.toml --json --explain --sheet s.html")
        .json();
    let rated = analysis["steps"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|step| step["id"] == "rated-power")
        .map(|step| &step["value"]);
    let pulleys = analysis["pulleys"]
        .as_array()
        .unwrap()
        .iter()
        .map(|pulley| &pulley["rated_power_kw"]);
    assert!(rated.eq(pulleys.filter(|kw| !kw.is_null())));
    let sheet = desk.read("s.html");
    assert!(
        sheet.contains("pump: Basic rating")
            && sheet.contains("[bando/")
            && sheet.contains("Carries the load")
    );
    desk.belt("layout corexy.toml --sheet s.html");
    assert!(desk.read("s.html").contains("not rated"));
}
