//! The tables against each other. Errata are applied, so an outlier here lacks one.

use std::f64::consts::PI;

use belt_select::Speed;
use belt_tables::{BUILT_IN, Kind, Table};

use crate::{assert_near, line};

/// Speed, teeth and value of each rated cell.
fn cells(catalog: &str, id: &str) -> Vec<(f64, f64, f64)> {
    let table = BUILT_IN.table(catalog, id).unwrap();
    let cell = |row, column: usize| {
        Some((
            table.value(row, 0).number()?,
            table.headings[column].parse().ok()?,
            table.value(row, column).number()?,
        ))
    };
    (0..table.row_count())
        .flat_map(|row| (1..table.headings.len()).filter_map(move |column| cell(row, column)))
        .collect()
}

fn diameter(table: &Table, teeth: f64) -> f64 {
    teeth * BUILT_IN.profile(table.profile).unwrap().pitch_mm / PI
}

#[test]
fn each_rating_tables_pitch_diameters_are_those_of_its_line() {
    let mut compared = 0;
    for (line, grid) in BUILT_IN
        .lines
        .iter()
        .flat_map(|line| line.ratings.iter().map(move |grid| (line, grid)))
        .filter(|(_, grid)| grid.table.kind == belt_tables::Kind::Rating)
    {
        for (index, teeth) in grid.columns.iter().enumerate() {
            assert_near(
                grid.table.value(0, index + 1).number().unwrap(),
                teeth.low() * line.profile.pitch_mm / PI,
                0.0151,
            );
            compared += 1;
        }
    }
    assert!(compared > 700);
}

#[test]
fn bandos_listed_diameters_follow_the_formula() {
    let mut compared = 0;
    for table in BUILT_IN
        .tables()
        .filter(|table| table.id.starts_with("diameters-"))
    {
        let profile = crate::CATALOGS.profile(table.profile).unwrap();
        for row in 0..table.row_count() {
            let [teeth, pitch, outside] = [0, 1, 2].map(|column| table.value(row, column).number());
            pitch.inspect(|&printed| assert_near(printed, diameter(table, teeth.unwrap()), 0.0151));
            outside.inspect(|&printed| {
                assert_near(
                    printed,
                    profile
                        .outside_diameter(teeth.unwrap() as u32)
                        .unwrap()
                        .mm(),
                    0.021,
                )
            });
            compared += 1;
        }
    }
    assert!(compared > 1400);
}

#[test]
fn misumi_power_is_tension_times_belt_speed() {
    for (profile, pitch) in [("2gt", 2.0), ("3gt", 3.0)] {
        let (powers, tensions) = (
            cells("misumi", &format!("rating-{profile}")),
            cells("misumi", &format!("allowable-tension-{profile}")),
        );
        assert!(powers.len() == tensions.len() && powers.len() > 600);
        for ((rpm, teeth, watts), (.., newtons)) in powers.into_iter().zip(tensions) {
            assert_near(watts, newtons * pitch * teeth * rpm / 60e3, 0.21);
        }
    }
}

#[test]
fn t5_and_t10_are_in_proportion_to_teeth() {
    for (catalog, id, tolerance) in [
        ("misumi", "rating-t5", 0.15),
        ("misumi", "rating-t10", 0.55),
        ("bando", "rating-t5", 0.001),
    ] {
        let all = cells(catalog, id);
        assert!(all.len() > 350);
        for row in all.chunk_by(|a, b| a.0 == b.0) {
            let &(_, most_teeth, most) = row.last().unwrap();
            row.iter().for_each(|&(_, teeth, value)| {
                assert_near(value, most * teeth / most_teeth, tolerance)
            });
        }
    }
}

#[test]
fn bandos_t5_is_close_to_misumis() {
    let of_misumi = |rpm, teeth: f64| {
        line("misumi-t5")
            .basic_rating(teeth as u32, Speed::from_rpm(rpm), None)
            .unwrap()
            .power
    };
    let pairs: Vec<_> = cells("bando", "rating-t5")
        .into_iter()
        .filter_map(|(rpm, teeth, kw)| Some((kw, of_misumi(rpm, teeth)?.kw())))
        .collect();
    assert!(pairs.len() > 300);
    pairs
        .into_iter()
        .for_each(|(bando, misumi)| assert_near(bando, misumi, 0.025 * misumi + 0.0005));
}

#[test]
fn bandos_l_table_follows_its_tension_model() {
    for (rpm, teeth, kw) in cells("bando", "rating-l") {
        let speed = 9.525 * teeth * rpm / 60e3;
        assert_near(
            kw,
            (244.0 - 0.096 * speed * speed) * speed / 1e3,
            0.015 + 0.002 * speed,
        );
    }
}

#[test]
fn gates_lists_164_pulleys() {
    let tables = BUILT_IN
        .tables()
        .filter(|table| table.catalog == "gates" && table.kind == Kind::Pulleys);
    assert_eq!(tables.map(Table::row_count).sum::<usize>(), 164);
}
