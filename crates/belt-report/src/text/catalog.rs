//! What the catalogs hold.

use belt_select::{Line, Term};
use belt_tables::{Catalog, Kind, Table};

use super::Text;
use super::layout::{bullets, columns, hanging, labelled};
use crate::Units;

impl Text for [Line] {
    fn text(&self, _: Units) -> String {
        let row = |line: &Line| {
            let widths: Vec<String> = line
                .widths()
                .iter()
                .map(|width| width.mm().to_string())
                .collect();
            let profile = line.profile();
            let [name, material] =
                [profile.name(), line.material()].map(|text| text.unwrap_or_default().to_owned());
            vec![
                line.to_string(),
                name,
                profile.pitch().to_string(),
                if line.is_open_ended() {
                    "open-ended".into()
                } else {
                    line.rating_source().to_string()
                },
                material,
                widths.join(" "),
            ]
        };
        columns(
            &[
                "Line",
                "Profile",
                ">Pitch",
                "Rating",
                "Material",
                "Widths in mm",
            ],
            self.iter().map(row),
        )
    }
}

impl Text for [Term] {
    fn text(&self, _: Units) -> String {
        columns(
            &["Name", "Covers"],
            self.iter()
                .map(|term| vec![term.id.to_owned(), term.description.to_owned()]),
        )
    }
}

impl Text for [&Table] {
    /// A list of tables.
    fn text(&self, _: Units) -> String {
        let row = |table: &&Table| {
            let errata = if table.errata.is_empty() {
                String::new()
            } else {
                table.errata.len().to_string()
            };
            vec![
                format!("{}/{}", table.catalog, table.id),
                table.status.name().into(),
                errata,
                table.title.into(),
            ]
        };
        columns(
            &["Table", "Status", ">Errata", "Title"],
            self.iter().map(row),
        )
    }
}

impl Text for Catalog {
    /// Its tables, and the misprints in its text.
    fn text(&self, units: Units) -> String {
        let errata = self.errata.iter().map(|e| {
            format!(
                "{}: {} is read as {}. {}",
                e.row, e.printed, e.corrected, e.evidence
            )
        });
        self.tables.text(units) + &bullets("Misprints in the text", errata)
    }
}

impl Text for Table {
    /// The cells in their printed units, with source and errata.
    fn text(&self, _: Units) -> String {
        let about = [
            ("Source", format!("{}, {}", self.publisher, self.document)),
            ("Status", self.status.name().into()),
            (
                "Width",
                self.width_mm
                    .map_or(String::new(), |width| format!("{width} mm")),
            ),
            ("Units", self.units.into()),
            ("Note", self.note.into()),
        ];
        let mut text = hanging("", format!("{}/{}: {}", self.catalog, self.id, self.title));
        text += &labelled(about.into_iter().filter(|(_, text)| !text.is_empty()));
        if self.row_count() > 0 {
            text += &format!("\n{}", cells(self));
        } else if self.kind == Kind::Test {
            text += "\nThese figures only test the geometry, so they are not compiled in; `belt geometry` gives any of them.\n";
        }
        let errata = self.errata.iter().map(|e| {
            format!(
                "Row {}, column {}: printed {}, used {}. {}",
                e.row,
                e.column,
                if e.printed.is_empty() {
                    "nothing"
                } else {
                    e.printed
                },
                e.corrected,
                e.evidence
            )
        });
        text + &bullets("Errata (†)", errata)
    }
}

/// Columns of numbers are aligned right, and a dagger marks each cell that has an erratum.
fn cells(table: &Table) -> String {
    let rows = 0..table.row_count();
    let marked = |(column, heading): (usize, &&str)| {
        let is_numeric = rows
            .clone()
            .any(|row| table.value(row, column).number().is_some());
        // Without the mark, a heading such as `>600` would lose its own sign.
        let mark = if is_numeric || heading.starts_with('>') {
            ">"
        } else {
            ""
        };
        format!("{mark}{}", crate::printable(heading))
    };
    let headings = Vec::from_iter(table.headings.iter().enumerate().map(marked));
    let cell = |row, column| {
        let dagger = table.erratum(row, column).map_or("", |_| "†");
        format!("{dagger}{}", table.text(row, column))
    };
    let row = |row| Vec::from_iter((0..headings.len()).map(|column| cell(row, column)));
    columns(
        &Vec::from_iter(headings.iter().map(String::as_str)),
        rows.map(row),
    )
}

#[test]
fn a_heading_keeps_its_greater_than_sign() {
    use belt_tables::{BUILT_IN, Value};
    let table = Table {
        headings: &[">600", ">900"],
        cells: &[Value::Number(1.0), Value::Text("-")],
        ..*BUILT_IN.tables().next().unwrap()
    };
    assert!(cells(&table).starts_with(">600  >900\n"));
}
