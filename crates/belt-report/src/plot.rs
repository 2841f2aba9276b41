//! The axes and the frame that every chart and curve is drawn on.

use belt_select::Power;
use belt_text::brief;
use libm::{exp10, log, log10};
use maud::{Markup, html};

use crate::Units;

pub(crate) const INK: &str = "#1f2933";
pub(crate) const MARK: &str = "#ab091e";
/// A tick this near to an end of its axis, as a fraction, is on the axis.
const TICK_TOLERANCE: f64 = 0.001;

/// A power in the unit of an axis.
pub(crate) fn on_axis(power: Power, units: Units) -> f64 {
    if units == Units::Inch {
        power.hp()
    } else {
        power.kw()
    }
}

/// A range of values laid along a range of pixels.
#[derive(Clone, Copy)]
pub(crate) struct Axis {
    pub(crate) values: (f64, f64),
    pixels: (f64, f64),
    is_logarithmic: bool,
}

impl Axis {
    /// From 0 to `top`.
    pub(crate) fn linear(top: f64, pixels: (f64, f64)) -> Self {
        Self {
            values: (0.0, top),
            pixels,
            is_logarithmic: false,
        }
    }

    pub(crate) fn logarithmic(values: (f64, f64), pixels: (f64, f64)) -> Self {
        Self {
            values,
            pixels,
            is_logarithmic: true,
        }
    }

    pub(crate) fn at(&self, value: f64) -> f64 {
        let ((from, to), (start, end)) = (self.values, self.pixels);
        let value = value.max(from).min(to);
        let part = if self.is_logarithmic {
            log(value / from) / log(to / from)
        } else {
            (value - from) / (to - from)
        };
        ((start + (end - start) * part) * 10.0).round() / 10.0
    }

    fn ticks(&self) -> Vec<f64> {
        let (from, to) = self.values;
        if self.is_logarithmic {
            let decades = log10(from).floor() as i32..=log10(to).ceil() as i32;
            let ticks =
                decades.flat_map(|power| [1.0, 2.0, 5.0].map(|step| step * exp10(power.into())));
            return ticks
                .filter(|tick| {
                    (from * (1.0 - TICK_TOLERANCE)..to * (1.0 + TICK_TOLERANCE)).contains(tick)
                })
                .collect();
        }
        let decade = decade_below(to / 6.0);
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

/// The greatest power of ten that is not above `value`.
pub(crate) fn decade_below(value: f64) -> f64 {
    exp10(log10(value).floor())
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
