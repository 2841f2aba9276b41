use crate::{Erratum, Line, Method, Profile, Table};

/// A machine or motor in the shared vocabulary: id, description.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term(pub &'static str, pub &'static str);

/// One maker's document.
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
    pub const EMPTY: Self =
        Self { machines: &[], motors: &[], profiles: &[], methods: &[], catalogs: &[], lines: &[] };

    /// A line by id, whatever its letter case.
    pub fn line(&self, id: &str) -> Option<&'static Line> {
        self.lines.iter().copied().find(|line| line.id.eq_ignore_ascii_case(id))
    }

    /// A profile by name or alias, whatever its letter case.
    pub fn profile(&self, name: &str) -> Option<&'static Profile> {
        self.profiles.iter().copied().find(|profile| profile.is_called(name))
    }

    /// Every table of every catalog.
    pub fn tables(&self) -> impl Iterator<Item = &'static Table> + use<> {
        self.catalogs.iter().flat_map(|catalog| catalog.tables).copied()
    }

    /// A table by catalog id and table id, whatever their letter case.
    pub fn table(&self, catalog: &str, id: &str) -> Option<&'static Table> {
        self.tables().find(|table| {
            table.catalog.eq_ignore_ascii_case(catalog) && table.id.eq_ignore_ascii_case(id)
        })
    }
}
