//! Tensioning a belt that is on its machine.

use std::fmt;

use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::input::duty::Load;
use crate::rating::tension::{self, Running, Span, Tension, Tensioning};
use crate::result::warning::Warning;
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
    load: Option<(Load, Speed, u32)>,
    target: Option<[Force; 2]>,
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

    /// The load on the driver, its speed and its teeth. Gates sets tension by these.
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
        self.load = Some((load.into(), speed, driver_teeth));
        self
    }

    /// The least and most tension, in place of any printed ones.
    #[must_use]
    pub fn target(mut self, min: Force, max: Force) -> Self {
        self.target = Some([min, max]);
        self
    }

    /// The target in newtons, hertz and deflection, by the formulas of [`Tension`], and with a
    /// measurement the tension that it shows.
    ///
    /// # Errors
    /// A number is out of range, or what is known is too little for the measurement.
    pub fn check(&self, measurement: Option<Measurement>) -> Result<TensionCheck, Error> {
        let span_mm = Limits::SIZE.check("span", self.span.mm())?;
        Limits(Limits::SIZE.0, 1e6, "mm")
            .check_given("belt length", self.length.map(Length::mm))?;
        if let Some(length) = self.length.filter(|length| length.mm() < 2.0 * span_mm) {
            let span = self.span;
            let message = format!("a span of {span} is over half the belt's {length}; check both");
            return Err(Error::invalid("span", message));
        }
        Limits(1e-5, 10.0, "kg/m")
            .check_given("mass", self.mass.map(MassPerLength::kg_per_metre))?;
        let span = Span {
            span: span_mm,
            belt: self.length.map_or(2.0 * span_mm, Length::mm),
        };
        let (mut printed, mut running, mut warnings) = (Tensioning::default(), None, Vec::new());
        if let Some((line, width)) = self.line {
            printed = Tensioning::new(line, line.require_width(width)?);
            running = self.running(line)?;
        }
        if self.mass.is_some() {
            (printed.mass, printed.mass_figure) = (self.mass, None);
        }
        let lacks_load = printed.coefficient.is_some() && running.is_none();
        let is_floor = lacks_load && self.target.is_none();
        let range = match (self.target, self.line) {
            (Some([min, max]), _) => {
                let min = Limits::FORCE.check("target", min.newtons())?;
                let max =
                    Limits(min, Limits::FORCE.1, "N").check("target maximum", max.newtons())?;
                let advised = printed.range(running).filter(|_| !lacks_load);
                warnings.extend(
                    advised.and_then(|advised| tension::outside_range([min, max], advised)),
                );
                Some([min, max])
            }
            (None, Some((line, _))) => {
                printed.warn(line, running, &mut warnings);
                printed.range(running)
            }
            (None, None) if measurement.is_none() => {
                return Err(Error::invalid(
                    "line",
                    "there is nothing to work from; give a line and width, a target, or a measurement",
                ));
            }
            (None, None) => None,
        };
        warnings.extend(is_floor.then_some(Warning::TensionFloor));
        warnings.extend(
            (printed.y.is_some() && self.length.is_none()).then_some(Warning::LengthAssumed),
        );
        let measured = measurement
            .map(|measurement| tension_shown(&printed, measurement, span))
            .transpose()?;
        let verdict = measured
            .zip(range)
            .and_then(|(tension, [min, max])| match tension {
                _ if tension < min * (1.0 - 1e-9) => Some(Verdict::Tighten),
                _ if is_floor => None,
                _ if tension > max * (1.0 + 1e-9) => Some(Verdict::Slacken),
                _ => Some(Verdict::Right),
            });
        let target = range
            .filter(|_| !is_floor)
            .map(|range| printed.target(range, span));
        let floor = range
            .filter(|_| is_floor)
            .map(|[min, _]| printed.target([min; 2], span));
        Ok(TensionCheck {
            span: self.span,
            mass: printed.mass,
            target,
            floor,
            measured: measured.map(Force::from_newtons),
            verdict,
            warnings,
        })
    }

    fn running(&self, line: Line) -> Result<Option<Running>, Error> {
        let Some((load, speed, teeth)) = self.load else {
            return Ok(None);
        };
        Limits::SPEED.check("rpm", speed.rpm())?;
        Limits::PULLEY_TEETH.check("driver teeth", teeth.into())?;
        let kw = load.kilowatts(speed)?;
        Ok(line
            .profile()
            .belt_speed(teeth, speed)
            .map(|speed| Running(kw, speed.metres_per_second())))
    }
}

fn tension_shown(printed: &Tensioning, measurement: Measurement, span: Span) -> Result<f64, Error> {
    match measurement {
        Measurement::Frequency(frequency) => {
            Limits(0.1, 1e5, "Hz").check("frequency", frequency.hz())?;
            let message = "a frequency needs the belt's mass per metre, and no catalog here prints it; give it";
            printed
                .tension_at_frequency(frequency, span)
                .ok_or_else(|| Error::invalid("mass", message))
        }
        Measurement::Force(force) => {
            Limits::FORCE.check("force", force.newtons())?;
            let message = "a deflection force needs the maker's method; give the line and width";
            printed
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
