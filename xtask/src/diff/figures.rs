//! The figures that lines read differently from two sets of catalogs.

use std::collections::{BTreeMap, BTreeSet};

use super::Change;
use crate::readings::{Reading, Readings, Risk};

/// One change for each question and pair of answers, which names all the lines that share it.
pub(crate) fn changed(old: &Readings, new: &Readings) -> Vec<Change> {
    let mut shared: BTreeMap<_, (Vec<&str>, Change)> = BTreeMap::new();
    // A line that is added or removed shows among the designs.
    for (subject, before, after) in old
        .iter()
        .filter_map(|(subject, before)| Some((subject, before, new.get(subject)?)))
    {
        let questions: BTreeSet<&String> = before.keys().chain(after.keys()).collect();
        for question in questions {
            if let Some(change) = compare(question, before.get(question), after.get(question)) {
                let key = (question, change.old.clone(), change.new.clone());
                shared
                    .entry(key)
                    .or_insert((Vec::new(), change))
                    .0
                    .push(subject);
            }
        }
    }
    let named = shared.into_values().map(|(subjects, change)| Change {
        question: format!("{}: {}", subjects.join(", "), change.question),
        ..change
    });
    named.collect()
}

fn compare(question: &str, old: Option<&Reading>, new: Option<&Reading>) -> Option<Change> {
    let [before, after] =
        [old, new].map(|reading| reading.map_or("(none)", |reading| &reading.text));
    if before == after {
        return None;
    }
    let numbers = old
        .and_then(|old| old.number)
        .zip(new.and_then(|new| new.number));
    let harm = match (old.or(new)?.risk, numbers) {
        (Risk::None, _) => 0.0,
        (Risk::Rating, None) if new.is_none() => 0.0,
        (Risk::Rating | Risk::Rise, Some((old, new))) => (new - old) / old.abs(),
        (Risk::Fall, Some((old, new))) => (old - new) / new.abs(),
        (Risk::Either, Some((old, new))) => ((new - old) / old).abs(),
        // What comes, goes or is not a number cannot be shown to be safe.
        (_, None) => f64::INFINITY,
    };
    Some(Change {
        question: question.to_owned(),
        old: before.to_owned(),
        new: after.to_owned(),
        rise: numbers.map_or(0.0, |(old, new)| (new - old) / old.abs()),
        harm,
    })
}
