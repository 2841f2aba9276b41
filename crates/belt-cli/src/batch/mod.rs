//! `belt batch FILE`; docs/batch.md gives the format.

mod columns;

use std::fs::File;
use std::io::Write;
use std::path::Path;

use belt_catalog::{Row, Rows};
use belt_select::{Catalogs, Design, Reason, Request, Stock};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use serde_json::json;

use crate::failure::{Failure, Result, Status};
use crate::fields::{self, Field};
use crate::inputs::Inputs;
use crate::read::{self, Column};
use crate::{output, requests};

const MAX_MEGABYTES: u64 = 1024;
/// Rows, and bytes of them, that are held at once.
const CHUNK: (usize, usize) = (2048, 2 << 20);
const OTHER_HEADINGS: &[(&str, &str)] = &[
    ("driver rpm", "rpm"),
    ("centre distance", "centre"),
    ("hours per day", "hours"),
    ("max dia", "max-diameter"),
];

struct Batch<'a> {
    catalogs: Catalogs,
    stock: Option<Stock>,
    defaults: &'a Inputs,
    columns: Vec<(Column, Field)>,
    headings: Vec<String>,
}

pub(crate) fn run(inputs: &Inputs) -> Result {
    let (catalogs, file) = (requests::catalogs(inputs)?, inputs.need::<String>("file")?);
    let (path, fields) = (Path::new(&file), fields::all_of(fields::REQUEST));
    let spellings = fields
        .clone()
        .map(|field| (field.name, field.name))
        .chain(OTHER_HEADINGS.iter().copied());
    let known: Vec<_> = spellings
        .map(|(heading, name)| (read::squeeze(heading), name))
        .collect();
    // A title or a note above the headings may hold one of our words, but not a load and a speed.
    let is_headings = |cells: &[String]| {
        let columns = read::match_columns(cells, &known);
        let gives = |names: &[&str]| {
            names
                .iter()
                .any(|name| inputs.has(name) || columns.iter().any(|column| column.name == *name))
        };
        !columns.is_empty() && gives(&["power", "torque"]) && gives(&["rpm"])
    };
    let mut rows = read::rows(
        path,
        MAX_MEGABYTES,
        "`power` or `torque`, and `rpm`, among the flags of `belt select`",
        is_headings,
    )?;
    let headings = rows.headings().cells.clone();
    let columns =
        Column::all(&headings, &known).map_err(|message| Failure::in_file(path, message))?;
    let columns = columns
        .into_iter()
        .filter_map(|column| {
            fields
                .clone()
                .find(|field| field.name == column.name)
                .map(|field| (column, field))
        })
        .collect();
    let batch = Batch {
        catalogs,
        stock: read::stock(catalogs, inputs)?,
        defaults: inputs,
        columns,
        headings,
    };

    let counts = output::stream(inputs.text("output"), |out| {
        batch.design_all(&mut rows, path, out)
    })?;
    let [designed, unfit, bad] = counts;
    if unfit + bad > 0 {
        output::tell(format!(
            "rows: {}; with bad input: {bad}; with no drive: {unfit}; see the `error` column",
            designed + unfit + bad
        ));
    }
    Ok([Status::Done, Status::No, Status::BadInput]
        [counts.iter().rposition(|&count| count > 0).unwrap_or(0)])
}

impl Batch<'_> {
    /// Writes every row, and counts them by status.
    fn design_all(
        &self,
        rows: &mut Rows<File>,
        path: &Path,
        out: &mut dyn Write,
    ) -> Result<[usize; 3]> {
        let progress = ProgressBar::no_length();
        progress.set_style(
            ProgressStyle::with_template("{spinner} {human_pos} rows in {elapsed}")
                .map_err(Failure::new)?,
        );
        if !self.defaults.has("json") {
            out.write_all(&columns::headings(&self.headings))?;
        }
        let mut counts = [0; 3];
        loop {
            let (mut chunk, mut bytes) = (Vec::new(), 0);
            while chunk.len() < CHUNK.0
                && bytes < CHUNK.1
                && let Some(row) = rows
                    .next()
                    .transpose()
                    .map_err(|error| Failure::in_file(path, error))?
            {
                bytes += row
                    .cells
                    .iter()
                    .map(|cell| cell.len() + size_of::<String>())
                    .sum::<usize>();
                chunk.push(row);
            }
            if chunk.is_empty() {
                progress.finish_and_clear();
                return Ok(counts);
            }
            let rows = &*rows;
            for (status, line) in chunk
                .par_iter()
                .map(|row| self.answer(rows, row))
                .collect::<Vec<_>>()
            {
                counts[status as usize] += 1;
                out.write_all(&line)?;
            }
            progress.inc(chunk.len() as u64);
        }
    }

    fn answer(&self, rows: &Rows<File>, row: &Row) -> (Status, Vec<u8>) {
        let (status, design, error) = match self.best(rows, row) {
            Ok(Ok(design)) => (Status::Done, Some(design), None),
            Ok(Err(why)) => (Status::No, None, Some(why)),
            Err(failure) => (Status::BadInput, None, Some(failure.with_field())),
        };
        if self.defaults.has("json") {
            return (
                status,
                format!(
                    "{}\n",
                    json!({ "row": row.line, "cells": row.cells, "design": design, "error": error })
                )
                .into_bytes(),
            );
        }
        (
            status,
            columns::row(
                &row.cells,
                self.headings.len(),
                design.as_ref(),
                error.as_deref(),
            ),
        )
    }

    /// The best design, or why there is none.
    fn best(&self, rows: &Rows<File>, row: &Row) -> Result<std::result::Result<Design, String>> {
        if row.cells.len() > self.headings.len() {
            let extra = row.cells[self.headings.len()..].join(", ");
            return Err(Failure::new(format!(
                "the row has more cells than there are headings ({extra}); quote a cell that holds the delimiter"
            )));
        }
        let mut inputs = Inputs::default();
        for ((column, field), cell) in self
            .columns
            .iter()
            .filter_map(|entry| Some((entry, row.cells.get(entry.0.index)?)))
        {
            inputs.add(
                *field,
                &if field.is_numeric() {
                    column.number(rows, cell, field.has_unit())?
                } else {
                    cell.clone()
                },
            );
        }
        inputs.fall_back_on(self.defaults);
        let request = requests::apply(
            requests::request(&inputs)?.limit(1),
            self.stock.clone(),
            Request::stock,
        );
        let mut selection = self.catalogs.select(&request)?;
        Ok(selection.designs.pop().ok_or_else(|| {
            let closeness = |reason: &Reason| match reason {
                Reason::TooWeak { rated, needed, .. } | Reason::BelowPeak { rated, needed, .. } => {
                    1.0 + rated.kw() / needed.kw()
                }
                Reason::NoRating | Reason::NotStrict | Reason::NotInStock => 0.0,
                _ => 0.5,
            };
            let nearest = selection
                .rejected
                .iter()
                .rev()
                .max_by(|a, b| closeness(&a.reason).total_cmp(&closeness(&b.reason)));
            nearest.map_or("no drive fits".into(), |miss| {
                format!("no drive fits; {}: {}", miss.line, miss.reason)
            })
        }))
    }
}
