//! Every figure that a calculation can read, as the answer that a line gives to one question.
//!
//! belt-select reaches tables only through the views of a line or a profile, so to walk those is
//! to miss nothing. `diff` compares these, and the snapshot of the tables holds their digests.

#[cfg(test)]
mod digests;
#[cfg(test)]
mod planted_edits;
mod risk;

use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Included, Unbounded};

use belt_tables::{
    Band, Entry, Grid, Kind, Library, Line, MachineRow, Profile, Pulleys, Role, Series, Table, Term,
};
pub(crate) use risk::Risk;

/// By line, and then by question. A profile that no line has stands for itself.
pub(crate) type Readings = BTreeMap<String, BTreeMap<String, Reading>>;

pub(crate) struct Reading {
    pub(crate) text: String,
    pub(crate) number: Option<f64>,
    pub(crate) risk: Risk,
}

pub(crate) fn of(library: &Library) -> Readings {
    let lines = library
        .lines
        .iter()
        .map(|line| (line.id.to_owned(), of_line(library, line)));
    let has_no_line = |profile: &&&Profile| {
        library
            .lines
            .iter()
            .all(|line| line.profile.id != profile.id)
    };
    let profiles = library.profiles.iter().filter(has_no_line).map(|profile| {
        let mut reader = Reader::default();
        reader.profile(profile);
        (format!("profile {}", profile.id), reader.readings)
    });
    lines.chain(profiles).collect()
}

fn of_line(library: &Library, line: &Line) -> BTreeMap<String, Reading> {
    let mut reader = Reader::default();
    reader.identity(line);
    reader.profile(line.profile);
    reader.service(library, line);
    for grid in line.ratings {
        reader.grid(grid, "basic rating", |teeth| format!("{teeth} teeth"));
    }
    for grid in line.add_ons {
        reader.grid(grid, "add-on", |ratios| format!("ratio {ratios}"));
    }
    line.pulleys.iter().for_each(|list| reader.pulleys(list));
    for &(role, series) in line.uses.iter().chain(line.method.uses) {
        reader.series("", role, series);
    }
    reader.readings
}

#[derive(Default)]
struct Reader {
    readings: BTreeMap<String, Reading>,
}

impl Reader {
    /// As in a calculation, the first answer counts: a line's own, before its procedure's.
    fn add(&mut self, question: String, text: impl ToString, number: Option<f64>, risk: Risk) {
        let text = text.to_string();
        if !text.is_empty() {
            self.readings
                .entry(question)
                .or_insert(Reading { text, number, risk });
        }
    }

    fn identity(&mut self, line: &Line) {
        let facts = [
            ("procedure", line.method.procedure.name(), Risk::Either),
            ("profile", line.profile.id, Risk::Either),
            ("material", line.material, Risk::Either),
            (
                "sides",
                if line.double_sided { "two" } else { "one" },
                Risk::Either,
            ),
            (
                "rating",
                if line.borrows_rating {
                    "borrowed"
                } else {
                    "own"
                },
                Risk::Either,
            ),
            ("name", line.name, Risk::None),
            ("belt code", line.code, Risk::None),
            ("pulley code", line.pulley_code, Risk::None),
            ("note", line.note, Risk::None),
        ];
        for (question, text, risk) in facts {
            self.add(question.into(), text, None, risk);
        }
    }

    fn profile(&mut self, profile: &Profile) {
        self.add(
            "pitch".into(),
            profile.pitch_mm,
            Some(profile.pitch_mm),
            Risk::Either,
        );
        self.add(
            "other names".into(),
            profile.aliases.join(" "),
            None,
            Risk::Either,
        );
        for &(role, series) in profile.uses {
            self.series(
                &format!("the profile's (from {}) ", series.table.id),
                role,
                series,
            );
        }
    }

    /// Motors that share their columns are one question.
    fn service(&mut self, library: &Library, line: &Line) {
        let table = line.service.table;
        for (Term(motor, _), columns) in library.motors.iter().zip(line.service.motors) {
            let headings = columns
                .columns
                .iter()
                .map(|&(_, column)| table.headings[column]);
            let headings = headings.collect::<Vec<_>>().join("; ");
            self.add(
                format!("service columns for the motor {motor}"),
                headings,
                None,
                Risk::Either,
            );
            self.add(
                format!("whether the motor {motor} is listed"),
                columns.listed,
                None,
                Risk::None,
            );
        }
        for (Term(machine, _), &MachineRow(row, listed)) in
            library.machines.iter().zip(line.service.machines)
        {
            for (column, heading) in table.headings.iter().enumerate().skip(2) {
                let (text, number) = (table.text(row, column), table.value(row, column).number());
                self.add(
                    format!("service factor, {machine}, {heading}"),
                    text,
                    number,
                    Risk::Fall,
                );
            }
            self.add(
                format!("whether the machine {machine} is listed"),
                listed,
                None,
                Risk::None,
            );
        }
    }

    fn grid(&mut self, grid: &Grid, what: &str, column_name: fn(String) -> String) {
        // A formula's few coefficients show in any one size.
        let sizes = if grid.table.kind == Kind::Formula {
            1
        } else {
            usize::MAX
        };
        for (column, &key) in grid.columns.iter().enumerate().take(sizes) {
            let name = column_name(words(key));
            for (row, rpm) in grid.speeds.iter().enumerate() {
                if let Some(kw) = grid
                    .kilowatts(row, column)
                    .map(|kw| (kw * 1e9).round() / 1e9)
                {
                    let question = format!("{what}, {} mm wide, {name}, {rpm} rpm", grid.width_mm);
                    self.add(question, format!("rated {kw} kW"), Some(kw), Risk::Rating);
                }
            }
        }
    }

    fn pulleys(&mut self, list: &Pulleys) {
        let (table, widths) = (list.table, for_widths(list.widths));
        for &belt_tables::Pulley(teeth, _, row) in list.pulleys {
            self.row(table, row, &format!("pulley of {teeth} teeth{widths}"));
        }
        self.add(
            format!("pulley code in {}{widths}", table.id),
            list.code,
            None,
            Risk::None,
        );
    }

    fn series(&mut self, owner: &str, role: Role, series: &Series) {
        let name = format!(
            "{owner}{}{}",
            role.name().replace('_', " "),
            for_widths(series.widths)
        );
        if risk::reads_whole_table(role) {
            for row in 0..series.table.row_count() {
                self.row(
                    series.table,
                    row,
                    &format!("{name}, {}", series.table.row_key(row)),
                );
            }
        } else if series.entries.is_empty() {
            self.add(name.clone(), "yes", None, Risk::Either);
        }
        for &Entry(key, value, ..) in series.entries {
            let at = if key == Band::ALL {
                String::new()
            } else {
                format!(" at {}", words(key))
            };
            self.add(
                format!("{name}{at}"),
                value,
                Some(value),
                Risk::of_role(role),
            );
        }
    }

    fn row(&mut self, table: &Table, row: usize, name: &str) {
        for (column, heading) in table.headings.iter().enumerate() {
            let text = table.text(row, column).to_string();
            let number = text.trim_end_matches('*').parse().ok();
            self.add(
                format!("{name}, {heading}"),
                text,
                number,
                Risk::of_column(heading),
            );
        }
    }
}

fn for_widths(widths: Band) -> String {
    match widths {
        Band::ALL => String::new(),
        widths => format!(" for {} mm", words(widths)),
    }
}

/// As a catalog file writes a range.
fn words(Band(low, high): Band) -> String {
    match (low, high) {
        (Included(low), Included(high)) if low == high => low.to_string(),
        (Included(low), Included(high)) => format!("{low} to {high}"),
        (Included(low), Excluded(high)) => format!("{low} to under {high}"),
        (Included(low), Unbounded) => format!("{low} and over"),
        (Excluded(low), Included(high)) => format!("over {low} to {high}"),
        (Excluded(low), Excluded(high)) => format!("over {low} to under {high}"),
        (Excluded(low), Unbounded) => format!("over {low}"),
        (Unbounded, Included(high)) => format!("up to {high}"),
        (Unbounded, Excluded(high)) => format!("under {high}"),
        (Unbounded, Unbounded) => "any".to_owned(),
    }
}
