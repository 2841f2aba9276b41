//! An installed tension, and how to measure it.

use belt_select::{Tension, TensionCheck, Verdict, Warning};

use super::{Block, Facts, List, or_blank, warnings};
use crate::Units;
use crate::units::{self, range};

pub(crate) fn check(check: &TensionCheck, units: Units) -> Vec<Block> {
    let mass = or_blank(check.mass, |mass| {
        format!(", belt mass {}", units.say(mass))
    });
    let mut blocks = vec![Block::Title(format!(
        "Span {}{mass}",
        units.length(check.span)
    ))];
    blocks.extend(super::alerts([].into_iter(), &check.warnings, units));
    let target = match check.warnings.contains(&Warning::MakerUnknown) {
        true => "One maker's range for its own belt, which may not suit this one",
        false => "Target",
    };
    for (title, tension) in [
        (target, check.target),
        ("Minimum for any load", check.floor),
    ] {
        if let Some(tension) = tension {
            blocks.extend([
                Block::Title(title.into()),
                Block::Facts(setting(&tension, None, units)),
            ]);
        }
    }
    let verdict = match (check.verdict, check.measured.zip(check.floor)) {
        (Some(Verdict::Right), _) => ": the tension is right".into(),
        (Some(action), _) => format!(": {action} the belt"),
        (None, Some((measured, floor))) => format!(
            ": {:.1} times the minimum. Without the load, we cannot say whether this is too tight",
            measured / floor.min
        ),
        (None, None) => String::new(),
    };
    blocks.extend(
        check
            .measured
            .map(|tension| Block::Title(format!("Measured {}{verdict}", units.force(tension)))),
    );
    let is_recommendation = |warning: &Warning| matches!(warning, Warning::Recommended { .. });
    let (others, rest): (Vec<_>, Vec<_>) =
        check.warnings.iter().cloned().partition(is_recommendation);
    blocks.extend([
        Block::List(
            List::Recommendations,
            others.iter().map(|other| units.say(other)).collect(),
        ),
        warnings::cautions(&rest, units),
        warnings::sources(&rest, units),
    ]);
    blocks
}

/// `short_span` is the frequency to measure, if it is not that of a whole span.
pub(super) fn setting(tension: &Tension, short_span: Option<String>, units: Units) -> Facts {
    let mut facts = vec![(
        "Tension",
        range([tension.min, tension.max].map(|force| units.force(force))),
    )];
    let frequency = short_span.or_else(|| frequency(tension));
    facts.extend(frequency.map(|text| ("Span frequency", text)));
    if let (Some(deflection), Some(min), Some(max)) =
        (tension.deflection, tension.force_min, tension.force_max)
    {
        let force = range([min, max].map(|force| units.force(force)));
        facts.push((
            "Deflection force",
            format!(
                "{force}, to push the middle of the span by {}",
                units.length(deflection)
            ),
        ));
    }
    facts
}

pub(super) fn frequency(tension: &Tension) -> Option<String> {
    Some(range(
        [tension.frequency_min?, tension.frequency_max?].map(units::frequency),
    ))
}
