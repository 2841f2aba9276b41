//! Calculations.

use belt_select::{BasicRating, Step};

use super::layout::{bullets, hanging};
use super::{Text, or_blank};
use crate::Units;

impl Text for [Step] {
    fn text(&self, _: Units) -> String {
        let step = |step: &Step| {
            let formula = if step.formula.is_empty() {
                String::new()
            } else {
                format!("   [{}]", step.formula)
            };
            let sources: String = step
                .sources
                .iter()
                .map(|source| hanging("      from ", source))
                .collect();
            hanging("  ", format!("{step}{formula}"))
                + &sources
                + &or_blank(step.assumption, |text| hanging("      assumed: ", text))
        };
        let sections = self.chunk_by(|a, b| a.section == b.section);
        sections
            .map(|steps| {
                format!(
                    "{}\n{}",
                    steps[0].section,
                    steps.iter().map(step).collect::<String>()
                )
            })
            .collect::<Vec<_>>()
            .join("\n")
    }
}

impl Text for BasicRating {
    fn text(&self, units: Units) -> String {
        let power = self
            .power
            .zip(self.width)
            .map_or("not rated".into(), |(power, width)| {
                format!("{} in a width of {}", units.power(power), units.size(width))
            });
        format!(
            "{}, {} teeth at {}: {power}\n",
            self.line, self.teeth, self.speed
        ) + &bullets("Faults", self.fault)
            + &bullets("Warnings", &self.warnings)
    }
}
