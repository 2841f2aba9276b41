//! Tells a row of headings from a title, a row of units and a row of data.

use super::Purpose;
use super::vocabulary::{Meaning, Rank, is_some_unit};
use crate::input::field::Input;

pub(super) fn starts_with_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_numeric() || "+-−.,±".contains(c))
        && text.chars().any(char::is_numeric)
        && !(text.starts_with("1/") && is_some_unit(text))
}

/// A row that gives units and no figures, or the second line of headings such as `Motor` / `kW`.
pub(super) fn is_units_row(cells: &[String]) -> bool {
    units_in(cells) > 0
        && 3 * units_in(cells) >= words_in(cells)
        && !cells.iter().any(|cell| starts_with_number(cell))
}

/// With the cells of a second line, by which a heading is read first.
pub(super) fn meaning(
    purpose: &impl Purpose,
    heading: &str,
    second_line: Option<&String>,
) -> Option<Meaning> {
    let alone = purpose.vocabulary().meaning(heading);
    let Some(second) = second_line.filter(|second| !second.is_empty()) else {
        return alone;
    };
    let joined = purpose.vocabulary().meaning(&format!("{heading} {second}"));
    match (alone, joined) {
        (Some(alone), Some(joined))
            if alone.input.is(joined.input) || alone.rank == Rank::Mapped =>
        {
            Some(alone)
        }
        (alone, joined) => joined.or(alone),
    }
}

pub(super) fn are_enough(purpose: &impl Purpose, cells: &[String], next: &[String]) -> bool {
    let found_in = |cells: &[String], second_line: &[String]| -> Vec<&Input> {
        let meanings = cells
            .iter()
            .enumerate()
            .filter_map(|(index, cell)| meaning(purpose, cell, second_line.get(index)));
        meanings.map(|meaning| meaning.input).collect()
    };
    // Under a title, `Power`, `RPM` are headings of their own and no second line.
    let has_second_line = is_units_row(next) && 2 * words_in(cells) > words_in(next);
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

fn words_in(cells: &[String]) -> usize {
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
