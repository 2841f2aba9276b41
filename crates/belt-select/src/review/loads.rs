//! Is every stated load carried?
//!
//! Where a procedure has its own rule for a peak or a stop, that governs. Where it has none, the
//! rating must at least equal the load. No procedure adds the running load to an inertia's, as a
//! start under load does, so a rating below that sum gets a warning.

use belt_text::{Message, message};

use crate::input::duty::{CheckedDuty, Loads};
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::procedure::{self, Rules};
use crate::result::label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::units::{Length, Power, Speed};

/// What one pair of pulleys must carry.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Requirement {
    pub(crate) design_kw: f64,
    /// The greater of the peak and the stop, of those that the procedure has no rule for.
    unruled: Option<Peak>,
    loads: Loads,
}

#[derive(Clone, Copy, Debug)]
struct Peak {
    kw: f64,
    is_stop: bool,
}

impl Requirement {
    pub(crate) fn new(sizing: &Sizing<'_>, loads: Loads, design_kw: f64) -> Self {
        let peak = loads.peak_kw.map(|kw| Peak { kw, is_stop: false });
        let stop = loads.inertia_kw.map(|kw| Peak { kw, is_stop: true });
        let unruled_peak = peak.filter(|_| !sizing.factor.has_peak_rule);
        let unruled_stop = stop.filter(|_| sizing.stop_factor.is_none());
        Self {
            design_kw,
            unruled: greater(unruled_peak, unruled_stop),
            loads,
        }
    }

    /// For a drive of two pulleys.
    pub(crate) fn of_pair(sizing: &Sizing<'_>, teeth: Teeth) -> Self {
        Self::new(
            sizing,
            sizing.duty.loads(teeth),
            sizing.design_power(teeth).kw(),
        )
    }

    /// Multiplies the running load, which is the only load of an axis.
    pub(crate) fn times(mut self, multiple: f64) -> Self {
        self.design_kw *= multiple;
        self.loads.running_kw *= multiple;
        self
    }

    /// The rating that both the maker and the review accept.
    pub(crate) fn kw(&self) -> f64 {
        self.governing_peak().map_or(self.design_kw, |peak| peak.kw)
    }

    /// The greatest load that the belt meets, without any factor.
    pub(crate) fn greatest_kw(&self) -> f64 {
        self.loads.greatest_kw()
    }

    pub(crate) fn unruled_peak_kw(&self) -> Option<f64> {
        self.unruled.map(|peak| peak.kw)
    }

    fn governing_peak(&self) -> Option<Peak> {
        self.unruled.filter(|peak| peak.kw > self.design_kw)
    }

    pub(crate) fn is_met(&self, rules: &Rules, rated_kw: f64) -> bool {
        rules.carries(rated_kw, self.design_kw) && self.uncarried_peak(rated_kw).is_none()
    }

    fn uncarried_peak(&self, rated_kw: f64) -> Option<Peak> {
        self.governing_peak()
            .filter(|peak| !procedure::at_least(rated_kw, peak.kw))
    }

    /// Whether a peak or a start is above the rating, as a maker's own rule may allow.
    pub(crate) fn has_peak_above(&self, rated_kw: f64) -> bool {
        let greatest_kw = self.greatest_kw();
        greatest_kw > self.loads.running_kw && !procedure::at_least(rated_kw, greatest_kw)
    }

    /// The maker's fault, then ours.
    pub(crate) fn faults(
        &self,
        rules: &Rules,
        teeth: Teeth,
        width_mm: f64,
        rated_kw: f64,
    ) -> impl Iterator<Item = Reason> + use<> {
        let too_weak = (!rules.carries(rated_kw, self.design_kw))
            .then(|| Reason::too_weak(teeth.both(), width_mm, rated_kw, self.design_kw));
        let below_peak = self.uncarried_peak(rated_kw).map(|peak| Reason::BelowPeak {
            teeth: teeth.both(),
            width: Length::from_mm(width_mm),
            rated: Power::from_kw(rated_kw),
            needed: Power::from_kw(peak.kw),
            is_stop: peak.is_stop,
        });
        too_weak.into_iter().chain(below_peak)
    }

    pub(crate) fn warning(&self, rated_kw: f64) -> Option<Warning> {
        if self.has_peak_above(rated_kw) {
            return Some(Warning::PeakAboveRating {
                peak: Power::from_kw(self.greatest_kw()),
                is_start: self.loads.start_kw() == self.greatest_kw(),
            });
        }
        let Peak { kw, is_stop } = self.governing_peak()?;
        Some(Warning::PeakGoverns {
            peak: Power::from_kw(kw),
            is_stop,
            margin: rated_kw / kw - 1.0,
        })
    }

    pub(crate) fn explain(
        &self,
        duty: &CheckedDuty,
        rated_kw: Option<f64>,
        calculation: &mut Calculation,
    ) {
        let Some(peak) = self.unruled else { return };
        let formula = match (
            duty.conditions.stop.filter(|_| peak.is_stop),
            duty.conditions.peak,
        ) {
            (Some(stop), _) => stop.formula(),
            (None, Some(torque)) => message!(
                "{torque} at {speed}",
                torque,
                speed = Speed::from_rpm(duty.rpm)
            ),
            (None, None) => Message::default(),
        };
        calculation
            .add(label::LOAD_TO_CARRY, peak.kw, "kW")
            .by(formula)
            .assuming(
                "The procedure has no rule for this load, so the rating must at least equal it.",
            );
        if let Some(rated_kw) = rated_kw {
            let percent = (rated_kw / peak.kw - 1.0) * 100.0;
            calculation
                .add(label::PEAK_MARGIN, percent, "%")
                .by("rated power / that load − 1");
        }
    }
}

fn greater(one: Option<Peak>, other: Option<Peak>) -> Option<Peak> {
    one.into_iter()
        .chain(other)
        .max_by(|a, b| a.kw.total_cmp(&b.kw))
}
