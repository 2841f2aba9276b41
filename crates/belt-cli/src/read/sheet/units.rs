//! Units that stand outside a column's heading.

use super::column::Column;
use super::headings::Headings;
use super::row::Row;
use super::vocabulary::{self, squeezed};

impl Headings {
    /// A column of units serves the quantity that its heading names, or else the nearest that fits.
    pub(super) fn find_unit_columns(&mut self, sample: &[Row]) {
        for (index, name) in self.names.iter().enumerate() {
            let is_used = self.columns.iter().any(|column| column.index == index);
            let Some(name) = name.as_deref().filter(|_| !is_used) else {
                continue;
            };
            let spare = Spare::new(index, name, sample);
            let open = self
                .columns
                .iter_mut()
                .filter(|column| column.unit_name().is_some() && column.unit_column.is_none());
            let distance = |column: &&mut Column| {
                (
                    !spare.names(column),
                    column.index > index,
                    column.index.abs_diff(index),
                )
            };
            if let Some(column) = open
                .filter(|column| spare.gives_units_of(column))
                .min_by_key(distance)
            {
                column.unit_column = Some(index);
            }
        }
    }

    /// The output has one row of headings, and must read back in the same units.
    pub(super) fn carry_units_into_names(&mut self, above: &[String]) {
        for (index, name) in self.names.iter_mut().enumerate() {
            let column = self.columns.iter().find(|column| column.index == index);
            let unit_above = above.get(index).filter(|cell| {
                column.is_some_and(|column| vocabulary::unit_in_cell(cell, column.input).is_some())
            });
            let unit = self
                .units
                .get(index)
                .filter(|cell| cell.contains(char::is_alphabetic))
                .or(unit_above);
            if let Some((name, unit)) = name
                .as_mut()
                .zip(unit)
                .filter(|(name, unit)| squeezed(name) != squeezed(unit))
            {
                *name = format!("{name} ({})", unit.trim_matches(['(', ')', '[', ']']))
                    .trim()
                    .into();
            }
        }
    }
}

/// A column that gives no input.
struct Spare<'a> {
    index: usize,
    /// What else its heading says, if it says "unit".
    unit_of: Option<String>,
    cells: Vec<&'a str>,
}

impl<'a> Spare<'a> {
    fn new(index: usize, heading: &str, sample: &'a [Row]) -> Self {
        let heading = squeezed(heading);
        let word = ["units", "unit", "uom"]
            .into_iter()
            .find(|word| heading.contains(word));
        let cells = sample.iter().filter_map(|row| row.filled(index));
        Self {
            index,
            unit_of: word.map(|word| heading.replacen(word, "", 1)),
            cells: cells.map(|cell| cell.text.as_str()).collect(),
        }
    }

    fn names(&self, column: &Column) -> bool {
        self.unit_of
            .as_ref()
            .is_some_and(|name| name.len() > 2 && squeezed(&column.heading).contains(name))
    }

    /// A plant has units too, so the heading alone does not settle it.
    fn gives_units_of(&self, column: &Column) -> bool {
        let units = self
            .cells
            .iter()
            .filter(|cell| vocabulary::unit_in_cell(cell, column.input).is_some())
            .count();
        let is_beside = column.index + 1 == self.index;
        self.names(column)
            || units > 0 && (self.unit_of.is_some() || is_beside && 2 * units >= self.cells.len())
    }
}
