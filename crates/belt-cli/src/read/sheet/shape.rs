//! Tells a row of headings from a title, a row of units and a row of data.

use belt_page::input::field::Input;

use super::Purpose;
use super::vocabulary::{Meaning, Vocabulary, is_some_unit, unit_in_cell};

pub(super) fn starts_with_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_numeric() || "+-−.,±".contains(c))
        && text.chars().any(char::is_numeric)
        && !(text.starts_with("1/") && is_some_unit(text))
}

/// A column's heading in two rows, such as `Power` over `kW`, or `Speed` over `Driven`.
#[derive(Clone, Copy)]
pub(super) struct Stacked<'a> {
    /// Its own, or that of its group.
    pub(super) name: &'a str,
    pub(super) second: &'a str,
    has_own_name: bool,
    is_in_group: bool,
}

/// A name serves the columns to its right that have a second line and no name, as if it were merged.
pub(super) fn stacked<'a>(top: &'a [String], second: &'a [String]) -> Vec<Stacked<'a>> {
    let mut all: Vec<Stacked<'a>> = Vec::with_capacity(top.len());
    for index in 0..top.len().max(second.len()) {
        let [name, second] = [top, second].map(|row| row.get(index).map_or("", String::as_str));
        let has_both = |left: &&mut Stacked<'_>| !left.name.is_empty() && !left.second.is_empty();
        let group = all
            .last_mut()
            .filter(has_both)
            .filter(|_| name.is_empty() && !second.is_empty());
        let group = group.map(|left| {
            left.is_in_group = true;
            left.name
        });
        all.push(Stacked {
            name: group.unwrap_or(name),
            second,
            has_own_name: !name.is_empty(),
            is_in_group: group.is_some(),
        });
    }
    all
}

impl Stacked<'_> {
    pub(super) fn joined(self) -> String {
        format!("{} {}", self.name, self.second).trim().into()
    }

    /// For a message.
    pub(super) fn label(self) -> String {
        match self.is_in_group || !self.has_own_name {
            true => self.joined(),
            false => self.name.into(),
        }
    }

    /// `Stock` over `Min`, beside `Max` and `On hand`, is not the stock.
    pub(super) fn meaning(self, vocabulary: &Vocabulary) -> Option<Meaning> {
        let joined = self.joined();
        if self.second.is_empty() || vocabulary.is_mapped(&joined) {
            return vocabulary.meaning(&joined);
        }
        if self.has_own_name && vocabulary.is_mapped(self.name) {
            return vocabulary.meaning(self.name);
        }
        let by_second = || vocabulary.meaning(self.second);
        let alone = vocabulary.meaning(self.name).filter(|_| self.has_own_name);
        match (alone, vocabulary.meaning(&joined)) {
            (Some(alone), Some(joined)) if alone.input.is(joined.input) => Some(alone),
            (_, Some(joined)) => Some(joined),
            (Some(alone), None)
                if !self.is_in_group || unit_in_cell(self.second, alone.input).is_some() =>
            {
                Some(alone)
            }
            _ if self.has_own_name && is_some_unit(self.second) => None,
            _ => by_second(),
        }
    }
}

/// Whether the row under the headings gives their units, or the rest of their names.
pub(super) fn is_second_line(purpose: &impl Purpose, top: &[String], next: &[String]) -> bool {
    if next.iter().any(|cell| starts_with_number(cell)) {
        return false;
    }
    let all = stacked(top, next);
    let is_named = |heading: &&Stacked<'_>| {
        heading.second.contains(char::is_alphabetic)
            && purpose.vocabulary().meaning(&heading.joined()).is_some()
    };
    let has_group = all
        .iter()
        .take(top.len())
        .any(|heading| !heading.has_own_name && heading.is_in_group);
    units_in(next) > 0 && 3 * units_in(next) >= words_in(next)
        || all.iter().filter(is_named).count() + usize::from(has_group) >= 2
}

/// Whether `cells`, with `next` as any second line, are headings that give the inputs needed.
pub(super) fn are_headings(purpose: &impl Purpose, cells: &[String], next: &[String]) -> bool {
    let found_in = |cells: &[String], second_line: &[String]| -> Vec<&Input> {
        let headings = stacked(cells, second_line).into_iter();
        let meanings = headings.filter_map(|heading| heading.meaning(purpose.vocabulary()));
        meanings.map(|meaning| meaning.input).collect()
    };
    // Under a title, `Power`, `RPM` are headings of their own and no second line.
    let has_second_line =
        2 * words_in(cells) > words_in(next) && is_second_line(purpose, cells, next);
    let found = found_in(cells, if has_second_line { next } else { &[] });
    // `kW` and `rpm` are headings in themselves, unless the real ones follow.
    let is_above_headings = || {
        units_in(cells) > units_in(next)
            && !next.iter().any(|cell| starts_with_number(cell))
            && purpose.is_enough(&found_in(next, &[]))
    };
    purpose.is_enough(&found) && !is_above_headings()
}

fn units_in(cells: &[String]) -> usize {
    cells.iter().filter(|cell| is_some_unit(cell)).count()
}

pub(super) fn words_in(cells: &[String]) -> usize {
    cells
        .iter()
        .filter(|cell| cell.contains(char::is_alphabetic))
        .count()
}

/// Whether a row without figures is made of headings: ours, or different words over all our numbers.
pub(super) fn is_other_headings(
    purpose: &impl Purpose,
    filled: &[&String],
    over_numbers: &[Option<&str>],
) -> bool {
    let mut words: Vec<&str> = over_numbers.iter().flatten().copied().collect();
    words.sort_unstable();
    words.dedup();
    let named = || {
        filled
            .iter()
            .filter_map(|cell| purpose.vocabulary().meaning(cell))
            .count()
    };
    words.len() > 2 && words.len() == over_numbers.len()
        || filled.len() > 1 && named() > 1.max(filled.len() / 3)
}
