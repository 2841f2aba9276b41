//! Rewrites the snapshots, and the commands' output in the docs, by running only their tests.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs;
use std::path::Path;

use crate::{Result, process};

pub(crate) fn update() -> Result {
    let used = tempfile::NamedTempFile::new()?;
    // With the flags of the README's test command, so that the two share one build.
    let mut tests = process::cargo("test");
    tests.args(["--workspace", "--all-features", "--tests", "snapshot"]);
    tests
        .env("INSTA_UPDATE", "always")
        .env("INSTA_SNAPSHOT_REFERENCES_FILE", used.path());
    let output = tests.arg("--no-fail-fast").output()?;
    if !output.status.success() {
        let [out, err] =
            [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        return Err(format!(
            "{out}{err}error: a test asserts what no snapshot can change; see above"
        )
        .into());
    }

    let used = fs::read_to_string(used.path())?;
    let used: BTreeSet<&OsStr> = used
        .lines()
        .filter_map(|path| Path::new(path).file_name())
        .collect();
    for entry in Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../snapshots")
        .read_dir()?
    {
        let entry = entry?;
        if !used.contains(&*entry.file_name()) {
            fs::remove_file(entry.path())?;
        }
    }
    eprintln!(
        "{} snapshots are current; read `git diff snapshots docs README.md`",
        used.len()
    );
    Ok(())
}
