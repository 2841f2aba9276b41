//! Why a line has no drive.
//!
//! The search skips hopeless pairs without a reason, so this is a pass of its own. It tries the pairs
//! that may carry the load, ignoring the user's limits, and then the largest pairs that fit. Each
//! attempt ends at an [`Obstacle`], and the reason of the attempt that came nearest is reported.

use crate::error::Limits;
use crate::input::ratio::Ratio;
use crate::input::teeth::Teeth;
use crate::result::reason::Reason;
use crate::search::belts::Belt;
use crate::search::branches::DriveSearch;
use crate::search::pair::{RatedPair, RatedWidth, Trial};
use crate::search::sizes::{self, MAX_TEETH};
use crate::search::supply::{Lengths, Pairing};

/// The large pulleys that are tried with each small one. A wide tolerance allows hundreds.
const MAX_MATES: usize = 16;

/// What stopped an attempt, from the one that came nearest.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Obstacle {
    /// The drive works, but for one of the user's limits.
    UsersLimit,
    /// The pulleys fit and would carry the load, but no belt of theirs is in the range.
    NoBelt,
    /// They would carry it, but the belt's length or wrap is outside the tables.
    NoFactor,
    /// The pulleys fit, and are too weak.
    TooWeak,
    /// They would carry the load, but do not fit between the shafts.
    NoRoom,
    /// They neither fit nor would carry it.
    TooWeakAtAnyCentre,
    /// They are not to be had together.
    NoParts,
    /// The rating table has no figure for them at this speed.
    Unrated,
    /// The maker allows no such pulley.
    NotAllowed,
}

/// An attempt that failed.
#[derive(Clone, Copy)]
pub(crate) struct Miss {
    obstacle: Obstacle,
    /// Orders the misses of one obstacle; less is nearer.
    distance: f64,
    reason: Reason,
}

/// The nearest miss so far.
#[derive(Default)]
pub(crate) struct NearestMiss(Option<Miss>);

impl Miss {
    pub(crate) fn new(obstacle: Obstacle, reason: Reason) -> Self {
        let distance = match reason {
            Reason::PulleyTooLarge { diameter, .. } => diameter.mm(),
            Reason::PulleyTooSmall { diameter, .. } => -diameter.mm(),
            Reason::ShaftLoad { load, .. } => load.newtons(),
            Reason::TooWide { narrowest } => narrowest.mm(),
            Reason::Bore { shaft, nearest, .. } => (shaft.mm() - nearest.mm()).abs(),
            Reason::LengthOutsideTable { length, limit } => (length.mm() - limit.mm()).abs(),
            Reason::TooWeak { rated, needed, .. } | Reason::BelowPeak { rated, needed, .. } => {
                -rated.kw() / needed.kw()
            }
            Reason::TooSoft {
                stiffness, needed, ..
            } => -(stiffness / needed),
            Reason::TooFastForTable { max, .. } => -max.rpm(),
            Reason::TooFewTeeth { teeth, min, .. } | Reason::TooFewTeethBentBack { teeth, min } => {
                f64::from(min - teeth)
            }
            Reason::BeltTooFast { speed, .. } => speed.metres_per_second(),
            _ => f64::MAX,
        };
        Self {
            obstacle,
            distance,
            reason,
        }
    }

    /// How a pair fails on its nearest belt.
    pub(crate) fn of_pair(trial: Trial<'_>, lengths: Lengths) -> Self {
        let pair = match RatedPair::new(trial) {
            Ok(pair) => pair,
            Err(miss) => return miss,
        };
        let teeth = trial.teeth.both();
        match trial.belts(lengths).and_then(|belts| belts.nearest()) {
            Some(belt) => Self::of_belt(&pair, &belt),
            None => {
                let obstacle = match pair.may_carry() {
                    true => Obstacle::NoRoom,
                    false => Obstacle::TooWeakAtAnyCentre,
                };
                Self::new(obstacle, Reason::NoBeltLongEnough { teeth })
            }
        }
    }

    fn of_belt(pair: &RatedPair<'_>, belt: &Belt) -> Self {
        let (trial, nearest) = (pair.trial, belt.drive.centre());
        let has_room =
            (pair.widths.iter()).any(|width| width.pulleys.min_centre_mm() < trial.centre.max);
        let reason = match limit_or_fault(pair, belt) {
            Ok(limit) if trial.centre.miss(nearest.mm()) == 0.0 => {
                return Self::new(Obstacle::UsersLimit, limit);
            }
            Ok(_) => {
                return Self {
                    obstacle: if has_room {
                        Obstacle::NoBelt
                    } else {
                        Obstacle::NoRoom
                    },
                    distance: trial.centre.miss(nearest.mm()),
                    reason: Reason::Centre {
                        teeth: trial.teeth.both(),
                        belt_teeth: belt.teeth,
                        length: belt.drive.length(),
                        nearest,
                    },
                };
            }
            Err(reason) => reason,
        };
        let obstacle = match reason {
            _ if !has_room => Obstacle::TooWeakAtAnyCentre,
            Reason::TooWeak { .. } | Reason::BelowPeak { .. } => Obstacle::TooWeak,
            _ if pair.may_carry() => Obstacle::NoFactor,
            _ => Obstacle::TooWeakAtAnyCentre,
        };
        Self::new(obstacle, reason)
    }
}

/// `Ok` with the user's limit that a belt breaks, if it carries the load. Otherwise `Err` with its fault.
fn limit_or_fault(pair: &RatedPair<'_>, belt: &Belt) -> Result<Reason, Reason> {
    let (trial, mut ratings) = (pair.trial, pair.ratings_on(belt)?);
    let carrying = ratings
        .clone()
        .filter(|&(width, kw)| pair.carries(belt, width, kw));
    let shaft_load = |width: &RatedWidth<'_>| {
        let advice = pair.tension(&pair.requirement_on(belt, width), width);
        let (teeth, load) = (trial.teeth.both(), pair.shaft_load(&advice, &belt.drive)?);
        (!trial.scope.allows_shaft_load(load)).then_some(Reason::ShaftLoad { teeth, load })
    };
    let mut limits =
        carrying.map(|(width, _)| trial.broken_limit(width).or_else(|| shaft_load(width)));
    match limits.next() {
        Some(Some(limit)) if !trial.scope.strict || limits.all(|wider| wider.is_some()) => {
            Ok(limit)
        }
        Some(_) => Ok(Reason::NotStrict),
        None => {
            let fault = ratings.next_back().and_then(|(widest, kw)| {
                let (requirement, mm) = (pair.requirement_on(belt, widest), widest.width.mm);
                (requirement.faults(trial.sizing.rules, trial.teeth, mm, kw)).last()
            });
            let teeth = trial.teeth.both();
            Err(fault.unwrap_or(Reason::NoBeltLongEnough { teeth }))
        }
    }
}

impl NearestMiss {
    pub(crate) fn consider(&mut self, miss: Miss) {
        if !self.is_as_near_as(miss.obstacle, miss.distance) {
            self.0 = Some(miss);
        }
    }

    pub(crate) fn reason(&self) -> Option<Reason> {
        self.0.map(|nearest| nearest.reason)
    }

    fn is_as_near_as(&self, obstacle: Obstacle, distance: f64) -> bool {
        (self.0).is_some_and(|own| (own.obstacle, own.distance) <= (obstacle, distance))
    }

    fn has_reached(&self, obstacle: Obstacle) -> bool {
        self.is_as_near_as(obstacle, f64::INFINITY)
    }
}

impl DriveSearch<'_> {
    pub(super) fn find_nearest_miss(&self) -> Reason {
        let mut nearest = NearestMiss::default();
        self.try_strong_pairs(&mut nearest);
        self.try_largest_pairs(Pairing::Usual, &mut nearest);
        // At a speed that no pulley is rated for, other pulleys would only say the same.
        let enough = match self.is_rated() {
            true => Obstacle::TooWeakAtAnyCentre,
            false => Obstacle::NotAllowed,
        };
        if self.supply.takes_other_teeth && !nearest.has_reached(enough) {
            self.try_largest_pairs(Pairing::OtherSmall, &mut nearest);
        }
        nearest.reason().unwrap_or_else(|| self.why_no_pair())
    }

    fn is_rated(&self) -> bool {
        (self.supply.ratings.teeth()).any(|teeth| self.ratings.max(teeth) > 0.0)
    }

    /// The greatest share of the load that a base rating could carry, in any width and length.
    fn max_share(&self, base: f64) -> f64 {
        let mut scales = self.supply.widths.iter().rev().map(|width| width.scale);
        let widest = scales.find(|&scale| scale > 0.0).unwrap_or(0.0);
        base * widest * self.supply.ratings.max_length_factor / self.required.min
    }

    /// The pairs that have room and may carry the load, whatever the user's limits.
    fn try_strong_pairs(&self, nearest: &mut NearestMiss) {
        let rated = self.supply.ratings.teeth();
        let may_carry = |small| self.max_share(self.ratings.max_up_to(small)) >= 1.0;
        let Some(first) = sizes::first_where(rated.clone(), may_carry) else {
            return;
        };
        let (last, mut pairs) = ((self.room / 2).min(*rated.end()), Vec::new());
        for (lengths, pairing) in self.kinds() {
            let has_belt = |small| {
                self.supply
                    .belts(lengths)
                    .has_one_in(&self.belts_on(small..=small))
            };
            for small in self.supply.smalls(pairing, first..=last) {
                if self.ratings.max(small) == 0.0 || pairing != Pairing::Usual && !has_belt(small) {
                    continue;
                }
                // Of the pulleys over the user's limit, only the smallest that works matters.
                let max_teeth = match nearest.reason() {
                    Some(Reason::PulleyTooLarge { diameter, .. }) => {
                        self.teeth_up_to(diameter.mm())
                    }
                    _ => MAX_TEETH,
                };
                pairs.clear();
                self.each_pair(small, pairing, max_teeth, |teeth| pairs.push(teeth));
                for &teeth in pairs.iter().step_by(pairs.len().div_ceil(MAX_MATES).max(1)) {
                    nearest.consider(Miss::of_pair(self.trial(teeth), lengths));
                }
            }
        }
    }

    /// The strongest pulleys that fit, and if those say nothing, the rest from the smallest up.
    fn try_largest_pairs(&self, pairing: Pairing, nearest: &mut NearestMiss) {
        // Unlisted belts, where they may be used, come nearer any centre distance.
        let lengths = self.kinds().last().map_or(Lengths::Usual, |(last, _)| last);
        let miss = |teeth| Miss::of_pair(self.trial(teeth), lengths);
        let top_rpm = self.supply.line.max_rated_rpm();
        let (is_rated, mut too_large) = (self.is_rated(), Vec::new());
        for small in self
            .supply
            .smalls(pairing, self.supply.ratings.teeth())
            .rev()
        {
            let share = self.max_share(self.ratings.max_up_to(small));
            if nearest.is_as_near_as(Obstacle::TooWeak, -share)
                || !is_rated && nearest.is_as_near_as(Obstacle::Unrated, -top_rpm)
            {
                break;
            }
            match self.likeliest_pair(small) {
                Some(teeth) if teeth.small() + teeth.large() > self.room => too_large.push(teeth),
                Some(teeth) => nearest.consider(miss(teeth)),
                None => {}
            }
        }
        for teeth in too_large.into_iter().rev() {
            if !nearest.has_reached(Obstacle::NoRoom) {
                nearest.consider(miss(teeth));
            }
        }
    }

    fn likeliest_pair(&self, small: u32) -> Option<Teeth> {
        let (supply, ratio) = (&self.supply, self.request.ratio);
        let error = |teeth: &Teeth| ratio.error(teeth.both());
        let is_allowed = |teeth: &Teeth| self.request.allows_teeth(*teeth);
        let usual = ratio.pairs_among(small, &supply.usual_teeth, MAX_TEETH);
        let any = || (ratio.pairs_with(small, MAX_TEETH).filter(is_allowed)).min_by_key(error);
        (usual.filter(is_allowed).min_by_key(error))
            .or_else(|| supply.takes_other_teeth.then(any).flatten())
    }

    /// Why not one pair could be tried: none gives the ratio, or none that does is rated.
    fn why_no_pair(&self) -> Reason {
        let (ratio, rated) = (self.request.ratio, self.supply.ratings.teeth());
        let sizes = |fixed: Option<u32>| match fixed {
            _ if !self.supply.takes_other_teeth => {
                let usual = self.supply.usual_teeth.iter().copied();
                usual
                    .filter(|&own| fixed.is_none_or(|fixed| fixed == own))
                    .collect()
            }
            Some(teeth) => vec![teeth],
            None => Vec::from_iter(Limits::PULLEY_TEETH.min as u32..=MAX_TEETH),
        };
        let nearest = match self.request.teeth {
            [None, None] if self.supply.takes_other_teeth => {
                let pairs = rated.clone().map(|small| nearest_mate(small, ratio));
                pairs.min_by_key(|&pair| ratio.error(pair))
            }
            [driver, driven] => nearest_among(&sizes(driver), &sizes(driven), ratio),
        };
        match nearest.map(Teeth::from) {
            Some(teeth) if ratio.accepts(teeth) => Reason::TeethOutsideTable {
                teeth: teeth.small(),
                min: *rated.start(),
                max: *rated.end(),
            },
            Some(teeth) => Reason::Ratio {
                nearest: teeth.both(),
            },
            None => Reason::NotInStock,
        }
    }
}

fn nearest_mate(small: u32, ratio: Ratio) -> [u32; 2] {
    let large = libm::round(f64::from(small) * ratio.wanted.max(ratio.wanted.recip())) as u32;
    match ratio.wanted < 1.0 {
        true => [large.min(MAX_TEETH), small],
        false => [small, large.min(MAX_TEETH)],
    }
}

fn nearest_among(drivers: &[u32], sizes: &[u32], ratio: Ratio) -> Option<[u32; 2]> {
    let pairs = drivers.iter().flat_map(|&driver| {
        let above =
            sizes.partition_point(|&driven| f64::from(driven) < f64::from(driver) * ratio.wanted);
        let beside = sizes[above.saturating_sub(1)..].iter().take(2);
        beside.map(move |&driven| [driver, driven])
    });
    pairs.min_by_key(|&pair| ratio.error(pair))
}
