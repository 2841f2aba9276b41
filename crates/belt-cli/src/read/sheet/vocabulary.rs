//! Which input a heading names, and in what unit: `Power (hp)`, `power_hp` and `Motor HP` are one.

use std::collections::HashMap;

use belt_select::geometry::quantity::{Measure, Quantity, Unit};
use belt_select::{Frequency, Length, Power, Speed, Time, Torque};

use crate::input::field::Input;
use crate::input::fields::CENTRE;

const MAX_HEADING_BYTES: usize = 200;
/// Words that count as one in headings; the first stands for the rest.
const SYNONYMS: &[&[&str]] = &[
    &[
        "centre", "center", "centres", "centers", "ctr", "ctrs", "crs",
    ],
    &["distance", "dist", "spacing"],
    &["diameter", "dia", "diam", "ø", "od"],
    &["speed", "rpm", "revs"],
    &["driver", "drive", "driving", "input", "motor"],
    &["driven", "output", "out"],
    &["max", "maximum", "largest"],
    &["hours", "hrs", "hr"],
    &["day", "daily", "d"],
    &["number", "no", "nr", "num"],
    &["quantity", "qty"],
    &["tolerance", "tol"],
    &["power", "pwr"],
    &["description", "desc"],
    &["service", "svc", "serv"],
    &[WANTED, "required", "req", "desired", "target"],
];
/// It changes nothing, but that a wanted speed is the driven one.
const WANTED: &str = "wanted";
/// Words that change nothing.
const FILLERS: &[&str] = &[
    "of",
    "the",
    "in",
    "per",
    "rated",
    "nominal",
    "nom",
    "nameplate",
    "installed",
    "approx",
];
/// In brackets, these make a column something else than its name says.
const OTHER_MEANINGS: &[&str] = &["peak", "driven", "start", "starting", "stall", "design"];
/// Short remarks that are no units.
const REMARKS: &[&str] = &[
    "max", "avg", "est", "ref", "new", "old", "all", "tbc", "opt",
];
/// Measures whose units are names in themselves: a column `kW` or `Fan rpm` needs no more.
const TELLING: &[(&str, Measure)] = &[
    ("power", Power::MEASURE),
    ("torque", Torque::MEASURE),
    ("speed", Speed::MEASURE),
];

/// How surely a heading names its input. In a row, the surest filled column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// By `--column`.
    Mapped,
    /// By the input's own name.
    Exact,
    /// By a heading that is usual for it.
    Usual,
}

/// The headings of one input.
pub(crate) struct Spellings {
    pub(crate) input: &'static Input,
    /// Beside the input's name.
    pub(crate) exact: &'static [&'static str],
    pub(crate) usual: &'static [&'static str],
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum HeadingUnit {
    None,
    Known(&'static Unit),
    /// What looks like a unit, but not one of this input. Bare numbers under it cannot be read.
    Unknown(String),
}

#[derive(Clone, Debug)]
pub(super) struct Meaning {
    pub(super) input: &'static Input,
    pub(super) rank: Rank,
    pub(super) unit: HeadingUnit,
}

pub(crate) struct Vocabulary {
    /// By [`squeezed`] spelling.
    exact: HashMap<String, &'static Input>,
    /// By [`key`].
    usual: HashMap<String, &'static Input>,
    /// Headings as the user gave them; `None` leaves the column alone.
    pub(super) mapped: Vec<(String, Option<&'static Input>)>,
}

impl Vocabulary {
    pub(crate) fn new(
        inputs: impl Iterator<Item = &'static Input>,
        spellings: &[Spellings],
    ) -> Self {
        let names = inputs.map(|input| (input.name, input));
        let all = |pick: fn(&Spellings) -> &'static [&'static str]| {
            spellings
                .iter()
                .flat_map(move |of| pick(of).iter().map(move |&spelling| (spelling, of.input)))
        };
        let exact: Vec<_> = names.chain(all(|of| of.exact)).collect();
        let usual = all(|of| of.usual).chain(exact.iter().copied());
        Self {
            usual: usual
                .map(|(spelling, input)| (key(spelling), input))
                .collect(),
            exact: exact
                .into_iter()
                .map(|(spelling, input)| (squeezed(spelling), input))
                .collect(),
            mapped: Vec::new(),
        }
    }

    pub(crate) fn map(&mut self, heading: String, input: Option<&'static Input>) {
        self.mapped.push((heading, input));
    }

    pub(super) fn meaning(&self, heading: &str) -> Option<Meaning> {
        if let Some((_, input)) = self
            .mapped
            .iter()
            .find(|(name, _)| is_called(heading, name))
        {
            let input = (*input)?;
            return Some(Meaning {
                input,
                rank: Rank::Mapped,
                unit: unit_within(heading, input),
            });
        }
        if heading.len() > MAX_HEADING_BYTES {
            return None;
        }
        let heading = belt_text::narrow(heading).replace(['¹', '³', '*', '†'], "");
        let exactly = self.exact.get(&squeezed(&heading)).map(|&input| Meaning {
            input,
            rank: Rank::Exact,
            unit: HeadingUnit::None,
        });
        exactly
            .or_else(|| self.with_unit(&heading))
            .or_else(|| self.without_unit(&heading))
    }

    /// The input that a mistyped heading was probably meant for.
    pub(super) fn slipped(&self, heading: &str) -> Option<&'static Input> {
        let typed = squeezed(&unbracketed(heading).0);
        let near = self
            .exact
            .iter()
            .filter(|(spelling, _)| belt_text::is_slip_for(&typed, spelling));
        near.map(|(_, &input)| input).min_by_key(|input| input.name)
    }

    fn with_unit(&self, heading: &str) -> Option<Meaning> {
        unit_splits(heading).into_iter().find_map(|(name, unit)| {
            let noun = TELLING
                .iter()
                .find(|(_, measure)| measure.unit(unit).is_some());
            // A lone W may as well be a width.
            let with_noun = noun
                .filter(|_| unit.len() > 1 || !key(&name).is_empty())
                .map(|(noun, _)| format!("{name} {noun}"));
            let readings = [
                self.named(&name),
                with_noun
                    .and_then(|name| self.named(&name))
                    .map(|(input, _)| (input, Rank::Usual)),
            ];
            readings.into_iter().flatten().find_map(|(input, rank)| {
                let unit = HeadingUnit::Known(input.measure()?.unit(unit)?);
                Some(Meaning { input, rank, unit })
            })
        })
    }

    fn without_unit(&self, heading: &str) -> Option<Meaning> {
        let (name, remarks) = unbracketed(heading);
        let (input, rank) = self.named(heading)?;
        // A symbol such as `a` or `P` is too little without its unit.
        if key(&name).len() == 1 && key(&name) != "i" {
            return None;
        }
        Some(Meaning {
            input,
            rank,
            unit: foreign_unit(&remarks, input),
        })
    }

    /// By all its words, or else by those outside brackets.
    fn named(&self, name: &str) -> Option<(&'static Input, Rank)> {
        let (outside, remarks) = unbracketed(name);
        let by = |text: &str| {
            let exact = self
                .exact
                .get(&squeezed(text))
                .map(|&input| (input, Rank::Exact));
            let usual = |key: String| {
                self.usual
                    .get(&key)
                    .or_else(|| self.usual.get(key.replace(WANTED, "").trim()))
            };
            exact.or_else(|| usual(key(text)).map(|&input| (input, Rank::Usual)))
        };
        match (by(name), by(&outside)) {
            (Some((whole, _)), Some((bare, rank))) if whole.is(bare) => Some((bare, rank)),
            (None, Some((bare, rank))) => {
                (!changes_meaning(&remarks, bare)).then_some((bare, rank))
            }
            (whole, _) => whole,
        }
    }
}

/// Whether `name` is the heading, with or without its brackets.
pub(super) fn is_called(heading: &str, name: &str) -> bool {
    let is_same = |text: &str| {
        text.trim().to_lowercase() == name.to_lowercase()
            || !squeezed(name).is_empty() && squeezed(text) == squeezed(name)
    };
    is_same(heading) || is_same(&unbracketed(heading).0)
}

/// Letters and digits alone, in lower case and with our spelling.
pub(super) fn squeezed(text: &str) -> String {
    let letters = text
        .chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase);
    letters.collect::<String>().replace("center", "centre")
}

/// The words that count, in one order and one spelling.
fn key(text: &str) -> String {
    let canonical =
        |word: String| match SYNONYMS.iter().find(|words| words.contains(&word.as_str())) {
            Some(words) => words[0].to_owned(),
            None => word,
        };
    let mut words: Vec<String> = words(text)
        .into_iter()
        .filter(|word| !FILLERS.contains(&word.as_str()))
        .map(canonical)
        .collect();
    words.sort();
    words.dedup_by(|a, b| a == b && a.len() > 1);
    words.join(" ")
}

/// In lower case. `MotorSpeed` and `n1` are two words each.
fn words(text: &str) -> Vec<String> {
    let (mut words, mut last) = (Vec::<String>::new(), ' ');
    for c in text.chars() {
        let is_new = !last.is_alphanumeric()
            || c.is_numeric() != last.is_numeric()
            || c.is_uppercase()
                && last.is_lowercase()
                && words.last().is_some_and(|word| word.len() > 2);
        match words.last_mut() {
            _ if !c.is_alphanumeric() => {}
            Some(word) if !is_new => word.extend(c.to_lowercase()),
            _ => words.push(c.to_lowercase().collect()),
        }
        last = c;
    }
    words
}

/// The text outside brackets, and that within each pair.
fn unbracketed(heading: &str) -> (String, Vec<&str>) {
    let (mut outside, mut remarks, mut rest) = (String::new(), Vec::new(), heading);
    while let Some((before, after)) = rest.split_once(['(', '[']) {
        let (inside, after) = after.split_once([')', ']']).unwrap_or((after, ""));
        outside.extend([before, " "]);
        remarks.push(inside.trim());
        rest = after;
    }
    (outside + rest, remarks)
}

/// Each part of a heading that could be a unit, with the heading less that part.
fn unit_splits(heading: &str) -> Vec<(String, &str)> {
    let tokens = || {
        heading
            .split([' ', '\n', '\u{a0}', '_', ',', ':', '(', ')', '[', ']'])
            .rev()
    };
    let tails = tokens().flat_map(|token| {
        token
            .match_indices(['/', '-'])
            .map(move |(at, _)| &token[at + 1..])
    });
    // In `MotorKW`, the unit starts at the last capital that follows a small letter.
    let camel = heading
        .char_indices()
        .rev()
        .filter(|&(at, c)| c.is_uppercase() && heading[..at].ends_with(char::is_lowercase));
    let camel = camel
        .flat_map(|(at, _)| [heading.get(at - 1..), heading.get(at..)])
        .flatten()
        .take(2);
    let parts = unbracketed(heading)
        .1
        .into_iter()
        .chain(tokens())
        .chain(tails)
        .chain(camel);
    let split = |unit| {
        Some((
            heading
                .rsplit_once(unit)
                .map(|(before, after)| format!("{before} {after}"))?,
            unit,
        ))
    };
    parts
        .filter(|part| !part.is_empty())
        .filter_map(split)
        .collect()
}

/// The unit that a cell above or below a heading gives, as in `[kW]` or `in mm`.
pub(super) fn unit_in_cell(cell: &str, input: &Input) -> Option<&'static Unit> {
    let bare = cell.trim_matches(['(', ')', '[', ']', ' ']);
    input
        .measure()?
        .unit(bare.strip_prefix("in ").unwrap_or(bare))
}

/// Whether a cell is a unit of something or other.
pub(super) fn is_some_unit(cell: &str) -> bool {
    let bare = cell.trim_matches(['(', ')', '[', ']', ' ']);
    let others = [Length::MEASURE, Time::MEASURE, Frequency::MEASURE];
    let mut measures = TELLING.iter().map(|(_, measure)| measure).chain(&others);
    measures.any(|measure| {
        measure
            .unit(bare.strip_prefix("in ").unwrap_or(bare))
            .is_some()
    })
}

/// The unit in a heading whose input is already known.
pub(super) fn unit_within(heading: &str, input: &Input) -> HeadingUnit {
    let is_alone = |name: &str| squeezed(name).is_empty();
    let splits = unit_splits(heading)
        .into_iter()
        .filter(|(name, unit)| unit.len() > 1 || !is_alone(name) || name.contains(['(', '[']));
    let known = splits
        .filter_map(|(_, unit)| input.measure()?.unit(unit))
        .next();
    known.map_or_else(
        || foreign_unit(&unbracketed(heading).1, input),
        HeadingUnit::Known,
    )
}

fn has_units(input: &Input) -> bool {
    input
        .measure()
        .is_some_and(|measure| measure.units.len() > 1)
}

fn changes_meaning(remarks: &[&str], input: &Input) -> bool {
    let is_other = |word: &str| {
        OTHER_MEANINGS.contains(&word) || input.is(&CENTRE) && ["min", "max"].contains(&word)
    };
    has_units(input)
        && remarks
            .iter()
            .any(|remark| key(remark).split(' ').any(is_other))
}

/// A footnote or a word is a remark, but `MW` or `rev/s` must not be passed over.
fn foreign_unit(remarks: &[&str], input: &Input) -> HeadingUnit {
    let is_unit = |remark: &&&str| {
        let is_short = (2..=3).contains(&remark.len())
            && remark.chars().all(char::is_alphabetic)
            && !key(remark).is_empty();
        let is_other_period = ["week", "month", "year"]
            .iter()
            .any(|period| remark.to_lowercase().contains(period));
        let is_scale = remark.contains(['%', '×']) || remark.ends_with("00");
        let looks_like_one = is_short || is_scale || remark.contains('/') || is_some_unit(remark);
        is_other_period
            || has_units(input)
                && looks_like_one
                && !REMARKS.contains(&remark.to_lowercase().as_str())
    };
    remarks
        .iter()
        .find(is_unit)
        .map_or(HeadingUnit::None, |unit| {
            HeadingUnit::Unknown((*unit).into())
        })
}
