//! Opens a user's file or standard input, within a limit on its size.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use belt_page::failure::{Failure, Result};

use crate::output;

/// Opens a file of at most `megabytes`. `-`, or a pipe, is first copied so that it can be read twice.
pub(super) fn open(path: &Path, megabytes: u64) -> Result<File> {
    let limit = megabytes << 20;
    let refuse = |message| Err(Failure::in_file(path, message));
    match seekable(path, limit + 1).and_then(|file| Ok((file.metadata()?.len(), file))) {
        Ok((length, file)) if length <= limit => Ok(file),
        Ok(_) => refuse(format!(
            "it is larger than the limit of {megabytes} MB; split it"
        )),
        Err(error) if error.kind() == io::ErrorKind::StorageFull => {
            refuse("the temporary folder has no room for a copy of it; give it as a file".into())
        }
        Err(error) => refuse(format!(
            "it cannot be read ({}); check its name",
            error.kind()
        )),
    }
}

fn seekable(path: &Path, most_bytes: u64) -> io::Result<File> {
    let spool = |source: &mut dyn Read| {
        let mut copy = tempfile::tempfile()?;
        io::copy(&mut source.take(most_bytes), &mut copy)?;
        copy.rewind().map(|()| copy)
    };
    if path == Path::new("-") {
        return spool(&mut io::stdin());
    }
    let mut file = File::open(path)?;
    if file.metadata()?.is_file() {
        Ok(file)
    } else {
        spool(&mut file)
    }
}

pub(super) fn tell_of_guess(path: &Path, guessed: Option<&str>) {
    if let Some(encoding) = guessed {
        let path = path.display();
        output::note(format!(
            "{path} is not Unicode and was read as {encoding}; save it as UTF-8 if text looks wrong"
        ));
    }
}
