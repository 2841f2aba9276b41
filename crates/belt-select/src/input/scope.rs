use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::input::stock::Stock;
use crate::units::Length;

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
