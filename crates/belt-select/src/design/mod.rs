//! One two-pulley drive under one duty.

pub(crate) mod assessment;
pub(crate) mod parts;
mod steps;

use std::sync::Arc;

use crate::catalog::Catalogs;
use crate::catalog::availability::Availability;
use crate::catalog::line::{Line, RatingSource};
use crate::catalog::pulley::Pulley;
use crate::design::assessment::Assessment;
use crate::design::parts::Parts;
use crate::error::{Error, Limits};
use crate::input::drive::Drive;
use crate::input::duty::{CheckedDuty, Duty};
use crate::result::installation::Installation;
use crate::result::level::WarningLevel;
use crate::result::reason::Reason;
use crate::result::step::Step;
use crate::result::tension::Tension;
use crate::result::warning::{self, Warning};
use crate::units::{Angle, Force, Length, Power, Speed, Velocity};

/// A rated drive with all that is needed to order and install it. Numbers are unrounded.
///
/// [`Catalogs::select`](crate::Catalogs::select) and [`Catalogs::check`](crate::Catalogs::check)
/// give designs.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// // Gates' worked example.
/// let design = catalogs.check(&duty, &drive)?;
/// assert_eq!(format!("{:.2} {:.2}", design.centre, design.rated_power.unwrap()), "515.94 mm 8.95 kW");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Design {
    /// The belt's line.
    pub line: Line,
    /// The belt's part number; see [`Line::part_number`].
    pub belt: String,
    /// The belt's teeth.
    pub belt_teeth: u32,
    /// Its pitch length.
    #[cfg_attr(feature = "serde", serde(rename = "length_mm"))]
    pub length: Length,
    /// Its width.
    #[cfg_attr(feature = "serde", serde(rename = "width_mm"))]
    pub width: Length,
    /// The driver's teeth.
    pub driver_teeth: u32,
    /// The driven pulley's teeth.
    pub driven_teeth: u32,
    /// Driver speed over driven speed.
    pub ratio: f64,
    /// The driver's speed.
    #[cfg_attr(feature = "serde", serde(rename = "driver_rpm"))]
    pub driver_speed: Speed,
    /// The driven shaft's speed.
    #[cfg_attr(feature = "serde", serde(rename = "driven_rpm"))]
    pub driven_speed: Speed,
    /// The belt's speed.
    #[cfg_attr(feature = "serde", serde(rename = "belt_speed_m_per_s"))]
    pub belt_speed: Velocity,
    /// The exact centre distance.
    #[cfg_attr(feature = "serde", serde(rename = "centre_mm"))]
    pub centre: Length,
    /// The free belt between the pulleys.
    #[cfg_attr(feature = "serde", serde(rename = "span_mm"))]
    pub span: Length,
    /// The arc of contact on the small pulley.
    #[cfg_attr(feature = "serde", serde(rename = "wrap_deg"))]
    pub wrap: Angle,
    /// Teeth in mesh on the small pulley. The mesh factor counts only whole ones.
    pub teeth_in_mesh: f64,
    /// The transmitted power.
    #[cfg_attr(feature = "serde", serde(rename = "power_kw"))]
    pub power: Power,
    /// The maker's factor on the load that governs: the running load, a peak or a sudden stop.
    pub service_factor: f64,
    /// That load times the factor.
    #[cfg_attr(feature = "serde", serde(rename = "design_power_kw"))]
    pub design_power: Power,
    /// (basic rating + add-on) × width, length and mesh factors; `None` outside the tables.
    #[cfg_attr(feature = "serde", serde(rename = "rated_power_kw"))]
    pub rated_power: Option<Power>,
    /// Rated over design power, less 1.
    pub margin: Option<f64>,
    /// Whether the drive carries its design power within all the maker's limits, and any stated
    /// peak or stop that the maker has no rule for.
    pub ok: bool,
    /// Whether it carries more than three times its [required power](Self::required_power), unless
    /// only a pulley that the motor or a shaft needs makes it so.
    pub oversized: bool,
    /// Where the basic rating comes from.
    pub rating: RatingSource,
    /// The less sure of `belt_stock` and `pulley_stock`.
    pub stock: Availability,
    /// Whether the belt is listed in this length and width.
    pub belt_stock: Availability,
    /// Whether both pulleys are listed.
    pub pulley_stock: Availability,
    /// In a search's short list, the other lines that sell this same drive, and so get no row.
    pub same_belt: Vec<Line>,
    /// The driver.
    pub driver_pulley: Pulley,
    /// The driven pulley.
    pub driven_pulley: Pulley,
    /// Adjustment and tolerances.
    pub installation: Installation,
    /// The tension to install: as much of the maker's range as stays taut, or where the maker has
    /// none, ours.
    pub tension: Option<Tension>,
    /// The load on each shaft at rest and at the minimum tension: 2 T sin(wrap / 2).
    #[cfg_attr(feature = "serde", serde(rename = "shaft_load_n"))]
    pub shaft_load: Option<Force>,
    /// The load on each shaft at the maximum tension and the greatest effective tension; size bearings for this.
    #[cfg_attr(feature = "serde", serde(rename = "shaft_load_max_n"))]
    pub shaft_load_max: Option<Force>,
    /// Why the drive is not [`ok`](Self::ok).
    pub faults: Vec<Reason>,
    /// Their [codes](Reason::code), in the same order.
    pub fault_codes: Vec<&'static str>,
    /// What to know before relying on it, the gravest first.
    pub warnings: Vec<Warning>,
    /// Their [codes](Warning::code), in the same order.
    pub warning_codes: Vec<&'static str>,
    /// Their [levels](Warning::level), in the same order.
    pub warning_levels: Vec<WarningLevel>,
    #[cfg_attr(feature = "serde", serde(skip))]
    required_power: Power,
    #[cfg_attr(feature = "serde", serde(skip))]
    duty: Arc<CheckedDuty>,
    #[cfg_attr(feature = "serde", serde(skip))]
    drive: Drive,
}

impl Design {
    /// The whole calculation, each number with its formula and table cells. It is built on demand.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
    /// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
    /// // Gates' worked example.
    /// let design = catalogs.check(&duty, &drive)?;
    /// let step = design.steps().into_iter().find(|step| step.name == "Length factor").unwrap();
    /// assert_eq!((step.value, step.sources[0].row.as_str()), (1.05, "8MGT-1280"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn steps(&self) -> Vec<Step> {
        let assessment = Assessment::new(&self.duty, self.drive);
        assessment
            .map(|assessment| assessment.steps())
            .unwrap_or_default()
    }

    /// Adds those that it does not have yet, and keeps the order, the codes and the levels.
    #[doc(hidden)]
    pub fn add_warnings(&mut self, warnings: impl IntoIterator<Item = Warning>) {
        warning::add_new(warnings, &mut self.warnings);
        self.warnings.sort_by_key(Warning::level);
        self.warning_codes = self.warnings.iter().map(Warning::code).collect();
        self.warning_levels = self.warnings.iter().map(Warning::level).collect();
    }

    /// The belt and pulleys, to [`check`](Catalogs::check) under another duty.
    ///
    /// ```
    /// # use belt_select::*;
    /// let duty = |kw| Duty::new(Power::from_kw(kw), Speed::from_rpm(1800.0), Service::factor(1.5));
    /// let catalogs = Catalogs::built_in();
    /// let design = &catalogs.select(&Request::new(duty(5.0), 1.2, "510".parse()?))?.designs[0];
    /// assert!(!catalogs.check(&duty(50.0), &design.drive())?.ok);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn drive(&self) -> Drive {
        self.drive
    }

    /// What the belt must carry: the design power, or if it is greater, a stated peak or stop that
    /// the maker has no rule for.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
    /// let (speed, peak) = (Speed::from_rpm(1800.0), Torque::from_nm(60.0));
    /// let duty = Duty::new(Power::from_kw(5.0), speed, Service::factor(1.5)).peak_torque(peak);
    /// let design = catalogs.check(&duty, &drive)?;
    /// assert!(design.required_power() == peak.at(speed) && !design.ok);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn required_power(&self) -> Power {
        self.required_power
    }

    /// The duty's machine, motor, hours and optional inputs, in words.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
    /// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
    /// // Gates' worked example.
    /// assert_eq!(catalogs.check(&duty, &drive)?.conditions(), "service factor given as 1.5");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn conditions(&self) -> String {
        self.duty.describe().to_string()
    }

    /// The same, for a report in the reader's units.
    #[doc(hidden)]
    pub fn conditions_message(&self) -> belt_text::Message {
        self.duty.describe()
    }

    /// For the driver and the driven pulley: whether it is a stock size, and whose part number it has.
    #[doc(hidden)]
    pub fn pulley_sources(&self) -> [(Availability, Option<&'static str>); 2] {
        Parts::new(self.drive).pulley_sources()
    }

    /// What this drive carries with its driver at another speed; `None` outside the tables and the
    /// maker's limits, and when the basic rating was given.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
    /// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
    /// // Gates' worked example.
    /// let design = catalogs.check(&duty, &drive)?;
    /// assert_eq!(design.rated_power_at(Speed::from_rpm(1800.0)), design.rated_power);
    /// assert_eq!(design.rated_power_at(Speed::from_rpm(6000.0)), None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rated_power_at(&self, speed: Speed) -> Option<Power> {
        if self.drive.basic_rating.is_some() {
            return None;
        }
        let rpm = Limits::SPEED.check("rpm", speed.rpm()).ok()?;
        let duty = Arc::new(CheckedDuty {
            rpm,
            ..CheckedDuty::clone(&self.duty)
        });
        let capacity = Assessment::new(&duty, self.drive).ok()?.capacity;
        capacity
            .minimum_teeth
            .and(capacity.rated_kw())
            .ok()
            .map(Power::from_kw)
    }
}

impl Catalogs {
    /// Rates a given drive by its maker's procedure. A drive that will not do, or cannot be rated,
    /// still comes back as a design, with [`ok`](Design::ok) false and its [`faults`](Design::faults).
    ///
    /// ```
    /// use belt_select::{Catalogs, Drive, Duty, Length, Power, Service, Speed};
    ///
    /// // TBI Motion's worked example, which quotes the one S8M rating that it needs.
    /// let catalogs = Catalogs::built_in();
    /// let service = Service::machine("textile-machine", "normal-torque", 16.0);
    /// let duty = Duty::new(Power::from_kw(3.7), Speed::from_rpm(900.0), service);
    /// let drive = Drive::new(catalogs.line("tbi-s8m")?, [40, 44], 135, Length::from_mm(40.0))
    ///     .basic_rating(Power::from_kw(13.17));
    /// let design = catalogs.check(&duty, &drive)?;
    /// assert!(design.ok);
    /// assert_eq!((design.belt.as_str(), design.service_factor), ("400S8M1080", 2.0));
    /// # Ok::<(), belt_select::Error>(())
    /// ```
    ///
    /// # Errors
    /// An input is out of range or unknown, no catalog prints the width, or the belt is too short.
    pub fn check(self, duty: &Duty, drive: &Drive) -> Result<Design, Error> {
        let duty = Arc::new(duty.validate(self)?);
        Ok(Assessment::new(&duty, drive.validate()?)?.design())
    }
}
