//! Refuses, before any work is done, an output that would destroy something or cannot be written.

use std::io;
use std::path::{Path, PathBuf};

use belt_page::failure::{Failure, Result};
use belt_page::input::Inputs;
use belt_page::input::fields::{CATALOG_DIR, DXF, FILE, OUTPUT, SHEET, STL, STOCK, SVG};
use same_file::Handle;

use super::file::{self, folder_of, resolved};

/// A file however it is spelled: through links, in another letter case, or as standard input.
struct Identity {
    /// Only of a plain file that exists, as opening a pipe would wait for its other end.
    handle: Option<Handle>,
    path: Option<PathBuf>,
}

impl Identity {
    fn of(path: &Path) -> Self {
        let resolved = resolved(path);
        let ignores_case = cfg!(any(windows, target_os = "macos"));
        let folded = ignores_case.then(|| resolved.to_string_lossy().to_lowercase().into());
        Self {
            handle: path
                .is_file()
                .then(|| Handle::from_path(path).ok())
                .flatten(),
            path: Some(folded.unwrap_or(resolved)),
        }
    }

    fn of_stream(handle: io::Result<Handle>) -> Self {
        let is_file = |handle: &Handle| {
            handle
                .as_file()
                .metadata()
                .is_ok_and(|about| about.is_file())
        };
        Self {
            handle: handle.ok().filter(is_file),
            path: None,
        }
    }

    fn is(&self, other: &Self) -> bool {
        self.handle.is_some() && self.handle == other.handle
            || self.path.is_some() && self.path == other.path
    }
}

pub(crate) fn check_files(inputs: &Inputs) -> Result<()> {
    let is_file = |path: &PathBuf| path != Path::new("-");
    let mut in_use = Vec::new();
    for path in [inputs.peek(&FILE)?, inputs.peek(&STOCK)?]
        .into_iter()
        .flatten()
    {
        let source = match is_file(&path) {
            true => Identity::of(&path),
            false => Identity::of_stream(Handle::stdin()),
        };
        if source.is(&Identity::of_stream(Handle::stdout())) {
            return Err(Failure::in_file(
                &path,
                "standard output goes to this same file; send it to another",
            ));
        }
        in_use.push(source);
    }

    for field in [&OUTPUT, &SHEET, &SVG, &DXF, &STL] {
        let Some(path) = inputs.peek(field)?.filter(is_file) else {
            continue;
        };
        let (target, shown) = (Identity::of(&path), path.display());
        let refuse = |why: &str| {
            Err(Failure::at(
                field.name,
                format!("{shown} {why}; choose another file"),
            ))
        };
        if path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator) {
            return refuse("names a folder");
        }
        if file::is_stream(&path) {
            continue;
        }
        if in_use.iter().any(|other| other.is(&target)) {
            return refuse("is already in use by this command");
        }
        if inputs
            .all(&CATALOG_DIR)?
            .iter()
            .any(|folder| is_of_catalog(&path, folder))
        {
            return refuse("would change a catalog that is in use");
        }
        if path
            .metadata()
            .is_ok_and(|about| about.permissions().readonly())
        {
            return refuse("is read-only");
        }
        file::try_writing(&path)?;
        in_use.push(target);
    }
    Ok(())
}

/// A new CSV file counts too, as one that is not in the manifest is a fault.
fn is_of_catalog(path: &Path, folder: &Path) -> bool {
    let (target, identity) = (resolved(path), Identity::of(path));
    let is_csv = |path: &Path| {
        path.extension()
            .is_some_and(|kind| kind.eq_ignore_ascii_case("csv"))
    };
    let is_inside = same_file::is_same_file(folder, folder_of(&target)).unwrap_or(false);
    let mut files = folder
        .read_dir()
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    is_inside && is_csv(&target)
        || files.any(|file| is_csv(&file) && Identity::of(&file).is(&identity))
}
