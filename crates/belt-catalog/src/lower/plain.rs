//! Figures that stand where a reference would, such as `9 15 25` under `widths`.

use belt_tables::{Band, Kind, Role, Status, Table, Value};

use super::Place;
use super::reference::Reference;
use crate::fault::Problem;
use crate::sheet::number;
use crate::{keep, keep_all, keep_text};

/// The numbers in a cell that holds nothing else.
pub(super) fn numbers(text: &str) -> Option<Vec<f64>> {
    let words = text
        .split([';', ' ', '/'])
        .map(|word| word.trim_end_matches(',').trim_end_matches("mm"));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    match words[..] {
        [] => None,
        // One comma alone is a decimal mark, which the sheet has already settled.
        [list] => list.split(',').map(number).collect(),
        _ => words
            .iter()
            .map(|word| number(&word.replace(',', ".")))
            .collect(),
    }
}

/// A table of its own holds them, so that they are traced like any other figure.
pub(super) fn reference(
    numbers: &[f64],
    role: Role,
    place: Place<'_>,
    catalog: &belt_tables::Catalog,
) -> Result<Reference<'static>, Problem> {
    if goes_by_key(role) || numbers.len() > 1 && role != Role::Widths {
        let message = format!("`{}` cannot be given as plain numbers", role.name());
        return Err(Problem::new(
            message,
            "put them in a table, and name it here",
        ));
    }
    let file = place
        .sheet
        .path
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    let owner = Value::Text(keep_text(&place.row.cells[0]));
    let table = keep(Table {
        catalog: catalog.id,
        id: keep_text(file.trim_end_matches(".csv")),
        title: keep_text(&file),
        publisher: catalog.name,
        document: keep_text(&file),
        kind: Kind::Plain,
        profile: "",
        width_mm: None,
        units: "",
        status: Status::Whole,
        note: "",
        keys: 1,
        headings: keep_all(["For", role.name()]),
        digits: &[],
        cells: keep_all(
            numbers
                .iter()
                .flat_map(|&number| [owner, Value::Number(number)]),
        ),
        errata: &[],
    });
    Ok(Reference {
        table,
        borrowed: false,
        keys: None,
        values: Some(role.name()),
        rows: (0..numbers.len()).collect(),
        widths: Band::ALL,
        pattern: None,
    })
}

/// One figure for every width or length would be wrong for most.
fn goes_by_key(role: Role) -> bool {
    use Role::*;
    matches!(
        role,
        WidthFactor
            | Belts
            | LengthFactor
            | LengthFactorByTeeth
            | MeshFactor
            | TensionMin
            | TensionMax
            | DeflectionConstant
            | Mass
            | MetricBores
            | InchBores
            | PlainBores
            | OutsideDiameter
            | SafetyLimits
            | InstallationRules
            | ToothForce
            | AllowableTension
            | SpecificStiffness
    )
}
