use crate::{Band, Formula, Table};

/// What the cells of a [`Grid`] measure.
///
/// ```
/// # use belt_tables::*;
/// let line = BUILT_IN.line("gates-8mgt").unwrap();
/// assert!(matches!(line.ratings[0].unit, RatingUnit::Power(1.0)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum RatingUnit {
    /// Power; the number is kilowatts per printed unit.
    Power(f64),
    /// Allowable tension in newtons; the number is the belt's pitch in millimetres.
    Tension(f64),
    /// No cells: the table holds coefficients, and the grid the sizes and speeds that they serve.
    Formula(Formula),
}

/// A table of power by speed: a rating table or an add-on table.
///
/// ```
/// let grid = belt_tables::BUILT_IN.line("misumi-2gt").unwrap().ratings[0];
/// assert_eq!(grid.kilowatts(0, 0), Some(0.0004)); // 12 teeth at 20 rpm: 0.4 W
/// ```
#[derive(Debug, PartialEq)]
pub struct Grid {
    /// The table that holds the cells.
    pub table: &'static Table,
    /// The belt width that the cells are for.
    pub width_mm: f64,
    /// What the cells measure.
    pub unit: RatingUnit,
    /// The value of the last printed digit, in the printed unit.
    pub precision: f64,
    /// The table row of the first speed, or of the coefficients.
    pub first_row: usize,
    /// The small pulley's speeds in rpm, ascending.
    pub speeds: &'static [f64],
    /// Teeth of the small pulley, or bands of speed ratio, ascending.
    pub columns: &'static [Band],
}

impl Grid {
    /// The table row and column behind indices into `speeds` and `columns`.
    ///
    /// ```
    /// # use belt_tables::*;
    /// let line = BUILT_IN.line("gates-8mgt").unwrap();
    /// let (row, column) = line.ratings[0].cell(0, 0);
    /// assert_eq!(line.ratings[0].table.value(row, column).number(), line.ratings[0].kilowatts(0, 0));
    /// ```
    #[inline]
    pub fn cell(&self, speed: usize, column: usize) -> (usize, usize) {
        (
            self.first_row.saturating_add(speed),
            column.saturating_add(1),
        )
    }

    /// The power in one cell; tension is multiplied by that cell's own belt speed.
    /// `None` for a blank or withdrawn cell.
    #[inline]
    pub fn kilowatts(&self, speed: usize, column: usize) -> Option<f64> {
        let (row, table_column) = self.cell(speed, column);
        let printed = || self.table.value(row, table_column).number();
        let size = || Some((self.columns.get(column)?.low(), *self.speeds.get(speed)?));
        match self.unit {
            RatingUnit::Power(kilowatts_per_unit) => Some(printed()? * kilowatts_per_unit),
            RatingUnit::Tension(pitch_mm) => {
                let (teeth, rpm) = size()?;
                let metres_per_second = pitch_mm * teeth * rpm / 60e3;
                Some(printed()? * metres_per_second / 1e3)
            }
            RatingUnit::Formula(formula) => {
                size().and_then(|(teeth, rpm)| formula.kilowatts(teeth, rpm))
            }
        }
    }
}
