//! Rows under the headings that give no inputs: titles, totals, footnotes, and rows struck out.

use super::Purpose;
use super::headings::Headings;
use super::row::{Cell, Flaw, Row};

const TOTALS: &[&str] = &[
    "total",
    "totals",
    "subtotal",
    "sum",
    "average",
    "summe",
    "gesamt",
    "zwischensumme",
    "totale",
    "somme",
    "合計",
    "小計",
    "合计",
    "小计",
    "总计",
];
/// Beside one of [`TOTALS`], these change nothing.
const BESIDE_TOTALS: &[&str] = &["grand", "sub", "installed", "power", "kw", "hp"];
const NOTES: &[&str] = &[
    "note", "notes", "nb", "remark", "remarks", "source", "hinweis", "nota",
];

fn words(cell: &Cell) -> Vec<String> {
    let words = cell.text.split(|c: char| !c.is_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

impl Headings {
    /// A row that may be a duty with figures missing is not a remark, so that it gets its error.
    pub(super) fn is_remark(&self, purpose: &impl Purpose, row: &Row) -> bool {
        let own_cell = |index: usize| row.filled(index).filter(|cell| !cell.is_copy);
        let ours = || {
            self.columns
                .iter()
                .filter_map(|column| Some((column, own_cell(column.index)?)))
        };
        if ours().next().is_some() && ours().all(|(_, cell)| cell.flaw == Some(Flaw::Struck)) {
            return true;
        }
        let mut filled = (0..row.cells.len()).filter_map(|index| Some((index, own_cell(index)?)));
        let Some((place, first)) = filled.next() else {
            return false;
        };
        let words = words(first);
        let is_in = |list: &[&str], word: &String| list.contains(&word.as_str());
        let found: Vec<_> = ours().map(|(column, _)| column.input).collect();
        let lacks_figures = purpose.needs_figures() && !purpose.is_enough(&found);
        if words.iter().any(|word| is_in(TOTALS, word)) {
            return lacks_figures
                || words
                    .iter()
                    .all(|word| is_in(TOTALS, word) || is_in(BESIDE_TOTALS, word));
        }
        let is_marked = first.text.starts_with(['*', '†', '※', '注'])
            || first.text.ends_with(':')
            || words.first().is_some_and(|word| is_in(NOTES, word));
        // A footnote's commas may have put a number under a heading.
        if is_marked && words.len() > 2 && lacks_figures {
            return true;
        }

        let is_figure =
            |text: &str| text.split_whitespace().count() < 3 && text.contains(char::is_numeric);
        let has_figure = ours().any(|(column, cell)| {
            column.is_numeric()
                && (cell.flaw.is_some()
                    || is_figure(&cell.text)
                    || column.input.accepts(&cell.text))
        });
        if has_figure || !purpose.needs_figures() {
            return false;
        }
        let is_merged = row
            .filled(place + 1)
            .is_some_and(|cell| cell.is_copy && cell.text == first.text);
        // `P-103` alone is a drive's tag.
        let is_tag = first.text.contains(char::is_numeric) && !first.text.contains(' ');
        is_marked || filled.next().is_none() && (is_merged || !is_tag)
    }
}
