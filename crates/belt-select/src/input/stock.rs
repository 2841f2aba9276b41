use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::marking::{PartKind, Reading};
use crate::units::Length;

/// The belts, and perhaps the pulleys, that a user can get. A search with a stock list uses only
/// its belts. If it holds any pulley, only its pulleys are used too.
///
/// ```
/// use belt_select::{Catalogs, Centre, Duty, Length, Power, Request, Service, Speed, Stock};
///
/// let catalogs = Catalogs::built_in();
/// let mut stock = Stock::new();
/// stock.add(catalogs.read_marking("8MGT-1280-21")?.only()?)?;
///
/// let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// let request = Request::new(duty, 1.2, Centre::near(Length::from_mm(510.0))).stock(stock);
/// let designs = catalogs.select(&request)?.designs;
/// assert!(!designs.is_empty() && designs.iter().all(|design| design.belt == "8MGT-1280-21"));
/// # Ok::<(), belt_select::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Stock {
    pub(crate) belts: Vec<StockItem>,
    pub(crate) pulleys: Vec<StockItem>,
    /// Whether any belt was added, even one that no line is rated for.
    pub(crate) has_belt: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StockItem {
    /// A belt's line; a pulley's profile, as it serves every line of that.
    pub(crate) owner: &'static str,
    pub(crate) teeth: u32,
    /// `None` for every width.
    pub(crate) width_mm: Option<f64>,
    pub(crate) is_line_assumed: bool,
}

impl Stock {
    /// An empty list.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a belt of one line, in one width or in all.
    ///
    /// # Errors
    /// The teeth are out of range, or no catalog prints the line in that width.
    pub fn add_belt(&mut self, line: Line, teeth: u32, width: Option<Length>) -> Result<(), Error> {
        Limits::BELT_TEETH.check("teeth", teeth.into())?;
        let width_mm = width.map(|width| line.require_width(width)).transpose()?;
        self.has_belt = true;
        self.belts.push(StockItem {
            owner: line.id(),
            teeth,
            width_mm,
            is_line_assumed: false,
        });
        Ok(())
    }

    /// Adds a pulley of a line's profile, for belts of one width or of any.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
    /// let request = Request::new(duty, 1.2, "510±20".parse()?);
    /// let (line, mut stock) = (catalogs.line("bando-hp-s8m")?, Stock::new());
    /// stock.add_belt(line, 160, None)?;
    /// stock.add_pulley(line, 30, None)?;
    /// stock.add_pulley(line, 36, None)?;
    /// let design = &catalogs.select(&request.stock(stock))?.designs[0];
    /// assert_eq!((design.driver_teeth, design.belt_teeth, design.stock), (30, 160, Availability::Listed));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The teeth or the width are out of range.
    pub fn add_pulley(
        &mut self,
        line: Line,
        teeth: u32,
        width: Option<Length>,
    ) -> Result<(), Error> {
        Limits::PULLEY_TEETH.check("teeth", teeth.into())?;
        Limits::SIZE.check_given("width", width.map(Length::mm))?;
        let width_mm = width.map(|width| line.printed_width(width.mm()).unwrap_or(width.mm()));
        self.pulleys.push(StockItem {
            owner: line.0.profile.id,
            teeth,
            width_mm,
            is_line_assumed: false,
        });
        Ok(())
    }

    /// Adds what a marking describes. A belt whose marking gives only its profile is offered for
    /// each ordinary line that is printed in its width, and those designs warn that the line is
    /// assumed. It is never offered as a premium line, or as one of another material.
    ///
    /// # Errors
    /// The reading has no size, or no line has its profile or its width.
    pub fn add(&mut self, reading: &Reading) -> Result<(), Error> {
        let refuse = |why: &str| Error::invalid("stock", format!("it reads as {reading}, {why}"));
        let teeth = reading
            .teeth
            .ok_or_else(|| refuse("without a size; add one"))?;
        match (reading.kind, &reading.lines[..]) {
            (PartKind::Belt, []) if reading.material.is_some() => self.has_belt = true,
            (_, []) => {
                return Err(refuse(
                    "which no catalog has a line for; add a catalog or remove it",
                ));
            }
            (PartKind::Pulley, &[line, ..]) => self.add_pulley(line, teeth, reading.width)?,
            (PartKind::Belt, _) => self.add_to_lines(reading, teeth)?,
        }
        Ok(())
    }

    /// One line that takes the width is enough.
    fn add_to_lines(&mut self, reading: &Reading, teeth: u32) -> Result<(), Error> {
        let before = self.belts.len();
        let add = |&line: &Line| self.add_belt(line, teeth, reading.width);
        let outcomes: Vec<_> = reading.lines.iter().map(add).collect();

        let added = &mut self.belts[before..];
        added
            .iter_mut()
            .for_each(|item| item.is_line_assumed = !reading.names_line);
        if added.is_empty() {
            outcomes.into_iter().collect()
        } else {
            Ok(())
        }
    }
}
