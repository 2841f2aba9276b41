//! Calculation reports. The public name of one is `sheet`.

mod curves;
mod sections;

use std::collections::BTreeSet;

use belt_select::{AxisDesign, Design, LayoutAnalysis, Step, Train, Warning};
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::facts::Facts;
use crate::{Drawing, Units, facts, html};
use sections::{
    alerts, calculation, cautions, figure, plotted, rules_and_limits, section, sources,
};

const GOVERNS: &str =
    "Figures are from the makers' published tables. The maker's current catalog governs.";

struct Document {
    title: String,
    subject: String,
    failure: Option<&'static str>,
    has_load: bool,
    warnings: Vec<Warning>,
    body: Markup,
    /// Whose documents the footer credits.
    steps: Vec<Step>,
}

/// A calculation report as one HTML file that needs no other and prints on A4: duty, parts, drawing,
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
    let sections = facts::design::sections(design, units);
    of_one_belt(
        "Timing-belt drive",
        design,
        sections,
        None,
        design.steps(),
        units,
    )
}

pub(crate) fn of_axis(axis: &AxisDesign, units: Units) -> String {
    let sections = facts::axis::sections(axis, units);
    let stiffness = axis
        .open
        .and_then(|open| curves::stiffness_curve(&open, units));
    of_one_belt(
        "Linear axis",
        &axis.design,
        sections,
        stiffness,
        axis.steps(),
        units,
    )
}

fn of_one_belt(
    kind: &str,
    design: &Design,
    [duty, order, installation]: [Facts; 3],
    stiffness: Option<Markup>,
    steps: Vec<Step>,
    units: Units,
) -> String {
    let body = html! {
        (alerts(design, units))
        (section("Duty", duty))
        (section("Parts to order", order))
        (figure(&Drawing::of_design(design, units)))
        (section("For the installer", installation))
        (cautions(design, units))
        (section("Dimensions", facts::parts::dimensions(design, units)))
        (sources(&design.warnings, &steps, units))
        (rules_and_limits(&[design.line]))
        (plotted("Stiffness along the travel", stiffness))
        (plotted("Rated power against speed", curves::rating_curve(design, units)))
        (calculation("Calculation", &steps, units))
    };
    Document {
        title: design.belt.clone(),
        subject: format!("{kind} calculation, {}", design.line.name()),
        failure: facts::design::failure(design),
        has_load: true,
        warnings: design.warnings.clone(),
        body,
        steps,
    }
    .into_html()
}

pub(crate) fn of_train(train: &Train, units: Units) -> String {
    let steps = train.stages.each_ref().map(Design::steps);
    let stages = || facts::train::STAGES.iter().zip(&train.stages).zip(&steps);
    let body = html! {
        @for design in &train.stages { (alerts(design, units)) }
        (section("Both stages", facts::train::shafts(train, units)))
        (figure(&Drawing::of_train(train, units)))
        @for ((name, design), steps) in stages() {
            @let [duty, order, installation] = facts::design::sections(design, units);
            (section(&format!("{name}: duty"), duty))
            (section(&format!("{name}: parts to order"), order))
            (section(&format!("{name}: for the installer"), installation))
            (cautions(design, units))
            (section(&format!("{name}: dimensions"), facts::parts::dimensions(design, units)))
            (sources(&design.warnings, steps, units))
        }
        (rules_and_limits(&train.stages.each_ref().map(|stage| stage.line)))
        @for ((name, _), steps) in stages() { (calculation(&format!("{name}: calculation"), steps, units)) }
    };
    Document {
        title: facts::train::title(train),
        subject: "Two-stage timing-belt drive calculation".into(),
        failure: train.stages.iter().find_map(facts::design::failure),
        has_load: true,
        warnings: train
            .stages
            .iter()
            .flat_map(|stage| stage.warnings.clone())
            .collect(),
        body,
        steps: steps.concat(),
    }
    .into_html()
}

pub(crate) fn of_layout(analysis: &LayoutAnalysis, units: Units) -> String {
    let steps = analysis.steps();
    let body = html! {
        (figure(&Drawing::of_layout(analysis, units)))
        div.blocks { (html::blocks(facts::layout::without_sources(analysis, units))) (html::blocks([facts::layout::positions(analysis, units)])) }
        (sources(&analysis.warnings, &steps, units))
        (rules_and_limits(analysis.line.as_slice()))
        (calculation("Calculation", &steps, units))
    };
    Document {
        title: analysis
            .line
            .map_or("Belt layout", |line| line.name())
            .into(),
        subject: format!(
            "Timing-belt layout calculation, {}",
            facts::layout::size(analysis, units)
        ),
        failure: facts::layout::failure(analysis),
        has_load: analysis.loads.is_some(),
        warnings: analysis.warnings.clone(),
        body,
        steps,
    }
    .into_html()
}

impl Document {
    fn into_html(self) -> String {
        let sources = self.steps.iter().flat_map(|step| &step.sources);
        let documents: BTreeSet<_> = sources
            .map(|source| (source.publisher, source.document))
            .collect();
        html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    title { (self.title) ": calculation report" }
                    link rel="icon" href="data:,";
                    style { (PreEscaped(include_str!("sheet.css"))) }
                }
                body {
                    header {
                        div { h1 { (self.title) } p { (self.subject) } }
                        @match self.failure {
                            Some(words) => div.verdict.fails { (words[..1]) (words[1..].to_lowercase()) },
                            None if !self.has_load => div.verdict.unrated { "Geometry only: not rated" },
                            None if facts::warnings::has_hazard(&self.warnings) => div.verdict.fails { "Carries the load, but has a hazard" },
                            None => div.verdict { "Carries the load" },
                        }
                    }
                    (self.body)
                    footer {
                        @if !documents.is_empty() { "Sources: " }
                        @for (publisher, document) in documents { (publisher) ", " cite { (document) } ". " }
                        (GOVERNS) " Made with belt " (env!("CARGO_PKG_VERSION")) ", which is not affiliated with any maker."
                    }
                }
            }
        }
        .into_string()
    }
}
