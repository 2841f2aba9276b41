//! Questions about a line's rating that involve no particular drive.

use crate::catalog::line::{Line, RatingSource};
use crate::error::{Error, Limits};
use crate::rating::base::{BaseRating, RatingPoint};
use crate::rating::limits::PulleyLimits;
use crate::result::borrowing;
use crate::result::reason::Reason;
use crate::result::step::{Calculation, Step};
use crate::result::warning::Warning;
use crate::units::{Length, Power, Speed};

/// A rating table's value for one small pulley, before the add-on, length and mesh factors.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let rating = catalogs.line("gates-8mgt")?.basic_rating(28, Speed::from_rpm(9000.0), None)?;
/// assert!(rating.power.is_none() && matches!(rating.fault, Some(Reason::TooFastForTable { .. })));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct BasicRating {
    /// The line.
    pub line: Line,
    /// The small pulley's teeth.
    pub teeth: u32,
    /// Its speed.
    #[cfg_attr(feature = "serde", serde(rename = "rpm"))]
    pub speed: Speed,
    /// The belt's width; `None` if none was given and the line has no table.
    #[cfg_attr(feature = "serde", serde(rename = "width_mm"))]
    pub width: Option<Length>,
    /// The rating in that width; `None` outside the table.
    #[cfg_attr(feature = "serde", serde(rename = "basic_power_kw"))]
    pub power: Option<Power>,
    /// Where the table comes from.
    pub rating: RatingSource,
    /// Why there is no rating, if there is none.
    pub fault: Option<Reason>,
    /// What to know before relying on it.
    pub warnings: Vec<Warning>,
    /// The calculation.
    pub steps: Vec<Step>,
}

impl Line {
    /// What the line carries with its small pulley at `speed`: first in its narrowest width on the
    /// smallest pulley that the maker allows, and then the most on any pulley in any width. No
    /// length or mesh factor is applied. `None` where nothing is rated. This is what a selection
    /// chart shows.
    ///
    /// ```
    /// use belt_select::{Catalogs, Speed};
    /// // Gates' 8MGT table for 12 mm, at 22 grooves and 1800 rpm.
    /// let [least, _] = Catalogs::built_in().line("gates-8mgt")?.capacity(Speed::from_rpm(1800.0)).unwrap();
    /// assert_eq!(least.kw(), 5.73);
    /// # Ok::<(), belt_select::Error>(())
    /// ```
    pub fn capacity(self, speed: Speed) -> Option<[Power; 2]> {
        let rpm = Limits::SPEED.check("rpm", speed.rpm()).ok()?;
        let (limits, widths) = (PulleyLimits::of(self), self.offered_widths());
        let allowed = self.rated_sizes().filter(|&teeth| {
            limits
                .check(teeth, rpm)
                .is_ok_and(|minimum| !minimum.is_some_and(|minimum| minimum.is_unmet()))
        });

        let points = allowed.flat_map(|teeth| {
            widths
                .iter()
                .map(move |&width_mm| RatingPoint::of_pulley(self, teeth, rpm, width_mm))
        });
        let mut ratings = points.filter_map(|point| Some(BaseRating::new(&point).ok()?.kw()));
        let smallest = ratings.next()?;
        Some([smallest, ratings.fold(smallest, f64::max)].map(Power::from_kw))
    }

    /// The basic rating for a small pulley, in `width` or else in the table's own width.
    ///
    /// Between printed cells it is interpolated in speed and teeth. Below the slowest row that can
    /// be trusted, its torque is held. Nothing else outside the table, or beside a blank cell, is rated.
    ///
    /// ```
    /// use belt_select::{Catalogs, Speed};
    /// // Gates' 8MGT table for 12 mm, at 28 grooves and 1800 rpm.
    /// let rating = Catalogs::built_in().line("gates-8mgt")?.basic_rating(28, Speed::from_rpm(1800.0), None)?;
    /// assert_eq!(rating.power.unwrap().kw(), 8.17);
    /// # Ok::<(), belt_select::Error>(())
    /// ```
    ///
    /// # Errors
    /// A number is out of range, or no catalog prints the line in that width.
    pub fn basic_rating(
        self,
        teeth: u32,
        speed: Speed,
        width: Option<Length>,
    ) -> Result<BasicRating, Error> {
        self.require_endless()?;
        Limits::PULLEY_TEETH.check("teeth", teeth.into())?;
        let rpm = Limits::SPEED.check("rpm", speed.rpm())?;
        let width = width.or(self.reference_width());
        let width_mm = width.map(|width| self.require_width(width)).transpose()?;

        let point = width_mm.map(|width_mm| RatingPoint::of_pulley(self, teeth, rpm, width_mm));
        let base = point
            .ok_or(Reason::NoRating)
            .and_then(|point| BaseRating::new(&point));
        let mut calculation = Calculation::new(self);
        if let Some((base, point)) = base.ok().zip(point) {
            base.explain(&point, &mut calculation);
        }

        Ok(BasicRating {
            line: self,
            teeth,
            speed,
            width: width_mm.map(Length::from_mm),
            power: base.ok().map(|base| Power::from_kw(base.kw())),
            rating: self.rating_source(),
            fault: base.err(),
            warnings: base
                .map(|base| self.doubts(&base, teeth, rpm))
                .unwrap_or_default(),
            steps: calculation.steps,
        })
    }

    fn doubts(self, base: &BaseRating, teeth: u32, rpm: f64) -> Vec<Warning> {
        let mut warnings = Vec::new();
        let width_factor = [(borrowing::WIDTH_FACTOR, base.printed_width_factor())];
        borrowing::warn(self, base.borrowed_table(self), width_factor, &mut warnings);
        base.basic.inspect(|lookup| lookup.warn(&mut warnings));

        match PulleyLimits::of(self).check(teeth, rpm) {
            Ok(minimum) => minimum
                .iter()
                .for_each(|minimum| minimum.warn(&mut warnings)),
            Err(reason) => warnings.push(Warning::BeyondPulleyLimit(reason)),
        }
        warnings
    }
}
