use std::path::{Path, PathBuf};

use crate::repository;

/// In each crate, a module imports only from those before it.
const LAYERS: [(&str, &[&str]); 2] = [
    (
        "belt-page",
        &["failure", "input", "request", "layout", "site"],
    ),
    (
        "belt-cli",
        &["exit", "output", "read", "batch", "serve", "commands"],
    ),
];

fn source_of(name: &str) -> PathBuf {
    repository().join("crates").join(name).join("src")
}

fn code_in(path: &Path) -> String {
    match path.read_dir() {
        Ok(entries) => entries
            .map(|entry| code_in(&entry.unwrap().path()))
            .collect(),
        Err(_) => std::fs::read_to_string(path.with_extension("rs")).unwrap_or_default(),
    }
}

#[test]
fn imports_run_one_way() {
    for (name, layers) in LAYERS {
        for (index, layer) in layers.iter().enumerate() {
            let code = code_in(&source_of(name).join(layer));
            assert!(!code.is_empty(), "{layer}");
            for rest in code.split("crate::").skip(1) {
                let path = rest.split([';', '(']).next().unwrap();
                let named = path
                    .strip_prefix('{')
                    .unwrap_or_else(|| path.split("::").next().unwrap());
                let mut later = layers[index + 1..].iter();
                assert!(
                    !later.any(|later| named.contains(later)),
                    "{layer} uses {path}"
                );
            }
        }
    }
}

/// These compile for WebAssembly, and then fail in the browser.
#[test]
fn the_page_and_the_reports_have_no_io() {
    for name in ["belt-page", "belt-report"] {
        let code = code_in(&source_of(name));
        assert!(code.contains("maud"), "{name}");
        for module in ["env", "fs", "io", "net", "process", "thread", "time"] {
            assert!(
                !code.contains(&format!("std::{module}")),
                "{name} uses std::{module}"
            );
        }
    }
}
