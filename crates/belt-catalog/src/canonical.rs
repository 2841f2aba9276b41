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
    let (mut files, mut faults) = (Vec::new(), Vec::new());
    let lines = lower::line_columns();
    let profiles = lower::profile_columns();
    let profiles = Columns {
        required: lower::PROFILE_KEYS,
        optional: &profiles,
    };
    let mut describing = |path: PathBuf, columns, faults: &mut Vec<Fault>| {
        let sheet = Sheet::read_if_present(&path, columns, faults)?;
        files.push((path, write(&sheet, &[])));
        Some(sheet)
    };
    describing(root.join("profiles.csv"), profiles, &mut faults);
    let terms = [["machine", "description"], ["motor", "description"]];
    for required in &terms {
        let columns = Columns {
            required,
            optional: &[],
        };
        describing(
            root.join(format!("{}s.csv", required[0])),
            columns,
            &mut faults,
        );
    }
    let mut tables = Vec::new();
    for path in load::catalog_folders(root) {
        for (name, columns) in [
            ("catalog.csv", folder::COLUMNS),
            ("errata.csv", errata::COLUMNS),
            ("procedures.csv", lower::PROCEDURE_COLUMNS),
            (
                "lines.csv",
                Columns {
                    required: lower::LINE_KEYS,
                    optional: &lines,
                },
            ),
            ("machines.csv", lower::MACHINE_COLUMNS),
            ("motors.csv", lower::MOTOR_COLUMNS),
        ] {
            describing(path.join(name), columns, &mut faults);
        }
        let listing = describing(path.join("manifest.csv"), manifest::COLUMNS, &mut faults);
        for (listing, row) in listing
            .iter()
            .flat_map(|sheet| sheet.rows.iter().map(move |row| (sheet, row)))
        {
            let described = manifest::describe("", listing, row, &mut faults);
            let present = described.filter(|table| table.status != Status::Absent);
            tables.extend(
                present.map(|table| (path.join(format!("{}.csv", table.id)), table.digits)),
            );
        }
    }
    for (path, digits) in tables {
        if let Some(mut sheet) = Sheet::read(&path, None, &mut faults) {
            table::standardise_names(&mut sheet);
            files.push((path, write(&sheet, digits)));
        }
    }
    Faults::or(faults, files)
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
