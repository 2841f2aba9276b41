//! Which sizes of pulley are worth trying, from bounds that take no pair to be rated.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use crate::error::Limits;
use crate::input::duty::Loads;
use crate::input::ratio::Ratio;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::rating::bounds::Bounds;
use crate::rating::factors;
use crate::review::loads::Requirement;
use crate::review::size;
use crate::search::belts;
use crate::search::branches::DriveSearch;
use crate::search::rank::{self, Merit};
use crate::search::supply::Width;
use crate::tension::Advice;
use crate::tension::loads::BeltLoads;
use crate::tolerance::BOUND_MARGIN;
use crate::units::{Angle, Force, Length};

pub(super) const MAX_TEETH: u32 = Limits::PULLEY_TEETH.max as u32;

/// The small pulleys that may give a drive.
#[derive(Clone, Copy)]
pub(super) struct SmallPulleys {
    pub(super) first: u32,
    pub(super) last: u32,
    /// From this one on, every drive is oversized.
    first_oversized: u32,
    /// From this one on, so is every drive of parts that can be ordered, which may carry more.
    first_oversized_from_stock: u32,
    /// The greatest length factor of any belt on them.
    pub(super) length_factor: f64,
}

impl SmallPulleys {
    /// Whether every drive from this pulley on is oversized, by however little.
    pub(super) fn is_oversized_at_all(&self, small: u32) -> bool {
        small >= self.first_oversized
    }

    pub(super) fn is_oversized(&self, small: u32, ideal: &Merit) -> bool {
        match ideal.doubts.is_unlisted {
            true => small >= self.first_oversized,
            false => small >= self.first_oversized_from_stock,
        }
    }
}

impl DriveSearch<'_> {
    /// The rated widths within the user's limits, ascending.
    pub(super) fn widths(&self) -> impl DoubleEndedIterator<Item = &Width> {
        let widths = self.supply.widths.iter();
        widths.filter(|width| width.scale > 0.0 && self.request.scope.allows_width(width.mm))
    }

    pub(super) fn find_small_pulleys(&self) -> Option<SmallPulleys> {
        let (bounds, [min_ratio, _]) =
            (&self.supply.ratings, self.request.ratio.large_over_small());
        let largest =
            (f64::from(self.room) / (1.0 + min_ratio)).min(f64::from(self.max_teeth()) / min_ratio);
        let rated = *bounds.teeth().start()..=(largest as u32).min(*bounds.teeth().end());
        let needed = self.required.min / self.widths().next_back()?.scale;
        let last = rated
            .clone()
            .rfind(|&teeth| self.ratings.max(teeth) > 0.0)?;
        let first_to_carry = |length_factor: f64| {
            first_where(*rated.start()..=last, |teeth| {
                let diameter = self.supply.line.profile().pitch_diameter(teeth);
                self.ratings.max_up_to(teeth) * length_factor >= needed
                    && self.request.scope.allows_pitch_diameter(diameter)
            })
        };
        let belts = self.belts_on(first_to_carry(bounds.max_length_factor)?..=last);
        let length_factors = bounds.length_factors(&belts)?;
        let first = first_to_carry(length_factors.max)?;
        let first_oversized = |can_be_ordered: bool| {
            let max_kw = rank::max_capacity(can_be_ordered) * self.required.max;
            self.first_stronger_than(max_kw / length_factors.min, first..=last)
                .unwrap_or(u32::MAX)
        };
        Some(SmallPulleys {
            first,
            last,
            first_oversized: first_oversized(false),
            first_oversized_from_stock: first_oversized(true),
            length_factor: length_factors.max,
        })
    }

    /// The small pulley from which on every base rating, times its mesh factor, is above `kw`. It
    /// is past any that the motor or a shaft needs, as those may not count as oversized.
    fn first_stronger_than(&self, kw: f64, smalls: RangeInclusive<u32>) -> Option<u32> {
        let scale = self.widths().next()?.scale;
        let min_kw = |teeth: u32| self.ratings.min_from(teeth) * scale;
        let mut first = first_where(smalls.clone(), |teeth| min_kw(teeth) > kw)?;
        if min_kw(*self.supply.ratings.teeth().start()) <= size::OVERSIZED * self.required.max {
            let [driver, driven] = size::needed_diameters(self.sizing.duty, self.request.shafts);
            first = first.max(self.teeth_up_to(driver.max(driven)) + 1);
        }
        let share = self.min_share_in_mesh(*smalls.end());
        let with_mesh = |&teeth: &u32| {
            let mesh = factors::min_mesh_factor(self.supply.line, f64::from(teeth) * share);
            mesh.is_some_and(|factor| min_kw(teeth) * factor > kw)
        };
        (first..=*smalls.end()).find(with_mesh)
    }

    /// The least share of the small pulley's teeth in mesh, on any pair up to this small pulley. The
    /// largest pair with the highest ratio has it.
    fn min_share_in_mesh(&self, small: u32) -> f64 {
        let [_, max_ratio] = self.request.ratio.large_over_small();
        let small = small.min((f64::from(MAX_TEETH - 1) / max_ratio) as u32);
        let steepest = Teeth::from([small, (f64::from(small) * max_ratio) as u32 + 1]);
        (self.supply.ratings).min_share_in_mesh(steepest, self.request.centre.min())
    }

    /// Whether the driver (side 0) or the driven pulley may have these teeth, whatever its mate.
    pub(super) fn may_have(&self, side: usize, teeth: u32) -> bool {
        let (shaft, max_load) = (self.request.shafts[side], self.request.scope.max_shaft_load);
        let max_load = max_load.filter(|_| side == 0);
        if self.request.teeth[side].is_some_and(|fixed| fixed != teeth) {
            return false;
        }
        let judge = || {
            shaft.is_none_or(|shaft| self.may_take(teeth, shaft))
                && max_load.is_none_or(|max| self.may_keep_shaft_load(teeth, max))
        };
        shaft.is_none() && max_load.is_none()
            || *(self.judged.borrow_mut().entry((side, teeth))).or_insert_with(judge)
    }

    fn may_take(&self, teeth: u32, shaft: Length) -> bool {
        // An unlisted pulley has the same bores in every width.
        let is_listed = self.supply.is_usual(teeth) && !self.supply.has_no_list();
        let in_widths = (self.widths()).filter_map(|width| self.supply.pulley(teeth, width.mm));
        let count = if is_listed || self.supply.stocked().pulleys {
            usize::MAX
        } else {
            1
        };
        in_widths
            .take(count)
            .any(|pulley| pulley.takes(shaft).is_ok())
    }

    /// Whether any width could keep the shaft load within `max`, on the least wrap and with no stop.
    fn may_keep_shaft_load(&self, driver: u32, max: Force) -> bool {
        let Sizing { line, duty, .. } = self.sizing;
        let loads = Loads {
            inertia_kw: None,
            ..duty.loads(Teeth::equal(driver))
        };
        let requirement = Requirement::new(&self.sizing, loads, duty.kw);
        let loads = BeltLoads::new(
            line,
            duty.motion,
            line.belt_speed(driver, duty.rpm),
            &requirement,
        );
        let wrap = Angle::from_degrees(360.0 * self.min_share_in_mesh(driver).max(0.0));
        self.widths().any(|width| {
            let load = Advice::new(width.tension, loads).greatest_shaft_load(wrap);
            load.is_none_or(|load| load <= max)
        })
    }

    /// The largest pulley within the user's limit.
    pub(super) fn max_teeth(&self) -> u32 {
        let max_diameter = self.request.scope.max_diameter;
        max_diameter.map_or(MAX_TEETH, |max| self.teeth_up_to(max.mm()))
    }

    pub(super) fn teeth_up_to(&self, diameter_mm: f64) -> u32 {
        MAX_TEETH.min((diameter_mm * PI / self.supply.line.pitch_mm() + BOUND_MARGIN) as u32)
    }

    /// A range of belts that holds all that suit any pair with one of these small pulleys.
    pub(super) fn belts_on(&self, smalls: RangeInclusive<u32>) -> RangeInclusive<u32> {
        let [min_ratio, max_ratio] = self.request.ratio.large_over_small();
        let pair = |small: u32, ratio: f64| [small, (f64::from(small) * ratio) as u32];
        self.belts_between(
            pair(*smalls.start(), min_ratio),
            pair(*smalls.end(), max_ratio),
        )
    }

    pub(super) fn belts_between(
        &self,
        smallest: [u32; 2],
        largest: [u32; 2],
    ) -> RangeInclusive<u32> {
        let pitch_mm = self.supply.line.pitch_mm();
        belts::range_between(pitch_mm, self.request.centre, smallest, largest)
    }
}

/// The first of a range for which `is_so` holds, when it then holds for all the rest.
pub(super) fn first_where(teeth: RangeInclusive<u32>, is_so: impl Fn(u32) -> bool) -> Option<u32> {
    let (mut low, mut high) = teeth.into_inner();
    (low <= high && is_so(high)).then_some(())?;
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if is_so(middle) {
            (low, middle)
        } else {
            (middle + 1, high)
        };
    }
    Some(low)
}

/// Bounds on the required power of any pair within the ratio's tolerance. The ratio changes it only
/// through the speed of a stop, and through Kr, which rises with large over small pulley.
pub(super) fn required(sizing: &Sizing<'_>, ratio: Ratio) -> Bounds {
    let [low, high] = ratio.range();
    // Pulleys with a million teeth stand for ratios that no real pair gives exactly.
    let [low, level, high] = [
        low - BOUND_MARGIN,
        1.0_f64.clamp(low, high),
        high + BOUND_MARGIN,
    ]
    .map(|ratio| Teeth::from([1.0, ratio].map(|share| (share / BOUND_MARGIN + 0.5) as u32)));
    let kw = |for_loads: Teeth, for_factor: Teeth| {
        let loads = sizing.duty.loads(for_loads);
        Requirement::new(
            sizing,
            loads,
            sizing.design_power_of(loads, for_factor).kw(),
        )
        .kw()
    };
    Bounds {
        min: kw(high, level) * (1.0 - BOUND_MARGIN),
        max: kw(low, low).max(kw(low, high)) * (1.0 + BOUND_MARGIN),
    }
}
