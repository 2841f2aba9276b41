//! Refuses, before any work is done, an output that would destroy something or cannot be written.

use std::path::{Path, PathBuf};

use super::file::{self, folder_of, resolved};
use crate::failure::{Failure, Result};
use crate::input::Inputs;
use crate::input::fields::{CATALOG_DIR, DXF, FILE, OUTPUT, SHEET, STL, STOCK, SVG};

pub(crate) fn check_files(inputs: &Inputs) -> Result<()> {
    let is_file = |path: &PathBuf| path != Path::new("-");
    let mut in_use = Vec::new();
    for source in [&FILE, &STOCK] {
        in_use.extend(
            inputs
                .peek(source)?
                .filter(is_file)
                .map(|path| resolved(&path)),
        );
    }

    for field in [&OUTPUT, &SHEET, &SVG, &DXF, &STL] {
        let Some(path) = inputs
            .peek(field)?
            .filter(|path| is_file(path) && !file::is_stream(path))
        else {
            continue;
        };
        let (target, shown) = (resolved(&path), path.display());
        let refuse = |why: &str| {
            Err(Failure::at(
                field.name,
                format!("{shown} {why}; choose another file"),
            ))
        };
        if in_use.contains(&target) {
            return refuse("is already in use by this command");
        }
        if inputs
            .all(&CATALOG_DIR)?
            .iter()
            .any(|folder| is_of_catalog(&target, folder))
        {
            return refuse("would change a catalog that is in use");
        }
        if target
            .metadata()
            .is_ok_and(|about| about.permissions().readonly())
        {
            return refuse("is read-only");
        }
        folder_of(&target)
            .metadata()
            .map_err(|error| file::cannot_write(&path, &error))?;
        in_use.push(target);
    }
    Ok(())
}

/// A new CSV file counts too, as one that is not in the manifest is a fault.
fn is_of_catalog(target: &Path, folder: &Path) -> bool {
    let is_csv = |path: &Path| {
        path.extension()
            .is_some_and(|kind| kind.eq_ignore_ascii_case("csv"))
    };
    let is_inside = folder
        .canonicalize()
        .is_ok_and(|folder| folder == folder_of(target));
    let mut files = folder
        .read_dir()
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    is_inside && is_csv(target) || files.any(|file| is_csv(&file) && resolved(&file) == target)
}
