//! `geometry` and `layout`.

use std::collections::BTreeMap;

use belt_page::failure::Failure;
use belt_page::input::Inputs;
use belt_page::input::fields::*;
use belt_page::request::{self, Geometry, GivenBelt, Solved};
use belt_report::{Text, Units};
use serde_json::json;

use crate::exit::Result;
use crate::output::{self, verdict};
use crate::read;

pub(super) fn geometry(inputs: &Inputs) -> Result {
    let catalogs = read::catalogs(inputs)?;
    let own_parts = |belt: &GivenBelt| {
        let store = read::store(catalogs, inputs)?;
        store
            .map(|store| Ok(store.sizes.parts_of(belt.profile_name(STOCK.name)?)))
            .transpose()
    };
    match request::geometry(catalogs, inputs, own_parts)? {
        Geometry::Solved(solved) => {
            output::show(inputs, &to_json(&solved), |units| to_text(&solved, units))?;
            Ok(verdict(solved.lack))
        }
        Geometry::Fits(fits, lack) => {
            let text = |units| {
                if fits.is_empty() {
                    String::new()
                } else {
                    fits.text(units)
                }
            };
            output::show(inputs, &BTreeMap::from([("fits", &fits)]), text)?;
            Ok(verdict(lack))
        }
    }
}

fn to_json(solved: &Solved) -> serde_json::Value {
    json!({
        "profile": solved.profile.name(),
        "pitch_mm": solved.profile.pitch(),
        "teeth": solved.teeth,
        "pitch_diameter_mm": solved.pitch_diameters(),
        "outside_diameter_mm": solved.outside_diameters(),
        "belt_teeth": solved.belt_teeth,
        "length_mm": solved.drive.length(),
        "centre_mm": solved.drive.centre(),
        "span_mm": solved.drive.span(),
        "wrap_deg": solved.drive.wrap(),
        "teeth_in_mesh": solved.drive.teeth_in_mesh(),
        "belts": solved.belts,
        "warnings": solved.warnings,
    })
}

fn to_text(solved: &Solved, units: Units) -> String {
    let mut text = solved.title(units) + "\n";
    text.extend(
        solved
            .sizes(units)
            .iter()
            .map(|(label, size)| format!("  {label:<17} {size}\n")),
    );
    text += &solved.drive.text(units);
    if !solved.belts.is_empty() {
        text += &format!(
            "\nBelts at or near that centre distance\n{}",
            solved.belts.text(units)
        );
    }
    text + &solved.warnings.text(units)
}

pub(super) fn layout(inputs: &Inputs) -> Result {
    let (catalogs, path) = (read::catalogs(inputs)?, inputs.need(&FILE)?);
    let request = read::layout(catalogs, &path)?;
    let analysis = catalogs
        .analyse(&request)
        .map_err(|error| Failure::of_file(&path, &error))?;
    output::show_in_full(inputs, &analysis, || analysis.steps())?;

    let fault = analysis.pulleys.iter().find_map(|pulley| {
        Some(format!(
            "the check fails: {}: {}",
            pulley.name,
            inputs.message_units().say(pulley.faults.first()?)
        ))
    });
    let no_belt = "no belt is within reach; lengthen the travel, or list other `belts`";
    Ok(verdict(fault.or((!analysis.ok).then(|| no_belt.into()))))
}
