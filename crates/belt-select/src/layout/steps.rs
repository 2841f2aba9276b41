//! The steps of a layout.

use crate::layout::analysis::LayoutAnalysis;
use crate::layout::ratings::Rater;
use crate::result::label;
use crate::result::step::{Calculation, Step};
use crate::units::Length;

impl LayoutAnalysis {
    /// The calculation of its length, and with loads, of each rating and of the tension. A step that
    /// is for one pulley starts with its name.
    pub fn steps(&self) -> Vec<Step> {
        let straight: Length = self.spans.iter().map(|span| span.length).sum();
        let mut calculation = Calculation::of_no_line();
        calculation.section("Belt");
        calculation
            .add(label::SPANS, straight.mm(), "mm")
            .by("the sum of the tangents between pitch lines");
        calculation
            .add(label::ARCS, (self.length - straight).mm(), "mm")
            .by("the sum of each wrap × the radius of the pitch line there");
        calculation
            .add(label::BELT_LENGTH, self.length.mm(), "mm")
            .by("spans + arcs");
        if let Some(cut) = self.cut_length {
            calculation
                .add(label::CUT_LENGTH, cut.mm(), "mm")
                .by("belt length + the allowance for clamps, in whole teeth");
        }
        [calculation.steps, self.load_steps.clone()].concat()
    }
}

pub(super) fn explain_ratings(
    rater: &Rater<'_>,
    analysis: &LayoutAnalysis,
    calculation: &mut Calculation,
) {
    rater.explain_factor(calculation.section("Design power"));
    calculation.section("Rating");
    for (index, pulley) in analysis.pulleys.iter().enumerate() {
        let Some((design_power, capacity)) =
            pulley.design_power.zip(rater.capacity_of(index, pulley))
        else {
            continue;
        };
        let first = calculation.steps.len();
        calculation
            .add(label::DESIGN_POWER, design_power.kw(), "kW")
            .by("the greatest of its loads, each times its service factor");
        capacity.explain(design_power.kw(), calculation);
        for step in &mut calculation.steps[first..] {
            step.name = format!("{}: {}", pulley.name, step.name);
        }
    }
}
