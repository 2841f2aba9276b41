/// What people put in a cell that they mean to leave empty. The first is how we write a dash back.
const EMPTY_MARKS: &[&str] = &[
    "'-", "", "-", "--", "---", "–", "—", "−", "n/a", "n.a.", "na", "none",
];

#[derive(Debug)]
pub(crate) struct Row {
    /// Where it starts in the file, or its number in a workbook.
    pub(crate) line: u64,
    pub(crate) cells: Vec<Cell>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    /// Trimmed.
    pub(crate) text: String,
    /// Whether a workbook holds it as a number, so that its point is surely a decimal one.
    pub(crate) is_number: bool,
}

impl Row {
    pub(super) fn texts(&self) -> Vec<String> {
        self.cells.iter().map(|cell| cell.text.clone()).collect()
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
            is_number: false,
        }
    }
}
