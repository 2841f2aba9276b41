//! `--stock FILE`; docs/stock.md gives the format.

mod columns;
mod count;
mod item;

use std::path::Path;

use belt_page::failure::{Failure, Result};
use belt_page::input::Inputs;
use belt_page::input::fields::STOCK;
use belt_page::input::value::Mapping;
use belt_page::request::OwnSizes;
use belt_select::{Catalogs, Stock};
use columns::{DESCRIPTION, QUANTITY, StockList};
use item::{Item, Outcome};

use super::sheet;
use crate::output;

const MAX_ROWS: usize = 20_000;
const MOST_NAMED: usize = 20;

/// Whether a `--column` is for the command's other file.
type IsTaken<'a> = &'a dyn Fn(&Mapping) -> bool;

/// What became of a list's rows.
#[derive(Default)]
struct Tally {
    offered: usize,
    out_of_stock: usize,
    other_goods: usize,
    remarks: usize,
    /// Timing parts that were read, but that no catalog has a line for.
    unrated: Vec<String>,
    faults: Vec<String>,
    doubts: Vec<String>,
}

/// A list's parts.
#[derive(Default)]
pub(crate) struct Store {
    /// Those that a search can rate.
    pub(crate) rated: Stock,
    /// All of them, as geometry needs no line.
    pub(crate) sizes: OwnSizes,
    /// What is doubtful in the markings of the row in hand.
    doubts: Vec<String>,
}

pub(crate) fn stock(catalogs: Catalogs, inputs: &Inputs) -> Result<Option<Stock>> {
    stock_beside(catalogs, inputs, &|_| false)
}

/// Beside another file, which may have taken some of the `--column` flags for itself.
pub(crate) fn stock_beside(
    catalogs: Catalogs,
    inputs: &Inputs,
    is_taken: IsTaken<'_>,
) -> Result<Option<Stock>> {
    Ok(read(catalogs, inputs, true, is_taken)?.map(|store| store.rated))
}

/// For both a search and geometry.
pub(crate) fn rated_store(catalogs: Catalogs, inputs: &Inputs) -> Result<Option<Store>> {
    read(catalogs, inputs, true, &|_| false)
}

/// For geometry alone, which can also use the parts that no line rates.
pub(crate) fn store(catalogs: Catalogs, inputs: &Inputs) -> Result<Option<Store>> {
    read(catalogs, inputs, false, &|_| false)
}

fn read(
    catalogs: Catalogs,
    inputs: &Inputs,
    needs_lines: bool,
    is_taken: IsTaken<'_>,
) -> Result<Option<Store>> {
    let Some(path) = inputs.get(&STOCK)? else {
        return Ok(None);
    };
    let list = StockList::new(catalogs, inputs, is_taken)?;
    let (headings, mut body) = sheet::open(&path, || None, &list)?;
    let is_export = headings.gives(&DESCRIPTION) || headings.gives(&QUANTITY);

    let (mut stock, mut tally) = (Store::default(), Tally::default());
    let wrong_size = || {
        Failure::in_file(
            &path,
            format!("a stock list needs 1 to {MAX_ROWS} rows under its headings"),
        )
    };
    while let Some(row) = body.next(&headings, &list)? {
        if row.is_remark {
            tally.remarks += 1;
            continue;
        }
        let outcome = headings.inputs(&list, &row).and_then(|cells| {
            let known = stock.sizes.count();
            let outcome = Item {
                catalogs,
                cells: &cells,
                is_counted: headings.gives(&QUANTITY),
            }
            .add_to(&mut stock);
            let has_size = stock.sizes.count() > known;
            if has_size && !needs_lines {
                Ok(Outcome::Offered)
            } else {
                outcome
            }
        });
        let place = format!("{}:{}", path.display(), row.line);
        tally.count(outcome, &place);
        let doubts = stock.doubts.drain(..);
        tally
            .doubts
            .extend(doubts.map(|doubt| format!("{place}: {doubt}")));
        if tally.rows() > MAX_ROWS {
            return Err(wrong_size());
        }
    }
    if tally.rows() == 0 {
        return Err(wrong_size());
    }
    tally.report(&path, is_export).map(|()| Some(stock))
}

impl Tally {
    fn rows(&self) -> usize {
        self.offered
            + self.remarks
            + self.out_of_stock
            + self.other_goods
            + self.unrated.len()
            + self.faults.len()
    }

    fn count(&mut self, outcome: Result<Outcome>, place: &str) {
        match outcome {
            Ok(Outcome::Offered) => self.offered += 1,
            Ok(Outcome::OutOfStock) => self.out_of_stock += 1,
            Ok(Outcome::OtherGoods) => self.other_goods += 1,
            Ok(Outcome::Unrated(why)) => self.unrated.push(format!("{place}: {why}")),
            Err(fault) => self.faults.push(format!("{place}: {fault}")),
        }
    }

    /// A fault refuses a list that was written for us, where it can be put right. In a store's
    /// export it is only named.
    fn report(&self, path: &Path, is_export: bool) -> Result<()> {
        let is_export = is_export || self.other_goods > 0;
        if !self.faults.is_empty() && (!is_export || self.offered + self.unrated.len() == 0) {
            return Err(Failure::new(
                self.faults[..self.faults.len().min(MOST_NAMED)].join("\nerror: "),
            ));
        }
        for fault in self.faults.iter().take(MOST_NAMED) {
            output::tell(format!("warning: {fault}; the row is left out"));
        }
        for doubt in self.doubts.iter().take(MOST_NAMED) {
            output::tell(format!("warning: {doubt}"));
        }
        if let Some(more @ 1..) = self.doubts.len().checked_sub(MOST_NAMED) {
            output::warn_of_file(
                path,
                format!("there are {more} more warnings about the words of markings"),
            );
        }
        self.unrated.iter().take(MOST_NAMED).for_each(output::note);

        let left_out = [
            (
                self.other_goods,
                "skipped as they are not timing belts or pulleys",
            ),
            (self.out_of_stock, "out of stock"),
            (self.remarks, "struck out, or totals"),
            (self.unrated.len(), "with no line to rate them"),
            (self.faults.len(), "that cannot be read"),
        ];
        let left_out = left_out
            .iter()
            .filter(|&&(count, _)| count > 0)
            .map(|(count, why)| format!("; {count} {why}"));
        let rows = if self.rows() == 1 { "row" } else { "rows" };
        output::note(format!(
            "{}: {} of {} {rows} offered{}",
            path.display(),
            self.offered,
            self.rows(),
            left_out.collect::<String>()
        ));
        Ok(())
    }
}
