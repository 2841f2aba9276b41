//! A carriage driven by a belt between two equal pulleys.

use std::sync::Arc;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::design::Design;
use crate::error::{Error, Limits};
use crate::input::centre::Centre;
use crate::input::duty::{CheckedDuty, Duty, Motion};
use crate::input::scope::{Scope, scope_methods};
use crate::input::service::Service;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::rating::lookup;
use crate::result::reason::{Reason, Rejection};
use crate::result::warning::Warning;
use crate::search::pair::{LineSearch, Trial};
use crate::search::query::{Query, Row};
use crate::search::rank::Candidate;
use crate::search::request::Sort;
use crate::search::supply::{Lengths, Supply};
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
    starts: Option<u32>,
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
            starts: None,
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

    /// The number of moves a day, by which MISUMI's GT and EV factors rise.
    ///
    /// ```
    /// # use belt_select::*;
    /// let service = Service::machine("robot", "stepper", 8.0);
    /// let axis = Axis::new("2kg".parse()?, "5".parse()?, "1".parse()?, "500".parse()?, service);
    /// let busy = axis.line("misumi-3gt").starts_per_day(5000);
    /// // MISUMI's Table 13.
    /// assert_eq!(Catalogs::built_in().select_axis(&busy)?.designs[0].design.service_factor, 2.5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn starts_per_day(mut self, starts: u32) -> Self {
        self.starts = Some(starts);
        self
    }

    /// The moving mass.
    pub fn mass(&self) -> Mass {
        self.mass
    }

    /// Its acceleration.
    pub fn acceleration(&self) -> Acceleration {
        self.acceleration
    }

    /// Its full speed.
    pub fn speed(&self) -> Velocity {
        self.speed
    }

    /// Its travel.
    pub fn travel(&self) -> Length {
        self.travel
    }

    /// How hard the work is.
    pub fn service(&self) -> &Service {
        &self.service
    }

    /// The guide's coefficient of friction.
    pub fn get_friction(&self) -> f64 {
        self.friction
    }

    /// The slope.
    pub fn get_incline(&self) -> Angle {
        self.incline
    }

    /// The carriage's length.
    pub fn get_carriage(&self) -> Length {
        self.carriage
    }

    /// The moves a day, if given.
    pub fn get_starts_per_day(&self) -> Option<u32> {
        self.starts
    }

    scope_methods!();

    fn effective_tension(&self) -> Result<f64, Error> {
        let kg = Limits::new(1e-4, 1e6, "kg").check("mass", self.mass.kg())?;
        let acceleration = Limits::new(0.0, 1e4, "m/s²").check(
            "acceleration",
            self.acceleration.metres_per_second_squared(),
        )?;
        let friction = Limits::new(0.0, 10.0, "").check("friction", self.friction)?;
        Limits::new(-90.0, 90.0, "degrees").check("incline", self.incline.degrees())?;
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

    /// Reaching full speed and stopping again takes v² / a of travel.
    fn is_too_short(&self) -> bool {
        let (speed, acceleration) = (
            self.speed.metres_per_second(),
            self.acceleration.metres_per_second_squared(),
        );
        acceleration > 0.0 && speed * speed / acceleration > self.travel.mm() / 1e3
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
        let checked = CheckedAxis::new(self, axis)?;
        let query = Query {
            scope: &axis.scope,
            sort: Sort::Best,
            shafts: [None; 2],
        };
        let (rows, rejected) = query.run(self, |search| checked.search(search))?;

        let designs = rows.iter().map(|row| checked.design(row));
        let mut warnings = Vec::from_iter(axis.is_too_short().then_some(Warning::SpeedNotReached));
        warnings.push(Warning::AxisStiffness);
        Ok(AxisSelection {
            effective_tension: Force::from_newtons(checked.pull),
            power: Power::from_kw(checked.duty.kw),
            designs: designs.collect::<Result<_, _>>()?,
            rejected,
            warnings,
        })
    }
}

/// An [`Axis`] that has passed its checks.
struct CheckedAxis {
    /// The effective tension in newtons.
    pull: f64,
    metres_per_second: f64,
    /// The room that the carriage needs between the pulleys.
    clear_mm: f64,
    /// The duty but for its speed, which goes by the pulley.
    duty: CheckedDuty,
}

impl CheckedAxis {
    fn new(catalogs: Catalogs, axis: &Axis) -> Result<Self, Error> {
        let pull = axis.effective_tension()?;
        let metres_per_second =
            Limits::new(1e-4, 100.0, "m/s").check("speed", axis.speed.metres_per_second())?;
        let travel = Limits::new(0.1, 15e3, "mm").check("travel", axis.travel.mm())?;
        let carriage = Limits::new(0.0, 4e3, "mm").check("carriage", axis.carriage.mm())?;

        let power = Power::from_kw(pull * metres_per_second / 1e3);
        let duty = Duty::new(power, Speed::from_rpm(1.0), axis.service.clone());
        let duty = axis.starts.into_iter().fold(duty, Duty::starts_per_day);
        Ok(Self {
            pull,
            metres_per_second,
            clear_mm: travel + carriage,
            duty: CheckedDuty {
                motion: Motion::Linear,
                ..duty.validate(catalogs)?
            },
        })
    }

    fn duty_on(&self, line: Line, teeth: u32) -> CheckedDuty {
        let rpm = self.metres_per_second * 60e3 / line.profile().belt_length(teeth).mm();
        CheckedDuty {
            rpm,
            ..self.duty.clone()
        }
    }

    /// From where the carriage just clears the pulleys, in any of the supply's widths.
    fn centre(&self, supply: &Supply, teeth: u32) -> Centre {
        let envelope = |&width_mm: &f64| {
            let pulley = PulleyRef::new(supply.line, teeth, width_mm);
            if pulley.made.is_some() && !supply.has_no_list() {
                pulley.room_mm()
            } else {
                pulley.envelope_mm()
            }
        };
        let least = self.clear_mm + supply.widths.iter().map(envelope).fold(0.0, f64::max);
        Centre::at_least(
            Length::from_mm(least),
            Length::from_mm(least * (1.0 + SPARE_LENGTH)),
        )
    }

    /// Other pulleys, and then other belts, are tried only if nothing works without them.
    fn search(&self, mut search: LineSearch<'_>) -> Result<Vec<Candidate>, Reason> {
        let supply = search.supply;
        let rated = supply
            .line
            .0
            .ratings
            .iter()
            .take(1)
            .flat_map(|grid| lookup::rated_teeth(grid));
        let others: Vec<u32> = rated
            .filter(|&teeth| supply.takes_other_teeth && !supply.is_usual(teeth))
            .collect();
        for lengths in supply.passes() {
            for sizes in [&supply.usual_teeth, &others] {
                if !search.has_found() {
                    sizes
                        .iter()
                        .try_for_each(|&teeth| self.try_pulley(&mut search, teeth, lengths))?;
                }
            }
        }
        search.finish(|| Reason::NotInStock)
    }

    fn try_pulley(
        &self,
        search: &mut LineSearch<'_>,
        teeth: u32,
        lengths: Lengths,
    ) -> Result<(), Reason> {
        let duty = self.duty_on(search.supply.line, teeth);
        let trial = Trial {
            teeth: Teeth::equal(teeth),
            pairing: search.supply.pairing(Teeth::equal(teeth)),
            lengths,
            sizing: &Sizing::new(search.supply.line, &duty)?,
            centre: self.centre(search.supply, teeth),
            ratio_error: 0,
            first_alternate: 0,
            wants_alternates: false,
        };
        search.try_pair(&trial);
        if !search.has_found() {
            search.note_miss(&trial);
        }
        Ok(())
    }

    fn design(&self, row: &Row) -> Result<AxisDesign, Error> {
        let drive = row.drive;
        let (profile, teeth) = (drive.line.profile(), drive.teeth.driver);
        let duty = Arc::new(self.duty_on(drive.line, teeth));
        let design = row.design(&duty)?;
        Ok(AxisDesign {
            motor_torque: Torque::from_nm(self.pull * profile.pitch_diameter(teeth).mm() / 2e3),
            travel_per_turn: profile.belt_length(teeth),
            design,
        })
    }
}
