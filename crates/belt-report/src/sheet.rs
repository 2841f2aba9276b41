use std::collections::BTreeSet;

use belt_select::{Design, Step};
use belt_text::brief;
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::facts::{self, Facts};
use crate::{Drawing, GOVERNS, Units, plot};

/// A calculation sheet as one HTML file that needs no other and prints on A4: duty, parts, drawing,
/// the installer's figures, warnings, limits of use, a plot of rated power, and every step with its
/// source.
///
/// ```
/// # use belt_report::*;
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// # let design = catalogs.check(&duty, &drive)?;
/// assert!(sheet(&design, Units::Metric).contains("8.95 kW"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn sheet(design: &Design, units: Units) -> String {
    let steps = design.steps();
    let assumptions: Vec<String> = steps
        .iter()
        .filter_map(|step| Some(format!("{}: {}", step.name, step.assumption?)))
        .collect();
    let documents: BTreeSet<_> = steps
        .iter()
        .flat_map(|step| &step.sources)
        .map(|source| (source.publisher, source.document))
        .collect();
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (design.belt) ": calculation sheet" }
                link rel="icon" href="data:,";
                style { (PreEscaped(include_str!("sheet.css"))) }
            }
            body {
                header {
                    div { h1 { (design.belt) } p { "Timing-belt drive calculation, " (design.line.name()) } }
                    @if design.ok { div.verdict { "Carries the load" } } @else { div.verdict.fails { "Fails its check" } }
                }
                @if !design.faults.is_empty() {
                    h2 { "Faults" }
                    ul.faults { @for fault in &design.faults { li { (fault.to_string()) } } }
                }
                (section("Duty", facts::design::duty(design, units)))
                (section("Parts to order", facts::design::parts(design, units)))
                figure { (PreEscaped(Drawing::of_design(design, units).svg())) }
                (section("For the installer", facts::design::installation(design, units)))
                @if !design.warnings.is_empty() || !assumptions.is_empty() {
                    h2 { "Warnings and assumptions" }
                    ul {
                        @for warning in &design.warnings { li { (warning.to_string()) } }
                        @for assumption in assumptions { li { (assumption) } }
                    }
                }
                (limits_of_use(design))
                @if let Some(curve) = plot::rating_curve(design, units) {
                    h2 { "Rated power against speed" }
                    figure { (curve) }
                }
                h2 { "Calculation" }
                table.steps { @for steps in steps.chunk_by(|a, b| a.section == b.section) { (calculation(steps)) } }
                footer {
                    "Sources: " @for (publisher, document) in documents { (publisher) ", " cite { (document) } ". " }
                    (GOVERNS) " Made with belt " (env!("CARGO_PKG_VERSION")) ", which is not affiliated with any maker."
                }
            }
        }
    }
    .into_string()
}

fn limits_of_use(design: &Design) -> Markup {
    html! {
        h2 { "Limits of use" }
        ul {
            @for limit in design.line.safety_limits() { li { (limit) } }
            li {
                "For any belt: guard the drive, and ask the maker before using it in heat, cold or "
                "oil, where there is a risk of explosion, or where its failure could injure someone."
            }
        }
    }
}

fn section(title: &str, facts: Facts) -> Markup {
    html! {
        h2 { (title) }
        table { @for (label, text) in facts { tr { th scope="row" { (label) } td { (text) } } } }
    }
}

fn calculation(steps: &[Step]) -> Markup {
    html! {
        tbody {
            tr.section { th colspan="3" { (steps[0].section) } }
            @for step in steps {
                tr {
                    th scope="row" { (step.name) }
                    td.value { (brief(step.value).to_string()) (if step.unit == "°" { "" } else { " " }) (step.unit) }
                    td { (step.formula) @for source in &step.sources { small { (source.to_string()) } } }
                }
            }
        }
    }
}
