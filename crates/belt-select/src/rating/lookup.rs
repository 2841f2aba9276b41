//! Reading between the printed cells of a rating or add-on table.

use belt_tables::{Figure, Grid, RatingUnit, Value};

use crate::catalog::cell::figure_at;
use crate::input::teeth::Teeth;
use crate::rating::standard;
use crate::result::label::Label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::tolerance::ROUNDING;
use crate::units::Speed;

/// A cell whose last printed digit is more than this many per cent of it is worth a warning.
const COARSE_PERCENT: f64 = 5.0;

/// A value between the printed cells of one grid.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lookup {
    pub(crate) kw: f64,
    pub(crate) grid: &'static Grid,
    rows: Between,
    columns: Between,
    /// Whether the speed is below the row that is used, whose torque is held.
    is_held: bool,
}

/// The printed keys on either side of a wanted one. They are the same on a printed key.
#[derive(Clone, Copy, Debug)]
struct Between {
    below: usize,
    above: usize,
    /// How far the wanted key is from the one to the other.
    fraction: f64,
}

impl Between {
    fn on(index: usize) -> Self {
        Self {
            below: index,
            above: index,
            fraction: 0.0,
        }
    }

    /// `None` outside the keys.
    fn find<T>(keys: &[T], key_of: impl Fn(&T) -> f64, wanted: f64) -> Option<Self> {
        let above = keys.partition_point(|key| key_of(key) < wanted);
        let high = key_of(keys.get(above)?);
        if high == wanted {
            return Some(Self::on(above));
        }
        let below = above.checked_sub(1)?;
        let low = key_of(&keys[below]);
        Some(Self {
            below,
            above,
            fraction: (wanted - low) / (high - low),
        })
    }

    fn interpolate(self, value_at: impl Fn(usize) -> Option<f64>) -> Option<f64> {
        let (low, high) = (value_at(self.below)?, value_at(self.above)?);
        Some(low + (high - low) * self.fraction)
    }
}

impl Lookup {
    /// The basic rating for a small pulley of `teeth` at `rpm`.
    pub(crate) fn basic(grid: &'static Grid, teeth: u32, rpm: f64) -> Result<Self, Reason> {
        let Some(columns) = Between::find(grid.columns, |band| band.low(), teeth.into()) else {
            let (min, max) = rated_teeth(grid).into_inner();
            return Err(Reason::TeethOutsideTable { teeth, min, max });
        };
        if let Some(formula) = standard::formula(grid) {
            let kw = standard::basic_kw(formula, teeth, rpm)?;
            return Ok(Self {
                kw,
                grid,
                rows: Between::on(0),
                columns,
                is_held: false,
            });
        }
        Self::at_speed(grid, columns, rpm).ok_or_else(|| why_unrated(grid, columns, teeth, rpm))
    }

    /// Gates' add-on for a reduction. Its bands are of the ratio rounded to two decimals.
    pub(super) fn add_on(grid: &'static Grid, teeth: Teeth, rpm: f64) -> Option<Self> {
        let hundredths = (200 * teeth.large() + teeth.small()) / (2 * teeth.small());
        let ratio = f64::from(hundredths) / 100.0;
        let is_reached = |band: &belt_tables::Band| band.contains(ratio) || band.is_below(ratio);
        let column = grid.columns.iter().rposition(is_reached)?;
        Self::at_speed(grid, Between::on(column), rpm)
    }

    fn at_speed(grid: &'static Grid, columns: Between, rpm: f64) -> Option<Self> {
        let row_kw = |row| row_kw(grid, row, columns);
        let first = first_trusted_row(grid, columns)?;
        let slowest = grid.speeds[first];
        let is_held = rpm < slowest;
        let (rows, kw) = if is_held {
            (Between::on(first), row_kw(first)? * rpm / slowest)
        } else {
            let rows = Between::find(grid.speeds, |&speed| speed, rpm)?;
            (rows, rows.interpolate(row_kw)?)
        };
        Some(Self {
            kw,
            grid,
            rows,
            columns,
            is_held,
        })
    }

    /// The one to four cells that the value comes from, or a formula's coefficients.
    pub(super) fn cells(self) -> impl Iterator<Item = Figure> {
        let Self {
            grid,
            rows,
            columns,
            ..
        } = self;
        let (table, is_formula) = (grid.table, self.is_standard());
        let in_row =
            move |row| (columns.below..=columns.above).map(move |column| grid.cell(row, column));
        let places = (rows.below..=rows.above)
            .filter(move |_| !is_formula)
            .flat_map(in_row);
        let printed = places.filter_map(move |(row, column)| figure_at(table, row, column));
        printed.chain(
            is_formula
                .then(|| standard::coefficients(grid))
                .into_iter()
                .flatten(),
        )
    }

    pub(super) fn is_standard(&self) -> bool {
        standard::formula(self.grid).is_some()
    }

    /// The speed whose torque is held, if one is.
    fn held_rpm(&self) -> Option<f64> {
        self.is_held.then(|| self.grid.speeds[self.rows.below])
    }

    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        if self.is_standard() {
            return warnings.push(Warning::StandardRating(self.grid.table.publisher));
        }
        let smallest = self
            .cells()
            .map(|cell| cell.value)
            .fold(f64::INFINITY, f64::min);
        let percent = (self.grid.precision / smallest * 100.0).min(100.0);
        if percent > COARSE_PERCENT + ROUNDING {
            warnings.push(Warning::CoarseRating { percent });
        }
        if let Some(lowest) = self.held_rpm().map(Speed::from_rpm) {
            warnings.push(Warning::TorqueHeld { lowest });
        }

        // An erratum may only confirm an odd cell.
        let mut errata = self
            .cells()
            .filter_map(|cell| cell.table.erratum(cell.row, cell.column));
        if errata.any(|erratum| erratum.printed != erratum.corrected) {
            warnings.push(Warning::CorrectedRating);
        }
    }

    pub(super) fn explain(&self, label: Label, calculation: &mut Calculation) {
        let (grid, step) = (
            self.grid,
            calculation.add(label, self.kw, "kW").citing(self.cells()),
        );
        if self.is_standard() {
            step.by(standard::basic_formula(grid));
            return;
        }
        let is_tension = matches!(grid.unit, RatingUnit::Tension(_));
        let how = [
            is_tension.then(|| "allowable tension × belt speed".to_owned()),
            (self.cells().count() > 1).then(|| "interpolated".to_owned()),
            self.held_rpm()
                .map(|rpm| format!("in proportion to speed below {rpm} rpm")),
            Some(format!(
                "from {} per {} mm of width",
                grid.table.units, grid.width_mm
            )),
        ];
        let how: Vec<String> = how.into_iter().flatten().collect();
        step.by(how.join(", "));
    }
}

/// The table's first column to its last.
fn rated_teeth(grid: &Grid) -> std::ops::RangeInclusive<u32> {
    let teeth = |band: Option<&belt_tables::Band>| band.map_or(0, |band| band.low() as u32);
    teeth(grid.columns.first())..=teeth(grid.columns.last())
}

fn row_kw(grid: &Grid, row: usize, columns: Between) -> Option<f64> {
    columns.interpolate(|column| grid.kilowatts(row, column))
}

/// The slowest row without a withdrawn cell. A blank one is the maker's own limit, and stays so.
fn first_trusted_row(grid: &Grid, columns: Between) -> Option<usize> {
    let is_withdrawn = |(row, column)| grid.table.value(row, column) == Value::Withdrawn;
    (0..grid.speeds.len()).find(|&row| {
        !is_withdrawn(grid.cell(row, columns.below)) && !is_withdrawn(grid.cell(row, columns.above))
    })
}

fn why_unrated(grid: &Grid, columns: Between, teeth: u32, rpm: f64) -> Reason {
    let fastest = (0..grid.speeds.len()).rfind(|&row| row_kw(grid, row, columns).is_some());
    let speed = Speed::from_rpm(rpm);
    match fastest.map(|row| Speed::from_rpm(grid.speeds[row])) {
        Some(max) if speed > max => Reason::TooFastForTable { teeth, speed, max },
        _ => Reason::UnratedCell { teeth, speed },
    }
}
