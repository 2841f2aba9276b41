//! Our review, as it shows in the commands.

use serde_json::json;

use crate::{Desk, LATHE};

const SERVO: &str = "select --torque 2.4 --peak-torque 7.2 --rpm 3000 --ratio 3 --centre 150 --machine milling-machine --motor servo --hours 3";
const LOAD: &str = "--driver-teeth 40 --driven-teeth 40 --power 25 --rpm 1450 --service-factor 1";

#[test]
fn a_servo_gets_drives_that_carry_its_peak() {
    let desk = Desk::new();
    let peak_kw = 7.2 * 3000.0 * std::f64::consts::TAU / 60e3;
    let list = desk.belt(&format!("{SERVO} --json")).json();
    for design in list["designs"].as_array().unwrap() {
        assert!(
            design["rated_power_kw"].as_f64().unwrap() >= peak_kw,
            "{}",
            design["belt"]
        );
    }
    let all = desk.belt(&format!("{SERVO} --limit 0")).out;
    assert!(
        all.lines()
            .any(|row| row.contains("-s5m ") && row.contains(" 24/72 ")),
        "{all}"
    );
}

#[test]
fn faults_warnings_rejections_and_steps_have_codes() {
    let desk = Desk::new();
    let drive = "--belt 8MGT-1280-12 --driver-teeth 28 --driven-teeth 34";
    let duty = "--power 3 --rpm 1800 --service-factor 1.5 --peak-torque 80";
    let run = desk.belt(&format!("check {drive} {duty} --json --explain"));
    let design = run.json();
    assert_eq!(
        (run.status, &design["fault_codes"]),
        (1, &json!(["below-peak"]))
    );
    let count = |key: &str| design[key].as_array().unwrap().len();
    assert_eq!(count("warning_codes"), count("warnings"));
    assert!(
        design["steps"]
            .as_array()
            .unwrap()
            .iter()
            .any(|step| step["id"] == "design-power")
    );

    let list = desk
        .belt(&format!("select {LATHE} --line misumi-2gt --json"))
        .json();
    assert_eq!(list["rejected"][0]["code"], "too-weak");
}

#[test]
fn a_marking_is_not_rated_as_a_better_belt() {
    let desk = Desk::new();
    for (marking, line, words) in [
        ("640-8MGT-12", "any-8mgt", "gates-8mgt"),
        ("100DS3M420U", "any-s3m-pu-double", ""),
    ] {
        let run = desk.belt(&format!("check --belt {marking} {LOAD} --json"));
        let design = run.json();
        assert!(
            run.status == 1 && design["line"] == line && design["rated_power_kw"].is_null(),
            "{}",
            run.out
        );
        assert!(design["warnings"].to_string().contains(words));
    }
    let named = desk.belt(&format!(
        "check --belt 1200-8M-50 --line bando-hp-8m {LOAD}"
    ));
    assert_eq!(named.status, 0, "{}", named.err);
}

#[test]
fn missing_inputs_are_named_at_once() {
    let run = Desk::new().belt("select --power 1");
    for name in ["rpm", "service-factor", "ratio", "centre"] {
        run.assert_refused(name);
    }
}

#[test]
fn the_sheet_carries_the_limits_of_use() {
    let desk = Desk::new();
    desk.belt(&format!(
        "select {LATHE} --catalog gates --sheet sheet.html"
    ));
    let sheet = desk.read("sheet.html");
    for words in ["explosion", "injure", "+85 °C", "Oil", "uard"] {
        assert!(sheet.contains(words), "{words}");
    }
}

#[test]
fn geometry_warns_of_few_teeth_in_mesh() {
    let desk = Desk::new();
    let warnings = |teeth: &str| {
        let run = desk.belt(&format!(
            "geometry --profile T5 --teeth {teeth} --centre 80 --json"
        ));
        run.json()["warnings"].as_array().unwrap().len()
    };
    assert_eq!([warnings("12,60"), warnings("20,60")], [1, 0]);
}

#[test]
fn a_users_catalog_may_have_the_id_of_our_published_figures() {
    let desk = Desk::new();
    desk.belt("catalog new mine");
    let catalog = desk.read("mine/catalog.csv");
    let renamed = catalog.replace("1,my,", "1,published,");
    assert_ne!(catalog, renamed);
    desk.write("mine/catalog.csv", renamed);
    assert_eq!(
        desk.belt(&format!("select {LATHE} --catalog-dir mine"))
            .status,
        0
    );
}

#[test]
fn a_stronger_grade_is_never_called_too_weak() {
    let desk = Desk::new();
    let drive = "--rpm 1450 --driver-teeth 32 --driven-teeth 32 --service-factor 1.5";
    for marking in ["1200 8M HP 30", "1200-8M-30 GT3", "HTD 1200-8M-30 Carbon"] {
        let check = |flags: &str| desk.belt(&format!("check --belt '{marking}' {drive} {flags}"));
        let light = check("--power 2kW --json").json();
        assert_eq!(
            (&light["line"], &light["ok"]),
            (&"htd-8m".into(), &true.into()),
            "{marking}"
        );
        assert!(
            light["warning_codes"]
                .to_string()
                .contains("rated-as-ordinary")
        );

        let heavy = check("--power 9kW --peak-torque 120 --json").json();
        assert_eq!(
            heavy["fault_codes"],
            serde_json::json!(["grade-not-rated"]),
            "{marking}"
        );
        assert!(!heavy["warning_levels"].to_string().contains("hazard"));
        assert!(check("--power 9kW").out.contains("CANNOT BE RATED"));
        assert_eq!(check("--power 9kW --basic-rating 15kW").status, 0);
    }
    let plain = desk.belt(&format!(
        "check --belt 1200-8M-30 {drive} --power 9kW --json"
    ));
    assert_eq!(plain.json()["fault_codes"], serde_json::json!(["too-weak"]));
}

const LIGHT_DRIVE: &str = "--power 100W --rpm 1450 --teeth 24,48 --service-factor 1.5";

#[test]
fn a_joined_belt_never_gets_the_rating_of_an_endless_one() {
    let desk = Desk::new();
    for (marking, line) in [
        ("Bando T5 500 10mm welded", "bando-t5"),
        ("600-5M-15 welded", "htd-5m"),
        ("8MGT-1280-12 spliced", "gates-8mgt"),
        ("25 AT10/1200 verschweißt", "pu-at10"),
    ] {
        let check = |flags| desk.belt(&format!("check --belt '{marking}' {LIGHT_DRIVE} {flags}"));
        let design = check("--json".into()).json();
        assert!(design["rated_power_kw"].is_null(), "{marking}");
        assert!(design["faults"].to_string().contains("with its joint"));
        check(format!("--line {line}")).assert_refused("welded or spliced");

        let given = check("--basic-rating 1kW --json".into()).json();
        assert!(given["ok"] == true && given["warning_codes"].to_string().contains("joined-belt"));
        let tension = desk.belt(&format!("tension --belt '{marking}' --span 150"));
        assert!(tension.out.contains("welded or spliced"), "{marking}");
    }
}

#[test]
fn a_word_that_decides_the_result_is_not_called_ignored() {
    let desk = Desk::new();
    for (marking, said) in [
        ("25 AT10/1200 welded", "welded or spliced"),
        ("25 AT10/1200 Kevlar", "not steel"),
        ("1200 8M HP 30", "stronger grade HP"),
    ] {
        for job in [
            "part",
            "tension --span 150 --belt",
            &format!("check {LIGHT_DRIVE} --belt"),
        ] {
            let warnings =
                desk.belt(&format!("{job} '{marking}' --json")).json()["warnings"].to_string();
            assert!(
                warnings.contains(said) && !warnings.contains("ignored"),
                "{job} {marking}"
            );
        }
    }
    assert!(
        desk.belt("part 600-5M-15 fiberglass")
            .out
            .contains("ignored: FIBERGLASS")
    );
    desk.belt(&format!(
        "check --belt '25 AT10/1200 Kevlar' --line pu-at10 {LIGHT_DRIVE}"
    ))
    .assert_refused("not steel");
    desk.belt("select --power 1 --rpm 1450 --ratio 2 --centre 300 --service-factor 1.5 --profile 'AT10 welded'")
        .assert_refused("profile");
}

#[test]
fn a_drive_that_is_only_too_strong_comes_before_one_with_a_hazard() {
    let stop = "--service-factor 1.5 --stop-time 0.2 --starts-per-day 5";
    for duty in [
        "--power 20W --rpm 1450 --ratio 3 --centre 56 --inertia 0.000136 --profile 5M",
        "--power 5W --rpm 300 --ratio 1 --centre 25 --inertia 0.00157 --catalog tbi",
    ] {
        let found = Desk::new()
            .belt(&format!("select {duty} {stop} --json"))
            .json();
        let first = &found["designs"][0];
        assert!(
            first["oversized"] == true && !first["warning_levels"].to_string().contains("hazard")
        );
    }
}

#[test]
fn the_report_and_the_drawing_give_the_verdict_of_the_text() {
    let desk = Desk::new();
    let drive = "--power 9kW --rpm 1450 --teeth 32,32 --service-factor 1.5";
    for (marking, verdict) in [
        ("1200-8M-30", "Fails its check"),
        ("1200 8M HP 30", "Cannot be rated"),
        ("1200-8M-30 welded", "Cannot be rated"),
    ] {
        let run = desk.belt(&format!(
            "check --belt '{marking}' {drive} --sheet s.html --svg d.svg"
        ));
        let capitals = verdict.to_uppercase();
        assert!(run.out.contains(&capitals) && desk.read("d.svg").contains(&capitals));
        assert!(desk.read("s.html").contains(verdict), "{marking}");
    }
}
