//! Where a moving wheel must sit to take up a belt.
//!
//! The belt's length need not rise steadily along the travel, and parts of the travel may be
//! impossible. So the travel is first surveyed in even steps, and the limits of each possible part
//! are found by bisection. A belt is then solved for, again by bisection, within each step whose two
//! ends are shorter and longer than it.

use alloc::vec::Vec;

use crate::layout::COORDINATE_MM;
use crate::path::{self, BeltPath, TOLERANCE};
use crate::{Angle, GeometryError, Layout, Length, Point};

const STEPS: u32 = 256;
const HALVINGS: u32 = 50;
const ARM_DEGREES: (f64, f64) = (-720.0, 720.0);
const SWEEP_DEGREES: (f64, f64) = (0.0, 180.0);
const STROKE_MM: (f64, f64) = (1e-3, 1e7);

/// How one wheel of a layout can move.
///
/// ```
/// # use belt_geometry::*;
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(Profile::named("T5").unwrap(), wheels);
/// // Two T5 pulleys of 20 teeth, at x = 0 and x = 200.
/// let (from, to) = (Angle::from_degrees(60.0), Angle::from_degrees(120.0));
/// let arm = Travel::Swing { pivot: Point::from_mm(200.0, -50.0), from, to };
/// let first_stop = Adjuster::new(&layout, 1, arm)?.position(0.0);
/// assert_eq!(format!("{:.1}", first_stop.x()), "225.0 mm");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Travel {
    /// Its centre slides along a straight line.
    Slide {
        /// One end of the slot.
        from: Point,
        /// The other end.
        to: Point,
    },
    /// It swings on an arm that reaches from `pivot` to its place in the layout.
    Swing {
        /// The arm's fixed end.
        pivot: Point,
        /// The arm's direction at one stop, −720° to 720°.
        from: Angle,
        /// Its direction at the other, within 180° of `from`.
        to: Angle,
    },
}

impl Travel {
    fn check(self) -> Result<(), GeometryError> {
        let check = GeometryError::check;
        let points = match self {
            Self::Slide { from, to } => [from, to],
            Self::Swing { pivot, from, to } => {
                let (from, to) = (from.degrees(), to.degrees());
                for stop in [from, to] {
                    check("the arm's direction", stop, ARM_DEGREES, "degrees")?;
                }
                let name = "the arm's sweep (to cross 0°, write -10 rather than 350)";
                check(name, (to - from).abs(), SWEEP_DEGREES, "degrees")?;
                [pivot; 2]
            }
        };
        for mm in points.iter().flat_map(|point| [point.x, point.y]) {
            check("a coordinate of the travel", mm, COORDINATE_MM, "mm")?;
        }
        Ok(())
    }
}

/// Where the moving wheel sits for one belt.
///
/// ```
/// # use belt_geometry::*;
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(Profile::named("T5").unwrap(), wheels);
/// // Two T5 pulleys of 20 teeth, at x = 0 and x = 200.
/// let slot = Travel::Slide { from: Point::from_mm(190.0, 0.0), to: Point::from_mm(220.0, 0.0) };
/// let setting = Adjuster::new(&layout, 1, slot)?.solve(Length::from_mm(500.0)).unwrap();
/// assert_eq!(format!("{:.1} {:.1}", setting.tighten, setting.slacken), "20.0 mm 10.0 mm");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Setting {
    /// Its centre.
    pub position: Point,
    /// The arm's direction, if it swings.
    pub arm: Option<Angle>,
    /// How far its centre can still move while the belt gets tighter.
    pub tighten: Length,
    /// How far its centre can still move while the belt gets slacker.
    pub slacken: Length,
    /// The belt's path.
    pub path: BeltPath,
}

/// A layout with one moving wheel.
///
/// Parts of the travel where the layout is impossible, for instance where the wheel leaves the
/// belt or meets another, do not count.
///
/// ```
/// use belt_geometry::{Adjuster, Layout, Length, Point, Profile, Travel, Wheel};
///
/// let at = |x| Point::from_mm(x, 0.0);
/// let wheels = [Wheel::toothed(at(0.0), 20), Wheel::toothed(at(200.0), 20)];
/// let layout = Layout::new(Profile::named("T5").unwrap(), wheels);
/// let adjuster = Adjuster::new(&layout, 1, Travel::Slide { from: at(190.0), to: at(220.0) })?;
/// let setting = adjuster.solve(Length::from_mm(525.0)).unwrap();
/// assert!((setting.position.x().mm() - 212.5).abs() < 1e-9);
/// assert!((setting.tighten.mm() - 7.5).abs() < 1e-9);
/// # Ok::<(), belt_geometry::GeometryError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Adjuster {
    layout: Layout,
    wheel: usize,
    travel: Travel,
    anticlockwise: bool,
    survey: Vec<Sample>,
}

#[derive(Clone, Copy, Debug)]
struct Sample {
    /// How far along the travel it is, from 0 to 1.
    fraction: f64,
    /// The belt's length in mm; `None` where the layout is impossible.
    length: Option<f64>,
}

impl Adjuster {
    /// Lets the wheel at index `wheel` move.
    ///
    /// # Errors
    /// The layout as drawn has no path, there is no such wheel, or the travel is out of range.
    pub fn new(layout: &Layout, wheel: usize, travel: Travel) -> Result<Self, GeometryError> {
        let check = GeometryError::check;
        // An open belt is tensioned at its clamps, so it has no moving wheel.
        let clamps = layout.clamps().map_or(0.0, |_| 2.0);
        check("the number of clamps", clamps, (0.0, 0.0), "")?;
        let anticlockwise = layout.path()?.anticlockwise;
        let last = (layout.wheels.len() - 1) as f64;
        check("the moving pulley's index", wheel as f64, (0.0, last), "")?;
        travel.check()?;

        let mut adjuster = Self {
            layout: layout.clone(),
            wheel,
            travel,
            anticlockwise,
            survey: Vec::new(),
        };
        check(
            "the length of the travel",
            adjuster.stroke(),
            STROKE_MM,
            "mm",
        )?;
        adjuster.survey = adjuster.take_survey();
        Ok(adjuster)
    }

    /// The shortest and longest belts within reach; `None` if no position is possible.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
    /// # let layout = Layout::new(Profile::named("T5").unwrap(), wheels);
    /// // Two T5 pulleys of 20 teeth, at x = 0 and x = 200.
    /// let slot = Travel::Slide { from: Point::from_mm(190.0, 0.0), to: Point::from_mm(220.0, 0.0) };
    /// let (shortest, longest) = Adjuster::new(&layout, 1, slot)?.reach().unwrap();
    /// assert_eq!(format!("{shortest} to {longest}"), "480 mm to 540 mm");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn reach(&self) -> Option<(Length, Length)> {
        let lengths = || self.survey.iter().filter_map(|sample| sample.length);
        let (shortest, longest) = (lengths().reduce(f64::min)?, lengths().reduce(f64::max)?);
        Some((Length::from_mm(shortest), Length::from_mm(longest)))
    }

    /// The position that takes a belt of this pitch length; of several, the nearest to the wheel's
    /// place in the layout. `None` if the belt is out of reach.
    pub fn solve(&self, length: Length) -> Option<Setting> {
        let drawn = self.layout.wheels[self.wheel].centre;
        let distance = |setting: &Setting| setting.position.distance(drawn).mm();
        (0..self.survey.len() - 1)
            .filter_map(|step| self.solve_within(step, length.mm()))
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Where the wheel's centre is at a fraction, 0 to 1, of its travel.
    pub fn position(&self, fraction: f64) -> Point {
        let fraction = if fraction > 0.0 {
            fraction.min(1.0)
        } else {
            0.0
        };
        match self.travel {
            Travel::Slide { from, to } => from.towards(to, fraction),
            Travel::Swing { pivot, from, to } => pivot.moved(
                self.arm_length(pivot),
                between(from, to, fraction).radians(),
            ),
        }
    }

    fn solve_within(&self, step: usize, wanted: f64) -> Option<Setting> {
        let (start, end) = (self.survey[step], self.survey[step + 1]);
        let (first, second) = (start.length?, end.length?);
        if !(first.min(second) - TOLERANCE..=first.max(second) + TOLERANCE).contains(&wanted) {
            return None;
        }
        let rising = second > first;
        let fraction = bisect(start.fraction, end.fraction, |fraction| {
            self.length(fraction)
                .is_some_and(|length| (length < wanted) == rising)
        });
        // The travel left ends at a stop, an obstacle, or where the belt stops changing that way.
        let same_trend = |pair: &&[Sample]| {
            let lengths = pair[0].length.zip(pair[1].length);
            lengths.is_some_and(|(a, b)| (b > a) == rising || a == b)
        };
        let forwards = self.survey[step..].windows(2);
        let backwards = self.survey[..step + 2].windows(2).rev();
        let ends = [
            forwards.take_while(same_trend).last()?[1],
            backwards.take_while(same_trend).last()?[0],
        ];
        let [ahead, behind] =
            ends.map(|end| Length::from_mm((end.fraction - fraction).abs() * self.stroke()));
        Some(Setting {
            position: self.position(fraction),
            arm: match self.travel {
                Travel::Slide { .. } => None,
                Travel::Swing { from, to, .. } => Some(between(from, to, fraction)),
            },
            tighten: if rising { ahead } else { behind },
            slacken: if rising { behind } else { ahead },
            path: self.path(fraction)?,
        })
    }

    /// Even steps, with the exact last possible position wherever the layout stops being possible.
    fn take_survey(&self) -> Vec<Sample> {
        let sample = |fraction| Sample {
            fraction,
            length: self.length(fraction),
        };
        let mut survey: Vec<Sample> = Vec::new();
        for step in 0..=STEPS {
            let next = sample(f64::from(step) / f64::from(STEPS));
            let before = survey.last().copied().unwrap_or(next);
            let edge = match (before.length, next.length) {
                (Some(_), None) => Some((before, next)),
                (None, Some(_)) => Some((next, before)),
                _ => None,
            };
            if let Some((possible, impossible)) = edge {
                let is_possible = |fraction| self.length(fraction).is_some();
                survey.push(sample(bisect(
                    possible.fraction,
                    impossible.fraction,
                    is_possible,
                )));
            }
            survey.push(next);
        }
        survey
    }

    fn arm_length(&self, pivot: Point) -> f64 {
        pivot.distance(self.layout.wheels[self.wheel].centre).mm()
    }

    fn stroke(&self) -> f64 {
        match self.travel {
            Travel::Slide { from, to } => from.distance(to).mm(),
            Travel::Swing { pivot, from, to } => {
                self.arm_length(pivot) * (to.radians() - from.radians()).abs()
            }
        }
    }

    fn path(&self, fraction: f64) -> Option<BeltPath> {
        let mut circles = self.layout.circles().ok()?;
        circles[self.wheel].centre = self.position(fraction);
        path::one_way(&circles, self.anticlockwise).ok()
    }

    fn length(&self, fraction: f64) -> Option<f64> {
        self.path(fraction).map(|path| path.length.mm())
    }
}

fn between(from: Angle, to: Angle, fraction: f64) -> Angle {
    Angle::from_degrees(from.degrees() + (to.degrees() - from.degrees()) * fraction)
}

/// The last point on the way from `yes` to `no` at which `holds` is true.
fn bisect(mut yes: f64, mut no: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..HALVINGS {
        let middle = (yes + no) / 2.0;
        *(if holds(middle) { &mut yes } else { &mut no }) = middle;
    }
    yes
}
