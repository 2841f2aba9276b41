use std::f64::consts::PI;

use belt_geometry::{GeometryError, Length, Profile, PulleyPair, Speed};
use belt_tables::BUILT_IN;
use proptest::prelude::*;

use crate::{assert_near, seeded};

fn pair(profile: &str, teeth: [u32; 2]) -> PulleyPair {
    PulleyPair::new(Profile::named(profile).unwrap(), teeth).unwrap()
}

#[test]
fn gates_centre_distance_tables_are_reproduced() {
    let (mut reproduced, mut excepted) = (0, 0);
    for profile in ["8mgt", "14mgt"] {
        let id = format!("centre-distances-{profile}");
        let errata = BUILT_IN.table("gates", &id).unwrap().errata;
        let path = format!(
            "{}/../../catalog-csv/gates/{id}.csv",
            env!("CARGO_MANIFEST_DIR")
        );
        let mut reader = csv::Reader::from_path(path).unwrap();
        let lengths = reader.headers().unwrap().clone();
        for (index, row) in reader.records().map(Result::unwrap).enumerate() {
            let cells = lengths
                .iter()
                .zip(&row)
                .skip(3)
                .filter(|(_, cell)| !cell.is_empty());
            if errata
                .iter()
                .any(|erratum| erratum.cell.is_some_and(|cell| cell.0 == index))
            {
                excepted += cells.count();
                continue;
            }
            let pair = pair(
                profile,
                [1, 2].map(|column| row[column].parse::<f64>().unwrap() as u32),
            );
            for (length, printed) in cells {
                let centre = pair.with_length(length.parse().unwrap()).unwrap().centre();
                assert_near(centre.mm(), printed.parse().unwrap(), 0.051);
                reproduced += 1;
            }
        }
    }
    assert_eq!((reproduced, excepted), (10_033, 30));
}

#[test]
fn results_in_twos_keep_the_order_given() {
    let [reduction, speed_up] =
        [[34, 90], [90, 34]].map(|teeth| pair("14MGT", teeth).with_belt(180).unwrap());
    assert_near(reduction.centre().mm(), 816.45, 0.005);
    assert!(reduction.wrap()[0].degrees() < 180.0);
    assert_eq!(reduction.wrap(), [speed_up.wrap()[1], speed_up.wrap()[0]]);
    assert_near(
        reduction.teeth_in_mesh()[1],
        90.0 * reduction.wrap()[1].degrees() / 360.0,
        1e-12,
    );
}

#[test]
fn a_short_belt_and_touching_flanges_name_the_shortest_belt_that_fits() {
    // Flanges of 75 and 91 mm touch at 83 mm, where the belt is 414.7 mm: 51.8 teeth.
    let flanged =
        pair("8MGT", [28, 34]).with_flanges([75.0, 91.0].map(|mm| Some(Length::from_mm(mm))));
    assert!(matches!(
        flanged.with_belt(51),
        Err(GeometryError::BeltTooShort {
            shortest_teeth: 52,
            ..
        })
    ));
    assert!(matches!(
        flanged.at_centre(Length::from_mm(82.0)),
        Err(GeometryError::PulleysTouch {
            shortest_teeth: 52,
            ..
        })
    ));
    assert!(flanged.with_belt(52).is_ok());
    assert!(pair("8MGT", [28, 34]).with_belt(51).is_ok());
}

#[test]
fn diameters_and_speed_match_print() {
    let outside = |profile, teeth| {
        Profile::named(profile)
            .unwrap()
            .outside_diameter(teeth)
            .map(Length::mm)
    };
    assert_near(outside("14MGT", 38).unwrap(), 166.54, 0.005);
    assert_near(outside("S5M", 24).unwrap(), 37.24, 0.005);
    assert_eq!(outside("T10", 20), Some(61.80));
    assert_near(outside("2GT", 20).unwrap(), 12.22, 0.005);
    assert_near(outside("AT5", 20).unwrap(), 30.60, 0.005);
    assert_eq!(outside("AT3", 20), None);
    let speed = Profile::named("8MGT")
        .unwrap()
        .belt_speed(28, Speed::from_rpm(1800.0));
    assert_near(speed.unwrap().metres_per_second(), 6.72, 1e-12);
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn length_and_centre_invert_up_to_touching_pulleys(
        pitch in 1.0..32.0,
        teeth in [3..300_u32, 3..300_u32],
        gap_exponent in -7.0..4.3_f64,
    ) {
        let pair = PulleyPair::new(Profile::from_pitch(Length::from_mm(pitch)).unwrap(), teeth).unwrap();
        let centre = pair.min_centre().mm() + 10_f64.powf(gap_exponent);
        let length = pair.at_centre(Length::from_mm(centre)).unwrap().length();
        let [small, large] = [teeth[0].min(teeth[1]), teeth[0].max(teeth[1])].map(|teeth| f64::from(teeth) * pitch / PI);
        let half_wrap = ((large - small) / (2.0 * centre)).acos();
        let by_wraps = 2.0 * centre * half_wrap.sin() + small * half_wrap + large * (PI - half_wrap);
        assert_near(length.mm(), by_wraps, 1e-9);
        assert_near(pair.with_length(length).unwrap().centre().mm(), centre, 1e-9);
        let shortest = pair.shortest_belt();
        prop_assert!(pair.with_belt(shortest).is_ok() && pair.with_belt(shortest - 1).is_err());
    }

    #[test]
    fn no_number_gives_a_panic_or_nan(pitch: f64, size in proptest::num::f64::ANY, teeth in [0..2100_u32, 0..2100_u32]) {
        let profile = Profile::from_pitch(Length::from_mm(pitch)).unwrap_or(Profile::named("T5").unwrap());
        if let Ok(pair) = PulleyPair::new(profile, teeth) {
            let size = Length::from_mm(size);
            let pair = pair.with_flanges([Some(size), None]);
            for drive in [pair.at_centre(size), pair.with_length(size)].into_iter().flatten() {
                prop_assert!([drive.centre().mm(), drive.span().mm(), drive.teeth_in_mesh()[0]].iter().all(|value| value.is_finite() && *value > 0.0));
            }
        }
    }
}
