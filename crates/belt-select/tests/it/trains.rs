//! Two stages.

use belt_select::{
    Arrangement, Centre, Design, Drive, Duty, Inertia, Request, Service, Sort, Time, Torque, Train,
};

use crate::{CATALOGS, check, duty, line, mm};

fn trains(request: &Request, arrangement: Arrangement) -> Vec<Train> {
    CATALOGS.select_trains(request, arrangement).unwrap().trains
}

fn alone(duty: &Duty, stage: &Design) -> Design {
    check(
        duty,
        stage.line.id(),
        [stage.driver_teeth, stage.driven_teeth],
        stage.belt_teeth,
        stage.width.mm(),
    )
}

#[test]
fn each_stage_passes_its_own_check_and_the_whole_has_the_ratio() {
    let mut random = fastrand::Rng::with_seed(14);
    let mut listed = 0;
    for case in 0..24 {
        let (kw, ratio) = (0.02 * 300_f64.powf(random.f64()), 4.0 + 20.0 * random.f64());
        let (rpm, ratio) = if case % 6 == 0 {
            (120.0, ratio.recip())
        } else {
            (1450.0, ratio)
        };
        let service = || Service::machine("heavy-conveyor", "normal-torque", 16.0);
        let request = Request::new(
            duty(kw, rpm, service()),
            ratio,
            mm(300.0 + 500.0 * random.f64())
                .to_string()
                .parse()
                .unwrap(),
        );
        let arrangement = [Arrangement::Free, Arrangement::Coaxial][case % 2];
        for train in trains(&request, arrangement) {
            let [first, second] = &train.stages;
            assert!((train.ratio / ratio - 1.0).abs() <= 0.02 + 1e-9);
            assert!(
                alone(&duty(kw, rpm, service()), first).ok
                    && alone(&duty(kw, rpm / first.ratio, service()), second).ok
            );
            assert_eq!(
                train.middle_shaft_load_max,
                Some(first.shaft_load_max.unwrap() + second.shaft_load_max.unwrap())
            );
            listed += 1;
        }
    }
    assert!(listed > 150, "{listed}");
}

#[test]
fn coaxial_stages_agree_within_their_take_up() {
    let request = Request::new(
        duty(0.75, 1450.0, Service::factor(1.6)),
        15.0,
        "400".parse().unwrap(),
    );
    let found = trains(&request, Arrangement::Coaxial);
    assert!(found.len() >= 3);
    for Train {
        stages,
        centre_difference,
        ..
    } in found
    {
        assert_eq!(centre_difference, stages[1].centre - stages[0].centre);
        assert!(
            stages
                .iter()
                .all(|stage| centre_difference.abs()
                    <= stage.installation.outward.unwrap_or(mm(0.1)))
        );
    }
}

#[test]
fn coaxial_stages_share_a_centre_or_need_a_tensioner_and_rank_behind() {
    let mut random = fastrand::Rng::with_seed(18);
    let (mut free, mut tensioned) = (0, 0);
    for index in 0..24 {
        let (kw, ratio) = (0.05 * 100_f64.powf(random.f64()), random.u32(5..=16).into());
        let centre = Centre::near(mm(350.0 * kw.powf(0.25)));
        let request = Request::new(duty(kw, 1450.0, Service::factor(1.5)), ratio, centre);
        // Among stock sizes alone, few centre distances agree.
        let is_from_stock = index % 2 == 0;
        let request = if is_from_stock {
            request.strict()
        } else {
            request
        };
        let found = trains(&request, Arrangement::Coaxial);
        assert!(
            is_from_stock || !found[0].needs_tensioner,
            "{kw} kW, ratio {ratio}"
        );
        let is_sound = |train: &&Train| {
            train.stages.iter().all(|stage| {
                !stage.oversized
                    && !stage.warning_codes.contains(&"slack-span")
                    && !stage.warning_codes.contains(&"cannot-be-fitted")
            })
        };
        assert!(
            found
                .iter()
                .filter(is_sound)
                .is_sorted_by_key(|train| train.needs_tensioner)
        );
        for train in found {
            let longer = &train.stages[usize::from(train.centre_difference.mm() > 0.0)];
            assert_eq!(
                longer.warning_codes.contains(&"needs-tensioner"),
                train.needs_tensioner
            );
            assert!(train.needs_tensioner || train.centre_difference.abs() < mm(0.5));
            *(if train.needs_tensioner {
                &mut tensioned
            } else {
                &mut free
            }) += 1;
        }
    }
    assert!(free > 20 && tensioned > 5, "{free} and {tensioned}");
}

#[test]
fn a_peak_and_a_stop_reach_both_stages() {
    let plain = duty(0.4, 3000.0, Service::factor(1.2));
    let servo = Request::new(
        plain.clone().peak_torque(Torque::from_nm(5.0)),
        12.0,
        "250".parse().unwrap(),
    );
    // 2 kg·m² at 250 rpm, stopped in half a second.
    let stopped = plain
        .sudden_stop(Inertia::from_kg_m2(2.0), Time::from_seconds(0.5))
        .starts_per_day(10);
    let stop_kw = 2.0 * (250.0 * std::f64::consts::TAU / 60.0_f64).powi(2) / 0.5 / 1e3;
    for (request, kw) in [
        (servo, Torque::from_nm(5.0).at("3000".parse().unwrap()).kw()),
        (Request::new(stopped, 12.0, "250".parse().unwrap()), stop_kw),
    ] {
        let train = &trains(&request, Arrangement::Free)[0];
        for stage in &train.stages {
            // A maker's own rule for a stop adds a factor; the ratio may be 2 % out.
            assert!((0.955..2.0).contains(&(stage.required_power().kw() / kw)));
            assert!(stage.rated_power.unwrap() >= stage.required_power());
        }
    }
}

/// Every drive of a line's whole range of teeth that `check` passes at some belt in the range.
fn every_drive(
    id: &str,
    kw: f64,
    rpm: f64,
    centre: [f64; 2],
    most_teeth: u32,
) -> impl Iterator<Item = Design> {
    let (line, duty) = (line(id), duty(kw, rpm, Service::factor(1.5)));
    let (width, pitch) = (*line.widths().last().unwrap(), line.profile().pitch().mm());
    let pairs = (10..=most_teeth)
        .flat_map(move |small| (small..=most_teeth).map(move |large| [small, large]));
    pairs.filter_map(move |teeth| {
        let shortest = (2.0 * centre[0] / pitch) as u32 + (teeth[0] + teeth[1]) / 2;
        let designs = (shortest..).map_while(|belt| {
            CATALOGS
                .check(&duty, &Drive::new(line, teeth, belt, width))
                .ok()
        });
        designs
            .take_while(|design| design.centre.mm() <= centre[1] && design.ok)
            .find(|design| design.centre.mm() >= centre[0])
    })
}

/// Near what the belt can do, where few trains work, the search finds one whenever trying every
/// pair of drives does.
#[test]
fn it_finds_a_train_whenever_an_exhaustive_search_does() {
    let (centre, most_teeth) = ([200.0, 215.0], 48);
    let (mut possible, mut impossible) = (0, 0);
    for (id, kw) in [
        ("misumi-t5", 0.08),
        ("misumi-t5", 0.16),
        ("misumi-t5", 0.3),
        ("misumi-3gt", 0.1),
        ("misumi-3gt", 0.25),
    ] {
        for ratio in [3.3, 5.0, 7.1, 9.0] {
            let firsts: Vec<Design> = every_drive(id, kw, 1450.0, centre, most_teeth).collect();
            let completes = |first: &Design| {
                let duty = duty(kw, first.driven_speed.rpm(), Service::factor(1.5));
                let mut seconds = firsts
                    .iter()
                    .filter(|second| (first.ratio * second.ratio / ratio - 1.0).abs() <= 0.002);
                seconds.any(|second| alone(&duty, second).ok)
            };
            let request = Request::new(
                duty(kw, 1450.0, Service::factor(1.5)),
                ratio,
                "200..215".parse().unwrap(),
            );
            let largest = line(id).profile().pitch_diameter(most_teeth);
            let found = trains(
                &request
                    .line(id)
                    .ratio_tolerance(0.002)
                    .max_diameter(largest + mm(0.01)),
                Arrangement::Free,
            );
            let exists = firsts.iter().any(completes);
            assert_eq!(!found.is_empty(), exists, "{id}, {kw} kW, ratio {ratio}");
            *(if exists {
                &mut possible
            } else {
                &mut impossible
            }) += 1;
        }
    }
    assert!(
        possible >= 5 && impossible >= 5,
        "{possible} and {impossible}"
    );
}

#[test]
fn a_limit_does_not_change_the_order() {
    let mut random = fastrand::Rng::with_seed(20);
    for case in 0..12 {
        let (kw, ratio) = (0.05 * 100_f64.powf(random.f64()), random.u32(5..=20).into());
        let centre = Centre::near(mm(350.0 * kw.powf(0.25)));
        let request = Request::new(duty(kw, 1450.0, Service::factor(1.5)), ratio, centre);
        let request = request.sort([Sort::Best, Sort::Best, Sort::Margin][case % 3]);
        let arrangement = [Arrangement::Free, Arrangement::Coaxial][case % 2];
        let [one, ten, sixty] =
            [1, 10, 60].map(|limit| trains(&request.clone().limit(limit), arrangement));
        assert!(sixty.len() > 10 && sixty.starts_with(&ten) && ten.starts_with(&one));
    }
}

#[test]
fn the_motor_and_what_is_fixed_reach_the_right_shafts() {
    let service = Service::machine("heavy-conveyor", "normal-torque", 16.0);
    let request = Request::new(duty(7.5, 2900.0, service), 9.0, "700".parse().unwrap());
    let max = belt_select::Force::from_newtons(4500.0);
    let found = trains(
        &request.teeth(Some(32), Some(112)).max_shaft_load(max),
        Arrangement::Free,
    );
    assert!(!found.is_empty());
    for train in found {
        let [first, second] = &train.stages;
        assert_eq!([first.driver_teeth, second.driven_teeth], [32, 112]);
        assert!(train.middle_shaft_load_max.unwrap() <= max);
        let has_minimum = |stage: &Design| {
            stage
                .steps()
                .iter()
                .any(|step| step.id == "min-motor-pulley")
        };
        assert!(has_minimum(first) && !has_minimum(second));
    }
}
