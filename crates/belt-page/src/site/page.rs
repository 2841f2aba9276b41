//! The pages, and the frame that they share. Each works as a plain form; page.js refreshes it as one types.

use maud::{DOCTYPE, Markup, html};

use super::glossary;
use crate::input::field::{Group, all_of};
use crate::input::fields::UNITS;
use crate::input::groups::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Page {
    Select,
    Check,
    Linear,
    Geometry,
    Layout,
    Tension,
    Pulley,
}

impl Page {
    const ALL: [(Self, &str, &str); 7] = [
        (Self::Select, "/", "Find a drive"),
        (Self::Check, "/check", "Check a drive"),
        (Self::Linear, "/linear", "Linear axis"),
        (Self::Geometry, "/geometry", "Geometry"),
        (Self::Layout, "/layout", "Layout"),
        (Self::Tension, "/tension", "Tension"),
        (Self::Pulley, "/pulley", "Pulley"),
    ];

    pub(super) fn at(path: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .find(|(_, own, _)| *own == path)
            .map(|&(page, ..)| page)
    }

    pub(super) fn path(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    /// The flags of its command, which are the keys of its address.
    pub(super) fn groups(self) -> &'static [Group] {
        match self {
            Self::Select => &[
                LOAD,
                SERVICE,
                WANTED,
                TRAIN,
                CONDITIONS,
                SCOPE,
                FIXED_BELT,
                FIXED_PULLEYS,
                ORDER,
                LIST,
            ],
            Self::Check => &[DRIVE, LOAD, SERVICE, CONDITIONS],
            Self::Linear => &[AXIS, OPEN_BELT, SERVICE, SCOPE, FIXED_BELT, LIST],
            Self::Geometry => &[GEOMETRY, FIT],
            Self::Layout => &[],
            Self::Tension => &[INSTALLED, LOAD, AXIS_LOAD, SERVICE, CONDITIONS],
            Self::Pulley => &[PULLEY],
        }
    }

    pub(super) fn all() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().map(|(page, ..)| page)
    }

    /// Whether a key goes along from this page to another. Finding and checking share their duty.
    fn hands_on(self, other: Self, key: &str) -> bool {
        let share_a_duty = [self, other]
            .iter()
            .all(|page| [Self::Select, Self::Check].contains(page));
        key == UNITS.name
            || share_a_duty && all_of(&[LOAD, SERVICE, CONDITIONS]).any(|input| input.name == key)
    }

    /// `pairs` are what is in its address.
    pub(super) fn framed(
        self,
        pairs: &[(&str, &str)],
        form: &Markup,
        beside_form: &Markup,
    ) -> String {
        let kept = |other| {
            pairs
                .iter()
                .copied()
                .filter(move |(key, _)| self == other || self.hands_on(other, key))
        };
        let tabs = html! {
            @for (page, path, title) in Self::ALL { a href=(link(path, kept(page))) aria-current=[(page == self).then_some("page")] { (title) } }
            a href=(link("/chart.svg", kept(Self::Layout).filter(|(key, _)| *key == UNITS.name))) { "Chart" }
            a href=(glossary::PATH) { "Glossary" }
        };
        let main = html! {
            main.editor[self == Self::Layout] {
                form #inputs action=(self.path()) autocomplete="off" { (form) }
                (beside_form)
            }
            p #status role="status" {}
            script src="/page.js" defer {}
        };
        frame(Self::ALL[self as usize].2, &tabs, &main)
    }
}

/// The one page that has no form.
pub(super) fn glossary(query: &str) -> String {
    let tabs = html! {
        @for (_, path, title) in Page::ALL { a href=(path) { (title) } }
        a href="/chart.svg" { "Chart" }
        a href=(glossary::PATH) aria-current="page" { "Glossary" }
    };
    frame(
        "Glossary",
        &tabs,
        &html! { main.text { (glossary::content(query)) } },
    )
}

fn frame(title: &str, tabs: &Markup, main: &Markup) -> String {
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) ": belt" }
                link rel="icon" href="data:,";
                link rel="stylesheet" href="/page.css";
            }
            body {
                a.skip href="#results" { "Skip to the results" }
                header { h1 { "belt" } nav #tabs data-live { (tabs) } }
                (main)
                footer { "Not affiliated with any maker. The maker's current catalog governs." }
            }
        }
    }
    .into_string()
}

pub(super) fn results(content: &Markup) -> Markup {
    html! { section #results data-live tabindex="-1" aria-label="Results" { (content) } }
}

pub(super) fn link<'a>(path: &str, pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    match form_urlencoded::Serializer::new(String::new())
        .extend_pairs(pairs)
        .finish()
    {
        query if query.is_empty() => path.to_owned(),
        query => format!("{path}?{query}"),
    }
}
