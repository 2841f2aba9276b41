//! Bounds on a belt's length and wrap, and so on its factors, from the centre range alone.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::ops::RangeInclusive;

use belt_tables::{Entry, Role};

use crate::catalog::line::Line;
use crate::input::centre::Centre;
use crate::input::teeth::Teeth;
use crate::rating::factors;

/// The least mesh factor that a small pulley can have, or 0 if it may have none.
///
/// `slope` is at least (D − d) / 2C, the sine of the angle that a span makes with the centre line.
pub(super) fn least_mesh_factor(line: Line, small: u32, slope: f64) -> f64 {
    // No less than the arc sine from 0 to 1, and far cheaper.
    let angle = slope + (FRAC_PI_2 - 1.0) * slope * slope * slope;
    let by_maker = line
        .0
        .figure(Role::MeshDivisor)
        .map_or(0.0, |divisor| 2.0 * slope / divisor.value);
    let in_mesh = f64::from(small) * (0.5 - by_maker.max(angle / PI));
    factors::mesh_factor(line, in_mesh - 1e-6).map_or(0.0, |figure| figure.value)
}

/// The slope of the spans when two pulleys touch, the large one being `step` times the small.
pub(super) fn steepest_slope(step: f64) -> f64 {
    (step - 1.0) / (step + 1.0)
}

/// The slope of the spans where the shafts are nearest.
pub(super) fn slope_within(line: Line, teeth: Teeth, centre: Centre) -> f64 {
    let difference = line.profile().pitch_diameter(teeth.large() - teeth.small());
    let step = f64::from(teeth.large()) / f64::from(teeth.small());
    steepest_slope(step).min(difference.mm() / (2.0 * centre.min().mm()))
}

/// The fewest and most teeth of a belt that puts pulleys of these sizes in the centre range.
pub(super) fn belt_teeth_within(
    line: Line,
    small: &RangeInclusive<u32>,
    large: &RangeInclusive<u32>,
    centre: Centre,
) -> RangeInclusive<f64> {
    let pitch = line.0.profile.pitch_mm;
    let [nearest, furthest] = [centre.min, centre.max].map(|mm| mm / pitch);
    let [least, most] = [small.start() + large.start(), small.end() + large.end()]
        .map(|teeth| f64::from(teeth) / 2.0);
    // The spans' slope adds 2C (cos φ + φ sin φ − 1), which is at most (π − 2) C sin² φ.
    let offset = f64::from(large.end() - small.start()) / TAU;
    let slanted = (PI - 2.0) * offset * offset / furthest;
    2.0 * nearest + least - 1e-6..=2.0 * furthest + most + slanted + 1e-6
}

/// The greatest length factor of a belt of these teeth, or 0 if none is rated.
pub(super) fn most_length_factor(line: Line, belt_teeth: &RangeInclusive<f64>) -> f64 {
    let pitch = line.0.profile.pitch_mm;
    let by_length = line
        .0
        .series(Role::LengthFactor)
        .map(|series| (series, pitch));
    let Some((series, scale)) =
        by_length.or_else(|| Some((line.0.series(Role::LengthFactorByTeeth)?, 1.0)))
    else {
        let is_too_short = line
            .0
            .figure(Role::RatedLength)
            .is_some_and(|rated| belt_teeth.end() * pitch < rated.value);
        return if is_too_short { 0.0 } else { 1.0 };
    };
    // A belt in a gap between two bands takes the lower, so the band above will do for a bound.
    let [first, last] = [belt_teeth.start(), belt_teeth.end()].map(|teeth| {
        series
            .entries
            .partition_point(|Entry(band, ..)| band.is_below(teeth * scale))
    });
    let is_before_table = series
        .entries
        .first()
        .is_some_and(|Entry(band, ..)| belt_teeth.end() * scale < band.low());
    let reached = series
        .entries
        .iter()
        .take(last + 1)
        .skip(first)
        .filter(|_| !is_before_table);
    reached.fold(0.0, |most, &Entry(_, factor, ..)| factor.max(most))
}
