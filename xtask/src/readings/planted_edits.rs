//! Measures the safeguards by editing a copy of catalog-csv, one figure at a time.
//! `EDITS=60 cargo test -p xtask planted -- --nocapture` prints the figures in docs/maintaining.md.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use belt_tables::{Entry, Kind, Library, MachineRow, Role, Table};
use tempfile::TempDir;

use super::{Readings, digests};
use crate::diff::{Change, figures};

/// Of each kind, unless `EDITS` says otherwise.
const EDITS: usize = 2;

#[derive(Clone, Copy)]
struct Cell {
    table: &'static Table,
    row: usize,
    column: usize,
}

struct Catalogs {
    root: TempDir,
    library: &'static Library,
    readings: Readings,
    digests: String,
}

impl Catalogs {
    fn new() -> Self {
        let (source, root) = (
            Path::new(env!("CARGO_MANIFEST_DIR")).join("../catalog-csv"),
            TempDir::new().unwrap(),
        );
        for (path, text) in belt_catalog::canonical_files(&source).unwrap() {
            let target = root.path().join(path.strip_prefix(&source).unwrap());
            fs::create_dir_all(target.parent().unwrap()).unwrap();
            fs::write(target, text).unwrap();
        }
        let library = belt_catalog::load_strictly(root.path()).unwrap();
        Self {
            root,
            library,
            readings: super::of(library),
            digests: digests::text(library),
        }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(format!("{name}.csv"))
    }

    /// The changed answers, or else why the edit is refused.
    fn edit(&self, name: &str, edit: impl FnOnce(&str) -> String) -> Result<Vec<Change>, String> {
        let text = fs::read_to_string(self.path(name)).unwrap();
        let edited = edit(&text);
        assert_ne!(edited, text, "{name}");
        fs::write(self.path(name), edited).unwrap();
        let outcome = belt_catalog::load_strictly(self.root.path());
        fs::write(self.path(name), text).unwrap();

        let library = outcome.map_err(|faults| faults.to_string())?;
        assert_ne!(
            digests::text(library),
            self.digests,
            "an edit of {name} changes no snapshot"
        );
        Ok(figures::changed(&self.readings, &super::of(library)))
    }

    fn multiply(
        &self,
        Cell { table, row, column }: Cell,
        factor: f64,
    ) -> Result<Vec<Change>, String> {
        self.edit(&format!("{}/{}", table.catalog, table.id), |text| {
            let mut builder = csv::ReaderBuilder::new();
            let records = builder
                .has_headers(false)
                .comment(Some(b'#'))
                .from_reader(text.as_bytes())
                .into_records();
            let mut rows: Vec<Vec<String>> = records
                .map(|record| record.unwrap().iter().map(String::from).collect())
                .collect();
            let number = table.value(row, column).number().unwrap();
            rows[row + 1][column] =
                format!("{:.6}", if number == 0.0 { 0.01 } else { number * factor });

            let mut writer = csv::Writer::from_writer(Vec::new());
            rows.iter()
                .for_each(|row| writer.write_record(row).unwrap());
            String::from_utf8(writer.into_inner().unwrap()).unwrap()
        })
    }
}

fn kind_of(role: Role) -> &'static str {
    use Role::*;
    match role {
        WidthFactor | LengthFactor | LengthFactorByTeeth | MeshFactor => {
            "width, length and mesh factors"
        }
        RatioFactor | HoursFactor | SeasonalFactor | StartsFactor | IdlerSlackInside
        | IdlerSlackOutside | IdlerTightInside | IdlerTightOutside | IdlerStep
        | ServoRatedFactor | ServoPeakFactor | SpindleFactor => "terms of the service factor",
        TensionMin | TensionMax | DeflectionConstant | Mass | UnitMass | TypicalMass => {
            "tensions and masses"
        }
        InstallAllowance | TakeUpAllowance | OneFlangeAllowance | TwoFlangeAllowance
        | LengthTolerance | WidthTolerancePlus | WidthToleranceMinus | Misalignment => {
            "allowances and tolerances"
        }
        Belts | Widths | MadePulleys => "lists of sizes",
        MetricBores | InchBores | OutsideDiameter | DiameterDifference | ToothHeight
        | Thickness => "bores and sections",
        ToothForce | AllowableTension | SpecificStiffness => "open-ended belts",
        _ => "least teeth and constants",
    }
}

/// The figures that some line or profile reads, by kind.
fn cells_in_use(library: &Library) -> BTreeMap<&'static str, Vec<Cell>> {
    let mut kinds: BTreeMap<_, Vec<Cell>> = BTreeMap::new();
    let mut add = |kind, table: &'static Table, row, columns: std::ops::Range<usize>| {
        let figures = columns.filter(|&column| table.value(row, column).number().is_some());
        kinds
            .entry(kind)
            .or_default()
            .extend(figures.map(|column| Cell { table, row, column }));
    };
    for line in library.lines {
        for grid in line.ratings.iter().chain(line.add_ons) {
            let kind = if grid.table.kind == Kind::Rating {
                "ratings"
            } else {
                "add-ons"
            };
            match grid.table.column("Width") {
                Some(width) => add("ratings", grid.table, grid.first_row, width..width + 4),
                None => (grid.first_row..grid.table.row_count())
                    .for_each(|row| add(kind, grid.table, row, 1..grid.table.headings.len())),
            }
        }
        for &MachineRow(row, _) in line.service.machines {
            add(
                "service factors",
                line.service.table,
                row,
                2..line.service.table.headings.len(),
            );
        }
        for list in line.pulleys {
            list.pulleys.iter().for_each(|pulley| {
                add(
                    "pulleys",
                    list.table,
                    pulley.2,
                    1..list.table.headings.len(),
                )
            });
        }
        for &(role, series) in [line.uses, line.method.uses, line.profile.uses]
            .concat()
            .iter()
        {
            // A procedure's series is not read where the line has its own.
            if line
                .series(role)
                .is_none_or(|first| std::ptr::eq(first.table, series.table))
            {
                series.entries.iter().for_each(|&Entry(_, _, row, column)| {
                    add(kind_of(role), series.table, row, column..column + 1)
                });
            }
        }
    }
    kinds
}

#[test]
fn every_planted_edit_is_refused_or_changes_a_digest_and_an_answer() {
    let count = std::env::var("EDITS").map_or(EDITS, |count| count.parse().unwrap());
    let (copy, mut random) = (Catalogs::new(), fastrand::Rng::with_seed(2026));
    for (kind, cells) in cells_in_use(copy.library) {
        let mut refused = 0;
        for _ in 0..count {
            let cell = cells[random.usize(..cells.len())];
            match copy.multiply(
                cell,
                random.choice([0.6, 0.9, 0.98, 1.02, 1.1, 1.5]).unwrap(),
            ) {
                Ok(changes) => assert!(
                    !changes.is_empty(),
                    "unseen: {:?}, row {}, column {}",
                    cell.table,
                    cell.row,
                    cell.column
                ),
                Err(_) => refused += 1,
            }
        }
        println!(
            "{kind}: {refused} refused and {} shown, of {count}",
            count - refused
        );
    }
}

#[test]
fn an_edit_against_a_factors_own_logic_is_refused() {
    let copy = Catalogs::new();
    for (name, from, to, words) in [
        (
            "gates/service-factor",
            "2.3,2.5",
            "2.3,1.5",
            "less than the 2.3 for the milder",
        ),
        (
            "gates/service-factor",
            "1.2,1.4,1.6\n2,",
            "1.2,1.3,1.3\n2,",
            "milder `normal-torque: 16 to 24`",
        ),
        (
            "misumi/width-factor",
            "9,2.67",
            "9,2.97",
            "by the law of the others",
        ),
        (
            "gates/length-factor-8mgt",
            "160,1.05",
            "160,1.09",
            "by the law of the others",
        ),
        (
            "gates/add-on-8mgt-12",
            "0.02,0.03,0.03,0.04",
            "0.02,0.03,0.02,0.04",
            "the add-on falls",
        ),
        (
            "bando/speed-up-factor",
            "over,0.4",
            "over,0.2",
            "expected at least 0.3",
        ),
        (
            "tbi/idler-factor",
            "tight side,0.2",
            "tight side,0",
            "more than the 0 of `idler_tight_outside`",
        ),
        (
            "gates/pulleys-8mgt-12",
            "Max bore,",
            "Max. bore,",
            "is read as `Max bore`",
        ),
        (
            "gates/pulleys-8mgt-12",
            "Max bore,",
            "Biggest hole,",
            "is not read",
        ),
        (
            "gates/bores-metric",
            "Keyway depth",
            "Depth",
            "needs a column headed `Keyway depth`",
        ),
    ] {
        let refusal = copy
            .edit(name, |text| text.replacen(from, to, 1))
            .err()
            .unwrap_or_default();
        assert!(refusal.contains(words), "{name}, {to}: {refusal}");
    }
}

#[test]
fn an_edit_that_passes_names_its_lines_and_its_direction() {
    let copy = Catalogs::new();
    for (name, from, to, question, is_unsafe) in [
        (
            "gates/service-factor",
            "2.3,2.5",
            "2.3,2.4",
            "gates-14mgt, gates-8mgt: service factor, crusher, high-torque: 16 to 24",
            true,
        ),
        (
            "gates/service-factor",
            "2.3,2.5",
            "2.3,2.6",
            "gates-8mgt: service factor, crusher",
            false,
        ),
        (
            "gates/machines",
            "crusher,service-factor,8",
            "crusher,service-factor,7",
            "gates-8mgt: service factor, crusher",
            true,
        ),
        (
            "gates/length-factor-8mgt",
            "160,1.05",
            "160,1.06",
            "gates-8mgt: length factor by teeth at 160",
            true,
        ),
        (
            "gates/add-on-8mgt-12",
            "0.32,0.36,0.41",
            "0.32,0.37,0.41",
            "gates-8mgt: add-on, 12 mm wide, ratio 2.64 to 4.47, 700 rpm",
            true,
        ),
        (
            "gates/pulleys-14mgt-20",
            "2012,50,",
            "2012,60,",
            "gates-14mgt: pulley of 28 teeth for 20 mm, Max bore",
            true,
        ),
        (
            "bando/speed-up-factor",
            "over,0.4",
            "over,0.5",
            "misumi-xl",
            false,
        ),
    ] {
        let changes = copy.edit(name, |text| text.replacen(from, to, 1)).unwrap();
        let change = changes
            .iter()
            .find(|change| change.question.contains(question));
        assert_eq!(
            change.map(|change| change.harm > 0.0),
            Some(is_unsafe),
            "{name}, {to}"
        );
    }
}
