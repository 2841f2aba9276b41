//! A batch's results as an .xlsx file, whose rows wait in the temporary folder until it is saved.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

use belt_page::failure::Failure;
use belt_page::input::fields::OUTPUT;
use rust_xlsxwriter::XlsxError;

use super::results::Cell;
use crate::exit::Result;
use crate::output::Out;

pub(super) struct Workbook {
    book: rust_xlsxwriter::Workbook,
    rows: u32,
}

impl Workbook {
    pub(super) fn new() -> Result<Self> {
        let mut book = rust_xlsxwriter::Workbook::new();
        guarded(|| {
            let sheet = book.add_worksheet_with_constant_memory()?;
            sheet.set_name("Drives")?.set_freeze_panes(1, 0).map(drop)
        })?;
        Ok(Self { book, rows: 0 })
    }

    pub(super) fn add_row(&mut self, cells: Vec<Cell>) -> Result<()> {
        let row = self.rows;
        self.rows = row.saturating_add(1);
        guarded(|| {
            let sheet = self.book.worksheet_from_index(0)?;
            for (column, cell) in (0..=u16::MAX).zip(cells) {
                match cell {
                    Cell::Empty => continue,
                    Cell::Text(text) => sheet.write_string(row, column, text)?,
                    Cell::Number(number) => sheet.write_number(row, column, number)?,
                    Cell::Truth(truth) => sheet.write_boolean(row, column, truth)?,
                };
            }
            Ok(())
        })
    }

    pub(super) fn save(mut self, out: Out<'_>) -> Result<()> {
        guarded(|| self.book.save_to_writer(out))
    }
}

/// rust_xlsxwriter panics when a disk is full. This makes an error of that, without the panic's text.
fn guarded(work: impl FnOnce() -> Result<(), XlsxError>) -> Result<()> {
    static IS_WRITING: AtomicBool = AtomicBool::new(false);
    static QUIET_HOOK: Once = Once::new();
    QUIET_HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |about| {
            if !IS_WRITING.load(Ordering::SeqCst) {
                usual(about);
            }
        }));
    });
    IS_WRITING.store(true, Ordering::SeqCst);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_WRITING.store(false, Ordering::SeqCst);
    let message = match outcome {
        Ok(Ok(())) => return Ok(()),
        Ok(Err(error)) => format!("the workbook cannot be written, so write CSV instead: {error}"),
        Err(_) => format!(
            "the workbook cannot be written, as its disk or the temporary folder {} may be full; make room, or write CSV instead",
            std::env::temp_dir().display()
        ),
    };
    Err(Failure::at(OUTPUT.name, message).into())
}
