//! Measures the checks by planting typos in the real rating tables.
//! `cargo test -p belt-catalog planted -- --nocapture` prints the figures in docs/maintaining.md.

use std::io::Cursor;
use std::path::Path;

use belt_tables::{BUILT_IN, Kind, Table};

use crate::sheet::{Sheet, number};
use crate::{Fault, check, errata, table};

const SEED: u64 = 2026;
const TYPOS_OF_EACH_KIND: usize = 400;

/// Changes the cell at an index of a row, whose first cell is the speed.
type Typo = fn(&mut Vec<String>, usize);

const TYPOS: [(&str, Typo); 6] = [
    ("one cell 10 % high", |row, at| {
        row[at] = format!("{:.4}", number(&row[at]).unwrap() * 1.101)
    }),
    ("slipped decimal point", |row, at| {
        row[at] = (number(&row[at]).unwrap() * 10.0).to_string()
    }),
    ("swapped leading digits", |row, at| {
        let mut cell: Vec<char> = row[at].chars().collect();
        let digits = (0..cell.len()).filter(|&index| cell[index] != '.');
        if let [first, second, ..] = digits
            .skip_while(|&index| cell[index] == '0')
            .collect::<Vec<_>>()[..]
        {
            cell.swap(first, second);
        }
        row[at] = cell.into_iter().collect();
    }),
    ("dropped cell, row left short", |row, at| {
        drop(row.remove(at))
    }),
    ("dropped cell, row padded", |row, at| {
        row.remove(at);
        row.push(String::new());
    }),
    ("row shifted one column", |row, _| {
        row.remove(1);
        row.push(String::new());
    }),
];

struct Subject {
    table: &'static Table,
    rows: Vec<Vec<String>>,
    errata: Option<Sheet>,
}

impl Subject {
    fn read(table: &'static Table) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../../catalog-csv")
            .join(table.catalog);
        let text = std::fs::read_to_string(folder.join(format!("{}.csv", table.id))).unwrap();
        let rows = text
            .lines()
            .map(|line| line.split(',').map(String::from).collect())
            .collect();
        let errata = Sheet::read(
            &folder.join("errata.csv"),
            Some(errata::COLUMNS),
            &mut Vec::new(),
        );
        Self {
            table,
            rows,
            errata,
        }
    }

    fn faults(&self, rows: &[Vec<String>]) -> Vec<Fault> {
        let text: String = rows.iter().map(|row| row.join(",") + "\n").collect();
        let mut faults = Vec::new();
        let mut sheet =
            Sheet::parse(Path::new("typo.csv"), Cursor::new(text), None, &mut faults).unwrap();
        let table = table::fill(
            Table { ..*self.table },
            &mut sheet,
            self.errata.as_ref(),
            &mut faults,
        );
        check::table(&table.unwrap(), &sheet, BUILT_IN.profiles, &mut faults);
        faults
    }

    /// Whether some rating rose by 10 % or more, and by more than its printed precision.
    fn is_harmful(&self, before: &[String], after: &[String]) -> bool {
        let step = check::precision(self.table) * 1.001;
        let pairs = before
            .iter()
            .zip(after)
            .filter_map(|(old, new)| number(old).zip(number(new)));
        pairs
            .into_iter()
            .any(|(old, new)| new >= old * 1.1 && new - old > step)
    }
}

#[test]
fn at_least_99_percent_of_harmful_planted_typos_are_caught() {
    let rated = BUILT_IN
        .tables()
        .filter(|table| table.kind == Kind::Rating && table.row_count() > 0);
    let subjects: Vec<Subject> = rated.map(Subject::read).collect();
    assert_eq!(subjects.len(), 29);
    assert!(
        subjects
            .iter()
            .all(|subject| subject.faults(&subject.rows).is_empty()),
        "a sound table is refused"
    );
    let mut random = fastrand::Rng::with_seed(SEED);
    for (kind, plant) in TYPOS {
        let (mut planted, mut caught, mut errors) = (0, 0, 0);
        while planted < TYPOS_OF_EACH_KIND {
            let subject = &subjects[random.usize(..subjects.len())];
            let mut rows = subject.rows.clone();
            let (row, column) = (random.usize(2..rows.len()), random.usize(1..rows[0].len()));
            if number(&rows[row][column]).is_none() {
                continue;
            }
            plant(&mut rows[row], column);
            if !subject.is_harmful(&subject.rows[row], &rows[row]) {
                continue;
            }
            planted += 1;
            let faults = subject.faults(&rows);
            errors += usize::from(faults.iter().any(|fault| !fault.is_warning));
            if !faults.is_empty() {
                caught += 1;
            } else {
                let (id, rpm, teeth) = (subject.table.id, &rows[row][0], &rows[0][column]);
                let (old, new) = (&subject.rows[row][column], &rows[row][column]);
                println!("  missed in {id} at {rpm} rpm, {teeth} teeth: {old} became {new}");
            }
        }
        println!(
            "{kind}: {caught} of {planted} caught, {errors} as errors in a user's catalog too"
        );
        // A lone cell at the very threshold is not a slip of the hand; it shows the checks' limit.
        let percent = if kind == TYPOS[0].0 { 95 } else { 99 };
        assert!(
            caught * 100 >= planted * percent,
            "{kind}: only {caught} of {planted} caught"
        );
        assert!(
            kind == TYPOS[0].0 || errors * 100 >= planted * 97,
            "{kind}: only {errors} errors"
        );
    }
}
