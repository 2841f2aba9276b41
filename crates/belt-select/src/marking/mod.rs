//! Belt and pulley markings as people type them.
//!
//! A marking is read in four steps, a file each: [`tokens`], [`roles`] for the figures that a word
//! explains, [`codes`] for those in a part number, and [`readings`]. A figure gets its role from its
//! unit, the word beside it or its place in a known form, and otherwise is named as ignored. The
//! words and forms are catalog data, which [`vocabulary`] holds.

mod codes;
pub(crate) mod identity;
mod makers;
mod readings;
mod roles;
mod tokens;
mod vocabulary;

use std::fmt;

use belt_geometry::Profile;
use belt_text::shorten;

use crate::catalog::line::Line;
use crate::catalog::{Catalogs, tooth_form};
use crate::error::Error;
use crate::marking::identity::{Material, OtherBuild};
use crate::marking::readings::Unreadable;
use crate::marking::roles::Phrase;
use crate::marking::tokens::{Gap, Sense, Token};
use crate::marking::vocabulary::Term;
use crate::result::warning::Warning;
use crate::units::Length;

const MAX_CHARS: usize = 240;

/// What a marking is on.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// assert_eq!(catalogs.read_marking("8M-28S-12")?.only()?.kind, PartKind::Pulley);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PartKind {
    /// A belt.
    Belt,
    /// A pulley.
    Pulley,
}

/// One thing that a marking can mean. It displays as a short description.
///
/// ```
/// let marking = belt_select::Catalogs::built_in().read_marking("16 T10/500")?;
/// assert_eq!(marking.only()?.to_string(), "T10 belt, 50 teeth (500 mm), 16 mm wide");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Reading {
    /// Belt or pulley.
    pub kind: PartKind,
    /// The profile's name.
    pub profile: &'static str,
    /// Its pitch.
    #[cfg_attr(feature = "serde", serde(rename = "pitch_mm"))]
    pub pitch: Length,
    /// The teeth, if the marking gives a size.
    pub teeth: Option<u32>,
    /// A belt's pitch length.
    #[cfg_attr(feature = "serde", serde(rename = "length_mm"))]
    pub length: Option<Length>,
    /// The belt's width, if the marking gives it.
    #[cfg_attr(feature = "serde", serde(rename = "width_mm"))]
    pub width: Option<Length>,
    /// Whether the belt has teeth on both sides.
    pub double_sided: bool,
    /// The lines that it may belong to.
    pub lines: Vec<Line>,
    /// Whether the marking itself names the line, rather than only the profile.
    pub names_line: bool,
    /// How its size was read.
    pub basis: &'static str,
    /// A pulley's pitch diameter.
    #[cfg_attr(feature = "serde", serde(rename = "pitch_diameter_mm"))]
    pub pitch_diameter: Option<Length>,
    /// The diameter over its teeth, where the profile's section is known.
    #[cfg_attr(feature = "serde", serde(rename = "outside_diameter_mm"))]
    pub outside_diameter: Option<Length>,
    /// What the marking says that the belt is made of.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) material: Option<Material>,
    /// A stronger grade that the marking names, and that none of its lines is.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) grade: Option<&'static str>,
    /// What the marking says of its build, where that rules out a line.
    #[cfg_attr(feature = "serde", serde(skip))]
    build: Option<OtherBuild>,
    /// Whether its part number has the profile first, and gives any size that it has.
    #[cfg_attr(feature = "serde", serde(skip))]
    starts_with_profile: bool,
}

/// All that a marking can mean.
///
/// ```
/// let catalogs = belt_select::Catalogs::built_in();
/// let marking = catalogs.read_marking("150S5M550")?;
/// assert!(marking.only()?.line().is_err(), "several makers sell S5M");
/// let line = catalogs.line("bando-s5m")?;
/// assert_eq!(marking.of_line(line)?.only()?.line()?, line);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Marking {
    /// One or more readings; with more, the marking is ambiguous.
    pub readings: Vec<Reading>,
    /// What to know before ordering.
    pub warnings: Vec<Warning>,
}

impl Catalogs {
    /// Reads a belt or pulley marking of up to 240 characters, in any letter case and spacing: the
    /// makers' own codes, and the trade's forms for HTD, GT, STS, T, AT and the inch profiles. It may
    /// be a whole line from a parts list; a warning names the words that were ignored.
    ///
    /// ```
    /// let catalogs = belt_select::Catalogs::built_in();
    /// let belt = catalogs.read_marking("150 xl 037")?.only()?.clone();
    /// assert_eq!((belt.teeth, belt.width.unwrap().mm()), (Some(75), 9.5));
    /// assert_eq!(catalogs.read_marking("100MXL025")?.readings.len(), 2);
    /// # Ok::<(), belt_select::Error>(())
    /// ```
    ///
    /// # Errors
    /// The text names no profile, its length is not a whole number of teeth, or its figures disagree.
    pub fn read_marking(self, text: &str) -> Result<Marking, Error> {
        let unreadable = |why: &str| {
            Error::invalid(
                "belt",
                format!("`{}` is not a marking: {why}", shorten(text)),
            )
        };
        if text.chars().nth(MAX_CHARS).is_some() {
            return Err(unreadable("it is over 240 characters long"));
        }

        let (readings, ignored) = self
            .find_readings(text, false)
            .map_err(|why| unreadable(explained(why)))?;
        let ignored = (!ignored.is_empty()).then_some(Warning::WordsIgnored(ignored));
        let has_only_premium = |reading: &Reading| {
            reading.kind == PartKind::Belt && !reading.lines.is_empty() && !reading.is_offered()
        };
        let only_premium = readings
            .iter()
            .any(has_only_premium)
            .then_some(Warning::OnlyPremiumLines);
        let belts = || readings.iter().filter(|it| it.kind == PartKind::Belt);
        let build = belts().find_map(|belt| belt.build.map(OtherBuild::warning));
        let grade = belts().find_map(|belt| belt.grade.map(Warning::RatedAsOrdinary));
        let warnings = [
            build,
            grade,
            ignored,
            only_premium,
            self.same_pitch(&readings),
        ]
        .into_iter()
        .flatten()
        .collect();
        Ok(Marking { readings, warnings })
    }

    /// The readings, and the words that were ignored. A maker's own code is tried first, unchanged.
    fn find_readings(
        self,
        text: &str,
        names_profile: bool,
    ) -> Result<(Vec<Reading>, Vec<String>), Unreadable> {
        let text = belt_text::narrow(text);
        let phrase = Phrase::new(tokens::tokens(self, &text));
        let mut readings = makers::own_codes(self, &text.to_ascii_uppercase().replace(',', "."));
        let mut ignored = Vec::new();
        if readings.is_empty() {
            let found = readings::read(self, &phrase, names_profile)?;
            (readings, ignored) = (found.readings, found.ignored);
        }
        for reading in &mut readings {
            identity::find_lines(self, reading, &phrase);
            reading.measure_pulley(self);
            for &(at, grade) in &phrase.grades {
                match reading.lines.iter().any(|&line| grade.names(line)) {
                    true => ignored.retain(|&place| place != at),
                    false => reading.grade = Some(grade.name),
                }
            }
            // These words have warnings of their own, but a profile's name cannot hold them.
            if reading.kind == PartKind::Belt && !names_profile {
                let build = reading
                    .build
                    .map(|build| Sense::Term(Term::OtherBuild(build)));
                ignored.retain(|&at| {
                    let is_grade = phrase.grades.iter().any(|&(place, _)| place == at);
                    !is_grade && Some(phrase.tokens[at].sense) != build
                });
            }
        }
        let words = ignored.iter().map(|&at| phrase.tokens[at].text.clone());
        Ok((distinct(readings), words.collect()))
    }

    /// Whether a description says that a belt is welded or spliced.
    #[doc(hidden)]
    pub fn speaks_of_joint(self, text: &str) -> bool {
        let joined = Sense::Term(Term::OtherBuild(OtherBuild::Joined));
        let tokens = tokens::tokens(self, &belt_text::narrow(text));
        tokens.iter().any(|token| token.sense == joined)
    }

    /// Whether a text that is no marking was probably meant as one.
    #[doc(hidden)]
    pub fn looks_like_marking(self, text: &str) -> bool {
        let tokens = tokens::tokens(self, &shorten(text));
        let has_joined_figure = tokens.windows(2).any(|pair| {
            pair[1].gap == Gap::Joint && pair.iter().any(|token| token.figure().is_some())
        });
        let is_code = |token: &Token| {
            token.names.iter().any(|name| {
                let has_size = has_joined_figure || token.text.len() > name.text.len() + 2;
                !name.is_everyday_word() || has_size && name.text.len() > 1
            })
        };
        tokens.iter().any(is_code)
    }

    /// A tooth profile by name, such as `S5M`, `GT2` or `HTD 5mm`, whatever the letter case.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// assert_eq!(catalogs.profile("gt2")?.name(), Some("2GT"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// There is no such profile.
    pub fn profile(self, name: &str) -> Result<Profile, Error> {
        let library = self.library();
        if let Some(found) = library
            .profile(name)
            .or(library.profile(&name.replace([' ', '-'], "")))
        {
            return Ok(found.into());
        }
        let readings = match self.find_readings(&shorten(name), true) {
            Ok((readings, ignored)) if ignored.is_empty() => readings,
            _ => Vec::new(),
        };
        match &readings[..] {
            [
                Reading {
                    profile,
                    teeth: None,
                    ..
                },
            ] => self.profile(profile),
            [first, second] if first.teeth.is_none() && first.profile != second.profile => {
                let message = format!(
                    "{} is sold in both {} and {} pitch; give {} or {}",
                    shorten(name),
                    first.pitch.mm(),
                    second.pitch,
                    first.profile,
                    second.profile
                );
                Err(Error::invalid("profile", message))
            }
            _ => Err(self.unknown_profile(name)),
        }
    }

    /// Only profiles of the same tooth form are suggested, as no other would mesh.
    fn unknown_profile(self, name: &str) -> Error {
        let digits = |name: &str| name.replace(|c: char| !c.is_ascii_digit() && c != '.', "");
        let is_same_form = |profile: &&&belt_tables::Profile| {
            let mut names = profile.aliases.iter().chain([&profile.id]);
            names.any(|own| tooth_form(own) == tooth_form(name))
        };
        let profiles = self.library().profiles.iter().filter(is_same_form);
        let mut ids: Vec<&str> = profiles.map(|profile| profile.id).collect();
        if let Some(&same_pitch) = ids.iter().find(|id| digits(id) == digits(name)) {
            ids = vec![same_pitch];
        }
        Error::unknown("profile", name, ids)
    }

    fn same_pitch(self, readings: &[Reading]) -> Option<Warning> {
        let is_rival = |profile: &&&belt_tables::Profile| {
            let has_its_pitch = |reading: &Reading| {
                (reading.pitch.mm() / profile.pitch_mm - 1.0).abs() < codes::PITCH_TOLERANCE
            };
            readings.iter().any(has_its_pitch)
                && readings.iter().all(|reading| reading.profile != profile.id)
        };
        let rivals = self.library().profiles.iter().filter(is_rival);
        let rivals: Vec<&str> = rivals.map(|profile| profile.id).collect();
        (!rivals.is_empty()).then_some(Warning::SamePitch(rivals))
    }
}

fn explained(why: Unreadable) -> &'static str {
    match why {
        Unreadable::NoProfile => {
            "it names no profile that is known here, and none is guessed; add one, as in 8MGT-1280-12, 800-8M-20, 150XL037 or GT2"
        }
        Unreadable::TwoProfiles => "it names more than one profile or part; give one",
        Unreadable::NoSuchSize => {
            "it needs a known profile and a length that is a whole number of teeth, as in 8MGT-1280-12, 800-8M-20, 150XL037 or 16 T10/500"
        }
        Unreadable::Contradiction => {
            "its teeth, length, width and pitch do not all agree; correct one"
        }
    }
}

/// One reading for each size, with the lines of all that have it.
fn distinct(readings: Vec<Reading>) -> Vec<Reading> {
    let mut distinct: Vec<Reading> = Vec::new();
    for reading in readings {
        match distinct
            .iter_mut()
            .find(|known| known.size() == reading.size())
        {
            Some(known) if known.lines != reading.lines => known.lines.extend(reading.lines),
            Some(_) => {}
            None => distinct.push(reading),
        }
    }
    distinct
}

impl Marking {
    /// The one reading.
    ///
    /// # Errors
    /// There are several; the message lists them.
    pub fn only(&self) -> Result<&Reading, Error> {
        if let [reading] = &self.readings[..] {
            return Ok(reading);
        }
        let readings: Vec<String> = self.readings.iter().map(Reading::to_string).collect();
        let message = format!(
            "the marking is ambiguous: it may be {}; give the line, teeth and width instead",
            readings.join(", or ")
        );
        Err(Error::invalid("belt", message))
    }
}

impl Reading {
    fn of(profile: &'static belt_tables::Profile, kind: PartKind) -> Self {
        let (pitch, basis) = (Length::from_mm(profile.pitch_mm), codes::AS_LISTED);
        Self {
            kind,
            profile: profile.id,
            pitch,
            teeth: None,
            length: None,
            width: None,
            double_sided: false,
            lines: Vec::new(),
            names_line: false,
            basis,
            pitch_diameter: None,
            outside_diameter: None,
            material: None,
            grade: None,
            build: None,
            starts_with_profile: false,
        }
    }

    fn measure_pulley(&mut self, catalogs: Catalogs) {
        let teeth = self.teeth.filter(|_| self.kind == PartKind::Pulley);
        let profile = teeth
            .and_then(|_| catalogs.library().profile(self.profile))
            .map(Profile::from);
        if let Some((profile, teeth)) = profile.zip(teeth) {
            self.pitch_diameter = Some(profile.pitch_diameter(teeth));
            self.outside_diameter = profile.outside_diameter(teeth);
        }
    }

    fn size(&self) -> impl PartialEq + use<> {
        (
            self.kind,
            self.profile,
            self.teeth,
            self.width,
            self.double_sided,
        )
    }
}

impl fmt::Display for PartKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Belt {
            "belt"
        } else {
            "pulley"
        })
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_joined() {
            f.write_str("welded or spliced ")?;
        }
        if self.double_sided {
            f.write_str("double-sided ")?;
        }
        write!(f, "{} {}", self.profile, self.kind)?;
        self.teeth
            .iter()
            .try_for_each(|teeth| write!(f, ", {teeth} teeth"))?;
        self.length
            .iter()
            .try_for_each(|length| write!(f, " ({length})"))?;
        self.width
            .iter()
            .try_for_each(|width| write!(f, ", {width} wide"))
    }
}
