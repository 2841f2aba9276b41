//! The order of trains, by the ideas that order single drives.

use crate::search::rank::Merit;

/// Each field counts before those below it, and less is better. Each is summed over both stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Grade {
    /// Cannot be fitted, peak over rating, oversized: a stage with strength to spare is the least evil.
    flaws: [u8; 3],
    /// Goes slack or has few teeth, unlisted belt, unlisted at all, toothed rod.
    doubts: [u8; 4],
    awkward: u8,
    pub(super) size: u64,
}

impl Grade {
    pub(super) fn of(stages: [Merit; 2]) -> Self {
        let count =
            |has: fn(&Merit) -> bool| stages.iter().filter(|merit| has(merit)).count() as u8;
        Self {
            flaws: [
                count(|merit| merit.standing.is_cramped),
                count(|merit| merit.standing.is_below_peak),
                count(|merit| merit.standing.is_oversized),
            ],
            doubts: [
                count(|merit| merit.doubts.is_strained),
                count(|merit| merit.standing.is_belt_unlisted),
                count(|merit| merit.doubts.is_unlisted),
                count(|merit| merit.doubts.needs_rod),
            ],
            awkward: count(|merit| merit.is_awkward),
            size: stages.iter().map(|merit| merit.size).sum(),
        }
    }
}
