//! An installed tension, and how to measure it.

use belt_select::{Tension, TensionCheck, Warning};

use super::{Block, Facts, or_blank};
use crate::Units;
use crate::units::{self, range};

pub(super) const BY_FREQUENCY: &str = "By frequency";

pub(crate) fn check(check: &TensionCheck, units: Units) -> Vec<Block> {
    let mass = or_blank(check.mass, |mass| {
        format!(", belt mass {}", units.restate(mass))
    });
    let mut blocks = vec![Block::Title(format!(
        "Span {}{mass}",
        units.length(check.span)
    ))];
    let target = match check.warnings.contains(&Warning::MakerUnknown) {
        true => "One maker's range for its own belt, which may not suit this one",
        false => "Target",
    };
    for (title, tension) in [
        (target, check.target),
        ("At least, whatever the load", check.floor),
    ] {
        if let Some(tension) = tension {
            blocks.extend([
                Block::Title(title.into()),
                Block::Facts(setting(&tension, units)),
            ]);
        }
    }
    let verdict = or_blank(check.verdict, |verdict| format!(": {verdict}"));
    blocks.extend(
        check
            .measured
            .map(|tension| Block::Title(format!("Measured {}{verdict}", units.force(tension)))),
    );
    let is_recommendation = |warning: &Warning| matches!(warning, Warning::Recommended { .. });
    let (others, warnings): (Vec<_>, Vec<_>) =
        check.warnings.iter().cloned().partition(is_recommendation);
    blocks.extend([
        Block::list(
            "What others recommend",
            others.iter().map(|other| units.warning(other)),
        ),
        Block::warnings(&warnings, units),
    ]);
    blocks
}

pub(crate) fn setting(tension: &Tension, units: Units) -> Facts {
    let mut facts = vec![(
        "Tension",
        range([tension.min, tension.max].map(|force| units.force(force))),
    )];
    if let (Some(deflection), Some(min), Some(max)) =
        (tension.deflection, tension.force_min, tension.force_max)
    {
        let force = range([min, max].map(|force| units.force(force)));
        facts.push((
            "By deflection",
            format!(
                "{force} deflects the span's middle by {}",
                units.length(deflection)
            ),
        ));
    }
    facts.extend(frequency(tension).map(|text| (BY_FREQUENCY, text)));
    facts
}

pub(crate) fn frequency(tension: &Tension) -> Option<String> {
    Some(range(
        [tension.frequency_min?, tension.frequency_max?].map(units::frequency),
    ))
}
