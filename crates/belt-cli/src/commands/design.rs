//! `check` and `rating`.

use belt_page::input::Inputs;
use belt_page::input::fields::EXPLAIN;
use belt_page::request;
use belt_report::Text;

use crate::exit::Result;
use crate::output::{self, verdict};
use crate::read;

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
    let rating = request::rating(read::catalogs(inputs)?, inputs)?;
    let explains = inputs.is_on(&EXPLAIN)?;
    output::show(inputs, &rating, |units| {
        let steps = explains.then(|| format!("\n{}", rating.steps.text(units)));
        rating.text(units) + &steps.unwrap_or_default()
    })?;
    Ok(verdict(rating.fault.map(|fault| {
        format!("not rated: {}", inputs.message_units().say(fault))
    })))
}
