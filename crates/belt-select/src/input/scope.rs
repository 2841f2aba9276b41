use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::input::stock::Stock;
use crate::tolerance::is_shorter;
use crate::units::{Force, Length};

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
    pub(crate) profile: Option<String>,
    pub(crate) width: Option<Length>,
    pub(crate) min_diameter: Option<Length>,
    pub(crate) max_shaft_load: Option<Force>,
    pub(crate) limit: Option<usize>,
}

/// Whether a belt is a loop, or is cut to length and clamped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Ends {
    #[default]
    Endless,
    Open,
}

impl Ends {
    /// 2GT and 3GT are sold both ways.
    fn suit(self, line: Line) -> bool {
        match self {
            Self::Endless => !line.is_open_ended(),
            Self::Open => line.is_open_ended() || ["2GT", "3GT"].contains(&line.0.profile.id),
        }
    }
}

impl Scope {
    /// The lines to search, in the catalogs' order.
    pub(crate) fn lines(&self, catalogs: Catalogs, ends: Ends) -> Result<Vec<Line>, Error> {
        self.validate()?;
        let makers = self.makers(catalogs)?;
        let named = self.lines.iter().map(|id| catalogs.line(id));
        let named: Vec<Line> = named.collect::<Result<_, _>>()?;

        let is_in_catalog =
            |line: &Line| makers.is_empty() || line.0.catalogs.iter().any(|id| makers.contains(id));
        if let Some(line) = named.iter().find(|line| !is_in_catalog(line)) {
            let makers = makers.join(" or ");
            let message = format!("{line} is not in the catalog {makers}; leave one of them out");
            return Err(Error::invalid("line", message));
        }

        let is_wanted = |line: &Line| {
            if named.is_empty() {
                self.has_sides_of(*line)
            } else {
                named.contains(line)
            }
        };
        let lines = catalogs
            .all_lines()
            .chain(named.iter().copied().filter(|line| line.is_of_any_make()));
        let (lines, others): (Vec<Line>, Vec<Line>) = lines
            .filter(is_in_catalog)
            .filter(is_wanted)
            .partition(|&line| ends.suit(line));
        let lines = self.of_profile(catalogs, lines)?;
        // A line that was asked for by name, or a whole catalog, is never dropped in silence.
        match others
            .iter()
            .find(|line| lines.is_empty() || named.contains(line))
        {
            Some(line) if ends == Ends::Endless => line.require_endless().map(|_| lines),
            Some(line) => Err(Error::invalid(
                "line",
                format!(
                    "{line} is not sold open-ended here; choose another line, or an endless belt"
                ),
            )),
            None => Ok(lines),
        }
    }

    fn of_profile(&self, catalogs: Catalogs, lines: Vec<Line>) -> Result<Vec<Line>, Error> {
        let Some(name) = self.profile.as_ref().filter(|_| !lines.is_empty()) else {
            return Ok(lines);
        };
        let name = catalogs.profile(name)?.name().unwrap_or_default();
        let (own, others): (Vec<Line>, Vec<Line>) =
            (lines.into_iter()).partition(|line| line.0.profile.id == name);
        let message = match others.first() {
            Some(line) if !self.lines.is_empty() => {
                format!("{line} does not have the profile {name}; leave one of them out")
            }
            _ if own.is_empty() => format!(
                "none of the lines to search has the profile {name}; choose another, or search more lines"
            ),
            _ => return Ok(own),
        };
        Err(Error::invalid("profile", message))
    }

    pub(crate) fn allows_pitch_diameter(&self, diameter: Length) -> bool {
        (self.min_diameter).is_none_or(|min| !is_shorter(diameter.mm(), min.mm()))
    }

    pub(crate) fn allows_shaft_load(&self, load: Force) -> bool {
        self.max_shaft_load.is_none_or(|max| load <= max)
    }

    pub(crate) fn allows_width(&self, width_mm: f64) -> bool {
        self.max_width
            .is_none_or(|max| !is_shorter(max.mm(), width_mm))
    }

    pub(crate) fn allows_diameter(&self, diameter: Length) -> bool {
        self.max_diameter
            .is_none_or(|max| !is_shorter(max.mm(), diameter.mm()))
    }

    pub(crate) fn validate(&self) -> Result<(), Error> {
        Limits::SIZE.check_given("max diameter", self.max_diameter.map(Length::mm))?;
        Limits::SIZE.check_given("max width", self.max_width.map(Length::mm))?;
        Limits::SIZE.check_given("width", self.width.map(Length::mm))?;
        Limits::SIZE.check_given("min diameter", self.min_diameter.map(Length::mm))?;
        Limits::FORCE.check_given("max shaft load", self.max_shaft_load.map(Force::newtons))?;
        if (self.stock.as_ref()).is_some_and(|stock| !stock.has_belt && stock.pulleys.is_empty()) {
            let message = "the stock list has no belt and no pulley; add those that you can get";
            return Err(Error::invalid("stock", message));
        }
        Ok(())
    }

    fn makers(&self, catalogs: Catalogs) -> Result<Vec<&'static str>, Error> {
        let ids = || {
            catalogs
                .all_lines()
                .flat_map(|line| line.0.catalogs)
                .copied()
        };
        let find = |name: &String| {
            let found = ids().find(|id| id.eq_ignore_ascii_case(name.trim()));
            found.ok_or_else(|| Error::unknown("catalog", name, ids()))
        };
        self.catalogs.iter().map(find).collect()
    }

    /// A double-sided belt that the user has in stock will do on one side too.
    fn has_sides_of(&self, line: Line) -> bool {
        let is_stocked = || {
            self.stock
                .iter()
                .any(|stock| stock.belts.contains_key(line.id()))
        };
        line.is_double_sided() == self.double_sided || line.is_double_sided() && is_stocked()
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

        /// Searches only the lines of this tooth profile, such as `S5M` or `GT2`.
        #[must_use]
        pub fn profile(mut self, name: impl Into<String>) -> Self {
            self.scope.profile = Some(name.into());
            self
        }

        /// Uses only belts of this width.
        #[must_use]
        pub fn width(mut self, width: $crate::Length) -> Self {
            self.scope.width = Some(width);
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
        /// the list is short: the first ten, with at most four of one line and one row for the same
        /// belt from several sellers, and then the best of any maker not yet shown.
        #[must_use]
        pub fn limit(mut self, limit: usize) -> Self {
            self.scope.limit = Some(limit);
            self
        }

        /// The catalogs to search; none for all.
        pub fn get_catalogs(&self) -> &[String] {
            &self.scope.catalogs
        }

        /// The lines to search; none for all.
        pub fn get_lines(&self) -> &[String] {
            &self.scope.lines
        }

        /// Whether the double-sided lines are searched.
        pub fn is_double_sided(&self) -> bool {
            self.scope.double_sided
        }

        /// Whether only own ratings and listed stock will do.
        pub fn is_strict(&self) -> bool {
            self.scope.strict
        }

        /// The parts to use, if given.
        pub fn get_stock(&self) -> Option<&$crate::Stock> {
            self.scope.stock.as_ref()
        }

        /// The limit on a pulley's diameter, if any.
        pub fn get_max_diameter(&self) -> Option<$crate::Length> {
            self.scope.max_diameter
        }

        /// The limit on the belt's width, if any.
        pub fn get_max_width(&self) -> Option<$crate::Length> {
            self.scope.max_width
        }

        /// The limit on the list, if any.
        pub fn get_limit(&self) -> Option<usize> {
            self.scope.limit
        }
    };
}

pub(crate) use scope_methods;
