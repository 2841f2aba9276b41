//! The curves in a calculation report.

use belt_select::{Design, Force, Length, OpenBelt, Speed};
use maud::{Markup, html};

use crate::Units;
use crate::plot::{Axis, MARK, frame, on_axis, points, power_unit};

const SAMPLES: u32 = 240;

/// Rated power against the driver's speed, with the operating point. `None` if no speed is rated.
pub(super) fn rating_curve(design: &Design, units: Units) -> Option<Markup> {
    let (rpm, needed) = (
        design.driver_speed.rpm(),
        on_axis(design.design_power, units),
    );
    let fastest = 3.0 * rpm;
    let sample = |step: u32| {
        let rpm = fastest * f64::from(step) / f64::from(SAMPLES);
        design
            .rated_power_at(Speed::from_rpm(rpm))
            .map(|power| (rpm, on_axis(power, units)))
    };
    let samples: Vec<Option<(f64, f64)>> = (1..=SAMPLES).map(sample).collect();
    let most = samples
        .iter()
        .flatten()
        .map(|sample| sample.1)
        .reduce(f64::max)?;
    let last = samples.iter().flatten().next_back()?.0;
    let x = Axis::linear(last.max(rpm) * 1.08, (62.0, 630.0));
    let y = Axis::linear(most.max(needed) * 1.15, (200.0, 10.0));
    let (at, is_late) = (x.at(rpm), rpm > 0.6 * x.values.1);
    Some(html! {
        svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 640 240" font-family="Helvetica, Arial, sans-serif" font-size="12" {
            title { "Rated power against driver speed" }
            (frame(x, y, "Driver speed, rpm", &format!("Power, {}", power_unit(units))))
            @for run in samples.split(Option::is_none).filter(|run| !run.is_empty()) {
                polyline points=(points(x, y, run.iter().flatten().copied())) fill="none" stroke="#0b69a3" stroke-width="2" {}
            }
            @if let Some(rated) = design.rated_power {
                @let level = y.at(on_axis(rated, units));
                circle cx=(at) cy=(level) r="3.5" fill="#0b69a3" {}
                text x=(at - 8.0) y=(level - 7.0) text-anchor="end" fill="#0b69a3" { "rated " (units.power(rated)) }
            }
            circle cx=(at) cy=(y.at(needed)) r="4.5" fill=(MARK) {}
            text x=(if is_late { at + 4.0 } else { at + 9.0 }) y=((y.at(needed) + if is_late { 20.0 } else { 13.0 }).min(194.0)) fill=(MARK) text-anchor=(if is_late { "end" } else { "start" }) {
                "design power " (units.power(design.design_power)) " at " (design.driver_speed.to_string())
            }
        }
    })
}

/// The belt's stiffness along the travel, with its minimum marked. `None` if it is unknown.
pub(super) fn stiffness_curve(open: &OpenBelt, units: Units) -> Option<Markup> {
    let (unit_mm, unit_newtons, titles) = match units {
        Units::Metric => (1.0, 1.0, ["mm", "N/mm"]),
        Units::Inch => (
            Length::from_inches(1.0).mm(),
            Force::from_lbf(1.0).newtons(),
            ["in", "lbf/in"],
        ),
    };
    let sample = |step: u32| {
        let position = open.travel() * (f64::from(step) / f64::from(SAMPLES));
        Some((
            position.mm() / unit_mm,
            open.stiffness_at(position)?.newtons_per_mm() * unit_mm / unit_newtons,
        ))
    };
    let samples: Vec<(f64, f64)> = (0..=SAMPLES).map(sample).collect::<Option<_>>()?;
    let (&(_, most), &(end, least)) = samples.first().zip(samples.last())?;

    // It rises steeply near the driver, which would flatten the part that matters.
    let top = (most * 1.1).min(least * 5.0);
    let x = Axis::linear(end, (62.0, 622.0));
    let y = Axis::linear(top, (200.0, 10.0));
    let shown = samples
        .iter()
        .copied()
        .filter(|&(_, stiffness)| stiffness <= top);
    Some(html! {
        svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 640 240" font-family="Helvetica, Arial, sans-serif" font-size="12" {
            title { "Stiffness along the travel" }
            (frame(x, y, &format!("Travel from the driver's end, {}", titles[0]), &format!("Stiffness, {}", titles[1])))
            polyline points=(points(x, y, shown)) fill="none" stroke="#0b69a3" stroke-width="2" {}
            circle cx=(x.at(end)) cy=(y.at(least)) r="4.5" fill=(MARK) {}
            text x=(x.at(end) - 8.0) y=(y.at(least) + 18.0) text-anchor="end" fill=(MARK) { "minimum " (units.stiffness(open.stiffness?)) }
        }
    })
}
