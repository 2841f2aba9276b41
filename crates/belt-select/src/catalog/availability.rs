use std::fmt;

use belt_tables::Table;

use crate::catalog::line::Line;

/// How sure it is that the parts can be bought, the surest first.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// let request = Request::new(duty, 1.2, "510±20".parse()?);
/// assert_eq!(catalogs.select(&request.catalog("gates"))?.designs[0].stock, Availability::Listed);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Availability {
    /// The line's own catalog, or the user's stock list, lists them.
    Listed,
    /// Another maker lists those sizes for the profile.
    ListedElsewhere,
    /// Whole-tooth sizes that no catalog lists, or that are made only to order.
    Unlisted,
}

impl Availability {
    pub(crate) fn of(line: Line, listing: Option<&Table>) -> Self {
        match listing {
            Some(table) if line.owns(table) => Self::Listed,
            Some(_) => Self::ListedElsewhere,
            None => Self::Unlisted,
        }
    }

    /// A part from the user's own stock list needs no catalog to list it.
    pub(crate) fn or_stocked(self, is_stocked: bool) -> Self {
        if is_stocked { Self::Listed } else { self }
    }
}

impl fmt::Display for Availability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Listed => "listed",
            Self::ListedElsewhere => "listed-elsewhere",
            Self::Unlisted => "unlisted",
        })
    }
}
