//! The two ways to measure a tension at the middle of a span: by deflection, and by frequency.

use belt_tables::{Figure, Role};

use crate::catalog::cell::Converted;
use crate::catalog::line::Line;
use crate::rating::mass;
use crate::result::borrowing;
use crate::result::tension::Tension;
use crate::result::warning::{Missing, Warning};
use crate::tension::TensionRange;
use crate::units::{Force, Frequency, Length};

/// The constants of one belt that relate its tension to a measurement.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Gauge {
    /// The deflection constant Y.
    pub(crate) y: Option<Figure>,
    pub(super) divisor: Option<Figure>,
    /// The deflection as a fraction of the span.
    pub(super) deflection: Option<Converted>,
    /// In kg/m.
    pub(crate) mass: Option<Converted>,
}

/// A free span and the belt that it is part of.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub(crate) length: Length,
    pub(crate) belt: Length,
}

impl Gauge {
    pub(crate) fn new(line: Line, width_mm: f64) -> Self {
        let constants = line.series(Role::DeflectionConstant);
        Self {
            y: constants.and_then(|series| series.exactly(width_mm)),
            divisor: line.figure(Role::DeflectionDivisor),
            deflection: deflection_per_span(line),
            mass: mass::of(line, width_mm),
        }
    }

    /// How to set `range` on this span.
    pub(crate) fn target(&self, range: TensionRange, span: Span) -> Tension {
        Tension {
            min: Force::from_newtons(range.min),
            max: Force::from_newtons(range.max),
            deflection: self.deflection.map(|fraction| span.length * fraction.value),
            force_min: self.force_at(range.min, span),
            force_max: self.force_at(range.max, span),
            frequency_min: self.frequency_at(range.min, span),
            frequency_max: self.frequency_at(range.max, span),
        }
    }

    /// (T + Y S / L) / divisor: Gates' Formula 9, and TBI's and MISUMI's like it.
    fn force_at(&self, tension: f64, span: Span) -> Option<Force> {
        let newtons = (tension + self.added_by_deflection(span)) / self.divisor?.value;
        Some(Force::from_newtons(newtons))
    }

    /// The tension that a deflection force shows, which cannot be less than none.
    pub(crate) fn tension_at_force(&self, force: Force, span: Span) -> Option<f64> {
        Some((force.newtons() * self.divisor?.value - self.added_by_deflection(span)).max(0.0))
    }

    /// The deflection stretches the belt a little. A catalog that prints no Y has no such term.
    fn added_by_deflection(&self, span: Span) -> f64 {
        self.y
            .map_or(0.0, |y| y.value * span.length.mm() / span.belt.mm())
    }

    /// How much longer a belt gets from the minimum to the maximum of a range.
    ///
    /// A deflection of d × span lengthens the span by 2d² of itself, and the makers' term Y S / L
    /// is the tension that this adds. So the force per unit strain is Y / 2d².
    pub(crate) fn stretch(&self, range: TensionRange, belt: Length) -> Option<Length> {
        let deflection = self.deflection?.value;
        let per_unit_strain =
            self.y.filter(|y| y.value > 0.0)?.value / (2.0 * deflection * deflection);
        Some(belt * ((range.max - range.min) / per_unit_strain))
    }

    /// √(T / m) / 2S, with S in metres: Gates' Formula 8.
    fn frequency_at(&self, tension: f64, span: Span) -> Option<Frequency> {
        let wave_speed = (tension / self.mass?.value).sqrt();
        Some(Frequency::from_hz(
            wave_speed * 1e3 / (2.0 * span.length.mm()),
        ))
    }

    /// 4 m S² f².
    pub(crate) fn tension_at_frequency(&self, frequency: Frequency, span: Span) -> Option<f64> {
        let wave_speed = 2.0 * span.length.mm() * frequency.hz() / 1e3;
        Some(self.mass?.value * wave_speed * wave_speed)
    }

    /// Says where the belt's mass is from, or that it is not known.
    pub(crate) fn warn(&self, line: Line, warnings: &mut Vec<Warning>) {
        match self.mass.and_then(|mass| mass.figure) {
            Some(mass) if mass::is_typical(line, mass) => {
                warnings.push(Warning::TypicalMass(mass.table.publisher))
            }
            mass => borrowing::warn(line, None, [(borrowing::MASS, mass)], warnings),
        }
        borrowing::warn_of_doubts(
            line,
            [self.mass.and_then(|mass| mass.figure), self.y, self.divisor]
                .into_iter()
                .flatten(),
            warnings,
        );
        if self.mass.is_none() {
            warnings.push(Warning::NotPrinted(Missing::MASS));
        }
    }
}

/// Each maker prints the test deflection in another form.
fn deflection_per_span(line: Line) -> Option<Converted> {
    let printed = |role, convert: fn(f64) -> f64| Some(Converted::new(line.figure(role)?, convert));
    printed(Role::DeflectionPerSpan, |fraction| fraction)
        .or_else(|| printed(Role::DeflectionPercent, |percent| percent / 100.0))
        .or_else(|| printed(Role::SpanPerDeflection, f64::recip))
}

/// Says where the maker's tools cannot measure a target.
pub(crate) fn warn_of_tools(line: Line, target: &Tension, warnings: &mut Vec<Warning>) {
    let figure = |role| line.figure(role).map(|figure| figure.value);
    let testers = [
        (Role::DoubleTesterLimit, true),
        (Role::SingleTesterLimit, false),
    ];
    let tester = testers.into_iter().find_map(|(role, is_beyond_double)| {
        let limit = Force::from_newtons(figure(role)?);
        (target.force_max? > limit).then_some(Warning::BeyondTester {
            is_beyond_double,
            limit,
        })
    });
    let meter = || beyond_meter(line, [target.frequency_min?, target.frequency_max?]);
    warnings.extend(tester.into_iter().chain(meter()));
}

/// A warning if a sonic meter cannot read these span frequencies.
pub(crate) fn beyond_meter(line: Line, [low, high]: [Frequency; 2]) -> Option<Warning> {
    let limit = |role| Some(Frequency::from_hz(line.figure(role)?.value));
    let (min, max) = (
        limit(Role::MeterFrequencyMin)?,
        limit(Role::MeterFrequencyMax)?,
    );
    (low < min || high > max).then_some(Warning::BeyondMeter { min, max })
}
