//! One catalog's folder: its identity, its manifest and its tables.

use std::path::{Path, PathBuf};

use belt_tables::{Catalog, Erratum, Kind, Status, Table};

use crate::fault::Problem;
use crate::lower::{LINE_TABLES, PROFILE_TABLES};
use crate::sheet::{self, Columns, Sheet, filled};
use crate::{FORMAT, Fault, errata, keep, keep_all, keep_text, manifest, table};

pub(crate) const COLUMNS: Columns<'_> = Columns {
    required: &["format", "id", "name"],
    optional: &[],
};

const MAX_TABLES: usize = 1000;

pub(crate) struct Folder {
    pub(crate) path: PathBuf,
    pub(crate) catalog: &'static Catalog,
    /// Each table that has cells, with the corrected file that they came from.
    pub(crate) sheets: Vec<(&'static Table, Sheet)>,
    /// Tables that are listed but could not be read, and already have a fault.
    pub(crate) broken: Vec<String>,
}

impl Folder {
    pub(crate) fn read(path: &Path, faults: &mut Vec<Fault>) -> Option<Self> {
        let (id, name) = identity(path, faults)?;
        let manifest = read_manifest(path, faults)?;
        let errata = Sheet::read_if_present(&path.join("errata.csv"), errata::COLUMNS, faults);

        let mut contents = Contents::default();
        for row in &manifest.rows {
            let table_id = manifest.get(row, "table").to_lowercase();
            if contents.listed.contains(&table_id) {
                let problem = Problem::new(format!("`{table_id}` is listed twice"), "keep one row");
                faults.push(manifest.fault_under(row, "table", problem));
                continue;
            }
            let described = manifest::describe(id, &manifest, row, faults);
            let read = described.and_then(|table| read_table(path, table, errata.as_ref(), faults));
            contents.add(table_id, read);
        }
        check_nothing_is_unlisted(path, &contents.listed, faults);

        let in_text = errata.map(|errata| contents.errata_in_text(&errata, faults));
        let catalog = Catalog {
            id,
            name,
            tables: keep_all(contents.tables),
            errata: keep_all(in_text.unwrap_or_default()),
        };
        Some(Self {
            path: path.to_owned(),
            catalog: keep(catalog),
            sheets: contents.sheets,
            broken: contents.broken,
        })
    }
}

/// What has come of the manifest's rows so far.
#[derive(Default)]
struct Contents {
    listed: Vec<String>,
    tables: Vec<&'static Table>,
    sheets: Vec<(&'static Table, Sheet)>,
    broken: Vec<String>,
}

impl Contents {
    fn add(&mut self, id: String, read: Option<(&'static Table, Option<Sheet>)>) {
        self.listed.push(id.clone());
        let Some((table, sheet)) = read else {
            return self.broken.push(id);
        };
        self.sheets.extend(sheet.map(|sheet| (table, sheet)));
        // A test table is checked, but its cells are not compiled in.
        self.tables.push(match table.kind {
            Kind::Test => keep(Table {
                cells: &[],
                headings: &[],
                ..*table
            }),
            _ => table,
        });
    }

    /// The errata about formulas and prose. Any other must name a table that has cells.
    fn errata_in_text(&self, errata: &Sheet, faults: &mut Vec<Fault>) -> Vec<Erratum> {
        let is_absent = |id: &str| {
            self.tables
                .iter()
                .any(|table| table.id == id && table.status == Status::Absent)
        };
        let present = self
            .listed
            .iter()
            .map(String::as_str)
            .filter(|id| !is_absent(id));
        let known: Vec<&str> = present.chain(["text"]).collect();

        let mut in_text = Vec::new();
        for row in &errata.rows {
            let name = errata.get(row, "table");
            if name.eq_ignore_ascii_case("text") {
                in_text.extend(errata::read(errata, row, faults));
            } else if !known.iter().any(|known| known.eq_ignore_ascii_case(name)) {
                let problem = Problem::unknown("table", name, known.iter().copied());
                faults.push(errata.fault_under(row, "table", problem));
            }
        }
        in_text
    }
}

fn read_manifest(folder: &Path, faults: &mut Vec<Fault>) -> Option<Sheet> {
    let manifest = Sheet::read(
        &folder.join("manifest.csv"),
        Some(manifest::COLUMNS),
        faults,
    )?;
    if manifest.rows.len() > MAX_TABLES {
        let help = format!("expected at most {MAX_TABLES}; split it");
        faults.push(Fault::in_file(
            &manifest.path,
            "the catalog has too many tables",
            help,
        ));
        return None;
    }
    Some(manifest)
}

fn read_table(
    folder: &Path,
    table: Table,
    errata: Option<&Sheet>,
    faults: &mut Vec<Fault>,
) -> Option<(&'static Table, Option<Sheet>)> {
    let path = folder.join(format!("{}.csv", table.id));
    if table.status == Status::Absent {
        if let Some(path) = sheet::on_disk(&path) {
            let message = "the manifest says that this table is absent";
            faults.push(Fault::in_file(&path, message, "change its status"));
        }
        return Some((keep(table), None));
    }
    let mut sheet = Sheet::read(&path, None, faults)?;
    Some((
        keep(table::fill(table, &mut sheet, errata, faults)?),
        Some(sheet),
    ))
}

/// The catalog's id and name, if this version can read its format.
pub(crate) fn identity(
    path: &Path,
    faults: &mut Vec<Fault>,
) -> Option<(&'static str, &'static str)> {
    let sheet = Sheet::read(&path.join("catalog.csv"), Some(COLUMNS), faults)?;
    let [row] = &sheet.rows[..] else {
        let message = format!("the file has {} rows", sheet.rows.len());
        faults.push(Fault::in_file(
            &sheet.path,
            message,
            "expected one, such as `1,acme,Acme`",
        ));
        return None;
    };
    sheet.field(row, "format", faults, |text| {
        text.parse()
            .ok()
            .filter(|format| (1..=FORMAT).contains(format))
            .ok_or_else(|| {
                let help = format!(
                    "this version reads formats up to {FORMAT}; upgrade it for a later one"
                );
                Problem::new(format!("the catalog is in format `{text}`"), help)
            })
    })?;
    let id = sheet.field(row, "id", faults, sheet::id);
    let name = sheet.field(row, "name", faults, filled);
    Some((keep_text(&id?), keep_text(name?)))
}

fn check_nothing_is_unlisted(folder: &Path, listed: &[String], faults: &mut Vec<Fault>) {
    for path in folder
        .read_dir()
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
    {
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        if let Some(stem) = name.strip_suffix(".csv")
            && !stem.starts_with(['.', '~'])
            && !manifest::RESERVED.contains(&stem)
            && ![LINE_TABLES.name, PROFILE_TABLES.name].contains(&stem)
            && !listed.iter().any(|id| id == stem)
        {
            let help = "give it a row in manifest.csv, or move it out of the folder";
            faults.push(Fault::in_file(
                &path,
                "the file is not in the manifest",
                help,
            ));
        }
    }
}
