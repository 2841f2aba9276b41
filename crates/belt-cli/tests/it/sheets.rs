//! Sheets as plants keep them. Each kind of awkwardness is read rightly, or refused with its cause.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rust_xlsxwriter::Workbook;
use serde_json::Value;

use crate::{Desk, Run};

pub(crate) const FACTOR: &str = "--service-factor 1.5";

pub(crate) fn batch(sheet: &str, flags: &str) -> Run {
    let desk = Desk::new();
    desk.write("sheet.csv", sheet);
    desk.belt(&format!("batch sheet.csv --json {flags}"))
}

pub(crate) fn answers(run: &Run) -> Vec<Value> {
    run.out
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// Each row's watts, driver speed, ratio and centre distance to the nearest 100 mm.
pub(crate) fn duties(run: &Run) -> Vec<[f64; 4]> {
    let duty = |answer: &Value| {
        let number = |key: &str| {
            answer["design"][key]
                .as_f64()
                .unwrap_or_else(|| panic!("{}{}", answer["error"], run.err))
        };
        let ratio = number("driven_teeth") / number("driver_teeth");
        let watts = number("design_power_kw") / number("service_factor") * 1e3;
        [
            watts,
            number("driven_rpm") * ratio,
            ratio,
            number("centre_mm") / 100.0,
        ]
        .map(f64::round)
    };
    answers(run).iter().map(duty).collect()
}

pub(crate) fn factors(run: &Run) -> Vec<f64> {
    answers(run)
        .iter()
        .map(|answer| answer["design"]["service_factor"].as_f64().unwrap())
        .collect()
}

#[track_caller]
pub(crate) fn assert_read(sheet: &str) {
    assert_eq!(
        duties(&batch(sheet, FACTOR)),
        [[200.0, 1450.0, 2.0, 5.0]],
        "{sheet}"
    );
}

#[track_caller]
pub(crate) fn assert_row_refused(sheet: &str, words: &str) {
    let run = batch(sheet, FACTOR);
    let error = answers(&run)[0]["error"].to_string();
    assert!(run.status == 2 && error.contains(words), "{error}");
}

#[test]
fn the_usual_headings_are_known() {
    for headings in [
        "Motor kW,Motor RPM,Fan RPM,C-C distance",
        "P [kW],n1 [1/min],n2 [1/min],a [mm]",
        "kW,Speed (r/min),Output speed,Center Distance",
        "power_kw,rpm_in,rpm_out,centre_mm",
        "MotorKW,MotorSpeed,DrivenSpeed,CenterDistance",
        "Rated power in kW,Speed (motor),Speed (driven),Shaft centres/mm",
        "Motor rating (kW),Input speed,Required speed,Required centre distance",
        "Power (nameplate),RPM (1),Driven RPM*,Centre (2)",
    ] {
        assert_read(&format!("{headings}\n0.2,1450,725,500±20\n"));
    }
    assert_read("Power （W）,RPM,Ratio,Centre\n２００,１４５０,2,500±20\n");
    assert_read("Motor HP,FL RPM,Ratio,CD (in)\n0.2682,1450,2:1,19-5/8±1\n");
}

#[test]
fn a_unit_may_stand_above_below_or_beside() {
    for sheet in [
        ",W,rpm,,in\nTag,Power,Speed,Ratio,Centre\nP,200,1450,2,19-20\n",
        "Fans\nTag,Power,Speed,Ratio,Centre\n[-],[W],[1/min],[-],[cm]\nP,200,1450,2,48..52\n",
        "Motor,Motor,Driven,Centre\nW,rpm,rpm,mm\n200,1450,725,500±20\n",
        "Power (W),RPM,Ratio,Centre\n-,-,-,\n200,1450,2,500±20\n",
        "Motor,,Driven,\nkW,rpm,rpm,Centre\n0.2,1450,725,500±20\n",
        "Power,Unit,RPM,Ratio,Centre,\n200,W,1450,2,20 +/- 4%,in\n",
        "Unit,Power,RPM,Ratio,Centre (m),Power unit\nUnit 3,200,1450,2,0.48 to 0.52,W\n",
    ] {
        assert_read(sheet);
    }
    assert_row_refused(
        "Power (MW),RPM,Ratio,Centre\n0.2,1450,2,500\n",
        "`MW` is not a unit",
    );
    assert_row_refused(
        "Power (kW),Unit,RPM,Ratio,Centre\n200,W,1450,2,500\n",
        "keep one unit",
    );
    assert!(
        batch("All in W\nPower,RPM,Ratio,Centre\n90,1450,2,500\n", FACTOR)
            .err
            .contains("the title speaks of W")
    );
}

#[test]
fn only_our_columns_settle_the_decimal_mark() {
    assert_row_refused(
        "Item;Power (W);RPM;Ratio;Centre\n2.4;1.200;960;2;500\n",
        "could be 1200 or 1.200",
    );
    assert_read("Item;Power;RPM;Ratio;Centre\n2.4;0,2;1.450;2;500±20\n");
    assert!(
        batch("Power,RPM,Ratio,Centre\n1,1.450,2,500\n", FACTOR)
            .err
            .contains("sheet.csv:2: rpm: `1.450` is read as 1.45 rpm")
    );
}

#[test]
fn a_second_table_or_a_ditto_mark_is_never_read_as_the_first() {
    let first = "Tag,Power,RPM,Ratio,Centre\nA,0.2,1450,2,500\n";
    for second in [
        "Tag,RPM,Power (W),Ratio,Centre",
        ",W,rpm,,mm",
        "Nr,Leistung,Drehzahl,Verhältnis,Abstand",
    ] {
        batch(&format!("{first}\n{second}\nB,200,1450,2,500\n"), FACTOR)
            .assert_refused("line 4 starts a second table");
    }
    assert_eq!(duties(&batch(&first.repeat(2), FACTOR)).len(), 2);
    for rows in [
        "\",1,1450,2,500\n\",9,1450,2,500\n",
        "B,\",1450,\",500\n",
        "\"Big,1,1450,2,500\n12\",9,1450,2,500\n",
    ] {
        batch(&format!("{first}{rows}"), FACTOR).assert_refused("line 3: a lone quote");
    }
    assert_read("Tag,Power,RPM,Ratio,Centre\n\"two\nlines, here\",0.2,1450,2,500±20\n");
}

#[test]
fn columns_that_repeat_each_other_must_agree() {
    assert_read(
        "Motor kW,Motor HP,Torque,RPM,Ratio,Driven RPM,Centre\n0.2,0.265,-,1450,2,725,500±20\n",
    );
    assert_read("Power,Torque,RPM,Ratio,Centre\n0.2,1.3,1450,2,500±20\n");
    assert_row_refused(
        "Power,RPM,Ratio,Driven RPM,Centre\n1,1450,3,725,500\n",
        "ratio is 3",
    );
    assert_row_refused(
        "Power,Torque,RPM,Ratio,Centre\n1,20,1450,2,500\n",
        "correct one",
    );
    assert_row_refused(
        "kW,HP,RPM,Ratio,Centre\n7.5,5,1450,2,500\n7.5,10,1450,2,500\n",
        "disagree",
    );
}

#[test]
fn a_flag_fills_only_what_a_row_leaves_open() {
    let (headings, duty) = (
        "Power,RPM,Ratio,Centre,Machine,Motor,Hours,SF",
        "2,1450,2,500",
    );
    let services = [
        "fan,normal-torque,24 h,",
        "-,-,-,-",
        ",,,2.2",
        "Mixer 3,M-12,24,1.7",
        "fan,normal-torque,24,1.2",
        "fan,normal-torque,24,2.5",
    ];
    let rows: String = services
        .map(|service| format!("{duty},{service}\n"))
        .concat();
    let run = batch(
        &format!("{headings}\n{rows}"),
        "--catalog gates --service-factor 1.6",
    );
    // Gates' factor for a fan that runs all day is 1.8.
    assert_eq!(factors(&run), [1.8, 1.6, 2.2, 1.7, 1.8, 2.5]);
    let by_torque = batch(
        "Torque,RPM,Driven RPM,Centre\n1.317,1450,725,500±20\n",
        "--power 9 --ratio 5 --service-factor 1.5",
    );
    assert_eq!(duties(&by_torque), [[200.0, 1450.0, 2.0, 5.0]]);
}

#[test]
fn conditions_apply_under_their_usual_headings() {
    let duty = "--power 0.2 --rpm 1450 --ratio 2 --centre 500 --machine fan --motor normal-torque --hours 24 --line misumi-3gt";
    let by_sheet = batch(
        "Idler position,Starts/day,Max pulley dia\ntight outside,500,60\n",
        duty,
    );
    let flags = "--idler tight-outside --starts-per-day 500 --max-diameter 60 --limit 1 --json";
    assert_eq!(
        answers(&by_sheet)[0]["design"],
        Desk::new().belt(&format!("select {duty} {flags}")).json()["designs"][0]
    );
    assert!(factors(&by_sheet) > factors(&batch("Seasonal\nno\n", duty)));
}

#[test]
fn it_says_what_each_column_was_taken_for() {
    let run = batch(
        "Line,Tag,Motor HP,RPM,Ratio,Centre\nPacking 2,P,1,1450,2,500\n",
        FACTOR,
    );
    assert_eq!(run.status, 0);
    for words in ["`Motor HP` as power (hp)", "not used: `Line` and `Tag`"] {
        assert!(run.err.contains(words), "{}", run.err);
    }
    assert_row_refused(
        "Line,Power,RPM,Ratio,Centre\ngates-8mg,1,1450,2,500\n",
        "did you mean `gates-8mgt`",
    );
}

#[test]
fn any_other_heading_can_be_mapped() {
    let sheet = "Leistung (W),Drehzahl,Ratio,Centre,SF\n200,1450,2,500±20,San Francisco\n";
    batch(sheet, FACTOR).assert_refused("Seen: `Leistung (W)`, `Drehzahl`");
    let mapped = format!("{FACTOR} --column Leistung=power --column 'drehzahl=rpm' --column SF=");
    assert_eq!(duties(&batch(sheet, &mapped)), [[200.0, 1450.0, 2.0, 5.0]]);
    batch(sheet, &format!("{mapped} --column Nix=ratio")).assert_refused("it has no column `Nix`");
    batch(sheet, "--column Leistung=powr").assert_refused("did you mean `power`");
}

#[test]
fn our_own_output_reads_back_the_same() {
    let desk = Desk::new();
    desk.write("in.csv", "Tag;Power;RPM;Ratio;centre_mm;SF;line\n;W;;;;;\nA;1.500;1.450;2;500;1,5;-\nB;-;960;2;500;2;tbi-s5m\n");
    let first = desk.belt("batch in.csv").out;
    desk.write("out.csv", &first);
    assert!(first.contains(",2.25,"), "1.5 kW × 1.5: {first}");
    assert_eq!(desk.belt("batch out.csv").out, first);
    desk.belt("batch in.csv -o out.xlsx");
    assert!(desk.belt("batch out.xlsx").out.contains(",2.25,"));
}

fn workbook(sheets: &[(&str, &[&[&str]])]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (name, rows) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        for (row, cells) in (2..).zip(*rows) {
            for (column, cell) in (1..).zip(*cells) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, *cell).unwrap(),
                };
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

pub(crate) fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default())
            .unwrap();
        std::io::Write::write_all(&mut zip, bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_workbook_is_read_by_its_first_table_or_by_name() {
    let (desk, headings) = (Desk::new(), &["Power", "RPM", "Ratio", "Centre"][..]);
    desk.write(
        "plant.xlsx",
        workbook(&[
            ("Cover", &[&["Survey"]]),
            ("Fans", &[headings, &["1.125", "1450", "2", "500±20"]]),
            ("Pumps", &[headings, &["200 W", "960", "3", "500±20"]]),
        ]),
    );
    let run = |flags: &str| desk.belt(&format!("batch plant.xlsx --json {FACTOR} {flags}"));
    assert_eq!(duties(&run("")), [[1125.0, 1450.0, 2.0, 5.0]]);
    assert!(
        run("")
            .err
            .contains("the worksheet `Fans` is read, and not `Cover` or `Pumps`")
    );
    assert_eq!(
        duties(&run("--sheet-name pumps")),
        [[200.0, 960.0, 3.0, 5.0]]
    );
    run("--sheet-name Mills").assert_refused("choose `Cover`, `Fans` or `Pumps`");
    run("--sheet-name Cover").assert_refused("Seen: `Survey`");
}

#[test]
fn a_workbook_that_grows_without_end_is_refused() {
    let desk = Desk::new();
    let cell = r#"<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="9000"/>"#;
    let content = format!(
        r#"<table:table><table:table-row table:number-rows-repeated="999999">{cell}</table:table-row></table:table>"#
    );
    desk.write(
        "repeats.ods",
        archive(&[("content.xml", content.as_bytes())]),
    );
    desk.belt("batch repeats.ods")
        .assert_refused("too many cells");

    // The directory at an archive's end declares each part's size 24 bytes into its entry.
    let mut huge = archive(&[("xl/workbook.xml", b"<workbook/>")]);
    let entry = huge
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    huge[entry + 24..entry + 28].copy_from_slice(&(101_u32 << 20).to_le_bytes());
    desk.write("huge.xlsx", huge);
    desk.belt("batch huge.xlsx")
        .assert_refused("limit of 100 MB");
}

#[test]
fn a_batch_goes_on_where_no_thread_can_start() {
    let desk = Desk::new();
    let stack = (1_u64 << 60).to_string();
    let output = desk
        .command("batch duties.csv")
        .env("RUST_MIN_STACK", stack)
        .output()
        .unwrap();
    assert_eq!(
        String::from_utf8(output.stdout).unwrap(),
        desk.belt("batch duties.csv").out
    );
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_order_of_columns_and_the_users_own_change_nothing(
        order in Just(vec![0, 1, 2, 3, 4]).prop_shuffle(),
        power in prop::sample::select(vec![("Motor kW", "0.2"), ("POWER_W", "200"), ("Power", "200 W"), ("P (W)", "200")]),
        own in "[0-9]{1,2}[.,][0-9]{1,3}|[A-Z]{2}-[0-9]",
        delimiter in "[;\t|]",
    ) {
        let columns = [power, ("n1", "1450"), ("Ratio", "2"), ("Centre", "480-520"), ("Pos", &own)];
        let (headings, cells): (Vec<&str>, Vec<&str>) = order.iter().map(|&index| columns[index]).unzip();
        assert_read(&format!("{}\n{}\n", headings.join(&delimiter), cells.join(&delimiter)));
    }
}
