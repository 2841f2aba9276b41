//! Belt and pulley markings as people type them.

mod forms;
pub(crate) mod identity;

use std::fmt;

use belt_text::shorten;

use crate::catalog::Catalogs;
use crate::catalog::code;
use crate::catalog::line::Line;
use crate::error::Error;
use crate::marking::identity::Material;
use crate::result::warning::Warning;
use crate::units::Length;

const MAX_CHARS: usize = 120;
/// Words that say nothing about size.
const NOISE: &[&str] = &[
    "PC2", "PCGT", "HTD", "STD", "STS", "STPD", "TBN", "POLY", "CHAIN", "TIMING", "BELT", "PULLEY",
];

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
    /// What the marking says that the belt is made of.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) material: Option<Material>,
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
    /// Reads a belt or pulley marking of up to 120 characters, in any letter case and spacing: the
    /// makers' own codes, and the trade's forms for HTD, GT, STS, T, AT and the inch profiles.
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
    /// The text fits no known form, or its length is not a whole number of teeth.
    pub fn read_marking(self, text: &str) -> Result<Marking, Error> {
        let unreadable = |why: &str| {
            Error::invalid(
                "belt",
                format!("`{}` is not a marking: {why}", shorten(text)),
            )
        };
        if text.chars().nth(MAX_CHARS).is_some() {
            return Err(unreadable("it is over 120 characters long"));
        }

        let readings = distinct(self.readings(&standardise(text)));
        if readings.is_empty() {
            return Err(unreadable(
                "it needs a known profile and a length that is a whole number of teeth, as in 8MGT-1280-12, 800-8M-20, 150XL037 or 16 T10/500",
            ));
        }
        let warnings = Vec::from_iter(self.same_pitch(&readings));
        Ok(Marking { readings, warnings })
    }

    /// A maker's own code is tried first, as it stands and then without the words around it.
    fn readings(self, upper: &str) -> Vec<Reading> {
        let words: Vec<&str> = upper.split(code::is_separator).collect();
        let mut readings = forms::own_codes(self, upper);
        if readings.is_empty() {
            let rest = self.without_noise(&words);
            readings = forms::own_codes(self, &rest);
            if readings.is_empty() {
                let kinds = [("BELT", PartKind::Belt), ("PULLEY", PartKind::Pulley)];
                let kind = kinds.into_iter().find(|(word, _)| words.contains(word));
                readings = forms::trade(self, &rest, kind.map(|(_, kind)| kind));
            }
        }
        readings
            .into_iter()
            .map(|reading| identity::with_lines(self, reading, upper))
            .collect()
    }

    fn without_noise(self, words: &[&str]) -> String {
        let is_maker = |word: &str| {
            self.lines()
                .any(|line| line.catalog().eq_ignore_ascii_case(word))
        };
        let has_pitch = words.iter().any(|word| word.contains("MGT"));
        let is_generation = |word: &str| has_pitch && ["GT2", "GT3"].contains(&word);
        let is_noise = |word: &&str| NOISE.contains(word) || is_maker(word) || is_generation(word);

        let rest: Vec<&str> = words
            .iter()
            .copied()
            .filter(|word| !is_noise(word))
            .collect();
        let rest = rest.join(" ");
        let rest = NOISE
            .iter()
            .find_map(|word| rest.trim().strip_prefix(word))
            .unwrap_or(rest.trim());
        rest.replace("HTD", " ")
    }

    fn same_pitch(self, readings: &[Reading]) -> Option<Warning> {
        let is_rival = |profile: &&&belt_tables::Profile| {
            let has_its_pitch =
                |reading: &Reading| (reading.pitch.mm() / profile.pitch_mm - 1.0).abs() < 0.02;
            readings.iter().any(has_its_pitch)
                && readings.iter().all(|reading| reading.profile != profile.id)
        };
        let rivals = self.library().profiles.iter().filter(is_rival);
        let rivals: Vec<&str> = rivals.map(|profile| profile.id).collect();
        (!rivals.is_empty()).then_some(Warning::SamePitch(rivals))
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

/// Upper case, with a decimal point, `T` for teeth, and a space for an `x` before a number.
fn standardise(text: &str) -> String {
    let upper = text
        .to_ascii_uppercase()
        .replace(',', ".")
        .replace(['(', ')'], " ")
        .replace("TEETH", "T")
        .replace("TOOTH", "T");
    let is_times = |at: usize| {
        upper[..at]
            .trim_end()
            .ends_with(|c: char| c.is_ascii_digit() || c == 'M')
            && upper[at + 1..]
                .trim_start()
                .starts_with(|c: char| c.is_ascii_digit())
    };
    upper
        .char_indices()
        .map(|(at, c)| if c == 'X' && is_times(at) { ' ' } else { c })
        .collect()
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
        let (pitch, basis) = (Length::from_mm(profile.pitch_mm), "as listed");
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
            material: None,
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
