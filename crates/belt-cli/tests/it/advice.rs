//! When nothing fits.

use crate::Desk;

const DUTY: &str = "select --power 5 --rpm 1450 --service-factor 1.5";
const AXIS: &str =
    "linear --open --mass 200 --acceleration 5 --speed 2 --travel 5500 --service-factor 1.5";

#[test]
fn the_first_line_is_one_change_that_gives_the_drive_it_names() {
    let desk = Desk::new();
    let cases = [
        (format!("{DUTY} --ratio 2"), "--centre 40"),
        (format!("{DUTY} --ratio 2 --centre 400"), "--max-width 5"),
        (
            format!("{DUTY} --ratio 1.5 --centre 400 --units inch"),
            "--max-diameter 2.5in",
        ),
        (
            format!("{DUTY} --ratio 2 --centre 400"),
            "--line misumi-2gt",
        ),
        (
            format!("{DUTY} --ratio 3.1415 --centre 400 --strict"),
            "--ratio-tolerance 0.01%",
        ),
        (
            "select --rpm 1450 --service-factor 1.5 --ratio 2 --centre 400".into(),
            "--power 9000kW",
        ),
        (AXIS.into(), "--max-error 0.03"),
        (AXIS.into(), "--min-frequency 60"),
    ];
    for (rest, obstacle) in cases {
        let run = desk.belt(&format!("{rest} {obstacle}"));
        let (lead, flag) = (
            run.out.lines().next().unwrap(),
            obstacle.split(' ').next().unwrap(),
        );
        let (change, gives) = lead
            .split_once('(')
            .unwrap()
            .1
            .split_once("). That gives ")
            .unwrap();
        assert!(
            run.status == 1 && change.contains(flag) && run.out.lines().count() < 9,
            "{}",
            run.out
        );

        let change = if change.starts_with("leave out") {
            ""
        } else {
            change
        };
        let after = desk
            .belt(&format!("{rest} {change} --limit 1 --json"))
            .json();
        assert!(
            gives.starts_with(after["designs"][0]["belt"].as_str().unwrap()),
            "{lead}"
        );
    }
}

#[test]
fn why_unfolds_every_line_and_json_has_the_change_on_standard_error() {
    let (desk, short) = (Desk::new(), format!("{DUTY} --ratio 2 --centre 40"));
    assert!(desk.belt(&format!("{short} --why")).out.lines().count() > 30);
    let run = desk.belt(&format!("{short} --json"));
    assert!(
        run.err.contains("(--centre ") && run.json()["rejected"].as_array().unwrap().len() > 30
    );
}

#[test]
fn the_advised_drive_can_be_fitted_and_shows_its_doubts() {
    let desk = Desk::new();
    let duties = [
        ("5 --rpm 1450 --ratio 2", "60"),
        ("15 --rpm 960 --ratio 3", "100"),
        ("200W --rpm 2800 --ratio 4", "20"),
        ("2hp --rpm 1750 --ratio 1", "1in"),
    ];
    for (duty, centre) in duties {
        let select = |rest: &str| {
            desk.belt(&format!(
                "select --service-factor 1.5 --power {duty} {rest}"
            ))
        };
        let lead = select(&format!("--centre {centre}"))
            .out
            .lines()
            .next()
            .unwrap()
            .to_owned();
        let change = lead.split(['(', ')']).nth(1).unwrap();
        let design = &select(&format!("{change} --limit 1 --json")).json()["designs"][0];
        assert!(
            !design["warning_codes"]
                .to_string()
                .contains("cannot-be-fitted"),
            "{lead}"
        );
        assert_eq!(
            lead.contains("non-standard"),
            design["stock"] == "unlisted",
            "{lead}"
        );
    }
}
