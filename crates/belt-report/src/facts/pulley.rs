//! A pulley to print or to machine.

use belt_select::{Flanges, ToothedPulley};

use super::{Block, Facts, parts, warnings};
use crate::Units;

const METAL: &str =
    "Our ratings assume metal pulleys. A printed pulley is not rated, so test it under its load.";

pub(crate) fn whole(pulley: &ToothedPulley, units: Units) -> Vec<Block> {
    let mut blocks = vec![
        Block::Title(title(pulley)),
        Block::Facts(diameters_and_travel(pulley, units)),
        Block::Section("To make", to_make(pulley, units)),
    ];
    blocks.extend(warnings::in_full(&pulley.warnings, units));
    blocks
}

pub(crate) fn title(pulley: &ToothedPulley) -> String {
    format!("{} pulley with {} teeth", pulley.profile, pulley.teeth)
}

/// To the digits that a controller's setting needs: the error is under 0.001 mm in a metre.
pub(super) fn steps_per_mm(steps: f64) -> (&'static str, String) {
    let decimals = (6.0 - libm::log10(steps).floor()).max(1.0) as usize;
    let text = format!("{steps:.decimals$}");
    (
        "Steps per mm",
        text.trim_end_matches('0').trim_end_matches('.').into(),
    )
}

fn diameters_and_travel(pulley: &ToothedPulley, units: Units) -> Facts {
    let mut facts = vec![
        ("Pitch diameter", units.length(pulley.pitch_diameter)),
        ("Outside diameter", units.length(pulley.outside_diameter)),
        ("Travel per turn", units.size(pulley.travel_per_turn)),
    ];
    facts.extend(pulley.steps_per_mm.map(steps_per_mm));
    facts
}

fn to_make(pulley: &ToothedPulley, units: Units) -> Facts {
    let clearance = (pulley.clearance.mm() > 0.0)
        .then(|| format!("each groove is {} wider", units.size(pulley.clearance)));
    let facts = [
        ("Root diameter", Some(units.length(pulley.root_diameter))),
        (
            "Face width",
            pulley.face_width.map(|width| units.length(width)),
        ),
        ("Flanges", flanges(pulley, units)),
        (
            "Bore",
            pulley
                .bore
                .as_ref()
                .map(|bore| parts::bore_size(bore, units)),
        ),
        ("Clearance", clearance),
        ("Groove", Some(pulley.groove.clone())),
        ("Material", Some(METAL.into())),
    ];
    facts
        .into_iter()
        .filter_map(|(label, text)| Some((label, text?)))
        .collect()
}

fn flanges(pulley: &ToothedPulley, units: Units) -> Option<String> {
    let count = if pulley.flanges == Flanges::Both {
        "two"
    } else {
        "one"
    };
    let diameter = units.length(pulley.flange_diameter?);
    let overall = pulley
        .overall_width
        .map(|width| format!("; the pulley is {} wide overall", units.length(width)));
    Some(format!(
        "{count}, {diameter} in diameter{}",
        overall.unwrap_or_default()
    ))
}
