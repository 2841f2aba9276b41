//! The parts that sheets share.

use belt_select::{Catalogs, Design, Line, Step, Warning};
use maud::{Markup, PreEscaped, html};

use crate::facts::Facts;
use crate::{Drawing, Units};

pub(super) fn section(title: &str, facts: Facts) -> Markup {
    html! {
        h2 { (title) }
        table { @for (label, text) in facts { tr { th scope="row" { (label) } td { (text) } } } }
    }
}

pub(super) fn figure(drawing: &Drawing) -> Markup {
    html! { figure { (PreEscaped(drawing.svg())) } }
}

pub(super) fn plotted(title: &str, plot: Option<Markup>) -> Markup {
    html! { @if let Some(plot) = plot { h2 { (title) } figure { (plot) } } }
}

pub(super) fn faults(design: &Design, units: Units) -> Markup {
    html! {
        @if !design.faults.is_empty() {
            h2 { "Faults" }
            ul.faults { @for fault in &design.faults { li { (units.restate(fault)) } } }
        }
    }
}

pub(super) fn doubts(warnings: &[Warning], steps: &[Step], units: Units) -> Markup {
    let assumptions = steps.iter().filter_map(|step| {
        Some(format!(
            "{}: {}",
            step.name,
            units.restate(step.assumption?)
        ))
    });
    let mut doubts: Vec<String> = warnings
        .iter()
        .map(|warning| units.warning(warning))
        .collect();
    for assumption in assumptions {
        if !doubts.contains(&assumption) {
            doubts.push(assumption);
        }
    }
    html! {
        @if !doubts.is_empty() {
            h2 { (if warnings.is_empty() { "Assumptions" } else { "Warnings and assumptions" }) }
            ul { @for doubt in doubts { li { (doubt) } } }
        }
    }
}

/// What the lines say, without repeats.
fn each_once(lines: &[Line], of_line: fn(Line) -> Vec<String>) -> Vec<String> {
    let mut texts = Vec::new();
    for text in lines.iter().copied().flat_map(of_line) {
        if !texts.contains(&text) {
            texts.push(text);
        }
    }
    texts
}

pub(super) fn rules_and_limits(lines: &[Line]) -> Markup {
    let rules = match lines {
        // The rules that every line shares hold for a layout without a line too.
        [] => Catalogs::built_in()
            .line("any-5m")
            .map(Line::installation_rules)
            .unwrap_or_default(),
        _ => each_once(lines, Line::installation_rules),
    };
    let limits = each_once(lines, Line::safety_limits);
    html! {
        h2 { "Rules for installation" }
        ul { @for rule in rules { li { (rule) } } }
        h2 { "Limits of use" }
        ul {
            @for limit in limits { li { (limit) } }
            li {
                "For any belt: guard the drive, and ask the maker before using it in heat, cold or "
                "oil, where there is a risk of explosion, or where its failure could injure someone."
            }
        }
    }
}

pub(super) fn calculation(title: &str, steps: &[Step], units: Units) -> Markup {
    html! {
        h2 { (title) }
        table.steps { @for steps in steps.chunk_by(|a, b| a.section == b.section) { (steps_of_a_section(steps, units)) } }
    }
}

fn steps_of_a_section(steps: &[Step], units: Units) -> Markup {
    html! {
        tbody {
            tr.section { th colspan="3" { (steps[0].section) } }
            @for step in steps {
                tr {
                    th scope="row" { (step.name) }
                    td.value { (units.step_value(step)) }
                    td {
                        (units.restate(&step.formula))
                        @if let Some(figure) = units.catalog_figure(step) { small { (figure) " from" } }
                        @for source in &step.sources { small { (source.to_string()) } }
                    }
                }
            }
        }
    }
}
