use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::marking::{PartKind, Reading};
use crate::units::Length;

/// The belts and pulleys that a user can get. A search with a stock list uses only its belts. Where
/// it holds pulleys of a profile, only those are used on that profile. A list of pulleys alone
/// allows the catalogs' belts of their profiles.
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
    /// By line. A batch clones the list for every row, so the shelves are shared.
    pub(crate) belts: BTreeMap<Cow<'static, str>, Arc<Shelf>>,
    /// By profile, as a pulley serves every line of that.
    pub(crate) pulleys: BTreeMap<Cow<'static, str>, Arc<Shelf>>,
    /// Whether any belt was added, even one that no line is rated for.
    pub(crate) has_belt: bool,
}

/// The belts of one line, or the pulleys of one profile.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Shelf {
    /// Ascending by teeth, and then those whose line is sure first.
    pub(crate) items: Vec<StockItem>,
    /// Ascending, each once.
    pub(crate) teeth: Vec<u32>,
    /// Ascending, each once. `None` stands for every width.
    pub(crate) widths: Vec<Option<f64>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StockItem {
    pub(crate) teeth: u32,
    /// `None` for every width.
    pub(crate) width_mm: Option<f64>,
    pub(crate) is_line_assumed: bool,
}

impl Shelf {
    pub(crate) fn add(&mut self, item: StockItem) {
        if self.with_teeth(item.teeth).any(|known| *known == item) {
            return;
        }
        let order = |item: &StockItem| (item.teeth, item.is_line_assumed);
        let place = self
            .items
            .partition_point(|known| order(known) <= order(&item));
        self.items.insert(place, item);
        if let Err(place) = self.teeth.binary_search(&item.teeth) {
            self.teeth.insert(place, item.teeth);
        }
        if !self.widths.contains(&item.width_mm) {
            let place = self.widths.partition_point(|known| *known < item.width_mm);
            self.widths.insert(place, item.width_mm);
        }
    }

    fn with_teeth(&self, teeth: u32) -> impl Iterator<Item = &StockItem> {
        let first = self.items.partition_point(|item| item.teeth < teeth);
        self.items[first..]
            .iter()
            .take_while(move |item| item.teeth == teeth)
    }

    pub(crate) fn find(&self, teeth: u32, width_mm: f64) -> Option<&StockItem> {
        self.with_teeth(teeth)
            .find(|item| item.width_mm.is_none_or(|own| own == width_mm))
    }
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
        self.shelve_belt(line, teeth, width, false)
    }

    /// A belt is never assumed to be of a premium line. That line gets an empty shelf, so that a
    /// search can say why it was not used.
    fn shelve_belt(
        &mut self,
        line: Line,
        teeth: u32,
        width: Option<Length>,
        is_line_assumed: bool,
    ) -> Result<(), Error> {
        line.require_endless()?;
        Limits::BELT_TEETH.check("teeth", teeth.into())?;
        let width_mm = width.map(|width| line.require_width(width)).transpose()?;
        self.has_belt = true;
        let shelf = Arc::make_mut(self.belts.entry(line.id().into()).or_default());
        if !(is_line_assumed && line.is_premium()) {
            shelf.add(StockItem {
                teeth,
                width_mm,
                is_line_assumed,
            });
        }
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
        Arc::make_mut(self.pulleys.entry(line.0.profile.id.into()).or_default()).add(StockItem {
            teeth,
            width_mm,
            is_line_assumed: false,
        });
        Ok(())
    }

    /// Adds what a marking describes. A belt whose marking gives only its profile is offered for
    /// each ordinary line that is printed in its width, and those designs warn that the line is
    /// assumed. It is never offered as a premium line, or as one of another material. A welded or
    /// spliced belt is not offered at all.
    ///
    /// # Errors
    /// The reading has no size, or no line has its profile or its width.
    pub fn add(&mut self, reading: &Reading) -> Result<(), Error> {
        let refuse = |why: &str| Error::invalid("stock", format!("it reads as {reading}, {why}"));
        let teeth = reading
            .teeth
            .ok_or_else(|| refuse("without a size; add one"))?;
        match (reading.kind, &reading.lines[..]) {
            (PartKind::Belt, []) if reading.material.is_some() || reading.is_joined() => {
                self.has_belt = true
            }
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
        let takes_width = |&line: &Line| reading.has_width_of(line);
        let mut lines: Vec<Line> = reading.lines.iter().copied().filter(takes_width).collect();
        if lines.is_empty() {
            lines.extend(reading.lines.first());
        }
        lines
            .into_iter()
            .try_for_each(|line| self.shelve_belt(line, teeth, reading.width, !reading.names_line))
    }
}
