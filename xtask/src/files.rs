//! The one place that writes files, or compares them with what it would write.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mode {
    Write,
    Compare,
}

/// Makes the files as `wanted`, and removes any others under `owned`.
pub(crate) fn update(
    wanted: &[(PathBuf, String)],
    owned: Option<&Path>,
    mode: Mode,
    command: &str,
) -> Result {
    let differs = |(path, text): &&(PathBuf, String)| {
        !fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes())
    };
    let stale: Vec<_> = wanted.iter().filter(differs).collect();
    let mut strays = owned.map(files_under).unwrap_or_default();
    strays.retain(|path| !wanted.iter().any(|(wanted, _)| wanted == path));
    if mode == Mode::Compare {
        let paths = stale.iter().map(|entry| &entry.0).chain(&strays);
        let list: String = paths
            .map(|path| format!("  {}\n", path.display()))
            .collect();
        return match list.is_empty() {
            true => Ok(()),
            false => Err(format!("error: these files are stale:\n{list}run `{command}`").into()),
        };
    }
    // Everything is staged before anything is replaced, so a full disk changes nothing.
    let staged: Vec<_> = stale
        .iter()
        .map(|(path, text)| stage(path, text))
        .collect::<Result<_>>()?;
    for (file, (path, _)) in staged.into_iter().zip(&stale) {
        file.persist(path)?;
    }
    strays.iter().try_for_each(fs::remove_file)?;
    eprintln!(
        "{} written, {} removed, {} unchanged",
        stale.len(),
        strays.len(),
        wanted.len() - stale.len()
    );
    Ok(())
}

fn stage(path: &Path, text: &str) -> Result<tempfile::TempPath> {
    let folder = path.parent().unwrap_or(Path::new(""));
    let write = || {
        fs::create_dir_all(folder)?;
        tempfile::Builder::new().make_in(folder, |staged| fs::write(staged, text))
    };
    let file =
        write().map_err(|error| format!("error: cannot write {}: {error}", path.display()))?;
    Ok(file.into_temp_path())
}

/// Hidden files, such as those that the macOS Finder leaves, are not ours.
fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = folder
        .read_dir()
        .into_iter()
        .flatten()
        .flatten()
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        .map(|entry| entry.path());
    let mut files: Vec<_> = paths
        .flat_map(|path| {
            if path.is_dir() {
                files_under(&path)
            } else {
                vec![path]
            }
        })
        .collect();
    files.sort();
    files
}
