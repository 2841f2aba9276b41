//! `procedures.csv`: the tables that all lines of one procedure share. `review.csv`: those that
//! all lines share.

use std::path::Path;

use belt_tables::{Method, Procedure, Role};

use super::{Place, Scope, service, sorted_by_role};
use crate::fault::{self, Problem};
use crate::sheet::{Columns, Row, Sheet, choice, same_name};
use crate::{Fault, keep, keep_all};

pub(crate) const PROCEDURE_COLUMNS: Columns<'_> = Columns {
    required: &["procedure", "role", "reference"],
    optional: &[],
};

pub(crate) const REVIEW_COLUMNS: Columns<'_> = Columns {
    required: &["role", "reference"],
    optional: &[],
};

pub(super) fn procedure(text: &str) -> Result<Procedure, Problem> {
    let known: Vec<_> = Procedure::ALL
        .iter()
        .map(|&procedure| (procedure.name(), procedure))
        .collect();
    choice("procedure", text, &known)
}

/// The library's methods and those in `folder`.
pub(crate) fn methods(
    scope: Scope<'_>,
    folder: &Path,
    faults: &mut Vec<Fault>,
) -> &'static [&'static Method] {
    let Some(sheet) =
        Sheet::read_if_present(&folder.join("procedures.csv"), PROCEDURE_COLUMNS, faults)
    else {
        return scope.library.methods;
    };
    let named = |row| Some((sheet.field(row, "procedure", faults, procedure)?, row));
    let named: Vec<_> = sheet.rows.iter().filter_map(named).collect();

    let mut methods = scope.library.methods.to_vec();
    for &procedure in Procedure::ALL {
        let own = named.iter().filter(|(name, _)| *name == procedure);
        let rows: Vec<&Row> = own.map(|&(_, row)| row).collect();
        methods.extend(method(scope, procedure, &sheet, &rows, faults).map(keep));
    }
    keep_all(methods)
}

/// The library's methods, each with the figures of the review in `root`.
pub(crate) fn with_review(
    scope: Scope<'_>,
    root: &Path,
    faults: &mut Vec<Fault>,
) -> &'static [&'static Method] {
    let Some(sheet) = Sheet::read_if_present(&root.join("review.csv"), REVIEW_COLUMNS, faults)
    else {
        return scope.library.methods;
    };
    let mut shared = Vec::new();
    for row in &sheet.rows {
        if let Some(role) = sheet.field(row, "role", faults, role) {
            shared.extend(scope.series(role, Place::new(&sheet, row, "reference"), faults));
        }
    }

    keep_all(scope.library.methods.iter().map(|&method| {
        let uses = sorted_by_role([method.uses, &shared].concat());
        keep(Method { uses, ..*method })
    }))
}

/// One procedure's tables, from its rows.
fn method(
    scope: Scope<'_>,
    procedure: Procedure,
    sheet: &Sheet,
    rows: &[&Row],
    faults: &mut Vec<Fault>,
) -> Option<Method> {
    let (first, before) = (rows.first()?, fault::errors(faults));
    let is_service = |row: &Row| same_name(sheet.get(row, "role"), "service");
    let (mut uses, mut services) = (Vec::new(), Vec::new());
    for &row in rows {
        let place = Place::new(sheet, row, "reference");
        if is_service(row) {
            services.extend(
                scope
                    .views(&[place], faults, |reference, faults| {
                        service::service(&scope, reference, faults)
                    })
                    .into_iter()
                    .flatten(),
            );
        } else if let Some(role) = sheet.field(row, "role", faults, role) {
            uses.extend(scope.series(role, place, faults));
        }
    }

    let name = procedure.name();
    let is_known = scope
        .library
        .methods
        .iter()
        .any(|method| method.procedure == procedure);
    let problem = match services[..] {
        _ if is_known => Problem::new(
            format!("`{name}` already has its tables"),
            "give a line's own tables in lines.csv",
        ),
        [service] => {
            return Some(Method {
                procedure,
                service,
                uses: sorted_by_role(uses),
            });
        }
        // The cause has been reported.
        [] if rows.iter().any(|row| is_service(row)) || fault::errors(faults) > before => {
            return None;
        }
        _ => Problem::new(
            format!("`{name}` needs one service factor table"),
            "expected one row with the role `service`",
        ),
    };
    faults.push(sheet.fault_under(first, "procedure", problem));
    None
}

fn role(text: &str) -> Result<Role, Problem> {
    let known: Vec<_> = super::series_roles()
        .map(|role| (role.name(), role))
        .collect();
    choice("role", text, &known)
}
