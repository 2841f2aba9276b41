//! For each split: the second stage, which is the heavier, and then first stages to suit it.

use crate::error::Error;
use crate::input::centre::Centre;
use crate::input::ratio::Ratio;
use crate::result::reason::Rejection;
use crate::search::query::Row;
use crate::train::grade::Grade;
use crate::train::list::{Pair, ROWS};
use crate::train::stage::Whole;
use crate::train::{Arrangement, Train, TrainSelection, splits};

/// How hard a search looks.
#[derive(Clone, Copy)]
struct Effort {
    splits: usize,
    /// The drives to take of the second stage, and of the first for each.
    seconds: usize,
    firsts: usize,
}

impl Effort {
    const FREE: Self = Self {
        splits: 8,
        seconds: 4,
        firsts: 4,
    };
    /// Each second stage needs a search of its own for the first.
    const COAXIAL: Self = Self {
        splits: 6,
        seconds: 3,
        firsts: 3,
    };
    const THOROUGH: Self = Self {
        splits: usize::MAX,
        seconds: 40,
        firsts: 10,
    };
}

impl Whole<'_> {
    pub(super) fn search(&self) -> Result<TrainSelection, Error> {
        let wants_many = self
            .request
            .scope
            .limit
            .is_some_and(|limit| limit == 0 || limit > ROWS);
        let effort = match self.arrangement {
            _ if wants_many => Effort::THOROUGH,
            Arrangement::Free => Effort::FREE,
            Arrangement::Coaxial => Effort::COAXIAL,
        };
        // Two stages on the same pulleys and belt length have the same centre distance.
        let alike =
            (self.arrangement == Arrangement::Coaxial).then(|| splits::equal(self.request.ratio));
        let likely = splits::likely(self.request.ratio.wanted).take(effort.splits);
        let mut trains = self.try_splits(likely.chain(alike), effort)?;
        if trains.is_empty() {
            trains = self.try_every_split()?;
        }
        let rejected = if trains.is_empty() {
            self.obstacles()?
        } else {
            Vec::new()
        };
        Ok(TrainSelection { trains, rejected })
    }

    fn try_splits(
        &self,
        splits: impl Iterator<Item = Ratio>,
        effort: Effort,
    ) -> Result<Vec<Train>, Error> {
        let mut pairs = Vec::new();
        for split in splits {
            self.add_pairs(split, effort, &mut pairs)?;
        }
        Ok(self.list(pairs))
    }

    /// Stops after the first band that gives any.
    fn try_every_split(&self) -> Result<Vec<Train>, Error> {
        for band in splits::bands(self.request.ratio.wanted) {
            if self.has_both_stages(band)? {
                let is_hopeful = |split: &Ratio| self.has_both_stages(*split).unwrap_or(true);
                let trains =
                    self.try_splits(splits::within(band).filter(is_hopeful), Effort::THOROUGH)?;
                if !trains.is_empty() {
                    return Ok(trains);
                }
            }
        }
        Ok(Vec::new())
    }

    fn has_both_stages(&self, band: Ratio) -> Result<bool, Error> {
        let (whole, [low, high]) = (self.request.ratio, band.range());
        let first = Ratio {
            wanted: whole.wanted / band.wanted,
            tolerance: (band.tolerance + whole.tolerance).min(0.5),
        };
        // The middle shaft's speed varies across a band, and either end may suit the belts.
        let has_second = |end: f64| self.second(band, whole.wanted / end).is_possible();
        Ok((has_second(high)? || has_second(low)?)
            && self.first(first, high, self.request.centre).is_possible()?)
    }

    /// Where each stage works alone, no line is to blame.
    fn obstacles(&self) -> Result<Vec<Rejection>, Error> {
        let whole = self.request.ratio.wanted;
        let (second, about) = (splits::even(whole), |wanted| Ratio {
            wanted,
            tolerance: 0.1,
        });
        let of_second = self.second(about(second), whole / second).obstacles()?;
        let of_first = self
            .first(about(whole / second), second, self.request.centre)
            .obstacles()?;
        Ok(of_second.or(of_first).unwrap_or_default())
    }

    fn add_pairs(&self, split: Ratio, effort: Effort, pairs: &mut Vec<Pair>) -> Result<(), Error> {
        let whole = self.request.ratio;
        let mut searched: Vec<((f64, Centre), Vec<Row>)> = Vec::new();
        let seconds = self
            .second(split, whole.wanted / split.wanted)
            .best(effort.seconds)?;
        let places = seconds.iter().flat_map(|second| {
            self.centres_for(&second.drive)
                .into_iter()
                .map(move |centre| (second, centre))
        });
        for (second, centre) in places {
            let key @ (second_ratio, _) = (second.drive.teeth.ratio(), centre);
            let mut first = self.first(
                Ratio {
                    wanted: whole.wanted / second_ratio,
                    ..whole
                },
                second_ratio,
                centre,
            );
            if searched.iter().all(|(known, _)| *known != key) {
                searched.push((key, first.best(effort.firsts)?));
            }
            let firsts = searched
                .iter()
                .filter(|(known, _)| *known == key)
                .flat_map(|(_, rows)| rows);

            // The same belt may be listed where no lighter one is, but would rank last as oversized.
            let alike = if firsts.clone().next().is_some() {
                first.best_of(second.drive.line)?
            } else {
                Vec::new()
            };
            pairs.extend(firsts.chain(&alike).map(|first| {
                let drives = [first.drive, second.drive];
                Pair {
                    drives,
                    grade: Grade::of([first.merit, second.merit], self.needs_tensioner(drives)),
                }
            }));
        }
        Ok(())
    }
}
