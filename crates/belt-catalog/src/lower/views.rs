//! Grids and pulley lists from references.

use belt_tables::{
    Band, Column, Formula, Grid, Kind, Profile, Pulley, Pulleys, RatingUnit, Role, Table,
};

use super::Unusable;
use super::reference::{Reference, coefficient, column};
use crate::check;
use crate::fault::Problem;
use crate::{band, keep, keep_all, keep_text};

pub(super) fn grid(
    reference: &Reference<'_>,
    kind: Kind,
    profile: &Profile,
) -> Result<&'static Grid, Unusable> {
    let table = reference.table;
    if (kind, table.kind) == (Kind::Rating, Kind::Formula) {
        return Ok(formula(reference, profile)?);
    }
    expect_kind(table, kind)?;
    let first_row = check::first_speed_row(table);
    let speeds: Option<Vec<f64>> = (first_row..table.row_count())
        .map(|row| table.value(row, 0).number())
        .collect();
    let columns: Option<Vec<Band>> = table.headings[1..]
        .iter()
        .map(|heading| band::parse(heading))
        .collect();
    let unit = match table.units {
        "N" => RatingUnit::Tension(profile.pitch_mm),
        "W" => RatingUnit::Power(1e-3),
        _ => RatingUnit::Power(1.0),
    };
    Ok(keep(Grid {
        table,
        width_mm: table.width_mm.ok_or(Unusable::Reported)?,
        unit,
        precision: check::precision(table),
        first_row,
        speeds: keep_all(speeds.ok_or(Unusable::Reported)?),
        columns: keep_all(columns.ok_or(Unusable::Reported)?),
    }))
}

/// A formula serves the pulleys whose diameters are printed for the profile.
fn formula(reference: &Reference<'_>, profile: &Profile) -> Result<&'static Grid, Problem> {
    let (table, row) = (reference.table, reference.formula_row()?);
    if !profile.is_called(
        &table
            .text(row, column(table, Column::Profile.heading())?)
            .to_string(),
    ) {
        return Err(Problem::new(
            "that row is for another profile",
            format!("expected the one for {}", profile.id),
        ));
    }
    let figure = |heading: &str| coefficient(table, row, heading).map(|(figure, _)| figure);
    let [a, b, top_speed] = Formula::HEADINGS.map(figure);
    let formula = Formula {
        a: a?,
        b: b?,
        pitch_mm: profile.pitch_mm,
        top_feet_per_minute: top_speed?,
    };

    let sizes = profile
        .series(Role::OutsideDiameter)
        .map_or(&[][..], |series| series.entries);
    let smallest = sizes.first().map(|size| size.0.low()).ok_or_else(|| {
        Problem::new(
            format!("no sizes of pulley are known for {}", profile.id),
            "give the profile an `outside_diameter` by teeth",
        )
    })?;
    let top_rpm = formula.top_rpm(smallest).floor();
    if formula.kilowatts(smallest, top_rpm) <= Some(0.0) {
        return Err(Problem::new(
            "the formula rates nothing at its top speed",
            "check A and B",
        ));
    }
    Ok(keep(Grid {
        table,
        width_mm: figure("Width")?,
        unit: RatingUnit::Formula(formula),
        precision: 0.0,
        first_row: row,
        speeds: keep_all([(top_rpm / 10.0).floor(), top_rpm]),
        columns: keep_all(sizes.iter().map(|size| size.0)),
    }))
}

pub(super) fn pulleys(reference: &Reference<'_>) -> Result<&'static Pulleys, Unusable> {
    let table = reference.table;
    expect_kind(table, Kind::Pulleys)?;

    let (teeth_column, flange_column) = (
        column(table, Column::Teeth.heading())?,
        Column::FlangeDiameter.find(table),
    );
    let (mut pulleys, mut findings) = (Vec::<Pulley>::new(), Vec::new());
    for &row in &reference.rows {
        let teeth = table
            .value(row, teeth_column)
            .number()
            .filter(|teeth| teeth.fract() == 0.0 && (3.0..=2000.0).contains(teeth));
        match teeth.map(|teeth| teeth as u32) {
            Some(teeth) if pulleys.last().is_none_or(|before| before.0 < teeth) => {
                pulleys.push(Pulley(
                    teeth,
                    flange_column.and_then(|column| table.value(row, column).number()),
                    row,
                ));
            }
            _ => {
                let message = format!(
                    "`{}` teeth is repeated, out of order or impossible",
                    table.text(row, teeth_column)
                );
                findings.push((
                    Some(row),
                    teeth_column,
                    Problem::new(
                        message,
                        "expected 3 to 2000, and more than in the row above",
                    ),
                ));
            }
        }
    }
    if !findings.is_empty() {
        return Err(Unusable::Cells(table, findings));
    }
    let code = pattern(
        reference.pattern.unwrap_or("{designation}"),
        &["designation", "type", "width", "width10", "width0000"],
    )?;
    Ok(keep(Pulleys {
        table,
        widths: reference.widths,
        code,
        pulleys: keep_all(pulleys),
    }))
}

/// A part number pattern whose fields are all among `fields`.
pub(super) fn pattern(text: &str, fields: &[&str]) -> Result<&'static str, Problem> {
    let mut pieces = text.split('{');
    let mut pattern = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (field, rest) = piece
            .split_once('}')
            .ok_or_else(|| Problem::new("a `{` is never closed", "add the `}`"))?;
        let field = field.to_lowercase();
        if !fields.contains(&field.as_str()) {
            return Err(Problem::unknown("field", &field, fields.iter().copied()));
        }
        pattern += &format!("{{{field}}}{rest}");
    }
    Ok(keep_text(&pattern))
}

pub(super) fn expect_kind(table: &Table, kind: Kind) -> Result<(), Problem> {
    if table.kind == kind {
        return Ok(());
    }
    let message = format!("`{}` is a table of kind {:?}", table.id, table.kind);
    Err(Problem::new(
        message,
        format!("expected one of kind {kind:?}; see its row in the manifest"),
    ))
}
