//! The last step: the part number and the figures around it, held against each other.
//!
//! A phrase is read as a belt and as a pulley, and with a series' pitch or without. Every reading
//! that holds together is kept, so that an ambiguity shows.

use std::cmp::Ordering;

use crate::catalog::Catalogs;
use crate::marking::codes::{self, Code, Search};
use crate::marking::roles::{Phrase, Role};
use crate::marking::tokens::{Sense, Token};
use crate::marking::vocabulary::{Dimension, Name, Term, VOCABULARY};
use crate::marking::{PartKind, Reading};
use crate::units::Length;

/// Pulleys up to this size are marked just as short belts are.
const MAX_TEETH_LIKE_A_BELT: u32 = 72;
/// Beyond this a pulley's teeth are even, so `201-2GT-6` is a mistyped belt.
const MAX_ODD_PULLEY_TEETH: u32 = 100;
/// No belt is this narrow, and only an idler's bore is this small.
const SURELY_A_PITCH_MM: f64 = 3.0;
const WIDTH_TOLERANCE_MM: f64 = 0.2;
/// An inch belt's length in millimetres may come from one that was rounded to a tenth of an inch.
const INCH_LENGTH_TOLERANCE_MM: f64 = 1.3;

/// Why a phrase has no reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unreadable {
    NoProfile,
    TwoProfiles,
    NoSuchSize,
    /// Its teeth, length, width or pitch contradict one another.
    Contradiction,
}

#[derive(Default)]
pub(super) struct Found {
    pub(super) readings: Vec<Reading>,
    /// The places of the tokens that played no part.
    pub(super) ignored: Vec<usize>,
    /// The tokens, without a unit, of a part number that gives the teeth.
    code_tokens: usize,
    is_makers_own: bool,
}

impl Found {
    /// A token is ignored only if neither has a use for it.
    fn or_else(mut self, other: Self) -> Self {
        self.readings.extend(other.readings);
        self.ignored.retain(|at| other.ignored.contains(at));
        self
    }
}

type Read = Result<Found, Unreadable>;

/// `GT2 5mm` may give a pitch, a width or a bore, unless it `names_profile` alone.
pub(super) fn read(catalogs: Catalogs, phrase: &Phrase, names_profile: bool) -> Read {
    let plain = read_any_part(catalogs, phrase);
    let Some((pitched, is_sure)) = with_series_pitch(catalogs, phrase) else {
        return plain;
    };
    match (read_any_part(catalogs, &pitched), plain) {
        (Ok(found), Ok(plain)) if !(is_sure || names_profile) => Ok(found.or_else(plain)),
        (found, Err(_)) => found,
        (found, _) if is_sure => found,
        (found, plain) => found.or(plain),
    }
}

/// The phrase with `HTD 5mm` as 5M or `GT2, 3 mm pitch` as 3GT, and whether that is sure.
fn with_series_pitch(catalogs: Catalogs, phrase: &Phrase) -> Option<(Phrase, bool)> {
    let series = |at: usize| VOCABULARY.profiles("with a pitch", &phrase.tokens[at].text);
    let places = || 0..phrase.tokens.len();
    let (at, members) = places().find_map(|at| Some((at, series(at)?)))?;
    let is_profile = !phrase.tokens[at].names.is_empty();
    if places().any(|other| other != at && !phrase.tokens[other].names.is_empty()) {
        return None;
    }
    let stated = places().filter(|&place| phrase.roles[place] == Role::Stated(Dimension::Pitch));
    let beside = [at + 1, at.wrapping_sub(1)].into_iter().filter(|&place| {
        phrase.tokens.get(place).is_some_and(|token| {
            let is_bare_pitch = !is_profile && place > at;
            !matches!(phrase.roles[place], Role::Stated(_)) && (!token.is_number() || is_bare_pitch)
        })
    });
    let member = |place: usize| {
        let mut all = members
            .split(' ')
            .filter_map(|id| catalogs.library().profile(id));
        let pitch_mm = phrase.tokens[place].figure()?;
        Some((place, all.find(|profile| profile.pitch_mm == pitch_mm)?))
    };
    let (place, profile) = stated.chain(beside).find_map(member)?;
    let has_width = phrase.stated(Dimension::Width).next().is_some();
    let is_sure = match phrase.roles[place] {
        Role::Free if profile.pitch_mm <= SURELY_A_PITCH_MM => !phrase.has(Term::Idler),
        Role::Free => has_width && phrase.kind == Some(PartKind::Belt),
        role => role != Role::Doubtful,
    };

    let mut pitched = phrase.clone();
    let text = profile.id;
    let token = &mut pitched.tokens[at];
    (token.text, token.sense) = (text.into(), Sense::Code);
    token.names = vec![Name { profile, text }];
    (pitched.tokens[place].sense, pitched.roles[place]) = (Sense::Term(Term::Family), Role::Free);
    Some((pitched, is_sure))
}

fn read_any_part(catalogs: Catalogs, phrase: &Phrase) -> Read {
    let read_as = |kind| {
        read_part(&Search {
            catalogs,
            phrase,
            kind,
        })
    };
    let belt = match phrase.kind.map_or_else(|| read_as(PartKind::Belt), read_as) {
        Ok(found) if found.is_makers_own => return Ok(found),
        found @ Err(Unreadable::Contradiction) => return found,
        found if phrase.kind.is_some() => return found,
        found => found,
    };
    let pulley = read_as(PartKind::Pulley).ok();
    let Some(pulley) = pulley.filter(|pulley| may_be_pulley(phrase, pulley)) else {
        return belt;
    };
    let Ok(belt) = belt else { return Ok(pulley) };
    let is_small = pulley.readings[0].teeth <= Some(MAX_TEETH_LIKE_A_BELT);
    Ok(match pulley.code_tokens.cmp(&belt.code_tokens) {
        Ordering::Greater => pulley,
        Ordering::Equal if is_small || pulley.code_tokens == 0 => belt.or_else(pulley),
        _ => belt,
    })
}

/// Where no word says so, a pulley needs its teeth, and nothing that could be a belt's length.
fn may_be_pulley(phrase: &Phrase, pulley: &Found) -> bool {
    let reading = &pulley.readings[0];
    let is_length = |&at: &usize| {
        let shortest = codes::shortest_belt(reading.pitch);
        phrase.roles[at] == Role::Free && phrase.tokens[at].figure() >= Some(shortest.mm())
    };
    let is_made = |teeth: u32| teeth <= MAX_ODD_PULLEY_TEETH || teeth % 2 == 0;
    reading.teeth.is_some_and(is_made) && !pulley.ignored.iter().any(is_length)
}

fn read_part(search: &Search<'_>) -> Read {
    let (code, repeats) = main_code(search)?;
    let is_spare = |at: &usize| !code.places.contains(at) && !repeats.contains(at);
    let spare: Vec<usize> = (0..search.phrase.tokens.len()).filter(is_spare).collect();
    let complete = |it: &Reading| completed(search.phrase, &code, it.clone(), spare.clone());
    let either = |one: Read, other: Read| match (one, other) {
        (Ok(one), Ok(other)) => Ok(one.or_else(other)),
        (Err(_), Ok(only)) => Ok(only),
        (first, _) => first,
    };
    let readings = code.readings.iter().map(complete).reduce(either);
    readings.unwrap_or(Err(Unreadable::NoProfile))
}

fn completed(phrase: &Phrase, code: &Code, mut reading: Reading, mut spare: Vec<usize>) -> Read {
    let (has_size, is_pulley) = (reading.teeth.is_some(), reading.kind == PartKind::Pulley);
    // Some makers put a pulley's width before its profile, and its teeth after.
    let is_unsure = is_pulley && has_size && reading.width.is_none();
    reading.complete(phrase, &mut spare)?;

    // A number beside the code was meant as its size, unless the size is known without it.
    let (first, last) = (code.places[0], code.places[code.places.len() - 1]);
    let next = (last + 1..).find(|&at| phrase.term(at).is_none());
    let is_left_over = |&at: &usize| {
        let is_beside = at + 1 == first || Some(at) == next;
        is_beside && phrase.roles[at] == Role::Free && phrase.tokens[at].is_number()
    };
    let is_sized = reading.teeth.is_some() && !is_unsure || phrase.is_open();
    let is_plausible = code.is_makers_own || codes::is_plausible(&reading);
    if !is_plausible || !is_sized && spare.iter().any(is_left_over) {
        return Err(Unreadable::NoSuchSize);
    }
    spare.retain(|&at| is_worth_naming(phrase, at));
    let bare = code
        .places
        .iter()
        .filter(|&&at| !phrase.tokens[at].is_size());
    Ok(Found {
        readings: vec![reading],
        ignored: spare,
        code_tokens: bare.count() * usize::from(has_size && !code.is_either),
        is_makers_own: code.is_makers_own,
    })
}

/// The part's code, and the places of any that only repeat its profile.
fn main_code(search: &Search<'_>) -> Result<(Code, Vec<usize>), Unreadable> {
    let (phrase, mut codes) = (search.phrase, search.codes());
    codes.sort_by_key(|code| (code.is_everyday_word, code.readings[0].teeth.is_none()));
    let is_lost = |(at, token): (usize, &Token)| {
        let is_used = codes.iter().any(|code| code.places.contains(&at));
        !is_used && token.names.iter().any(|name| name.text.len() > 1)
    };
    match codes.first() {
        Some(code) if !code.is_everyday_word => {}
        _ if phrase.tokens.iter().enumerate().any(is_lost) => return Err(Unreadable::NoSuchSize),
        Some(code) if !is_by_chance(phrase, code.places[0]) => {}
        _ => return Err(Unreadable::NoProfile),
    }
    let (mut main, mut repeats) = (codes.remove(0), Vec::new());
    for other in codes {
        let (text, said) = (&phrase.tokens[other.places[0]].text, &other.readings);
        let is_name = said[0].teeth.is_none() && said[0].width.is_none();
        let is_shared = |own: &Reading| said.iter().any(|it| it.profile == own.profile);
        let mut series = VOCABULARY
            .profiles("with a pitch", text)
            .unwrap_or("")
            .split(' ');
        // Beside another profile, `5M` may be metres and `L` a length, but `T20` is neither.
        let may_be_length = other.is_everyday_word && text.ends_with(['M', 'L']);
        if is_name && main.readings.iter().any(is_shared) {
            main.readings.retain(is_shared);
            repeats.extend(other.places);
        } else if is_name && series.any(|id| id == main.readings[0].profile) {
            repeats.extend(other.places);
        } else if !may_be_length || main.is_everyday_word {
            return Err(Unreadable::TwoProfiles);
        }
    }
    Ok((main, repeats))
}

/// `Oil 20L`, `3M tape`, `T10 bit` and `open belt 5m` hold a profile's name only by chance.
fn is_by_chance(phrase: &Phrase, at: usize) -> bool {
    let tokens = &phrase.tokens;
    let is_strange = |it: &Token| {
        matches!(
            it.sense,
            Sense::Unknown | Sense::Term(Term::Remark | Term::OtherBuild(_))
        )
    };
    let has_figures = tokens.get(at + 1).is_some_and(Token::is_number)
        || phrase.stated(Dimension::Teeth).next().is_some()
        || tokens.iter().filter(|it| it.is_size()).count() > 1;
    let is_among_others = phrase.kind.is_none() && !has_figures && tokens.iter().any(is_strange);
    let is_metres = tokens[at].text.ends_with('M') && phrase.has(Term::Open);
    (is_among_others || is_metres) && !phrase.has(Term::Family)
}

fn is_worth_naming(phrase: &Phrase, at: usize) -> bool {
    match (phrase.roles[at], phrase.term(at)) {
        (Role::Doubtful | Role::Stated(Dimension::Other | Dimension::Quantity), _) => true,
        (Role::Stated(_), _) => false,
        (Role::Free, term) => matches!(
            term,
            None | Some(Term::Remark | Term::OtherBuild(_) | Term::Grade(_))
        ),
    }
}

impl Reading {
    /// Takes the stated figures, and those `spare` sizes that can be only one thing.
    fn complete(&mut self, phrase: &Phrase, spare: &mut Vec<usize>) -> Result<(), Unreadable> {
        let pitch_mm = self.pitch.mm();
        let is_pitch = |mm: f64| (mm / pitch_mm - 1.0).abs() <= codes::PITCH_TOLERANCE;
        if !phrase.stated(Dimension::Pitch).all(is_pitch) {
            return Err(Unreadable::Contradiction);
        }
        let is_belt = self.kind == PartKind::Belt;
        let size = |at: usize| match (phrase.roles[at], phrase.tokens[at].sense) {
            (Role::Free, Sense::Size(size)) => Some(size.mm()),
            _ => None,
        };
        let sizes: Vec<f64> = spare.iter().filter_map(|&at| size(at)).collect();
        let shortest_mm = codes::shortest_belt(self.pitch).mm();
        let is_length = |mm: f64| is_belt && mm >= shortest_mm && !phrase.is_open();

        let coded_teeth = self.teeth;
        if !phrase.is_open() {
            let mut counts = phrase.stated(Dimension::Teeth);
            counts.try_for_each(|count| self.settle_teeth(count, codes::BY_TEETH))?;
            let stated = phrase.stated(Dimension::Length).filter(|_| is_belt);
            let mut lengths = stated.chain(sizes.iter().copied().filter(|&mm| is_length(mm)));
            lengths.try_for_each(|mm| self.settle_length(mm))?;
        }
        self.starts_with_profile &= self.teeth == coded_teeth;

        let mut widths = phrase.stated(Dimension::Width);
        widths.try_for_each(|mm| self.settle_width(mm))?;
        // A lone size on a pulley may be its bore, and one equal to the pitch may be just that.
        let short = sizes
            .iter()
            .filter(|&&mm| mm < shortest_mm && !is_pitch(mm));
        match short.collect::<Vec<_>>()[..] {
            [&mm] if is_belt && self.width.is_none() && mm > pitch_mm => self.settle_width(mm)?,
            _ => {}
        }
        let is_repeated = |mm: f64| {
            let is_width = |own: Length| (own.mm() - mm).abs() <= WIDTH_TOLERANCE_MM;
            self.width.is_some_and(|own| is_width(own) || is_pitch(mm))
        };
        spare.retain(|&at| !size(at).is_some_and(|mm| is_length(mm) || is_repeated(mm)));

        self.material = self.material.or(phrase.material()).filter(|_| is_belt);
        self.double_sided = is_belt && (self.double_sided || phrase.has(Term::DoubleSided));
        Ok(())
    }

    fn settle_teeth(&mut self, count: f64, basis: &'static str) -> Result<(), Unreadable> {
        let teeth = codes::whole_teeth(self.kind, count).ok_or(Unreadable::NoSuchSize)?;
        match self.teeth {
            Some(own) if own != teeth => return Err(Unreadable::Contradiction),
            Some(_) => {}
            None => (self.teeth, self.basis) = (Some(teeth), basis),
        }
        let length = Length::from_mm((count * self.pitch.mm() * 1e6).round() / 1e6);
        self.length = self
            .length
            .or((self.kind == PartKind::Belt).then_some(length));
        Ok(())
    }

    /// The length of an inch belt is rounded when it is given in millimetres.
    fn settle_length(&mut self, mm: f64) -> Result<(), Unreadable> {
        let pitch = self.pitch.mm();
        let count = (mm / pitch).round();
        let is_metric = (pitch * 2.0).fract() == 0.0;
        let tolerance = if is_metric {
            codes::LENGTH_TOLERANCE_MM
        } else {
            (pitch / 4.0).min(INCH_LENGTH_TOLERANCE_MM)
        };
        match self.teeth {
            _ if (count * pitch - mm).abs() <= tolerance => {
                self.settle_teeth(count, codes::BY_LENGTH)
            }
            Some(_) => Err(Unreadable::Contradiction),
            None => Err(Unreadable::NoSuchSize),
        }
    }

    fn settle_width(&mut self, mm: f64) -> Result<(), Unreadable> {
        let width = Length::from_mm(codes::rounded_width(mm));
        let own = *self.width.get_or_insert(width);
        let agrees = (own.mm() - width.mm()).abs() <= WIDTH_TOLERANCE_MM;
        agrees.then_some(()).ok_or(Unreadable::Contradiction)
    }
}
