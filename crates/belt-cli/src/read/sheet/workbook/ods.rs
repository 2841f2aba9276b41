//! The worksheets of an .ods file, from its own XML. Calamine would give neither its formats nor its
//! merged cells, and would spell out a cell that is repeated a billion times.

use std::collections::HashSet;
use std::ops::Range;

use super::format::{apply_shown, scaled};
use super::grid::{Area, Grid};
use super::xml::{Element, Node, walk};
use super::{Archive, NEEDS_PASSWORD, TOO_LARGE, Tab};
use crate::read::sheet::row::{Cell, Flaw};

pub(super) const CONTENT: &str = "content.xml";
const MOST_SPACES: u32 = 100;
const MAX_CELL_BYTES: usize = 1 << 20;
const HIDDEN: &[&str] = &["collapse", "filter"];

pub(super) fn read(archive: &mut Archive) -> Result<Vec<(Tab, Grid)>, String> {
    walk(archive, "META-INF/manifest.xml", |node| match node {
        Node::Open("encryption-data", _) => Err(NEEDS_PASSWORD.into()),
        _ => Ok(()),
    })?;
    let mut content = Content::default();
    for part in ["styles.xml", CONTENT] {
        walk(archive, part, |node| content.visit(node))?;
    }
    Ok(content.worksheets)
}

#[derive(Default)]
struct Content {
    /// The name of the style that is being defined.
    style: String,
    /// Styles that strike text or hide a worksheet.
    unseen: HashSet<String>,
    worksheets: Vec<(Tab, Grid)>,
    grid: Grid,
    tab: Option<Tab>,
    row: u32,
    row_repeats: u32,
    /// A cell without a style has that of its row, or else that of its column.
    is_row_struck: Option<bool>,
    struck_columns: Vec<Range<u32>>,
    column: u32,
    cell: Option<OpenCell>,
    /// How deep the reader is in a comment or a drawing, whose text is not the cell's.
    aside: u32,
}

struct OpenCell {
    repeats: u32,
    kind: String,
    value: Option<String>,
    formula: Option<String>,
    /// Whether the cell, and each run of text that is open in it, is struck.
    struck: Vec<bool>,
    text: String,
    visible: String,
    paragraphs: usize,
    is_in_paragraph: bool,
}

impl Content {
    fn visit(&mut self, node: Node<'_>) -> Result<(), String> {
        if self
            .cell
            .iter()
            .any(|cell| cell.text.len() > MAX_CELL_BYTES)
        {
            return Err(TOO_LARGE.into());
        }
        match node {
            Node::Open(..) if self.aside > 0 => self.aside += 1,
            Node::Close(_) if self.aside > 0 => self.aside -= 1,
            _ if self.aside > 0 => {}
            Node::Open("annotation" | "frame" | "shapes" | "custom-shape" | "dde-links", _) => {
                self.aside = 1
            }
            Node::Open("table-cell" | "covered-table-cell", it) => self.open_cell(it),
            Node::Close("table-cell" | "covered-table-cell") => self.close_cell()?,
            Node::Open("span", it) => {
                let is_struck = self.is_unseen(it, "style-name") == Some(true);
                self.cell
                    .iter_mut()
                    .for_each(|cell| cell.struck.push(is_struck));
            }
            _ if self.cell.is_some() => self.cell.iter_mut().for_each(|cell| cell.visit(&node)),
            Node::Open(name, it) => self.open(name, it),
            Node::Close("table-row") => self.row = self.row.saturating_add(self.row_repeats),
            Node::Close("table") => {
                let next = self.grid.another()?;
                let grid = std::mem::replace(&mut self.grid, next);
                self.worksheets
                    .extend(self.tab.take().map(|tab| (tab, grid)));
            }
            _ => {}
        }
        Ok(())
    }

    /// Whether the style that an attribute names strikes or hides. `None` without that attribute.
    fn is_unseen(&self, element: Element<'_>, attribute: &str) -> Option<bool> {
        Some(self.unseen.contains(&element.get(attribute)?))
    }

    fn open(&mut self, name: &str, it: Element<'_>) {
        let is_unseen = match name {
            "style" => {
                self.style = it.get("name").unwrap_or_default();
                self.is_unseen(it, "parent-style-name") == Some(true)
            }
            "text-properties" => it
                .get("text-line-through-style")
                .is_some_and(|line| line != "none"),
            "table-properties" => it.is("display", &["false"]),
            _ => false,
        };
        self.unseen
            .extend(is_unseen.then(|| std::mem::take(&mut self.style)));
        let is_hidden = || it.is("visibility", HIDDEN);
        match name {
            "table" => {
                let name = it.get("name").unwrap_or_default();
                let is_visible = self.is_unseen(it, "style-name") != Some(true);
                self.struck_columns.clear();
                (self.tab, self.row, self.column) = (Some(Tab { name, is_visible }), 0, 0);
            }
            "table-column" => {
                let columns = self.next_columns(it.number("number-columns-repeated").unwrap_or(1));
                if self.is_unseen(it, "default-cell-style-name") == Some(true) {
                    self.struck_columns.push(columns.clone());
                }
                self.grid
                    .hidden_columns
                    .extend(is_hidden().then_some(columns));
            }
            "table-row" => {
                self.is_row_struck = self.is_unseen(it, "default-cell-style-name");
                (self.row_repeats, self.column) =
                    (it.number("number-rows-repeated").unwrap_or(1), 0);
                let rows = self.row..self.row.saturating_add(self.row_repeats);
                self.grid.hidden_rows.extend(is_hidden().then_some(rows));
            }
            _ => {}
        }
    }

    fn next_columns(&mut self, count: u32) -> Range<u32> {
        let first = self.column;
        self.column = first.saturating_add(count);
        first..self.column
    }

    fn open_cell(&mut self, it: Element<'_>) {
        let span = |first: u32, name| {
            first..=first.saturating_add(it.number(name).unwrap_or(1).saturating_sub(1))
        };
        let rows = span(self.row, "number-rows-spanned");
        let columns = span(self.column, "number-columns-spanned");
        if rows.start() < rows.end() || columns.start() < columns.end() {
            self.grid.merged.push(Area { rows, columns });
        }
        let at = self
            .struck_columns
            .partition_point(|own| own.end <= self.column);
        let in_struck_column = self
            .struck_columns
            .get(at)
            .is_some_and(|own| own.start <= self.column);
        let is_struck = self.is_unseen(it, "style-name").or(self.is_row_struck);
        let values = ["value", "date-value", "boolean-value", "string-value"];
        self.cell = Some(OpenCell {
            repeats: it.number("number-columns-repeated").unwrap_or(1),
            kind: it.get("value-type").unwrap_or_default(),
            value: values.into_iter().find_map(|name| it.get(name)),
            formula: it.get("formula"),
            struck: vec![is_struck.unwrap_or(in_struck_column)],
            text: String::new(),
            visible: String::new(),
            paragraphs: 0,
            is_in_paragraph: false,
        });
    }

    fn close_cell(&mut self) -> Result<(), String> {
        let Some(open) = self.cell.take() else {
            return Ok(());
        };
        let (columns, cell) = (self.next_columns(open.repeats), open.into_cell());
        if cell.text.is_empty() || columns.is_empty() {
            return Ok(());
        }
        if !Grid::could_hold(u64::from(self.row_repeats) * columns.len() as u64) {
            return Err(TOO_LARGE.into());
        }
        for row in self.row..self.row.saturating_add(self.row_repeats) {
            columns
                .clone()
                .try_for_each(|column| self.grid.put(row, column, &cell))?;
        }
        Ok(())
    }
}

impl OpenCell {
    fn visit(&mut self, node: &Node<'_>) {
        match *node {
            Node::Open("p", _) => {
                self.is_in_paragraph = true;
                self.add(if self.paragraphs > 0 { "\n" } else { "" });
                self.paragraphs += 1;
            }
            Node::Close("p") => self.is_in_paragraph = false,
            Node::Close("span") if self.struck.len() > 1 => drop(self.struck.pop()),
            Node::Open("s", it) => {
                self.add(&" ".repeat(it.number("c").unwrap_or(1).min(MOST_SPACES) as usize));
            }
            Node::Open("tab", _) => self.add("\t"),
            Node::Open("line-break", _) => self.add("\n"),
            Node::Text(text) if self.is_in_paragraph => self.add(text),
            _ => {}
        }
    }

    fn add(&mut self, text: &str) {
        self.text += text;
        if self.struck.last() == Some(&false) && !self.struck[0] {
            self.visible += text;
        }
    }

    fn into_cell(self) -> Cell {
        let (text, visible) = (self.text.trim(), self.visible.trim());
        let number = self
            .value
            .as_ref()
            .and_then(|value| value.parse::<f64>().ok());
        let mut cell = match (self.kind.as_str(), number, self.value) {
            ("float" | "percentage" | "currency", Some(number), _) => Cell::number(number),
            ("date" | "time", _, value) => Cell::flawed(value.unwrap_or(text.into()), Flaw::Date),
            (.., Some(value)) if self.kind == "boolean" || text.is_empty() => Cell::text(value),
            _ => match self.formula.filter(|_| self.paragraphs == 0) {
                Some(formula) => Cell::flawed(formula.replacen("of:", "", 1), Flaw::NoValue),
                None => Cell::text(if visible.is_empty() { text } else { visible }.into()),
            },
        };
        match (self.kind.as_str(), number) {
            ("percentage", Some(part)) => {
                cell.shown = Some(format!("{}%", scaled(part, 100.0)).into())
            }
            ("float" | "currency", Some(number)) => apply_shown(text, number, &mut cell),
            _ => {}
        }
        if self.struck[0] || visible.is_empty() && !text.is_empty() {
            cell.flaw = Some(Flaw::Struck);
        }
        cell
    }
}
