//! The `belt` command.

mod batch;
mod commands;
mod failure;
mod fields;
mod inputs;
mod output;
mod read;
mod requests;
mod serve;

use std::process::ExitCode;

use failure::{Failure, Status};

fn main() -> ExitCode {
    let status = match commands::run(&commands::cli().get_matches()) {
        Ok(status) => status,
        Err(Failure::ClosedPipe) => Status::Done,
        Err(failure) => {
            output::tell(failure.for_terminal());
            Status::BadInput
        }
    };
    ExitCode::from(status as u8)
}
