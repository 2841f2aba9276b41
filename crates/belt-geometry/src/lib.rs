//! Units and exact timing-belt paths. The crate knows nothing of power.
//!
//! [`PulleyPair`] solves an open drive on two pulleys, and [`Layout`] a belt around any number.
//! [`Profile::pulley_outline`] gives a pulley's teeth.
//! Nothing is approximated, no input panics, and no result holds a NaN.
//!
//! ```
//! use belt_geometry::{Profile, PulleyPair};
//!
//! // The worked example of Gates' Poly Chain GT2 design manual.
//! let profile = Profile::named("8MGT").unwrap();
//! let drive = PulleyPair::new(profile, [28, 34])?.with_belt(160)?;
//! assert_eq!(format!("{:.2}", drive.centre().mm()), "515.94");
//! # Ok::<(), belt_geometry::GeometryError>(())
//! ```
#![no_std]

extern crate alloc;

mod adjuster;
mod error;
mod groove;
mod layout;
mod open_path;
mod outline;
mod pair;
mod path;
mod point;
mod profile;
#[doc(hidden)]
pub mod quantity;
mod thickness;
mod units;

pub use adjuster::{Adjuster, Setting, Travel};
pub use error::GeometryError;
pub use groove::GrooveError;
pub use layout::{Layout, Side, Wheel};
pub use outline::{Edge, Outline};
pub use pair::{OpenDrive, PulleyPair};
pub use path::{BeltPath, Contact, Span};
pub use point::Point;
pub use profile::Profile;
pub use quantity::ParseQuantityError;
pub use units::{Angle, Length, Speed, Velocity};
