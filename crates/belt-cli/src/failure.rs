use std::fmt::{self, Display};
use std::io;
use std::path::Path;

use belt_report::Units;
use belt_select::geometry::GeometryError;
use belt_text::{Message, Sayable, message};

/// The exit status, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Done = 0,
    /// No drive fits, or a check fails.
    No = 1,
    BadInput = 2,
}

#[derive(Debug)]
pub(crate) enum Failure {
    /// Input that cannot be used, and the field that holds it.
    Input(Option<String>, Message),
    Catalog(belt_catalog::Faults),
    /// The reader of standard output has gone, which is no error.
    ClosedPipe,
}

pub(crate) type Result<T = Status, E = Failure> = std::result::Result<T, E>;

impl Failure {
    pub(crate) fn new(message: impl Display) -> Self {
        Self::Input(None, Message::words(message))
    }

    pub(crate) fn at(field: &str, message: impl Display) -> Self {
        Self::saying(field, Message::words(message))
    }

    /// For a message with quantities in it.
    pub(crate) fn saying(field: &str, message: impl Sayable) -> Self {
        Self::Input(Some(field.to_owned()), message.to_message())
    }

    pub(crate) fn in_file(path: &Path, message: impl Display) -> Self {
        Self::new(format!("{}: {message}", path.display()))
    }

    pub(crate) fn of_file(path: &Path, error: &belt_select::Error) -> Self {
        Self::Input(
            None,
            message!("{path}: {error}", path = path.display().to_string(), error),
        )
    }

    pub(crate) fn field(&self) -> Option<&str> {
        match self {
            Self::Input(field, _) => field.as_deref(),
            _ => None,
        }
    }

    pub(crate) fn in_units(self, units: Units) -> Self {
        match self {
            Self::Input(field, message) => Self::Input(field, Message::words(units.say(message))),
            other => other,
        }
    }

    /// The message after the name of its column or key, unless it starts with that anyway.
    pub(crate) fn with_field(&self) -> String {
        let message = self.to_string();
        let field = self
            .field()
            .filter(|field| !message.replace(' ', "-").starts_with(field));
        field.map(|field| format!("{field}: ")).unwrap_or_default() + &message
    }

    /// The message with the flag that holds the fault, if `is_flag` knows its field.
    pub(crate) fn for_terminal(&self, is_flag: impl Fn(&str) -> bool) -> String {
        let hint = match self.field() {
            Some("machine" | "motor") => "\n`belt machines` lists the machines and motors.",
            Some("line" | "profile") => "\n`belt lines` lists the lines and their profiles.",
            _ => "",
        };
        match (self, self.field().filter(|field| is_flag(field))) {
            (Self::Catalog(faults), _) => faults.to_string(),
            (_, Some(field)) => format!("error: --{field}: {self}{hint}"),
            (_, None) => format!("error: {self}"),
        }
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(_, message) => message.fmt(f),
            Self::Catalog(faults) => faults.fmt(f),
            Self::ClosedPipe => f.write_str("the output was closed"),
        }
    }
}

impl From<belt_select::Error> for Failure {
    fn from(error: belt_select::Error) -> Self {
        // `centre range` and the like are parts of one field.
        let field = error.input().map(|input| match input.split_once(' ') {
            Some((field @ ("centre" | "target" | "idler"), _)) => field.to_owned(),
            _ => input.replace(' ', "-"),
        });
        Self::Input(field, error.to_message())
    }
}

impl From<GeometryError> for Failure {
    fn from(error: GeometryError) -> Self {
        Self::Input(None, error.to_message())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Self::ClosedPipe
        } else {
            Self::new(format!("cannot write the result: {error}"))
        }
    }
}
