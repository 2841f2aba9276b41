//! A number in a marking gets a role from its unit, its word or its place, or else is named.

use belt_select::{Error, Reading, Warning};
use proptest::prelude::*;

use crate::{CATALOGS, mm, seeded};

/// The readings, and after `|` the words that were ignored.
fn read(text: &str) -> String {
    let marking = match CATALOGS.read_marking(text) {
        Ok(marking) => marking,
        Err(error) => return format!("refused: {error}"),
    };
    let short = |reading: &Reading| {
        let teeth = reading.teeth.map(|teeth| format!(" {teeth}T"));
        let width = reading.width.map(|width| format!(" {}W", width.mm()));
        let (profile, kind) = (reading.profile, reading.kind);
        format!(
            "{profile} {kind}{}{}",
            teeth.unwrap_or_default(),
            width.unwrap_or_default()
        )
    };
    let ignored = marking.warnings.iter().find_map(|warning| match warning {
        Warning::WordsIgnored(words) => Some(format!(" | {}", words.join(" "))),
        _ => None,
    });
    Vec::from_iter(marking.readings.iter().map(short)).join(", ") + &ignored.unwrap_or_default()
}

#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter(|(text, right)| read(text) != *right);
    let wrong: Vec<_> = wrong.map(|(text, _)| (text, read(text))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_quantity_or_an_items_number_is_no_size() {
    assert_read(&[
        ("4 x GT2 belt 200mm", "2GT belt 100T | 4"),
        ("10x T5 450", "T5 belt 90T | 10"),
        ("4xGT2 200mm", "2GT belt 100T | 4"),
        ("10 belts T5 450", "T5 belt 90T | 10"),
        ("12 GT2 pulleys", "2GT pulley | 12"),
        ("2 T5 450", "T5 belt 90T | 2"),
        ("450-T5 x 10", "T5 belt 90T | 10"),
        ("T5 450 x10", "T5 belt 90T | X10"),
        ("T5 450 (10)", "T5 belt 90T | 10"),
        ("T5 450 10 pcs", "T5 belt 90T | 10 PCS"),
        ("GT2 belt 200mm x 4", "2GT belt 100T | 4"),
        (
            "1 x Timing Belt AT3 150mm - width 4mm",
            "AT3 belt 50T 4W | 1",
        ),
        (
            "Joint 2 belt HTD3 342 6 mm width",
            "3M belt 114T 6W | JOINT 2",
        ),
        ("Conveyor 12 T5 450", "T5 belt 90T | CONVEYOR 12"),
        ("NEMA 17 GT2 pulley", "2GT pulley | NEMA 17"),
        (
            "GT2 3mm 775 Motor Pulley - 14 Tooth",
            "3GT pulley 14T | 775 MOTOR",
        ),
    ]);
}

#[test]
fn a_bore_is_no_width_and_no_pitch() {
    assert_read(&[
        ("24T HTD 5mm Pulley 1/2\" Hex", "5M pulley 24T"),
        ("GT2 Pulley 20T 5mm", "2GT pulley 20T | 5MM"),
        ("GT2-20T-8 pulley", "2GT pulley 20T | 8"),
        ("GT2 3mm bore idler 16T", "2GT pulley 16T"),
        ("GT2 5mm pulley 20T", "5GT pulley 20T, 2GT pulley 20T"),
        ("GT2 3mm idler 20T", "3GT pulley 20T, 2GT pulley 20T"),
        ("GT2 T48 pulley", "2GT pulley 48T"),
        ("GT2 pulley belt 172mm", "2GT belt 86T"),
        (
            "GT2 belt 200mm for 20T pulley",
            "2GT belt 100T | FOR 20 T PULLEY",
        ),
        ("GT2 pulley 20T for 6mm belt", "2GT pulley 20T 6W"),
    ]);
}

#[test]
fn an_unknown_word_makes_the_number_before_it_doubtful() {
    assert_read(&[
        ("T5 120 tanden", "T5 belt | 120 TANDEN"),
        ("GT2 belt 200mm 3mm dik", "2GT belt 100T | 3MM DIK"),
        ("800-8M-20 spare", "8M belt 100T 20W | SPARE"),
        ("200-2GT-6RF", "2GT belt 100T 6W | RF"),
        ("GT2 belt 6 m", "2GT belt | 6M"),
    ]);
}

#[test]
fn six_other_languages_are_read() {
    for text in [
        "Zahnriemen T5 120 Zähne 10mm breit",
        "Courroie crantée T5 120 dents largeur 10 mm",
        "Correa dentada T5 de 120 dientes, 10 mm de ancho",
        "Cinghia T5 120 denti larghezza 10mm",
        "タイミングベルト T5 歯数120 幅10mm",
        "T5同步带120齿宽10mm",
    ] {
        assert!(
            read(text).starts_with("T5 belt 120T 10W"),
            "{text}: {}",
            read(text)
        );
    }
    for word in [
        "Zahnriemenscheibe",
        "poulie",
        "polea",
        "puleggia",
        "プーリー",
        "同步轮",
    ] {
        assert_eq!(read(&format!("{word} T5 40T")), "T5 pulley 40T");
    }
}

#[test]
fn sellers_part_numbers_are_read() {
    assert_read(&[
        ("GPA20GT3090-A-P6", "3GT pulley 20T 9W"),
        ("HTPB20S3M100-A-H4", "S3M pulley 20T 10W"),
        ("TTPA30-AT5150-A-NK10", "AT5 pulley 30T 15W"),
        ("A 6R51M124060", "2GT belt 124T 6W"),
        ("A 6R53M070060", "3GT belt 70T 6W"),
        ("1200 8M HP 30", "8M belt 150T 30W"),
        ("60-3M-9", "3M belt 20T 9W, 3M pulley 60T 9W"),
    ]);
    for text in [
        "A 6R55M070060",
        "201-2GT-6",
        "GT5 belt",
        "pulley 27 T5 20-2",
    ] {
        assert!(read(text).starts_with("refused"), "{text}: {}", read(text));
    }
    let optibelt = CATALOGS.read_marking("1200 8M HP 30").unwrap();
    let line = optibelt.only().unwrap().line().unwrap();
    assert_eq!(line.id(), "htd-8m", "it is not Bando's HP");
}

#[test]
fn a_suggestion_keeps_the_tooth_form() {
    let suggested = |error| match error {
        Error::Unknown { suggestions, .. } => suggestions,
        other => panic!("{other}"),
    };
    let for_profile = |name| suggested(CATALOGS.profile(name).unwrap_err());
    assert_eq!(for_profile("GT5"), ["5GT"]);
    assert!(for_profile("GT1.5").iter().all(|id| id.ends_with("GT")));
    assert!(for_profile("S9M").contains(&"S8M") && !for_profile("S9M").contains(&"8M"));
    let lines = suggested(CATALOGS.line("misumi-gt5").unwrap_err());
    assert!(lines.iter().all(|id| id.ends_with("gt")), "{lines:?}");
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_quantity_changes_no_size(
        count in 1..60_u32,
        form in prop::sample::select(vec!["N x @", "Nx @", "N pcs @", "@ xN", "@, qty N", "@ (N)", "Item N: @", "N. @"]),
        marking in prop::sample::select(vec!["GT2 belt 200mm", "T5 450", "450-T5", "HTD 5M 450 belt", "150XL", "S5M 550"]),
    ) {
        let text = form.replace('N', &count.to_string()).replace('@', marking);
        let [plain, counted] = [marking, &text].map(|text| CATALOGS.read_marking(text).map(|it| it.readings));
        let sizes = |readings: Vec<Reading>| Vec::from_iter(readings.iter().map(Reading::to_string));
        prop_assert_eq!(counted.map(sizes), plain.map(sizes), "{}", text);
    }

    #[test]
    fn any_mix_of_words_is_read_or_refused(text in "([0-9]{1,3}|[-/ .,xé:(]|GT2|HTD|T5|HP|mm|belt|pulley|for|bore|幅|歯|ß|½|\"){0,12}") {
        for reading in CATALOGS.read_marking(&text).iter().flat_map(|marking| &marking.readings) {
            prop_assert!(reading.width.is_none_or(|width| width > mm(0.0)));
        }
    }
}
