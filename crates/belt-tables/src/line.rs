use core::fmt;

use crate::{Band, Figure, Grid, Role, Series, Service, Table};

/// Series by role, sorted by role.
type Uses = &'static [(Role, &'static Series)];

#[inline]
fn with_role(uses: Uses, role: Role) -> impl Iterator<Item = &'static Series> + Clone {
    let first = uses.partition_point(|entry| entry.0 < role);
    uses[first..]
        .iter()
        .take_while(move |entry| entry.0 == role)
        .map(|entry| entry.1)
}

/// A tooth form. Belts of one pitch but different profiles do not interchange.
///
/// ```
/// assert_eq!(belt_tables::BUILT_IN.profile("t80").unwrap().pitch_mm, 2.032);
/// ```
#[derive(Debug, PartialEq)]
pub struct Profile {
    /// Its name, such as `S5M`.
    pub id: &'static str,
    /// Other names for it.
    pub aliases: &'static [&'static str],
    /// The distance between teeth.
    pub pitch_mm: f64,
    /// The dimensions that some catalog prints for it.
    pub uses: Uses,
}

impl Profile {
    /// The series in `role`, if a catalog prints one.
    pub fn series(&self, role: Role) -> Option<&'static Series> {
        with_role(self.uses, role).next()
    }

    /// Every series in `role`, such as each list of its belts.
    #[inline]
    pub fn all_series(&self, role: Role) -> impl Iterator<Item = &'static Series> + Clone + use<> {
        with_role(self.uses, role)
    }

    /// Whether `name` is its id or an alias, whatever the letter case.
    ///
    /// ```
    /// # use belt_tables::*;
    /// assert!(BUILT_IN.profile("2GT").unwrap().is_called("gt2"));
    /// ```
    pub fn is_called(&self, name: &str) -> bool {
        self.aliases
            .iter()
            .chain([&self.id])
            .any(|known| known.eq_ignore_ascii_case(name))
    }
}

/// A maker's way of calculating. This is the only part of a line that is code.
///
/// ```
/// # use belt_tables::*;
/// assert_eq!(Procedure::MisumiGt.name(), "misumi-gt");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Procedure {
    /// Gates Poly Chain GT2.
    Gates,
    /// Bando.
    Bando,
    /// TBI Motion.
    Tbi,
    /// MISUMI, for all but the GT and EV types.
    Misumi,
    /// MISUMI 2GT and 3GT.
    MisumiGt,
    /// MISUMI EV5GT and EV8YU.
    MisumiEv,
    /// No maker's: a sum of the terms that the line names.
    Generic,
    /// Elatech's open-ended belts.
    Elatech,
    /// Endless polyurethane belts, by the force on their teeth and cords.
    ToothForce,
}

impl Procedure {
    /// Every procedure.
    pub const ALL: &'static [Self] = &[
        Self::Gates,
        Self::Bando,
        Self::Tbi,
        Self::Misumi,
        Self::MisumiGt,
        Self::MisumiEv,
        Self::Generic,
        Self::Elatech,
        Self::ToothForce,
    ];

    /// The name that catalog files use.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Gates => "gates",
            Self::Bando => "bando",
            Self::Tbi => "tbi",
            Self::Misumi => "misumi",
            Self::MisumiGt => "misumi-gt",
            Self::MisumiEv => "misumi-ev",
            Self::Generic => "generic",
            Self::Elatech => "elatech",
            Self::ToothForce => "tooth-force",
        }
    }
}

/// A procedure with the tables that all its lines share.
///
/// ```
/// # use belt_tables::*;
/// assert_eq!(BUILT_IN.line("misumi-2gt").unwrap().method.procedure, Procedure::MisumiGt);
/// ```
#[derive(Debug, PartialEq)]
pub struct Method {
    /// The procedure.
    pub procedure: Procedure,
    /// Its service factor table.
    pub service: &'static Service,
    /// Its other figures.
    pub uses: Uses,
}

/// A stock pulley: teeth, flange diameter in millimetres, table row.
///
/// ```
/// # use belt_tables::*;
/// let line = BUILT_IN.line("gates-8mgt").unwrap();
/// let Pulley(teeth, flange_mm, _) = line.pulleys[0].pulleys[2];
/// assert_eq!((teeth, flange_mm), (28, Some(75.0)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pulley(pub u32, pub Option<f64>, pub usize);

/// The stock pulleys that one table lists for some belt widths.
///
/// ```
/// let list = belt_tables::BUILT_IN.line("gates-8mgt").unwrap().pulleys[0];
/// assert_eq!(list.table.row_key(list.pulleys[0].2).to_string(), "8M-22S-12");
/// ```
#[derive(Debug, PartialEq)]
pub struct Pulleys {
    /// The table that holds their dimensions.
    pub table: &'static Table,
    /// The belt widths in millimetres that they are made for.
    pub widths: Band,
    /// The pattern of their part numbers.
    pub code: &'static str,
    /// Ascending by teeth.
    pub pulleys: &'static [Pulley],
}

/// One maker's belt type, with everything that the catalogs print about it.
///
/// ```
/// use belt_tables::{BUILT_IN, Role};
/// let line = BUILT_IN.line("tbi-s8m").unwrap();
/// assert_eq!(line.figure(Role::ReferenceWidth).unwrap().value, 60.0);
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Line {
    /// Maker and type, such as `gates-8mgt`.
    pub id: &'static str,
    /// The name that people know it by.
    pub name: &'static str,
    /// Its catalog's id, then the ids of any user catalogs that complete it.
    pub catalogs: &'static [&'static str],
    /// Its tooth form.
    pub profile: &'static Profile,
    /// How it is calculated.
    pub method: &'static Method,
    /// Its service factor table: the procedure's, unless it has its own.
    pub service: &'static Service,
    /// What it is made of, or empty where the catalog does not say.
    pub material: &'static str,
    /// Whether it has teeth on both sides.
    pub double_sided: bool,
    /// The pattern of its belts' part numbers.
    pub code: &'static str,
    /// The pattern of part numbers for pulleys that no table lists, or empty.
    pub pulley_code: &'static str,
    /// Rating tables, ascending by width; none if the line is unrated.
    pub ratings: &'static [&'static Grid],
    /// Whether the ratings belong to another line.
    pub borrows_rating: bool,
    /// Add-on tables, ascending by width.
    pub add_ons: &'static [&'static Grid],
    /// Stock pulleys, the preferred list first.
    pub pulleys: &'static [&'static Pulleys],
    /// Its own figures, which take the place of the procedure's.
    pub uses: Uses,
    /// What a user should know about it.
    pub note: &'static str,
}

impl Line {
    /// The series in `role`: the line's own, then the procedure's.
    #[inline]
    pub fn series(&self, role: Role) -> Option<&'static Series> {
        with_role(self.uses, role)
            .next()
            .or_else(|| with_role(self.method.uses, role).next())
    }

    /// The series in `role` that applies to a belt `width_mm` wide.
    ///
    /// ```
    /// # use belt_tables::*;
    /// let line = BUILT_IN.line("gates-8mgt").unwrap();
    /// let masses = line.series_for_width(Role::Mass, 12.0);
    /// assert!(masses.is_some_and(|series| line.owns(series.table)));
    /// ```
    pub fn series_for_width(&self, role: Role, width_mm: f64) -> Option<&'static Series> {
        with_role(self.uses, role)
            .chain(with_role(self.method.uses, role))
            .find(|series| series.widths.contains(width_mm))
    }

    /// The figure in a role that holds a single one.
    #[inline]
    pub fn figure(&self, role: Role) -> Option<Figure> {
        let series = self.series(role)?;
        series.entries.first().map(|entry| series.figure(entry))
    }

    /// Whether `table` is from the line's own catalog rather than borrowed.
    pub fn owns(&self, table: &Table) -> bool {
        self.catalogs.contains(&table.catalog)
    }
}

impl fmt::Debug for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Line({})", self.id)
    }
}
