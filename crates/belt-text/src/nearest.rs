//! "Did you mean", for names of every kind.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

const MOST_SUGGESTIONS: usize = 6;
/// Likeness runs from 0 to 1, for equal names. A name that is less alike than this is not suggested.
const MIN_LIKENESS: f64 = 0.5;
/// Nor is a name that is this much less alike than the best one.
const MAX_BEHIND_BEST: f64 = 0.15;
/// This is added to the likeness of a name that contains what was typed.
const PART_BONUS: f64 = 0.5;

/// The known names that are most like `name`, or all of a short list if none is like it.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let typed = folded(name);
    let likeness = |known: &str| {
        let known = folded(known);
        let is_part = typed.len() > 1 && known.contains(&typed);
        strsim::normalized_damerau_levenshtein(&typed, &known)
            + if is_part { PART_BONUS } else { 0.0 }
    };

    let mut seen = BTreeSet::new();
    let distinct = known.into_iter().filter(|&known| seen.insert(known));
    let mut ranked: Vec<_> = distinct.map(|known| (likeness(known), known)).collect();
    ranked.sort_by(|(a, _), (b, _)| b.total_cmp(a));

    let best = ranked.first().map_or(0.0, |&(likeness, _)| likeness);
    let floor = (best - MAX_BEHIND_BEST).max(MIN_LIKENESS);
    let shows_all = ranked.len() <= MOST_SUGGESTIONS && best < floor;
    ranked.retain(|&(likeness, _)| shows_all || likeness >= floor);
    ranked.truncate(MOST_SUGGESTIONS);
    ranked.into_iter().map(|(_, known)| known).collect()
}

/// Whether `typed` is `known` with at most one typing mistake. Short words are too alike to tell.
pub fn is_slip_for(typed: &str, known: &str) -> bool {
    typed.len() > 3
        && typed.len().abs_diff(known.len()) <= 2
        && strsim::damerau_levenshtein(&folded(typed), &folded(known)) <= 1
}

fn folded(name: &str) -> String {
    name.to_lowercase().replace([' ', '_'], "-")
}
