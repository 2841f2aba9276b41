//! For each split: the second stage, which is the heavier, and then first stages to suit it.

use crate::input::centre::Centre;
use crate::input::ratio::{DEFAULT_RATIO_TOLERANCE, MAX_RATIO_TOLERANCE, Ratio};
use crate::result::reason::Rejection;
use crate::search::list::Row;
use crate::train::list::StagePair;
use crate::train::rank::TrainRank;
use crate::train::stage::TrainSearch;
use crate::train::{Arrangement, Train, splits};

/// The tolerance on the ratio of each stage, when asking why there is no train.
const OBSTACLE_TOLERANCE: f64 = 0.1;

/// How hard a search looks.
#[derive(Clone, Copy)]
struct Effort {
    splits: usize,
    /// The drives to take of the second stage, and of the first for each.
    second_stages: usize,
    first_stages: usize,
}

impl Effort {
    const FREE: Self = Self {
        splits: 8,
        second_stages: 4,
        first_stages: 4,
    };
    /// Each second stage needs a search of its own for the first.
    const COAXIAL: Self = Self {
        splits: 6,
        second_stages: 3,
        first_stages: 3,
    };
    const THOROUGH: Self = Self {
        splits: usize::MAX,
        second_stages: 40,
        first_stages: 10,
    };

    /// A wide tolerance gives each second stage many first stages, so fewer need be tried.
    fn thorough(tolerance: f64) -> Self {
        let share = DEFAULT_RATIO_TOLERANCE / tolerance.max(DEFAULT_RATIO_TOLERANCE);
        let second_stages = (Self::THOROUGH.second_stages as f64 * share) as usize;
        Self {
            second_stages: second_stages.max(Self::COAXIAL.second_stages),
            ..Self::THOROUGH
        }
    }
}

impl TrainSearch<'_> {
    /// The trains that are tried do not depend on the limit, so neither does their order.
    pub(super) fn trains(&self) -> Vec<Train> {
        let effort = match self.arrangement {
            Arrangement::Free => Effort::FREE,
            Arrangement::Coaxial => Effort::COAXIAL,
        };
        // Two stages on the same pulleys and belt length have the same centre distance.
        let alike =
            (self.arrangement == Arrangement::Coaxial).then(|| splits::equal(self.request.ratio));
        let likely = splits::likely(self.request.ratio.wanted).take(effort.splits);
        match self.try_splits(likely.chain(alike), effort) {
            trains if trains.is_empty() => self.try_every_split(),
            trains => trains,
        }
    }

    fn try_splits(&self, splits: impl Iterator<Item = Ratio>, effort: Effort) -> Vec<Train> {
        let mut pairs = Vec::new();
        for split in splits {
            self.add_pairs(split, effort, &mut pairs);
        }
        self.list(pairs)
    }

    /// Stops after the first band that gives any.
    fn try_every_split(&self) -> Vec<Train> {
        let is_hopeful = |split: &Ratio| self.has_both_stages(*split);
        let bands = splits::bands(self.request.ratio.wanted).filter(is_hopeful);
        let effort = Effort::thorough(self.request.ratio.tolerance);
        bands
            .map(|band| self.try_splits(splits::within(band).filter(is_hopeful), effort))
            .find(|trains| !trains.is_empty())
            .unwrap_or_default()
    }

    fn has_both_stages(&self, band: Ratio) -> bool {
        let (whole, [low, high]) = (self.request.ratio, band.range());
        let first = Ratio {
            wanted: whole.wanted / band.wanted,
            tolerance: (band.tolerance + whole.tolerance).min(MAX_RATIO_TOLERANCE),
        };
        // The middle shaft's speed varies across a band, and either end may suit the belts.
        let has_second = |end: f64| self.second(band, whole.wanted / end).is_possible();
        (has_second(high) || has_second(low))
            && self.first(first, high, self.request.centre).is_possible()
    }

    /// Where each stage works alone, no line is to blame.
    pub(super) fn obstacles(&self) -> Option<Vec<Rejection>> {
        let whole = self.request.ratio.wanted;
        let (second, about) = (splits::even(whole), |wanted| Ratio {
            wanted,
            tolerance: OBSTACLE_TOLERANCE,
        });
        let first = || self.first(about(whole / second), second, self.request.centre);
        let of_second = self.second(about(second), whole / second).obstacles();
        of_second.or_else(|| first().obstacles())
    }

    fn add_pairs(&self, split: Ratio, effort: Effort, pairs: &mut Vec<StagePair>) {
        let whole = self.request.ratio;
        // Second stages of one ratio, and on coaxial shafts of one centre, share their first stages.
        let mut searched: Vec<((f64, Centre), Vec<Row>)> = Vec::new();
        let second_stages = self.second(split, whole.wanted / split.wanted);
        for second in second_stages.best(effort.second_stages) {
            let second_ratio = second.drive.teeth.ratio();
            let wanted = whole.wanted / second_ratio;
            for centre in self.centres_for(&second.drive) {
                let stage = self.first(Ratio { wanted, ..whole }, second_ratio, centre);
                let key = (second_ratio, centre);
                let known = searched.iter().position(|(known, _)| *known == key);
                let place = known.unwrap_or_else(|| {
                    searched.push((key, stage.best(effort.first_stages)));
                    searched.len() - 1
                });
                let (_, first_stages) = &searched[place];
                if first_stages.is_empty() {
                    break;
                }
                // The same belt may be listed where no lighter one is, but would rank last as oversized.
                let alike = stage.best_of(second.drive.line);
                pairs.extend(first_stages.iter().chain(&alike).map(|first| {
                    let drives = [first.drive, second.drive];
                    let rank =
                        TrainRank::of([first.merit, second.merit], self.needs_tensioner(drives));
                    StagePair { drives, rank }
                }));
            }
        }
    }
}
