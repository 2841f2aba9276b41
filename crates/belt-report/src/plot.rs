//! Axes, and a design's own curves on them.

use belt_select::{Design, Force, Length, OpenBelt, Power, Speed};
use belt_text::brief;
use maud::{Markup, html};

use crate::Units;

pub(crate) const INK: &str = "#1f2933";
pub(crate) const MARK: &str = "#ab091e";
const SAMPLES: u32 = 240;

/// A power in the unit of an axis.
pub(crate) fn on_axis(power: Power, units: Units) -> f64 {
    if units == Units::Inch {
        power.hp()
    } else {
        power.kw()
    }
}

/// Values from `from` to `to` laid along pixels from `start` to `end`.
#[derive(Clone, Copy)]
pub(crate) struct Axis {
    pub(crate) values: (f64, f64),
    pub(crate) pixels: (f64, f64),
    pub(crate) logarithmic: bool,
}

impl Axis {
    pub(crate) fn at(&self, value: f64) -> f64 {
        let ((from, to), (start, end)) = (self.values, self.pixels);
        let value = value.max(from).min(to);
        let part = if self.logarithmic {
            (value / from).ln() / (to / from).ln()
        } else {
            (value - from) / (to - from)
        };
        ((start + (end - start) * part) * 10.0).round() / 10.0
    }

    fn ticks(&self) -> Vec<f64> {
        let (from, to) = self.values;
        if self.logarithmic {
            let decades = from.log10().floor() as i32..=to.log10().ceil() as i32;
            let ticks =
                decades.flat_map(|power| [1.0, 2.0, 5.0].map(|step| step * 10_f64.powi(power)));
            return ticks
                .filter(|tick| (from * 0.999..to * 1.001).contains(tick))
                .collect();
        }
        let decade = 10_f64.powf((to / 6.0).log10().floor());
        let step = [1.0, 2.0, 5.0]
            .into_iter()
            .map(|step| step * decade)
            .find(|step| to / step <= 7.0)
            .unwrap_or(10.0 * decade);
        (0..=7)
            .map(|count| f64::from(count) * step)
            .filter(|&tick| tick <= to)
            .collect()
    }
}

pub(crate) fn power_unit(units: Units) -> &'static str {
    if units == Units::Inch { "hp" } else { "kW" }
}

pub(crate) fn frame(x: Axis, y: Axis, x_title: &str, y_title: &str) -> Markup {
    let ((left, right), (bottom, top)) = (x.pixels, y.pixels);
    html! {
        g font-size="11" fill="#52606d" {
            @for tick in x.ticks() {
                line x1=(x.at(tick)) x2=(x.at(tick)) y1=(top) y2=(bottom) stroke=(INK) stroke-opacity="0.13" {}
                text x=(x.at(tick)) y=(bottom + 15.0) text-anchor="middle" { (brief(tick).to_string()) }
            }
            @for tick in y.ticks() {
                line x1=(left) x2=(right) y1=(y.at(tick)) y2=(y.at(tick)) stroke=(INK) stroke-opacity="0.13" {}
                text x=(left - 6.0) y=(y.at(tick) + 4.0) text-anchor="end" { (brief(tick).to_string()) }
            }
            rect x=(left) y=(top) width=(right - left) height=(bottom - top) fill="none" stroke="#9aa5b1" {}
            text x=((left + right) / 2.0) y=(bottom + 31.0) text-anchor="middle" { (x_title) }
            text transform={ "translate(" (left - 46.0) " " ((top + bottom) / 2.0) ") rotate(-90)" } text-anchor="middle" {
                (y_title)
            }
        }
    }
}

pub(crate) fn points(x: Axis, y: Axis, values: impl Iterator<Item = (f64, f64)>) -> String {
    values
        .map(|(speed, power)| format!("{},{} ", x.at(speed), y.at(power)))
        .collect()
}

/// Rated power against the driver's speed, with the operating point. `None` if no speed is rated.
pub(crate) fn rating_curve(design: &Design, units: Units) -> Option<Markup> {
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
    let x = Axis {
        values: (0.0, last.max(rpm) * 1.08),
        pixels: (62.0, 630.0),
        logarithmic: false,
    };
    let y = Axis {
        values: (0.0, most.max(needed) * 1.15),
        pixels: (200.0, 10.0),
        logarithmic: false,
    };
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

/// The belt's stiffness along the travel, with its least marked. `None` if it is unknown.
pub(crate) fn stiffness_curve(open: &OpenBelt, units: Units) -> Option<Markup> {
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

    // It soars near the driver, which would flatten the part that matters.
    let top = (most * 1.1).min(least * 5.0);
    let x = Axis {
        values: (0.0, end),
        pixels: (62.0, 622.0),
        logarithmic: false,
    };
    let y = Axis {
        values: (0.0, top),
        pixels: (200.0, 10.0),
        logarithmic: false,
    };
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
            text x=(x.at(end) - 8.0) y=(y.at(least) + 18.0) text-anchor="end" fill=(MARK) { "least " (units.stiffness(open.stiffness?)) }
        }
    })
}
