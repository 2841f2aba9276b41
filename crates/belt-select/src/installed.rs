//! Tensioning a belt that is on its machine.

use std::fmt;

use crate::catalog::cell::Converted;
use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::input::duty::{Load, Motion};
use crate::result::tension::Tension;
use crate::result::warning::Warning;
use crate::review::loads::Requirement;
use crate::tension::gauge::{self, Gauge, Span};
use crate::tension::loads::BeltLoads;
use crate::tension::printed::PrintedTension;
use crate::tension::{Advice, Basis, TensionRange};
use crate::units::{Force, Frequency, Length, MassPerLength, Speed};

const BELT_LENGTH: Limits = Limits::new(Limits::SIZE.min, 1e6, "mm");
const MASS: Limits = Limits::new(1e-5, 10.0, "kg/m");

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
    /// The note of the plucked span.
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
    /// What to do, where there is both a measurement and a target.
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
        }
    }

    /// The belt's line and width, for the maker's target, mass and deflection.
    #[must_use]
    pub fn line(mut self, line: Line, width: Length) -> Self {
        self.line = Some((line, width));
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

    /// The least and most tension, in place of any printed ones.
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
        let span = self.checked_span()?;
        let (gauge, advice) = (self.gauge()?, self.advice()?);
        if self.target.is_none() && self.line.is_none() && measurement.is_none() {
            let message =
                "there is nothing to work from; give a line and width, a target, or a measurement";
            return Err(Error::invalid("line", message));
        }

        let mut warnings = Vec::new();
        let (range, basis) = self.aim(advice.as_ref(), &mut warnings)?;
        if let Some((line, _)) = self.line {
            gauge.warn(line, &mut warnings);
        }
        if gauge.y.is_some() && self.length.is_none() {
            warnings.push(Warning::LengthAssumed);
        }

        let measured = measurement
            .map(|measurement| tension_shown(&gauge, measurement, span))
            .transpose()?;
        let (target, floor) = match basis {
            Basis::Floor => (None, range.map(|range| TensionRange::at(range.min))),
            _ => (range, None),
        };
        let target = target.map(|range| gauge.target(range, span));
        if let Some(((line, _), target)) = self.line.zip(target) {
            gauge::warn_of_tools(line, &target, &mut warnings);
        }
        Ok(TensionCheck {
            span: self.span,
            mass: gauge
                .mass
                .map(|mass| MassPerLength::from_kg_per_metre(mass.value)),
            target,
            floor: floor.map(|range| gauge.target(range, span)),
            measured: measured.map(Force::from_newtons),
            verdict: range
                .zip(measured)
                .and_then(|(range, tension)| judge(range, basis, tension)),
            warnings,
        })
    }

    /// Without the belt's length, the span is taken to be half of it.
    fn checked_span(&self) -> Result<Span, Error> {
        let span = self.span;
        let least_belt = Length::from_mm(2.0 * Limits::SIZE.check("span", span.mm())?);
        BELT_LENGTH.check_given("belt length", self.length.map(Length::mm))?;
        let belt = self.length.unwrap_or(least_belt);
        if belt < least_belt {
            let message = format!("a span of {span} is over half the belt's {belt}; check both");
            return Err(Error::invalid("span", message));
        }
        Ok(Span { length: span, belt })
    }

    /// The line's, with the user's mass in place of the catalog's.
    fn gauge(&self) -> Result<Gauge, Error> {
        let mass = self.mass.map(MassPerLength::kg_per_metre);
        MASS.check_given("mass", mass)?;
        let mut gauge = match self.line {
            Some((line, width)) => Gauge::new(line, line.require_width(width)?),
            None => Gauge::default(),
        };
        gauge.mass = mass.map(Converted::given).or(gauge.mass);
        Ok(gauge)
    }

    fn advice(&self) -> Result<Option<Advice>, Error> {
        let Some((line, width)) = self.line else {
            return Ok(None);
        };
        let printed = PrintedTension::new(line, line.require_width(width)?);
        Ok(Some(Advice::new(printed, self.belt_loads(line)?)))
    }

    fn belt_loads(&self, line: Line) -> Result<Option<BeltLoads>, Error> {
        let Some(driver) = self.load else {
            return Ok(None);
        };
        let rpm = Limits::SPEED.check("rpm", driver.speed.rpm())?;
        Limits::PULLEY_TEETH.check("driver teeth", driver.teeth.into())?;
        let requirement = Requirement::steady(driver.load.kilowatts(driver.speed)?);
        let speed = line.belt_speed(driver.teeth, rpm);
        Ok(BeltLoads::new(line, Motion::Rotary, speed, &requirement))
    }

    /// The user's range, or else the one that we advise.
    fn aim(
        &self,
        advice: Option<&Advice>,
        warnings: &mut Vec<Warning>,
    ) -> Result<(Option<TensionRange>, Basis), Error> {
        match (self.target, advice) {
            (Some(given), _) => {
                Limits::FORCE.check("target", given.min)?;
                Limits::new(given.min, Limits::FORCE.max, "N")
                    .check("target maximum", given.max)?;
                advice.inspect(|advice| advice.warn_of_given(given, warnings));
                Ok((Some(given), Basis::Printed))
            }
            (None, Some(advice)) => {
                advice.printed.warn_of_borrowing(warnings);
                advice.warn(warnings);
                Ok((advice.range, advice.basis))
            }
            (None, None) => Ok((None, Basis::Printed)),
        }
    }
}

fn judge(range: TensionRange, basis: Basis, tension: f64) -> Option<Verdict> {
    match basis {
        _ if range.is_above(tension) => Some(Verdict::Tighten),
        Basis::Floor => None,
        _ if !range.is_below(tension) => Some(Verdict::Right),
        Basis::Slack | Basis::AtLeast => None,
        _ => Some(Verdict::Slacken),
    }
}

fn tension_shown(gauge: &Gauge, measurement: Measurement, span: Span) -> Result<f64, Error> {
    match measurement {
        Measurement::Frequency(frequency) => {
            Limits::new(0.1, 1e5, "Hz").check("frequency", frequency.hz())?;
            let message = "a frequency needs the belt's mass per metre, and no catalog here prints it; give it";
            gauge
                .tension_at_frequency(frequency, span)
                .ok_or_else(|| Error::invalid("mass", message))
        }
        Measurement::Force(force) => {
            Limits::FORCE.check("force", force.newtons())?;
            let message = "a deflection force needs the maker's method; give the line and width";
            gauge
                .tension_at_force(force, span)
                .ok_or_else(|| Error::invalid("line", message))
        }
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
