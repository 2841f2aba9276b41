//! Cheap bounds on what a line carries, so that most pulleys need never be rated.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::ops::RangeInclusive;

use belt_tables::{Band, Entry, Formula, Grid, Role};

use crate::catalog::line::Line;
use crate::input::centre::Centre;
use crate::input::teeth::Teeth;
use crate::rating::factors;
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

/// The least mesh factor that a small pulley can have, or 0 if it may have none.
///
/// `slope` is at least (D − d) / 2C, the sine of the angle that a span makes with the centre line.
pub(super) fn least_mesh_factor(line: Line, small: u32, slope: f64) -> f64 {
    // No less than the arc sine from 0 to 1, and far cheaper.
    let angle = slope + (FRAC_PI_2 - 1.0) * slope * slope * slope;
    let by_maker = line
        .0
        .figure(Role::MeshDivisor)
        .map_or(0.0, |divisor| 2.0 * slope / divisor.value);
    let in_mesh = f64::from(small) * (0.5 - by_maker.max(angle / PI));
    factors::mesh_factor(line, in_mesh - 1e-6).map_or(0.0, |figure| figure.value)
}

/// The slope of the spans when two pulleys touch, the large one being `step` times the small.
pub(super) fn steepest_slope(step: f64) -> f64 {
    (step - 1.0) / (step + 1.0)
}

/// The slope of the spans where the shafts are nearest.
pub(super) fn slope_within(line: Line, teeth: Teeth, centre: Centre) -> f64 {
    let difference = line.profile().pitch_diameter(teeth.large() - teeth.small());
    let step = f64::from(teeth.large()) / f64::from(teeth.small());
    steepest_slope(step).min(difference.mm() / (2.0 * centre.min().mm()))
}

/// The fewest and most teeth of a belt that puts pulleys of these sizes in the centre range.
pub(super) fn belt_teeth_within(
    line: Line,
    small: &RangeInclusive<u32>,
    large: &RangeInclusive<u32>,
    centre: Centre,
) -> RangeInclusive<f64> {
    let pitch = line.0.profile.pitch_mm;
    let [nearest, furthest] = [centre.min, centre.max].map(|mm| mm / pitch);
    let [least, most] = [small.start() + large.start(), small.end() + large.end()]
        .map(|teeth| f64::from(teeth) / 2.0);
    // The spans' slope adds 2C (cos φ + φ sin φ − 1), which is at most (π − 2) C sin² φ.
    let offset = f64::from(large.end() - small.start()) / TAU;
    let slanted = (PI - 2.0) * offset * offset / furthest;
    2.0 * nearest + least - 1e-6..=2.0 * furthest + most + slanted + 1e-6
}

/// The greatest length factor of a belt of these teeth, or 0 if none is rated.
pub(super) fn most_length_factor(line: Line, belt_teeth: &RangeInclusive<f64>) -> f64 {
    let pitch = line.0.profile.pitch_mm;
    let by_length = line
        .0
        .series(Role::LengthFactor)
        .map(|series| (series, pitch));
    let Some((series, scale)) =
        by_length.or_else(|| Some((line.0.series(Role::LengthFactorByTeeth)?, 1.0)))
    else {
        let is_too_short = line
            .0
            .figure(Role::RatedLength)
            .is_some_and(|rated| belt_teeth.end() * pitch < rated.value);
        return if is_too_short { 0.0 } else { 1.0 };
    };
    // A belt in a gap between two bands takes the lower, so the band above will do for a bound.
    let [first, last] = [belt_teeth.start(), belt_teeth.end()].map(|teeth| {
        series
            .entries
            .partition_point(|Entry(band, ..)| band.is_below(teeth * scale))
    });
    let is_before_table = series
        .entries
        .first()
        .is_some_and(|Entry(band, ..)| belt_teeth.end() * scale < band.low());
    let reached = series
        .entries
        .iter()
        .take(last + 1)
        .skip(first)
        .filter(|_| !is_before_table);
    reached.fold(0.0, |most, &Entry(_, factor, ..)| factor.max(most))
}
