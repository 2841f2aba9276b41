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
