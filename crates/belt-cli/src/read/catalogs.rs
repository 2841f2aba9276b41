//! `--catalog-dir`; docs/catalog-format.md gives the format.

use std::path::Path;

use belt_catalog::Fault;
use belt_page::input::Inputs;
use belt_page::input::fields::CATALOG_DIR;
use belt_select::Catalogs;

use crate::exit::{Result, Stop};
use crate::output;

/// The built-in catalogs and the user's.
pub(crate) fn catalogs(inputs: &Inputs) -> Result<Catalogs> {
    let folders = inputs.all(&CATALOG_DIR)?;
    folders
        .iter()
        .try_fold(Catalogs::built_in(), |known, folder| {
            Ok(extend(known, folder)?.0)
        })
}

/// Adds a folder's catalogs, and gives its warnings. A design repeats those that bear on it.
pub(crate) fn extend(known: Catalogs, folder: &Path) -> Result<(Catalogs, Vec<Fault>)> {
    let (library, warnings) =
        belt_catalog::extend_with_warnings(known.library(), folder).map_err(Stop::Catalog)?;
    for (old, new) in known.library().lines.iter().zip(library.lines) {
        // A line that is only completed keeps its name.
        if !std::ptr::eq(old.name, new.name) {
            let (catalog, line) = (new.catalogs[0], old.id);
            output::note(format!(
                "the catalog `{catalog}` redefines {line}; give the line another id to keep both"
            ));
        }
    }
    Ok((Catalogs::from(library), warnings))
}
