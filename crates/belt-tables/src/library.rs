use crate::{Erratum, Line, Method, Profile, Table};

/// A machine or motor in the shared vocabulary: id, description.
///
/// ```
/// # use belt_tables::*;
/// assert!(BUILT_IN.motors.iter().any(|Term(id, _)| *id == "servo"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term(pub &'static str, pub &'static str);

/// One maker's document.
///
/// ```
/// # use belt_tables::*;
/// let tbi = BUILT_IN.catalogs.iter().find(|catalog| catalog.id == "tbi").unwrap();
/// assert_eq!(tbi.name, "TBI Motion");
/// ```
#[derive(Debug, PartialEq)]
pub struct Catalog {
    /// Its id, such as `gates`.
    pub id: &'static str,
    /// The maker's name.
    pub name: &'static str,
    /// Every table that it names, including those absent from the source.
    pub tables: &'static [&'static Table],
    /// Misprints in its formulas and prose.
    pub errata: &'static [Erratum],
}

/// A set of catalogs whose lines may draw on each other's tables.
///
/// ```
/// # use belt_tables::*;
/// assert_eq!(BUILT_IN.line("Gates-8MGT").unwrap().profile.pitch_mm, 8.0);
/// assert!(BUILT_IN.tables().all(|table| !table.publisher.is_empty()));
/// assert!(Library::EMPTY.line("gates-8mgt").is_none());
/// ```
#[derive(Debug, PartialEq)]
pub struct Library {
    /// The driven machines.
    pub machines: &'static [Term],
    /// The motors and other drivers.
    pub motors: &'static [Term],
    /// The tooth forms.
    pub profiles: &'static [&'static Profile],
    /// The procedures with their shared tables.
    pub methods: &'static [&'static Method],
    /// The catalogs.
    pub catalogs: &'static [&'static Catalog],
    /// The lines of all the catalogs.
    pub lines: &'static [&'static Line],
}

impl Library {
    /// A library with nothing in it.
    pub const EMPTY: Self = Self {
        machines: &[],
        motors: &[],
        profiles: &[],
        methods: &[],
        catalogs: &[],
        lines: &[],
    };

    /// A line by id, whatever its letter case.
    pub fn line(&self, id: &str) -> Option<&'static Line> {
        self.lines
            .iter()
            .copied()
            .find(|line| line.id.eq_ignore_ascii_case(id))
    }

    /// A profile by name or alias, whatever its letter case.
    pub fn profile(&self, name: &str) -> Option<&'static Profile> {
        self.profiles
            .iter()
            .copied()
            .find(|profile| profile.is_called(name))
    }

    /// Every table of every catalog.
    pub fn tables(&self) -> impl Iterator<Item = &'static Table> + use<> {
        self.catalogs
            .iter()
            .flat_map(|catalog| catalog.tables)
            .copied()
    }

    /// A table by catalog id and table id, whatever their letter case.
    pub fn table(&self, catalog: &str, id: &str) -> Option<&'static Table> {
        self.tables().find(|table| {
            table.catalog.eq_ignore_ascii_case(catalog) && table.id.eq_ignore_ascii_case(id)
        })
    }
}
