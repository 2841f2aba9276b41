//! The inputs in a page's address.

use belt_select::Error;

use crate::input::Inputs;
use crate::input::field::{Input, all_of};
use crate::input::fields::{PICK, UNITS};
use crate::input::groups::{DRIVE, FORMAT, REQUEST};

const MOST_UNKNOWN_KEYS: usize = 5;

/// Which of the page's two jobs a request is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    Select,
    Check,
}

pub(super) struct Query {
    pub(super) inputs: Inputs,
    unknown: Vec<String>,
}

fn keys() -> impl Iterator<Item = &'static Input> {
    all_of(REQUEST)
        .chain(all_of(&[DRIVE, FORMAT]))
        .chain([&PICK.input])
}

impl Query {
    pub(super) fn new(query: &str) -> Self {
        let (mut inputs, mut unknown) = (Inputs::default(), Vec::new());
        for (name, value) in form_urlencoded::parse(query.as_bytes()) {
            let name = name.replace("center", "centre");
            match keys().find(|input| input.name == name) {
                Some(input) => inputs.add(input, &value),
                None if unknown.len() < MOST_UNKNOWN_KEYS => unknown.push(name),
                None => {}
            }
        }
        Self { inputs, unknown }
    }

    pub(super) fn is_blank(&self) -> bool {
        self.inputs.pairs().all(|(name, _)| name == UNITS.name)
    }

    pub(super) fn misspellings(&self) -> Vec<String> {
        let note = |name: &String| {
            let unknown = Error::unknown("key", name, keys().map(|input| input.name));
            format!("Part of the address has no effect: {unknown}")
        };
        self.unknown.iter().map(note).collect()
    }

    /// What is doubtful or had no effect, once the job is done.
    pub(super) fn notes(&self) -> Vec<String> {
        let doubts = self
            .inputs
            .doubts()
            .map(|(name, doubt)| format!("{name}: {doubt}."));
        let unread = self
            .inputs
            .unread()
            .into_iter()
            .map(|name| format!("`{name}` has no effect on this page."));
        doubts.chain(unread).chain(self.misspellings()).collect()
    }
}
