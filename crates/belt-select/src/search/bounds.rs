//! Cheap bounds on what a line carries, so that most pulleys need never be rated.

use std::ops::RangeInclusive;

use belt_tables::{Band, Entry, Formula, Grid, Role};

use crate::catalog::line::Line;
use crate::rating::lookup;
use crate::rating::{base, standard};

/// The least and most that something can be, in kilowatts.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    pub(super) least: f64,
    pub(super) most: f64,
}

impl Bounds {
    const EMPTY: Self = Self {
        least: f64::INFINITY,
        most: 0.0,
    };

    fn with(self, other: Self) -> Self {
        Self {
            least: self.least.min(other.least),
            most: self.most.max(other.most),
        }
    }

    fn of(values: impl Iterator<Item = f64>) -> Self {
        values
            .map(|value| Self {
                least: value,
                most: value,
            })
            .fold(Self::EMPTY, Self::with)
    }
}

/// What a line's factors can be.
pub(super) struct FactorBounds {
    pub(super) least_length: f64,
    pub(super) most_length: f64,
    /// The factor for each of the supply's widths, where one table serves them all; else empty.
    pub(super) by_width: Vec<f64>,
}

impl FactorBounds {
    pub(super) fn new(line: Line, widths: &[f64]) -> Self {
        let by_length = line
            .0
            .series(Role::LengthFactor)
            .or(line.0.series(Role::LengthFactorByTeeth));
        let entries = by_length.iter().flat_map(|series| series.entries);
        let lengths = Bounds::of(entries.map(|&Entry(_, factor, ..)| factor).chain([1.0]));

        let grid = line.0.ratings.first().copied();
        let factor = |&mm: &f64| match (base::width_factor(line, grid, mm), line.0.ratings) {
            (_, [_, _, ..]) => None,
            (Some(figure), _) => Some(figure.value),
            (None, grids) => (grids.first()?.width_mm == mm).then_some(1.0),
        };
        let by_width = widths.iter().map(factor).collect::<Option<Vec<f64>>>();
        Self {
            least_length: lengths.least,
            most_length: lengths.most,
            by_width: by_width
                .filter(|_| line.0.add_ons.is_empty())
                .unwrap_or_default(),
        }
    }
}

/// Bounds on the rating, but for the mesh factor, of any drive within a range of speeds.
///
/// Each holds for all the pulleys on one side of a size, so that a search knows when to stop.
pub(super) struct RatingBounds {
    tables: Vec<TableBounds>,
    /// The least and most that the width and length factors multiply by.
    factors: Bounds,
    most_add_on: f64,
}

struct TableBounds {
    columns: &'static [Band],
    /// For each column, the least in it or to its right, and the most in it or to its left.
    running: Vec<Bounds>,
}

impl RatingBounds {
    pub(super) fn new(line: Line, factors: &FactorBounds, rpm: Bounds) -> Self {
        let of = |grids: &'static [&'static Grid]| {
            grids.iter().map(move |grid| TableBounds::new(grid, rpm))
        };
        let widths = match (&factors.by_width[..], line.0.series(Role::WidthFactor)) {
            ([], printed) => {
                let entries = printed.iter().flat_map(|series| series.entries);
                Bounds::of(entries.map(|&Entry(_, factor, ..)| factor).chain([1.0]))
            }
            (known, _) => Bounds::of(known.iter().copied()),
        };
        let add_ons = of(line.0.add_ons).filter_map(|table| Some(table.running.last()?.most));
        Self {
            tables: of(line.0.ratings).collect(),
            factors: Bounds {
                least: widths.least * factors.least_length * (1.0 - 1e-9),
                most: widths.most * factors.most_length * (1.0 + 1e-9),
            },
            most_add_on: add_ons.fold(0.0, f64::max),
        }
    }

    /// The most that a small pulley of these teeth or fewer carries.
    pub(super) fn most_up_to(&self, teeth: u32) -> f64 {
        let basic = self.tables.iter().filter_map(|table| {
            let above = table
                .columns
                .partition_point(|band| band.low() < f64::from(teeth));
            Some(table.running.get(above).or(table.running.last())?.most)
        });
        (basic.fold(0.0, f64::max) + self.most_add_on) * self.factors.most
    }

    /// The least that one of these teeth or more carries: infinite if none has a rating.
    pub(super) fn least_from(&self, teeth: u32) -> f64 {
        let basic = self.tables.iter().filter_map(|table| {
            let after = table
                .columns
                .partition_point(|band| band.low() <= f64::from(teeth));
            Some(table.running.get(after.saturating_sub(1))?.least)
        });
        basic.fold(f64::INFINITY, f64::min) * self.factors.least
    }

    /// The small pulleys that may carry `kw`. Those before are weaker, and those after too fast.
    pub(super) fn that_may_carry(&self, kw: f64) -> Option<RangeInclusive<u32>> {
        let basic_kw = kw / self.factors.most - self.most_add_on;
        let ranges = self
            .tables
            .iter()
            .filter_map(|TableBounds { columns, running }| {
                let weak = running.partition_point(|column| column.most < basic_kw);
                let rated = running.partition_point(|column| column.least.is_finite());
                let teeth = |column: usize| columns[column].low() as u32;
                (weak < rated).then(|| teeth(weak.saturating_sub(1))..=teeth(rated - 1))
            });
        ranges.reduce(span)
    }
}

impl TableBounds {
    fn new(grid: &'static Grid, rpm: Bounds) -> Self {
        let (rows, formula) = (Rows::new(grid, rpm), standard::formula(grid));
        let mut most = 0.0_f64;
        let from_the_left = |column: usize| {
            let own = match formula {
                Some(formula) => by_formula(formula, grid.columns[column].low(), rpm),
                None => rows.in_column(column),
            };
            most = most.max(own.most);
            Bounds { most, ..own }
        };
        let mut running: Vec<Bounds> = (0..grid.columns.len()).map(from_the_left).collect();

        let mut least = f64::INFINITY;
        for column in running.iter_mut().rev() {
            least = least.min(column.least);
            column.least = least;
        }
        Self {
            columns: grid.columns,
            running,
        }
    }
}

/// The formula rises to one peak and falls, so it is least at an end.
fn by_formula(formula: Formula, teeth: f64, rpm: Bounds) -> Bounds {
    let fastest = rpm.most.min(formula.top_rpm(teeth));
    if fastest < rpm.least {
        return Bounds::EMPTY;
    }
    if rpm.least == rpm.most {
        return Bounds::of(formula.kilowatts(teeth, fastest).into_iter());
    }
    let best = standard::best_rpm(formula, teeth).clamp(rpm.least, fastest);
    Bounds::of(
        [rpm.least, best, fastest]
            .into_iter()
            .filter_map(|rpm| formula.kilowatts(teeth, rpm)),
    )
}

/// The rows of a table that a range of speeds may be read from.
struct Rows {
    grid: &'static Grid,
    rpm: Bounds,
    below: usize,
    above: usize,
    /// Slower rows may be withdrawn, and then hold the torque of one up to this.
    trusted: usize,
    /// How far the least and the most speed lie from `below` to `above`, if those are neighbours.
    fractions: Option<[f64; 2]>,
}

impl Rows {
    fn new(grid: &'static Grid, rpm: Bounds) -> Self {
        let slower = grid.speeds.partition_point(|&speed| speed <= rpm.least);
        let below = slower.saturating_sub(1);
        let above = grid.speeds.partition_point(|&speed| speed < rpm.most);
        let trusted = lookup::first_row_with_none_withdrawn(grid);
        let fractions = match grid.speeds.get(below..=above) {
            Some(&[low, high]) if slower > trusted => {
                Some([rpm.least, rpm.most].map(|rpm| (rpm - low) / (high - low)))
            }
            _ => None,
        };
        Self {
            grid,
            rpm,
            below,
            above,
            trusted,
            fractions,
        }
    }

    fn in_column(&self, column: usize) -> Bounds {
        self.between_two(column)
            .unwrap_or_else(|| self.of_cells(column))
    }

    /// Speeds between the same two rows give ratings between those of the slowest and the fastest.
    fn between_two(&self, column: usize) -> Option<Bounds> {
        let [from, to] = self.fractions?;
        let low = self.grid.kilowatts(self.below, column)?;
        let rise = self.grid.kilowatts(self.above, column)? - low;
        Some(Bounds::of([low + rise * from, low + rise * to].into_iter()))
    }

    fn of_cells(&self, column: usize) -> Bounds {
        let Self {
            grid,
            rpm,
            below,
            above,
            trusted,
            ..
        } = *self;
        let (mut cells, mut reaches_speed) = (Bounds::EMPTY, false);
        for row in below..above.max(trusted) + 1 {
            let Some(kw) = grid.kilowatts(row, column) else {
                continue;
            };
            let speed = grid.speeds[row];
            let held = |rpm: f64| {
                if row <= trusted {
                    kw * (rpm / speed).min(1.0)
                } else {
                    kw
                }
            };
            let most = if row > above || row == 0 {
                held(rpm.most)
            } else {
                kw
            };
            cells = cells.with(Bounds {
                least: held(rpm.least),
                most,
            });
            reaches_speed |= speed >= rpm.least;
        }
        if reaches_speed { cells } else { Bounds::EMPTY }
    }
}

/// The least range that holds both.
pub(super) fn span(one: RangeInclusive<u32>, other: RangeInclusive<u32>) -> RangeInclusive<u32> {
    *one.start().min(other.start())..=*one.end().max(other.end())
}
