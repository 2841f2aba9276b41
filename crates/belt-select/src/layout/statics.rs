//! How the pull is shared among a layout's spans and shafts.

use belt_geometry::Side;

use crate::input::duty::Idler;
use crate::layout::analysis::{LayoutAnalysis, LayoutSpan, ShaftLoad};
use crate::layout::duty::LayoutDuty;
use crate::layout::request::Rotation;
use crate::tension::loads::effective_tension;
use crate::units::{Angle, Force};

/// What one meets in following the belt from the driver.
pub(super) struct Circuit {
    /// Each span's tension above the slack one's, in newtons.
    pub(super) pulls: Vec<f64>,
    pub(super) idlers: Vec<Idler>,
}

impl Circuit {
    pub(super) fn new(duty: &LayoutDuty<'_>, drawn: &LayoutAnalysis, rotation: Rotation) -> Self {
        let count = drawn.pulleys.len();
        let drives_by_teeth = drawn.pulleys[duty.driver].side == Side::Teeth;
        let belt_turns_left = (rotation == Rotation::Anticlockwise) == drives_by_teeth;
        let is_forwards = belt_turns_left == drawn.path.anticlockwise;

        // The belt leaves the driver slack, and each driven pulley tightens it.
        let mut circuit = Self {
            pulls: vec![0.0; count],
            idlers: Vec::new(),
        };
        let (mut pull, mut at) = (0.0, duty.driver);
        for _ in 0..count {
            let next = (at + if is_forwards { 1 } else { count - 1 }) % count;
            circuit.pulls[if is_forwards { at } else { next }] = pull;
            match duty.kilowatts[next] {
                Some(kw) => pull += effective_tension(kw, duty.belt_speed),
                None => circuit
                    .idlers
                    .push(idler(drawn.pulleys[next].side, pull > 0.0)),
            }
            at = next;
        }
        circuit
    }

    /// The mean of the pulls by length. The belt does not grow, so the slack span loses this much.
    pub(super) fn mean_pull(&self, spans: &[LayoutSpan]) -> f64 {
        let lengths = || spans.iter().map(|span| span.length.mm());
        let weighted = lengths()
            .zip(&self.pulls)
            .map(|(length, pull)| length * pull);
        weighted.sum::<f64>() / lengths().sum::<f64>()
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

/// Each shaft bears the span that leaves it and the one that arrives.
pub(super) fn set_shaft_loads(analysis: &mut LayoutAnalysis) {
    let count = analysis.spans.len();
    let pull = |index: usize| {
        let newtons = analysis.spans[index].tension.map_or(0.0, Force::newtons);
        let (sin, cos) = libm::sincos(analysis.path.spans[index].heading.radians());
        [newtons * cos, newtons * sin]
    };
    for (index, pulley) in analysis.pulleys.iter_mut().enumerate() {
        pulley.shaft_load = Some(shaft_load(pull(index), pull((index + count - 1) % count)));
    }
}

fn shaft_load([leaving_x, leaving_y]: [f64; 2], [arriving_x, arriving_y]: [f64; 2]) -> ShaftLoad {
    // What rounding leaves of two pulls that cancel is no load, and has no direction.
    let noise = 1e-12 * libm::hypot(leaving_x, leaving_y);
    let clean = |newtons: f64| if newtons.abs() > noise { newtons } else { 0.0 };
    let (x, y) = (clean(leaving_x - arriving_x), clean(leaving_y - arriving_y));
    ShaftLoad {
        x: Force::from_newtons(x),
        y: Force::from_newtons(y),
        total: Force::from_newtons(libm::hypot(x, y)),
        direction: Angle::from_radians(libm::atan2(y, x)),
    }
}
