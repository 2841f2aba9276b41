//! `profiles.csv`: tooth forms.

use std::path::Path;

use belt_tables::{Profile, Role};

use super::{PROFILE_TABLES, Scope, sorted_by_role};
use crate::fault::Problem;
use crate::sheet::{self, Columns, Sheet, number_in};
use crate::{Fault, keep, keep_all, keep_text};

pub(crate) const PROFILE_KEYS: &[&str] = &["profile", "pitch"];

const ROLES: &[Role] = &[
    Role::PitchLineOffset,
    Role::DiameterDifference,
    Role::OutsideDiameter,
    Role::ToothHeight,
    Role::Thickness,
    Role::Widths,
];

pub(crate) fn profile_columns() -> Vec<&'static str> {
    ["aliases", "note"]
        .into_iter()
        .chain(role_names())
        .collect()
}

fn role_names() -> Vec<&'static str> {
    ROLES.iter().map(|role| role.name()).collect()
}

/// The library's profiles and those in `folder`.
pub(crate) fn profiles(
    scope: Scope<'_>,
    folder: &Path,
    faults: &mut Vec<Fault>,
) -> &'static [&'static Profile] {
    let columns = Columns {
        required: PROFILE_KEYS,
        optional: &profile_columns(),
    };
    let Some(sheet) = Sheet::read_if_present(&folder.join("profiles.csv"), columns, faults) else {
        return scope.library.profiles;
    };
    let list = PROFILE_TABLES.read(scope, folder, &sheet, &role_names(), faults);
    let mut profiles = scope.library.profiles.to_vec();
    for row in &sheet.rows {
        let pitch_mm = sheet.field(row, "pitch", faults, |text| number_in(text, 0.1..=100.0));
        let name = |text: &str| {
            let name = sheet::id(text)?.to_uppercase();
            // A later release may build in a profile that a user's catalog already defines.
            match profiles.iter().find(|known| known.is_called(&name)) {
                Some(known) if Some(known.pitch_mm) != pitch_mm => Err(Problem::new(
                    format!(
                        "`{name}` is already a profile of {} mm pitch",
                        known.pitch_mm
                    ),
                    "rename this one",
                )),
                _ => Ok(keep_text(&name)),
            }
        };
        let id = sheet.field(row, "profile", faults, name);
        let aliases = sheet.field(row, "aliases", faults, |text| {
            text.split_whitespace()
                .map(name)
                .collect::<Result<Vec<_>, _>>()
        });
        let definition = PROFILE_TABLES.definition(&sheet, row, list.as_ref());
        let uses = sorted_by_role(scope.all_series(&definition, faults));
        if let (Some(id), Some(aliases), Some(pitch_mm)) = (id, aliases, pitch_mm)
            && !profiles.iter().any(|known| known.is_called(id))
        {
            profiles.push(keep(Profile {
                id,
                aliases: keep_all(aliases),
                pitch_mm,
                uses,
            }));
        }
    }
    keep_all(profiles)
}
