//! Open-ended belts, on axes and in layouts.

use std::f64::consts::{PI, TAU};

use belt_select::geometry::{Layout, Point, Side, Wheel};
use belt_select::{Axis, AxisDesign, Drive, LayoutRequest, Reason, Request, Service};
use proptest::prelude::*;

use crate::{CATALOGS, assert_near, duty, line, mm, seeded, warns};

fn axis(kg: f64, acceleration: f64, speed: f64, travel_mm: f64, factor: f64) -> Axis {
    let [mass, acceleration, speed] = [kg, acceleration, speed].map(|value| value.to_string());
    Axis::new(
        mass.parse().unwrap(),
        acceleration.parse().unwrap(),
        speed.parse().unwrap(),
        mm(travel_mm),
        Service::factor(factor),
    )
    .open()
}

fn first(axis: &Axis) -> AxisDesign {
    CATALOGS.select_axis(axis).unwrap().designs.remove(0)
}

fn step(found: &AxisDesign, id: &str) -> f64 {
    found
        .steps()
        .iter()
        .find(|step| step.id == id)
        .unwrap()
        .value
}

#[test]
fn elatech_never_appears_as_an_endless_belt() {
    let duty = duty(0.2, 1000.0, Service::factor(1.5));
    let request = Request::new(duty.clone(), 1.0, "400".parse().unwrap());
    let all = CATALOGS.select(&request.clone().limit(0)).unwrap();
    let lines = all
        .designs
        .iter()
        .map(|design| design.line)
        .chain(all.rejected.iter().map(|miss| miss.line));
    assert!(
        lines
            .chain(CATALOGS.lines())
            .all(|line| line.catalog() != "elatech")
    );
    assert!(
        CATALOGS
            .read_marking("16 T5/500")
            .unwrap()
            .readings
            .iter()
            .flat_map(|reading| &reading.lines)
            .all(|line| !line.is_open_ended())
    );

    let refusals = [
        CATALOGS.select(&request.clone().line("elatech-t5")).err(),
        CATALOGS.select(&request.catalog("elatech")).err(),
        CATALOGS
            .check(
                &duty,
                &Drive::new(line("elatech-t5"), [20, 20], 200, mm(16.0)),
            )
            .err(),
        line("elatech-t5")
            .basic_rating(20, "1000".parse().unwrap(), None)
            .err(),
    ];
    assert!(
        refusals
            .iter()
            .all(|error| error.as_ref().unwrap().to_string().contains("open-ended"))
    );
}

#[test]
fn the_cords_hold_the_factored_pull_and_the_pretension() {
    // At 60 rpm, 12 teeth of a 10 mm T5 belt carry 276.6 N; its cords, 360 N in all.
    let slow = |newtons: &str| {
        axis(1.0, 0.0, 0.15, 1000.0, 2.0)
            .force(newtons.parse().unwrap())
            .line("elatech-t5")
            .teeth(30)
    };
    let within = first(&slow("89"));
    assert_near(step(&within, "tooth-capacity"), 23.05 * 12.0, 1e-9);
    assert_eq!(
        (within.design.width, first(&slow("91")).design.width),
        (mm(10.0), mm(16.0))
    );
}

#[test]
fn the_rows_that_3m_lacked_are_from_the_later_data_sheet() {
    let found = first(&axis(2.0, 5.0, 1.5, 800.0, 1.5).line("elatech-3m").teeth(20));
    assert_eq!(
        (found.design.driver_speed.rpm(), step(&found, "tooth-force")),
        (1500.0, 14.06)
    );
}

#[test]
fn least_teeth_and_top_speeds_hold() {
    let reason = |axis: Axis| CATALOGS.select_axis(&axis).unwrap().rejected[0].reason;
    let light = axis(2.0, 5.0, 1.0, 800.0, 1.5);
    for (id, least) in [
        ("elatech-t5", 10),
        ("elatech-at5", 15),
        ("elatech-at20", 18),
        ("elatech-3m", 16),
    ] {
        assert_eq!(
            first(&light.clone().line(id).teeth(least))
                .design
                .driver_teeth,
            least
        );
        assert!(
            matches!(reason(light.clone().line(id).teeth(least - 1)), Reason::TooFewTeeth { min, .. } if min == least)
        );
    }
    assert_eq!(
        reason(light.clone().line("elatech-5m").teeth(9)).code(),
        "too-few-teeth"
    );
    assert!(
        first(&light.line("elatech-5m"))
            .design
            .warning_codes
            .contains(&"least-teeth-unknown")
    );
    assert_eq!(
        reason(
            axis(2.0, 500.0, 41.0, 9000.0, 1.5)
                .line("elatech-at20")
                .teeth(40)
        )
        .code(),
        "belt-too-fast"
    );
}

#[test]
fn stiffness_is_that_of_two_springs_in_parallel() {
    let found = first(
        &axis(20.0, 5.0, 1.0, 1500.0, 1.5)
            .line("elatech-at5")
            .teeth(24),
    );
    let (open, belt_mm) = (found.open.unwrap(), found.design.length.mm());
    // Elatech prints 140,000 N for 10 mm. The softest place has strands of nearly equal length.
    assert_eq!(found.design.width, mm(10.0));
    let stiffness = open.stiffness.unwrap().newtons_per_mm();
    assert_near(stiffness, 4.0 * 140e3 / belt_mm, 0.3);
    let moving_kg = 20.0 + 0.03 * belt_mm / 1e3;
    assert_near(
        open.position_error.unwrap().mm(),
        moving_kg * 5.0 / stiffness,
        1e-9,
    );
    assert_near(
        open.natural_frequency.unwrap().hz(),
        (stiffness * 1e3 / moving_kg).sqrt() / TAU,
        1e-9,
    );
    assert!(
        (0..=15).all(|place| open.stiffness_at(mm(f64::from(place) * 100.0)) >= open.stiffness)
    );

    // 0.03 kg/m.
    let (span_m, tension) = (
        open.pluck_span.mm() / 1e3,
        found.design.tension.unwrap().min.newtons(),
    );
    assert_near(
        open.pluck_frequency_min.unwrap().hz(),
        (tension / 0.03).sqrt() / (2.0 * span_m),
        1e-6,
    );
    assert!(tension >= 100.0 && open.pluck_frequency_min.unwrap().hz() >= 30.0);
}

#[test]
fn the_allowance_for_clamps_is_cut_in_whole_teeth() {
    let plain = axis(5.0, 5.0, 1.0, 700.0, 1.5).line("elatech-t5");
    let cut = |allowance| {
        first(&plain.clone().clamp_allowance(mm(allowance)))
            .open
            .unwrap()
            .cut_length
            .mm()
    };
    assert_eq!(
        [cut(0.0), cut(62.0)].map(|cut| cut - first(&plain).design.length.mm()),
        [0.0, 65.0]
    );
}

#[test]
fn a_printers_belt_has_no_stiffness_unless_it_is_given() {
    let printer = axis(0.5, 3.0, 0.15, 250.0, 1.5)
        .line("misumi-2gt")
        .teeth(20);
    let found = first(&printer);
    assert!(
        found.open.unwrap().stiffness.is_none()
            && warns(&found.design.warnings, "We assume that the open-ended")
    );
    assert!(
        found
            .steps()
            .iter()
            .all(|step| step.id != "length-factor" || step.value <= 1.0)
    );

    let limited = printer.max_error(mm(0.1));
    assert_eq!(
        CATALOGS.select_axis(&limited).unwrap().rejected[0].reason,
        Reason::NoStiffness
    );
    assert!(
        first(&limited.specific_stiffness("2000".parse().unwrap()))
            .open
            .unwrap()
            .position_error
            .unwrap()
            <= mm(0.1)
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_listed_axis_meets_its_limits(
        kg in 0.5..300.0, acceleration in 0.5..20.0, speed in 0.1..4.0, travel in 200.0..6000.0, error in 0.05..2.0, hz in 5.0..60.0_f64,
    ) {
        let axis = axis(kg, acceleration, speed, travel, 1.5).max_error(mm(error)).min_frequency(hz.to_string().parse().unwrap());
        for found in CATALOGS.select_axis(&axis).unwrap().designs {
            let (open, pull) = (found.open.unwrap(), kg * acceleration);
            prop_assert!(open.position_error.unwrap().mm() <= error * 1.000_001 && open.natural_frequency.unwrap().hz() >= hz * 0.999_999);
            prop_assert!(step(&found, "tooth-capacity") >= 1.5 * pull * 0.999_999);
            prop_assert!(1.5 * pull + found.design.tension.unwrap().max.newtons() <= 2.0 * step(&found, "cord-capacity") * 1.000_001);
        }
    }
}

/// A pulley of 20 teeth between two back idlers of the same pitch circle.
fn omega() -> Layout {
    let (at, radius) = (Point::from_mm, 50.0 / PI);
    let idler = |x| Wheel::flat(at(x, radius), mm(2.0 * radius)).on(Side::Back);
    let wheels = [
        idler(-2.0 * radius),
        Wheel::toothed(at(0.0, 80.0), 20),
        idler(2.0 * radius),
    ];
    Layout::new(CATALOGS.profile("T5").unwrap(), wheels)
        .with_offset(Side::Back, mm(0.0))
        .between(at(-500.0, 0.0), at(700.0, 0.0))
}

#[test]
fn an_omega_drive_has_its_cut_length() {
    let analysis = CATALOGS
        .analyse(&LayoutRequest::new(omega()).clamp_allowance(mm(60.0)))
        .unwrap();
    let radius = 50.0 / PI;
    // Two runs, two rises, and one whole turn in all.
    assert_near(
        analysis.length.mm(),
        1200.0 - 4.0 * radius + 2.0 * (80.0 - radius) + 100.0,
        1e-9,
    );
    assert_eq!(
        (analysis.cut_length, analysis.spans.len()),
        (Some(mm(1425.0)), 4)
    );
    assert_near(analysis.pulleys[1].wrap.degrees(), 180.0, 1e-9);
}

#[test]
fn an_open_layout_refuses_what_it_cannot_answer() {
    let refusal = |request: LayoutRequest| CATALOGS.analyse(&request).unwrap_err().to_string();
    let driven =
        LayoutRequest::new(omega()).driver(1, "100".parse().unwrap(), Service::factor(1.5));
    assert!(refusal(driven).contains("linear axis"));
    assert!(
        refusal(LayoutRequest::new(
            omega().between(Point::from_mm(0.0, 80.0), Point::from_mm(700.0, 0.0))
        ))
        .contains("clamp")
    );
}

/// The cords allow 0.8 × (166 × 50 − 660) N, and the stiffness is that over 0.004.
#[test]
fn a_machine_axis_gets_at10() {
    let found = first(&axis(180.0, 8.0, 2.0, 3000.0, 1.5));
    assert_eq!(
        (found.design.line.id(), found.design.width),
        ("open-at10", mm(50.0))
    );
    assert_near(step(&found, "cord-capacity"), 6112.0 / 2.0, 1e-6);
    assert_near(step(&found, "specific-stiffness"), 6112.0 / 0.004, 1e-3);
    assert!(warns(&found.design.warnings, "our estimates"));
}

#[test]
fn a_printers_axis_gets_6_mm_belt() {
    for (kg, acceleration, speed) in [(0.3, 2.0, 0.1), (0.8, 5.0, 0.3), (1.5, 3.0, 0.2)] {
        let printer = axis(kg, acceleration, speed, 250.0, 1.5);
        let design = first(&printer).design;
        assert_eq!((design.line.id(), design.width), ("misumi-2gt", mm(6.0)));
        assert_eq!(
            design.belt_stock,
            belt_select::Availability::ListedElsewhere
        );
        assert_eq!(first(&printer.max_width(mm(4.0))).design.width, mm(4.0));
    }
}
