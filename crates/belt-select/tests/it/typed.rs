//! Quantities, ranges and lines from parts lists, as people write them.

use belt_select::{Centre, PartKind, Power, Torque};
use proptest::prelude::*;

use crate::{CATALOGS, mm, seeded, warns};

fn read(text: &str) -> String {
    let reading = CATALOGS
        .read_marking(text)
        .and_then(|marking| marking.only().cloned());
    reading.map_or_else(|error| error.to_string(), |reading| reading.to_string())
}

#[test]
fn loads_are_read_in_their_usual_forms() {
    assert_eq!(
        ["½ hp", "1-1/2 HP"].map(str::parse),
        [0.5, 1.5].map(|hp| Ok(Power::from_hp(hp)))
    );
    assert!(
        "11/15kW"
            .parse::<Power>()
            .unwrap_err()
            .to_string()
            .contains("two figures")
    );
    let nm = |text: &str| text.parse::<Torque>().unwrap().nm();
    assert!((nm("10 ft-lbs") - 13.558).abs() < 1e-3 && nm("400 mNm") == 0.4);
}

#[test]
fn a_whole_line_of_a_parts_list_is_read() {
    for (text, expected) in [
        ("2GT 280mm", "2GT belt, 140 teeth (280 mm)"),
        (
            "Timing Belt (GT2, 6mm) - 110mm loop",
            "2GT belt, 55 teeth (110 mm), 6 mm wide",
        ),
        (
            "Ender 3 Y axis GT2 belt 6mm x 720mm",
            "2GT belt, 360 teeth (720 mm), 6 mm wide",
        ),
        ("GT2 belt 1,350 mm", "2GT belt, 675 teeth (1350 mm)"),
        (
            "GT2 Belt 6mm wide, 5 meters, open ended",
            "2GT belt, 6 mm wide",
        ),
        ("5GT-15 open belt", "5GT belt, 15 mm wide"),
        (
            "GT2 3mm Pitch Belt - 120 Teeth - 9mm Wide",
            "3GT belt, 120 teeth (360 mm), 9 mm wide",
        ),
        (
            "70T x 9mm Wide Timing Belt (HTD 5mm)",
            "5M belt, 70 teeth (350 mm), 9 mm wide",
        ),
        ("HTD8 960", "8M belt, 120 teeth (960 mm)"),
        (
            "BELT,TIMING,HTD,8MM PITCH,30MM WD,1440MM LG",
            "8M belt, 180 teeth (1440 mm), 30 mm wide",
        ),
        (
            "Pos 4: 800-8M-20, 2 pcs",
            "8M belt, 100 teeth (800 mm), 20 mm wide",
        ),
        (
            "Synchroflex 25 AT10/1250 GEN III",
            "AT10 belt, 125 teeth (1250 mm), 25 mm wide",
        ),
        (
            "XL belt 3/8\" wide 100 teeth",
            "XL belt, 100 teeth (508 mm), 9.5 mm wide",
        ),
        ("B210L", "L belt, 56 teeth (533.4 mm)"),
        ("XL 025", "XL belt, 6.4 mm wide"),
        ("120 tooth RT25 belt", "RT25 belt, 120 teeth (762 mm)"),
        ("Timing belt pulley GT2 20T", "2GT pulley, 20 teeth"),
        ("GT2 Pulley 60T 8mm Bore", "2GT pulley, 60 teeth"),
        (
            "2GT Pulley 36 Tooth 6.35mm Bore 10mm Belt",
            "2GT pulley, 36 teeth, 10 mm wide",
        ),
        ("18T HTD 5mm pulley 1/2\" hex bore", "5M pulley, 18 teeth"),
        ("TL32-8M-30", "8M pulley, 32 teeth, 30 mm wide"),
    ] {
        assert_eq!(read(text), expected, "{text}");
    }
    assert!(warns(
        &CATALOGS
            .read_marking("Optibelt 1120 8M 30 spare")
            .unwrap()
            .warnings,
        "ignored: OPTIBELT 30 SPARE"
    ));
}

#[test]
fn no_profile_is_guessed_and_figures_must_agree() {
    for text in [
        "16T 6mm Pulley (5mm bore)",
        "2mm pitch belt",
        "6204-ZZ",
        "Oil 20L",
        "3M tape 50mm",
        "open belt 5m 6mm",
    ] {
        assert!(read(text).contains("names no profile"), "{text}");
    }
    for text in [
        "160XL037 90 teeth",
        "T5 belt length 450 100 teeth",
        "200-2GT-6 9mm wide",
        "800-8M-20 5mm pitch",
    ] {
        assert!(read(text).contains("do not all agree"), "{text}");
    }
    assert!(read("400-2GT-6 + 200-2GT-6").contains("more than one"));
}

#[test]
fn only_its_own_name_makes_a_belt_a_premium_one() {
    let line = |text: &str| {
        CATALOGS
            .read_marking(text)
            .unwrap()
            .only()
            .unwrap()
            .line()
            .ok()
            .map(|line| line.id())
    };
    for text in ["HPS8M-712", "250 HP-S8M 800"] {
        assert_eq!(line(text), Some("bando-hp-s8m"), "{text}");
    }
    assert_eq!(line("2 x Poly Chain 1280-8MGT-21"), Some("gates-8mgt"));
    for text in [
        "5 hp S8M 800 belt",
        "960-8MGT3",
        "PowerGrip 8MGT-1280-21",
        "8MGT belt 1280 long 21 wide",
    ] {
        assert_eq!(line(text), None, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_range_reads_the_same_with_any_mark(least in 1..5000_u32, more in 0..900_u32, mark in " ?(-|–|to|\\.\\.|~) ?", unit in "( ?mm)?") {
        let most = least + more;
        let expected = Centre::between(mm(least.into()), mm(most.into()));
        prop_assert_eq!(format!("{least}{mark}{most}{unit}").parse(), Ok(expected));
    }

    #[test]
    fn any_text_is_a_finite_range_or_refused(text in "([0-9]{1,3}|[-+.,/ e%½±é]|to|in|mm){0,9}") {
        prop_assert!(text.parse::<Centre>().iter().all(|centre| !centre.nominal().mm().is_nan()));
    }

    #[test]
    fn labelled_figures_read_the_same_in_any_order(
        teeth in 40..400_u32,
        width in 6..30_u32,
        order in Just(vec![0, 1, 2, 3, 4]).prop_shuffle(),
        by_teeth: bool,
        stranger in "[JKQ][A-Z]{4}",
    ) {
        let size = if by_teeth { format!("{teeth} teeth") } else { format!("length {} mm", teeth * 5) };
        let words = ["AT5".into(), size, format!("{width} mm wide"), "belt".into(), stranger];
        let text = order.iter().map(|&index| words[index].as_str()).collect::<Vec<_>>().join(", ");
        let marking = CATALOGS.read_marking(&text).unwrap();
        let reading = marking.only().unwrap();
        prop_assert_eq!((reading.kind, reading.teeth, reading.width), (PartKind::Belt, Some(teeth), Some(mm(width.into()))));
    }
}
