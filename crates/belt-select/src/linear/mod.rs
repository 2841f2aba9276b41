//! A carriage driven by a belt between two equal pulleys.
//!
//! The axis is rated as a 1:1 drive that carries its effective tension at full speed. [`search`] tries
//! each size of pulley on the shortest belts that leave the travel clear. An [`open`] belt may also
//! be sized for its [`stiffness`].

pub(crate) mod open;
mod search;
mod stiffness;

use crate::catalog::Catalogs;
use crate::design::Design;
use crate::error::{Error, Limits};
use crate::input::scope::{Ends, Scope, scope_methods};
use crate::input::service::Service;

use crate::linear::open::OpenBelt;
use crate::linear::search::CheckedAxis;
use crate::result::label;
use crate::result::reason::Rejection;
use crate::result::step::{Calculation, Step};
use crate::result::warning::Warning;
use crate::units::{
    Acceleration, Angle, Force, Frequency, GRAVITY, Length, Mass, Power, Stiffness, Torque,
    Velocity,
};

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
    steps_per_turn: Option<f64>,
    force: Force,
    teeth: Option<u32>,
    ends: Ends,
    open: OpenInputs,
    scope: Scope,
}

/// What only an open-ended belt takes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct OpenInputs {
    clamp_allowance: Option<Length>,
    max_error: Option<Length>,
    min_frequency: Option<Frequency>,
    /// Force per unit strain, for each millimetre of width.
    specific_stiffness: Option<Stiffness>,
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
    /// The effective tension that the carriage needs: m a + μ m g cos θ + m g |sin θ| + the process
    /// force. Each design adds what accelerates its own belt.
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
    /// The carriage's effective tension, and the force that accelerates the belt's own mass.
    #[cfg_attr(feature = "serde", serde(rename = "effective_tension_n"))]
    pub effective_tension: Force,
    /// Effective tension × pitch radius. The motor's and pulleys' own inertia is not in it.
    #[cfg_attr(feature = "serde", serde(rename = "motor_torque_nm"))]
    pub motor_torque: Torque,
    /// Teeth × pitch.
    #[cfg_attr(feature = "serde", serde(rename = "travel_per_turn_mm"))]
    pub travel_per_turn: Length,
    /// The motor's steps for each millimetre of travel, if its steps per turn were given.
    pub steps_per_mm: Option<f64>,
    /// The belt and pulleys; its driver speed is the motor's.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub design: Design,
    /// What an open-ended belt has besides.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub open: Option<OpenBelt>,
    /// `None` if it is not known.
    #[cfg_attr(feature = "serde", serde(skip))]
    belt_mass: Option<Mass>,
}

impl AxisDesign {
    /// The effective tension, the design's calculation, and an open belt's length and stiffness.
    pub fn steps(&self) -> Vec<Step> {
        let mut calculation = Calculation::new(self.design.line);
        calculation.section("Load of the axis");
        if let Some(mass) = self.belt_mass {
            calculation
                .add(label::MOVING_BELT_MASS, mass.kg(), "kg")
                .by("belt mass per metre × belt length");
        }
        calculation
            .add(label::EFFECTIVE_TENSION, self.effective_tension.newtons(), "N")
            .by("(carriage + belt mass) × acceleration + friction + weight along the slope + process force")
            .assuming(self.belt_mass.is_none().then_some("The belt's own mass is not known, so it is left out."));
        let open = self.open.iter().flat_map(|open| open.steps(&self.design));
        calculation
            .steps
            .into_iter()
            .chain(self.design.steps())
            .chain(open)
            .collect()
    }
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
            steps_per_turn: None,
            force: Force::from_newtons(0.0),
            teeth: None,
            ends: Ends::Endless,
            open: OpenInputs::default(),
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

    /// The motor's steps for one turn of the pulley, microsteps included.
    #[must_use]
    pub fn steps_per_turn(mut self, steps: f64) -> Self {
        self.steps_per_turn = Some(steps);
        self
    }

    /// A process force, such as that of a cut, against the motion.
    #[must_use]
    pub fn force(mut self, force: Force) -> Self {
        self.force = force;
        self
    }

    /// Uses only pulleys of these teeth.
    #[must_use]
    pub fn teeth(mut self, teeth: u32) -> Self {
        self.teeth = Some(teeth);
        self
    }

    /// Designs open-ended belts, which are cut to length and clamped to the carriage.
    #[must_use]
    pub fn open(mut self) -> Self {
        self.ends = Ends::Open;
        self
    }

    /// Belt to add to an open one for its clamps, or if negative, the gap between its ends. The default is 0.
    #[must_use]
    pub fn clamp_allowance(mut self, length: Length) -> Self {
        self.open.clamp_allowance = Some(length);
        self
    }

    /// Sizes an open belt to stretch no more than this under the effective tension.
    #[must_use]
    pub fn max_error(mut self, error: Length) -> Self {
        self.open.max_error = Some(error);
        self
    }

    /// Sizes an open belt for this natural frequency of the carriage, or more.
    #[must_use]
    pub fn min_frequency(mut self, frequency: Frequency) -> Self {
        self.open.min_frequency = Some(frequency);
        self
    }

    /// Force per unit strain for each millimetre of width, for open belts that have none in print.
    #[must_use]
    pub fn specific_stiffness(mut self, stiffness: Stiffness) -> Self {
        self.open.specific_stiffness = Some(stiffness);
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
        let force =
            Limits::new(0.0, Limits::FORCE.max, "N").check("force", self.force.newtons())?;
        let newtons = kg * (acceleration + GRAVITY * (friction * cos + sin.abs())) + force;
        if newtons == 0.0 {
            return Err(Error::invalid(
                "acceleration",
                "the belt has no load; give an acceleration, friction, an incline or a force",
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
    /// shortest that leaves the travel and the carriage clear between the pulleys. An
    /// [open](Axis::open) one gets its cut length and stiffness too.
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
        let lines = axis.scope.lines(self, axis.ends)?;
        let (rows, rejected) = checked.ranking(&lines).list(axis.scope.limit)?;

        let designs = rows.iter().map(|row| checked.design(row));
        let mut warnings = Vec::from_iter(axis.is_too_short().then_some(Warning::SpeedNotReached));
        warnings.extend((axis.ends == Ends::Endless).then_some(Warning::AxisStiffness));
        Ok(AxisSelection {
            effective_tension: Force::from_newtons(checked.effective_tension),
            power: Power::from_kw(checked.duty.kw),
            designs: designs.collect::<Result<_, _>>()?,
            rejected,
            warnings,
        })
    }
}
