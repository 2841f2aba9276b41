//! `select`, `check`, `rating` and `linear`.

use belt_report::{Drawing, Text, Units};
use belt_select::{Axis, Design, Rejection, Request, Step};
use serde::Serialize;

use crate::failure::{Failure, Result};
use crate::input::fields::*;
use crate::input::{Inputs, need};
use crate::output::{self, Streamed, verdict};
use crate::read;
use crate::request::{self, With};

pub(super) fn select(inputs: &Inputs) -> Result {
    let catalogs = request::catalogs(inputs)?;
    let request = request::select(inputs)?.with(read::stock(catalogs, inputs)?, Request::stock);
    let mut selection = catalogs.select(&request)?;
    if inputs.is_on(&JSON)? {
        let entries = std::mem::take(&mut selection.designs);
        return print_json(inputs, &selection, &entries, |design| design);
    }
    let designs: Vec<&Design> = selection.designs.iter().collect();
    print_text(inputs, &selection, &designs, &selection.rejected)
}

pub(super) fn linear(inputs: &Inputs) -> Result {
    let catalogs = request::catalogs(inputs)?;
    let axis = request::axis(inputs)?.with(read::stock(catalogs, inputs)?, Axis::stock);
    let mut selection = catalogs.select_axis(&axis)?;
    if inputs.is_on(&JSON)? {
        let entries = std::mem::take(&mut selection.designs);
        return print_json(inputs, &selection, &entries, |axis| &axis.design);
    }
    let designs: Vec<&Design> = selection.designs.iter().map(|axis| &axis.design).collect();
    print_text(inputs, &selection, &designs, &selection.rejected)
}

pub(super) fn check(inputs: &Inputs) -> Result {
    let design = request::check(request::catalogs(inputs)?, inputs)?;
    save_reports(inputs, &design)?;
    let explains = inputs.is_on(&EXPLAIN)?;
    let explained = Explained {
        result: &design,
        steps: explains.then(|| design.steps()),
    };
    output::show(inputs, &explained, |units| detail(&design, explains, units))?;
    Ok(verdict(
        design
            .faults
            .first()
            .map(|fault| format!("the check fails: {fault}")),
    ))
}

pub(super) fn rating(inputs: &Inputs) -> Result {
    inputs.need_all(&[need!(LINE), need!(SMALL_TEETH), need!(RPM)])?;
    let line = request::catalogs(inputs)?.line(&inputs.need(&LINE)?)?;
    let rating = line.basic_rating(
        inputs.need(&SMALL_TEETH)?,
        inputs.need(&RPM)?,
        inputs.get(&WIDTH)?,
    )?;
    let explains = inputs.is_on(&EXPLAIN)?;
    output::show(inputs, &rating, |units| {
        let steps = explains.then(|| format!("\n{}", rating.steps.text(units)));
        rating.text(units) + &steps.unwrap_or_default()
    })?;
    Ok(verdict(
        rating.fault.map(|fault| format!("not rated: {fault}")),
    ))
}

/// The list, and then one of its drives in detail.
fn print_text(
    inputs: &Inputs,
    list: &impl Text,
    designs: &[&Design],
    rejected: &[Rejection],
) -> Result {
    let units = output::units(inputs)?;
    let (mut text, wants_why) = (list.text(units), inputs.is_on(&WHY)?);
    if let Some((number, design)) = picked(inputs, designs)? {
        save_reports(inputs, design)?;
        text += &format!(
            "\n{number}. {}",
            detail(design, inputs.is_on(&EXPLAIN)?, units)
        );
        if wants_why {
            text += &format!("\n{}", rejected.text(units));
        }
    }
    output::show(inputs, &(), |_| text)?;
    Ok(verdict(designs.is_empty().then_some("no drive fits")))
}

/// `rest` is a search's result without its `entries`, which are written one at a time.
fn print_json<T: Serialize>(
    inputs: &Inputs,
    rest: &impl Serialize,
    entries: &[T],
    design_of: fn(&T) -> &Design,
) -> Result {
    let designs: Vec<&Design> = entries.iter().map(design_of).collect();
    // JSON holds every drive, so a pick serves only the files.
    let has_files = inputs.has(&SHEET) || inputs.has(&SVG) || inputs.has(&DXF);
    if has_files && let Some((_, design)) = picked(inputs, &designs)? {
        save_reports(inputs, design)?;
    }
    let explains = inputs.is_on(&EXPLAIN)?;
    let explained = |result| Explained {
        result,
        steps: explains.then(|| design_of(result).steps()),
    };
    output::show(
        inputs,
        &Streamed::new(rest, "designs", entries.iter().map(explained))?,
        |_| String::new(),
    )?;
    Ok(verdict(entries.is_empty().then_some("no drive fits")))
}

/// A result with its calculation, where that is asked for.
#[derive(Serialize)]
struct Explained<'a, T> {
    #[serde(flatten)]
    result: &'a T,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Step>>,
}

/// The drive to detail and its number; `None` for an empty list.
fn picked<'a>(inputs: &Inputs, designs: &[&'a Design]) -> Result<Option<(u32, &'a Design)>> {
    let number = inputs.get(&PICK)?.unwrap_or(1);
    match (number as usize)
        .checked_sub(1)
        .and_then(|index| designs.get(index))
    {
        Some(design) => Ok(Some((number, design))),
        None if designs.is_empty() => Ok(None),
        None => {
            let message = format!(
                "there is no drive {number} in the list; pick from 1 to {}",
                designs.len()
            );
            Err(Failure::at(PICK.name, message))
        }
    }
}

fn detail(design: &Design, explains: bool, units: Units) -> String {
    let steps = explains.then(|| format!("\n{}", design.steps().text(units)));
    design.text(units) + &steps.unwrap_or_default()
}

fn save_reports(inputs: &Inputs, design: &Design) -> Result<()> {
    output::save(inputs, &SHEET, |units| belt_report::sheet(design, units))?;
    output::save_drawings(inputs, |units| Drawing::of_design(design, units))
}
