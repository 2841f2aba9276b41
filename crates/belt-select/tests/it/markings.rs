use belt_select::{Length, PartKind, Reading};
use proptest::prelude::*;

use crate::{CATALOGS, check, duty, mm, seeded, warns};

fn readings(text: &str) -> Vec<String> {
    CATALOGS.read_marking(text).map_or(Vec::new(), |marking| {
        marking.readings.iter().map(Reading::to_string).collect()
    })
}

#[test]
fn markings_are_read_as_people_type_them() {
    let cases: &[(&[&str], &str)] = &[
        (
            &[
                "8MGT-1280-12",
                "PC2 8mgt 1280 12",
                "Gates 8MGT/1280/12",
                "Poly Chain GT2 8MGT-1280-12",
            ],
            "8MGT belt, 160 teeth (1280 mm), 12 mm wide",
        ),
        (
            &[
                "800-8M-20",
                "HTD 800 8m 20",
                "8008M20",
                "800x8Mx20",
                "HTD8M-800-20mm",
            ],
            "8M belt, 100 teeth (800 mm), 20 mm wide",
        ),
        (
            &["150XL037", "150 xl 037", "TBN150XL037"],
            "XL belt, 75 teeth (381 mm), 9.5 mm wide",
        ),
        (
            &["D150XL037", "150DXL037"],
            "double-sided XL belt, 75 teeth (381 mm), 9.5 mm wide",
        ),
        (
            &["HTBN550S5M-150"],
            "S5M belt, 110 teeth (550 mm), 15 mm wide",
        ),
        (&["300-3MGT-9"], "3GT belt, 100 teeth (300 mm), 9 mm wide"),
        (&["GT2-6mm"], "2GT belt, 6 mm wide"),
        (&["GT2 16 teeth"], "2GT pulley, 16 teeth"),
        (&["187L075"], "L belt, 50 teeth (476.25 mm), 19.1 mm wide"),
        (&["600 H 200"], "H belt, 120 teeth (1524 mm), 50.8 mm wide"),
        (
            &["16 T10/500", "T10-500-16", "500 t10 16"],
            "T10 belt, 50 teeth (500 mm), 16 mm wide",
        ),
        (&["10 AT5/455"], "AT5 belt, 91 teeth (455 mm), 10 mm wide"),
        (&["6 T2,5/200"], "T2.5 belt, 80 teeth (200 mm), 6 mm wide"),
        (
            &["200-2GT-6", "GT2 200mm x 6mm", "gt2 6mm 200mm"],
            "2GT belt, 100 teeth (200 mm), 6 mm wide",
        ),
        (
            &["100S3M459G", "100 s3m 459"],
            "S3M belt, 153 teeth (459 mm), 10 mm wide",
        ),
        (
            &["100(D)S3M459G"],
            "double-sided S3M belt, 153 teeth (459 mm), 10 mm wide",
        ),
        (
            &["110T80-6.4U", "110 T80 6.4"],
            "MXL belt, 110 teeth (223.52 mm), 6.4 mm wide",
        ),
        (
            &["8M-28S-12", "PCGT 8M 28S 12"],
            "8MGT pulley, 28 teeth, 12 mm wide",
        ),
        (
            &["P28S5M0100B", "p28 s5m 0100 a"],
            "S5M pulley, 28 teeth, 10 mm wide",
        ),
        (&["40S8M400"], "S8M pulley, 40 teeth, 40 mm wide"),
    ];
    for (texts, expected) in cases {
        texts
            .iter()
            .for_each(|text| assert_eq!(readings(text), [*expected], "{text}"));
    }
}

#[test]
fn an_ambiguous_marking_shows_its_readings() {
    assert_eq!(
        readings("96MXL025"),
        [
            "MXL belt, 120 teeth (243.84 mm), 6.4 mm wide",
            "MXL belt, 96 teeth (195.07 mm), 6.4 mm wide"
        ]
    );
    assert_eq!(
        readings("GT2 200"),
        [
            "2GT belt, 100 teeth (200 mm)",
            "2GT belt, 200 teeth (400 mm)"
        ]
    );
    assert_eq!(
        readings("300-GT3-9"),
        [
            "2GT belt, 150 teeth (300 mm), 9 mm wide",
            "3GT belt, 100 teeth (300 mm), 9 mm wide"
        ]
    );
    for text in ["150XL37", "MXL 100", "60XL037", "60T GT2"] {
        assert_eq!(readings(text).len(), 2, "{text}");
    }
    assert_eq!(readings("GT3"), ["2GT belt", "3GT belt"]);
    assert!(
        CATALOGS
            .read_marking("GT2 200")
            .unwrap()
            .only()
            .unwrap_err()
            .to_string()
            .contains("ambiguous")
    );
}

#[test]
fn a_length_that_is_no_whole_number_of_teeth_is_refused() {
    for text in [
        "8MGT-1281-12",
        "801-8M-20",
        "",
        "belt",
        "T10/0",
        &"9".repeat(200),
    ] {
        assert_eq!(readings(text), [""; 0], "{text}");
    }
}

#[test]
fn equal_pitches_do_not_interchange() {
    assert!(warns(
        &CATALOGS.read_marking("800-8M-20").unwrap().warnings,
        "does not mesh with 8MGT, S8M"
    ));
}

#[test]
fn every_part_number_that_we_print_reads_back() {
    for line in CATALOGS.lines() {
        let (listed, widths) = (
            line.listed_belts(),
            if line.widths().is_empty() {
                vec![mm(10.0)]
            } else {
                line.widths()
            },
        );
        for (teeth, &width) in listed
            .into_iter()
            .step_by(7)
            .chain([37, 100, 333])
            .flat_map(|teeth| widths.iter().map(move |width| (teeth, width)))
        {
            let part = line.part_number(teeth, width);
            let reading = CATALOGS
                .read_marking(&part)
                .unwrap()
                .only()
                .unwrap_or_else(|error| panic!("{part}: {error}"))
                .clone();
            assert_eq!(
                (reading.kind, reading.teeth, reading.width, reading.line()),
                (PartKind::Belt, Some(teeth), Some(width), Ok(line)),
                "{part}"
            );
        }
        for (teeth, width) in line
            .listed_pulleys()
            .into_iter()
            .chain([41, 150])
            .flat_map(|teeth| widths.iter().map(move |width| (teeth, width.mm())))
        {
            let design = check(
                &duty(0.01, 100.0, belt_select::Service::factor(1.0)),
                line.id(),
                [teeth; 2],
                900,
                width,
            );
            let Some(part) = design
                .driver_pulley
                .part
                .filter(|_| line.catalog() == "gates" || line.catalog() == "tbi")
            else {
                continue;
            };
            let reading = CATALOGS
                .read_marking(&part)
                .unwrap()
                .only()
                .unwrap_or_else(|error| panic!("{part}: {error}"))
                .clone();
            assert_eq!(
                (reading.kind, reading.teeth, Some(reading.profile)),
                (PartKind::Pulley, Some(teeth), line.profile().name()),
                "{part}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn case_and_spacing_change_nothing(teeth in 40..400_u32, gaps in ["[-/ ]{0,2}", "[-/ ]{0,2}"], profile in "[hH][tT][dD] ?5[mM]|5[mM]") {
        let text = format!("{}{}{profile}{}15", teeth * 5, gaps[0], gaps[1]);
        let marking = CATALOGS.read_marking(&text).unwrap();
        prop_assert_eq!((marking.only().unwrap().teeth, marking.only().unwrap().width), (Some(teeth), Some(Length::from_mm(15.0))));
    }

    #[test]
    fn any_text_is_read_consistently_or_refused(text in "([0-9]{1,5}|[-/ .,xé]|MXL|GT|S|M|T|L|P|D|mm){0,8}") {
        for reading in CATALOGS.read_marking(&text).iter().flat_map(|marking| &marking.readings) {
            let expected = reading.teeth.filter(|_| reading.kind == PartKind::Belt).map(|teeth| f64::from(teeth) * reading.pitch.mm());
            prop_assert!(reading.length.map(Length::mm).zip(expected).is_none_or(|(length, expected)| (length - expected).abs() < 1e-6));
            prop_assert!(reading.width.is_none_or(|width| width.mm() > 0.0 && width.mm().is_finite()));
        }
    }
}
