use crate::error::Error;
use crate::input::centre::Centre;
use crate::input::drive;
use crate::input::duty::Duty;
use crate::input::ratio::{DEFAULT_RATIO_TOLERANCE, Ratio};
use crate::input::scope::{Scope, scope_methods};
use crate::units::Length;

/// The order of a [`Selection`](crate::Selection). In each, drives on the usual pulleys of their
/// line come before those on other whole-tooth sizes.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// let request = Request::new(duty, 1.2, "510±20".parse()?);
/// let designs = catalogs.select(&request.sort(Sort::Ratio))?.designs;
/// assert_eq!(designs[0].ratio, 1.2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum Sort {
    /// Fitting drives before oversized ones, and the best of each line before any runner-up.
    #[default]
    Best,
    /// The closest ratio first.
    Ratio,
    /// The closest centre distance first.
    Centre,
    /// The smallest volume of the two pulleys first.
    Size,
    /// The largest margin first.
    Margin,
}

/// What [`select`](crate::Catalogs::select) is to find.
///
/// ```
/// # use belt_select::*;
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// let request = Request::new(duty, 1.2, "510±20".parse()?)
///     .ratio_tolerance(0.015)
///     .max_diameter("100".parse()?)
///     .max_width("1in".parse()?)
///     .shafts(Some("28".parse()?), None)
///     .strict()
///     .sort(Sort::Margin)
///     .limit(3);
/// let designs = Catalogs::built_in().select(&request)?.designs;
/// assert!(designs.len() == 3 && designs[0].margin >= designs[1].margin);
/// assert_eq!(designs[0].stock, Availability::Listed);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub(crate) duty: Duty,
    pub(crate) ratio: Ratio,
    pub(crate) centre: Centre,
    pub(crate) shafts: [Option<Length>; 2],
    pub(crate) sort: Sort,
    pub(crate) scope: Scope,
}

impl Request {
    /// A drive for `duty` with this ratio of driver speed to driven speed, 0.001 to 1000.
    pub fn new(duty: Duty, ratio: f64, centre: Centre) -> Self {
        let ratio = Ratio {
            wanted: ratio,
            tolerance: DEFAULT_RATIO_TOLERANCE,
        };
        Self {
            duty,
            ratio,
            centre,
            shafts: [None; 2],
            sort: Sort::Best,
            scope: Scope::default(),
        }
    }

    /// How far the ratio may be out, as a fraction from 0 to 0.5. The default is 0.02.
    #[must_use]
    pub fn ratio_tolerance(mut self, fraction: f64) -> Self {
        self.ratio.tolerance = fraction;
        self
    }

    /// The driver's and the driven shaft's diameters. Pulleys that cannot take them are left out.
    #[must_use]
    pub fn shafts(mut self, driver: Option<Length>, driven: Option<Length>) -> Self {
        self.shafts = [driver, driven];
        self
    }

    /// The order of the list.
    #[must_use]
    pub fn sort(mut self, sort: Sort) -> Self {
        self.sort = sort;
        self
    }

    /// The work to be done.
    pub fn duty(&self) -> &Duty {
        &self.duty
    }

    /// Driver speed over driven speed.
    pub fn ratio(&self) -> f64 {
        self.ratio.wanted
    }

    /// The centre distances that will do.
    pub fn centre(&self) -> Centre {
        self.centre
    }

    /// How far the ratio may be out, as a fraction.
    pub fn get_ratio_tolerance(&self) -> f64 {
        self.ratio.tolerance
    }

    /// The shafts' diameters, where given: `[driver, driven]`.
    pub fn get_shafts(&self) -> [Option<Length>; 2] {
        self.shafts
    }

    /// The order of the list.
    pub fn get_sort(&self) -> Sort {
        self.sort
    }

    scope_methods!();

    /// All but the duty and the names in the scope, which need the catalogs.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        self.ratio.validate()?;
        self.centre.validate()?;
        drive::validate_shafts(self.shafts)
    }
}
