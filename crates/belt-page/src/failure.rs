//! Input that cannot be used.

use std::fmt::{self, Display};
use std::path::Path;

use belt_report::Units;
use belt_select::geometry::GeometryError;
use belt_text::{Message, Sayable, message};

#[derive(Debug)]
pub struct Failure {
    /// The flag, column or key that holds the fault, if one does.
    field: Option<String>,
    message: Message,
}

pub type Result<T, E = Failure> = std::result::Result<T, E>;

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self {
            field: None,
            message: Message::words(message),
        }
    }

    pub fn at(field: &str, message: impl Display) -> Self {
        Self::saying(field, Message::words(message))
    }

    /// For a message with quantities in it.
    pub(crate) fn saying(field: &str, message: impl Sayable) -> Self {
        Self {
            field: Some(field.to_owned()),
            message: message.to_message(),
        }
    }

    pub fn in_file(path: &Path, message: impl Display) -> Self {
        Self::new(format!("{}: {message}", path.display()))
    }

    pub fn of_file(path: &Path, error: &belt_select::Error) -> Self {
        let message = message!("{path}: {error}", path = path.display().to_string(), error);
        Self {
            field: None,
            message,
        }
    }

    pub fn field(&self) -> Option<&str> {
        self.field.as_deref()
    }

    pub fn in_units(self, units: Units) -> Self {
        Self {
            message: Message::words(units.say(self.message)),
            ..self
        }
    }

    /// The message after the name of its column or key, unless it starts with that anyway.
    pub fn with_field(&self) -> String {
        let message = self.to_string();
        let field = self
            .field()
            .filter(|field| !message.replace(' ', "-").starts_with(field));
        field.map(|field| format!("{field}: ")).unwrap_or_default() + &message
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message.fmt(f)
    }
}

impl From<belt_select::Error> for Failure {
    fn from(error: belt_select::Error) -> Self {
        // `centre range` and the like are parts of one field.
        let field = error.input().map(|input| match input.split_once(' ') {
            Some((field @ ("centre" | "target" | "idler"), _)) => field.to_owned(),
            _ => input.replace(' ', "-"),
        });
        Self {
            field,
            message: error.to_message(),
        }
    }
}

impl From<GeometryError> for Failure {
    fn from(error: GeometryError) -> Self {
        Self {
            field: None,
            message: error.to_message(),
        }
    }
}
