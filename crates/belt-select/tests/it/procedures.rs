//! Each maker's rules at their edges. Expected values are read from the catalogs' tables.

use belt_select::{Design, Duty, Idler, Inertia, Reason, Service, Speed, Time, Torque, Warning};

use crate::{assert_near, check, duty, line, mm, warns};

fn lathe(motor: &str, hours: f64) -> Duty {
    duty(0.01, 1000.0, Service::machine("lathe", motor, hours))
}

/// A torque of 1 N·m, so that a peak torque is also its multiple of the running one.
fn servo(peak: f64) -> Duty {
    Duty::new(
        Torque::from_nm(1.0),
        Speed::from_rpm(1000.0),
        Service::machine("lathe", "servo", 8.0),
    )
    .peak_torque(Torque::from_nm(peak))
}

fn on(id: &str, teeth: [u32; 2], duty: &Duty) -> Design {
    check(duty, id, teeth, 200, line(id).widths()[0].mm())
}

fn factor(id: &str, duty: &Duty) -> f64 {
    on(id, [32, 32], duty).service_factor
}

fn rated(design: &Design) -> f64 {
    design.rated_power.unwrap().kw()
}

#[test]
fn hours_on_a_shared_edge_or_in_a_gap_take_the_heavier_column() {
    let by_hours =
        |id, hours: [f64; 5]| hours.map(|hours| factor(id, &lathe("normal-torque", hours)));
    assert_eq!(
        by_hours("gates-8mgt", [1.0, 7.9, 8.0, 16.0, 24.0]),
        [1.2, 1.2, 1.4, 1.6, 1.6]
    );
    assert_eq!(
        by_hours("bando-s5m", [1.0, 5.0, 6.0, 10.0, 11.0]),
        [1.4, 1.4, 1.6, 1.6, 1.8]
    );
    assert_eq!(
        by_hours("tbi-s5m", [5.0, 5.1, 12.0, 12.1, 24.0]),
        [1.4, 1.6, 1.6, 1.8, 1.8]
    );
    assert_eq!(
        by_hours("misumi-3gt", [9.9, 10.0, 15.9, 16.0, 24.0]),
        [1.6, 1.8, 1.8, 2.0, 2.0]
    );
    assert_eq!(
        by_hours("misumi-ev5gt", [8.0, 8.1, 15.9, 16.0, 24.0]),
        [1.8, 1.9, 1.9, 2.0, 2.0]
    );
    assert_eq!(
        ["gates-8mgt", "misumi-3gt", "bando-s5m"]
            .map(|id| factor(id, &lathe("normal-torque", 24.0).seasonal())),
        [1.2, 1.4, 1.8]
    );
}

#[test]
fn the_ratio_factor_is_for_speed_up_drives_except_at_tbi() {
    let by_teeth = |id| {
        [[24, 60], [60, 24], [30, 24], [28, 24]]
            .map(|teeth| on(id, teeth, &lathe("normal-torque", 4.0)).service_factor)
    };
    assert_eq!(by_teeth("bando-s5m"), [1.4, 1.7, 1.5, 1.4]);
    assert_eq!(by_teeth("misumi-3gt"), [1.6, 1.9, 1.7, 1.6]);
    assert_eq!(by_teeth("tbi-s5m"), [1.7, 1.7, 1.5, 1.4]);
    assert_eq!(by_teeth("gates-8mgt"), [1.2; 4]);
}

#[test]
fn idlers_count_as_each_catalog_says() {
    let idlers = [Idler::TightOutside, Idler::SlackOutside, Idler::SlackInside];
    let duty = idlers
        .into_iter()
        .fold(lathe("normal-torque", 4.0), Duty::idler);
    assert_eq!(
        [
            "bando-s5m",
            "tbi-s5m",
            "misumi-3gt",
            "misumi-ev5gt",
            "gates-8mgt"
        ]
        .map(|id| factor(id, &duty)),
        [1.7, 1.7, 1.9, 1.9, 1.2]
    );
    assert!(
        on("gates-8mgt", [32, 32], &duty)
            .warnings
            .contains(&Warning::PolyChainBackIdler)
    );
}

#[test]
fn nothing_is_added_to_a_given_service_factor() {
    let duty = duty(0.01, 500.0, Service::factor(1.3))
        .idler(Idler::TightOutside)
        .starts_per_day(5000);
    for id in ["bando-s5m", "tbi-s5m", "misumi-3gt", "misumi-ev5gt"] {
        let design = on(id, [60, 24], &duty);
        assert!(
            design.service_factor == 1.3
                && warns(&design.warnings, "does not allow for the idlers"),
            "{id}"
        );
    }
}

#[test]
fn servo_spindle_and_start_rules() {
    let multiple = |id, duty: &Duty| {
        (on(id, [32, 32], duty).design_power.kw() / on(id, [32, 32], duty).power.kw() * 1e6).round()
            / 1e6
    };
    assert_eq!(
        [3.0, 6.0].map(|peak| multiple("misumi-3gt", &servo(peak))),
        [2.5, 3.0]
    );
    assert_eq!(
        [99, 100, 1000].map(|starts| multiple("misumi-3gt", &servo(3.0).starts_per_day(starts))),
        [4.5, 6.0, 7.5]
    );
    assert_eq!(
        [2.0, 2.005, 2.5, 3.0].map(|peak| factor("misumi-ev5gt", &servo(peak))),
        [1.4, 1.5, 1.5, 1.6]
    );
    assert_eq!(
        [10, 11, 500, 501].map(|starts| factor("misumi-ev5gt", &servo(2.0).starts_per_day(starts))),
        [1.4, 1.5, 1.6, 1.7]
    );
    assert_eq!(multiple("tbi-s5m", &servo(3.0)), 5.4);
    assert_eq!(
        ["misumi-3gt", "misumi-ev5gt"].map(|id| factor(id, &lathe("spindle", 8.0))),
        [2.2, 1.5]
    );
    assert!(
        on("tbi-s5m", [32, 32], &lathe("servo", 8.0))
            .warnings
            .contains(&Warning::PeakNotGiven)
    );
    // Table 14 prints 0.2 here, which would undersize the belt tenfold.
    assert_eq!(
        factor(
            "misumi-ev5gt",
            &duty(
                0.1,
                1000.0,
                Service::machine("packaging-machine", "servo", 8.0)
            )
        ),
        1.5
    );
    // Table 8 has a dash for an office machine with a shunt motor.
    assert_eq!(
        factor(
            "misumi-2gt",
            &duty(
                0.001,
                1000.0,
                Service::machine("office-machine", "dc-shunt", 8.0)
            )
        ),
        1.2
    );
}

#[test]
fn bandos_sudden_stop_governs_when_it_is_the_larger() {
    let stopping = |inertia| {
        lathe("normal-torque", 4.0)
            .starts_per_day(20)
            .sudden_stop(Inertia::from_kg_m2(inertia), Time::from_seconds(0.5))
    };
    // Formula 3, with GD² = 4 J, at the driven shaft's 500 rpm; Kq is 1.7.
    let expected = 4.0 * 0.05 * 500.0 / (38.2 * 0.5) * 500.0 / 9550.0 * 1.7;
    assert_near(
        on("bando-s5m", [24, 48], &stopping(0.05)).design_power.kw(),
        expected,
        expected * 2e-4,
    );
    assert_eq!(
        on("bando-s5m", [24, 48], &stopping(1e-5)).service_factor,
        1.4
    );
    assert!(warns(
        &on("gates-8mgt", [24, 48], &stopping(0.05)).warnings,
        "does not allow for the inertia"
    ));
}

#[test]
fn a_high_peak_takes_the_high_torque_column() {
    let shunt = |peak| {
        Duty::new(
            Torque::from_nm(1.0),
            Speed::from_rpm(1000.0),
            Service::machine("medical-equipment", "dc-shunt", 8.0),
        )
        .peak_torque(Torque::from_nm(peak))
    };
    assert_eq!(
        [1.5, 1.9].map(|peak| factor("misumi-3gt", &shunt(peak))),
        [1.0, 1.4]
    );
}

#[test]
fn a_stand_in_row_is_named() {
    let design = on(
        "misumi-2gt",
        [32, 32],
        &duty(0.001, 1000.0, Service::machine("crusher", "engine", 8.0)),
    );
    assert_eq!(design.service_factor, 1.9);
    assert!(
        warns(
            &design.warnings,
            "\"crusher\", so it is rated as \"Centrifuge"
        ) && warns(&design.warnings, "the motor \"engine\"")
    );
}

#[test]
fn gates_add_on_is_for_reductions_by_the_ratio_to_two_decimals() {
    let at = |teeth, rpm| {
        rated(&check(
            &duty(1.0, rpm, Service::factor(1.0)),
            "gates-8mgt",
            teeth,
            140,
            12.0,
        ))
    };
    assert_near(at([28, 56], 1800.0), 8.17 + 0.82, 1e-9);
    assert_near(at([56, 28], 900.0), 8.17, 1e-9);
    // 38/34 is 1.1176, which is 1.12; 40/36 is 1.11.
    assert_near(at([34, 38], 1800.0), 10.56 + 0.23, 1e-9);
    assert_near(at([36, 40], 1800.0), 11.34 + 0.12, 1e-9);
}

#[test]
fn whole_teeth_in_mesh_cut_the_rating() {
    let design = |belt| {
        check(
            &duty(0.001, 600.0, Service::factor(1.0)),
            "misumi-2gt",
            [14, 60],
            belt,
            4.0,
        )
    };
    let (short, long) = (design(70), design(120));
    assert_eq!(
        [short.teeth_in_mesh.floor(), long.teeth_in_mesh.floor()],
        [4.0, 6.0]
    );
    assert_near(rated(&short), 0.0085 * 0.9 * 0.6, 1e-12);
    assert_near(rated(&long), 0.0085, 1e-12);
    assert!(warns(&short.warnings, "teeth are in mesh"));
}

#[test]
fn nothing_is_rated_outside_a_table() {
    let rating = |id, teeth, rpm| {
        line(id)
            .basic_rating(teeth, Speed::from_rpm(rpm), None)
            .unwrap()
    };
    assert_near(
        rating("gates-8mgt", 29, 1900.0).power.unwrap().kw(),
        (8.17 + 8.97 + 8.94 + 9.82) / 4.0,
        1e-12,
    );
    assert_near(
        rating("gates-8mgt", 40, 5.0).power.unwrap().kw(),
        0.10,
        1e-12,
    );
    assert!(
        warns(&rating("gates-8mgt", 22, 10.0).warnings, "few digits")
            && rating("gates-8mgt", 22, 1000.0).warnings.is_empty()
    );
    assert!(matches!(
        rating("gates-8mgt", 80, 2881.0).fault,
        Some(Reason::TooFastForTable { .. })
    ));
    assert!(matches!(
        rating("gates-8mgt", 21, 1000.0).fault,
        Some(Reason::TeethOutsideTable {
            min: 22,
            max: 80,
            ..
        })
    ));
    assert!(matches!(
        rating("misumi-t10", 12, 3100.0).fault,
        Some(Reason::UnratedCell { .. })
    ));
    assert!(warns(
        &rating("misumi-t10", 40, 1800.0).warnings,
        "misprinted"
    ));
}

#[test]
fn the_torque_is_held_below_withdrawn_rows() {
    // Bando prints 0.050 kW for 20 teeth at 300 rpm; its rows for 100 and 200 rpm are withdrawn.
    for rpm in [10.0, 100.0, 200.0, 299.0] {
        let rating = line("bando-t5")
            .basic_rating(20, Speed::from_rpm(rpm), None)
            .unwrap();
        assert_near(rating.power.unwrap().kw(), 0.050 * rpm / 300.0, 1e-12);
        assert!(warns(&rating.warnings, "starts at 300 rpm"));
    }
}

#[test]
fn a_high_or_lost_cell_takes_its_fit_and_leaves_no_hole() {
    let kw = |id, teeth, rpm| {
        Some(
            line(id)
                .basic_rating(teeth, Speed::from_rpm(rpm), None)
                .unwrap()
                .power?
                .kw(),
        )
    };
    // Printed as 39 W; the fit gives 34.92.
    assert_near(kw("bando-s2m", 40, 700.0).unwrap(), 0.0349, 1e-12);
    assert_eq!(kw("bando-s14m", 64, 600.0), Some(75.39));
    for id in [
        "bando-s1.5m",
        "bando-s2m",
        "bando-s5m",
        "bando-l",
        "bando-ceptor-vi-s3m",
    ] {
        for (teeth, rpm) in (26..=40).flat_map(|teeth| (1..=18).map(move |step| (teeth, 50 * step)))
        {
            assert!(
                kw(id, teeth, rpm.into()).is_some(),
                "{id}: {teeth} teeth at {rpm} rpm"
            );
        }
    }
}

#[test]
fn length_and_width_factors_never_overstate() {
    let at = |id, belt, width| {
        check(
            &duty(0.001, 1000.0, Service::factor(1.0)),
            id,
            [24, 24],
            belt,
            width,
        )
    };
    // Table 9-1 prints 4.86 for 20 mm; the length table is lost, and the rating is for 300 mm.
    assert_near(
        rated(&at("bando-ceptor-vi-s3m", 100, 20.0)),
        0.149 * 3.95,
        1e-12,
    );
    assert!(matches!(
        at("bando-ceptor-vi-s3m", 99, 20.0).faults[..],
        [Reason::LengthOutsideTable { .. }]
    ));
    // Table 30's last band is printed as 1001 mm or less.
    assert_near(rated(&at("misumi-ev5gt", 220, 15.0)), 1.1226 * 1.1, 1e-9);
    assert_near(rated(&at("misumi-ev5gt", 221, 15.0)), 1.1226 * 1.2, 1e-9);
    // A belt between two listed ones takes the shorter one's factor.
    assert_near(
        rated(&at("gates-8mgt", 179, 12.0)) / rated(&at("gates-8mgt", 140, 12.0)),
        1.05,
        1e-12,
    );
}

#[test]
fn least_teeth_go_by_the_small_pulleys_own_speed() {
    let faults = |id, teeth, rpm| on(id, teeth, &duty(0.001, rpm, Service::factor(1.0))).faults;
    assert_eq!(faults("misumi-3gt", [14, 28], 1200.0), []);
    assert!(matches!(
        faults("misumi-3gt", [28, 14], 601.0)[..],
        [Reason::TooFewTeeth { min: 16, .. }]
    ));
    assert!(matches!(
        faults("tbi-s5m", [14, 28], 871.0)[..],
        [Reason::TooFewTeeth { min: 16, .. }]
    ));
    assert!(matches!(
        faults("bando-hp-s8m", [20, 40], 500.0)[..],
        [Reason::TooFewTeeth { min: 22, .. }]
    ));
}

#[test]
fn a_borrowed_or_ended_table_of_least_teeth_warns() {
    let at = |id, teeth, rpm| on(id, [teeth; 2], &duty(0.001, rpm, Service::factor(1.0)));
    // MISUMI's Table 26 ends at 4800 rpm for 2GT, where it asks for 20 teeth.
    let fast = at("misumi-2gt", 20, 6000.0);
    assert!(fast.ok && warns(&fast.warnings, "up to 4800 rpm, where it is 20"));
    assert_near(rated(&fast), 0.0625 * 1.1, 1e-12);
    assert_eq!(at("misumi-2gt", 18, 6000.0).fault_codes, ["too-few-teeth"]);

    // The same table asks 40 teeth of S14M, which binds MISUMI's belt but not Bando's.
    let borrowed = at("bando-s14m", 32, 700.0);
    assert!(borrowed.ok && warns(&borrowed.warnings, "MISUMI gives a minimum of 40"));
    assert_eq!(at("misumi-s14m", 32, 700.0).fault_codes, ["too-few-teeth"]);
}

#[test]
fn speed_and_flange_warnings() {
    let warnings = |id, teeth, belt, rpm| {
        check(
            &duty(1.0, rpm, Service::factor(1.0)),
            id,
            teeth,
            belt,
            line(id).widths()[0].mm(),
        )
        .warnings
    };
    assert!(
        warns(
            &warnings("bando-hp-s8m", [84, 84], 200, 3000.0),
            "up to 33 m/s"
        ) && !warns(&warnings("bando-hp-s8m", [72, 72], 200, 3000.0), "balanced")
    );
    assert!(warns(
        &warnings("gates-14mgt", [44, 44], 200, 4000.0),
        "up to 40 m/s"
    ));
    assert_eq!(
        warnings("gates-8mgt", [75, 80], 200, 1000.0),
        [Warning::NoFlanges]
    );
    assert_eq!(
        warnings("gates-8mgt", [22, 22], 200, 1000.0),
        [Warning::LongSpan]
    );
}

#[test]
fn gates_tension_has_a_floor_and_a_1000_mm_belt_takes_the_larger_allowance() {
    let design = check(
        &duty(0.1, 1000.0, Service::factor(1.0)),
        "gates-8mgt",
        [28, 80],
        125,
        21.0,
    );
    assert_eq!(design.tension.unwrap().min.newtons(), 220.0);
    assert_eq!(
        [design.installation.inward, design.installation.over_flanges],
        [Some(mm(2.8)), Some(mm(21.8))]
    );
}
