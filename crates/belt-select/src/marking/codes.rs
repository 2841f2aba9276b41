//! The third step: the part numbers among the free tokens, whose numbers get their roles by place.

use belt_tables::Profile;

use crate::catalog::Catalogs;
use crate::catalog::code::{self, Captures};
use crate::error::Limits;
use crate::marking::roles::{Phrase, Role};
use crate::marking::tokens::{Gap, Sense, Token};
use crate::marking::vocabulary::{Dimension, Form, Name, Term, VOCABULARY};
use crate::marking::{PartKind, Reading, makers};
use crate::tolerance::ROUNDING;
use crate::units::Length;

/// A trade marking of fewer teeth is not a belt.
pub(super) const MIN_BELT_TEETH: u32 = 20;
const PULLEY_TEETH: std::ops::RangeInclusive<u32> = 6..=300;
pub(super) const WIDEST_MM: f64 = 500.0;
/// A smaller number is a quantity, or some other size.
const MIN_WIDTH_IN_PITCHES: f64 = 0.8;
/// A lone number up to this can only be a width.
const WIDEST_LONE_MM: f64 = 15.0;
const MAX_TOKENS: usize = 6;
/// A length in millimetres may be rounded to two decimals.
pub(super) const LENGTH_TOLERANCE_MM: f64 = 0.011;
/// A length in tenths of an inch is rounded to a whole number of them.
const LENGTH_TOLERANCE_TENTHS: f64 = 0.51;
/// Pitches that differ by less than this share count as the same, as 5 mm and 5.08 mm are.
pub(super) const PITCH_TOLERANCE: f64 = 0.02;

pub(super) const AS_LISTED: &str = "as listed";
pub(super) const BY_TEETH: &str = "the number counts teeth";
pub(super) const BY_LENGTH: &str = "the number is the length in millimetres";
const BY_TENTHS: &str = "the number is the length in tenths of an inch";

/// A part number, or just a profile's name.
pub(super) struct Code {
    /// The places of its tokens.
    pub(super) places: Vec<usize>,
    pub(super) readings: Vec<Reading>,
    pub(super) is_makers_own: bool,
    /// Whether it counts teeth as both belts and pulleys do, as `XL100T` does.
    pub(super) is_either: bool,
    pub(super) is_everyday_word: bool,
}

/// Looks for the part numbers of one kind of part.
pub(super) struct Search<'a> {
    pub(super) catalogs: Catalogs,
    pub(super) phrase: &'a Phrase,
    pub(super) kind: PartKind,
}

impl Search<'_> {
    /// The longest first. No two share a token.
    pub(super) fn codes(&self) -> Vec<Code> {
        let places = (0..self.phrase.tokens.len()).filter(|&at| !self.is_transparent(at));
        let places: Vec<usize> = places.collect();
        let mut codes: Vec<Code> = Vec::new();
        for run in (1..=MAX_TOKENS).rev().flat_map(|n| places.windows(n)) {
            let is_taken = |at: &usize| codes.iter().any(|code| code.places.contains(at));
            if self.could_be_code(run) && !run.iter().any(is_taken) {
                codes.extend(self.read(run));
            }
        }
        codes
    }

    /// Whether a part number may go on past the token, as in `1200 8M HP 30` and `XL 100T-037`.
    fn is_transparent(&self, at: usize) -> bool {
        match self.phrase.roles[at] {
            Role::Free => self
                .phrase
                .term(at)
                .is_some_and(|term| !matches!(term, Term::Remark | Term::OtherBuild(_))),
            role => role == Role::Stated(Dimension::Teeth),
        }
    }

    /// A run may not leave out a number that is joined to it: `8MGT-1281-12` is no plain 8MGT.
    fn could_be_code(&self, run: &[usize]) -> bool {
        let Phrase { tokens, roles, .. } = self.phrase;
        let (first, last) = (run[0], run[run.len() - 1]);
        let is_piece = |at: usize| {
            roles[at] == Role::Free && (tokens[at].sense == Sense::Code || tokens[at].is_number())
        };
        let is_cut = |outside: usize, second: usize| {
            tokens
                .get(second)
                .is_some_and(|token| token.gap == Gap::Joint)
                && is_piece(outside)
                && tokens[outside].text.contains(|c: char| c.is_ascii_digit())
        };
        let ends_in_size =
            roles[last] == Role::Free && tokens[last].is_size() && self.kind == PartKind::Belt;
        run.iter()
            .all(|&at| is_piece(at) || at == last && ends_in_size)
            && run.iter().any(|&at| tokens[at].sense == Sense::Code)
            && !(first > 0 && is_cut(first - 1, first) || is_cut(last + 1, last + 1))
    }

    fn read(&self, run: &[usize]) -> Option<Code> {
        let tokens: Vec<&Token> = run.iter().map(|&at| &self.phrase.tokens[at]).collect();
        let text = Vec::from_iter(tokens.iter().map(|token| token.text.as_str())).join(" ");
        let mut code = Code {
            places: run.to_vec(),
            readings: self.as_makers_own(&text),
            is_makers_own: true,
            is_either: false,
            is_everyday_word: text.len() <= 3 && tokens[0].names.iter().any(Name::is_everyday_word),
        };
        if !code.readings.is_empty() {
            return Some(code);
        }
        code.is_makers_own = false;
        let tiers: &[&[&str]] = match self.kind {
            PartKind::Belt if self.phrase.is_open() => &[&["no length", "open"]],
            PartKind::Belt => &[&["belt", "either"], &["no length"]],
            PartKind::Pulley => &[&["pulley", "either"], &["no length"]],
        };
        for parts in tiers {
            let forms = VOCABULARY.forms.iter();
            for form in forms.filter(|form| parts.contains(&form.part)) {
                let readings = self.in_form(form, &tokens, &text);
                if form.has_tail && !readings.is_empty() {
                    let rest = run[run.len() - 1] + 1..self.phrase.tokens.len();
                    let is_joined = |&at: &usize| self.phrase.tokens[at].gap == Gap::Joint;
                    code.places.extend(rest.take_while(is_joined));
                }
                code.is_either |= form.part == "either" && !readings.is_empty();
                code.readings.extend(readings);
            }
            if !code.readings.is_empty() {
                return Some(code);
            }
        }
        None
    }

    /// A maker's own code says what the belt is, so it does not count against the words beside it.
    fn as_makers_own(&self, text: &str) -> Vec<Reading> {
        let phrase = self.phrase;
        let is_as_said = |reading: &Reading| {
            let materials = reading.material.zip(phrase.material());
            let mut grades = phrase.grades.iter().map(|&(_, grade)| grade);
            let is_other_grade = grades.any(|grade| {
                !grade.lines.is_empty() && !reading.lines.iter().any(|&line| grade.names(line))
            });
            let is_other_belt = is_other_grade
                || materials.is_some_and(|(own, said)| own != said)
                || phrase.has(Term::DoubleSided) && !reading.double_sided
                || phrase.is_open();
            phrase.kind.is_none_or(|kind| kind == reading.kind)
                && (reading.kind == PartKind::Pulley || !is_other_belt)
        };
        let mut readings = makers::own_codes(self.catalogs, text);
        readings.retain(is_as_said);
        readings
    }

    fn in_form(&self, form: &Form, tokens: &[&Token], text: &str) -> Vec<Reading> {
        let spelled = tokens.iter().flat_map(|token| &token.names).copied();
        let names: Vec<Name> = match form.implied_name(self.catalogs) {
            Some(name) => vec![name],
            None => spelled.filter(|&name| form.serves(name)).collect(),
        };
        if names.is_empty() {
            return Vec::new();
        }
        // A D, before the name or before the whole, means double-sided.
        let mut patterns = vec![form.pattern.to_owned()];
        if text.contains('D') {
            patterns.extend([
                form.pattern.replace('@', "D@"),
                format!("D{}", form.pattern),
            ]);
        }
        let mut readings = Vec::new();
        for (name, (index, pattern)) in names
            .iter()
            .flat_map(|name| patterns.iter().enumerate().map(move |each| (name, each)))
        {
            let pattern = pattern.replace('@', name.text);
            let sized = code::matches(&pattern, text).into_iter();
            let sized = sized.filter(|captures| self.suits(form, *name, captures, tokens));
            let sized = sized.filter_map(|captures| size(name.profile, self.kind, &captures));
            readings.extend(sized.filter(is_plausible).map(|reading| Reading {
                double_sided: index > 0,
                material: form.material.or(name.material()),
                starts_with_profile: form.pattern.starts_with('@'),
                ..reading
            }));
        }
        readings
    }

    /// Whether the numbers can have the roles that their places in the form give them.
    fn suits(&self, form: &Form, name: Name, captures: &Captures<'_>, tokens: &[&Token]) -> bool {
        let last = tokens[tokens.len() - 1];
        let is_open = self.phrase.is_open();
        let has_teeth = self.phrase.stated(Dimension::Teeth).next().is_some();
        let is_in_hundredths =
            |form: &Form| form.pattern.contains("inches100") && form.serves(name);
        match captures[..] {
            [.., ("width", digits)]
                if is_three_digits(digits) && VOCABULARY.forms.iter().any(is_in_hundredths) =>
            {
                false
            }
            [_, (field, _)] if last.is_size() => field == "width",
            _ if last.is_size() => false,
            // In `XL 037`, a number with a leading zero is a width code.
            [("inches100", digits)] => is_open || digits.starts_with('0'),
            [(_, digits)] if digits.starts_with('0') => !form.pattern.starts_with('@'),
            // A lone number on a pulley may be its bore.
            [("width", _)] if self.kind == PartKind::Pulley => false,
            [("width", digits)] => {
                let is_small = digits.parse().is_ok_and(|mm: f64| mm <= WIDEST_LONE_MM);
                tokens.len() > 1 && (is_small || is_open || has_teeth)
            }
            _ => true,
        }
    }
}

/// The shortest that a belt of this pitch can be, and so more than any pulley's width.
pub(super) fn shortest_belt(pitch: Length) -> Length {
    pitch * f64::from(MIN_BELT_TEETH)
}

pub(super) fn is_plausible(reading: &Reading) -> bool {
    let widest = match reading.kind {
        PartKind::Belt => reading.length.unwrap_or(Length::from_mm(WIDEST_MM)),
        PartKind::Pulley => shortest_belt(reading.pitch),
    };
    let widths = MIN_WIDTH_IN_PITCHES * reading.pitch.mm()..widest.mm().min(WIDEST_MM);
    reading
        .width
        .is_none_or(|width| widths.contains(&width.mm()))
        && reading.teeth.is_none_or(|teeth| match reading.kind {
            PartKind::Belt => teeth >= MIN_BELT_TEETH,
            PartKind::Pulley => PULLEY_TEETH.contains(&teeth),
        })
}

/// The size that the captured numbers give, if it is a whole number of teeth.
pub(super) fn size(
    profile: &'static Profile,
    kind: PartKind,
    captures: &Captures<'_>,
) -> Option<Reading> {
    let mut reading = Reading::of(profile, kind);
    for &(field, digits) in captures {
        let number: f64 = digits.parse().ok().filter(|&number| number > 0.0)?;
        let teeth_within = |mm: f64, tolerance_mm: f64| {
            let teeth = libm::round(mm / profile.pitch_mm);
            ((teeth * profile.pitch_mm - mm).abs() <= tolerance_mm).then_some(teeth)
        };
        let tenth = Length::from_inches(0.1).mm();
        let (teeth, basis) = match field {
            "teeth" => (number, BY_TEETH),
            "length" => (teeth_within(number, LENGTH_TOLERANCE_MM)?, BY_LENGTH),
            "inches10" => (
                teeth_within(number * tenth, tenth * LENGTH_TOLERANCE_TENTHS)?,
                BY_TENTHS,
            ),
            _ => {
                reading.width = Some(Length::from_mm(width_mm(field, digits, number)?));
                continue;
            }
        };
        (reading.teeth, reading.basis) = (Some(whole_teeth(kind, teeth)?), basis);
    }
    let belt_teeth = reading.teeth.filter(|_| kind == PartKind::Belt);
    reading.length =
        belt_teeth.map(|teeth| belt_geometry::Profile::from(profile).belt_length(teeth));
    Some(reading)
}

pub(super) fn whole_teeth(kind: PartKind, count: f64) -> Option<u32> {
    let limits = match kind {
        PartKind::Belt => Limits::BELT_TEETH,
        PartKind::Pulley => Limits::PULLEY_TEETH,
    };
    (count.fract() == 0.0 && (limits.min..=limits.max).contains(&count)).then_some(count as u32)
}

/// An inch profile's width is three digits; two may be that or millimetres.
fn width_mm(field: &str, digits: &str, number: f64) -> Option<f64> {
    let is_usual_code = ["19", "25", "31", "37", "50", "75"].contains(&digits);
    match field {
        "width" => Some(number),
        "width10" => Some(number / 10.0),
        _ => (is_three_digits(digits) || is_usual_code).then(|| hundredths_in_mm(number)),
    }
}

fn is_three_digits(digits: &str) -> bool {
    digits.len() == 3 && !digits.contains('.')
}

/// The code drops the last digit of a sixteenth: 037 is 3/8 in, sold as 9.5 mm.
fn hundredths_in_mm(hundredths: f64) -> f64 {
    let sixteenths = libm::round(hundredths * 0.16) / 16.0;
    let is_sixteenths = (sixteenths * 100.0 - hundredths).abs() < 1.0;
    let inches = if is_sixteenths {
        sixteenths
    } else {
        hundredths / 100.0
    };
    rounded_width(Length::from_inches(inches).mm())
}

/// Widths are sold by tenths of a millimetre: 3/8 in is 9.5 mm, and 3/4 in is 19.1 mm.
pub(super) fn rounded_width(mm: f64) -> f64 {
    libm::round(mm * 10.0 + ROUNDING) / 10.0
}
