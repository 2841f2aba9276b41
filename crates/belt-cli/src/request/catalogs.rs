use std::path::Path;

use belt_catalog::Fault;
use belt_select::Catalogs;
use belt_select::geometry::Profile;

use crate::failure::{Failure, Result};
use crate::input::fields::{CATALOG_DIR, PITCH, PROFILE};
use crate::input::{Inputs, missing};
use crate::output;

/// The built-in catalogs and the user's.
pub(crate) fn catalogs(inputs: &Inputs) -> Result<Catalogs> {
    let folders = inputs.all(&CATALOG_DIR)?;
    folders
        .iter()
        .try_fold(Catalogs::built_in(), |known, folder| {
            Ok(extend(known, folder)?.0)
        })
}

/// With what is doubtful in the folder. Designs warn of those doubts that bear on them.
pub(crate) fn extend(known: Catalogs, folder: &Path) -> Result<(Catalogs, Vec<Fault>)> {
    let (library, warnings) =
        belt_catalog::extend_with_warnings(known.library(), folder).map_err(Failure::Catalog)?;
    for (old, new) in known.library().lines.iter().zip(library.lines) {
        // A line that is only completed keeps its name.
        if !std::ptr::eq(old.name, new.name) {
            let (catalog, line) = (new.catalogs[0], old.id);
            output::note(format!(
                "the catalog `{catalog}` redefines {line}; give the line another id to keep both"
            ));
        }
    }
    Ok((Catalogs::from(library), warnings))
}

/// The catalogs that have endless lines, as against those that only lend figures.
pub(crate) fn makers(catalogs: Catalogs) -> impl Iterator<Item = &'static belt_tables::Catalog> {
    let library = catalogs.library();
    let has_lines = move |id: &str| {
        let mut endless = library.lines.iter().filter(|line| {
            catalogs
                .line(line.id)
                .is_ok_and(|line| !line.is_open_ended())
        });
        endless.any(|line| line.catalogs.contains(&id))
    };
    library
        .catalogs
        .iter()
        .copied()
        .filter(move |catalog| has_lines(catalog.id))
}

/// The profile that `pitch` or `profile` gives. A line's id will do for its profile.
pub(crate) fn profile(catalogs: Catalogs, inputs: &Inputs) -> Result<Profile> {
    inputs.exclusive(&PITCH, &[&PROFILE])?;
    match (inputs.name(&PROFILE), inputs.get(&PITCH)?) {
        (Some(name), _) => match catalogs.line(name) {
            Ok(line) => Ok(line.profile()),
            Err(_) => Ok(catalogs.profile(name)?),
        },
        (None, Some(pitch)) => {
            Profile::from_pitch(pitch).map_err(|error| Failure::at(PITCH.name, error))
        }
        (None, None) => Err(missing(&PITCH, "give a pitch or a profile")),
    }
}
