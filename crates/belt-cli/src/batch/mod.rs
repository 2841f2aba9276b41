//! `belt batch FILE`; docs/batch.md gives the format.

mod design;
mod duties;
mod results;
mod spellings;
mod workbook;
mod writer;

use std::path::Path;

use belt_page::failure::Failure;
use belt_page::input::Inputs;
use belt_page::input::fields::{BOM, FILE, JSON, OUTPUT, SHEET_NAME};
use belt_page::request::Finder;
use design::Designer;
use duties::Duties;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use writer::{Format, Record, Writer};

use crate::exit::{Result, Status};
use crate::read::sheet::{self, Body, Headings, Row};
use crate::{output, read};

/// The rows, and bytes of them, that are held at once.
const CHUNK_ROWS: usize = 2048;
const CHUNK_BYTES: usize = 2 << 20;
const MOST_DOUBTS_TOLD: usize = 10;

struct Batch<'a> {
    path: &'a Path,
    designer: Designer,
    duties: Duties<'a>,
    headings: Headings,
    format: Format,
    has_byte_order_mark: bool,
}

struct Answer {
    status: Status,
    has_hazard: bool,
    record: Record,
    doubts: Vec<String>,
}

#[derive(Default)]
struct Counts {
    rows: usize,
    unfit: usize,
    bad: usize,
    hazards: usize,
    doubts: usize,
    remarks: usize,
    /// The lines of the first few.
    remark_lines: Vec<String>,
}

pub(crate) fn run(flags: &Inputs) -> Result {
    let (catalogs, path, destination) = (
        read::catalogs(flags)?,
        flags.need(&FILE)?,
        flags.get(&OUTPUT)?,
    );
    let format = Format::new(destination.as_deref(), flags.is_on(&JSON)?)?;
    let duties = Duties::new(catalogs, flags)?;
    let (headings, mut body) = sheet::open(&path, || flags.name(&SHEET_NAME), &duties)?;
    let batch = Batch {
        path: &path,
        designer: Designer(Finder {
            catalogs,
            stock: read::stock_beside(catalogs, flags, &|mapping| {
                duties.takes(mapping, &headings)
            })?,
        }),
        duties,
        headings,
        format,
        has_byte_order_mark: format == Format::Csv && flags.is_on(&BOM)?,
    };

    let counts = output::stream(destination.as_deref(), |out| {
        batch.design_all(&mut body, Writer::new(out))
    })?;
    Ok(counts.report(&path))
}

impl Batch<'_> {
    fn design_all(&self, body: &mut Body, mut writer: Writer<'_>) -> Result<Counts> {
        let style = ProgressStyle::with_template("{spinner} {human_pos} rows in {elapsed}");
        let progress = ProgressBar::no_length().with_style(style.map_err(Failure::new)?);
        // Where threads cannot start, one core does it all.
        let pool = ThreadPoolBuilder::new().build().ok();

        // A sheet that is refused in its first rows prints nothing.
        let mut chunk = self.next_chunk(body)?;
        if self.has_byte_order_mark {
            writer.write(Record::Bytes("\u{feff}".into()))?;
        }
        writer.write(self.format.headings(&self.headings, self.duties.has_trains))?;
        let mut counts = Counts::default();
        while !chunk.is_empty() {
            for (row, answer) in chunk.iter().zip(self.answers(&chunk, pool.as_ref())) {
                for doubt in &answer.doubts {
                    counts.doubts += 1;
                    if counts.doubts <= MOST_DOUBTS_TOLD {
                        progress.suspend(|| {
                            output::tell(format!(
                                "warning: {}:{}: {doubt}",
                                self.path.display(),
                                row.line
                            ))
                        });
                    }
                }
                counts.add(row, &answer);
                writer.write(answer.record)?;
            }
            progress.inc(chunk.len() as u64);
            chunk = self.next_chunk(body)?;
        }
        progress.finish_and_clear();
        writer.finish().map(|()| counts)
    }

    fn next_chunk(&self, body: &mut Body) -> Result<Vec<Row>> {
        let (mut chunk, mut bytes) = (Vec::new(), 0);
        while chunk.len() < CHUNK_ROWS
            && bytes < CHUNK_BYTES
            && let Some(row) = body.next(&self.headings, &self.duties)?
        {
            bytes += row.bytes();
            chunk.push(row);
        }
        Ok(chunk)
    }

    fn answers(&self, chunk: &[Row], pool: Option<&ThreadPool>) -> Vec<Answer> {
        match pool {
            Some(pool) => pool.install(|| chunk.par_iter().map(|row| self.answer(row)).collect()),
            None => chunk.iter().map(|row| self.answer(row)).collect(),
        }
    }

    fn answer(&self, row: &Row) -> Answer {
        let (mut doubts, has_trains) = (Vec::new(), self.duties.has_trains);
        if row.is_remark {
            return Answer {
                status: Status::Done,
                has_hazard: false,
                record: self.format.row(&self.headings, row, Err(None), has_trains),
                doubts,
            };
        }
        let duty = self
            .headings
            .inputs(&self.duties, row)
            .and_then(|inputs| self.duties.complete(inputs));
        let outcome = duty.and_then(|mut duty| {
            doubts.append(&mut duty.doubts);
            self.designer.best(duty)
        });
        let (status, found) = match outcome {
            Ok(Ok(found)) => (Status::Done, Ok(found)),
            Ok(Err(why_none)) => (Status::No, Err(why_none)),
            Err(failure) => (Status::BadInput, Err(failure.with_field())),
        };
        let found = found.as_ref().map_err(|why| Some(why.as_str()));
        Answer {
            status,
            has_hazard: found.is_ok_and(|found| found.has_hazard()),
            record: self.format.row(&self.headings, row, found, has_trains),
            doubts,
        }
    }
}

impl Counts {
    /// Sums the batch up on standard error.
    fn report(self, path: &Path) -> Status {
        let Counts {
            rows,
            unfit,
            bad,
            hazards,
            doubts,
            remarks,
            mut remark_lines,
        } = self;
        if remarks > 0 {
            let more = remarks - remark_lines.len();
            remark_lines.extend((more > 0).then(|| format!("{more} more")));
            output::note(format!(
                "{}: titles, totals, footnotes and struck rows are copied without a design: line {}",
                path.display(),
                belt_text::listed(&remark_lines, "and")
            ));
        }
        if let Some(more @ 1..) = doubts.checked_sub(MOST_DOUBTS_TOLD) {
            output::warn_of_file(path, format!("{more} more warnings like these"));
        }
        if hazards > 0 {
            output::tell(format!(
                "warning: rows with a hazard: {hazards}; look for HAZARD in their warnings"
            ));
        }
        if unfit + bad > 0 {
            output::tell(format!(
                "rows: {rows}; with bad input: {bad}; with no drive: {unfit}; see the `error` column"
            ));
        }
        match (bad, unfit) {
            (1.., _) => Status::BadInput,
            (0, 1..) => Status::No,
            (0, 0) => Status::Done,
        }
    }

    fn add(
        &mut self,
        row: &Row,
        &Answer {
            status, has_hazard, ..
        }: &Answer,
    ) {
        if row.is_remark {
            self.remarks += 1;
            self.remark_lines
                .extend((self.remarks <= MOST_DOUBTS_TOLD).then(|| row.line.to_string()));
            return;
        }
        self.hazards += usize::from(has_hazard);
        self.rows += 1;
        self.unfit += usize::from(status == Status::No);
        self.bad += usize::from(status == Status::BadInput);
    }
}
