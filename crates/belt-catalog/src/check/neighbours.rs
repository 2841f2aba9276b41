//! Finds ratings that are out of line with the cells around them.
//!
//! Each cell is predicted along its row and along its column, by a line and by parabolas through
//! its nearest neighbours. It is at fault if it lies outside all of one direction's predictions by
//! more than rounding and [`ALLOWANCE`] explain.

use std::collections::BTreeMap;

use belt_tables::{Kind, Table};

use super::{Finding, MAX_FINDINGS, first_speed_row, is_confirmed, precision, shifted};
use crate::fault::Problem;
use crate::sheet::number;

/// How far a cell may be from its prediction, as a fraction.
const ALLOWANCE: f64 = 0.04;
/// Makers level a table off at its edge, and a low cell overstates nothing.
const LOW_END_ALLOWANCE: f64 = 0.15;

/// Printed over expected, for a cell that is only doubted. Makers' own tables stray this far, and a
/// slipped decimal point or swapped digits go further.
const DOUBTFUL: std::ops::RangeInclusive<f64> = 0.7..=1.12;
/// This lets a cell pass that is out by exactly its rounding.
const ROUNDING_MARGIN: f64 = 1.001;
/// More errors than this in one table are noise.
const MAX_ERRORS: usize = 50;

#[derive(Clone, Copy)]
struct Point {
    cell: (usize, usize),
    printed: f64,
    /// In a row, the cell of the same column in the nearest other row.
    in_other_row: Option<f64>,
    views: [View; 2],
}

/// Coordinates that may make a row or column nearly straight: `printed / scale` against `x`.
#[derive(Clone, Copy)]
struct View {
    x: f64,
    scale: f64,
}

#[derive(Clone, Copy)]
struct Miss {
    cell: (usize, usize),
    printed: f64,
    /// How far out it is, in tolerances.
    severity: f64,
    expected: f64,
}

pub(super) fn check(table: &Table) -> Vec<Finding> {
    let misses = worst_first(table);
    let mut findings: Vec<Finding> = misses.iter().map(|miss| miss.finding(table)).collect();
    if findings.iter().all(|finding| finding.2.is_warning) {
        let rows: Vec<usize> = misses.iter().map(|miss| miss.cell.0).collect();
        findings.extend(shifted::check(table, &rows));
    }
    findings
}

/// A wrong cell spoils its neighbours' predictions, so take out the worst and look again.
fn worst_first(table: &Table) -> Vec<Miss> {
    let precision = precision(table);
    let misses_in = |strip: &Vec<Point>| -> Vec<Miss> {
        (0..strip.len())
            .filter_map(|index| miss(strip, index, precision))
            .collect()
    };
    let mut strips = strips(table);
    let mut misses: Vec<Vec<Miss>> = strips.iter().map(misses_in).collect();

    let (mut found, mut errors) = (Vec::new(), 0);
    while found.len() < MAX_FINDINGS && errors < MAX_ERRORS {
        let Some(worst) = most_to_blame(misses.iter().flatten().take(MAX_FINDINGS)) else {
            break;
        };
        // The strips are the columns, and then the rows.
        let (row, column) = worst.cell;
        for index in [
            column - 1,
            table.headings.len() - 1 + row - first_speed_row(table),
        ] {
            strips[index].retain(|point| point.cell != worst.cell);
            misses[index] = misses_in(&strips[index]);
        }
        errors += usize::from(!worst.is_doubtful(precision));
        found.push(worst);
    }
    found
}

fn most_to_blame<'a>(misses: impl Iterator<Item = &'a Miss> + Clone) -> Option<Miss> {
    let mut blame = BTreeMap::new();
    for miss in misses.clone() {
        *blame.entry(miss.cell).or_insert(0.0) += miss.severity;
    }
    misses
        .max_by(|a, b| f64::total_cmp(&blame[&a.cell], &blame[&b.cell]))
        .copied()
}

impl Miss {
    fn is_doubtful(&self, precision: f64) -> bool {
        let rounded = self
            .expected
            .max(self.printed - precision)
            .min(self.printed + precision);
        self.expected > 0.0 && DOUBTFUL.contains(&(rounded / self.expected))
    }

    fn finding(&self, table: &Table) -> Finding {
        let ((row, column), expected, precision) = (self.cell, self.expected, precision(table));
        let (printed, rpm) = (table.text(row, column), table.text(row, 0));
        let heading = table.headings[column];
        let decimals = -libm::log10(precision).round() as usize;
        let message =
            format!("{printed} at {rpm} rpm under {heading} is out of line with its neighbours");
        let help =
            format!("expected about {expected:.decimals$}; if it is printed so, add an erratum");
        (
            Some(row),
            column,
            Problem::new(message, help).warning_if(self.is_doubtful(precision)),
        )
    }
}

/// Columns as torque against the logarithm of speed, and as power against speed; rows as they are
/// printed, and per tooth.
fn strips(table: &Table) -> Vec<Vec<Point>> {
    let (rows, columns) = (
        first_speed_row(table)..table.row_count(),
        1..table.headings.len(),
    );
    let printed = |row, column| {
        table
            .value(row, column)
            .number()
            .filter(|_| !is_confirmed(table, row, column))
    };
    let down = columns.clone().map(|column| {
        let point = |row| {
            let rpm = table.value(row, 0).number()?;
            let scale = if table.units == "N" { 1.0 } else { rpm };
            let views = [
                View {
                    x: libm::log(rpm),
                    scale,
                },
                View {
                    x: rpm,
                    scale: scale / rpm,
                },
            ];
            Some(Point {
                cell: (row, column),
                printed: printed(row, column)?,
                in_other_row: None,
                views,
            })
        };
        rows.clone().filter_map(point).collect()
    });
    let across = rows.clone().map(|row| {
        let point = |column: usize| {
            let x = if table.kind == Kind::Rating {
                number(table.headings[column])?
            } else {
                column as f64
            };
            let views = [View { x, scale: 1.0 }, View { x, scale: x }];
            let in_other_row = printed(if row > rows.start { row - 1 } else { row + 1 }, column);
            Some(Point {
                cell: (row, column),
                printed: printed(row, column)?,
                in_other_row,
                views,
            })
        };
        columns.clone().filter_map(point).collect()
    });
    down.chain(across).collect()
}

fn miss(strip: &[Point], index: usize, precision: f64) -> Option<Miss> {
    if strip.len() < 4 {
        return None;
    }
    let others = strip.len() - 1;
    let window = |back: usize, count: usize| {
        let start = index.saturating_sub(back).min(others - count);
        (start..start + count).map(|at| strip[at + usize::from(at >= index)])
    };
    let point = strip[index];
    let (mut low, mut high, mut rounding) = (f64::INFINITY, f64::NEG_INFINITY, f64::INFINITY);
    for (back, count) in [(1, 2), (1, 3), (2, 3)] {
        for view in 0..point.views.len() {
            let (predicted, noise) = predict(point, window(back, count), view);
            (low, high, rounding) = (low.min(predicted), high.max(predicted), rounding.min(noise));
        }
    }
    // Some tables change slope between two columns; the next row then shows the same kink.
    let against_other_row = |point: Point| {
        let scale = point.in_other_row.filter(|other| *other > 0.0)?;
        Some(Point {
            views: [View {
                scale,
                ..point.views[0]
            }; 2],
            ..point
        })
    };
    if let Some(scaled) = against_other_row(point)
        && window(1, 2).all(|known| against_other_row(known).is_some())
    {
        let (predicted, _) = predict(scaled, window(1, 2).filter_map(against_other_row), 0);
        low = low.min(predicted.max(low * (1.0 - LOW_END_ALLOWANCE)));
        high = high.max(predicted.min(high * (1.0 + ALLOWANCE)));
    }
    let expected = point.printed.max(low).min(high);
    let is_end = index == 0 || index == others;
    let allowance = if is_end && point.printed < expected {
        LOW_END_ALLOWANCE
    } else {
        ALLOWANCE
    };
    let tolerance =
        allowance * expected.abs() + (1.0 + rounding) * precision / 2.0 * ROUNDING_MARGIN;
    let severity = (point.printed - expected).abs() / tolerance;
    (severity > 1.0).then_some(Miss {
        cell: point.cell,
        printed: point.printed,
        severity,
        expected,
    })
}

/// The value at `point` of the polynomial through `known`, and how much that magnifies rounding.
fn predict(point: Point, known: impl Iterator<Item = Point> + Clone, view: usize) -> (f64, f64) {
    let View { x, scale } = point.views[view];
    known.clone().fold((0.0, 0.0), |(predicted, noise), a| {
        let rest = known
            .clone()
            .filter(|b| b.cell != a.cell)
            .map(|b| b.views[view].x);
        let weight = rest
            .map(|other| (x - other) / (a.views[view].x - other))
            .product::<f64>();
        let weight = weight * scale / a.views[view].scale;
        (predicted + weight * a.printed, noise + weight.abs())
    })
}
