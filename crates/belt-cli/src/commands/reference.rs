//! `lines`, `machines`, `chart` and `schema`.

use belt_page::failure::Failure;
use belt_page::input::Inputs;
use belt_page::input::fields::{OUTPUT, TEXT};
use belt_page::request;
use belt_report::Text;
use belt_select::{Catalogs, Error, Line, Term};
use serde_json::json;

use crate::exit::{Result, Status};
use crate::output;
use crate::read;

pub(super) fn lines(inputs: &Inputs) -> Result {
    let catalogs = read::catalogs(inputs)?;
    let mut lines: Vec<Line> = catalogs.lines().chain(catalogs.open_lines()).collect();
    // In the catalogs' order, so that a user's own come last.
    lines.sort_by_key(|line| {
        catalogs
            .library()
            .lines
            .iter()
            .position(|own| own.id == line.id())
    });
    let describe = |line: &Line| {
        json!({
            "id": line.id(),
            "name": line.name(),
            "catalog": line.catalog(),
            "profile": line.profile().name(),
            "pitch_mm": line.profile().pitch(),
            "rating": line.rating_source(),
            "material": line.material(),
            "double_sided": line.is_double_sided(),
            "open_ended": line.is_open_ended(),
            "widths_mm": line.widths(),
            "reference_width_mm": line.reference_width(),
            "note": line.note(),
        })
    };
    output::show(
        inputs,
        &lines.iter().map(describe).collect::<Vec<_>>(),
        |units| lines.text(units),
    )?;
    Ok(Status::Done)
}

pub(super) fn machines(inputs: &Inputs) -> Result {
    let (catalogs, query) = (
        Catalogs::built_in(),
        inputs.name(&TEXT).unwrap_or_default().to_lowercase(),
    );
    let matches = |term: &Term| {
        query
            .split_whitespace()
            .all(|word| term.id.contains(word) || term.description.to_lowercase().contains(word))
    };
    let (machines, motors): (Vec<Term>, Vec<Term>) = (
        catalogs.machines().filter(matches).collect(),
        catalogs.motors().filter(matches).collect(),
    );
    if machines.is_empty() && motors.is_empty() {
        let unknown = Error::unknown("machine", &query, catalogs.machines().map(|term| term.id));
        return Err(
            Failure::new(format!("{unknown}\n`belt machines` alone lists them all.")).into(),
        );
    }
    output::show(
        inputs,
        &json!({ "machines": machines, "motors": motors }),
        |units| {
            let lists = [
                ("Machines, for --machine", &machines),
                ("Motors, for --motor", &motors),
            ]
            .into_iter()
            .filter(|(_, terms)| !terms.is_empty());
            lists
                .map(|(title, terms)| format!("{title}\n{}", terms.text(units)))
                .collect::<Vec<_>>()
                .join("\n")
        },
    )?;
    Ok(Status::Done)
}

pub(super) fn chart(inputs: &Inputs) -> Result {
    let svg = request::chart_svg(read::catalogs(inputs)?, inputs)?;
    output::stream(inputs.get(&OUTPUT)?.as_deref(), |out| {
        Ok(out.write_all(svg.as_bytes())?)
    })?;
    Ok(Status::Done)
}

pub(super) fn schema(_: &Inputs) -> Result {
    output::print(include_str!("../../schema.json")).map(|()| Status::Done)
}
