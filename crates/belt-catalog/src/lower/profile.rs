//! `profiles.csv`: tooth forms.

use std::path::Path;

use belt_tables::{Profile, Role};

use super::{PROFILE_TABLES, Scope, sorted_by_role};
use crate::fault::Problem;
use crate::sheet::{self, Columns, Sheet, number_in};
use crate::{Fault, keep, keep_all, keep_text, later};

pub(crate) const PROFILE_KEYS: &[&str] = &["profile", "pitch"];

const ROLES: &[Role] = &[
    Role::PitchLineOffset,
    Role::DiameterDifference,
    Role::OutsideDiameter,
    Role::ToothHeight,
    Role::Thickness,
    Role::Widths,
    Role::Belts,
    Role::MadePulleys,
    Role::PulleyWidth,
    Role::TypicalMass,
    Role::UnitMass,
    Role::UnitMassWidth,
    Role::WidthExponent,
    Role::RecommendedTension,
];

pub(crate) fn profile_columns() -> Vec<&'static str> {
    ["aliases", "note"]
        .into_iter()
        .chain(role_names())
        .collect()
}

fn role_names() -> Vec<&'static str> {
    let roles = ROLES.iter().chain(&Role::GROOVE);
    roles.map(|role| role.name()).collect()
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
        let name = |text: &str| free_name(text, pitch_mm, &profiles);
        let id = sheet.field(row, "profile", faults, name);
        let aliases = sheet.field(row, "aliases", faults, |text| {
            text.split_whitespace()
                .map(name)
                .collect::<Result<Vec<_>, _>>()
        });
        let definition = PROFILE_TABLES.definition(&sheet, row, list.as_ref());
        let uses = sorted_by_role(scope.with_pitch(pitch_mm).all_series(&definition, faults));
        if let (Some(id), Some(aliases), Some(pitch_mm)) = (id, aliases, pitch_mm) {
            add(
                Profile {
                    id,
                    aliases: keep_all(aliases),
                    pitch_mm,
                    uses,
                },
                &mut profiles,
            );
        }
    }
    keep_all(profiles)
}

/// A name that is new, or is known for the same pitch, or was free when the catalog was written.
fn free_name(
    text: &str,
    pitch_mm: Option<f64>,
    known: &[&Profile],
) -> Result<&'static str, Problem> {
    let name = sheet::id(text)?.to_uppercase();
    match known.iter().find(|known| known.is_called(&name)) {
        Some(known) if Some(known.pitch_mm) != pitch_mm && !later::PROFILES.contains(&&*name) => {
            let message = format!(
                "`{name}` is already a profile of {} mm pitch",
                known.pitch_mm
            );
            Err(Problem::new(message, "rename this one"))
        }
        _ => Ok(keep_text(&name)),
    }
}

/// A known profile gains the new one's aliases and figures, or at another pitch gives way to it.
fn add(new: Profile, profiles: &mut Vec<&'static Profile>) {
    let names = || new.aliases.iter().chain([&new.id]);
    profiles.retain(|known| {
        known.pitch_mm == new.pitch_mm || !names().any(|name| known.is_called(name))
    });
    let Some(known) = profiles.iter_mut().find(|known| known.is_called(new.id)) else {
        return profiles.push(keep(new));
    };
    let aliases = new.aliases.iter().filter(|alias| !known.is_called(alias));
    let is_kept =
        |&&(role, _): &&(Role, _)| !new.uses.iter().any(|&(given, _)| replaces(given, role));
    let uses = new.uses.iter().chain(known.uses.iter().filter(is_kept));
    *known = keep(Profile {
        aliases: keep_all(known.aliases.iter().chain(aliases).copied()),
        uses: sorted_by_role(uses.copied().collect()),
        ..**known
    });
}

/// A groove is replaced whole, as the figures of two grooves would mix into one that nobody makes.
fn replaces(given: Role, known: Role) -> bool {
    given == known || Role::GROOVE.contains(&given) && Role::GROOVE.contains(&known)
}
