//! What each of a table's columns is, settled from its headings and its first rows.

use belt_catalog::NumberStyle;
use belt_page::input::field::Input;
use belt_page::input::value::{Kind, Mapping};
use belt_select::geometry::quantity::Amount;

use super::column::Column;
use super::row::Row;
use super::shape::{is_second_line, stacked, starts_with_number, words_in};
use super::table::Table;
use super::vocabulary::{self, Rank, Vocabulary, is_some_unit};
use super::{Purpose, quoted};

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
    /// Each heading alone, and with its second line.
    labels: Vec<String>,
}

impl Headings {
    /// Takes a row of units off the start of `sample`.
    pub(super) fn new(
        purpose: &impl Purpose,
        table: &Table,
        sample: &mut Vec<Row>,
    ) -> Result<Self, String> {
        let next = sample.first().map(Row::texts).unwrap_or_default();
        let mut units = Vec::new();
        if is_second_line(purpose, &table.headings, &next) {
            units = sample.remove(0).texts();
        }
        let mut names = purpose.own_headings(table.headings.clone());
        let top: Vec<String> = names
            .iter()
            .map(|name| name.clone().unwrap_or_default())
            .collect();
        let mut columns = named_columns(purpose.vocabulary(), &top, &table.above, &units)?;
        let mut labels = top.clone();
        for (name, heading) in names.iter_mut().zip(stacked(&top, &units)) {
            name.iter_mut().for_each(|name| *name = heading.name.into());
            labels.push(heading.joined());
        }
        keep_chosen(purpose, &mut columns);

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
            labels,
        };
        headings.refuse_lost_mappings(purpose.vocabulary(), &top)?;
        headings.find_unit_columns(sample);
        headings.refuse_rivals(purpose, sample)?;
        headings.carry_units_into_names(&table.above);
        Ok(headings)
    }

    pub(crate) fn gives(&self, input: &Input) -> bool {
        self.columns.iter().any(|column| column.input.is(input))
    }

    /// Whether a `--column` is about one of these columns.
    pub(crate) fn has_column(&self, mapping: &Mapping) -> bool {
        self.has_heading(&mapping.heading)
    }

    fn has_heading(&self, heading: &str) -> bool {
        self.labels
            .iter()
            .any(|label| vocabulary::is_called(label, heading))
    }

    fn refuse_lost_mappings(&self, vocabulary: &Vocabulary, top: &[String]) -> Result<(), String> {
        let mut required = vocabulary.mapped.iter().filter(|mapped| mapped.is_required);
        let Some(lost) = required.find(|mapped| !self.has_heading(&mapped.heading)) else {
            return Ok(());
        };
        let seen: Vec<&String> = top.iter().filter(|name| !name.is_empty()).collect();
        Err(format!(
            "it has no column {}; its headings are {}",
            quoted(&[&lost.heading], ""),
            quoted(&seen, "and")
        ))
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
                .find(|other| one.input.is(other.input) && !one.rank.overrules(other.rank));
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
                    "the columns `{one}` and `{other}` both give {name}, and they differ; choose one, as with --column \"{other}={name}\""
                ));
            }
        }
        Ok(())
    }
}

/// The columns whose headings name an input, with the units from the rows around the headings.
fn named_columns(
    vocabulary: &Vocabulary,
    names: &[String],
    above: &[String],
    units: &[String],
) -> Result<Vec<Column>, String> {
    let (over, has_groups) = (stacked(above, names), words_in(above) > 1);
    let mut columns = Vec::new();
    for (index, heading) in stacked(names, units)
        .into_iter()
        .enumerate()
        .take(names.len())
    {
        // A name may stand above the headings, as `Driven` over `rpm`. A lone one may be a title.
        let is_named_above = !vocabulary.is_mapped(heading.name)
            && !heading.name.is_empty()
            && (has_groups
                || is_some_unit(heading.name)
                    && above.get(index).is_some_and(|own| !own.is_empty()));
        let by_name_above = is_named_above.then(|| vocabulary.meaning(&over[index].joined()));
        let Some(meaning) = by_name_above
            .flatten()
            .or_else(|| heading.meaning(vocabulary))
        else {
            continue;
        };
        let mut column = Column::new(index, &heading.label(), meaning);
        let mut remarks = vocabulary::unbracketed(heading.name).1;
        remarks.extend(
            above
                .get(index)
                .map(String::as_str)
                .filter(|cell| is_some_unit(cell)),
        );
        // The second line of a heading of the user's choice may be the rest of its name.
        let is_name =
            vocabulary.is_mapped(&heading.joined()) && !vocabulary.is_mapped(heading.name);
        remarks.extend((!is_name).then(|| heading.second.trim_matches(['(', ')', '[', ']'])));
        remarks
            .iter()
            .try_for_each(|remark| column.take_unit(remark))?;
        let mut remarks = remarks.into_iter();
        if let Some(remark) = remarks.find(|remark| !vocabulary.knows_remark(remark, column.input))
        {
            column.take_remark(remark);
        }
        columns.push(column);
    }
    Ok(columns)
}

/// Of several columns that each give a value, as counts of stock do, the user's choice stands alone.
fn keep_chosen(purpose: &impl Purpose, columns: &mut Vec<Column>) {
    let is_chosen =
        |column: &&Column| column.rank == Rank::Mapped && purpose.takes_many(column.input);
    let chosen: Vec<&Input> = columns
        .iter()
        .filter(is_chosen)
        .map(|column| column.input)
        .collect();
    columns.retain(|column| {
        column.rank == Rank::Mapped
            || column.input.is_list
            || !chosen.iter().any(|input| input.is(column.input))
    });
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
    // A formula that has failed, or has no value, was meant to give one.
    let is_formula = |text: &&str| text.starts_with(['=', '#']);
    let is_unfit =
        column.rank == Rank::Usual && !cells.iter().any(|text| fits(text) || is_formula(text));
    column.rank != Rank::Mapped
        && !cells.is_empty()
        && (is_unfit || purpose.is_own_column(column.input, &cells, found))
}
