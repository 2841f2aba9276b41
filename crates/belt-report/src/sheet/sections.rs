//! The parts that calculation reports share.

use belt_select::{Catalogs, Design, Line, Step, Warning, WarningLevel};
use maud::{Markup, PreEscaped, html};

use crate::facts::{self, Facts};
use crate::{Drawing, Units, each_once, html};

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

/// Why a design fails, and its hazards, which open its report.
pub(super) fn alerts(design: &Design, units: Units) -> Markup {
    let faults = design.faults.iter().map(|fault| units.say(fault));
    html! { div.blocks { (html::blocks(facts::alerts(faults, &design.warnings, units))) } }
}

pub(super) fn cautions(design: &Design, units: Units) -> Markup {
    html! { div.blocks { (html::blocks([facts::warnings::cautions(&design.warnings, units)])) } }
}

pub(super) fn sources(warnings: &[Warning], steps: &[Step], units: Units) -> Markup {
    let notes = facts::warnings::of_level(warnings, WarningLevel::Source, units);
    let assumption = |step: &Step| Some(format!("{}: {}", step.name, step.assumption?));
    let items = [notes, each_once(steps.iter().filter_map(assumption))].concat();
    html! {
        @if !items.is_empty() {
            h2 { "Sources and assumptions" }
            ul { @for item in items { li { (item) } } }
        }
    }
}

pub(super) fn rules_and_limits(lines: &[Line]) -> Markup {
    let rules = match lines {
        // The rules that every line shares hold for a layout without a line too.
        [] => Catalogs::built_in()
            .line("any-5m")
            .map(Line::installation_rules)
            .unwrap_or_default(),
        _ => each_once(lines.iter().flat_map(|line| line.installation_rules())),
    };
    let limits = each_once(lines.iter().flat_map(|line| line.safety_limits()));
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
                @let (value, formula) = step.messages();
                tr {
                    th scope="row" { (step.name) }
                    td.value { (units.say(value)) }
                    td {
                        (units.say(formula))
                        @if let Some(figure) = units.catalog_figure(step) { small { (figure) " from" } }
                        @for source in &step.sources { small { (source.to_string()) } }
                    }
                }
            }
        }
    }
}
