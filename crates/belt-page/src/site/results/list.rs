//! A search's table with the chosen row beside it, or else the way out.

use belt_report::Html;
use belt_select::{AxisSelection, Reason, Rejection};
use maud::{Markup, PreEscaped, html};

use super::table::Entry;
use super::{Answer, View};
use crate::failure::{Failure, Result};
use crate::input::field::Input;
use crate::input::fields::{CENTRE, PICK, STAGES};
use crate::request::{self, Advice};
use crate::site::page::link;

impl View<'_> {
    pub(crate) fn list<T: Entry>(
        &self,
        entries: &[T],
        rejected: &[Rejection],
        advise: impl FnOnce() -> Vec<Advice>,
    ) -> Result<Answer> {
        let Some((number, entry)) = request::picked(self.inputs, entries)? else {
            return Ok(self.way_out(&advise(), rejected));
        };
        let is_too_steep = matches!(entries[0].stages(), [only] if request::is_too_steep(only));
        let belts =
            Vec::from_iter(entry.stages().iter().map(|stage| stage.belt.as_str())).join(", then ");
        Ok(html! {
            @if is_too_steep {
                p.notice { "One stage needs a very large non-standard pulley. " a href=(self.changed(&STAGES, "2")) { "Try two stages" } }
            }
            div.choice {
                div.list { (self.table(entries, number)) (self.misses(rejected)) }
                article.detail #detail {
                    h2 { @if number == 1 { "First choice: " } @else { "Choice " (number) ": " } (belts) }
                    (self.detail(entry))
                }
            }
        }
        .into())
    }

    pub(crate) fn axes(
        &self,
        found: &AxisSelection,
        advise: impl FnOnce() -> Vec<Advice>,
    ) -> Result<Answer> {
        let list = self.list(&found.designs, &found.rejected, advise)?;
        let markup = html! {
            div.notice.lead {
                p { "The carriage needs " b { (self.units.say(belt_text::about(found.effective_tension))) } ", which is " (self.units.power(found.power)) " at full speed. Each drive adds the mass of its own belt." }
                (PreEscaped(found.warnings.html(self.units)))
            }
            (list.markup)
        };
        Ok(Answer { markup, ..list })
    }

    fn changed(&self, input: &Input, value: &str) -> String {
        link(
            self.page.path(),
            self.inputs.changed(input, value).changed(&PICK, "").pairs(),
        )
    }

    fn way_out(&self, advice: &[Advice], rejected: &[Rejection]) -> Answer {
        let nearest = request::nearest_miss(rejected, self.inputs.peek(&CENTRE).ok().flatten());
        let markup = html! {
            div.notice {
                h2 { "No drive fits" }
                @for change in advice {
                    p.advice { b { (change.action) } ". That gives " (change.gives) ". " a.button href=(self.changed(change.input, &change.value)) { "Make this change" } }
                }
                @if advice.is_empty() {
                    p { "No change to a single input gives a drive." }
                    @if let Some(miss) = nearest { p { "The belt that comes nearest is " (miss.line.name()) ": " (self.units.say(miss.reason)) "." } }
                }
                (self.misses(rejected))
            }
        };
        let obstacle = advice.first().map(|change| {
            Failure::at(
                change.input.name,
                format!("Nothing fits. {}.", change.action),
            )
        });
        Answer { markup, obstacle }
    }

    fn misses(&self, rejected: &[Rejection]) -> Markup {
        let misses = Vec::from_iter(
            rejected
                .iter()
                .filter(|miss| miss.reason != Reason::NoRating),
        );
        html! {
            @if !misses.is_empty() {
                details.misses #misses {
                    summary { (belt_report::why_rejected(misses.len())) }
                    ul { @for miss in misses { li { b { (miss.line.name()) } ": " (self.units.say(miss.reason)) } } }
                }
            }
        }
    }
}
