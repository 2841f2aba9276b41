//! `table`.

use belt_page::failure::Failure;
use belt_page::input::Inputs;
use belt_page::input::fields::TEXT;
use belt_report::Text;
use belt_select::Error;
use belt_tables::{Erratum, Library, Table, Value};
use serde_json::json;

use crate::exit::{Result, Status};
use crate::output;
use crate::read;

/// Prints the one table of that name, or else lists a catalog's, or those whose names hold it.
pub(super) fn table(inputs: &Inputs) -> Result {
    let library = read::catalogs(inputs)?.library();
    let name = inputs.name(&TEXT).unwrap_or_default().to_lowercase();
    let exact: Vec<&Table> = library
        .tables()
        .filter(|table| table.id == name || full_name(table) == name)
        .collect();
    if let [table] = exact[..] {
        output::show(inputs, &whole(table), |units| Text::text(table, units))?;
        return Ok(Status::Done);
    }

    let catalog = library.catalogs.iter().find(|catalog| catalog.id == name);
    let is_wanted = |table: &&Table| match catalog {
        Some(catalog) => catalog.id == table.catalog,
        None => full_name(table).contains(&name),
    };
    let tables: Vec<&Table> = library.tables().filter(is_wanted).collect();
    if tables.is_empty() {
        return Err(no_such_table(library, &name).into());
    }
    let list: Vec<_> = tables.iter().map(|table| about(table)).collect();
    output::show(inputs, &list, |units| {
        catalog.map_or_else(|| tables.text(units), |catalog| catalog.text(units))
    })?;
    Ok(Status::Done)
}

fn full_name(table: &Table) -> String {
    format!("{}/{}", table.catalog, table.id)
}

fn no_such_table(library: &Library, name: &str) -> Failure {
    let (prefix, id) = name.rsplit_once('/').unwrap_or(("", name));
    let named = library.catalogs.iter().find(|catalog| catalog.id == prefix);
    let known = library
        .tables()
        .filter(|table| named.is_none_or(|named| named.id == table.catalog));
    let unknown = Error::unknown("table", id, known.map(|table| table.id));
    let scope = named
        .map(|named| format!(" {}", named.id))
        .unwrap_or_default();
    Failure::new(format!("{unknown}\n`belt table{scope}` lists them all."))
}

fn about(table: &Table) -> serde_json::Value {
    let erratum = |erratum: &Erratum| {
        json!({
            "row": erratum.row,
            "column": erratum.column,
            "printed": erratum.printed,
            "corrected": erratum.corrected,
            "evidence": erratum.evidence,
        })
    };
    json!({
        "id": full_name(table),
        "title": table.title,
        "publisher": table.publisher,
        "document": table.document,
        "units": table.units,
        "status": table.status.name(),
        "note": table.note,
        "errata": table.errata.iter().map(erratum).collect::<Vec<_>>(),
    })
}

fn whole(table: &Table) -> serde_json::Value {
    let cell = |row, column| match table.value(row, column) {
        Value::Number(number) => json!(number),
        Value::Text(text) => json!(text),
        Value::Blank | Value::Withdrawn => json!(null),
    };
    let row = |row| {
        (0..table.headings.len())
            .map(|column| cell(row, column))
            .collect::<Vec<_>>()
    };
    let mut value = about(table);
    value["headings"] = json!(table.headings);
    value["rows"] = (0..table.row_count()).map(row).collect();
    value
}
