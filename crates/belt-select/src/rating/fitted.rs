//! Ordinary rubber HTD belts, by a formula that is fitted under the makers' tables.
//!
//! The allowable effective tension at the base width, for z teeth at n rpm and a belt speed v, is
//! F = F0 × (min(z, zc) / zc)^a × (max(n, n0) / n0)^(−b) − k v².

use std::ops::RangeInclusive;

use belt_tables::{Figure, Role, Series};
use belt_text::message;

use crate::catalog::line::Line;
use crate::result::label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::units::{Length, Speed, Velocity};

/// The formula's coefficients, in the order of [`Role::coefficients`].
#[derive(Clone, Copy)]
enum Coefficient {
    F0,
    Zc,
    A,
    N0,
    B,
    K,
    BaseWidth,
    WidthExponent,
    L0,
    E,
    MaxLengthFactor,
    MinTeeth,
    MaxTeeth,
    MaxRpm,
    MaxBeltSpeed,
}

use Coefficient::*;

/// One profile's row of coefficients.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FittedRating {
    line: Line,
    row: &'static Series,
}

impl FittedRating {
    /// A user's rating table for the line takes its place.
    pub(crate) fn of(line: Line) -> Option<Self> {
        let is_unrated = line.0.ratings.is_empty();
        let row = is_unrated.then(|| line.series(Role::FittedTension))??;
        Some(Self { line, row })
    }

    fn cell(self, coefficient: Coefficient) -> Figure {
        self.row.figure(&self.row.entries[coefficient as usize])
    }

    fn value(self, coefficient: Coefficient) -> f64 {
        self.row.entries[coefficient as usize].1
    }

    pub(crate) fn teeth(self) -> RangeInclusive<u32> {
        self.value(MinTeeth) as u32..=self.value(MaxTeeth) as u32
    }

    fn base_width_mm(self) -> f64 {
        self.value(BaseWidth)
    }

    pub(crate) fn max_rpm(self) -> f64 {
        self.value(MaxRpm)
    }

    /// In the base width.
    pub(super) fn basic_kw(self, teeth: u32, rpm: f64) -> Result<f64, Reason> {
        let speed = self.line.belt_speed(teeth, rpm);
        self.check_range(teeth, rpm, speed)?;
        let [f0, zc, a, n0, b, k] = [F0, Zc, A, N0, B, K].map(|name| self.value(name));
        let (z, v) = (f64::from(teeth), speed.metres_per_second());
        let newtons =
            f0 * libm::pow(z.min(zc) / zc, a) * libm::pow(rpm.max(n0) / n0, -b) - k * v * v;
        Ok(newtons.max(0.0) * v / 1e3)
    }

    /// Of the two limits on speed, it names the one that is met first.
    fn check_range(self, teeth: u32, rpm: f64, speed: Velocity) -> Result<(), Reason> {
        if !self.teeth().contains(&teeth) {
            let (min, max) = self.teeth().into_inner();
            return Err(Reason::TeethOutsideTable { teeth, min, max });
        }
        let limit = Velocity::from_metres_per_second(self.value(MaxBeltSpeed));
        if speed > limit && speed / limit >= rpm / self.max_rpm() {
            return Err(Reason::BeltTooFast { speed, limit });
        }
        if rpm > self.max_rpm() {
            let [speed, max] = [rpm, self.max_rpm()].map(Speed::from_rpm);
            return Err(Reason::TooFastForTable { teeth, speed, max });
        }
        Ok(())
    }

    /// The fit holds from the base width to the widest common one.
    pub(super) fn width_factor(self, width_mm: f64) -> Option<Figure> {
        let multiple = width_mm / self.base_width_mm();
        (multiple >= 1.0 && self.line.is_within_widths(width_mm)).then(|| Figure {
            value: libm::pow(multiple, self.value(WidthExponent)),
            ..self.cell(WidthExponent)
        })
    }

    pub(super) fn length_factor(self, length: Length) -> Figure {
        let by_length = libm::pow(length.mm() / self.value(L0), self.value(E));
        Figure {
            value: by_length.min(self.value(MaxLengthFactor)),
            ..self.cell(E)
        }
    }

    pub(super) fn explain_base(
        self,
        kw: f64,
        factor: Option<Figure>,
        calculation: &mut Calculation,
    ) {
        let width = Length::from_mm(self.base_width_mm());
        calculation
            .add(label::BASIC_RATING, kw, "kW")
            .by(message!(
                "F v for {width} of width, with F = F0 × (min(z, zc) / zc)^a × (max(n, n0) / n0)^(−b) − k v², z the teeth, n the rpm and v the belt speed",
                width
            ))
            .citing([F0, Zc, A, N0, B, K].map(|name| self.cell(name)));
        if let Some(factor) = factor {
            let exponent = self.cell(WidthExponent);
            calculation
                .add(label::WIDTH_FACTOR, factor.value, "")
                .by(message!(
                    "(width / {width})^{exponent}",
                    width,
                    exponent = exponent.value
                ))
                .citing([self.cell(BaseWidth), exponent]);
        }
    }

    pub(super) fn explain_length_factor(self, factor: f64, calculation: &mut Calculation) {
        calculation
            .add(label::LENGTH_FACTOR, factor, "")
            .by("the lower of (length / L0)^e and Kl max")
            .citing([L0, E, MaxLengthFactor].map(|name| self.cell(name)));
    }
}
