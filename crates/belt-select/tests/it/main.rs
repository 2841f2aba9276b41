//! The library through its public API.

mod bores;
mod cross_checks;
mod downstream;
mod everyday;
mod exhaustive;
mod fitted;
mod inch_belts;
mod layouts;
mod lines;
mod machine;
mod marking_roles;
mod markings;
mod open_belts;
mod own_lines;
mod procedures;
mod properties;
mod published;
mod review;
mod search;
mod structure;
mod trains;
mod typed;

use belt_select::{Catalogs, Design, Drive, Duty, Length, Line, Power, Service, Speed};
use proptest::test_runner::{Config, RngSeed};

const CATALOGS: Catalogs = Catalogs::built_in();

fn line(id: &str) -> Line {
    CATALOGS.line(id).unwrap()
}

fn mm(value: f64) -> Length {
    Length::from_mm(value)
}

fn duty(kw: f64, rpm: f64, service: Service) -> Duty {
    Duty::new(Power::from_kw(kw), Speed::from_rpm(rpm), service)
}

fn check(duty: &Duty, id: &str, teeth: [u32; 2], belt_teeth: u32, width_mm: f64) -> Design {
    CATALOGS
        .check(duty, &Drive::new(line(id), teeth, belt_teeth, mm(width_mm)))
        .unwrap()
}

fn warns(warnings: &[belt_select::Warning], words: &str) -> bool {
    warnings
        .iter()
        .any(|warning| warning.to_string().contains(words))
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "found {found}, expected {expected} ± {tolerance}"
    );
}

fn snapshot(name: &str, text: &str) {
    let is_found = std::thread::current()
        .name()
        .is_none_or(|test| test == "main" || test.contains("snapshot"));
    assert!(
        is_found,
        "`cargo xtask snapshots` runs only tests with `snapshot` in their names"
    );
    insta::with_settings!({ snapshot_path => "../../../../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..Config::default()
    }
}
