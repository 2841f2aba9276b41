//! How one line's drives for a [`Request`] branch out: by the kinds of parts, the small pulley, the
//! large pulley and the belt.

use std::f64::consts::{PI, TAU};
use std::ops::RangeInclusive;
use std::rc::Rc;

use crate::catalog::line::Line;
use crate::error::Limits;
use crate::input::duty::CheckedDuty;
use crate::input::ratio::Ratio;
use crate::input::scope::Ends;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::rating::bounds::{BaseBounds, Bounds};
use crate::rating::factors;
use crate::result::reason::Reason;
use crate::review::loads::{self, Requirement};
use crate::search::belts::{self, Bookmark, NearestFirst};
use crate::search::list::LineSearch;
use crate::search::pair::{AxisNeeds, RatedPair, Trial};
use crate::search::queue::{Branch, Item, Queue};
use crate::search::rank::{self, Merit};
use crate::search::request::Request;
use crate::search::supply::{Lengths, Pairing, Supply, Width};

pub(super) const MAX_TEETH: u32 = Limits::PULLEY_TEETH.max as u32;
/// The share, or the part of a tooth, by which a limit is widened so that rounding loses no drive.
const ROUNDING: f64 = 1e-6;

/// The parts that a search may use beyond a line's usual ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum OtherParts {
    None,
    Belts,
    BeltsAndPulleys,
}

/// One line's search for a [`Request`].
pub(crate) struct DriveSearch<'a> {
    pub(super) request: &'a Request,
    pub(super) supply: Rc<Supply>,
    pub(super) other_parts: OtherParts,
    sizing: Sizing<'a>,
    pub(super) ratings: BaseBounds,
    /// What any pair within the ratio's tolerance must carry, in kW.
    pub(super) required: Bounds,
    /// The most teeth that two pulleys can have between them and not touch.
    pub(super) room: u32,
    /// `None` if no pulley can do the duty.
    smalls: Option<Smalls>,
}

/// The small pulleys that may give a drive.
#[derive(Clone, Copy)]
struct Smalls {
    first: u32,
    last: u32,
    /// From this one on, every drive is oversized.
    first_oversized: u32,
    /// The greatest of any belt on them.
    length_factor: f64,
}

impl<'a> DriveSearch<'a> {
    pub(super) fn new(
        line: Line,
        request: &'a Request,
        duty: &'a CheckedDuty,
        other_parts: OtherParts,
    ) -> Result<Self, Reason> {
        let (supply, sizing) = (
            Supply::of(line, &request.scope, Ends::Endless)?,
            Sizing::new(line, duty)?,
        );
        let [max, min] = request.ratio.range().map(|ratio| duty.rpm / ratio.min(1.0));
        let mut search = Self {
            request,
            other_parts,
            ratings: supply.ratings.at_speeds(Bounds { min, max }),
            required: required(&sizing, request.ratio),
            room: (request.centre.max * TAU / line.0.profile.pitch_mm + ROUNDING) as u32,
            smalls: None,
            supply,
            sizing,
        };
        search.smalls = search.find_smalls();
        Ok(search)
    }

    /// Those within the user's limits, ascending.
    fn widths(&self) -> impl DoubleEndedIterator<Item = &Width> {
        let widths = self.supply.widths.iter();
        widths.filter(|width| width.scale > 0.0 && self.request.scope.allows_width(width.mm))
    }

    fn find_smalls(&self) -> Option<Smalls> {
        let (bounds, [step, _]) = (&self.supply.ratings, self.request.ratio.steps());
        let largest = (f64::from(self.room) / (1.0 + step)).min(f64::from(self.max_teeth()) / step);
        let rated = *bounds.teeth().start()..=(largest as u32).min(*bounds.teeth().end());
        let needed = self.required.min / self.widths().next_back()?.scale;
        let last = rated
            .clone()
            .rfind(|&teeth| self.ratings.max(teeth) > 0.0)?;
        let first_to_carry = |length_factor: f64| {
            first_where(*rated.start()..=last, |teeth| {
                self.ratings.max_up_to(teeth) * length_factor >= needed
            })
        };
        let belts = self.belts_on(first_to_carry(bounds.max_length_factor)?..=last);
        let length_factors = bounds.length_factors(&belts)?;
        let first = first_to_carry(length_factors.max)?;
        Some(Smalls {
            first,
            last,
            first_oversized: self.first_oversized(first..=last, length_factors.min),
            length_factor: length_factors.max,
        })
    }

    fn first_oversized(&self, smalls: RangeInclusive<u32>, length_factor: f64) -> u32 {
        let scale = self.widths().next().map_or(0.0, |width| width.scale) * length_factor;
        let is_oversized = |teeth: u32, mesh_factor: f64| {
            let min_kw = self.ratings.min_from(teeth) * scale * mesh_factor;
            loads::is_oversized(min_kw, self.required.max)
        };
        let Some(first) = first_where(smalls.clone(), |teeth| is_oversized(teeth, 1.0)) else {
            return u32::MAX;
        };
        // The largest and steepest pair wraps its small pulley least.
        let [_, step] = self.request.ratio.steps();
        let small = (*smalls.end()).min((f64::from(MAX_TEETH - 1) / step) as u32);
        let steepest = Teeth::from([small, (f64::from(small) * step) as u32 + 1]);
        let share = (self.supply.ratings).min_share_in_mesh(steepest, self.request.centre.min());
        let with_mesh = |&teeth: &u32| {
            let mesh = factors::min_mesh_factor(self.supply.line, f64::from(teeth) * share);
            mesh.is_some_and(|factor| is_oversized(teeth, factor))
        };
        (first..=*smalls.end()).find(with_mesh).unwrap_or(u32::MAX)
    }

    /// The largest pulley within the user's limit.
    fn max_teeth(&self) -> u32 {
        let max_diameter = self.request.scope.max_diameter;
        max_diameter.map_or(MAX_TEETH, |max| self.teeth_up_to(max.mm()))
    }

    pub(super) fn teeth_up_to(&self, diameter_mm: f64) -> u32 {
        MAX_TEETH.min((diameter_mm * PI / self.supply.line.0.profile.pitch_mm + ROUNDING) as u32)
    }

    /// A range of belts that holds all that suit any pair with one of these small pulleys.
    pub(super) fn belts_on(&self, smalls: RangeInclusive<u32>) -> RangeInclusive<u32> {
        let [min_step, max_step] = self.request.ratio.steps();
        let pair = |small: u32, step: f64| [small, (f64::from(small) * step) as u32];
        self.belts_between(
            pair(*smalls.start(), min_step),
            pair(*smalls.end(), max_step),
        )
    }

    fn belts_between(&self, smallest: [u32; 2], largest: [u32; 2]) -> RangeInclusive<u32> {
        let pitch_mm = self.supply.line.0.profile.pitch_mm;
        belts::teeth_within(pitch_mm, self.request.centre, smallest, largest)
    }

    /// The kinds of parts that may be used, in the order in which their drives rank.
    pub(super) fn kinds(&self) -> impl Iterator<Item = (Lengths, Pairing)> + use<> {
        let takes_belts = self.other_parts >= OtherParts::Belts;
        let takes_pulleys =
            self.supply.takes_other_teeth && self.other_parts == OtherParts::BeltsAndPulleys;
        let lengths = self.supply.lengths();
        lengths
            .filter(move |&lengths| takes_belts || lengths == Lengths::Usual)
            .flat_map(|lengths| Pairing::ALL.map(|pairing| (lengths, pairing)))
            .filter(move |&(_, pairing)| takes_pulleys || pairing == Pairing::Usual)
    }

    /// Visits the pairs of one kind that have this small pulley, give the ratio and have room.
    pub(super) fn each_pair(
        &self,
        small: u32,
        pairing: Pairing,
        max_teeth: u32,
        visit: impl FnMut(Teeth),
    ) {
        let (supply, ratio) = (&self.supply, self.request.ratio);
        let max_teeth = max_teeth.min(self.room.saturating_sub(small));
        match pairing {
            Pairing::Usual => {
                (ratio.pairs_among(small, &supply.usual_teeth, max_teeth)).for_each(visit)
            }
            _ => (ratio.pairs_with(small, max_teeth))
                .filter(|teeth| pairing == Pairing::OtherSmall || !supply.is_usual(teeth.large()))
                .for_each(visit),
        }
    }

    pub(super) fn trial(&self, teeth: Teeth) -> Trial<'_> {
        Trial {
            supply: &self.supply,
            scope: &self.request.scope,
            shafts: self.request.shafts,
            sizing: &self.sizing,
            teeth,
            centre: self.request.centre,
            axis: AxisNeeds::default(),
        }
    }

    /// The best that any pair of a kind could do, whose small pulley has these teeth or more.
    fn ideal_from(&self, small: u32, smalls: Smalls, kind: (Lengths, Pairing)) -> Merit {
        let [step, _] = self.request.ratio.steps();
        let smallest = Teeth::from([small, (f64::from(small) * step) as u32]);
        let mut ideal = Merit::ideal(&self.supply, kind.0, kind.1);
        ideal.flaws.is_oversized = small >= smalls.first_oversized;
        ideal.size = rank::size(self.supply.line, smallest, self.supply.widths[0].mm);
        ideal.capacity = self.capacity(self.ratings.max_up_to(smalls.last), smalls);
        ideal
    }

    /// The most that the widest belt could carry on a base rating, over what it must.
    fn capacity(&self, base: f64, smalls: Smalls) -> f64 {
        let widest = self.widths().next_back().map_or(0.0, |width| width.scale);
        base * widest * smalls.length_factor / self.required.min
    }

    /// Adds the next kind of parts that has a belt. Until it is opened it stands for the rest too.
    fn add_kind(&self, after: Option<(Lengths, Pairing)>, smalls: Smalls, queue: &mut Queue) {
        let belts = self.belts_on(smalls.first..=smalls.last);
        let mut later = self.kinds().filter(|&kind| Some(kind) > after);
        if let Some(kind) = later.find(|kind| self.supply.belts(kind.0).has_one_in(&belts)) {
            let branch = Item::Branch(Branch::PulleysFrom(smalls.first));
            queue.push(self.ideal_from(smalls.first, smalls, kind), branch);
        }
    }

    /// Adds the pairs of the first small pulley that has any, and a branch for the larger ones.
    fn open_pulleys(&self, from: u32, ideal: &Merit, smalls: Smalls, queue: &mut Queue) {
        let kind = (ideal.lengths, ideal.pairing);
        if from == smalls.first {
            self.add_kind(Some(kind), smalls, queue);
        }
        let mut is_done = false;
        for small in self.supply.smalls(ideal.pairing, from..=smalls.last) {
            if is_done || (small >= smalls.first_oversized) != ideal.flaws.is_oversized {
                let branch = Item::Branch(Branch::PulleysFrom(small));
                return queue.push(self.ideal_from(small, smalls, kind), branch);
            }
            is_done = self.add_pairs(small, ideal, smalls, queue);
        }
    }

    /// Says whether the small pulley has any pair that may work.
    fn add_pairs(&self, small: u32, ideal: &Merit, smalls: Smalls, queue: &mut Queue) -> bool {
        let (line, ratio, base) = (
            self.supply.line,
            self.request.ratio,
            self.ratings.max(small),
        );
        let may_carry =
            |width: &&Width| base * width.scale * smalls.length_factor >= self.required.min;
        let Some(narrowest) = self.widths().find(may_carry) else {
            return false;
        };
        let (belts, mut has_any) = (self.supply.belts(ideal.lengths), false);
        self.each_pair(small, ideal.pairing, self.max_teeth(), |teeth| {
            let pair = [small, teeth.large()];
            if !belts.has_one_in(&self.belts_between(pair, pair)) {
                return;
            }
            let merit = Merit {
                nearer_choices: match ideal.pairing {
                    Pairing::Usual => 0,
                    _ => ratio.nearer_sizes(teeth) as u32,
                },
                is_awkward: rank::is_awkward(line, teeth, narrowest.mm, f64::INFINITY),
                capacity: self.capacity(base, smalls),
                size: rank::size(line, teeth, narrowest.mm),
                ratio_error: ratio.error(teeth.both()) as u32,
                ..*ideal
            };
            queue.push(merit, Item::Branch(Branch::Pair(teeth, None)));
            has_any = true;
        });
        has_any
    }

    /// Adds the drives of the pair's next belt, and a branch for the belts beyond it.
    fn open_pair(
        &self,
        teeth: Teeth,
        bookmark: Option<Bookmark>,
        mut ideal: Merit,
        queue: &mut Queue,
    ) -> Option<()> {
        let trial = self.trial(teeth);
        let mut belts = match bookmark {
            None => trial.belts(ideal.lengths)?,
            Some(bookmark) => {
                let list = self.supply.belts(ideal.lengths);
                NearestFirst::resume(trial.geometry()?, list, trial.centre, bookmark)
            }
        };
        let error = |belts: &NearestFirst<'_>| {
            Some(trial.centre.error(belts.peek()?.drive.centre().mm()) as u32)
        };
        ideal.centre_error = error(&belts)?;
        let waits = |ideal: &Merit, queue: &mut Queue| {
            let is_outranked = queue.has_better_than(ideal);
            if is_outranked {
                queue.push(*ideal, Item::Branch(Branch::Pair(teeth, bookmark)));
            }
            is_outranked
        };
        if waits(&ideal, queue) {
            return None;
        }

        // Most pairs are wanted for one belt, which is quicker to try than to bound.
        let pair = RatedPair::within_limits(trial)?;
        let found = if bookmark.is_none() {
            pair.add_drives(&belts.next()?, &ideal, queue)
        } else {
            ideal = (pair.best_possible(&ideal)).filter(|ideal| !waits(ideal, queue))?;
            belts.find_map(|belt| pair.add_drives(&belt, &ideal, queue))
        };
        // Other pulleys are many, so a pair of them ends with its first belt that can be fitted.
        let is_fitted = found.is_some_and(|merit| !merit.flaws.cannot_be_fitted);
        if ideal.pairing == Pairing::Usual || !is_fitted {
            ideal.centre_error = error(&belts)?;
            ideal.nearer_choices += u32::from(found.is_some());
            queue.push(
                ideal,
                Item::Branch(Branch::Pair(teeth, Some(belts.bookmark()))),
            );
        }
        Some(())
    }
}

impl LineSearch for DriveSearch<'_> {
    fn supply(&self) -> &Rc<Supply> {
        &self.supply
    }

    fn start(&self, queue: &mut Queue) {
        if let Some(smalls) = self.smalls {
            self.add_kind(None, smalls, queue);
        }
    }

    fn open(&self, branch: Branch, merit: Merit, queue: &mut Queue) {
        match (branch, self.smalls) {
            (Branch::PulleysFrom(small), Some(smalls)) => {
                self.open_pulleys(small, &merit, smalls, queue);
            }
            (Branch::Pair(teeth, bookmark), _) => {
                self.open_pair(teeth, bookmark, merit, queue);
            }
            (Branch::PulleysFrom(_), None) => {}
        }
    }

    fn nearest_miss(&self) -> Reason {
        self.find_nearest_miss()
    }
}

/// The first of a range for which `is_so` holds, when it then holds for all the rest.
pub(super) fn first_where(teeth: RangeInclusive<u32>, is_so: impl Fn(u32) -> bool) -> Option<u32> {
    let (mut low, mut high) = teeth.into_inner();
    (low <= high && is_so(high)).then_some(())?;
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if is_so(middle) {
            (low, middle)
        } else {
            (middle + 1, high)
        };
    }
    Some(low)
}

/// The ratio moves a requirement only through the speed of a stop, and through Kr, which rises
/// with the step between the pulleys.
fn required(sizing: &Sizing<'_>, ratio: Ratio) -> Bounds {
    let [low, high] = ratio.range();
    let [low, level, high] = [low - ROUNDING, 1.0_f64.clamp(low, high), high + ROUNDING]
        .map(|ratio| Teeth::from([1.0, ratio].map(|share| (share / ROUNDING + 0.5) as u32)));
    let kw = |for_loads: Teeth, for_factor: Teeth| {
        let loads = sizing.duty.loads(for_loads);
        Requirement::new(
            sizing,
            loads,
            sizing.design_power_of(loads, for_factor).kw(),
        )
        .kw()
    };
    Bounds {
        min: kw(high, level) * (1.0 - ROUNDING),
        max: kw(low, low).max(kw(low, high)) * (1.0 + ROUNDING),
    }
}
