//! What a change to catalog-csv does, as Markdown for a pull request.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use belt_tables::Library;
use serde::Deserialize;

use crate::catalogs_page::{headings, row};
use crate::{CATALOGS, Result};

/// File, row key and column heading.
type Place = (String, String, String);

/// A row printed by belt-select's `review_answers` example.
#[derive(Deserialize, PartialEq)]
struct Answer {
    duty: String,
    design: String,
    rated_kw: Option<f64>,
    design_kw: Option<f64>,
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
    let report = format!(
        "## Catalog changes since `{revision}`\n{}{}",
        changed_answers(&answers(&old)?, &answers(&new)?),
        changed_cells(&cells(&old, old_library)?, &cells(&new, new_library)?),
    );
    Ok(std::io::stdout().write_all(report.as_bytes())?)
}

fn run(command: &mut Command) -> Result<Vec<u8>> {
    let output = command
        .output()
        .map_err(|error| format!("error: cannot run {command:?}: {error}"))?;
    if output.status.success() {
        return Ok(output.stdout);
    }
    Err(format!(
        "error: {command:?} failed:\n{}",
        String::from_utf8_lossy(&output.stderr)
    )
    .into())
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

/// Every cell in canonical form, so that a file's dialect makes no difference.
fn cells(root: &Path, library: &Library) -> Result<BTreeMap<Place, String>> {
    let mut cells = BTreeMap::new();
    for (path, text) in belt_catalog::canonical_files(root)? {
        let file = path
            .strip_prefix(root)?
            .to_string_lossy()
            .replace('\\', "/");
        let (catalog, name) = file
            .trim_end_matches(".csv")
            .split_once('/')
            .unwrap_or_default();
        let keys = match name {
            "errata" => 3,
            "procedures" | "machines" | "motors" | "line-tables" | "profile-tables" => 2,
            _ => library.table(catalog, name).map_or(1, |table| table.keys),
        };
        let mut builder = csv::ReaderBuilder::new();
        let mut reader = builder
            .comment(Some(b'#'))
            .flexible(true)
            .from_reader(text.as_bytes());
        let names = reader.headers()?.clone();
        for record in reader.records() {
            let record = record?;
            let key = record.iter().take(keys).collect::<Vec<_>>().join(" ");
            for (heading, cell) in names
                .iter()
                .zip(&record)
                .skip(keys)
                .filter(|(_, cell)| !cell.is_empty())
            {
                cells.insert(
                    (file.clone(), key.clone(), heading.to_owned()),
                    cell.to_owned(),
                );
            }
        }
    }
    Ok(cells)
}

fn changed_cells(old: &BTreeMap<Place, String>, new: &BTreeMap<Place, String>) -> String {
    let places: BTreeSet<&Place> = old
        .keys()
        .chain(new.keys())
        .filter(|at| old.get(at) != new.get(at))
        .collect();
    let rows = places.iter().map(|at| {
        let [before, after] =
            [old, new].map(|cells| cells.get(at).map_or("(none)", String::as_str));
        row([&format!("`{}`", at.0), &at.1, &at.2, before, after])
    });
    section(
        "Changed cells",
        &["File", "Row", "Column", "Old", "New"],
        rows.collect(),
    )
}

/// The answers come from another process, because xtask must not link the generated code.
fn answers(catalogs: &Path) -> Result<Vec<Answer>> {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("../Cargo.toml");
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args([
        "run",
        "--quiet",
        "--package",
        "belt-select",
        "--example",
        "review_answers",
        "--manifest-path",
    ]);
    let output = run(cargo.arg(workspace).arg("--").arg(catalogs))?;
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(b'\t')
        .quoting(false)
        .from_reader(&output[..]);
    Ok(reader
        .deserialize()
        .collect::<std::result::Result<_, _>>()?)
}

fn changed_answers(old: &[Answer], new: &[Answer]) -> String {
    let mut pairs: BTreeMap<&str, [Option<&Answer>; 2]> = BTreeMap::new();
    for (side, answers) in [old, new].into_iter().enumerate() {
        answers
            .iter()
            .for_each(|answer| pairs.entry(&answer.duty).or_default()[side] = Some(answer));
    }
    let capacity = |answer: Option<&Answer>| {
        answer
            .and_then(|a| Some(a.rated_kw? / a.design_kw.unwrap_or(1.0)))
            .unwrap_or(0.0)
    };
    let mut changes: Vec<_> = pairs
        .iter()
        .filter(|(_, [old, new])| old != new)
        .map(|(duty, &[old, new])| {
            // Between two different drives, a higher rating says nothing about the tables.
            let is_same_drive = old
                .zip(new)
                .is_none_or(|(old, new)| old.design == new.design || old.rated_kw.is_none());
            let gain = if is_same_drive {
                capacity(new) / capacity(old) - 1.0
            } else {
                0.0
            };
            (if gain.is_nan() { 0.0 } else { gain }, *duty, old, new)
        })
        .collect();
    changes.sort_by(|a, b| b.0.total_cmp(&a.0));
    let (raised, others): (Vec<_>, Vec<_>) = changes.into_iter().partition(|change| change.0 > 0.0);
    let table = |title, changes: Vec<(f64, &str, Option<&Answer>, Option<&Answer>)>| {
        let rows = changes.into_iter().map(|(gain, duty, old, new)| {
            let change = if gain != 0.0 && gain.is_finite() {
                format!("{:+.2} %", gain * 100.0)
            } else {
                String::new()
            };
            row([duty, &describe(old), &describe(new), &change])
        });
        section(title, &["Duty", "Old", "New", "Capacity"], rows.collect())
    };
    table("Raised ratings", raised) + &table("Other changed answers", others)
}

fn describe(answer: Option<&Answer>) -> String {
    let Some(answer) = answer else {
        return "(none)".into();
    };
    let rated = answer.rated_kw.map(|kw| format!("rated {kw} kW"));
    let needed = answer.design_kw.map(|kw| format!("needs {kw} kW"));
    let design = Some(answer.design.clone()).filter(|design| !design.is_empty());
    let parts: Vec<String> = [design, rated, needed].into_iter().flatten().collect();
    if parts.is_empty() {
        "not rated".into()
    } else {
        parts.join(", ")
    }
}

fn section(title: &str, names: &[&str], rows: Vec<String>) -> String {
    let body = if rows.is_empty() {
        "\nNone.\n".into()
    } else {
        headings(names) + &rows.concat()
    };
    format!("\n### {title} ({})\n{body}", rows.len())
}
