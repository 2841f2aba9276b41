//! The part of the page that changes as one types.

use belt_report::{Drawing, Units};
use belt_select::{Availability, Design, Reason, Rejection, Selection};
use maud::{Markup, PreEscaped, html};

use super::query::Mode;
use crate::failure::Failure;
use crate::input::Inputs;
use crate::input::field::Input;
use crate::input::fields::*;

/// One catalog's answer, and the inputs that give it.
pub(super) struct Maker {
    pub(super) name: &'static str,
    pub(super) selection: Selection,
    pub(super) inputs: Inputs,
}

pub(super) fn link<'a>(path: &str, pairs: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    let query = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(pairs)
        .finish();
    if query.is_empty() {
        path.to_owned()
    } else {
        format!("{path}?{query}")
    }
}

pub(super) fn welcome(mode: Mode) -> Markup {
    let (invitation, example) = match mode {
        Mode::Select => (
            "Give a power, the two speeds and a centre distance. Each maker's drives appear here as you type.",
            "/?power=5kW&rpm=1800&driven-rpm=1485&centre=510%C2%B120&machine=wood-lathe&motor=high-torque&hours=11",
        ),
        Mode::Check => (
            "Give the duty, both pulleys' teeth and the belt. Its rating and margin appear here as you type.",
            "/check?power=5kW&rpm=1800&machine=wood-lathe&motor=high-torque&hours=11&driver-teeth=28&driven-teeth=34&belt=8MGT-1280-12",
        ),
    };
    html! { div.notice { h2 { "Start with the duty" } p { (invitation) } p { a href=(example) { "Try the example from Gates' design manual" } } } }
}

pub(super) fn refusal(failure: &Failure) -> Markup {
    html! { div.notice { h2 { "Nothing to calculate yet" } p { (failure.with_field()) } } }
}

/// The makers side by side, and if nothing fits, the field that is most in the way.
pub(super) fn selection(
    selection: &Selection,
    makers: &[Maker],
    inputs: &Inputs,
    units: Units,
) -> (Markup, Option<Failure>) {
    let Selection {
        designs, rejected, ..
    } = selection;
    let markup = html! {
        @if let Some(best) = designs.first() {
            h2 { "First choice: " (best.belt) }
            (detail(best, inputs, Some(1), units))
        } @else {
            h2 { "No drive fits" }
        }
        div.makers {
            @for Maker { name, selection, inputs } in makers {
                @let own = &selection.designs;
                @let misses: Vec<_> = selection.rejected.iter().filter(|miss| miss.reason != Reason::NoRating).collect();
                @if !own.is_empty() || !misses.is_empty() {
                    section.maker {
                        h3 { (name) }
                        @for (index, design) in own.iter().enumerate() { (card(design, inputs, index + 1, units)) }
                        @if !misses.is_empty() {
                            details open[own.is_empty()] {
                                summary { (misses.len()) (if misses.len() == 1 { " line has" } else { " lines have" }) " no drive" }
                                ul { @for miss in misses { li { b { (miss.line.id()) } ": " (miss.reason.to_string()) } } }
                            }
                        }
                    }
                }
            }
        }
    };
    (
        markup,
        designs
            .is_empty()
            .then(|| obstacle(rejected, inputs))
            .flatten(),
    )
}

fn obstacle(rejected: &[Rejection], inputs: &Inputs) -> Option<Failure> {
    let blamed = rejected
        .iter()
        .filter_map(|miss| Some((blame(&miss.reason, inputs)?, miss)));
    let (blame, miss) = blamed.max_by(|(a, _), (b, _)| a.weight.total_cmp(&b.weight))?;
    Some(Failure::at(
        blame.field,
        format!("Nothing fits. For {}, {}.", miss.line, miss.reason),
    ))
}

/// The field behind a rejection, and how likely a change to it is to help.
struct Blame {
    field: &'static str,
    weight: f64,
}

fn blame(reason: &Reason, inputs: &Inputs) -> Option<Blame> {
    let either = |first: &Input, second: &Input| {
        if inputs.has(first) {
            first.name
        } else {
            second.name
        }
    };
    let (weight, field) = match *reason {
        Reason::Bore { .. } => (6.0, either(&DRIVER_SHAFT, &DRIVEN_SHAFT)),
        Reason::PulleyTooLarge { .. } => (5.0, MAX_DIAMETER.name),
        Reason::Centre { .. }
        | Reason::NoBeltLongEnough { .. }
        | Reason::LengthOutsideTable { .. } => (3.0, CENTRE.name),
        Reason::TooWeak { rated, needed, .. } => {
            (2.2 + rated.kw() / needed.kw(), either(&POWER, &TORQUE))
        }
        Reason::BelowPeak {
            rated,
            needed,
            is_stop,
            ..
        } => (
            2.2 + rated.kw() / needed.kw(),
            if is_stop {
                INERTIA.name
            } else {
                PEAK_TORQUE.name
            },
        ),
        Reason::Ratio { .. } => (2.0, either(&RATIO, &DRIVEN_RPM)),
        Reason::TooWide { .. } => (1.0, MAX_WIDTH.name),
        Reason::NoRating | Reason::NotStrict | Reason::NotInStock | Reason::LineNotNamed => {
            return None;
        }
        _ => (1.5, RPM.name),
    };
    Some(Blame { field, weight })
}

pub(super) fn with_notes(notes: &[String], results: Markup) -> Markup {
    html! {
        @if !notes.is_empty() { ul.notice.doubts { @for note in notes { li { (note) } } } }
        (results)
    }
}

pub(super) fn check(design: &Design, inputs: &Inputs, units: Units) -> Markup {
    html! {
        h2.fails[!design.ok] { (design.belt) (if design.ok { " carries the load" } else { " fails its check" }) }
        @if !design.faults.is_empty() { ul.fails { @for fault in &design.faults { li { (fault.to_string()) } } } }
        (detail(design, inputs, None, units))
    }
}

fn report(path: &str, inputs: &Inputs, pick: Option<usize>) -> String {
    let pick = pick.map(|pick| pick.to_string());
    link(
        path,
        inputs
            .pairs()
            .filter(|&(name, _)| name != PICK.name)
            .chain(pick.as_deref().map(|pick| (PICK.name, pick))),
    )
}

fn detail(design: &Design, inputs: &Inputs, pick: Option<usize>, units: Units) -> Markup {
    html! {
        div.detail {
            figure { (PreEscaped(Drawing::of_design(design, units).svg())) }
            div {
                (figures(design, units))
                p { a.button href=(report("/sheet", inputs, pick)) { "Open the calculation sheet" } }
                (downloads(design, inputs, pick))
            }
            @if !design.warnings.is_empty() { ul.warnings { @for warning in &design.warnings { li { (warning.to_string()) } } } }
        }
    }
}

fn card(design: &Design, inputs: &Inputs, pick: usize, units: Units) -> Markup {
    html! {
        article {
            h4 { a href=(report("/sheet", inputs, Some(pick))) { (design.belt) } }
            (figures(design, units))
            (downloads(design, inputs, Some(pick)))
        }
    }
}

fn figures(design: &Design, units: Units) -> Markup {
    let required = design.required_power();
    html! {
        dl {
            dt { "Belt" } dd { (design.belt_teeth) " teeth, " (design.length.mm()) " mm" }
            dt { "Width" } dd { (units.size(design.width)) }
            dt { "Pulleys" } dd { (design.driver_teeth) " / " (design.driven_teeth) ", " (format!("{:.0}", design.driven_speed)) }
            dt { "Centre" } dd { (units.length(design.centre)) }
            dt { "Needs" } dd {
                (units.power(required))
                @if required > design.design_power { " (peak load)" } @else { " (× " (design.service_factor) ")" }
            }
            dt { "Carries" } dd { (design.rated_power.map_or("not rated".into(), |rated| units.power(rated))) }
            @if let Some(rated) = design.rated_power {
                @let margin = rated.kw() / required.kw() - 1.0;
                dt { "Margin" } dd.margin.fails[margin < 0.0] { (format!("{:+} %", (margin * 100.0 + 1e-9).floor())) }
            }
        }
        p.tags {
            @if design.stock == Availability::Listed { span.good { "listed" } }
            @for note in belt_report::notes(design) { span.caution { (note) (in_full(note)) } }
        }
    }
}

/// A card has room for more than a list's column of notes.
fn in_full(note: &str) -> &'static str {
    match note {
        "borrowed" => " rating",
        _ if note.starts_with("unlisted") => ": confirm with your supplier",
        _ => "",
    }
}

fn downloads(design: &Design, inputs: &Inputs, pick: Option<usize>) -> Markup {
    html! {
        p.downloads {
            @for (path, name) in [("/sheet.html", "Sheet"), ("/drawing.svg", "SVG"), ("/drawing.dxf", "DXF"), ("/design.json", "JSON")] {
                a href=(report(path, inputs, pick)) download aria-label={ "Download " (name) " for " (design.belt) } { (name) }
            }
        }
    }
}
