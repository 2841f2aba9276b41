//! One line's drives, and its branches that are not yet opened, the best first.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use crate::input::teeth::Teeth;
use crate::search::belts::Bookmark;
use crate::search::rank::{Merit, Rank};
use crate::search::request::Sort;

/// The parts of a drive that works.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct DriveSize {
    pub(super) teeth: Teeth,
    pub(super) belt_teeth: u32,
    pub(super) width_mm: f64,
}

/// A set of drives that has not been worked out. Its merit says which kinds of parts it has.
#[derive(Clone, Copy)]
pub(crate) enum Branch {
    /// Every pair whose small pulley has these teeth or more.
    PulleysFrom(u32),
    /// Every belt on one pair, or those from a bookmark on.
    Pair(Teeth, Option<Bookmark>),
}

#[derive(Clone, Copy)]
pub(super) enum Item {
    Branch(Branch),
    Drive(DriveSize),
}

pub(super) struct Entry {
    pub(super) rank: Rank,
    pub(super) merit: Merit,
    pub(super) item: Item,
}

pub(crate) struct Queue {
    sort: Sort,
    heap: BinaryHeap<Entry>,
    has_had_drive: bool,
}

impl Queue {
    pub(crate) fn new(sort: Sort) -> Self {
        Self {
            sort,
            heap: BinaryHeap::new(),
            has_had_drive: false,
        }
    }

    /// Whether any drive has been found, whatever its rank.
    pub(crate) fn has_had_drive(&self) -> bool {
        self.has_had_drive
    }

    pub(super) fn push(&mut self, merit: Merit, item: Item) {
        self.has_had_drive |= matches!(item, Item::Drive(_));
        let rank = merit.rank_in_line(self.sort);
        self.heap.push(Entry { rank, merit, item });
    }

    pub(super) fn peek(&self) -> Option<&Entry> {
        self.heap.peek()
    }

    pub(super) fn pop(&mut self) -> Option<Entry> {
        self.heap.pop()
    }

    pub(super) fn has_better_than(&self, merit: &Merit) -> bool {
        self.peek()
            .is_some_and(|first| first.rank < merit.rank_in_line(self.sort))
    }
}

impl Entry {
    /// A branch comes before a drive of the same rank, as it may hold one with fewer teeth.
    fn tie_break(&self) -> Option<(Teeth, u32)> {
        match self.item {
            Item::Branch(_) => None,
            Item::Drive(parts) => Some((parts.teeth, parts.belt_teeth)),
        }
    }
}

/// Reversed, as a heap gives its greatest first.
impl Ord for Entry {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_rank = other.rank.cmp(&self.rank);
        by_rank.then_with(|| other.tie_break().cmp(&self.tie_break()))
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Entry {}
