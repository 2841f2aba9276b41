//! Designs and checks timing-belt drives from the catalogs of Gates, Bando, MISUMI and TBI Motion,
//! each by its maker's own procedure.
//!
//! ```
//! use belt_select::{Catalogs, Centre, Duty, Length, Power, Request, Service, Sort, Speed};
//!
//! // The worked example of Gates' Poly Chain GT2 design manual.
//! let service = Service::machine("wood-lathe", "high-torque", 11.0);
//! let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), service);
//! let centre = Centre::around(Length::from_mm(510.0), Length::from_mm(20.0));
//! let request = Request::new(duty, 1800.0 / 1485.0, centre).catalog("gates").sort(Sort::Ratio);
//!
//! let design = &Catalogs::built_in().select(&request)?.designs[0];
//! assert_eq!(design.belt, "8MGT-1280-12");
//! assert_eq!(format!("{:.2}", design.rated_power.unwrap()), "8.95 kW");
//! # Ok::<(), belt_select::Error>(())
//! ```
//!
//! Everything starts from [`Catalogs`]. Bad input is an [`Error`]; a drive that will not do is not
//! an error but a [`Reason`]. Nothing is rated outside a printed table, and what no catalog
//! supports is `None` with a [`Warning`]. The crate does no I/O, and its types are `Send + Sync`.
//!
//! The `serde` feature makes results `Serialize`, and a [`Duty`], [`Request`] or [`Drive`] `Deserialize`
//! too, with the checks that a calculation would make. The maker's current catalog governs.

mod basic_rating;
mod catalog;
mod design;
mod error;
mod fit;
mod input;
mod installed;
mod layout;
mod linear;
mod marking;
mod procedure;
mod rating;
mod result;
mod review;
mod search;
#[cfg(feature = "serde")]
mod stored;
mod tension;
mod tolerance;
mod toothed;
mod train;
mod units;

pub use basic_rating::BasicRating;
pub use belt_geometry as geometry;
pub use belt_geometry::{
    Angle, GeometryError, Length, OpenDrive, ParseQuantityError, Profile, PulleyPair, Side, Speed,
    Velocity,
};
pub use belt_tables as tables;
pub use belt_tables::Library;
pub use catalog::availability::Availability;
pub use catalog::bore::Bore;
pub use catalog::failure_guide::Symptom;
pub use catalog::line::{Line, RatingSource};
pub use catalog::pulley::Pulley;
pub use catalog::{Catalogs, Term};
pub use design::Design;
pub use error::Error;
pub use fit::{Fit, FitRequest};
pub use input::centre::Centre;
pub use input::drive::Drive;
pub use input::duty::{Duty, Idler, Load};
pub use input::service::Service;
pub use input::stock::Stock;
pub use installed::{InstalledBelt, Measurement, TensionCheck, Verdict};
pub use layout::analysis::{
    BeltSetting, LayoutAnalysis, LayoutLoads, LayoutPulley, LayoutSpan, ShaftLoad,
};
pub use layout::request::{LayoutRequest, Rotation};
pub use linear::open::OpenBelt;
pub use linear::{Axis, AxisDesign, AxisSelection};
pub use marking::{Marking, PartKind, Reading};
pub use result::installation::Installation;
pub use result::level::WarningLevel;
pub use result::reason::{Reason, Rejection};
pub use result::step::{Source, Step};
pub use result::tension::Tension;
pub use result::warning::Warning;
pub use search::Selection;
pub use search::request::{Request, Sort};
pub use toothed::ToothedPulley;
#[doc(hidden)]
pub use toothed::body::{Body, End};
pub use toothed::request::{Flanges, PulleyRequest};
pub use train::{Arrangement, Train, TrainSelection};
pub use units::{
    Acceleration, Force, Frequency, Inertia, Mass, MassPerLength, Power, Stiffness, Time, Torque,
};

/// Messages serialize as their text.
macro_rules! serialize_as_text {
    ($($name:ty),*) => {$(
        #[cfg(feature = "serde")]
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }
    )*};
}

serialize_as_text!(
    Availability,
    Line,
    PartKind,
    RatingSource,
    Reason,
    Rotation,
    Verdict,
    Warning,
    WarningLevel
);

/// These display in metric units. A report asks for their message, to show it in the reader's.
macro_rules! display_as_message {
    ($($name:ty),*) => {$(
        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                belt_text::Sayable::to_message(self).fmt(f)
            }
        }
    )*};
}

display_as_message!(Error, Reason, Warning);
belt_text::say_as_displayed!(Line);
