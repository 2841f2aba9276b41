//! A store's export as a stock list.

use std::collections::BTreeSet;

use crate::sheets::archive;
use crate::{Desk, Run};

fn select(list: &str) -> Run {
    let desk = Desk::new();
    desk.write("store.csv", list);
    desk.belt("select --power 20W --rpm 1450 --ratio 2 --centre 150..600 --service-factor 1.5 --stock store.csv --limit 0 --json")
}

fn values(run: &Run, key: &str) -> Vec<String> {
    let found = run.json();
    let values = found["designs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|design| design[key].to_string().replace('"', ""));
    values.collect::<BTreeSet<_>>().into_iter().collect()
}

#[test]
fn other_goods_are_counted_and_unreadable_parts_are_named() {
    let run = select(
        "Item,Part No,Description,On hand,Min qty\n\
         1,8MGT-1280-12,Belt,4,0\n\
         2,ZR-42,Timing belt 100S5M550G,1.200,0\n\
         3,8MGT-1440-12,Belt,0,2\n\
         4,4L300,V-belt,3,1\n\
         5,HLP46,Oil 20L,2,1\n\
         6,3M-471,3M tape 50mm,1,1\n\
         7,GLV-XL,Gloves XL,9,1\n\
         8,8MGT-1281-12,Belt,1,1\n\
         9,X7,Timing belt for labeller,1,1\n\
         10,1200-20M-115,HTD belt,1,1\n",
    );
    assert_eq!(values(&run, "belt"), ["100S5M550G", "8MGT-1280-12"]);
    for words in [
        "2 of 10 rows offered; 4 skipped as they are not timing belts or pulleys; 1 out of stock",
        "store.csv:9: `8MGT-1281-12` is not a marking",
        "store.csv:10: `Timing belt for labeller`",
        "store.csv:11: `1200-20M-115` is not offered",
    ] {
        assert!(run.err.contains(words), "{words}: {}", run.err);
    }
}

#[test]
fn pulleys_of_one_profile_shut_out_no_other() {
    let run = select(
        "line,Type,teeth,Belt width (mm)\nmisumi-3gt,Belt,160,6\nmisumi-3gt,Pulley,21,6\nmisumi-3gt,Pulley,42,6\ngates-8mgt,Belt,160,12\n",
    );
    assert_eq!(values(&run, "width_mm"), ["12.0", "6.0"]);
    let found = run.json();
    let mut on_3gt = found["designs"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|design| design["line"] == "misumi-3gt");
    assert!(on_3gt.all(|design| design["driver_teeth"] == 21));
}

#[test]
fn columns_complete_a_marking_and_must_not_contradict_it() {
    assert_eq!(
        values(&select("part,length,width\n3GT,480,9\n"), "belt"),
        ["MISUMI 3GT 480-9"]
    );
    assert_eq!(
        values(&select("part,teeth,width\n8MGT-1280-12,160,12\n"), "belt"),
        ["8MGT-1280-12"]
    );
    for row in ["160,21", "100,12"] {
        select(&format!("part,teeth,width\n8MGT-1280-12,{row}\n")).assert_refused("contradict");
    }
}

#[test]
fn a_belt_of_another_material_than_its_line_is_left_out() {
    let run = select("part,line\n100S3M420U,bando-s3m\n8MGT-1280-12,\n");
    assert_eq!(values(&run, "belt"), ["8MGT-1280-12"]);
    assert!(run.err.contains("polyurethane"), "{}", run.err);
}

/// The teeth of the stock belts that `geometry` offers, and what it says.
fn on_shelf(list: &str, flags: &str) -> (Vec<u64>, Run) {
    let desk = Desk::new();
    desk.write("store.csv", list);
    let run = desk.belt(&format!(
        "geometry --teeth 22,22 --centre 50..900 --stock store.csv --json {flags}"
    ));
    let found = serde_json::from_str::<serde_json::Value>(&run.out).unwrap_or_default();
    let belts = found["belts"].as_array().into_iter().flatten();
    (
        belts
            .map(|belt| belt["belt_teeth"].as_u64().unwrap())
            .collect(),
        run,
    )
}

#[test]
fn only_a_positive_count_is_in_stock() {
    for count in [
        "0 pcs",
        "-",
        "out of stock",
        "-1",
        "none",
        "",
        "nil",
        "2 on order",
        "plenty",
        "0.000",
        "1-",
    ] {
        let list = format!("Part,Qty\n8MGT-1280-21,2 pcs\n8MGT-1600-36,{count}\n");
        assert_eq!(on_shelf(&list, "--profile 8MGT").0, [160], "{count}");
    }
    for list in [
        "Part,Stock,,\n,Min,Max,On hand\n8MGT-1280-21,0,4,2\n8MGT-1600-36,1,4,0\n",
        "Part,Stock (min),Unrestricted\n8MGT-1280-21,0,2.000\n8MGT-1600-36,1,0.000\n",
        "Part,On hand,Available\n8MGT-1280-21,1.2E+03,2\n8MGT-1600-36,1,0\n",
    ] {
        assert_eq!(on_shelf(list, "--profile 8MGT").0, [160], "{list}");
    }
}

#[test]
fn a_column_can_be_named_and_one_that_may_be_the_count_is_doubted() {
    let list = "Artikel,Voorraad\n8MGT-1280-21,2\n8MGT-1600-36,0\n";
    let (teeth, run) = on_shelf(list, "--profile 8MGT --column Artikel=part");
    assert!(
        teeth.len() == 2
            && run
                .err
                .contains("`Voorraad` is not used, but may give the quantity")
    );
    let scrapped = on_shelf(
        "Part,Status\n600-5M-9,OK\n700-5M-9,scrapped\n",
        "--profile 5M",
    )
    .1;
    assert!(scrapped.err.contains("`Status` is not used, but may give"));
    let columns = "--column Artikel=part --column Voorraad=quantity";
    assert_eq!(
        on_shelf(list, &format!("--profile 8MGT {columns}")).0,
        [160]
    );

    let desk = Desk::new();
    desk.write("store.csv", list);
    desk.write(
        "duty.csv",
        "Leistung,RPM,Ratio,Centre,SF\n1,1450,2,300..700,1.5\n",
    );
    let batch = format!("batch duty.csv --stock store.csv --column Leistung=power {columns}");
    assert!(desk.belt(&batch).out.contains("8MGT-1280-21"));
    desk.belt(&format!("{batch} --column Nix="))
        .assert_refused("it has no column `Nix`");
}

#[test]
fn columns_give_the_profile_and_the_pitch() {
    let list = "teeth,width,profile,pitch,sku\n75,9,HTD,5,B-75\n80,15,HTD,8,B-80\n90,9,GT2,3,G-90\n95,10,AT,5,A-95\n";
    for (profile, teeth) in [("HTD5", 75), ("8M", 80), ("3GT", 90), ("AT5", 95)] {
        assert_eq!(
            on_shelf(list, &format!("--profile {profile}")).0,
            [teeth],
            "{profile}"
        );
    }
    for list in [
        "part,profile\n450-5M-9,T5\n",
        "part,pitch\n450-5M-9,3\n",
        "part,length\n5M,452\n",
    ] {
        on_shelf(list, "--profile 5M")
            .1
            .assert_refused("contradict");
    }
}

#[test]
fn a_list_has_the_doubts_that_a_marking_has() {
    let (teeth, run) = on_shelf("Description\n4 x GT2 belt 400mm\n", "--profile 2GT");
    let doubt = "store.csv:2: `4 x GT2 belt 400mm` is read as 2GT belt, 200 teeth (400 mm). These words of the marking were ignored: 4.";
    assert!(teeth == [200] && run.err.contains(doubt), "{}", run.err);
}

#[test]
fn a_joined_belt_is_not_offered_and_its_list_still_opens() {
    for list in [
        "part,line\n100S5M550G,\n600-5M-15 welded,\n8MGT-1280-12 spliced,gates-8mgt\n",
        "part,description\n100S5M550G,\n600-5M-15,Welded belt\nZ1,Belt 16 T5/600 joined\n",
        "part,line,teeth,kind\n100S5M550G,,,\n,htd-5m,120,welded belt\n,htd-5m,130,spliced\n",
    ] {
        let run = select(list);
        assert_eq!(values(&run, "belt_teeth"), ["110"], "{list}");
        assert_eq!(
            run.err.matches("welded or spliced").count(),
            2,
            "{}",
            run.err
        );
    }
    assert_eq!(select("part\n600-5M-15 welded\n").status, 1);
    assert_eq!(
        select("part,qty\n600-5M-15 welded,1\n8MGT-1281-12,1\n").status,
        1
    );
}

#[test]
fn a_word_for_another_drive_never_hides_a_marking_in_silence() {
    for (row, is_offered) in [
        ("Belt 600-5M-15 for vee wheel gantry,", true),
        ("Timing belt 600-5M-15 wedge press,", true),
        ("Belt 600-5M-15 wedge press,", false),
        ("600-5M-15 24V belt drive,", false),
        ("Toothed V-belt 5M600,", false),
        ("V-belt 5M600 for timing gear,", false),
        ("V-belt 5M600 asynchronous motor,", false),
        ("V-belt,5M600", false),
    ] {
        let list = format!("Description,Belt\n{row}\n700-5M-15,\n");
        let (teeth, run) = on_shelf(&list, "--profile 5M");
        let is_named = run.err.contains("is skipped because its row says");
        assert_eq!(
            (teeth.contains(&120), is_named),
            (is_offered, !is_offered),
            "{row}: {}",
            run.err
        );
    }
}

#[test]
fn a_mistyped_kind_is_not_taken_for_a_belt() {
    let (_, run) = on_shelf("line,teeth,kind\nhtd-5m,120,puley\n", "--profile 5M");
    run.assert_refused("puley");
}

#[test]
fn a_belt_that_is_left_out_is_named_beside_its_pulley() {
    let run = select("belt,pulley\n600-5M-15 welded,P20-5M-15\n8MGT-1280-12,\n");
    assert!(run.err.contains("welded or spliced"), "{}", run.err);
}

#[test]
fn an_ods_cell_is_struck_by_the_style_of_its_row_or_column() {
    let content = r#"<style name="X"><text-properties text-line-through-style="solid"/></style>
        <table name="S"><table-column default-cell-style-name="X"/>
        <table-row><table-cell style-name="Default"><p>part</p></table-cell></table-row>
        <table-row><table-cell style-name="Default"><p>600-5M-15</p></table-cell></table-row>
        <table-row><table-cell><p>700-5M-15</p></table-cell></table-row>
        <table-row default-cell-style-name="X"><table-cell><p>800-5M-15</p></table-cell></table-row>
        </table>"#;
    let desk = Desk::new();
    desk.write("store.ods", archive(&[("content.xml", content.as_bytes())]));
    let run = desk.belt("geometry --teeth 22,22 --centre 50..900 --profile 5M --stock store.ods");
    assert!(
        run.err.contains("1 of 3 rows offered; 2 struck out"),
        "{}",
        run.err
    );
}
