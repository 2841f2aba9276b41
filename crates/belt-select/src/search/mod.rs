//! Designs every line for one duty and ranks the results.

mod bar;
mod belts;
mod bounds;
mod miss;
pub(crate) mod pair;
mod pulleys;
pub(crate) mod rank;
pub(crate) mod request;
mod short_list;
pub(crate) mod supply;

use std::sync::Arc;

use crate::catalog::Catalogs;
use crate::design::Design;
use crate::design::assessment::Assessment;
use crate::error::Error;
use crate::input::drive::{self, Drive};
use crate::input::duty::CheckedDuty;
use crate::input::scope::Scope;
use crate::procedure::sizing::Sizing;
use crate::result::reason::{Reason, Rejection};
use crate::search::bar::Bar;
use crate::search::pair::LineSearch;
use crate::search::pulleys::PulleySearch;
use crate::search::rank::Candidate;
use crate::search::request::{Request, Sort};
use crate::search::short_list::Glanced;
use crate::search::supply::Supply;
use crate::units::Length;

pub(crate) const MAX_RESULTS: usize = 100_000;

/// The designs that a search found, and what stopped the lines that gave none.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// let request = Request::new(duty, 1.2, "510±20".parse()?);
/// let selection = catalogs.select(&request.line("gates-8mgt").line("misumi-2gt"))?;
/// assert_eq!(selection.designs[0].line.id(), "gates-8mgt");
/// assert!(matches!(selection.rejected[0].reason, Reason::TooWeak { .. }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Selection {
    /// Drives that work, each in the narrowest width that does, in the order asked for.
    pub designs: Vec<Design>,
    /// Each searched line without a design.
    pub rejected: Vec<Rejection>,
}

impl Catalogs {
    /// Finds the drives that do a duty, each by its own maker's procedure.
    ///
    /// ```
    /// use belt_select::{Catalogs, Duty, Power, Request, Service, Sort, Speed};
    ///
    /// // The drive that Gates compares with a roller chain.
    /// let duty = Duty::new(Power::from_kw(30.0), Speed::from_rpm(700.0), Service::factor(1.0));
    /// let request = Request::new(duty, 90.0 / 34.0, "816±10".parse()?).catalog("gates").sort(Sort::Ratio);
    /// let design = &Catalogs::built_in().select(&request)?.designs[0];
    /// assert_eq!((design.belt.as_str(), design.driver_teeth, design.driven_teeth), ("14MGT-2520-37", 34, 90));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// An input is out of range or unknown, or more than 100,000 designs would be listed. Finding
    /// nothing is no error.
    pub fn select(self, request: &Request) -> Result<Selection, Error> {
        let duty = Arc::new(request.duty.validate(self)?);
        request.ratio.validate()?;
        request.centre.validate()?;
        drive::validate_shafts(request.shafts)?;

        let query = Query {
            scope: &request.scope,
            sort: request.sort,
            shafts: request.shafts,
        };
        let (rows, rejected) = query.run(self, |search| {
            let sizing = Sizing::new(search.supply.line, &duty)?;
            PulleySearch::new(request, &sizing, search).run()
        })?;
        let designs = rows
            .iter()
            .map(|row| row.design(&duty))
            .collect::<Result<_, _>>()?;
        Ok(Selection { designs, rejected })
    }
}

/// What a search for a drive and one for an axis have in common.
pub(crate) struct Query<'a> {
    pub(crate) scope: &'a Scope,
    pub(crate) sort: Sort,
    pub(crate) shafts: [Option<Length>; 2],
}

/// A drive of the list, and the same from other sellers if the list has no rows for those.
pub(crate) struct Row {
    pub(crate) drive: Drive,
    twins: Vec<Drive>,
}

impl Query<'_> {
    /// Runs `search` on each line in scope, and ranks and cuts what it finds.
    pub(crate) fn run(
        &self,
        catalogs: Catalogs,
        search: impl Fn(LineSearch<'_>) -> Result<Vec<Candidate>, Reason>,
    ) -> Result<(Vec<Row>, Vec<Rejection>), Error> {
        let (lines, keep) = (
            self.scope.lines(catalogs)?,
            rank::per_line(self.scope.limit),
        );
        let search_line = |supply: &Supply, line_index: usize, bar: Bar| {
            let mut found = search(LineSearch::new(supply, line_index, self, bar))?;
            rank::within_line(&mut found, self.sort, keep);
            Ok(found)
        };

        // Most lines give the default list two rows or none, so it starts with a glance at each.
        let glances = self.scope.limit.is_none() && self.sort == Sort::Best;
        let mut findings = Findings::default();
        let mut rejected = Vec::with_capacity(lines.len());
        for line in lines {
            let bar = if glances {
                Bar::glance()
            } else {
                Bar::new(self.sort, keep)
            };
            let outcome = Supply::new(line, self.scope).and_then(|supply| {
                Ok((search_line(&supply, findings.supplies.len(), bar)?, supply))
            });
            match outcome {
                Ok((found, supply)) => findings.add(supply, found, glances),
                Err(reason) => rejected.push(Rejection::new(line, reason)),
            }
            if findings.candidates.len() > MAX_RESULTS && keep > MAX_RESULTS {
                return Err(too_many_results());
            }
        }

        let listed = loop {
            let listed = findings.list(self);
            let unsettled = findings.take_unsettled(&listed);
            if unsettled.is_empty() {
                break listed;
            }
            for index in unsettled {
                let found =
                    search_line(&findings.supplies[index], index, Bar::new(self.sort, keep));
                findings.candidates.extend(found.into_iter().flatten());
            }
        };
        let rows = listed
            .iter()
            .map(|found| self.row(found, &findings.supplies));
        Ok((rows.collect(), rejected))
    }

    fn row(&self, found: &Candidate, supplies: &[Supply]) -> Row {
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
        let sells_it = |supply: &&Supply| {
            supply.line.is_twin_of(line) && supply.has_parts(teeth, belt_teeth, width_mm)
        };
        let others = if self.scope.limit.is_none() {
            supplies
        } else {
            &[]
        };
        Row {
            drive: drive(&supplies[found.line_index]),
            twins: others.iter().filter(sells_it).map(drive).collect(),
        }
    }
}

/// What the lines that can do the duty have given so far.
#[derive(Default)]
struct Findings {
    supplies: Vec<Supply>,
    candidates: Vec<Candidate>,
    glanced: Vec<Glanced>,
}

impl Findings {
    fn add(&mut self, supply: Supply, mut found: Vec<Candidate>, is_glance: bool) {
        if is_glance {
            self.glanced
                .push(Glanced::new(supply.line, self.supplies.len(), &mut found));
        }
        self.candidates.append(&mut found);
        self.supplies.push(supply);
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
    fn take_unsettled(&mut self, listed: &[Candidate]) -> Vec<usize> {
        let entering = self.glanced.iter().filter(|line| line.could_enter(listed));
        let tier = entering.map(|line| line.next).min();
        let is_next = |line: &mut Glanced| Some(line.next) == tier && line.could_enter(listed);
        let lines: Vec<usize> = self
            .glanced
            .extract_if(.., is_next)
            .map(|line| line.line_index)
            .collect();
        self.candidates
            .retain(|found| !lines.contains(&found.line_index));
        lines
    }
}

impl Row {
    /// A twin is named only if the drive passes that seller's own procedure too.
    pub(crate) fn design(&self, duty: &Arc<CheckedDuty>) -> Result<Design, Error> {
        let passes = |twin: &&Drive| {
            Assessment::new(duty, **twin).is_ok_and(|twin| twin.faults().is_empty())
        };
        let mut design = Assessment::new(duty, self.drive)?.design();
        design.same_belt = self
            .twins
            .iter()
            .filter(passes)
            .map(|twin| twin.line)
            .collect();
        Ok(design)
    }
}

pub(crate) fn too_many_results() -> Error {
    let help = "set a limit, or narrow the centre range or ratio tolerance";
    Error::invalid(
        "limit",
        format!("more than {MAX_RESULTS} drives fit; {help}"),
    )
}
