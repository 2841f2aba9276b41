//! How a command ends.

use std::io;

use belt_page::failure::Failure;
use belt_report::Units;

/// The exit status, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Done = 0,
    /// No drive fits, or a check fails.
    No = 1,
    BadInput = 2,
}

/// Why a command ends before it has an answer.
#[derive(Debug)]
pub(crate) enum Stop {
    Failure(Failure),
    Catalog(belt_catalog::Faults),
    /// The reader of standard output has gone, which is no error.
    ClosedPipe,
}

pub(crate) type Result<T = Status, E = Stop> = std::result::Result<T, E>;

impl Stop {
    pub(crate) fn in_units(self, units: Units) -> Self {
        match self {
            Self::Failure(failure) => Self::Failure(failure.in_units(units)),
            other => other,
        }
    }

    /// What to tell the user, with the flag that holds the fault if `is_flag` knows its field.
    pub(crate) fn message(&self, is_flag: impl Fn(&str) -> bool) -> Option<String> {
        let failure = match self {
            Self::Failure(failure) => failure,
            Self::Catalog(faults) => return Some(faults.to_string()),
            Self::ClosedPipe => return None,
        };
        let Some(flag) = failure.field().filter(|field| is_flag(field)) else {
            return Some(format!("error: {failure}"));
        };
        let hint = match flag {
            "machine" | "motor" => "\n`belt machines` lists the machines and motors.",
            "line" | "profile" => "\n`belt lines` lists the lines and their profiles.",
            _ => "",
        };
        Some(format!("error: --{flag}: {failure}{hint}"))
    }
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        Self::Failure(failure)
    }
}

impl From<belt_select::Error> for Stop {
    fn from(error: belt_select::Error) -> Self {
        Self::Failure(error.into())
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Failure::new(format!("cannot write the result: {error}")).into(),
        }
    }
}
