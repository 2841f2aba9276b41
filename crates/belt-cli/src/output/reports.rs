//! One result in full: its text, its calculation and its files.

use belt_page::input::Inputs;
use belt_page::input::fields::{DXF, EXPLAIN, SHEET, SVG};
use belt_report::{Report, Units};
use belt_select::Step;
use serde::Serialize;

use super::{save, show};
use crate::exit::Result;

/// A result with its calculation, where that is asked for.
#[derive(Serialize)]
pub(crate) struct Explained<'a, T> {
    #[serde(flatten)]
    pub(crate) result: &'a T,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) steps: Option<Vec<Step>>,
}

pub(crate) fn detail(result: &impl Report, explains: bool, units: Units) -> String {
    let steps = explains.then(|| format!("\n{}", result.calculation(units)));
    result.text(units) + &steps.unwrap_or_default()
}

pub(crate) fn save_reports(inputs: &Inputs, result: &impl Report) -> Result<()> {
    save(inputs, &SHEET, |units| result.sheet(units))?;
    save(inputs, &SVG, |units| result.drawing(units).svg())?;
    save(inputs, &DXF, |units| result.drawing(units).dxf())
}

/// Saves its files, and prints it as text or JSON.
pub(crate) fn show_in_full(
    inputs: &Inputs,
    result: &(impl Report + Serialize),
    steps: impl FnOnce() -> Vec<Step>,
) -> Result<()> {
    save_reports(inputs, result)?;
    let explains = inputs.is_on(&EXPLAIN)?;
    show(
        inputs,
        &Explained {
            result,
            steps: explains.then(steps),
        },
        |units| detail(result, explains, units),
    )
}
