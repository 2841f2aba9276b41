//! What the user says is fixed, and drives that can be ordered.

use crate::Desk;
use crate::serve::Server;

const DUTY: &str = "--power 3kW --rpm 1440 --centre 450 --service-factor 1.5";

#[test]
fn what_is_fixed_holds_for_every_drive() {
    let fixed =
        "--profile 8mgt --width 21 --driver-teeth 36 --min-diameter 90 --max-shaft-load 1kN";
    let found = Desk::new()
        .belt(&format!("select {DUTY} --ratio 2 {fixed} --json"))
        .json();
    let designs = found["designs"].as_array().unwrap();
    assert!(!designs.is_empty());
    for design in designs {
        assert!(
            design["line"] == "gates-8mgt"
                && design["width_mm"] == 21.0
                && design["driver_teeth"] == 36
        );
        assert!(design["shaft_load_max_n"].as_f64().unwrap() <= 1000.0);
    }
}

#[test]
fn two_fixed_pulleys_give_the_ratio_and_check_takes_them_together() {
    let desk = Desk::new();
    let select =
        format!("select {DUTY} --driver-teeth 28 --driven-teeth 34 --line gates-8mgt --json");
    let first = desk.belt(&select).json()["designs"][0].take();
    let check = format!(
        "check --power 3kW --rpm 1440 --service-factor 1.5 --belt {} --teeth 28,34",
        first["belt"].as_str().unwrap()
    );
    assert_eq!(desk.belt(&format!("{check} --json")).json(), first);
    desk.belt(&format!("{check} --driver-teeth 28"))
        .assert_refused("leave one out");
    desk.belt(&format!("select {DUTY} --driver-teeth 0 --driven-teeth 34"))
        .assert_refused("--driver-teeth");
}

#[test]
fn the_advice_eases_what_is_fixed() {
    let desk = Desk::new();
    for (flags, advice) in [
        ("--line gates-8mgt --width 17", "leave out --width"),
        (
            "--max-shaft-load 250 --max-diameter 200 --line gates-8mgt",
            "--max-shaft-load",
        ),
        (
            "--min-diameter 110 --max-diameter 180 --line gates-8mgt",
            "Allow pulleys",
        ),
    ] {
        let run = desk.belt(&format!("select {DUTY} --ratio 2 {flags}"));
        assert!(run.status == 1 && run.out.contains(advice), "{}", run.out);
    }
}

#[test]
fn a_batch_reads_a_column_of_fixed_parts_only_when_told_to() {
    let desk = Desk::new();
    desk.write(
        "plant.csv",
        "power,rpm,ratio,centre,width,profile\n3,1440,2,450,36,8MGT\n",
    );
    let width = |flags: &str| {
        let run = desk.belt(&format!(
            "batch plant.csv --service-factor 1.5 --json {flags}"
        ));
        run.json()["design"]["width_mm"].as_f64().unwrap()
    };
    assert_ne!(width(""), 36.0);
    assert_eq!(width("--column width=width --column profile=profile"), 36.0);
    assert_eq!(width("--width 62"), 62.0);
}

#[test]
fn a_stock_list_may_hold_pulleys_alone() {
    let desk = Desk::new();
    desk.write(
        "pulleys.csv",
        "kind,line,teeth\npulley,gates-8mgt,31\npulley,gates-8mgt,62\n",
    );
    let found = desk
        .belt(&format!(
            "select {DUTY} --ratio 2 --stock pulleys.csv --json"
        ))
        .json();
    let designs = found["designs"].as_array().unwrap();
    assert!(!designs.is_empty());
    assert!(
        designs
            .iter()
            .all(|design| design["driver_teeth"] == 31 && design["stock"] == "listed")
    );
}

#[test]
fn a_drive_of_stock_sizes_that_nearly_fits_is_named() {
    let desk = Desk::new();
    let duty = "--power 3kW --rpm 1440 --service-factor 1.5 --line gates-8mgt";
    for (request, change) in [
        (
            "--ratio 2.93 --ratio-tolerance 1 --centre 450±5",
            "a centre distance of",
        ),
        ("--ratio 5.25 --centre 450", "a ratio tolerance of 3.1 %"),
    ] {
        let run = desk.belt(&format!("select {duty} {request}"));
        assert!(
            run.err.contains("needs no special parts") && run.err.contains(change),
            "{}",
            run.err
        );
    }
    assert_eq!(
        desk.belt(&format!("select {duty} --ratio 2 --centre 450"))
            .err,
        ""
    );

    let address = "/?power=3&rpm=1440&service-factor=1.5&profile=8MGT&ratio=5.25&centre=450";
    assert!(
        Server::start(&desk)
            .get(address)
            .contains("needs no special parts")
    );
}
