//! Which input a heading names, and in what unit: `Power (hp)`, `power_hp` and `Motor HP` are one.

use std::collections::HashMap;

use belt_page::failure::{Failure, Result};
use belt_page::input::field::Input;
use belt_page::input::fields::COLUMN;
use belt_page::input::value::Mapping;
use belt_select::geometry::quantity::{Measure, Quantity, Unit};
use belt_select::{Frequency, Length, Power, Speed, Time, Torque};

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
    &["min", "minimum"],
    &["gearbox", "reducer", "gearmotor", "gb"],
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
/// A heading means the same without this word, except that a wanted speed is the driven speed.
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
/// In brackets after a count or a name, these make it another one.
const OTHER_COUNTS: &[&str] = &["min", "max", "order", "ordered", "reorder", "reserved"];
/// Remarks that are known to change neither a unit nor a meaning.
const REMARKS: &[&str] = &[
    "max",
    "avg",
    "est",
    "ref",
    "new",
    "old",
    "all",
    "tbc",
    "opt",
    "measured",
    "actual",
    "estimated",
    "existing",
    "optional",
    "typical",
    "note",
    "see",
    "pcs",
    "ea",
    WANTED,
];
/// Measures whose units are names in themselves: a column `kW` or `Fan rpm` needs no more.
const TELLING: &[(&str, Measure)] = &[
    ("power", Power::MEASURE),
    ("torque", Torque::MEASURE),
    ("speed", Speed::MEASURE),
];

/// How surely a heading names its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// By `--column`.
    Mapped,
    /// By the input's own name.
    Exact,
    /// By a heading that is usual for it.
    Usual,
}

impl Rank {
    /// Only the user's choice sets another column aside. Any others must agree.
    pub(super) fn overrules(self, other: Self) -> bool {
        self == Self::Mapped && other != Self::Mapped
    }
}

/// One `--column`.
pub(super) struct Mapped {
    pub(super) heading: String,
    /// `None` leaves the column alone.
    input: Option<&'static Input>,
    /// False if the column may be in the command's other file.
    pub(super) is_required: bool,
}

/// The headings of one input.
pub(crate) struct Spellings {
    pub(crate) input: &'static Input,
    /// Beside the input's name.
    pub(crate) exact: &'static [&'static str],
    pub(crate) usual: &'static [&'static str],
}

pub(crate) const fn usual(input: &'static Input, usual: &'static [&'static str]) -> Spellings {
    Spellings {
        input,
        exact: &[],
        usual,
    }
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
    pub(super) mapped: Vec<Mapped>,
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

    /// Reads a column as the one of `inputs` that the mapping names, and returns that input.
    pub(crate) fn map(
        &mut self,
        mapping: &Mapping,
        inputs: impl Iterator<Item = &'static Input> + Clone,
        is_required: bool,
    ) -> Result<Option<&'static Input>> {
        let input = inputs
            .clone()
            .find(|input| squeezed(input.name) == squeezed(&mapping.flag));
        if input.is_some() || mapping.flag.is_empty() {
            let heading = mapping.heading.clone();
            self.mapped.push(Mapped {
                heading,
                input,
                is_required,
            });
        } else if is_required {
            let names = inputs.map(|input| input.name);
            let error = belt_select::Error::unknown("input", &mapping.flag, names);
            return Err(Failure::at(COLUMN.name, error));
        }
        Ok(input)
    }

    fn mapping(&self, heading: &str) -> Option<&Mapped> {
        self.mapped
            .iter()
            .find(|mapped| is_called(heading, &mapped.heading))
    }

    pub(crate) fn is_mapped(&self, heading: &str) -> bool {
        self.mapping(heading).is_some()
    }

    /// Whether a heading is that of a figure of ours, whatever its cells hold.
    pub(crate) fn names_number(&self, heading: &str) -> bool {
        self.meaning(heading)
            .is_some_and(|meaning| meaning.input.measure().is_some())
    }

    /// Whether words in brackets, or under a heading, are its unit, its name or a footnote's mark.
    pub(super) fn knows_remark(&self, remark: &str, input: &Input) -> bool {
        let is_unit = |text: &str| unit_in_cell(text, input).is_some();
        let rest: Vec<&str> = remark
            .split([' ', ',', ';'])
            .filter(|word| !is_unit(word))
            .collect();
        let (rest, is_scale) = (
            key(&rest.join(" ")),
            rest.concat().contains(['%', '×', '±']),
        );
        let is_mark = |word: &str| word.len() == 1 && !is_some_unit(word);
        let spellings = self.usual.iter().filter(|(_, own)| own.is(input));
        let is_known = |word: &str| {
            REMARKS.contains(&word)
                || word.len() > 1
                    && spellings
                        .clone()
                        .any(|(key, _)| key.split(' ').any(|own| own == word))
        };
        let others: Vec<&str> = rest
            .split_whitespace()
            .filter(|word| !is_known(word))
            .collect();
        is_unit(remark) || !is_scale && others.len() <= 1 && others.into_iter().all(is_mark)
    }

    pub(super) fn meaning(&self, heading: &str) -> Option<Meaning> {
        if let Some(mapped) = self.mapping(heading) {
            let input = mapped.input?;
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
        let (name, _) = unbracketed(heading);
        let (input, rank) = self.named(heading)?;
        // A symbol such as `a` or `P` is too little without its unit.
        if key(&name).len() == 1 && key(&name) != "i" {
            return None;
        }
        Some(Meaning {
            input,
            rank,
            unit: HeadingUnit::None,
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

/// Whether a heading has one of these words. A long one may be part of a compound word.
pub(crate) fn mentions(heading: &str, list: &[&str]) -> bool {
    let (words, lower) = (words(heading), heading.to_lowercase());
    list.iter().any(
        |listed| match listed.len() > 5 || !listed.chars().all(char::is_alphabetic) {
            true => lower.contains(listed),
            false => words.iter().any(|word| word == listed),
        },
    )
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
pub(super) fn unbracketed(heading: &str) -> (String, Vec<&str>) {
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
fn unit_splits<'a>(heading: &'a str) -> Vec<(String, &'a str)> {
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
    // By its place, as `in` is in `Centre (in) Min` twice.
    let split = |unit: &'a str| {
        let start = unit.as_ptr().addr() - heading.as_ptr().addr();
        (
            format!("{} {}", &heading[..start], &heading[start + unit.len()..]),
            unit,
        )
    };
    parts.filter(|part| !part.is_empty()).map(split).collect()
}

/// The unit that a cell above or below a heading gives, as in `[kW]` or `in mm`.
pub(super) fn unit_in_cell(cell: &str, input: &Input) -> Option<&'static Unit> {
    input.measure()?.unit(unit_word(cell))
}

fn unit_word(cell: &str) -> &str {
    let bare = cell.trim_matches(['(', ')', '[', ']', ' ']);
    bare.strip_prefix("in ").unwrap_or(bare)
}

/// Whether a cell is a unit of something or other.
pub(super) fn is_some_unit(cell: &str) -> bool {
    let others = [Length::MEASURE, Time::MEASURE, Frequency::MEASURE];
    let mut measures = TELLING.iter().map(|(_, measure)| measure).chain(&others);
    measures.any(|measure| measure.unit(unit_word(cell)).is_some())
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
    known.map_or(HeadingUnit::None, HeadingUnit::Known)
}

fn changes_meaning(remarks: &[&str], input: &Input) -> bool {
    let others = match input.measure() {
        Some(measure) if measure.units.len() > 1 => OTHER_MEANINGS,
        Some(_) => &[],
        None => OTHER_COUNTS,
    };
    let is_other = |remark: &&str| key(remark).split(' ').any(|word| others.contains(&word));
    remarks.iter().any(is_other)
}
