//! The order of trains, by the ideas that order single drives.

use crate::search::rank::Merit;

/// Each field counts before those below it, and less is better. Each is summed over both stages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Grade {
    cramped: usize,
    below_peak: usize,
    is_all_oversized: bool,
    strained: usize,
    pub(super) needs_tensioner: bool,
    oversized: usize,
    unlisted_belts: usize,
    unlisted: usize,

    rods: usize,
    awkward: usize,
    pub(super) size: u64,
}

impl Grade {
    pub(super) fn of(stages: [Merit; 2], needs_tensioner: bool) -> Self {
        let count = |has: fn(&Merit) -> bool| stages.iter().filter(|merit| has(merit)).count();

        let grade = Self {
            cramped: count(|merit| merit.standing.is_cramped),
            below_peak: count(|merit| merit.standing.is_below_peak),
            oversized: count(|merit| merit.standing.is_oversized),
            is_all_oversized: stages.iter().all(|merit| merit.standing.is_oversized),
            needs_tensioner,
            size: stages.iter().map(|merit| merit.size).sum(),
            ..Self::default()
        };
        // As with one stage, only size matters among those, or a listed giant would lead.
        if grade.is_all_oversized {
            return grade;
        }
        Self {
            strained: count(|merit| merit.doubts.is_strained),
            unlisted_belts: count(|merit| merit.standing.is_belt_unlisted),
            unlisted: count(|merit| merit.doubts.is_unlisted),
            rods: count(|merit| merit.doubts.needs_rod),
            awkward: count(|merit| merit.is_awkward),
            ..grade
        }
    }

    /// Whether every part is listed, and nothing is against it but one stage's strength to spare.
    pub(super) fn is_from_stock(self) -> bool {
        !self.is_all_oversized
            && self.cramped + self.below_peak + self.strained + self.unlisted == 0
    }
}
