//! Reads and checks timing-belt catalogs written as CSV.
//!
//! The generator of `belt-tables` and the `--catalog-dir` option of `belt` both go through this
//! crate, so a user's catalog gets the checks that the built-in ones get. The format is described
//! in `docs/catalog-format.md`.
//!
//! ```
//! let folder = tempfile::tempdir()?;
//! for (name, text) in belt_catalog::TEMPLATE {
//!     std::fs::write(folder.path().join(name), text)?;
//! }
//! let library = belt_catalog::extend(&belt_tables::BUILT_IN, folder.path())?;
//! assert!(library.line("my-5m").is_some());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod band;
mod canonical;
mod check;
mod errata;
mod fault;
mod folder;
mod later;
mod load;
mod lower;
mod manifest;
mod sheet;
mod table;

pub use belt_tables::Library;
pub use canonical::canonical_files;
pub use fault::{Fault, Faults};
#[doc(hidden)]
pub use load::load_strictly;
pub use load::{extend, extend_with_warnings, load};
#[doc(hidden)]
pub use sheet::NumberStyle;
pub use sheet::{ReadError, Row, Rows, decode};

/// The version of the catalog format that this crate writes. It reads this and all earlier ones.
pub const FORMAT: u32 = 1;

macro_rules! template {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../template/", $name)))),*] };
}

/// The file names and commented text of a small catalog to start from. It holds no rating.
pub const TEMPLATE: &[(&str, &str)] = template![
    "catalog.csv",
    "manifest.csv",
    "errata.csv",
    "profiles.csv",
    "lines.csv",
    "rating-5m.csv",
    "widths-5m.csv",
    "belts-5m.csv",
    "pulleys-5m.csv"
];

/// Loaded tables share their types with the compiled ones, which are `'static`.
fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn keep_all<T>(values: impl IntoIterator<Item = T>) -> &'static [T] {
    Box::leak(values.into_iter().collect())
}

fn keep_text(text: &str) -> &'static str {
    text.to_owned().leak()
}
