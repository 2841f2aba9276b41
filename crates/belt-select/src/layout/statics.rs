//! How the effective tension is shared among a layout's spans and shafts.

use belt_geometry::Side;

use crate::input::duty::Idler;
use crate::layout::analysis::{LayoutAnalysis, ShaftLoad};
use crate::layout::duty::LayoutDuty;
use crate::layout::request::Rotation;
use crate::tension::loads::{BeltLoads, effective_tension};
use crate::units::{Angle, Force};

/// Two spans' forces cancel if less than this share of one is left.
const CANCELLED: f64 = 1e-12;

/// The belt under one set of loads, turning one way.
pub(super) struct LoadedBelt {
    pub(super) rotation: Rotation,
    /// Each span's tension above that of the slackest, in newtons.
    rises: Vec<f64>,
    /// The mean of the rises by length. The belt does not grow, so the slack side loses this much
    /// of the installation tension.
    pub(super) slack_side_loss: f64,
    pub(super) idlers: Vec<Idler>,
}

impl LoadedBelt {
    /// `kilowatts` is what each pulley takes from the belt.
    pub(super) fn new(
        duty: &LayoutDuty<'_>,
        drawn: &LayoutAnalysis,
        rotation: Rotation,
        kilowatts: &[f64],
    ) -> Self {
        let count = drawn.pulleys.len();
        let drives_by_teeth = drawn.pulleys[duty.driver].side == Side::Teeth;
        let belt_turns_left = (rotation == Rotation::Anticlockwise) == drives_by_teeth;
        let is_forwards = belt_turns_left == drawn.path.anticlockwise;

        // The belt leaves the driver slack, and each driven pulley tightens it.
        let (mut rises, mut idlers) = (vec![0.0; count], Vec::new());
        let (mut rise, mut at) = (0.0, duty.driver);
        for _ in 0..count {
            let next = (at + if is_forwards { 1 } else { count - 1 }) % count;
            rises[if is_forwards { at } else { next }] = rise;
            rise += effective_tension(kilowatts[next], duty.belt_speed);
            if duty.loads[next].is_none() {
                idlers.push(idler(drawn.pulleys[next].side, rise > 0.0));
            }
            at = next;
        }
        let slackest = rises.iter().copied().fold(0.0, f64::min);
        rises.iter_mut().for_each(|rise| *rise -= slackest);

        let lengths = || drawn.spans.iter().map(|span| span.length.mm());
        let weighted = lengths().zip(&rises).map(|(length, rise)| length * rise);
        Self {
            rotation,
            slack_side_loss: weighted.sum::<f64>() / lengths().sum::<f64>(),
            rises,
            idlers,
        }
    }

    fn effective_tension(&self) -> f64 {
        self.rises.iter().copied().fold(0.0, f64::max)
    }

    /// How far the tightest span rises above the installation tension.
    pub(super) fn tight_side_gain(&self) -> f64 {
        self.effective_tension() - self.slack_side_loss
    }

    /// Each span's tension in newtons.
    pub(super) fn tensions(&self, loads: &BeltLoads, installed: f64) -> Vec<f64> {
        let slack_side =
            loads.slack_side(installed - self.slack_side_loss, self.effective_tension());
        self.rises.iter().map(|rise| slack_side + rise).collect()
    }
}

/// Raises each span's tension to this, if that is more.
pub(super) fn raise_spans(tensions: &[f64], analysis: &mut LayoutAnalysis) {
    for (span, &newtons) in analysis.spans.iter_mut().zip(tensions) {
        let known = span.tension.map_or(0.0, Force::newtons);
        span.tension = Some(Force::from_newtons(known.max(newtons)));
    }
}

/// Raises each shaft's load to what these tensions give, if that is more.
pub(super) fn raise_shafts(tensions: &[f64], analysis: &mut LayoutAnalysis) {
    // Each shaft carries the span that leaves it and the one that arrives.
    let count = tensions.len();
    let of_span = |index: usize| {
        let (sin, cos) = libm::sincos(analysis.path.spans[index].heading.radians());
        [cos, sin].map(|part| part * tensions[index])
    };
    for (index, pulley) in analysis.pulleys.iter_mut().enumerate() {
        let load = shaft_load(of_span(index), of_span((index + count - 1) % count));
        if pulley
            .shaft_load
            .is_none_or(|known| load.total > known.total)
        {
            pulley.shaft_load = Some(load);
        }
    }
}

fn idler(side: Side, is_tight: bool) -> Idler {
    match (side, is_tight) {
        (Side::Teeth, false) => Idler::SlackInside,
        (Side::Back, false) => Idler::SlackOutside,
        (Side::Teeth, true) => Idler::TightInside,
        (Side::Back, true) => Idler::TightOutside,
    }
}

fn shaft_load([leaving_x, leaving_y]: [f64; 2], [arriving_x, arriving_y]: [f64; 2]) -> ShaftLoad {
    // What rounding leaves of two forces that cancel is no load, and has no direction.
    let noise = CANCELLED * libm::hypot(leaving_x, leaving_y);
    let clean = |newtons: f64| if newtons.abs() > noise { newtons } else { 0.0 };
    let (x, y) = (clean(leaving_x - arriving_x), clean(leaving_y - arriving_y));
    ShaftLoad {
        x: Force::from_newtons(x),
        y: Force::from_newtons(y),
        total: Force::from_newtons(libm::hypot(x, y)),
        direction: Angle::from_radians(libm::atan2(y, x)),
    }
}
