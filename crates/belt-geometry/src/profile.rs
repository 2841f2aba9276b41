use core::f64::consts::PI;

use belt_tables::{BUILT_IN, Entry, Role};

use crate::{GeometryError, Length, Speed, Velocity};

const PITCH_MM: (f64, f64) = (0.1, 100.0);
pub(crate) const PULLEY_TEETH: (f64, f64) = (3.0, 2000.0);

/// A tooth form from the catalogs, or a bare pitch.
///
/// ```
/// // Gates' pulley 8M-28S.
/// let profile = belt_geometry::Profile::named("8MGT").unwrap();
/// assert_eq!(format!("{:.2}", profile.pitch_diameter(28)), "71.30 mm");
/// assert_eq!(format!("{:.2}", profile.outside_diameter(28).unwrap()), "69.70 mm");
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Profile {
    pitch_mm: f64,
    printed: Option<&'static belt_tables::Profile>,
}

impl Profile {
    /// A built-in profile by name, whatever its letter case.
    pub fn named(name: &str) -> Option<Self> {
        BUILT_IN.profile(name.trim()).map(Self::from)
    }

    /// A profile of which only the pitch is known.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// let profile = Profile::from_pitch(Length::from_mm(5.0))?;
    /// assert_eq!((profile.name(), profile.pitch().mm(), profile.outside_diameter(20)), (None, 5.0, None));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The pitch must be 0.1 to 100 mm.
    pub fn from_pitch(pitch: Length) -> Result<Self, GeometryError> {
        let pitch_mm = GeometryError::check("the pitch", pitch.mm(), PITCH_MM, "mm")?;
        Ok(Self {
            pitch_mm,
            printed: None,
        })
    }

    /// Its name; `None` for a bare pitch.
    pub fn name(self) -> Option<&'static str> {
        self.printed.map(|profile| profile.id)
    }

    /// The distance between teeth.
    #[inline]
    pub fn pitch(self) -> Length {
        Length::from_mm(self.pitch_mm)
    }

    /// teeth × pitch / π.
    #[inline]
    pub fn pitch_diameter(self, teeth: u32) -> Length {
        Length::from_mm(f64::from(teeth) * self.pitch_mm / PI)
    }

    /// The diameter over a pulley's tooth tips: the pitch diameter less the difference that is
    /// published for the profile. `None` where none is.
    pub fn outside_diameter(self, teeth: u32) -> Option<Length> {
        let listed = self.printed?.series(Role::OutsideDiameter);
        let mm = match listed.and_then(|series| series.exactly(teeth.into())) {
            Some(figure) => figure.value,
            None => self.pitch_diameter(teeth).mm() - 2.0 * self.pitch_line_offset()?,
        };
        (mm > 0.0).then(|| Length::from_mm(mm))
    }

    /// teeth × pitch, to the nearest nanometre so that 110 × 2.032 mm is 223.52 mm.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// assert_eq!(Profile::named("MXL").unwrap().belt_length(110).mm(), 223.52);
    /// ```
    #[inline]
    pub fn belt_length(self, teeth: u32) -> Length {
        Length::from_mm(f64::from(teeth) * (self.pitch_mm * 1e6 + 0.5) as u64 as f64 / 1e6)
    }

    /// teeth × pitch × speed, for a pulley with `teeth` teeth. `None` if that is not finite.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// let speed = Profile::named("8MGT").unwrap().belt_speed(28, Speed::from_rpm(1800.0));
    /// assert_eq!(format!("{:.2}", speed.unwrap()), "6.72 m/s");
    /// ```
    #[inline]
    pub fn belt_speed(self, teeth: u32, speed: Speed) -> Option<Velocity> {
        let metres_per_second = f64::from(teeth) * self.pitch_mm * speed.rpm() / 60e3;
        metres_per_second
            .is_finite()
            .then(|| Velocity::from_metres_per_second(metres_per_second))
    }

    /// From the pitch line to the belt's back: thickness − tooth height − pitch line offset.
    /// `None` where no catalog prints the belt's section.
    ///
    /// ```
    /// # use belt_geometry::*;
    /// let profile = Profile::named("8MGT").unwrap();
    /// let thickness = profile.back_offset().unwrap().mm() + profile.tip_offset().unwrap().mm();
    /// assert_eq!(format!("{thickness:.1}"), "5.9");
    /// ```
    pub fn back_offset(self) -> Option<Length> {
        Some(Length::from_mm(
            self.figure(Role::Thickness)? - self.tip_offset()?.mm(),
        ))
    }

    /// From the pitch line to the tips of the belt's teeth: tooth height + pitch line offset.
    /// `None` where no catalog prints the belt's section.
    pub fn tip_offset(self) -> Option<Length> {
        Some(Length::from_mm(
            self.figure(Role::ToothHeight)?
                + self
                    .pitch_line_offset()
                    .or_else(|| self.offset_by_sizes())?,
        ))
    }

    fn pitch_line_offset(self) -> Option<f64> {
        let from_diameters = || Some(self.figure(Role::DiameterDifference)? / 2.0);
        self.figure(Role::PitchLineOffset).or_else(from_diameters)
    }

    /// T5's and T10's diameters are printed size by size, and the middle one is typical.
    fn offset_by_sizes(self) -> Option<f64> {
        let sizes = self.printed?.series(Role::OutsideDiameter)?.entries;
        let &Entry(teeth, outside, ..) = sizes.get(sizes.len() / 2)?;
        Some((self.pitch_diameter(teeth.low() as u32).mm() - outside) / 2.0)
    }

    pub(crate) fn figure(self, role: Role) -> Option<f64> {
        let &Entry(_, value, ..) = self.printed?.series(role)?.entries.first()?;
        Some(value)
    }
}

impl From<&'static belt_tables::Profile> for Profile {
    #[inline]
    fn from(profile: &'static belt_tables::Profile) -> Self {
        Self {
            pitch_mm: profile.pitch_mm,
            printed: Some(profile),
        }
    }
}
