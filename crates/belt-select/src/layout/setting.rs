//! The tension to set on each span of a layout, with loads or without.

use crate::error::{Error, Limits};
use crate::layout::analysis::LayoutAnalysis;
use crate::layout::request::LayoutRequest;
use crate::tension::gauge::{Gauge, Span};
use crate::tension::printed::PrintedTension;
use crate::tension::{Advice, TensionRange};
use crate::units::Force;

/// Gives each span the user's tension, or else the advised one. Returns the top of that range.
pub(super) fn set_spans(
    advice: &Advice,
    given: Option<Force>,
    analysis: &mut LayoutAnalysis,
) -> Option<f64> {
    let PrintedTension { line, width_mm, .. } = advice.printed;
    let given = given.map(|tension| TensionRange::at(tension.newtons()));
    let (range, gauge) = (given.or(advice.range)?, Gauge::new(line, width_mm));
    for span in &mut analysis.spans {
        let free = Span {
            length: span.length,
            belt: analysis.length,
        };
        span.target = Some(gauge.target(range, free));
    }

    let warnings = &mut analysis.warnings;
    advice.printed.warn(warnings);
    gauge.warn(line, warnings);
    match given {
        Some(given) => advice.warn_of_given(given, warnings),
        None => advice.warn(warnings),
    }
    Some(range.max)
}

/// Without loads nothing is advised, but a given tension is still held against the belt's own.
pub(super) fn without_loads(
    request: &LayoutRequest,
    analysis: &mut LayoutAnalysis,
) -> Result<(), Error> {
    let Some(tension) = request.tension else {
        return Ok(());
    };
    let belt = || {
        Limits::FORCE.check("tension", tension.newtons())?;
        let message = "the span frequencies need the belt's line and width; give them, or leave the tension out";
        let (line, width) = request
            .line
            .zip(request.width)
            .ok_or_else(|| Error::invalid("tension", message))?;
        Ok(PrintedTension::new(line, line.require_width(width)?))
    };
    match belt() {
        Ok(printed) => drop(set_spans(
            &Advice::new(printed, None),
            Some(tension),
            analysis,
        )),
        Err(error) if request.layout.clamps().is_some() => return Err(error),
        // An endless layout may hold a tension that only its loads would use.
        Err(_) => {}
    }
    Ok(())
}
