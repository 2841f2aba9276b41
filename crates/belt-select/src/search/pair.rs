//! One pair of pulleys: the widths that it comes in, and the drives that a belt makes of it.

use belt_geometry::PulleyPair;
use belt_tables::Role;

use crate::catalog::availability::Availability;
use crate::input::centre::Centre;
use crate::input::scope::Scope;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::rating::base::{BasePower, BaseRating, RatingPoint};
use crate::rating::factors::{self, BeltFactors};
use crate::rating::{allowances, mass};
use crate::result::reason::Reason;
use crate::review::fitting::Clearance;
use crate::review::loads::Requirement;
use crate::search::belts::{Belt, NearestFirst};
use crate::search::miss::{Miss, Obstacle};
use crate::search::queue::{Item, Parts, Queue};
use crate::search::rank::{self, Doubts, Flaws, Merit};
use crate::search::supply::{Lengths, Offers, Pairing, Supply, Width};
use crate::tension::loads::BeltLoads;
use crate::tension::{Advice, Basis};
use crate::units::{Length, Mass};

/// What a pair of pulleys is tried for.
#[derive(Clone, Copy)]
pub(crate) struct Trial<'a> {
    pub(crate) supply: &'a Supply,
    pub(crate) scope: &'a Scope,
    pub(crate) shafts: [Option<Length>; 2],
    pub(crate) sizing: &'a Sizing<'a>,
    pub(crate) teeth: Teeth,
    pub(crate) centre: Centre,
    pub(crate) axis: AxisNeeds,
}

/// What a linear axis asks besides. The default is for a turning drive.
#[derive(Clone, Copy, Default)]
pub(crate) struct AxisNeeds {
    /// Narrower belts stretch too much.
    pub(crate) min_width_mm: f64,
    /// Narrower belts are not oversized, however strong.
    pub(crate) oversized_width_mm: f64,
    /// The share that each kilogram of belt adds to the load.
    pub(crate) load_per_kg: f64,
}

/// A pair that the maker allows and rates.
pub(crate) struct RatedPair<'a> {
    pub(super) trial: Trial<'a>,
    requirement: Requirement,
    has_few_teeth: bool,
    /// Ascending. Those too weak for any belt are left out, but for the widest, which says by how much.
    pub(super) widths: Vec<RatedWidth<'a>>,
}

/// One width in which a pair can be built.
#[derive(Clone, Copy)]
pub(super) struct RatedWidth<'a> {
    pub(super) width: &'a Width,
    pub(super) pulleys: Offers,
    pub(super) base: BasePower,
}

impl<'a> Trial<'a> {
    pub(super) fn geometry(&self) -> Option<PulleyPair> {
        PulleyPair::new(self.supply.line.profile(), self.teeth.both()).ok()
    }

    pub(crate) fn belts(&self, lengths: Lengths) -> Option<NearestFirst<'a>> {
        let (pitch, list) = (
            self.supply.line.profile().pitch(),
            self.supply.belts(lengths),
        );
        Some(NearestFirst::new(
            self.geometry()?,
            pitch,
            list,
            self.centre,
        ))
    }

    /// Where one table serves every width, it is read once and kept in `basic_kw`.
    fn base(&self, width: &Width, basic_kw: &mut Option<f64>) -> Result<BasePower, Reason> {
        if let Some((basic_kw, factor)) = basic_kw.zip(width.factor) {
            return Ok(BasePower {
                kw: basic_kw * factor,
                kw_per_tooth: None,
            });
        }
        let base = BaseRating::new(&RatingPoint {
            line: self.supply.line,
            teeth: self.teeth,
            driver_rpm: self.sizing.duty.rpm,
            width_mm: width.mm,
            given: None,
        })?;
        *basic_kw = Some(base.basic_kw);
        Ok(base.power())
    }

    /// The user's limit that the pair breaks in this width, if any.
    pub(super) fn broken_limit(&self, rated: &RatedWidth<'_>) -> Option<Reason> {
        let width_mm = rated.width.mm;
        if !self.scope.allows_width(width_mm) {
            let narrowest = Length::from_mm(width_mm);
            return Some(Reason::TooWide { narrowest });
        }
        // Where both are too large, the larger says how far the limit is out.
        let sides = match self.teeth.is_reduction() {
            true => [1, 0],
            false => [0, 1],
        };
        sides.into_iter().find_map(|side| {
            let teeth = self.teeth.both()[side];
            let diameter = Length::from_mm(rated.pulleys.each[side].diameter_mm);
            if !self.scope.allows_diameter(diameter) {
                return Some(Reason::PulleyTooLarge { teeth, diameter });
            }
            let shaft = self.shafts[side]?;
            Reason::check_bore(&self.supply.pulley(teeth, width_mm)?, shaft).err()
        })
    }
}

impl<'a> RatedPair<'a> {
    /// In the widths that are within the user's limits; `None` if it cannot give a drive.
    pub(crate) fn within_limits(trial: Trial<'a>) -> Option<Self> {
        let mut pair = Self::new(trial).ok().filter(Self::may_carry)?;
        pair.widths
            .retain(|width| trial.broken_limit(width).is_none());
        (!pair.widths.is_empty()).then_some(pair)
    }

    pub(super) fn new(trial: Trial<'a>) -> Result<Self, Miss> {
        let Trial { teeth, sizing, .. } = trial;
        let (limits, rpm) = (&trial.supply.limits, teeth.small_rpm(sizing.duty.rpm));
        let min_teeth = limits
            .check_bending(teeth.small(), sizing.duty.bends_belt_back())
            .and_then(|()| limits.check(teeth.small(), rpm))
            .map_err(|reason| Miss::new(Obstacle::NotAllowed, reason))?;
        let mut pair = Self {
            trial,
            requirement: Requirement::of_pair(sizing, teeth),
            has_few_teeth: min_teeth.is_some_and(|min| min.is_unmet()),
            widths: Vec::with_capacity(trial.supply.widths.len()),
        };
        pair.rate_widths().map(|()| pair)
    }

    fn rate_widths(&mut self) -> Result<(), Miss> {
        let (trial, mut basic_kw) = (self.trial, None);
        let (mut unrated, mut is_any_rated) = (Reason::NoRating, false);
        let widest_first = trial.supply.widths.iter().rev();
        for width in widest_first.take_while(|width| width.mm >= trial.axis.min_width_mm) {
            let base = trial.base(width, &mut basic_kw);
            let Ok(base) = base.map_err(|reason| unrated = reason) else {
                continue;
            };
            is_any_rated = true;
            if !self.widths.is_empty() && !self.may_carry_at(base.kw) {
                break;
            }
            let pulleys = trial.supply.offers(trial.teeth, width);
            self.widths.extend(pulleys.map(|pulleys| RatedWidth {
                width,
                pulleys,
                base,
            }));
        }
        self.widths.reverse();
        let teeth = trial.teeth.both();
        match (self.widths.is_empty(), is_any_rated) {
            (false, _) => Ok(()),
            (true, true) => Err(Miss::new(
                Obstacle::NoParts,
                Reason::NoCommonWidth { teeth },
            )),
            (true, false) => Err(Miss::new(Obstacle::Unrated, unrated)),
        }
    }

    /// Whether its widest belt would carry the load at the greatest length factor.
    pub(super) fn may_carry(&self) -> bool {
        (self.widths.last()).is_some_and(|widest| self.may_carry_at(widest.base.kw))
    }

    fn may_carry_at(&self, base_kw: f64) -> bool {
        let max_kw = base_kw * self.trial.supply.ratings.max_length_factor;
        self.requirement.is_met(self.trial.sizing.procedure, max_kw)
    }

    /// On an axis, the belt must accelerate its own mass too.
    pub(super) fn requirement_on(&self, belt: &Belt, width: &RatedWidth<'_>) -> Requirement {
        let (line, load_per_kg) = (self.trial.supply.line, self.trial.axis.load_per_kg);
        if load_per_kg == 0.0 {
            return self.requirement;
        }
        let own = mass::of_belt(line, width.width.mm, belt.drive.length());
        (self.requirement).times(1.0 + load_per_kg * own.map_or(0.0, Mass::kg))
    }

    /// The widths in which the belt is to be had and keeps the pulleys apart, each with its rating.
    pub(super) fn ratings_on(
        &self,
        belt: &Belt,
    ) -> Result<impl DoubleEndedIterator<Item = (&RatedWidth<'a>, f64)> + Clone, Reason> {
        let Trial { supply, sizing, .. } = self.trial;
        let in_mesh = factors::teeth_in_mesh(supply.line, self.trial.teeth, &belt.drive);
        let factors = BeltFactors::new(supply.line, sizing.duty.motion, belt.teeth, in_mesh)?;
        let (belt_teeth, centre_mm) = (belt.teeth, belt.drive.centre().mm());
        let existing = self.widths.iter().filter(move |rated| {
            centre_mm > rated.pulleys.min_centre_mm() && supply.has_belt(belt_teeth, rated.width.mm)
        });
        Ok(existing.map(move |rated| (rated, factors.rate(rated.base))))
    }

    pub(super) fn carries(&self, belt: &Belt, width: &RatedWidth<'_>, rated_kw: f64) -> bool {
        (self.requirement_on(belt, width)).is_met(self.trial.sizing.procedure, rated_kw)
    }

    /// Adds the belt in the narrowest width that carries the load, and gives that drive's merit.
    /// Where that width needs rod or is not listed, it adds the next that can be ordered too.
    pub(crate) fn add_drives(
        &self,
        belt: &Belt,
        ideal: &Merit,
        queue: &mut Queue,
    ) -> Option<Merit> {
        let ratings = self.ratings_on(belt).ok()?;
        let mut drives = ratings
            .filter(|&(width, kw)| self.carries(belt, width, kw))
            .map(|(width, kw)| (self.merit(belt, width, kw, ideal), width.width.mm));
        let mut add = |(merit, width_mm)| {
            let parts = Parts {
                teeth: self.trial.teeth,
                belt_teeth: belt.teeth,
                width_mm,
            };
            queue.push(merit, Item::Drive(parts));
        };

        let narrowest @ (merit, _) = drives.next()?;
        if self.trial.scope.strict && merit.stock != Availability::Listed {
            return None;
        }
        add(narrowest);
        let is_easy = |merit: &Merit| !merit.doubts.is_unlisted && !merit.doubts.needs_rod;
        if !is_easy(&merit) && !merit.flaws.is_oversized && self.may_be_listed(ideal) {
            let mut fitting = drives.take_while(|(merit, _)| !merit.flaws.is_oversized);
            fitting.find(|(merit, _)| is_easy(merit)).map(add);
        }
        Some(merit)
    }

    fn may_be_listed(&self, ideal: &Merit) -> bool {
        ideal.pairing == Pairing::Usual && ideal.stock != Availability::Unlisted
    }

    fn merit(&self, belt: &Belt, rated: &RatedWidth<'_>, rated_kw: f64, ideal: &Merit) -> Merit {
        let Trial { supply, teeth, .. } = self.trial;
        let (line, width_mm) = (supply.line, rated.width.mm);
        let requirement = self.requirement_on(belt, rated);
        let capacity = rated_kw / requirement.kw();
        let belt_stock = supply.belt_stock(belt.teeth, rated.width);
        let stock = belt_stock.max(rated.pulleys.stock());
        Merit {
            flaws: Flaws {
                is_oversized: width_mm >= self.trial.axis.oversized_width_mm
                    && requirement.is_oversized_at(rated_kw),
                cannot_be_fitted: self.clearance(belt, rated).is_cramped(),
                is_below_peak: self.requirement.has_peak_above(rated_kw),
            },
            is_belt_unlisted: belt_stock == Availability::Unlisted,
            doubts: Doubts {
                is_slack_or_small: self.has_few_teeth || self.goes_slack(&requirement, rated.width),
                is_unlisted: stock == Availability::Unlisted,
                needs_rod: rated.pulleys.needs_rod(),
            },
            stock,
            is_awkward: rank::is_awkward(line, teeth, width_mm, capacity),
            capacity,
            size: rank::size(line, teeth, width_mm),
            centre_error: self.trial.centre.error(belt.drive.centre().mm()) as u32,
            ..*ideal
        }
    }

    fn clearance(&self, belt: &Belt, rated: &RatedWidth<'_>) -> Clearance {
        let (line, length) = (self.trial.supply.line, belt.drive.length());
        let inward = allowances::by_length(line, Role::InstallAllowance, length, rated.width.mm);
        Clearance::between(
            rated.pulleys.each.map(|pulley| pulley.room_mm),
            belt.drive.centre(),
            inward.map(|figure| Length::from_mm(figure.value)),
        )
    }

    fn goes_slack(&self, requirement: &Requirement, width: &Width) -> bool {
        let Sizing { line, duty, .. } = *self.trial.sizing;
        let speed = line.belt_speed(self.trial.teeth.driver, duty.rpm);
        let loads = BeltLoads::new(line, duty.motion, speed, requirement);
        Advice::new(width.tension, loads).basis == Basis::Slack
    }

    /// Narrows `ideal` to what the pair can do on the belts in its range; `None` if none will do.
    pub(super) fn best_possible(&self, ideal: &Merit) -> Option<Merit> {
        let Trial { supply, teeth, .. } = self.trial;
        let centres = [self.trial.centre.min(), self.trial.centre.max()];
        let [weakest, strongest] = supply.ratings.belt_factors(teeth, centres)?;
        let rate = |factors: Option<BeltFactors>, rated: &RatedWidth<'_>| {
            factors.map_or(0.0, |factors| factors.rate(rated.base))
        };
        let carries = |kw| self.requirement.is_met(self.trial.sizing.procedure, kw);
        let narrowest = (self.widths.iter()).find(|rated| carries(rate(strongest, rated)))?;

        // A width that works on every belt is followed only by one that is not oversized.
        let always_works = |rated: &&RatedWidth<'_>| {
            let is_clear = |other: &RatedWidth<'_>| {
                rated.pulleys.min_centre_mm() <= other.pulleys.min_centre_mm().max(centres[0].mm())
            };
            carries(rate(weakest, rated))
                && !supply.stocked().belt
                && self.widths.iter().all(is_clear)
        };
        let is_last = |rated: &&RatedWidth<'_>| {
            !self.may_be_listed(ideal) || self.requirement.is_oversized_at(rate(weakest, rated))
        };
        let widest = self.widths.iter().filter(always_works).find(is_last);
        let max_kw = rate(strongest, widest.or(self.widths.last())?);
        Some(Merit {
            flaws: Flaws {
                is_oversized: self.requirement.is_oversized_at(rate(weakest, narrowest)),
                is_below_peak: self.requirement.has_peak_above(max_kw),
                ..ideal.flaws
            },
            capacity: max_kw / self.requirement.kw(),
            size: rank::size(supply.line, teeth, narrowest.width.mm),
            ..*ideal
        })
    }
}
