//! The two lines above the drawing: whether the layout works, and which belt to order.

use belt_report::Units;
use belt_select::{LayoutAnalysis, Reason, Warning};
use maud::{Markup, html};

use crate::failure::Result;

pub(super) fn verdict(analysis: &Result<LayoutAnalysis>, units: Units) -> Markup {
    let drawn = match analysis {
        Ok(drawn) => drawn,
        // A field that is at fault shows the same beside it.
        Err(failure) => return html! { h2.fails { "Not solved: " (failure) } },
    };
    let weak = drawn
        .pulleys
        .iter()
        .find(|pulley| !pulley.faults.is_empty());
    let has_hazard = drawn
        .warnings
        .iter()
        .any(|warning| warning.level() == belt_select::WarningLevel::Hazard);
    html! {
        h2.fails[!drawn.ok || has_hazard] {
            (format!("{:.2} teeth, {}", drawn.belt_teeth, units.length(drawn.length)))
            @if weak.is_some_and(|pulley| pulley.faults[0] == Reason::NoRating) { ": no rating is known" }
            @else if let Some(pulley) = weak { ": fails its check at " (pulley.name) }
            @else if let Some(loads) = drawn.loads { ": " (units.size(loads.width)) " wide carries the loads" }
            @if has_hazard { "; it has a hazard" }
        }
        p { (belts(drawn, units)) }
    }
}

/// What to order, in a line.
fn belts(drawn: &LayoutAnalysis, units: Units) -> String {
    const MOST_NAMED: usize = 6;
    let named = |teeth: &[u32]| match teeth {
        [first, .., last] if teeth.len() > MOST_NAMED => format!("{first} to {last} teeth"),
        _ => belt_text::listed(&Vec::from_iter(teeth.iter().map(u32::to_string)), "and") + " teeth",
    };
    let is_cramped = |teeth: &u32| {
        drawn.warnings.iter().any(
            |warning| matches!(warning, Warning::TravelTooShort(belts) if belts.contains(teeth)),
        )
    };
    let fitting = drawn
        .belts
        .iter()
        .filter(|belt| !is_cramped(&belt.belt_teeth));
    let is_any_listed = fitting.clone().any(|belt| belt.listed);
    let usable = Vec::from_iter(
        fitting
            .filter(|belt| belt.listed == is_any_listed)
            .map(|belt| belt.belt_teeth),
    );
    let lead = if drawn.travel.is_empty() {
        "No pulley slides or swings."
    } else {
        "No belt within reach can be fitted."
    };
    match (drawn.cut_length, &usable[..], &drawn.nearest_belts[..]) {
        (Some(cut), ..) => format!("Cut it to {}.", units.size(cut)),
        (_, [], []) => lead.into(),
        (_, [], nearest) => format!("{lead} Nearest stock or common belts: {}.", named(nearest)),
        _ if is_any_listed => format!("Stock or common belts within reach: {}.", named(&usable)),
        _ => format!("Non-standard belts within reach: {}.", named(&usable)),
    }
}
