//! Every line: one printed cell and one snapshot for each that is rated.

use belt_report::{Text, Units};
use belt_select::{
    Availability, Centre, Drive, Power, RatingSource, Reason, Request, Service, Speed,
};

use crate::{CATALOGS, assert_near, duty, line, mm, snapshot};

/// Line, teeth, rpm, and the kilowatts that its catalog prints there.
const PRINTED: [(&str, u32, f64, f64); 21] = [
    ("gates-8mgt", 40, 1000.0, 7.73),
    ("gates-14mgt", 28, 10.0, 0.72),
    ("misumi-2gt", 20, 1000.0, 0.0199),
    ("misumi-3gt", 30, 1750.0, 0.2605),
    ("misumi-ev5gt", 24, 1000.0, 561.30 * 2.0 / 1e3),
    ("misumi-ev8yu", 30, 1000.0, 1100.89 * 4.0 / 1e3),
    ("misumi-t5", 30, 6000.0, 0.7726),
    ("misumi-t10", 14, 3000.0, 0.7554),
    ("bando-ceptor-vi-s3m", 20, 1000.0, 0.124),
    ("bando-ceptor-vi-s8m", 40, 900.0, 35.87),
    ("bando-hp-s8m", 40, 900.0, 23.91),
    ("bando-hp-8m", 22, 1500.0, 14.75),
    ("bando-s1.5m", 40, 2500.0, 0.044),
    ("bando-s2m", 60, 600.0, 0.046),
    ("bando-s3m", 24, 2000.0, 0.182),
    ("bando-s5m", 30, 1000.0, 0.51),
    ("bando-s14m", 72, 600.0, 84.43),
    ("bando-tn15", 50, 2000.0, 0.0538),
    ("bando-mxl", 40, 1000.0, 0.0317),
    ("bando-l", 24, 2100.0, 1.90),
    ("bando-t5", 30, 1500.0, 0.304),
];

#[test]
fn the_21_lines_with_their_own_rating_give_their_printed_cells() {
    for (id, teeth, rpm, kw) in PRINTED {
        let rating = line(id)
            .basic_rating(teeth, Speed::from_rpm(rpm), None)
            .unwrap();
        assert_eq!(rating.rating, RatingSource::Own, "{id}");
        assert_near(rating.power.unwrap().kw(), kw, 1e-12);
    }
    assert_eq!(
        CATALOGS
            .lines()
            .filter(|line| line.rating_source() == RatingSource::Own)
            .count(),
        PRINTED.len()
    );
}

#[test]
fn snapshot_each_rated_line_designs_a_drive() {
    for line in CATALOGS
        .lines()
        .filter(|line| line.rating_source() != RatingSource::None)
    {
        let [least, _] = line.capacity(Speed::from_rpm(600.0)).unwrap();
        let watts: f64 = format!("{:.0e}", least.kw() * 0.7e3).parse().unwrap();
        let duty = duty(
            watts / 1e3,
            600.0,
            Service::machine("packaging-machine", "normal-torque", 10.0),
        );
        let request = Request::new(
            duty,
            1.5,
            Centre::near(mm(60.0 * line.profile().pitch().mm())),
        )
        .line(line.id());
        let selection = CATALOGS.select(&request).unwrap();
        let design = selection
            .designs
            .first()
            .unwrap_or_else(|| panic!("{:?}", selection.rejected));
        assert!(design.ok && design.rated_power >= Some(design.design_power));
        assert_eq!(
            crate::warns(&design.warnings, "same profile: the rating"),
            design.rating == RatingSource::Borrowed
        );
        snapshot(
            &format!("line-{line}"),
            &format!(
                "{}\n{}",
                design.text(Units::Metric),
                design.steps().text(Units::Metric)
            ),
        );
    }
}

#[test]
fn snapshot_one_duty_is_answered_by_all_four_makers() {
    let duty = duty(
        0.2,
        1450.0,
        Service::machine("packaging-machine", "normal-torque", 8.0),
    );
    let selection = CATALOGS
        .select(&Request::new(duty, 2.0, "200±20".parse().unwrap()))
        .unwrap();
    let factor = |maker| {
        selection
            .designs
            .iter()
            .find(|design| design.line.catalog() == maker)
            .unwrap()
            .service_factor
    };
    // Gates' row 4 stands in; Bando's Ko; TBI's Ko plus Kr.
    assert_eq!(["gates", "bando", "tbi"].map(factor), [1.5, 1.5, 1.7]);
    assert!(factor("misumi") >= 1.5);
    snapshot(
        "four-makers",
        &format!(
            "{}\n{}",
            selection.text(Units::Metric),
            selection.rejected.text(Units::Metric)
        ),
    );
}

#[test]
fn an_unrated_line_gives_what_its_tables_allow_and_a_full_check_with_a_basic_rating() {
    let duty = duty(0.001, 1500.0, Service::machine("fan", "normal-torque", 8.0));
    for line in CATALOGS
        .lines()
        .filter(|line| line.rating_source() == RatingSource::None)
    {
        let drive = Drive::new(
            line,
            [48, 60],
            200,
            line.widths().first().copied().unwrap_or(mm(10.0)),
        );
        let unrated = CATALOGS.check(&duty, &drive).unwrap();
        assert_eq!(
            (unrated.ok, unrated.rated_power, &unrated.faults[..]),
            (false, None, &[Reason::NoRating][..]),
            "{line}"
        );
        let given = CATALOGS
            .check(&duty, &drive.basic_rating(Power::from_kw(1.0)))
            .unwrap();
        assert!(
            given.ok && given.rating == RatingSource::Given,
            "{line}: {:?}",
            given.faults
        );
    }
    let h = CATALOGS
        .check(
            &duty,
            &Drive::new(line("misumi-h"), [20, 40], 100, mm(38.1))
                .basic_rating(Power::from_kw(3.0)),
        )
        .unwrap();
    assert_near(h.rated_power.unwrap().kw(), 3.0 * 1.56, 1e-12);
    assert_eq!(
        (h.tension.unwrap().min.newtons(), h.stock),
        (486.0, Availability::Unlisted)
    );
}
