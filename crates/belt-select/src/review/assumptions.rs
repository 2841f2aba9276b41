//! Is anything unsafe assumed in silence?

use crate::input::duty::Motion;
use crate::input::service::{MotorKind, ServiceBasis};
use crate::procedure::sizing::Sizing;
use crate::result::warning::Warning;

/// Warns of a factor that lowers the load, of a load that can fall, and of each unstated input
/// that could raise the load.
pub(crate) fn warn(sizing: &Sizing<'_>, service_factor: f64, warnings: &mut Vec<Warning>) {
    if service_factor < 1.0 {
        warnings.push(Warning::LowServiceFactor);
    }
    let duty = sizing.duty;
    if duty.holds_load {
        warnings.push(Warning::FallingLoad);
    }
    let ServiceBasis::Usage(usage) = duty.service else {
        return;
    };

    // An axis is sized for its peak at full speed, so neither motor leaves anything open there.
    match usage.motor_kind() {
        _ if duty.motion == Motion::Linear => {}
        MotorKind::Servo if duty.peak_kw.is_none() => warnings.push(Warning::PeakNotGiven),
        MotorKind::Spindle => warnings.push(Warning::BaseSpeedAssumed),
        _ => {}
    }
    if sizing.factor.reads_starts && duty.conditions.starts.is_none() {
        warnings.push(Warning::StartsAssumed);
    }
}
