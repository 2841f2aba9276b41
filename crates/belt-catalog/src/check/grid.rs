//! The shape of rating and add-on tables.

use belt_tables::{Kind, Table, Value};

use super::{Finding, is_confirmed, number_or_vacant};
use crate::band;
use crate::fault::Problem;

const MAX_SPEEDS: usize = 500;

pub(crate) fn first_speed_row(table: &Table) -> usize {
    usize::from(table.value(0, 0) == Value::Text(Table::PITCH_DIAMETER))
}

/// The value of the last printed digit: as the manifest declares it, or else as the cells show.
pub(crate) fn precision(table: &Table) -> f64 {
    let body = table
        .cells
        .chunks(table.headings.len().max(1))
        .skip(first_speed_row(table));
    let numbers = body
        .flat_map(|row| &row[1..])
        .filter_map(|value| value.number());
    let decimals = |number: f64| {
        number
            .to_string()
            .split_once('.')
            .map_or(0, |(_, tail)| tail.len())
    };
    let declared = table.digits.get(1).map(|digits| usize::from(digits.1));
    let decimals = declared
        .or_else(|| numbers.map(decimals).max())
        .unwrap_or(0);
    libm::exp10(-(decimals.min(12) as f64))
}

pub(super) fn check_shape(table: &Table) -> Vec<Finding> {
    let mut findings = Vec::new();
    if table.headings[0] != "rpm" || table.row_count() > MAX_SPEEDS {
        let help =
            format!("expected `rpm` over at most {MAX_SPEEDS} rows, with teeth or ratios across");
        findings.push((None, 0, Problem::new("this is not a table by speed", help)));
    }
    let mut before = f64::NEG_INFINITY;
    for (column, heading) in table.headings.iter().enumerate().skip(1) {
        let is_teeth = |low: f64, high: f64| {
            low == high && low.fract() == 0.0 && (3.0..=2000.0).contains(&low)
        };
        let band = band::parse(heading)
            .filter(|band| table.kind == Kind::AddOn || is_teeth(band.low(), band.high()));
        let problem = match band {
            None if table.kind == Kind::AddOn => {
                Problem::new(format!("`{heading}` is not a ratio"), band::EXPECTED)
            }
            None => Problem::new(
                format!("`{heading}` is not a number of teeth"),
                "expected a whole number from 3 to 2000",
            ),
            Some(band) if column > 1 && band.low() <= before => Problem::new(
                format!("the heading {heading} is out of order"),
                format!("expected one above {before}"),
            ),
            Some(band) => {
                before = band.high();
                continue;
            }
        };
        findings.push((None, column, problem));
    }
    for row in first_speed_row(table)..table.row_count() {
        if !table
            .value(row, 0)
            .number()
            .is_some_and(|rpm| (1e-3..=1e6).contains(&rpm))
        {
            let message = format!("`{}` is not a speed", table.text(row, 0));
            findings.push((
                Some(row),
                0,
                Problem::new(message, "expected rpm, above 0 and up to 1000000"),
            ));
        }
        findings.extend(
            (1..table.headings.len())
                .filter_map(|column| number_or_vacant(table, row, column).err()),
        );
    }
    findings
}

/// An add-on rises with the ratio and with the speed.
pub(super) fn doubt_add_ons(table: &Table) -> Vec<Finding> {
    if table.kind != Kind::AddOn {
        return Vec::new();
    }
    let cells = (0..table.row_count())
        .flat_map(|row| (1..table.headings.len()).map(move |column| (row, column)));
    let doubt = |(row, column): (usize, usize)| {
        let own = table
            .value(row, column)
            .number()
            .filter(|_| !is_confirmed(table, row, column))?;
        let beyond = [table.value(row + 1, column), table.value(row, column + 1)];
        let less = beyond
            .into_iter()
            .filter_map(Value::number)
            .find(|&next| next < own)?;
        let message =
            format!("the add-on falls from {own} to {less} as the speed or the ratio rises");
        Some((
            Some(row),
            column,
            Problem::warning(message, super::IF_PRINTED),
        ))
    };
    cells.filter_map(doubt).collect()
}
