//! The order of designs. docs/method.md explains it; a change here changes that page.

use std::cmp::Reverse;

use crate::catalog::availability::Availability;
use crate::catalog::line::Line;
use crate::design::assessment::OVERSIZED;
use crate::input::teeth::Teeth;
use crate::search::request::Sort;

/// Rated over design power below which a drive is only just enough.
const COMFORTABLE: f64 = 1.05;
const SHORT_LIST: usize = 10;
pub(crate) const SHORT_LIST_PER_LINE: usize = 4;

/// A drive that works, with what it is ranked by.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Candidate {
    pub(crate) line: Line,
    /// The line's place among those searched.
    pub(crate) line_index: usize,
    pub(crate) teeth: Teeth,
    pub(crate) belt_teeth: u32,
    pub(crate) width_mm: f64,
    /// Rated over design power.
    pub(crate) capacity: f64,
    pub(crate) ratio_error: u64,
    pub(crate) centre_error: u64,
    /// How many working belts on the same pulleys come nearer the wanted centre distance.
    pub(crate) alternate: usize,
    pub(crate) stock: Availability,
    /// Its place in its own line, once that is sorted.
    pub(crate) place: usize,
}

impl Candidate {
    pub(crate) fn is_oversized(&self) -> bool {
        self.capacity > OVERSIZED
    }

    /// Whether it has next to no margin, or a belt wider than its small pulley, which loads the
    /// shaft badly and is hard to align.
    fn is_awkward(&self) -> bool {
        self.capacity < COMFORTABLE
            || self.width_mm > self.line.profile().pitch_diameter(self.teeth.small()).mm()
    }

    fn size(&self) -> u64 {
        size(self.line, self.teeth, self.width_mm)
    }

    fn tie_break(&self) -> (u64, u64, u64, usize, Teeth, u32) {
        (
            self.size(),
            self.ratio_error,
            self.centre_error,
            self.line_index,
            self.teeth,
            self.belt_teeth,
        )
    }
}

/// In proportion to the volume of the two pitch cylinders, as a whole number for exact ties.
pub(crate) fn size(line: Line, teeth: Teeth, width_mm: f64) -> u64 {
    let [driver, driven] = teeth
        .both()
        .map(|teeth| f64::from(teeth) * line.0.profile.pitch_mm);
    ((driver * driver + driven * driven) * width_mm + 0.5) as u64
}

/// What a line's candidates so far demand of any other that is to be among its `keep` best by merit.
#[derive(Default)]
pub(crate) struct Bar {
    /// How many are the nearest working belt on their pulleys.
    pub(crate) firsts: usize,
    /// How many of those are not oversized.
    pub(crate) fitting_firsts: usize,
    /// The sizes of those that are not awkward either, ascending.
    faultless: Vec<u64>,
}

impl Bar {
    pub(crate) fn raise(&mut self, candidate: &Candidate) {
        let is_fitting_first = candidate.alternate == 0 && !candidate.is_oversized();
        self.firsts += usize::from(candidate.alternate == 0);
        self.fitting_firsts += usize::from(is_fitting_first);
        if is_fitting_first && !candidate.is_awkward() {
            let size = candidate.size();
            self.faultless
                .insert(self.faultless.partition_point(|&known| known < size), size);
        }
    }

    /// Whether `keep` faultless candidates are already smaller than `size`.
    pub(crate) fn excludes(&self, size: u64, keep: usize) -> bool {
        self.faultless
            .get(keep - 1)
            .is_some_and(|&last| last < size)
    }
}

/// Sorts one line's candidates, keeps the first `keep`, and numbers them.
pub(crate) fn within_line(candidates: &mut Vec<Candidate>, sort: Sort, keep: usize) {
    match sort {
        Sort::Best => {
            let merit = |c: &Candidate| (c.is_oversized(), c.alternate, c.is_awkward(), c.size());
            candidates.sort_unstable_by(|a, b| {
                merit(a)
                    .cmp(&merit(b))
                    .then_with(|| a.tie_break().cmp(&b.tie_break()))
            });
        }
        _ => across_lines(candidates, sort),
    }
    candidates.truncate(keep);
    candidates
        .iter_mut()
        .enumerate()
        .for_each(|(place, candidate)| candidate.place = place);
}

pub(crate) fn across_lines(candidates: &mut [Candidate], sort: Sort) {
    match sort {
        Sort::Best => candidates.sort_by_cached_key(|c| {
            // Among oversized drives only size matters, or a listed giant would lead.
            let merit =
                (!c.is_oversized()).then_some((c.stock, c.line.0.borrows_rating, c.is_awkward()));
            (c.is_oversized(), c.place, merit, c.tie_break())
        }),
        Sort::Ratio => candidates.sort_by_cached_key(|c| {
            (
                c.ratio_error,
                c.is_oversized(),
                c.centre_error,
                c.tie_break(),
            )
        }),
        Sort::Centre => candidates.sort_by_cached_key(|c| {
            (
                c.centre_error,
                c.is_oversized(),
                c.ratio_error,
                c.tie_break(),
            )
        }),
        Sort::Size => candidates.sort_by_cached_key(Candidate::tie_break),
        Sort::Margin => candidates
            .sort_by_cached_key(|c| (Reverse((c.capacity * 1e9 + 0.5) as u128), c.tie_break())),
    }
}

/// How many of one line's candidates a list can hold.
pub(crate) fn per_line(limit: Option<usize>) -> usize {
    match limit {
        None => SHORT_LIST_PER_LINE,
        Some(0) => usize::MAX,
        Some(limit) => limit,
    }
}

/// Cuts a sorted list to the limit, or to the short list.
pub(crate) fn cut(candidates: &mut Vec<Candidate>, limit: Option<usize>) {
    if limit.is_some() {
        return candidates.truncate(per_line(limit));
    }
    let mut makers = Vec::new();
    candidates.retain(|candidate| {
        let maker = candidate.line.catalog();
        let is_shown = makers.len() < SHORT_LIST || !makers.contains(&maker);
        makers.extend(is_shown.then_some(maker));
        is_shown
    });
}
