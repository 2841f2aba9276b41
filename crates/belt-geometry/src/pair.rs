use core::f64::consts::PI;

use libm::{asin, sqrt};

use crate::profile::PULLEY_TEETH;
use crate::{Angle, GeometryError, Length, Profile};

const CENTRE_MM: (f64, f64) = (1e-3, 1e6);
const LENGTH_MM: (f64, f64) = (1e-3, 3e6);
const MAX_NEWTON_STEPS: u32 = 64;
/// A step of Newton's method leaves an error of about (step × offset / span)² / 2C. Once
/// step × offset / span is this fraction of C, that error is only rounding.
const CONVERGED: f64 = 3e-8;

/// Two toothed pulleys whose belt or centre distance is still to be given.
///
/// With pitch diameters D and d at centre distance C, and φ = asin((D − d) / 2C), the belt's pitch
/// length is L = 2C cos φ + π (D + d) / 2 + φ (D − d). This is Gates' Formula 3.
///
/// ```
/// use belt_geometry::{Length, Profile, PulleyPair};
///
/// // TBI Motion's worked example.
/// let pair = PulleyPair::new(Profile::named("S8M").unwrap(), [40, 44])?;
/// let trial = pair.at_centre(Length::from_mm(380.0))?;
/// assert!((trial.length().mm() - 1096.08).abs() < 0.02);
/// assert!((pair.with_belt(135)?.centre().mm() - 371.96).abs() < 0.01);
/// # Ok::<(), belt_geometry::GeometryError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PulleyPair {
    profile: Profile,
    teeth: [u32; 2],
    /// The difference of the pitch radii.
    offset: f64,
    /// The belt on the pulleys if each were wrapped by half a turn.
    half_turns: f64,
    min_centre: f64,
}

impl PulleyPair {
    /// Pulleys with these numbers of teeth. Results that come in twos keep this order.
    ///
    /// # Errors
    /// Each pulley must have 3 to 2000 teeth.
    #[inline]
    pub fn new(profile: Profile, teeth: [u32; 2]) -> Result<Self, GeometryError> {
        for count in teeth {
            GeometryError::check("a pulley's number of teeth", count.into(), PULLEY_TEETH, "")?;
        }
        let [first, second] = teeth.map(|count| profile.pitch_diameter(count).mm() / 2.0);
        Ok(Self {
            profile,
            teeth,
            offset: (first - second).abs(),
            half_turns: f64::from(teeth[0] + teeth[1]) * profile.pitch().mm() / 2.0,
            min_centre: first + second,
        })
    }

    /// Keeps flanges of these diameters apart too. A flange that is smaller than its pulley's
    /// pitch circle, or is not finite, changes nothing.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// let pair = PulleyPair::new(Profile::named("8MGT").unwrap(), [28, 34])?;
    /// // Gates' pulleys 8M-28S-12 and 8M-34S-12.
    /// let flanged = pair.with_flanges([75.0, 91.0].map(|mm| Some(Length::from_mm(mm))));
    /// assert_eq!(flanged.min_centre().mm(), 83.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn with_flanges(mut self, flanges: [Option<Length>; 2]) -> Self {
        let envelope = |index: usize| {
            let flange = flanges[index]
                .map(Length::mm)
                .filter(|mm| *mm <= CENTRE_MM.1);
            self.profile
                .pitch_diameter(self.teeth[index])
                .mm()
                .max(flange.unwrap_or(0.0))
        };
        self.min_centre = (envelope(0) + envelope(1)) / 2.0;
        self
    }

    /// The centre distance at which pitch circles, or flanges, touch.
    #[inline]
    pub fn min_centre(&self) -> Length {
        Length::from_mm(self.min_centre)
    }

    /// The teeth of the shortest belt that keeps the pulleys apart.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// let pair = PulleyPair::new(Profile::named("8MGT").unwrap(), [28, 34])?;
    /// assert!(pair.with_belt(pair.shortest_belt()).is_ok());
    /// assert!(pair.with_belt(pair.shortest_belt() - 1).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn shortest_belt(&self) -> u32 {
        (self.length_at(self.min_centre) / self.profile.pitch().mm()) as u32 + 1
    }

    /// The drive at a centre distance. Its length need not be a whole number of teeth.
    ///
    /// # Errors
    /// The pulleys touch, or the centre distance is not 0.001 mm to 1 km.
    #[inline]
    pub fn at_centre(&self, centre: Length) -> Result<OpenDrive, GeometryError> {
        let mm = GeometryError::check("the centre distance", centre.mm(), CENTRE_MM, "mm")?;
        if mm <= self.min_centre {
            let shortest_teeth = self.shortest_belt();
            let shortest_length = self.profile.belt_length(shortest_teeth);
            let min_centre = self.min_centre();
            return Err(GeometryError::PulleysTouch {
                centre,
                min_centre,
                shortest_teeth,
                shortest_length,
            });
        }
        Ok(self.drive(mm, self.length_at(mm)))
    }

    /// The drive with a belt of `teeth` teeth.
    ///
    /// # Errors
    /// As [`with_length`](Self::with_length).
    #[inline]
    pub fn with_belt(&self, teeth: u32) -> Result<OpenDrive, GeometryError> {
        self.with_length(self.profile.belt_length(teeth))
    }

    /// The drive with a belt of this pitch length. The centre distance is exact to 1e-9 mm for
    /// belts up to 100 m.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// let pair = PulleyPair::new(Profile::named("8MGT").unwrap(), [28, 34])?;
    /// // Gates' worked example.
    /// assert_eq!(format!("{:.2}", pair.with_length(Length::from_mm(1280.0))?.centre()), "515.94 mm");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The belt is too short, or is not 0.001 mm to 3 km long.
    #[inline]
    pub fn with_length(&self, length: Length) -> Result<OpenDrive, GeometryError> {
        let mm = GeometryError::check("the belt length", length.mm(), LENGTH_MM, "mm")?;
        match self.solve_centre(mm) {
            Some(centre) => Ok(self.drive(centre, mm)),
            None => {
                let shortest_teeth = self.shortest_belt();
                let shortest_length = self.profile.belt_length(shortest_teeth);
                Err(GeometryError::BeltTooShort {
                    length,
                    shortest_teeth,
                    shortest_length,
                })
            }
        }
    }

    #[inline]
    fn drive(&self, centre: f64, length: f64) -> OpenDrive {
        OpenDrive {
            teeth: self.teeth,
            offset: self.offset,
            centre,
            length,
        }
    }

    #[inline]
    fn length_at(&self, centre: f64) -> f64 {
        let offset = self.offset;
        2.0 * (span(centre, offset) + offset * asin(offset / centre)) + self.half_turns
    }

    /// Newton's method on span + offset × φ = reach, from the first terms of its inverse series.
    /// The function is convex, so after one step the iterates fall towards the root; most drives
    /// need only that one.
    #[inline]
    fn solve_centre(&self, length: f64) -> Option<f64> {
        let (offset, reach) = (self.offset, (length - self.half_turns) / 2.0);
        if reach <= self.min_centre {
            return None;
        }
        let w = (offset / reach) * (offset / reach);
        let series = 1.0 - w * (1.0 / 2.0 + w * (7.0 / 24.0 + w * (83.0 / 240.0)));
        let mut centre = (reach * series).max(self.min_centre);
        for _ in 0..MAX_NEWTON_STEPS {
            let span = span(centre, offset);
            let step = (span + offset * asin(offset / centre) - reach) * (centre / span);
            centre -= step;
            if centre <= self.min_centre {
                return None;
            }
            if (step * offset).abs() <= CONVERGED * span * centre {
                break;
            }
        }
        Some(centre)
    }
}

#[inline]
fn span(centre: f64, offset: f64) -> f64 {
    sqrt((centre - offset) * (centre + offset))
}

/// A belt on two pulleys. Get one from a [`PulleyPair`].
///
/// ```
/// use belt_geometry::{Profile, PulleyPair};
///
/// // TBI Motion's worked example: 371.93 mm, 178.4° and 19.8 teeth.
/// let drive = PulleyPair::new(Profile::named("S8M").unwrap(), [40, 44])?.with_belt(135)?;
/// assert_eq!(format!("{:.2} {:.1}", drive.span(), drive.wrap()[0]), "371.93 mm 178.4°");
/// assert_eq!(format!("{:.1}", drive.teeth_in_mesh()[0]), "19.8");
/// # Ok::<(), belt_geometry::GeometryError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OpenDrive {
    teeth: [u32; 2],
    offset: f64,
    centre: f64,
    length: f64,
}

impl OpenDrive {
    /// The distance between the shafts.
    #[inline]
    pub fn centre(&self) -> Length {
        Length::from_mm(self.centre)
    }

    /// The belt's pitch length.
    #[inline]
    pub fn length(&self) -> Length {
        Length::from_mm(self.length)
    }

    /// The free belt between the pulleys: √(C² − (D − d)² / 4).
    #[inline]
    pub fn span(&self) -> Length {
        Length::from_mm(span(self.centre, self.offset))
    }

    /// The arc of contact on each pulley: 180° ∓ 2φ.
    #[inline]
    pub fn wrap(&self) -> [Angle; 2] {
        let lost = asin(self.offset / self.centre) * 360.0 / PI;
        let lost = if self.teeth[0] <= self.teeth[1] {
            lost
        } else {
            -lost
        };
        [180.0 - lost, 180.0 + lost].map(Angle::from_degrees)
    }

    /// teeth × wrap / 360° on each pulley, unrounded.
    #[inline]
    pub fn teeth_in_mesh(&self) -> [f64; 2] {
        let wrap = self.wrap();
        [0, 1].map(|index| f64::from(self.teeth[index]) * wrap[index].degrees() / 360.0)
    }
}
