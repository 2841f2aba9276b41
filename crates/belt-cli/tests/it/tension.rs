//! Tensions that are safe to follow, as a user asks for them.

use serde_json::Value;

use crate::Desk;

fn json(command: &str) -> Value {
    Desk::new().belt(&format!("{command} --json")).json()
}

fn has(design: &Value, code: &str) -> bool {
    let codes = design["warning_codes"].as_array().unwrap();
    codes.contains(&code.into())
}

const SLOW_DUTY: &str = "--power 130W --rpm 100 --service-factor 1.2";

#[test]
fn a_slow_drive_gets_a_tension_that_its_belt_is_allowed() {
    let first = &json(&format!("select {SLOW_DUTY} --ratio 2 --centre 250"))["designs"][0];
    assert!(!has(first, "slack-span") && !has(first, "above-maximum-tension"));

    // 650 N of effective tension needs 325 N. TBI prints at most 220 N, and MISUMI 221 N.
    for (line, maximum) in [
        ("bando-s5m", 220.0),
        ("tbi-s5m", 220.0),
        ("misumi-s5m", 221.0),
        ("any-s5m", 220.0),
    ] {
        let drive = format!(
            "--line {line} --width 25 --belt-teeth 135 --driver-teeth 24 --driven-teeth 48"
        );
        let design = json(&format!("check {drive} {SLOW_DUTY}"));
        assert_eq!(design["tension"]["max_n"], maximum, "{line}");
        assert!(has(&design, "slack-span") && has(&design, "above-maximum-tension"));
        let warnings = design["warnings"].to_string();
        assert!(warnings.contains("325") && warnings.contains(&format!("{maximum}")));
    }
}

#[test]
fn no_verdict_leaves_a_belt_above_its_maximum() {
    let verdict = |flags: &str| {
        let run = Desk::new().belt(&format!("tension {flags} --json"));
        (run.json()["verdict"].clone(), run.status)
    };
    // The cords allow 360 N. On this span 345 Hz is 900 N, and 200 Hz is 302 N.
    let open = "--line elatech-t5 --width 10 --span 300";
    assert_eq!(
        verdict(&format!("{open} --target 900 --frequency 345")),
        ("slacken".into(), 1)
    );
    assert_eq!(
        verdict(&format!("{open} --frequency 345")),
        ("slacken".into(), 1)
    );
    assert_eq!(
        verdict(&format!("{open} --target 900 --frequency 200")),
        (Value::Null, 1)
    );
    assert_eq!(
        verdict(&format!("{open} --target 300 --frequency 200")),
        ("right".into(), 0)
    );

    for line in ["tbi-s5m", "bando-s5m"] {
        let belt = format!("--line {line} --width 25 --span 250 --driver-teeth 24");
        assert_eq!(
            verdict(&format!("{belt} {SLOW_DUTY} --frequency 295")),
            ("slacken".into(), 1)
        );
    }
}

#[test]
fn a_belt_of_a_guessed_maker_gets_no_verdict_but_what_others_recommend() {
    let run = Desk::new().belt("tension --belt GT2 --width 6 --span 150 --frequency 110");
    assert!(run.status == 0 && !run.out.contains("tighten"));
    for said in [
        "9.02 N", "Voron", "110 Hz", "140 Hz", "Prusa", "19 N", "25 N",
    ] {
        assert!(run.out.contains(said), "{said}: {}", run.out);
    }
    // Prusa's 25 N is above MISUMI's maximum, which is for its own belt alone.
    let prusa = "--width 6 --span 150 --frequency 183 --target 25";
    assert_eq!(
        json(&format!("tension --belt GT2 {prusa}"))["verdict"],
        "right"
    );
    assert_eq!(
        json(&format!("tension --line misumi-2gt {prusa}"))["verdict"],
        "slacken"
    );
    for marking in ["150XL037", "550-S5M-15", "480-3GT-9"] {
        let check = json(&format!(
            "tension --belt {marking} --span 120 --mass 20g/m --frequency 40"
        ));
        assert!(
            check["verdict"].is_null() && check["measured_n"].is_number(),
            "{marking}"
        );
    }
}

#[test]
fn a_drive_that_is_sized_for_a_peak_is_judged_with_that_peak() {
    let drive = "--belt 8MGT-1280-21 --driver-teeth 28 --driven-teeth 34 --power 5kW --rpm 1800";
    for load in [
        "--peak-torque 70",
        "--inertia 0.2 --stop-time 0.5 --starts-per-day 20",
    ] {
        let design = json(&format!(
            "check {drive} {load} --machine fan --motor servo --hours 8"
        ));
        let hz = design["tension"]["frequency_min_hz"].as_f64().unwrap() + 1.0;
        let check = json(&format!("tension {drive} {load} --frequency {hz}"));
        assert_eq!(
            (&check["target"], &check["verdict"]),
            (&design["tension"], &"right".into())
        );
    }
    let steady = json(&format!("tension {drive}"));
    assert!(steady["warnings"].to_string().contains("A peak torque"));
    Desk::new()
        .belt("tension --belt 8MGT-1280-21 --teeth 28,34 --peak-torque 70")
        .assert_refused("running power");
}

#[test]
fn the_report_gives_the_makers_rules_for_installation() {
    let report = |line: &str| {
        let desk = Desk::new();
        desk.belt(&format!("select --power 500W --rpm 1450 --ratio 2 --centre 300 --service-factor 1.5 --line {line} --sheet s.html"));
        desk.read("s.html")
    };
    let (gates, tbi) = (report("gates-8mgt"), report("tbi-s5m"));
    for rule in [
        "over a flange",
        "crimp",
        "fixed centres",
        "every second pulley",
        "spring-loaded",
    ] {
        assert!(gates.contains(rule) && tbi.contains(rule), "{rule}");
    }
    assert_eq!(
        [&gates, &tbi].map(|html| html.contains("tap the large end")),
        [true, false]
    );
    assert_eq!(
        [&gates, &tbi].map(|html| html.contains("set its tension again")),
        [false, true]
    );
}

#[test]
fn a_far_too_tight_belt_does_not_pass_in_silence() {
    let tension = |flags: &str| Desk::new().belt(&format!("tension --span 150 {flags} --json"));
    // TBI's range ends at 123 N. Prusa's 25 N, at 183 Hz, is above MISUMI's range.
    for (belt, allowed, highest) in [("150S5M550", 160, "123 N"), ("GT2 --width 6", 180, "25 N")] {
        let run = tension(&format!("--belt {belt} --frequency 600"));
        assert!(run.status == 1 && run.json()["verdict"].is_null());
        assert!(
            run.out.contains(&format!("which is {highest}")),
            "{}",
            run.out
        );
        assert_eq!(
            tension(&format!("--belt {belt} --frequency {allowed}")).status,
            0
        );
    }
    for (belt, has_maximum) in [
        ("--line gates-8mgt --width 12", false),
        ("--line gates-8mgt --width 12 --target 4000", false),
        ("--belt 600-5M-15", false),
        ("--line bando-s5m --width 15", true),
    ] {
        let out = tension(&format!("{belt} --frequency 900")).out;
        assert_eq!(
            out.contains("do not give a maximum tension"),
            !has_maximum,
            "{belt}"
        );
    }
}
