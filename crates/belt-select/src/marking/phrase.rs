//! What the words of a marking say between them: a code, labelled figures, and hints.

use crate::catalog::Catalogs;
use crate::catalog::code;
use crate::marking::PartKind;
use crate::marking::identity::Material;
use crate::marking::lexicon::{self, Dimension, Gap, Hint, Sense, Word};
use crate::units::Length;

/// The figures that a label, such as `wide` or `bore`, has claimed.
#[derive(Clone, Debug, Default)]
pub(super) struct Stated {
    pub(super) width: Option<Length>,
    pub(super) length: Option<Length>,
    pub(super) pitch: Option<Length>,
    pub(super) teeth: Option<f64>,
    has_bore: bool,
    /// The word is there without its figure, so any loose one may be the bore.
    pub(super) has_stray_bore: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Phrase<'a> {
    /// As it was typed.
    text: &'a str,
    /// Those that no label has claimed.
    pub(super) words: Vec<Word>,
    pub(super) stated: Stated,
    /// Words that are already known to play no part.
    pub(super) ignored: Vec<String>,
    /// A premium series that is named, as its line's id has it: `hp` or `ceptor-vi`.
    pub(super) series: Option<&'static str>,
    /// Whether it says GT3, which Poly Chain GT2 is not.
    is_third_generation: bool,
}

impl<'a> Phrase<'a> {
    pub(super) fn new(catalogs: Catalogs, text: &'a str) -> Self {
        let words = lexicon::split(catalogs, text);
        let mut phrase = Self {
            text,
            words,
            stated: Stated::default(),
            ignored: Vec::new(),
            series: None,
            is_third_generation: false,
        };
        phrase.drop_other_part();
        phrase.take_series(catalogs);
        phrase.take_labelled();
        phrase.take_generation();
        phrase.name_htd();
        phrase
    }

    pub(super) fn has(&self, hint: Hint) -> bool {
        self.position(hint).is_some()
    }

    /// Whether `words` are just what was typed, which has been tried as a maker's code already.
    pub(super) fn is_all_of(&self, words: &str) -> bool {
        let typed = self
            .text
            .split(code::is_separator)
            .filter(|word| !word.is_empty());
        typed.map(str::to_ascii_uppercase).eq(words.split(' '))
    }

    fn position(&self, hint: Hint) -> Option<usize> {
        self.words
            .iter()
            .position(|word| word.sense == Sense::Hint(hint))
    }

    /// A "timing belt pulley" is a pulley.
    pub(super) fn kind(&self) -> Option<PartKind> {
        let is_belt_size =
            self.stated.length.is_some() || self.has(Hint::Open) || self.has(Hint::Endless);
        match (self.has(Hint::Pulley), self.has(Hint::Belt)) {
            (true, _) => Some(PartKind::Pulley),
            _ if self.stated.has_bore => Some(PartKind::Pulley),
            (_, says_belt) => (says_belt || is_belt_size).then_some(PartKind::Belt),
        }
    }

    pub(super) fn material(&self) -> Option<Material> {
        if self.has(Hint::Polyurethane) {
            return Some(Material::Polyurethane);
        }
        (self.has(Hint::Rubber) || self.is_third_generation).then_some(Material::Rubber)
    }

    /// In "belt for 20T pulley" the pulley's figures are not the belt's.
    fn drop_other_part(&mut self) {
        let places = [Hint::Belt, Hint::Aside, Hint::Pulley].map(|hint| self.position(hint));
        let [Some(belt), Some(aside), Some(pulley)] = places else {
            return;
        };
        if belt < aside && aside < pulley {
            self.ignored
                .extend(self.words.drain(aside..=pulley).map(|word| word.text));
        }
    }

    /// `HP` counts only where it is joined to a profile, as it may be a motor's power.
    fn take_series(&mut self, catalogs: Catalogs) {
        let leads_profile = |text: &str| {
            lexicon::name_in(catalogs, text)
                .is_some_and(|name| text.starts_with(name) && name.ends_with('M'))
        };
        for index in 0..self.words.len() {
            let next = self.words.get(index + 1);
            let text = &self.words[index].text;
            let (series, rest) = match (text.split_once("HP"), next) {
                (Some((before, after)), _) if leads_profile(after) => {
                    ("hp", [before, after].concat())
                }
                (Some((before, "")), Some(next))
                    if next.gap == Gap::Joint && leads_profile(&next.text) =>
                {
                    ("hp", before.into())
                }
                (_, Some(next))
                    if text == "CEPTOR" && ["VI", "X"].contains(&next.text.as_str()) =>
                {
                    let series = if next.text == "X" {
                        "ceptor-x"
                    } else {
                        "ceptor-vi"
                    };
                    self.words[index + 1].sense = Sense::Hint(Hint::Noise);
                    (series, String::new())
                }
                _ => continue,
            };
            self.series = Some(series);
            self.words[index].sense = if rest.is_empty() {
                Sense::Hint(Hint::Noise)
            } else {
                lexicon::sense(catalogs, &rest)
            };
            self.words[index].text = rest;
        }
    }

    /// Gives each label the figure on the side where a run of labels and figures has one for all.
    fn take_labelled(&mut self) {
        while let Some(at) = self
            .words
            .iter()
            .position(|word| matches!(word.sense, Sense::Label(_)))
        {
            let Sense::Label(label) = self.words[at].sense else {
                return;
            };
            // In "pitch length" and "bore diameter" one word says all.
            let second = match self.words.get(at + 1) {
                Some(&Word {
                    sense: Sense::Label(second),
                    gap: Gap::Space | Gap::Joint,
                    ..
                }) => Some(second),
                _ => None,
            };
            let says_nothing_new = |&second: &Dimension| {
                label == Dimension::Pitch && second == Dimension::Length
                    || second == Dimension::Other && label != Dimension::Teeth
            };
            if let Some(second) = second.filter(says_nothing_new) {
                self.words[at].sense = Sense::Label(if label == Dimension::Pitch {
                    second
                } else {
                    label
                });
                self.words.remove(at + 1);
                continue;
            }
            match self.figure_for(at) {
                Some(figure) => {
                    let taken: Vec<Word> =
                        self.words.drain(at.min(figure)..=at.max(figure)).collect();
                    self.state(label, taken);
                }
                None if label == Dimension::Other => self.words[at].sense = Sense::Unknown,
                None => {
                    self.stated.has_stray_bore |= label == Dimension::Bore;
                    self.words[at].sense = Sense::Hint(Hint::Noise);
                }
            }
        }
    }

    /// The place of the figure that belongs to the label at `at`.
    fn figure_for(&self, at: usize) -> Option<usize> {
        let (words, label) = (&self.words, &self.words[at]);
        let is_count = label.sense == Sense::Label(Dimension::Teeth);
        let fits = |&index: &usize| match words[index].sense {
            Sense::Number(_) => !self.is_in_code(index),
            Sense::Size(_) => !is_count,
            _ => false,
        };
        let follows_on = |index: usize| words.get(index).is_some_and(|word| word.gap != Gap::Break);
        // As in "6 mm belt width", such a word may stand between.
        let is_between =
            |&index: &usize| matches!(words[index].sense, Sense::Hint(Hint::Noise | Hint::Belt));
        let mut earlier = (0..at).rev().take_while(|&index| follows_on(index + 1));
        let before = earlier
            .find(|index| !is_between(index))
            .filter(fits)
            .filter(|_| label.text != "GEN");
        let after = Some(at + 1).filter(|&index| follows_on(index)).filter(fits);
        let (Some(before), Some(after)) = (before, after) else {
            return before.or(after);
        };

        let is_adjective = ["WIDE", "LONG", "THICK", "PCS", "PC"].contains(&label.text.as_str());
        let looks_back = (is_adjective || is_count || self.ends_with_label(at))
            && words[after].gap != Gap::Colon;
        Some(if looks_back { before } else { after })
    }

    /// Whether a number ends a code such as `AT10/1250`. In `GT2-20-teeth` it goes on, to its label.
    fn is_in_code(&self, index: usize) -> bool {
        let is_joined = |index: usize| {
            self.words
                .get(index)
                .is_some_and(|word| word.gap == Gap::Joint)
        };
        let follows_code =
            index > 0 && matches!(self.words[index - 1].sense, Sense::Code | Sense::Number(_));
        let counts_teeth = self
            .words
            .get(index + 1)
            .is_some_and(|next| next.sense == Sense::Label(Dimension::Teeth));
        is_joined(index) && follows_code && !is_joined(index + 1) && !counts_teeth
    }

    /// Whether the run of labels and figures that goes on from `at` has a label last.
    fn ends_with_label(&self, at: usize) -> bool {
        // On a pulley, "10 mm belt" gives a width.
        let is_pulley = self.has(Hint::Pulley);
        let alternates = |(step, word): &(usize, &Word)| {
            word.gap != Gap::Break
                && if step % 2 == 0 {
                    word.is_figure()
                } else {
                    matches!(word.sense, Sense::Label(_))
                        || word.sense == Sense::Hint(Hint::Belt) && is_pulley
                }
        };
        self.words[at + 1..]
            .iter()
            .enumerate()
            .take_while(alternates)
            .count()
            % 2
            == 0
    }

    /// `taken` is a label and its figure, with any hints that stood between them.
    fn state(&mut self, label: Dimension, taken: Vec<Word>) {
        let (hints, said): (Vec<Word>, Vec<Word>) = taken
            .into_iter()
            .partition(|word| matches!(word.sense, Sense::Hint(_)));
        self.words.extend(hints);
        let figure = said.iter().find_map(|word| match word.sense {
            Sense::Number(number) => Some(number),
            Sense::Size(size) => Some(size.mm()),
            _ => None,
        });
        let size = figure.map(Length::from_mm);
        match label {
            Dimension::Width if self.stated.width.is_none() => self.stated.width = size,
            Dimension::Length if self.stated.length.is_none() => self.stated.length = size,
            Dimension::Pitch if self.stated.pitch.is_none() => self.stated.pitch = size,
            Dimension::Teeth if self.stated.teeth.is_none() => self.stated.teeth = figure,
            Dimension::Bore => self.stated.has_bore = true,
            _ => self.ignored.extend(said.into_iter().map(|word| word.text)),
        }
    }

    /// Beside `8MGT`, or at its end, GT2 and GT3 are generations and no profiles.
    fn take_generation(&mut self) {
        let has_pitch = self.words.iter().any(|word| word.text.contains("MGT"));
        for word in self.words.iter_mut().filter(|_| has_pitch) {
            let is_alone = ["GT2", "GT3"].contains(&word.text.as_str());
            if is_alone || word.text.ends_with("MGT2") || word.text.ends_with("MGT3") {
                self.is_third_generation |= word.text.pop() == Some('3');
                word.sense = if is_alone {
                    Sense::Hint(Hint::Noise)
                } else {
                    Sense::Code
                };
            }
        }
    }

    /// `HTD5`, `HTD 5mm` and `HTD, 5 mm pitch` are all 5M.
    fn name_htd(&mut self) {
        const PITCHES: [&str; 5] = ["3", "5", "8", "14", "20"];
        let pitch_in = |text: &str| {
            PITCHES
                .into_iter()
                .find(|pitch| text.strip_suffix("MM").unwrap_or(text) == *pitch)
        };
        let name = |index: usize, pitch: &str, words: &mut Vec<Word>| {
            (words[index].text, words[index].sense) = (format!("{pitch}M"), Sense::Code);
            words.push(Word {
                text: "HTD".into(),
                sense: Sense::Hint(Hint::Htd),
                gap: Gap::Space,
            });
        };
        let glued = self
            .words
            .iter()
            .enumerate()
            .find_map(|(index, word)| Some((index, pitch_in(word.text.strip_prefix("HTD")?)?)));
        let is_spelled_out = |index: usize| {
            self.words
                .get(index + 1)
                .is_some_and(|next| next.text.starts_with('M') && next.text.len() == 1)
        };
        if let Some((index, pitch)) = glued.filter(|&(index, _)| !is_spelled_out(index)) {
            return name(index, pitch, &mut self.words);
        }
        let Some(at) = self
            .position(Hint::Htd)
            .filter(|_| self.words.iter().all(|word| word.sense != Sense::Code))
        else {
            return;
        };
        let stated = self
            .stated
            .pitch
            .and_then(|pitch| pitch_in(&pitch.mm().to_string()))
            .map(|pitch| (at, pitch));
        let beside = [Some(at + 1), at.checked_sub(1)]
            .into_iter()
            .flatten()
            .filter(|&index| !is_spelled_out(index));
        let beside = beside
            .filter_map(|index| Some((index, pitch_in(&self.words.get(index)?.text)?)))
            .next();
        if let Some((index, pitch)) = stated.or(beside) {
            name(index, pitch, &mut self.words);
        }
    }

    /// The same with `GT2 3mm`, or `GT2` and a stated pitch, taken for the GT profile of that pitch.
    pub(super) fn with_gt_pitch(&self) -> Option<Self> {
        let at = self
            .words
            .iter()
            .position(|word| ["GT2", "GT3", "GT"].contains(&word.text.as_str()))?;
        let is_pitch = |size: &Length| [2.0, 3.0, 5.0].contains(&size.mm());
        let beside = self.words.get(at + 1).and_then(|word| match word.sense {
            Sense::Size(size) if is_pitch(&size) && self.stated.pitch.is_none() => Some(size),
            _ => None,
        });
        let pitch = beside.or(self.stated.pitch.filter(is_pitch))?;

        let mut phrase = self.clone();
        (phrase.words[at].text, phrase.words[at].sense) =
            (format!("{}GT", pitch.mm()), Sense::Code);
        phrase.stated.pitch = Some(pitch);
        if beside.is_some() {
            phrase.words.remove(at + 1);
        }
        Some(phrase)
    }
}
