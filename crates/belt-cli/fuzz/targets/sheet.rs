//! Reads the data as a batch sheet and as a stock list. Its first byte says whether the rest is
//! CSV, an .ods file's content or an .xlsx file's sheet, as few random bytes make a sound archive.
#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../src/batch/mod.rs"]
mod batch;
#[path = "../../src/exit.rs"]
mod exit;
#[path = "../../src/output/mod.rs"]
mod output;
#[path = "../../src/read/mod.rs"]
mod read;

use std::io::{Cursor, Write};

use belt_page::input::Inputs;
use belt_page::input::fields::{FILE, LINES, OUTPUT, STOCK};
use zip::write::{SimpleFileOptions, ZipWriter};

const ODS: &[(&str, &str)] = &[
    ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
    ("META-INF/manifest.xml", "<manifest:manifest/>"),
];
const XLSX: &[(&str, &str)] = &[
    (
        "_rels/.rels",
        r#"<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>"#,
    ),
    (
        "xl/workbook.xml",
        r#"<workbook><sheets><sheet name="S" r:id="a"/></sheets></workbook>"#,
    ),
    (
        "xl/_rels/workbook.xml.rels",
        r#"<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/s.xml"/></Relationships>"#,
    ),
    ("xl/sharedStrings.xml", "<sst><si><t>Power</t></si></sst>"),
];

fn archive(parts: &[(&str, &str)], name: &str, content: &[u8]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in parts
        .iter()
        .map(|(name, text)| (*name, text.as_bytes()))
        .chain([(name, content)])
    {
        zip.start_file(name, stored).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let bytes = match data {
        [b'o', content @ ..] => archive(ODS, "content.xml", content),
        [b'x', content @ ..] => archive(XLSX, "xl/worksheets/s.xml", content),
        _ => data.to_vec(),
    };
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(&bytes).unwrap();
    let path = file.path().to_str().unwrap();

    let mut flags = Inputs::default();
    flags.add(&FILE, path);
    flags.add(&LINES, "gates-8mgt");
    flags.add(&OUTPUT, "/dev/null");
    let _ = batch::run(&flags);
    flags.add(&STOCK, path);
    let _ = read::stock(belt_select::Catalogs::built_in(), &flags);
});
