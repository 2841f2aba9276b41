use belt_tables::{Column, Figure, Profile, Role, Table, Value};

/// A cell of a table, whatever it holds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub(crate) table: &'static Table,
    pub(crate) row: usize,
    pub(crate) column: usize,
}

/// A number in the unit that we work in, and its cell unless it is the user's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Converted {
    pub(crate) value: f64,
    pub(crate) figure: Option<Figure>,
}

impl Converted {
    pub(crate) fn new(figure: Figure, convert: impl FnOnce(f64) -> f64) -> Self {
        Self {
            value: convert(figure.value),
            figure: Some(figure),
        }
    }

    pub(crate) fn given(value: f64) -> Self {
        Self {
            value,
            figure: None,
        }
    }
}

impl Cell {
    pub(crate) fn of(table: &'static Table, row: usize, column: Column) -> Option<Self> {
        Self::under(table, row, column.heading())
    }

    /// For a heading that is itself data, such as the size of a bush.
    pub(crate) fn under(table: &'static Table, row: usize, heading: &str) -> Option<Self> {
        Some(Self {
            table,
            row,
            column: table.column(heading)?,
        })
    }

    pub(crate) fn value(self) -> Value {
        self.table.value(self.row, self.column)
    }

    /// The cell as printed; `None` if it is blank, a dash or withdrawn.
    pub(crate) fn text(self) -> Option<String> {
        match self.value() {
            Value::Blank | Value::Withdrawn | Value::Text("-") => None,
            Value::Text(text) => Some(text.to_owned()),
            Value::Number(_) => Some(self.table.text(self.row, self.column).to_string()),
        }
    }

    /// Its number, with or without a footnote's star.
    pub(crate) fn number(self) -> Option<f64> {
        match self.value() {
            Value::Text(text) => text
                .trim_end_matches('*')
                .parse()
                .ok()
                .filter(|number: &f64| number.is_finite()),
            other => other.number(),
        }
    }

    pub(crate) fn is_starred(self) -> bool {
        matches!(self.value(), Value::Text(text) if text.ends_with('*'))
    }
}

/// The number in a cell, with its place; `None` if the cell holds no plain number.
pub(crate) fn figure_at(table: &'static Table, row: usize, column: usize) -> Option<Figure> {
    Some(Figure {
        value: table.value(row, column).number()?,
        table,
        row,
        column,
    })
}

/// A profile's figure in a role that holds a single one.
pub(crate) fn profile_figure(profile: &Profile, role: Role) -> Option<Figure> {
    let series = profile.series(role)?;
    Some(series.figure(series.entries.first()?))
}

impl From<Figure> for Cell {
    fn from(
        Figure {
            table, row, column, ..
        }: Figure,
    ) -> Self {
        Self { table, row, column }
    }
}
