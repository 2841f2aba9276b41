use belt_geometry::{OpenDrive, PulleyPair};

use crate::catalog::line::Line;
use crate::input::centre::Centre;
use crate::search::supply::Supply;

/// A pair's belts from the wanted centre distance outwards; of two as near, the shorter first.
pub(super) struct NearestFirst<'a> {
    pair: PulleyPair,
    supply: &'a Supply,
    centre: Centre,
    /// The next shorter and longer belts: index, teeth and geometry.
    ends: [Option<(usize, u32, OpenDrive)>; 2],
    /// The end that the last belt came from, which is advanced only if another is asked for.
    taken: Option<usize>,
}

impl<'a> NearestFirst<'a> {
    pub(super) fn new(pair: PulleyPair, supply: &'a Supply, line: Line, centre: Centre) -> Self {
        let ideal = pair
            .at_centre(centre.nominal())
            .map(|drive| drive.length().mm() / line.0.profile.pitch_mm);
        let first_longer = supply
            .belts
            .first_from(ideal.unwrap_or_else(|_| pair.shortest_belt().into()));
        let mut belts = Self {
            pair,
            supply,
            centre,
            ends: [None; 2],
            taken: None,
        };
        belts.ends =
            [first_longer.checked_sub(1), Some(first_longer)].map(|index| belts.solve(index?));
        belts
    }

    fn solve(&self, index: usize) -> Option<(usize, u32, OpenDrive)> {
        let teeth = self.supply.belts.get(index)?;
        Some((index, teeth, self.pair.with_belt(teeth).ok()?))
    }
}

impl Iterator for NearestFirst<'_> {
    type Item = (u32, OpenDrive);

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(end) = self.taken {
            let index = self.ends[end].and_then(|(index, ..)| {
                if end == 0 {
                    index.checked_sub(1)
                } else {
                    Some(index + 1)
                }
            });
            self.ends[end] = index.and_then(|index| self.solve(index));
        }
        // A belt inside the range comes before any outside it.
        let distance = |end: usize| {
            let mm = self.ends[end]?.2.centre().mm();
            Some((self.centre.miss(mm) > 0.0, self.centre.error(mm), end))
        };
        self.taken = (0..2).filter_map(distance).min().map(|(.., end)| end);
        self.ends[self.taken?].map(|(_, teeth, drive)| (teeth, drive))
    }
}
