//! The cells that differ between two sets of catalogs.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use belt_tables::Library;

use crate::Result;
use crate::catalogs_page::row;

/// File, row key and column heading.
type Place = (String, String, String);

/// Every cell in canonical form, so that a file's dialect makes no difference.
pub(super) fn read(root: &Path, library: &Library) -> Result<BTreeMap<Place, String>> {
    let mut cells: BTreeMap<Place, String> = BTreeMap::new();
    for (path, text) in belt_catalog::canonical_files(root)? {
        let file = path
            .strip_prefix(root)?
            .to_string_lossy()
            .replace('\\', "/");
        let keys = key_columns(&file, library);
        let mut builder = csv::ReaderBuilder::new();
        let mut reader = builder
            .comment(Some(b'#'))
            .flexible(true)
            .from_reader(text.as_bytes());
        let names = reader.headers()?.clone();

        for record in reader.records() {
            let record = record?;
            let key = record.iter().take(keys).collect::<Vec<_>>().join(" ");
            // A list has nothing but its keys.
            let body = names.iter().zip(&record).skip(keys.min(names.len() - 1));
            for (heading, cell) in body.filter(|(_, cell)| !cell.is_empty()) {
                // A line may have several tables in one role.
                let known = cells
                    .entry((file.clone(), key.clone(), heading.to_owned()))
                    .or_default();
                known.extend([if known.is_empty() { "" } else { "; " }, cell]);
            }
        }
    }
    Ok(cells)
}

fn key_columns(file: &str, library: &Library) -> usize {
    let name = file.trim_end_matches(".csv");
    match name.split_once('/').unwrap_or(("", name)) {
        (_, "errata") => 3,
        ("", "machines" | "motors") => 1,
        (_, "procedures" | "machines" | "motors" | "line-tables" | "profile-tables") => 2,
        (catalog, id) => library.table(catalog, id).map_or(1, |table| table.keys),
    }
}

/// Rows of Markdown.
pub(super) fn changed(old: &BTreeMap<Place, String>, new: &BTreeMap<Place, String>) -> Vec<String> {
    let places: BTreeSet<&Place> = old.keys().chain(new.keys()).collect();
    let changed = places.into_iter().filter(|at| old.get(at) != new.get(at));
    let rows = changed.map(|at @ (file, key, heading)| {
        let [before, after] =
            [old, new].map(|cells| cells.get(at).map_or("(none)", String::as_str));
        row([&format!("`{file}`"), key, heading, before, after])
    });
    rows.collect()
}
