//! Finds a row whose cells have moved one column, which leaves each only a few per cent out.

use belt_tables::Table;

use super::{Finding, first_speed_row, is_confirmed};
use crate::fault::Problem;

/// How many times better the next column must suit the cells than their own.
const CLEARLY: f64 = 3.0;

/// Looks at the rows of the cells that are out of line, and those beside them, which may get the blame.
pub(super) fn check(table: &Table, doubted_rows: &[usize]) -> Vec<Finding> {
    let is_near = |row: &usize| {
        doubted_rows
            .iter()
            .any(|doubted| doubted.abs_diff(*row) <= 1)
    };
    let finding = |row| {
        let mut columns = 1..table.headings.len();
        let column = columns.find(|&from| is_shifted(table, row, from))?;
        let message = format!(
            "from here on, the row for {} rpm suits the next column",
            table.text(row, 0)
        );
        let help = "look for a lost or doubled cell; if it is printed so, add an erratum for each";
        Some((Some(row), column, Problem::new(message, help)))
    };
    (first_speed_row(table)..table.row_count())
        .filter(is_near)
        .filter_map(finding)
        .collect()
}

/// Whether the cells from column `from` on are nearer to what the rows around them predict for the
/// next column, to the left or to the right, than for their own.
fn is_shifted(table: &Table, row: usize, from: usize) -> bool {
    let last = table.headings.len() - 1;
    let end = |row| (1..=last).rfind(|&column| table.value(row, column).number().is_some());
    let ends_early = end(row) < end(row + 1)
        || row + 1 == table.row_count() && end(row) < end(row.saturating_sub(1));
    [-1, 1].into_iter().any(|step| {
        let errors = (from..=last).filter_map(|column| {
            let printed = table
                .value(row, column)
                .number()
                .filter(|_| !is_confirmed(table, row, column))?;
            let error = |column| Some((printed / expected(table, row, column)? - 1.0).abs());
            error(column).zip(error(
                column.checked_add_signed(step).filter(|&next| next > 0)?,
            ))
        });
        let (own, next): (Vec<f64>, Vec<f64>) = errors.unzip();
        // One odd cell may suit another column by chance, but not in a row that is a cell short too.
        let (cells, times) = if ends_early && step > 0 {
            (1, 1.0)
        } else {
            (3, CLEARLY)
        };
        own.len() >= cells && own.iter().sum::<f64>() > times * next.iter().sum::<f64>()
    })
}

/// On the line through the two nearest other rows.
fn expected(table: &Table, row: usize, column: usize) -> Option<f64> {
    let point = |row: usize| {
        table
            .value(row, 0)
            .number()
            .zip(table.value(row, column).number())
    };
    let at = |offset: isize| point(row.checked_add_signed(offset)?);
    let ((x0, y0), (x1, y1)) = at(-1)
        .zip(at(1))
        .or(at(-1).zip(at(-2)))
        .or(at(1).zip(at(2)))?;
    let rpm = table.value(row, 0).number()?;
    Some(y0 + (y1 - y0) * (rpm - x0) / (x1 - x0)).filter(|&rating| rating > 0.0)
}
