//! The keyway for a shaft in a plain bore, whatever the belt.

use belt_tables::Role;
use belt_text::{Message, Sayable, message};

use crate::catalog::Catalogs;
use crate::catalog::bore::Bore;
use crate::catalog::cell::Cell;
use crate::catalog::pulley::PulleyRef;
use crate::error::Error;
use crate::units::Length;

impl Catalogs {
    /// The bore that a design would give for this shaft, and the cells of its keyway.
    pub(crate) fn keyed_bore(self, shaft: Length) -> Result<(Bore, Vec<Cell>), Error> {
        // No table lists a pulley without teeth, so it has no bush and needs no shallow key.
        let mut lines = self.lines();
        let line = lines.find(|line| line.series(Role::MetricBores).is_some());
        let plain = line.map(|line| PulleyRef::new(line, 0, 0.0));
        let found = plain.map(|plain| (plain.bore(shaft), plain.bore_cells(shaft).collect()));

        found
            .and_then(|(bore, cells)| Some((with_depth(bore)?, cells)))
            .ok_or_else(|| {
                let listed = line.and_then(|line| line.series(Role::MetricBores));
                let entries = listed.iter().flat_map(|series| series.entries);
                no_keyway(
                    shaft,
                    &Vec::from_iter(entries.map(|entry| Length::from_mm(entry.0.low()))),
                )
            })
    }
}

/// `None` if it has no keyway. Ours: where only a square key's size is printed, half of the key
/// lies in the pulley at the keyway's sides. Depths are measured on the centre line.
fn with_depth(bore: Bore) -> Option<Bore> {
    let (radius, half_key) = (bore.diameter.mm() / 2.0, bore.keyway_width?.mm() / 2.0);
    let arc_height = radius - libm::sqrt(radius * radius - half_key * half_key);
    let keyway_depth = bore
        .keyway_depth
        .or(Some(Length::from_mm(half_key - arc_height)));
    (half_key < radius).then_some(Bore {
        keyway_depth,
        ..bore
    })
}

fn no_keyway(shaft: Length, listed: &[Length]) -> Error {
    let smaller = listed.iter().rfind(|&&bore| bore < shaft);
    let larger = listed.iter().find(|&&bore| bore > shaft);
    let nearest = smaller.into_iter().chain(larger).map(Sayable::to_message);
    let message = message!(
        "our tables give no keyway for a bore of {shaft}; use a standard bore such as {nearest}, or leave the keyway out",
        shaft,
        nearest = Message::join(nearest, " or ")
    );
    Error::invalid("keyway", message)
}
