use belt_geometry::Length;
use proptest::prelude::*;

use crate::seeded;

#[test]
fn lengths_are_read_as_people_write_them() {
    let readings = [
        ("510", 510.0),
        (" 51 CM ", 510.0),
        ("0,51m", 510.0),
        ("0,510m", 510.0),
        ("5.1e2mm", 510.0),
        ("2\"", 50.8),
        ("1/2in", 12.7),
        ("1 1/2 inch", 38.1),
    ];
    for (text, mm) in readings {
        crate::assert_near(text.parse::<Length>().unwrap().mm(), mm, 1e-12);
    }
}

#[test]
fn what_is_not_a_length_says_why() {
    let causes = [
        ("", "finite number"),
        ("NaN", "finite number"),
        ("inf", "finite number"),
        ("1e999", "too large"),
        ("1,450", "thousands or decimals"),
        ("5 kW", "`kW` is not"),
        ("1/0", "zero"),
        ("1.2.3", "finite number"),
    ];
    for (text, cause) in causes {
        let message = text.parse::<Length>().unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn a_printed_number_reads_back_exactly(mm: f64, unit in "( ?[mM][mM])?") {
        prop_assert_eq!(format!("{mm}{unit}").parse(), Ok(Length::from_mm(mm)));
        prop_assert_eq!(format!("{mm:e}{unit}").parse(), Ok(Length::from_mm(mm)));
    }

    #[test]
    fn any_text_is_finite_or_refused(text in "[-+0-9.,/eE min\"±é]{0,12}") {
        prop_assert!(text.parse::<Length>().map_or(true, |length| length.mm().is_finite()));
    }
}

#[test]
fn fractions_are_read_only_where_they_are_customary() {
    let inches = |text: &str| {
        text.parse::<Length>()
            .map(|length| (length.inches() * 64.0).round() / 64.0)
            .ok()
    };
    for text in ["19-5/8\"", "19 5/8 in", "19⅝″", "19 ⅝ inch", "157/8in"] {
        assert_eq!(inches(text), Some(19.625), "{text}");
    }
    for text in ["11/15", "4/8", "11/16", "0.55/0.75", "490-530", "1450/2900"] {
        assert_eq!(inches(text), None, "{text}");
    }
}

#[test]
fn speeds_are_read_in_their_usual_units() {
    for text in [
        "1450 1/min",
        "1450/min",
        "1 450 min⁻¹",
        "1450 r.p.m.",
        "1450 U/min",
    ] {
        assert_eq!(
            text.parse(),
            Ok(belt_geometry::Speed::from_rpm(1450.0)),
            "{text}"
        );
    }
    let feed: belt_geometry::Velocity = "6000 mm/min".parse().unwrap();
    assert!((feed.metres_per_second() - 0.1).abs() < 1e-12);
}
