//! `select` and `linear`.

use belt_page::input::Inputs;
use belt_page::input::fields::*;
use belt_page::request::{self, Advice, Finder};
use belt_report::{Report, Text, Units};
use belt_select::{Arrangement, Rejection, Train};
use serde::Serialize;
use serde_json::{Value, json};

use crate::exit::Result;
use crate::output::{self, Explained, Streamed, detail, save_reports, verdict};
use crate::read;

/// More lines than these without a drive are listed only for `--why`.
const MOST_MISSES_SHOWN: usize = 3;

/// What a search gave.
struct Listing<'a, T> {
    inputs: &'a Inputs,
    entries: &'a [T],
    rejected: &'a [Rejection],
    advise: &'a dyn Fn() -> Vec<Advice>,
}

fn finder(inputs: &Inputs) -> Result<Finder> {
    let catalogs = read::catalogs(inputs)?;
    Ok(Finder {
        catalogs,
        stock: read::stock(catalogs, inputs)?,
    })
}

pub(super) fn select(inputs: &Inputs) -> Result {
    let finder = finder(inputs)?;
    if let Some(arrangement) = request::arrangement(inputs)? {
        return trains(&finder, arrangement, inputs);
    }
    let found = finder.drives(inputs)?;
    if found.designs.first().is_some_and(request::is_too_steep) {
        output::note(
            "one stage needs a very large non-standard pulley; two stages need less room, so try --stages 2",
        );
    }
    if let Some(nearly) = finder.nearly_from_stock(inputs, &found.designs) {
        output::note(inputs.message_units().say(nearly));
    }
    let listing = Listing {
        inputs,
        entries: &found.designs,
        rejected: &found.rejected,
        advise: &|| finder.advise_on_drive(inputs),
    };
    if !inputs.is_on(&JSON)? {
        return listing.print_text(&found);
    }
    let (rest, explains) = (
        json!({ "designs": [], "rejected": found.rejected }),
        inputs.is_on(&EXPLAIN)?,
    );
    let items = found.designs.iter().map(|result| Explained {
        result,
        steps: explains.then(|| result.steps()),
    });
    listing.print_json(&Streamed::new(&rest, "designs", items)?)
}

fn trains(finder: &Finder, arrangement: Arrangement, inputs: &Inputs) -> Result {
    let found = finder.trains(inputs, arrangement)?;
    let listing = Listing {
        inputs,
        entries: &found.trains,
        rejected: &found.rejected,
        advise: &|| finder.advise_on_drive(inputs),
    };
    if !inputs.is_on(&JSON)? {
        return listing.print_text(&found);
    }
    // A script that reads `designs` finds none, rather than half a train.
    let (rest, explains) = (
        json!({ "trains": [], "designs": [], "rejected": found.rejected }),
        inputs.is_on(&EXPLAIN)?,
    );
    let items = found.trains.iter().map(|train| train_json(train, explains));
    listing.print_json(&Streamed::new(&rest, "trains", items)?)
}

fn train_json(train: &Train, explains: bool) -> Value {
    let mut value = json!(train);
    for (index, stage) in train.stages.iter().enumerate().filter(|_| explains) {
        value["stages"][index]["steps"] = json!(stage.steps());
    }
    value
}

pub(super) fn linear(inputs: &Inputs) -> Result {
    let finder = finder(inputs)?;
    let (mut found, wants_json) = (finder.axes(inputs)?, inputs.is_on(&JSON)?);
    if inputs.has(&SPECIFIC_STIFFNESS)
        && found
            .designs
            .iter()
            .all(|axis| axis.design.line.is_open_ended())
    {
        output::note(
            "--specific-stiffness has no effect on these belts, whose stiffness is in the catalog",
        );
    }
    let streamed = if wants_json {
        std::mem::take(&mut found.designs)
    } else {
        Vec::new()
    };
    let entries = if wants_json {
        &streamed
    } else {
        &found.designs
    };
    let listing = Listing {
        inputs,
        entries,
        rejected: &found.rejected,
        advise: &|| finder.advise_on_axis(inputs),
    };
    if !wants_json {
        return listing.print_text(&found);
    }
    let explains = inputs.is_on(&EXPLAIN)?;
    let items = entries.iter().map(|result| Explained {
        result,
        steps: explains.then(|| result.steps()),
    });
    listing.print_json(&Streamed::new(&found, "designs", items)?)
}

impl<T: Report> Listing<'_, T> {
    /// The list, and then one of its drives in detail.
    fn print_text(&self, list: &impl Text) -> Result {
        let Self {
            inputs, rejected, ..
        } = *self;
        let (units, wants_why) = (inputs.units()?, inputs.is_on(&WHY)?);
        let text = match request::picked(inputs, self.entries)? {
            Some((number, entry)) => {
                save_reports(inputs, entry)?;
                let why = (wants_why && !rejected.is_empty())
                    .then(|| format!("\n{}", rejected.text(units)));
                let detail = detail(entry, inputs.is_on(&EXPLAIN)?, units);
                list.text(units) + &format!("\n{number}. {detail}{}", why.unwrap_or_default())
            }
            None => self.way_out(wants_why, units),
        };
        output::show(inputs, &(), |_| text)?;
        Ok(verdict(self.entries.is_empty().then_some("no drive fits")))
    }

    fn way_out(&self, wants_why: bool, units: Units) -> String {
        let advice = self.advice();
        let misses =
            match request::nearest_miss(self.rejected, self.inputs.peek(&CENTRE).ok().flatten()) {
                None => "Each stage is possible alone, but no two of them fit together.\n".into(),
                Some(_) if wants_why || self.rejected.len() <= MOST_MISSES_SHOWN => {
                    self.rejected.text(units)
                }
                Some(nearest) => format!(
                    "{}--why shows why the other {} belt types were rejected.\n",
                    nearest.text(units),
                    self.rejected.len() - 1
                ),
            };
        format!("{advice}\n{misses}")
    }

    fn advice(&self) -> String {
        let line = |advice: &Advice| {
            let flag = match advice.value.as_str() {
                "" => format!("leave out --{}", advice.input.name),
                value => format!("--{} {value}", advice.input.name),
            };
            format!("{} ({flag}). That gives {}.\n", advice.action, advice.gives)
        };
        match &(self.advise)()[..] {
            [] => "No change to a single input gives a drive.\n".into(),
            all => all.iter().map(line).collect(),
        }
    }

    fn print_json(&self, whole: &impl Serialize) -> Result {
        let inputs = self.inputs;
        // JSON holds every drive, so a pick serves only the files.
        let has_files = inputs.has(&SHEET) || inputs.has(&SVG) || inputs.has(&DXF);
        if has_files && let Some((_, entry)) = request::picked(inputs, self.entries)? {
            save_reports(inputs, entry)?;
        }
        output::show(inputs, whole, |_| String::new())?;
        Ok(verdict(self.entries.is_empty().then(|| {
            format!("no drive fits\n{}", self.advice().trim_end())
        })))
    }
}
