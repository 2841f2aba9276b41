use std::ops::RangeInclusive;

use crate::error::{Error, Limits};
use crate::input::teeth::Teeth;
use crate::tolerance::BOUND_MARGIN;

pub(crate) const DEFAULT_RATIO_TOLERANCE: f64 = 0.02;
pub(crate) const MAX_RATIO_TOLERANCE: f64 = 0.5;

/// A range of ratios is this share wider than its tolerance, which is more than `error` rounds off.
const RANGE_MARGIN: f64 = 1e-8;

/// Errors are compared as whole numbers, so that ties are exact.
fn parts_per_billion(share: f64) -> u64 {
    (share * 1e9 + 0.5) as u64
}

/// Driven teeth over driver teeth, and the fraction by which it may be out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ratio {
    pub(crate) wanted: f64,
    pub(crate) tolerance: f64,
}

impl Ratio {
    pub(crate) fn validate(self) -> Result<(), Error> {
        Limits::RATIO.check("ratio", self.wanted)?;
        Limits::new(0.0, MAX_RATIO_TOLERANCE * 100.0, "%")
            .check("ratio tolerance", self.tolerance * 100.0)
            .map(drop)
    }

    /// How far a pair's ratio is from the wanted one.
    pub(crate) fn error(self, teeth: [u32; 2]) -> u64 {
        self.error_of(Teeth::from(teeth).ratio())
    }

    pub(crate) fn error_of(self, ratio: f64) -> u64 {
        parts_per_billion((ratio / self.wanted - 1.0).abs())
    }

    pub(crate) fn accepts(self, teeth: Teeth) -> bool {
        self.error(teeth.both()) <= parts_per_billion(self.tolerance)
    }

    /// About how many sizes of the large pulley would give the ratio more closely: 0 for the best.
    pub(crate) fn nearer_sizes(self, teeth: Teeth) -> usize {
        let step_up = if teeth.is_speed_up() {
            self.wanted.recip()
        } else {
            self.wanted
        };
        let ideal = f64::from(teeth.small()) * step_up;
        (2.0 * (f64::from(teeth.large()) - ideal).abs() + BOUND_MARGIN) as usize
    }

    /// The lowest and the highest ratio that will do.
    pub(crate) fn range(self) -> [f64; 2] {
        [-1.0, 1.0].map(|side| self.wanted * (1.0 + side * (self.tolerance + RANGE_MARGIN)))
    }

    /// The same range as the large pulley's teeth over the small one's, whichever drives.
    pub(crate) fn large_over_small(self) -> [f64; 2] {
        let [low, high] = self.range();
        [low.max(high.recip()).max(1.0), high.max(low.recip())]
    }

    /// The teeth of a large pulley that `small` drives, and of one that drives it, up to `max_teeth`.
    fn mates(self, small: u32, max_teeth: u32) -> [RangeInclusive<u32>; 2] {
        let ([low, high], size) = (self.range(), f64::from(small));
        let between = |from: f64, to: f64, min_teeth: u32| {
            (from as u32 + 1).max(min_teeth)..=(to as u32).min(max_teeth)
        };
        [
            between(size * low, size * high, small),
            between(size / high, size / low, small + 1),
        ]
    }

    /// Every pair within the tolerance that has this small pulley and a large one of at most `max_teeth`.
    pub(crate) fn pairs_with(self, small: u32, max_teeth: u32) -> impl Iterator<Item = Teeth> {
        let [driven, driving] = self.mates(small, max_teeth);
        self.paired(small, driven, driving)
    }

    /// The same, with a large pulley out of ascending `sizes`.
    pub(crate) fn pairs_among(
        self,
        small: u32,
        sizes: &[u32],
        max_teeth: u32,
    ) -> impl Iterator<Item = Teeth> {
        let [driven, driving] = self.mates(small, max_teeth).map(|mates| {
            let first = if mates.is_empty() {
                sizes.len()
            } else {
                sizes.partition_point(|size| size < mates.start())
            };
            sizes[first..]
                .iter()
                .copied()
                .take_while(move |size| size <= mates.end())
        });
        self.paired(small, driven, driving)
    }

    fn paired(
        self,
        small: u32,
        driven: impl Iterator<Item = u32>,
        driving: impl Iterator<Item = u32>,
    ) -> impl Iterator<Item = Teeth> {
        let reductions = driven.map(move |large| [small, large]);
        let speed_ups = driving.map(move |large| [large, small]);
        reductions
            .chain(speed_ups)
            .map(Teeth::from)
            .filter(move |&teeth| self.accepts(teeth))
    }

    /// The pairs within tolerance among these ascending teeth.
    pub(crate) fn pairs(self, sizes: &[u32]) -> impl Iterator<Item = [u32; 2]> {
        let pairs = sizes
            .iter()
            .flat_map(move |&small| self.pairs_among(small, sizes, u32::MAX));
        pairs.map(Teeth::both)
    }
}
