//! Warnings by their level: hazards, then cautions, then where the figures came from.

use belt_select::{Warning, WarningLevel};

use super::{Block, List};
use crate::{Units, each_once};

pub(crate) fn of_level(warnings: &[Warning], level: WarningLevel, units: Units) -> Vec<String> {
    let own = warnings.iter().filter(|warning| warning.level() == level);
    own.map(|warning| units.say(warning)).collect()
}

pub(crate) fn has_hazard(warnings: &[Warning]) -> bool {
    warnings
        .iter()
        .any(|warning| warning.level() == WarningLevel::Hazard)
}

pub(crate) fn hazards(warnings: &[Warning], units: Units) -> Block {
    Block::List(
        List::Hazards,
        of_level(warnings, WarningLevel::Hazard, units),
    )
}

pub(crate) fn cautions(warnings: &[Warning], units: Units) -> Block {
    Block::List(
        List::Cautions,
        of_level(warnings, WarningLevel::Caution, units),
    )
}

pub(crate) fn sources(warnings: &[Warning], units: Units) -> Block {
    Block::List(
        List::Sources,
        of_level(warnings, WarningLevel::Source, units),
    )
}

/// For a result that has no calculation to keep the sources in.
pub(crate) fn in_full(warnings: &[Warning], units: Units) -> Vec<Block> {
    Vec::from([hazards, cautions, sources].map(|block| block(warnings, units)))
}

/// The sources as one line, which says only what they are about.
pub(crate) fn folded_sources(warnings: &[Warning], units: Units) -> Block {
    let is_source = |warning: &&Warning| warning.level() == WarningLevel::Source;
    let topics = each_once(warnings.iter().filter(is_source).map(topic));
    Block::Folded {
        summary: format!("Sources: notes on {}", belt_text::listed(&topics, "and")),
        items: of_level(warnings, WarningLevel::Source, units),
    }
}

fn topic(warning: &Warning) -> &'static str {
    match warning {
        Warning::AtPulley(_, warning) => topic(warning),
        Warning::Borrowed { .. } | Warning::Completed(_) => "borrowed tables",
        Warning::MachineStandIn { .. }
        | Warning::MotorStandIn { .. }
        | Warning::InputUnused { .. }
        | Warning::PeakGoverns { .. }
        | Warning::RotationAssumed => "loads",
        Warning::TensionDerived { .. } | Warning::TypicalMass(_) | Warning::UpperTension { .. } => {
            "tension"
        }
        Warning::NotPrinted(_) => "missing figures",
        _ => "rating",
    }
}
