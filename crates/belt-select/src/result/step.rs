//! The calculation behind a result, step by step.

use std::fmt;

use belt_geometry::quantity::brief;
use belt_tables::{Figure, RatingUnit, Status, Table};

use crate::catalog::line::Line;
use crate::rating::{Base, Lookup};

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
        let space = if ["", "°"].contains(&self.unit) {
            ""
        } else {
            " "
        };
        write!(
            f,
            "{}: {}{space}{}",
            self.name,
            brief(self.value),
            self.unit
        )
    }
}

/// Steps in the making.
pub(crate) struct Sheet {
    line: Line,
    pub(crate) section: &'static str,
    pub(crate) steps: Vec<Step>,
}

impl Sheet {
    pub(crate) fn new(line: Line) -> Self {
        Self {
            line,
            section: "Rating",
            steps: Vec::new(),
        }
    }

    pub(crate) fn add(
        &mut self,
        name: impl Into<String>,
        value: f64,
        unit: &'static str,
        formula: impl Into<String>,
    ) -> &mut Self {
        let (section, name, formula) = (self.section, name.into(), formula.into());
        self.steps.push(Step {
            section,
            name,
            value,
            unit,
            formula,
            sources: Vec::new(),
            assumption: None,
        });
        self
    }

    /// A step that is read straight from a cell.
    pub(crate) fn read(
        &mut self,
        name: impl Into<String>,
        figure: Figure,
        unit: &'static str,
    ) -> &mut Self {
        self.add(name, figure.value, unit, "").citing([figure])
    }

    /// Adds sources to the last step.
    pub(crate) fn citing(&mut self, figures: impl IntoIterator<Item = Figure>) -> &mut Self {
        self.citing_cells(
            figures
                .into_iter()
                .map(|figure| (figure.table, figure.row, figure.column)),
        )
    }

    pub(crate) fn citing_cells(
        &mut self,
        cells: impl IntoIterator<Item = (&'static Table, usize, usize)>,
    ) -> &mut Self {
        let line = self.line;
        let sources = cells.into_iter().map(|(table, row, column)| Source {
            catalog: table.catalog,
            publisher: table.publisher,
            document: table.document,
            table: table.id,
            title: table.title,
            row: table.row_key(row).to_string(),
            column: table.headings.get(column).copied().unwrap_or_default(),
            cell: table.text(row, column).to_string(),
            borrowed: !line.0.owns(table),
            rebuilt: table.status == Status::Rebuilt,
            erratum: table
                .erratum(row, column)
                .map(|erratum| format!("printed {}. {}", erratum.printed, erratum.evidence)),
        });
        if let Some(step) = self.steps.last_mut() {
            step.sources.extend(sources);
        }
        self
    }

    /// Adds an assumption to the last step.
    pub(crate) fn assuming(&mut self, assumption: Option<&'static str>) {
        if let Some(step) = self.steps.last_mut() {
            step.assumption = assumption;
        }
    }

    pub(crate) fn base(&mut self, base: &Base) {
        match base.basic {
            Some(lookup) => self.lookup("Basic rating", &lookup),
            None => drop(self.add("Basic rating", base.basic_kw, "kW", "given")),
        }
        if let Some(lookup) = base.add_on {
            self.lookup("Add-on for a reduction", &lookup);
        }
        if let Some(figure) = base.width_factor {
            self.read("Width factor Kb", figure, "");
        }
    }

    fn lookup(&mut self, name: &str, lookup: &Lookup) {
        let grid = lookup.grid;
        let how = [
            (
                matches!(grid.unit, RatingUnit::Tension(_)),
                "allowable tension × belt speed".to_owned(),
            ),
            (lookup.cells().count() > 1, "interpolated".to_owned()),
            (
                lookup.is_held,
                format!("in proportion to speed below {} rpm", grid.speeds[0]),
            ),
            (
                true,
                format!(
                    "from {} per {} mm of width",
                    grid.table.units, grid.width_mm
                ),
            ),
        ];
        let formula: Vec<String> = how
            .into_iter()
            .filter_map(|(applies, words)| applies.then_some(words))
            .collect();
        self.add(name, lookup.kw, "kW", formula.join(", "))
            .citing(lookup.cells());
    }
}
