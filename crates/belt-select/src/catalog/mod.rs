//! What the catalogs hold: lines, pulleys, part numbers and the failure guide.

pub(crate) mod any_make;
pub(crate) mod availability;
pub(crate) mod bore;
pub(crate) mod cell;
pub(crate) mod code;
pub(crate) mod failure_guide;
mod keyway;
pub(crate) mod line;
mod listing;
pub(crate) mod pulley;
mod width;

use std::fmt;

use belt_tables::{BUILT_IN, Library};

use crate::catalog::line::Line;
use crate::error::Error;

/// The catalogs to design from, and the start of every calculation.
///
/// To add your own, read them with the `belt-catalog` crate:
/// `Catalogs::from(belt_catalog::extend(Catalogs::built_in().library(), folder)?)`.
///
/// ```
/// use belt_select::{Catalogs, RatingSource};
/// let lines = Catalogs::built_in().lines();
/// assert!(lines.filter(|line| line.rating_source() == RatingSource::Own).count() >= 21);
/// ```
#[derive(Clone, Copy)]
pub struct Catalogs {
    library: &'static Library,
}

/// A machine or motor that [`Service::machine`](crate::Service::machine) accepts.
///
/// ```
/// let mut machines = belt_select::Catalogs::built_in().machines();
/// assert!(machines.any(|machine| machine.id == "wood-lathe"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Term {
    /// The name to give.
    pub id: &'static str,
    /// What it covers.
    pub description: &'static str,
}

impl Catalogs {
    /// The four makers' catalogs. They are compiled in, so this costs nothing.
    pub const fn built_in() -> Self {
        Self { library: &BUILT_IN }
    }

    /// The tables themselves.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// assert_eq!(catalogs.library().table("gates", "rating-8mgt-12").unwrap().units, "kW");
    /// ```
    pub const fn library(self) -> &'static Library {
        self.library
    }

    /// Every line of endless belts, rated or not.
    pub fn lines(self) -> impl Iterator<Item = Line> {
        self.all_lines().filter(|line| !line.is_open_ended())
    }

    /// The lines that are sold only by the metre, for a linear axis.
    pub fn open_lines(self) -> impl Iterator<Item = Line> {
        self.all_lines().filter(|line| line.is_open_ended())
    }

    pub(crate) fn all_lines(self) -> impl Iterator<Item = Line> {
        self.library.lines.iter().map(|&line| Line(line))
    }

    /// A line by its id, such as `gates-8mgt`, whatever the letter case. Every profile has one more
    /// than [`lines`](Self::lines) gives, such as `any-5m`, for a belt of any make; it has no rating.
    ///
    /// # Errors
    /// There is no such line.
    pub fn line(self, id: &str) -> Result<Line, Error> {
        let found = self
            .library
            .line(id.trim())
            .map(Line)
            .or_else(|| self.any_make_by_id(id.trim()));
        found.ok_or_else(|| {
            // `misumi-gt5` is not a slip for `misumi-t5`.
            let typed = tooth_form(id.rsplit('-').next().unwrap_or_default());
            let is_alike = |line: &Line| tooth_form(line.0.profile.id) == typed;
            let names_form = self.all_lines().any(|line| is_alike(&line));
            let lines = self
                .all_lines()
                .filter(|line| !names_form || is_alike(line));
            Error::unknown("line", id, lines.map(Line::id))
        })
    }

    /// The driven machines.
    pub fn machines(self) -> impl Iterator<Item = Term> {
        terms(self.library.machines)
    }

    /// The motors and other drivers.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// assert!(catalogs.motors().any(|motor| motor.id == "servo"));
    /// ```
    pub fn motors(self) -> impl Iterator<Item = Term> {
        terms(self.library.motors)
    }
}

/// The letters of a profile's name, which give its tooth form: `GT5` has those of 5GT.
pub(crate) fn tooth_form(name: &str) -> Vec<char> {
    let letters = name.chars().filter(char::is_ascii_alphabetic);
    let mut letters: Vec<char> = letters.map(|c| c.to_ascii_uppercase()).collect();
    letters.sort_unstable();
    letters
}

fn terms(terms: &'static [belt_tables::Term]) -> impl Iterator<Item = Term> {
    terms.iter().map(|term| Term {
        id: term.0,
        description: term.1,
    })
}

impl Default for Catalogs {
    fn default() -> Self {
        Self::built_in()
    }
}

impl From<&'static Library> for Catalogs {
    fn from(library: &'static Library) -> Self {
        Self { library }
    }
}

impl fmt::Debug for Catalogs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries(self.library.catalogs.iter().map(|catalog| catalog.id))
            .finish()
    }
}
