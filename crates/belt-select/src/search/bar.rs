//! Which of a line's drives a search still wants, so that it need not work out the rest.

use crate::search::rank::Merit;
use crate::search::request::Sort;

/// Keeping more than this many merits in order would cost more than it saves.
const MAX_KEPT: usize = 10_000;

/// The merit that a drive must reach to be among those of its line that a list can hold.
pub(super) struct Bar {
    /// `None` if every drive is wanted.
    keep: Option<usize>,
    /// Whether oversized drives are to be ranked, or only to show that the line can do the duty.
    ranks_oversized: bool,
    /// The best so far, ascending.
    best: Vec<Merit>,
}

impl Bar {
    /// Orders other than merit may want any of a line's drives.
    pub(super) fn new(sort: Sort, keep: usize) -> Self {
        let is_short = sort == Sort::Best && keep <= MAX_KEPT;
        Self {
            keep: is_short.then_some(keep),
            ranks_oversized: true,
            best: Vec::new(),
        }
    }

    /// For a first look at a line: its best few drives that are not oversized.
    pub(super) fn without_oversized(self) -> Self {
        Self {
            ranks_oversized: false,
            ..self
        }
    }

    pub(super) fn raise(&mut self, merit: Merit) {
        if let Some(keep) = self.keep {
            self.best
                .insert(self.best.partition_point(|known| *known < merit), merit);
            self.best.truncate(keep);
        }
    }

    pub(super) fn excludes(&self, merit: &Merit) -> bool {
        if merit.standing.is_oversized && !self.ranks_oversized && !self.best.is_empty() {
            return true;
        }
        let worst_kept = self.keep.and_then(|keep| self.best.get(keep - 1));
        worst_kept.is_some_and(|worst| worst < merit)
    }
}
