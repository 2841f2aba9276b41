//! Values as people type them, and what they are told of one that is doubtful or does nothing.

use serde_json::json;

use crate::Desk;

#[test]
fn a_value_may_be_typed_in_its_usual_ways() {
    let desk = Desk::new();
    let service = "--machine fan --motor normal-torque";
    for (command, plain, typed) in [
        (
            "geometry --pitch 2 --centre 90",
            "--teeth 15,66",
            "--teeth 15T,66T",
        ),
        (
            "geometry --pitch 2 --centre 90",
            "--teeth 15,66",
            "--teeth 'z=15 z=66'",
        ),
        (
            "geometry --teeth 20,40 --centre 200",
            "--profile 5M",
            "--profile HTD5",
        ),
        (
            "geometry --teeth 20,40 --centre 200",
            "--profile 5M",
            "--profile 'HTD 5mm'",
        ),
        (
            "geometry --teeth 20,40 --centre 200",
            "--profile 3GT",
            "--profile 'GT2 3mm'",
        ),
        (
            "geometry --pitch 2 --centre 90",
            "--ratio 2.5",
            "--ratio 5/2",
        ),
        (
            "tension --span 184 --frequency 99",
            "--mass 15g/m",
            "--mass 2.5g/m/mm --width 6",
        ),
        (
            &format!("select {service} --ratio 2"),
            "--power 1.5hp --rpm 1450 --hours 24 --centre 490..530",
            "--power '1-1/2 HP' --rpm '1450 1/min' --hours '24 h' --centre 490-530",
        ),
    ] {
        let [plain, typed] =
            [plain, typed].map(|flags| desk.belt(&format!("{command} {flags} --json")));
        assert_eq!(
            (typed.status, typed.out, typed.err),
            (0, plain.out, String::new()),
            "{command}"
        );
    }
}

#[test]
fn a_target_may_be_a_note() {
    let desk = Desk::new();
    let verdict = |hz: u32| {
        desk.belt(&format!(
            "tension --span 150 --mass 8.4g/m --target 105-115Hz --frequency {hz} --json"
        ))
        .json()
    };
    assert_eq!(
        [104, 110, 116].map(|hz| verdict(hz)["verdict"].clone()),
        [json!("tighten"), json!("right"), json!("slacken")]
    );
    // T = 4 m L² f².
    let least = verdict(110)["target"]["min_n"].as_f64().unwrap();
    assert!((least - 4.0 * 0.0084 * 0.15_f64.powi(2) * 105_f64.powi(2)).abs() < 1e-9);
}

#[test]
fn what_is_probably_not_meant_gets_a_warning() {
    let desk = Desk::new();
    let select = |flags: &str| format!("select --ratio 2 --service-factor 1.5 --limit 1 {flags}");
    for (command, words) in [
        (
            select("--power 1W --rpm 1.450 --centre 500"),
            "--rpm: `1.450` is read as 1.45 rpm; write 1450",
        ),
        (select("--power 200 --rpm 1450 --centre 500"), "write 200W"),
        (select("--power 1 --rpm 1450 --centre 20"), "write 20in"),
        (select("--power 3/4 --rpm 1450 --centre 500"), "two-speed"),
        (
            select("--power 1 --rpm 1450 --centre 500 --ratio-tolerance 0.02"),
            "write 2%",
        ),
        (
            "tension --span 150 --mass 8.3 --frequency 110".into(),
            "write 8.3g/m",
        ),
        (
            "linear --mass 1 --acceleration 3 --speed 300 --travel 500 --service-factor 2".into(),
            "write 300mm/s",
        ),
    ] {
        let told = desk.belt(&command).err;
        assert!(
            told.starts_with("warning: ") && told.contains(words),
            "{command}: {told}"
        );
    }
    assert_eq!(
        desk.belt(&select("--power 200kW --rpm 1450 --centre 40in"))
            .err,
        ""
    );
}

#[test]
fn a_flag_that_has_no_effect_says_so() {
    let desk = Desk::new();
    for (command, flag) in [
        (
            "tension --span 184 --width 6 --mass 2.5g/m --frequency 99",
            "width",
        ),
        (
            "tension --span 184 --mass 15g/m --frequency 99 --power 1",
            "power",
        ),
        ("tension --belt 400S8M1080 --span 300 --rpm 900", "rpm"),
        (
            "geometry --pitch 2 --teeth 20,40 --centre 90 --json --units inch",
            "units",
        ),
        ("batch duties.csv --sheet-name Fans", "sheet-name"),
    ] {
        let run = desk.belt(command);
        assert!(
            run.status == 0 && run.err.contains(&format!("--{flag} has no effect")),
            "{command}: {}",
            run.err
        );
    }
}

#[test]
fn the_belt_flag_settles_that_it_is_a_belt() {
    let desk = Desk::new();
    desk.belt("tension --belt 8M-80S-12 --span 300 --frequency 50")
        .assert_refused("pulley, 80 teeth, 12 mm wide, not as a belt");
    let run = desk.belt("check --belt 'Blue GT2 100T 6mm' --driver-teeth 20 --driven-teeth 20 --power 5W --rpm 900 --service-factor 2 --json");
    let design = run.json();
    assert_eq!(design["belt_teeth"], 100);
    assert!(design["warnings"].to_string().contains("ignored: BLUE"));
}

#[test]
fn diagnose_knows_everyday_words() {
    let desk = Desk::new();
    for (words, id) in [
        ("skipping", "tooth-jump"),
        ("belt is slipping", "tooth-jump"),
        ("jumping teeth", "tooth-jump"),
        ("ratcheting", "tooth-jump"),
        ("squeal", "noise"),
        ("tracking off", "tracking"),
        ("misalignment", "edge-wear"),
        ("pulleys not aligned", "edge-wear"),
        ("belt comes off", "tracking"),
        ("too tight", "tooth-wear"),
        ("overloaded", "tooth-wear"),
        ("torn belt", "cord-break"),
        ("vibration", "noise"),
        ("oil leak", "swelling"),
    ] {
        assert_eq!(
            desk.belt(&format!("diagnose {words} --json")).json()[0]["id"],
            id,
            "{words}"
        );
    }
}
