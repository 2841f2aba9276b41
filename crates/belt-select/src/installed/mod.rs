//! Tensioning a belt that is on its machine.
//!
//! The target is the user's own, or else the one that `tension` advises for whatever is known of
//! the load. A measurement gets a verdict only against a target that holds for this very belt.

mod check;
mod others;

use std::fmt;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::error::Error;
use crate::input::duty::{Duty, Load};
use crate::input::service::Service;
use crate::installed::check::Work;
use crate::result::tension::Tension;
use crate::result::warning::Warning;
use crate::tension::TensionRange;
use crate::units::{Force, Frequency, Length, MassPerLength, Speed};

/// A free span of an installed belt, and whatever else is known of it.
///
/// ```
/// use belt_select::{Catalogs, Frequency, InstalledBelt, Length, Measurement, Verdict};
///
/// // TBI Motion's worked example: 75 to 87 Hz.
/// let line = Catalogs::built_in().line("tbi-s8m")?;
/// let belt = InstalledBelt::new(Length::from_mm(371.93)).line(line, Length::from_mm(40.0));
/// let check = belt.check(Some(Measurement::Frequency(Frequency::from_hz(70.0))))?;
/// assert_eq!(format!("{:.0}", check.target.unwrap().frequency_min.unwrap()), "75 Hz");
/// assert_eq!(check.verdict, Some(Verdict::Tighten));
/// # Ok::<(), belt_select::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct InstalledBelt {
    span: Length,
    line: Option<(Line, Length)>,
    length: Option<Length>,
    mass: Option<MassPerLength>,
    load: Option<DriverLoad>,
    target: Option<TensionRange>,
    is_line_guessed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct DriverLoad {
    load: Load,
    speed: Speed,
    teeth: u32,
}

/// A measurement at the middle of the span.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// // TBI Motion's worked example: 48.1 to 61.6 N.
/// let belt = InstalledBelt::new("371.93".parse()?)
///     .line(catalogs.line("tbi-s8m")?, "40".parse()?)
///     .length("1080".parse()?);
/// let check = belt.check(Some(Measurement::Force(Force::from_newtons(55.0))))?;
/// assert_eq!(check.verdict, Some(Verdict::Right));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Measurement {
    /// The frequency of the plucked span.
    Frequency(Frequency),
    /// The force that gives the maker's deflection.
    Force(Force),
}

/// What to do about a measured tension.
///
/// ```
/// # use belt_select::*;
/// let belt = InstalledBelt::new("250".parse()?).mass("20g/m".parse()?).target("30".parse()?, "34".parse()?);
/// let check = belt.check(Some(Measurement::Frequency("100".parse()?)))?;
/// assert_eq!(check.verdict, Some(Verdict::Slacken));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It is below the target.
    Tighten,
    /// It is within the target.
    Right,
    /// It is above the target.
    Slacken,
}

/// The target for an installed belt, and how a measurement compares.
///
/// ```
/// # use belt_select::*;
/// // T = 4 m L² f².
/// let belt = InstalledBelt::new("250".parse()?).mass("20g/m".parse()?);
/// let check = belt.check(Some(Measurement::Frequency("100".parse()?)))?;
/// assert_eq!((format!("{:.1}", check.measured.unwrap()).as_str(), check.verdict), ("50.0 N", None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct TensionCheck {
    /// The span.
    #[cfg_attr(feature = "serde", serde(rename = "span_mm"))]
    pub span: Length,
    /// The belt's mass, as given or printed.
    #[cfg_attr(feature = "serde", serde(rename = "mass_kg_per_m"))]
    pub mass: Option<MassPerLength>,
    /// The target, as given or printed.
    pub target: Option<Tension>,
    /// In place of a target that depends on a load which is not given, the least for any load.
    /// Its `min` and `max` are equal.
    pub floor: Option<Tension>,
    /// The tension that the measurement shows.
    #[cfg_attr(feature = "serde", serde(rename = "measured_n"))]
    pub measured: Option<Force>,
    /// What to do, where there is a measurement and the belt's own target or maximum.
    pub verdict: Option<Verdict>,
    /// What to know before relying on it.
    pub warnings: Vec<Warning>,
}

impl InstalledBelt {
    /// A span of this length, 0.1 mm to 20 m.
    pub fn new(span: Length) -> Self {
        Self {
            span,
            line: None,
            length: None,
            mass: None,
            load: None,
            target: None,
            is_line_guessed: false,
        }
    }

    /// The belt's line and width, for the maker's target, mass and deflection.
    #[must_use]
    pub fn line(mut self, line: Line, width: Length) -> Self {
        self.line = Some((line, width));
        self
    }

    /// The line is only one that the belt may be, so its maker's target gives no verdict.
    #[doc(hidden)]
    #[must_use]
    pub fn line_guessed(mut self) -> Self {
        self.is_line_guessed = true;
        self
    }

    /// The belt's pitch length, which the deflection force depends on a little.
    #[must_use]
    pub fn length(mut self, length: Length) -> Self {
        self.length = Some(length);
        self
    }

    /// The belt's mass, in place of any printed one.
    #[must_use]
    pub fn mass(mut self, mass: MassPerLength) -> Self {
        self.mass = Some(mass);
        self
    }

    /// The greatest load on the driver, its speed and its teeth. Gates sets tension by these, and
    /// so do we on a line that prints none of its own.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// // Gates' worked example: 14 N.
    /// let belt = InstalledBelt::new("515.89".parse()?)
    ///     .line(catalogs.line("gates-8mgt")?, "12".parse()?)
    ///     .length("1280".parse()?)
    ///     .load(Power::from_kw(5.0), Speed::from_rpm(1800.0), 28);
    /// assert_eq!(format!("{:.0}", belt.check(None)?.target.unwrap().force_min.unwrap()), "14 N");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn load(mut self, load: impl Into<Load>, speed: Speed, driver_teeth: u32) -> Self {
        self.load = Some(DriverLoad {
            load: load.into(),
            speed,
            teeth: driver_teeth,
        });
        self
    }

    /// The minimum and maximum tension, in place of any printed ones.
    #[must_use]
    pub fn target(mut self, min: Force, max: Force) -> Self {
        self.target = Some(TensionRange {
            min: min.newtons(),
            max: max.newtons(),
        });
        self
    }

    /// The free span.
    pub fn span(&self) -> Length {
        self.span
    }

    /// The belt's line and width, if given.
    pub fn get_line(&self) -> Option<(Line, Length)> {
        self.line
    }

    /// The target in newtons, hertz and deflection, by the formulas of [`Tension`], and with a
    /// measurement the tension that it shows.
    ///
    /// # Errors
    /// A number is out of range, or what is known is too little for the measurement.
    pub fn check(&self, measurement: Option<Measurement>) -> Result<TensionCheck, Error> {
        let work = self
            .load
            .map(|driver| Work::steady(driver.load, driver.speed, driver.teeth));
        self.check_under(work.transpose()?, measurement)
    }
}

impl Catalogs {
    /// As [`InstalledBelt::check`], for a belt in a drive of two pulleys, whose teeth are the
    /// driver's and then the driven one's. The target is the one that [`check`](Self::check) gives.
    ///
    /// ```
    /// # use belt_select::*;
    /// let catalogs = Catalogs::built_in();
    /// let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5))
    ///     .peak_torque(Torque::from_nm(45.0));
    /// let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
    /// let design = catalogs.check(&duty, &drive)?;
    /// let belt = InstalledBelt::new(design.span).line(design.line, design.width).length(design.length);
    /// assert_eq!(catalogs.check_drive_tension(&belt, &duty, [28, 34], None)?.target, design.tension);
    /// # Ok::<(), belt_select::Error>(())
    /// ```
    ///
    /// # Errors
    /// An input is out of range or unknown, or what is known is too little for the measurement.
    pub fn check_drive_tension(
        self,
        belt: &InstalledBelt,
        duty: &Duty,
        teeth: [u32; 2],
        measurement: Option<Measurement>,
    ) -> Result<TensionCheck, Error> {
        belt.check_under(Some(Work::drive(self, duty, teeth)?), measurement)
    }

    /// As [`InstalledBelt::check`], for a belt on a linear axis. With the axis's
    /// [effective tension](crate::AxisDesign::effective_tension) and service, the target is the one
    /// that [`select_axis`](Self::select_axis) gives. Only an open-ended line needs the service.
    ///
    /// # Errors
    /// An input is out of range or unknown, or what is known is too little for the measurement.
    pub fn check_axis_tension(
        self,
        belt: &InstalledBelt,
        effective_tension: Force,
        service: Option<&Service>,
        measurement: Option<Measurement>,
    ) -> Result<TensionCheck, Error> {
        belt.check_under(
            Some(Work::axis(self, effective_tension, service)?),
            measurement,
        )
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Tighten => "tighten",
            Self::Right => "right",
            Self::Slacken => "slacken",
        })
    }
}
