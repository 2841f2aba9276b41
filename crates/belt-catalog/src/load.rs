use std::path::{Path, PathBuf};

use belt_tables::{Catalog, Library};

use crate::folder::Folder;
use crate::lower::{self, Scope};
use crate::{Fault, Faults, check, keep, keep_all, later};

/// Reads a whole set of catalogs: `machines.csv`, `motors.csv`, `profiles.csv` and `review.csv` in
/// `root`, and one catalog in each of its folders. The built-in tables are generated from such a set.
///
/// The result lives until the program ends, so load it once.
///
/// ```
/// let faults = belt_catalog::load("no-such-folder".as_ref()).unwrap_err();
/// assert!(faults.to_string().contains("no-such-folder"));
/// ```
///
/// # Errors
/// Every fault found, in all the files.
pub fn load(root: &Path) -> Result<&'static Library, Faults> {
    load_with_warnings(root).map(|(library, _)| library)
}

/// As [`load`], with every warning an error. The built-in tables are held to this.
#[doc(hidden)]
pub fn load_strictly(root: &Path) -> Result<&'static Library, Faults> {
    let (library, mut faults) =
        load_with_warnings(root).unwrap_or_else(|Faults(faults)| (&Library::EMPTY, faults));
    faults.iter_mut().for_each(|fault| fault.is_warning = false);
    Faults::unless_any_error(faults, library).map(|(library, _)| library)
}

fn load_with_warnings(root: &Path) -> Result<(&'static Library, Vec<Fault>), Faults> {
    let mut faults = Vec::new();
    let machines = lower::vocabulary(root, "machine", &mut faults);
    let motors = lower::vocabulary(root, "motor", &mut faults);
    let base = Library {
        machines,
        motors,
        ..Library::EMPTY
    };
    let library = assemble(&base, root, &catalog_folders(root), &mut faults);
    Faults::unless_any_error(faults, library)
}

/// Adds the catalog in `folder` to `base`. Its lines may use `base`'s profiles, procedures and
/// tables, and may fill gaps in `base`'s lines.
///
/// The result lives until the program ends, so load each folder once.
///
/// ```
/// let folder = tempfile::tempdir()?;
/// for (name, text) in belt_catalog::TEMPLATE {
///     std::fs::write(folder.path().join(name), text)?;
/// }
/// let library = belt_catalog::extend(&belt_tables::BUILT_IN, folder.path())?;
/// assert!(library.line("my-5m").is_some() && library.line("gates-8mgt").is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Every fault found, in all the files.
pub fn extend(base: &Library, folder: &Path) -> Result<&'static Library, Faults> {
    extend_with_warnings(base, folder).map(|(library, _)| library)
}

/// As [`extend`], and gives what is doubtful too, such as a rating a few per cent out of line.
/// Either way, a design that reads such a figure warns of it.
///
/// # Errors
/// Every fault and warning found, in all the files.
pub fn extend_with_warnings(
    base: &Library,
    folder: &Path,
) -> Result<(&'static Library, Vec<Fault>), Faults> {
    let mut faults = Vec::new();
    let library = assemble(base, folder, &[folder.to_owned()], &mut faults);
    Faults::unless_any_error(faults, library)
}

pub(crate) fn catalog_folders(root: &Path) -> Vec<PathBuf> {
    let entries = root.read_dir().into_iter().flatten().flatten();
    let visible = entries.filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    let mut folders: Vec<PathBuf> = visible
        .map(|entry| entry.path())
        .filter(|p| p.is_dir())
        .collect();
    folders.sort();
    folders
}

/// Tables come first, because a line of one catalog may borrow from any other.
fn assemble(
    base: &Library,
    root: &Path,
    paths: &[PathBuf],
    faults: &mut Vec<Fault>,
) -> &'static Library {
    let folders = read_folders(base, paths, faults);
    let added = folders.iter().map(|folder| folder.catalog);
    // Where a stored catalog has the id of a later built-in one, its tables are found first.
    let is_shadowed = |known: &&Catalog| added.clone().any(|new| new.id == known.id);
    let (shadowed, others): (Vec<_>, Vec<_>) = base.catalogs.iter().copied().partition(is_shadowed);
    let catalogs = keep_all(others.into_iter().chain(added.clone()).chain(shadowed));
    let mut library = Library { catalogs, ..*base };
    if folders.len() < paths.len() {
        return keep(library);
    }

    let at_root = folders.iter().find(|folder| folder.path == root);
    let home = at_root.map_or("", |folder| folder.catalog.id);
    library.profiles = lower::profiles(Scope::new(&library, &folders, home), root, faults);
    for (table, sheet) in folders.iter().flat_map(|folder| &folder.sheets) {
        check::table(table, sheet, library.profiles, faults);
    }

    for folder in &folders {
        let scope = Scope::new(&library, &folders, folder.catalog.id);
        library.methods = lower::methods(scope, &folder.path, faults);
    }
    // In a user's catalog, `review.csv` would be a table.
    if at_root.is_none() {
        library.methods = lower::with_review(Scope::new(&library, &folders, home), root, faults);
    }
    for folder in &folders {
        let scope = Scope::new(&library, &folders, folder.catalog.id);
        library.lines = lower::lines(scope, &folder.path, faults);
    }
    library.lines = lower::with_doubts(library.lines, &folders, faults);
    keep(library)
}

/// Those that can be read, and whose ids are free.
fn read_folders(base: &Library, paths: &[PathBuf], faults: &mut Vec<Fault>) -> Vec<Folder> {
    let mut folders: Vec<Folder> = paths
        .iter()
        .filter_map(|path| Folder::read(path, faults))
        .collect();
    let mut taken: Vec<&str> = base.catalogs.iter().map(|catalog| catalog.id).collect();
    folders.retain(|folder| {
        let id = folder.catalog.id;
        let holders = taken.iter().filter(|&&known| known == id).count();
        let is_free = holders <= usize::from(later::CATALOGS.contains(&id));
        if !is_free {
            let message = format!("there is already a catalog `{id}`");
            faults.push(Fault::in_file(
                &folder.path.join("catalog.csv"),
                message,
                "choose another id",
            ));
        }
        taken.push(id);
        is_free
    });
    folders
}
