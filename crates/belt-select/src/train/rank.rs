//! The order of trains, by the ideas that order single drives.

use crate::catalog::availability::Availability;
use crate::search::rank::Merit;

/// Each field counts before those below it, and less is better. Each is summed over both stages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TrainRank {
    cannot_be_fitted: usize,
    below_peak: usize,
    slack: usize,
    small_for_motor: usize,
    is_all_oversized: bool,
    few_teeth: usize,
    pub(super) needs_tensioner: bool,
    overloaded_servos: usize,
    oversized: usize,
    unlisted_belts: usize,
    unlisted: usize,
    rods: usize,
    oversized_from_stock: usize,
    listed_elsewhere: usize,
    awkward: usize,
    fitted: usize,
    pub(super) size: u64,
}

impl TrainRank {
    pub(super) fn of(stages: [Merit; 2], needs_tensioner: bool) -> Self {
        let count = |has: fn(&Merit) -> bool| stages.iter().filter(|merit| has(merit)).count();

        let rank = Self {
            cannot_be_fitted: count(|merit| merit.flaws.cannot_be_fitted),
            below_peak: count(|merit| merit.flaws.is_below_peak),
            slack: count(|merit| merit.flaws.goes_slack),
            small_for_motor: count(|merit| merit.flaws.is_small_for_motor),
            overloaded_servos: count(|merit| merit.flaws.overloads_servo),
            oversized: count(|merit| merit.flaws.is_oversized),
            is_all_oversized: stages.iter().all(|merit| merit.flaws.is_oversized),
            needs_tensioner,
            size: stages.iter().map(|merit| merit.size).sum(),
            ..Self::default()
        };
        // As with one stage, only size matters among oversized trains.
        if rank.is_all_oversized {
            return rank;
        }
        Self {
            few_teeth: count(|merit| merit.doubts.has_few_teeth),
            unlisted_belts: count(|merit| merit.is_belt_unlisted),
            unlisted: count(|merit| merit.doubts.is_unlisted),
            rods: count(|merit| merit.doubts.needs_rod),
            oversized_from_stock: count(|merit| merit.doubts.is_oversized),
            listed_elsewhere: count(|merit| merit.stock == Availability::ListedElsewhere),
            fitted: count(|merit| merit.is_fitted),
            awkward: count(|merit| merit.is_awkward),
            ..rank
        }
    }

    /// Whether its makers list every part, and nothing is against it but one stage's strength to spare.
    pub(super) fn is_from_stock(self) -> bool {
        let hazards = self.cannot_be_fitted + self.below_peak + self.slack + self.small_for_motor;
        !self.is_all_oversized
            && hazards + self.few_teeth + self.unlisted + self.listed_elsewhere == 0
    }
}
