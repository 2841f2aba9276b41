//! For each split: the second stage, which is the heavier, and then first stages to suit it.

use std::sync::Arc;

use belt_tables::Role;

use crate::catalog::Catalogs;
use crate::design::Design;
use crate::design::assessment::Assessment;
use crate::error::Error;
use crate::input::centre::Centre;
use crate::input::drive::Drive;
use crate::input::duty::{CheckedDuty, Load};
use crate::input::ratio::Ratio;
use crate::input::scope::Scope;
use crate::rating::allowances;
use crate::result::reason::Rejection;
use crate::search::query::Row;
use crate::search::request::{Request, Sort};
use crate::train::grade::Grade;
use crate::train::{Arrangement, Train, TrainSelection, splits};
use crate::units::{Length, Power};

/// The default list, and the most rows of it that share one stage.
const ROWS: usize = 10;
const ROWS_PER_STAGE: usize = 2;
/// Ours: how nearly two centre distances must agree where no take-up is printed.
const LEAST_TAKE_UP_MM: f64 = 0.1;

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

/// Two stages that should work together.
struct Pair {
    drives: [Drive; 2],
    grade: Grade,
}

pub(super) struct TrainSearch<'a> {
    catalogs: Catalogs,
    request: &'a Request,
    duty: CheckedDuty,
    arrangement: Arrangement,
}

impl<'a> TrainSearch<'a> {
    pub(super) fn new(
        catalogs: Catalogs,
        request: &'a Request,
        duty: CheckedDuty,
        arrangement: Arrangement,
    ) -> Self {
        Self {
            catalogs,
            request,
            duty,
            arrangement,
        }
    }

    pub(super) fn run(&self) -> Result<TrainSelection, Error> {
        let effort = match self.arrangement {
            _ if self
                .request
                .scope
                .limit
                .is_some_and(|limit| limit == 0 || limit > ROWS) =>
            {
                Effort::THOROUGH
            }
            Arrangement::Free => Effort::FREE,
            Arrangement::Coaxial => Effort::COAXIAL,
        };
        let mut pairs = Vec::new();
        for split in splits::likely(self.request.ratio.wanted).take(effort.splits) {
            self.add_pairs(split, effort, &mut pairs)?;
        }
        let mut trains = self.list(pairs);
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

    /// Stops after the first band that gives any.
    fn try_every_split(&self) -> Result<Vec<Train>, Error> {
        let whole = self.request.ratio;
        for band in splits::bands(whole.wanted) {
            // The middle shaft's speed varies across a band, and either end may suit the belts.
            let mut seconds = Vec::new();
            for ratio in band.range() {
                seconds.append(&mut self.seconds(band, whole.wanted / ratio, 1)?.0);
            }
            let first = Ratio {
                wanted: whole.wanted / band.wanted,
                tolerance: (band.tolerance + whole.tolerance).min(0.5),
            };
            if seconds.is_empty()
                || self
                    .firsts(first, band.range()[1], self.request.centre, 1)?
                    .0
                    .is_empty()
            {
                continue;
            }

            let mut pairs = Vec::new();
            for split in splits::within(band) {
                self.add_pairs(split, Effort::THOROUGH, &mut pairs)?;
            }
            let trains = self.list(pairs);
            if !trains.is_empty() {
                return Ok(trains);
            }
        }
        Ok(Vec::new())
    }

    fn obstacles(&self) -> Result<Vec<Rejection>, Error> {
        let (whole, second) = (self.request.ratio, splits::even(self.request.ratio.wanted));
        let about = |wanted| Ratio {
            wanted,
            tolerance: 0.1,
        };
        let (seconds, rejected) = self.seconds(about(second), whole.wanted / second, 1)?;
        if seconds.is_empty() {
            return Ok(rejected);
        }
        let (firsts, rejected) =
            self.firsts(about(whole.wanted / second), second, self.request.centre, 1)?;
        // Where each stage works alone, no line is to blame.
        Ok(if firsts.is_empty() {
            rejected
        } else {
            Vec::new()
        })
    }

    fn add_pairs(&self, split: Ratio, effort: Effort, pairs: &mut Vec<Pair>) -> Result<(), Error> {
        let whole = self.request.ratio;
        let mut searched: Vec<((f64, Centre), Vec<Row>)> = Vec::new();
        for second in self
            .seconds(split, whole.wanted / split.wanted, effort.seconds)?
            .0
        {
            let key @ (second_ratio, centre) =
                (second.drive.teeth.ratio(), self.centre_for(&second.drive));
            let ratio = Ratio {
                wanted: whole.wanted / second_ratio,
                ..whole
            };
            if searched.iter().all(|(known, _)| *known != key) {
                searched.push((
                    key,
                    self.firsts(ratio, second_ratio, centre, effort.firsts)?.0,
                ));
            }
            let firsts = searched
                .iter()
                .filter(|(known, _)| *known == key)
                .flat_map(|(_, rows)| rows);

            // The same belt may be listed where no lighter one is, but would rank last as oversized.
            let mut alike = self.stage(ratio, centre, [self.request.shafts[0], None], 1);
            alike.scope.lines = vec![second.drive.line.id().into()];
            let (alike, _) = self.catalogs.find(&alike, &self.first_duty(second_ratio))?;
            pairs.extend(firsts.chain(&alike).map(|first| Pair {
                drives: [first.drive, second.drive],
                grade: Grade::of([first.merit, second.merit]),
            }));
        }
        Ok(())
    }

    fn firsts(
        &self,
        ratio: Ratio,
        second_ratio: f64,
        centre: Centre,
        count: usize,
    ) -> Result<(Vec<Row>, Vec<Rejection>), Error> {
        let request = self.stage(ratio, centre, [self.request.shafts[0], None], count);
        self.catalogs.find(&request, &self.first_duty(second_ratio))
    }

    fn seconds(
        &self,
        ratio: Ratio,
        first_ratio: f64,
        count: usize,
    ) -> Result<(Vec<Row>, Vec<Rejection>), Error> {
        let request = self.stage(
            ratio,
            self.request.centre,
            [None, self.request.shafts[1]],
            count,
        );
        self.catalogs.find(&request, &self.second_duty(first_ratio))
    }

    fn stage(
        &self,
        ratio: Ratio,
        centre: Centre,
        shafts: [Option<Length>; 2],
        count: usize,
    ) -> Request {
        let scope = Scope {
            limit: Some(count),
            ..self.request.scope.clone()
        };
        Request {
            duty: self.request.duty.clone(),
            ratio,
            centre,
            shafts,
            sort: Sort::Best,
            scope,
        }
    }

    /// The output's inertia, as the middle shaft feels it.
    fn first_duty(&self, second_ratio: f64) -> CheckedDuty {
        let mut duty = self.duty.clone();
        if let Some(stop) = &mut duty.conditions.stop {
            stop.inertia /= second_ratio * second_ratio;
        }
        duty
    }

    /// The same powers at the middle shaft's speed; no loss is taken off.
    fn second_duty(&self, first_ratio: f64) -> CheckedDuty {
        let mut duty = self.duty.clone();
        (duty.load, duty.rpm) = (Load::Power(Power::from_kw(duty.kw)), duty.rpm / first_ratio);
        duty.conditions.peak = duty.conditions.peak.map(|torque| torque * first_ratio);
        duty
    }

    /// Where a first stage may lie, for this second one.
    fn centre_for(&self, second: &Drive) -> Centre {
        let (wanted, profile) = (self.request.centre, second.line.profile());
        let geometry = || {
            belt_geometry::PulleyPair::new(profile, second.teeth.both())?
                .with_belt(second.belt_teeth)
        };
        let Some(Ok(geometry)) = (self.arrangement == Arrangement::Coaxial).then(geometry) else {
            return wanted;
        };
        let (nominal, take_up) = (geometry.centre().mm(), take_up_mm(second));
        Centre {
            min: wanted.min.max(nominal - take_up),
            nominal,
            max: wanted.max.min(nominal + take_up),
            is_bare: false,
        }
    }

    /// The pairs that pass as they really run, in order, and as many as are wanted.
    fn list(&self, mut pairs: Vec<Pair>) -> Vec<Train> {
        let key = |pair: &Pair| {
            pair.drives.map(|drive| {
                (
                    drive.line.id(),
                    drive.teeth,
                    drive.belt_teeth,
                    drive.width.mm().to_bits(),
                )
            })
        };
        pairs.sort_by_cached_key(|pair| (pair.grade, key(pair)));
        pairs.dedup_by(|a, b| a.drives == b.drives);
        let limit = self
            .request
            .scope
            .limit
            .filter(|&limit| limit > 0)
            .unwrap_or(usize::MAX);

        let mut listed: Vec<(&Pair, Train)> = Vec::new();
        for pair in &pairs {
            let shown = listed.iter().map(|(pair, _)| *pair);
            let is_wanted = match self.request.scope.limit {
                Some(_) => self.request.sort != Sort::Best || listed.len() < limit,
                // The best train from stock is shown however it ranks.
                None if pair.grade.is_from_stock()
                    && !shown.clone().any(|pair| pair.grade.is_from_stock()) =>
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

    /// Less comes first. Equals keep the order of their grades.
    fn order(&self, pair: &Pair, train: &Train) -> f64 {
        let stages = train.stages.iter();
        let capacity = |stage: &Design| {
            stage
                .rated_power
                .map_or(0.0, |rated| rated / stage.required_power())
        };
        match self.request.sort {
            Sort::Best => 0.0,
            Sort::Ratio => libm::round((train.ratio / self.request.ratio.wanted - 1.0).abs() * 1e9),
            Sort::Centre => stages
                .map(|stage| self.request.centre.error(stage.centre.mm()) as f64)
                .sum(),
            Sort::Size => pair.grade.size as f64,
            Sort::Margin => -stages.map(capacity).fold(f64::INFINITY, f64::min),
        }
    }

    /// The second stage was found for a middle speed that the first gives only nearly.
    fn train(&self, pair: &Pair) -> Option<Train> {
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
        );

        let take_up = take_up_mm(&first).min(take_up_mm(&second));
        let agrees = self.arrangement == Arrangement::Free
            || train.centre_difference.mm().abs() <= take_up + 1e-9;
        (agrees && train.clears_its_shafts()).then_some(train)
    }
}

/// One adjustment of the middle shaft must tension both belts.
fn take_up_mm(drive: &Drive) -> f64 {
    let length = drive.line.profile().belt_length(drive.belt_teeth);
    let printed =
        allowances::by_length(drive.line, Role::TakeUpAllowance, length, drive.width.mm());
    printed.map_or(LEAST_TAKE_UP_MM, |figure| figure.value)
}

/// The default list has no train twice from two sellers, nor one stage in many rows.
fn adds_a_choice<'a>(pair: &Pair, listed: impl Iterator<Item = &'a Pair> + Clone) -> bool {
    let shares = |other: &Pair, stage: usize| {
        let [one, other] = [pair, other].map(|pair| pair.drives[stage]);
        (one.teeth, one.belt_teeth, one.width) == (other.teeth, other.belt_teeth, other.width)
            && (one.line == other.line || one.line.is_twin_of(other.line))
    };
    let is_common =
        |stage| listed.clone().filter(|other| shares(other, stage)).count() >= ROWS_PER_STAGE;
    !listed
        .clone()
        .any(|other| shares(other, 0) && shares(other, 1))
        && !is_common(0)
        && !is_common(1)
}
