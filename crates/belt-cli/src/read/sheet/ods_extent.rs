//! Measures an .ods file's cells before they are read. One cell there can stand for a billion.

use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

const MAX_CELLS: u64 = 3_000_000;
const MAX_TEXT_BYTES: u64 = 200 << 20;

/// What the sheets so far take, when each is a full rectangle up to its last filled cell.
#[derive(Default)]
struct Extent {
    cells_of_earlier_sheets: u64,
    text_bytes: u64,
    rows: u64,
    columns: u64,
    /// Where the next row and cell start, and how often the ones in hand repeat.
    row: u64,
    column: u64,
    row_repeats: u64,
    cell_repeats: u64,
}

pub(super) fn is_modest(content: impl BufRead) -> quick_xml::Result<bool> {
    let (mut reader, mut buffer) = (Reader::from_reader(content), Vec::new());
    let mut extent = Extent::default();
    while extent.cells() <= MAX_CELLS && extent.text_bytes <= MAX_TEXT_BYTES {
        buffer.clear();
        match reader.read_event_into(&mut buffer)? {
            Event::Start(element) => extent.enter(&element, true),
            Event::Empty(element) => extent.enter(&element, false),
            Event::Text(text) => extent.add_text(text.len() as u64),
            Event::CData(text) => extent.add_text(text.len() as u64),
            Event::GeneralRef(_) => extent.add_text(4),
            Event::Eof => return Ok(true),
            _ => {}
        }
    }
    Ok(false)
}

fn count(element: &BytesStart<'_>, name: &str) -> u64 {
    let value = element.try_get_attribute(name).ok().flatten();
    value.map_or(1, |value| value.value.trim().parse().unwrap_or(u64::MAX))
}

impl Extent {
    fn cells(&self) -> u64 {
        self.cells_of_earlier_sheets
            .saturating_add(self.rows.saturating_mul(self.columns))
    }

    fn add_text(&mut self, bytes: u64) {
        let repeated = bytes
            .saturating_mul(self.row_repeats)
            .saturating_mul(self.cell_repeats);
        self.text_bytes = self.text_bytes.saturating_add(repeated);
    }

    fn enter(&mut self, element: &BytesStart<'_>, has_content: bool) {
        match element.name().as_ref() {
            "table:table" => {
                *self = Self {
                    cells_of_earlier_sheets: self.cells(),
                    text_bytes: self.text_bytes,
                    ..Self::default()
                };
            }
            "table:table-row" => {
                self.row_repeats = count(element, "table:number-rows-repeated");
                (self.row, self.column) = (self.row.saturating_add(self.row_repeats), 0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.enter_cell(element, has_content)
            }
            "text:s" => self.add_text(count(element, "text:c")),
            _ => self.add_text(1),
        }
    }

    fn enter_cell(&mut self, element: &BytesStart<'_>, has_content: bool) {
        let repeats = count(element, "table:number-columns-repeated");
        self.column = self.column.saturating_add(repeats);
        let holds_value = |name: &str| name.starts_with("office:") || name == "table:formula";
        let is_filled = has_content
            || element
                .attributes()
                .flatten()
                .any(|attribute| holds_value(attribute.key.as_ref()));
        self.cell_repeats = if is_filled { repeats } else { 0 };
        if is_filled {
            (self.rows, self.columns) = (self.row, self.columns.max(self.column));
            self.add_text(element.len() as u64 / 4);
        }
    }
}
