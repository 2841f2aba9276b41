//! The real search against the exhaustive one, and what it says when nothing fits.

use std::collections::BTreeSet;

use belt_select::{
    Acceleration, Availability, Axis, Centre, Design, Duty, Error, Force, Inertia, Line, Mass,
    RatingSource, Reason, Request, Service, Sort, Stock, Time, Torque, Velocity,
};
use fastrand::Rng;

use crate::exhaustive::{Case, Fixed, StockList};
use crate::{CATALOGS, duty, line, mm, warns};

/// One duty in four has a peak, and one in four a stop, of up to several times the running load.
pub(crate) fn with_peaks(case: &Case, random: &mut Rng) -> Duty {
    let mut duty = case.duty.clone();
    if random.u8(..4) == 0 {
        duty = duty.peak_torque(Torque::from_nm(case.torque_nm * (1.0 + 5.0 * random.f64())));
    }
    if random.u8(..4) == 0 {
        let inertia = Inertia::from_kg_m2(case.torque_nm * (0.005 + 0.03 * random.f64()));
        duty = duty
            .sudden_stop(inertia, Time::from_seconds(0.5))
            .starts_per_day(20);
    }
    duty
}

fn rated_lines() -> impl Iterator<Item = Line> {
    (CATALOGS.lines()).filter(|line| line.rating_source() != RatingSource::None)
}

/// A few lines, with the other sellers of the first. All of them at once take too long in a wide range.
fn some_lines(count: usize, random: &mut Rng) -> Vec<Line> {
    let mut lines = random.choose_multiple(rated_lines(), count);
    let profile = lines[0].profile();
    let kin = rated_lines().filter(|line| line.profile() == profile);
    lines.extend(random.choose_multiple(kin, 2));
    lines
}

/// Belts about as long as the case needs, and for some lines pulleys too.
fn some_stock(case: &Case, random: &mut Rng) -> StockList {
    let (mut belts, mut pulleys) = (Vec::new(), Vec::new());
    for &line in &case.lines {
        let spans = (case.centre.nominal() * 2.0 / line.profile().pitch()) as u32;
        let has_pulleys = random.u8(..3) == 0;
        let mut part = |teeth: std::ops::Range<u32>| {
            let width = random.choice(line.widths()).filter(|_| random.bool());
            (line, random.u32(teeth), width)
        };
        belts.extend((0..12).map(|_| part(spans + 15..spans + 90)));
        pulleys.extend((0..40).map(|_| part(12..90)).filter(|_| has_pulleys));
    }
    if !pulleys.is_empty() && random.u8(..3) == 0 {
        belts.clear();
    }
    StockList { belts, pulleys }
}

/// Each thing is fixed in one case of twelve.
fn some_fixed(case: &Case, random: &mut Rng) -> Fixed {
    let (nominal, driver) = (case.centre.nominal(), random.u32(18..60));
    let mut sometimes = || (random.u8(..12) == 0).then(|| random.f64());
    // The effective tension on a pulley a fifth as large as the centre distance.
    let newtons = case.torque_nm * 1e4 / nominal.mm();
    Fixed {
        width: sometimes().map(|share| mm([6.0, 10.0, 15.0, 20.0, 25.4][(share * 5.0) as usize])),
        teeth: [1.0, case.ratio]
            .map(|ratio| sometimes().map(|_| (f64::from(driver) * ratio) as u32)),
        min_diameter: sometimes().map(|share| nominal * (0.4 * share + 0.05)),
        max_shaft_load: sometimes().map(|share| Force::from_newtons(20.0 + 3.0 * share * newtons)),
    }
}

fn varied(random: &mut Rng) -> Case {
    let case = Case::everyday(random);
    let nominal = case.centre.nominal().mm();
    let mut sometimes = |low: f64, high: f64| {
        (random.u8(..6) == 0).then(|| mm((low + (high - low) * random.f64()).round()))
    };
    let limits = [(0.2 * nominal, nominal), (5.0, 60.0), (4.0, 50.0)];
    let [max_diameter, max_width, shaft] = limits.map(|(low, high)| sometimes(low, high));
    let nominal = mm(nominal / if random.u8(..5) == 0 { 3.0 } else { 1.0 });
    let narrow = Centre::around(nominal, mm(random.choice([1.0, 3.0, 8.0]).unwrap()));
    let (centre, lines) = match random.u8(..16) {
        0 => (narrow, Vec::new()),
        1..8 => (narrow, some_lines(8, random)),
        _ => (Centre::near(nominal), some_lines(2, random)),
    };
    let sorts = [Sort::Ratio, Sort::Centre, Sort::Size, Sort::Margin];
    let odd = random.bool().then(|| 0.8 + 0.4 * random.f64());
    let mut case = Case {
        duty: with_peaks(&case, random),
        max_diameter,
        max_width,
        shaft,
        ratio: case.ratio * odd.unwrap_or(1.0),
        centre,
        lines,
        sort: (random.choice(sorts).filter(|_| random.bool())).unwrap_or(Sort::Best),
        limit: random.choice([None, Some(0), Some(1), Some(7)]).unwrap(),
        double_sided: random.u8(..4) == 0,
        strict: random.u8(..8) == 0,
        ..case
    };
    case.fixed = some_fixed(&case, random);
    if !case.lines.is_empty() && random.u8(..5) == 0 {
        (case.stock, case.max_diameter) = (Some(some_stock(&case, random)), None);
    }
    case
}

/// Equal designs also prove that each one passes `check` with the same numbers.
fn agrees_with_the_exhaustive_search(seed: u64) {
    let (mut random, mut answered) = (Rng::with_seed(seed), BTreeSet::new());
    let names = |designs: &[Design]| {
        let name = |d: &Design| {
            let (teeth, others) = ([d.driver_teeth, d.driven_teeth], &d.same_belt);
            format!(
                "{} {teeth:?} {:?} {} {others:?}",
                d.belt, d.rated_power, d.stock
            )
        };
        Vec::from_iter(designs.iter().map(name))
    };
    for _ in 0..150 {
        let case = varied(&mut random);
        let (found, expected) = (
            CATALOGS.select(&case.request()).unwrap(),
            case.search_exhaustively(),
        );
        assert_eq!(names(&found.designs), names(&expected), "{case:?}");
        assert!(
            case.stock.is_some() || found.designs == expected,
            "{case:?}"
        );
        assert_eq!(
            CATALOGS
                .first_choice(&case.request())
                .unwrap()
                .map(|first| first.drive()),
            found.designs.first().map(Design::drive)
        );
        assert!(
            found
                .rejected
                .iter()
                .all(|miss| expected.iter().all(|design| design.line != miss.line))
        );
        answered.extend(expected.iter().map(|design| design.line.id()));
    }
    // A few lines suit so few duties that a seed may miss them.
    let missed = Vec::from_iter(rated_lines().filter(|line| !answered.contains(line.id())));
    assert!(missed.len() <= 8, "{missed:?}");
}

#[test]
fn half_of_three_hundred_duties_agree_with_the_exhaustive_search() {
    agrees_with_the_exhaustive_search(1);
}

#[test]
fn the_rest_of_three_hundred_duties_agree_with_the_exhaustive_search() {
    agrees_with_the_exhaustive_search(2);
}

fn request(kw: f64, ratio: f64, centre: &str) -> Request {
    Request::new(
        duty(kw, 1000.0, Service::factor(1.0)),
        ratio,
        centre.parse().unwrap(),
    )
}

#[test]
fn a_line_without_a_drive_gives_its_nearest_miss() {
    let reason = |request: Request| {
        CATALOGS
            .select(&request.line("gates-8mgt"))
            .unwrap()
            .rejected[0]
            .reason
    };
    assert!(matches!(
        reason(request(1.0, 20.0, "500").strict()),
        Reason::Ratio {
            nearest: [22, 192],
            ..
        }
    ));
    // A pulley of 440 teeth gives that ratio, but no belt goes round it so near.
    assert!(
        matches!(reason(request(1.0, 20.0, "500")), Reason::Centre { nearest, .. } if nearest > mm(550.0))
    );
    assert!(
        matches!(reason(request(900.0, 1.0, "500")), Reason::TooWeak { teeth: [80, 80], width, .. } if width == mm(62.0))
    );
    assert!(
        matches!(reason(request(1.0, 1.0, "3000±10")), Reason::Centre { teeth: [22, 22], belt_teeth: 560, nearest, .. } if nearest == mm(2152.0))
    );
    assert!(matches!(
        reason(request(1.0, 1.0, "500").max_diameter(mm(59.0))),
        Reason::PulleyTooLarge { teeth: 22, .. }
    ));
    assert!(matches!(
        reason(request(1.0, 1.0, "500").max_width(mm(10.0))),
        Reason::TooWide { .. }
    ));
    assert!(matches!(
        reason(request(1.0, 1.0, "500").shafts(Some(mm(150.0)), None)),
        Reason::Bore { .. }
    ));
}

#[test]
fn pulleys_must_exist_in_the_width() {
    let designs = |kw, ratio| {
        CATALOGS
            .select(
                &request(kw, ratio, "900±300")
                    .line("gates-8mgt")
                    .ratio_tolerance(0.0)
                    .limit(0),
            )
            .unwrap()
            .designs
            .into_iter()
            .filter(|design| design.driver_teeth <= 25)
            .collect::<Vec<_>>()
    };
    let large = designs(0.1, 112.0 / 25.0);
    assert!(
        !large.is_empty() && large.iter().all(|design| design.width == mm(21.0)),
        "nothing above 90 teeth is made for 12 mm"
    );
    assert_eq!(
        designs(12.0, 25.0 / 22.0),
        [],
        "8M-22S is not made wider than 21 mm"
    );
}

#[test]
fn strict_keeps_only_own_ratings_and_listed_stock() {
    let selection = CATALOGS
        .select(&request(0.2, 2.0, "300").strict().limit(0))
        .unwrap();
    assert!(
        !selection.designs.is_empty()
            && selection
                .designs
                .iter()
                .all(|d| d.rating == RatingSource::Own && d.stock == Availability::Listed)
    );
    assert!(
        selection
            .rejected
            .iter()
            .any(|miss| miss.line == line("tbi-s5m") && miss.reason == Reason::NotStrict)
    );
}

#[test]
fn a_stock_list_limits_belts_and_then_pulleys() {
    let mut stock = Stock::new();
    stock
        .add_belt(line("misumi-3gt"), 200, Some(mm(9.0)))
        .unwrap();
    for marking in ["800-8M-20", "20 T10/800"] {
        stock
            .add(CATALOGS.read_marking(marking).unwrap().only().unwrap())
            .unwrap();
    }
    let designs = |stock: &Stock| {
        CATALOGS
            .select(&request(0.05, 2.0, "200..300").stock(stock.clone()).limit(0))
            .unwrap()
            .designs
    };
    let belts: BTreeSet<String> = designs(&stock)
        .into_iter()
        .map(|design| design.belt)
        .collect();
    assert_eq!(
        Vec::from_iter(belts),
        ["800-8M-20", "MISUMI 3GT 600-9", "MISUMI T10 800-20"]
    );
    assert!(
        designs(&stock)
            .iter()
            .all(|design| warns(&design.warnings, "does not name the maker")
                == (design.line != line("misumi-3gt")))
    );
    [21, 42]
        .into_iter()
        .for_each(|teeth| stock.add_pulley(line("misumi-3gt"), teeth, None).unwrap());
    let found = designs(&stock);
    let (of_profile, others): (Vec<_>, Vec<_>) = found
        .iter()
        .partition(|design| design.line == line("misumi-3gt"));
    let parts = of_profile
        .iter()
        .map(|design| (design.driver_teeth, design.driven_teeth, design.stock));
    assert_eq!(parts.collect::<Vec<_>>(), [(21, 42, Availability::Listed)]);
    assert!(
        !others.is_empty(),
        "pulleys of one profile shut out no other"
    );
}

#[test]
fn input_past_a_limit_is_refused() {
    let input = |request: Request| {
        CATALOGS
            .select(&request)
            .as_ref()
            .err()
            .and_then(Error::input)
    };
    assert_eq!(input(request(0.001, 1.0, "20001")), Some("centre"));
    assert_eq!(
        input(request(0.001, 1.0, "100..5200")),
        Some("centre range")
    );
    assert_eq!(
        input(
            request(0.001, 1.0, "100..3000")
                .ratio_tolerance(0.5)
                .limit(0)
        ),
        Some("limit")
    );
    assert_eq!(
        input(
            request(0.001, 1.0, "100..3000")
                .ratio_tolerance(0.5)
                .line("bando-tn15")
        ),
        None
    );
}

#[test]
fn a_large_pulley_may_have_any_teeth() {
    let t5 = duty(0.15, 1450.0, Service::factor(1.5));
    let request = Request::new(t5, 2.0, "200".parse().unwrap()).line("misumi-t5");
    let designs = CATALOGS.select(&request).unwrap().designs;
    assert!(
        designs
            .iter()
            .any(|design| (design.driver_teeth, design.driven_teeth) == (18, 36))
    );
}

#[test]
fn other_pulleys_are_marked_and_follow_listed_ones_in_every_order() {
    for sort in [
        Sort::Best,
        Sort::Ratio,
        Sort::Centre,
        Sort::Size,
        Sort::Margin,
    ] {
        let request = request(20.0, 2.07, "600")
            .line("gates-8mgt")
            .sort(sort)
            .limit(0);
        let designs = CATALOGS.select(&request).unwrap().designs;
        let fitting = designs.iter().filter(|design| !design.oversized);
        let mut stock: Vec<_> = fitting.map(|design| design.pulley_stock).collect();
        stock.dedup();
        assert_eq!(
            stock,
            [Availability::Listed, Availability::Unlisted],
            "{sort:?}"
        );
    }
}

#[test]
fn the_nearest_miss_names_the_limit_that_stands_in_the_way() {
    let reason = |request: Request| {
        CATALOGS
            .select(&request.line("misumi-t5"))
            .unwrap()
            .rejected[0]
            .reason
    };
    // Smaller pulleys and narrower belts are within each limit, but too weak.
    let too_large = reason(request(0.5, 2.0, "200").max_diameter(mm(60.0)));
    let Reason::PulleyTooLarge { diameter, .. } = too_large else {
        panic!("{too_large}")
    };
    let allowed = request(0.5, 2.0, "200")
        .max_diameter(diameter)
        .line("misumi-t5");
    assert!(!CATALOGS.select(&allowed).unwrap().designs.is_empty());
    assert!(
        matches!(reason(request(0.5, 2.0, "200").max_width(mm(10.0))), Reason::TooWide { narrowest, .. } if narrowest == mm(20.0))
    );
    assert!(matches!(
        reason(request(5.0, 7.0, "400")),
        Reason::TooWeak {
            teeth: [30, 210],
            ..
        }
    ));
    assert!(matches!(
        reason(request(0.01, 2.0, "20")),
        Reason::Centre { .. }
    ));
}

#[test]
fn the_same_belt_from_three_sellers_is_one_row() {
    let request = Request::new(
        duty(0.2, 1450.0, Service::factor(1.6)),
        2.0,
        "200±20".parse().unwrap(),
    );
    let parts = |design: &Design| {
        (
            design.line.profile().name(),
            design.driver_teeth,
            design.belt_teeth,
            design.width.to_string(),
        )
    };
    let short = CATALOGS.select(&request).unwrap().designs;
    assert_eq!(
        (short[0].line, &short[0].same_belt[..]),
        (
            line("tbi-s3m"),
            &[line("bando-s3m"), line("misumi-s3m")][..]
        )
    );
    let rated = |design: &Design| {
        (
            parts(design),
            design.rated_power.map(|power| power.to_string()),
        )
    };
    assert_eq!(
        short.iter().map(rated).collect::<BTreeSet<_>>().len(),
        short.len()
    );

    let all = CATALOGS.select(&request.limit(0)).unwrap().designs;
    let sellers = all
        .iter()
        .filter(|design| parts(design) == parts(&short[0]) && design.driven_teeth == 44);
    assert_eq!(sellers.count(), 3);
}

#[test]
fn finished_pulleys_come_before_rod() {
    // TBI has S3M pulleys for a 6 mm belt only as rod.
    let designs = CATALOGS
        .select(&request(0.08, 2.0, "200").line("tbi-s3m").limit(0))
        .unwrap()
        .designs;
    let is_rod = |design: &Design| design.warning_codes.contains(&"rod-pulley");
    assert!(!is_rod(&designs[0]) && designs.iter().any(is_rod));
}

#[test]
fn other_pulleys_give_way_where_a_list_would_be_too_long() {
    let duty = duty(0.2, 1450.0, Service::factor(1.5));
    let request = Request::new(duty, 2.0, "100..1000".parse().unwrap()).ratio_tolerance(0.12);
    let designs = CATALOGS.select(&request.limit(0)).unwrap().designs;
    let mut on_gates = designs
        .iter()
        .filter(|design| design.line.catalog() == "gates");
    assert!(
        designs.len() > 20_000
            && on_gates.all(|design| design.driven_pulley.bush.is_some()
                || design.driven_pulley.max_bore.is_some())
    );
}

#[test]
fn a_limit_that_both_pulleys_break_is_named_by_the_larger() {
    for (rpm, ratio) in [(1450.0, 2.0), (725.0, 0.5)] {
        let request = Request::new(
            duty(5.0, rpm, Service::factor(1.5)),
            ratio,
            "400".parse().unwrap(),
        );
        let found = CATALOGS
            .select(&request.line("bando-ceptor-vi-s8m").max_diameter(mm(50.0)))
            .unwrap();
        assert!(
            matches!(
                found.rejected[0].reason,
                Reason::PulleyTooLarge { teeth: 44, .. }
            ),
            "{:?}",
            found.rejected
        );
    }
}

#[test]
fn a_drive_of_stock_sizes_leads_though_it_is_somewhat_oversized() {
    let service = Service::machine("liquid-agitator", "normal-torque", 24.0);
    let request = Request::new(duty(3.0, 1440.0, service), 4.0, "450±40".parse().unwrap());
    let all = CATALOGS.select(&request).unwrap().designs;
    let first = &CATALOGS.select(&request.catalog("gates")).unwrap().designs[0];
    assert!(first.stock == Availability::Listed && first.oversized);
    assert!(all[0].stock != Availability::Unlisted && all.contains(first));
}

#[test]
fn what_is_fixed_names_itself_when_it_stands_in_the_way() {
    let reason = |request: Request| {
        let found = CATALOGS.select(&request.line("gates-8mgt")).unwrap();
        found.rejected[0].code
    };
    let plain = || request(5.0, 2.0, "500");
    assert_eq!(reason(plain().width(mm(20.0))), "not-in-width");
    assert_eq!(reason(plain().min_diameter(mm(210.0))), "pulley-too-small");
    assert_eq!(
        reason(plain().max_shaft_load(Force::from_newtons(100.0))),
        "shaft-load"
    );
    assert_eq!(reason(plain().teeth(Some(28), Some(34))), "ratio");
    assert_eq!(reason(plain().teeth(Some(12), None)), "teeth-outside-table");

    let input = |request: Request| CATALOGS.select(&request).unwrap_err().input();
    assert_eq!(
        input(plain().line("gates-8mgt").profile("S5M")),
        Some("profile")
    );
    assert_eq!(
        input(plain().catalog("gates").profile("S5M")),
        Some("profile")
    );
    assert_eq!(input(plain().teeth(None, Some(0))), Some("driven teeth"));
    let designs = CATALOGS
        .select(&request(0.01, 2.0, "100").profile("gt2"))
        .unwrap()
        .designs;
    assert!(
        !designs.is_empty()
            && designs
                .iter()
                .all(|design| design.line == line("misumi-2gt"))
    );
}

#[test]
fn a_wider_belt_is_offered_first_where_the_narrowest_goes_slack() {
    let (mut random, mut cured) = (Rng::with_seed(199), 0);
    let is_slack = |design: &Design| design.warning_codes.contains(&"slack-span");
    for _ in 0..199 {
        let axis = Axis::new(
            Mass::from_kg(0.3 + 1.5 * random.f64()),
            Acceleration::from_metres_per_second_squared(2.0 + 8.0 * random.f64()),
            Velocity::from_metres_per_second(0.1 + 0.3 * random.f64()),
            mm(200.0 + 200.0 * random.f64()),
            Service::factor(1.5),
        );
        let axis = axis.line("misumi-2gt").teeth(20);
        let first = |axis: Axis| {
            Some(
                CATALOGS
                    .select_axis(&axis.limit(1))
                    .unwrap()
                    .designs
                    .pop()?
                    .design,
            )
        };
        let in_widths = line("misumi-2gt").widths().into_iter();
        let each: Vec<Design> = in_widths
            .filter_map(|width| first(axis.clone().width(width)))
            .collect();
        assert_eq!(
            first(axis).is_none_or(|best| is_slack(&best)),
            each.iter().all(is_slack)
        );
        cured += usize::from(each.first().is_some_and(is_slack) && !each.iter().all(is_slack));
    }
    assert!(cured > 10, "{cured}");
}
