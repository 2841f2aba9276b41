//! `part`, `diagnose` and `tension`.

use belt_page::failure::Failure;
use belt_page::input::Inputs;
use belt_page::input::fields::TEXT;
use belt_page::request;
use belt_report::Text;
use belt_select::{Catalogs, Reading};
use serde_json::json;

use crate::exit::{Result, Status};
use crate::output;
use crate::read;

pub(super) fn part(inputs: &Inputs) -> Result {
    let text = inputs.name(&TEXT).unwrap_or_default();
    let marking = read::catalogs(inputs)?
        .read_marking(text)
        .map_err(Failure::new)?;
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
    output::show(inputs, &value, |units| marking.text(units))?;
    Ok(Status::Done)
}

pub(super) fn diagnose(inputs: &Inputs) -> Result {
    let (catalogs, query) = (Catalogs::built_in(), inputs.name(&TEXT).unwrap_or_default());
    let found = catalogs.diagnose(query);
    if found.is_empty() {
        let unknown = belt_select::Error::unknown(
            "symptom",
            query,
            catalogs.diagnose("").into_iter().map(|symptom| symptom.id),
        );
        return Err(Failure::new(format!("{unknown}\n`belt diagnose` lists them all.")).into());
    }
    output::show(inputs, &found, |units| found.text(units))?;
    Ok(Status::Done)
}

pub(super) fn tension(inputs: &Inputs) -> Result {
    let (check, note) = request::tension(read::catalogs(inputs)?, inputs)?;
    note.into_iter().for_each(output::note);
    output::show(inputs, &check, |units| check.text(units))?;
    Ok(output::verdict(request::tension_fault(&check)))
}
