//! Two stages, from the command line and in a batch.

use serde_json::json;

use crate::{Desk, snapshot};

const CONVEYOR: &str =
    "select --power 750W --rpm 1450 --ratio 15 --centre 400 --service-factor 1.6";

#[test]
fn snapshot_a_coaxial_joint() {
    let arguments = "select --torque 0.5 --rpm 3000 --ratio 9 --centre 80 --service-factor 1.5 --stages 2 --coaxial --limit 2";
    let (desk, json) = (Desk::new(), format!("{arguments} --json"));
    let train = &desk.belt(&json).json()["trains"][0];
    assert_eq!(
        (&train["ratio"], &train["centre_difference_mm"]),
        (&json!(9.0), &json!(0.0))
    );
    assert!((train["middle_torque_nm"].as_f64().unwrap() - 1.5).abs() < 1e-9);
    snapshot(
        "command-select-coaxial",
        &format!("$ belt {arguments}\n{}", desk.belt(arguments).out),
    );
}

#[test]
fn each_stage_passes_belt_check_and_one_train_is_from_stock() {
    let desk = Desk::new();
    let found = desk
        .belt(&format!("{CONVEYOR} --stages 2 --json --explain"))
        .json();
    let trains = found["trains"].as_array().unwrap();
    assert!(
        trains
            .iter()
            .any(|train| (0..2).all(|stage| train["stages"][stage]["stock"] == "listed"))
    );
    for stage in trains[0]["stages"].as_array().unwrap() {
        let flags = [
            ("line", "line"),
            ("width", "width_mm"),
            ("belt-teeth", "belt_teeth"),
            ("driver-teeth", "driver_teeth"),
            ("driven-teeth", "driven_teeth"),
            ("rpm", "driver_rpm"),
        ];
        let flags = flags
            .map(|(flag, key)| format!("--{flag} {}", stage[key]))
            .join(" ");
        let alone = desk
            .belt(&format!(
                "check --power 750W --service-factor 1.6 {flags} --json"
            ))
            .json();
        assert!(alone["ok"] == true && stage["steps"].is_array());
        assert!(stage["oversized"] == false || stage["stock"] != "unlisted");
    }
}

#[test]
fn one_stage_says_when_two_would_do() {
    let desk = Desk::new();
    let none = desk.belt(&format!("{CONVEYOR} --max-diameter 250"));
    assert!(
        none.status == 1
            && none
                .out
                .starts_with("Split the ratio into 2 stages (--stages 2)"),
        "{}",
        none.out
    );
    assert!(desk.belt(CONVEYOR).err.contains("--stages 2"));
    desk.belt(&format!("{CONVEYOR} --stages 3"))
        .assert_refused("1 or 2");
    desk.belt(&format!("{CONVEYOR} --stages 1 --coaxial"))
        .assert_refused("2 stages");
}

#[test]
fn the_sheet_and_drawings_have_both_stages() {
    let desk = Desk::new();
    let run = desk.belt(&format!(
        "{CONVEYOR} --stages 2 --pick 2 --sheet s.html --svg d.svg --dxf d.dxf --json"
    ));
    for file in ["s.html", "d.svg", "d.dxf"] {
        let has = |stage: usize| {
            desk.read(file).contains(
                run.json()["trains"][1]["stages"][stage]["belt"]
                    .as_str()
                    .unwrap(),
            )
        };
        assert!(has(0) && has(1), "{file}");
    }
}

#[test]
fn a_batch_takes_trains_by_flag_or_by_a_mapped_column() {
    let desk = Desk::new();
    desk.write("d.csv", "power,rpm,ratio,centre,service-factor,max-diameter,Stages\n0.75,1450,15,400,1.6,250,2\n0.75,1450,2,400,1.6,250,1\n");
    let column = |out: &str, name: &str| -> Vec<String> {
        let mut reader = csv::Reader::from_reader(out.as_bytes());
        let index = reader
            .headers()
            .unwrap()
            .iter()
            .position(|heading| heading == name)
            .unwrap();
        reader
            .records()
            .map(|row| row.unwrap()[index].to_owned())
            .collect()
    };

    // A pump has stages too, so the column alone changes nothing.
    let plain = desk.belt("batch d.csv");
    assert!(
        column(&plain.out, "error")[0].ends_with("--stages 2") && !plain.out.contains("stage2_")
    );
    let mapped = desk.belt("batch d.csv --column Stages=stages");
    assert_eq!(column(&mapped.out, "stage2_ok"), ["true", ""]);
    let all = desk.belt("batch d.csv --stages 2");
    assert_eq!(column(&all.out, "stage2_ok"), ["true", "true"]);
    desk.write("again.csv", &all.out);
    assert_eq!(desk.belt("batch again.csv --stages 2").out, all.out);
}
