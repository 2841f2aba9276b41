//! Two stages.

use belt_select::{Arrangement, Train};
use belt_text::brief;

use super::{Block, Facts, design, warnings};
use crate::Units;

pub(crate) const STAGES: [&str; 2] = ["First stage", "Second stage"];

pub(crate) fn whole(train: &Train, units: Units) -> Vec<Block> {
    let has_hazard = train
        .stages
        .iter()
        .any(|stage| warnings::has_hazard(&stage.warnings));
    let mut blocks = vec![
        Block::Title(
            title(train)
                + if has_hazard {
                    ": a stage has a HAZARD"
                } else {
                    ""
                },
        ),
        Block::Facts(shafts(train, units)),
    ];
    for (name, stage) in STAGES.iter().zip(&train.stages) {
        let mut own = design::whole(stage, units);
        if let Some(Block::Title(title)) = own.first_mut() {
            *title = format!("{name}, {title}");
        }
        blocks.push(Block::Gap);
        blocks.append(&mut own);
    }
    blocks
}

pub(crate) fn title(train: &Train) -> String {
    let [first, second] = &train.stages;
    format!("{}, then {}", first.belt, second.belt)
}

pub(crate) fn shafts(train: &Train, units: Units) -> Facts {
    let [_, second] = &train.stages;
    let output = format!(
        "{:.1} (ratio {}), with no allowance for losses",
        second.driven_speed,
        brief(train.ratio)
    );
    let load = train
        .middle_shaft_load_max
        .map(|load| format!(", shaft load up to {}", units.force(load)));
    let middle = format!(
        "{:.1}, {}{}",
        train.middle_speed,
        units.torque(train.middle_torque),
        load.unwrap_or_default()
    );
    let mut facts = vec![("Output", output), ("Middle shaft", middle)];
    if train.arrangement == Arrangement::Coaxial {
        let difference = units.length(train.centre_difference.abs());
        let advice = match train.needs_tensioner {
            true => "so the belt with the longer one needs a tensioner",
            false => {
                "so one adjustment tensions both belts; their lengths vary, so measure both tensions"
            }
        };
        facts.push((
            "Coaxial",
            format!("the centre distances differ by {difference}, {advice}"),
        ));
    }
    facts
}
