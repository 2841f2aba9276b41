//! The CSV reader: what was written comes back, however it was saved.

use std::io::Cursor;

use belt_catalog::Rows;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn open(bytes: impl Into<Vec<u8>>) -> Option<Rows<Cursor<Vec<u8>>>> {
    Rows::open(Cursor::new(bytes.into()), |cells, _| cells[0] == "key").ok()?
}

#[test]
fn a_separator_is_settled_by_the_file_or_refused() {
    let read = |text: &str| {
        let mut rows = open(text).unwrap();
        let cell = rows.next().unwrap().unwrap().cells.remove(0);
        rows.plain_numbers(&cell).ok()
    };
    let cases = [
        ("key;b\n1,450;2\n", Some("1.450")),
        ("key;b\n1.450;2,5\n", Some("1450")),
        ("key;b\n1.450;2.5\n", Some("1.450")),
        ("key;b\n1.450;2\n", None),
        ("key,b\n1.450,2\n", Some("1.450")),
        ("key,b\n\"1,450\",2.5\n", Some("1450")),
        ("key,b\n\"1,450\",2\n", None),
        ("key;b\n1 450,5±2,5;2\n", Some("1450.5±2.5")),
        ("key;b\n490..530;2\n", Some("490..530")),
    ];
    cases
        .iter()
        .for_each(|(text, expected)| assert_eq!(read(text).as_deref(), *expected, "{text}"));
}

#[test]
fn rows_know_their_lines_and_an_endless_one_is_refused() {
    let lines: Vec<u64> = open("title\r\nkey,b\r\n\r\n1,\"two\r\nlines\"\r\n,\r\n3,4")
        .unwrap()
        .map(|row| row.unwrap().line)
        .collect();
    assert_eq!(lines, [4, 7]);
    let error = open(format!("key,b\n1,\"{}", "x\n".repeat(100_000)))
        .unwrap()
        .next()
        .unwrap()
        .unwrap_err();
    assert!(error.to_string().contains("over 64 kB"));
}

proptest! {
    #![proptest_config(Config { cases: 2000, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() })]

    #[test]
    fn written_cells_read_back(
        cells in prop::collection::vec(["[a-zé±]([a-z0-9 ,;|\"\t\n]{0,6}[a-z])?"; 3], 1..6),
        delimiter in prop::sample::select(&b",;\t|"[..]),
        is_crlf: bool,
        is_utf16: bool,
    ) {
        let terminator = if is_crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') };
        let mut writer = csv::WriterBuilder::new().delimiter(delimiter).terminator(terminator).from_writer(Vec::new());
        writer.write_record(["key", "b", "c"]).unwrap();
        cells.iter().for_each(|row| writer.write_record(row).unwrap());
        let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        let bytes = if is_utf16 { text.encode_utf16().flat_map(u16::to_be_bytes).collect() } else { text.into_bytes() };
        let found: Vec<Vec<String>> = open(bytes).unwrap().map(|row| row.unwrap().cells).collect();
        prop_assert_eq!(found, cells.into_iter().map(Vec::from).collect::<Vec<_>>());
    }

    #[test]
    fn any_bytes_are_read_or_refused(tail in prop::collection::vec(prop::sample::select(&b"0123.,;\" \r\n\0\xA0\xFFe-"[..]), 0..40)) {
        if let Some(mut rows) = open([b"key,b\n", &tail[..]].concat()) {
            let cells: Vec<String> = rows.by_ref().flatten().flat_map(|row| row.cells).collect();
            let digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
            prop_assert!(cells.iter().all(|cell| rows.plain_numbers(cell).map_or(true, |plain| digits(&plain) == digits(cell))));
        }
    }
}
