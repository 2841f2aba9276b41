//! Imports run one way between the crate's folders.

use std::path::Path;

/// Each may use only those before it.
const LAYERS: &[&str] = &[
    "tolerance",
    "units",
    "error",
    "catalog",
    "result",
    "marking",
    "input",
    "rating",
    "procedure",
    "review",
    "tension",
    "design",
    "search",
    "basic_rating",
    "fit",
    "installed",
    "layout",
    "linear",
    "train",
    "toothed",
    "stored",
];

fn layer(name: &str) -> usize {
    let found = LAYERS.iter().position(|layer| *layer == name);
    found.unwrap_or_else(|| panic!("`{name}` is no layer; import from its module, not the root"))
}

fn check(path: &Path, own: usize) -> usize {
    if path.is_dir() {
        return path
            .read_dir()
            .unwrap()
            .map(|entry| check(&entry.unwrap().path(), own))
            .sum();
    }
    let text = std::fs::read_to_string(path).unwrap();
    let imports = text
        .lines()
        .filter_map(|line| line.strip_prefix("use crate::"));
    let used = imports.map(|import| layer(import.split([':', ';']).next().unwrap()));
    used.inspect(|&used| assert!(used <= own, "{} uses {}", path.display(), LAYERS[used]))
        .count()
}

#[test]
fn imports_run_one_way() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut imports = 0;
    for path in source
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        let name = path.file_stem().unwrap().to_str().unwrap();
        if name != "lib" {
            imports += check(&path, layer(name));
        }
    }
    assert!(imports > 200);
}

/// `Procedure` is `non_exhaustive`, so the compiler cannot insist on this.
#[test]
fn every_procedure_has_its_file_and_a_line() {
    // The tests of a user's catalog, of open belts and of fitted ratings run these.
    let elsewhere = [
        belt_tables::Procedure::Generic,
        belt_tables::Procedure::Elatech,
        belt_tables::Procedure::ToothForce,
    ];
    let is_a_makers = |procedure: &&_| !elsewhere.contains(procedure);
    for &procedure in belt_tables::Procedure::ALL.iter().filter(is_a_makers) {
        let mut lines = crate::CATALOGS.library().lines.iter();
        let line =
            lines.find(|line| line.method.procedure == procedure && !line.ratings.is_empty());
        let duty = crate::duty(
            1e-4,
            500.0,
            belt_select::Service::machine("fan", "normal-torque", 8.0),
        );
        let (id, width_mm) = line
            .map(|line| (line.id, line.ratings[0].width_mm))
            .unwrap();
        assert!(crate::check(&duty, id, [30, 30], 140, width_mm).service_factor >= 1.0);
    }
}
