//! The default list: the best ten drives, each from one seller, and the best of any maker left out.

use crate::catalog::line::Line;
use crate::search::bar;
use crate::search::rank::{Candidate, Standing, Tier};

const ROWS: usize = 10;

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

/// A line that has only been glanced at.
#[derive(Clone, Copy)]
pub(super) struct Glanced {
    line: Line,
    pub(super) line_index: usize,
    /// The best tier that any of its other drives can be in.
    pub(super) next: Tier,
}

impl Glanced {
    /// Keeps those of the line's sorted candidates whose places a glance settles.
    pub(super) fn new(line: Line, line_index: usize, found: &mut Vec<Candidate>) -> Self {
        found.retain(|candidate| !candidate.merit.standing.is_oversized);
        found.truncate(bar::GLANCE);
        let flaws = match found.get(bar::GLANCE - 1) {
            Some(last) => last.tier().flaws,
            None => Standing {
                is_oversized: true,
                ..Standing::BEST
            },
        };
        Self {
            line,
            line_index,
            next: Tier {
                flaws,
                place: found.len(),
            },
        }
    }

    /// Whether one of its other drives could enter this list.
    pub(super) fn could_enter(&self, shown: &[Candidate]) -> bool {
        let ahead = shown.partition_point(|row| row.tier() < self.next);
        has_room(&shown[..ahead], self.line)
    }
}
