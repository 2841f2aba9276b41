//! The manual's glossary as a page, and the links to it from the fields.

use std::sync::LazyLock;

use maud::{Markup, PreEscaped, html};

use super::page::link;

pub(super) const PATH: &str = "/glossary";
const TERM: &str = "term";

struct Section {
    heading: &'static str,
    terms: Vec<Term>,
}

struct Term {
    name: &'static str,
    meaning: &'static str,
}

/// Each section of the manual's page is a heading and one table.
static SECTIONS: LazyLock<Vec<Section>> = LazyLock::new(|| {
    let term = |row: &'static str| {
        let (name, meaning) = row
            .strip_prefix("| ")?
            .strip_suffix(" |")?
            .split_once(" | ")?;
        Some(Term { name, meaning })
    };
    let section = |text: &'static str| Section {
        heading: text.lines().next().unwrap_or_default(),
        terms: text.lines().filter_map(term).skip(1).collect(),
    };
    let sections = include_str!("copies/glossary.md").split("\n## ").skip(1);
    sections.map(section).collect()
});

/// A link to the longest term in a field's label, if it has one.
///
/// The Tab key passes it by, to go from field to field; the page's menu leads to the glossary too.
pub(super) fn link_for(label: &str) -> Markup {
    let words = |text: &str| format!(" {} ", text.to_lowercase().replace(',', ""));
    let label = words(label);
    let terms = SECTIONS.iter().flat_map(|section| &section.terms);
    let term = terms
        .filter(|term| label.contains(&words(term.name)))
        .max_by_key(|term| term.name.len());
    html! {
        @if let Some(Term { name, meaning }) = term {
            a.term href=(link(PATH, [(TERM, *name)])) target="glossary" tabindex="-1" aria-hidden="true" title={ (name) ": " (meaning.replace('`', "")) } { "?" }
        }
    }
}

/// The term that the query names has the focus, which brings it into view.
pub(super) fn content(query: &str) -> Markup {
    let wanted = form_urlencoded::parse(query.as_bytes()).find(|(key, _)| key == TERM);
    let is_wanted = |name: &str| {
        wanted
            .as_ref()
            .is_some_and(|(_, wanted)| wanted.eq_ignore_ascii_case(name))
    };
    html! {
        article.detail.glossary #results tabindex="-1" {
            h2 { "Glossary" }
            figure { (PreEscaped(include_str!("copies/glossary.svg"))) }
            @for Section { heading, terms } in SECTIONS.iter() {
                h3 { (heading) }
                table { @for Term { name, meaning } in terms {
                    tr tabindex="-1" autofocus[is_wanted(name)] {
                        th scope="row" { (name) }
                        td { @for (index, text) in meaning.split('`').enumerate() { @if index % 2 == 1 { code { (text) } } @else { (text) } } }
                    }
                } }
            }
        }
    }
}
