//! `select`, `check`, `rating` and `linear`.

use belt_report::{Drawing, Text};
use belt_select::{Axis, Design, Rejection, Request, Step};
use serde::Serialize;

use crate::failure::{Failure, Result, Status};
use crate::inputs::Inputs;
use crate::requests::{self, apply, scoped};
use crate::{output, read};

/// A result with its calculation, where that is asked for.
#[derive(Serialize)]
struct Explained<'a, T> {
    #[serde(flatten)]
    result: &'a T,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Step>>,
}

/// Prints a search's result. `designs` gives the design within each of its entries.
fn show_search(
    inputs: &Inputs,
    result: &(impl Serialize + Text),
    designs: &[&Design],
    rejected: &[Rejection],
) -> Result {
    let (units, pick) = (inputs.units()?, inputs.whole("pick")?.unwrap_or(1) as usize);
    let picked = pick.checked_sub(1).and_then(|index| designs.get(index));
    if picked.is_none() && !designs.is_empty() {
        return Err(Failure::at(
            "pick",
            format!(
                "there is no drive {pick} in the list; pick from 1 to {}",
                designs.len()
            ),
        ));
    }
    picked.map_or(Ok(()), |design| save_reports(inputs, design))?;
    let text = || {
        let Some(design) = picked else {
            return result.text(units);
        };
        let why = if inputs.has("why") {
            format!("\n{}", rejected.text(units))
        } else {
            String::new()
        };
        format!(
            "{}\n{pick}. {}{why}",
            result.text(units),
            detail(inputs, design, units)
        )
    };
    if inputs.has("json") && inputs.has("explain") {
        let mut value = serde_json::to_value(result).map_err(Failure::new)?;
        for (index, design) in designs.iter().enumerate() {
            value["designs"][index]["steps"] =
                serde_json::to_value(design.steps()).map_err(Failure::new)?;
        }
        output::show(inputs, &value, text)?;
    } else {
        output::show(inputs, result, text)?;
    }
    Ok(verdict(designs.is_empty().then_some("no drive fits")))
}

fn detail(inputs: &Inputs, design: &Design, units: belt_report::Units) -> String {
    let steps = inputs
        .has("explain")
        .then(|| format!("\n{}", design.steps().text(units)));
    design.text(units) + &steps.unwrap_or_default()
}

fn save_reports(inputs: &Inputs, design: &Design) -> Result<()> {
    let units = inputs.units()?;
    output::save(inputs, "sheet", || belt_report::sheet(design, units))?;
    output::save_drawings(inputs, || Drawing::of_design(design, units))
}

/// Says why the answer is no, if it is.
pub(super) fn verdict(fault: Option<impl std::fmt::Display>) -> Status {
    fault.map_or(Status::Done, |fault| {
        output::tell(fault);
        Status::No
    })
}

pub(super) fn select(inputs: &Inputs) -> Result {
    let catalogs = requests::catalogs(inputs)?;
    let request = apply(
        requests::request(inputs)?,
        read::stock(catalogs, inputs)?,
        Request::stock,
    );
    let selection = catalogs.select(&request)?;
    show_search(
        inputs,
        &selection,
        &selection.designs.iter().collect::<Vec<_>>(),
        &selection.rejected,
    )
}

pub(super) fn linear(inputs: &Inputs) -> Result {
    let catalogs = requests::catalogs(inputs)?;
    let motion: &[&[&str]] = &[&["mass"], &["acceleration"], &["speed"], &["travel"]];
    inputs.need_all(&[motion, &requests::service_needs(inputs)].concat())?;
    let axis = Axis::new(
        inputs.need("mass")?,
        inputs.need("acceleration")?,
        inputs.need("speed")?,
        inputs.need("travel")?,
        requests::service(inputs)?,
    );
    let axis = apply(axis, inputs.number("friction")?, Axis::friction);
    let axis = apply(axis, inputs.get("incline")?, Axis::incline);
    let axis = apply(axis, inputs.get("carriage")?, Axis::carriage);
    let axis = apply(axis, inputs.whole("starts-per-day")?, Axis::starts_per_day);
    let axis = apply(axis, read::stock(catalogs, inputs)?, Axis::stock);
    let selection = catalogs.select_axis(&scoped!(axis, inputs))?;
    show_search(
        inputs,
        &selection,
        &selection
            .designs
            .iter()
            .map(|axis| &axis.design)
            .collect::<Vec<_>>(),
        &selection.rejected,
    )
}

pub(super) fn check(inputs: &Inputs) -> Result {
    let (catalogs, units) = (requests::catalogs(inputs)?, inputs.units()?);
    let design = requests::check(catalogs, inputs)?;
    save_reports(inputs, &design)?;
    let explained = Explained {
        result: &design,
        steps: inputs.has("explain").then(|| design.steps()),
    };
    output::show(inputs, &explained, || detail(inputs, &design, units))?;
    Ok(verdict(
        design
            .faults
            .first()
            .map(|fault| format!("the check fails: {fault}")),
    ))
}

pub(super) fn rating(inputs: &Inputs) -> Result {
    inputs.need_all(&[&["line"], &["teeth"], &["rpm"]])?;
    let (line, units) = (
        requests::catalogs(inputs)?.line(&inputs.need::<String>("line")?)?,
        inputs.units()?,
    );
    let rating = line.basic_rating(
        inputs.need_whole("teeth")?,
        inputs.need("rpm")?,
        inputs.get("width")?,
    )?;
    let steps = if inputs.has("explain") {
        format!("\n{}", rating.steps.text(units))
    } else {
        String::new()
    };
    output::show(inputs, &rating, || rating.text(units) + &steps)?;
    Ok(verdict(
        rating.fault.map(|fault| format!("not rated: {fault}")),
    ))
}
