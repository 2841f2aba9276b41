//! The calculation behind a result, step by step.

use std::fmt;

use belt_tables::{Figure, Status};
use belt_text::{Message, Sayable};

use crate::catalog::cell::Cell;
use crate::catalog::line::Line;
use crate::result::label::Label;
use crate::units::with_unit;

/// One number of a calculation, in the catalogs' metric units.
///
/// ```
/// use belt_select::{Catalogs, Speed};
/// let rating = Catalogs::built_in().line("gates-8mgt")?.basic_rating(28, Speed::from_rpm(1800.0), None)?;
/// let source = &rating.steps[0].sources[0];
/// assert_eq!((source.table, source.row.as_str(), source.column), ("rating-8mgt-12", "1800", "28"));
/// # Ok::<(), belt_select::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Step {
    /// A name for scripts, such as `basic-rating`, which later releases keep. Only `idler-factor`
    /// may come more than once in a drive's calculation; a layout's has a set for each pulley.
    pub id: &'static str,
    /// The part of the calculation that it belongs to.
    pub section: &'static str,
    /// What the number is.
    pub name: String,
    /// The number.
    pub value: f64,
    /// Its unit, or empty.
    pub unit: &'static str,
    /// How it follows from the steps before; empty if it is read straight from its source.
    pub formula: String,
    /// The cells behind it.
    pub sources: Vec<Source>,
    /// What was assumed where the catalog is silent.
    pub assumption: Option<&'static str>,
    #[cfg_attr(feature = "serde", serde(skip))]
    typed_formula: Message,
}

impl Step {
    /// Its value and its formula, for a report in the reader's units.
    #[doc(hidden)]
    pub fn messages(&self) -> (Message, &Message) {
        (with_unit(self.value, self.unit), &self.typed_formula)
    }
}

/// A cell of a catalog's table. It displays as a citation.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let rating = catalogs.line("tbi-s5m")?.basic_rating(20, Speed::from_rpm(1000.0), None)?;
/// let source = &rating.steps[0].sources[0];
/// assert!(source.borrowed && source.catalog == "bando");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Source {
    /// The catalog's id.
    pub catalog: &'static str,
    /// Its publisher.
    pub publisher: &'static str,
    /// The document.
    pub document: &'static str,
    /// The table's id.
    pub table: &'static str,
    /// The table's printed name.
    pub title: &'static str,
    /// The row's key.
    pub row: String,
    /// The column's heading.
    pub column: &'static str,
    /// The cell, after any erratum.
    pub cell: String,
    /// Whether the table is from another catalog than the line's.
    pub borrowed: bool,
    /// Whether the table was rebuilt from other evidence.
    pub rebuilt: bool,
    /// What is printed instead, and the evidence.
    pub erratum: Option<String>,
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            publisher,
            title,
            catalog,
            table,
            row,
            column,
            cell,
            ..
        } = self;
        write!(
            f,
            "{publisher}, {title} [{catalog}/{table}], row {row}, column {column}: {cell}"
        )?;
        f.write_str(if self.borrowed { " (borrowed)" } else { "" })?;
        f.write_str(if self.rebuilt { " (rebuilt table)" } else { "" })?;
        self.erratum
            .iter()
            .try_for_each(|erratum| write!(f, " (erratum: {erratum})"))
    }
}

impl fmt::Display for Step {
    /// The name, value and unit.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, with_unit(self.value, self.unit))
    }
}

impl Source {
    fn new(line: Option<Line>, Cell { table, row, column }: Cell) -> Self {
        let erratum = table.erratum(row, column);
        Self {
            catalog: table.catalog,
            publisher: table.publisher,
            document: table.document,
            table: table.id,
            title: table.title,
            row: table.row_key(row).to_string(),
            column: table.headings.get(column).copied().unwrap_or_default(),
            cell: table.text(row, column).to_string(),
            borrowed: line.is_some_and(|line| !line.owns(table)),
            rebuilt: table.status == Status::Rebuilt,
            erratum: erratum.map(|found| match found.printed {
                "" => found.evidence.to_owned(),
                printed => format!("printed {printed}. {}", found.evidence),
            }),
        }
    }
}

/// Steps in the making.
pub(crate) struct Calculation {
    line: Option<Line>,
    /// The section that further steps belong to.
    section: &'static str,
    pub(crate) steps: Vec<Step>,
}

/// The step that was added last.
pub(crate) struct NewStep<'a> {
    line: Option<Line>,
    step: &'a mut Step,
}

impl Calculation {
    pub(crate) fn new(line: Line) -> Self {
        Self {
            line: Some(line),
            ..Self::of_no_line()
        }
    }

    pub(crate) fn of_no_line() -> Self {
        Self {
            line: None,
            section: "Rating",
            steps: Vec::new(),
        }
    }

    pub(crate) fn section(&mut self, title: &'static str) -> &mut Self {
        self.section = title;
        self
    }

    pub(crate) fn add(&mut self, label: Label, value: f64, unit: &'static str) -> NewStep<'_> {
        let index = self.steps.len();
        self.steps.push(Step {
            id: label.id,
            section: self.section,
            name: label.name.to_owned(),
            value,
            unit,
            formula: String::new(),
            sources: Vec::new(),
            assumption: None,
            typed_formula: Message::default(),
        });
        NewStep {
            line: self.line,
            step: &mut self.steps[index],
        }
    }

    /// A step that is read straight from a cell.
    pub(crate) fn read(&mut self, label: Label, figure: Figure, unit: &'static str) -> NewStep<'_> {
        self.add(label, figure.value, unit).citing([figure])
    }
}

impl NewStep<'_> {
    pub(crate) fn by(self, formula: impl Sayable) -> Self {
        self.step.typed_formula = formula.to_message();
        self.step.formula = self.step.typed_formula.to_string();
        self
    }

    pub(crate) fn citing(self, cells: impl IntoIterator<Item: Into<Cell>>) -> Self {
        let sources = cells
            .into_iter()
            .map(|cell| Source::new(self.line, cell.into()));
        self.step.sources.extend(sources);
        self
    }

    pub(crate) fn assuming(self, assumption: impl Into<Option<&'static str>>) {
        self.step.assumption = assumption.into();
    }
}
