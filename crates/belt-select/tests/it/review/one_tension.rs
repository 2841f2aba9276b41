//! Every job gives the same tension for the same belt and loads, and none passes a known limit.

use belt_select::{AxisDesign, Inertia, Line, Tension, Time};
use belt_tables::Role;

use super::*;

struct Stated {
    service: Service,
    peak: Option<Torque>,
    inertia: Option<Inertia>,
    duty: Duty,
}

const STOP_TIME: Time = Time::from_seconds(0.5);

/// Slow and fast drives, a third with a peak and a third with an inertia.
fn seeded_designs() -> impl Iterator<Item = (Stated, Vec<Design>)> {
    let mut random = Rng::with_seed(18);
    (0..150).map(move |index| {
        let case = Case::everyday(&mut random);
        let driven = case.duty.speed().radians_per_second() / case.ratio;
        let watts = case.torque_nm * case.duty.speed().radians_per_second();
        let multiple = 1.0 + 3.0 * random.f64();
        let peak = (index % 3 == 1).then(|| Torque::from_nm(case.torque_nm * multiple));
        let inertia = (index % 3 == 2)
            .then(|| Inertia::from_kg_m2(watts * multiple * 0.25 / (driven * driven)));

        let duty = peak.into_iter().fold(case.duty.clone(), Duty::peak_torque);
        let duty = inertia.into_iter().fold(duty, |duty, inertia| {
            duty.sudden_stop(inertia, STOP_TIME).starts_per_day(20)
        });
        // The best order puts the drives that go slack last, where a short list has none.
        let sort = [belt_select::Sort::Best, belt_select::Sort::Size][index % 2];
        let designs = CATALOGS
            .select(&Request::new(duty.clone(), case.ratio, case.centre).sort(sort))
            .unwrap()
            .designs;
        let service = duty.service().clone();
        (
            Stated {
                service,
                peak,
                inertia,
                duty,
            },
            designs,
        )
    })
}

fn seeded_axes() -> impl Iterator<Item = (Service, Vec<AxisDesign>)> {
    let mut random = Rng::with_seed(18);
    (0..120).map(move |index| {
        let service = match random.bool() {
            true => Service::factor(1.0 + random.f64()),
            false => Service::machine("robot", "servo", 16.0),
        };
        let [mass, acceleration, speed, travel] = [
            0.3 * 500_f64.powf(random.f64()),
            1.0 + 30.0 * random.f64(),
            0.2 + 3.0 * random.f64(),
            200.0 + 4000.0 * random.f64(),
        ]
        .map(|number| number.to_string());
        let axis = Axis::new(
            mass.parse().unwrap(),
            acceleration.parse().unwrap(),
            speed.parse().unwrap(),
            travel.parse().unwrap(),
            service.clone(),
        );
        let axis = if index % 2 == 0 { axis.open() } else { axis };
        (service, CATALOGS.select_axis(&axis).unwrap().designs)
    })
}

fn installed(design: &Design) -> InstalledBelt {
    InstalledBelt::new(design.span)
        .line(design.line, design.width)
        .length(design.length)
}

#[track_caller]
fn assert_same(found: Option<Tension>, design: &Design) {
    let (found, own) = (found.unwrap(), design.tension.unwrap());
    assert_near(found.min / own.min, 1.0, 1e-9);
    assert_near(found.max / own.max, 1.0, 1e-9);
}

fn as_layout(stated: &Stated, design: &Design) -> LayoutRequest {
    let wheels = [
        (0.0, design.driver_teeth),
        (design.centre.mm(), design.driven_teeth),
    ];
    let wheels = wheels.map(|(x, teeth)| Wheel::toothed(Point::from_mm(x, 0.0), teeth));
    let request = LayoutRequest::new(Layout::new(design.line.profile(), wheels))
        .line(design.line)
        .width(design.width)
        .driver(0, design.driver_speed, stated.service.clone())
        .load(1, design.power);
    let request = stated
        .peak
        .into_iter()
        .fold(request, LayoutRequest::peak_torque);
    stated
        .inertia
        .into_iter()
        .fold(request, |request, inertia| {
            request
                .inertia(1, inertia)
                .stop_time(STOP_TIME)
                .starts_per_day(20)
        })
}

#[test]
fn a_design_an_installed_belt_and_a_layout_get_the_same_tension_and_shaft_load() {
    let mut count = 0;
    for (stated, designs) in seeded_designs() {
        for design in &designs {
            assert_same(
                CATALOGS
                    .check(&stated.duty, &design.drive())
                    .unwrap()
                    .tension,
                design,
            );
            let teeth = [design.driver_teeth, design.driven_teeth];
            let check = CATALOGS.check_drive_tension(&installed(design), &stated.duty, teeth, None);
            assert_same(check.unwrap().target, design);

            let layout = CATALOGS.analyse(&as_layout(&stated, design)).unwrap();
            assert_same(layout.spans[0].target, design);
            assert_near(
                layout.pulleys[1].shaft_load.unwrap().total / design.shaft_load_max.unwrap(),
                1.0,
                1e-9,
            );
            assert_near(
                layout.pulleys[1].design_power.unwrap() / design.design_power,
                1.0,
                1e-9,
            );
            count += 1;
        }
    }
    assert!(count > 1000, "{count}");
}

#[test]
fn an_axis_that_is_set_as_advised_is_right() {
    let mut count = 0;
    for (service, axes) in seeded_axes() {
        for AxisDesign {
            design,
            effective_tension,
            open,
            ..
        } in &axes
        {
            let check = |service, measurement| {
                CATALOGS
                    .check_axis_tension(
                        &installed(design),
                        *effective_tension,
                        service,
                        measurement,
                    )
                    .unwrap()
            };
            assert_same(check(Some(&service), None).target, design);
            if let Some(frequency) = design.tension.unwrap().frequency_max {
                let measured = Some(Measurement::Frequency(frequency));
                assert_eq!(
                    check(Some(&service), measured).verdict,
                    Some(Verdict::Right)
                );
                assert_ne!(check(None, measured).verdict, Some(Verdict::Slacken));
            }
            // The span that is plucked is short enough to measure.
            assert!(open.is_none() || !has(design, "beyond-meter"), "{design:?}");
            count += 1;
        }
    }
    assert!(count > 500, "{count}");
}

/// Straight from the tables: the most that any seller prints for this grade, profile and width.
fn printed_maximum(design: &Design) -> Option<f64> {
    let tables = |line: Line| CATALOGS.library().line(line.id()).unwrap();
    let figure =
        |line: Line, role| Some(tables(line).series(role)?.exactly(design.width.mm())?.value);
    let is_premium = |line: Line| tables(line).series(Role::Premium).is_some();
    if design.line.is_open_ended() {
        let design_force = design.design_power / design.belt_speed;
        return Some(figure(design.line, Role::AllowableTension)? - design_force.newtons());
    }
    let alike = CATALOGS.lines().filter(|&line| {
        line.profile() == design.line.profile()
            && line.material() == design.line.material()
            && !is_premium(line)
            && !is_premium(design.line)
    });
    alike
        .filter_map(|line| figure(line, Role::TensionMax))
        .reduce(f64::max)
}

#[test]
fn no_advised_tension_passes_a_known_maximum_and_a_drive_that_needs_more_says_so() {
    let drives = seeded_designs()
        .flat_map(|(_, designs)| designs)
        .map(|design| (design, 0.5));
    let axes = seeded_axes()
        .flat_map(|(_, axes)| axes)
        .map(|axis| (axis.design, 1.0));
    let (mut limited, mut marked) = (0, 0);
    for (design, share) in drives.chain(axes) {
        let Some(maximum) = printed_maximum(&design) else {
            continue;
        };
        assert!(
            design.tension.unwrap().max.newtons() <= maximum * (1.0 + 1e-9),
            "{design:?}"
        );
        if share * greatest_pull(&design) > maximum * (1.0 + ROUNDING) {
            assert!(
                has(&design, "above-maximum-tension") && has(&design, "slack-span"),
                "{design:?}"
            );
            marked += 1;
        }
        limited += 1;
    }
    assert!(limited > 1000 && marked > 50, "{limited} and {marked}");
}

#[test]
fn a_width_that_is_not_printed_is_allowed_no_more_than_the_next_wider_one() {
    // MISUMI prints 37.3 N for 10 mm of T5. 24 teeth at 1000 rpm run at 2 m/s, so 200 W is 100 N.
    let design = check(
        &duty(0.2, 1000.0, Service::factor(1.0)),
        "bando-t5",
        [24, 24],
        120,
        5.0,
    );
    assert!(design.tension.unwrap().max.newtons() == 37.3 && has(&design, "above-maximum-tension"));
}
