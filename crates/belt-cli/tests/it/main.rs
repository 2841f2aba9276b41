//! The `belt` binary, run as a user would run it.

mod advice;
mod axes;
mod batch;
mod catalog_slips;
mod commands;
mod docs;
mod files;
mod fixed;
mod levels;
mod loads;
mod own_catalog;
mod owned_belts;
mod plant_sheets;
mod promises;
mod pulleys;
mod review;
mod serve;
mod sheets;
mod stock;
mod structure;
mod tension;
mod trains;
mod typed;
mod units;
mod writing;

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

const LATHE: &str = "--power 5kW --rpm 1800 --driven-rpm 1485 --centre 510±20 --machine wood-lathe --motor high-torque --hours 11";

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Run {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|_| panic!("not JSON: {}{}", self.out, self.err))
    }

    #[track_caller]
    fn assert_refused(&self, words: &str) {
        assert!(
            self.status == 2 && self.out.is_empty() && self.err.contains(words),
            "exit {}, expected `{words}` in: {}",
            self.status,
            self.err
        );
    }
}

/// An empty folder but for the samples.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        Self::with_copy_of("samples")
    }

    /// Of a folder of this crate.
    fn with_copy_of(folder: &str) -> Self {
        let (desk, folder) = (
            Self(tempfile::tempdir().unwrap()),
            Path::new(env!("CARGO_MANIFEST_DIR")).join(folder),
        );
        for path in files_under(&folder) {
            desk.write(
                path.strip_prefix(&folder).unwrap().to_str().unwrap(),
                std::fs::read(&path).unwrap(),
            );
        }
        desk
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_belt"));
        command
            .args(shlex::split(arguments).unwrap())
            .current_dir(self.0.path())
            .env("COLUMNS", "100");
        command
    }

    fn belt(&self, arguments: &str) -> Run {
        let output = self.command(arguments).output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run {
            status: output.status.code().unwrap(),
            out,
            err,
        }
    }
}

/// The same command, after a shell has set these limits.
#[cfg(unix)]
fn limited(command: &Command, limits: &str) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("{limits}; exec \"$0\" \"$@\"")]);
    shell.arg(command.get_program()).args(command.get_args());
    shell.current_dir(command.get_current_dir().unwrap());
    shell
}

fn files_under(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else {
        return vec![path.to_owned()];
    };
    let mut files: Vec<PathBuf> = entries
        .flat_map(|entry| files_under(&entry.unwrap().path()))
        .collect();
    files.sort();
    files
}

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn snapshot(name: &str, text: &str) {
    let is_found = std::thread::current()
        .name()
        .is_none_or(|test| test == "main" || test.contains("snapshot"));
    assert!(
        is_found,
        "`cargo xtask snapshots` runs only tests with `snapshot` in their names"
    );
    insta::with_settings!({ snapshot_path => "../../../../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}
