//! Loads in layouts. belt-geometry tests the paths.

use belt_select::geometry::{Layout, Point, Side, Wheel};
use belt_select::{Force, LayoutAnalysis, LayoutRequest, Power, Reason, Rotation, Service, Speed};
use fastrand::Rng;

use crate::{CATALOGS, assert_near, check, duty, line, mm, warns};

/// x, y, teeth or else a back idler's diameter, and the kilowatts taken; the driver takes 0.
type Pulley = (f64, f64, Result<u32, f64>, Option<f64>);

fn request(id: &str, pulleys: &[Pulley]) -> LayoutRequest {
    let wheel = |&(x, y, rim, _): &Pulley| match rim {
        Ok(teeth) => Wheel::toothed(Point::from_mm(x, y), teeth),
        Err(diameter) => Wheel::flat(Point::from_mm(x, y), mm(diameter)).on(Side::Back),
    };
    let request = LayoutRequest::new(Layout::new(line(id).profile(), pulleys.iter().map(wheel)))
        .line(line(id));
    pulleys
        .iter()
        .enumerate()
        .fold(request, |request, (index, pulley)| match pulley.3 {
            Some(0.0) => request.driver(
                index,
                Speed::from_rpm(1000.0),
                Service::machine("lathe", "normal-torque", 4.0),
            ),
            Some(kw) => request.load(index, Power::from_kw(kw)),
            None => request,
        })
}

fn analyse(request: LayoutRequest) -> LayoutAnalysis {
    CATALOGS.analyse(&request).unwrap()
}

#[test]
fn two_pulleys_give_what_check_gives() {
    let design = check(
        &duty(0.2, 1000.0, Service::machine("lathe", "normal-torque", 4.0)),
        "tbi-s5m",
        [24, 48],
        120,
        10.0,
    );
    let analysis = analyse(request(
        "tbi-s5m",
        &[
            (0.0, 0.0, Ok(24), Some(0.0)),
            (design.centre.mm(), 0.0, Ok(48), Some(0.2)),
        ],
    ));
    let driver = &analysis.pulleys[0];
    assert_eq!(
        (driver.design_power, driver.rated_power),
        (Some(design.design_power), design.rated_power)
    );
    assert_near(
        driver.shaft_load.unwrap().total.newtons(),
        design.shaft_load_max.unwrap().newtons(),
        1e-9,
    );
    assert!(!warns(&analysis.warnings, "are for two pulleys"));
}

#[test]
fn the_direction_decides_which_span_an_idler_is_on() {
    let pulleys = [
        (0.0, 0.0, Ok(24), Some(0.0)),
        (150.0, -20.0, Err(30.0), None),
        (300.0, 0.0, Ok(24), Some(0.1)),
    ];
    let turning = |rotation| analyse(request("bando-s5m", &pulleys).rotation(rotation));
    // Turning anticlockwise, the driver pays the belt out along the bottom, past the idler.
    let (slack, tight) = (
        turning(Rotation::Anticlockwise),
        turning(Rotation::Clockwise),
    );
    assert_eq!(
        [&slack, &tight].map(|analysis| analysis.loads.unwrap().service_factor),
        [1.5, 1.6]
    );
    assert_near(
        slack.spans[2].tension.unwrap().newtons() - slack.spans[0].tension.unwrap().newtons(),
        100.0 / 2.0,
        1e-9,
    );
    assert_eq!(analyse(request("bando-s5m", &pulleys)).loads, tight.loads);
    assert!(
        ["are for two pulleys", "bends the belt too sharply"]
            .iter()
            .all(|words| warns(&slack.warnings, words))
    );
    assert!(warns(
        &analyse(request("gates-8mgt", &pulleys)).warnings,
        "back of a Poly Chain"
    ));
}

#[test]
fn a_toothed_idler_must_keep_the_least_teeth() {
    let pulleys = [
        (0.0, 0.0, Ok(30), Some(0.0)),
        (200.0, 0.0, Ok(30), Some(0.01)),
        (100.0, 60.0, Ok(12), None),
    ];
    assert!(matches!(
        analyse(request("misumi-3gt", &pulleys)).pulleys[2].faults[..],
        [Reason::TooFewTeeth { min: 20, .. }]
    ));
}

#[test]
fn a_belt_that_could_run_either_way_round_says_so() {
    let at = Point::from_mm;
    let wheels = [
        Wheel::toothed(at(0.0, 0.0), 60),
        Wheel::toothed(at(300.0, 0.0), 60),
        Wheel::flat(at(150.0, -5.0), mm(20.0)).on(Side::Back),
    ];
    let layout = Layout::new(line("misumi-t5").profile(), wheels);
    let (free, chosen) = (
        analyse(LayoutRequest::new(layout.clone())),
        analyse(LayoutRequest::new(layout.listed_anticlockwise(true))),
    );
    assert!(
        free.length < chosen.length
            && free
                .warnings
                .contains(&belt_select::Warning::OtherPath(chosen.length))
    );
    assert!(!warns(&chosen.warnings, "other way"));
}

#[test]
fn each_loaded_pulley_has_its_own_mesh_factor() {
    let pulleys = [
        (0.0, 0.0, Ok(24), Some(0.0)),
        (400.0, 0.0, Ok(24), Some(0.05)),
        (200.0, 100.0, Ok(24), Some(0.15)),
    ];
    let analysis = analyse(request("bando-s5m", &pulleys).width(mm(10.0)));
    // 53° of wrap is three whole teeth of 24.
    assert_eq!(
        analysis
            .pulleys
            .iter()
            .map(|pulley| pulley.rated_power.unwrap().kw())
            .collect::<Vec<_>>(),
        [0.39, 0.39, 0.39 * 0.4]
    );
    assert!(
        !analysis.ok
            && matches!(analysis.pulleys[2].faults[..], [Reason::TooWeak { .. }])
            && warns(&analysis.warnings, "pulley 3: Only 3 teeth are in mesh")
    );
    assert_eq!(
        analyse(request("bando-s5m", &pulleys)).loads.unwrap().width,
        mm(15.0)
    );
}

#[test]
fn shaft_loads_balance_and_do_not_depend_on_how_the_layout_is_drawn() {
    let mut random = Rng::with_seed(3);
    for _ in 0..200 {
        let mut jitter = |value: f64| value + 30.0 * random.f64();
        let pulleys = [
            (jitter(0.0), jitter(0.0), Ok(30), Some(0.0)),
            (jitter(250.0), jitter(20.0), Err(60.0), None),
            (
                jitter(500.0),
                jitter(0.0),
                Ok(44),
                Some(jitter(1.0) / 100.0),
            ),
            (
                jitter(250.0),
                jitter(350.0),
                Ok(36),
                Some(jitter(1.0) / 100.0),
            ),
        ];
        let shaft_loads = |request| {
            Vec::from_iter(
                analyse(request)
                    .pulleys
                    .iter()
                    .map(|pulley| pulley.shaft_load.unwrap()),
            )
        };
        // Only loads that act at the same time balance, so this takes one rotation.
        let turning = shaft_loads(request("tbi-s5m", &pulleys).rotation(Rotation::Clockwise));
        assert_near(turning.iter().map(|load| load.x.newtons()).sum(), 0.0, 1e-9);
        assert_near(turning.iter().map(|load| load.y.newtons()).sum(), 0.0, 1e-9);

        let totals = |pulleys: &[Pulley]| {
            Vec::from_iter(
                shaft_loads(request("tbi-s5m", pulleys))
                    .iter()
                    .map(|load| load.total.newtons()),
            )
        };
        let (expected, (sin, cos)) = (totals(&pulleys), jitter(0.0).sin_cos());
        let mut reversed = totals(&pulleys.into_iter().rev().collect::<Vec<_>>());
        reversed.reverse();
        let turned =
            totals(&pulleys.map(|(x, y, rim, kw)| (x * cos - y * sin, x * sin + y * cos, rim, kw)));
        for found in [
            reversed,
            turned,
            totals(&pulleys.map(|(x, y, rim, kw)| (x, -y, rim, kw))),
        ] {
            found
                .iter()
                .zip(&expected)
                .for_each(|(found, expected)| assert_near(*found, *expected, 1e-7));
        }
    }
}

#[test]
fn a_given_tension_is_the_one_to_set_and_is_doubted_outside_the_makers_range() {
    let pulleys = [
        (0.0, 0.0, Ok(24), Some(0.0)),
        (200.0, 0.0, Ok(24), Some(0.1)),
    ];
    let advised = analyse(request("tbi-s5m", &pulleys)).spans[0]
        .target
        .unwrap();
    for (newtons, is_outside) in [(advised.min.newtons(), false), (5.0, true), (5000.0, true)] {
        let tension = Force::from_newtons(newtons);
        let analysis = analyse(request("tbi-s5m", &pulleys).tension(tension));
        let target = analysis.spans[0].target.unwrap();
        assert_eq!((target.min, target.max), (tension, tension));
        let rise = target.frequency_min.unwrap().hz() / advised.frequency_min.unwrap().hz();
        assert_near(rise * rise, newtons / advised.min.newtons(), 1e-9);
        assert_eq!(
            warns(&analysis.warnings, "outside the recommended"),
            is_outside
        );
        assert_eq!(
            analysis.pulleys[1]
                .shaft_load
                .unwrap()
                .y
                .newtons()
                .to_bits(),
            0
        );
    }
}

/// A short tight side gains nearly the whole effective tension, and not half as on two pulleys.
#[test]
fn the_advised_tension_keeps_a_short_tight_side_within_what_the_cords_carry() {
    let wheels = [(0.0, 0.0), (200.0, 0.0), (100.0, 1500.0)]
        .map(|(x, y)| Wheel::toothed(Point::from_mm(x, y), 48));
    let loaded = |kw| {
        LayoutRequest::new(Layout::new(line("pu-t10").profile(), wheels))
            .line(line("pu-t10"))
            .width(mm(25.0))
            .driver(0, Speed::from_rpm(25.0), Service::factor(1.0))
            .load(1, Power::from_kw(kw))
            .rotation(Rotation::Clockwise)
    };
    let mut at_the_limit = 0;
    for watts in (150..300).step_by(5) {
        let analysis = analyse(loaded(f64::from(watts) / 1e3));
        if !analysis.ok || warns(&analysis.warnings, "goes loose") {
            continue;
        }
        let steps = analysis.steps();
        let step = |id| steps.iter().find(|step| step.id == id).unwrap();
        let cords = step("cord-capacity").value;
        let spans = analysis.spans.iter().map(|span| span.tension.unwrap());
        let tightest = spans.map(Force::newtons).fold(0.0, f64::max);
        assert!(
            tightest < cords + 1e-6,
            "{watts} W: {tightest} N of {cords}"
        );
        if tightest > cords - 1e-6 {
            assert!(step("most-to-install").formula.contains("cords"));
            at_the_limit += 1;
        }
    }
    assert!(at_the_limit > 0);
}
