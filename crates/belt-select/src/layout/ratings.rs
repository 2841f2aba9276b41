//! What the belt carries on each pulley of a layout.

use std::f64::consts::TAU;

use crate::catalog::line::Line;
use crate::input::duty::{Loads, Motion};
use crate::input::teeth::Teeth;
use crate::layout::analysis::{LayoutAnalysis, LayoutPulley};
use crate::layout::duty::LayoutDuty;
use crate::procedure::sizing::{DesignPower, Sizing};
use crate::rating::base::{BaseRating, RatingPoint};
use crate::rating::capacity::Capacity;
use crate::rating::limits::PulleyLimits;
use crate::result::label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::result::warning::{self, Warning};
use crate::review::assumptions;
use crate::review::loads::Requirement;
use crate::units::{Power, Speed};

/// What holds for all of a layout's pulleys in one width and direction.
pub(super) struct Rater<'a> {
    pub(super) duty: &'a LayoutDuty<'a>,
    sizing: &'a Sizing<'a>,
    pub(super) width_mm: f64,
    belt_teeth: u32,
    /// The teeth of the smallest pulley that carries a load.
    smallest: u32,
    /// The driver and the pulley whose ratio gives the greatest factor.
    severest: Teeth,
    /// The driver's, which is the sum of the others'.
    whole: Loads,
    is_bent_back: bool,
}

impl<'a> Rater<'a> {
    pub(super) fn new(
        duty: &'a LayoutDuty<'a>,
        sizing: &'a Sizing<'a>,
        drawn: &LayoutAnalysis,
        width_mm: f64,
    ) -> Self {
        let loads = drawn.pulleys.iter().zip(&duty.loads);
        let working = loads.filter_map(|(pulley, loads)| loads.and(pulley.teeth));
        let whole = duty.of_driver.loads(Teeth::equal(duty.driver_teeth));
        // The ratio factor is on the running load and the peak, but not on a stop.
        let steady = Loads {
            inertia_kw: None,
            ..whole
        };
        let factor = |teeth: &Teeth| sizing.design_power_of(steady, *teeth).kw();
        let pairs = working
            .clone()
            .map(|teeth| Teeth::from([duty.driver_teeth, teeth]));
        let severest = pairs
            .max_by(|a, b| factor(a).total_cmp(&factor(b)))
            .unwrap_or(Teeth::equal(duty.driver_teeth));
        Self {
            duty,
            sizing,
            width_mm,
            belt_teeth: libm::round(drawn.belt_teeth) as u32,
            smallest: working.fold(duty.driver_teeth, u32::min),
            severest,
            whole,
            is_bent_back: drawn.bends_belt_back(),
        }
    }

    fn design_power(&self, loads: Loads) -> DesignPower {
        self.sizing.design_power_of(loads, self.severest)
    }

    fn requirement(&self, loads: Loads) -> Requirement {
        Requirement::new(self.sizing, loads, self.design_power(loads).kw())
    }

    pub(super) fn whole_requirement(&self) -> Requirement {
        self.requirement(self.whole)
    }

    pub(super) fn service_factor(&self) -> f64 {
        self.design_power(self.whole).factor
    }

    pub(super) fn rate(&self, analysis: &mut LayoutAnalysis) {
        let mut warnings = Vec::new();
        for (index, pulley) in analysis.pulleys.iter_mut().enumerate() {
            let teeth_round = analysis.path.contacts[index].radius.mm() * TAU / analysis.pitch.mm();
            let rpm = self
                .duty
                .rpm_of(pulley.teeth.map_or(teeth_round, f64::from));
            pulley.speed = Some(Speed::from_rpm(rpm));

            let Some(capacity) = self.capacity_of(index, pulley) else {
                continue;
            };
            pulley.faults.extend(capacity.minimum_teeth.err());
            if let Some(loads) = self.duty.loads[index] {
                self.load(pulley, &capacity, loads);
                self.warn(&capacity, &mut warnings);
            }
            let doubts = self.doubts(self.duty.loads[index], &capacity);
            warnings.extend(doubts.into_iter().map(|doubt| pulley.named(doubt)));
        }
        warning::add_new(warnings, &mut analysis.warnings);
    }

    pub(super) fn explain_factor(&self, calculation: &mut Calculation) {
        calculation
            .add(label::TRANSMITTED_POWER, self.duty.of_driver.kw, "kW")
            .by("the sum of the driven pulleys'");
        self.sizing
            .explain_factor(self.design_power(self.whole), self.severest, calculation);
    }

    /// `None` for a flat idler.
    pub(super) fn capacity_of(&self, index: usize, pulley: &LayoutPulley) -> Option<Capacity> {
        let (teeth, in_mesh) = pulley.teeth.zip(pulley.teeth_in_mesh)?;
        let point = |teeth: u32| RatingPoint {
            given: self.duty.request.basic_rating_of(index),
            ..RatingPoint::of_pulley(
                self.duty.line,
                teeth,
                self.duty.rpm_of(teeth),
                self.width_mm,
            )
        };
        let mut capacity = Capacity::new(point(teeth), Motion::Rotary, self.belt_teeth, in_mesh)
            .bent_back(self.is_bent_back);
        // A pulley beyond the table is rated as a smaller one at the same belt speed.
        if capacity.base.is_err() && self.smallest < teeth {
            capacity.base = BaseRating::new(&point(self.smallest));
        }
        Some(capacity)
    }

    fn load(&self, pulley: &mut LayoutPulley, capacity: &Capacity, loads: Loads) {
        pulley.power = Some(Power::from_kw(loads.running_kw));
        pulley.design_power = Some(Power::from_kw(self.design_power(loads).kw()));
        pulley.rated_power = capacity.rated_kw().ok().map(Power::from_kw);
        pulley.faults.extend(self.check(capacity, loads).err());
    }

    fn check(&self, capacity: &Capacity, loads: Loads) -> Result<(), Reason> {
        let teeth = capacity.point.teeth;
        let check = |rated_kw: f64, loads: Loads| {
            let mut faults =
                self.requirement(loads)
                    .faults(self.sizing.rules, teeth, self.width_mm, rated_kw);
            faults.next().map_or(Ok(()), Err)
        };

        let rated_kw = capacity.rated_kw()?;
        check(rated_kw, loads)?;
        // The whole effective tension may pass over the smallest pulley, however little of it that one takes.
        if teeth.small() == self.smallest {
            check(
                capacity.factors?.at_full_mesh(capacity.base?.power()),
                self.whole,
            )?;
        }
        Ok(())
    }

    fn warn(&self, capacity: &Capacity, warnings: &mut Vec<Warning>) {
        capacity.warn_of_borrowing(self.sizing.factor.running.figure, warnings);
        self.sizing.warn(warnings);
        assumptions::warn(self.sizing, self.service_factor(), warnings);
        capacity.warn(warnings);
    }

    /// An idler bends the belt as any pulley does, but its teeth carry nothing.
    fn doubts(&self, loads: Option<Loads>, capacity: &Capacity) -> Vec<Warning> {
        let mut doubts = Vec::new();
        match loads {
            Some(loads) => {
                capacity.warn_of_pulley(&mut doubts);
                let rated_kw = capacity.rated_kw().ok();
                doubts.extend(rated_kw.and_then(|kw| self.requirement(loads).warning(kw)));
            }
            None => capacity
                .minimum_teeth()
                .iter()
                .for_each(|minimum| minimum.warn(&mut doubts)),
        }
        doubts
    }
}

/// Without loads the speeds are unknown, so each pulley is held to the minimum for the lowest speed.
pub(super) fn check_minimum_teeth(line: Line, analysis: &mut LayoutAnalysis) {
    let (limits, is_bent_back) = (PulleyLimits::of(line), analysis.bends_belt_back());
    let check = |teeth| {
        limits
            .check_bending(teeth, is_bent_back)
            .and(limits.check(teeth, 0.0))
    };
    for pulley in &mut analysis.pulleys {
        let mut doubts = Vec::new();
        match pulley.teeth.map(check) {
            Some(Err(reason)) => pulley.faults.push(reason),
            Some(Ok(Some(minimum))) => minimum.warn(&mut doubts),
            _ => {}
        }
        analysis
            .warnings
            .extend(doubts.into_iter().map(|doubt| pulley.named(doubt)));
    }
    analysis.ok &= !analysis.has_faults();
}
