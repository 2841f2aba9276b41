use std::fmt::{self, Display};
use std::io;
use std::path::Path;

use belt_select::geometry::GeometryError;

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
    Input(Option<String>, String),
    Catalog(belt_catalog::Faults),
    /// The reader of standard output has gone, which is no error.
    ClosedPipe,
}

pub(crate) type Result<T = Status, E = Failure> = std::result::Result<T, E>;

impl Failure {
    pub(crate) fn new(message: impl Display) -> Self {
        Self::Input(None, message.to_string())
    }

    pub(crate) fn at(field: &str, message: impl Display) -> Self {
        Self::Input(Some(field.to_owned()), message.to_string())
    }

    pub(crate) fn in_file(path: &Path, message: impl Display) -> Self {
        Self::new(format!("{}: {message}", path.display()))
    }

    pub(crate) fn field(&self) -> Option<&str> {
        match self {
            Self::Input(field, _) => field.as_deref(),
            _ => None,
        }
    }

    /// Changes what it says of a field. Other messages may name files, and stay.
    pub(crate) fn reworded(self, reword: impl FnOnce(String) -> String) -> Self {
        match self {
            Self::Input(field @ Some(_), message) => Self::Input(field, reword(message)),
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
            Self::Input(_, message) => f.write_str(message),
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
        Self::Input(field, error.to_string())
    }
}

impl From<GeometryError> for Failure {
    fn from(error: GeometryError) -> Self {
        Self::new(error)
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
