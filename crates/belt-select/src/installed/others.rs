//! What the builders of machines recommend for a belt whose own maker is not known.

use belt_tables::Role;

use crate::catalog::cell::Cell;
use crate::catalog::line::Line;
use crate::result::warning::Warning;
use crate::tension::TensionRange;
use crate::tension::gauge::{Gauge, Span};
use crate::units::{Force, Frequency, Length};

/// Each recommendation for this profile and width, as a tension and as a frequency on this span.
pub(super) fn recommendations(
    line: Line,
    width: Length,
    gauge: &Gauge,
    span: Span,
) -> Vec<Warning> {
    let Some(series) = line.0.profile.series(Role::RecommendedTension) else {
        return Vec::new();
    };
    let of_row = |row| {
        let cell = |heading| Cell::under(series.table, row, heading);
        let number = |heading| cell(heading)?.number();
        line.printed_width(width.mm())
            .filter(|&mm| Some(mm) == number("Width"))?;

        let at_frequency = || {
            let length = Length::from_mm(number("Span")?);
            gauge.tension_at_frequency(
                Frequency::from_hz(number("Frequency")?),
                Span { length, ..span },
            )
        };
        let newtons = number("Tension").or_else(at_frequency)?;
        Some(Warning::Recommended {
            by: cell("Maker")?.text()?,
            purpose: cell("Use")?.text()?,
            tension: Force::from_newtons(newtons),
            frequency: gauge.target(TensionRange::at(newtons), span).frequency_min,
        })
    };
    (0..series.table.row_count()).filter_map(of_row).collect()
}

/// A warning if a measured tension is above one maker's range and every recommendation in `shown`.
pub(super) fn above_all(newtons: f64, range: TensionRange, shown: &[Warning]) -> Option<Warning> {
    let highest = shown.iter().fold(range.max, |max, warning| match warning {
        Warning::Recommended { tension, .. } => max.max(tension.newtons()),
        _ => max,
    });
    TensionRange::at(highest)
        .is_below(newtons)
        .then_some(Warning::AboveShownTension {
            tension: Force::from_newtons(newtons),
            max: Force::from_newtons(highest),
        })
}
