//! The ids and codes that scripts match on, and that stored files refer to.

use belt_select::Catalogs;
use belt_select::tables::Role;

use super::{recorded, words};
use crate::{files_under, repository};

#[test]
fn every_built_in_name_remains() {
    let catalogs = Catalogs::built_in();
    let library = catalogs.library();
    for (_, kind, names) in recorded("names") {
        for name in words(&names) {
            let is_known = match kind.as_str() {
                "catalogs" => library.catalogs.iter().any(|catalog| catalog.id == name),
                "lines" => catalogs.line(name).is_ok_and(|line| line.id() == name),
                "profiles" => catalogs.profile(name).is_ok(),
                "machines" => library.machines.iter().any(|term| term.0 == name),
                "motors" => library.motors.iter().any(|term| term.0 == name),
                "roles" => Role::ALL.iter().any(|role| role.name() == name),
                "tables" => name
                    .split_once('/')
                    .is_some_and(|(catalog, id)| library.table(catalog, id).is_some()),
                _ => false,
            };
            assert!(is_known, "{name} is not among the {kind}");
        }
    }
}

/// Most warnings and reasons cannot be built outside their crate, and which of them a result has
/// may change. So this looks for the line of source that gives each variant or step its code.
#[test]
fn every_code_and_step_id_is_still_declared() {
    let source: String = files_under(&repository().join("crates/belt-select/src"))
        .iter()
        .map(|path| std::fs::read_to_string(path).unwrap())
        .collect();
    let lines = Vec::from_iter(source.lines().filter(|line| !line.trim().starts_with("//")));
    for (_, kind, codes) in recorded("codes") {
        for entry in words(&codes) {
            let (owner, code) = entry.split_once('=').unwrap_or((" = ", entry));
            let code = format!("\"{code}\"");
            assert!(
                lines
                    .iter()
                    .any(|line| line.contains(owner) && line.contains(&code)),
                "{entry} is not among the {kind}"
            );
        }
    }
}
