//! `cargo xtask page`: the whole page as one HTML file, with the program inside it as WebAssembly.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::Command;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use flate2::Compression;
use flate2::read::GzEncoder;

use crate::Result;
use crate::files::{self, Mode};
use crate::process::run;

const TARGET: &str = "wasm32-unknown-unknown";
const SCRIPTS: [&str; 3] = ["worker.js", "program.js", "navigation.js"];
const MOST_BYTES: usize = 5_000_000;

pub(crate) fn write(root: &Path) -> Result {
    let read = |name| fs::read_to_string(root.join("crates/belt-wasm/src").join(name));
    let mut page = read("belt.html")?;
    for name in SCRIPTS {
        page = page.replace(&format!("{{{{{name}}}}}"), &read(name)?);
    }
    let mut packed = Vec::new();
    GzEncoder::new(&build(root)?[..], Compression::default()).read_to_end(&mut packed)?;
    page = page.replace("{{program}}", &STANDARD.encode(packed));

    let (path, bytes) = (root.join("target/belt.html"), page.len());
    if bytes > MOST_BYTES {
        return Err(format!("error: the page has {bytes} bytes; the limit is {MOST_BYTES}").into());
    }
    println!("{} has {:.1} MB", path.display(), bytes as f64 / 1e6);
    files::update(&[(path, page)], None, Mode::Write, "cargo xtask page")
}

/// The program as WebAssembly.
fn build(root: &Path) -> Result<Vec<u8>> {
    // Its own folder, as it may be built by another toolchain than the rest.
    let folder = root.join("target/wasm");
    let mut cargo = cargo_for_wasm(root)?;
    cargo
        .args(["--locked", "--package", "belt-wasm", "--profile", "wasm"])
        .args(["--target", TARGET, "--target-dir"])
        .arg(&folder)
        .arg("--manifest-path")
        .arg(root.join("Cargo.toml"));
    if !cargo.status().is_ok_and(|status| status.success()) {
        let way_out = format!("if the target is missing, run `rustup target add {TARGET}`");
        return Err(format!("error: the WebAssembly was not built; {way_out}").into());
    }
    Ok(fs::read(folder.join(TARGET).join("wasm/belt_wasm.wasm"))?)
}

/// `cargo build`, of the usual toolchain if that has the target. Otherwise it is Debian's, which
/// builds the standard library from its source and borrows the usual toolchain's linker.
fn cargo_for_wasm(root: &Path) -> Result<Command> {
    if target_libraries(&["--target", TARGET])?.is_dir() {
        let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.arg("build");
        return Ok(cargo);
    }
    if !Path::new("/etc/debian_version").exists() {
        return Err(format!("error: a target is missing; run `rustup target add {TARGET}`").into());
    }
    eprintln!("Rust's {TARGET} target is not installed, so Debian's toolchain is used.");
    let linker = target_libraries(&[])?.with_file_name("bin/rust-lld");
    let mut cargo = Command::new(root.join(".ci/debian-rust"));
    cargo
        .args(["newest", "cargo", "build", "-Zbuild-std=std,panic_abort"])
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
    Ok(cargo)
}

/// Where the usual toolchain keeps a target's standard library, whether or not it is there.
fn target_libraries(target: &[&str]) -> Result<PathBuf> {
    let printed = run(Command::new("rustc")
        .args(["--print", "target-libdir"])
        .args(target))?;
    Ok(String::from_utf8(printed)?.trim().into())
}
