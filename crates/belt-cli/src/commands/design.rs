//! `check` and `rating`.

use belt_report::Text;

use crate::failure::Result;
use crate::input::fields::*;
use crate::input::{Inputs, need};
use crate::output::{self, verdict};
use crate::read;
use crate::request;

pub(super) fn check(inputs: &Inputs) -> Result {
    let design = request::check(read::catalogs(inputs)?, inputs)?;
    output::show_in_full(inputs, &design, || design.steps())?;
    let fault = design
        .faults
        .first()
        .map(|fault| inputs.message_units().say(fault));
    Ok(verdict(
        fault.map(|fault| format!("the check fails: {fault}")),
    ))
}

pub(super) fn rating(inputs: &Inputs) -> Result {
    inputs.need_all(&[need!(LINE), need!(SMALL_TEETH), need!(RPM)])?;
    let line = read::catalogs(inputs)?.line(&inputs.need(&LINE)?)?;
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
    Ok(verdict(rating.fault.map(|fault| {
        format!("not rated: {}", inputs.message_units().say(fault))
    })))
}
