//! What each of a table's columns is, settled from its headings and its first rows.

use belt_catalog::NumberStyle;
use belt_select::geometry::quantity::Amount;

use super::column::Column;
use super::row::Row;
use super::shape::{is_units_row, meaning, starts_with_number};
use super::table::Table;
use super::vocabulary::{self, Rank, is_some_unit};
use super::{Purpose, quoted};
use crate::input::field::Input;
use crate::input::value::Kind;

pub(crate) struct Headings {
    /// As they stand in the file.
    pub(super) written: Vec<String>,
    /// The row of units under them, if there is one.
    pub(super) units: Vec<String>,
    /// As they are to be written back; `None` for a column of an earlier run's results.
    pub(crate) names: Vec<Option<String>>,
    /// The surest first.
    pub(super) columns: Vec<Column>,
    pub(super) style: NumberStyle,
}

impl Headings {
    /// Takes a row of units off the start of `sample`.
    pub(super) fn new(
        purpose: &impl Purpose,
        table: &Table,
        sample: &mut Vec<Row>,
    ) -> Result<Self, String> {
        let has_units_row = sample.first().is_some_and(|row| is_units_row(&row.texts()));
        let units = if has_units_row {
            sample.remove(0).texts()
        } else {
            Vec::new()
        };
        let names = purpose.own_headings(table.headings.clone());
        let mut columns = named_columns(purpose, &names, &table.above, &units)?;

        let found: Vec<&Input> = columns.iter().map(|column| column.input).collect();
        columns.retain(|column| !is_users_own(purpose, column, sample, &found));
        columns.sort_by_key(|column| column.rank);
        let numbers = columns.iter().filter(|column| column.is_numeric());
        let cells =
            numbers.flat_map(|column| sample.iter().filter_map(|row| row.filled(column.index)));
        let style = NumberStyle::of(
            cells
                .filter(|cell| !cell.is_number)
                .map(|cell| cell.text.as_str()),
            table.delimiter,
        );

        let mut headings = Self {
            written: table.headings.clone(),
            units,
            names,
            columns,
            style,
        };
        headings.find_unit_columns(sample);
        headings.refuse_rivals(purpose, sample)?;
        headings.carry_units_into_names(&table.above);
        Ok(headings)
    }

    pub(crate) fn gives(&self, input: &Input) -> bool {
        self.columns.iter().any(|column| column.input.is(input))
    }

    /// Two columns that never agree are not one input twice, and either could be meant.
    fn refuse_rivals(&self, purpose: &impl Purpose, sample: &[Row]) -> Result<(), String> {
        for (at, one) in self
            .columns
            .iter()
            .enumerate()
            .filter(|(_, one)| !purpose.takes_many(one.input))
        {
            let rival = self.columns[at + 1..]
                .iter()
                .find(|other| one.input.is(other.input) && one.rank == other.rank);
            let Some(other) = rival else { continue };
            let both = |row| {
                Some((
                    one.value(row, self.style).ok()??,
                    other.value(row, self.style).ok()??,
                ))
            };
            let mut agreements = sample
                .iter()
                .filter_map(both)
                .map(|(one, other)| one.agrees_with(&other))
                .peekable();
            if agreements.peek().is_some() && !agreements.any(|agrees| agrees) {
                let (name, one, other) = (one.input.name, &one.heading, &other.heading);
                return Err(format!(
                    "the columns `{one}` and `{other}` both give {name}, and they differ; rename or remove one"
                ));
            }
        }
        Ok(())
    }
}

/// The columns whose headings name an input, with the units from the rows around the headings.
fn named_columns(
    purpose: &impl Purpose,
    names: &[Option<String>],
    above: &[String],
    units: &[String],
) -> Result<Vec<Column>, String> {
    let seen: Vec<&String> = names
        .iter()
        .flatten()
        .filter(|name| !name.is_empty())
        .collect();
    for (heading, _) in &purpose.vocabulary().mapped {
        if !seen.iter().any(|name| vocabulary::is_called(name, heading)) {
            return Err(format!(
                "it has no column {}; its headings are {}",
                quoted(&[heading], ""),
                quoted(&seen, "and")
            ));
        }
    }

    let mut columns = Vec::new();
    for (index, name) in names
        .iter()
        .enumerate()
        .filter_map(|(index, name)| Some((index, name.as_ref()?)))
    {
        // Over a heading that is only a unit stands its name, as `Driven` over `rpm`.
        let over = above.get(index).filter(|_| is_some_unit(name));
        let by_name_above =
            over.and_then(|over| purpose.vocabulary().meaning(&format!("{over} {name}")));
        let Some(meaning) = by_name_above.or_else(|| meaning(purpose, name, units.get(index)))
        else {
            continue;
        };
        let mut column = Column::new(index, name, meaning);
        let unit_above = above.get(index).filter(|cell| is_some_unit(cell));
        for cell in unit_above
            .into_iter()
            .chain(units.get(index))
            .filter(|cell| !cell.is_empty())
        {
            column.take_unit(cell)?;
        }
        columns.push(column);
    }
    Ok(columns)
}

/// A heading that is only usual for an input counts if some cell under it can be that input.
fn is_users_own(purpose: &impl Purpose, column: &Column, sample: &[Row], found: &[&Input]) -> bool {
    let cells: Vec<&str> = sample
        .iter()
        .filter_map(|row| row.filled(column.index))
        .map(|cell| cell.text.as_str())
        .collect();
    let fits = |text: &&str| match column.input.kind {
        Kind::Number(_) => starts_with_number(text) || Amount::read(text).is_ok(),
        _ => column.input.accepts(text),
    };
    let is_unfit = column.rank == Rank::Usual && !cells.iter().any(fits);
    column.rank != Rank::Mapped
        && !cells.is_empty()
        && (is_unfit || purpose.is_own_column(column.input, &cells, found))
}
