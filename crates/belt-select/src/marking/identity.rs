//! Is this the belt that the rating is for? Which lines a marking may, and may not, be taken for.

use std::fmt;

use crate::catalog::Catalogs;
use crate::catalog::any_make::Build;
use crate::catalog::line::{Line, RatingSource};
use crate::error::Error;
use crate::marking::roles::Phrase;
use crate::marking::vocabulary::Term;
use crate::marking::{Marking, PartKind, Reading};
use crate::result::reason::Reason;
use crate::result::warning::Warning;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Material {
    Rubber,
    Polyurethane,
}

impl Material {
    /// As `lines.csv` has it.
    fn name(self) -> &'static str {
        match self {
            Self::Rubber => "rubber",
            Self::Polyurethane => "polyurethane",
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        let all = [Self::Rubber, Self::Polyurethane];
        all.into_iter().find(|material| material.name() == name)
    }

    pub(super) fn of(line: Line) -> Option<Self> {
        Self::named(line.material()?)
    }

    /// Where a catalog does not say, its belt may be rubber, but is not taken for polyurethane.
    fn suits(self, line: Line) -> bool {
        match Self::of(line) {
            Some(own) => own == self,
            None => self == Self::Rubber,
        }
    }
}

impl fmt::Display for Material {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A way of making a belt that may carry much less than a line's rating.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OtherBuild {
    /// It is welded or spliced, and no line is rated for that.
    Joined,
    /// Its cords are not steel, as those of the lines that are rated by tooth force are.
    Cords,
}

impl OtherBuild {
    pub(super) fn warning(self) -> Warning {
        match self {
            Self::Joined => Warning::JoinedBelt,
            Self::Cords => Warning::OtherCords,
        }
    }
}

/// Gives a reading the lines that it may belong to, unless it names its own.
pub(super) fn find_lines(catalogs: Catalogs, reading: &mut Reading, phrase: &Phrase) {
    let is_belt = reading.kind == PartKind::Belt;
    if is_belt && phrase.has(Term::OtherBuild(OtherBuild::Joined)) {
        reading.build = Some(OtherBuild::Joined);
        (reading.lines, reading.names_line) = (Vec::new(), false);
        return;
    }
    if is_belt && reading.names_line {
        return;
    }

    let suits = |line: &Line| {
        line.is_double_sided() == reading.double_sided
            && reading
                .material
                .is_none_or(|material| material.suits(*line))
    };
    let of_profile = catalogs
        .lines()
        .filter(|line| line.0.profile.id == reading.profile);
    let mut lines: Vec<Line> = of_profile.filter(|line| !is_belt || suits(line)).collect();
    let has_other_cords = is_belt && phrase.has(Term::OtherBuild(OtherBuild::Cords));
    if has_other_cords && lines.iter().any(|line| line.has_tooth_force()) {
        reading.build = Some(OtherBuild::Cords);
        lines.retain(|line| !line.has_tooth_force());
    }
    let named: Vec<Line> = lines
        .iter()
        .copied()
        .filter(|&line| is_belt && is_named(line, phrase))
        .collect();
    (reading.names_line, reading.lines) = match (&named[..], &lines[..]) {
        ([_], _) => (true, named),
        (_, &[line]) => (
            // A profile with one line, such as 8MGT, is a name in itself where it leads as in that
            // line's own code. With the length first, it is how the trade marks an ordinary belt.
            line.0.code.starts_with(reading.profile) && (!is_belt || reading.starts_with_profile),
            lines,
        ),
        _ => (false, lines),
    };
}

/// A premium line is named by its grade, and an ordinary one by its maker.
fn is_named(line: Line, phrase: &Phrase) -> bool {
    let mut grades = phrase.grades.iter().map(|&(_, grade)| grade);
    match grades.find(|grade| !grade.lines.is_empty()) {
        Some(grade) => grade.names(line),
        None => {
            let mut words = phrase.tokens.iter();
            !line.is_premium() && words.any(|word| word.text.eq_ignore_ascii_case(line.catalog()))
        }
    }
}

impl Reading {
    /// The one line that it belongs to. A marking that gives only a profile is never taken for a
    /// premium line; [`Marking::of_line`] says that it is one.
    ///
    /// # Errors
    /// It fits several lines, or none.
    pub fn line(&self) -> Result<Line, Error> {
        let ids = || {
            self.lines
                .iter()
                .map(|line| line.id())
                .collect::<Vec<_>>()
                .join(", ")
        };
        let (input, message) = match Vec::from_iter(self.possible_lines())[..] {
            [line] => return Ok(line),
            [] if self.lines.is_empty() => ("belt", self.has_no_line()),
            [] => (
                "line",
                format!(
                    "the marking gives only the profile {}, and an ordinary belt of it is weaker than any line here; give the line only if the belt is {}",
                    self.profile,
                    ids()
                ),
            ),
            _ => (
                "line",
                format!(
                    "the marking does not name the maker's line; choose one of {}",
                    ids()
                ),
            ),
        };
        Err(Error::invalid(input, message))
    }

    /// Whether a stock list can offer it as some line, even one that it does not name.
    #[doc(hidden)]
    pub fn is_offered(&self) -> bool {
        self.possible_lines().next().is_some()
    }

    /// A premium line is possible only if the marking names it.
    fn possible_lines(&self) -> impl Iterator<Item = Line> {
        let lines = self.lines.iter().copied();
        lines.filter(|line| self.names_line || !line.is_premium())
    }

    /// Whether the line comes in the marking's width, if the marking gives one.
    pub(crate) fn has_width_of(&self, line: Line) -> bool {
        self.width
            .is_none_or(|width| line.printed_width(width.mm()).is_some())
    }

    pub(crate) fn is_joined(&self) -> bool {
        self.build == Some(OtherBuild::Joined)
    }

    fn has_no_line(&self) -> String {
        match self.material {
            _ if self.is_joined() => Reason::JointNotRated.to_string(),
            Some(material) => format!(
                "the marking reads as a {material} {self}, and no catalog has a line of that material; add a catalog for it"
            ),
            None => format!(
                "no catalog has a line of the profile {}; add a catalog for it",
                self.profile
            ),
        }
    }
}

impl Marking {
    /// Keeps only the readings of `line`'s profile, and takes them to be of that line.
    ///
    /// # Errors
    /// None fits, or the marking gives another material than the line's, or a joint.
    pub fn of_line(mut self, line: Line) -> Result<Self, Error> {
        let refuse = |reading: String| {
            Error::invalid(
                "line",
                format!("the marking reads as {reading}, which is not {line}; leave out the line"),
            )
        };
        let first = self
            .readings
            .first()
            .map(Reading::to_string)
            .unwrap_or_default();
        self.readings
            .retain(|reading| reading.profile == line.0.profile.id);
        if self.readings.is_empty() {
            return Err(refuse(first));
        }

        for reading in &mut self.readings {
            if let Some(material) = reading.material.filter(|material| !material.suits(line)) {
                return Err(refuse(format!("{material} {reading}")));
            }
            if reading.is_joined() && !line.is_of_any_make() {
                return Err(refuse(reading.to_string()));
            }
            // A user's own line may be rated for such cords.
            let is_steel = line.has_tooth_force() && Catalogs::built_in().line(line.id()).is_ok();
            if reading.build == Some(OtherBuild::Cords) && is_steel {
                return Err(refuse(format!("{reading}, with cords that are not steel")));
            }
            (reading.lines, reading.names_line) = (vec![line], true);
            reading.grade = reading.grade.filter(|_| !line.is_premium());
        }
        Ok(self)
    }
}

impl Catalogs {
    /// The line to check a marked belt as: its own, or one of several that rate it alike, or where
    /// no line can rate it, that of [any make](Self::line).
    ///
    /// ```
    /// let catalogs = belt_select::Catalogs::built_in();
    /// let line_for = |text| catalogs.line_for(catalogs.read_marking(text)?.only()?);
    /// assert_eq!((line_for("600-5M-9")?.id(), line_for("150XL037")?.id()), ("htd-5m", "bando-xl"));
    /// # Ok::<(), belt_select::Error>(())
    /// ```
    ///
    /// # Errors
    /// It may be any of several lines that would rate it differently.
    pub fn line_for(self, reading: &Reading) -> Result<Line, Error> {
        if reading.names_line {
            return reading.line();
        }
        let lines = reading.possible_lines();
        let lines = Vec::from_iter(lines.filter(|&line| reading.has_width_of(line)));
        let is_rated = |line: &Line| line.rating_source() != RatingSource::None;
        let rates_like = |line: &Line, first: Line| {
            line.is_same_belt_as(first) && std::ptr::eq(line.0.service.table, first.0.service.table)
        };
        match lines[..] {
            [only] if reading.line().is_ok() => Ok(only),
            _ if !lines.iter().any(is_rated) => self.any_make_for(reading),
            [first, ref others @ ..] if others.iter().all(|line| rates_like(line, first)) => {
                Ok(first)
            }
            _ => reading.line(),
        }
    }

    /// The line of any make for a marked belt, whatever else it may be.
    #[doc(hidden)]
    pub fn any_make_for(self, reading: &Reading) -> Result<Line, Error> {
        let build = Build {
            is_polyurethane: reading.material == Some(Material::Polyurethane),
            is_double_sided: reading.double_sided,
        };
        let line = self
            .library()
            .profile(reading.profile)
            .and_then(|profile| self.any_make(profile, build));
        line.ok_or_else(|| Error::invalid("belt", reading.has_no_line()))
    }
}

impl Reading {
    /// What to know when the marking is taken for `line`.
    #[doc(hidden)]
    pub fn doubt_of(&self, line: Line) -> Option<Warning> {
        match self.lines.contains(&line) {
            true => (!self.names_line).then_some(Warning::LineAssumed(line)),
            false => (!self.lines.is_empty()).then(|| Warning::LineUnknown(self.lines.clone())),
        }
    }
}
