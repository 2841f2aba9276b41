//! `--stock FILE`; docs/stock.md gives the format.

use std::path::Path;

use belt_select::{Catalogs, Length, PartKind, Stock};

use super::{Column, match_columns, squeeze};
use crate::failure::{Failure, Result};
use crate::inputs::Inputs;
use crate::requests;

const MAX_MEGABYTES: u64 = 4;
const MAX_ROWS: usize = 20_000;
const MAX_FAULTS: usize = 20;
const HEADINGS: &[(&str, &str)] = &[
    ("part", "part"),
    ("part number", "part"),
    ("marking", "part"),
    ("belt", "belt"),
    ("pulley", "pulley"),
    ("line", "line"),
    ("kind", "kind"),
    ("teeth", "teeth"),
    ("belt teeth", "teeth"),
    ("length", "length"),
    ("width", "width"),
];

pub(crate) fn stock(catalogs: Catalogs, inputs: &Inputs) -> Result<Option<Stock>> {
    let Some(path) = inputs.text("stock").map(Path::new) else {
        return Ok(None);
    };
    let known: Vec<_> = HEADINGS
        .iter()
        .map(|(heading, name)| (squeeze(heading), *name))
        .collect();
    let names_parts = |cells: &[String]| {
        match_columns(cells, &known)
            .iter()
            .any(|column| ["part", "belt", "pulley", "line"].contains(&column.name))
    };
    let mut rows = super::rows(
        path,
        MAX_MEGABYTES,
        "`part`, or `line` with `teeth` or `length`, and `width`",
        names_parts,
    )?;
    let headings = rows.headings().cells.clone();
    let columns =
        Column::all(&headings, &known).map_err(|message| Failure::in_file(path, message))?;
    let body: Vec<_> = rows
        .by_ref()
        .take(MAX_ROWS + 1)
        .collect::<std::result::Result<_, _>>()
        .map_err(|error| Failure::in_file(path, error))?;
    if !(1..=MAX_ROWS).contains(&body.len()) {
        return Err(Failure::in_file(
            path,
            format!("a stock list needs 1 to {MAX_ROWS} rows under its headings"),
        ));
    }
    let mut stock = Stock::new();
    let mut add = |cells: &[String]| {
        if cells.len() > headings.len() {
            return Err(Failure::new(
                "the row has more cells than there are headings; quote a cell that holds the delimiter",
            ));
        }
        let mut row = Inputs::default();
        for (column, cell) in columns
            .iter()
            .filter_map(|column| Some((column, cells.get(column.index)?)))
        {
            let is_numeric = ["teeth", "length", "width"].contains(&column.name);
            row.set(
                column.name,
                &if is_numeric {
                    column.number(&rows, cell, column.name != "teeth")?
                } else {
                    cell.clone()
                },
            );
        }
        add_row(catalogs, &row, &mut stock)
    };
    let faults = body.iter().filter_map(|row| {
        Some(format!(
            "{}:{}: {}",
            path.display(),
            row.line,
            add(&row.cells).err()?
        ))
    });
    let faults: Vec<String> = faults.take(MAX_FAULTS).collect();
    if faults.is_empty() {
        Ok(Some(stock))
    } else {
        Err(Failure::new(faults.join("\nerror: ")))
    }
}

fn add_row(catalogs: Catalogs, row: &Inputs, stock: &mut Stock) -> Result<()> {
    let kind = row.choice(
        "kind",
        &[("belt", PartKind::Belt), ("pulley", PartKind::Pulley)],
    )?;
    let markings = [
        ("part", kind),
        ("belt", Some(PartKind::Belt)),
        ("pulley", Some(PartKind::Pulley)),
    ];
    let mut marked = markings
        .into_iter()
        .filter_map(|(name, kind)| Some((row.text(name)?, kind)))
        .peekable();
    if marked.peek().is_some() {
        return marked.try_for_each(|(text, kind)| {
            let with_kind = kind.map_or(text.to_owned(), |kind| format!("{text} {kind}"));
            let mut reading =
                requests::reading(catalogs, text, row.text("line")).or_else(|error| {
                    requests::reading(catalogs, &with_kind, row.text("line")).or(Err(error))
                })?;
            reading.width = reading.width.or(row.get("width")?);
            stock
                .add(&reading)
                .map_err(|error| Failure::new(format!("`{text}`: {error}")))
        });
    }
    let line = catalogs.line(
        row.text("line")
            .ok_or_else(|| Failure::new("the row names no part and no line; fill one in"))?,
    )?;
    let (pitch, length) = (line.profile().pitch().mm(), row.get::<Length>("length")?);
    let teeth = row
        .whole("teeth")?
        .or(length.map(|length| (length.mm() / pitch).round() as u32));
    let teeth = teeth.ok_or_else(|| Failure::new("the row has no size; give teeth or length"))?;
    if let Some(length) =
        length.filter(|length| (line.profile().belt_length(teeth).mm() - length.mm()).abs() > 0.2)
    {
        return Err(Failure::new(format!(
            "{length} is not {teeth} teeth of {pitch} mm; correct the length"
        )));
    }
    Ok(if kind == Some(PartKind::Pulley) {
        stock.add_pulley(line, teeth, row.get("width")?)
    } else {
        stock.add_belt(line, teeth, row.get("width")?)
    }?)
}
