//! The target for an installed belt, and the verdict on a measurement.

use crate::catalog::Catalogs;
use crate::catalog::cell::Converted;
use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::input::duty::{CheckedDuty, Duty, Load, Motion};
use crate::input::service::Service;
use crate::input::teeth::Teeth;
use crate::installed::{InstalledBelt, Measurement, TensionCheck, Verdict, others};
use crate::procedure::sizing::Sizing;
use crate::result::warning::{Missing, Warning};
use crate::review::loads::Requirement;
use crate::tension::gauge::{self, Gauge, Span};
use crate::tension::loads::BeltLoads;
use crate::tension::printed::PrintedTension;
use crate::tension::{Advice, Basis, TensionRange};
use crate::units::{Force, Length, MassPerLength, Speed, Velocity};

const BELT_LENGTH: Limits = Limits::new(Limits::SIZE.min, 1e6, "mm");
const MASS: Limits = Limits::new(1e-5, 10.0, "kg/m");

/// An axis's tension does not depend on its speed or its pulleys, so these serve for any.
const AXIS_SPEED: Velocity = Velocity::from_metres_per_second(1.0);
const AXIS_TEETH: u32 = 20;

/// What the belt does.
pub(super) struct Work {
    duty: CheckedDuty,
    teeth: Teeth,
    /// Whether the service is the user's, and not a factor of 1 in its place.
    has_service: bool,
}

impl Work {
    pub(super) fn drive(catalogs: Catalogs, duty: &Duty, teeth: [u32; 2]) -> Result<Self, Error> {
        Ok(Self {
            teeth: Teeth::from(teeth).validate()?,
            duty: duty.validate(catalogs)?,
            has_service: true,
        })
    }

    pub(super) fn steady(load: Load, speed: Speed, driver_teeth: u32) -> Result<Self, Error> {
        let duty = Duty::new(load, speed, Service::factor(1.0));
        let work = Self::drive(Catalogs::built_in(), &duty, [driver_teeth; 2])?;
        Ok(Self {
            has_service: false,
            ..work
        })
    }

    pub(super) fn axis(
        catalogs: Catalogs,
        force: Force,
        service: Option<&Service>,
    ) -> Result<Self, Error> {
        Limits::FORCE.check("axis force", force.newtons())?;
        let given = service.cloned().unwrap_or(Service::factor(1.0));
        let duty = Duty::new(force * AXIS_SPEED, Speed::from_rpm(1.0), given);
        let mut work = Self::drive(catalogs, &duty, [AXIS_TEETH; 2])?;
        (work.duty.motion, work.has_service) = (Motion::Linear, service.is_some());
        Ok(work)
    }

    fn loads(&self, line: Line) -> Result<Option<BeltLoads>, Error> {
        let Self { duty, teeth, .. } = self;
        let sizing = Sizing::require(line, duty)?;
        let requirement = Requirement::of_pair(&sizing, *teeth);
        let speed = match duty.motion {
            Motion::Rotary => line.belt_speed(teeth.driver, duty.rpm),
            Motion::Linear => AXIS_SPEED,
        };
        // An open-ended belt is on an axis, however its load is stated.
        let motion = if line.is_open_ended() {
            Motion::Linear
        } else {
            duty.motion
        };
        Ok(BeltLoads::new(line, motion, speed, &requirement))
    }

    /// Whether a design could call for more tension, from something that was not stated.
    fn is_incomplete(&self, line: Line) -> bool {
        let stated = &self.duty.conditions;
        match self.duty.motion {
            _ if line.is_open_ended() => !self.has_service,
            Motion::Rotary => stated.peak.is_none() && stated.stop.is_none(),
            Motion::Linear => false,
        }
    }
}

/// What a measurement is held against.
#[derive(Clone, Copy)]
enum Aim {
    Between(TensionRange),
    /// The service factor is not known, and would raise this range.
    AtLeast(TensionRange),
    /// No range is known without the load; only the minimum for any load.
    Floor(f64),
    /// The range of a maker whose belt this may not be.
    OfAnotherMaker(TensionRange),
    Unknown,
}

impl Aim {
    fn target(self) -> Option<TensionRange> {
        match self {
            Self::Between(range) | Self::AtLeast(range) | Self::OfAnotherMaker(range) => {
                Some(range)
            }
            Self::Floor(_) | Self::Unknown => None,
        }
    }

    fn floor(self) -> Option<TensionRange> {
        match self {
            Self::Floor(newtons) => Some(TensionRange::at(newtons)),
            _ => None,
        }
    }

    /// No verdict ever leaves a belt above its maximum tension.
    fn judge(self, tension: f64, is_too_tight: impl Fn(f64) -> bool) -> Option<Verdict> {
        let range = self.target().or(self.floor());
        match self {
            Self::OfAnotherMaker(_) => None,
            _ if is_too_tight(tension) => Some(Verdict::Slacken),
            _ if range?.is_above(tension) => {
                (!is_too_tight(range?.min)).then_some(Verdict::Tighten)
            }
            Self::Between(range) if range.is_below(tension) => Some(Verdict::Slacken),
            Self::Between(range) | Self::AtLeast(range) => {
                (!range.is_below(tension)).then_some(Verdict::Right)
            }
            Self::Floor(_) | Self::Unknown => None,
        }
    }
}

impl InstalledBelt {
    pub(super) fn check_under(
        &self,
        work: Option<Work>,
        measurement: Option<Measurement>,
    ) -> Result<TensionCheck, Error> {
        let (span, gauge) = (self.checked_span()?, self.gauge()?);
        if self.target.is_none() && self.line.is_none() && measurement.is_none() {
            let message =
                "there is nothing to work from; give a line and width, a target, or a measurement";
            return Err(Error::invalid("line", message));
        }
        let measured = measurement
            .map(|measurement| tension_shown(&gauge, measurement, span))
            .transpose()?;

        let mut warnings = Vec::new();
        let advice = self.advice(work.as_ref())?;
        let aim = self.aim(advice.as_ref(), work.as_ref(), &mut warnings)?;
        let too_tight = |newtons| advice?.above_maximum(newtons);
        if self.target.and_then(|given| too_tight(given.max)).is_none() {
            warnings.extend(measured.and_then(too_tight));
        }
        let target = aim.target().map(|range| gauge.target(range, span));
        if let Some((line, width)) = self.line {
            gauge.warn(line, &mut warnings);
            target.inspect(|target| gauge::warn_of_tools(line, target, &mut warnings));
            if self.is_maker_unknown() && self.target.is_none() {
                warnings.extend(others::recommendations(line, width, &gauge, span));
            }
        }
        // The top of a range that we advise is a limit in itself.
        let is_limited = self.target.is_none() && matches!(aim, Aim::Between(_));
        if !is_limited && advice.is_some_and(|advice| advice.maximum.is_none()) {
            warnings.push(Warning::NotPrinted(Missing::MAXIMUM_TENSION));
        }
        if let (Aim::OfAnotherMaker(range), Some(newtons)) = (aim, measured) {
            let is_untold = too_tight(newtons).is_none();
            warnings.extend(others::above_all(newtons, range, &warnings).filter(|_| is_untold));
        }
        if gauge.y.is_some() && self.length.is_none() {
            warnings.push(Warning::LengthAssumed);
        }

        Ok(TensionCheck {
            span: self.span,
            mass: gauge
                .mass
                .map(|mass| MassPerLength::from_kg_per_metre(mass.value)),
            target,
            floor: aim.floor().map(|range| gauge.target(range, span)),
            measured: measured.map(Force::from_newtons),
            verdict: measured
                .and_then(|tension| aim.judge(tension, |newtons| too_tight(newtons).is_some())),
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
            let message = belt_text::message!(
                "a span of {span} is more than half of the belt's length of {belt}; check both",
                span,
                belt
            );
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

    fn is_maker_unknown(&self) -> bool {
        self.is_line_guessed || self.line.is_some_and(|(line, _)| line.is_of_any_make())
    }

    fn advice(&self, work: Option<&Work>) -> Result<Option<Advice>, Error> {
        let Some((line, width)) = self.line else {
            return Ok(None);
        };
        let printed = PrintedTension::new(line, line.require_width(width)?);
        let loads = work.map(|work| work.loads(line)).transpose()?.flatten();
        let mut advice = Advice::new(printed, loads);
        // One maker's maximum holds for another's belt only if the two are of a standard grade.
        if self.is_line_guessed && !line.is_standard_grade() {
            advice.maximum = None;
        }
        Ok(Some(advice))
    }

    /// The user's range, or else the one that we advise.
    fn aim(
        &self,
        advice: Option<&Advice>,
        work: Option<&Work>,
        warnings: &mut Vec<Warning>,
    ) -> Result<Aim, Error> {
        if let Some(given) = self.target {
            Limits::FORCE.check("target", given.min)?;
            Limits::new(given.min, Limits::FORCE.max, "N").check("target maximum", given.max)?;
            match advice {
                Some(advice) if self.is_line_guessed => {
                    warnings.extend(advice.above_maximum(given.max))
                }
                Some(advice) => advice.warn_of_given(given, warnings),
                None => {}
            }
            return Ok(Aim::Between(given));
        }
        let Some((advice, (line, _))) = advice.zip(self.line) else {
            return Ok(Aim::Unknown);
        };
        advice.warn(warnings);
        advice.printed.warn(warnings);
        let Some(range) = advice.range else {
            return Ok(Aim::Unknown);
        };
        if advice.basis == Basis::Floor {
            return Ok(Aim::Floor(range.min));
        }

        // A range that is ours comes from the load alone, and holds for any maker's belt.
        let is_another_makers = self.is_maker_unknown() && advice.basis != Basis::Derived;
        warnings.extend(is_another_makers.then_some(Warning::MakerUnknown));
        let may_need_more = work.is_none_or(|work| work.is_incomplete(line));
        if work.is_some() || !is_another_makers {
            warnings.push(Warning::TargetAssumes {
                effective_tension: advice
                    .loads
                    .map(|loads| Force::from_newtons(loads.effective_tension)),
                is_axis: advice
                    .loads
                    .is_some_and(|loads| loads.motion == Motion::Linear),
                may_need_more,
            });
        }
        Ok(if is_another_makers {
            Aim::OfAnotherMaker(range)
        } else if line.is_open_ended() && may_need_more {
            Aim::AtLeast(range)
        } else {
            Aim::Between(range)
        })
    }
}

fn tension_shown(gauge: &Gauge, measurement: Measurement, span: Span) -> Result<f64, Error> {
    match measurement {
        Measurement::Frequency(frequency) => {
            Limits::new(0.1, 1e5, "Hz").check("frequency", frequency.hz())?;
            let message = "a frequency needs the belt's mass per metre, which our catalogs do not have; give it";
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
