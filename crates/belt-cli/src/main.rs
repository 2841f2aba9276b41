//! The `belt` command: files, the terminal and the socket around `belt-page`.

// In layers, so not in rustfmt's order. A module imports only from those above it.
mod exit;

mod output;

mod read;

mod batch;

mod serve;

mod commands;

use std::process::ExitCode;

use exit::Status;

fn main() -> ExitCode {
    let status = commands::run().unwrap_or_else(|stop| {
        stop.message(commands::has_flag)
            .map_or(Status::Done, |message| {
                output::tell(message);
                Status::BadInput
            })
    });
    ExitCode::from(status as u8)
}
