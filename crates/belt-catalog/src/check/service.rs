//! A table of service factors: none falls as the hours grow longer or the motor harder.

use belt_tables::{Band, Table};

use super::{Finding, IF_PRINTED, is_confirmed, number_or_vacant};
use crate::band;
use crate::fault::Problem;

/// The words that start a group's name, from the mildest motor to the hardest.
const HARDNESS: [&str; 4] = ["low", "normal", "medium", "high"];

/// A column headed `GROUP` or `GROUP: RANGE`.
#[derive(Clone, Copy)]
struct Heading {
    column: usize,
    group: &'static str,
    range: Band,
}

/// The two parts of a heading. The range is `None` if it cannot be read.
pub(crate) fn group_and_range(heading: &str) -> (&str, Option<Band>) {
    match heading.split_once(':').unwrap_or((heading, "")) {
        (group, "") => (group.trim(), Some(Band::ALL)),
        (group, range) => (group.trim(), band::parse(range)),
    }
}

pub(super) fn check(table: &Table) -> Vec<Finding> {
    let headings: Vec<Heading> = (2..table.headings.len())
        .map(|column| Heading::of(table, column))
        .collect();
    let mut findings = Vec::new();
    for row in 0..table.row_count() {
        for &heading in &headings {
            let problem = match number_or_vacant(table, row, heading.column) {
                Ok(Some(factor)) if !(1.0..=5.0).contains(&factor) => Some(Problem::new(
                    format!("{factor} is not a service factor"),
                    "expected 1 to 5",
                )),
                Ok(_) => headings
                    .iter()
                    .rev()
                    .find_map(|&milder| doubt(table, row, heading, milder)),
                Err((.., problem)) => Some(problem),
            };
            findings.extend(problem.map(|problem| (Some(row), heading.column, problem)));
        }
    }
    findings
}

fn doubt(table: &Table, row: usize, harder: Heading, milder: Heading) -> Option<Problem> {
    let factor = |heading: Heading| {
        table
            .value(row, heading.column)
            .number()
            .filter(|_| !is_confirmed(table, row, heading.column))
    };
    let (own, other) = factor(harder).zip(factor(milder))?;
    (own < other && harder.is_harder_than(milder)).then(|| {
        let message = format!(
            "{own} is less than the {other} for the milder `{}`",
            table.headings[milder.column]
        );
        Problem::warning(message, format!("expected at least {other}; {IF_PRINTED}"))
    })
}

impl Heading {
    fn of(table: &Table, column: usize) -> Self {
        let (group, range) = group_and_range(table.headings[column]);
        Self {
            column,
            group,
            range: range.unwrap_or(Band::ALL),
        }
    }

    fn hardness(self) -> Option<usize> {
        let group = self.group.to_lowercase();
        HARDNESS.iter().position(|word| group.starts_with(word))
    }

    fn is_harder_than(self, other: Self) -> bool {
        if self.group.eq_ignore_ascii_case(other.group) {
            return self.range.high() > other.range.high();
        }
        let hardness = self.hardness().zip(other.hardness());
        self.range == other.range && hardness.is_some_and(|(own, other)| own > other)
    }
}
