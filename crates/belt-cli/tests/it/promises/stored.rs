//! Files that were stored with a release open whole.

use belt_select::{Drive, Duty, Request};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::{FIRST, answer, json_lines, recorded, values_at, values_in};

/// Numbers were recorded to six digits, and an object may have gained keys.
fn is_same(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Number(now), Value::Number(then)) => {
            let [now, then] = [now, then].map(|number| number.as_f64().unwrap());
            (now - then).abs() <= 1e-5 * then.abs()
        }
        (Value::Array(now), Value::Array(then)) => are_same(&Vec::from_iter(now), then),
        (_, Value::Object(then)) => then.iter().all(|(key, then)| is_same(&now[key], then)),
        _ => now == then,
    }
}

fn are_same(now: &[&Value], then: &[Value]) -> bool {
    now.len() == then.len() && now.iter().zip(then).all(|(now, then)| is_same(now, then))
}

/// At each path the values are those under `is`, in order. Where results are ranked, they include
/// those under `has` and none of those under `lacks`.
#[test]
fn stored_files_and_addresses_give_the_recorded_values() {
    for (release, request, then) in recorded("values") {
        let documents = answer(release, &request, &then);
        for rule in ["is", "has", "lacks"] {
            for (path, then) in then[rule].as_object().into_iter().flatten() {
                let (now, then) = (values_in(&documents, path), then.as_array().unwrap());
                let is_there = |then| now.iter().any(|now| is_same(now, then));
                let holds = match rule {
                    "is" => are_same(&now, then),
                    "has" => then.iter().all(is_there),
                    _ => !now.is_empty() && !then.iter().any(is_there),
                };
                assert!(
                    holds,
                    "{request}: expected that {path} {rule} {then:?}, but found {now:?}"
                );
            }
        }
    }
}

#[test]
fn inputs_that_a_program_stored_with_serde_are_read_whole() {
    fn read_and_written<T: Serialize + DeserializeOwned>(json: &Value) -> Value {
        serde_json::to_value(T::deserialize(json).unwrap()).unwrap()
    }
    for (_, kind, then) in recorded("inputs") {
        let now = match kind.as_str() {
            "duty" => read_and_written::<Duty>(&then),
            "request" => read_and_written::<Request>(&then),
            "drive" => read_and_written::<Drive>(&then),
            _ => panic!("{kind} is no kind of input"),
        };
        assert!(is_same(&now, &then), "{then} became {now}");
    }
}

#[test]
fn the_first_releases_layout_stock_list_and_batch_sheet_open_whole() {
    let desk = FIRST.stored_files();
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

    let batch = desk.belt("batch duties.csv --json");
    let rows = json_lines(&batch.out);
    assert_eq!(batch.status, 0, "{}", batch.err);
    assert_eq!(
        values_at(&rows, "/*/design/driver_rpm"),
        [1800.0, 1450.0, 960.0]
    );
    assert_eq!(
        [0, 1, 2].map(|row| &rows[row]["cells"][0]),
        ["Säge 1", "Pump 2", "Fan 3"]
    );
    let lathe_kw = rows[0]["design"]["power_kw"].as_f64().unwrap();
    assert!(
        (lathe_kw - 4.996).abs() < 0.001,
        "6.7 hp is not {lathe_kw} kW"
    );
}

/// It has an id, a line, profiles and a table name that were free then, and fails later checks.
#[test]
fn the_first_releases_catalog_opens_whole() {
    let desk = FIRST.stored_files();
    let check = desk.belt("catalog check catalog");
    assert_eq!(check.status, 0, "{}", check.err);
    let tables = desk.belt("table --catalog-dir catalog --json").json();
    let tables = values_at(&tables, "/*").into_iter();
    assert_eq!(
        tables.filter(|table| table["publisher"] == "Test").count(),
        8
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

    let select = "select --limit 0 --power 100W --rpm 1000 --ratio 2 --centre 150..250 --service-factor 1.5 --catalog-dir catalog --json";
    let found = desk.belt(&format!("{select} --line elatech-t5")).json();
    assert!(
        values_at(&found, "/designs/*")
            .iter()
            .any(|design| design["belt"] == "M600-10" && design["rated_power_kw"] == 0.2)
    );
}

/// No later release has taken a name, so what was free in the first covers them all.
#[test]
fn no_name_that_was_free_is_refused_now() {
    let (desk, library) = (
        FIRST.stored_files(),
        belt_select::Catalogs::built_in().library(),
    );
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

    let desk = FIRST.stored_files();
    let then = FIRST.read("profiles.txt");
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
    let check = desk.belt("catalog check catalog");
    assert_eq!(check.status, 0, "{}", check.err);
}
