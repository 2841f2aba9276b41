//! What a belt carries on one pulley: base rating × length factor × mesh factor.
//!
//! Checks, searches, layouts and axes all rate a pulley by this.

use belt_tables::Figure;

use crate::input::duty::Motion;
use crate::rating::base::{BaseRating, RatingPoint};
use crate::rating::factors::BeltFactors;
use crate::rating::limits::{MinimumTeeth, PulleyLimits};
use crate::rating::lookup::Lookup;
use crate::rating::tooth_force::ToothRating;
use crate::result::borrowing;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::units::Length;

/// Each part of a rating, or why the tables have none.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Capacity {
    pub(crate) point: RatingPoint,
    pub(crate) minimum_teeth: Result<Option<MinimumTeeth>, Reason>,
    pub(crate) base: Result<BaseRating, Reason>,
    pub(crate) factors: Result<BeltFactors, Reason>,
}

impl Capacity {
    pub(crate) fn new(
        point: RatingPoint,
        motion: Motion,
        belt_teeth: u32,
        teeth_in_mesh: f64,
    ) -> Self {
        Self {
            point,
            minimum_teeth: PulleyLimits::of(point.line)
                .check(point.teeth.small(), point.small_rpm()),
            base: BaseRating::new(&point),
            factors: BeltFactors::new(point.line, motion, belt_teeth, teeth_in_mesh),
        }
    }

    pub(crate) fn rated_kw(&self) -> Result<f64, Reason> {
        let base = self.base?.power();
        Ok(self.factors?.rate(base))
    }

    /// With the minimum number of teeth of a belt that an idler bends backwards, if one does.
    pub(crate) fn bent_back(mut self, is_bent_back: bool) -> Self {
        let (limits, teeth) = (PulleyLimits::of(self.point.line), self.point.teeth.small());
        if let Err(reason) = limits.check_bending(teeth, is_bent_back) {
            self.minimum_teeth = Err(reason);
        }
        self
    }

    /// The steps from the basic rating to the rated power.
    pub(crate) fn explain(&self, design_kw: f64, calculation: &mut Calculation) {
        let Ok(base) = self.base else { return };
        if let (Some(Ok(teeth)), Ok(factors)) = (ToothRating::new(&self.point), self.factors) {
            return teeth.explain(factors.whole_teeth_in_mesh, Some(design_kw), calculation);
        }
        base.explain(&self.point, calculation);
        if let Ok(factors) = self.factors {
            factors.explain(self.point.line, calculation);
            factors.explain_rated_power(&base, calculation);
        }
    }

    /// The widths that a peak needs, on a belt that is rated by tooth force.
    pub(crate) fn explain_peak(&self, peak_kw: f64, calculation: &mut Calculation) {
        if let (Some(Ok(teeth)), Ok(factors)) = (ToothRating::new(&self.point), self.factors) {
            teeth.explain_peak(factors.whole_teeth_in_mesh, peak_kw, calculation);
        }
    }

    /// What puts the pulley outside the maker's tables or limits, whatever the load.
    pub(crate) fn faults(&self) -> impl Iterator<Item = Reason> + use<> {
        [
            self.minimum_teeth.err(),
            self.base.err(),
            self.factors.err(),
        ]
        .into_iter()
        .flatten()
    }

    /// Names the tables that the line borrows, the service factor's among them.
    pub(crate) fn warn_of_borrowing(
        &self,
        service_factor: Option<Figure>,
        warnings: &mut Vec<Warning>,
    ) {
        let (line, base) = (self.point.line, self.base.ok());
        let rating = base.and_then(|base| base.borrowed_table(line));
        let figures = [
            ("the service factor", service_factor),
            (
                borrowing::WIDTH_FACTOR,
                base.and_then(|base| base.printed_width_factor()),
            ),
            (
                borrowing::MINIMUM_TEETH,
                self.minimum_teeth().map(|minimum| minimum.figure),
            ),
        ];
        borrowing::warn(line, rating, figures, warnings);
        borrowing::warn_of_inherited(line, warnings);
    }

    /// What is imprecise or assumed in the basic rating.
    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        let Ok(base) = self.base else { return };
        let factors = self
            .factors
            .iter()
            .flat_map(|factors| [factors.length, factors.mesh]);
        let cells = [base.basic, base.add_on]
            .into_iter()
            .flatten()
            .flat_map(Lookup::cells);
        let minimum_teeth = self.minimum_teeth().map(|minimum| minimum.figure);
        let of_teeth = ToothRating::new(&self.point)
            .into_iter()
            .flatten()
            .flat_map(|teeth| teeth.cells());
        borrowing::warn_of_doubts(
            self.point.line,
            cells
                .chain(of_teeth)
                .chain(factors.chain([base.width_factor, minimum_teeth]).flatten()),
            warnings,
        );

        match base.basic {
            Some(lookup) => lookup.warn(warnings),
            None if self.point.given.is_none() => {}
            None => {
                let reference = base.width_factor.and(self.point.line.reference_width());
                let width = reference.unwrap_or(Length::from_mm(self.point.width_mm));
                warnings.push(Warning::GivenRating { width });
            }
        }
    }

    pub(crate) fn minimum_teeth(&self) -> Option<MinimumTeeth> {
        self.minimum_teeth.ok().flatten()
    }

    /// What is doubtful about the pulley itself: its size, and its wrap.
    pub(crate) fn warn_of_pulley(&self, warnings: &mut Vec<Warning>) {
        self.minimum_teeth()
            .inspect(|minimum| minimum.warn(warnings));
        let RatingPoint { line, given, .. } = self.point;
        let is_by_formula =
            |base: BaseRating| base.is_standard() || line.0.ratings.is_empty() && given.is_none();
        if self.base.is_ok_and(is_by_formula) && matches!(self.minimum_teeth, Ok(None)) {
            warnings.push(Warning::LeastTeethUnknown);
        }
        if let Ok(factors) = self.factors {
            warnings.extend(factors.few_in_mesh(self.base.ok().map(|base| base.power())));
        }
    }
}
