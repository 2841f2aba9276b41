//! Geometry and tension.

use belt_report::{Drawing, Html};
use belt_select::geometry::{Layout, Point, Wheel};
use belt_select::{LayoutRequest, Tension, TensionCheck, Verdict};
use maud::{Markup, PreEscaped, html};

use super::View;
use crate::input::fields::CENTRE;
use crate::request::{self, Geometry, Solved};

impl View<'_> {
    pub(crate) fn geometry(&self, geometry: &Geometry) -> Markup {
        html! {
            article.detail.alone {
                @match geometry {
                    Geometry::Solved(solved) => (self.solved(solved)),
                    Geometry::Fits(_, Some(lack)) => { h2 { "Nothing fits" } p { (without_dashes(lack)) } },
                    Geometry::Fits(fits, None) => { h2 { "Pulleys and belts that fit" } (PreEscaped(fits.html(self.units))) },
                }
            }
        }
    }

    fn solved(&self, solved: &Solved) -> Markup {
        let units = self.units;
        let shafts = [0.0, solved.drive.centre().mm()]
            .into_iter()
            .zip(solved.teeth);
        let layout = Layout::new(
            solved.profile,
            shafts.map(|(x, teeth)| Wheel::toothed(Point::from_mm(x, 0.0), teeth)),
        );
        let drawing = self
            .catalogs
            .analyse(&LayoutRequest::new(layout))
            .map(|analysis| Drawing::of_layout(&analysis, units));
        html! {
            @if self.inputs.has(&CENTRE) {
                h2 { "Belts at or near that centre distance" }
                @if let Some(lack) = &solved.lack { p.fails { (without_dashes(lack)) } } @else { (PreEscaped(solved.belts.html(units))) }
            } @else {
                h2 { "Centre distance " (units.length(solved.drive.centre())) }
            }
            @if let Ok(drawing) = drawing { figure { (PreEscaped(drawing.svg())) } }
            h3 { (solved.title(units)) }
            table.facts { @for (label, size) in solved.sizes(units) { tr { th scope="row" { (label) } td { (size) } } } }
            (PreEscaped(solved.drive.html(units)))
            (PreEscaped(solved.warnings.html(units)))
        }
    }

    pub(crate) fn tension(&self, check: &TensionCheck, note: Option<&str>) -> Markup {
        let measured = check
            .measured
            .map(|force| self.units.say(belt_text::about(force)));
        let title = match (check.verdict, measured) {
            (Some(Verdict::Right), Some(force)) => format!("{force}: the tension is right"),
            (Some(action), Some(force)) => format!("{force}: {action} the belt"),
            (None, Some(force)) => format!("The tension is {force}"),
            (_, None) => request::tension_fault(check)
                .map_or("The tension to set".into(), |fault| without_dashes(&fault)),
        };
        html! {
            (super::notes(&Vec::from_iter(note.map(without_dashes))))
            article.detail.alone {
                h2.fails[check.verdict.is_some_and(|verdict| verdict != Verdict::Right)] { (title) }
                @if let Some((target, measured)) = check.target.zip(check.measured).filter(|_| check.verdict.is_some()) { (gauge(&target, measured.newtons())) }
                (PreEscaped(check.html(self.units)))
            }
        }
    }
}

/// The measurement on a scale from nothing, with the target as a band.
fn gauge(target: &Tension, measured: f64) -> Markup {
    let full = (target.max.newtons() * 1.6).max(measured * 1.05);
    let [from, to, at] = [target.min.newtons(), target.max.newtons(), measured]
        .map(|newtons| (newtons / full * 100.0).round());
    html! { div.gauge aria-hidden="true" style=(format!("--from: {from}%; --to: {to}%; --at: {at}%")) { span { "slack" } span { "tight" } } }
}

/// A page has fields where the command has flags.
fn without_dashes(message: &str) -> String {
    message.replace("--", "")
}
