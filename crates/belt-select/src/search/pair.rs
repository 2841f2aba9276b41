//! Finds the belts that work on one pair of pulleys.

use belt_geometry::PulleyPair;

use crate::catalog::availability::Availability;
use crate::input::centre::Centre;
use crate::input::scope::Scope;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::rating::factors::{self, BeltFactors};
use crate::rating::mass;
use crate::result::reason::Reason;
use crate::review::loads::Requirement;
use crate::search::Misses;
use crate::search::bar::Bar;
use crate::search::belts::{Belt, NearestFirst};
use crate::search::miss::{NearestMiss, Stage};
use crate::search::query::Query;
use crate::search::rank::{Candidate, Merit, Standing};
use crate::search::supply::{Lengths, Pairing, Supply};
use crate::search::widths::Width;
use crate::units::{Length, Mass};

/// What stays the same for all the pairs of one line, and what has been found on them.
pub(crate) struct LineSearch<'a> {
    pub(crate) supply: &'a Supply,
    pub(super) line_index: usize,
    pub(super) scope: &'a Scope,
    pub(super) shafts: [Option<Length>; 2],

    pub(super) misses: Misses,
    pub(super) bar: Bar,
    pub(super) found: Vec<Candidate>,
    pub(super) miss: NearestMiss,
    /// The widths of the pair in hand, ascending.
    pub(super) widths: Vec<Width>,
}

/// What varies from pair to pair.
#[derive(Clone, Copy)]
pub(crate) struct Trial<'a> {
    pub(crate) teeth: Teeth,
    pub(crate) pairing: Pairing,
    pub(crate) lengths: Lengths,
    pub(crate) sizing: &'a Sizing<'a>,
    pub(crate) centre: Centre,
    pub(crate) ratio_error: u64,
    pub(crate) stiff: StiffWidths,
    /// The share that each kilogram of belt adds to the load of an axis; 0 on a turning drive.
    pub(crate) load_per_kg: f64,
    /// The `alternate` of its nearest belt.
    pub(crate) first_alternate: usize,
    /// Whether belts further from the wanted centre are wanted, once one works and can be fitted.
    pub(crate) wants_alternates: bool,
}

/// What an axis's limits on stretch ask of the width.
#[derive(Clone, Copy, Default)]
pub(crate) struct StiffWidths {
    /// Narrower belts are too soft.
    pub(crate) least_mm: f64,
    /// Narrower ones are not oversized, however strong.
    pub(crate) oversized_mm: f64,
}

/// A trial whose pulleys the maker allows and rates.
pub(super) struct Rated<'a> {
    pub(super) trial: &'a Trial<'a>,
    pair: PulleyPair,
    pub(super) requirement: Requirement,
    pub(super) has_few_teeth: bool,
}

impl Rated<'_> {
    /// On an axis, the belt must accelerate its own mass too.
    pub(super) fn requirement_on(&self, belt: &Belt, width_mm: f64) -> Requirement {
        let Trial {
            sizing,
            load_per_kg,
            ..
        } = *self.trial;
        let own =
            (load_per_kg > 0.0).then(|| mass::of_belt(sizing.line, width_mm, belt.drive.length()));
        self.requirement
            .times(1.0 + load_per_kg * own.flatten().map_or(0.0, Mass::kg))
    }
}

impl<'a> LineSearch<'a> {
    pub(super) fn new(supply: &'a Supply, line_index: usize, query: &Query<'a>, bar: Bar) -> Self {
        Self {
            supply,
            line_index,
            scope: query.scope,
            shafts: query.shafts,
            misses: query.misses,

            bar,
            found: Vec::new(),
            miss: NearestMiss::default(),
            widths: Vec::new(),
        }
    }

    pub(crate) fn has_found(&self) -> bool {
        !self.found.is_empty()
    }

    /// Notes that a pair could not be tried, for a limit of the user's.
    pub(crate) fn note_limit(&mut self, reason: Reason) {
        self.miss.note(Stage::TooWeak, reason);
    }

    /// What was found, or else the nearest miss, or else `otherwise`.
    pub(crate) fn finish(
        self,
        otherwise: impl FnOnce() -> Reason,
    ) -> Result<Vec<Candidate>, Reason> {
        if self.has_found() {
            return Ok(self.found);
        }
        Err(self.miss.reason().unwrap_or_else(otherwise))
    }

    /// Adds the pair's candidates. One that no belt could make strong enough is passed over.
    pub(crate) fn try_pair(&mut self, trial: &Trial<'_>) {
        if self
            .bar
            .excludes(&self.best_merit(trial, self.supply.widths[0]))
        {
            return;
        }
        if let Some(rated) = self.rate(trial).filter(|rated| self.may_carry(rated)) {
            self.try_belts(&rated);
        }
    }

    /// Notes how near a pair comes that gave no drive.
    pub(crate) fn note_miss(&mut self, trial: &Trial<'_>) {
        let Some(rated) = self.rate(trial) else {
            return;
        };
        match NearestFirst::new(rated.pair, self.supply, trial.lengths, trial.centre).next() {
            Some(belt) => drop(self.try_belt(&rated, &belt, trial.first_alternate)),
            None => self.note_no_belt(&rated),
        }
    }

    /// Checks the pulleys against the maker's limits, and lists their widths.
    fn rate<'t>(&mut self, trial: &'t Trial<'t>) -> Option<Rated<'t>> {
        let Trial { teeth, sizing, .. } = *trial;
        let least_teeth = self
            .supply
            .limits
            .check(teeth.small(), teeth.small_rpm(sizing.duty.rpm));
        let least_teeth = least_teeth
            .map_err(|reason| self.miss.note(Stage::NotAllowed, reason))
            .ok()?;

        let rated = Rated {
            trial,
            pair: PulleyPair::new(sizing.line.profile(), teeth.both()).ok()?,
            requirement: Requirement::of_pair(sizing, teeth),
            has_few_teeth: least_teeth.is_some_and(|least| least.is_unmet()),
        };
        self.list_widths(&rated);
        (!self.widths.is_empty()).then_some(rated)
    }

    fn try_belts(&mut self, rated: &Rated<'_>) {
        let Trial {
            centre,
            wants_alternates,
            ..
        } = *rated.trial;
        let Some(mut best) = self.best_in_any_width(rated) else {
            // Only a limit of the user's stands in the way, which matters if nothing else works.
            if !self.has_found() && self.misses == Misses::Nearest {
                self.note_miss(rated.trial);
            }
            return;
        };

        let mut belts = NearestFirst::new(rated.pair, self.supply, rated.trial.lengths, centre);
        while !self.bar.excludes(&best) {
            let Some(belt) = belts.next() else {
                return self.note_no_belt(rated);
            };
            let is_in_range = centre.miss(belt.drive.centre().mm()) == 0.0;
            if !is_in_range && self.has_found() {
                return;
            }
            let found = self.try_belt(rated, &belt, best.alternate);
            best.alternate += usize::from(found.is_some());
            if !is_in_range || !wants_alternates && found.is_some_and(|found| !found.is_cramped) {
                return;
            }
        }
    }

    /// Adds the belt's candidate and gives its standing, or else notes why it has none.
    fn try_belt(&mut self, rated: &Rated<'_>, belt: &Belt, alternate: usize) -> Option<Standing> {
        let Trial { teeth, centre, .. } = *rated.trial;
        let (nearest, length) = (belt.drive.centre(), belt.drive.length());
        let distance = centre.miss(nearest.mm());
        let has_room = self
            .widths
            .iter()
            .any(|width| width.min_centre < centre.max().mm())
            && rated.pair.min_centre() < centre.max();

        match self.narrowest(rated, belt, |_| true) {
            Ok((width, rated_kw)) if distance == 0.0 => match width.over_limit {
                Some(reason) => self.miss.note(Stage::OverLimit, reason),
                None => {
                    let merit = self.add(rated, belt, &width, rated_kw, alternate)?;
                    self.add_easier_width(rated, belt, width.mm, merit);
                    return Some(merit.standing);
                }
            },
            Ok(_) => {
                let reason = Reason::Centre {
                    teeth: teeth.both(),
                    belt_teeth: belt.teeth,
                    length,
                    nearest,
                };
                self.miss.note_at(
                    if has_room {
                        Stage::NoBelt
                    } else {
                        Stage::NoRoom
                    },
                    reason,
                    distance,
                );
            }
            Err(reason) => {
                let stage = match reason {
                    _ if !has_room => Stage::TooWeakAtAnyCentre,
                    Reason::TooWeak { .. } | Reason::BelowPeak { .. } => Stage::TooWeak,
                    _ if self.may_carry(rated) => Stage::NoFactor,
                    _ => Stage::TooWeakAtAnyCentre,
                };
                self.miss.note(stage, reason);
            }
        }
        None
    }

    /// Where the narrowest width needs rod or is not listed, a wider one may be there to order.
    fn add_easier_width(
        &mut self,
        rated: &Rated<'_>,
        belt: &Belt,
        narrowest_mm: f64,
        merit: Merit,
    ) {
        let (
            Trial {
                pairing, lengths, ..
            },
            supply,
        ) = (*rated.trial, self.supply);
        let may_be_listed = pairing == Pairing::Usual
            && !supply.is_unlisted(lengths)
            && supply.availability != Availability::Unlisted;
        if !may_be_listed
            || merit.standing.is_oversized
            || !(merit.doubts.needs_rod || merit.doubts.is_unlisted)
        {
            return;
        }
        let is_easier = |width: &Width| {
            width.mm > narrowest_mm && width.over_limit.is_none() && {
                let stock = width
                    .pulleys
                    .stock
                    .max(supply.belt_stock(belt.teeth, width.index));
                stock != Availability::Unlisted && !width.pulleys.needs_rod
            }
        };
        let wider = self.narrowest(rated, belt, is_easier).ok();
        if let Some((width, kw)) =
            wider.filter(|&(width, kw)| !rated.requirement_on(belt, width.mm).is_oversized_at(kw))
        {
            self.add(rated, belt, &width, kw, merit.alternate);
        }
    }

    fn note_no_belt(&mut self, rated: &Rated<'_>) {
        let teeth = rated.trial.teeth.both();
        let stage = if self.may_carry(rated) {
            Stage::NoRoom
        } else {
            Stage::TooWeakAtAnyCentre
        };
        self.miss.note(stage, Reason::NoBeltLongEnough { teeth });
    }

    /// The narrowest width that carries the load on this belt, and what it carries. One within the
    /// user's limits comes before any that is not.
    fn narrowest(
        &self,
        rated: &Rated<'_>,
        belt: &Belt,
        is_wanted: impl Fn(&Width) -> bool,
    ) -> Result<(Width, f64), Reason> {
        let (Trial { teeth, sizing, .. }, line) = (*rated.trial, self.supply.line);
        let in_mesh = factors::teeth_in_mesh(line, teeth, &belt.drive);
        let factors = BeltFactors::new(line, sizing.duty.motion, belt.teeth, in_mesh)?;

        let exists = |width: &&Width| {
            belt.drive.centre().mm() > width.min_centre
                && self.supply.has_belt(belt.teeth, width.mm)
                && is_wanted(width)
        };
        let mut widths = self
            .widths
            .iter()
            .filter(exists)
            .map(|&width| (width, factors.rate(width.base_kw)));
        let carrying = widths.clone().filter(|&(width, kw)| {
            rated
                .requirement_on(belt, width.mm)
                .is_met(sizing.procedure, kw)
        });
        if let Some(found) = carrying.min_by_key(|(width, _)| width.over_limit.is_some()) {
            return Ok(found);
        }

        let fault = widths.next_back().and_then(|(widest, kw)| {
            rated
                .requirement_on(belt, widest.mm)
                .faults(sizing.procedure, teeth, widest.mm, kw)
                .last()
        });
        Err(fault.unwrap_or(Reason::NoBeltLongEnough {
            teeth: teeth.both(),
        }))
    }
}
