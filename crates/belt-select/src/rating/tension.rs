//! Installed tension as the catalogs print it, and the two ways of measuring it.

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::rating::mass;
use crate::result::borrowing;
use crate::result::tension::Tension;
use crate::result::warning::Warning;
use crate::units::{Angle, Force, Frequency, Length, Speed, Velocity};

/// Where no upper tension is printed, as by Gates, this multiple of the lower one is ours.
const UPPER_TENSION: f64 = 1.1;

/// How a maker sets the installed tension.
#[derive(Clone, Copy, Debug, Default)]
#[allow(clippy::enum_variant_names)]
pub(crate) enum TensionRule {
    /// A range for each width.
    #[default]
    ByWidth,
    /// coefficient × P / v + m v², and no less than a floor for each width.
    ByLoad { coefficient: Figure },
    /// Multiples of the greatest pull, and no less than any floor for the width.
    ByPull { least: Figure, most: Option<Figure> },
}

/// What the catalogs print about tensioning one belt.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tensioning {
    pub(crate) rule: TensionRule,
    pub(crate) min: Option<Figure>,
    pub(crate) max: Option<Figure>,
    /// The deflection constant Y.
    pub(crate) y: Option<Figure>,
    pub(crate) divisor: Option<Figure>,
    /// The deflection as a fraction of the span.
    pub(crate) deflection: Option<Converted>,
    /// In kg/m.
    pub(crate) mass: Option<Converted>,
    /// What the cords may carry, tension and pull together.
    pub(crate) allowable: Option<Figure>,
}

/// A number in the unit that we work in, and its cell unless it is the user's.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Converted {
    pub(crate) value: f64,
    pub(crate) figure: Option<Figure>,
}

/// The power that a belt transmits, and its speed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BeltLoad {
    pub(crate) kw: f64,
    pub(crate) speed: Velocity,
}

/// The least and most static tension in newtons.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TensionRange {
    pub(crate) min: f64,
    pub(crate) max: f64,
}

/// A free span and the belt that it is part of.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub(crate) length: Length,
    pub(crate) belt: Length,
}

impl BeltLoad {
    /// `kw` on a pulley of `teeth` at `rpm`.
    pub(crate) fn new(line: Line, teeth: u32, rpm: f64, kw: f64) -> Self {
        let speed = line.profile().belt_speed(teeth, Speed::from_rpm(rpm));
        Self {
            kw,
            speed: speed.unwrap_or(Velocity::from_metres_per_second(f64::MAX)),
        }
    }

    /// The difference in newtons between the tight and slack spans.
    pub(crate) fn pull(self) -> f64 {
        self.kw * 1e3 / self.speed.metres_per_second()
    }
}

impl TensionRange {
    pub(crate) fn at(newtons: f64) -> Self {
        Self {
            min: newtons,
            max: newtons,
        }
    }

    pub(crate) fn is_above(self, newtons: f64) -> bool {
        newtons < self.min * (1.0 - 1e-9)
    }

    pub(crate) fn is_below(self, newtons: f64) -> bool {
        newtons > self.max * (1.0 + 1e-9)
    }

    /// A warning if the user's range leaves this one.
    pub(crate) fn doubt(self, given: Self) -> Option<Warning> {
        let [min, max] = [self.min, self.max].map(Force::from_newtons);
        let is_outside = self.is_above(given.min) || self.is_below(given.max);
        is_outside.then_some(Warning::TensionOutsideRange { min, max })
    }
}

impl Converted {
    pub(super) fn new(figure: Figure, convert: impl FnOnce(f64) -> f64) -> Self {
        Self {
            value: convert(figure.value),
            figure: Some(figure),
        }
    }
}

impl Tensioning {
    pub(crate) fn new(line: Line, rule: TensionRule, width_mm: f64) -> Self {
        let by_width = |role| line.0.series(role)?.exactly(width_mm);
        Self {
            rule,
            min: by_width(Role::TensionMin),
            max: by_width(Role::TensionMax),
            y: by_width(Role::DeflectionConstant),
            divisor: line.0.figure(Role::DeflectionDivisor),
            deflection: deflection_per_span(line),
            mass: mass::of(line, width_mm),
            allowable: by_width(Role::AllowableTension).filter(|_| line.is_open_ended()),
        }
    }

    pub(crate) fn goes_by_load(&self) -> bool {
        !matches!(self.rule, TensionRule::ByWidth)
    }

    /// Whether the line's own catalog prints a range for the width.
    pub(crate) fn is_own_range(&self, line: Line) -> bool {
        !self.goes_by_load() && self.min.is_some_and(|figure| line.0.owns(figure.table))
    }

    /// Gates' Formula 6, or a multiple of the pull.
    pub(crate) fn for_load(&self, load: BeltLoad) -> Option<f64> {
        let speed = load.speed.metres_per_second();
        match self.rule {
            TensionRule::ByWidth => None,
            TensionRule::ByLoad { coefficient } => {
                Some(coefficient.value * load.kw / speed + self.mass?.value * speed * speed)
            }
            TensionRule::ByPull { least, .. } => Some(least.value * load.pull()),
        }
    }

    /// The most tension over the least, where that goes by the load.
    pub(crate) fn spread(&self) -> f64 {
        match self.rule {
            TensionRule::ByPull {
                least,
                most: Some(most),
            } => (most.value / least.value).max(1.0),
            _ => UPPER_TENSION,
        }
    }

    /// The printed range. Where that goes by a load and none is given, it starts from the floor.
    pub(crate) fn range(&self, load: Option<BeltLoad>) -> Option<TensionRange> {
        let listed = self.min.map(|figure| figure.value);
        if !self.goes_by_load() {
            let min = listed?;
            return Some(TensionRange {
                min,
                max: self.max?.value.max(min),
            });
        }
        let min = match load {
            Some(load) => self.for_load(load)?.max(listed.unwrap_or(0.0)),
            None => listed?,
        };
        let room = self
            .allowable
            .zip(load)
            .map_or(f64::INFINITY, |(allowable, load)| {
                allowable.value - load.pull()
            });
        Some(TensionRange {
            min,
            max: (min * self.spread()).min(room).max(min),
        })
    }

    /// How to set `range` on this span.
    pub(crate) fn target(&self, range: TensionRange, span: Span) -> Tension {
        let deflection = |fraction: Converted| Length::from_mm(span.length.mm() * fraction.value);
        Tension {
            min: Force::from_newtons(range.min),
            max: Force::from_newtons(range.max),
            deflection: self.deflection.map(deflection),
            force_min: self.force_at(range.min, span),
            force_max: self.force_at(range.max, span),
            frequency_min: self.frequency_at(range.min, span),
            frequency_max: self.frequency_at(range.max, span),
        }
    }

    /// (T + Y S / L) / divisor: Gates' Formula 9, and TBI's and MISUMI's like it.
    fn force_at(&self, tension: f64, span: Span) -> Option<Force> {
        Some(Force::from_newtons(
            (tension + self.stretch(span)) / self.divisor?.value,
        ))
    }

    /// The tension that a deflection force shows. A belt cannot be slacker than slack.
    pub(crate) fn tension_at_force(&self, force: Force, span: Span) -> Option<f64> {
        Some((force.newtons() * self.divisor?.value - self.stretch(span)).max(0.0))
    }

    /// The tension that the deflection itself adds. A catalog that prints no Y has no such term.
    fn stretch(&self, span: Span) -> f64 {
        self.y
            .map_or(0.0, |y| y.value * span.length.mm() / span.belt.mm())
    }

    /// √(T / m) / 2S, with S in metres: Gates' Formula 8.
    fn frequency_at(&self, tension: f64, span: Span) -> Option<Frequency> {
        let wave_speed = (tension / self.mass?.value).sqrt();
        Some(Frequency::from_hz(wave_speed * 500.0 / span.length.mm()))
    }

    /// 4 m S² f².
    pub(crate) fn tension_at_frequency(&self, frequency: Frequency, span: Span) -> Option<f64> {
        let wave_speed = span.length.mm() * frequency.hz() / 500.0;
        Some(self.mass?.value * wave_speed * wave_speed)
    }

    /// What is borrowed or missing, where there is a tension to set.
    pub(crate) fn warn(&self, line: Line, warnings: &mut Vec<Warning>) {
        borrowing::warn(line, None, [("the tension", self.min)], warnings);
        self.warn_of_mass(line, warnings);
        if self.mass.is_none() {
            warnings.push(Warning::NotPrinted("a mass, and so a frequency,"));
        }
    }

    pub(crate) fn warn_of_mass(&self, line: Line, warnings: &mut Vec<Warning>) {
        match self.mass.and_then(|mass| mass.figure) {
            Some(mass) if mass::is_typical(line, mass) => {
                warnings.push(Warning::TypicalMass(mass.table.publisher))
            }
            mass => borrowing::warn(line, None, [("the belt's mass", mass)], warnings),
        }
    }
}

/// Each maker prints the test deflection in another form.
fn deflection_per_span(line: Line) -> Option<Converted> {
    let printed =
        |role, convert: fn(f64) -> f64| Some(Converted::new(line.0.figure(role)?, convert));
    printed(Role::DeflectionPerSpan, |fraction| fraction)
        .or_else(|| printed(Role::DeflectionPercent, |percent| percent / 100.0))
        .or_else(|| printed(Role::SpanPerDeflection, f64::recip))
}

/// The load on each shaft of a two-pulley drive whose spans share `tension` and differ by `pull`.
pub(crate) fn shaft_load(tension: f64, pull: f64, wrap: Angle) -> Force {
    let (sin, cos) = libm::sincos(wrap.radians() / 2.0);
    Force::from_newtons(libm::hypot(2.0 * tension * sin, pull * cos))
}

/// Where the maker's tools cannot measure a target.
pub(crate) fn warn_of_tools(line: Line, target: &Tension, warnings: &mut Vec<Warning>) {
    let figure = |role| line.0.figure(role).map(|figure| figure.value);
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
    let meter = || {
        let [min, max] = [
            figure(Role::MeterFrequencyMin)?,
            figure(Role::MeterFrequencyMax)?,
        ]
        .map(Frequency::from_hz);
        (target.frequency_min? < min || target.frequency_max? > max)
            .then_some(Warning::BeyondMeter { min, max })
    };
    warnings.extend(tester.into_iter().chain(meter()));
}
