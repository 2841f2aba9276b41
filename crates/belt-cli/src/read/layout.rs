//! Reads the file of `belt layout FILE`.

use std::io::Read;
use std::path::Path;

use belt_page::failure::{Failure, Result};
use belt_page::layout::{MAX_MEGABYTES, from_text};
use belt_select::{Catalogs, LayoutRequest};

use super::file;
use crate::output;

pub(crate) fn layout(catalogs: Catalogs, path: &Path) -> Result<LayoutRequest> {
    let mut bytes = Vec::new();
    file::open(path, MAX_MEGABYTES)?
        .read_to_end(&mut bytes)
        .map_err(|error| Failure::in_file(path, error))?;
    let (text, guessed) =
        belt_catalog::decode(&bytes).map_err(|error| Failure::in_file(path, error))?;
    file::tell_of_guess(path, guessed);

    let (request, remarks) = from_text(catalogs, &text)
        .map_err(|failure| Failure::in_file(path, failure.with_field()))?;
    for doubt in remarks.doubts {
        output::tell(format!("warning: {}: {doubt}", path.display()));
    }
    for unused in remarks.unused {
        output::note(format!("{}: {unused}", path.display()));
    }
    Ok(request)
}
