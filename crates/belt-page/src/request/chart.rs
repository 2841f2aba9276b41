//! The selection chart.

use belt_select::{Catalogs, Error, Line, Power, RatingSource, Speed};

use super::makers;
use crate::failure::{Failure, Result};
use crate::input::Inputs;
use crate::input::fields::{CATALOGS, LINES, POWER, RPM};

pub fn chart_svg(catalogs: Catalogs, inputs: &Inputs) -> Result<String> {
    let lines = lines(catalogs, inputs)?;
    if lines
        .iter()
        .all(|line| line.rating_source() == RatingSource::None || line.is_open_ended())
    {
        return Err(Failure::at(
            LINES.name,
            "no chosen line has a rating to chart; choose another",
        ));
    }
    Ok(belt_report::selection_chart(
        &lines,
        mark(inputs)?,
        inputs.units()?,
    ))
}

/// Without a catalog or line, the chart shows the lines that have their own rating.
fn lines(catalogs: Catalogs, inputs: &Inputs) -> Result<Vec<Line>, Error> {
    let ids = || makers(catalogs).map(|catalog| catalog.id);
    let maker = |name| {
        let found = ids().find(|id| id.eq_ignore_ascii_case(name));
        found.ok_or_else(|| Error::unknown(CATALOGS.name, name, ids()))
    };
    let named = inputs.names(&LINES).map(|id| catalogs.line(id));
    let mut lines: Vec<Line> = named.collect::<Result<_, _>>()?;
    let makers: Vec<&str> = inputs
        .names(&CATALOGS)
        .map(maker)
        .collect::<Result<_, _>>()?;

    lines.extend(catalogs.lines().filter(|line| {
        if makers.is_empty() {
            !inputs.has(&LINES) && line.rating_source() == RatingSource::Own
        } else {
            makers.contains(&line.catalog()) && !line.is_double_sided()
        }
    }));
    Ok(lines)
}

fn mark(inputs: &Inputs) -> Result<Option<(Speed, Power)>> {
    if !inputs.has(&POWER) && !inputs.has(&RPM) {
        return Ok(None);
    }
    let (speed, power) = (inputs.need(&RPM)?, inputs.need(&POWER)?);
    if !(10.0..=20e3).contains(&speed.rpm()) || !(1e-6..=1e5).contains(&power.kw()) {
        return Err(Failure::new(format!(
            "{power} at {speed} is off the chart, which covers 10 to 20000 rpm and 0.000001 to 100000 kW"
        )));
    }
    Ok(Some((speed, power)))
}
