use std::path::{Path, PathBuf};

use belt_tables::{Digits, Status, Table};

use crate::sheet::{Columns, Row, Sheet, number};
use crate::{Fault, Faults, errata, folder, load, lower, manifest, table};

/// The canonical text of every CSV file in a set of catalogs (see [`load`](crate::load)): UTF-8,
/// commas, `\n`, no title or blank rows, and each column's printed digits.
///
/// ```
/// let root = tempfile::tempdir()?;
/// std::fs::write(root.path().join("profiles.csv"), "profile;pitch\r\nAT5;5\r\n")?;
/// let files = belt_catalog::canonical_files(root.path())?;
/// assert_eq!(files[0].1, "profile,pitch\nAT5,5\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// A file cannot be read whole, so rewriting it would lose something.
pub fn canonical_files(root: &Path) -> Result<Vec<(PathBuf, String)>, Faults> {
    let mut files = Files::default();
    files.add_shared(root);
    let folders = load::catalog_folders(root);
    let tables: Vec<_> = folders
        .iter()
        .flat_map(|folder| files.add_catalog(folder))
        .collect();
    for (path, digits) in tables {
        if let Some(mut sheet) = Sheet::read(&path, None, &mut files.faults) {
            table::standardise_names(&mut sheet);
            files
                .texts
                .push((sheet.path.clone(), write(&sheet, digits)));
        }
    }
    Faults::unless_any_error(files.faults, files.texts).map(|(texts, _)| texts)
}

#[derive(Default)]
struct Files {
    texts: Vec<(PathBuf, String)>,
    faults: Vec<Fault>,
}

impl Files {
    /// A file that describes a catalog, rather than one of its tables.
    fn add(&mut self, path: PathBuf, columns: Columns<'_>) -> Option<Sheet> {
        let sheet = Sheet::read_if_present(&path, columns, &mut self.faults)?;
        self.texts.push((sheet.path.clone(), write(&sheet, &[])));
        Some(sheet)
    }

    fn add_shared(&mut self, root: &Path) {
        let profiles = Columns {
            required: lower::PROFILE_KEYS,
            optional: &lower::profile_columns(),
        };
        self.add(root.join("profiles.csv"), profiles);
        self.add(
            root.join("profile-tables.csv"),
            lower::PROFILE_TABLES.columns,
        );
        self.add(root.join("review.csv"), lower::REVIEW_COLUMNS);
        for term in ["machine", "motor"] {
            let columns = Columns {
                required: &[term, "description"],
                optional: &[],
            };
            self.add(root.join(format!("{term}s.csv")), columns);
        }
    }

    /// Adds its describing files, and gives each table's path and digits.
    fn add_catalog(&mut self, folder: &Path) -> Vec<(PathBuf, &'static [Digits])> {
        let lines = Columns {
            required: lower::LINE_KEYS,
            optional: &lower::line_columns(),
        };
        self.add(folder.join("catalog.csv"), folder::COLUMNS);
        self.add(folder.join("errata.csv"), errata::COLUMNS);
        self.add(folder.join("procedures.csv"), lower::PROCEDURE_COLUMNS);
        self.add(folder.join("lines.csv"), lines);
        self.add(folder.join("line-tables.csv"), lower::LINE_TABLES.columns);
        self.add(folder.join("machines.csv"), lower::MACHINE_COLUMNS);
        self.add(folder.join("motors.csv"), lower::MOTOR_COLUMNS);

        let Some(listing) = self.add(folder.join("manifest.csv"), manifest::COLUMNS) else {
            return Vec::new();
        };
        let describe = |row| manifest::describe("", &listing, row, &mut self.faults);
        let tables = listing.rows.iter().filter_map(describe);
        let present = tables.filter(|table| table.status != Status::Absent);
        present
            .map(|table| (folder.join(format!("{}.csv", table.id)), table.digits))
            .collect()
    }
}

fn write(sheet: &Sheet, digits: &[Digits]) -> String {
    let padded = |row: &Row| {
        let cell = |(column, text): (usize, &String)| {
            let digits = digits.get(column).or(digits.last()).copied();
            let digits = if row.cells[0] == Table::PITCH_DIAMETER {
                Some(Digits(1, 2))
            } else {
                digits
            };
            number(text)
                .zip(digits)
                .map_or(text.clone(), |(value, digits)| {
                    digits.show(value).to_string()
                })
        };
        (
            row.line,
            row.cells.iter().enumerate().map(cell).collect::<Vec<_>>(),
        )
    };
    let comment = |row: &Row| {
        let used = row
            .cells
            .iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1);
        (row.line, row.cells[..used].to_vec())
    };
    let mut rows: Vec<_> = sheet
        .rows
        .iter()
        .map(padded)
        .chain(sheet.comments.iter().map(comment))
        .collect();
    rows.push((sheet.headings.line, sheet.headings.cells.clone()));
    rows.sort();
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .from_writer(Vec::new());
    for (_, cells) in rows {
        writer
            .write_record(cells)
            .expect("writing to memory cannot fail");
    }
    String::from_utf8_lossy(&writer.into_inner().expect("writing to memory cannot fail")).into()
}
