use alloc::vec::Vec;

use crate::layout::COORDINATE_MM;
use crate::path::TOLERANCE;
use crate::path::{self, BeltPath};
use crate::{Angle, GeometryError, Layout, Length, Point};

/// Positions at which the travel is surveyed before a belt is solved for.
const STEPS: u32 = 256;
const HALVINGS: u32 = 50;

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
    /// Fractions of the travel, with the belt length where the layout is possible.
    survey: Vec<(f64, Option<f64>)>,
}

impl Adjuster {
    /// Lets the wheel at index `wheel` move.
    ///
    /// # Errors
    /// The layout as drawn has no path, there is no such wheel, or the travel is out of range.
    pub fn new(layout: &Layout, wheel: usize, travel: Travel) -> Result<Self, GeometryError> {
        GeometryError::check(
            "the number of clamps",
            layout.clamps().map_or(0.0, |_| 2.0),
            (0.0, 0.0),
            "",
        )?;
        let check = GeometryError::check;
        let anticlockwise = layout.path()?.anticlockwise;
        let last = (layout.wheels.len() - 1) as f64;
        check("the moving pulley's index", wheel as f64, (0.0, last), "")?;
        let points = match travel {
            Travel::Slide { from, to } => [from, to],
            Travel::Swing { pivot, from, to } => {
                for stop in [from, to] {
                    check(
                        "the arm's direction",
                        stop.degrees(),
                        (-720.0, 720.0),
                        "degrees",
                    )?;
                }
                check(
                    "the arm's sweep (to cross 0°, write -10 rather than 350)",
                    (to.degrees() - from.degrees()).abs(),
                    (0.0, 180.0),
                    "degrees",
                )?;
                [pivot; 2]
            }
        };
        for coordinate in points.iter().flat_map(|point| [point.x, point.y]) {
            check(
                "a coordinate of the travel",
                coordinate,
                COORDINATE_MM,
                "mm",
            )?;
        }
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
            (1e-3, 1e7),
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
        let lengths = || self.survey.iter().filter_map(|sample| sample.1);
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
        let ((start, first), (end, second)) = (self.survey[step], self.survey[step + 1]);
        let (first, second) = (first?, second?);
        if !(first.min(second) - TOLERANCE..=first.max(second) + TOLERANCE).contains(&wanted) {
            return None;
        }
        let rising = second > first;
        let fraction = bisect(start, end, |fraction| {
            self.length(fraction)
                .is_some_and(|length| (length < wanted) == rising)
        });
        // The travel left ends at a stop, an obstacle, or where the belt stops changing that way.
        let same_trend = |pair: &&[(f64, Option<f64>)]| {
            pair[0]
                .1
                .zip(pair[1].1)
                .is_some_and(|(a, b)| (b > a) == rising || a == b)
        };
        let ahead = self.survey[step..]
            .windows(2)
            .take_while(same_trend)
            .last()?[1]
            .0;
        let behind = self.survey[..step + 2]
            .windows(2)
            .rev()
            .take_while(same_trend)
            .last()?[0]
            .0;
        let [ahead, behind] =
            [ahead, behind].map(|end| Length::from_mm((end - fraction).abs() * self.stroke()));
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
    fn take_survey(&self) -> Vec<(f64, Option<f64>)> {
        let mut survey: Vec<(f64, Option<f64>)> = Vec::new();
        for step in 0..=STEPS {
            let fraction = f64::from(step) / f64::from(STEPS);
            let length = self.length(fraction);
            let is_across_an_edge =
                |&&(_, earlier): &&(f64, Option<f64>)| earlier.is_some() != length.is_some();
            if let Some(&(before, _)) = survey.last().filter(is_across_an_edge) {
                let (possible, impossible) = if length.is_some() {
                    (fraction, before)
                } else {
                    (before, fraction)
                };
                let edge = bisect(possible, impossible, |at| self.length(at).is_some());
                survey.push((edge, self.length(edge)));
            }
            survey.push((fraction, length));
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
