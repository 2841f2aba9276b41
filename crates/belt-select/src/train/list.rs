//! From pairs of stages to the trains that are shown.

use std::sync::Arc;

use crate::design::Design;
use crate::design::assessment::Assessment;
use crate::input::drive::Drive;
use crate::input::duty::CheckedDuty;
use crate::search::request::Sort;
use crate::tolerance::is_shorter;
use crate::train::rank::TrainRank;
use crate::train::stage::{TrainSearch, take_up_mm};
use crate::train::{Arrangement, Train};

/// The default list, and the most rows of it that share one stage.
const ROWS: usize = 10;
const ROWS_PER_STAGE: usize = 2;

/// Two stages that should work together.
pub(super) struct StagePair {
    pub(super) drives: [Drive; 2],
    pub(super) rank: TrainRank,
}

impl TrainSearch<'_> {
    /// The pairs that pass as they really run, in order, and as many as are wanted.
    pub(super) fn list(&self, mut pairs: Vec<StagePair>) -> Vec<Train> {
        let key = |pair: &StagePair| {
            pair.drives.map(|drive| {
                (
                    drive.line.id(),
                    drive.teeth,
                    drive.belt_teeth,
                    drive.width.mm().to_bits(),
                )
            })
        };
        pairs.sort_by_cached_key(|pair| (pair.rank, key(pair)));
        pairs.dedup_by(|a, b| a.drives == b.drives);
        let limit = self
            .request
            .scope
            .limit
            .filter(|&limit| limit > 0)
            .unwrap_or(usize::MAX);

        let mut listed: Vec<(&StagePair, Train)> = Vec::new();
        for pair in &pairs {
            let shown = listed.iter().map(|(pair, _)| *pair);
            let is_wanted = match self.request.scope.limit {
                Some(_) => self.request.sort != Sort::Best || listed.len() < limit,
                // The best train from stock is shown however it ranks.
                None if pair.rank.is_from_stock()
                    && !shown.clone().any(|pair| pair.rank.is_from_stock()) =>
                {
                    true
                }
                None => listed.len() < ROWS && adds_a_choice(pair, shown),
            };
            if is_wanted {
                listed.extend(self.train(pair).map(|train| (pair, train)));
            }
        }
        listed.sort_by(|(a, one), (b, other)| self.order(a, one).total_cmp(&self.order(b, other)));
        listed
            .into_iter()
            .map(|(_, train)| train)
            .take(limit)
            .collect()
    }

    /// Less comes first. Equals keep the order of their ranks.
    fn order(&self, pair: &StagePair, train: &Train) -> f64 {
        let stages = train.stages.iter();
        let capacity = |stage: &Design| {
            stage
                .rated_power
                .map_or(0.0, |rated| rated / stage.required_power())
        };
        match self.request.sort {
            Sort::Best => 0.0,
            Sort::Ratio => self.request.ratio.error_of(train.ratio) as f64,
            Sort::Centre => stages
                .map(|stage| self.request.centre.error(stage.centre.mm()) as f64)
                .sum(),
            Sort::Size => pair.rank.size as f64,
            Sort::Margin => -stages.map(capacity).fold(f64::INFINITY, f64::min),
        }
    }

    /// The second stage was found for a middle speed that the first gives only nearly.
    fn train(&self, pair: &StagePair) -> Option<Train> {
        let [first, second] = pair.drives;
        let design = |duty: CheckedDuty, drive| {
            Some(Assessment::new(&Arc::new(duty), drive).ok()?.design()).filter(|design| design.ok)
        };
        let second_design = design(self.second_duty(first.teeth.ratio()), second)?;
        let train = Train::new(
            [
                design(self.first_duty(second.teeth.ratio()), first)?,
                second_design,
            ],
            self.arrangement,
            pair.rank.needs_tensioner,
        );

        let take_up = take_up_mm(&first).min(take_up_mm(&second));
        let agrees = self.arrangement == Arrangement::Free
            || !is_shorter(take_up, train.centre_difference.mm().abs());
        let load = train.middle_shaft_load_max;
        let is_allowed = load.is_none_or(|load| self.request.scope.allows_shaft_load(load));
        (agrees && is_allowed && train.clears_its_shafts()).then_some(train)
    }
}

/// The default list has no train twice from two sellers, nor one stage in many rows.
fn adds_a_choice<'a>(
    pair: &StagePair,
    listed: impl Iterator<Item = &'a StagePair> + Clone,
) -> bool {
    let shares = |other: &StagePair, stage: usize| {
        let [one, other] = [pair, other].map(|pair| pair.drives[stage]);
        (one.teeth, one.belt_teeth, one.width) == (other.teeth, other.belt_teeth, other.width)
            && (one.line == other.line || one.line.is_same_belt_as(other.line))
    };
    let is_common =
        |stage| listed.clone().filter(|other| shares(other, stage)).count() >= ROWS_PER_STAGE;
    !listed
        .clone()
        .any(|other| shares(other, 0) && shares(other, 1))
        && !is_common(0)
        && !is_common(1)
}
