use core::fmt;

use belt_tables::Role;
use belt_text::{Message, Sayable, message};

use crate::Length;
use crate::profile::PULLEY_TEETH;

/// Why a pulley's teeth cannot be drawn.
///
/// ```
/// use belt_geometry::{GrooveError, Length, Profile};
/// let outline = Profile::named("2GT").unwrap().pulley_outline(20, Length::from_mm(1.0));
/// assert!(matches!(outline, Err(GrooveError::TooMuchClearance { .. })));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum GrooveError {
    /// No catalog gives a groove for the profile.
    Unknown,
    /// No catalog gives the pulley's outside diameter.
    NoOutsideDiameter,
    /// The catalog's groove lacks this figure.
    Lacks(Role),
    /// The catalog's figures are not those of one form of flank.
    NoForm,
    /// The catalog's figures do not fit together, or do not fit the pitch.
    Misshapen,
    /// The number of teeth is out of range, or the clearance is negative or not finite.
    OutOfRange,
    /// The grooves of so small a pulley run into each other.
    #[non_exhaustive]
    TooFewTeeth {
        /// The next number of teeth that can be drawn.
        min: u32,
    },
    /// The clearance leaves no top on the teeth.
    #[non_exhaustive]
    TooMuchClearance {
        /// The greatest clearance that leaves one.
        max: Length,
    },
}

impl Sayable for GrooveError {
    #[rustfmt::skip]
    fn to_message(&self) -> Message {
        match *self {
            Self::Unknown => message!("its groove is not known; add the groove in a catalog of your own"),
            Self::NoOutsideDiameter => message!("its outside diameter is not known; give the maker's pitch diameter less outside diameter as `diameter_difference` in a catalog of your own"),
            Self::Lacks(role) => message!("its groove has no `{role}`; add that figure to the catalog", role = role.name()),
            Self::NoForm => message!("its groove has no single form of flank; in the catalog, give `groove_half_angle` with at most one width, or else `groove_flank_radius` and `groove_flank_offset`"),
            Self::Misshapen => message!("the figures of its groove do not fit together or do not fit the pitch; check them in the catalog"),
            Self::OutOfRange => message!("it needs {min} to {max} teeth, and a clearance of 0 or more", min = PULLEY_TEETH.0, max = PULLEY_TEETH.1),
            Self::TooFewTeeth { min } => message!("its grooves run into each other; use at least {min} teeth", min),
            Self::TooMuchClearance { max } => message!("the clearance leaves no top on its teeth; use at most {max}", max),
        }
    }
}

impl fmt::Display for GrooveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the pulley cannot be drawn, because {}",
            self.to_message()
        )
    }
}

impl core::error::Error for GrooveError {}
