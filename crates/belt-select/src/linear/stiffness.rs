//! The two strands from the driver to the carriage, which are springs in parallel.

use std::f64::consts::TAU;

use belt_tables::Role;

use crate::catalog::cell::Converted;
use crate::catalog::line::Line;
use crate::linear::Axis;
use crate::rating::tooth_force;
use crate::review::size::OVERSIZED;
use crate::units::{Frequency, Length, Mass, Stiffness};

/// Ours: the whole belt stretches, from the middle of its wrap on the driver to the middle of the
/// carriage. Teeth in mesh and long clamps make a real axis a little stiffer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Strands {
    /// The length of the two together.
    belt: Length,
    /// The length of the direct one, with the carriage at the driver's end of its travel.
    shortest: Length,
    pub(super) travel: Length,
}

impl Strands {
    /// The travel is in the middle between the shafts.
    pub(super) fn new(belt: Length, centre: Length, travel: Length) -> Self {
        let quarter_turn = (belt - centre * 2.0) / 4.0;
        Self {
            belt,
            shortest: quarter_turn + (centre - travel) / 2.0,
            travel,
        }
    }

    /// The direct strand and the other, `position` along the travel from the driver's end.
    pub(super) fn lengths(self, position: Length) -> [Length; 2] {
        [
            self.shortest + position,
            self.belt - self.shortest - position,
        ]
    }

    /// c / L₁ + c / L₂, for a specific stiffness c in newtons.
    pub(super) fn stiffness(self, specific: f64, position: Length) -> Stiffness {
        Stiffness::from_newtons_per_mm(
            self.lengths(position)
                .iter()
                .map(|strand| specific / strand.mm())
                .sum(),
        )
    }

    /// At the far end, where the strands are nearest in length.
    pub(super) fn min_stiffness(self, specific: f64) -> Stiffness {
        self.stiffness(specific, self.travel)
    }
}

/// Force per unit strain in newtons: as printed, or else the user's, or else our estimate.
pub(super) fn specific(axis: &Axis, line: Line, width_mm: f64) -> Option<Converted> {
    let given = || {
        Some(Converted::given(
            axis.open.specific_stiffness?.newtons_per_mm() * width_mm,
        ))
    };
    let printed = || {
        Some(Converted::new(
            line.series(Role::SpecificStiffness)?.exactly(width_mm)?,
            |newtons| newtons,
        ))
    };
    let estimated = || {
        let allowable = tooth_force::allowable_tension(line, width_mm)?;
        Some(Converted::new(
            line.figure(Role::AllowableStrain)?,
            |strain| allowable.value / strain,
        ))
    };
    match line.is_open_ended() {
        true => printed().or_else(given).or_else(estimated),
        false => given(),
    }
}

/// √(k / m) / 2π.
pub(super) fn natural_frequency(stiffness: Stiffness, mass: Mass) -> Frequency {
    Frequency::from_hz((stiffness.newtons_per_mm() * 1e3 / mass.kg()).sqrt() / TAU)
}

/// The minimum stiffness that meets both of the user's limits, for all the mass that moves.
pub(super) fn needed(axis: &Axis, effective_tension: f64, moving: Mass) -> Option<Stiffness> {
    let by_error = axis
        .open
        .max_error
        .map(|error| effective_tension / error.mm());
    let by_frequency = axis
        .open
        .min_frequency
        .map(|frequency| (TAU * frequency.hz()).powi(2) * moving.kg() / 1e3);
    by_error
        .into_iter()
        .chain(by_frequency)
        .reduce(f64::max)
        .map(Stiffness::from_newtons_per_mm)
}

/// By the same multiple as a belt's strength.
pub(super) fn is_oversized(stiffness: Stiffness, needed: Stiffness) -> bool {
    stiffness / needed > OVERSIZED
}
