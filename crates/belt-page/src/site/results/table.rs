//! The table of drives. table.js sorts it by each cell's `data-order`.

use belt_report::{Report, Units};
use belt_select::{Availability, AxisDesign, Design, Train, WarningLevel};
use belt_text::{about, percent};
use maud::{Markup, html};

use super::View;
use crate::input::fields::PICK;

/// The margin that fills a bar: beyond it, a drive is oversized.
const FULL_MARGIN: f64 = 2.0;
/// Below this one, a drive is only just enough.
const SLIM_MARGIN: f64 = 0.05;

pub(crate) struct Cell {
    heading: &'static str,
    text: String,
    order: f64,
}

/// One row.
pub(crate) trait Entry: Report {
    fn stages(&self) -> &[Design];

    /// The columns between its pulleys and its margin.
    fn cells(&self, units: Units) -> Vec<Cell> {
        let stages = self.stages();
        let rpm = stages[stages.len() - 1].driven_speed.rpm();
        let centres = Vec::from_iter(stages.iter().map(|stage| units.length(stage.centre)));
        vec![
            Cell {
                heading: "Output",
                text: format!("{rpm:.1} rpm"),
                order: rpm,
            },
            Cell {
                heading: "Centre",
                text: centres.join("\n"),
                order: stages.iter().map(|stage| stage.centre.mm()).sum(),
            },
        ]
    }
}

impl Entry for Design {
    fn stages(&self) -> &[Design] {
        std::slice::from_ref(self)
    }
}

impl Entry for Train {
    fn stages(&self) -> &[Design] {
        &self.stages
    }
}

impl Entry for AxisDesign {
    fn stages(&self) -> &[Design] {
        std::slice::from_ref(&self.design)
    }

    fn cells(&self, units: Units) -> Vec<Cell> {
        let (torque, speed) = (self.motor_torque, self.design.driver_speed);
        let text = format!("{}\n{speed:.0}", units.say(about(torque)));
        let error = self.open.map(|open| Cell {
            heading: "Error",
            text: open
                .position_error
                .zip(open.natural_frequency)
                .map_or("unknown".into(), |(error, natural)| {
                    format!("{}\n{natural:.1}", units.say(about(error)))
                }),
            order: open.position_error.map_or(f64::MAX, |error| error.mm()),
        });
        [Cell {
            heading: "Motor",
            text,
            order: torque.nm(),
        }]
        .into_iter()
        .chain(error)
        .collect()
    }
}

impl View<'_> {
    pub(super) fn table<T: Entry>(&self, entries: &[T], picked: u32) -> Markup {
        let own = entries[0].cells(self.units);
        let heading = |title: &str, class: &str| html! { th class=(class) scope="col" { button type="button" id={ "by-" (title) } { (title) } } };
        html! {
            table.drives aria-label="Drives that work, best first" {
                thead { tr {
                    (heading("Rank", "rank")) (heading("Maker", "maker")) (heading("Belt", "belt")) (heading("Teeth", "number"))
                    @for cell in &own { (heading(cell.heading, "number own")) }
                    (heading("Margin", "number"))
                } }
                @for (number, entry) in (1..).zip(entries) { (self.row(entry, number, number == picked)) }
            }
        }
    }

    /// A group of two lines: its figures, and its notes.
    fn row(&self, entry: &impl Entry, number: u32, is_picked: bool) -> Markup {
        let stages = entry.stages();
        let each =
            |text: &dyn Fn(&Design) -> String| Vec::from_iter(stages.iter().map(text)).join("\n");
        let (makers, last) = (
            each(&|stage| self.maker(stage.line.catalog()).into()),
            &stages[stages.len() - 1],
        );
        let cells = entry.cells(self.units);
        html! {
            tbody.picked[is_picked] {
                tr {
                    td.rank rowspan="2" data-order=(number) {
                        label { input type="radio" form="inputs" name=(PICK.name) id={ "pick-" (number) } value=(number) checked[is_picked]; (number) }
                    }
                    td.maker data-order=(makers) { (makers) }
                    th.belt scope="row" data-order=(last.line.profile().pitch().mm() * 1e3 + last.width.mm()) { @for stage in stages { div { (self.belt_name(stage)) } } }
                    td.number data-order=(last.driver_teeth) { (each(&|stage| format!("{}/{}", stage.driver_teeth, stage.driven_teeth))) }
                    @for cell in &cells { td.number.own data-order=(cell.order) { (cell.text) } }
                    (margin(stages))
                }
                tr { td.tags colspan=(4 + cells.len()) { (self.tags(stages)) } }
            }
        }
    }

    fn maker(&self, id: &'static str) -> &'static str {
        let catalog = self
            .catalogs
            .library()
            .catalogs
            .iter()
            .find(|catalog| catalog.id == id);
        catalog.map_or(id, |catalog| catalog.name)
    }

    /// The maker has a column of its own. No word breaks at its hyphen.
    fn belt_name(&self, design: &Design) -> Markup {
        let short = design
            .belt
            .strip_prefix(self.maker(design.line.catalog()))
            .unwrap_or(&design.belt);
        html! { @for (index, word) in short.split_whitespace().enumerate() { @if index > 0 { " " } span { (word) } } }
    }

    fn tags(&self, stages: &[Design]) -> Markup {
        let mut notes = Vec::new();
        for note in stages.iter().flat_map(belt_report::notes_by_level) {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
        notes.sort_by_key(|&(level, _)| level);
        let sellers = Vec::from_iter(
            stages
                .iter()
                .flat_map(|stage| &stage.same_belt)
                .map(|line| self.maker(line.catalog())),
        );
        html! {
            @if stages.iter().all(|stage| stage.stock == Availability::Listed) { span.good { "stock sizes" } }
            @for (level, note) in notes { span class=(level) { @if level == WarningLevel::Hazard { "Hazard: " } (note) } }
            @if !sellers.is_empty() { span { "also from " (belt_text::listed(&sellers, "and")) } }
        }
    }
}

/// The weaker stage's, rounded down.
fn margin(stages: &[Design]) -> Markup {
    let of = |stage: &Design| {
        stage
            .rated_power
            .map_or(0.0, |rated| rated / stage.required_power())
            - 1.0
    };
    let margin = stages.iter().map(of).fold(f64::INFINITY, f64::min);
    let fill = (margin / FULL_MARGIN).clamp(0.01, 1.0) * 100.0;
    html! {
        td.number.margin data-order=(margin) {
            (percent(margin))
            span.bar.slim[margin < SLIM_MARGIN].excess[margin > FULL_MARGIN] style={ "--fill: " (fill.round()) "%" } {}
        }
    }
}
