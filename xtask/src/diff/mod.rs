//! What a change to catalog-csv does, as Markdown for a pull request.

mod cells;
mod designs;
pub(crate) mod figures;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::catalogs_page::{headings, row};
use crate::process::run;
use crate::{CATALOGS, Result, readings};

/// An answer that is no longer the same.
pub(crate) struct Change {
    pub(crate) question: String,
    old: String,
    new: String,
    /// As a fraction; 0 or infinite where there is none to show.
    rise: f64,
    /// Positive on the unsafe side, and the greater the worse.
    pub(crate) harm: f64,
}

pub(crate) fn print(root: &Path, revision: &str) -> Result {
    let scratch = tempfile::tempdir()?;
    let (old, new) = (
        check_out(root, revision, scratch.path())?,
        root.join(CATALOGS),
    );
    let old_library =
        belt_catalog::load(&old).map_err(|faults| format!("{faults} in {revision}"))?;
    let new_library = belt_catalog::load(&new)?;

    let mut changes = figures::changed(&readings::of(old_library), &readings::of(new_library));
    changes.extend(designs::changed(
        &designs::answers(&old)?,
        &designs::answers(&new)?,
    ));
    changes.sort_by(|a, b| b.harm.total_cmp(&a.harm));
    let (unsafe_side, others): (Vec<_>, Vec<_>) =
        changes.iter().partition(|change| change.harm > 0.0);
    let cells = cells::changed(
        &cells::read(&old, old_library)?,
        &cells::read(&new, new_library)?,
    );

    let report = [
        format!("## Catalog changes since `{revision}`\n"),
        answers(
            "Raised ratings, and other answers on the unsafe side",
            &unsafe_side,
        ),
        answers("Other changed answers", &others),
        section(
            "Changed cells",
            &["File", "Row", "Column", "Old", "New"],
            cells,
        ),
    ];
    Ok(std::io::stdout().write_all(report.concat().as_bytes())?)
}

/// Copies the catalogs of `revision` under `scratch`, leaving the checkout's index alone.
fn check_out(root: &Path, revision: &str, scratch: &Path) -> Result<PathBuf> {
    let git = |arguments: &[&str]| {
        run(Command::new("git")
            .current_dir(root.join("."))
            .env("GIT_INDEX_FILE", scratch.join("index"))
            .args(arguments))
    };
    git(&["read-tree", &format!("{revision}:{CATALOGS}")])
        .map_err(|error| format!("{error}give a revision that has {CATALOGS}, such as HEAD"))?;
    let folder = scratch.join(CATALOGS);
    git(&[
        "checkout-index",
        "--all",
        &format!("--prefix={}/", folder.display()),
    ])?;
    Ok(folder)
}

fn answers(title: &str, changes: &[&Change]) -> String {
    let rows = changes.iter().map(|change| {
        let rise = match change.rise {
            rise if rise.is_normal() => format!("{:+.2} %", rise * 100.0),
            _ => String::new(),
        };
        row([&change.question, &change.old, &change.new, &rise])
    });
    section(title, &["Question", "Old", "New", "Change"], rows.collect())
}

fn section(title: &str, names: &[&str], rows: Vec<String>) -> String {
    let body = if rows.is_empty() {
        "\nNone.\n".into()
    } else {
        headings(names) + &rows.concat()
    };
    format!("\n### {title} ({})\n{body}", rows.len())
}
