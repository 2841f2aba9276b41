//! One row of a stock list: is it a timing part, and which?

use belt_page::failure::{Failure, Result};
use belt_page::input::Inputs;
use belt_page::request;
use belt_select::{Catalogs, Length, Line, Marking, PartKind, Reading, Reason, Warning};
use belt_text::shorten;

use super::Store;
use super::columns::*;
use super::count;
use crate::read::sheet::mentions;

/// Other goods whose names look like markings, as the V-belt 5M600 does.
const OTHER_DRIVES: &[&str] = &[
    "v-belt",
    "v belt",
    "vbelt",
    "vee",
    "wedge",
    "poly-v",
    "poly v",
    "ribbed",
    "flat belt",
    "round belt",
    "v-pulley",
    "roller chain",
];
/// These hold one of [`OTHER_DRIVES`] or [`TIMING_WORDS`], but name no drive.
const NOT_DRIVES: &[&str] = &["vee wheel", "vee-wheel", "asynchronous"];
const TIMING_WORDS: &[&str] = &[
    "timing",
    "synchronous",
    "toothed",
    "htd",
    "poly chain",
    "polychain",
    "powergrip",
];
/// Names of several profiles, which need a pitch.
const SERIES: &[&str] = &["htd", "gt", "at", "t", "sts", "std"];
const PULLEY_WORDS: &[&str] = &["pulley", "sprocket"];

const LENGTH_TOLERANCE_MM: f64 = 0.2;
/// How far a store may round a marked belt's length, in pitches.
const ROUNDED_LENGTH: f64 = 0.26;

pub(super) struct Item<'a> {
    pub(super) catalogs: Catalogs,
    pub(super) cells: &'a Inputs,
    /// Whether the list has a column for the quantity.
    pub(super) is_counted: bool,
}

pub(super) enum Outcome {
    Offered,
    OutOfStock,
    OtherGoods,
    Unrated(String),
}

fn joined(name: &str) -> Outcome {
    Outcome::Unrated(format!(
        "`{name}` is not offered: {}",
        Reason::JointNotRated
    ))
}

/// What the goods are, without what they are for.
fn subject(text: &str) -> &str {
    text.split(" for ").next().unwrap_or_default()
}

/// Puts the part that `text` names into the store. `of_words` are the warnings about its words.
fn shelve(
    stock: &mut Store,
    text: &str,
    reading: Reading,
    of_words: &[Warning],
) -> Result<Outcome> {
    stock.doubts.extend(
        of_words
            .iter()
            .map(|warning| format!("`{text}` is read as {reading}. {warning}")),
    );
    stock
        .sizes
        .add(reading.kind, reading.profile, reading.teeth);
    if reading.lines.is_empty() && reading.kind == PartKind::Pulley {
        return Ok(Outcome::Unrated(format!(
            "`{text}` is not offered: no catalog has a line of its profile"
        )));
    }
    let added = stock.rated.add(&reading);
    match reading.line() {
        Err(why) if reading.kind == PartKind::Belt && !reading.is_offered() => {
            Ok(Outcome::Unrated(format!("`{text}` is not offered: {why}")))
        }
        _ => added
            .map(|()| Outcome::Offered)
            .map_err(|error| Failure::new(format!("`{text}`: {error}"))),
    }
}

impl Item<'_> {
    pub(super) fn add_to(&self, stock: &mut Store) -> Result<Outcome> {
        let parts = self.marked_parts();
        let is_by_line = matches!(&parts, Ok(parts) if parts.is_empty()) && self.cells.has(&LINE);
        match parts {
            Ok(parts) if parts.is_empty() && !is_by_line && self.names_something() => {
                Ok(Outcome::OtherGoods)
            }
            _ if self.is_counted && !count::is_in_stock(self.cells.names(&QUANTITY))? => {
                Ok(Outcome::OutOfStock)
            }
            Ok(parts) if parts.is_empty() => self.add_by_line(stock),
            parts => parts?
                .iter()
                .try_fold(Outcome::Offered, |so_far, (text, marking, kind)| {
                    Ok(match self.add_marked(stock, text, marking, *kind)? {
                        Outcome::Offered => so_far,
                        left_out => left_out,
                    })
                }),
        }
    }

    fn names_something(&self) -> bool {
        [&PART, &DESCRIPTION, &PROFILE]
            .iter()
            .any(|field| self.cells.has(field))
            || !self.cells.has(&TEETH) && !self.cells.has(&LENGTH)
    }

    /// All that the row says in words, in lower case.
    fn words(&self) -> String {
        let texts = [&PART, &DESCRIPTION, &KIND]
            .into_iter()
            .flat_map(|field| self.cells.names(field));
        let words = texts.collect::<Vec<_>>().join(" ").to_lowercase();
        NOT_DRIVES
            .iter()
            .fold(words, |words, other| words.replace(other, ""))
    }

    /// The word by which the row is another kind of drive, unless it also says that it is ours.
    fn other_drive(&self) -> Option<&'static str> {
        let words = self.words();
        // A V-belt may be toothed, or be for a timing gear.
        let subject = subject(&words).replace("toothed", "");
        let is_ours =
            self.cells.has(&LINE) || TIMING_WORDS.iter().any(|word| subject.contains(word));
        OTHER_DRIVES
            .iter()
            .copied()
            .find(|word| !is_ours && words.contains(word))
    }

    /// A description may say so where the marking does not.
    fn is_joined(&self) -> bool {
        let texts = [&PART, &BELT, &DESCRIPTION, &KIND, &PROFILE];
        let mut texts = texts.into_iter().flat_map(|field| self.cells.names(field));
        texts.any(|text| self.catalogs.speaks_of_joint(text))
    }

    /// What a `kind` column says, or else a description.
    fn kind(&self) -> Option<PartKind> {
        let of = |text: &str| {
            let text = text.to_lowercase();
            let subject = subject(&text);
            let is_pulley = PULLEY_WORDS.iter().any(|word| subject.contains(word));
            is_pulley
                .then_some(PartKind::Pulley)
                .or(subject.contains("belt").then_some(PartKind::Belt))
        };
        self.cells
            .names(&KIND)
            .chain(self.cells.names(&DESCRIPTION))
            .find_map(of)
    }

    /// Empty if the row holds no timing part's marking. A `belt` and a `pulley` column may give one each.
    fn marked_parts(&self) -> Result<Vec<(&str, Marking, Option<PartKind>)>> {
        let mut parts = Vec::new();
        for (field, kind) in [(&BELT, PartKind::Belt), (&PULLEY, PartKind::Pulley)] {
            for text in self.cells.names(field) {
                parts.push((text, self.read(text, Some(kind))?, Some(kind)));
            }
        }
        match self.timing_part() {
            Ok(part) => parts.extend(part.map(|(text, marking)| (text, marking, self.kind()))),
            Err(fault) if parts.is_empty() => return Err(fault),
            Err(_) => {}
        }
        Ok(parts)
    }

    /// A bare `20-5M-15` may be read as a pulley only once that word is added.
    fn read(&self, text: &str, kind: Option<PartKind>) -> Result<Marking> {
        let marking = self.catalogs.read_marking(text);
        let has_kind = |marking: &Marking| {
            marking
                .readings
                .iter()
                .any(|reading| Some(reading.kind) == kind)
        };
        match kind {
            Some(kind) if !marking.as_ref().is_ok_and(has_kind) => Ok(self
                .catalogs
                .read_marking(&format!("{kind} {text}"))
                .or(marking)?),
            _ => Ok(marking?),
        }
    }

    /// The first part number or description that gives a timing part with a size.
    fn timing_part(&self) -> Result<Option<(&str, Marking)>> {
        let (words, kind) = (self.words(), self.kind());
        let says_timing = TIMING_WORDS.iter().any(|word| words.contains(word));
        let has_size = self.cells.has(&TEETH) || self.cells.has(&LENGTH);
        let mut fault = None;
        for text in self
            .cells
            .names(&PART)
            .chain(self.cells.names(&DESCRIPTION))
        {
            match self.read(text, kind) {
                Ok(marking) if !(says_timing || kind.is_some() || self.is_telling(&marking)) => {}
                Ok(marking) if has_size || marking.readings[0].teeth.is_some() => {
                    return Ok(Some((text, marking)));
                }
                Ok(marking) => {
                    let message = format!(
                        "`{}` reads as {}, without a size; add one",
                        shorten(text),
                        marking.readings[0]
                    );
                    fault = fault.or(Some(Failure::new(message)));
                }
                Err(error) if self.catalogs.looks_like_marking(text) => {
                    fault = fault.or(Some(error))
                }
                Err(_) => {}
            }
        }
        if let Some(name) = self.cells.name(&PROFILE).filter(|_| fault.is_none()) {
            match self.by_profile(kind) {
                Ok(marking) if has_size => return Ok(Some((name, marking))),
                Ok(_) => fault = Some(Failure::new("the row has no size; give teeth or length")),
                Err(error) if says_timing || mentions(name, SERIES) => fault = Some(error),
                Err(_) => {}
            }
        }
        if says_timing && !(has_size && self.cells.has(&LINE)) {
            let text = self
                .cells
                .name(&DESCRIPTION)
                .or(self.cells.name(&PART))
                .unwrap_or_default();
            let message = format!(
                "`{}` names no profile and size that can be read; add its marking",
                shorten(text)
            );
            fault = fault.or(Some(Failure::new(message)));
        }
        fault
            .filter(|_| self.other_drive().is_none())
            .map_or(Ok(None), Err)
    }

    /// What the columns for the profile and the pitch say, such as `HTD` and 5, or `AT` and 10.
    fn by_profile(&self, kind: Option<PartKind>) -> Result<Marking> {
        let (name, kind) = (
            self.cells.name(&PROFILE).unwrap_or_default(),
            kind.unwrap_or(PartKind::Belt),
        );
        let Some(pitch) = self.cells.get(&PITCH)?.map(|pitch| pitch.mm()) else {
            return self.read(name, Some(kind));
        };
        let labelled = self.read(&format!("{name}, pitch {pitch} mm"), Some(kind));
        labelled.or_else(|error| {
            self.read(&format!("{name}{pitch}, pitch {pitch} mm"), Some(kind))
                .or(Err(error))
        })
    }

    /// Whether a marking is a timing part's by itself. `Oil 20L` and `T10 bit` are not.
    fn is_telling(&self, marking: &Marking) -> bool {
        let has_other_words = marking.warnings.iter().any(request::is_about_words);
        let is_whole = |reading: &Reading| reading.length.is_some() && reading.width.is_some();
        let is_alone = !has_other_words && !self.cells.has(&DESCRIPTION);
        let is_sized = |reading: &Reading| {
            !has_other_words && reading.teeth.is_some() && reading.profile.len() > 2
        };
        is_alone
            || marking
                .readings
                .iter()
                .any(|reading| is_whole(reading) || is_sized(reading) || reading.names_line)
    }

    fn line(&self) -> Result<Option<Line>> {
        Ok(self
            .cells
            .name(&LINE)
            .map(|id| self.catalogs.line(id))
            .transpose()?)
    }

    fn add_marked(
        &self,
        stock: &mut Store,
        text: &str,
        marking: &Marking,
        kind: Option<PartKind>,
    ) -> Result<Outcome> {
        let (mut marking, line, text) = (marking.clone(), self.line()?, shorten(text));
        let first = marking.readings[0].clone();
        if let Some(word) = self.other_drive() {
            stock.doubts.push(format!(
                "`{text}` reads as {first}, but is skipped because its row says `{word}`; if it is a timing part, start it with the word `timing`"
            ));
            return Ok(Outcome::OtherGoods);
        }
        // The marking outranks a word about it, unless it could be either.
        let kind = kind.filter(|&kind| marking.readings.iter().any(|reading| reading.kind == kind));
        let sized = marking
            .readings
            .iter()
            .map(|reading| self.with_columns(reading));
        marking.readings = sized.filter_map(Result::transpose).collect::<Result<_>>()?;
        if marking.readings.is_empty() {
            return Err(Failure::new(format!(
                "`{text}` reads as {first}, which the row's other columns contradict; correct one"
            )));
        }

        let is_belt = |reading: &Reading| kind.unwrap_or(reading.kind) == PartKind::Belt;
        if marking.readings.iter().all(is_belt) && self.is_joined() {
            if marking.warnings.contains(&Warning::JoinedBelt) {
                // It is shelved nowhere, but the list is no longer one of pulleys alone.
                stock.rated.add(&marking.readings[0]).ok();
            }
            return Ok(joined(&text));
        }
        let has_profile = line.is_some_and(|line| line.profile().name() == Some(first.profile));
        if has_profile
            && let Some(Err(other_material)) = line.map(|line| marking.clone().of_line(line))
        {
            return Ok(Outcome::Unrated(format!(
                "`{text}` is not offered: {other_material}"
            )));
        }
        let mut of_words = marking.warnings.clone();
        of_words.retain(request::is_about_words);
        shelve(
            stock,
            &text,
            request::only_reading(marking, kind, line)?,
            &of_words,
        )
    }

    /// The reading with what the columns add; `None` if they contradict it.
    fn with_columns(&self, reading: &Reading) -> Result<Option<Reading>> {
        let (teeth, width) = (self.cells.get(&TEETH)?, self.cells.get(&WIDTH)?);
        let is_belt = reading.kind == PartKind::Belt;
        // A store rounds a length, and gives a pulley's whole width.
        let length = self.cells.get(&LENGTH)?.filter(|_| is_belt);
        let by_length = length.map(|length| (length.mm() / reading.pitch.mm()).round() as u32);
        let mut counts = [reading.teeth, teeth, by_length].into_iter().flatten();
        let count = counts.next();
        let is_other_width = is_belt
            && reading
                .width
                .zip(width)
                .is_some_and(|(own, given)| (own.mm() - given.mm()).abs() > 0.55);
        let is_off_pitch = length.is_some_and(|length| {
            let teeth = length / reading.pitch;
            (teeth - teeth.round()).abs() > ROUNDED_LENGTH
        });
        let is_other_size =
            counts.any(|other| Some(other) != count) || is_other_width || is_off_pitch;
        if is_other_size || !self.allows_profile(reading.profile, reading.pitch)? {
            return Ok(None);
        }
        let mut reading = reading.clone();
        (reading.teeth, reading.width) = (count, reading.width.or(width));
        Ok(Some(reading))
    }

    /// Whether the columns for the profile and the pitch, where they are filled in, agree with these.
    fn allows_profile(&self, profile: &str, pitch: Length) -> Result<bool> {
        let is_its_pitch = |own: Length| (own / pitch - 1.0).abs() < 0.01;
        let stated = self
            .cells
            .has(&PROFILE)
            .then(|| self.by_profile(None).ok())
            .flatten();
        Ok(self.cells.get(&PITCH)?.is_none_or(is_its_pitch)
            && stated.is_none_or(|stated| stated.readings.iter().any(|own| own.profile == profile)))
    }

    fn add_by_line(&self, stock: &mut Store) -> Result<Outcome> {
        let line = self
            .line()?
            .ok_or_else(|| Failure::new("the row names no part and no line; fill one in"))?;
        let (teeth, width) = (self.teeth_on(line)?, self.cells.get(&WIDTH)?);
        let profile = line.profile().name().unwrap_or_default();
        if !self.allows_profile(profile, line.profile().pitch())? {
            return Err(Failure::new(format!(
                "the row's profile or pitch is not that of {line}; correct one"
            )));
        }
        const KINDS: [&str; 2] = ["belt", "pulley"];
        let kind = match (self.kind(), self.cells.name(&KIND)) {
            (None, Some(word)) if KINDS.iter().any(|kind| belt_text::is_slip_for(word, kind)) => {
                return Err(belt_select::Error::unknown(KIND.name, word, KINDS).into());
            }
            (kind, _) => kind.unwrap_or(PartKind::Belt),
        };
        if kind != PartKind::Pulley && self.is_joined() {
            return Ok(joined(line.id()));
        }
        stock.sizes.add(kind, profile, Some(teeth));
        match kind {
            PartKind::Pulley => stock.rated.add_pulley(line, teeth, width)?,
            _ => stock.rated.add_belt(line, teeth, width)?,
        }
        Ok(Outcome::Offered)
    }

    fn teeth_on(&self, line: Line) -> Result<u32> {
        let (profile, length) = (line.profile(), self.cells.get(&LENGTH)?);
        let by_length = length.map(|length| (length.mm() / profile.pitch().mm()).round() as u32);
        let teeth = self
            .cells
            .get(&TEETH)?
            .or(by_length)
            .ok_or_else(|| Failure::new("the row has no size; give teeth or length"))?;
        let is_off = |length: &Length| {
            (profile.belt_length(teeth).mm() - length.mm()).abs() > LENGTH_TOLERANCE_MM
        };
        match length.filter(is_off) {
            Some(length) => Err(Failure::new(format!(
                "{length} is not {teeth} teeth of {}; correct the length",
                profile.pitch()
            ))),
            None => Ok(teeth),
        }
    }
}
