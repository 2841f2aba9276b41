//! Designs every line for one duty and ranks the results.

mod belts;
mod miss;
pub(crate) mod pair;
pub(crate) mod rank;
pub(crate) mod request;
pub(crate) mod supply;

use std::sync::Arc;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::design::Design;
use crate::design::assessment::Assessment;
use crate::error::Error;
use crate::input::drive::{self, Drive};
use crate::input::duty::CheckedDuty;
use crate::input::scope::Scope;
use crate::procedure::sizing::Sizing;
use crate::result::reason::{Reason, Rejection};
use crate::search::pair::{LineSearch, Trial, Wanted};
use crate::search::rank::Candidate;
use crate::search::request::{Request, Sort};
use crate::search::supply::Supply;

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
        let (found, rejected) =
            search_lines(self, &request.scope, request.sort, |line, index, supply| {
                search_line(
                    request,
                    &duty,
                    LineSearch::new(
                        line,
                        index,
                        supply,
                        request.shafts,
                        request.scope.max_diameter,
                    ),
                )
            })?;
        let design = |drive: Drive| {
            Ok(Assessment::new(
                &duty,
                Drive {
                    shafts: request.shafts,
                    ..drive
                },
            )?
            .design())
        };
        Ok(Selection {
            designs: found
                .into_iter()
                .map(design)
                .collect::<Result<_, Error>>()?,
            rejected,
        })
    }
}

/// Runs `search` on each line in scope, and ranks and cuts what it finds.
pub(crate) fn search_lines(
    catalogs: Catalogs,
    scope: &Scope,
    sort: Sort,
    mut search: impl FnMut(Line, usize, &Supply) -> Result<Vec<Candidate>, Reason>,
) -> Result<(Vec<Drive>, Vec<Rejection>), Error> {
    let lines = scope.lines(catalogs)?;
    let (mut candidates, mut supplies, mut rejected) = (
        Vec::new(),
        Vec::with_capacity(lines.len()),
        Vec::with_capacity(lines.len()),
    );
    for line in lines {
        let supply = Supply::new(line, scope.stock.as_ref(), scope.max_width, scope.strict);
        match supply.and_then(|supply| Ok((search(line, supplies.len(), &supply)?, supply))) {
            Ok((mut found, supply)) => {
                rank::within_line(&mut found, sort, rank::per_line(scope.limit));
                candidates.append(&mut found);
                supplies.push(supply);
            }
            Err(reason) => rejected.push(Rejection::new(line, reason)),
        }
        if candidates.len() > MAX_RESULTS && rank::per_line(scope.limit) > MAX_RESULTS {
            return Err(too_many_results());
        }
    }
    rank::across_lines(&mut candidates, sort);
    rank::cut(&mut candidates, scope.limit);
    let drive = |found: &Candidate| {
        supplies[found.line_index].drive(found.teeth, found.belt_teeth, found.width_mm)
    };
    Ok((candidates.iter().map(drive).collect(), rejected))
}

pub(crate) fn too_many_results() -> Error {
    Error::invalid(
        "limit",
        format!(
            "more than {MAX_RESULTS} drives fit; set a limit, or narrow the centre range or ratio tolerance"
        ),
    )
}

fn search_line(
    request: &Request,
    duty: &CheckedDuty,
    mut search: LineSearch<'_>,
) -> Result<Vec<Candidate>, Reason> {
    let sizing = Sizing::new(search.line, duty)?;
    let (ratio, keep, supply) = (
        request.ratio,
        rank::per_line(request.scope.limit),
        search.supply,
    );
    // A pair's later belts may be narrower or stronger, which orders other than merit go by.
    let wanted = if request.sort == Sort::Best {
        Wanted::Best(keep)
    } else {
        Wanted::All
    };
    let trial = |teeth: [u32; 2]| Trial {
        teeth: teeth.into(),
        rpm: duty.rpm,
        sizing: &sizing,
        centre: request.centre,
        ratio_error: ratio.error(teeth),
        wanted,
    };
    let mut too_weak = Vec::new();
    for teeth in ratio.pairs(&supply.pulley_teeth) {
        too_weak.extend(
            search
                .try_pair(&trial(teeth))
                .map(|capacity| (capacity, teeth)),
        );
        if search.found.len() > MAX_RESULTS {
            if keep > MAX_RESULTS {
                break;
            }
            rank::within_line(&mut search.found, request.sort, keep);
        }
    }
    if !search.found.is_empty() {
        return Ok(search.found);
    }
    too_weak.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (capacity, teeth) in too_weak {
        if search.miss.beats(capacity) {
            break;
        }
        search.note_miss(&trial(teeth));
    }
    Err(search.miss.reason().unwrap_or_else(|| {
        let teeth = &supply.pulley_teeth;
        let pairs = teeth.iter().flat_map(|&driver| {
            let above = teeth
                .partition_point(|&driven| f64::from(driven) < f64::from(driver) * ratio.wanted);
            teeth[above.saturating_sub(1)..]
                .iter()
                .take(2)
                .map(move |&driven| [driver, driven])
        });
        pairs
            .min_by_key(|&pair| ratio.error(pair))
            .map_or(Reason::NotInStock, |nearest| Reason::Ratio { nearest })
    }))
}
