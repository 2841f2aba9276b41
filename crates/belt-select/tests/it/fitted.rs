//! The lines of no one maker: rubber HTD, and polyurethane belts with steel cords.

use belt_select::{
    Availability, Design, Drive, Idler, RatingSource, Request, Service, Speed, Stock,
};

use crate::{CATALOGS, assert_near, check, duty, line, mm};

fn rated_watts(design: &Design) -> f64 {
    design.rated_power.unwrap().kw() * 1e3
}

fn light(rpm: f64) -> belt_select::Duty {
    duty(0.01, rpm, Service::factor(1.5))
}

/// The values that were published with the fit.
#[test]
fn htd_ratings_have_their_check_values() {
    for (id, teeth, rpm, watts, tolerance) in [
        ("htd-3m", 20, 1450.0, 74.5, 0.05),
        ("htd-5m", 18, 3000.0, 441.5, 0.05),
        ("htd-8m", 32, 1450.0, 4035.0, 0.5),
        ("htd-14m", 40, 950.0, 20530.0, 5.0),
    ] {
        let rating = line(id)
            .basic_rating(teeth, Speed::from_rpm(rpm), None)
            .unwrap();
        assert_near(rating.power.unwrap().kw() * 1e3, watts, tolerance);
        assert_eq!(rating.rating, RatingSource::Fitted);
    }
}

#[test]
fn htd_factors_follow_their_formulas() {
    let watts = |belt_teeth, width| {
        rated_watts(&check(
            &light(3000.0),
            "htd-5m",
            [18, 18],
            belt_teeth,
            width,
        ))
    };
    assert_near(watts(160, 9.0), 441.5, 0.05);
    assert_near(
        watts(80, 15.0),
        441.5 * (15.0_f64 / 9.0).powf(1.14) * 0.5_f64.powf(0.38),
        0.1,
    );
    assert_near(watts(160, 18.0), 441.5 * 2.0_f64.powf(1.14), 0.2);
    assert_near(watts(900, 9.0), 441.5 * 1.1, 0.1);
}

#[test]
fn nothing_is_rated_outside_the_fit() {
    for (id, teeth, rpm, width, code) in [
        ("htd-5m", 12, 1000.0, 9.0, "teeth-outside-table"),
        ("htd-5m", 90, 1000.0, 9.0, "teeth-outside-table"),
        ("htd-8m", 24, 3100.0, 20.0, "too-fast-for-table"),
        ("htd-5m", 80, 5000.0, 9.0, "belt-too-fast"),
        ("pu-at5", 20, 10100.0, 10.0, "too-fast-for-table"),
        ("pu-at10", 14, 1000.0, 25.0, "too-few-teeth"),
        ("pu-at10", 60, 6100.0, 25.0, "belt-too-fast"),
    ] {
        let design = check(&light(rpm), id, [teeth, teeth], 200, width);
        assert!(
            design.fault_codes.contains(&code),
            "{id}: {:?}",
            design.fault_codes
        );
    }
    for (id, width) in [
        ("htd-5m", 6.0),
        ("htd-5m", 30.0),
        ("pu-at10", 10.0),
        ("pu-at10", 150.0),
    ] {
        let drive = Drive::new(line(id), [24, 24], 120, mm(width));
        assert!(
            CATALOGS.check(&light(1000.0), &drive).is_err(),
            "{id} {width}"
        );
    }
}

/// AT10 at 600 rpm: 73.2 − 15.96 ln(1 + 600 / 290) = 55.30 N for each cm and tooth.
#[test]
fn a_steel_cord_belt_carries_the_less_of_its_teeth_and_its_cords() {
    let newtons = |teeth, belt_teeth, width, rpm| {
        let design = check(&light(rpm), "pu-at10", teeth, belt_teeth, width);
        (
            rated_watts(&design) / design.belt_speed.metres_per_second(),
            design.teeth_in_mesh.floor(),
        )
    };
    for (teeth, belt_teeth, counted) in [
        ([20, 20], 100, 10.0),
        ([40, 40], 100, 12.0),
        ([20, 60], 75, 7.0),
    ] {
        let (found, in_mesh) = newtons(teeth, belt_teeth, 32.0, 600.0);
        assert_eq!(in_mesh.min(12.0), counted);
        assert_near(found, 55.30 * 3.2 * counted, 0.2);
    }
    // The cords of 6 mm of AT3 allow 46 × 6 − 90 N, and 12 teeth would carry 230 N.
    let slow = check(&light(20.0), "pu-at3", [30, 30], 100, 6.0);
    assert_near(
        rated_watts(&slow) / slow.belt_speed.metres_per_second(),
        186.0,
        1e-6,
    );
}

#[test]
fn a_belt_that_is_bent_backwards_needs_larger_pulleys() {
    let bent = duty(1.0, 1450.0, Service::factor(1.5)).idler(Idler::SlackOutside);
    assert_eq!(
        check(&bent, "pu-at10", [20, 40], 100, 32.0).fault_codes,
        ["too-few-teeth-bent-back"]
    );
    let request = Request::new(bent, 2.0, "200..400".parse().unwrap())
        .line("pu-at10")
        .limit(0);
    let designs = CATALOGS.select(&request).unwrap().designs;
    assert_eq!(
        designs.iter().map(|design| design.driver_teeth).min(),
        Some(25)
    );
}

#[test]
fn a_plain_marking_is_checked_on_the_fitted_line_and_never_on_a_premium_one() {
    for (marking, id) in [
        ("600-5M-15", "htd-5m"),
        ("HTD 1200 8M 30", "htd-8m"),
        ("225-3M-9", "htd-3m"),
        ("1400-14M-55", "htd-14m"),
        ("600-5M-18", "htd-5m"),
        ("600-5M-6", "any-5m"),
        ("25 AT10/1000", "pu-at10"),
        ("25 AT10/1000 welded", "any-at10"),
        ("AT5 600mm 16mm Kevlar belt", "any-at5"),
        ("16 AT5/600 aramid", "any-at5"),
    ] {
        let marking = CATALOGS.read_marking(marking).unwrap();
        assert_eq!(CATALOGS.line_for(marking.only().unwrap()).unwrap().id(), id);
    }
    let rubber_or_not = CATALOGS.read_marking("25 T10/1000").unwrap();
    assert!(CATALOGS.line_for(rubber_or_not.only().unwrap()).ok() != Some(line("pu-t10")));
}

#[test]
fn a_stocked_width_between_the_common_ones_is_offered() {
    let mut stock = Stock::new();
    stock.add_belt(line("htd-5m"), 120, Some(mm(18.0))).unwrap();
    let request = Request::new(
        duty(0.3, 1450.0, Service::factor(1.5)),
        2.0,
        "150..250".parse().unwrap(),
    );
    let designs = CATALOGS.select(&request.stock(stock)).unwrap().designs;
    assert_eq!(designs[0].belt, "600-5M-18");
}

#[test]
fn common_sizes_come_first_and_hide_nothing() {
    let request = |centre: &str| {
        let request = Request::new(
            duty(0.3, 1450.0, Service::factor(1.5)),
            2.0,
            centre.parse().unwrap(),
        );
        CATALOGS.select(&request.line("htd-5m")).unwrap().designs
    };
    assert_eq!(request("150..250")[0].stock, Availability::ListedElsewhere);
    // The list ends at 2350 mm.
    assert_eq!(request("1500..1600")[0].belt_stock, Availability::Unlisted);
}

#[test]
fn a_makers_table_ranks_ahead_of_a_fitted_rating() {
    let request = Request::new(
        duty(0.2, 1450.0, Service::factor(1.6)),
        2.0,
        "200±20".parse().unwrap(),
    );
    let designs = CATALOGS.select(&request).unwrap().designs;
    let place = |id| {
        designs
            .iter()
            .position(|design| design.line == line(id))
            .unwrap()
    };
    let [own, fitted] = ["bando-t5", "htd-5m"].map(place);
    assert_eq!(designs[own].stock, designs[fitted].stock);
    // These two are the same size but for their widths, in which the fitted one is the smaller.
    assert!(designs[fitted].width < designs[own].width && own < fitted);
}

#[test]
fn a_steep_reduction_on_2gt_is_on_pulleys_that_are_sold() {
    let request = Request::new(
        duty(0.006, 600.0, Service::factor(1.5)),
        15.0,
        "50..120".parse().unwrap(),
    );
    let trains =
        CATALOGS.select_trains(&request.line("misumi-2gt"), belt_select::Arrangement::Free);
    for stage in &trains.unwrap().trains[0].stages {
        assert_eq!(stage.stock, Availability::ListedElsewhere);
    }
}

#[test]
fn a_layout_offers_the_lengths_between_the_common_ones_too() {
    use belt_select::geometry::{Layout, Point, Travel, Wheel};
    let at = |x| Point::from_mm(x, 0.0);
    let layout = Layout::new(
        line("htd-5m").profile(),
        [0.0, 250.0].map(|x| Wheel::toothed(at(x), 20)),
    );
    let slot = Travel::Slide {
        from: at(246.0),
        to: at(259.0),
    };
    let belts = CATALOGS
        .analyse(&belt_select::LayoutRequest::new(layout).moving(1, slot))
        .unwrap()
        .belts;
    let found = Vec::from_iter(belts.iter().map(|belt| (belt.belt_teeth * 5, belt.listed)));
    assert_eq!(
        found,
        [
            (595, false),
            (600, true),
            (605, false),
            (610, false),
            (615, true)
        ]
    );
}
