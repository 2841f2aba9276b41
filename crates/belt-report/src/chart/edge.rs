//! The most that each pitch carries, speed by speed.

use belt_select::{Length, Line, Speed, Warning};

use crate::{Units, plot};

pub(super) const RPM: (f64, f64) = (10.0, 20_000.0);
const SAMPLES: u32 = 66;
/// Ours: the small pulleys of an everyday drive, the largest first.
pub(super) const TEETH: [u32; 8] = [40, 36, 32, 28, 24, 20, 16, 12];

/// The lines of one pitch.
pub(super) struct Edge {
    pub(super) pitch: Length,
    pub(super) lines: Vec<Line>,
    /// At each of [`speeds`], in the axis's unit.
    pub(super) powers: Vec<Option<f64>>,
}

pub(super) fn speeds() -> impl Iterator<Item = f64> {
    (0..=SAMPLES).map(|step| RPM.0 * libm::pow(RPM.1 / RPM.0, f64::from(step) / f64::from(SAMPLES)))
}

/// The finest pitch first. One that is rated at no speed is left out.
pub(super) fn by_pitch(lines: &[Line], units: Units) -> Vec<Edge> {
    let pitch = |line: &Line| line.profile().pitch();
    let mut lines = lines.to_vec();
    lines.retain(|&line| speeds().any(|rpm| carried(line, rpm, units).is_some()));
    lines.sort_by(|a, b| pitch(a).mm().total_cmp(&pitch(b).mm()));
    let edge = |lines: &[Line]| {
        let mut edge = Edge {
            pitch: pitch(&lines[0]),
            lines: lines.to_vec(),
            powers: Vec::new(),
        };
        edge.powers = speeds().map(|rpm| edge.at(rpm, units)).collect();
        edge
    };
    lines
        .chunk_by(|a, b| pitch(a) == pitch(b))
        .map(edge)
        .collect()
}

impl Edge {
    pub(super) fn at(&self, rpm: f64, units: Units) -> Option<f64> {
        self.lines
            .iter()
            .filter_map(|&line| carried(line, rpm, units))
            .reduce(f64::max)
    }
}

/// On the largest everyday pulley that is rated, in the widest belt that is no wider than it.
fn carried(line: Line, rpm: f64, units: Units) -> Option<f64> {
    let widths = line.widths();
    TEETH.into_iter().find_map(|teeth| {
        let width = widths
            .iter()
            .rev()
            .find(|&&width| width <= line.profile().pitch_diameter(teeth))?;
        let rating = line
            .basic_rating(teeth, Speed::from_rpm(rpm), Some(*width))
            .ok()?;
        let is_ruled_out = |warning: &Warning| {
            matches!(
                warning,
                Warning::BeyondPulleyLimit(_) | Warning::FewTeeth { .. }
            )
        };
        let power = rating
            .power
            .filter(|power| power.kw() > 0.0 && !rating.warnings.iter().any(is_ruled_out))?;
        Some(plot::on_axis(power, units))
    })
}
