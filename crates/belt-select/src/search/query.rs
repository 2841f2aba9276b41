//! Runs a search on every line in scope, and makes one list of what it finds.

use std::rc::Rc;
use std::sync::Arc;

use crate::catalog::Catalogs;
use crate::design::Design;
use crate::design::assessment::Assessment;
use crate::error::Error;
use crate::input::drive::Drive;
use crate::input::duty::CheckedDuty;
use crate::input::scope::{Ends, Scope};
use crate::result::reason::{Reason, Rejection};
use crate::search::bar::Bar;
use crate::search::pair::LineSearch;
use crate::search::rank::{self, Candidate, Merit};
use crate::search::request::Sort;
use crate::search::short_list::{self, Depth, Unfinished};
use crate::search::supply::Supply;
use crate::search::{MAX_RESULTS, Misses};
use crate::units::Length;

/// What a search for a drive and one for an axis have in common.
pub(crate) struct Query<'a> {
    pub(crate) scope: &'a Scope,
    pub(crate) ends: Ends,
    pub(crate) sort: Sort,
    pub(crate) shafts: [Option<Length>; 2],
    pub(crate) misses: Misses,
}

/// A drive of the list, and the same from other sellers if the list has no rows for those.
pub(crate) struct Row {
    pub(crate) drive: Drive,
    pub(crate) merit: Merit,
    twins: Vec<Twin>,
}

struct Twin {
    drive: Drive,
    /// Whether its own line's search found it, so that it is known to work.
    was_found: bool,
}

impl Query<'_> {
    /// Runs `search` on each line in scope, and ranks and cuts what it finds.
    pub(crate) fn run(
        &self,
        catalogs: Catalogs,
        search: impl Fn(LineSearch<'_>) -> Result<Vec<Candidate>, Reason>,
    ) -> Result<(Vec<Row>, Vec<Rejection>), Error> {
        let (lines, keep) = (
            self.scope.lines(catalogs, self.ends)?,
            rank::per_line(self.scope.limit),
        );
        let search_line = |supply: &Supply, line_index: usize, bar: Bar| {
            let mut found = search(LineSearch::new(supply, line_index, self, bar))?;
            rank::within_line(&mut found, self.sort, keep);
            Ok(found)
        };

        // A short list starts with a glance at each line, and looks again where it has room.
        let glance = Depth::glance(self.scope.limit, self.sort);
        let mut findings = Findings::default();
        let mut rejected = Vec::with_capacity(lines.len());
        for line in lines {
            let bar = glance.map_or_else(|| Bar::new(self.sort, keep), Depth::bar);
            let outcome = Supply::of(line, self.scope).and_then(|supply| {
                Ok((search_line(&supply, findings.supplies.len(), bar)?, supply))
            });
            match outcome {
                Ok((found, supply)) => {
                    findings.supplies.push(supply);
                    findings.add(found, glance);
                }
                Err(reason) => rejected.push(Rejection::new(line, reason)),
            }
            if findings.candidates.len() > MAX_RESULTS && keep > MAX_RESULTS {
                return Err(super::too_many_results());
            }
        }

        let listed = findings.settle(self, |supply, index, bar| {
            search_line(supply, index, bar).unwrap_or_default()
        });
        let rows = listed.iter().map(|found| self.row(found, &findings));
        Ok((rows.collect(), rejected))
    }

    fn row(&self, found: &Candidate, findings: &Findings) -> Row {
        let Candidate {
            line,
            teeth,
            belt_teeth,
            width_mm,
            ..
        } = *found;
        let drive = |supply: &Supply| Drive {
            shafts: self.shafts,
            ..supply.drive(teeth, belt_teeth, width_mm)
        };
        let twin = |supply: &Supply| {
            let is_it = |other: &Candidate| other.line == supply.line && other.is_twin_of(found);
            let was_found = findings.candidates.iter().any(is_it);
            (was_found || supply.has_parts(teeth, belt_teeth, width_mm)).then(|| Twin {
                drive: drive(supply),
                was_found,
            })
        };
        let others = findings
            .supplies
            .iter()
            .filter(|supply| self.scope.limit.is_none() && supply.line.is_twin_of(line));
        Row {
            drive: drive(&findings.supplies[found.line_index]),
            merit: found.merit,
            twins: others.filter_map(|supply| twin(supply)).collect(),
        }
    }
}

/// What the lines that can do the duty have given so far.
#[derive(Default)]
struct Findings {
    supplies: Vec<Rc<Supply>>,
    candidates: Vec<Candidate>,
    unfinished: Vec<Unfinished>,
}

impl Findings {
    /// Takes a line's sorted candidates, from a search to some depth or else a whole one.
    fn add(&mut self, mut found: Vec<Candidate>, depth: Option<Depth>) {
        self.unfinished
            .extend(depth.and_then(|depth| depth.settle(&mut found)));
        self.candidates.append(&mut found);
    }

    /// The list, once every line has been searched as deeply as the list needs.
    fn settle(
        &mut self,
        query: &Query<'_>,
        search: impl Fn(&Supply, usize, Bar) -> Vec<Candidate>,
    ) -> Vec<Candidate> {
        loop {
            let listed = self.list(query);
            let unsettled = self.take_unsettled(&listed);
            if unsettled.is_empty() {
                return listed;
            }
            for line in unsettled {
                let (index, depth) = (line.line_index, line.deeper());
                let found = search(&self.supplies[index], index, depth.bar());
                self.add(found, Some(depth));
            }
        }
    }

    fn list(&mut self, query: &Query<'_>) -> Vec<Candidate> {
        rank::across_lines(&mut self.candidates, query.sort);
        match query.scope.limit {
            None => short_list::take(&self.candidates),
            limit => self
                .candidates
                .iter()
                .take(rank::per_line(limit))
                .copied()
                .collect(),
        }
    }

    /// The lines whose other drives would be the next to enter the list, to be searched afresh.
    fn take_unsettled(&mut self, listed: &[Candidate]) -> Vec<Unfinished> {
        let entering = self
            .unfinished
            .iter()
            .filter(|line| line.could_enter(listed));
        let tier = entering.map(|line| line.next).min();
        let is_next = |line: &Unfinished| Some(line.next) == tier && line.could_enter(listed);
        let lines: Vec<Unfinished> = self.unfinished.iter().copied().filter(is_next).collect();
        self.unfinished.retain(|line| !is_next(line));
        self.candidates
            .retain(|found| lines.iter().all(|line| line.line_index != found.line_index));
        lines
    }
}

impl Row {
    /// A twin is named only if the drive passes that seller's own procedure too.
    pub(crate) fn design(&self, duty: &Arc<CheckedDuty>) -> Result<Design, Error> {
        let passes = |twin: &&Twin| {
            twin.was_found
                || Assessment::new(duty, twin.drive).is_ok_and(|twin| twin.faults().is_empty())
        };
        let mut design = Assessment::new(duty, self.drive)?.design();
        design.same_belt = self
            .twins
            .iter()
            .filter(passes)
            .map(|twin| twin.drive.line)
            .collect();
        Ok(design)
    }
}
