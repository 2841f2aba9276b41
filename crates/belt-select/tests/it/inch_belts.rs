//! The rating formula of ANSI/RMA IP-24.

use belt_select::{Drive, Power, RatingSource, Reason, Request, Service, Speed};
use belt_tables::{BUILT_IN, Formula};

use crate::{CATALOGS, assert_near, check, duty, line, mm, warns};

fn basic_kw(id: &str, teeth: u32, rpm: f64, width_mm: f64) -> f64 {
    let rating = line(id)
        .basic_rating(teeth, Speed::from_rpm(rpm), Some(mm(width_mm)))
        .unwrap();
    assert_eq!(rating.rating, RatingSource::Standard);
    rating.power.unwrap().kw()
}

#[test]
fn the_formula_gives_the_whole_of_bandos_table_for_l() {
    let table = BUILT_IN.table("published", "ip-24").unwrap();
    let figure = |heading| {
        table
            .value(table.row("L").unwrap(), table.column(heading).unwrap())
            .number()
            .unwrap()
    };
    // Bando prints cells beyond the standard's top speed too.
    let formula = Formula {
        a: figure("A"),
        b: figure("B"),
        pitch_mm: 9.525,
        top_feet_per_minute: f64::MAX,
    };
    let (grid, mut compared) = (BUILT_IN.line("bando-l").unwrap().ratings[0], [0, 0]);
    for (row, &rpm) in grid.speeds.iter().enumerate() {
        for (column, teeth) in grid.columns.iter().map(|band| band.low()).enumerate() {
            let Some(printed) = grid.kilowatts(row, column) else {
                continue;
            };
            let is_beyond = teeth * 9.525 * rpm / 304.8 > figure("Top speed");
            assert_near(
                formula.kilowatts(teeth, rpm).unwrap(),
                printed,
                if is_beyond { 0.1 } else { 0.031 },
            );
            compared[usize::from(is_beyond)] += 1;
        }
    }
    assert_eq!(compared, [607, 30]);
}

/// GB/T 11362 prints the same belts as a tension and a mass: P = (T − m v²) v.
#[test]
fn each_profile_agrees_with_a_second_standard() {
    for (id, width_mm, newtons, kg_per_metre, within) in [
        ("bando-xl", 9.5, 50.17, 0.022, 0.03),
        ("bando-h", 76.2, 2100.85, 0.448, 0.01),
        ("bando-xh", 101.6, 4048.9, 1.484, 0.01),
        ("bando-xxh", 127.0, 6398.03, 2.473, 0.01),
    ] {
        let speed = line(id).profile().pitch().mm() * 24.0 * 1450.0 / 60e3;
        let kw = (newtons - kg_per_metre * speed * speed) * speed / 1e3;
        assert_near(basic_kw(id, 24, 1450.0, width_mm) / kw, 1.0, within);
    }
}

#[test]
fn a_width_takes_the_lower_of_the_two_factors() {
    let factor = |id, width_mm, standard_mm| {
        basic_kw(id, 24, 1000.0, width_mm) / basic_kw(id, 24, 1000.0, standard_mm)
    };
    assert_near(factor("bando-xl", 6.4, 9.5), 0.15 / 0.28, 1e-12);
    assert_near(
        factor("misumi-xl", 12.7, 9.5),
        (12.7_f64 / 9.5).powf(1.14),
        1e-12,
    );
    assert_near(factor("bando-xxh", 152.4, 127.0), 7.5 / 6.15, 1e-12);
    for width in line("misumi-h").widths() {
        assert_eq!(
            basic_kw("misumi-h", 24, 1000.0, width.mm()),
            basic_kw("bando-dh", 24, 1000.0, width.mm())
        );
    }
}

#[test]
fn it_is_marked_and_ends_at_its_top_speed() {
    let duty = |rpm| duty(1.0, rpm, Service::factor(1.5));
    let design = check(&duty(3900.0), "bando-h", [40, 40], 120, 25.4);
    assert!(design.ok && warns(&design.warnings, "standard ANSI/RMA IP-24"));
    assert!(
        design
            .steps()
            .iter()
            .flat_map(|step| &step.sources)
            .any(|source| (source.table, source.column) == ("ip-24", "A"))
    );
    assert!(matches!(
        check(&duty(3901.0), "bando-h", [40, 40], 120, 25.4).faults[..],
        [Reason::BeltTooFast { .. }]
    ));

    let strict = Request::new(duty(1450.0), 2.0, "500".parse().unwrap())
        .line("bando-h")
        .strict();
    assert_eq!(
        CATALOGS.select(&strict).unwrap().rejected[0].reason,
        Reason::NotStrict
    );
}

#[test]
fn a_given_rating_is_still_for_the_makers_own_width() {
    let drive =
        Drive::new(line("bando-xl"), [20, 40], 100, mm(9.5)).basic_rating(Power::from_kw(1.0));
    let design = CATALOGS
        .check(&duty(0.1, 1450.0, Service::factor(1.5)), &drive)
        .unwrap();
    assert_near(design.rated_power.unwrap().kw(), 0.28, 1e-12);
}
