//! Is the drive stronger than it need be? Not if the motor or a shaft asks for its large pulley.

use crate::input::duty::CheckedDuty;
use crate::rating::base::{BaseRating, RatingPoint};
use crate::review::loads::Requirement;
use crate::units::Length;

/// Ours: a drive that carries more than this multiple of what it must is oversized.
pub(crate) const OVERSIZED: f64 = 3.0;
/// Ours: the next stock pulley above a motor's minimum is no larger than this multiple of it.
const NEXT_STOCK_SIZE: f64 = 1.25;
/// Ours: a pulley may need this multiple of its shaft's diameter, to hold its hub or its bush.
const PULLEY_OVER_SHAFT: f64 = 3.0;

/// The pitch diameters in mm that the motor and the shafts may ask of the driver and the driven
/// pulley; 0 where they ask nothing.
pub(crate) fn needed_diameters(duty: &CheckedDuty, shafts: [Option<Length>; 2]) -> [f64; 2] {
    let [driver, driven] = shafts.map(|shaft| shaft.map_or(0.0, Length::mm) * PULLEY_OVER_SHAFT);
    let by_motor = duty
        .motor_shaft
        .known_min_diameter()
        .map_or(0.0, Length::mm);
    [driver.max(by_motor * NEXT_STOCK_SIZE), driven]
}

/// Whether a rating of `rated_kw` at `point` is oversized.
pub(crate) fn is_oversized(
    point: &RatingPoint,
    rated_kw: f64,
    requirement: &Requirement,
    needed_diameters: [f64; 2],
) -> bool {
    let is_ample = |kw: f64| kw / requirement.kw() > OVERSIZED;
    let is_needed = |side: usize| {
        let diameter = point
            .line
            .profile()
            .pitch_diameter(point.teeth.both()[side]);
        diameter.mm() <= needed_diameters[side]
    };
    // Only the pulley makes it so if the belt is the narrowest, and would suit a smaller pulley.
    let is_only_for_pulley = || {
        let is_narrowest = point.line.offered_widths().first() == Some(&point.width_mm);
        is_narrowest && smallest_pulley_kw(point).is_some_and(|kw| !is_ample(kw))
    };
    is_ample(rated_kw) && !((is_needed(0) || is_needed(1)) && is_only_for_pulley())
}

/// The same belt's base rating on the smallest pulley that has one at this speed.
fn smallest_pulley_kw(point: &RatingPoint) -> Option<f64> {
    let (line, rpm) = (point.line, point.small_rpm());
    let rate = |teeth| BaseRating::new(&RatingPoint::of_pulley(line, teeth, rpm, point.width_mm));
    let smallest = line.rated_sizes().find_map(|teeth| rate(teeth).ok())?;
    Some(smallest.kw())
}
