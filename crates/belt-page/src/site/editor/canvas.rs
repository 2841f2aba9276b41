//! The drawing, with a handle on everything that can be moved. It needs no belt, so it still shows
//! an impossible layout.

use belt_report::{Drawing, Units};
use belt_select::{LayoutAnalysis, Length};
use maud::{Markup, PreEscaped, html};

use super::address::pulley_key;
use crate::layout::{Draft, Fields};

/// The points of a travel, by the start of their fields' names.
const TRAVEL_POINTS: [(&str, &str); 3] = [
    ("slide-from-", "start of the slot"),
    ("slide-to-", "end of the slot"),
    ("swing-pivot-", "pivot"),
];
/// Room to drag into, as a part of the drawing's size.
const MARGIN: f64 = 0.04;

struct Handle {
    /// Its fields are this and `x`, and this and `y`.
    prefix: String,
    name: String,
    x: f64,
    y: f64,
    /// Of a pulley; a mere point has none.
    radius: Option<f64>,
}

fn mm(fields: &Fields, name: &str) -> Option<f64> {
    let length: Length = fields.get(name)?.parse().ok()?;
    Some(length.mm()).filter(|mm| mm.abs() < 1e7)
}

fn point(fields: &Fields, start: &str, prefix: String, name: String) -> Option<Handle> {
    Some(Handle {
        x: mm(fields, &format!("{start}x"))?,
        y: mm(fields, &format!("{start}y"))?,
        prefix,
        name,
        radius: None,
    })
}

pub(super) fn name_of(index: usize, fields: &Fields) -> String {
    fields
        .get("name")
        .cloned()
        .unwrap_or_else(|| format!("pulley {}", index + 1))
}

/// Pulleys first, so that a point within one is on top.
fn handles(draft: &Draft, radii: &[f64]) -> Vec<Handle> {
    let pulleys = || draft.pulleys.iter().enumerate();
    let wheel = |(index, fields)| {
        let radius = radii
            .get(index)
            .copied()
            .filter(|radius| (0.0..1e5).contains(radius));
        Some(Handle {
            radius: radius.or(Some(15.0)),
            ..point(fields, "", pulley_key(index, ""), name_of(index, fields))?
        })
    };
    let travel = |(index, fields)| {
        TRAVEL_POINTS.map(|(start, what)| {
            point(
                fields,
                start,
                pulley_key(index, start),
                format!("{what} of {}", name_of(index, fields)),
            )
        })
    };
    let clamps = [1, 2].map(|number| {
        let start = format!("clamp{number}-");
        point(
            &draft.whole,
            &start,
            start.clone(),
            format!("clamp {number}"),
        )
    });
    pulleys()
        .map(wheel)
        .chain(pulleys().flat_map(travel))
        .chain(clamps)
        .flatten()
        .collect()
}

/// Left, top, width and height in SVG's terms, where y runs down.
fn extent(handles: &[Handle], drawn: Option<[f64; 4]>) -> [f64; 4] {
    let of_handle = |handle: &Handle| {
        let reach = handle.radius.unwrap_or(5.0);
        [
            handle.x - reach,
            -handle.y - reach,
            handle.x + reach,
            reach - handle.y,
        ]
    };
    let boxes = handles
        .iter()
        .map(of_handle)
        .chain(drawn.map(|[left, top, width, height]| [left, top, left + width, top + height]));
    let all = boxes.reduce(|a, b| {
        [
            a[0].min(b[0]),
            a[1].min(b[1]),
            a[2].max(b[2]),
            a[3].max(b[3]),
        ]
    });
    let [left, top, right, bottom] = all.unwrap_or([-100.0, -100.0, 300.0, 100.0]);
    [left, top, (right - left).max(1.0), (bottom - top).max(1.0)]
}

fn joined(numbers: [f64; 4]) -> String {
    numbers.map(|number| format!("{number:.2}")).join(" ")
}

pub(super) fn canvas(
    draft: &Draft,
    radii: &[f64],
    drawn: Option<&LayoutAnalysis>,
    units: Units,
) -> Markup {
    let (drawing, bounds) = drawn.map(|drawn| Drawing::for_editor(drawn, units)).unzip();
    let handles = handles(draft, radii);
    let content @ [left, top, width, height] = extent(&handles, bounds);
    let (margin, unit) = (MARGIN * width.max(height), width.max(height) / 55.0);
    let centres = handles
        .iter()
        .filter(|handle| handle.radius.is_some())
        .map(|handle| format!("{},{} ", handle.x, -handle.y));
    html! {
        svg #canvas data-live role="group" aria-label="The layout. Arrow keys move the part that has the focus."
            viewBox=(joined([left - margin, top - margin, width + 2.0 * margin, height + 2.0 * margin])) data-content=(joined(content)) {
            @match &drawing {
                Some(drawing) => g aria-hidden="true" { (PreEscaped(drawing)) },
                None => polygon.order points=(String::from_iter(centres)) {},
            }
            @for Handle { prefix, name, x, y, radius } in &handles {
                g.handle.point[radius.is_none()].loose[drawing.is_none()] id={ (prefix) "handle" } data-prefix=(prefix) data-x=(x) data-y=(y)
                    transform={ "translate(" (x) " " (-y) ")" } tabindex="0" role="button" aria-label={ "Move " (name) } {
                    title { (name) }
                    circle r=(radius.unwrap_or(0.0).max(0.5 * unit)) {}
                    @if drawing.is_none() && radius.is_some() { text font-size=(1.4 * unit) text-anchor="middle" dy="0.35em" { (name) } }
                }
            }
        }
    }
}
