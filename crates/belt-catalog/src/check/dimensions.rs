//! Diameters and lengths against teeth × pitch.

use std::f64::consts::PI;

use belt_tables::{Column, Kind, Profile, Table};

use super::{Finding, first_speed_row, is_confirmed, number_or_vacant};
use crate::fault::Problem;
use crate::sheet::number;

/// Catalogs round to 0.01 mm, and some are one digit out.
const TOLERANCE_MM: f64 = 0.0151;
/// How far pitch diameter less outside diameter may vary within one profile; T5 steps by 0.1 mm.
const OUTSIDE_TOLERANCE_MM: f64 = 0.11;

/// A size this near is only doubted: it is rounded more coarsely than ours, and no rating goes by it.
/// The nearest two pitches, such as T5's and XL's, differ by three times as much.
const NEAR: f64 = 0.005;

/// A row's pulley or belt.
struct Size {
    row: usize,
    teeth: f64,
    pitch: f64,
}

pub(super) fn check(table: &Table, profiles: &[&Profile]) -> Vec<Finding> {
    let pitch = match pitch_of(table.profile, profiles) {
        Ok(pitch) => Some(pitch),
        Err(_) if table.profile.is_empty() => None,
        Err(mut problem) => {
            problem.message += ", which the manifest names";
            return vec![(None, 0, problem)];
        }
    };

    let mut findings = Vec::new();
    if let (Kind::Rating, Some(pitch), 1) = (table.kind, pitch, first_speed_row(table)) {
        for (column, heading) in table.headings.iter().enumerate().skip(1) {
            findings.extend(
                number(heading).and_then(|teeth| diameter(table, (0, column), teeth, pitch)),
            );
        }
    }

    let mut sizes = Vec::new();
    for size in (0..table.row_count()).filter_map(|row| size_in(table, row, pitch, profiles)) {
        match size {
            Ok(size) => {
                findings.extend(check_size(table, &size));
                sizes.push(size);
            }
            Err(finding) => findings.push(finding),
        }
    }
    findings.extend(check_outside_diameters(table, &sizes));
    findings
}

fn pitch_of(name: &str, profiles: &[&Profile]) -> Result<f64, Problem> {
    let found = profiles.iter().find(|profile| profile.is_called(name));
    let unknown = || Problem::unknown("profile", name, profiles.iter().map(|profile| profile.id));
    found.map(|profile| profile.pitch_mm).ok_or_else(unknown)
}

/// A row's own profile counts before the table's.
fn size_in(
    table: &Table,
    row: usize,
    pitch: Option<f64>,
    profiles: &[&Profile],
) -> Option<Result<Size, Finding>> {
    let teeth = table.value(row, Column::Teeth.find(table)?).number()?;
    let pitch = match Column::Profile.find(table) {
        Some(column) => pitch_of(&table.text(row, column).to_string(), profiles)
            .map_err(|problem| (Some(row), column, problem)),
        None => Ok(pitch?),
    };
    Some(pitch.map(|pitch| Size { row, teeth, pitch }))
}

fn check_size(table: &Table, &Size { row, teeth, pitch }: &Size) -> impl Iterator<Item = Finding> {
    let of_pulley = Column::PitchDiameter
        .find(table)
        .and_then(|column| diameter(table, (row, column), teeth, pitch));
    let of_belt = table.column("Length").and_then(|column| {
        let formula = format!("{teeth} teeth × {pitch} mm");
        compare(table, (row, column), teeth * pitch, TOLERANCE_MM, &formula)
    });
    of_pulley.into_iter().chain(of_belt)
}

/// Within one pitch, each is about the median amount below its pitch diameter.
fn check_outside_diameters(table: &Table, sizes: &[Size]) -> Vec<Finding> {
    let Some(column) = Column::OutsideDiameter.find(table) else {
        return Vec::new();
    };
    let pitch_diameter = |size: &Size| size.teeth * size.pitch / PI;
    let difference =
        |size: &Size| Some(pitch_diameter(size) - table.value(size.row, column).number()?);
    let printed: Vec<&Size> = sizes
        .iter()
        .filter(|size| difference(size).is_some())
        .collect();

    let mut findings = Vec::new();
    for same_pitch in printed.chunk_by(|a, b| a.pitch == b.pitch) {
        let mut differences: Vec<f64> = same_pitch.iter().copied().filter_map(difference).collect();
        differences.sort_by(f64::total_cmp);
        let usual = differences[differences.len() / 2];
        let formula = format!("the pitch diameter less {usual:.2} mm, as in the other rows,");
        findings.extend(same_pitch.iter().filter_map(|size| {
            let expected = pitch_diameter(size) - usual;
            compare(
                table,
                (size.row, column),
                expected,
                OUTSIDE_TOLERANCE_MM,
                &formula,
            )
        }));
    }
    findings
}

fn diameter(table: &Table, cell: (usize, usize), teeth: f64, pitch: f64) -> Option<Finding> {
    compare(
        table,
        cell,
        teeth * pitch / PI,
        TOLERANCE_MM,
        &format!("{teeth} teeth × {pitch} mm / π"),
    )
}

fn compare(
    table: &Table,
    (row, column): (usize, usize),
    expected: f64,
    tolerance: f64,
    formula: &str,
) -> Option<Finding> {
    let printed = match number_or_vacant(table, row, column) {
        Ok(printed) => printed?,
        Err(finding) => return Some(finding),
    };
    ((printed - expected).abs() > tolerance && !is_confirmed(table, row, column)).then(|| {
        let message = format!("{} mm is not what {formula} gives", table.text(row, column));
        (
            Some(row),
            column,
            Problem::new(message, format!("expected {expected:.2}"))
                .warning_if((printed / expected - 1.0).abs() <= NEAR),
        )
    })
}
