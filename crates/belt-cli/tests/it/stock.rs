//! A store's export as a stock list.

use std::collections::BTreeSet;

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
