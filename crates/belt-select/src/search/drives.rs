//! The drives that a belt makes of a rated pair, with their merits.

use belt_geometry::OpenDrive;

use crate::catalog::availability::Availability;
use crate::rating::factors::BeltFactors;
use crate::rating::{allowances, bounds};
use crate::review::fitting::Clearance;
use crate::review::loads::Requirement;
use crate::review::size;
use crate::search::belts::Belt;
use crate::search::pair::{RatedPair, RatedWidth, Trial};
use crate::search::queue::{DriveSize, Item, Queue};
use crate::search::rank::{self, Doubts, Flaws, Merit};
use crate::tension::loads::BeltLoads;
use crate::tension::{Advice, Basis};
use crate::units::Force;

impl RatedPair<'_> {
    /// Adds the belt in the narrowest width that works, and gives that drive's merit. If that width
    /// goes slack it adds the next that does not, and then likewise the next that can be ordered.
    pub(crate) fn add_drives(
        &self,
        belt: &Belt,
        ideal: &Merit,
        queue: &mut Queue,
    ) -> Option<Merit> {
        let ratings = self.ratings_on(belt).ok()?;
        let mut carrying = ratings.filter(|&(width, kw)| self.carries(belt, width, kw));
        let drive = |(width, kw): (&RatedWidth<'_>, f64)| {
            Some((self.merit(belt, width, kw, ideal)?, width.width.mm))
        };
        let mut add = |(merit, width_mm): (Merit, f64)| {
            let parts = DriveSize {
                teeth: self.trial.teeth,
                belt_teeth: belt.teeth,
                width_mm,
            };
            let is_allowed = !self.trial.scope.strict || merit.stock == Availability::Listed;
            is_allowed
                .then(|| queue.push(merit, Item::Drive(parts)))
                .map(|()| merit)
        };

        let narrowest = add(carrying.find_map(drive)?)?;
        let taut = narrowest.flaws.goes_slack.then(|| {
            let mut wider = carrying.clone().filter_map(drive);
            wider.find(|(merit, _)| !merit.flaws.goes_slack)
        });
        let best = taut.flatten().and_then(&mut add).unwrap_or(narrowest);
        if !best.doubts.can_be_ordered() && !ideal.doubts.is_unlisted {
            let easier = carrying
                .filter_map(drive)
                .filter(|(merit, _)| merit.doubts.can_be_ordered())
                .find(|(merit, _)| best.flaws.goes_slack || !merit.flaws.goes_slack);
            (easier.filter(|(merit, _)| !merit.flaws.is_oversized)).and_then(add);
        }
        Some(narrowest)
    }

    /// `None` if its shaft load is over the user's limit.
    fn merit(
        &self,
        belt: &Belt,
        rated: &RatedWidth<'_>,
        rated_kw: f64,
        ideal: &Merit,
    ) -> Option<Merit> {
        let Trial { supply, teeth, .. } = self.trial;
        let (line, width_mm) = (supply.line, rated.width.mm);
        let requirement = self.requirement_on(belt, rated);
        let advice = self.tension(&requirement, rated);
        let overloads_servo = self.overloads_servo(&advice, &belt.drive)?;

        let capacity = rated_kw / requirement.kw();
        let belt_stock = supply.belt_stock(belt.teeth, rated.width);
        let stock = belt_stock.max(rated.pulleys.stock());
        let doubts = Doubts {
            has_few_teeth: self.has_few_teeth,
            is_unlisted: stock == Availability::Unlisted,
            needs_rod: rated.pulleys.needs_rod(),
            is_oversized: self.is_oversized(rated, rated_kw, &requirement),
        };
        Some(Merit {
            flaws: Flaws {
                goes_slack: advice.basis == Basis::Slack,
                is_oversized: doubts.is_oversized
                    && capacity > rank::max_capacity(doubts.can_be_ordered()),
                cannot_be_fitted: self.clearance(belt, rated).is_cramped(),
                is_below_peak: self.requirement.has_peak_above(rated_kw),
                overloads_servo,
                is_small_for_motor: ideal.flaws.is_small_for_motor,
            },
            is_belt_unlisted: belt_stock == Availability::Unlisted,
            doubts,
            stock,
            is_awkward: rank::is_awkward(line, teeth, width_mm, capacity)
                || rank::is_hard_to_set(&advice),
            capacity,
            size: rank::size(line, teeth, width_mm),
            centre_error: self.trial.centre.error(belt.drive.centre().mm()) as u32,
            ..*ideal
        })
    }

    fn is_oversized(&self, rated: &RatedWidth<'_>, rated_kw: f64, required: &Requirement) -> bool {
        let trial = &self.trial;
        let needed = size::needed_diameters(trial.sizing.duty, trial.shafts);
        rated.width.mm >= trial.axis.oversized_width_mm
            && size::is_oversized(&trial.point(rated.width), rated_kw, required, needed)
    }

    fn clearance(&self, belt: &Belt, rated: &RatedWidth<'_>) -> Clearance {
        let (line, length) = (self.trial.supply.line, belt.drive.length());

        Clearance::between(
            rated.pulleys.each.map(|pulley| pulley.room_mm),
            belt.drive.centre(),
            allowances::inward(line, length, rated.width.mm),
        )
    }

    pub(super) fn tension(&self, requirement: &Requirement, rated: &RatedWidth<'_>) -> Advice {
        let (line, duty) = (self.trial.supply.line, self.trial.sizing.duty);
        let speed = line.belt_speed(self.trial.teeth.driver, duty.rpm);
        let loads = BeltLoads::new(line, duty.motion, speed, requirement);
        Advice::new(rated.width.tension, loads)
    }

    pub(super) fn shaft_load(&self, advice: &Advice, drive: &OpenDrive) -> Option<Force> {
        advice.greatest_shaft_load(self.trial.teeth.of_small(drive.wrap()))
    }

    /// `None` if the shaft load is over the user's own limit.
    fn overloads_servo(&self, advice: &Advice, drive: &OpenDrive) -> Option<bool> {
        let (scope, motor) = (self.trial.scope, &self.trial.sizing.duty.motor_shaft);
        if scope.max_shaft_load.is_none() && motor.radial_load.is_none() {
            return Some(false);
        }
        let load = self.shaft_load(advice, drive)?;
        (scope.allows_shaft_load(load)).then(|| motor.is_overloaded_by(load))
    }

    /// Narrows `ideal` to what the pair can do on the belts in its range; `None` if none will do.
    pub(super) fn best_possible(&self, ideal: &Merit) -> Option<Merit> {
        let Trial {
            supply,
            teeth,
            centre,
            ..
        } = self.trial;
        let ends = bounds::drives_between(&self.trial.geometry()?, [centre.min(), centre.max()])?;
        let [weakest, strongest] = supply.ratings.belt_factors(teeth, ends)?;
        let rate = |factors: Option<BeltFactors>, rated: &RatedWidth<'_>| {
            factors.map_or(0.0, |factors| factors.rate(rated.base))
        };
        let carries = |kw| self.requirement.is_met(self.trial.sizing.rules, kw);
        let max_capacity = rank::max_capacity(!ideal.doubts.is_unlisted);

        let mut best: Option<Merit> = None;
        for rated in self
            .widths
            .iter()
            .filter(|rated| carries(rate(strongest, rated)))
        {
            let (min_kw, max_kw) = (rate(weakest, rated), rate(strongest, rated));
            let advice = self.tension(&self.requirement, rated);
            // The shaft load is least where the wrap is.
            let Some(overloads_servo) = self.overloads_servo(&advice, &ends[0]) else {
                continue;
            };
            let doubts = Doubts {
                is_oversized: self.is_oversized(rated, min_kw, &self.requirement),
                has_few_teeth: self.has_few_teeth,
                ..ideal.doubts
            };
            let flaws = Flaws {
                goes_slack: advice.basis == Basis::Slack,
                is_oversized: doubts.is_oversized && min_kw / self.requirement.kw() > max_capacity,
                is_below_peak: self.requirement.has_peak_above(max_kw),
                overloads_servo,
                cannot_be_fitted: false,
                ..ideal.flaws
            };
            best = Some(Merit {
                flaws: best.map_or(flaws, |narrower| narrower.flaws.or_better(flaws)),
                doubts: best.map_or(doubts, |narrower| narrower.doubts),
                size: best.map_or(rank::size(supply.line, teeth, rated.width.mm), |narrower| {
                    narrower.size
                }),
                capacity: max_kw / self.requirement.kw(),
                ..*ideal
            });
            let gives_way = flaws.goes_slack || !ideal.doubts.is_unlisted && !flaws.is_oversized;
            if !gives_way && carries(min_kw) && self.suits_every_belt(rated, &advice, &ends[1]) {
                break;
            }
        }
        best
    }

    /// Whether, strength aside, the width works on every belt that a wider one works on.
    fn suits_every_belt(
        &self,
        rated: &RatedWidth<'_>,
        advice: &Advice,
        longest: &OpenDrive,
    ) -> bool {
        let is_as_clear = |other: &RatedWidth<'_>| {
            rated.pulleys.min_centre_mm()
                <= other.pulleys.min_centre_mm().max(self.trial.centre.min)
        };
        !self.trial.supply.stocked().belt
            && self.widths.iter().all(is_as_clear)
            && self.overloads_servo(advice, longest).is_some()
    }
}
