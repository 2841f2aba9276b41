//! Reads a [`Phrase`]: its code by the known forms, and then the figures around the code.

use crate::catalog::Catalogs;
use crate::marking::figures::{self, Unreadable};
use crate::marking::forms;
use crate::marking::lexicon::{self, Gap, Hint, Sense, Word};
use crate::marking::phrase::Phrase;
use crate::marking::{PartKind, Reading};
use crate::units::Length;

/// Names of a family that may run into its code, as in `TBN150XL037`.
const GLUED_PREFIXES: &[&str] = &["PC2", "PCGT", "STD", "STS", "STPD", "TBN"];

pub(super) struct Found {
    pub(super) readings: Vec<Reading>,
    pub(super) ignored: Vec<String>,
}

/// A code, and the figures that stand apart from it.
struct Parts<'a> {
    code: Vec<&'a Word>,
    /// Bare numbers next to the code, which may belong to it.
    before: Vec<&'a Word>,
    after: Vec<&'a Word>,
    loose: Vec<&'a Word>,
    ignored: Vec<&'a Word>,
}

pub(super) fn read(catalogs: Catalogs, phrase: &Phrase<'_>) -> Result<Found, Unreadable> {
    let plain = read_as_it_stands(catalogs, phrase);
    let Some(pitched) = phrase.with_gt_pitch() else {
        return plain;
    };
    // Belts 5 mm wide are made too, and 5 mm is the usual bore.
    let may_be_width =
        phrase.stated.pitch.is_none() && pitched.stated.pitch == Some(Length::from_mm(5.0));
    match (read_as_it_stands(catalogs, &pitched), plain) {
        (Ok(_), Ok(plain))
            if may_be_width
                && plain
                    .readings
                    .iter()
                    .all(|reading| reading.basis == forms::BY_LENGTH) =>
        {
            Ok(plain)
        }
        (Ok(mut found), Ok(plain)) if may_be_width && phrase.stated.width.is_none() => {
            found.readings.extend(plain.readings);
            Ok(found)
        }
        (found, plain) => found.or(plain),
    }
}

fn read_as_it_stands(catalogs: Catalogs, phrase: &Phrase<'_>) -> Result<Found, Unreadable> {
    let said: Vec<&Word> = phrase
        .words
        .iter()
        .filter(|word| !matches!(word.sense, Sense::Hint(_)))
        .collect();
    let whole = by_forms(catalogs, phrase, &said);
    let (mut readings, loose, mut ignored) = if whole.is_empty() {
        let parts = Parts::new(catalogs, phrase, &said)?;
        let (readings, unused) = parts.read_code(catalogs, phrase)?;
        (readings, parts.loose, [parts.ignored, unused].concat())
    } else {
        (whole, Vec::new(), Vec::new())
    };

    // A bare profile with a count of teeth may be a pulley as well as a belt.
    let has_count = phrase.stated.teeth.is_some()
        || loose
            .iter()
            .any(|word| matches!(word.sense, Sense::Teeth(_)));
    if has_count && phrase.kind().is_none() {
        readings.extend(as_pulleys(&readings));
    }

    let mut spare = Vec::new();
    let completed = readings
        .into_iter()
        .map(|reading| figures::completed(reading, phrase, &loose, &mut spare));
    let (readings, faults): (Vec<_>, Vec<_>) = completed.partition(Result::is_ok);
    if let (true, Some(&Err(fault))) = (readings.is_empty(), faults.first()) {
        return Err(fault);
    }
    ignored.extend(spare);
    ignored.sort_by_key(|&word| std::ptr::from_ref(word));
    ignored.dedup_by(|a, b| std::ptr::eq(*a, *b));
    let ignored = ignored
        .iter()
        .map(|word| word.text.clone())
        .chain(phrase.ignored.iter().cloned());
    Ok(Found {
        readings: readings.into_iter().flatten().collect(),
        ignored: ignored.collect(),
    })
}

/// The readings of exactly these words.
fn by_forms(catalogs: Catalogs, phrase: &Phrase<'_>, words: &[&Word]) -> Vec<Reading> {
    let text = words
        .iter()
        .map(|word| word.text.as_str())
        .collect::<Vec<_>>()
        .join(" ");
    let text = text
        .replace("TEETH", "T")
        .replace("TOOTH", "T")
        .replace("HTD", " ");
    let text = GLUED_PREFIXES
        .iter()
        .find_map(|prefix| text.strip_prefix(prefix))
        .unwrap_or(&text)
        .trim();
    if phrase.has(Hint::Open) {
        let is_metres = words.first().is_some_and(|word| is_bare_metres(&word.text))
            && words.get(1).is_none_or(|next| next.gap != Gap::Joint);
        return if is_metres && !phrase.has(Hint::Htd) {
            Vec::new()
        } else {
            forms::open_belts(catalogs, text)
        };
    }
    // A maker's own code says what the belt is made of, and how many sides it has.
    let is_as_coded = |reading: &Reading| {
        let is_other_material = reading
            .material
            .zip(phrase.material())
            .is_some_and(|(own, said)| own != said);
        !is_other_material && (reading.double_sided || !phrase.has(Hint::DoubleSided))
    };
    let mut own = if phrase.is_all_of(text) {
        Vec::new()
    } else {
        forms::own_codes(catalogs, text)
    };
    own.retain(|reading| phrase.series.is_none() && is_as_coded(reading));
    if own.is_empty() {
        forms::trade(catalogs, text, phrase.kind())
    } else {
        own
    }
}

/// `5M` may be five metres of belt.
fn is_bare_metres(text: &str) -> bool {
    text.strip_suffix('M')
        .is_some_and(|number| number.parse::<f64>().is_ok())
}

impl<'a> Parts<'a> {
    fn new(
        catalogs: Catalogs,
        phrase: &Phrase<'_>,
        words: &[&'a Word],
    ) -> Result<Self, Unreadable> {
        let at = Self::main_code(catalogs, words, phrase.has(Hint::Htd))?;
        let is_joined = |word: &Word| match word.sense {
            Sense::Number(_) => true,
            Sense::Unknown => {
                word.text.len() == 1 || word.text.contains(|c: char| c.is_ascii_digit())
            }
            _ => false,
        };
        let start = (0..at)
            .rev()
            .take_while(|&index| words[index + 1].gap == Gap::Joint && is_joined(words[index]))
            .last()
            .unwrap_or(at);
        let end = at
            + 1
            + words[at + 1..]
                .iter()
                .take_while(|word| word.gap == Gap::Joint && is_joined(word))
                .count();
        let is_number = |word: &&&Word| matches!(word.sense, Sense::Number(_));
        let first = start - words[..start].iter().rev().take_while(is_number).count();
        // In "GT2, 2 spare" the number counts something else.
        let counts_other = |index: usize| {
            words[index].gap == Gap::Break
                && words
                    .get(index + 1)
                    .is_some_and(|next| next.sense == Sense::Unknown && next.gap == Gap::Space)
        };
        let last = end
            + (end..words.len())
                .take_while(|&index| is_number(&&words[index]) && !counts_other(index))
                .count();

        let others = words[..first].iter().chain(&words[last..]).copied();
        let others = others.filter(|word| {
            word.sense != Sense::Code
                || is_bare_metres(&word.text) && !words[at].text.contains(&word.text)
        });
        let (loose, ignored) =
            others.partition(|word| matches!(word.sense, Sense::Size(_) | Sense::Teeth(_)));
        Ok(Self {
            code: words[start..end].into(),
            before: words[first..start].into(),
            after: words[end..last].into(),
            loose,
            ignored,
        })
    }

    /// The place of the word that names the profile. Any other may only repeat it, or be a length.
    fn main_code(catalogs: Catalogs, words: &[&Word], says_htd: bool) -> Result<usize, Unreadable> {
        let is_joined = |index: usize| {
            index > 0 && words[index].gap == Gap::Joint
                || words
                    .get(index + 1)
                    .is_some_and(|next| next.gap == Gap::Joint)
        };
        let name =
            |index: usize| lexicon::name_in(catalogs, &words[index].text).unwrap_or_default();
        let is_bare = |index: usize| name(index) == words[index].text && !is_joined(index);
        let mut codes: Vec<usize> = (0..words.len())
            .filter(|&index| words[index].sense == Sense::Code)
            .collect();
        let is_weak = |index: usize| {
            !is_joined(index)
                && (!says_htd && is_bare_metres(&words[index].text) || words[index].text.len() == 1)
        };
        if codes.iter().any(|&index| !is_weak(index)) {
            codes.retain(|&index| !is_weak(index));
        }

        let main = codes
            .iter()
            .copied()
            .min_by_key(|&index| is_bare(index))
            .ok_or(Unreadable::NoProfile)?;
        let profile = |index: usize| {
            catalogs
                .library()
                .profile(name(index))
                .map(|profile| profile.id)
        };
        let repeats = |&index: &usize| {
            index == main
                || is_bare(index)
                    && (profile(index) == profile(main)
                        || name(index).starts_with("GT") && name(main).contains("GT"))
        };
        if codes.iter().all(repeats) {
            Ok(main)
        } else {
            Err(Unreadable::TwoProfiles)
        }
    }

    /// `Oil 20L`, `3M tape` and `T10 bit` hold a profile's name only by chance, as does `open belt 5m`.
    fn is_by_chance(&self, catalogs: Catalogs, phrase: &Phrase<'_>) -> bool {
        let [word] = self.code[..] else { return false };
        let name = lexicon::name_in(catalogs, &word.text).unwrap_or_default();
        let is_short = !lexicon::is_distinctive(name) && word.text.len() <= name.len().max(3);
        let stands_alone = self.before.is_empty()
            && self.after.is_empty()
            && phrase.stated.teeth.is_none()
            && self.loose.len() < 2;
        let is_among_others =
            is_short && stands_alone && phrase.kind().is_none() && !self.ignored.is_empty();
        let is_length = is_bare_metres(&word.text) && phrase.has(Hint::Open);
        (is_among_others || is_length) && !phrase.has(Hint::Htd)
    }

    /// The code with as many of its neighbours as make a marking, and the neighbours left over.
    fn read_code(
        &self,
        catalogs: Catalogs,
        phrase: &Phrase<'_>,
    ) -> Result<(Vec<Reading>, Vec<&'a Word>), Unreadable> {
        if self.is_by_chance(catalogs, phrase) {
            return Err(Unreadable::NoProfile);
        }

        let (before, after, none) = (&self.before[..], &self.after[..], &[][..]);
        let attempts = [
            (before, after, none, none),
            (none, after, before, none),
            (before, none, none, after),
            (none, none, before, after),
        ];
        for (index, (before, after, dropped_before, dropped_after)) in
            attempts.into_iter().enumerate()
        {
            let mut readings = by_forms(catalogs, phrase, &[before, &self.code, after].concat());
            // A number is dropped only from a code that is whole without it.
            readings.retain(|reading| {
                index == 0
                    || reading.teeth.is_some() && (reading.width.is_some() || self.code.len() > 1)
            });
            if !readings.is_empty() {
                return Ok((readings, [dropped_before, dropped_after].concat()));
            }
        }
        Err(Unreadable::NoSuchSize)
    }
}

fn as_pulleys(readings: &[Reading]) -> Vec<Reading> {
    let unsized_ones = readings.iter().filter(|reading| reading.teeth.is_none());
    unsized_ones
        .map(|reading| Reading {
            kind: PartKind::Pulley,
            ..reading.clone()
        })
        .collect()
}
