//! Designs every line for one duty and ranks the results.

mod alternatives;
mod bar;
mod belts;
mod bounds;
mod merit;
mod miss;
mod obstacle;
mod offers;
pub(crate) mod pair;
mod pulleys;
pub(crate) mod query;
pub(crate) mod rank;
pub(crate) mod request;
mod short_list;
mod span_bounds;
pub(crate) mod supply;
mod widths;

use std::sync::Arc;

use crate::catalog::Catalogs;
use crate::design::Design;
use crate::error::Error;
use crate::input::duty::CheckedDuty;
use crate::input::scope::Ends;
use crate::procedure::sizing::Sizing;
use crate::result::reason::Rejection;
use crate::search::pulleys::{PulleySearch, Reach};
use crate::search::query::{Query, Row};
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
    /// that needs rod or is not listed, also in the next that can be ordered.
    pub designs: Vec<Design>,
    /// Each searched line without a design.
    pub rejected: Vec<Rejection>,
}

/// Whether to look for what stopped each line.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Misses {
    Nearest,
    Unwanted,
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
        request.validate()?;

        let (rows, rejected) = self.find(request, &duty, Misses::Nearest)?;
        let designs = rows
            .iter()
            .map(|row| row.design(&duty))
            .collect::<Result<_, _>>()?;
        Ok(Selection { designs, rejected })
    }

    /// The list for a request that has passed its checks, under `duty` in place of its own.
    pub(crate) fn find(
        self,
        request: &Request,
        duty: &CheckedDuty,
        misses: Misses,
    ) -> Result<(Vec<Row>, Vec<Rejection>), Error> {
        let query = Query {
            scope: &request.scope,
            ends: Ends::Endless,
            sort: request.sort,
            shafts: request.shafts,
            misses,
        };
        let run = |reach: Reach| {
            query.run(self, |search| {
                let sizing = Sizing::new(search.supply.line, duty)?;
                PulleySearch::new(request, &sizing, search).run(reach)
            })
        };
        // Other pulleys and belts rank last, so they give way where a list would be too long with them.
        run(Reach::OtherPulleys)
            .or_else(|_| run(Reach::OtherBelts))
            .or_else(|_| run(Reach::UsualParts))
    }
}

pub(crate) fn too_many_results() -> Error {
    let help = "set a limit, or narrow the centre range or ratio tolerance";
    Error::invalid(
        "limit",
        format!("more than {MAX_RESULTS} drives fit; {help}"),
    )
}
