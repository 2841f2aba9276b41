//! The inputs in a page's address.

use belt_select::Error;

use super::page::Page;
use crate::input::Inputs;
use crate::input::field::{Input, all_of};
use crate::input::fields::{STOCK, UNITS};

const MOST_UNKNOWN_KEYS: usize = 5;

pub(super) struct Query {
    page: Page,
    pub(super) inputs: Inputs,
    unknown: Vec<String>,
}

/// The page's own come first, as `mass` and `teeth` mean different things on different pages.
fn keys(page: Page) -> impl Iterator<Item = &'static Input> {
    let all = [page]
        .into_iter()
        .chain(Page::all())
        .flat_map(|page| all_of(page.groups()));
    all.filter(|input| !input.is(&STOCK)).chain([&UNITS.input])
}

impl Query {
    pub(super) fn new(page: Page, query: &str) -> Self {
        let (mut inputs, mut unknown) = (Inputs::default(), Vec::new());
        for (name, value) in form_urlencoded::parse(query.as_bytes()) {
            let name = name.replace("center", "centre");
            match keys(page).find(|input| input.name == name) {
                // A bare `open` is on, as the flag is.
                Some(input) if input.is_switch() && value.is_empty() => inputs.add(input, "yes"),
                Some(input) => inputs.add(input, &value),
                None if unknown.len() < MOST_UNKNOWN_KEYS => unknown.push(name),
                None => {}
            }
        }
        Self {
            page,
            inputs,
            unknown,
        }
    }

    pub(super) fn is_blank(&self) -> bool {
        self.inputs.pairs().all(|(name, _)| name == UNITS.name)
    }

    pub(super) fn misspellings(&self) -> Vec<String> {
        let note = |name: &String| {
            let unknown = Error::unknown("key", name, keys(self.page).map(|input| input.name));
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
