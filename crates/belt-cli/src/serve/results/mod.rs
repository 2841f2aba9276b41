//! The part of a page that changes as one types.

mod list;
mod machine;
mod table;

use belt_report::{Report, Units};
use belt_select::{Catalogs, Design};
use maud::{Markup, PreEscaped, html};

use super::downloads;
use super::page::Page;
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
        let verdict = match (design.ok, design.rated_power) {
            (true, _) => "carries the load",
            (false, Some(_)) => "fails its check",
            (false, None) => "cannot be rated",
        };
        html! {
            article.detail.alone {
                h2.fails[!design.ok] { (design.belt) " " (verdict) }
                @if let Some(fault) = design.faults.first() { p.fails { (self.units.restate(fault)) } }
                (self.detail(design))
            }
        }
    }

    fn detail(&self, result: &impl Report) -> Markup {
        html! {
            figure { (PreEscaped(result.drawing(self.units).svg())) }
            (downloads::links(&Vec::from_iter(self.inputs.pairs())))
            (PreEscaped(result.html(self.units)))
        }
    }
}

pub(super) fn welcome(page: Page) -> Markup {
    const LATHE: &str = "power=5kW&rpm=1800&machine=wood-lathe&motor=high-torque&hours=11";
    let (invitation, examples): (_, &[_]) = match page {
        Page::Select => (
            "Give a power, the two speeds and a centre distance.",
            &[
                (
                    "The example from Gates' design manual",
                    [LATHE, "driven-rpm=1485&centre=510%C2%B120"],
                ),
                (
                    "A robot joint in two stages",
                    [
                        "torque=0.5Nm&rpm=3000&ratio=9&centre=80&service-factor=1.5",
                        "stages=2&coaxial=true",
                    ],
                ),
            ],
        ),
        Page::Check => (
            "Give the duty, both pulleys' teeth and the belt.",
            &[(
                "The example from Gates' design manual",
                [LATHE, "driver-teeth=28&driven-teeth=34&belt=8MGT-1280-12"],
            )],
        ),
        Page::Linear => (
            "Give the mass, how it moves, and a service factor.",
            &[(
                "A router's gantry, sized for stiffness",
                [
                    "mass=20kg&travel=1500&speed=2&acceleration=5&service-factor=1.5",
                    "force=150N&open=true&max-error=0.3",
                ],
            )],
        ),
        Page::Geometry => (
            "Give a belt and two pulleys for their centre distance, or a centre distance for the belts that fit.",
            &[
                (
                    "The centre distance for a belt",
                    ["belt=200-2GT-6", "teeth=20,40"],
                ),
                (
                    "Pulleys and belts for a ratio",
                    ["profile=S5M", "ratio=3&centre=150"],
                ),
            ],
        ),
        Page::Tension | Page::Layout => (
            "Give the belt and its span, and if you have plucked it, the note.",
            &[
                (
                    "A printer's belt at 110 Hz",
                    ["belt=GT2&width=6", "span=150&frequency=110"],
                ),
                (
                    "An S8M belt on its pulleys",
                    ["belt=400S8M1080", "teeth=40,44&frequency=70"],
                ),
            ],
        ),
    };
    html! {
        div.notice {
            h2 { "Start with the form" }
            p { (invitation) " The answer appears as you type. Or try:" }
            ul { @for (title, query) in examples { li { a href={ (page.path()) "?" (query.join("&")) } { (title) } } } }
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
