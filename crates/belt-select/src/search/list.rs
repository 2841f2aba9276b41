//! Merges the drives of all lines into one list.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::rc::Rc;
use std::sync::Arc;

use crate::catalog::line::Line;
use crate::design::Design;
use crate::design::assessment::Assessment;
use crate::error::Error;
use crate::input::drive::Drive;
use crate::input::duty::CheckedDuty;
use crate::result::reason::{Reason, Rejection};
use crate::search::queue::{Branch, DriveSize, Item, Queue};
use crate::search::rank::{Merit, Rank};
use crate::search::request::Sort;
use crate::search::supply::Supply;
use crate::search::{MAX_RESULTS, too_many_results};
use crate::units::Length;

/// The default list's rows, and how many of a line's drives it considers.
const ROWS: usize = 10;
const ROWS_PER_LINE: usize = 4;

/// What a job, such as a drive or an axis, does on one line.
pub(crate) trait LineSearch {
    fn supply(&self) -> &Rc<Supply>;

    /// Puts in all its drives, or else one branch that holds them all.
    fn start(&self, queue: &mut Queue);

    /// Replaces a branch that it has put in with what the branch holds.
    fn open(&self, _branch: Branch, _merit: Merit, _queue: &mut Queue) {}

    /// Why the line has no drive.
    fn nearest_miss(&self) -> Reason;
}

/// A drive of the list.
pub(crate) struct Row {
    pub(crate) drive: Drive,
    pub(crate) merit: Merit,
    /// The same parts from other sellers, if the list has no rows for those.
    elsewhere: Vec<Drive>,
}

/// One line's drives in rank order, each worked out when it is asked for.
struct LineDrives<S> {
    search: S,
    queue: Queue,
    /// The merit of its first branch, which none of its drives can beat.
    ideal: Option<Merit>,
    /// How many have been taken.
    place: usize,
}

/// The drives of all lines in rank order, each worked out when it is asked for.
pub(crate) struct Ranking<S> {
    sort: Sort,
    shafts: [Option<Length>; 2],
    /// In the catalogs' order, which breaks ties.
    lines: Vec<Result<LineDrives<S>, Rejection>>,
    /// For each line that has more: the best rank that its next drive could have, and its index.
    heads: BinaryHeap<Reverse<(Rank, usize)>>,
}

impl<S: LineSearch> LineDrives<S> {
    fn new(search: S, sort: Sort) -> Self {
        let mut queue = Queue::new(sort);
        search.start(&mut queue);
        Self {
            ideal: queue.peek().map(|first| first.merit),
            search,
            queue,
            place: 0,
        }
    }

    fn next_rank(&self, sort: Sort) -> Option<Rank> {
        let first = self.queue.peek()?;
        let merit = match first.item {
            _ if sort != Sort::Best => return Some(first.rank),
            Item::Drive(_) => first.merit,
            Item::Branch(_) => first.merit.or_later(self.ideal.as_ref()?),
        };
        Some(merit.rank_across_lines(self.search.supply(), self.place))
    }

    /// Takes the first of the queue if that is a drive, and else opens it.
    fn step(&mut self) -> Option<(DriveSize, Merit)> {
        let first = self.queue.pop()?;
        match first.item {
            Item::Drive(parts) => {
                self.place += 1;
                Some((parts, first.merit))
            }
            Item::Branch(branch) => {
                self.search.open(branch, first.merit, &mut self.queue);
                None
            }
        }
    }

    fn has_drive(&mut self) -> bool {
        while !self.queue.has_had_drive() && self.queue.peek().is_some() {
            self.step();
        }
        self.queue.has_had_drive()
    }
}

impl<S: LineSearch> Ranking<S> {
    /// `search` sets up one line, or says why the line is out of the question.
    pub(crate) fn new(
        lines: &[Line],
        sort: Sort,
        shafts: [Option<Length>; 2],
        search: impl Fn(Line) -> Result<S, Reason>,
    ) -> Self {
        let start = |&line: &Line| match search(line) {
            Ok(search) => Ok(LineDrives::new(search, sort)),
            Err(reason) => Err(Rejection::new(line, reason)),
        };
        let lines: Vec<_> = lines.iter().map(start).collect();
        let heads = lines.iter().enumerate().filter_map(|(index, line)| {
            Some(Reverse((line.as_ref().ok()?.next_rank(sort)?, index)))
        });
        Self {
            sort,
            shafts,
            heads: heads.collect(),
            lines,
        }
    }

    /// The next drive of the lines that are still wanted. `is_wanted` gets a line, and the number of
    /// drives that have been taken from it.
    fn next_among(&mut self, is_wanted: impl Fn(Line, usize) -> bool) -> Option<Row> {
        loop {
            let mut head = self.heads.peek_mut()?;
            let Reverse((_, index)) = *head;
            let line = self.lines[index].as_mut().ok()?;
            if !is_wanted(line.search.supply().line, line.place) {
                PeekMut::pop(head);
                continue;
            }
            let found = line.step();
            match line.next_rank(self.sort) {
                Some(rank) => *head = Reverse((rank, index)),
                None => drop(PeekMut::pop(head)),
            }
            if let Some((parts, merit)) = found {
                return Some(Row {
                    drive: line.search.supply().drive(parts, self.shafts),
                    merit,
                    elsewhere: Vec::new(),
                });
            }
        }
    }

    /// The first `limit` drives, all of them for 0, or the default list; and the lines with none.
    pub(crate) fn list(
        mut self,
        limit: Option<usize>,
    ) -> Result<(Vec<Row>, Vec<Rejection>), Error> {
        let mut rows = match limit {
            None => self.default_list(),
            Some(limit @ 1..=MAX_RESULTS) => self.by_ref().take(limit).collect(),
            Some(_) => self.by_ref().take(MAX_RESULTS + 1).collect(),
        };
        if rows.len() > MAX_RESULTS {
            return Err(too_many_results());
        }
        let rejected = self.rejections();
        for row in rows.iter_mut().filter(|_| limit.is_none()) {
            row.elsewhere = self.other_sellers(&row.drive);
        }
        Ok((rows, rejected))
    }

    /// The best ten, each from one seller, and then the best of any maker left out.
    fn default_list(&mut self) -> Vec<Row> {
        let mut rows: Vec<Row> = Vec::with_capacity(2 * ROWS);
        while let Some(row) = self.next_among(|line, place| {
            let is_new_maker = || {
                rows.iter()
                    .all(|row| row.drive.line.catalog() != line.catalog())
            };
            place < ROWS_PER_LINE && (rows.len() < ROWS || is_new_maker())
        }) {
            let is_same = |other: &Row| {
                size_of_drive(&other.drive) == size_of_drive(&row.drive)
                    && other.drive.line.is_same_belt_as(row.drive.line)
            };
            if !rows.iter().any(is_same) {
                rows.push(row);
            }
        }
        rows
    }

    /// Whether there is any drive, which is quicker to find than the best.
    pub(crate) fn has_any(mut self) -> bool {
        self.lines.iter_mut().flatten().any(LineDrives::has_drive)
    }

    /// Each line that has no drive, with its nearest miss. No drive may be taken after this.
    fn rejections(&mut self) -> Vec<Rejection> {
        let rejection = |line: &mut Result<LineDrives<S>, Rejection>| match line {
            Ok(line) => (!line.has_drive())
                .then(|| Rejection::new(line.search.supply().line, line.search.nearest_miss())),
            Err(rejection) => Some(*rejection),
        };
        self.lines.iter_mut().filter_map(rejection).collect()
    }

    fn other_sellers(&self, drive: &Drive) -> Vec<Drive> {
        let parts = size_of_drive(drive);
        let working = self.lines.iter().flatten();
        working
            .filter(|line| line.queue.has_had_drive())
            .map(|line| line.search.supply())
            .filter(|supply| supply.line.is_same_belt_as(drive.line) && supply.has_parts(parts))
            .map(|supply| supply.drive(parts, self.shafts))
            .collect()
    }
}

impl<S: LineSearch> Iterator for Ranking<S> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        self.next_among(|_, _| true)
    }
}

fn size_of_drive(drive: &Drive) -> DriveSize {
    DriveSize {
        teeth: drive.teeth,
        belt_teeth: drive.belt_teeth,
        width_mm: drive.width.mm(),
    }
}

impl Row {
    /// Another seller is named only if the drive passes that seller's own procedure too.
    pub(crate) fn design(&self, duty: &Arc<CheckedDuty>) -> Result<Design, Error> {
        let passes = |drive: &&Drive| {
            Assessment::new(duty, **drive).is_ok_and(|other| other.faults().is_empty())
        };
        let mut design = Assessment::new(duty, self.drive)?.design();
        let others = self.elsewhere.iter().filter(passes);
        design.same_belt = others.map(|drive| drive.line).collect();
        Ok(design)
    }
}
