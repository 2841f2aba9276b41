//! Results go to standard output or whole into files; messages go to standard error.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use belt_report::Drawing;
use serde::Serialize;

use crate::failure::{Failure, Result};
use crate::inputs::Inputs;

pub(crate) fn print(text: &str) -> Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())?;
    Ok(out.flush()?)
}

pub(crate) fn tell(message: impl Display) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{message}");
}

pub(crate) fn json(value: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string_pretty(value).map_err(Failure::new)? + "\n")
}

/// Prints `value` as JSON if that is asked for, and otherwise `text`.
pub(crate) fn show(
    inputs: &Inputs,
    value: &impl Serialize,
    text: impl FnOnce() -> String,
) -> Result<()> {
    // The exit status still says whether a drive fits when the reader has seen enough.
    match print(&if inputs.has("json") {
        json(value)?
    } else {
        text()
    }) {
        Err(Failure::ClosedPipe) => Ok(()),
        outcome => outcome,
    }
}

/// Runs `write` on standard output, or on a file that replaces `path` only once it is complete.
pub(crate) fn stream<T>(
    path: Option<&str>,
    write: impl FnOnce(&mut dyn Write) -> Result<T>,
) -> Result<T> {
    let finish = |out: &mut dyn Write| {
        let mut out = BufWriter::new(out);
        let value = write(&mut out)?;
        out.flush()?;
        Ok(value)
    };
    let Some(path) = path.filter(|path| *path != "-").map(Path::new) else {
        return finish(&mut io::stdout().lock());
    };
    let cannot = |error: io::Error| {
        let message = match error.kind() {
            io::ErrorKind::NotFound => "its folder does not exist; create it first".to_owned(),
            kind => format!("it cannot be written ({kind}); check the folder and its permissions"),
        };
        Failure::in_file(path, message)
    };
    let existing = path.metadata().ok();
    if existing.as_ref().is_some_and(|about| !about.is_file()) {
        // A device or pipe is written to, never replaced.
        return finish(&mut File::create(path).map_err(cannot)?);
    }
    let target = fs::canonicalize(path).unwrap_or(path.to_owned());
    let folder = target.parent().unwrap_or(Path::new(""));
    let mut staged = tempfile::Builder::new()
        .prefix(".belt-")
        .make_in(folder, |name| File::create_new(name))
        .map_err(cannot)?;
    let value = finish(staged.as_file_mut())?;
    existing
        .map_or(Ok(()), |about| {
            staged.as_file().set_permissions(about.permissions())
        })
        .map_err(cannot)?;
    staged
        .persist(&target)
        .map_err(|error| cannot(error.error))?;
    Ok(value)
}

/// Writes the file that the field `name` asks for, if it does.
pub(crate) fn save(inputs: &Inputs, name: &str, text: impl FnOnce() -> String) -> Result<()> {
    inputs.text(name).map_or(Ok(()), |path| {
        stream(Some(path), |out| Ok(out.write_all(text().as_bytes())?))
    })
}

pub(crate) fn save_drawings(inputs: &Inputs, drawing: impl Fn() -> Drawing) -> Result<()> {
    save(inputs, "svg", || drawing().svg())?;
    save(inputs, "dxf", || drawing().dxf())
}

/// Refuses an output that would replace an input or another output.
pub(crate) fn check_distinct(inputs: &Inputs) -> Result<()> {
    let place = |name| {
        let path = Path::new(inputs.text(name).filter(|path| *path != "-")?);
        Some((
            name,
            fs::canonicalize(path)
                .or_else(|_| std::path::absolute(path))
                .ok()?,
        ))
    };
    let files: Vec<_> = ["file", "stock", "output", "sheet", "svg", "dxf"]
        .into_iter()
        .filter_map(place)
        .filter(|(_, path)| !path.exists() || path.is_file())
        .collect();
    match files
        .iter()
        .enumerate()
        .find(|(index, (_, path))| files[..*index].iter().any(|earlier| earlier.1 == *path))
    {
        Some((_, (name, path))) => Err(Failure::at(
            name,
            format!(
                "{} is already in use by this command; choose another file",
                path.display()
            ),
        )),
        None => Ok(()),
    }
}
