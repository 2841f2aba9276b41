//! The snapshot that no edit of a table gets past.

use std::hash::Hasher;
use std::path::Path;

use belt_tables::{Library, Table};

/// One line for each table's cells, and one for all that each line reads.
pub(super) fn text(library: &Library) -> String {
    let tables = library
        .tables()
        .filter(|table| table.row_count() > 0)
        .map(|table| {
            let name = format!("{}/{}", table.catalog, table.id);
            format!(
                "{name:<44}{:>5} cells    {}\n",
                table.cells.len(),
                of_table(table)
            )
        });
    let lines = super::of(library).into_iter().map(|(line, readings)| {
        let texts = readings
            .iter()
            .map(|(question, reading)| format!("{question}={}", reading.text));
        format!(
            "{line:<44}{:>5} answers  {}\n",
            readings.len(),
            digest(texts)
        )
    });
    let lead = "Where a digest changes, `cargo xtask diff` says how.\n\n";
    format!(
        "{lead}{}\n{}",
        tables.collect::<String>(),
        lines.collect::<String>()
    )
}

fn of_table(table: &Table) -> String {
    let about = format!(
        "{:?} {} {:?} {} {:?}",
        table.kind, table.profile, table.width_mm, table.units, table.headings
    );
    digest(
        table
            .cells
            .iter()
            .map(|cell| format!("{cell:?}"))
            .chain([about]),
    )
}

/// FNV, which unlike the standard hasher is the same in every Rust version.
fn digest(texts: impl Iterator<Item = String>) -> String {
    let mut hasher = fnv::FnvHasher::default();
    for text in texts {
        hasher.write(text.as_bytes());
        hasher.write_u8(0);
    }
    format!("{:016x}", hasher.finish())
}

#[test]
fn snapshot_of_every_table_and_line() {
    let library =
        belt_catalog::load(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../catalog-csv")).unwrap();
    insta::with_settings!({ snapshot_path => "../../../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!("tables", text(library));
    });
}
