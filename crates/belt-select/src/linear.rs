//! A carriage driven by a belt between two equal pulleys.

use std::sync::Arc;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::design::Design;
use crate::design::assessment::Assessment;
use crate::error::{Error, Limits};
use crate::input::centre::Centre;
use crate::input::drive::Drive;
use crate::input::duty::{Duty, Service, Work};
use crate::input::scope::{Scope, scope_methods};
use crate::procedure::Loading;
use crate::result::reason::{Reason, Rejection};
use crate::result::warning::Warning;
use crate::search;
use crate::search::pair::{LineSearch, Trial, Wanted};
use crate::search::request::Sort;
use crate::units::{
    Acceleration, Angle, Force, GRAVITY, Length, Mass, Power, Speed, Torque, Velocity,
};

/// How much longer than needed the axis may come out, so as to take a listed belt.
const SPARE_LENGTH: f64 = 0.25;

/// A linear axis for [`Catalogs::select_axis`] to drive.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let axis = Axis::new("10kg".parse()?, "5".parse()?, "1m/s".parse()?, "500".parse()?, Service::factor(2.0));
/// let tension = catalogs.select_axis(&axis.friction(0.1))?.effective_tension;
/// assert_eq!(format!("{tension:.1}"), "59.8 N");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    mass: Mass,
    acceleration: Acceleration,
    speed: Velocity,
    travel: Length,
    service: Service,
    friction: f64,
    incline: Angle,
    carriage: Length,
    scope: Scope,
}

/// The drives for an axis.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let axis = Axis::new("10kg".parse()?, "5".parse()?, "1m/s".parse()?, "500".parse()?, Service::factor(2.0));
/// assert_eq!(catalogs.select_axis(&axis)?.power, Power::from_kw(0.05));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct AxisSelection {
    /// The effective tension: m a + μ m g cos θ + m g |sin θ|.
    #[cfg_attr(feature = "serde", serde(rename = "effective_tension_n"))]
    pub effective_tension: Force,
    /// That tension at full speed.
    #[cfg_attr(feature = "serde", serde(rename = "power_kw"))]
    pub power: Power,
    /// The drives that work, best first.
    pub designs: Vec<AxisDesign>,
    /// Each searched line without a design.
    pub rejected: Vec<Rejection>,
    /// What to know about the motion itself.
    pub warnings: Vec<Warning>,
}

/// One drive for an axis.
///
/// ```
/// use belt_select::{Axis, Catalogs, Service};
/// // A lift: 10 kg weighs 98.07 N.
/// let lift = Axis::new("10kg".parse()?, "0".parse()?, "0.5".parse()?, "400".parse()?, Service::factor(2.0))
///     .incline("90".parse()?)
///     .carriage("80".parse()?)
///     .line("misumi-t5");
/// let drive = &Catalogs::built_in().select_axis(&lift)?.designs[0];
/// let radius_m = drive.design.driver_pulley.pitch_diameter.mm() / 2000.0;
/// assert!((drive.motor_torque.nm() - 98.0665 * radius_m).abs() < 1e-9);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct AxisDesign {
    /// Effective tension × pitch radius. The motor's and pulleys' own inertia is not in it.
    #[cfg_attr(feature = "serde", serde(rename = "motor_torque_nm"))]
    pub motor_torque: Torque,
    /// Teeth × pitch.
    #[cfg_attr(feature = "serde", serde(rename = "travel_per_turn_mm"))]
    pub travel_per_turn: Length,
    /// The belt and pulleys; its driver speed is the motor's.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub design: Design,
}

impl Axis {
    /// A mass that accelerates to a speed and moves over a travel of up to 15 m.
    pub fn new(
        mass: Mass,
        acceleration: Acceleration,
        speed: Velocity,
        travel: Length,
        service: Service,
    ) -> Self {
        let (incline, carriage) = (Angle::from_degrees(0.0), Length::from_mm(0.0));
        Self {
            mass,
            acceleration,
            speed,
            travel,
            service,
            friction: 0.0,
            incline,
            carriage,
            scope: Scope::default(),
        }
    }

    /// The guide's coefficient of friction, 0 to 10. The default is 0.
    #[must_use]
    pub fn friction(mut self, coefficient: f64) -> Self {
        self.friction = coefficient;
        self
    }

    /// The slope, −90° to 90°. Either sign is sized for the way up.
    #[must_use]
    pub fn incline(mut self, incline: Angle) -> Self {
        self.incline = incline;
        self
    }

    /// The carriage's length, which must fit between the pulleys as well as the travel.
    #[must_use]
    pub fn carriage(mut self, length: Length) -> Self {
        self.carriage = length;
        self
    }

    scope_methods!();

    fn effective_tension(&self) -> Result<f64, Error> {
        let kg = Limits(1e-4, 1e6, "kg").check("mass", self.mass.kg())?;
        let acceleration = Limits(0.0, 1e4, "m/s²").check(
            "acceleration",
            self.acceleration.metres_per_second_squared(),
        )?;
        let friction = Limits(0.0, 10.0, "").check("friction", self.friction)?;
        Limits(-90.0, 90.0, "degrees").check("incline", self.incline.degrees())?;
        let (sin, cos) = libm::sincos(self.incline.radians());
        let newtons = kg * (acceleration + GRAVITY * (friction * cos + sin.abs()));
        if newtons == 0.0 {
            return Err(Error::invalid(
                "acceleration",
                "the belt has nothing to pull; give an acceleration, friction or an incline",
            ));
        }
        Limits::FORCE.check("effective tension", newtons)
    }
}

impl Catalogs {
    /// Finds belts and pulleys for a linear axis, rated by the makers' tables as a 1:1 drive that
    /// carries the effective tension at full speed, with no credit for length. The belt is the
    /// shortest endless one that leaves the travel and the carriage clear between the pulleys.
    ///
    /// ```
    /// use belt_select::{Axis, Catalogs, Service};
    ///
    /// // TBI Motion's Te = m × a.
    /// let axis = Axis::new("10kg".parse()?, "5".parse()?, "1m/s".parse()?, "500".parse()?, Service::factor(2.0));
    /// let selection = Catalogs::built_in().select_axis(&axis)?;
    /// assert_eq!(selection.effective_tension.newtons(), 50.0);
    /// assert!(selection.designs[0].design.ok);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// An input is out of range or unknown.
    pub fn select_axis(self, axis: &Axis) -> Result<AxisSelection, Error> {
        let newtons = axis.effective_tension()?;
        let speed = Limits(1e-4, 100.0, "m/s").check("speed", axis.speed.metres_per_second())?;
        let travel = Limits(0.1, 15e3, "mm").check("travel", axis.travel.mm())?;
        let clear = travel + Limits(0.0, 4e3, "mm").check("carriage", axis.carriage.mm())?;
        let power = Power::from_kw(newtons * speed / 1e3);
        let any_speed =
            Duty::new(power, Speed::from_rpm(1.0), axis.service.clone()).validate(self)?;
        let per_turn = |line: Line, teeth: u32| line.profile().belt_length(teeth);
        let work = |line, teeth| Work {
            rpm: speed * 60e3 / per_turn(line, teeth).mm(),
            reciprocates: true,
            ..any_speed.clone()
        };

        let (drives, rejected) =
            search::search_lines(self, &axis.scope, Sort::Best, |line, index, supply| {
                let mut search =
                    LineSearch::new(line, index, supply, [None; 2], axis.scope.max_diameter);
                for &teeth in &supply.pulley_teeth {
                    let work = work(line, teeth);
                    let envelopes = supply
                        .widths
                        .iter()
                        .map(|&width| PulleyRef::new(line, teeth, width).envelope_mm());
                    let least = clear + envelopes.fold(0.0, f64::max);
                    let centre = Centre::at_least(
                        Length::from_mm(least),
                        Length::from_mm(least * (1.0 + SPARE_LENGTH)),
                    );
                    let loading = &Loading::new(line, &work)?;
                    let trial = Trial {
                        teeth: [teeth; 2],
                        rpm: work.rpm,
                        loading,
                        centre,
                        ratio_error: 0,
                        wanted: Wanted::First,
                    };
                    if search.try_pair(&trial).is_some() {
                        search.note_miss(&trial);
                    }
                }
                if search.found.is_empty() {
                    Err(search.miss.reason().unwrap_or(Reason::NotInStock))
                } else {
                    Ok(search.found)
                }
            })?;

        let describe = |drive: Drive| {
            let (line, teeth) = (drive.line, drive.teeth[0]);
            let mut design = Assessment::new(&Arc::new(work(line, teeth)), drive)?.design();
            // The load is already the peak.
            design
                .warnings
                .retain(|warning| *warning != Warning::PeakNotGiven);
            let motor_torque =
                Torque::from_nm(newtons * line.profile().pitch_diameter(teeth).mm() / 2e3);
            Ok(AxisDesign {
                motor_torque,
                travel_per_turn: per_turn(line, teeth),
                design,
            })
        };
        let acceleration = axis.acceleration.metres_per_second_squared();
        let is_too_short = acceleration > 0.0 && speed * speed / acceleration > travel / 1e3;
        Ok(AxisSelection {
            effective_tension: Force::from_newtons(newtons),
            power,
            designs: drives
                .into_iter()
                .map(describe)
                .collect::<Result<_, Error>>()?,
            rejected,
            warnings: is_too_short
                .then_some(Warning::SpeedNotReached)
                .into_iter()
                .chain([Warning::AxisStiffness])
                .collect(),
        })
    }
}
