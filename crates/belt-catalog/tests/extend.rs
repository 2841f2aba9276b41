//! A user's catalog, added to the built-in ones. Every figure here is made up.

use std::fs;

use belt_catalog::{Library, TEMPLATE};
use belt_tables::{BUILT_IN, Role};

/// The template with one more table, `t`, in these units. `files` replace any of the same name.
fn extended(table: &str, units: &str, files: &[(&str, &str)]) -> &'static Library {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    let is_replaced = |name: &str| files.iter().any(|(own, _)| own.eq_ignore_ascii_case(name));
    for &(name, text) in TEMPLATE {
        if name == "manifest.csv" {
            write(name, &format!("{text}t,T,Acme,Manual,plain,,,{units}\n"));
        } else if !is_replaced(name) {
            write(name, text);
        }
    }
    write("t.csv", table);
    files.iter().for_each(|(name, text)| write(name, text));
    belt_catalog::extend(&BUILT_IN, folder.path()).unwrap()
}

#[test]
fn a_file_is_read_whatever_the_letter_case_of_its_name() {
    let errata = "table,row,column,printed,corrected,evidence\nt,9,Force,50,5,A test\n";
    let library = extended("Width,Force\n9,50\n", "N", &[("Errata.CSV", errata)]);
    let table = library.tables().find(|table| table.id == "t").unwrap();
    assert_eq!(table.value(0, 1).number(), Some(5.0));
}
