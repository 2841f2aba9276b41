//! `lines`, `machines`, `table`, `chart`, `schema` and `completions`.

use belt_report::{Text, Units};
use belt_select::{Catalogs, Error, Line, Power, RatingSource, Speed, Term};
use belt_tables::{Table, Value};
use clap_complete::Shell;
use serde_json::json;

use crate::failure::{Failure, Result, Status};
use crate::inputs::Inputs;
use crate::{output, requests};

pub(super) fn lines(inputs: &Inputs) -> Result {
    let lines: Vec<Line> = requests::catalogs(inputs)?.lines().collect();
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
            "widths_mm": line.widths(),
            "reference_width_mm": line.reference_width(),
            "note": line.note(),
        })
    };
    output::show(
        inputs,
        &lines.iter().map(describe).collect::<Vec<_>>(),
        || lines.text(Units::Metric),
    )?;
    Ok(Status::Done)
}

pub(super) fn machines(inputs: &Inputs) -> Result {
    let (catalogs, query) = (
        Catalogs::built_in(),
        inputs.text("text").unwrap_or_default().to_lowercase(),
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
        return Err(Failure::new(format!(
            "{unknown}\n`belt machines` alone lists them all."
        )));
    }
    output::show(
        inputs,
        &json!({ "machines": machines, "motors": motors }),
        || {
            let lists = [
                ("Machines, for --machine", &machines),
                ("Motors, for --motor", &motors),
            ]
            .into_iter()
            .filter(|(_, terms)| !terms.is_empty());
            lists
                .map(|(title, terms)| format!("{title}\n{}", terms.text(Units::Metric)))
                .collect::<Vec<_>>()
                .join("\n")
        },
    )?;
    Ok(Status::Done)
}

pub(super) fn table(inputs: &Inputs) -> Result {
    let (library, name) = (
        requests::catalogs(inputs)?.library(),
        inputs.text("text").unwrap_or_default().to_lowercase(),
    );
    let full_name = |table: &Table| format!("{}/{}", table.catalog, table.id);
    let catalog = library.catalogs.iter().find(|catalog| catalog.id == name);
    let exact: Vec<&Table> = library
        .tables()
        .filter(|table| table.id == name || full_name(table) == name)
        .collect();
    if let [table] = exact[..] {
        let mut value = about(table);
        let cell = |row, column| match table.value(row, column) {
            Value::Number(number) => json!(number),
            Value::Text(text) => json!(text),
            Value::Blank | Value::Withdrawn => json!(null),
        };
        value["headings"] = json!(table.headings);
        value["rows"] = (0..table.row_count())
            .map(|row| {
                (0..table.headings.len())
                    .map(|column| cell(row, column))
                    .collect::<Vec<_>>()
            })
            .collect();
        output::show(inputs, &value, || Text::text(table, Units::Metric))?;
        return Ok(Status::Done);
    }
    let tables: Vec<&Table> = library
        .tables()
        .filter(|table| {
            catalog.map_or(full_name(table).contains(&name), |catalog| {
                catalog.id == table.catalog
            })
        })
        .collect();
    if tables.is_empty() {
        let (prefix, id) = name.rsplit_once('/').unwrap_or(("", &name));
        let named = library.catalogs.iter().find(|catalog| catalog.id == prefix);
        let known = library
            .tables()
            .filter(|table| named.is_none_or(|named| named.id == table.catalog));
        let unknown = Error::unknown("table", id, known.map(|table| table.id));
        let scope = named
            .map(|named| format!(" {}", named.id))
            .unwrap_or_default();
        return Err(Failure::new(format!(
            "{unknown}\n`belt table{scope}` lists them all."
        )));
    }
    let list: Vec<_> = tables.iter().map(|table| about(table)).collect();
    output::show(inputs, &list, || {
        catalog.map_or_else(
            || tables.text(Units::Metric),
            |catalog| catalog.text(Units::Metric),
        )
    })?;
    Ok(Status::Done)
}

fn about(table: &Table) -> serde_json::Value {
    let errata = table.errata.iter().map(|e| json!({ "row": e.row, "column": e.column, "printed": e.printed, "corrected": e.corrected, "evidence": e.evidence }));
    json!({
        "id": format!("{}/{}", table.catalog, table.id),
        "title": table.title,
        "publisher": table.publisher,
        "document": table.document,
        "units": table.units,
        "status": table.status.name(),
        "note": table.note,
        "errata": errata.collect::<Vec<_>>(),
    })
}

pub(super) fn chart(inputs: &Inputs) -> Result {
    let svg = chart_svg(requests::catalogs(inputs)?, inputs)?;
    output::stream(inputs.text("output"), |out| {
        Ok(out.write_all(svg.as_bytes())?)
    })?;
    Ok(Status::Done)
}

/// Without a catalog or line, the chart shows the lines that have their own rating.
pub(crate) fn chart_svg(catalogs: Catalogs, inputs: &Inputs) -> Result<String> {
    let mut lines: Vec<Line> = inputs
        .all("line")
        .map(|id| catalogs.line(id))
        .collect::<std::result::Result<_, _>>()?;
    let ids: Vec<_> = requests::makers(catalogs)
        .map(|catalog| (catalog.id, catalog.id))
        .collect();
    let makers = inputs.choices("catalog", &ids)?;
    let is_wanted = |line: &Line| match makers.is_empty() {
        true => !inputs.has("line") && line.rating_source() == RatingSource::Own,
        false => makers.contains(&line.catalog()) && !line.is_double_sided(),
    };
    lines.extend(catalogs.lines().filter(is_wanted));
    if lines
        .iter()
        .all(|line| line.rating_source() == RatingSource::None)
    {
        return Err(Failure::at(
            "line",
            "no chosen line has a rating to chart; choose another",
        ));
    }
    let mut point = None;
    if inputs.has("power") || inputs.has("rpm") {
        let (speed, power): (Speed, Power) = (inputs.need("rpm")?, inputs.need("power")?);
        if !(10.0..=20e3).contains(&speed.rpm()) || !(1e-6..=1e5).contains(&power.kw()) {
            return Err(Failure::new(format!(
                "{power} at {speed} is off the chart, which covers 10 to 20000 rpm and 0.000001 to 100000 kW"
            )));
        }
        point = Some((speed, power));
    }
    Ok(belt_report::selection_chart(&lines, point, inputs.units()?))
}

pub(super) fn schema(_: &Inputs) -> Result {
    output::print(include_str!("../../schema.json")).map(|()| Status::Done)
}

pub(super) fn completions(inputs: &Inputs) -> Result {
    let shells = [
        ("bash", Shell::Bash),
        ("zsh", Shell::Zsh),
        ("fish", Shell::Fish),
        ("elvish", Shell::Elvish),
        ("powershell", Shell::PowerShell),
    ];
    let mut script = Vec::new();
    let shell = crate::inputs::needed("shell", inputs.choice("shell", &shells)?)?;
    clap_complete::generate(shell, &mut super::cli_with(|_| true), "belt", &mut script);
    output::print(&String::from_utf8_lossy(&script)).map(|()| Status::Done)
}
