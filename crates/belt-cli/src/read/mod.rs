//! Users' files.

mod headings;
mod layout;
mod stock;

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use belt_catalog::Rows;
use belt_select::Catalogs;
use belt_select::geometry::Profile;
pub(crate) use headings::{Column, match_columns, squeeze};
pub(crate) use layout::layout;
pub(crate) use stock::stock;

use crate::failure::{Failure, Result};
use crate::inputs::Inputs;
use crate::output;

/// Opens a file of at most `megabytes`. `-`, or a pipe, is first copied so that it can be read twice.
pub(crate) fn open(path: &Path, megabytes: u64) -> Result<File> {
    let limit = megabytes << 20;
    let spool = |source: &mut dyn Read| {
        let mut copy = tempfile::tempfile()?;
        io::copy(&mut source.take(limit + 1), &mut copy)?;
        copy.rewind().map(|()| copy)
    };
    let opened = match path == Path::new("-") {
        true => spool(&mut io::stdin()),
        false => File::open(path).and_then(|mut file| {
            if file.metadata()?.is_file() {
                Ok(file)
            } else {
                spool(&mut file)
            }
        }),
    };
    match opened.and_then(|file| Ok((file.metadata()?.len(), file))) {
        Ok((length, file)) if length <= limit => Ok(file),
        Ok(_) => Err(Failure::in_file(
            path,
            format!("it is larger than the limit of {megabytes} MB; split it"),
        )),
        Err(error) => Err(Failure::in_file(
            path,
            format!("it cannot be read ({}); check its name", error.kind()),
        )),
    }
}

/// A CSV file's rows below the first that `is_headings` accepts.
pub(crate) fn rows(
    path: &Path,
    megabytes: u64,
    expected: &str,
    is_headings: impl Fn(&[String]) -> bool,
) -> Result<Rows<File>> {
    let rows = Rows::open(open(path, megabytes)?, |cells, _| is_headings(cells))
        .map_err(|error| Failure::in_file(path, error))?;
    let rows = rows.ok_or_else(|| {
        Failure::in_file(
            path,
            format!("it has no row of headings; expected {expected}"),
        )
    })?;
    tell_of_guess(path, rows.guessed_encoding());
    Ok(rows)
}

fn tell_of_guess(path: &Path, guessed: Option<&str>) {
    if let Some(encoding) = guessed {
        output::tell(format!(
            "note: {} is not Unicode and was read as {encoding}; save it as UTF-8 if text looks wrong",
            path.display()
        ));
    }
}

/// The profile that `pitch` or `profile` gives.
pub(crate) fn profile(catalogs: Catalogs, inputs: &Inputs) -> Result<Profile> {
    inputs.exclusive("pitch", &["profile"])?;
    match (inputs.text("profile"), inputs.get("pitch")?) {
        (Some(name), _) => Ok(catalogs.profile(name).or_else(|error| {
            catalogs
                .line(name)
                .map(|line| line.profile())
                .or(Err(error))
        })?),
        (None, Some(pitch)) => {
            Profile::from_pitch(pitch).map_err(|error| Failure::at("pitch", error))
        }
        (None, None) => Err(Failure::at(
            "pitch",
            "pitch is missing; give a pitch or a profile",
        )),
    }
}
