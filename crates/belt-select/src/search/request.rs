use crate::error::Limits;
use crate::{Catalogs, Centre, Duty, Error, Length, Line, Stock};

pub(crate) const DEFAULT_RATIO_TOLERANCE: f64 = 0.02;

/// The order of a [`Selection`](crate::Selection).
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

/// Which lines and parts a search may use, and how many designs it lists.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scope {
    pub(crate) catalogs: Vec<String>,
    pub(crate) lines: Vec<String>,
    pub(crate) double_sided: bool,
    pub(crate) strict: bool,
    pub(crate) stock: Option<Stock>,
    pub(crate) max_diameter: Option<Length>,
    pub(crate) max_width: Option<Length>,
    pub(crate) limit: Option<usize>,
}

impl Scope {
    /// The lines to search, in the catalogs' order.
    pub(crate) fn lines(&self, catalogs: Catalogs) -> Result<Vec<Line>, Error> {
        Limits::SIZE.check_given("max diameter", self.max_diameter.map(Length::mm))?;
        Limits::SIZE.check_given("max width", self.max_width.map(Length::mm))?;
        if self
            .stock
            .as_ref()
            .is_some_and(|stock| stock.belts.is_empty())
        {
            return Err(Error::invalid(
                "stock",
                "the stock list has no belt; add those that you can get",
            ));
        }
        let ids = || catalogs.library().catalogs.iter().map(|catalog| catalog.id);
        let find = |name: &String| {
            ids()
                .find(|id| id.eq_ignore_ascii_case(name.trim()))
                .ok_or_else(|| Error::unknown("catalog", name, ids()))
        };
        let makers: Vec<&str> = self.catalogs.iter().map(find).collect::<Result<_, _>>()?;
        let named: Vec<Line> = self
            .lines
            .iter()
            .map(|id| catalogs.line(id))
            .collect::<Result<_, _>>()?;
        let is_in_catalog =
            |line: &Line| makers.is_empty() || line.0.catalogs.iter().any(|id| makers.contains(id));
        if let Some(line) = named.iter().find(|line| !is_in_catalog(line)) {
            return Err(Error::invalid(
                "line",
                format!(
                    "{line} is not in the catalog {}; leave one of them out",
                    makers.join(" or ")
                ),
            ));
        }
        let is_stocked = |line: &Line| {
            self.stock
                .iter()
                .flat_map(|stock| &stock.belts)
                .any(|item| item.owner == line.id())
        };
        let is_wanted = |line: &Line| match named.is_empty() {
            true => {
                line.is_double_sided() == self.double_sided
                    || line.is_double_sided() && is_stocked(line)
            }
            false => named.contains(line),
        };
        Ok(catalogs
            .lines()
            .filter(is_in_catalog)
            .filter(is_wanted)
            .collect())
    }
}

/// The builder methods that every search with a [`Scope`] has.
macro_rules! scope_methods {
    () => {
        /// Searches only this catalog, such as `gates`. Call it again to add another.
        #[must_use]
        pub fn catalog(mut self, id: impl Into<String>) -> Self {
            self.scope.catalogs.push(id.into());
            self
        }

        /// Searches only this line, such as `gates-8mgt`. Call it again to add another.
        #[must_use]
        pub fn line(mut self, id: impl Into<String>) -> Self {
            self.scope.lines.push(id.into());
            self
        }

        /// Searches the double-sided lines in place of the single-sided ones.
        ///
        /// ```
        /// # use belt_select::*;
        /// # let catalogs = Catalogs::built_in();
        /// let duty = Duty::new(Power::from_kw(0.1), Speed::from_rpm(1450.0), Service::factor(1.5));
        /// let request = Request::new(duty, 2.0, "200±50".parse()?).double_sided();
        /// assert!(catalogs.select(&request)?.designs[0].line.is_double_sided());
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        #[must_use]
        pub fn double_sided(mut self) -> Self {
            self.scope.double_sided = true;
            self
        }

        /// Keeps only designs with their own rating and listed stock.
        #[must_use]
        pub fn strict(mut self) -> Self {
            self.scope.strict = true;
            self
        }

        /// Uses only these parts.
        #[must_use]
        pub fn stock(mut self, stock: $crate::Stock) -> Self {
            self.scope.stock = Some(stock);
            self
        }

        /// Limits each pulley's diameter, over its pitch circle or its flanges.
        #[must_use]
        pub fn max_diameter(mut self, diameter: $crate::Length) -> Self {
            self.scope.max_diameter = Some(diameter);
            self
        }

        /// Limits the belt's width.
        #[must_use]
        pub fn max_width(mut self, width: $crate::Length) -> Self {
            self.scope.max_width = Some(width);
            self
        }

        /// Lists the first `limit` designs, or with 0 all of them, up to 100,000. Without a limit
        /// the list is short: the first ten, with at most four of one line, and then the best of
        /// any maker not yet shown.
        #[must_use]
        pub fn limit(mut self, limit: usize) -> Self {
            self.scope.limit = Some(limit);
            self
        }
    };
}
pub(crate) use scope_methods;

/// What [`Catalogs::select`] is to find.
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
    pub(super) duty: Duty,
    pub(super) ratio: Ratio,
    pub(super) centre: Centre,
    pub(super) shafts: [Option<Length>; 2],
    pub(super) sort: Sort,
    pub(super) scope: Scope,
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

    scope_methods!();
}

/// Driven teeth over driver teeth, and the fraction by which it may be out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ratio {
    pub(crate) wanted: f64,
    pub(crate) tolerance: f64,
}

impl Ratio {
    pub(crate) fn validate(self) -> Result<(), Error> {
        Limits::RATIO.check("ratio", self.wanted)?;
        Limits(0.0, 50.0, "%")
            .check("ratio tolerance", self.tolerance * 100.0)
            .map(drop)
    }

    /// In parts per billion, so that ties are exact.
    pub(crate) fn error(self, [driver, driven]: [u32; 2]) -> u64 {
        ((f64::from(driven) / f64::from(driver) / self.wanted - 1.0).abs() * 1e9 + 0.5) as u64
    }

    /// The pairs within tolerance among these ascending teeth.
    pub(crate) fn pairs(self, teeth: &[u32]) -> impl Iterator<Item = [u32; 2]> {
        let (most, mut first) = ((self.tolerance * 1e9 + 0.5) as u64, 0);
        teeth.iter().flat_map(move |&driver| {
            let ideal = f64::from(driver) * self.wanted;
            let (low, high) = (
                ideal * (1.0 - self.tolerance - 1e-8),
                ideal * (1.0 + self.tolerance + 1e-8),
            );
            first += teeth[first..]
                .iter()
                .take_while(|&&driven| f64::from(driven) < low)
                .count();
            let near = teeth[first..]
                .iter()
                .take_while(move |&&driven| f64::from(driven) <= high);
            near.map(move |&driven| [driver, driven])
                .filter(move |&pair| self.error(pair) <= most)
        })
    }
}
