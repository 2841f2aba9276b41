//! What a maintainer does, as docs/maintaining.md describes it, on a copy of the catalogs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

const GENERATED: &str = "crates/belt-tables/src/generated";

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| !path.ends_with(".DS_Store"));
    paths
        .flat_map(|path| {
            if path.is_dir() {
                files(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

/// Whether it succeeded, and all that it printed.
fn xtask(root: &Path, arguments: &[&str]) -> (bool, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_xtask"))
        .args(arguments)
        .current_dir(root)
        .output()
        .unwrap();
    (
        output.status.success(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

struct Checkout(TempDir);

impl Checkout {
    fn new() -> Self {
        let copy = Self(tempfile::tempdir().unwrap());
        for path in ["catalog-csv", GENERATED, "docs"]
            .iter()
            .flat_map(|folder| files(&repository().join(folder)))
        {
            let target = copy.0.path().join(path.strip_prefix(repository()).unwrap());
            fs::create_dir_all(target.parent().unwrap()).unwrap();
            fs::copy(path, target).unwrap();
        }
        copy
    }

    fn table(&self, name: &str) -> PathBuf {
        self.0.path().join(format!("catalog-csv/{name}.csv"))
    }

    fn edit(&self, name: &str, from: &str, to: &str) {
        let text = fs::read_to_string(self.table(name)).unwrap();
        assert!(text.contains(from), "{name} lacks {from}");
        fs::write(self.table(name), text.replacen(from, to, 1)).unwrap();
    }

    /// Adds a row that has these cells under these headings.
    fn add_row(&self, name: &str, cells: &[(&str, &str)]) {
        let text = fs::read_to_string(self.table(name)).unwrap();
        let cell = |heading: &str| {
            cells
                .iter()
                .find(|cell| cell.0 == heading)
                .map_or("", |cell| cell.1)
        };
        let row: Vec<&str> = text.lines().next().unwrap().split(',').map(cell).collect();
        fs::write(self.table(name), format!("{text}{}\n", row.join(","))).unwrap();
    }

    fn xtask(&self, arguments: &[&str]) -> (bool, String) {
        xtask(self.0.path(), arguments)
    }

    fn is_as_committed(&self, folder: &str) -> bool {
        let same = |path: PathBuf| {
            fs::read(&path).ok()
                == fs::read(repository().join(path.strip_prefix(self.0.path()).unwrap())).ok()
        };
        files(&self.0.path().join(folder)).into_iter().all(same)
    }
}

#[test]
fn the_generated_code_and_the_csv_files_are_current() {
    for command in ["codegen", "fmt"] {
        let (is_current, message) = xtask(&repository(), &[command, "--check"]);
        assert!(is_current, "{message}");
    }
}

#[test]
fn every_file_saved_by_a_european_spreadsheet_gives_the_same_code() {
    let copy = Checkout::new();
    for path in files(&copy.0.path().join("catalog-csv")) {
        let mut writer = csv::WriterBuilder::new()
            .delimiter(b';')
            .terminator(csv::Terminator::CRLF)
            .from_writer(Vec::new());
        for row in csv::ReaderBuilder::new()
            .has_headers(false)
            .from_path(&path)
            .unwrap()
            .records()
        {
            let saved = |cell: &str| {
                cell.parse::<f64>().map_or(cell.to_owned(), |number| {
                    number.to_string().replace('.', ",")
                })
            };
            writer
                .write_record(row.unwrap().iter().map(saved).chain([String::new()]))
                .unwrap();
        }
        let text = format!(
            "\u{feff}Saved copy\r\n\r\n{}",
            String::from_utf8(writer.into_inner().unwrap()).unwrap()
        );
        fs::write(
            path,
            text.encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<u8>>(),
        )
        .unwrap();
    }
    fs::write(copy.0.path().join(GENERATED).join(".DS_Store"), "").unwrap();
    assert_eq!(copy.xtask(&["codegen", "--check"]), (true, String::new()));
    assert!(
        !copy.xtask(&["fmt", "--check"]).0
            && copy.xtask(&["fmt"]).0
            && copy.is_as_committed("catalog-csv")
    );
}

#[test]
fn snapshot_all_faults_come_in_one_run_and_nothing_is_written() {
    let copy = Checkout::new();
    copy.edit("gates/rating-8mgt-12", "6.96,8.17,", "6.96,81.7,");
    copy.edit("gates/rating-8mgt-21", "\n20,0.27,", "\n20,");
    copy.edit("gates/rating-8mgt-36", "\n730,", "\n700,");
    copy.edit("gates/rating-8mgt-62", "\n730,", "\n370,");
    copy.edit("gates/pulleys-8mgt-21", "71.30,", "73.10,");
    copy.edit("gates/pulleys-8mgt-36", "69.70,75,", "69.70,7S,");
    copy.edit("gates/pulleys-8mgt-12", "112.23", "122.23");
    copy.edit("gates/length-factor-8mgt", "160,1.05", "160,1.50");
    copy.edit("misumi/width-factor", "9,2.67", "9,6.27");
    copy.edit("tbi/lines", "bando/rating-s2m", "bando/rating-s3m");
    copy.edit("bando/lines", "rating-tn15", "rating-tn51");
    let (is_done, messages) = copy.xtask(&["codegen"]);
    assert!(!is_done && copy.is_as_committed(GENERATED));
    assert!(
        messages.contains("--> catalog-csv/gates/rating-8mgt-12.csv:22:4")
            && messages.ends_with("11 faults found\n"),
        "{messages}"
    );
    insta::with_settings!({ snapshot_path => "../../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!("generator-faults", messages);
    });
}

#[test]
fn a_corrected_cell_and_a_new_line_need_only_csv_and_show_in_the_diff() {
    let copy = Checkout::new();
    for arguments in [
        "init -q",
        "add catalog-csv",
        "-c user.name=test -c user.email=test@example.invalid commit -qm start",
    ] {
        assert!(
            Command::new("git")
                .args(arguments.split(' '))
                .current_dir(copy.0.path())
                .status()
                .unwrap()
                .success()
        );
    }
    copy.add_row(
        "gates/errata",
        &[
            ("table", "rating-8mgt-12"),
            ("row", "1800"),
            ("column", "28"),
            ("printed", "8.17"),
            ("corrected", "8.19"),
            ("evidence", "A test."),
        ],
    );
    copy.edit("misumi/rating-2gt", "32.4,", "32.3,");
    fs::write(copy.table("misumi/rating-at5"), "rpm,20,30,40,60\n100,20,30,40,60\n500,100,150,200,300\n1000,200,300,400,600\n3000,600,900,1200,1800\n").unwrap();
    let about = [
        ("table", "rating-at5"),
        ("title", "Made up"),
        ("publisher", "Test"),
        ("document", "Test"),
        ("kind", "rating"),
        ("profile", "AT5"),
        ("width", "10"),
        ("units", "W"),
    ];
    copy.add_row("misumi/manifest", &about);
    copy.add_row(
        "misumi/lines",
        &[
            ("line", "misumi-at5"),
            ("name", "MISUMI AT5"),
            ("profile", "AT5"),
            ("procedure", "misumi"),
            ("rating", "rating-at5"),
        ],
    );

    let (is_current, message) = copy.xtask(&["codegen", "--check"]);
    assert!(!is_current && message.contains("run `cargo xtask codegen`"));
    assert!(copy.xtask(&["codegen"]).0 && copy.xtask(&["codegen", "--check"]).0);
    let generated =
        |name: &str| fs::read_to_string(copy.0.path().join(GENERATED).join(name)).unwrap();
    assert!(
        generated("gates/rating_8mgt_12.rs").contains("N(6.96), N(8.19)")
            && generated("misumi/mod.rs").contains("LINE_MISUMI_AT5")
    );

    let (is_done, diff) = copy.xtask(&["diff"]);
    let at = |text: &str| {
        diff.find(text)
            .unwrap_or_else(|| panic!("no `{text}` in {diff}"))
    };
    assert!(
        is_done
            && at("| `misumi/rating-2gt.csv` | 2000 | 20 | 32.4 | 32.3 |")
                > at("### Changed cells")
    );
    assert!(
        at("28 teeth, 1800 rpm | rated 8.17 kW | rated 8.19 kW | +0.24 % |")
            < at("### Other changed answers")
    );
    assert!(
        at("### Other changed answers")
            < at("20 teeth, 2000 rpm | rated 0.0324 kW | rated 0.0323 kW")
    );
    assert!(at("| (none) | MISUMI AT5 ") < at("### Other changed answers"));
}
