//! The buttons that add, remove and reorder pulleys.

use belt_select::LayoutAnalysis;
use belt_select::geometry::Span;

use crate::layout::{Draft, Fields};

const MOST_PULLEYS: usize = 100;
const PLAIN: &str =
    "profile = '5M'\npulley = [{ x = 0, y = 0, teeth = 20 }, { x = 200, y = 0, teeth = 40 }]";

/// `drawn` is the draft's belt, if it has one.
pub(super) fn apply(action: &str, draft: &mut Draft, drawn: Option<&LayoutAnalysis>) {
    let (verb, number) = action.split_once('-').unwrap_or((action, ""));
    let index = number
        .parse::<usize>()
        .ok()
        .and_then(|number| number.checked_sub(1));
    let count = draft.pulleys.len();
    match (verb, index.filter(|&index| index < count)) {
        ("add", _) if count < MOST_PULLEYS => add(draft, number == "idler", drawn),
        ("new", _) => *draft = Draft::from_toml(PLAIN).unwrap_or_default(),
        ("remove", Some(index)) => drop(draft.pulleys.remove(index)),
        ("earlier", Some(index)) => draft.pulleys.swap(index, (index + count - 1) % count),
        _ => {}
    }
}

/// At the middle of the longest span, pressing on the belt.
fn add(draft: &mut Draft, is_idler: bool, drawn: Option<&LayoutAnalysis>) {
    let kind = if is_idler { "idler" } else { "pulley" };
    let is_free = |name: &String| {
        draft
            .pulleys
            .iter()
            .all(|pulley| pulley.get("name") != Some(name))
    };
    let name = (1..)
        .map(|number| format!("{kind} {number}"))
        .find(is_free)
        .unwrap_or_default();

    let place = drawn.and_then(|drawn| Place::on(drawn, is_idler));
    let Place {
        index,
        x,
        y,
        teeth,
        diameter,
    } = place.unwrap_or(Place::beyond(draft));
    let mut fields = vec![
        ("name", name),
        ("x", x.round().to_string()),
        ("y", (y.round() + 0.0).to_string()),
    ];
    if is_idler {
        fields.extend([
            ("diameter", diameter.ceil().to_string()),
            ("side", "back".into()),
        ]);
    } else {
        fields.push(("teeth", teeth.to_string()));
    }
    draft.pulleys.insert(
        index,
        Fields::from_iter(fields.into_iter().map(|(field, text)| (field.into(), text))),
    );
}

/// Where a new wheel goes, and its size as a pulley or as an idler.
struct Place {
    index: usize,
    x: f64,
    y: f64,
    teeth: u32,
    diameter: f64,
}

impl Place {
    fn on(drawn: &LayoutAnalysis, is_idler: bool) -> Option<Self> {
        let longer = |(_, a): &(usize, &Span), (_, b): &(usize, &Span)| {
            a.length.mm().total_cmp(&b.length.mm())
        };
        let (before, span) = drawn.path.spans.iter().enumerate().max_by(longer)?;
        let smallest = drawn
            .pulleys
            .iter()
            .filter(|pulley| pulley.teeth.is_some())
            .min_by_key(|pulley| pulley.teeth)?;

        // A pulley is inside the loop and pushes out; a back idler is outside and pushes in.
        let (diameter, push) = (smallest.diameter.mm(), span.length.mm() / 15.0);
        let inward = (diameter / 2.0 - push)
            * if is_idler == drawn.path.anticlockwise {
                -1.0
            } else {
                1.0
            };
        let (sin, cos) = libm::sincos(span.heading.radians());
        Some(Self {
            index: before + 1,
            x: (span.from.x() + span.to.x()).mm() / 2.0 - inward * sin,
            y: (span.from.y() + span.to.y()).mm() / 2.0 + inward * cos,
            teeth: smallest.teeth?,
            diameter,
        })
    }

    /// With no belt to go by, in a row.
    fn beyond(draft: &Draft) -> Self {
        let index = draft.pulleys.len();
        Self {
            index,
            x: 150.0 * index as f64,
            y: 0.0,
            teeth: 24,
            diameter: 40.0,
        }
    }
}
