//! How one line's drives for a [`Request`] branch out: by the kinds of parts, the small pulley, the
//! large pulley and the belt.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::rc::Rc;

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::scope::Ends;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::rating::bounds::{BaseBounds, Bounds};
use crate::result::reason::Reason;
use crate::search::belts::{Bookmark, NearestFirst};
use crate::search::list::LineSearch;
use crate::search::pair::{AxisNeeds, RatedPair, Trial};
use crate::search::queue::{Branch, Item, Queue};
use crate::search::rank::{self, Flaws, Merit};
use crate::search::request::Request;
use crate::search::sizes::{self, SmallPulleys};
use crate::search::supply::{Lengths, Pairing, Supply, Width};
use crate::tolerance::BOUND_MARGIN;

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
    pub(super) sizing: Sizing<'a>,
    pub(super) ratings: BaseBounds,
    /// What any pair within the ratio's tolerance must carry, in kW.
    pub(super) required: Bounds,
    /// The most teeth that two pulleys can have between them and not touch.
    pub(super) room: u32,
    /// `None` if no pulley can do the duty.
    smalls: Option<SmallPulleys>,
    /// The answers of `may_have` so far, by side and teeth.
    pub(super) judged: RefCell<BTreeMap<(usize, u32), bool>>,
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
            required: sizes::required(&sizing, request.ratio),
            room: (request.centre.max * TAU / line.pitch_mm() + BOUND_MARGIN) as u32,
            smalls: None,
            judged: RefCell::default(),
            supply,
            sizing,
        };
        search.smalls = search.find_small_pulleys();
        Ok(search)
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
        mut visit: impl FnMut(Teeth),
    ) {
        let (supply, ratio) = (&self.supply, self.request.ratio);
        let max_teeth = max_teeth.min(self.room.saturating_sub(small));
        let mut visit = |teeth: Teeth| {
            if self.request.allows_teeth(teeth) {
                visit(teeth);
            }
        };
        match pairing {
            Pairing::Usual => {
                (ratio.pairs_among(small, &supply.usual_teeth, max_teeth)).for_each(visit)
            }
            _ => (ratio.pairs_with(small, max_teeth))
                .filter(|teeth| pairing == Pairing::OtherSmall || !supply.is_usual(teeth.large()))
                .for_each(&mut visit),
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
    fn ideal_from(&self, small: u32, smalls: SmallPulleys, kind: (Lengths, Pairing)) -> Merit {
        let [min_ratio, _] = self.request.ratio.large_over_small();
        let smallest = Teeth::from([small, (f64::from(small) * min_ratio) as u32]);
        let mut ideal = Merit::ideal(&self.supply, kind.0, kind.1);
        ideal.flaws.is_oversized = smalls.is_oversized(small, &ideal);
        ideal.doubts.is_oversized = smalls.is_oversized_at_all(small);
        let [low, _] = self.request.ratio.range();
        ideal.flaws.is_small_for_motor =
            self.is_small_for_motor((f64::from(smalls.last) / low.min(1.0)) as u32);
        ideal.size = rank::size(self.supply.line, smallest, self.supply.widths[0].mm);
        ideal.capacity = self.capacity(self.ratings.max_up_to(smalls.last), smalls);
        ideal
    }

    fn is_small_for_motor(&self, driver: u32) -> bool {
        let diameter = self.supply.line.profile().pitch_diameter(driver);
        self.sizing.duty.motor_shaft.is_pulley_too_small(diameter)
    }

    /// The most that the widest belt could carry on a base rating, over what it must.
    fn capacity(&self, base: f64, smalls: SmallPulleys) -> f64 {
        let widest = self.widths().next_back().map_or(0.0, |width| width.scale);
        base * widest * smalls.length_factor / self.required.min
    }

    /// Adds the next kind of parts that has a belt. Until it is opened it stands for the rest too.
    fn add_kind(&self, after: Option<(Lengths, Pairing)>, smalls: SmallPulleys, queue: &mut Queue) {
        let belts = self.belts_on(smalls.first..=smalls.last);
        let mut later = self.kinds().filter(|&kind| Some(kind) > after);
        if let Some(kind) = later.find(|kind| self.supply.belts(kind.0).has_one_in(&belts)) {
            let branch = Item::Branch(Branch::PulleysFrom(smalls.first));
            queue.push(self.ideal_from(smalls.first, smalls, kind), branch);
        }
    }

    /// Adds the pairs of the first small pulley that has any, and a branch for the larger ones.
    fn open_pulleys(&self, from: u32, ideal: &Merit, smalls: SmallPulleys, queue: &mut Queue) {
        let kind = (ideal.lengths, ideal.pairing);
        if from == smalls.first {
            self.add_kind(Some(kind), smalls, queue);
        }
        let mut is_done = false;
        for small in self.supply.smalls(ideal.pairing, from..=smalls.last) {
            if is_done || smalls.is_oversized(small, ideal) != ideal.flaws.is_oversized {
                let branch = Item::Branch(Branch::PulleysFrom(small));
                return queue.push(self.ideal_from(small, smalls, kind), branch);
            }
            is_done = self.add_pairs(small, ideal, smalls, queue);
        }
    }

    /// Says whether the small pulley has any pair that may work.
    fn add_pairs(
        &self,
        small: u32,
        ideal: &Merit,
        smalls: SmallPulleys,
        queue: &mut Queue,
    ) -> bool {
        let (line, ratio, base) = (
            self.supply.line,
            self.request.ratio,
            self.ratings.max(small),
        );
        let may_carry =
            |width: &&Width| base * width.scale * smalls.length_factor >= self.required.min;
        let [low, high] = ratio.range();
        let is_usable =
            || high >= 1.0 && self.may_have(0, small) || low <= 1.0 && self.may_have(1, small);
        let Some(narrowest) = self.widths().find(may_carry).filter(|_| is_usable()) else {
            return false;
        };
        let (belts, mut has_any) = (self.supply.belts(ideal.lengths), false);
        self.each_pair(small, ideal.pairing, self.max_teeth(), |teeth| {
            let pair = [small, teeth.large()];
            let has_belt = belts.has_one_in(&self.belts_between(pair, pair));
            if !(has_belt && self.may_have(0, teeth.driver) && self.may_have(1, teeth.driven)) {
                return;
            }
            let merit = Merit {
                flaws: Flaws {
                    is_small_for_motor: self.is_small_for_motor(teeth.driver),
                    ..ideal.flaws
                },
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
