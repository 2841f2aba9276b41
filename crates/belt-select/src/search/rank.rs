//! The order of designs. docs/method.md explains it; a change here changes that page.

use std::cmp::Reverse;

use crate::catalog::availability::Availability;
use crate::catalog::line::Line;
use crate::input::teeth::Teeth;
use crate::search::request::Sort;
use crate::search::short_list::ROWS_PER_LINE;
use crate::search::supply::{Lengths, Pairing, Supply};

/// Rated over required power below which a drive is only just enough.
const COMFORTABLE: f64 = 1.05;

/// The places that an unlisted belt gives up, so that listed runners-up come before it.
const UNLISTED_SETBACK: usize = 1;

/// A drive that works, with what it is ranked by.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Candidate {
    pub(super) line: Line,
    /// The line's place among those searched.
    pub(super) line_index: usize,
    pub(super) teeth: Teeth,
    pub(super) belt_teeth: u32,
    pub(super) width_mm: f64,
    /// Rated over required power.
    pub(super) capacity: f64,
    pub(super) ratio_error: u64,
    pub(super) centre_error: u64,
    pub(super) stock: Availability,
    pub(super) has_mass: bool,
    pub(super) lengths: Lengths,
    pub(super) merit: Merit,
    /// Its place in its own line, once that is sorted.
    pub(super) place: usize,
}

/// A drive's rank within its line. Each field counts before those below it, and less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Merit {
    pub(crate) standing: Standing,
    /// How many working belts on the same pulleys come nearer the wanted centre distance, and for a
    /// large pulley of other teeth, how many sizes come nearer the ratio.
    pub(crate) alternate: usize,
    pub(crate) doubts: Doubts,
    /// It has next to no margin, or a belt wider than its small pulley, which is hard to align.
    pub(crate) is_awkward: bool,
    pub(crate) size: u64,
}

/// What puts a drive behind every one of its line without it. The first three do so across lines too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Standing {
    pub(crate) is_oversized: bool,
    pub(crate) is_cramped: bool,
    /// A maker's own rule lets a peak exceed the rating.
    pub(crate) is_below_peak: bool,
    /// A pulley of any teeth can be cut, but a belt needs a mould.
    pub(crate) is_belt_unlisted: bool,
    pub(crate) pairing: Pairing,
}

/// What puts a drive behind those of its own place without it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Doubts {
    /// It goes slack, or its pulley is smaller than another maker allows.
    pub(crate) is_strained: bool,
    pub(crate) is_unlisted: bool,
    pub(crate) needs_rod: bool,
}

impl Standing {
    pub(super) const BEST: Self = Self {
        is_oversized: false,
        is_cramped: false,
        is_below_peak: false,
        is_belt_unlisted: false,
        pairing: Pairing::Usual,
    };
}

impl Merit {
    /// The best that a drive on these pulleys could have, in this width or a wider one.
    pub(super) fn best_of(
        supply: &Supply,
        lengths: Lengths,
        pairing: Pairing,
        teeth: Teeth,
        width_mm: f64,
    ) -> Self {
        let is_belt_unlisted = supply.is_unlisted(lengths);
        let is_unlisted = is_belt_unlisted
            || pairing != Pairing::Usual
            || supply.availability == Availability::Unlisted;
        Self {
            standing: Standing {
                is_belt_unlisted,
                pairing,
                ..Standing::BEST
            },
            alternate: 0,
            doubts: Doubts {
                is_unlisted,
                ..Doubts::default()
            },
            is_awkward: false,
            size: size(supply.line, teeth, width_mm),
        }
    }
}

/// What orders the drives of different lines before anything else.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Tier {
    pub(super) flaws: Standing,
    pub(super) place: usize,
}

impl Candidate {
    /// Each line's best comes before any runner-up, even if it needs another pulley.
    pub(super) fn tier(&self) -> Tier {
        let standing = self.merit.standing;
        // Among oversized drives only size matters, or a listed giant would lead.
        let is_set_back = standing.is_belt_unlisted && !standing.is_oversized;
        Tier {
            flaws: Standing {
                is_belt_unlisted: false,
                pairing: Pairing::Usual,
                ..standing
            },
            place: self.place + if is_set_back { UNLISTED_SETBACK } else { 0 },
        }
    }

    fn tie_break(&self) -> impl Ord + use<> {
        (
            self.merit.size,
            self.ratio_error,
            self.centre_error,
            self.line_index,
            self.teeth,
            self.belt_teeth,
        )
    }

    /// Whether it is another's drive from another seller.
    pub(super) fn is_twin_of(&self, other: &Self) -> bool {
        let parts = |candidate: &Self| (candidate.teeth, candidate.belt_teeth, candidate.width_mm);
        parts(self) == parts(other) && self.line.is_twin_of(other.line)
    }
}

pub(super) fn is_awkward(line: Line, teeth: Teeth, width_mm: f64, capacity: f64) -> bool {
    capacity < COMFORTABLE || width_mm > line.profile().pitch_diameter(teeth.small()).mm()
}

/// In proportion to the volume of the two pitch cylinders, as a whole number for exact ties.
pub(super) fn size(line: Line, teeth: Teeth, width_mm: f64) -> u64 {
    let [driver, driven] = teeth
        .both()
        .map(|teeth| f64::from(teeth) * line.0.profile.pitch_mm);
    ((driver * driver + driven * driven) * width_mm + 0.5) as u64
}

/// Sorts one line's candidates, keeps the first `keep`, and numbers them.
pub(super) fn within_line(candidates: &mut Vec<Candidate>, sort: Sort, keep: usize) {
    match sort {
        Sort::Best => candidates.sort_unstable_by(|a, b| {
            a.merit
                .cmp(&b.merit)
                .then_with(|| a.tie_break().cmp(&b.tie_break()))
        }),
        _ => across_lines(candidates, sort),
    }
    candidates.truncate(keep);
    for (place, candidate) in candidates.iter_mut().enumerate() {
        candidate.place = place;
    }
}

pub(super) fn across_lines(candidates: &mut [Candidate], sort: Sort) {
    let pairing = |c: &Candidate| c.merit.standing.pairing;
    // In the other orders, what strays from a line's lists comes last.
    let stray = |c: &Candidate| (c.lengths == Lengths::Other, pairing(c));
    let standing = |c: &Candidate| c.tier().flaws;
    match sort {
        Sort::Best => candidates.sort_by_cached_key(|c| {
            let quality = (
                c.merit.doubts,
                !c.has_mass,
                c.stock,
                c.line.0.borrows_rating,
                c.merit.is_awkward,
            );
            let quality = (!standing(c).is_oversized).then_some(quality);
            (c.tier(), pairing(c), quality, c.tie_break())
        }),
        Sort::Ratio => candidates.sort_by_cached_key(|c| {
            (
                stray(c),
                c.ratio_error,
                standing(c),
                c.centre_error,
                c.tie_break(),
            )
        }),
        Sort::Centre => candidates.sort_by_cached_key(|c| {
            (
                stray(c),
                c.centre_error,
                standing(c),
                c.ratio_error,
                c.tie_break(),
            )
        }),
        Sort::Size => candidates.sort_by_cached_key(|c| (stray(c), c.tie_break())),
        Sort::Margin => candidates.sort_by_cached_key(|c| {
            (
                stray(c),
                Reverse((c.capacity * 1e9 + 0.5) as u128),
                c.tie_break(),
            )
        }),
    }
}

/// How many of one line's candidates a list can hold.
pub(super) fn per_line(limit: Option<usize>) -> usize {
    match limit {
        None => ROWS_PER_LINE,
        Some(0) => usize::MAX,
        Some(limit) => limit,
    }
}
