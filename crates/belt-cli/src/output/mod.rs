//! Results go to standard output or whole into files; messages go to standard error.

mod file;
mod guard;
mod reports;
mod streamed;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use belt_page::input::Inputs;
use belt_page::input::field::Field;
use belt_page::input::fields::JSON;
use belt_report::Units;
pub(crate) use guard::check_files;
pub(crate) use reports::{Explained, detail, save_reports, show_in_full};
use serde::Serialize;
pub(crate) use streamed::Streamed;

use crate::exit::{Result, Status, Stop};

pub(crate) type Out<'a> = &'a mut (dyn Write + Send);

pub(crate) fn print(text: &str) -> Result<()> {
    stream(None, |out| Ok(out.write_all(text.as_bytes())?))
}

pub(crate) fn tell(message: impl Display) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{message}");
}

pub(crate) fn note(message: impl Display) {
    tell(format_args!("note: {message}"));
}

pub(crate) fn warn_of_file(path: &Path, message: impl Display) {
    tell(format_args!("warning: {}: {message}", path.display()));
}

/// Says why the answer is no, if it is.
pub(crate) fn verdict(fault: Option<impl Display>) -> Status {
    fault.map_or(Status::Done, |fault| {
        tell(fault);
        Status::No
    })
}

/// Prints `value` as JSON if that is asked for, and otherwise `text`.
pub(crate) fn show(
    inputs: &Inputs,
    value: &impl Serialize,
    text: impl FnOnce(Units) -> String,
) -> Result<()> {
    let printed = if inputs.is_on(&JSON)? {
        stream(None, |out| {
            serde_json::to_writer_pretty(&mut *out, value).map_err(io::Error::from)?;
            Ok(out.write_all(b"\n")?)
        })
    } else {
        print(&text(inputs.units()?))
    };
    // The exit status still says whether a drive fits when the reader has seen enough.
    match printed {
        Err(Stop::ClosedPipe) => Ok(()),
        outcome => outcome,
    }
}

/// Runs `write` on standard output, or on a file that replaces `path` only once it is complete.
pub(crate) fn stream<T>(
    path: Option<&Path>,
    write: impl FnOnce(Out<'_>) -> Result<T>,
) -> Result<T> {
    let buffered = |out: Out<'_>| {
        let mut out = BufWriter::with_capacity(1 << 16, out);
        let value = write(&mut out)?;
        out.flush()?;
        Ok(value)
    };
    match path.filter(|path| *path != Path::new("-")) {
        Some(path) => file::write(path, buffered),
        None => buffered(&mut io::stdout()),
    }
}

/// Writes the file that `field` asks for, if it does.
pub(crate) fn save<T: AsRef<[u8]>>(
    inputs: &Inputs,
    field: &Field<PathBuf>,
    content: impl FnOnce(Units) -> T,
) -> Result<()> {
    let Some(path) = inputs.get(field)? else {
        return Ok(());
    };
    let content = content(inputs.units()?);
    stream(Some(&path), |out| Ok(out.write_all(content.as_ref())?))
}
