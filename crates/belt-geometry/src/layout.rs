use alloc::vec::Vec;

use crate::open_path;
use crate::path::{self, BeltPath, Circle};
use crate::profile::PULLEY_TEETH;
use crate::thickness::Faces;
use crate::{GeometryError, Length, Point, Profile};

const WHEELS: (f64, f64) = (2.0, 100.0);
pub(crate) const COORDINATE_MM: (f64, f64) = (-1e6, 1e6);
const DIAMETER_MM: (f64, f64) = (0.1, 1e5);
const OFFSET_MM: (f64, f64) = (0.0, 100.0);

/// The face of the belt that runs on a pulley.
///
/// ```
/// # use belt_geometry::*;
/// assert_eq!(Wheel::toothed(Point::from_mm(0.0, 0.0), 20).side(), Side::Teeth);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "lowercase")
)]
pub enum Side {
    /// The toothed face: the pulley is inside the loop.
    Teeth,
    /// The back: the pulley is outside the loop.
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Rim {
    Toothed(u32),
    Flat(Length),
}

/// A toothed pulley or flat idler in a [`Layout`].
///
/// ```
/// use belt_geometry::{Length, Point, Side, Wheel};
/// let (shaft, diameter) = (Point::from_mm(150.0, 40.0), Length::from_mm(50.0));
/// let idler = Wheel::flat(shaft, diameter).on(Side::Back);
/// assert_eq!((idler.centre(), idler.teeth(), idler.flat_diameter()), (shaft, None, Some(diameter)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wheel {
    pub(crate) centre: Point,
    rim: Rim,
    side: Side,
}

impl Wheel {
    /// A toothed pulley on the belt's tooth side.
    pub const fn toothed(centre: Point, teeth: u32) -> Self {
        Self {
            centre,
            rim: Rim::Toothed(teeth),
            side: Side::Teeth,
        }
    }

    /// A flat idler of this outside diameter on the belt's tooth side.
    pub const fn flat(centre: Point, diameter: Length) -> Self {
        Self {
            centre,
            rim: Rim::Flat(diameter),
            side: Side::Teeth,
        }
    }

    /// The same wheel on this side of the belt.
    #[must_use]
    pub const fn on(mut self, side: Side) -> Self {
        self.side = side;
        self
    }

    /// Its shaft's position.
    pub const fn centre(&self) -> Point {
        self.centre
    }

    /// Its teeth; `None` if it is flat.
    pub const fn teeth(&self) -> Option<u32> {
        match self.rim {
            Rim::Toothed(teeth) => Some(teeth),
            Rim::Flat(_) => None,
        }
    }

    /// Its outside diameter if it is flat.
    pub const fn flat_diameter(&self) -> Option<Length> {
        match self.rim {
            Rim::Toothed(_) => None,
            Rim::Flat(diameter) => Some(diameter),
        }
    }

    /// The face of the belt that runs on it.
    pub const fn side(&self) -> Side {
        self.side
    }
}

/// A belt around 2 to 100 wheels, listed in belt order in either direction.
///
/// The pitch line runs on a toothed pulley's pitch circle. On a flat idler it runs clear of the
/// rim by the belt's [`offset`](Self::offset) on that side.
///
/// ```
/// use belt_geometry::{Layout, Point, Profile, Wheel};
///
/// // Equal pulleys take one pulley's teeth, plus the perimeter of their centres.
/// let corners = [(0.0, 0.0), (300.0, 0.0), (300.0, 400.0)];
/// let wheels = corners.map(|(x, y)| Wheel::toothed(Point::from_mm(x, y), 20));
/// let path = Layout::new(Profile::named("T5").unwrap(), wheels).path()?;
/// assert!((path.length.mm() - 1300.0).abs() < 1e-9);
/// # Ok::<(), belt_geometry::GeometryError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    profile: Profile,
    pub(crate) wheels: Vec<Wheel>,
    back_offset: Option<Length>,
    tip_offset: Option<Length>,
    anticlockwise: Option<bool>,
    clamps: Option<[Point; 2]>,
}

impl Layout {
    /// A belt of this profile around these wheels.
    pub fn new(profile: Profile, wheels: impl IntoIterator<Item = Wheel>) -> Self {
        let (back_offset, tip_offset) = (profile.back_offset(), profile.tip_offset());
        Self {
            profile,
            wheels: wheels.into_iter().collect(),
            back_offset,
            tip_offset,
            anticlockwise: None,
            clamps: None,
        }
    }

    /// Sets the distance, 0 to 100 mm, from the pitch line to the belt's back or tooth tips.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// let idlers = [0.0, 200.0].map(|x| Wheel::flat(Point::from_mm(x, 0.0), Length::from_mm(46.0)));
    /// let layout = Layout::new(Profile::from_pitch(Length::from_mm(5.0))?, idlers);
    /// assert_eq!(layout.offset(Side::Teeth), None);
    /// let path = layout.with_offset(Side::Teeth, Length::from_mm(2.0)).path()?;
    /// assert_eq!(path.contacts[0].radius.mm(), 25.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_offset(mut self, side: Side, offset: Length) -> Self {
        match side {
            Side::Teeth => self.tip_offset = Some(offset),
            Side::Back => self.back_offset = Some(offset),
        }
        self
    }

    /// Says that the wheels are listed anticlockwise, or else clockwise, for a layout whose belt
    /// could run either way round.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
    /// # let layout = Layout::new(Profile::named("T5").unwrap(), wheels);
    /// // Two T5 pulleys of 20 teeth, at x = 0 and x = 200.
    /// assert!(!layout.listed_anticlockwise(false).path()?.anticlockwise);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn listed_anticlockwise(mut self, anticlockwise: bool) -> Self {
        self.anticlockwise = Some(anticlockwise);
        self
    }

    /// Makes the belt an open one, from one clamp round the wheels in order to another. One wheel
    /// is then enough.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// // Half way round a pulley of 20 teeth, and 100 mm back on each side.
    /// let (profile, radius) = (Profile::named("2GT").unwrap(), 20.0 / std::f64::consts::PI);
    /// let layout = Layout::new(profile, [Wheel::toothed(Point::from_mm(0.0, 0.0), 20)])
    ///     .between(Point::from_mm(100.0, radius), Point::from_mm(100.0, -radius));
    /// assert_eq!(format!("{:.2}", layout.path()?.length), "220.00 mm");
    /// # Ok::<(), GeometryError>(())
    /// ```
    #[must_use]
    pub fn between(mut self, start: Point, end: Point) -> Self {
        self.clamps = Some([start, end]);
        self
    }

    /// The clamps of an open belt.
    pub fn clamps(&self) -> Option<[Point; 2]> {
        self.clamps
    }

    /// The distance from the pitch line to one face. Where it is unknown the path takes it as
    /// zero, and so comes out slightly short.
    pub fn offset(&self, side: Side) -> Option<Length> {
        match side {
            Side::Teeth => self.tip_offset,
            Side::Back => self.back_offset,
        }
    }

    /// The belt's profile.
    pub fn profile(&self) -> Profile {
        self.profile
    }

    /// The wheels, in the order given.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
    /// # let layout = Layout::new(Profile::named("T5").unwrap(), wheels);
    /// // Two T5 pulleys of 20 teeth, at x = 0 and x = 200.
    /// assert_eq!((layout.profile().name(), layout.wheels().len()), (Some("T5"), 2));
    /// ```
    pub fn wheels(&self) -> &[Wheel] {
        &self.wheels
    }

    /// The exact path. If the belt could run either way round, as when a small back idler sits
    /// between two large pulleys, this is the shorter way.
    ///
    /// # Errors
    /// A number is out of range, wheels overlap, one does not touch the belt, or the belt crosses
    /// itself or cuts through a wheel.
    pub fn path(&self) -> Result<BeltPath, GeometryError> {
        let Some(clamps) = self.clamps else {
            return path::find(&self.circles()?, self.anticlockwise);
        };
        for coordinate in clamps.iter().flat_map(|clamp| [clamp.x, clamp.y]) {
            GeometryError::check("a clamp's x or y", coordinate, COORDINATE_MM, "mm")?;
        }
        open_path::find(&self.circles()?, clamps, self.anticlockwise)
    }

    pub(crate) fn circles(&self) -> Result<Vec<Circle>, GeometryError> {
        let check = GeometryError::check;
        check(
            "the number of pulleys",
            self.wheels.len() as f64,
            if self.clamps.is_some() {
                (1.0, WHEELS.1)
            } else {
                WHEELS
            },
            "",
        )?;
        let [teeth, back] =
            [Side::Teeth, Side::Back].map(|side| self.offset(side).map_or(0.0, Length::mm));
        let faces = Faces { teeth, back };
        let circle = |wheel: &Wheel| {
            check("a pulley's x", wheel.centre.x, COORDINATE_MM, "mm")?;
            check("a pulley's y", wheel.centre.y, COORDINATE_MM, "mm")?;
            let radius = match wheel.rim {
                Rim::Toothed(teeth) => {
                    check("a pulley's number of teeth", teeth.into(), PULLEY_TEETH, "")?;
                    self.profile.pitch_diameter(teeth).mm() / 2.0
                }
                Rim::Flat(diameter) => {
                    let offset = self.offset(wheel.side).map_or(0.0, Length::mm);
                    check("an idler's diameter", diameter.mm(), DIAMETER_MM, "mm")? / 2.0
                        + check("the offset from the pitch line", offset, OFFSET_MM, "mm")?
                }
            };
            Ok(Circle {
                centre: wheel.centre,
                radius,
                side: wheel.side,
                teeth: wheel.teeth(),
                faces,
            })
        };
        self.wheels.iter().map(circle).collect()
    }
}
