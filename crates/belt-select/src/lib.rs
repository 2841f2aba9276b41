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
//! The `serde` feature makes results `Serialize`. The maker's current catalog governs.

mod assessment;
mod basic_rating;
mod catalogs;
mod centre;
mod design;
mod diagnose;
mod drive;
mod duty;
mod error;
mod explain;
mod fit;
mod installation;
mod installed;
mod layout;
mod line;
mod linear;
mod loading;
mod part;
mod pulley;
mod rating;
mod reason;
mod search;
mod stock;
mod tension;
mod units;
mod warning;

pub use basic_rating::BasicRating;
pub use belt_geometry as geometry;
pub use belt_geometry::{Angle, Length, ParseQuantityError, Speed, Velocity};
pub use catalogs::{Catalogs, Term};
pub use centre::Centre;
pub use design::Design;
pub use diagnose::Symptom;
pub use drive::Drive;
pub use duty::{Duty, Idler, Load, Service};
pub use error::Error;
pub use explain::{Source, Step};
pub use fit::{Fit, FitRequest};
pub use installation::Installation;
pub use installed::{InstalledBelt, Measurement, TensionCheck, Verdict};
pub use layout::{
    BeltSetting, LayoutAnalysis, LayoutLoads, LayoutPulley, LayoutRequest, LayoutSpan, Rotation,
    ShaftLoad,
};
pub use line::{Line, RatingSource};
pub use linear::{Axis, AxisDesign, AxisSelection};
pub use part::{Marking, PartKind, Reading};
pub use pulley::{Bore, Pulley};
pub use reason::{Reason, Rejection};
pub use search::{Request, Selection, Sort};
pub use stock::{Availability, Stock};
pub use tension::Tension;
pub use units::{
    Acceleration, Force, Frequency, Inertia, Mass, MassPerLength, Power, Time, Torque,
};
pub use warning::Warning;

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
    Warning
);
