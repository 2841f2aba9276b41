//! Calculations.

use belt_select::{BasicRating, Step};

use super::layout::{bullets, hanging};
use super::{Text, or_blank};
use crate::Units;
use crate::facts::List;

impl Text for [Step] {
    fn text(&self, units: Units) -> String {
        let section = |steps: &[Step]| {
            let lines: String = steps.iter().map(|step| step_text(step, units)).collect();
            format!("{}\n{lines}", steps[0].section)
        };
        Vec::from_iter(self.chunk_by(|a, b| a.section == b.section).map(section)).join("\n")
    }
}

fn step_text(step: &Step, units: Units) -> String {
    let (value, formula) = step.messages();
    let formula = (!step.formula.is_empty()).then(|| format!("   [{}]", units.say(formula)));
    let mut text = hanging(
        "  ",
        format!(
            "{}: {}{}",
            step.name,
            units.say(value),
            formula.unwrap_or_default()
        ),
    );
    let lead = units
        .catalog_figure(step)
        .map_or("      from ".into(), |figure| {
            format!("      {figure} from ")
        });
    for (index, source) in step.sources.iter().enumerate() {
        text += &hanging(if index == 0 { &lead } else { "      from " }, source);
    }
    text + &or_blank(step.assumption, |text| hanging("      assumed: ", text))
}

impl Text for BasicRating {
    fn text(&self, units: Units) -> String {
        let power = self
            .power
            .zip(self.width)
            .map_or("not rated".into(), |(power, width)| {
                format!(
                    "{} for a belt {} wide",
                    units.power(power),
                    units.size(width)
                )
            });
        format!(
            "{}, {} teeth at {}: {power}\n",
            self.line, self.teeth, self.speed
        ) + &bullets(
            List::Faults.title(),
            self.fault.map(|fault| units.say(fault)),
        ) + &self.warnings.text(units)
    }
}
