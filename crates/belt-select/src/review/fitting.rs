//! Can the belt be fitted? The shafts must come together, and the pulleys may meet first.

use crate::catalog::pulley::PulleyRef;
use crate::result::label;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::units::Length;

/// The room between two pulleys, against the travel that fitting the belt takes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clearance {
    gap_mm: f64,
    /// Whether the gap allows for flanges that no table gives.
    is_estimate: bool,
    /// The inward adjustment; 0 where none is printed.
    inward_mm: f64,
}

impl Clearance {
    pub(crate) fn new(pulleys: &[PulleyRef; 2], centre: Length, inward: Option<Length>) -> Self {
        Self {
            is_estimate: !pulleys.iter().all(PulleyRef::has_known_size),
            ..Self::between(pulleys.each_ref().map(PulleyRef::room_mm), centre, inward)
        }
    }

    /// From the room that each pulley takes.
    pub(crate) fn between(
        [first_mm, second_mm]: [f64; 2],
        centre: Length,
        inward: Option<Length>,
    ) -> Self {
        Self {
            gap_mm: centre.mm() - (first_mm + second_mm) / 2.0,
            is_estimate: false,
            inward_mm: inward.map_or(0.0, Length::mm),
        }
    }

    pub(crate) fn is_cramped(&self) -> bool {
        self.gap_mm < self.inward_mm
    }

    /// `over_flanges` is the further travel that lifts the belt over them.
    pub(crate) fn warning(&self, over_flanges: Option<Length>) -> Option<Warning> {
        let gap = Length::from_mm(self.gap_mm.max(0.0));
        if self.is_cramped() {
            let (inward, is_estimate) = (Length::from_mm(self.inward_mm), self.is_estimate);
            return Some(Warning::CannotBeFitted {
                gap,
                inward,
                is_estimate,
            });
        }
        let needed_mm = self.inward_mm + over_flanges?.mm();
        (self.gap_mm < needed_mm).then_some(Warning::FitWithPulleys)
    }

    pub(crate) fn explain(&self, calculation: &mut Calculation) {
        let estimate =
            "The flanges of these pulleys are not known, so we leave room for typical ones.";
        calculation
            .add(label::PULLEY_GAP, self.gap_mm, "mm")
            .by("centre distance − both outer radii; the inward adjustment must fit in it")
            .assuming(self.is_estimate.then_some(estimate));
    }
}

/// Whether a moving pulley frees enough belt. Two shafts that close by `inward` free twice that.
pub(crate) fn frees_enough(spare_belt: Length, inward: Length) -> bool {
    spare_belt.mm() >= 2.0 * inward.mm()
}
