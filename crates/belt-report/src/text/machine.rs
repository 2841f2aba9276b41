//! Work at the machine: markings and failures.

use belt_select::{Marking, Reading, Symptom};

use super::Text;
use super::layout::{hanging, labelled};
use crate::Units;

impl Text for Marking {
    fn text(&self, units: Units) -> String {
        let count = self.readings.len();
        let lead = if count > 1 {
            format!("The marking is ambiguous: it can be read in {count} ways.\n\n")
        } else {
            String::new()
        };
        let readings: Vec<String> = self
            .readings
            .iter()
            .map(|reading| describe(reading, units))
            .collect();
        lead + &readings.join("\n") + &self.warnings.text(units)
    }
}

fn describe(reading: &Reading, units: Units) -> String {
    let size = reading.teeth.map(|teeth| {
        reading
            .length
            .map_or(format!("{teeth} teeth"), |length| units.belt(teeth, length))
    });
    let lines: Vec<&str> = reading.lines.iter().map(|line| line.id()).collect();
    let diameters = [
        ("Pitch diameter", reading.pitch_diameter),
        ("Outside diameter", reading.outside_diameter),
    ];
    let diameters = diameters
        .into_iter()
        .filter_map(|(name, diameter)| Some((name, units.length(diameter?))));
    let facts = [
        ("Pitch", units.size(reading.pitch)),
        (
            "Size",
            size.map_or("not marked".into(), |size| {
                format!("{size} ({})", reading.basis)
            }),
        ),
        (
            "Width",
            reading
                .width
                .map_or("not marked".into(), |width| units.size(width)),
        ),
        (
            "Lines",
            if lines.is_empty() {
                "none in these catalogs".into()
            } else {
                lines.join(", ")
            },
        ),
    ];
    format!(
        "{}{} {}\n{}",
        if reading.double_sided {
            "Double-sided "
        } else {
            ""
        },
        reading.profile,
        reading.kind,
        labelled(facts.into_iter().chain(diameters))
    )
}

impl Text for [Symptom] {
    fn text(&self, _: Units) -> String {
        let entry = |found: &Symptom| {
            let facts = [
                ("Causes", found.causes.join("; ")),
                ("Remedies", found.remedies.join("; ")),
                ("Replace when", found.replace_when.join("; ")),
            ];
            let facts = facts.into_iter().filter(|(_, text)| !text.is_empty());
            hanging("", format!("{} ({})", found.symptom, found.id)) + &labelled(facts) + "\n"
        };
        self.iter().map(entry).collect::<String>()
            + "After MISUMI's guide to early failures and Gates' design manual.\n"
    }
}
