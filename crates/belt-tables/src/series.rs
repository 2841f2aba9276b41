use crate::{Band, Table};

/// One key and figure of a [`Series`]: key, value, table row, table column.
///
/// ```
/// # use belt_tables::*;
/// let line = BUILT_IN.line("gates-8mgt").unwrap();
/// let Entry(teeth, length_mm, ..) = line.series(Role::Belts).unwrap().entries[0];
/// assert_eq!((teeth.low(), length_mm), (80.0, 640.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry(pub Band, pub f64, pub usize, pub usize);

/// A number and the cell that prints it.
///
/// ```
/// # use belt_tables::*;
/// let line = BUILT_IN.line("gates-8mgt").unwrap();
/// let allowances = line.series(Role::InstallAllowance).unwrap();
/// let figure = allowances.exactly(1280.0).unwrap();
/// assert_eq!(figure.table.value(figure.row, figure.column).number(), Some(2.8));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figure {
    /// The number, in its printed unit.
    pub value: f64,
    /// Its table.
    pub table: &'static Table,
    /// Its row.
    pub row: usize,
    /// Its column.
    pub column: usize,
}

/// Which figure to take where printed bands overlap or leave a gap.
///
/// ```
/// # use belt_tables::*;
/// let line = BUILT_IN.line("gates-8mgt").unwrap();
/// // Gates lists belts of 160 and 180 teeth, and none between.
/// let belts = line.series(Role::Belts).unwrap();
/// let length = |prefer| belts.at(170.0, prefer).unwrap().value;
/// assert_eq!((length(Prefer::Lower), length(Prefer::Higher)), (1280.0, 1440.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefer {
    /// The smaller, which is the safe one for a capacity.
    Lower,
    /// The larger, which is the safe one for a load or an allowance.
    Higher,
}

/// A row or column of figures, each with the key that it applies to.
///
/// ```
/// use belt_tables::{BUILT_IN, Prefer, Role};
/// let allowances = BUILT_IN.line("gates-8mgt").unwrap().series(Role::InstallAllowance).unwrap();
/// assert_eq!(allowances.at(1280.0, Prefer::Higher).unwrap().value, 2.8);
/// ```
#[derive(Debug, PartialEq)]
pub struct Series {
    /// The table that holds the figures.
    pub table: &'static Table,
    /// The belt widths in millimetres that the series applies to.
    pub widths: Band,
    /// Ascending by key. Cells without a number are left out.
    pub entries: &'static [Entry],
}

impl Series {
    /// An entry with its source.
    #[inline]
    pub fn figure(&self, entry: &Entry) -> Figure {
        Figure {
            value: entry.1,
            table: self.table,
            row: entry.2,
            column: entry.3,
        }
    }

    /// The figure whose band holds `key`.
    pub fn exactly(&self, key: f64) -> Option<Figure> {
        self.at_or_above(key)
            .filter(|entry| entry.0.contains(key))
            .map(|entry| self.figure(entry))
    }

    /// The figure for the first band that reaches `key`.
    ///
    /// ```
    /// # use belt_tables::*;
    /// let line = BUILT_IN.line("gates-8mgt").unwrap();
    /// assert_eq!(line.series(Role::Belts).unwrap().up_to(155.0).unwrap().value, 1280.0);
    /// ```
    pub fn up_to(&self, key: f64) -> Option<Figure> {
        self.at_or_above(key).map(|entry| self.figure(entry))
    }

    /// The figure for `key`. On a shared edge, or in a gap, `prefer` picks between the two
    /// neighbours. `None` outside the printed bands.
    #[inline]
    pub fn at(&self, key: f64, prefer: Prefer) -> Option<Figure> {
        let index = self.first_reaching(key);
        let entry = self.entries.get(index)?;
        let neighbour = if entry.0.contains(key) {
            self.entries
                .get(index + 1)
                .filter(|next| next.0.contains(key))
                .unwrap_or(entry)
        } else {
            &self.entries[index.checked_sub(1)?]
        };
        let prefers_neighbour =
            (neighbour.1 < entry.1) == (prefer == Prefer::Lower) && neighbour.1 != entry.1;
        Some(self.figure(if prefers_neighbour { neighbour } else { entry }))
    }

    fn at_or_above(&self, key: f64) -> Option<&Entry> {
        self.entries.get(self.first_reaching(key))
    }

    #[inline]
    fn first_reaching(&self, key: f64) -> usize {
        self.entries.partition_point(|entry| entry.0.is_below(key))
    }
}
