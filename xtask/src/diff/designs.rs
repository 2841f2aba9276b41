//! The first choice on each line for a few fixed duties, before and after.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;

use super::Change;
use crate::{Result, process};

/// A row printed by belt-select's `review_answers` example.
#[derive(Deserialize, PartialEq)]
pub(super) struct Answer {
    duty: String,
    design: String,
    rated_kw: Option<f64>,
    design_kw: Option<f64>,
}

/// The answers come from another process, because xtask must not link the generated code.
pub(super) fn answers(catalogs: &Path) -> Result<Vec<Answer>> {
    let example = [
        "--package",
        "belt-select",
        "--example",
        "review_answers",
        "--",
    ];
    let output = process::run(process::cargo("run").args(example).arg(catalogs))?;
    let mut builder = csv::ReaderBuilder::new();
    let mut reader = builder
        .delimiter(b'\t')
        .quoting(false)
        .from_reader(&output[..]);
    Ok(reader
        .deserialize()
        .collect::<std::result::Result<_, _>>()?)
}

pub(super) fn changed(old: &[Answer], new: &[Answer]) -> Vec<Change> {
    let mut pairs: BTreeMap<&str, [Option<&Answer>; 2]> = BTreeMap::new();
    for (side, answers) in [old, new].into_iter().enumerate() {
        for answer in answers {
            pairs.entry(&answer.duty).or_default()[side] = Some(answer);
        }
    }
    let changed = pairs.into_iter().filter(|(_, [old, new])| old != new);
    let change = |(duty, [old, new]): (&str, [Option<&Answer>; 2])| {
        let gain = gain(old, new);
        Change {
            question: duty.to_owned(),
            old: describe(old),
            new: describe(new),
            rise: gain,
            harm: gain,
        }
    };
    changed.map(change).collect()
}

/// How much more a belt is now allowed to carry, as a fraction.
fn gain(old: Option<&Answer>, new: Option<&Answer>) -> f64 {
    let powers = |answer: Option<&Answer>| answer?.rated_kw.zip(answer?.design_kw);
    let is_same_drive = old
        .zip(new)
        .is_some_and(|(old, new)| old.design == new.design);
    match (powers(old), powers(new)) {
        (_, None) => 0.0,
        (None, Some(_)) => f64::INFINITY,
        (Some((rated, needed)), Some((now_rated, now_needed))) if is_same_drive => {
            now_rated / rated * needed / now_needed - 1.0
        }
        // Between two different drives, a higher rating says nothing about the tables.
        (Some((_, needed)), Some((_, now_needed))) => needed / now_needed - 1.0,
    }
}

fn describe(answer: Option<&Answer>) -> String {
    let Some(answer) = answer else {
        return "(none)".into();
    };
    let rated = answer.rated_kw.map(|kw| format!("rated {kw} kW"));
    let needed = answer.design_kw.map(|kw| format!("needs {kw} kW"));
    let design = Some(answer.design.clone()).filter(|design| !design.is_empty());
    let parts: Vec<String> = [design, rated, needed].into_iter().flatten().collect();
    if parts.is_empty() {
        "not rated".into()
    } else {
        parts.join(", ")
    }
}
