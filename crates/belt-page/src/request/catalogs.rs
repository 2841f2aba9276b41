//! The makers and the profile that inputs can name.

use belt_select::Catalogs;
use belt_select::geometry::Profile;

use crate::failure::{Failure, Result};
use crate::input::fields::{PITCH, PROFILE};
use crate::input::{Inputs, missing};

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
