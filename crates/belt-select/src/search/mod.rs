//! Designs every line for one duty and ranks the results.
//!
//! A duty may allow millions of drives, and a list shows about ten. So the search works out drives
//! in rank order, and stops when the list is full. The method is best-first branch and bound.
//!
//! 1. **A branch is a set of drives** that has not been worked out, such as "every pair whose small
//!    pulley has 30 teeth or more", or "every belt on 30/60 teeth". It has a [`Merit`](rank::Merit)
//!    as a drive does: the best that any of its drives could have. That comes from cheap bounds
//!    ([`sizes`]), such as "each of these carries over three times the load, and so is oversized".
//! 2. **Each line has a [`queue`]** of branches and drives, in the order that [`rank`] gives their
//!    merits. If a branch is first, it is opened: it gives way to smaller branches ([`branches`]) or
//!    to the [`drives`] of a [`pair`]. If a drive is first, no branch can hold a better one, so it is
//!    the line's next. Branches that never come first are never opened.
//! 3. **The lines are merged** ([`list`]) by taking each step in the line whose next drive could
//!    rank best. A limit only says when to stop, so it cannot change the order.
//! 4. **A line without a drive** is then asked for its nearest [`miss`], in a pass of its own.
//!
//! A bound may be too good, which only costs time. It must never be too bad, which would hide a
//! drive. Bounds on ratings come from `rating::bounds`. To rank by something new, add it to the
//! merit of a drive; a branch that says nothing of it is taken to be perfect in it.
//!
//! The search only chooses parts, from each line's [`supply`]. Every figure of a listed drive comes
//! from `Assessment`, as it does for `check`.

mod alternatives;
pub(crate) mod belts;
mod branches;
mod drives;
pub(crate) mod list;
pub(crate) mod miss;
pub(crate) mod pair;
pub(crate) mod queue;
pub(crate) mod rank;
pub(crate) mod request;
mod sizes;
pub(crate) mod supply;

use std::sync::Arc;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::design::Design;
use crate::error::Error;
use crate::input::duty::CheckedDuty;

use crate::result::reason::Rejection;
use crate::search::branches::{DriveSearch, OtherParts};
use crate::search::list::Ranking;
use crate::search::request::Request;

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
    /// Drives that work, in the order asked for. Each is in the narrowest width that does, and if
    /// that goes slack, needs rod or is not listed, also in the next that is better in that.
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
        let (duty, lines) = request.checked(self)?;

        let list = |parts| rank_with(&lines, request, &duty, parts).list(request.scope.limit);
        // Other pulleys and belts rank last, so they give way where a list would be too long with them.
        let (rows, rejected) = list(OtherParts::BeltsAndPulleys)
            .or_else(|_| list(OtherParts::Belts))
            .or_else(|_| list(OtherParts::None))?;
        let duty = Arc::new(duty);
        let mut designs = Vec::with_capacity(rows.len());
        for row in rows {
            designs.push(row.design(&duty)?);
        }
        Ok(Selection { designs, rejected })
    }

    /// The first design that [`select`](Self::select) gives, without asking what stopped any line.
    #[doc(hidden)]
    pub fn first_choice(self, request: &Request) -> Result<Option<Design>, Error> {
        let (duty, lines) = request.checked(self)?;
        let first = ranking(&lines, request, &duty).next();
        first.map(|row| row.design(&Arc::new(duty))).transpose()
    }
}

/// The drives for a request that has passed its checks, under `duty` in place of its own.
pub(crate) fn ranking<'a>(
    lines: &[Line],
    request: &'a Request,
    duty: &'a CheckedDuty,
) -> Ranking<DriveSearch<'a>> {
    rank_with(lines, request, duty, OtherParts::BeltsAndPulleys)
}

fn rank_with<'a>(
    lines: &[Line],
    request: &'a Request,
    duty: &'a CheckedDuty,
    other_parts: OtherParts,
) -> Ranking<DriveSearch<'a>> {
    Ranking::new(lines, request.sort, request.shafts, |line| {
        DriveSearch::new(line, request, duty, other_parts)
    })
}

pub(crate) fn too_many_results() -> Error {
    let help = "set a limit, or narrow the centre range or ratio tolerance";
    Error::invalid(
        "limit",
        format!("more than {MAX_RESULTS} drives fit; {help}"),
    )
}
