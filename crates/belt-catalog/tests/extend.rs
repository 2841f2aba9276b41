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

/// The first key and figure that a reference to `t` gives the template's line.
fn first_entry(role: Role, columns: &str, table: &str, units: &str) -> (f64, f64) {
    let list = format!("line,role,reference\nmy-5m,{},t: {columns}\n", role.name());
    let library = extended(table, units, &[("line-tables.csv", &list)]);
    let series = library.line("my-5m").unwrap().series(role).unwrap();
    let belt_tables::Entry(key, value, ..) = series.entries[0];
    (key.low(), value)
}

#[test]
fn grooves_pulley_widths_loads_and_torques_are_converted_from_their_declared_units() {
    for (role, units, expected) in [
        (Role::GrooveDepth, "inch", 50.8),
        (Role::GrooveFlankOffset, "inch", 50.8),
        (Role::GrooveHalfAngle, "inch", 2.0),
        (Role::PulleyWidth, "cm", 20.0),
        (Role::ServoRadialLoad, "daN", 20.0),
        (Role::ScrewTorque, "lbf·in", 0.225_969_658),
        (Role::ScrewTorque, "N·m", 2.0),
    ] {
        let (_, value) = first_entry(role, "Size -> Figure", "Size,Figure\n20,2\n", units);
        assert_eq!(value, expected, "{role:?} in {units}");
    }
}

#[test]
fn a_doubt_about_the_keys_unit_leaves_the_figures_converted() {
    let table = "Width,Force\n9,5\n";
    let entry = first_entry(Role::TensionMin, "Width -> Force", table, "inch or cm; daN");
    assert_eq!(entry, (9.0, 50.0));
}
