//! (basic rating + add-on) × width factor: a rating before the belt's length and wrap are known.

use belt_tables::{Figure, Grid, Role};

use crate::catalog::line::Line;
use crate::input::teeth::Teeth;
use crate::rating::fitted::FittedRating;
use crate::rating::lookup::Lookup;
use crate::rating::standard;
use crate::rating::tooth_force::ToothRating;
use crate::result::label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::units::{Length, Power};

/// The pulleys and the width that a rating is asked for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RatingPoint {
    pub(crate) line: Line,
    pub(crate) teeth: Teeth,
    pub(crate) driver_rpm: f64,
    pub(crate) width_mm: f64,
    /// The user's basic rating, in place of the table's.
    pub(crate) given: Option<Power>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct BaseRating {
    /// `None` when the user gave the basic rating, and for a line with no table.
    pub(crate) basic: Option<Lookup>,
    pub(crate) basic_kw: f64,
    pub(crate) add_on: Option<Lookup>,
    /// `None` when the basic rating is already for this width.
    pub(crate) width_factor: Option<Figure>,
    kw_per_tooth: Option<f64>,
}

/// All that the belt's factors need of a [`BaseRating`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct BasePower {
    /// With half of the small pulley wrapped.
    pub(crate) kw: f64,
    /// What each tooth in mesh carries, on a belt that is rated by tooth force.
    pub(crate) kw_per_tooth: Option<f64>,
}

impl RatingPoint {
    /// One pulley at its own speed, from the table.
    pub(crate) fn of_pulley(line: Line, teeth: u32, rpm: f64, width_mm: f64) -> Self {
        Self {
            line,
            teeth: Teeth::equal(teeth),
            driver_rpm: rpm,
            width_mm,
            given: None,
        }
    }

    pub(crate) fn small_rpm(&self) -> f64 {
        self.teeth.small_rpm(self.driver_rpm)
    }

    fn fitted(&self) -> Option<FittedRating> {
        FittedRating::of(self.line).filter(|_| self.given.is_none())
    }

    fn grid_for_width(&self, grids: &[&'static Grid]) -> Option<&'static Grid> {
        grids
            .iter()
            .copied()
            .find(|grid| grid.width_mm == self.width_mm)
    }

    fn basic(&self) -> Result<Lookup, Reason> {
        let ratings = self.line.0.ratings;
        let grid = self.grid_for_width(ratings).or(ratings.first().copied());
        Lookup::basic(
            grid.ok_or(Reason::NoRating)?,
            self.teeth.small(),
            self.small_rpm(),
        )
    }

    fn add_on(&self) -> Option<Lookup> {
        let grid = self
            .grid_for_width(self.line.0.add_ons)
            .filter(|_| self.teeth.is_reduction())?;
        Lookup::add_on(grid, self.teeth, self.small_rpm())
    }

    /// A width is rated only if it has a factor, or is the basic rating's own.
    fn width_factor(&self, basic: Option<Lookup>) -> Result<Option<Figure>, Reason> {
        let (line, width) = (self.line, Length::from_mm(self.width_mm));
        let factor = width_factor(line, basic.map(|lookup| lookup.grid), self.width_mm);
        let needs_none = || match basic {
            Some(lookup) => lookup.grid.width_mm == self.width_mm,
            None => {
                line.series(Role::WidthFactor).is_none() || line.reference_width() == Some(width)
            }
        };
        if factor.is_some() || needs_none() {
            Ok(factor)
        } else {
            Err(Reason::NoWidthFactor { width })
        }
    }
}

impl BaseRating {
    pub(crate) fn new(point: &RatingPoint) -> Result<Self, Reason> {
        let without_table = |basic_kw, width_factor, kw_per_tooth| Self {
            basic: None,
            basic_kw,
            add_on: None,
            width_factor,
            kw_per_tooth,
        };
        if let Some(teeth) = ToothRating::new(point).transpose()? {
            return Ok(without_table(
                teeth.kw(u32::MAX),
                None,
                Some(teeth.kw_per_tooth()),
            ));
        }
        if let Some(fitted) = point.fitted() {
            let width = Length::from_mm(point.width_mm);
            let factor = fitted
                .width_factor(width.mm())
                .ok_or(Reason::NoWidthFactor { width })?;
            let basic_kw = fitted.basic_kw(point.teeth.small(), point.small_rpm())?;
            return Ok(without_table(basic_kw, Some(factor), None));
        }
        let (basic, basic_kw) = match point.given {
            Some(power) => (None, power.kw()),
            None => point.basic().map(|lookup| (Some(lookup), lookup.kw))?,
        };
        Ok(Self {
            basic,
            basic_kw,
            add_on: point.add_on(),
            width_factor: point.width_factor(basic)?,
            kw_per_tooth: None,
        })
    }

    pub(crate) fn kw(&self) -> f64 {
        let add_on_kw = self.add_on.map_or(0.0, |lookup| lookup.kw);
        (self.basic_kw + add_on_kw) * self.width_factor.map_or(1.0, |figure| figure.value)
    }

    pub(super) fn without_add_on(self) -> Self {
        Self {
            add_on: None,
            ..self
        }
    }

    pub(crate) fn power(&self) -> BasePower {
        BasePower {
            kw: self.kw(),
            kw_per_tooth: self.kw_per_tooth,
        }
    }

    /// Whether it comes from a standard's formula.
    pub(super) fn is_standard(&self) -> bool {
        self.basic.is_some_and(|lookup| lookup.is_standard())
    }

    /// The rating table, if it is another line's.
    pub(crate) fn borrowed_table(&self, line: Line) -> Option<&'static belt_tables::Table> {
        self.basic
            .filter(|lookup| line.0.borrows_rating && !lookup.is_standard())
            .map(|lookup| lookup.grid.table)
    }

    /// The width factor, if it is printed for the profile. A standard's is part of its rating.
    pub(crate) fn printed_width_factor(&self) -> Option<Figure> {
        self.width_factor.filter(|_| !self.is_standard())
    }

    pub(crate) fn explain(&self, point: &RatingPoint, calculation: &mut Calculation) {
        if let Some(Ok(teeth)) = ToothRating::new(point) {
            return teeth.explain(u32::MAX, None, calculation);
        }
        if let Some(fitted) = point.fitted() {
            return fitted.explain_base(self.basic_kw, self.width_factor, calculation);
        }
        match self.basic {
            Some(lookup) => lookup.explain(label::BASIC_RATING, calculation),
            None => {
                calculation
                    .add(label::BASIC_RATING, self.basic_kw, "kW")
                    .by("given");
            }
        }
        if let Some(lookup) = self.add_on {
            lookup.explain(label::ADD_ON, calculation);
        }
        if let Some(figure) = self.width_factor {
            let by_standard = self
                .basic
                .filter(Lookup::is_standard)
                .map(|lookup| standard::width_formula(lookup.grid));
            calculation
                .read(label::WIDTH_FACTOR, figure, "")
                .by(by_standard.unwrap_or_default());
        }
    }
}

/// Whether the line's rating in any width is one basic rating times a factor.
pub(super) fn has_one_table(line: Line) -> bool {
    line.0.ratings.len() == 1 && line.0.add_ons.is_empty() || FittedRating::of(line).is_some()
}

/// That factor, on such a line, if the width is rated.
pub(crate) fn factor_on_one_table(line: Line, width_mm: f64) -> Option<f64> {
    if let Some(fitted) = FittedRating::of(line) {
        return Some(fitted.width_factor(width_mm)?.value);
    }
    let grid = line.0.ratings.first().filter(|_| has_one_table(line))?;
    let factor = width_factor(line, Some(grid), width_mm).map(|figure| figure.value);
    factor.or((grid.width_mm == width_mm).then_some(1.0))
}

/// The factor on a basic rating from `grid`, or from the user if there is none.
fn width_factor(line: Line, grid: Option<&Grid>, width_mm: f64) -> Option<Figure> {
    match grid.filter(|grid| standard::formula(grid).is_some()) {
        Some(grid) => standard::width_factor(line, grid, width_mm),
        None => line.series(Role::WidthFactor)?.exactly(width_mm),
    }
}
