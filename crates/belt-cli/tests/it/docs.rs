//! The `console` blocks of the README and the manual against real output. A line of `...` stands
//! for the rest.

use std::path::Path;

use crate::{Desk, repository};

#[test]
fn snapshot_printed_examples_are_real() {
    let pages = repository()
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|kind| kind == "md"));
    let mut blocks = 0;
    for page in pages.chain([repository().join("README.md")]) {
        let text = std::fs::read_to_string(&page).unwrap();
        keep_current(&page, &with_real_output(&text));
        blocks += text.matches("```console\n").count();
    }
    assert!(blocks >= 10);
}

/// A package can hold only the files in its own folder.
#[test]
fn snapshot_the_pages_copies_are_current() {
    for original in [
        "docs/glossary.md",
        "docs/glossary.svg",
        "crates/belt-cli/samples/idler.toml",
    ] {
        let original = repository().join(original);
        let copy = repository()
            .join("crates/belt-page/src/site/copies")
            .join(original.file_name().unwrap());
        keep_current(&copy, &std::fs::read_to_string(original).unwrap());
    }
}

fn keep_current(file: &Path, wanted: &str) {
    let is_current = std::fs::read_to_string(file).unwrap() == wanted;
    if !is_current && std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        std::fs::write(file, wanted).unwrap();
    } else {
        assert!(
            is_current,
            "{} is stale; `cargo xtask snapshots` would make it\n{wanted}",
            file.display()
        );
    }
}

/// Follows a page from top to bottom in one folder. A block opened with `csv NAME` is saved there.
fn with_real_output(page: &str) -> String {
    let desk = Desk::new();
    let follow =
        |(index, piece): (usize, &str)| match piece.split_once('\n').filter(|_| index % 2 == 1) {
            Some(("console", block)) => {
                let examples = block
                    .split("$ belt ")
                    .skip(1)
                    .map(|example| rerun(&desk, example));
                format!("console\n{}", examples.collect::<String>())
            }
            Some((opening, text)) if opening.starts_with("csv ") => {
                desk.write(&opening[4..], text);
                piece.to_owned()
            }
            _ => piece.to_owned(),
        };
    page.split("```")
        .enumerate()
        .map(follow)
        .collect::<Vec<_>>()
        .join("```")
}

fn rerun(desk: &Desk, example: &str) -> String {
    let (command, printed) = example.split_once('\n').unwrap();
    let run = desk.belt(command);
    assert!(
        run.status < 2 || printed.starts_with("error"),
        "`belt {command}` fails: {}",
        run.err
    );
    let real = run.out + &run.err;
    let shown = match printed.strip_suffix("...\n") {
        Some(start) => real
            .split_inclusive('\n')
            .take(start.lines().count())
            .chain(["...\n"])
            .collect(),
        None => real,
    };
    format!("$ belt {command}\n{shown}")
}

#[test]
fn printed_files_are_the_samples() {
    for (page, sample) in [
        ("docs/layout.md", "belt-cli/samples/idler.toml"),
        ("docs/batch.md", "belt-cli/samples/duties.csv"),
        ("docs/stock.md", "belt-cli/samples/stock.csv"),
        ("docs/library.md", "belt-select/examples/select.rs"),
    ] {
        let [page, sample] = [page.to_owned(), format!("crates/{sample}")]
            .map(|path| std::fs::read_to_string(repository().join(path)).unwrap());
        let without_title = sample
            .split_once("\n\n")
            .filter(|_| sample.starts_with("//!"))
            .map_or(&*sample, |(_, code)| code);
        assert!(page.contains(without_title), "{sample}");
    }
}

#[test]
fn the_commands_on_the_readmes_first_screen_run() {
    let (desk, readme) = (
        Desk::new(),
        std::fs::read_to_string(repository().join("README.md")).unwrap(),
    );
    let commands = readme
        .split("[`belt ")
        .skip(1)
        .map(|rest| rest.split('`').next().unwrap());
    let commands = Vec::from_iter(commands.map(|command| {
        command
            .replace("duties.xlsx", "duties.csv")
            .replace("store.csv", "stock.csv")
    }));
    assert!(commands.len() >= 6);
    for command in commands {
        let run = desk.belt(&command);
        assert!(
            run.status < 2 && !run.out.is_empty(),
            "{command}: {}",
            run.err
        );
    }
}

/// A note is a text in `notes.rs` that follows `=>` or a level.
#[test]
fn the_manual_explains_every_note() {
    let [source, page] = ["crates/belt-report/src/notes.rs", "docs/select.md"]
        .map(|path| std::fs::read_to_string(repository().join(path)).unwrap());
    let (of_notes, _) = source.split_once("fn availability").unwrap();
    let pieces = Vec::from_iter(of_notes.split('"'));
    let is_note = |pair: &&[&str]| {
        ["=>", "=> {", "Source,", "Caution,"]
            .iter()
            .any(|lead| pair[0].trim_end().ends_with(lead))
    };
    let notes = Vec::from_iter(pieces.windows(2).filter(is_note).map(|pair| pair[1]));
    assert!(notes.len() > 30);
    for note in notes {
        assert!(
            page.contains(&format!("`{note}`")),
            "docs/select.md lacks `{note}`"
        );
    }
}
