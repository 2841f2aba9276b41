//! Maintenance commands: `cargo xtask help`.

mod catalogs_page;
mod diff;
mod emit;
mod files;
mod page;
mod process;
mod readings;
mod snapshots;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use files::Mode;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const CATALOGS: &str = "catalog-csv";
const GENERATED: &str = "crates/belt-tables/src/generated";
const USAGE: &str = "\
Usage: cargo xtask COMMAND [--root DIR]

  codegen [--check]  Check catalog-csv; write belt-tables and docs/catalogs.md, or only compare
  fmt [--check]      Rewrite catalog-csv in its canonical form, or only compare
  snapshots          Run codegen, then update every snapshot and the output shown in the docs
  diff [REV]         Print, as Markdown, the cells and answers changed since REV (default HEAD)
  page               Write target/belt.html: the whole page in one file, which needs no server

  --root DIR         Work on the checkout in DIR rather than this one";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args_os()
        .skip(1)
        .map(|a| a.to_string_lossy().into())
        .collect();
    let mut arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let root = match arguments[..] {
        [.., "--root", root] => PathBuf::from(root),
        _ => checkout(),
    };
    if let [.., "--root", _] = arguments[..] {
        arguments.truncate(arguments.len() - 2);
    }
    let outcome = match arguments[..] {
        ["codegen"] => codegen(&root, Mode::Write),
        ["codegen", "--check"] => codegen(&root, Mode::Compare),
        ["fmt"] => fmt(&root, Mode::Write),
        ["fmt", "--check"] => fmt(&root, Mode::Compare),
        ["snapshots"] if root == checkout() => {
            codegen(&root, Mode::Write).and_then(|()| snapshots::update())
        }
        ["page"] => page::write(&root),
        ["diff"] => diff::print(&root, "HEAD"),
        ["diff", revision] if !revision.starts_with('-') => diff::print(&root, revision),
        ["help" | "--help" | "-h"] | [_, "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => {
            eprintln!(
                "error: `{}` is not a command\n\n{USAGE}",
                arguments.join(" ")
            );
            return ExitCode::from(2);
        }
    };
    outcome
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// The checkout that cargo is running in, as a relative path where that is the current folder.
fn checkout() -> PathBuf {
    if Path::new(CATALOGS).is_dir() {
        return PathBuf::new();
    }
    let package =
        std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&package)
        .parent()
        .map(Path::to_owned)
        .unwrap_or_default()
}

fn codegen(root: &Path, mode: Mode) -> Result {
    let library = belt_catalog::load_strictly(&root.join(CATALOGS))?;
    let generated = root.join(GENERATED);
    let modules = emit::modules(library)?.into_iter();
    let mut wanted: Vec<_> = modules
        .map(|(name, text)| (generated.join(name), text))
        .collect();
    wanted.push((
        root.join("docs/catalogs.md"),
        catalogs_page::render(library),
    ));
    files::update(&wanted, Some(&generated), mode, "cargo xtask codegen")
}

fn fmt(root: &Path, mode: Mode) -> Result {
    files::update(
        &belt_catalog::canonical_files(&root.join(CATALOGS))?,
        None,
        mode,
        "cargo xtask fmt",
    )
}
