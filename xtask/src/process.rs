//! Running git and cargo.

use std::path::Path;
use std::process::Command;

use crate::Result;

/// Its standard output.
pub(crate) fn run(command: &mut Command) -> Result<Vec<u8>> {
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

/// A cargo subcommand on this workspace, whichever catalogs are being worked on.
pub(crate) fn cargo(subcommand: &str) -> Command {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("../Cargo.toml");
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo
        .args([subcommand, "--quiet", "--manifest-path"])
        .arg(workspace);
    cargo
}
