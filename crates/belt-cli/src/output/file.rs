//! Writes a file whole or not at all, and leaves nothing else behind.

use std::fs::{self, File};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use belt_page::failure::Failure;
use signal_hook::consts::signal::*;

use super::Out;
use crate::exit::Result;

#[cfg(unix)]
const ENDING_SIGNALS: &[i32] = &[SIGINT, SIGTERM, SIGHUP, SIGQUIT];
#[cfg(not(unix))]
const ENDING_SIGNALS: &[i32] = &[SIGINT, SIGTERM];

pub(super) fn write<T>(path: &Path, write: impl FnOnce(Out<'_>) -> Result<T>) -> Result<T> {
    let cannot = |error| cannot_write(path, &error);
    if is_stream(path) {
        let stream = File::options().append(true).open(path);
        return write(&mut stream.map_err(cannot)?);
    }
    // The work goes into a file without a name, which no interrupt can leave behind.
    let target = resolved(path);
    let mut draft = tempfile::tempfile_in(folder_of(&target)).map_err(cannot)?;
    let value = write(&mut draft)?;
    without_interrupts(|| replace(&target, &mut draft)).map_err(cannot)?;
    Ok(value)
}

/// Finds now, and changes nothing, what would stop the file from being written after long work.
pub(super) fn try_writing(path: &Path) -> Result<(), Failure> {
    let (target, cannot) = (resolved(path), |error| cannot_write(path, &error));
    match File::options().write(true).open(&target) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(cannot(error)),
        _ => tempfile::tempfile_in(folder_of(&target))
            .map(drop)
            .map_err(cannot),
    }
}

fn cannot_write(path: &Path, error: &io::Error) -> Failure {
    let message = match error.kind() {
        io::ErrorKind::NotFound => "its folder does not exist; create it first".to_owned(),
        kind => format!(
            "it cannot be written ({kind}); check its name, its folder's permissions, and that no other program has it open"
        ),
    };
    Failure::in_file(path, message)
}

/// A device, a pipe or an open descriptor is added to, never replaced. `/dev/stdout` is one even
/// when the shell has sent it to a log.
pub(super) fn is_stream(path: &Path) -> bool {
    let is_descriptor = |link: PathBuf| {
        let folder = fs::canonicalize(folder_of(&link)).unwrap_or_default();
        folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"))
    };
    path.metadata().is_ok_and(|about| !about.is_file()) || links_from(path).any(is_descriptor)
}

/// The path itself, then each that it links to in turn.
fn links_from(path: &Path) -> impl Iterator<Item = PathBuf> {
    const MOST_LINKS: usize = 40;
    let next = |link: &PathBuf| Some(folder_of(link).join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(MOST_LINKS)
}

/// Where a path leads, whether or not the file is there yet.
pub(super) fn resolved(path: &Path) -> PathBuf {
    let last = links_from(path).last().unwrap_or_default();
    match (fs::canonicalize(folder_of(&last)), last.file_name()) {
        (Ok(folder), Some(name)) => folder.join(name),
        _ => last,
    }
}

pub(super) fn folder_of(path: &Path) -> &Path {
    let parent = path
        .parent()
        .filter(|parent| !parent.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

fn replace(target: &Path, draft: &mut File) -> io::Result<()> {
    let folder = folder_of(target);
    let mut staged = tempfile::Builder::new()
        .prefix(".belt-")
        .make_in(folder, |name| File::create_new(name))?;
    if let Ok(old) = target.metadata() {
        staged.as_file().set_permissions(old.permissions())?;
    }
    draft.rewind()?;
    io::copy(draft, staged.as_file_mut())?;

    // Without this, a power cut soon after the rename could leave an empty file in its place.
    staged.as_file().sync_all()?;
    staged.persist(target)?;
    // Not every system can sync a folder, and the file is whole either way.
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Holds Ctrl+C, a hang-up and the like back until `work` is done.
fn without_interrupts<T>(work: impl FnOnce() -> T) -> T {
    struct Interrupts {
        are_allowed: Arc<AtomicBool>,
        held: Arc<AtomicUsize>,
    }
    static INTERRUPTS: LazyLock<Interrupts> =
        LazyLock::new(|| {
            let (are_allowed, held) = (Arc::new(AtomicBool::new(true)), Arc::default());
            for &signal in ENDING_SIGNALS {
                // If this fails, an interrupt only acts as it always does.
                let _ = signal_hook::flag::register_conditional_default(
                    signal,
                    Arc::clone(&are_allowed),
                )
                .and_then(|_| {
                    signal_hook::flag::register_usize(signal, Arc::clone(&held), signal as usize)
                });
            }
            Interrupts { are_allowed, held }
        });

    INTERRUPTS.are_allowed.store(false, Ordering::SeqCst);
    let value = work();
    INTERRUPTS.are_allowed.store(true, Ordering::SeqCst);
    if let signal @ 1.. = INTERRUPTS.held.load(Ordering::SeqCst) {
        let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
    }
    value
}
