use serde_json::{Value, json};

use crate::{Desk, LATHE, snapshot};

const CHECK: &str = "check --belt 8MGT-1280-12 --driver-teeth 28 --driven-teeth 34 --power 5 --rpm 1800 --service-factor 1.5";

/// A snapshot's name, a command, its exit status, and one value of its JSON.
fn cases() -> Vec<(&'static str, String, i32, &'static str, Value)> {
    vec![
        ("select", format!("select {LATHE} --catalog gates --sort ratio --driver-shaft 28 --explain"), 0, "/designs/0/belt", json!("8MGT-1280-12")),
        ("select-inch", "select --power 7.5hp --rpm 1750 --ratio 2:1 --center 20±1in --service-factor 1.6 --units inch".into(), 0, "/designs/0/ratio", json!(2.0)),
        ("select-nothing", "select --power 3000 --rpm 1450 --ratio 2 --centre 800 --service-factor 2".into(), 1, "/designs", json!([])),
        ("select-stock", "select --power 50W --rpm 1450 --ratio 2 --centre 150..250 --service-factor 1.6 --stock stock.csv".into(), 0, "/designs/0/belt", json!("MISUMI 3GT 480-15")),
        ("check", CHECK.replace("--power 5", "--power 7"), 1, "/ok", json!(false)),
        ("check-unrated", "check --line misumi-xl --width 9.5 --belt-teeth 75 --driver-teeth 15 --driven-teeth 30 --power 50W --rpm 1450 --service-factor 2".into(), 1, "/tension/min_n", json!(32.0)),
        ("rating", "rating --line gates-8mgt --teeth 28 --rpm 1800 --explain".into(), 0, "/basic_power_kw", json!(8.17)),
        ("rating-beyond", "rating --line gates-8mgt --teeth 28 --rpm 9000".into(), 1, "/basic_power_kw", json!(null)),
        ("geometry", "geometry --pitch 8 --teeth 22,22 --belt-teeth 80".into(), 0, "/centre_mm", json!(232.0)),
        ("geometry-centre", "geometry --profile 8mgt --teeth 28,34 --centre 510".into(), 0, "/belts/3/belt_listed", json!(true)),
        ("geometry-search", "geometry --profile S5M --ratio 3 --centre 195..205 --limit 8".into(), 0, "/fits/0/ratio", json!(3.0)),
        ("layout", "layout idler.toml".into(), 0, "/belts/1/belt_teeth", json!(180)),
        ("linear", "linear --mass 12 --acceleration 5 --speed 1.5 --travel 600 --service-factor 2".into(), 0, "/effective_tension_n", json!(60.0)),
        ("pulley", "pulley --profile XL --teeth 24 --width 3/8in --bore 14 --keyway --flanges both --clearance 0.1 --steps-per-turn 3200 --explain".into(), 0, "/travel_per_turn_mm", json!(121.92)),
        ("tension", "tension --belt 400S8M1080 --teeth 40,44 --frequency 70".into(), 1, "/verdict", json!("tighten")),
        ("tension-floor", "tension --belt 8MGT-1280-12 --teeth 28,34 --frequency 74".into(), 0, "/floor/max_n", json!(125.0)),
        ("tension-span", "tension --span 250 --mass 20g/m --target 32 --frequency 81".into(), 0, "/verdict", json!("right")),
        ("part", "part 16 T10/500".into(), 0, "/teeth", json!(50)),
        ("part-ambiguous", "part 96MXL025".into(), 0, "/teeth", json!(null)),
        ("diagnose", "diagnose".into(), 0, "/0/id", json!("edge-wear")),
        ("lines", "lines".into(), 0, "/0/rating", json!("none")),
        ("machines", "machines lathe".into(), 0, "/machines/0/id", json!("lathe")),
        ("table", "table misumi/length-factor".into(), 0, "/errata/2/corrected", json!("1101 and over")),
        ("table-list", "table tbi".into(), 0, "/0/status", json!("whole")),
    ]
}

#[test]
fn snapshot_each_command_prints_its_result() {
    let desk = Desk::new();
    for (name, arguments, status, pointer, expected) in cases() {
        let (text, json) = (
            desk.belt(&arguments),
            desk.belt(&format!("{arguments} --json")),
        );
        assert_eq!(
            (text.status, json.status, json.json().pointer(pointer)),
            (status, status, Some(&expected)),
            "{arguments}"
        );
        snapshot(
            &format!("command-{name}"),
            &format!("$ belt {arguments}\n{}{}", text.out, text.err),
        );
    }
}

/// The schema lets later releases add keys; closed like this, it also proves that it lacks none.
fn closed(schema: &mut Value) {
    if schema.get("required").is_some() {
        schema["additionalProperties"] = json!(false);
    }
    match schema {
        Value::Object(members) => members.values_mut().for_each(closed),
        Value::Array(items) => items.iter_mut().for_each(closed),
        _ => {}
    }
}

#[test]
fn real_output_matches_the_schema() {
    let desk = Desk::new();
    let mut schema = desk.belt("schema").json();
    closed(&mut schema);
    let extra = [
        "batch duties.csv".to_owned(),
        "batch duties.csv --stages 2".into(),
        format!("{CHECK} --explain"),
        format!("select {LATHE} --stages 2 --explain"),
        "linear --open --mass 2 --acceleration 5 --speed 1 --travel 500 --service-factor 2".into(),
        "layout corexy.toml".into(),
        "layout idler.toml --explain".into(),
    ];
    for arguments in cases().into_iter().map(|case| case.1).chain(extra) {
        schema["anyOf"] =
            json!([{ "$ref": format!("#/$defs/belt-{}", arguments.split(' ').next().unwrap()) }]);
        let (validator, run) = (
            jsonschema::validator_for(&schema).unwrap(),
            desk.belt(&format!("{arguments} --json")),
        );
        let values: Vec<Value> = serde_json::Deserializer::from_str(&run.out)
            .into_iter()
            .map(Result::unwrap)
            .collect();
        assert!(
            !values.is_empty() && values.iter().all(|value| validator.is_valid(value)),
            "{arguments}"
        );
        assert!(!validator.is_valid(&json!({ "designs": 1 })));
    }
}

#[test]
fn snapshot_bad_values_exit_2_with_their_cause() {
    let desk = Desk::new();
    desk.write(
        "pivot.toml",
        desk.read("idler.toml").replace("[40, -40]", "[108, 12]"),
    );
    desk.write("sold-out.csv", "part,qty\n8M-28S-12,0\n");
    let changed = |from: &str, to: &str| format!("select {}", LATHE.replace(from, to));
    let mut cases: Vec<String> = ["0", "-5kW", "NaN", "inf", "1e999", "5mm", "1,450", "''"]
        .map(|power| changed("5kW", power))
        .into();
    cases.extend(
        ["0", "510±-20", "530..490", "510±", "25m"].map(|centre| changed("510±20", centre)),
    );
    cases.extend([
        changed("1800", "0"),
        changed("1485", "-1"),
        changed("--hours 11", "--hours 25"),
        changed("--hours 11", ""),
        changed("--power 5kW", ""),
    ]);
    cases.extend([
        changed("wood-lathe", "woodlathe"),
        changed("high-torque", "diesel"),
    ]);
    let added = [
        "--torque 2",
        "--service-factor 2",
        "--ratio 2",
        "--line gates-8mg",
        "--catalog gate",
        "--sort price",
        "--pick 99",
        "--inertia 1",
        "--peak-torque 1",
    ];
    cases.extend(added.map(|flag| format!("select {LATHE} {flag}")));
    cases.extend(
        [
            ("1280", "1281"),
            ("1280", "400"),
            ("80-12", "80-13"),
            ("8MGT-1280-12", "150S5M500"),
            ("teeth 28", "teeth 2.5"),
        ]
        .map(|(from, to)| CHECK.replacen(from, to, 1)),
    );
    cases.extend(
        [
            "geometry --pitch 5 --teeth 20,40 --centre 30",
            "geometry --profile GT3 --teeth 20,40 --centre 99",
            "layout missing.toml",
            "tension --span 300 --frequency 90",
            "tension --belt 400S8M1080 --span 2000",
            "tension --belt 8MGT-1280-13 --span 500",
            "geometry --pitch 2 --ratio 3 --centre 100 --strict",
            "table gates/ratng-8mgt",
            "machines zzz",
            "layout idler.toml --svg missing/a.svg",
            "layout pivot.toml",
            "linear --mass 1 --acceleration 1 --speed 1 --travel 500 --service-factor 2 --stock sold-out.csv",
        ]
        .map(String::from),
    );
    let mut messages = String::new();
    for arguments in cases {
        let run = desk.belt(&arguments);
        run.assert_refused("error: ");
        let difference = arguments
            .split(' ')
            .filter(|word| !LATHE.split(' ').any(|usual| usual == *word));
        messages += &format!(
            "{}\n{}\n",
            difference.collect::<Vec<_>>().join(" "),
            run.err
        );
    }
    snapshot("errors", &messages);
}

#[test]
fn the_examples_in_the_help_work() {
    let desk = Desk::new();
    desk.write("drive.toml", desk.read("idler.toml"));
    let help = desk.belt("--help").out;
    let names = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    let mut ran = 0;
    for name in names
        .filter(|name| !["serve", "help", "catalog"].contains(name))
        .chain(["catalog new", "catalog check"])
    {
        let help = desk
            .command(&format!("{name} --help"))
            .env("COLUMNS", "80")
            .output()
            .unwrap()
            .stdout;
        for example in String::from_utf8(help)
            .unwrap()
            .lines()
            .filter_map(|line| line.strip_prefix("  belt "))
        {
            // Anything else, such as a comma or a backslash, means something of its own in some shell.
            let is_plain = |c: char| c.is_ascii_alphanumeric() || " -+./".contains(c);
            assert!(example.chars().all(is_plain), "{example}");
            let run = desk.belt(example);
            assert!(
                run.status == i32::from(example.contains("--frequency 70")),
                "{example}: {}",
                run.err
            );
            ran += 1;
        }
    }
    assert!(ran >= 24);
    assert!(desk.belt("completions fish").out.contains("driven-rpm"));
}
