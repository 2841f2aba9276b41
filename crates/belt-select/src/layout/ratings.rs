//! What the belt carries on each pulley of a layout.

use std::f64::consts::TAU;

use crate::input::duty::Motion;
use crate::input::teeth::Teeth;
use crate::layout::analysis::{LayoutAnalysis, LayoutPulley};
use crate::layout::duty::LayoutDuty;
use crate::procedure::sizing::Sizing;
use crate::rating::base::{BaseRating, RatingPoint};
use crate::rating::capacity::Capacity;
use crate::result::label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::result::warning::{self, Warning};
use crate::review::assumptions;
use crate::units::{Power, Speed};

/// What holds for all of a layout's pulleys in one width and direction.
pub(super) struct Rater<'a> {
    duty: &'a LayoutDuty<'a>,
    sizing: &'a Sizing<'a>,
    width_mm: f64,
    belt_teeth: u32,
    /// The teeth of the smallest pulley that carries a load.
    smallest: u32,
    /// The driver and the pulley whose ratio gives the greatest factor.
    severest: Teeth,
    pub(super) service_factor: f64,
}

impl<'a> Rater<'a> {
    pub(super) fn new(
        duty: &'a LayoutDuty<'a>,
        sizing: &'a Sizing<'a>,
        drawn: &LayoutAnalysis,
        width_mm: f64,
    ) -> Self {
        let loads = drawn.pulleys.iter().zip(&duty.kilowatts);
        let working = loads.filter_map(|(pulley, kw)| kw.and(pulley.teeth));
        let factor = |teeth: &Teeth| sizing.design_power(*teeth).factor;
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
            service_factor: factor(&severest),
        }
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
            pulley.faults.extend(capacity.least_teeth.err());
            if let Some(kw) = self.duty.kilowatts[index] {
                self.load(pulley, &capacity, kw);
                self.warn(&capacity, &mut warnings);
            }
            warnings.extend(
                self.doubts(pulley, &capacity)
                    .map(|doubt| pulley.named(doubt)),
            );
        }
        warning::add_new(warnings, &mut analysis.warnings);
    }

    pub(super) fn explain_factor(&self, calculation: &mut Calculation) {
        calculation
            .add(label::TRANSMITTED_POWER, self.duty.duty.kw, "kW")
            .by("the sum of the driven pulleys'");
        self.sizing.explain_factor(
            self.sizing.design_power(self.severest),
            self.severest,
            calculation,
        );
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
        let mut capacity = Capacity::new(point(teeth), Motion::Rotary, self.belt_teeth, in_mesh);
        // A pulley beyond the table is rated as a smaller one at the same belt speed.
        if capacity.base.is_err() && self.smallest < teeth {
            capacity.base = BaseRating::new(&point(self.smallest));
        }
        Some(capacity)
    }

    fn load(&self, pulley: &mut LayoutPulley, capacity: &Capacity, kw: f64) {
        pulley.power = Some(Power::from_kw(kw));
        pulley.design_power = Some(Power::from_kw(kw * self.service_factor));
        pulley.rated_power = capacity.rated_kw().ok().map(Power::from_kw);
        pulley.faults.extend(self.check(capacity, kw).err());
    }

    fn check(&self, capacity: &Capacity, kw: f64) -> Result<(), Reason> {
        let teeth = capacity.point.teeth;
        let check = |rated_kw: f64, load_kw: f64| {
            let design_kw = load_kw * self.service_factor;
            if self.sizing.procedure.carries(rated_kw, design_kw) {
                return Ok(());
            }
            Err(Reason::too_weak(
                teeth.both(),
                self.width_mm,
                rated_kw,
                design_kw,
            ))
        };

        let rated_kw = capacity.rated_kw()?;
        check(rated_kw, kw)?;
        // The whole pull may pass over the smallest pulley, however little of it that one takes.
        if teeth.small() == self.smallest {
            check(
                rated_kw / capacity.factors?.mesh_factor(),
                self.duty.duty.kw,
            )?;
        }
        Ok(())
    }

    fn warn(&self, capacity: &Capacity, warnings: &mut Vec<Warning>) {
        capacity.warn_of_borrowing(self.sizing.factor.running.figure, warnings);
        self.sizing.warn(warnings);
        assumptions::warn(self.sizing, self.service_factor, warnings);
        capacity.warn(warnings);
    }

    /// An idler bends the belt as any pulley does, but its teeth carry nothing.
    fn doubts(&self, pulley: &LayoutPulley, capacity: &Capacity) -> std::vec::IntoIter<Warning> {
        let mut doubts = Vec::new();
        match pulley.power {
            Some(_) => capacity.warn_of_pulley(&mut doubts),
            None => capacity
                .least_teeth()
                .iter()
                .for_each(|least| least.warn(&mut doubts)),
        }
        doubts.into_iter()
    }
}
