//! Turns the files that describe lines into views of the checked tables.
//!
//! A profile, a procedure or a line names a table for each of its roles. Each name is parsed as a
//! `reference`, which `series`, `views` or `service` makes into a view of that table. A finished line
//! is checked by `consistency`, and `doubts` then gives it the cells that the checks warned of.

mod consistency;
mod definition;
mod doubts;
mod line;
mod method;
mod pairs;
mod plain;
mod profile;
mod reference;
mod series;
mod service;
mod units;
mod views;

use belt_tables::{Catalog, Library, Role, Series, Status, Table};
use definition::{Definition, Place};
pub(crate) use definition::{LINE_TABLES, PROFILE_TABLES};
pub(crate) use doubts::with_doubts;
pub(crate) use line::{LINE_KEYS, line_columns, lines};
pub(crate) use method::{PROCEDURE_COLUMNS, REVIEW_COLUMNS, methods, with_review};
pub(crate) use profile::{PROFILE_KEYS, profile_columns, profiles};
use reference::Reference;
pub(crate) use service::{MACHINE_COLUMNS, MOTOR_COLUMNS, vocabulary};
pub(crate) use units::doubt_pulleys;

use crate::check::{self, Finding};
use crate::fault::Problem;
use crate::folder::Folder;
use crate::{Fault, keep_all};

/// What a reference can name.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) library: &'a Library,
    /// The catalogs being read, as against those already in the library.
    pub(crate) folders: &'a [Folder],
    /// The catalog of a table that is named without one.
    pub(crate) home: &'static str,
    /// The pitch of the line or profile in hand.
    pitch_mm: Option<f64>,
}

/// Why a reference gives no view.
enum Unusable {
    /// The reference is at fault.
    Reference(Problem),
    /// Cells of the table are.
    Cells(&'static Table, Vec<Finding>),
    /// The table could not be read, which has been reported.
    Reported,
}

impl From<Problem> for Unusable {
    fn from(problem: Problem) -> Self {
        Self::Reference(problem)
    }
}

impl<'a> Scope<'a> {
    pub(crate) fn new(library: &'a Library, folders: &'a [Folder], home: &'static str) -> Self {
        Self {
            library,
            folders,
            home,
            pitch_mm: None,
        }
    }

    fn with_pitch(self, pitch_mm: Option<f64>) -> Self {
        Self { pitch_mm, ..self }
    }

    fn home_catalog(&self) -> Option<&'static Catalog> {
        let mut catalogs = self.folders.iter().map(|folder| folder.catalog);
        catalogs.find(|catalog| catalog.id == self.home)
    }

    fn table(&self, name: &str) -> Result<&'static Table, Unusable> {
        let (catalog, id) = name.split_once('/').unwrap_or((self.home, name));
        let is_broken = |folder: &Folder| {
            folder.catalog.id.eq_ignore_ascii_case(catalog)
                && folder.broken.contains(&id.to_lowercase())
        };
        match self.library.table(catalog, id) {
            Some(table) if table.status == Status::Absent || table.headings.is_empty() => {
                Err(Problem::new(
                    format!("the table `{name}` has no cells"),
                    "leave this empty",
                )
                .into())
            }
            Some(table) => Ok(table),
            None if self.folders.iter().any(is_broken) => Err(Unusable::Reported),
            None => {
                let full = |table: &Table| match table.catalog == self.home {
                    true => table.id.to_owned(),
                    false => format!("{}/{}", table.catalog, table.id),
                };
                let names: Vec<String> = self.library.tables().map(full).collect();
                Err(Problem::unknown("table", name, names.iter().map(String::as_str)).into())
            }
        }
    }

    fn is_home_table(&self, id: &str) -> bool {
        self.home_catalog()
            .is_some_and(|catalog| catalog.tables.iter().any(|table| table.id == id))
    }

    /// The views that some cells refer to. `None` if any is at fault.
    fn views<T>(
        &self,
        places: &[Place<'_>],
        faults: &mut Vec<Fault>,
        mut view: impl FnMut(&Reference<'_>, &mut Vec<Fault>) -> Result<T, Unusable>,
    ) -> Option<Vec<T>> {
        let (mut views, mut sound) = (Vec::new(), true);
        for &place in places {
            let texts = place.text().split(';').map(str::trim);
            for text in texts.filter(|text| !text.is_empty()) {
                match Reference::parse(text, self).and_then(|reference| view(&reference, faults)) {
                    Ok(view) => views.push(view),
                    Err(unusable) => {
                        sound = false;
                        self.report(unusable, place, faults);
                    }
                }
            }
        }
        sound.then_some(views)
    }

    fn report(&self, unusable: Unusable, place: Place<'_>, faults: &mut Vec<Fault>) {
        match unusable {
            Unusable::Reference(problem) => faults.push(place.fault(problem)),
            Unusable::Cells(table, findings) => {
                let mut sheets = self.folders.iter().flat_map(|folder| &folder.sheets);
                let source = sheets.find(|entry| std::ptr::eq(entry.0, table));
                faults.extend(findings.into_iter().map(|finding| match source {
                    Some((_, source)) => check::place(source, finding),
                    None => place.fault(finding.2),
                }));
            }
            Unusable::Reported => {}
        }
    }

    /// The series that one cell refers to, checked for `role`.
    fn series(
        &self,
        role: Role,
        place: Place<'_>,
        faults: &mut Vec<Fault>,
    ) -> Vec<(Role, &'static Series)> {
        let read = |reference: &Reference<'_>, faults: &mut Vec<Fault>| {
            let (series, warnings) = series::series(reference, role, self.pitch_mm)?;
            let doubted =
                doubts::of_findings(series, &warnings).map(|cells| (Role::Doubted, cells));
            self.report(Unusable::Cells(series.table, warnings), place, faults);
            Ok([Some((role, series)), doubted])
        };
        let Some((numbers, catalog)) = plain::numbers(place.text()).zip(self.home_catalog()) else {
            let views = self.views(&[place], faults, read).unwrap_or_default();
            return views.into_iter().flatten().flatten().collect();
        };
        let reference = plain::reference(&numbers, role, place, catalog).map_err(Unusable::from);
        let series = reference.and_then(|reference| read(&reference, faults));
        let series = series.map_err(|unusable| self.report(unusable, place, faults));
        series.into_iter().flatten().flatten().collect()
    }

    /// The series in each role that a line or a profile names.
    fn all_series(
        &self,
        definition: &Definition<'_>,
        faults: &mut Vec<Fault>,
    ) -> Vec<(Role, &'static Series)> {
        let mut uses = Vec::new();
        for role in series_roles() {
            for place in definition.places(role.name()) {
                uses.extend(self.series(role, place, faults));
            }
        }
        uses
    }
}

fn sorted_by_role(mut uses: Vec<(Role, &'static Series)>) -> &'static [(Role, &'static Series)] {
    uses.sort_by_key(|entry| entry.0);
    keep_all(uses)
}

/// The roles that a reference can fill. `premium` is yes or no, and the checks say what is doubted.
fn series_roles() -> impl Iterator<Item = Role> {
    let is_named = |role: &Role| ![Role::Premium, Role::Doubted].contains(role);
    Role::ALL.iter().copied().filter(is_named)
}
