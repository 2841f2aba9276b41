//! `tension`, `part` and `diagnose`.

use belt_report::{Text, Units};
use belt_select::geometry::Profile;
use belt_select::geometry::quantity::{Quantity, Range};
use belt_select::{
    Catalogs, Force, InstalledBelt, Length, Line, Measurement, Reading, Verdict, Warning,
};
use serde_json::json;

use super::design::verdict;
use crate::failure::{Failure, Result, Status};
use crate::inputs::{Inputs, needed};
use crate::output;
use crate::requests::{self, apply};

/// How far either way from a single target a tension is still right.
const TARGET_SPREAD: f64 = 0.05;

pub(super) fn tension(inputs: &Inputs) -> Result {
    let (catalogs, units) = (requests::catalogs(inputs)?, inputs.units()?);
    let marked = requests::marked_belt(catalogs, inputs)?;
    let (line, width, belt_teeth) = match &marked {
        // A span and a mass need no line, so a marking that settles none still serves for those.
        Some(reading) if inputs.has("mass") => (reading.line().ok(), reading.width, reading.teeth),
        Some(reading) => (Some(reading.line()?), reading.width, reading.teeth),
        None => (
            inputs
                .text("line")
                .map(|id| catalogs.line(id))
                .transpose()?,
            inputs.get("width")?,
            inputs.whole("belt-teeth")?,
        ),
    };
    inputs.exclusive("teeth", &["span", "driver-teeth"])?;
    inputs.exclusive("frequency", &["force"])?;
    let teeth = inputs.two_wholes("teeth")?;
    let by_marking = marked
        .as_ref()
        .map(|reading| catalogs.profile(reading.profile))
        .transpose()?;
    let profile = line.map(Line::profile).or(by_marking);
    let mut belt = InstalledBelt::new(span(catalogs, inputs, profile.zip(teeth), belt_teeth)?);
    if let Some(line) = line {
        belt = belt.line(line, needed("width", width)?);
        belt = apply(
            belt,
            belt_teeth.map(|teeth| line.profile().belt_length(teeth)),
            InstalledBelt::length,
        );
    }
    if let Some(load) = requests::load(inputs)? {
        belt = belt.load(
            load,
            inputs.need("rpm")?,
            needed(
                "driver-teeth",
                teeth
                    .map(|teeth| teeth[0])
                    .or(inputs.whole("driver-teeth")?),
            )?,
        );
    }
    belt = apply(belt, inputs.get("mass")?, InstalledBelt::mass);
    belt = apply(belt, target(inputs)?, |belt, [min, max]| {
        belt.target(min, max)
    });
    let mut check = belt
        .check(
            inputs
                .get("frequency")?
                .map(Measurement::Frequency)
                .or(inputs.get("force")?.map(Measurement::Force)),
        )
        .map_err(|error| requests::blame_marking(inputs, error))?;
    check.warnings.extend(
        line.filter(|_| marked.is_some_and(|reading| !reading.names_line))
            .map(Warning::LineAssumed),
    );
    output::show(inputs, &check, || check.text(units))?;
    Ok(match check.verdict {
        Some(Verdict::Right) => Status::Done,
        Some(action) => verdict(Some(format!("the tension is outside its target: {action}"))),
        None => verdict(
            (check.target.or(check.floor).is_none() && check.measured.is_none())
                .then_some("no tension is in print for this belt; give --power, --rpm and the teeth, or a --target"),
        ),
    })
}

fn span(
    catalogs: Catalogs,
    inputs: &Inputs,
    drive: Option<(Profile, [u32; 2])>,
    belt_teeth: Option<u32>,
) -> Result<Length> {
    match (inputs.get("span")?, drive.zip(belt_teeth)) {
        (Some(span), _) => Ok(span),
        (None, Some(((profile, teeth), belt_teeth))) => Ok(catalogs
            .pulley_pair(profile, teeth)?
            .with_belt(belt_teeth)?
            .span()),
        (None, None) => Err(Failure::at(
            "span",
            "span is missing; give it, or the belt and both pulleys' teeth",
        )),
    }
}

/// `300`, `300..330` or `60..70lbf`.
fn target(inputs: &Inputs) -> Result<Option<[Force; 2]>> {
    let Some(text) = inputs.text("target") else {
        return Ok(None);
    };
    let ends = match Force::MEASURE
        .parse_range(text, None)
        .map_err(|error| Failure::at("target", error))?
    {
        Range::Single(middle) => {
            [1.0 - TARGET_SPREAD, 1.0 + TARGET_SPREAD].map(|part| middle * part)
        }
        Range::Around(middle, by) => [middle - by, middle + by],
        Range::Between(min, max) => [min, max],
    };
    Ok(Some(ends.map(Force::from_newtons)))
}

pub(super) fn part(inputs: &Inputs) -> Result {
    let text = inputs.text("text").unwrap_or_default();
    let (marking, units) = (
        requests::catalogs(inputs)?
            .read_marking(text)
            .map_err(Failure::new)?,
        inputs.units()?,
    );
    // Only what every reading agrees on is stated as fact.
    let agreed = |part: fn(&Reading) -> serde_json::Value| {
        let mut values = marking.readings.iter().map(part);
        values
            .next()
            .filter(|first| values.all(|other| other == *first))
    };
    let value = json!({
        "kind": agreed(|reading| json!(reading.kind)),
        "profile": agreed(|reading| json!(reading.profile)),
        "pitch_mm": agreed(|reading| json!(reading.pitch)),
        "teeth": agreed(|reading| json!(reading.teeth)),
        "length_mm": agreed(|reading| json!(reading.length)),
        "width_mm": agreed(|reading| json!(reading.width)),
        "lines": agreed(|reading| json!(reading.lines)),
        "ambiguous": marking.readings.len() > 1,
        "readings": marking.readings,
        "warnings": marking.warnings,
    });
    output::show(inputs, &value, || marking.text(units))?;
    Ok(Status::Done)
}

pub(super) fn diagnose(inputs: &Inputs) -> Result {
    let (catalogs, query) = (
        Catalogs::built_in(),
        inputs.text("text").unwrap_or_default(),
    );
    let found = catalogs.diagnose(query);
    if found.is_empty() {
        let unknown = belt_select::Error::unknown(
            "symptom",
            query,
            catalogs.diagnose("").into_iter().map(|symptom| symptom.id),
        );
        return Err(Failure::new(format!(
            "{unknown}\n`belt diagnose` lists them all."
        )));
    }
    output::show(inputs, &found, || found.text(Units::Metric))?;
    Ok(Status::Done)
}
