//! Tension at the machine, linear axes and searches with no load.

use belt_select::{
    Angle, Axis, FitRequest, Force, Frequency, InstalledBelt, MassPerLength, Measurement, Power,
    Service, Speed, Verdict, Warning,
};
use proptest::prelude::*;

use crate::{CATALOGS, assert_near, line, mm, seeded};

#[test]
fn a_measurement_is_judged_against_the_makers_range() {
    let belt = InstalledBelt::new(mm(371.93))
        .line(line("tbi-s8m"), mm(40.0))
        .length(mm(1080.0));
    let verdict = |measurement| belt.check(Some(measurement)).unwrap().verdict.unwrap();
    let expected = [
        Verdict::Tighten,
        Verdict::Right,
        Verdict::Right,
        Verdict::Slacken,
    ];
    assert_eq!(
        [75.0, 76.0, 86.0, 88.0].map(|hz| verdict(Measurement::Frequency(Frequency::from_hz(hz)))),
        expected
    );
    assert_eq!(
        [48.0, 48.2, 61.5, 61.7]
            .map(|newtons| verdict(Measurement::Force(Force::from_newtons(newtons)))),
        expected
    );
}

#[test]
fn a_target_outside_the_makers_range_is_doubted() {
    // TBI prints 655 to 871 N.
    for (min, max, is_outside) in [
        (655.0, 871.0, false),
        (600.0, 700.0, true),
        (800.0, 900.0, true),
    ] {
        let belt = InstalledBelt::new(mm(371.93))
            .line(line("tbi-s8m"), mm(40.0))
            .target(Force::from_newtons(min), Force::from_newtons(max));
        assert_eq!(
            crate::warns(
                &belt.check(None).unwrap().warnings,
                "outside the recommended"
            ),
            is_outside
        );
    }
}

#[test]
fn gates_tension_is_never_called_too_high_without_the_load() {
    let belt = InstalledBelt::new(mm(515.89)).line(line("gates-8mgt"), mm(12.0));
    let note = Some(Measurement::Frequency(Frequency::from_hz(74.0)));
    let unloaded = belt.check(note).unwrap();
    assert_eq!(
        (unloaded.target, unloaded.floor.unwrap().max.newtons()),
        (None, 125.0)
    );
    assert!(unloaded.verdict.is_none() && unloaded.warnings.contains(&Warning::TensionFloor));
    assert_eq!(
        belt.load(Power::from_kw(5.0), Speed::from_rpm(1800.0), 28)
            .check(note)
            .unwrap()
            .verdict,
        Some(Verdict::Right)
    );
}

#[test]
fn a_frequency_needs_a_mass() {
    let (belt, note) = (
        InstalledBelt::new(mm(250.0)).line(line("misumi-p3m"), mm(15.0)),
        Some(Measurement::Frequency(Frequency::from_hz(80.0))),
    );
    assert_eq!(belt.check(note).unwrap_err().input(), Some("mass"));
    assert_near(
        belt.mass(MassPerLength::from_kg_per_metre(0.02))
            .check(note)
            .unwrap()
            .measured
            .unwrap()
            .newtons(),
        32.0,
        1e-9,
    );
}

#[test]
fn an_axis_adds_friction_and_gravity_to_inertia() {
    let axis = Axis::new(
        "20kg".parse().unwrap(),
        "3".parse().unwrap(),
        "0.8".parse().unwrap(),
        mm(500.0),
        Service::factor(2.0),
    );
    let selection = CATALOGS
        .select_axis(
            &axis
                .clone()
                .friction(0.1)
                .incline(Angle::from_degrees(-30.0))
                .carriage(mm(100.0))
                .limit(0),
        )
        .unwrap();
    let newtons = 20.0 * (3.0 + 9.80665 * (0.1 * 3_f64.sqrt() / 2.0 + 0.5));
    assert_near(selection.effective_tension.newtons(), newtons, 1e-9);
    assert!(selection.designs.len() > 50 && selection.warnings == [Warning::AxisStiffness]);
    for found in selection.designs {
        let (design, turn) = (&found.design, found.travel_per_turn.mm());
        let kg_per_metre = design
            .steps()
            .iter()
            .find(|step| step.id == "belt-mass")
            .map_or(0.0, |step| step.value);
        let newtons = newtons + 3.0 * kg_per_metre * design.length.mm() / 1e3;
        assert_near(turn * design.driver_speed.rpm() / 60e3, 0.8, 1e-12);
        assert_near(
            found.motor_torque.nm(),
            newtons * turn / std::f64::consts::TAU / 1e3,
            1e-9,
        );
        assert!(design.ok && design.rated_power.unwrap().kw() >= 2.0 * newtons * 0.8 / 1e3);
        assert!(
            design
                .steps()
                .iter()
                .all(|step| step.name != "Length factor" || step.value <= 1.0)
        );
        assert!(design.centre.mm() - design.driver_pulley.pitch_diameter.mm() >= 600.0 - 1e-6);
    }
    let short = Axis::new(
        "1kg".parse().unwrap(),
        "1".parse().unwrap(),
        "2".parse().unwrap(),
        mm(100.0),
        Service::factor(2.0),
    );
    assert_eq!(
        CATALOGS.select_axis(&short).unwrap().warnings,
        [Warning::SpeedNotReached, Warning::AxisStiffness]
    );
}

#[test]
fn a_search_without_load_lists_every_pair_and_belt_in_range() {
    let t5 = CATALOGS.profile("T5").unwrap();
    let request = FitRequest::new(t5, 2.0, "100..110".parse().unwrap())
        .ratio_tolerance(0.0)
        .teeth(Some(10), Some(40));
    let mut expected = Vec::new();
    for (small, belt) in (10..=20).flat_map(|small| (1..200).map(move |belt| (small, belt))) {
        let drive = CATALOGS
            .pulley_pair(t5, [small, 2 * small])
            .unwrap()
            .with_belt(belt);
        expected.extend(
            drive
                .is_ok_and(|drive| (100.0..=110.0).contains(&drive.centre().mm()))
                .then_some((small, belt)),
        );
    }
    let all = CATALOGS.fits(&request.clone().limit(0)).unwrap();
    let mut found: Vec<_> = all
        .iter()
        .map(|fit| (fit.teeth[0], fit.belt_teeth))
        .collect();
    found.sort_unstable();
    assert_eq!(found, expected);
    assert_eq!(CATALOGS.fits(&request.limit(3)).unwrap(), all[..3]);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn frequency_force_and_tension_invert_each_other(span in 20.0..3000.0, newtons in 5.0..5000.0, mass in 0.005..1.0) {
        let (tension, mass) = (Force::from_newtons(newtons), MassPerLength::from_kg_per_metre(mass));
        let belt = InstalledBelt::new(mm(span)).line(line("tbi-s5m"), mm(15.0)).length(mm(3.0 * span)).mass(mass).target(tension, tension);
        let target = belt.check(None).unwrap().target.unwrap();
        for measurement in [Measurement::Frequency(target.frequency_min.unwrap()), Measurement::Force(target.force_min.unwrap())] {
            let check = belt.check(Some(measurement)).unwrap();
            assert_near(check.measured.unwrap().newtons(), newtons, 1e-9);
            // TBI allows this belt 123 N.
            prop_assert_eq!(check.verdict, Some(if newtons > 123.0 { Verdict::Slacken } else { Verdict::Right }));
        }
    }
}
