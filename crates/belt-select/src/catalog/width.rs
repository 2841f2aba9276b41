//! The widths of a line's belts.
//!
//! A width is *known* if a table rates it, so a check accepts it. It is *offered* if it is also on
//! sale, so a search tries it.

use belt_geometry::Length;
use belt_tables::{Entry, Kind, Role};
use belt_text::{Message, Sayable, message};

use crate::catalog::line::{Line, RatingSource};
use crate::error::{Error, Limits};

/// Widths this close are the same, so that 3/4 in finds the 19.1 mm belt.
const WIDTH_TOLERANCE_MM: f64 = 0.11;

/// Ours: the narrowest heavy inch belt that a search offers.
const NARROWEST_IN_PITCHES: f64 = 2.0;

impl Line {
    /// The widths that a search tries, ascending; empty if no catalog prints any.
    pub fn widths(self) -> Vec<Length> {
        self.offered_widths()
            .into_iter()
            .map(Length::from_mm)
            .collect()
    }

    /// The width that a basic rating is for, where a catalog says.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// assert_eq!(catalogs.line("tbi-s8m")?.reference_width(), Some(Length::from_mm(60.0)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn reference_width(self) -> Option<Length> {
        let table = self
            .0
            .ratings
            .first()
            .filter(|grid| grid.table.kind != Kind::Formula);
        let of_table = table.map(|grid| grid.width_mm);
        let stated = || match self.has_tooth_force() && !self.is_open_ended() {
            // Its tooth force is for a width that it may not come in.
            true => self.keys(Role::Widths).next(),
            false => Some(self.figure(Role::ReferenceWidth)?.value),
        };
        let with_factor_one = || {
            let mut entries = self.series(Role::WidthFactor)?.entries.iter();
            entries.find_map(|&Entry(width, factor, ..)| (factor == 1.0).then_some(width.low()))
        };
        of_table
            .or_else(stated)
            .or_else(with_factor_one)
            .map(Length::from_mm)
    }

    fn keys(self, role: Role) -> impl Iterator<Item = f64> {
        self.series(role)
            .into_iter()
            .flat_map(|series| series.entries)
            .map(|Entry(key, ..)| key.low())
    }

    pub(crate) fn offered_widths(self) -> Vec<f64> {
        let mut widths = match self.width_role() {
            Some(role) => self.keys(role).collect(),
            None => self.known_widths(),
        };
        widths.retain(|&width| width >= self.narrowest_mm());
        widths
    }

    pub(super) fn offers_width(self, width_mm: f64) -> bool {
        match self.width_role() {
            Some(role) => {
                width_mm >= self.narrowest_mm()
                    && self.keys(role).any(|offered| offered == width_mm)
            }
            None => self.printed_width(width_mm).is_some(),
        }
    }

    /// Bando has one table of widths for all inch belts, and does not say which of them suit XH and XXH.
    fn narrowest_mm(self) -> f64 {
        let is_unsaid =
            self.rating_source() == RatingSource::Standard && self.series(Role::Widths).is_none();
        if is_unsaid {
            NARROWEST_IN_PITCHES * self.pitch_mm()
        } else {
            0.0
        }
    }

    /// The series whose keys are the widths on sale, if one says.
    fn width_role(self) -> Option<Role> {
        let has_own_factors = || {
            self.series(Role::WidthFactor)
                .is_some_and(|series| self.owns(series.table))
        };
        match self.series(Role::Widths) {
            Some(_) => Some(Role::Widths),
            None => has_own_factors().then_some(Role::WidthFactor),
        }
    }

    /// Every width that has a factor or a table, on sale or not.
    pub(crate) fn known_widths(self) -> Vec<f64> {
        let tables = self.0.ratings.iter().filter(|grid| {
            grid.table.kind != Kind::Formula || self.series(Role::WidthFactor).is_none()
        });
        let of_tables = tables.map(|grid| grid.width_mm);
        if self.0.ratings.is_empty() && self.rating_source() != RatingSource::None {
            return self.keys(Role::Widths).collect();
        }
        let reference = self.reference_width().map(Length::mm);
        let mut widths: Vec<f64> = self
            .keys(Role::WidthFactor)
            .chain(of_tables)
            .chain(reference)
            .collect();
        widths.sort_by(f64::total_cmp);
        widths.dedup();
        widths
    }

    /// The printed width that `width_mm` stands for. Any will do on a line with none in print, and
    /// any between its widths on a fitted one.
    pub(crate) fn printed_width(self, width_mm: f64) -> Option<f64> {
        let known = self.known_widths();
        let near = known
            .iter()
            .copied()
            .find(|known| (known - width_mm).abs() <= WIDTH_TOLERANCE_MM);
        let is_fitted =
            self.rating_source() == RatingSource::Fitted && self.is_within_widths(width_mm);
        near.or((known.is_empty() || is_fitted).then_some(width_mm))
    }

    /// Whether a width is between the narrowest and the widest on sale, where a fitted formula holds.
    pub(crate) fn is_within_widths(self, width_mm: f64) -> bool {
        self.keys(Role::Widths).any(|width| width <= width_mm)
            && self.keys(Role::Widths).any(|width| width >= width_mm)
    }

    pub(crate) fn require_width(self, width: Length) -> Result<f64, Error> {
        let width_mm = Limits::SIZE.check("width", width.mm())?;
        self.printed_width(width_mm).ok_or_else(|| {
            let known = self
                .known_widths()
                .into_iter()
                .map(|mm| Length::from_mm(mm).to_message());
            let message = message!(
                "our catalogs do not have {line} in a width of {width}; use {known}",
                line = self,
                width,
                known = Message::join(known, ", ")
            );
            Error::invalid("width", message)
        })
    }
}
