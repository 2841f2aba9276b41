//! What the user is told of a sheet's columns.

use super::column::Column;
use super::headings::Headings;
use super::row::Row;
use super::shape::starts_with_number;
use super::table::Table;
use super::vocabulary::{HeadingUnit, Meaning};
use super::{Purpose, quoted};

const MOST_COLUMNS_DOUBTED: usize = 50;

impl Headings {
    /// Which column gives which input, and which are left alone.
    pub(super) fn notes(&self, purpose: &impl Purpose) -> Vec<String> {
        let mut columns: Vec<&Column> = self.columns.iter().collect();
        columns.sort_by_key(|column| column.index);
        let used: Vec<String> = columns
            .iter()
            .map(|column| self.describe(column, purpose))
            .collect();
        let mut notes = vec![format!("columns read: {}", used.join(", "))];

        let alone: Vec<&String> = self.left_alone().map(|(_, name)| name).collect();
        if !alone.is_empty() {
            notes.push(format!("columns not used: {}", quoted(&alone, "and")));
        }
        if self.names.contains(&None) {
            notes.push("the columns of an earlier run's results are replaced".into());
        }
        notes.extend(
            alone
                .iter()
                .take(MOST_COLUMNS_DOUBTED)
                .filter_map(|name| self.doubt_about(name, purpose)),
        );
        notes
    }

    fn left_alone(&self) -> impl Iterator<Item = (usize, &String)> {
        let is_used = |index| {
            self.columns
                .iter()
                .any(|column| column.index == index || column.unit_column == Some(index))
        };
        let named = self
            .names
            .iter()
            .enumerate()
            .filter_map(|(index, name)| Some((index, name.as_ref()?)));
        named.filter(move |&(index, name)| !name.is_empty() && !is_used(index))
    }

    /// What can be seen in the table and was not understood, and so may change an answer.
    pub(super) fn warnings(
        &self,
        purpose: &impl Purpose,
        table: &Table,
        sample: &[Row],
    ) -> Vec<String> {
        let texts = sample
            .iter()
            .flat_map(|row| &row.cells)
            .map(|cell| cell.text.as_str());
        let notes: Vec<&str> = texts
            .filter(|text| text.contains(' ') && !starts_with_number(text) || text.len() > 20)
            .chain(self.left_alone().map(|(_, heading)| heading.as_str()))
            .collect();
        let mut warnings = Vec::new();
        for column in &self.columns {
            let (heading, name) = (&column.heading, column.input.name);
            warnings.extend(column.remark.as_ref().map(|remark| {
                format!("`{remark}` in the heading `{heading}` is not understood; check that the column gives {name} as it stands")
            }));
            warnings.extend(table.hidden_columns.contains(&column.index).then(|| {
                format!("the column `{heading}` is hidden, but is read as {name}; leave it alone with --column \"{heading}=\"")
            }));
            let in_notes = || {
                notes
                    .iter()
                    .find_map(|note| unit_in_words(column, "a note", note))
            };
            warnings.extend(unit_in_words(column, "the title", &table.title).or_else(in_notes));
        }
        let found: Vec<_> = self.columns.iter().map(|column| column.input).collect();
        let suspect = |(index, heading): (usize, &String)| {
            let cells = sample.iter().filter_map(|row| row.filled(index));
            let cells: Vec<&str> = cells.map(|cell| cell.text.as_str()).collect();
            let is_open = !cells.is_empty() && !purpose.vocabulary().is_mapped(heading);
            let what = purpose
                .suspects(heading, &cells, &found)
                .filter(|_| is_open)?;
            let heading = belt_text::shorten(heading);
            Some(format!(
                "the column `{heading}` is not used, but may give {what}; read it with --column \"{heading}=INPUT\", or leave it alone with --column \"{heading}=\""
            ))
        };
        warnings.extend(
            self.left_alone()
                .filter_map(suspect)
                .take(MOST_COLUMNS_DOUBTED),
        );
        warnings
    }

    fn describe(&self, column: &Column, purpose: &impl Purpose) -> String {
        let unit = match column.unit_column {
            Some(index) => Some(format!(
                " (units in {})",
                quoted(&self.written[index..=index], "")
            )),
            None => column
                .unit_name()
                .filter(|unit| !column.input.name.ends_with(unit))
                .map(|unit| format!(" ({unit})")),
        };
        let is_surer = |other: &&Column| {
            other.input.is(column.input)
                && other.rank.overrules(column.rank)
                && !purpose.takes_many(column.input)
        };
        let surer = self
            .columns
            .iter()
            .find(is_surer)
            .map(|other| format!(" where `{}` is empty", other.heading));
        format!(
            "`{}` as {}{}{}",
            column.heading,
            column.input.name,
            unit.unwrap_or_default(),
            surer.unwrap_or_default()
        )
    }

    /// A column that is left alone may have been meant for an input, which is then dropped.
    fn doubt_about(&self, heading: &str, purpose: &impl Purpose) -> Option<String> {
        let (vocabulary, shown) = (purpose.vocabulary(), quoted(&[heading], ""));
        match vocabulary.meaning(heading) {
            Some(Meaning { input, .. }) => Some(format!(
                "the column {shown} is not used as an input, as none of its cells is a known {}",
                input.name
            )),
            None => {
                let input = vocabulary
                    .slipped(heading)
                    .filter(|input| !self.gives(input))?;
                Some(format!(
                    "the column {shown} is not used as an input; rename it `{}` if it is that input",
                    input.name
                ))
            }
        }
    }
}

/// A title or a footnote such as "All sizes in inches" is not sure enough to read by, but must not pass unseen.
fn unit_in_words(column: &Column, place: &str, text: &str) -> Option<String> {
    let own = column.unit_name().filter(|_| {
        !matches!(column.unit, HeadingUnit::Unknown(_)) && column.unit_column.is_none()
    })?;
    let words: Vec<&str> = text
        .split([' ', '.', ',', ';', ':', '(', ')', '[', ']'])
        .filter(|word| !word.is_empty())
        .collect();
    let after_in = words.windows(2).enumerate().filter(|(at, pair)| {
        // The "in" of "units in kW" is no inch.
        let is_preposition = pair[1].eq_ignore_ascii_case("in") && at + 2 < words.len();
        let lead = pair[0].to_lowercase();
        lead == "in"
            || !is_preposition && (lead.starts_with("unit") || lead == "is" || lead == "are")
    });
    let mut units = after_in.filter_map(|(_, pair)| column.input.measure()?.unit(pair[1]));
    let ([other, ..], _) = units.find(|(spellings, _)| spellings[0] != own)? else {
        return None;
    };
    let heading = &column.heading;
    let way_out = match column.unit {
        HeadingUnit::None => format!("head it `{heading} ({other})` if that is its unit"),
        _ => format!("correct the column's unit if its figures are in {other}"),
    };
    Some(format!(
        "{place} speaks of {other}, but `{heading}` is read in {own}; {way_out}"
    ))
}
