//! Group codes and their values.

use std::fmt::{self, Display};

use crate::drawing::Xy;

/// The name by which one record refers to another.
#[derive(Clone, Copy, Default)]
pub(super) struct Handle(u32);

impl Display for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:X}", self.0)
    }
}

#[derive(Default)]
pub(super) struct Groups {
    pub(super) text: String,
    last: Handle,
}

impl Groups {
    pub(super) fn add(&mut self, code: u16, value: impl Display) -> &mut Self {
        self.text += &format!("{code:>3}\n{value}\n");
        self
    }

    pub(super) fn number(&mut self, code: u16, value: f64) -> &mut Self {
        self.add(code, format!("{value:.9}"))
    }

    pub(super) fn flat_point(&mut self, code: u16, (x, y): Xy) -> &mut Self {
        self.number(code, x).number(code + 10, y)
    }

    pub(super) fn point(&mut self, code: u16, at: Xy) -> &mut Self {
        self.flat_point(code, at).number(code + 20, 0.0)
    }

    pub(super) fn class(&mut self, name: &str) -> &mut Self {
        self.add(100, name)
    }

    pub(super) fn section(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        content(self.add(0, "SECTION").add(2, name));
        self.add(0, "ENDSEC");
    }

    pub(super) fn new_handle(&mut self) -> Handle {
        self.last.0 += 1;
        self.last
    }

    /// Starts a record whose handle others need.
    pub(super) fn start_as(&mut self, kind: &str, handle: Handle, owner: Handle) -> &mut Self {
        let code = if kind == "DIMSTYLE" { 105 } else { 5 };
        self.add(0, kind).add(code, handle).add(330, owner)
    }

    pub(super) fn start(&mut self, kind: &str, owner: Handle) -> &mut Self {
        let handle = self.new_handle();
        self.start_as(kind, handle, owner)
    }
}
