//! The `belt` command. A module imports only from those above it.

// In layers, so not in rustfmt's order.
mod failure;

mod input;

mod request;

mod layout;

mod output;

mod read;

mod batch;

mod serve;

mod commands;

use std::process::ExitCode;

use failure::{Failure, Status};

fn main() -> ExitCode {
    let status = match commands::run() {
        Ok(status) => status,
        Err(Failure::ClosedPipe) => Status::Done,
        Err(failure) => {
            output::tell(failure.for_terminal(commands::has_flag));
            Status::BadInput
        }
    };
    ExitCode::from(status as u8)
}
