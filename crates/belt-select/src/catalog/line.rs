use std::fmt;
use std::hash::{Hash, Hasher};

use belt_geometry::{Length, Profile, Speed, Velocity};
use belt_tables::{Column, Figure, Kind, Procedure, Role, Series, Table};

use crate::catalog::cell::Cell;
use crate::catalog::code::{self, Fields};
use crate::error::Error;

/// One maker's belt type. It displays as its id.
///
/// ```
/// let line = belt_select::Catalogs::built_in().line("gates-8mgt")?;
/// let widths: Vec<f64> = line.widths().iter().map(|width| width.mm()).collect();
/// assert_eq!(widths, [12.0, 21.0, 36.0, 62.0]);
/// assert_eq!(line.part_number(160, line.widths()[0]), "8MGT-1280-12");
/// # Ok::<(), belt_select::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Line(pub(crate) &'static belt_tables::Line);

/// Where a rating comes from.
///
/// ```
/// use belt_select::{Catalogs, RatingSource};
/// assert_eq!(Catalogs::built_in().line("tbi-s5m")?.rating_source(), RatingSource::Borrowed);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RatingSource {
    /// The line's own table.
    Own,
    /// Another line's table, for the same profile, material and grade.
    Borrowed,
    /// A figure from the user.
    Given,
    /// There is none.
    None,
    /// A standard's formula, for an ordinary belt of the profile.
    Standard,
    /// A formula that is fitted just under several makers' tables. It is no one maker's.
    Fitted,
}

impl Line {
    /// Maker and type, such as `bando-s5m`.
    pub fn id(self) -> &'static str {
        self.0.id
    }

    /// The name that people know it by.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// let line = catalogs.line("GATES-8MGT")?;
    /// assert_eq!((line.id(), line.name()), ("gates-8mgt", "Gates Poly Chain GT2 8MGT"));
    /// assert_eq!((line.catalog(), line.profile().name()), ("gates", Some("8MGT")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Its catalog's id.
    pub fn catalog(self) -> &'static str {
        self.0.catalogs.first().copied().unwrap_or_default()
    }

    /// Its tooth form.
    pub fn profile(self) -> Profile {
        self.0.profile.into()
    }

    pub(crate) fn pitch_mm(self) -> f64 {
        self.0.profile.pitch_mm
    }

    /// What it is made of, where the catalog says.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// let line = catalogs.line("bando-s5m")?;
    /// assert_eq!((line.material(), line.is_double_sided(), line.note()), (Some("rubber"), false, None));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn material(self) -> Option<&'static str> {
        Some(self.0.material).filter(|material| !material.is_empty())
    }

    /// Whether it has teeth on both sides.
    pub fn is_double_sided(self) -> bool {
        self.0.double_sided
    }

    /// Whether it is sold only by the metre. Its figures never stand for an endless belt.
    pub fn is_open_ended(self) -> bool {
        self.0.method.procedure == Procedure::Elatech
    }

    /// Whether it is rated by the force on its teeth and cords.
    pub(crate) fn has_tooth_force(self) -> bool {
        matches!(
            self.0.method.procedure,
            Procedure::Elatech | Procedure::ToothForce
        )
    }

    pub(crate) fn require_endless(self) -> Result<Self, Error> {
        if !self.is_open_ended() {
            return Ok(self);
        }
        Err(Error::invalid(
            "line",
            format!(
                "{self} is an open-ended belt, which only an open linear axis can use; choose another line"
            ),
        ))
    }

    /// What a user should know about it.
    pub fn note(self) -> Option<&'static str> {
        Some(self.0.note).filter(|note| !note.is_empty())
    }

    /// Its maker's limits of use, such as temperature and oil, in our own words. Empty for a line
    /// whose catalog gives none.
    ///
    /// ```
    /// let limits = belt_select::Catalogs::built_in().line("gates-8mgt")?.safety_limits();
    /// assert!(limits.iter().any(|limit| limit.contains("explosion")));
    /// # Ok::<(), belt_select::Error>(())
    /// ```
    pub fn safety_limits(self) -> Vec<String> {
        // A line that only borrows a procedure is not that maker's belt.
        let own = self
            .series(Role::SafetyLimits)
            .filter(|series| self.owns(series.table));
        let Some(table) = own.map(|series| series.table) else {
            return Vec::new();
        };
        (0..table.row_count())
            .filter_map(|row| Cell::of(table, row, Column::Limit)?.text())
            .collect()
    }

    /// The rules for installing it, in our own words, each with its publisher.
    #[doc(hidden)]
    pub fn installation_rules(self) -> Vec<String> {
        let uses = self.0.uses.iter().chain(self.0.method.uses);
        let tables = uses.filter(|(role, _)| *role == Role::InstallationRules);
        let rules = tables.flat_map(|&(_, &Series { table, .. })| {
            (0..table.row_count()).filter_map(move |row| {
                let rule = Cell::of(table, row, Column::Rule)?.text()?;
                Some(format!("{rule} ({})", table.publisher))
            })
        });
        rules.collect()
    }

    /// Where its ratings come from.
    pub fn rating_source(self) -> RatingSource {
        match self.0.ratings.first().map(|grid| grid.table.kind) {
            None if self.series(Role::ToothForce).is_some() => RatingSource::Own,
            None if self.has_tooth_force() || self.series(Role::FittedTension).is_some() => {
                RatingSource::Fitted
            }
            None => RatingSource::None,
            Some(Kind::Formula) => RatingSource::Standard,
            Some(_) if self.0.borrows_rating => RatingSource::Borrowed,
            Some(_) => RatingSource::Own,
        }
    }

    /// The maker's part number, or where its catalog shows none, a description that
    /// [`Catalogs::read_marking`](crate::Catalogs::read_marking) reads back.
    pub fn part_number(self, teeth: u32, width: Length) -> String {
        code::fill(
            self.0.code,
            &Fields::belt(self.profile(), teeth, width.mm()),
        )
    }

    /// Its table of figures in a role, or else its procedure's.
    #[inline]
    pub(crate) fn series(self, role: Role) -> Option<&'static Series> {
        self.0.series(role)
    }

    /// Its figure in a role that holds a single one.
    #[inline]
    pub(crate) fn figure(self, role: Role) -> Option<Figure> {
        self.0.figure(role)
    }

    /// Whether a table is from its own catalog, and not borrowed.
    pub(crate) fn owns(self, table: &Table) -> bool {
        self.0.owns(table)
    }

    /// The belt's speed on a pulley of `teeth` at `rpm`.
    pub(crate) fn belt_speed(self, teeth: u32, rpm: f64) -> Velocity {
        let speed = self.profile().belt_speed(teeth, Speed::from_rpm(rpm));
        speed.unwrap_or(Velocity::from_metres_per_second(f64::MAX))
    }

    /// Whether it is stronger than the ordinary belt of its profile.
    pub(crate) fn is_premium(self) -> bool {
        self.series(Role::Premium).is_some()
    }

    /// Whether its part numbers are the trade's plain markings, which name no line.
    pub(crate) fn has_trade_code(self) -> bool {
        self.rating_source() == RatingSource::Fitted && !self.is_premium()
    }

    /// Whether it is the ordinary belt of its profile and material, which many makers sell.
    pub(crate) fn is_standard_grade(self) -> bool {
        self.material().is_some() && !self.is_premium()
    }

    /// Whether two lines are one belt from two sellers: alike, and rated by the same table.
    pub(crate) fn is_same_belt_as(self, other: Self) -> bool {
        let table = |line: Self| {
            line.0
                .ratings
                .first()
                .map(|grid| std::ptr::from_ref(grid.table))
        };
        self != other
            && table(self).is_some_and(|own| Some(own) == table(other))
            && std::ptr::eq(self.0.profile, other.0.profile)
            && (self.0.material, self.0.double_sided) == (other.0.material, other.0.double_sided)
    }
}

impl PartialEq for Line {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Line {}

impl Hash for Line {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id().hash(state);
    }
}

impl fmt::Debug for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

impl fmt::Display for RatingSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Own => "own",
            Self::Borrowed => "borrowed",
            Self::Given => "given",
            Self::None => "none",
            Self::Standard => "standard",
            Self::Fitted => "fitted",
        })
    }
}
