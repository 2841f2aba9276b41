//! The makers' own part numbers, as their lines and lists of pulleys give them.

use belt_tables::{Pulley, Pulleys};

use crate::catalog::Catalogs;
use crate::catalog::code::{self, Captures};
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::marking::codes::{WIDEST_MM, size};
use crate::marking::identity::Material;
use crate::marking::{PartKind, Reading};
use crate::units::Length;

/// Readings in a maker's own code, which names the line.
pub(super) fn own_codes(catalogs: Catalogs, text: &str) -> Vec<Reading> {
    let of_kind = |kind| -> Vec<Reading> {
        catalogs
            .lines()
            .flat_map(|line| in_code(line, kind, text))
            .collect()
    };
    // TBI's unlisted pulleys are marked like its belts; only a belt starts with one of its widths.
    let found = [PartKind::Belt, PartKind::Pulley]
        .into_iter()
        .map(of_kind)
        .find(|readings| !readings.is_empty());
    found.unwrap_or_else(|| Vec::from_iter(listed_pulley(catalogs, text)))
}

fn in_code(line: Line, kind: PartKind, text: &str) -> Vec<Reading> {
    if line.has_trade_code() {
        return Vec::new();
    }
    let is_belt = kind == PartKind::Belt;
    let pattern = if is_belt {
        line.0.code
    } else {
        line.0.pulley_code
    };
    let read = |captures: &Captures<'_>| {
        let reading = size(line.0.profile, kind, captures)?;
        let width_mm = line.printed_width(reading.width?.mm())?;
        Some(Reading {
            width: Some(Length::from_mm(width_mm)),
            lines: vec![line],
            names_line: true,
            double_sided: is_belt && line.is_double_sided(),
            material: Material::of(line).filter(|_| is_belt),
            ..reading
        })
    };
    code::matches(pattern, text)
        .iter()
        .filter_map(read)
        .collect()
}

fn listed_pulley(catalogs: Catalogs, text: &str) -> Option<Reading> {
    let typed = text.replace(code::is_separator, "");
    // Building a part number is slow, so only the teeth that are in the text are tried.
    let numbers = text
        .split(|c: char| !c.is_ascii_digit())
        .flat_map(str::parse);
    let numbers: Vec<u32> = numbers.collect();
    let in_list = |line: Line, list: &'static Pulleys| {
        let mut pulleys = list.pulleys.iter().filter(|it| numbers.contains(&it.0));
        pulleys.find_map(|&Pulley(teeth, ..)| as_listed(line, list, teeth, &typed))
    };
    catalogs.lines().find_map(|line| {
        let mut owned = line.0.pulleys.iter().filter(|list| line.0.owns(list.table));
        owned.find_map(|list| in_list(line, list))
    })
}

fn as_listed(line: Line, list: &'static Pulleys, teeth: u32, typed: &str) -> Option<Reading> {
    let width_mm = list.widths.high().min(WIDEST_MM);
    let part = PulleyRef::in_list(line, list, teeth).part(width_mm)?;
    let part = part.replace(code::is_separator, "").to_uppercase();
    let is_other_type = list.code.ends_with("{type}")
        && part.ends_with('B')
        && typed.strip_suffix('A') == part.strip_suffix('B');
    (part == typed || is_other_type).then(|| Reading {
        teeth: Some(teeth),
        // A listing for a range of widths is rod, which is cut to any.
        width: (list.widths.low() == width_mm).then_some(Length::from_mm(width_mm)),
        ..Reading::of(line.0.profile, PartKind::Pulley)
    })
}
