//! Splits a line from a parts list into words, and says what each one is.

use belt_geometry::quantity::Amount;

use crate::catalog::Catalogs;
use crate::units::Length;

/// Letters that may stand around a profile's name in a code.
const AFFIXES: &[&str] = &[
    "", "A", "B", "C", "D", "G", "P", "S", "T", "U", "MM", "TL", "HTD", "STD", "STS", "STPD",
    "TBN", "HTBN", "HTUN", "PTBN", "GBN", "TTBU",
];
/// Words that say nothing about size or kind.
const NOISE: &[&str] = &[
    "PC2",
    "PCGT",
    "POLYCHAIN",
    "POLY",
    "CHAIN",
    "STD",
    "STS",
    "STPD",
    "TBN",
    "TIMING",
    "SYNCHRONOUS",
    "TOOTHED",
    "DRIVE",
    "INNER",
    "X",
    "OF",
    "SIDED",
    "ENDED",
    "HEX",
    "ROUND",
    "KEYED",
    "PLAIN",
    "PILOT",
    "FINISHED",
];
const HINTS: &[(Hint, &[&str])] = &[
    (Hint::Belt, &["BELT", "BELTS"]),
    (
        Hint::Pulley,
        &["PULLEY", "PULLEYS", "SPROCKET", "SPROCKETS", "IDLER"],
    ),
    (Hint::Open, &["OPEN", "ROLL"]),
    (Hint::Endless, &["CLOSE", "CLOSED", "LOOP", "ENDLESS"]),
    (Hint::DoubleSided, &["DOUBLE", "DUAL", "DA", "DB"]),
    (Hint::Rubber, &["RUBBER", "NEOPRENE", "POWERGRIP"]),
    (Hint::Polyurethane, &["POLYURETHANE", "URETHANE", "PU"]),
    (Hint::Htd, &["HTD"]),
    (Hint::Aside, &["FOR", "WITH", "FITS"]),
];
const LABELS: &[(Dimension, &[&str])] = &[
    (Dimension::Width, &["WIDE", "WIDTH", "W", "WD"]),
    (
        Dimension::Length,
        &["LONG", "LENGTH", "CIRCUMFERENCE", "PERIMETER", "LG"],
    ),
    (Dimension::Pitch, &["PITCH"]),
    (Dimension::Teeth, &["TEETH", "TOOTH", "GROOVES", "GROOVE"]),
    (Dimension::Bore, &["BORE", "ID", "HOLE", "SHAFT"]),
    (
        Dimension::Other,
        &[
            "DIAMETER",
            "DIA",
            "OD",
            "THICK",
            "THICKNESS",
            "HEIGHT",
            "QTY",
            "PCS",
            "PC",
            "PACK",
            "GEN",
        ],
    ),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Hint {
    Belt,
    Pulley,
    Open,
    Endless,
    DoubleSided,
    Rubber,
    Polyurethane,
    Htd,
    /// What follows may be about another part.
    Aside,
    Noise,
}

/// What a figure beside it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Dimension {
    Width,
    Length,
    Pitch,
    Teeth,
    Bore,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sense {
    /// It holds a profile's name, as `150XL037` does.
    Code,
    Number(f64),
    Size(Length),
    Teeth(f64),
    Label(Dimension),
    Hint(Hint),
    Unknown,
}

/// What parts a word from the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    /// A hyphen, a stroke or an `x`, with no space.
    Joint,
    Space,
    /// A colon or an equals sign, after a label.
    Colon,
    /// A comma or a bracket.
    Break,
}

#[derive(Clone, Debug)]
pub(super) struct Word {
    /// In capitals.
    pub(super) text: String,
    pub(super) sense: Sense,
    pub(super) gap: Gap,
}

impl Word {
    pub(super) fn size(&self) -> Option<Length> {
        match self.sense {
            Sense::Size(size) => Some(size),
            _ => None,
        }
    }

    pub(super) fn teeth(&self) -> Option<f64> {
        match self.sense {
            Sense::Teeth(count) => Some(count),
            _ => None,
        }
    }

    pub(super) fn is_figure(&self) -> bool {
        matches!(self.sense, Sense::Number(_) | Sense::Size(_))
    }
}

pub(super) fn split(catalogs: Catalogs, text: &str) -> Vec<Word> {
    let upper = text.to_ascii_uppercase();
    let (mut words, mut rest, mut gap) = (Vec::new(), upper.as_str(), None);
    while let Some(next) = rest.chars().next() {
        let follows_figure = gap.is_none()
            && words.last().is_some_and(|last: &Word| {
                last.text
                    .ends_with(|c: char| c.is_ascii_digit() || c == 'M')
            });
        let is_times =
            follows_figure && next == 'X' && rest[1..].starts_with(|c: char| c.is_ascii_digit());
        let length = match gap_of(next).or(is_times.then_some(Gap::Joint)) {
            Some(own) => {
                gap = gap.max(Some(own));
                next.len_utf8()
            }
            None => {
                let length = word_length(rest);
                push(
                    catalogs,
                    &mut words,
                    &without_comma(&rest[..length]),
                    gap.take().unwrap_or(Gap::Space),
                );
                length
            }
        };
        rest = &rest[length..];
    }
    words
}

fn gap_of(c: char) -> Option<Gap> {
    match c {
        '-' | '–' | '—' | '_' | '/' | '×' | '*' => Some(Gap::Joint),
        ':' | '=' => Some(Gap::Colon),
        ',' | ';' | '(' | ')' | '[' | ']' | '|' | '+' | '&' | '#' | '®' | '™' => {
            Some(Gap::Break)
        }
        _ => c.is_whitespace().then_some(Gap::Space),
    }
}

/// A comma marks decimals, but for one before three digits: no length but a pitch has so many.
fn without_comma(word: &str) -> String {
    let is_pitch = ["2,032", "9,525", "22,225"]
        .iter()
        .any(|pitch| word.starts_with(pitch));
    let is_thousands = word.split_once(',').is_some_and(|(whole, rest)| {
        whole.len() == 1 && whole != "0" && rest.bytes().take_while(u8::is_ascii_digit).count() == 3
    });
    word.replace(',', if is_thousands && !is_pitch { "" } else { "." })
}

/// Never zero. A decimal comma, and the stroke of `3/8"`, stay within their word.
fn word_length(text: &str) -> usize {
    let is_inch_fraction = |amount: &Amount<'_>| {
        amount.is_fraction()
            && !amount.digits.contains(' ')
            && amount.number < 5.0
            && (amount.unit.starts_with(['"', '″', '”']) || amount.unit.starts_with("IN"))
    };
    if let Some(amount) = Amount::read(text).ok().filter(is_inch_fraction) {
        return amount.digits.len();
    }
    let is_digit_at = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let ends_at = |&(at, c): &(usize, char)| match c {
        ',' => !(is_digit_at(at - 1) && is_digit_at(at + 1)),
        'X' => (is_digit_at(at - 1) || text[..at].ends_with('M')) && is_digit_at(at + 1),
        _ => gap_of(c).is_some(),
    };
    text.char_indices()
        .skip(1)
        .find(ends_at)
        .map_or(text.len(), |(at, _)| at)
}

/// Adds a word, as part of the number before it if it is that number's unit.
fn push(catalogs: Catalogs, words: &mut Vec<Word>, text: &str, gap: Gap) {
    let text = text
        .strip_suffix('.')
        .filter(|rest| !rest.is_empty())
        .unwrap_or(text);
    let as_unit = |last: &Word| match (last.sense, gap) {
        (Sense::Number(number), Gap::Joint | Gap::Space) => with_unit(number, text),
        _ => None,
    };
    if let Some((sense, last)) = words.last().and_then(as_unit).zip(words.last_mut()) {
        (last.text, last.sense) = (format!("{}{text}", last.text), sense);
        return;
    }
    if let Some((label, figure)) = glued_label(text) {
        words.push(Word {
            text: text[..text.len() - figure.len()].into(),
            sense: Sense::Label(label),
            gap,
        });
        return push(catalogs, words, figure, Gap::Colon);
    }
    // After a size in a line that names another profile, L is its length.
    let is_length = text == "L"
        && matches!(
            words.last(),
            Some(Word {
                sense: Sense::Size(_),
                ..
            })
        )
        && words
            .iter()
            .any(|word| matches!(word.sense, Sense::Code | Sense::Hint(Hint::Htd)));
    let sense = if is_length {
        Sense::Label(Dimension::Length)
    } else {
        sense(catalogs, text)
    };
    words.push(Word {
        text: text.into(),
        sense,
        gap,
    });
}

/// `W6`, `Z20` or `BORE5`.
fn glued_label(text: &str) -> Option<(Dimension, &str)> {
    let (name, figure) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let label = match name {
        "Z" => Dimension::Teeth,
        _ => find(LABELS, name).filter(|&label| label != Dimension::Other)?,
    };
    Some((label, figure))
}

fn with_unit(number: f64, unit: &str) -> Option<Sense> {
    match unit {
        "MM" => Some(Sense::Size(Length::from_mm(number))),
        "CM" => Some(Sense::Size(Length::from_mm(number * 10.0))),
        "IN" | "INCH" | "INCHES" | "\"" | "″" | "”" => {
            Some(Sense::Size(Length::from_inches(number)))
        }
        "METER" | "METERS" | "METRE" | "METRES" => Some(Sense::Size(Length::from_mm(number * 1e3))),
        "T" | "Z" => Some(Sense::Teeth(number)),
        _ => None,
    }
}

fn find<T: Copy>(table: &[(T, &[&str])], text: &str) -> Option<T> {
    table
        .iter()
        .find(|(_, words)| words.contains(&text))
        .map(|&(value, _)| value)
}

pub(super) fn sense(catalogs: Catalogs, text: &str) -> Sense {
    let is_maker = || {
        catalogs
            .library()
            .catalogs
            .iter()
            .any(|catalog| catalog.id.eq_ignore_ascii_case(text))
    };
    let amount = Amount::read(text)
        .ok()
        .filter(|amount| !amount.digits.contains('E'));
    let figure = amount.and_then(|Amount { number, unit, .. }| match unit {
        "" => Some(Sense::Number(number)),
        _ if find(LABELS, unit) == Some(Dimension::Teeth) => Some(Sense::Teeth(number)),
        _ => with_unit(number, unit),
    });
    figure
        .or_else(|| find(LABELS, text).map(Sense::Label))
        .or_else(|| find(HINTS, text).map(Sense::Hint))
        .or_else(|| (NOISE.contains(&text) || is_maker()).then_some(Sense::Hint(Hint::Noise)))
        .or_else(|| name_in(catalogs, text).map(|_| Sense::Code))
        .unwrap_or(Sense::Unknown)
}

/// The longest name of a profile in a word that is otherwise only figures and usual affixes.
pub(super) fn name_in(catalogs: Catalogs, word: &str) -> Option<&'static str> {
    let is_affixed = |text: &str| {
        text.split(|c: char| c.is_ascii_digit() || c == '.')
            .all(|letters| AFFIXES.contains(&letters))
    };
    let is_in = |name: &&str| {
        let around = word
            .split_once(name)
            .filter(|(before, after)| is_affixed(before) && is_affixed(after));
        around.is_some()
            && (word.len() == name.len() || word.len() > name.len() + 1 || name.len() > 1)
            && (word == *name
                || word.contains(|c: char| c.is_ascii_digit())
                || word.strip_prefix('D') == Some(name))
    };
    let profiles = catalogs.library().profiles.iter();
    let names = profiles.flat_map(|profile| profile.aliases.iter().copied().chain([profile.id]));
    names
        .chain(["GT3"])
        .filter(|name| word.contains(name) && is_in(name))
        .max_by_key(|name| name.len())
}

/// Whether a profile's name means nothing else, as `L`, `5M` and `T10` do.
pub(super) fn is_distinctive(name: &str) -> bool {
    name.len() > 2 && !["T10", "T20", "XXH", "14M"].contains(&name)
}
