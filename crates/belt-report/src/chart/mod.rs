//! The selection chart.
//!
//! Each pitch has an edge: the most power that it carries at each speed. The area under each edge is
//! painted, the coarsest pitch first, so every point ends in the tint of the finest pitch that
//! carries it. A pitch whose area is nearly all painted over gets a dashed edge instead.

mod edge;

use belt_select::{Line, Power, RatingSource, Speed};
use edge::{Edge, RPM};
use maud::{Markup, html};

use crate::plot::{self, Axis, INK, MARK};
use crate::{Units, printable};

const WIDTH: f64 = 960.0;
const PLOT_X: (f64, f64) = (78.0, 930.0);
const PLOT_Y: (f64, f64) = (700.0, 84.0);
/// A point outside these powers is not marked.
const MARKED_KW: std::ops::Range<f64> = 1e-9..1e9;
const KEY_ROW: f64 = 19.0;
/// The least height of a region that can hold its label, in pixels.
const LABEL_ROOM: f64 = 19.0;
/// Light enough for black lettering; neighbours differ in lightness as well as hue.
const TINTS: [&str; 6] = [
    "#cfe6f5", "#fbd9a5", "#c3e8d3", "#f0c9df", "#fff3b8", "#cdc9ee",
];

struct Chart {
    edges: Vec<Edge>,
    x: Axis,
    y: Axis,
    units: Units,
}

/// An SVG chart of the finest pitch that carries a power at a small pulley's speed, among `lines`, with
/// `point` marked. A pitch reaches as far as the strongest of its lines does on up to 40 teeth, with a belt
/// no wider than that pulley. One that a finer pitch outdoes has only a dashed edge.
///
/// ```
/// let lines: Vec<_> = belt_select::Catalogs::built_in().lines().collect();
/// assert!(belt_report::selection_chart(&lines, None, Default::default()).contains("gates-14mgt"));
/// ```
pub fn selection_chart(lines: &[Line], point: Option<(Speed, Power)>, units: Units) -> String {
    let is_shown = |&(speed, power): &(Speed, Power)| {
        (RPM.0..=RPM.1).contains(&speed.rpm()) && MARKED_KW.contains(&power.kw())
    };
    let point = point.filter(is_shown);
    let chart = Chart::new(edge::by_pitch(lines, units), point, units);
    let key = chart.key();
    let height = PLOT_Y.0 + 64.0 + KEY_ROW * key.len() as f64;
    html! {
        svg xmlns="http://www.w3.org/2000/svg" role="img" width=(WIDTH) height=(height) viewBox={ "0 0 " (WIDTH) " " (height) }
            font-family="Helvetica, Arial, sans-serif" font-size="13" fill=(INK) {
            title { "Selection chart" }
            rect width=(WIDTH) height=(height) fill="#fff" {}
            text x="16" y="28" font-size="18" font-weight="bold" { "Selection chart: the finest pitch that carries a design power" }
            text x="16" y="49" { "Each edge is for the pitch's strongest line on up to " (edge::TEETH[0]) " teeth, with a belt no wider than that pulley. Near it, take the next pitch." }
            text x="16" y="67" { "Length and mesh factors are not applied. The maker's current catalog governs." }
            // A finer pitch is painted over a coarser one.
            @for index in (0..chart.edges.len()).rev() { (chart.region(index)) }
            (plot::frame(chart.x, chart.y, "Small pulley speed, rpm", &format!("Design power, {}", plot::power_unit(units))))
            @for index in 0..chart.edges.len() { (chart.label(index)) }
            @if let Some((speed, power)) = point { (chart.mark(speed, power)) }
            @for (row, entry) in key.into_iter().enumerate() {
                g transform={ "translate(" (PLOT_X.0) " " (PLOT_Y.0 + 62.0 + KEY_ROW * row as f64) ")" } { (entry) }
            }
        }
    }
    .into_string()
}

impl Chart {
    fn new(edges: Vec<Edge>, point: Option<(Speed, Power)>, units: Units) -> Self {
        let marked = point.map(|(_, power)| plot::on_axis(power, units));
        let peaks = || {
            edges
                .iter()
                .filter_map(|edge| edge.powers.iter().flatten().copied().reduce(f64::max))
        };
        let most = peaks().chain(marked).fold(1e-3, f64::max);
        let least = peaks()
            .map(|peak| peak / 100.0)
            .chain(marked)
            .fold(most / 100.0, f64::min);
        let values = (
            plot::decade_below(least),
            libm::exp10(libm::log10(most * 1.01).ceil()),
        );
        let x = Axis::logarithmic(RPM, PLOT_X);
        let y = Axis::logarithmic(values, PLOT_Y);
        Self { edges, x, y, units }
    }

    /// The unbroken stretches of an edge, as speeds and powers.
    fn runs(&self, index: usize) -> Vec<Vec<(f64, f64)>> {
        let samples = edge::speeds().zip(&self.edges[index].powers);
        let samples: Vec<Option<(f64, f64)>> =
            samples.map(|(rpm, &power)| Some((rpm, power?))).collect();
        let runs = samples.split(Option::is_none).filter(|run| !run.is_empty());
        runs.map(|run| with_cliffs(run.iter().flatten().copied()))
            .collect()
    }

    fn region(&self, index: usize) -> Markup {
        html! {
            @for run in self.runs(index) {
                @let feet = [run[run.len() - 1].0, run[0].0].map(|rpm| (rpm, 0.0));
                polygon points=(plot::points(self.x, self.y, run.iter().copied().chain(feet))) fill=(self.tint(index)) stroke="#52606d" {}
            }
        }
    }

    /// A pitch without a region of its own takes the tint of the one before it.
    fn tint(&self, index: usize) -> &'static str {
        let regions = (0..=index)
            .filter(|&own| self.label_place(own).is_some())
            .count();
        TINTS[regions.saturating_sub(1) % TINTS.len()]
    }

    /// The sample nearest the middle at which the region has room for its label, and its middle there.
    fn label_place(&self, index: usize) -> Option<(usize, f64)> {
        let level = |edge: &Edge, sample: usize| edge.powers[sample].map(|power| self.y.at(power));
        let middle = |sample: usize| {
            let top = level(&self.edges[index], sample)?;
            let bottom = self.edges[..index]
                .iter()
                .filter_map(|finer| level(finer, sample))
                .fold(PLOT_Y.0, f64::min);
            (bottom - top >= LABEL_ROOM).then_some((top + bottom.min(top + 3.0 * LABEL_ROOM)) / 2.0)
        };
        let count = self.edges[index].powers.len();
        let roomy = (3..count - 3)
            .filter(|&sample| (sample - 3..=sample + 3).all(|near| middle(near).is_some()));
        let sample = roomy.min_by_key(|sample| sample.abs_diff(count / 2))?;
        Some((sample, middle(sample)?))
    }

    fn label(&self, index: usize) -> Markup {
        let (edge, place) = (&self.edges[index], self.label_place(index));
        let rated: Vec<usize> = (0..edge.powers.len())
            .filter(|&sample| edge.powers[sample] > Some(self.y.values.0 * 2.0))
            .collect();
        // Dashed edges may run close together, so their labels are staggered.
        let staggered = rated
            .get(rated.len() * (1 + index % 3) / 8)
            .copied()
            .unwrap_or_default();
        let pixel = |sample: usize| {
            Some((
                self.x.at(edge::speeds().nth(sample)?),
                self.y.at((*edge.powers.get(sample)?)?),
            ))
        };
        let sample = place.map_or(staggered, |(sample, _)| sample);
        let Some(((x, top), (next_x, next_y))) =
            pixel(sample).zip(pixel(sample + 2).or(pixel(sample)))
        else {
            return html! {};
        };
        let slope = libm::atan2(next_y - top, next_x - x).to_degrees().round();
        let y = place.map_or(top - 4.0, |(_, middle)| middle + 5.0);
        html! {
            @if place.is_none() {
                @for run in self.runs(index) { polyline points=(plot::points(self.x, self.y, run.into_iter())) fill="none" stroke="#52606d" stroke-dasharray="5 4" {} }
            }
            text.pitch transform={ "translate(" (x) " " (y) ") rotate(" (slope) ")" } text-anchor="middle"
                font-size=(if place.is_some() { 15 } else { 11 }) font-weight=[place.map(|_| "bold")] { (self.name(edge)) }
        }
    }

    /// `5 mm`, with the profile if the pitch has only one.
    fn name(&self, edge: &Edge) -> String {
        let profile = edge.lines[0].profile().name();
        match profile.filter(|_| {
            edge.lines
                .iter()
                .all(|line| line.profile().name() == profile)
        }) {
            Some(profile) => format!("{}, {}", printable(profile), self.units.say(edge.pitch)),
            None => self.units.say(edge.pitch),
        }
    }

    fn mark(&self, speed: Speed, power: Power) -> Markup {
        let (rpm, level) = (speed.rpm(), plot::on_axis(power, self.units));
        let finest = self
            .edges
            .iter()
            .find(|edge| edge.at(rpm, self.units) >= Some(level));
        let verdict = finest.map_or("beyond the chart".into(), |edge| {
            format!("from {}", self.name(edge))
        });
        let (x, y) = (self.x.at(rpm), self.y.at(level));
        let (offset, anchor) = if x > WIDTH / 3.0 {
            (-11.0, "end")
        } else {
            (11.0, "start")
        };
        html! {
            path d={ "M" (x) " " (PLOT_Y.0) "V" (y) "H" (PLOT_X.0) } fill="none" stroke=(MARK) stroke-dasharray="2 3" {}
            circle cx=(x) cy=(y) r="6" fill=(MARK) stroke="#fff" stroke-width="2" {}
            text x=(x + offset) y=((y - 9.0).max(PLOT_Y.1 + 14.0)) text-anchor=(anchor) font-weight="bold" fill=(MARK) stroke="#fff" stroke-width="4" paint-order="stroke" {
                (self.units.power(power)) " at " (speed.to_string()) ": " (verdict)
            }
        }
    }

    /// A row for each pitch, and more where its lines' names need them.
    fn key(&self) -> Vec<Markup> {
        const NAMES_IN_A_ROW: usize = 4;
        let rows = |(index, edge): (usize, &Edge)| {
            let row = |(number, lines): (usize, &[Line])| {
                html! {
                    @if number == 0 {
                        @if self.label_place(index).is_some() { rect y="-11" width="22" height="13" fill=(self.tint(index)) stroke="#52606d" {} }
                        @else { line y1="-4" y2="-4" x2="22" stroke="#52606d" stroke-dasharray="5 4" {} }
                        text x="30" font-weight="bold" { (self.name(edge)) }
                    }
                    text x="150" data-lines=(Vec::from_iter(lines.iter().map(|line| printable(line.id()))).join(" ")) {
                        (Vec::from_iter(lines.iter().map(line_name)).join(", "))
                    }
                }
            };
            Vec::from_iter(edge.lines.chunks(NAMES_IN_A_ROW).enumerate().map(row))
        };
        self.edges.iter().enumerate().flat_map(rows).collect()
    }
}

/// Where a table ends between two samples, the edge drops at the first, so as not to overstate.
fn with_cliffs(samples: impl Iterator<Item = (f64, f64)>) -> Vec<(f64, f64)> {
    let mut edge: Vec<(f64, f64)> = Vec::new();
    for (rpm, power) in samples {
        let cliff = edge
            .last()
            .filter(|&&(_, before)| power < before)
            .map(|&(slower, _)| (slower, power));
        edge.extend(cliff.into_iter().chain([(rpm, power)]));
    }
    edge
}

fn line_name(line: &Line) -> String {
    let origin = match line.rating_source() {
        RatingSource::Borrowed => " (borrowed)",
        RatingSource::Standard => " (standard)",
        RatingSource::Fitted => " (fitted)",
        _ => "",
    };
    printable(line.name()) + origin
}
