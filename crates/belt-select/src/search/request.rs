use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::input::centre::Centre;
use crate::input::drive;
use crate::input::duty::{CheckedDuty, Duty};
use crate::input::ratio::{DEFAULT_RATIO_TOLERANCE, Ratio};
use crate::input::scope::{Ends, Scope, scope_methods};
use crate::input::teeth::Teeth;
use crate::units::{Force, Length};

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
    /// The driver's and the driven pulley's, where they are fixed.
    pub(crate) teeth: [Option<u32>; 2],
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
            teeth: [None; 2],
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

    /// Fixes the driver's or the driven pulley's teeth, or both. The ratio must still be met.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
    /// let request = Request::new(duty, 2.0, "510±40".parse()?)
    ///     .teeth(Some(32), None)
    ///     .profile("8MGT")
    ///     .width("21".parse()?)
    ///     .min_diameter("80".parse()?)
    ///     .max_shaft_load("2kN".parse()?);
    /// let design = &Catalogs::built_in().select(&request)?.designs[0];
    /// assert_eq!((design.driver_teeth, design.driven_teeth, design.width.mm()), (32, 64, 21.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn teeth(mut self, driver: Option<u32>, driven: Option<u32>) -> Self {
        self.teeth = [driver, driven];
        self
    }

    /// Sets a minimum for each pulley's pitch diameter.
    #[must_use]
    pub fn min_diameter(mut self, diameter: Length) -> Self {
        self.scope.min_diameter = Some(diameter);
        self
    }

    /// Limits the [greatest load](crate::Design::shaft_load_max) on each shaft.
    #[must_use]
    pub fn max_shaft_load(mut self, load: Force) -> Self {
        self.scope.max_shaft_load = Some(load);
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

    /// Makes every check, and gives the checked duty and the lines to search.
    pub(crate) fn checked(&self, catalogs: Catalogs) -> Result<(CheckedDuty, Vec<Line>), Error> {
        let duty = self.duty.validate(catalogs)?;
        self.validate()?;
        Ok((duty, self.scope.lines(catalogs, Ends::Endless)?))
    }

    /// Checks all but the duty and the names in the scope, which need the catalogs.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        for (input, teeth) in ["driver teeth", "driven teeth"].into_iter().zip(self.teeth) {
            Limits::PULLEY_TEETH.check_given(input, teeth.map(f64::from))?;
        }
        self.ratio.validate()?;
        self.centre.validate()?;
        drive::validate_shafts(self.shafts)
    }

    pub(crate) fn allows_teeth(&self, teeth: Teeth) -> bool {
        let mut sides = self.teeth.into_iter().zip(teeth.both());
        sides.all(|(fixed, own)| fixed.is_none_or(|fixed| fixed == own))
    }
}
