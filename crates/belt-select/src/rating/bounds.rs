//! Limits on what a line's pulleys carry, so that a search need not rate most of them.
//!
//! No rating is worked out here. The limits come from asking [`BaseRating`] and [`BeltFactors`] at
//! a few points, and rest on three things that hold for tables and formulas alike:
//!
//! - Between two neighbouring sizes or speeds of a line's grid, the allowable effective tension
//!   (power over belt speed) only rises or only falls. So its extremes are at the grid's points.
//! - A steeper reduction has no smaller add-on.
//! - A longer belt on the same pulleys is rated no lower.

use std::cell::RefCell;
use std::ops::RangeInclusive;
use std::rc::Rc;

use belt_geometry::{OpenDrive, PulleyPair};
use belt_tables::Role;

use crate::catalog::line::Line;
use crate::error::Limits;
use crate::input::duty::Motion;
use crate::input::teeth::Teeth;
use crate::rating::base::{self, BaseRating, RatingPoint};
use crate::rating::factors::{self, BeltFactors};
use crate::result::reason::Reason;
use crate::tolerance::ROUNDING;
use crate::units::Length;

/// Speeds share their limits within an eighth of an octave: the top three bits of the mantissa.
const BAND_SHIFT: u32 = f64::MANTISSA_DIGITS - 1 - 3;
/// The bands of speed that a line remembers.
const MAX_BANDS: usize = 96;

/// A lower and an upper bound.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub(crate) min: f64,
    pub(crate) max: f64,
}

impl Bounds {
    const EMPTY: Self = Self {
        min: f64::INFINITY,
        max: 0.0,
    };

    fn union(self, other: Self) -> Self {
        Self {
            min: self.min.min(other.min),
            max: self.max.max(other.max),
        }
    }
}

/// The limits of one line, for any duty.
pub(crate) struct RatingBounds {
    line: Line,
    /// The small pulleys that its grids have columns for, ascending.
    columns: Vec<u32>,
    /// The teeth of the belts that have a length factor.
    rated_belts: RangeInclusive<u32>,
    pub(crate) max_length_factor: f64,
    known: RefCell<Vec<(SpeedBands, Rc<[PulleyBounds]>)>>,
}

/// The first and the last band of a range of speeds.
type SpeedBands = [u64; 2];

/// For one size of small pulley, in kW for each rpm and each unit of [`width_scale`].
#[derive(Clone, Copy)]
struct PulleyBounds {
    own: Bounds,
    /// It has no rating above this speed.
    top_rpm: f64,
    /// The minimum of this size and all larger ones.
    min_from: f64,
    /// The maximum of this size and all smaller ones.
    max_up_to: f64,
}

/// Limits on the base rating within a range of speeds, in kW for each unit of [`width_scale`].
pub(crate) struct BaseBounds {
    first_teeth: u32,
    pulleys: Rc<[PulleyBounds]>,
    rpm: Bounds,
}

/// What a width multiplies [`BaseBounds`] by.
pub(crate) fn width_scale(line: Line, width_mm: f64) -> f64 {
    match base::has_one_table(line) {
        true => base::factor_on_one_table(line, width_mm).unwrap_or(0.0),
        false => width_mm,
    }
}

impl RatingBounds {
    pub(crate) fn new(line: Line) -> Self {
        let bands = line.0.ratings.iter().skip(1).flat_map(|grid| grid.columns);
        let mut columns = line.rated_columns();
        columns.extend(bands.map(|band| band.low() as u32));
        columns.sort_unstable();
        columns.dedup();
        let [shortest, longest] =
            [1, Limits::BELT_TEETH.max as u32].map(|teeth| nearest_rated_belt(line, teeth));
        Self {
            line,
            columns,
            rated_belts: shortest..=longest,
            max_length_factor: length_factor(line, longest),
            known: RefCell::default(),
        }
    }

    /// From the smallest rated pulley to the largest.
    pub(crate) fn teeth(&self) -> RangeInclusive<u32> {
        let teeth = |column: Option<&u32>| column.copied().unwrap_or(0);
        teeth(self.columns.first())..=teeth(self.columns.last())
    }

    /// For a small pulley that turns within this range.
    pub(crate) fn at_speeds(&self, rpm: Bounds) -> BaseBounds {
        let bands = [rpm.min, rpm.max].map(|rpm| rpm.to_bits() >> BAND_SHIFT);
        let mut known = self.known.borrow_mut();
        if known.len() > MAX_BANDS {
            known.clear();
        }
        let place = known.partition_point(|(other, _)| *other < bands);
        if known.get(place).is_none_or(|(other, _)| *other != bands) {
            known.insert(place, (bands, self.of_every_pulley(bands)));
        }
        BaseBounds {
            first_teeth: *self.teeth().start(),
            pulleys: Rc::clone(&known[place].1),
            rpm,
        }
    }

    fn of_every_pulley(&self, [first, last]: SpeedBands) -> Rc<[PulleyBounds]> {
        let [low, high] = [first, last + 1].map(|band| f64::from_bits(band << BAND_SHIFT));
        let (speeds, widths) = (self.speeds(low, high), self.widths());
        let of_column = |&teeth: &u32| self.tension_of(teeth, &speeds, &widths);
        let columns: Vec<(Bounds, f64)> = self.columns.iter().map(of_column).collect();

        let mut max_up_to = 0.0_f64;
        let between_columns = |teeth: u32| {
            let above = self.columns.partition_point(|&column| column < teeth);
            let below = above - usize::from(self.columns[above] > teeth);
            let [(one, one_top), (other, other_top)] = [columns[below], columns[above]];
            let (tension, top_rpm) = (one.union(other), one_top.max(other_top));
            let own = match top_rpm < low {
                true => Bounds::EMPTY,
                false => Bounds {
                    min: tension.min * f64::from(teeth) * (1.0 - ROUNDING),
                    max: tension.max * f64::from(teeth) * (1.0 + ROUNDING),
                },
            };
            max_up_to = max_up_to.max(own.max);
            PulleyBounds {
                own,
                top_rpm,
                min_from: own.min,
                max_up_to,
            }
        };
        let mut pulleys: Vec<PulleyBounds> = self.teeth().map(between_columns).collect();
        for index in (1..pulleys.len()).rev() {
            pulleys[index - 1].min_from = pulleys[index - 1].min_from.min(pulleys[index].min_from);
        }
        pulleys.into()
    }

    /// Both ends, and every speed of a grid between them, ascending.
    fn speeds(&self, low: f64, high: f64) -> Vec<f64> {
        let grids = self.line.0.ratings.iter().chain(self.line.0.add_ons);
        let printed = grids.flat_map(|grid| grid.speeds).copied();
        let forces = self
            .line
            .series(Role::ToothForce)
            .into_iter()
            .flat_map(|forces| forces.entries);
        let printed = printed.chain(forces.map(|entry| entry.0.high()));
        let inside = printed.filter(|rpm| (low..high).contains(rpm));
        let mut speeds: Vec<f64> = inside.chain([low, high]).collect();
        speeds.sort_by(f64::total_cmp);
        speeds.dedup();
        speeds
    }

    /// The widths to ask for, each with its scale. Where one table serves all, one will do.
    fn widths(&self) -> Vec<(f64, f64)> {
        let widths = match base::has_one_table(self.line) {
            true => vec![self.line.0.ratings.first().map_or_else(
                || self.line.reference_width().map_or(0.0, Length::mm),
                |grid| grid.width_mm,
            )],
            false => self.line.known_widths(),
        };
        let with_scale = |mm| (mm, width_scale(self.line, mm));
        widths.into_iter().map(with_scale).collect()
    }

    /// One size's kW for each tooth and rpm, which goes as its effective tension; and its top speed.
    fn tension_of(&self, teeth: u32, speeds: &[f64], widths: &[(f64, f64)]) -> (Bounds, f64) {
        let (mut bounds, mut top_rpm) = (Bounds::EMPTY, 0.0_f64);
        for &(width_mm, scale) in widths {
            let rate = |rpm: f64| {
                let base = BaseRating::new(&RatingPoint {
                    teeth: Teeth::from([teeth, Limits::PULLEY_TEETH.max as u32]),
                    ..RatingPoint::of_pulley(self.line, teeth, rpm, width_mm)
                })?;
                let divisor = f64::from(teeth) * rpm * scale;
                Ok(Bounds {
                    min: base.without_add_on().kw() / divisor,
                    max: base.kw() / divisor,
                })
            };
            for &rpm in speeds {
                let rated = rate(rpm);
                let top = rated.err().and_then(|reason| top_speed(reason, rpm));
                let rated = top.map_or(rated, rate);
                bounds = bounds.union(rated.unwrap_or(Bounds::EMPTY));
                top_rpm = top_rpm.max(top.unwrap_or(rpm));
                if top.is_some() {
                    break;
                }
            }
        }
        (bounds, top_rpm * (1.0 + 2.0 * ROUNDING))
    }

    /// The length factors of belts of these teeth; `None` if none of them is rated.
    pub(crate) fn length_factors(&self, belts: &RangeInclusive<u32>) -> Option<Bounds> {
        let [min, max] = self
            .rated_among(belts)?
            .map(|teeth| length_factor(self.line, teeth));
        Some(Bounds { min, max })
    }

    fn rated_among(&self, belts: &RangeInclusive<u32>) -> Option<[u32; 2]> {
        let shortest = *belts.start().max(self.rated_belts.start());
        let longest = *belts.end().min(self.rated_belts.end());
        (shortest <= longest).then_some([shortest, longest])
    }

    /// The factors of the weakest and the strongest belt of a turning drive, from the shortest of
    /// [`drives_between`] to the longest. Each is `None` if it has no rating.
    pub(crate) fn belt_factors(
        &self,
        teeth: Teeth,
        [near, far]: [OpenDrive; 2],
    ) -> Option<[Option<BeltFactors>; 2]> {
        let belt = |drive: OpenDrive| (drive.length() / self.line.profile().pitch()) as u32;
        let [shortest, longest] = self.rated_among(&(belt(near)..=belt(far)))?;
        Some(
            [(shortest, near), (longest, far)].map(|(belt_teeth, drive)| {
                let in_mesh = factors::teeth_in_mesh(self.line, teeth, &drive);
                BeltFactors::new(self.line, Motion::Rotary, belt_teeth, in_mesh).ok()
            }),
        )
    }

    /// The share of the small pulley's teeth that is in mesh at this centre distance or beyond. A
    /// smaller or less steep pair has no less.
    pub(crate) fn min_share_in_mesh(&self, teeth: Teeth, centre: Length) -> f64 {
        let pair = PulleyPair::new(self.line.profile(), teeth.both()).ok();
        let drive = pair.and_then(|pair| at_or_beyond(&pair, centre * (1.0 - ROUNDING)));
        let in_mesh = drive.map_or(0.0, |drive| {
            factors::teeth_in_mesh(self.line, teeth, &drive)
        });
        in_mesh / f64::from(teeth.small())
    }
}

impl BaseBounds {
    fn of(&self, teeth: u32) -> &PulleyBounds {
        &self.pulleys[(teeth - self.first_teeth) as usize]
    }

    /// The maximum for this small pulley; 0 if it has no rating.
    pub(crate) fn max(&self, teeth: u32) -> f64 {
        match self.of(teeth) {
            pulley if pulley.top_rpm < self.rpm.min => 0.0,
            pulley => pulley.own.max * self.rpm.max,
        }
    }

    /// The maximum for this small pulley or any smaller one.
    pub(crate) fn max_up_to(&self, teeth: u32) -> f64 {
        self.of(teeth).max_up_to * self.rpm.max
    }

    /// The minimum for this small pulley or any larger one; infinite if none has a rating.
    pub(crate) fn min_from(&self, teeth: u32) -> f64 {
        self.of(teeth).min_from * self.rpm.min
    }
}

/// The shortest and the longest drive between two centre distances, on belts of any length.
pub(crate) fn drives_between(pair: &PulleyPair, [min, max]: [Length; 2]) -> Option<[OpenDrive; 2]> {
    let near = at_or_beyond(pair, min * (1.0 - ROUNDING))?;
    Some([near, at_or_beyond(pair, max * (1.0 + ROUNDING))?])
}

/// The drive at a centre distance, or where the pulleys would touch there, just clear of that.
fn at_or_beyond(pair: &PulleyPair, centre: Length) -> Option<OpenDrive> {
    let clear = pair.min_centre() * (1.0 + f64::EPSILON * 4.0);
    pair.at_centre(if centre > clear { centre } else { clear })
        .ok()
}

/// The top speed, if that is what `rpm` has passed.
fn top_speed(reason: Reason, rpm: f64) -> Option<f64> {
    match reason {
        Reason::TooFastForTable { max, .. } => Some(max.rpm()),
        Reason::BeltTooFast { speed, limit } => Some(rpm * (limit / speed) * (1.0 - ROUNDING)),
        _ => None,
    }
}

/// 0 for a belt that is not rated.
fn length_factor(line: Line, belt_teeth: u32) -> f64 {
    let factor = factors::length_factor(line, belt_teeth);
    factor.map_or(0.0, |figure| figure.map_or(1.0, |figure| figure.value))
}

/// This belt, or else the one at the nearer end of the length factors.
fn nearest_rated_belt(line: Line, belt_teeth: u32) -> u32 {
    let Err(Reason::LengthOutsideTable { limit, .. }) = factors::length_factor(line, belt_teeth)
    else {
        return belt_teeth;
    };
    let edge = (limit / line.profile().pitch()) as u32;
    let beside = (edge.saturating_sub(1)..=edge.saturating_add(2))
        .filter(|&teeth| length_factor(line, teeth) > 0.0);
    beside
        .min_by_key(|teeth| teeth.abs_diff(belt_teeth))
        .unwrap_or(edge)
}
