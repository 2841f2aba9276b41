//! Chooses the pairs of pulleys to try on one line, for a ratio and a centre distance.

use std::f64::consts::{PI, TAU};
use std::ops::RangeInclusive;

use crate::error::Limits;
use crate::input::ratio::Ratio;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::rating::lookup;
use crate::result::reason::Reason;
use crate::review::loads::{self, Requirement};
use crate::search::bounds::{self, Bounds, RatingBounds};
use crate::search::obstacle::no_pair;
use crate::search::pair::{LineSearch, StiffWidths, Trial};
use crate::search::rank::{self, Candidate, Merit};
use crate::search::request::Request;
use crate::search::span_bounds;
use crate::search::supply::{Lengths, Pairing};
use crate::search::{MAX_RESULTS, Misses};
use crate::units::Length;

/// One kind of pair. The better kinds are tried first, so that the rest can mostly be passed over.
#[derive(Clone, Copy)]
struct Round {
    pairing: Pairing,
    /// Whether some other size of large pulley comes nearer the ratio.
    is_alternate: bool,
}

/// How far from a line's lists a search goes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    UsualParts,
    OtherBelts,
    /// Those too.
    OtherPulleys,
}

/// One line's search for a [`Request`].
pub(super) struct PulleySearch<'a> {
    pub(super) request: &'a Request,
    pub(super) sizing: &'a Sizing<'a>,
    pub(super) search: LineSearch<'a>,
    pub(super) ratings: RatingBounds,
    /// What any pair within the ratio's tolerance must carry.
    pub(super) required: Bounds,
    /// The small pulleys that some table rates.
    pub(super) rated: RangeInclusive<u32>,
    /// The most teeth that two pulleys can have between them and not touch.
    pub(super) room: u32,
    /// The pass in hand.
    lengths: Lengths,
}

impl<'a> PulleySearch<'a> {
    pub(super) fn new(
        request: &'a Request,
        sizing: &'a Sizing<'a>,
        search: LineSearch<'a>,
    ) -> Self {
        let (line, [low, high]) = (sizing.line, request.ratio.range());
        let small_rpm = |ratio: f64| sizing.duty.rpm / ratio.min(1.0);
        let rpm = Bounds {
            least: small_rpm(high),
            most: small_rpm(low),
        };
        let columns = line.0.ratings.iter().map(|grid| lookup::rated_teeth(grid));
        let rated = columns.reduce(bounds::span);
        Self {
            request,
            sizing,
            ratings: RatingBounds::new(line, &search.supply.factors, rpm),
            required: required(sizing, request.ratio),
            rated: rated.unwrap_or(0..=0),
            room: (request.centre.max().mm() * TAU / line.0.profile.pitch_mm + 1e-6) as u32,
            lengths: Lengths::Usual,
            search,
        }
    }

    pub(super) fn run(mut self, reach: Reach) -> Result<Vec<Candidate>, Reason> {
        let supply = self.search.supply;
        let strong = self.ratings.that_may_carry(self.required.least);
        for lengths in supply
            .passes()
            .filter(|&lengths| lengths == Lengths::Usual || reach > Reach::UsualParts)
        {
            self.lengths = lengths;
            let Some(strong) = &strong else { continue };
            let smalls = *strong.start()..=(self.room / 2).min(*strong.end());
            self.try_usual_pairs(&smalls);
            let best = Round {
                pairing: Pairing::OtherLarge,
                is_alternate: false,
            };
            let is_wanted = supply.takes_other_teeth
                && reach == Reach::OtherPulleys
                && !self.is_done_from(*smalls.start(), best);
            if let Some(smalls) = is_wanted.then(|| self.with_a_belt(&smalls)).flatten() {
                self.try_other_pairs(Pairing::OtherLarge, &smalls);
                self.try_other_pairs(Pairing::OtherSmall, &smalls);
            }
        }
        if self.search.misses == Misses::Unwanted {
            return Ok(self.search.found);
        }
        if !self.search.has_found() {
            self.find_obstacle();
        }
        let (ratio, rated) = (self.request.ratio, self.rated);
        self.search.finish(|| no_pair(supply, ratio, rated))
    }

    pub(super) fn smalls(
        &self,
        pairing: Pairing,
        rated: &RangeInclusive<u32>,
    ) -> impl DoubleEndedIterator<Item = u32> + use<'a> {
        let (supply, rated) = (self.search.supply, rated.clone());
        let is_other = pairing == Pairing::OtherSmall;
        let usual = if is_other {
            &[][..]
        } else {
            &supply.usual_teeth
        };
        let others = is_other.then_some(rated.clone()).into_iter().flatten();
        let usual = usual
            .iter()
            .copied()
            .filter(move |teeth| rated.contains(teeth));
        usual.chain(others.filter(|&teeth| !supply.is_usual(teeth)))
    }

    pub(super) fn trial(&self, teeth: Teeth, pairing: Pairing) -> Trial<'a> {
        Trial {
            teeth,
            pairing,
            lengths: self.lengths,
            stiff: StiffWidths::default(),
            load_per_kg: 0.0,

            sizing: self.sizing,
            centre: self.request.centre,
            ratio_error: self.request.ratio.error(teeth.both()),
            first_alternate: if pairing == Pairing::Usual {
                0
            } else {
                self.request.ratio.nearer_sizes(teeth)
            },
            // Other pulleys are many, so each pair of them gets one row.
            wants_alternates: pairing == Pairing::Usual,
        }
    }

    fn try_usual_pairs(&mut self, smalls: &RangeInclusive<u32>) {
        let (supply, ratio, pairing) = (self.search.supply, self.request.ratio, Pairing::Usual);
        for small in self.smalls(pairing, smalls) {
            if self.is_done_from(
                small,
                Round {
                    pairing,
                    is_alternate: false,
                },
            ) {
                return;
            }
            for teeth in ratio.pairs_among(small, &supply.usual_teeth, self.largest_mate(small)) {
                self.search.try_pair(&self.trial(teeth, pairing));
            }
        }
    }

    fn try_other_pairs(&mut self, pairing: Pairing, smalls: &RangeInclusive<u32>) {
        let last = self.try_round(
            Round {
                pairing,
                is_alternate: false,
            },
            smalls,
        );
        // Where the nearest sizes can no longer make the list, nor can the others.
        if let Some(last) = last {
            self.try_round(
                Round {
                    pairing,
                    is_alternate: true,
                },
                &(*smalls.start()..=last),
            );
        }
    }

    /// Gives the last small pulley that was worth trying.
    fn try_round(&mut self, round: Round, smalls: &RangeInclusive<u32>) -> Option<u32> {
        let (supply, ratio, pairing) = (self.search.supply, self.request.ratio, round.pairing);
        let is_in_round = |&teeth: &Teeth| {
            (ratio.nearer_sizes(teeth) > 0) == round.is_alternate
                && (pairing == Pairing::OtherSmall || !supply.is_usual(teeth.large()))
        };
        let mut last = None;
        for small in self.smalls(pairing, smalls) {
            if self.is_done_from(small, round) {
                break;
            }
            last = Some(small);
            if !self.may_have_belt(&(small..=small)) {
                continue;
            }
            for teeth in ratio
                .pairs_with(small, self.largest_mate(small))
                .filter(is_in_round)
            {
                self.search.try_pair(&self.trial(teeth, pairing));
            }
        }
        last
    }

    /// A pulley over the user's limit matters only as a nearest miss, and then only the smallest that works.
    fn largest_mate(&self, small: u32) -> u32 {
        let smallest_over = match self.search.miss.reason() {
            _ if self.search.misses == Misses::Unwanted || self.search.has_found() => {
                Some(Length::from_mm(0.0))
            }
            Some(Reason::PulleyTooLarge { diameter, .. }) => Some(diameter),
            _ => None,
        };
        let limit_mm = self
            .request
            .scope
            .max_diameter
            .zip(smallest_over)
            .map(|(max, over)| max.mm().max(over.mm()));
        let by_limit = limit_mm.map_or(u32::MAX, |mm| {
            (mm * PI / self.sizing.line.0.profile.pitch_mm + 1e-6) as u32
        });
        most_teeth()
            .min(self.room.saturating_sub(small))
            .min(by_limit)
    }

    /// Whether some belt in the centre range could carry the load on one of these small pulleys.
    fn may_have_belt(&self, smalls: &RangeInclusive<u32>) -> bool {
        let (supply, mates) = (self.search.supply, self.request.ratio.all_mates(smalls));
        let belt_teeth =
            span_bounds::belt_teeth_within(supply.line, smalls, &mates, self.request.centre);
        let share = || {
            span_bounds::most_length_factor(supply.line, &belt_teeth) / supply.factors.most_length
        };
        supply.has_belt_within(self.lengths, &belt_teeth)
            && self.ratings.most_up_to(*smalls.end()) * share() >= self.required.least
    }

    /// The small pulleys from the first that some belt in the range may serve.
    fn with_a_belt(&self, smalls: &RangeInclusive<u32>) -> Option<RangeInclusive<u32>> {
        let (first, last) = (*smalls.start(), *smalls.end());
        if smalls.is_empty() || !self.may_have_belt(smalls) {
            return None;
        }
        if last - first < 4 {
            return Some(first..=last);
        }
        let middle = first + (last - first) / 2;
        let found = self
            .with_a_belt(&(first..=middle))
            .or_else(|| self.with_a_belt(&(middle + 1..=last)))?;
        Some(*found.start()..=last)
    }

    fn is_done_from(&mut self, small: u32, round: Round) -> bool {
        small > self.largest_mate(small)
            || self.search.has_found() && (self.is_outranked_from(small, round) || self.is_full())
    }

    /// Whether the line alone has more drives than can be listed. A shorter list is cut down.
    fn is_full(&mut self) -> bool {
        let (found, keep) = (
            &mut self.search.found,
            rank::per_line(self.request.scope.limit),
        );
        if found.len() > MAX_RESULTS && keep <= MAX_RESULTS {
            rank::within_line(found, self.request.sort, keep);
        }
        found.len() > MAX_RESULTS
    }

    /// Whether no pair with this small pulley or a larger one could make the list.
    fn is_outranked_from(&self, small: u32, round: Round) -> bool {
        let LineSearch { supply, bar, .. } = &self.search;

        let [low, high] = self.request.ratio.range();
        let least_mate = (f64::from(small) * low.max(1.0 / high).max(1.0)) as u32;
        let mut best = Merit::best_of(
            supply,
            self.lengths,
            round.pairing,
            Teeth::from([small, least_mate]),
            supply.widths[0],
        );
        best.alternate = round.is_alternate.into();
        bar.excludes(&best) || {
            best.standing.is_oversized = true;
            bar.excludes(&best) && self.is_oversized_from(small)
        }
    }

    fn is_oversized_from(&self, small: u32) -> bool {
        let is_oversized = |kw: f64| loads::is_oversized(kw, self.required.most);
        let least_kw = self.ratings.least_from(small);
        is_oversized(least_kw) && {
            let [low, high] = self.request.ratio.range();
            let slope = span_bounds::steepest_slope(high.max(1.0 / low));
            is_oversized(least_kw * span_bounds::least_mesh_factor(self.sizing.line, small, slope))
        }
    }
}

pub(super) fn most_teeth() -> u32 {
    Limits::PULLEY_TEETH.max as u32
}

/// The ratio moves a requirement only through Kr, and through the speed of a stop.
fn required(sizing: &Sizing<'_>, ratio: Ratio) -> Bounds {
    const FINE: f64 = 1e6;
    let at = |ratio: f64, ratio_factor: f64| {
        let loads = sizing
            .duty
            .loads(Teeth::from([FINE as u32, (ratio * FINE) as u32]));
        Requirement::new(
            sizing,
            loads,
            sizing.design_power_with(loads, ratio_factor).kw(),
        )
        .kw()
    };
    let [low, high] = ratio.range();
    Bounds {
        least: at(high + 1.0 / FINE, 0.0) * (1.0 - 1e-6),
        most: at(low, sizing.greatest_ratio_factor()) * (1.0 + 1e-6),
    }
}
