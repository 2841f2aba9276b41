//! The part of a page that changes as one types.

mod list;
mod machine;
mod table;
mod welcome;

use belt_report::Units;
use belt_select::{Catalogs, Design, WarningLevel};
use maud::{Markup, PreEscaped, html};

pub(super) use welcome::welcome;

use self::table::Entry;
use super::page::Page;
use super::{downloads, pulley};
use crate::failure::{Failure, Result};
use crate::input::Inputs;
use crate::input::fields::LIMIT;

const MOST_ROWS: u32 = 100;

/// What is shown beside the form, and the field that is in the way, if one is.
pub(super) struct Answer {
    pub(super) markup: Markup,
    pub(super) obstacle: Option<Failure>,
}

impl From<Markup> for Answer {
    fn from(markup: Markup) -> Self {
        Self {
            markup,
            obstacle: None,
        }
    }
}

/// The request that results are shown for.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub(super) page: Page,
    pub(super) catalogs: Catalogs,
    pub(super) inputs: &'a Inputs,
    pub(super) units: Units,
}

impl View<'_> {
    pub(super) fn check(&self, design: &Design) -> Markup {
        let is_sound = design.ok && !design.warning_levels.contains(&WarningLevel::Hazard);
        html! {
            article.detail.alone {
                h2.fails[!is_sound] { (design.belt) " " (belt_report::verdict(design)) }
                (self.detail(design))
            }
        }
    }

    fn detail(&self, result: &impl Entry) -> Markup {
        html! {
            figure { (PreEscaped(result.drawing(self.units).svg())) }
            (downloads::links(&Vec::from_iter(self.inputs.pairs())))
            (pulley::links(self.catalogs, result.stages(), self.units))
            (PreEscaped(result.html(self.units)))
        }
    }
}

pub(super) fn refusal(failure: &Failure) -> Markup {
    html! { div.notice { h2 { "Nothing to calculate yet" } p { (failure.with_field()) } } }
}

pub(super) fn notes(notes: &[String]) -> Markup {
    html! { @if !notes.is_empty() { ul.notice.doubts { @for note in notes { li { (note) } } } } }
}

pub(super) fn check_limit(inputs: &Inputs) -> Result<()> {
    match inputs.peek(&LIMIT)? {
        Some(limit) if !(1..=MOST_ROWS).contains(&limit) => Err(Failure::at(
            LIMIT.name,
            format!(
                "limit is {limit}; the page lists 1 to {MOST_ROWS} rows, and the command any number"
            ),
        )),
        _ => Ok(()),
    }
}
