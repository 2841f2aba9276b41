//! One pair of pulleys: the widths that it comes in, what each carries, and the user's limits.

use belt_geometry::PulleyPair;

use crate::input::centre::Centre;
use crate::input::scope::Scope;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::rating::base::{BasePower, BaseRating, RatingPoint};
use crate::rating::factors::{self, BeltFactors};
use crate::rating::mass;
use crate::result::reason::Reason;
use crate::review::loads::Requirement;
use crate::search::belts::{Belt, NearestFirst};
use crate::search::miss::{Miss, Obstacle};
use crate::search::supply::{Lengths, Offers, Supply, Width};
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
    pub(super) requirement: Requirement,
    pub(super) has_few_teeth: bool,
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

    pub(super) fn point(&self, width: &Width) -> RatingPoint {
        RatingPoint {
            line: self.supply.line,
            teeth: self.teeth,
            driver_rpm: self.sizing.duty.rpm,
            width_mm: width.mm,
            given: None,
        }
    }

    /// Where one table serves every width, it is read once and kept in `basic_kw`.
    fn base(&self, width: &Width, basic_kw: &mut Option<f64>) -> Result<BasePower, Reason> {
        if let Some((basic_kw, factor)) = basic_kw.zip(width.factor) {
            return Ok(BasePower {
                kw: basic_kw * factor,
                kw_per_tooth: None,
            });
        }
        let base = BaseRating::new(&self.point(width))?;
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
        let teeth = self.teeth.small();
        let diameter = self.supply.line.profile().pitch_diameter(teeth);
        if !self.scope.allows_pitch_diameter(diameter) {
            return Some(Reason::PulleyTooSmall { teeth, diameter });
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
        self.requirement.is_met(self.trial.sizing.rules, max_kw)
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
        (self.requirement_on(belt, width)).is_met(self.trial.sizing.rules, rated_kw)
    }
}
