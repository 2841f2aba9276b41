//! `pulley`.

use belt_page::input::Inputs;
use belt_page::input::fields::{DXF, EXPLAIN, STL, SVG};
use belt_page::request;
use belt_report::{Drawing, Text};

use crate::exit::{Result, Status};
use crate::output::{self, Explained};
use crate::read;

pub(super) fn pulley(inputs: &Inputs) -> Result {
    let pulley = request::pulley(read::catalogs(inputs)?, inputs)?;
    // The STL comes first, as only it can be refused.
    if inputs.has(&STL) {
        let solid = request::stl(&pulley)?;
        output::save(inputs, &STL, |_| solid)?;
    }
    output::save(inputs, &DXF, |_| Drawing::of_pulley(&pulley).dxf())?;
    output::save(inputs, &SVG, |_| Drawing::of_pulley(&pulley).svg())?;

    let explained = Explained {
        result: &pulley,
        steps: inputs.is_on(&EXPLAIN)?.then(|| pulley.steps()),
    };
    output::show(inputs, &explained, |units| match &explained.steps {
        Some(steps) => format!("{}\n{}", pulley.text(units), steps.text(units)),
        None => pulley.text(units),
    })?;
    Ok(Status::Done)
}
