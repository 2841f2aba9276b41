//! The rows and cells of a CSV file or a workbook, before the headings give them a meaning.

/// What people put in a cell that they mean to leave empty. The first is how we write a dash back.
const EMPTY_MARKS: &[&str] = &[
    "'-", "", "-", "--", "---", "–", "—", "−", "n/a", "n.a.", "na", "none",
];

#[derive(Debug)]
pub(crate) struct Row {
    /// Where it starts in the file, or its number in a workbook.
    pub(crate) line: u64,
    pub(crate) cells: Vec<Cell>,
    /// Whether it is a section's title, a total, a footnote or struck out, and so gives no inputs.
    pub(crate) is_remark: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    /// Trimmed.
    pub(crate) text: String,
    /// Whether a workbook holds it as a number, so that its point is surely a decimal one.
    pub(super) is_number: bool,
    /// The number with what its format adds, such as a unit.
    pub(super) shown: Option<Box<str>>,
    /// Whether it is covered by a merged cell, whose value it has.
    pub(super) is_copy: bool,
    pub(super) flaw: Option<Flaw>,
}

/// Why a cell cannot give an input.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Flaw {
    Date,
    NoValue,
    Struck,
    Format,
}

impl Flaw {
    /// What follows the cell's text in a message.
    pub(super) fn cause(self) -> &'static str {
        match self {
            Self::Date => {
                "is a date or a time, which a spreadsheet makes of an entry such as 3:1 or 1/2; format the column as text and type the value again"
            }
            Self::NoValue => {
                "is a formula with no saved value; open the workbook in a spreadsheet program and save it again"
            }
            Self::Struck => "is struck through; delete it, or remove the line through it",
            Self::Format => {
                "has a format that shows it as another figure or unit; give the cell a plain format, and type its unit"
            }
        }
    }
}

impl Row {
    pub(super) fn new(line: u64, cells: Vec<Cell>) -> Self {
        Self {
            line,
            cells,
            is_remark: false,
        }
    }

    /// With a merged cell's text only in its first place, as a CSV file has it.
    pub(super) fn texts(&self) -> Vec<String> {
        let own = |cell: &Cell| {
            if cell.is_copy {
                String::new()
            } else {
                cell.text.clone()
            }
        };
        self.cells.iter().map(own).collect()
    }

    /// The cell, unless it is empty or holds only a dash.
    pub(super) fn filled(&self, index: usize) -> Option<&Cell> {
        let is_empty = |cell: &Cell| {
            EMPTY_MARKS
                .iter()
                .any(|mark| mark.eq_ignore_ascii_case(&cell.text))
        };
        self.cells.get(index).filter(|cell| !is_empty(cell))
    }

    /// The cell to write back. A title that is merged across the row is written once.
    pub(crate) fn own_cell(&self, index: usize) -> Option<&Cell> {
        self.cells
            .get(index)
            .filter(|cell| !(self.is_remark && cell.is_copy))
    }

    /// Roughly the memory that it takes.
    pub(crate) fn bytes(&self) -> usize {
        self.cells
            .iter()
            .map(|cell| cell.text.len() + size_of::<Cell>())
            .sum()
    }
}

impl Cell {
    pub(super) fn text(text: String) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }

    pub(super) fn number(number: impl ToString) -> Self {
        Self {
            is_number: true,
            ..Self::text(number.to_string())
        }
    }

    pub(super) fn flawed(text: String, flaw: Flaw) -> Self {
        Self {
            flaw: Some(flaw),
            ..Self::text(text)
        }
    }

    /// As its user sees it, but not rounded.
    pub(super) fn as_shown(&self) -> &str {
        self.shown.as_deref().unwrap_or(&self.text)
    }
}
