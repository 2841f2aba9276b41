use super::*;

fn milling_servo() -> Request {
    let service = Service::machine("milling-machine", "servo", 3.0);
    let duty = Duty::new(Torque::from_nm(2.4), Speed::from_rpm(3000.0), service);
    Request::new(
        duty.peak_torque(Torque::from_nm(7.2)),
        3.0,
        "150".parse().unwrap(),
    )
}

#[test]
fn a_milling_servo_gets_drives_that_carry_its_peak() {
    let short = CATALOGS.select(&milling_servo()).unwrap().designs;
    assert!(short.len() >= 10 && short.iter().all(|design| rated_kw(design) >= 2.2619));

    let all = CATALOGS.select(&milling_servo().limit(0)).unwrap().designs;
    let s5m = |design: &Design| {
        (
            design.line.profile().name(),
            design.driver_teeth,
            design.driven_teeth,
        ) == (Some("S5M"), 24, 72)
    };
    assert!(all.iter().any(s5m));
}

#[test]
fn a_centrifuge_is_sized_for_its_stop_and_fails_without() {
    let running = duty(
        3.0,
        1450.0,
        Service::machine("centrifuge", "normal-torque", 8.0),
    );
    let braked = running
        .sudden_stop("2".parse().unwrap(), "0.3".parse().unwrap())
        .starts_per_day(20);
    let designs = CATALOGS
        .select(&Request::new(braked.clone(), 2.0, "400".parse().unwrap()))
        .unwrap()
        .designs;
    assert!(
        designs
            .iter()
            .all(|design| rated_kw(design) >= 38.4 && !design.oversized)
    );
    assert_near(designs[0].required_power().kw(), 38.43, 0.01);

    let weak = check(&braked, "gates-8mgt", [25, 50], 140, 12.0);
    assert!(weak.margin > Some(0.0), "the maker's procedure passes it");
    assert_eq!(weak.fault_codes, ["below-peak"]);
    assert!(
        weak.faults[0]
            .to_string()
            .contains("the sudden stop takes 38.427 kW")
    );
}

#[test]
fn a_makers_own_rule_governs_and_only_for_its_own_motor() {
    let with = |service| {
        let duty = Duty::new(Torque::from_nm(0.3), Speed::from_rpm(1000.0), service);
        check(
            &duty.peak_torque(Torque::from_nm(2.4)),
            "misumi-3gt",
            [30, 30],
            150,
            6.0,
        )
    };
    // MISUMI takes half of a servo's peak.
    let servo = with(Service::machine("lathe", "servo", 8.0));
    assert!(servo.ok && has(&servo, "peak-above-rating") && has(&servo, "low-service-factor"));
    for service in [
        Service::machine("lathe", "stepper", 8.0),
        Service::factor(2.5),
    ] {
        assert_eq!(with(service).fault_codes, ["below-peak"]);
    }
}

#[test]
fn every_listed_drive_carries_every_stated_load() {
    let mut sized_by_us = 0;
    for design in seeded_lists().flatten() {
        let has_own_rule = design.conditions().contains("servo")
            && design.line.id().ends_with("gt")
            && design.line.catalog() == "misumi";
        let carries = rated_kw(&design) >= greatest_kw(&design) * (1.0 - ROUNDING);
        // A start under load may pass the rating, though the running load and the inertia's do not.
        let inertia_kw = greatest_kw(&design) - design.power.kw();
        let is_start = design.conditions().contains("kg·m²")
            && rated_kw(&design) >= inertia_kw * (1.0 - 2.0 * ROUNDING);
        assert!(
            carries || (has_own_rule || is_start) && has(&design, "peak-above-rating"),
            "{design:?}"
        );
        sized_by_us += usize::from(has(&design, "peak-governs"));
    }
    assert!(sized_by_us > 300);
}

#[test]
fn a_start_under_load_is_the_running_load_and_the_inertias_together() {
    // 0.0137 kg·m² takes 300 W to start in 0.5 s. The belt is rated 390 W, and runs at 2 m/s.
    let starting = |kw| {
        let duty = duty(kw, 1000.0, Service::factor(1.0))
            .sudden_stop("0.01368".parse().unwrap(), "0.5".parse().unwrap());
        check(&duty.starts_per_day(1), "bando-s5m", [24, 24], 120, 10.0)
    };
    let (light, heavy) = (starting(0.05), starting(0.2));
    assert!(light.ok && !has(&light, "peak-above-rating"));
    assert!(
        heavy.ok
            && has(&heavy, "peak-above-rating")
            && warns(&heavy.warnings, "A start under load takes 500")
    );
    assert_near(step(&heavy, "greatest-pull").unwrap(), 250.0, 0.1);
}
