//! Where a line or a profile names its tables: in its own row, or one to a row in a second file,
//! which reads better in a diff.

use std::path::Path;

use super::Scope;
use crate::Fault;
use crate::fault::Problem;
use crate::sheet::{Columns, Row, Sheet, same_name};

/// A file with a row for each table that a line or a profile uses.
#[derive(Clone, Copy)]
pub(crate) struct TableList {
    /// Without `.csv`.
    pub(crate) name: &'static str,
    /// The first says whose table it is.
    pub(crate) columns: Columns<'static>,
}

pub(crate) const LINE_TABLES: TableList = TableList {
    name: "line-tables",
    columns: Columns {
        required: &["line", "role", "reference"],
        optional: &[],
    },
};

pub(crate) const PROFILE_TABLES: TableList = TableList {
    name: "profile-tables",
    columns: Columns {
        required: &["profile", "role", "reference"],
        optional: &[],
    },
};

/// A cell of a file that describes a catalog.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub(super) sheet: &'a Sheet,
    pub(super) row: &'a Row,
    pub(super) heading: &'a str,
}

/// Everything that is written about one line or profile.
pub(super) struct Definition<'a> {
    pub(super) sheet: &'a Sheet,
    pub(super) row: &'a Row,
    /// Its references in the second file, by role.
    listed: Vec<(&'a str, Place<'a>)>,
}

impl TableList {
    /// Reads the file, if there is one, and checks it against the rows of `owners`.
    pub(super) fn read(
        self,
        scope: Scope<'_>,
        folder: &Path,
        owners: &Sheet,
        roles: &[&str],
        faults: &mut Vec<Fault>,
    ) -> Option<Sheet> {
        // A catalog from before these files may have a table of that name.
        if scope.is_home_table(self.name) {
            return None;
        }
        let path = folder.join(format!("{}.csv", self.name));
        let list = Sheet::read_if_present(&path, self.columns, faults)?;

        let key = self.columns.required[0];
        let ids: Vec<&str> = owners.rows.iter().map(|row| owners.get(row, key)).collect();
        for row in &list.rows {
            for (heading, known) in [(key, &ids[..]), ("role", roles)] {
                let text = list.get(row, heading);
                if !known.iter().any(|name| same_name(name, text)) {
                    let problem = Problem::unknown(heading, text, known.iter().copied());
                    faults.push(list.fault_under(row, heading, problem));
                }
            }
        }
        Some(list)
    }

    pub(super) fn definition<'a>(
        self,
        sheet: &'a Sheet,
        row: &'a Row,
        list: Option<&'a Sheet>,
    ) -> Definition<'a> {
        let key = self.columns.required[0];
        let id = sheet.get(row, key);
        let in_list = |list: &'a Sheet| {
            let own = list
                .rows
                .iter()
                .filter(move |row| same_name(list.get(row, key), id));
            own.map(move |row| (list.get(row, "role"), Place::new(list, row, "reference")))
        };
        Definition {
            sheet,
            row,
            listed: list.into_iter().flat_map(in_list).collect(),
        }
    }
}

impl<'a> Place<'a> {
    pub(super) fn new(sheet: &'a Sheet, row: &'a Row, heading: &'a str) -> Self {
        Self {
            sheet,
            row,
            heading,
        }
    }

    pub(super) fn text(self) -> &'a str {
        self.sheet.get(self.row, self.heading)
    }

    pub(super) fn fault(self, problem: Problem) -> Fault {
        self.sheet.fault_under(self.row, self.heading, problem)
    }
}

impl<'a> Definition<'a> {
    /// The cells that name the tables of one role.
    pub(super) fn places(&self, role: &'a str) -> Vec<Place<'a>> {
        let listed = self.listed.iter().filter(|(name, _)| same_name(name, role));
        let all = [Place::new(self.sheet, self.row, role)]
            .into_iter()
            .chain(listed.map(|&(_, place)| place));
        all.filter(|place| !place.text().is_empty()).collect()
    }

    /// The cell to blame for a role.
    pub(super) fn place(&self, role: &'a str) -> Place<'a> {
        let first = self.places(role).first().copied();
        first.unwrap_or(Place::new(self.sheet, self.row, role))
    }
}
