use belt_select::{Line, Power, RatingSource, Speed};
use maud::{Markup, html};

use crate::plot::{self, Axis, INK, MARK};
use crate::{Units, printable};

const RPM: (f64, f64) = (10.0, 20_000.0);
const SAMPLES: u32 = 150;
const PANEL: (f64, f64) = (600.0, 340.0);
/// Colours that stay distinct under the common kinds of colour blindness.
const COLOURS: [&str; 7] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#b8860b", "#56b4e9", "#333333",
];

/// Speed, and the least and most power there.
type Sample = (f64, [f64; 2]);

/// An SVG chart of the power that each rated line carries against its small pulley's speed, with
/// a panel for each maker, and `point` marked in each. A line's region runs from its narrowest belt
/// on its smallest pulley to its widest on its best; see [`Line::capacity`].
///
/// ```
/// let lines: Vec<_> = belt_select::Catalogs::built_in().lines().collect();
/// assert!(belt_report::selection_chart(&lines, None, Default::default()).contains("gates-14mgt"));
/// ```
pub fn selection_chart(lines: &[Line], point: Option<(Speed, Power)>, units: Units) -> String {
    let sample = |line: Line, step: u32| {
        let rpm = RPM.0 * (RPM.1 / RPM.0).powf(f64::from(step) / f64::from(SAMPLES));
        Some((
            rpm,
            line.capacity(Speed::from_rpm(rpm))?
                .map(|power| plot::on_axis(power, units)),
        ))
    };
    let mut regions: Vec<(Line, Vec<Option<Sample>>)> = lines
        .iter()
        .map(|&line| (line, (0..=SAMPLES).map(|step| sample(line, step)).collect()))
        .collect();
    regions.retain(|(_, samples)| samples.iter().any(Option::is_some));
    let start = |samples: &[Option<Sample>]| {
        samples
            .iter()
            .flatten()
            .next()
            .map_or(0.0, |(rpm, [_, most])| most / rpm)
    };
    regions.sort_by(|a, b| {
        a.0.catalog()
            .cmp(b.0.catalog())
            .then(start(&b.1).total_cmp(&start(&a.1)))
    });
    let panels: Vec<_> = regions
        .chunk_by(|a, b| a.0.catalog() == b.0.catalog())
        .flat_map(|maker| maker.chunks(COLOURS.len()))
        .collect();
    let across = panels.len().clamp(1, 2);
    let (width, height) = (
        PANEL.0 * across as f64,
        PANEL.1 * panels.len().div_ceil(across) as f64 + 84.0,
    );
    let point = point
        .map(|(speed, power)| (speed.rpm(), plot::on_axis(power, units)))
        .filter(|(rpm, power)| (RPM.0..=RPM.1).contains(rpm) && (1e-9..1e9).contains(power));
    html! {
        svg xmlns="http://www.w3.org/2000/svg" role="img" width=(width) height=(height) viewBox={ "0 0 " (width) " " (height) }
            font-family="Helvetica, Arial, sans-serif" font-size="12" fill=(INK) {
            title { "Selection chart" }
            rect width=(width) height=(height) fill="#fff" {}
            text x="16" y="26" font-size="17" font-weight="bold" { "Selection chart" }
            text x="16" y="46" { "A line's solid edge is the most that it carries; below its dotted edge, its smallest drive is enough." }
            text x="16" y="62" { "Enter with design power. Length and mesh factors are not applied. The maker's current catalog governs." }
            @for (index, regions) in panels.into_iter().enumerate() {
                g transform={ "translate(" (PANEL.0 * (index % across) as f64) " " (76.0 + PANEL.1 * (index / across) as f64) ")" } { (panel(regions, point, units)) }
            }
        }
    }
    .into_string()
}

fn panel(
    regions: &[(Line, Vec<Option<Sample>>)],
    point: Option<(f64, f64)>,
    units: Units,
) -> Markup {
    let powers = || {
        regions
            .iter()
            .flat_map(|region| region.1.iter().flatten())
            .flat_map(|sample| sample.1)
            .chain(point.map(|point| point.1))
    };
    let most = powers().fold(1e-3, f64::max);
    let least = powers()
        .fold(most / 10.0, f64::min)
        .max(most / 1e7)
        .min(point.map_or(most, |point| point.1));
    let x = Axis {
        values: RPM,
        pixels: (66.0, 430.0),
        logarithmic: true,
    };
    let y = Axis {
        values: (
            10_f64.powf(least.log10().floor()),
            10_f64.powf(most.log10().ceil()),
        ),
        pixels: (295.0, 10.0),
        logarithmic: true,
    };
    html! {
        (plot::frame(x, y, "Small pulley speed, rpm", &format!("Power, {}", plot::power_unit(units))))
        @for (index, ((line, samples), colour)) in regions.iter().zip(COLOURS).enumerate() {
            @for run in samples.split(Option::is_none).filter(|run| !run.is_empty()) {
                @let edge = |side: usize| run.iter().flatten().map(move |(rpm, powers)| (*rpm, powers[side]));
                polygon points=(plot::points(x, y, edge(1).chain(edge(0).rev()))) fill=(colour) fill-opacity="0.07" {}
                // A line that shares another's table is dashed, so that both show.
                polyline points=(plot::points(x, y, edge(1))) fill="none" stroke=(colour) stroke-width="2"
                    stroke-dasharray=[regions[..index].iter().any(|other| other.1 == *samples).then_some("7 7")] {}
                polyline points=(plot::points(x, y, edge(0))) fill="none" stroke=(colour) stroke-dasharray="1.5 3" {}
            }
            @let level = 22 + 19 * index;
            line x1="440" x2="456" y1=(level - 4) y2=(level - 4) stroke=(colour) stroke-width="3" {}
            text x="461" y=(level) { (printable(line.id())) @if line.rating_source() == RatingSource::Borrowed { " (borrowed)" } }
        }
        @if let Some((rpm, power)) = point { circle cx=(x.at(rpm)) cy=(y.at(power)) r="5" fill=(MARK) stroke="#fff" stroke-width="1.5" {} }
    }
}
