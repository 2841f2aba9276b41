use super::*;

fn range(design: &Design) -> [f64; 2] {
    let tension = design.tension.unwrap();
    [tension.min, tension.max].map(Force::newtons)
}

/// 30 teeth of 8 mm at 1000 rpm run at 4 m/s, so 8 kW pulls 2000 N.
fn pulling_2000_n(id: &str) -> Design {
    check(
        &duty(8.0, 1000.0, Service::factor(1.5)),
        id,
        [30, 30],
        150,
        40.0,
    )
}

#[test]
fn a_line_without_its_own_tension_takes_one_from_the_pull() {
    for id in ["bando-ceptor-vi-s8m", "bando-hp-s8m", "bando-hp-8m"] {
        let design = pulling_2000_n(id);
        assert!(has(&design, "tension-derived"));
        assert_near(range(&design)[0], 1200.0, 1e-9);
        assert_near(range(&design)[1], 1600.0, 1e-9);
        assert_near(design.shaft_load_max.unwrap().newtons(), 3200.0, 1e-9);
    }
}

#[test]
fn a_premium_belt_is_never_slackened_to_a_weaker_ones_range() {
    let belt = InstalledBelt::new(mm(480.0))
        .line(line("bando-hp-s8m"), mm(40.0))
        .mass(MassPerLength::from_kg_per_metre(0.2));
    // 1400 N, where TBI's standard belt takes 655 to 871 N.
    let note = Some(Measurement::Frequency("87.15".parse().unwrap()));
    let unloaded = belt.check(note).unwrap();
    assert!(unloaded.verdict.is_none() && unloaded.target.is_none() && unloaded.floor.is_some());
    let loaded = belt
        .load(Power::from_kw(8.0), Speed::from_rpm(1000.0), 30)
        .check(note)
        .unwrap();
    assert_eq!(loaded.verdict, Some(Verdict::Right));
}

#[test]
fn the_makers_range_is_narrowed_to_what_stays_taut_but_never_exceeded() {
    // TBI prints 57.9 to 77.5 N for 10 mm; 24 teeth at 1000 rpm run at 2 m/s.
    let at = |kw| {
        check(
            &duty(kw, 1000.0, Service::factor(1.0)),
            "tbi-s5m",
            [24, 24],
            120,
            10.0,
        )
    };
    assert_eq!(
        [0.2, 0.28, 0.36].map(|kw| range(&at(kw))),
        [[57.9, 77.5], [70.0, 77.5], [77.5, 77.5]]
    );
    assert!(warns(&at(0.28).warnings, "Only its upper part") && has(&at(0.36), "slack-span"));
}

#[test]
fn gates_formula_takes_the_most_severe_load() {
    let peaked = duty(5.0, 1800.0, Service::factor(1.0)).peak_torque(Torque::from_nm(45.0));
    let design = check(&peaked, "gates-8mgt", [28, 34], 160, 12.0);
    assert_near(
        range(&design)[0],
        425.0 * 8.4823 / 6.72 + 0.057 * 6.72 * 6.72,
        0.01,
    );
}

#[test]
fn every_drive_stays_taut_or_says_so_and_bears_more_than_its_pull() {
    for design in seeded_lists().flatten() {
        let ([least, most], pull) = (range(&design), greatest_pull(&design) * (1.0 - ROUNDING));
        let share = if design.line.catalog() == "gates" {
            0.425
        } else {
            0.5
        };
        assert!(
            least <= most && (least >= share * pull || has(&design, "slack-span")),
            "{design:?}"
        );
        assert!(
            design.shaft_load_max.unwrap().newtons() > 1.1 * pull,
            "{design:?}"
        );
    }
}

#[test]
fn an_axis_is_tensioned_to_its_whole_pull() {
    let axis = Axis::new(
        "40kg".parse().unwrap(),
        "10".parse().unwrap(),
        "1".parse().unwrap(),
        mm(500.0),
        Service::factor(1.5),
    );
    let designs = CATALOGS.select_axis(&axis.limit(0)).unwrap().designs;
    assert!(designs.len() > 50);
    for design in designs.iter().map(|found| &found.design) {
        assert!(
            range(design)[0] >= 400.0 - 1e-6 || has(design, "slack-span"),
            "{design:?}"
        );
        assert!(design.shaft_load_max.unwrap().newtons() >= 2.6 * 400.0 - 1e-6);
    }
    assert!(!has(&designs[0].design, "slack-span"));
}
