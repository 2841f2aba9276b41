use super::*;

#[test]
fn every_line_says_what_it_assumes() {
    for line in CATALOGS.lines().filter(|line| !line.widths().is_empty()) {
        let on = |duty: &Duty| check(duty, line.id(), [40, 40], 200, line.widths()[0].mm());
        let motor = |motor| duty(0.01, 500.0, Service::machine("lathe", motor, 8.0));
        assert!(has(&on(&motor("spindle")), "base-speed-assumed"), "{line}");
        assert!(has(&on(&motor("servo")), "peak-not-given"), "{line}");

        let plain = motor("normal-torque");
        let counts_starts =
            on(&plain.clone().starts_per_day(5000)).service_factor > on(&plain).service_factor;
        assert_eq!(has(&on(&plain), "starts-assumed"), counts_starts, "{line}");
        assert!(!has(&on(&plain.starts_per_day(0)), "starts-assumed"));
    }
}

#[test]
fn a_computed_factor_below_1_is_doubted() {
    let seasonal = duty(
        0.01,
        500.0,
        Service::machine("medical-equipment", "dc-shunt", 8.0),
    )
    .seasonal();
    let design = check(&seasonal, "misumi-3gt", [20, 20], 100, 6.0);
    assert!(design.service_factor == 0.8 && has(&design, "low-service-factor"));
}

#[test]
fn few_teeth_in_mesh_are_doubted_without_a_rating() {
    let gt2 = CATALOGS.profile("GT2").unwrap();
    let fits = CATALOGS
        .fits(&belt_select::FitRequest::new(gt2, 5.0, "30..60".parse().unwrap()).limit(0))
        .unwrap();
    for fit in &fits {
        let drive = CATALOGS
            .pulley_pair(gt2, fit.teeth)
            .unwrap()
            .with_belt(fit.belt_teeth)
            .unwrap();
        assert_eq!(
            warns(&fit.warnings, "teeth in mesh"),
            drive.teeth_in_mesh()[0] < 6.0
        );
    }
    assert!(
        fits.iter().any(|fit| fit.warnings.is_empty())
            && fits.iter().any(|fit| !fit.warnings.is_empty())
    );

    let wheels = [(0.0, 0.0), (200.0, 0.0), (100.0, 30.0)]
        .map(|(x, y)| Wheel::toothed(Point::from_mm(x, y), 20));
    let warnings = CATALOGS
        .analyse(&LayoutRequest::new(Layout::new(gt2, wheels)))
        .unwrap()
        .warnings;
    assert!(warnings.len() == 1 && warns(&warnings, "this pulley has only 1."));
}
