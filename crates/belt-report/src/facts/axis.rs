//! What an axis has beyond its drive.

use belt_select::{AxisDesign, Frequency, OpenBelt};

use super::{Block, Facts, design, tension};
use crate::Units;
use crate::units::{frequency, range};

pub(crate) fn whole(axis: &AxisDesign, units: Units) -> Vec<Block> {
    let facts = [
        duty(axis, units),
        parts(axis, units),
        installation(axis, units),
    ];
    design::with_verdict(&axis.design, facts.concat(), units)
}

pub(crate) fn duty(axis: &AxisDesign, units: Units) -> Facts {
    let mut facts = design::duty(&axis.design, units);
    let motor = format!(
        "{} at {:.0}, without its own inertia; {} of travel a turn",
        units.torque(axis.motor_torque),
        axis.design.driver_speed,
        units.size(axis.travel_per_turn)
    );
    replace(&mut facts, design::OUTPUT, ("Motor", motor));
    let force = format!(
        "{} of effective tension, which accelerates the belt too",
        units.force(axis.effective_tension)
    );
    facts.insert(1, ("Axis force", force));
    facts.extend(axis.open.map(|open| ("Stiffness", stiffness(&open, units))));
    facts
}

fn stiffness(open: &OpenBelt, units: Units) -> String {
    let (Some(stiffness), Some(error), Some(natural)) =
        (open.stiffness, open.position_error, open.natural_frequency)
    else {
        return "not known; give the belt's specific stiffness".into();
    };
    format!(
        "{} at least, of the belt alone; position error {} under the pull, natural frequency {}",
        units.stiffness(stiffness),
        units.stretch(error),
        frequency(natural)
    )
}

pub(crate) fn parts(axis: &AxisDesign, units: Units) -> Facts {
    let mut facts = design::parts(&axis.design, units);
    if let Some(open) = axis.open {
        let teeth = (open.cut_length / axis.design.line.profile().pitch()).round() as u32;
        let clamps = match open.cut_length - axis.design.length {
            extra if extra.mm().abs() < 1e-6 => "nothing".to_owned(),
            extra => units.size(extra),
        };
        facts.insert(
            1,
            (
                "Cut length",
                format!(
                    "{}, with {clamps} allowed for clamps",
                    units.belt(teeth, open.cut_length)
                ),
            ),
        );
    }
    facts
}

/// An open belt is plucked on a short span, as its whole strand is often too low to measure.
pub(crate) fn installation(axis: &AxisDesign, units: Units) -> Facts {
    let mut facts = design::installation(&axis.design, units);
    if let Some(note) = axis.open.and_then(|open| plucked(&open, units)) {
        replace(
            &mut facts,
            tension::BY_FREQUENCY,
            (tension::BY_FREQUENCY, note),
        );
    }
    facts
}

fn plucked(open: &OpenBelt, units: Units) -> Option<String> {
    let notes: [Frequency; 2] = [open.pluck_frequency_min?, open.pluck_frequency_max?];
    Some(format!(
        "{} with {} of free belt between carriage and pulley",
        range(notes.map(frequency)),
        units.size(open.pluck_span)
    ))
}

fn replace(facts: &mut Facts, label: &str, new: (&'static str, String)) {
    if let Some(fact) = facts.iter_mut().find(|(own, _)| *own == label) {
        *fact = new;
    }
}
