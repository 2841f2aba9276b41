//! The steps behind a service factor.

use belt_text::{brief, message};

use crate::input::service::ServiceBasis;
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::{Addend, AddendKind};
use crate::procedure::sizing::{DesignPower, LoadCase, Sizing};
use crate::result::label;
use crate::result::step::Calculation;

impl Sizing<'_> {
    pub(crate) fn explain_factor(
        &self,
        power: DesignPower,
        teeth: Teeth,
        calculation: &mut Calculation,
    ) {
        let (duty, factor) = (self.duty, &self.factor);
        let stop = duty.conditions.stop.zip(self.stop_factor);
        if let Some((stop, kq)) = stop.filter(|_| power.case == LoadCase::SuddenStop) {
            calculation
                .add(label::STOP_POWER, power.load_kw, "kW")
                .by(stop.formula())
                .assuming("The driven shaft goes between rest and full speed. This load exceeds the running one.");
            calculation.read(label::SERVICE_FACTOR, kq, "");
            return;
        }

        let peak = factor.peak.filter(|_| power.case == LoadCase::Peak);
        if let Some(torque) = peak.and(duty.conditions.peak) {
            let formula = message!(
                "{torque} at {rpm} rpm, which governs",
                torque,
                rpm = duty.rpm
            );
            calculation
                .add(label::PEAK_POWER, power.load_kw, "kW")
                .by(formula);
        }

        let formula = match duty.service {
            ServiceBasis::Factor(_) => "given".to_owned(),
            ServiceBasis::Usage(_) => {
                self.explain_addends(peak.unwrap_or(factor.running), power, teeth, calculation)
            }
        };
        calculation
            .add(label::SERVICE_FACTOR, power.factor, "")
            .by(formula);
    }

    /// Adds a step for each term, and gives their sum as a formula.
    fn explain_addends(
        &self,
        ko: Addend,
        power: DesignPower,
        teeth: Teeth,
        calculation: &mut Calculation,
    ) -> String {
        let first = calculation.steps.len();
        calculation
            .add(ko.kind.label(), ko.value, "")
            .by(self.duty.service.to_string())
            .citing(ko.figure);
        for addend in &self.factor.additions {
            let is_assumed =
                addend.kind == AddendKind::Starts && self.duty.conditions.starts.is_none();
            calculation
                .add(addend.kind.label(), addend.value, "")
                .citing(addend.figure)
                .assuming(
                    is_assumed.then_some(
                        "The starts a day were not given, so the lowest number is taken.",
                    ),
                );
        }
        if let Some(kr) = power.ratio_factor {
            let is_reduction = teeth.is_reduction() && kr.value > 0.0;
            let why =
                "TBI does not confine Kr to speed-up drives, so it applies to a reduction too.";
            calculation
                .read(label::RATIO_FACTOR, kr, "")
                .assuming(is_reduction.then_some(why));
        }

        let values = calculation.steps[first..]
            .iter()
            .map(|step| brief(step.value).to_string());
        values.collect::<Vec<_>>().join(" + ")
    }
}
