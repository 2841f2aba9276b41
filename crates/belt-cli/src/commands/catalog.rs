//! `catalog new` and `catalog check`.

use std::fs;
use std::path::Path;

use belt_catalog::Fault;
use belt_page::failure::Failure;
use belt_page::input::Inputs;
use belt_page::input::fields::DIR;
use belt_report::{Text, Units};
use belt_select::Line;
use belt_tables::{Kind, Table};

use crate::exit::{Result, Status};
use crate::output;
use crate::read;

pub(super) fn new(inputs: &Inputs) -> Result {
    let folder = inputs.need(&DIR)?;
    if folder
        .read_dir()
        .map_or(folder.exists(), |mut entries| entries.next().is_some())
    {
        return Err(Failure::in_file(
            &folder,
            "it already holds something; choose a new or empty folder",
        )
        .into());
    }
    write_template(&folder)
        .map_err(|error| Failure::in_file(&folder, format!("it cannot be written: {error}")))?;
    let shown = folder.display();
    output::print(&format!(
        "Wrote a template in {shown}. Fill in its tables, run `belt catalog check {shown}`,\nthen add `--catalog-dir {shown}` to `belt select` or any other calculation.\n"
    ))?;
    Ok(Status::Done)
}

fn write_template(folder: &Path) -> std::io::Result<()> {
    fs::create_dir_all(folder)?;
    let written = belt_catalog::TEMPLATE
        .iter()
        .try_for_each(|(name, text)| fs::write(folder.join(name), text));
    // Half a template would only be in the way of the next attempt.
    written.inspect_err(|_| {
        belt_catalog::TEMPLATE
            .iter()
            .for_each(|(name, _)| drop(fs::remove_file(folder.join(name))))
    })
}

pub(super) fn check(inputs: &Inputs) -> Result {
    let known = read::catalogs(inputs)?;
    let (extended, doubts) = read::extend(known, &inputs.need(&DIR)?)?;
    let own: Vec<Line> = extended
        .lines()
        .filter(|line| known.lines().all(|old| old != *line))
        .collect();
    let is_new = |table: &&Table| {
        !known
            .library()
            .tables()
            .any(|old| std::ptr::eq(old, *table))
    };
    let tables: Vec<&Table> = extended.library().tables().filter(is_new).collect();

    for table in tables.iter().filter(|table| is_blank_rating(table)) {
        output::note(format!(
            "{}.csv holds no rating yet, so it rates nothing",
            table.id
        ));
    }
    let unread = own.iter().flat_map(|line| {
        line.unread_tables()
            .into_iter()
            .map(move |warning| format!("warning: {line}: {warning}"))
    });
    let warnings: Vec<String> = doubts.iter().map(Fault::to_string).chain(unread).collect();
    let count = match warnings.len() {
        0 => String::new(),
        1 => ", and 1 warning".to_owned(),
        count => format!(", and {count} warnings"),
    };
    let warnings: String = warnings
        .into_iter()
        .map(|warning| warning + "\n\n")
        .collect();
    output::print(&format!(
        "{warnings}No faults in {} tables{count}.\n\n{}",
        tables.len(),
        own.text(Units::Metric)
    ))?;
    Ok(Status::Done)
}

fn is_blank_rating(table: &Table) -> bool {
    let has_rating = |row| {
        let mut ratings = (1..table.headings.len()).map(|column| table.value(row, column).number());
        table.value(row, 0).number().is_some() && ratings.any(|rating| rating.is_some())
    };
    table.kind == Kind::Rating && table.row_count() > 0 && !(0..table.row_count()).any(has_rating)
}
