//! The default list: the best ten drives, each from one seller, and the best of any maker left out.

use crate::catalog::line::Line;
use crate::search::bar::Bar;
use crate::search::rank::{self, Candidate, Standing, Tier};
use crate::search::request::Sort;

const ROWS: usize = 10;
pub(super) const ROWS_PER_LINE: usize = 4;

/// Takes the list from candidates that are in order.
pub(super) fn take(candidates: &[Candidate]) -> Vec<Candidate> {
    let mut shown: Vec<Candidate> = Vec::with_capacity(ROWS + 4);
    for candidate in candidates {
        if has_room(&shown, candidate.line) && !shown.iter().any(|row| row.is_twin_of(candidate)) {
            shown.push(*candidate);
        }
    }
    shown
}

fn has_room(shown: &[Candidate], line: Line) -> bool {
    shown.len() < ROWS || shown.iter().all(|row| row.line.catalog() != line.catalog())
}

/// How much of a line a search ranks.
#[derive(Clone, Copy)]
pub(super) struct Depth {
    keep: usize,
    ranks_oversized: bool,
    /// The list's length, or `None` for the default list.
    limit: Option<usize>,
}

impl Depth {
    /// Most lines give a short list two rows or none. `None` for a list that needs every line in full.
    pub(super) fn glance(limit: Option<usize>, sort: Sort) -> Option<Self> {
        let most = rank::per_line(limit);
        (sort == Sort::Best && most <= ROWS).then_some(Self {
            keep: most.min(2),
            ranks_oversized: false,
            limit,
        })
    }

    pub(super) fn bar(self) -> Bar {
        let bar = Bar::new(Sort::Best, self.keep);
        if self.ranks_oversized {
            bar
        } else {
            bar.without_oversized()
        }
    }

    /// Keeps those of a line's sorted candidates whose places are settled, and says if more may follow.
    pub(super) fn settle(self, found: &mut Vec<Candidate>) -> Option<Unfinished> {
        let Candidate {
            line, line_index, ..
        } = *found.first()?;
        found.retain(|candidate| self.ranks_oversized || !candidate.merit.standing.is_oversized);
        found.truncate(self.keep);
        let next = match found.get(self.keep - 1).map(Candidate::tier) {
            Some(_) if self.keep == rank::per_line(self.limit) => return None,
            Some(last) => Tier {
                place: last.place + 1,
                ..last
            },
            None if self.ranks_oversized => return None,
            None => Tier {
                flaws: Standing {
                    is_oversized: true,
                    ..Standing::BEST
                },
                place: found.len(),
            },
        };
        Some(Unfinished {
            line,
            line_index,
            next,
            limit: self.limit,
        })
    }
}

/// A line that may have more drives than have been ranked.
#[derive(Clone, Copy)]
pub(super) struct Unfinished {
    line: Line,
    pub(super) line_index: usize,
    /// The best tier that any of those can be in.
    pub(super) next: Tier,
    limit: Option<usize>,
}

impl Unfinished {
    pub(super) fn could_enter(&self, shown: &[Candidate]) -> bool {
        let ahead = shown.partition_point(|row| row.tier() < self.next);
        self.limit.map_or_else(
            || has_room(&shown[..ahead], self.line),
            |limit| ahead < limit,
        )
    }

    pub(super) fn deeper(&self) -> Depth {
        let Tier { flaws, place } = self.next;
        Depth {
            keep: if place == 0 {
                1
            } else {
                rank::per_line(self.limit)
            },
            ranks_oversized: flaws.is_oversized,
            limit: self.limit,
        }
    }
}
