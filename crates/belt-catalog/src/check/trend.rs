//! Factors whose typos would overstate a belt as surely as a wrong rating.

use belt_tables::{Role, Series, Table};

use super::{Finding, is_confirmed, number_or_vacant};
use crate::fault::Problem;

/// Checks a series against what its role implies: a range, and a steady rise with its key.
pub(crate) fn series_trend(role: Role, series: &Series) -> Vec<Finding> {
    // The greatest step between neighbours, and whether that is per unit of the key.
    let (range, step) = match role {
        Role::MeshFactor => (0.01..=1.0, Some((2.5, false))),
        Role::LengthFactor | Role::LengthFactorByTeeth => (0.3..=2.0, Some((1.25, false))),
        Role::WidthFactor => (0.01..=100.0, Some((1.6, true))),
        Role::TensionMin | Role::TensionMax | Role::Mass => (1e-5..=1e6, Some((1.6, true))),
        Role::MinTeeth => (3.0..=2000.0, Some((1.7, false))),
        Role::Widths | Role::ReferenceWidth => (0.1..=2000.0, None),
        Role::SeasonalFactor => (-0.4..=0.0, None),
        Role::RatioFactor | Role::HoursFactor | Role::StartsFactor | Role::IdlerStep => {
            (0.0..=5.0, None)
        }
        Role::IdlerSlackInside
        | Role::IdlerSlackOutside
        | Role::IdlerTightInside
        | Role::IdlerTightOutside => (0.0..=5.0, None),
        Role::DeflectionConstant => (0.0..=1e6, None),
        _ => (1e-5..=1e6, None),
    };
    let mut findings = Vec::new();
    let mut before = None;
    for entry in series.entries {
        let (key, value, row, column) = (entry.0.high(), entry.1, entry.2, entry.3);
        let mut report = |help: String| {
            let message = format!("{value} is out of line for `{}`", role.name());
            findings.push((Some(row), column, Problem::new(message, help)));
        };
        if !range.contains(&value) {
            report(format!("expected {} to {}", range.start(), range.end()));
            continue;
        }
        if let (Some((most, per_key)), Some((earlier_key, earlier))) = (step, before) {
            let most = earlier * most * if per_key { key / earlier_key } else { 1.0 };
            if (value < earlier || value > most) && !is_confirmed(series.table, row, column) {
                report(format!(
                    "expected {earlier} to {most:.2} after {earlier}; if it is printed so, add an erratum"
                ));
                continue;
            }
        }
        before = Some((key, value));
    }
    findings
}

pub(super) fn service_factors(table: &Table) -> Vec<Finding> {
    let cells = (0..table.row_count())
        .flat_map(|row| (2..table.headings.len()).map(move |column| (row, column)));
    let check = |(row, column)| match number_or_vacant(table, row, column) {
        Ok(Some(factor)) if !(1.0..=5.0).contains(&factor) => Some((
            Some(row),
            column,
            Problem::new(
                format!("{factor} is not a service factor"),
                "expected 1 to 5",
            ),
        )),
        Ok(_) => None,
        Err(finding) => Some(finding),
    };
    cells.filter_map(check).collect()
}
