//! What an axis has beyond its drive.

use belt_select::{AxisDesign, OpenBelt};

use super::{Block, Facts, design, parts, pulley};
use crate::Units;
use crate::units::{frequency, range};

pub(crate) fn whole(axis: &AxisDesign, units: Units) -> Vec<Block> {
    design::with_verdict(&axis.design, sections(axis, units), units)
}

pub(crate) fn sections(axis: &AxisDesign, units: Units) -> [Facts; 3] {
    [duty, to_order, installation].map(|facts| facts(axis, units))
}

fn duty(axis: &AxisDesign, units: Units) -> Facts {
    let (torque, speed) = (units.torque(axis.motor_torque), axis.design.driver_speed);
    let mut facts = vec![
        design::load(&axis.design, units),
        (
            "Effective tension",
            format!(
                "{}, to move the carriage and the belt",
                units.force(axis.effective_tension)
            ),
        ),
        (
            "Motor",
            format!("{torque} at {speed:.0}, without the inertia of the motor and pulleys"),
        ),
        ("Travel per turn", units.size(axis.travel_per_turn)),
    ];
    facts.extend(axis.steps_per_mm.map(pulley::steps_per_mm));
    facts.extend(design::rating(&axis.design, units));
    facts.extend(axis.open.iter().flat_map(|open| stiffness(open, units)));
    facts
}

fn stiffness(open: &OpenBelt, units: Units) -> Facts {
    let (Some(stiffness), Some(error), Some(natural)) =
        (open.stiffness, open.position_error, open.natural_frequency)
    else {
        return vec![(
            "Stiffness",
            "not known; give the belt's specific stiffness".into(),
        )];
    };
    vec![
        (
            "Stiffness",
            format!(
                "at least {}, for the belt alone",
                units.stiffness(stiffness)
            ),
        ),
        (
            "Position error",
            format!("{} under the effective tension", units.stretch(error)),
        ),
        ("Natural frequency", frequency(natural)),
    ]
}

/// An open-ended belt is ordered by its cut length.
fn to_order(axis: &AxisDesign, units: Units) -> Facts {
    let (design, Some(open)) = (&axis.design, axis.open) else {
        return parts::to_order(&axis.design, units);
    };
    let teeth = (open.cut_length / design.line.profile().pitch()).round() as u32;
    let cut = format!("cut to {}", units.belt(teeth, open.cut_length));
    let clamps = match units.size((open.cut_length - design.length).abs()) {
        _ if teeth == design.belt_teeth => "no belt is added for the clamps".into(),
        length if teeth > design.belt_teeth => {
            format!("the cut length includes {length} for the clamps")
        }
        length => format!("the belt's ends are {length} apart"),
    };
    [
        vec![parts::belt(design, &cut, units), ("Clamps", clamps)],
        parts::rest_to_order(design, units),
    ]
    .concat()
}

/// An open belt is plucked on a short span, as the frequency of a whole strand is often too low to measure.
fn installation(axis: &AxisDesign, units: Units) -> Facts {
    let short_span = axis.open.and_then(|open| plucked(&open, units));
    design::installation(&axis.design, short_span, units)
}

fn plucked(open: &OpenBelt, units: Units) -> Option<String> {
    let frequencies = range([open.pluck_frequency_min?, open.pluck_frequency_max?].map(frequency));
    Some(format!(
        "{frequencies}, with {} of free belt between the carriage and a pulley",
        units.size(open.pluck_span)
    ))
}
