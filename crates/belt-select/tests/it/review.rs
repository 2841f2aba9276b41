//! Our review: each rule on the case that called for it, and as a property of seeded drives.

use belt_select::geometry::{Layout, Point, Travel, Wheel};
use belt_select::{
    Availability, Axis, Design, Drive, Duty, Force, InstalledBelt, LayoutRequest, MassPerLength,
    Measurement, Power, Request, Service, Speed, Stock, Torque, Verdict,
};
use fastrand::Rng;

use crate::exhaustive::Case;
use crate::search::with_peaks;
use crate::{CATALOGS, assert_near, check, duty, line, mm, warns};

fn has(design: &Design, code: &str) -> bool {
    design.warning_codes.contains(&code)
}

fn rated_kw(design: &Design) -> f64 {
    design.rated_power.unwrap().kw()
}

fn step(design: &Design, id: &str) -> Option<f64> {
    design
        .steps()
        .iter()
        .find(|step| step.id == id)
        .map(|step| step.value)
}

/// The default lists of 400 seeded duties, some with peaks and stops, at roomy and tight centres.
fn seeded_lists() -> impl Iterator<Item = Vec<Design>> {
    let mut random = Rng::with_seed(10);
    (0..400).map(move |_| {
        let case = Case::everyday(&mut random);
        let centre = case.centre.nominal().mm() / if random.bool() { 1.0 } else { 3.0 };
        let request = Request::new(
            with_peaks(&case, &mut random),
            case.ratio,
            belt_select::Centre::near(mm(centre)),
        );
        CATALOGS.select(&request).unwrap().designs
    })
}

/// From the words of the duty, so as to owe nothing to the review.
fn greatest_kw(design: &Design) -> f64 {
    let conditions = design.conditions();
    let number_before = |unit: &str| {
        let (before, _) = conditions.split_once(unit)?;
        before.rsplit(' ').next()?.parse::<f64>().ok()
    };
    let peak = number_before(" N·m").map(|nm| Torque::from_nm(nm).at(design.driver_speed).kw());
    let stop = number_before(" kg·m²")
        .map(|inertia| inertia * design.driven_speed.radians_per_second().powi(2) / 0.5 / 1e3);
    peak.into_iter()
        .chain(stop)
        .fold(design.power.kw(), f64::max)
}

fn greatest_pull(design: &Design) -> f64 {
    greatest_kw(design) * 1e3 / design.belt_speed.metres_per_second()
}

/// The duty's words have five digits.
const ROUNDING: f64 = 1e-2;

mod loads {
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
                .contains("the sudden stop is 38.427 kW")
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
            assert!(
                carries || has_own_rule && has(&design, "peak-above-rating"),
                "{design:?}"
            );
            sized_by_us += usize::from(has(&design, "peak-governs"));
        }
        assert!(sized_by_us > 300);
    }
}

mod fitting {
    use super::*;

    #[test]
    fn flanges_that_meet_too_soon_are_marked() {
        let design = check(
            &duty(15.0, 1450.0, Service::factor(1.5)),
            "gates-14mgt",
            [28, 56],
            71,
            20.0,
        );
        assert!(warns(
            &design.warnings,
            "0.8 mm apart, and must come 1.8 mm closer"
        ));
        assert_eq!(belt_report::notes(&design), ["cannot be fitted"]);
    }

    #[test]
    fn a_drive_without_room_is_marked_and_follows_those_with_it() {
        let mut cramped = 0;
        for list in seeded_lists() {
            for design in &list {
                let outer = |pulley: &belt_select::Pulley| {
                    pulley.flange_diameter.unwrap_or(pulley.pitch_diameter).mm()
                };
                let gap = design.centre.mm()
                    - (outer(&design.driver_pulley) + outer(&design.driven_pulley)) / 2.0;
                let lacks_room = design
                    .installation
                    .inward
                    .is_some_and(|inward| gap < inward.mm());
                assert!(!lacks_room || has(design, "cannot-be-fitted"), "{design:?}");
                cramped += usize::from(lacks_room);
            }
            assert!(
                list.is_sorted_by_key(|design| (design.oversized, has(design, "cannot-be-fitted")))
            );
        }
        assert!(cramped > 20);
    }

    #[test]
    fn a_layout_is_asked_the_same() {
        let (gates, at) = (line("gates-14mgt"), |x| Point::from_mm(x, 0.0));
        let layout = |x| {
            LayoutRequest::new(Layout::new(
                gates.profile(),
                [Wheel::toothed(at(0.0), 28), Wheel::toothed(at(x), 56)],
            ))
            .line(gates)
        };
        let warnings = |request: LayoutRequest| CATALOGS.analyse(&request).unwrap().warnings;
        assert!(warns(
            &warnings(layout(192.82)),
            "pulley 1 and pulley 2: The belt cannot be fitted"
        ));
        assert_eq!(warnings(layout(401.14)), []);

        // A belt of 100 teeth sits at 401.14 mm, and needs 2.8 mm less to go on.
        let from = |x| {
            layout(401.14).moving(
                1,
                Travel::Slide {
                    from: at(x),
                    to: at(410.0),
                },
            )
        };
        assert!(warns(&warnings(from(400.0)), "100 teeth cannot be fitted"));
        assert_eq!(warnings(from(398.0)), []);
    }
}

mod tautness {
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
        assert!(
            unloaded.verdict.is_none() && unloaded.target.is_none() && unloaded.floor.is_some()
        );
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
        assert!(warns(&at(0.28).warnings, "use the upper part") && has(&at(0.36), "slack-span"));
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
}

mod identity {
    use super::*;

    fn line_of(marking: &str) -> Result<&'static str, String> {
        let marking = CATALOGS.read_marking(marking).unwrap();
        let line = marking.only().unwrap().line();
        line.map(|line| line.id())
            .map_err(|error| error.to_string())
    }

    #[test]
    fn a_trade_marking_is_never_a_premium_line() {
        for marking in [
            "1200-8M-50",
            "HTD 1200 8M 50",
            "640-8MGT-12",
            "Gates 640 8MGT 12",
            "1400-14MGT-20",
            "12 8MGT 640",
        ] {
            assert!(
                line_of(marking).unwrap_err().contains("an ordinary belt"),
                "{marking}"
            );
        }
        for marking in [
            "8MGT-640-12",
            "8MGT 640",
            "GT2 8MGT-640-12",
            "Poly Chain 640-8MGT-12",
            "PC2 640 8MGT 12",
        ] {
            assert_eq!(line_of(marking), Ok("gates-8mgt"), "{marking}");
        }
        let named = CATALOGS
            .read_marking("1200-8M-50")
            .unwrap()
            .of_line(line("bando-hp-8m"))
            .unwrap();
        assert!(Drive::from_reading(named.only().unwrap(), [40, 40]).is_ok());
    }

    #[test]
    fn polyurethane_is_never_rated_as_rubber() {
        for marking in ["100DS3M420U", "100S5M550U", "HTUN550S5M-100"] {
            assert!(
                line_of(marking).unwrap_err().contains("polyurethane"),
                "{marking}"
            );
        }
        for (marking, rubber) in [
            ("100DS3M420U", "tbi-ds3m"),
            ("100S3M459U", "bando-s3m"),
            ("110 T80 6.4", "bando-mxl"),
        ] {
            assert!(
                CATALOGS
                    .read_marking(marking)
                    .unwrap()
                    .of_line(line(rubber))
                    .is_err(),
                "{marking}"
            );
        }
    }

    #[test]
    fn a_stock_list_of_any_trade_markings_opens_and_offers_no_premium_line() {
        let mut stock = Stock::new();
        for marking in [
            "1200-8M-50",
            "1200-8MGT-21",
            "400S8M1200 belt",
            "100S3M1200U",
            "100DS3M1200U",
            "1200-S3M-10",
        ] {
            stock
                .add(CATALOGS.read_marking(marking).unwrap().only().unwrap())
                .unwrap();
        }
        let request = Request::new(
            duty(0.05, 1450.0, Service::factor(1.5)),
            1.0,
            "450..560".parse().unwrap(),
        );
        let selection = CATALOGS.select(&request.stock(stock).limit(0)).unwrap();
        let lines: std::collections::BTreeSet<_> = selection
            .designs
            .iter()
            .map(|design| design.line.id())
            .collect();
        assert_eq!(
            Vec::from_iter(lines),
            ["bando-s3m", "misumi-s3m", "tbi-s3m"]
        );
        let unnamed = selection
            .rejected
            .iter()
            .filter(|miss| miss.code == "line-not-named");
        assert_eq!(
            unnamed.map(|miss| miss.line.id()).collect::<Vec<_>>(),
            ["bando-ceptor-vi-s3m", "bando-hp-8m", "gates-8mgt"]
        );
    }

    #[test]
    fn a_size_is_called_listed_only_where_it_is() {
        let stock = |id, teeth, width_mm| {
            let design = check(
                &duty(0.001, 500.0, Service::factor(1.0)),
                id,
                [20, 40],
                teeth,
                width_mm,
            );
            [design.belt_stock, design.pulley_stock]
        };
        use Availability::{Listed, ListedElsewhere, Unlisted};
        for (width_mm, belt) in [
            (7.0, Unlisted),
            (8.0, Unlisted),
            (10.0, ListedElsewhere),
            (14.0, Unlisted),
        ] {
            assert_eq!(
                stock("bando-ceptor-vi-s3m", 167, width_mm),
                [belt, ListedElsewhere]
            );
        }
        // TBI makes finished S2M pulleys only to order.
        assert_eq!(stock("tbi-s2m", 100, 6.0), [Listed, Unlisted]);
    }
}

mod assumptions {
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
                warns(&fit.warnings, "Too little wrap"),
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
        assert!(warnings.len() == 1 && warns(&warnings, "pulley 3: Too little wrap: with 1 teeth"));
    }
}

#[test]
fn the_review_is_marked_as_ours_and_every_step_has_its_own_id() {
    for design in seeded_lists().take(60).flatten() {
        let steps = design.steps();
        let ids: std::collections::BTreeSet<_> = steps.iter().map(|step| step.id).collect();
        assert_eq!(ids.len(), steps.len());
        let ours = steps
            .iter()
            .filter(|step| step.section.starts_with("Our review"));
        assert!(ours.map(|step| step.id).any(|id| id == "taut-tension"));
        assert_near(
            step(&design, "greatest-pull").unwrap() / greatest_pull(&design),
            1.0,
            ROUNDING,
        );
        let codes: Vec<_> = design
            .warnings
            .iter()
            .map(|warning| warning.code())
            .collect();
        assert_eq!(codes, design.warning_codes);
    }
}
