//! What the loads ask of the installation tension, and what the spans and shafts then carry.
//!
//! An effective tension F is the difference between the tight side and the slack side. It takes a
//! share of itself out of the slack side: half on two pulleys, and all of it on a linear axis,
//! whose slack side may be very short. The installation tension must cover that share.

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::input::duty::Motion;
use crate::review::loads::Requirement;
use crate::tension::{TensionRange, exceeds};
use crate::units::{Angle, Force, Velocity};

/// The loads that a belt is tensioned for, in newtons, with the published rules that apply.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BeltLoads {
    pub(crate) motion: Motion,
    pub(super) speed: Velocity,
    /// The effective tension that the belt is tensioned for.
    pub(crate) effective_tension: f64,
    /// The installation tension below which the slack side goes loose.
    pub(super) taut_tension: f64,
    /// What the load adds to the installation tension on the tight side.
    pub(super) tight_side_gain: f64,
    pub(super) taut_share: Figure,
    pub(super) slack_side_min: Figure,
    pub(super) slack_side_max: Figure,
}

/// The difference between the tight and the slack side that transmits a power, in newtons.
pub(crate) fn effective_tension(kw: f64, speed: Velocity) -> f64 {
    kw * 1e3 / speed.metres_per_second()
}

impl BeltLoads {
    /// `None` only for a set of catalogs without the figures of our review.
    pub(crate) fn new(
        line: Line,
        motion: Motion,
        speed: Velocity,
        requirement: &Requirement,
    ) -> Option<Self> {
        // An open-ended belt has its service factor on the effective tension, and the maker's
        // pretension covers that too.
        let kw = match line.is_open_ended() {
            true => requirement.greatest_kw().max(requirement.design_kw),
            false => requirement.greatest_kw(),
        };
        let effective_tension = effective_tension(kw, speed);
        let taut_share = line.figure(match motion {
            Motion::Rotary => Role::TautTension,
            Motion::Linear => Role::AxisTautTension,
        })?;
        Some(Self {
            motion,
            speed,
            effective_tension,
            taut_tension: taut_share.value * effective_tension,
            tight_side_gain: taut_share.value * effective_tension,
            taut_share,
            slack_side_min: line.figure(Role::SlackSpanMin)?,
            slack_side_max: line.figure(Role::SlackSpanMax)?,
        })
    }

    /// For a layout. A short slack side loses more than that of two pulleys, and a short tight side
    /// gains more.
    pub(crate) fn with_sides(self, slack_side_loss: f64, tight_side_gain: f64) -> Self {
        Self {
            taut_tension: self.taut_tension.max(slack_side_loss),
            tight_side_gain: self.tight_side_gain.max(tight_side_gain),
            ..self
        }
    }

    /// Whether the slack side loses more than the published share, as it may in a layout.
    pub(super) fn has_short_slack_side(&self) -> bool {
        exceeds(
            self.taut_tension,
            self.taut_share.value * self.effective_tension,
        )
    }

    pub(super) fn is_slack_at(&self, tension: f64) -> bool {
        exceeds(self.taut_tension, tension)
    }

    /// The range that leaves the slack side its published share of the effective tension.
    pub(super) fn derived_range(&self) -> TensionRange {
        let leaving = |share: Figure| self.taut_tension + share.value * self.effective_tension;
        TensionRange {
            min: leaving(self.slack_side_min),
            max: leaving(self.slack_side_max),
        }
    }

    /// What the slack side carries under an effective tension, when `left` is what remains of the
    /// installation tension. A belt that is too slack rides up the pulley's teeth and so tightens
    /// itself, which the bearings must be sized for.
    pub(crate) fn slack_side(&self, left: f64, effective_tension: f64) -> f64 {
        left.max(self.slack_side_max.value * effective_tension)
    }

    /// The most that either shaft of two carries, with the belt installed at `tension`.
    pub(crate) fn greatest_shaft_load(&self, tension: f64, wrap: Angle) -> Force {
        let effective = self.effective_tension;
        let slack_side = self.slack_side(tension - effective / 2.0, effective);
        match self.motion {
            Motion::Rotary => shaft_load(slack_side + effective / 2.0, effective, wrap),
            // Both spans at the far pulley may be tight ones.
            Motion::Linear => shaft_load(slack_side + effective, 0.0, wrap),
        }
    }
}

/// The load on each of two shafts, from the mean of the two spans' tensions and their difference.
pub(crate) fn shaft_load(mean: f64, difference: f64, wrap: Angle) -> Force {
    let (sin, cos) = libm::sincos(wrap.radians() / 2.0);
    Force::from_newtons(libm::hypot(2.0 * mean * sin, difference * cos))
}
