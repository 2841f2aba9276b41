//! Diameters and lengths against teeth × pitch.

use std::f64::consts::PI;

use belt_tables::{Kind, Profile, Table};

use super::{Finding, first_speed_row, is_confirmed, number_or_vacant};
use crate::fault::Problem;
use crate::sheet::number;

/// Catalogs round to 0.01 mm, and some are one digit out.
const TOLERANCE_MM: f64 = 0.0151;
/// How far pitch diameter less outside diameter may vary within one profile; T5 steps by 0.1 mm.
const OUTSIDE_TOLERANCE_MM: f64 = 0.11;

pub(super) fn check(table: &Table, profiles: &[&Profile]) -> Vec<Finding> {
    let mut findings = Vec::new();
    let pitch_of = |name: &str| {
        let found = profiles.iter().find(|profile| profile.is_called(name));
        found
            .map(|profile| profile.pitch_mm)
            .ok_or_else(|| Problem::unknown("profile", name, profiles.iter().map(|p| p.id)))
    };
    let pitch = match pitch_of(table.profile) {
        Ok(pitch) => Some(pitch),
        Err(_) if table.profile.is_empty() => None,
        Err(problem) => {
            return vec![(
                None,
                0,
                Problem(
                    format!("{}, which the manifest names", problem.0),
                    problem.1,
                ),
            )];
        }
    };
    if let (Kind::Rating, Some(pitch), 1) = (table.kind, pitch, first_speed_row(table)) {
        for (column, heading) in table.headings.iter().enumerate().skip(1) {
            findings.extend(
                number(heading).and_then(|teeth| diameter(table, (0, column), teeth, pitch)),
            );
        }
    }
    let Some(teeth_column) = table.column("Teeth") else {
        return findings;
    };
    let mut differences = Vec::new();
    for row in 0..table.row_count() {
        let Some(teeth) = table.value(row, teeth_column).number() else {
            continue;
        };
        let own = table
            .column("Profile")
            .map(|column| (column, pitch_of(&table.text(row, column).to_string())));
        let pitch = match (own, pitch) {
            (Some((column, Err(problem))), _) => {
                findings.push((Some(row), column, problem));
                continue;
            }
            (Some((_, Ok(pitch))), _) | (None, Some(pitch)) => pitch,
            (None, None) => continue,
        };
        if let Some(column) = table.column(Table::PITCH_DIAMETER) {
            findings.extend(diameter(table, (row, column), teeth, pitch));
        }
        if let Some(column) = table.column("Length") {
            let formula = format!("{teeth} teeth × {pitch} mm");
            findings.extend(compare(
                table,
                (row, column),
                teeth * pitch,
                TOLERANCE_MM,
                &formula,
            ));
        }
        if let Some(column) = table.column("Outside diameter")
            && let Some(outside) = table.value(row, column).number()
        {
            differences.push((row, column, pitch, teeth * pitch / PI, outside));
        }
    }
    for same_pitch in differences.chunk_by(|a, b| a.2 == b.2) {
        let mut sorted: Vec<f64> = same_pitch.iter().map(|entry| entry.3 - entry.4).collect();
        sorted.sort_by(f64::total_cmp);
        let usual = sorted[sorted.len() / 2];
        for &(row, column, _, pitch_diameter, _) in same_pitch {
            let formula = format!("the pitch diameter less {usual:.2} mm, as in the other rows,");
            findings.extend(compare(
                table,
                (row, column),
                pitch_diameter - usual,
                OUTSIDE_TOLERANCE_MM,
                &formula,
            ));
        }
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
            Problem::new(message, format!("expected {expected:.2}")),
        )
    })
}

/// A dimension that could not be read would silently lift the limit that it sets.
pub(super) fn check_pulleys(table: &Table) -> Vec<Finding> {
    let headings = [
        "Flange diameter",
        "Outside diameter",
        "Hub diameter",
        "Min bore",
        "Max bore",
    ];
    let cells = headings
        .iter()
        .filter_map(|heading| table.column(heading))
        .flat_map(|column| (0..table.row_count()).map(move |row| (row, column)));
    let is_starred_bore = |&(row, column): &(usize, usize)| {
        let text = table.text(row, column).to_string();
        table.column("Max bore") == Some(column)
            && text.strip_suffix('*').and_then(number).is_some()
    };
    cells
        .filter(|cell| !is_starred_bore(cell))
        .filter_map(|(row, column)| number_or_vacant(table, row, column).err())
        .collect()
}
