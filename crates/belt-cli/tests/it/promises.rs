//! What worked in the first release still does. The folder `released` was made with that release,
//! and is never edited: a later release adds a folder of its own.

#[rustfmt::skip]
#[path = "released/api.rs"]
mod api;

use std::hash::Hasher;
use std::path::Path;

use serde_json::Value;

use crate::serve::Server;
use crate::{Desk, files_under};

fn interface(part: &str) -> Value {
    serde_json::from_str::<Value>(include_str!("released/interface.json")).unwrap()[part].take()
}

fn stored_files() -> Desk {
    Desk::with_copy_of("tests/it/released/files")
}

#[test]
fn the_record_of_the_release_is_frozen() {
    let mut hasher = fnv::FnvHasher::default();
    for path in files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/it/released")) {
        hasher.write(&std::fs::read(path).unwrap());
    }
    assert_eq!(
        hasher.finish(),
        18275358736104853071,
        "restore it, and mend the product"
    );
}

#[test]
fn every_flag_and_route_remains() {
    let desk = Desk::new();
    for (command, flags) in interface("flags").as_object().unwrap() {
        let help = desk.belt(&format!("{command} --help")).out;
        for flag in flags.as_str().unwrap().split(' ') {
            assert!(
                help.split([' ', ',', '\n', '.']).any(|word| word == flag),
                "{command} {flag}"
            );
        }
    }
    let server = Server::start(&desk);
    for route in interface("routes").as_array().unwrap() {
        assert!(
            server
                .get(route.as_str().unwrap())
                .starts_with("HTTP/1.1 200"),
            "{route}"
        );
    }
}

/// Every value at a path, in which `*` is each item of a list.
fn values_at<'a>(json: &'a Value, path: &str) -> Vec<&'a Value> {
    path.split('/').skip(1).fold(vec![json], |values, key| {
        let step = |value: &'a Value| match (key, value) {
            ("*", Value::Array(items)) => items.iter().collect(),
            _ => Vec::from_iter(value.get(key)),
        };
        values.into_iter().flat_map(step).collect()
    })
}

#[test]
fn every_json_key_keeps_its_type() {
    let desk = stored_files();
    for (command, then) in interface("json").as_object().unwrap() {
        let run = desk.belt(&format!("{command} --json"));
        assert_eq!(run.status, then["status"], "{command}: {}", run.err);
        let now: Value = serde_json::Deserializer::from_str(&run.out)
            .into_iter()
            .next()
            .unwrap()
            .unwrap();
        for (path, kind) in then["keys"].as_object().unwrap() {
            let has_kind = |value: &&Value| match kind.as_str().unwrap() {
                "number" => value.is_number(),
                "string" => value.is_string(),
                "boolean" => value.is_boolean(),
                _ => true,
            };
            assert!(
                values_at(&now, path).iter().any(has_kind),
                "{command}: no {kind} at {path}"
            );
        }
    }
}

#[test]
fn a_stored_layout_stock_list_and_batch_sheet_open_whole() {
    let desk = stored_files();
    let layout = desk.belt("layout idler.toml --json").json();
    assert_eq!(
        values_at(&layout, "/pulleys/*/name"),
        ["motor", "idler", "pump", "fan"]
    );
    // The belt's thickness may become known, and move the idler's pitch line a little.
    assert!((layout["length_mm"].as_f64().unwrap() - 901.77).abs() < 2.0);

    let stocked = desk.belt("select --power 50W --rpm 1450 --ratio 1 --centre 100..600 --service-factor 1.6 --stock stock.csv --limit 0 --json").json();
    for belt in [
        "150S5M550G",
        "8MGT-1280-21",
        "Bando MXL 200T-9.5",
        "MISUMI 3GT 480-15",
    ] {
        assert!(
            values_at(&stocked, "/designs/*/belt").contains(&&belt.into()),
            "{belt}"
        );
    }

    let batch = desk.belt("batch duties.csv");
    assert!(
        batch.status == 0
            && batch
                .out
                .starts_with(interface("batch_headings").as_str().unwrap())
    );
    assert!(
        batch.out.lines().count() == 4
            && batch
                .out
                .contains("11,,gates-8mgt,8MGT-1280-12,160,1280,12,28,34")
    );
}

/// It has an id, a line, profiles and a table name that were free then, and fails later checks.
#[test]
fn a_stored_catalog_opens_whole() {
    let desk = stored_files();
    let check = desk.belt("catalog check catalog");
    assert!(
        check.status == 0 && check.out.contains("No faults in 8 tables"),
        "{}",
        check.err
    );

    let lines = desk.belt("lines --catalog-dir catalog --json").json();
    let pitch = |id: &str| {
        lines
            .as_array()
            .unwrap()
            .iter()
            .find(|line| line["id"] == id)
            .map(|line| line["pitch_mm"].as_f64())
    };
    assert_eq!(
        ["my-20m", "my-rt25", "elatech-t5"].map(pitch),
        [20.0, 6.25, 5.0].map(|mm| Some(Some(mm)))
    );

    let select = "select --power 100W --rpm 1000 --ratio 2 --centre 150..250 --service-factor 1.5 --catalog-dir catalog --json";
    let design = &desk.belt(&format!("{select} --line elatech-t5")).json()["designs"][0];
    assert_eq!(
        (&design["belt"], &design["rated_power_kw"]),
        (&"M600-10".into(), &0.2.into())
    );
}

#[test]
fn no_name_that_was_free_is_refused_now() {
    let (desk, library) = (stored_files(), belt_select::Catalogs::built_in().library());
    for catalog in library.catalogs {
        desk.write(
            "catalog/catalog.csv",
            format!("format,id,name\n1,{},Mine\n", catalog.id),
        );
        let was_taken = ["gates", "bando", "tbi", "misumi"].contains(&catalog.id);
        assert_eq!(
            desk.belt("catalog check catalog").status,
            if was_taken { 2 } else { 0 },
            "{}",
            catalog.id
        );
    }

    let desk = stored_files();
    let then = include_str!("released/profiles.txt");
    let names = library
        .profiles
        .iter()
        .flat_map(|profile| profile.aliases.iter().chain([&profile.id]));
    let new = names.filter(|name| !then.split_whitespace().any(|old| old == **name));
    let rows: String = new.map(|name| format!("{name},33,\n")).collect();
    desk.write(
        "catalog/profiles.csv",
        format!("profile,pitch,aliases\nBIG20,20,\n{rows}"),
    );
    assert_eq!(
        desk.belt("catalog check catalog")
            .err
            .lines()
            .find(|line| line.starts_with("error")),
        None
    );
}
