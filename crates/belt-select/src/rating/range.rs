//! The sizes and speeds that a line is rated for, whether by a table or by a formula.

use belt_tables::Kind;

use crate::catalog::line::Line;
use crate::rating::fitted::FittedRating;
use crate::rating::tooth_force;

impl Line {
    /// The small pulleys that it has a rating for, ascending: its table's columns, or every size
    /// in a formula's range.
    pub(crate) fn rated_columns(self) -> Vec<u32> {
        if let Some(grid) = self.0.ratings.first() {
            return grid.columns.iter().map(|band| band.low() as u32).collect();
        }
        match FittedRating::of(self) {
            Some(fitted) => fitted.teeth().collect(),
            None if self.has_tooth_force() => tooth_force::searched_teeth(self).collect(),
            None => Vec::new(),
        }
    }

    /// Those columns. A formula rates every size, so ours are spaced like a table's.
    pub(crate) fn rated_sizes(self) -> impl Iterator<Item = u32> {
        let is_table =
            (self.0.ratings.first()).is_some_and(|grid| grid.table.kind != Kind::Formula);
        let sizes = self.rated_columns().into_iter();
        sizes.filter(move |&teeth| is_table || is_round_size(teeth))
    }

    /// The highest speed at which any small pulley is rated.
    pub(crate) fn max_rated_rpm(self) -> f64 {
        let of_tables = self
            .0
            .ratings
            .iter()
            .filter_map(|grid| grid.speeds.last().copied());
        let of_teeth = self.has_tooth_force().then(|| tooth_force::max_rpm(self));
        let of_formula = FittedRating::of(self).map(FittedRating::max_rpm);
        of_tables
            .chain(of_teeth)
            .chain(of_formula)
            .fold(0.0, f64::max)
    }
}

/// Spaced like the columns of a rating table.
fn is_round_size(teeth: u32) -> bool {
    let step = match teeth {
        ..=32 => 2,
        33..=48 => 4,
        _ => 12,
    };
    teeth % step == 0
}
