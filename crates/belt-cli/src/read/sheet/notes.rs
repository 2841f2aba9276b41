//! What the user is told of a sheet's columns.

use super::column::Column;
use super::headings::Headings;
use super::vocabulary::{HeadingUnit, Meaning};
use super::{Purpose, quoted};

impl Headings {
    /// Which column gives which input, and which are left alone.
    pub(super) fn notes(&self, purpose: &impl Purpose, title: &str) -> Vec<String> {
        let mut columns: Vec<&Column> = self.columns.iter().collect();
        columns.sort_by_key(|column| column.index);
        let used: Vec<String> = columns
            .iter()
            .map(|column| self.describe(column, purpose))
            .collect();
        let mut notes = vec![format!("columns read: {}", used.join(", "))];

        let is_used = |index| {
            columns
                .iter()
                .any(|column| column.index == index || column.unit_column == Some(index))
        };
        let named = self
            .names
            .iter()
            .enumerate()
            .filter_map(|(index, name)| name.as_ref().filter(|_| !is_used(index)));
        let alone: Vec<&String> = named.filter(|name| !name.is_empty()).collect();
        if !alone.is_empty() {
            notes.push(format!("columns not used: {}", quoted(&alone, "and")));
        }
        if self.names.contains(&None) {
            notes.push("the columns of an earlier run's results are replaced".into());
        }
        notes.extend(
            alone
                .iter()
                .take(50)
                .filter_map(|name| self.doubt_about(name, purpose)),
        );
        notes.extend(
            columns
                .iter()
                .filter_map(|column| unit_in_title(column, title)),
        );
        notes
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
                && other.rank < column.rank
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

/// A title such as "All sizes in inches" is not sure enough to read by, but must not pass unseen.
fn unit_in_title(column: &Column, title: &str) -> Option<String> {
    let own = column
        .unit_name()
        .filter(|_| column.unit == HeadingUnit::None && column.unit_column.is_none())?;
    let words: Vec<&str> = title
        .split([' ', ',', ';', ':', '(', ')', '[', ']'])
        .filter(|word| !word.is_empty())
        .collect();
    let after_in = words.windows(2).filter(|pair| {
        pair[0].eq_ignore_ascii_case("in") || pair[0].to_lowercase().starts_with("unit")
    });
    let mut units = after_in.filter_map(|pair| column.input.measure()?.unit(pair[1]));
    let ([other, ..], _) = units.find(|(spellings, _)| spellings[0] != own)? else {
        return None;
    };
    let heading = &column.heading;
    Some(format!(
        "the title speaks of {other}, but `{heading}` is read in {own}; head it `{heading} ({other})` if that is its unit"
    ))
}
