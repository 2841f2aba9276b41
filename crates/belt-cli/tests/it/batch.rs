use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::{Desk, LATHE, snapshot};

fn rows(csv: &str) -> Vec<HashMap<String, String>> {
    csv::Reader::from_reader(csv.as_bytes())
        .deserialize()
        .map(Result::unwrap)
        .collect()
}

fn column(csv: &str, heading: &str) -> Vec<String> {
    rows(csv)
        .into_iter()
        .map(|mut row| row.remove(heading).unwrap())
        .collect()
}

#[test]
fn snapshot_each_row_gets_what_select_gives_and_keeps_its_own_columns() {
    let desk = Desk::new();
    let run = desk.belt("batch duties.csv");
    let best = &desk
        .belt(&format!("select {} --json", LATHE.replace("5kW", "6.7hp")))
        .json()["designs"][0];
    assert_eq!(
        (run.status, column(&run.out, "Tag")),
        (
            0,
            vec!["Säge 1".to_owned(), "Pump 2".into(), "Fan 3".into()]
        )
    );
    assert_eq!(
        (
            &column(&run.out, "belt")[0],
            column(&run.out, "design_power_kw")[0].parse().ok()
        ),
        (
            &best["belt"].as_str().unwrap().to_owned(),
            best["design_power_kw"].as_f64()
        )
    );
    snapshot("command-batch", &run.out);
}

#[test]
fn a_sheet_reads_the_same_however_it_is_saved() {
    let desk = Desk::new();
    let (clean, expected) = (desk.read("duties.csv"), desk.belt("batch duties.csv").out);
    let european = clean
        .replace(',', ";")
        .replace("6.7", "6,7")
        .replace("0.25", "0,25")
        .replace("1.6", "1,6")
        .replace("1800", "1.800");
    let utf16 = |text: &str| {
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>()
    };
    let forms = [
        format!("\u{feff}{}", clean.replace('\n', "\r\n")).into_bytes(),
        utf16(&format!("\u{feff}{}", clean.replace(',', "\t"))),
        european
            .replace("12.5", "12,5")
            .replace("480.5", "480,5")
            .chars()
            .map(|c| c as u8)
            .collect(),
        format!(
            "Power,survey\n\n,,\n{}\n,,,\n",
            clean
                .replace("Power (hp)", " POWER_HP ")
                .replace("Driven RPM", "driven-rpm")
        )
        .replace('\n', "\r")
        .into_bytes(),
    ];
    for bytes in forms {
        desk.write("saved.csv", &bytes);
        let found = desk.belt("batch saved.csv").out;
        ["Tag", "belt", "design_power_kw", "centre_mm"]
            .iter()
            .for_each(|key| assert_eq!(column(&found, key), column(&expected, key)));
    }
}

#[test]
fn a_bad_row_gets_its_message_and_the_rest_go_on() {
    let desk = Desk::new();
    desk.write(
        "mixed.csv",
        "belt,power,rpm\n=1+1,5mm,1450\n@x,9000,1450\n-5,1,\"1,450\"\nd,1,1450,lost\n+e,1,1450\n",
    );
    let run = desk.belt("batch mixed.csv --ratio 2 --centre 400 --service-factor 1.5");
    let errors = column(&run.out, "error");
    assert_eq!((run.status, errors[4].as_str()), (2, ""));
    assert!(
        [
            "`mm` is not",
            "no drive fits",
            "could be 1450 or 1.450",
            "(lost)"
        ]
        .iter()
        .zip(&errors)
        .all(|(words, error)| error.contains(words)),
        "{errors:?}"
    );
    assert_eq!(
        column(&run.out, "belt_input"),
        ["'=1+1", "'@x", "-5", "d", "'+e"]
    );
    desk.write("unfit.csv", "power,rpm\n9000,1450\n");
    assert_eq!(
        desk.belt("batch unfit.csv --ratio 2 --centre 400 --service-factor 1.5")
            .status,
        1
    );
}

#[test]
fn a_sheet_that_cannot_be_read_leaves_the_output_alone() {
    let desk = Desk::new();
    desk.write("drives.csv", "earlier");
    let unclosed = desk.read("duties.csv").replace("Fan 3", "\"Fan 3");
    let sheets = [
        (unclosed.as_str(), "line 4: a quote is never closed"),
        ("power,Power (hp),rpm\n1,1,1\n", "both give power"),
        ("", "no row of headings"),
        ("power,rpm\n1,14\x0050\n", "NUL byte"),
        ("PK\x03\x04", "workbook"),
    ];
    for (text, words) in sheets {
        desk.write("bad.csv", text);
        desk.belt("batch bad.csv --output drives.csv")
            .assert_refused(words);
    }
    desk.belt("batch duties.csv --output ./duties.csv")
        .assert_refused("already in use");
    assert_eq!(
        (
            desk.read("drives.csv").as_str(),
            desk.0.path().read_dir().unwrap().count()
        ),
        ("earlier", 6)
    );
}

#[test]
fn many_rows_keep_their_order_and_a_closed_pipe_ends_quietly() {
    let desk = Desk::new();
    let ids: Vec<String> = (1..=5000).map(|id| id.to_string()).collect();
    desk.write(
        "many.csv",
        format!(
            "id,power (W),rpm\n{}",
            ids.iter()
                .map(|id| format!("{id},{id},1450\n"))
                .collect::<String>()
        ),
    );
    let arguments = "batch many.csv --ratio 2 --centre 400 --service-factor 1.5 --catalog gates";
    assert_eq!(column(&desk.belt(arguments).out, "id"), ids);
    let mut child = desk
        .command(arguments)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    BufReader::new(child.stdout.take().unwrap())
        .read_line(&mut String::new())
        .unwrap();
    let ended = child.wait_with_output().unwrap();
    let told = String::from_utf8(ended.stderr).unwrap();
    assert_eq!(ended.status.code(), Some(0));
    assert!(
        told.lines().all(|line| line.contains(": columns ")),
        "{told}"
    );
}

#[test]
fn text_stays_text_where_a_spreadsheet_splits_at_semicolons() {
    let desk = Desk::new();
    desk.write(
        "in.csv",
        "Tag,Power,RPM,Ratio,Centre,SF\n\"a;=1+1;\t@b\",1,1450,2,400,1.5\n",
    );
    let plain = desk.belt("batch in.csv").out;
    assert_eq!(column(&plain, "Tag"), ["a;'=1+1;\t'@b"]);
    assert_eq!(
        desk.belt("batch in.csv --bom").out.strip_prefix('\u{feff}'),
        Some(&*plain)
    );
}
