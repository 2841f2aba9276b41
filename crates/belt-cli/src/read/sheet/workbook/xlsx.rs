//! One worksheet of an .xlsx file. Calamine gives its values and styles. The file's own XML gives
//! the rest: merged and hidden cells, formulas without a value, and text that is partly struck.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufReader;
use std::rc::Rc;

use calamine::{Data, Style, Xlsx};

use super::format::Format;
use super::grid::{Area, Grid};
use super::xml::{Element, Node, walk};
use super::{Archive, TOO_LARGE, damaged};
use crate::read::sheet::row::{Cell, Flaw};

const MAX_PARTLY_STRUCK: usize = 200_000;
const YES: &[&str] = &["1", "true"];

/// Row and column, from zero.
type Place = (u32, u32);

pub(super) fn read(
    book: &mut Xlsx<BufReader<File>>,
    archive: &mut Archive,
    name: &str,
) -> Result<Grid, String> {
    let parts = Parts::find(archive, name)?;
    let recalculates = attribute(archive, &parts.book, "fullCalcOnLoad", |_| true)?;
    let mut sheet = Sheet {
        shared: shared_texts(archive, &parts.shared_texts)?,
        is_uncalculated: recalculates.is_some_and(|value| YES.contains(&&*value)),
        ..Sheet::default()
    };
    if !walk(archive, &parts.sheet, |node| sheet.visit(node))? {
        return Err(damaged("a worksheet is missing"));
    }

    // Cell by cell, as a range would take room for every empty cell up to the last.
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    let looks: Vec<Look> = cells.styles().iter().map(Look::new).collect();
    let plain = Look::default();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let (place, data) = (cell.get_position(), Data::from(cell.get_value().clone()));
        let look = looks.get(style).unwrap_or(&plain);
        let cell = look.cell(&data, sheet.rich.get(&place).map(Rc::as_ref));
        sheet.grid.put(place.0, place.1, &cell)?;
    }
    Ok(sheet.grid)
}

/// What a style does to a cell.
#[derive(Default)]
struct Look {
    is_struck: bool,
    format: Option<Format>,
}

impl Look {
    fn new(style: &Style) -> Self {
        let code = style
            .number_format
            .as_ref()
            .map(|format| &format.format_code);
        Self {
            is_struck: style.font.as_ref().is_some_and(|font| font.strikethrough),
            format: code.and_then(|code| Format::new(code)),
        }
    }

    fn cell(&self, data: &Data, rich: Option<&RichText>) -> Cell {
        let mut cell = Cell::from(data);
        if let (Data::Float(number), Some(format)) = (data, &self.format) {
            format.apply(*number, &mut cell);
        }
        match rich.map(|rich| rich.visible(self.is_struck)) {
            Some("") => cell.flaw = Some(Flaw::Struck),
            Some(visible) => cell.text = visible.into(),
            None if self.is_struck => cell.flaw = Some(Flaw::Struck),
            None => {}
        }
        cell
    }
}

/// Paths within the archive.
struct Parts {
    book: String,
    sheet: String,
    shared_texts: String,
}

impl Parts {
    fn find(archive: &mut Archive, name: &str) -> Result<Self, String> {
        let is_of_type = |kind: &'static str| {
            move |link: Element<'_>| link.get("Type").is_some_and(|own| own.ends_with(kind))
        };
        let book = attribute(
            archive,
            "_rels/.rels",
            "Target",
            is_of_type("/officeDocument"),
        )?;
        let book = book.unwrap_or("xl/workbook.xml".into());
        let book = book.trim_start_matches('/');
        let (folder, file) = book.split_at(book.rfind('/').map_or(0, |at| at + 1));
        let links = format!("{folder}_rels/{file}.rels");
        let in_folder = |target: String| match target.strip_prefix('/') {
            Some(whole) => whole.into(),
            None if target.starts_with(folder) => target,
            None => format!("{folder}{target}"),
        };

        let id =
            attribute(archive, book, "id", |sheet| sheet.is("name", &[name]))?.unwrap_or_default();
        let sheet = attribute(archive, &links, "Target", |link| link.is("Id", &[&id]))?;
        let shared = attribute(archive, &links, "Target", is_of_type("/sharedStrings"))?;
        let shared = shared.unwrap_or("sharedStrings.xml".into());
        Ok(Self {
            book: book.into(),
            sheet: in_folder(sheet.unwrap_or_default()),
            shared_texts: in_folder(shared),
        })
    }
}

/// The attribute `name` of the first wanted element that has it.
fn attribute(
    archive: &mut Archive,
    path: &str,
    name: &str,
    is_wanted: impl Fn(Element<'_>) -> bool,
) -> Result<Option<String>, String> {
    let mut found = None;
    walk(archive, path, |node| {
        if let Node::Open(_, element) = node
            && found.is_none()
            && is_wanted(element)
        {
            found = element.get(name);
        }
        Ok(())
    })?;
    Ok(found)
}

/// Text in runs. A run without a font of its own is struck if its cell is.
#[derive(Clone, Default)]
struct RichText {
    in_plain_cell: String,
    in_struck_cell: String,
    has_struck_run: bool,
}

impl RichText {
    fn visible(&self, is_cell_struck: bool) -> &str {
        if is_cell_struck {
            &self.in_struck_cell
        } else {
            &self.in_plain_cell
        }
        .trim()
    }
}

#[derive(Default)]
struct Runs {
    text: RichText,
    /// `None` for a run without a font of its own.
    is_struck: Option<bool>,
    is_in_run: bool,
    is_in_text: bool,
}

impl Runs {
    fn visit(&mut self, node: &Node<'_>) {
        match *node {
            Node::Open("r", _) => (self.is_in_run, self.is_struck) = (true, None),
            Node::Close("r") => self.is_in_run = false,
            Node::Open("rPr", _) => self.is_struck = Some(false),
            Node::Open("strike", it) => self.is_struck = Some(!it.is("val", &["0", "false"])),
            Node::Open("t", _) => self.is_in_text = self.is_in_run,
            Node::Close("t") => self.is_in_text = false,
            Node::Text(text) if self.is_in_text => match self.is_struck {
                Some(true) => self.text.has_struck_run = true,
                Some(false) => {
                    self.text.in_plain_cell += text;
                    self.text.in_struck_cell += text;
                }
                None => self.text.in_plain_cell += text,
            },
            _ => {}
        }
    }

    /// The text so far, if striking could hide a part of it.
    fn take(&mut self) -> Option<RichText> {
        let text = std::mem::take(self).text;
        let is_mixed = !text.in_struck_cell.is_empty() && text.in_struck_cell != text.in_plain_cell;
        (text.has_struck_run || is_mixed).then_some(text)
    }
}

fn keep<K: std::hash::Hash + Eq, T>(
    kept: &mut HashMap<K, T>,
    key: K,
    text: Option<T>,
) -> Result<(), String> {
    kept.extend(text.map(|text| (key, text)));
    (kept.len() <= MAX_PARTLY_STRUCK)
        .then_some(())
        .ok_or_else(|| TOO_LARGE.into())
}

fn shared_texts(archive: &mut Archive, path: &str) -> Result<HashMap<usize, Rc<RichText>>, String> {
    let (mut texts, mut runs, mut count) = (HashMap::new(), Runs::default(), 0);
    walk(archive, path, |node| {
        runs.visit(&node);
        if let Node::Close("si") = node {
            keep(&mut texts, count, runs.take().map(Rc::new))?;
            count += 1;
        }
        Ok(())
    })?;
    Ok(texts)
}

#[derive(Default)]
struct Sheet {
    grid: Grid,
    /// A program that writes formulas without calculating them saves a zero or an empty text.
    is_uncalculated: bool,
    shared: HashMap<usize, Rc<RichText>>,
    rich: HashMap<Place, Rc<RichText>>,
    place: Place,
    cell: OpenCell,
}

#[derive(Default)]
struct OpenCell {
    kind: String,
    runs: Runs,
    formula: Option<String>,
    value: Option<String>,
    is_in_formula: bool,
    is_in_value: bool,
}

impl Sheet {
    fn visit(&mut self, node: Node<'_>) -> Result<(), String> {
        self.cell.visit(&node);
        let from_zero = |it: Element<'_>, name| it.number(name).map(|n| n.saturating_sub(1));
        match node {
            Node::Open("col", it) if it.is("hidden", YES) => {
                let columns = from_zero(it, "min").unwrap_or(0)..it.number("max").unwrap_or(0);
                self.grid.hidden_columns.push(columns);
            }
            Node::Open("row", it) => {
                let row = from_zero(it, "r").unwrap_or(self.place.0);
                self.place = (row, 0);
                let hidden = it.is("hidden", YES).then_some(row..row.saturating_add(1));
                self.grid.hidden_rows.extend(hidden);
            }
            Node::Close("row") => self.place.0 = self.place.0.saturating_add(1),
            Node::Open("c", it) => {
                self.place = it
                    .get("r")
                    .and_then(|name| place(&name))
                    .unwrap_or(self.place);
                self.cell.kind = it.get("t").unwrap_or_default();
            }
            Node::Close("c") => self.close_cell()?,
            Node::Open("mergeCell", it) => {
                let corners = it.get("ref").unwrap_or_default();
                let corners = corners
                    .split_once(':')
                    .and_then(|(a, b)| place(a).zip(place(b)));
                if let Some(((top, left), (bottom, right))) = corners {
                    let (rows, columns) = (top..=bottom, left..=right);
                    self.grid.merged.push(Area { rows, columns });
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn close_cell(&mut self) -> Result<(), String> {
        let (mut cell, (row, column)) = (std::mem::take(&mut self.cell), self.place);
        self.place.1 = column.saturating_add(1);
        let index = cell.value.as_ref().filter(|_| cell.kind == "s");
        let shared = index.and_then(|index| self.shared.get(&index.trim().parse().ok()?));
        let rich = shared.cloned().or(cell.runs.take().map(Rc::new));
        keep(&mut self.rich, (row, column), rich)?;

        // A formula may well give an empty text.
        let has_value = match cell.value.as_deref() {
            None => false,
            Some("" | "0") if self.is_uncalculated => false,
            Some(value) => !value.is_empty() || cell.kind == "str",
        };
        match cell
            .formula
            .filter(|_| !has_value && cell.kind != "inlineStr")
        {
            Some(formula) => {
                let cell = Cell::flawed(format!("={formula}"), Flaw::NoValue);
                self.grid.put(row, column, &cell)
            }
            None => Ok(()),
        }
    }
}

impl OpenCell {
    fn visit(&mut self, node: &Node<'_>) {
        self.runs.visit(node);
        match *node {
            Node::Open("f", _) => (self.formula, self.is_in_formula) = (Some(String::new()), true),
            Node::Open("v", _) => (self.value, self.is_in_value) = (Some(String::new()), true),
            Node::Close(_) => (self.is_in_formula, self.is_in_value) = (false, false),
            Node::Text(text) if self.is_in_formula => *self.formula.get_or_insert_default() += text,
            Node::Text(text) if self.is_in_value => *self.value.get_or_insert_default() += text,
            _ => {}
        }
    }
}

/// From a name such as `AB12`.
fn place(name: &str) -> Option<Place> {
    let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let column = letters.chars().try_fold(0_u32, |column, letter| {
        let digit = letter.to_digit(36)?.checked_sub(9)?;
        column.checked_mul(26)?.checked_add(digit)
    })?;
    let row: u32 = digits.parse().ok()?;
    Some((row.checked_sub(1)?, column.checked_sub(1)?))
}
