//! `procedures.csv`: the tables that all lines of one procedure share.

use std::path::Path;

use belt_tables::{Method, Procedure, Role};

use super::{Scope, service, sorted_by_role};
use crate::fault::Problem;
use crate::sheet::{Columns, Sheet, choice, same_name};
use crate::{Fault, keep, keep_all};

pub(crate) const PROCEDURE_COLUMNS: Columns<'_> = Columns {
    required: &["procedure", "role", "reference"],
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
    let roles: Vec<_> = Role::ALL.iter().map(|&role| (role.name(), role)).collect();
    let named: Vec<_> = sheet
        .rows
        .iter()
        .filter_map(|row| Some((sheet.field(row, "procedure", faults, procedure)?, row)))
        .collect();
    let mut methods = scope.library.methods.to_vec();
    for &procedure in Procedure::ALL {
        let rows: Vec<_> = named
            .iter()
            .filter(|entry| entry.0 == procedure)
            .map(|entry| entry.1)
            .collect();
        let Some(first) = rows.first() else { continue };
        let (mut uses, mut services, before) = (Vec::new(), Vec::new(), faults.len());
        let mut names_service = false;
        for row in &rows {
            let cell = (&sheet, *row, "reference");
            if same_name(sheet.get(row, "role"), "service") {
                names_service = true;
                let views = scope.views(cell, faults, |reference, faults| {
                    service::service(&scope, reference, faults)
                });
                services.extend(views.into_iter().flatten());
            } else if let Some(role) =
                sheet.field(row, "role", faults, |text| choice("role", text, &roles))
            {
                uses.extend(scope.series(role, cell, faults));
            }
        }
        let name = procedure.name();
        let problem = match services[..] {
            _ if methods.iter().any(|method| method.procedure == procedure) => Problem::new(
                format!("`{name}` already has its tables"),
                "give a line's own tables in lines.csv",
            ),
            [service] => {
                methods.push(keep(Method {
                    procedure,
                    service,
                    uses: sorted_by_role(uses),
                }));
                continue;
            }
            [] if names_service || faults.len() > before => continue,
            _ => Problem::new(
                format!("`{name}` needs one service factor table"),
                "expected one row with the role `service`",
            ),
        };
        faults.push(sheet.fault_under(first, "procedure", problem));
    }
    keep_all(methods)
}
