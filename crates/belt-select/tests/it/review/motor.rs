//! The motor's shaft: NEMA's minimum pulley, and a servo motor's radial load.

use belt_select::{
    Centre, Design, Duty, Power, Request, Service, Speed, Torque, Warning, WarningLevel,
};
use fastrand::Rng;

use crate::{CATALOGS, assert_near, check, duty, mm};

fn on_motor(motor: &str) -> Service {
    Service::machine("fan", motor, 24.0)
}

fn min_diameter(design: &Design) -> Option<(f64, WarningLevel)> {
    design.warnings.iter().find_map(|warning| match warning {
        Warning::SmallForMotor { min, .. } => Some((min.inches(), warning.level())),
        _ => None,
    })
}

/// A driver of 12.7 mm is below every minimum.
fn on_tiny_pulley(duty: &Duty) -> Design {
    check(duty, "misumi-2gt", [20, 40], 200, 6.0)
}

#[test]
fn the_minimum_is_nine_tenths_of_nemas_sheave_for_the_motors_power_and_poles() {
    let sheaves = [
        (30.0, 1475.0, Some(6.0)),
        (31.0, 1475.0, Some(6.8)),
        (30.0, 1770.0, Some(6.0)),
        (7.5, 2900.0, Some(3.0)),
        (7.5, 960.0, Some(4.4)),
        (3.7, 720.0, Some(3.8)),
        (3.7, 695.0, Some(4.5)),
        // Below the column's first row, and no motor's own speed.
        (0.37, 1450.0, None),
        (30.0, 1300.0, None),
        (30.0, 100.0, None),
    ];
    for (kw, rpm, sheave) in sheaves {
        let found = min_diameter(&on_tiny_pulley(&duty(kw, rpm, on_motor("normal-torque"))));
        assert_eq!(found.is_some(), sheave.is_some(), "{kw} kW at {rpm} rpm");
        if let Some(((inches, level), sheave)) = found.zip(sheave) {
            assert_near(inches, 0.9 * sheave, 1e-9);
            assert_eq!(level, WarningLevel::Hazard);
        }
    }
    assert_eq!(
        min_diameter(&on_tiny_pulley(&duty(30.0, 1475.0, on_motor("engine")))),
        None
    );
}

#[test]
fn past_the_table_its_last_row_holds_and_the_motors_maker_must_be_asked() {
    let design = on_tiny_pulley(&duty(45.0, 2950.0, on_motor("high-torque")));
    assert_near(min_diameter(&design).unwrap().0, 0.9 * 4.4, 1e-9);
    assert!(design.warning_codes.contains(&"motor-beyond-table"));
}

fn industrial(random: &mut Rng, service: Service) -> Request {
    let kw = random.choice([1.1, 2.2, 4.0, 7.5, 15.0, 30.0]).unwrap();
    let rpm = random.choice([960.0, 1450.0, 1750.0]).unwrap();
    let centre = Centre::near(mm(400.0 * f64::powf(kw, 0.25) * (1.0 + random.f64())));
    Request::new(duty(kw, rpm, service), 1.0 + 2.0 * random.f64(), centre)
}

#[test]
fn a_pulley_that_is_small_for_the_motor_ranks_behind() {
    let (mut random, mut small) = (Rng::with_seed(20), 0);
    for _ in 0..40 {
        let request = industrial(&mut random, on_motor("normal-torque"));
        let designs = CATALOGS
            .select(&request.line("gates-8mgt").strict().limit(0))
            .unwrap()
            .designs;
        assert!(designs.is_sorted_by_key(|design| min_diameter(design).is_some()));
        small += usize::from(designs.iter().any(|design| min_diameter(design).is_some()));
    }
    assert!(small > 10, "{small}");
}

#[test]
fn with_only_a_service_factor_it_is_a_caution_and_the_order_stands() {
    let (mut random, mut cautioned) = (Rng::with_seed(21), 0);
    for _ in 0..40 {
        let request = industrial(&mut random, Service::factor(1.6));
        let first = CATALOGS.select(&request).unwrap().designs.remove(0);
        let level = min_diameter(&first).map(|(_, level)| level);
        assert_ne!(level, Some(WarningLevel::Hazard));
        cautioned += usize::from(level.is_some());
    }
    assert!(cautioned > 10, "{cautioned}");
}

#[test]
fn a_pulley_that_the_motor_or_a_shaft_needs_does_not_make_a_drive_oversized() {
    let on_gates = |motor, teeth, width| {
        let service = Service::machine("liquid-agitator", motor, 8.0);
        check(
            &duty(2.2, 720.0, service),
            "gates-8mgt",
            [teeth; 2],
            200,
            width,
        )
    };
    // NEMA's minimum is 68.6 mm, and 32 teeth are 81.5 mm.
    assert!(!on_gates("normal-torque", 32, 12.0).oversized);
    assert!(
        on_gates("normal-torque", 32, 36.0).oversized
            && on_gates("normal-torque", 64, 12.0).oversized
    );

    let light = duty(0.03, 500.0, Service::factor(1.5));
    let alone = check(&light, "bando-s5m", [40, 40], 200, 10.0);
    let on_shaft = CATALOGS.check(&light, &alone.drive().shafts(None, Some(mm(30.0))));
    assert!(alone.oversized && !on_shaft.unwrap().oversized);
}

#[test]
fn a_servos_radial_load_is_warned_of_and_avoided() {
    let (mut random, mut warned) = (Rng::with_seed(22), 0);
    for _ in 0..24 {
        let (watts, max) = random
            .choice([
                (100.0, 78.0),
                (200.0, 245.0),
                (750.0, 392.0),
                (2000.0, 686.0),
            ])
            .unwrap();
        let (power, speed) = (Power::from_kw(watts / 1e3), Speed::from_rpm(3000.0));
        let peak: Torque = power / speed * 3.0;
        let servo =
            Duty::new(power, speed, Service::machine("robot", "servo", 16.0)).peak_torque(peak);
        let request = Request::new(
            servo,
            1.0 + 2.0 * random.f64(),
            Centre::near(mm(200.0 + 200.0 * random.f64())),
        );
        let designs = CATALOGS.select(&request.limit(2000)).unwrap().designs;
        let is_over = |design: &Design| design.shaft_load_max.unwrap().newtons() > max;
        assert!(designs.iter().all(|design| design.warning_codes.contains(&"servo-shaft-load") == is_over(design)));
        assert!(!is_over(&designs[0]), "{watts} W");

        let request = Request::new(
            servo_without_limit(&designs[0]),
            designs[0].ratio,
            Centre::near(designs[0].centre),
        );
        warned += usize::from(is_over(&CATALOGS.select(&request).unwrap().designs[0]));
    }
    assert!(warned > 4, "the rule changed only {warned} first choices");
}

/// The same loads from a motor that is not named.
fn servo_without_limit(design: &Design) -> Duty {
    let (power, speed) = (design.power, design.driver_speed);
    Duty::new(power, speed, Service::factor(design.service_factor)).peak_torque(power / speed * 3.0)
}
