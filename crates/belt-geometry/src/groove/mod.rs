//! A pulley's teeth, from the figures that the catalogs give for its groove.

mod error;
mod wall;

use belt_tables::Role;

use crate::profile::PULLEY_TEETH;
use crate::{Length, Outline, Profile};
pub use error::GrooveError;
use wall::Wall;

/// The greatest clearance that fits is found in steps of this size.
const CLEARANCE_STEPS_PER_MM: f64 = 100.0;

/// A groove's figures, in millimetres and radians.
#[derive(Clone, Copy, Debug)]
struct Groove {
    depth: f64,
    bottom_radius: f64,
    tip_radius: f64,
    form: Form,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    /// Straight flanks, and a bottom on the root circle: the inch and T profiles.
    Trapezoid { half_angle: f64, width: Width },
    /// Straight flanks that are tangent to a round bottom: HTD.
    Round { half_angle: f64 },
    /// Curved flanks that are tangent to a round bottom: GT.
    Curved { radius: f64, offset: f64 },
}

/// Between the sharp corners that the flanks would make.
#[derive(Clone, Copy, Debug)]
enum Width {
    AtBottom(f64),
    AtTop(f64),
}

impl Profile {
    /// The outline of a pulley, with its axis at the origin and a tooth centred on +y.
    ///
    /// A `clearance` makes each groove that much wider and half that much deeper. The outside
    /// diameter stays the same.
    ///
    /// ```
    /// use belt_geometry::{GrooveError, Length, Profile};
    /// let outline = |name| Profile::named(name).unwrap().pulley_outline(20, Length::from_mm(0.1));
    /// assert!(outline("GT2").is_ok());
    /// assert_eq!(outline("AT5"), Err(GrooveError::Unknown));
    /// ```
    ///
    /// # Errors
    /// No catalog gives the profile's groove or outside diameter, or the grooves leave no teeth.
    pub fn pulley_outline(self, teeth: u32, clearance: Length) -> Result<Outline, GrooveError> {
        let groove = Groove::of(self)?;
        let wall = |teeth, clearance_mm| {
            let radius = self.outside_diameter(teeth)?.mm() / 2.0;
            Wall::new(
                groove.widened(clearance_mm),
                clearance_mm / 2.0,
                radius,
                teeth,
            )
        };
        let sizes = PULLEY_TEETH.0 as u32..=PULLEY_TEETH.1 as u32;
        if !sizes.contains(&teeth) || !(0.0..=f64::MAX).contains(&clearance.mm()) {
            return Err(GrooveError::OutOfRange);
        }
        if let Some(wall) = wall(teeth, clearance.mm()) {
            return Ok(wall.outline());
        }

        if wall(teeth, 0.0).is_some() {
            let steps = (0..).map(|step| f64::from(step) / CLEARANCE_STEPS_PER_MM);
            let fitting =
                steps.take_while(|&mm| mm < self.pitch().mm() && wall(teeth, mm).is_some());
            let max = Length::from_mm(fitting.last().unwrap_or(0.0));
            return Err(GrooveError::TooMuchClearance { max });
        }
        let mut larger = teeth..=*sizes.end();
        Err(match larger.find(|&teeth| wall(teeth, 0.0).is_some()) {
            Some(min) => GrooveError::TooFewTeeth { min },
            None if self.outside_diameter(teeth).is_none() => GrooveError::NoOutsideDiameter,
            None => GrooveError::Misshapen,
        })
    }

    /// The diameter at the bottom of the grooves of [`pulley_outline`](Self::pulley_outline).
    #[doc(hidden)]
    pub fn root_diameter(self, teeth: u32, clearance: Length) -> Option<Length> {
        let depth = Length::from_mm(self.figure(Role::GrooveDepth)?);
        Some(self.outside_diameter(teeth)? - depth * 2.0 - clearance)
    }
}

impl Groove {
    fn of(profile: Profile) -> Result<Self, GrooveError> {
        if Role::GROOVE
            .iter()
            .all(|&role| profile.figure(role).is_none())
        {
            return Err(GrooveError::Unknown);
        }
        let need = |role| profile.figure(role).ok_or(GrooveError::Lacks(role));
        Ok(Self {
            depth: need(Role::GrooveDepth)?,
            bottom_radius: need(Role::GrooveBottomRadius)?,
            tip_radius: need(Role::GrooveTipRadius)?,
            form: Form::of(profile)?,
        })
    }

    /// A clearance takes as much off the tip radius as off the flank, which keeps a top on a
    /// small tooth. Half of the radius always stays, so that the tooth cannot cut the belt.
    fn widened(self, clearance_mm: f64) -> Self {
        Self {
            tip_radius: self.tip_radius - clearance_mm.min(self.tip_radius) / 2.0,
            ..self
        }
    }
}

impl Form {
    fn of(profile: Profile) -> Result<Self, GrooveError> {
        let figure = |role| profile.figure(role);
        let straight = [
            Role::GrooveHalfAngle,
            Role::GrooveBottomWidth,
            Role::GrooveTopWidth,
        ];
        let curved = [Role::GrooveFlankRadius, Role::GrooveFlankOffset];
        let trapezoid = |degrees: f64, width| Self::Trapezoid {
            half_angle: degrees.to_radians(),
            width,
        };
        Ok(match (straight.map(figure), curved.map(figure)) {
            ([Some(degrees), Some(mm), None], [None, None]) => {
                trapezoid(degrees, Width::AtBottom(mm))
            }
            ([Some(degrees), None, Some(mm)], [None, None]) => trapezoid(degrees, Width::AtTop(mm)),
            ([Some(degrees), None, None], [None, None]) => Self::Round {
                half_angle: degrees.to_radians(),
            },
            ([None, None, None], [Some(radius), Some(offset)]) => Self::Curved { radius, offset },
            _ => return Err(GrooveError::NoForm),
        })
    }
}
