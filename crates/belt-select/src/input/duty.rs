//! The load, the speed and the conditions that a drive works under.

use belt_text::{Message, message};

use crate::catalog::Catalogs;
use crate::error::{Error, Limits};
use crate::input::motor::MotorShaft;
use crate::input::service::{Known, Service, ServiceBasis};
use crate::tolerance::ROUNDING;
use crate::units::{Inertia, Power, Speed, Time, Torque};

const MAX_IDLERS: Limits = Limits::new(0.0, 100.0, "");

/// What a shaft delivers or takes.
///
/// ```
/// use belt_select::{Load, Power};
/// assert!(matches!(Load::from(Power::from_hp(7.5)), Load::Power(_)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Load {
    /// A power, up to 1000 MW.
    Power(Power),
    /// A torque at that shaft, up to 100 MN·m.
    Torque(Torque),
}

impl Load {
    pub(crate) fn kilowatts(self, speed: Speed) -> Result<f64, Error> {
        match self {
            Self::Power(power) => Limits::POWER.check("power", power.kw()),
            Self::Torque(torque) => Limits::TORQUE
                .check("torque", torque.nm())
                .map(|_| torque.at(speed).kw()),
        }
    }
}

impl From<Power> for Load {
    fn from(power: Power) -> Self {
        Self::Power(power)
    }
}

impl From<Torque> for Load {
    fn from(torque: Torque) -> Self {
        Self::Torque(torque)
    }
}

/// Where an idler runs: on the slack or tight span, and on the belt's teeth or back.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let drive = Drive::new(catalogs.line("bando-s5m")?, [20, 40], 110, Length::from_mm(15.0));
/// # let service = Service::machine("fan", "normal-torque", 8.0);
/// # let duty = Duty::new(Power::from_kw(0.2), Speed::from_rpm(1450.0), service);
/// // Bando's Ki.
/// let plain = catalogs.check(&duty, &drive)?;
/// let idled = catalogs.check(&duty.idler(Idler::TightOutside), &drive)?;
/// assert!((idled.service_factor - plain.service_factor - 0.2).abs() < 1e-9);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum Idler {
    /// On the teeth of the slack span.
    SlackInside,
    /// On the back of the slack span.
    SlackOutside,
    /// On the teeth of the tight span.
    TightInside,
    /// On the back of the tight span.
    TightOutside,
}

impl Idler {
    pub(crate) fn is_outside(self) -> bool {
        matches!(self, Self::SlackOutside | Self::TightOutside)
    }

    fn describe(self) -> &'static str {
        match self {
            Self::SlackInside => "idler inside the slack span",
            Self::SlackOutside => "idler outside the slack span",
            Self::TightInside => "idler inside the tight span",
            Self::TightOutside => "idler outside the tight span",
        }
    }
}

/// The work that a drive must do. Each maker's procedure uses the optional inputs as its catalog
/// says, and a design warns of any that its procedure has no use for.
///
/// ```
/// use belt_select::{Duty, Idler, Service, Speed, Torque};
/// let service = Service::machine("robot", "servo", 16.0);
/// let duty = Duty::new(Torque::from_nm(1.3), Speed::from_rpm(3000.0), service)
///     .peak_torque(Torque::from_nm(3.8))
///     .starts_per_day(2000)
///     .idler(Idler::SlackInside);
/// # assert_ne!(duty.clone().seasonal(), duty);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Duty {
    load: Load,
    speed: Speed,
    service: Service,
    conditions: Conditions,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Conditions {
    pub(crate) idlers: Vec<Idler>,
    pub(crate) starts: Option<u32>,
    pub(crate) seasonal: bool,
    pub(crate) peak: Option<Torque>,
    pub(crate) stop: Option<SuddenStop>,
}

/// An inertia on the driven shaft that goes between rest and full speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SuddenStop {
    pub(crate) inertia: Inertia,
    pub(crate) time: Time,
}

impl SuddenStop {
    pub(crate) fn validate(self, starts: Option<u32>) -> Result<(), Error> {
        Limits::new(1e-9, 1e7, "kg·m²").check("inertia", self.inertia.kg_m2())?;
        Limits::new(1e-4, 1e4, "s").check("stop time", self.time.seconds())?;
        if starts.is_none_or(|starts| starts == 0) {
            let message = "an inertia needs the number of starts a day, 1 or more";
            return Err(Error::invalid("starts per day", message));
        }
        Ok(())
    }
}

impl Duty {
    /// A power or torque at the driver, which turns at `speed`: 0.001 to 1,000,000 rpm. For a
    /// spindle motor, give its rated output at its base speed.
    pub fn new(load: impl Into<Load>, speed: Speed, service: Service) -> Self {
        Self {
            load: load.into(),
            speed,
            service,
            conditions: Conditions::default(),
        }
    }

    /// Adds an idler. It changes the service factor, not the belt's length.
    #[must_use]
    pub fn idler(mut self, idler: Idler) -> Self {
        self.conditions.idlers.push(idler);
        self
    }

    /// The number of starts or stops a day.
    #[must_use]
    pub fn starts_per_day(mut self, starts: u32) -> Self {
        self.conditions.starts = Some(starts);
        self
    }

    /// The drive runs only in a season: for MISUMI, 300 hours a year or less.
    #[must_use]
    pub fn seasonal(mut self) -> Self {
        self.conditions.seasonal = true;
        self
    }

    /// The motor's greatest torque, which is no less than its running torque.
    #[must_use]
    pub fn peak_torque(mut self, torque: Torque) -> Self {
        self.conditions.peak = Some(torque);
        self
    }

    /// The inertia on the driven shaft, and the time in which it starts or stops. It needs
    /// [`starts_per_day`](Self::starts_per_day) too. Bando's procedure puts a factor on this load;
    /// on any other line the rating must equal it.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # let drive = Drive::new(catalogs.line("bando-s5m")?, [20, 40], 110, Length::from_mm(15.0));
    /// # let service = Service::machine("fan", "normal-torque", 8.0);
    /// # let duty = Duty::new(Power::from_kw(0.2), Speed::from_rpm(1450.0), service);
    /// let running = catalogs.check(&duty, &drive)?;
    /// let braked = duty.sudden_stop("0.05".parse()?, "0.2s".parse()?).starts_per_day(50);
    /// assert!(catalogs.check(&braked, &drive)?.design_power > running.design_power);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn sudden_stop(mut self, inertia: Inertia, time: Time) -> Self {
        self.conditions.stop = Some(SuddenStop { inertia, time });
        self
    }

    /// The power or torque at the driver.
    pub fn load(&self) -> Load {
        self.load
    }

    /// The driver's speed.
    pub fn speed(&self) -> Speed {
        self.speed
    }

    /// How hard the work is.
    pub fn service(&self) -> &Service {
        &self.service
    }

    /// The idlers, in the order that they were added.
    pub fn get_idlers(&self) -> &[Idler] {
        &self.conditions.idlers
    }

    /// The starts a day, if given.
    pub fn get_starts_per_day(&self) -> Option<u32> {
        self.conditions.starts
    }

    /// Whether the drive runs only in a season.
    pub fn is_seasonal(&self) -> bool {
        self.conditions.seasonal
    }

    /// The motor's greatest torque, if given.
    pub fn get_peak_torque(&self) -> Option<Torque> {
        self.conditions.peak
    }

    /// The inertia and the time in which it stops, if given.
    pub fn get_sudden_stop(&self) -> Option<(Inertia, Time)> {
        self.conditions.stop.map(|stop| (stop.inertia, stop.time))
    }

    pub(crate) fn validate(&self, catalogs: Catalogs) -> Result<CheckedDuty, Error> {
        let rpm = Limits::SPEED.check("rpm", self.speed.rpm())?;
        let kw = self.load.kilowatts(self.speed)?;

        let Conditions {
            idlers,
            starts,
            peak,
            stop,
            ..
        } = &self.conditions;
        MAX_IDLERS.check("idler count", idlers.len() as f64)?;
        let peak_kw = peak.map(|peak| self.peak_kw(peak, kw)).transpose()?;
        stop.map(|stop| stop.validate(*starts)).transpose()?;

        let service = self.service.validate(catalogs)?;
        let motor_shaft = |line| MotorShaft::new(line, service, Power::from_kw(kw), rpm);
        Ok(CheckedDuty {
            load: self.load,
            kw,
            rpm,
            peak_kw,
            service,
            high_torque_motor: Known::high_torque_motor(catalogs),
            motor_shaft: (catalogs.all_lines().next().map(motor_shaft)).unwrap_or_default(),
            conditions: self.conditions.clone(),
            motion: Motion::Rotary,
            holds_load: matches!(service, ServiceBasis::Usage(usage) if usage.is_lifting()),
        })
    }

    fn peak_kw(&self, peak: Torque, running_kw: f64) -> Result<f64, Error> {
        Limits::TORQUE.check("peak torque", peak.nm())?;
        let peak_kw = peak.at(self.speed).kw();
        if peak_kw < running_kw * (1.0 - ROUNDING) {
            let running = Torque::from_nm(running_kw * 1e3 / self.speed.radians_per_second());
            let message = message!(
                "peak torque is {peak}, which is below the running torque of {running}; raise it",
                peak,
                running
            );
            return Err(Error::invalid("peak torque", message));
        }
        Ok(peak_kw)
    }
}

/// A [`Duty`] that has passed its checks.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CheckedDuty {
    pub(crate) load: Load,
    pub(crate) kw: f64,
    pub(crate) rpm: f64,
    pub(crate) peak_kw: Option<f64>,
    pub(crate) service: ServiceBasis,
    pub(crate) high_torque_motor: Option<Known>,
    pub(crate) motor_shaft: MotorShaft,
    pub(crate) conditions: Conditions,
    pub(crate) motion: Motion,
    /// Whether the belt holds up a load, which would fall without it.
    pub(crate) holds_load: bool,
}

/// The powers that one pulley meets at its full speed, without any factor.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Loads {
    pub(crate) running_kw: f64,
    /// At the motor's peak torque.
    pub(crate) peak_kw: Option<f64>,
    /// To start or stop the inertia alone.
    pub(crate) inertia_kw: Option<f64>,
}

impl Loads {
    /// A start under load: the belt drives the machine and speeds up its inertia at once.
    pub(crate) fn start_kw(self) -> f64 {
        self.running_kw + self.inertia_kw.unwrap_or(0.0)
    }

    pub(crate) fn greatest_kw(self) -> f64 {
        self.start_kw().max(self.peak_kw.unwrap_or(0.0))
    }
}

/// How the belt moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Motion {
    Rotary,
    /// To and fro with a carriage, so that one stretch of the belt does all the work.
    Linear,
}

impl CheckedDuty {
    pub(crate) fn bends_belt_back(&self) -> bool {
        self.conditions
            .idlers
            .iter()
            .any(|idler| idler.is_outside())
    }

    /// The peak in per cent of the running load.
    pub(crate) fn peak_percent(&self) -> Option<f64> {
        self.peak_kw.map(|peak| peak / self.kw * 100.0)
    }

    /// The service and the conditions, in words.
    pub(crate) fn describe(&self) -> Message {
        let Conditions {
            idlers,
            starts,
            seasonal,
            peak,
            stop,
        } = &self.conditions;
        let stated = [
            Some(Message::words(self.service)),
            seasonal.then(|| message!("seasonal")),
            starts.map(|starts| message!("{starts} starts a day", starts)),
            peak.map(|peak| message!("peak torque {peak}", peak)),
            stop.map(|SuddenStop { inertia, time }| {
                message!("{inertia} stopped in {time}", inertia, time)
            }),
        ];
        let idlers = idlers.iter().map(|idler| Message::words(idler.describe()));
        Message::join(stated.into_iter().flatten().chain(idlers), ", ")
    }
}
