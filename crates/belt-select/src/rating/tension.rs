//! Installed tension, and the two ways of measuring it.

use belt_tables::{Figure, Procedure, Role};

use crate::catalog::line::Line;
use crate::result::warning::{self, Warning};
use crate::units::{Force, Frequency, Length, MassPerLength};

/// Gates prints no upper tension. This assumed multiple of the lower one is ours.
pub(crate) const GATES_UPPER_TENSION: f64 = 1.1;

/// The tension to install a belt with, and how to measure it at the middle of a span.
///
/// With tension T, span S, belt length L and mass per length m, the force that gives the
/// deflection is (T + Y × S / L) / divisor, and the frequency is √(T / m) / 2S. Gates deflects by
/// S / 100 and divides by 25; TBI and MISUMI deflect by 0.016 S and divide by 16.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// // Gates' worked example.
/// let design = catalogs.check(&duty, &drive)?;
/// let tension = design.tension.unwrap();
/// assert_eq!(format!("{:.1}", tension.deflection.unwrap()), "5.2 mm");
/// assert_eq!(format!("{:.0}", tension.force_min.unwrap()), "14 N");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Tension {
    /// The least static tension in each span.
    #[cfg_attr(feature = "serde", serde(rename = "min_n"))]
    pub min: Force,
    /// The most.
    #[cfg_attr(feature = "serde", serde(rename = "max_n"))]
    pub max: Force,
    /// How far to push the span.
    #[cfg_attr(feature = "serde", serde(rename = "deflection_mm"))]
    pub deflection: Option<Length>,
    /// The force that this takes at the least tension.
    #[cfg_attr(feature = "serde", serde(rename = "force_min_n"))]
    pub force_min: Option<Force>,
    /// The force at the most.
    #[cfg_attr(feature = "serde", serde(rename = "force_max_n"))]
    pub force_max: Option<Force>,
    /// The span's note at the least tension; `None` where the belt's mass is unknown.
    #[cfg_attr(feature = "serde", serde(rename = "frequency_min_hz"))]
    pub frequency_min: Option<Frequency>,
    /// Its note at the most.
    #[cfg_attr(feature = "serde", serde(rename = "frequency_max_hz"))]
    pub frequency_max: Option<Frequency>,
}

/// What the catalogs print about tensioning one belt.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tensioning {
    pub(crate) min: Option<Figure>,
    pub(crate) max: Option<Figure>,
    /// Gates' coefficient of power over belt speed.
    pub(crate) coefficient: Option<Figure>,
    pub(crate) y: Option<Figure>,
    pub(crate) divisor: Option<Figure>,
    /// The deflection as a fraction of the span.
    pub(crate) deflection: Option<(f64, Figure)>,
    pub(crate) mass: Option<MassPerLength>,
    pub(crate) mass_figure: Option<Figure>,
}

/// Transmitted kilowatts, and belt speed in metres a second.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Running(pub(crate) f64, pub(crate) f64);

impl Running {
    /// The difference in newtons between the tight and slack spans.
    pub(crate) fn pull(self) -> f64 {
        self.0 * 1e3 / self.1
    }
}

/// A free span and the belt that it is part of, in millimetres.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub(crate) span: f64,
    pub(crate) belt: f64,
}

/// A warning if a given least and most tension leave the maker's range.
pub(crate) fn outside_range(given: [f64; 2], [min, max]: [f64; 2]) -> Option<Warning> {
    let is_outside = given[0] < min * (1.0 - 1e-9) || given[1] > max * (1.0 + 1e-9);
    let [min, max] = [min, max].map(Force::from_newtons);
    is_outside.then_some(Warning::TensionOutsideRange { min, max })
}

impl Tensioning {
    pub(crate) fn new(line: Line, width_mm: f64) -> Self {
        let by_width = |role| line.0.series(role)?.exactly(width_mm);
        let single = |role| line.0.figure(role);
        let scaled =
            |role, scale: fn(f64) -> f64| single(role).map(|figure| (scale(figure.value), figure));
        let per_width = || {
            let (unit, width) = (single(Role::UnitMass)?, single(Role::UnitMassWidth)?);
            Some((unit.value * width_mm / width.value, unit))
        };
        let mass = by_width(Role::Mass)
            .map(|figure| (figure.value, figure))
            .or_else(per_width);
        Self {
            min: by_width(Role::TensionMin),
            max: by_width(Role::TensionMax),
            coefficient: single(Role::TensionCoefficient)
                .filter(|_| line.procedure() == Procedure::Gates),
            y: by_width(Role::DeflectionConstant),
            divisor: single(Role::DeflectionDivisor),
            deflection: scaled(Role::DeflectionPerSpan, |fraction| fraction)
                .or_else(|| scaled(Role::DeflectionPercent, |percent| percent / 100.0))
                .or_else(|| scaled(Role::SpanPerDeflection, f64::recip)),
            mass: mass.map(|mass| MassPerLength::from_kg_per_metre(mass.0)),
            mass_figure: mass.map(|mass| mass.1),
        }
    }

    /// Gates' Formula 6: coefficient × P / v + m v².
    pub(crate) fn by_load(&self, Running(kw, speed): Running) -> Option<f64> {
        Some(self.coefficient?.value * kw / speed + self.mass?.kg_per_metre() * speed * speed)
    }

    /// The least and most tension in newtons.
    pub(crate) fn range(&self, running: Option<Running>) -> Option<[f64; 2]> {
        let listed = self.min.map(|figure| figure.value);
        if self.coefficient.is_none() {
            return Some([listed?, self.max?.value.max(listed?)]);
        }
        let least = match running {
            Some(running) => self.by_load(running)?.max(listed.unwrap_or(0.0)),
            None => listed?,
        };
        Some([least, least * GATES_UPPER_TENSION])
    }

    pub(crate) fn target(&self, [min, max]: [f64; 2], span: Span) -> Tension {
        let force = |tension: f64| {
            Some(Force::from_newtons(
                (tension + self.stretch(span)) / self.divisor?.value,
            ))
        };
        let note = |tension: f64| {
            Some(Frequency::from_hz(
                (tension / self.mass?.kg_per_metre()).sqrt() * 500.0 / span.span,
            ))
        };
        Tension {
            min: Force::from_newtons(min),
            max: Force::from_newtons(max),
            deflection: self
                .deflection
                .map(|(fraction, _)| Length::from_mm(span.span * fraction)),
            force_min: force(min),
            force_max: force(max),
            frequency_min: note(min),
            frequency_max: note(max),
        }
    }

    /// The tension that a deflection force shows. A belt cannot be slacker than slack.
    pub(crate) fn tension_at_force(&self, force: Force, span: Span) -> Option<f64> {
        Some((force.newtons() * self.divisor?.value - self.stretch(span)).max(0.0))
    }

    /// 4 m S² f².
    pub(crate) fn tension_at_frequency(&self, frequency: Frequency, span: Span) -> Option<f64> {
        let wave_speed = span.span * frequency.hz() / 500.0;
        Some(self.mass?.kg_per_metre() * wave_speed * wave_speed)
    }

    /// The tension that the deflection itself adds. A catalog that prints no Y has no such term.
    fn stretch(&self, span: Span) -> f64 {
        self.y.map_or(0.0, |y| y.value * span.span / span.belt)
    }

    pub(crate) fn warn(&self, line: Line, running: Option<Running>, warnings: &mut Vec<Warning>) {
        let Some([_, max]) = self.range(running) else {
            return warnings.push(Warning::NotPrinted("a tension, and so a shaft load,"));
        };
        warning::borrowings(
            line,
            [],
            [
                ("the tension", self.min),
                ("the belt's mass", self.mass_figure),
            ],
            warnings,
        );
        warnings.extend(
            self.mass
                .is_none()
                .then_some(Warning::NotPrinted("a mass, and so a frequency,")),
        );
        // Gates' own formula lets the slack span unload.
        let goes_slack =
            self.coefficient.is_none() && running.is_some_and(|running| running.pull() > 2.0 * max);
        warnings.extend(goes_slack.then_some(Warning::SlackSpan));
    }
}

/// The load on each shaft of a two-pulley drive whose spans share `tension` and differ by `pull`.
pub(crate) fn shaft_load(tension: f64, pull: f64, wrap_radians: f64) -> Force {
    let sum = (2.0 * tension).max(pull);
    let (sin, cos) = libm::sincos(wrap_radians / 2.0);
    Force::from_newtons(libm::hypot(sum * sin, pull * cos))
}
