//! What worked in a release still does. Each release has a folder that was made with it and is
//! never edited. A later release adds a folder of its own, for what it added.

#[rustfmt::skip]
#[path = "released/api.rs"]
mod api;
#[rustfmt::skip]
#[path = "released-b019a45/api.rs"]
mod api_b019a45;
mod interface;
mod names;
mod stored;

use std::hash::Hasher;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::serve::Server;
use crate::{Desk, files_under};

const FIRST: Release = Release {
    folder: "tests/it/released",
    hash: 18275358736104853071,
};

const RELEASES: [Release; 2] = [
    FIRST,
    Release {
        folder: "tests/it/released-b019a45",
        hash: 14103318500468202366,
    },
];

struct Release {
    folder: &'static str,
    hash: u64,
}

impl Release {
    fn path(&self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join(self.folder)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap()
    }

    /// A part of its `interface.json`, which is null if the release recorded no such part.
    fn interface(&self, part: &str) -> Value {
        serde_json::from_str::<Value>(&self.read("interface.json")).unwrap()[part].take()
    }

    fn entries(&self, part: &str) -> serde_json::Map<String, Value> {
        let part = self.interface(part);
        part.as_object().cloned().unwrap_or_default()
    }

    fn stored_files(&self) -> Desk {
        Desk::with_copy_of(&format!("{}/files", self.folder))
    }
}

/// The entries of one part of the records, from every release that has it.
fn recorded(part: &str) -> Vec<(&'static Release, String, Value)> {
    let of_release = |release: &'static Release| {
        let entries = release.entries(part).into_iter();
        entries.map(move |(key, value)| (release, key, value))
    };
    let entries = Vec::from_iter(RELEASES.iter().flat_map(of_release));
    assert!(!entries.is_empty(), "no release has recorded `{part}`");
    entries
}

fn words(list: &Value) -> impl Iterator<Item = &str> {
    list.as_str().unwrap().split(' ')
}

/// A list of the documents in the output, of which a batch prints one for each row.
fn json_lines(out: &str) -> Value {
    let documents = serde_json::Deserializer::from_str(out).into_iter::<Value>();
    documents.map(Result::unwrap).collect()
}

/// Every value at a path, in which `*` is each item of a list.
fn values_at<'a>(json: &'a Value, path: &str) -> Vec<&'a Value> {
    path.split('/').skip(1).fold(vec![json], |values, key| {
        let step = |value: &'a Value| match (key, value) {
            ("*", Value::Array(items)) => items.iter().collect(),
            _ => Vec::from_iter(value.get(key)),
        };
        values.into_iter().flat_map(step).collect()
    })
}

/// Every value at a path in any of the documents.
fn values_in<'a>(documents: &'a Value, path: &str) -> Vec<&'a Value> {
    values_at(documents, &format!("/*{path}"))
}

/// What a command prints with `--json`, or what a route gives, among the release's stored files.
fn answer(release: &Release, request: &str, then: &Value) -> Value {
    let desk = release.stored_files();
    if request.starts_with('/') {
        let response = Server::start(&desk).get(request);
        assert!(
            response.starts_with("HTTP/1.1 200"),
            "{request}: {response}"
        );
        return json_lines(response.split_once("\r\n\r\n").unwrap().1);
    }
    let run = desk.belt(&format!("{request} --json"));
    assert_eq!(run.status, then["status"], "{request}: {}", run.err);
    json_lines(&run.out)
}

#[test]
fn the_record_of_each_release_is_frozen() {
    for release in RELEASES {
        let mut hasher = fnv::FnvHasher::default();
        for path in files_under(&release.path()) {
            hasher.write(&std::fs::read(path).unwrap());
        }
        assert_eq!(
            hasher.finish(),
            release.hash,
            "restore {}, and mend the product",
            release.folder
        );
    }
}
