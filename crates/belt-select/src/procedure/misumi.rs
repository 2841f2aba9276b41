//! MISUMI, "Selection of Transmission Timing Belts".
//!
//! | Step | Here |
//! |---|---|
//! | 2. Pd = Pt × Ks, with a sum of its own for each series | below |
//! | 3. Belt type | The guide tables are lost; `search` tries every type |
//! | 4. Pulleys (Table 26), length and centre distance | `rating::limits`, `belt_geometry::PulleyPair` |
//! | 5. Width (Tables 27 to 30) | below, and `rating` |
//! | 6. Adjustment range | `rating::allowances` |

use belt_tables::{Prefer, Role};

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::{MotorKind, Usage};
use crate::procedure::bando::Bando;
use crate::procedure::service_factor::{self, Addend, AddendKind, ServiceFactor};
use crate::procedure::{Procedure, RatioFactor, Rules, Starts, TensionRule};
use crate::tolerance::ROUNDING;

/// The series differ only in step 2.
pub(super) enum Misumi {
    General,
    /// 2GT and 3GT.
    Gt,
    /// EV5GT and EV8YU.
    Ev,
}

const GENERAL: Rules = Rules {
    // Tables 10 and 16 are for speed multiplication.
    ratio_factor: RatioFactor::SpeedUpDrives,
    starts: Starts::NotUsed,
    // Step 5 (2): Pd < Ps × Km × Kb.
    must_exceed: true,
    // Step 5 (1): Bw' = Pd / (Ps × Km) × Wp.
    has_interim_width: true,
    has_poly_chain_idler_rules: false,
    prints_shaft_load: false,
    optional_roles: &[],
};

const GT: Rules = Rules {
    starts: Starts::LoadFactor,
    // The GT and EV ratings have a length factor too, which the formula for that width lacks.
    has_interim_width: false,
    optional_roles: &[
        Role::SeasonalFactor,
        Role::StartsFactor,
        Role::ServoRatedFactor,
        Role::ServoPeakFactor,
        Role::SpindleFactor,
    ],
    ..GENERAL
};

const EV: Rules = Rules {
    starts: Starts::Term,
    optional_roles: &[Role::StartsFactor],
    ..GT
};

impl Procedure for Misumi {
    fn rules(&self) -> &'static Rules {
        match self {
            Self::General => &GENERAL,
            Self::Gt => &GT,
            Self::Ev => &EV,
        }
    }

    /// Step 2.
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        match self {
            // Steps 2-a and 2-b are lost with Tables 1 to 7, so these lines borrow Bando's Ko + Ki + Kr.
            Self::General => Bando.service_factor(line, duty, usage),
            Self::Gt => gt_factor(line, duty, usage),
            Self::Ev => ev_factor(line, duty, usage),
        }
    }

    /// The tables of initial tension give a range for each width.
    fn tension_rule(&self, _: Line) -> TensionRule {
        TensionRule::ByWidth
    }
}

/// Step 2-c: Ks = Ko + Ki + Kr + Kh, from Tables 8 to 13.
fn gt_factor(line: Line, duty: &CheckedDuty, usage: Usage) -> Option<ServiceFactor> {
    // Table 8, or Table 12 for the motors that it names.
    let printed = |kind, role| Some(Addend::printed(kind, line.figure(role)?));
    let by_motor = match usage.motor_kind() {
        MotorKind::Servo => printed(AddendKind::ServoRated, Role::ServoRatedFactor)?,
        MotorKind::Spindle => printed(AddendKind::Spindle, Role::SpindleFactor)?,
        MotorKind::Induction | MotorKind::Other => {
            service_factor::load_factor(line, duty, usage, usage.hours)?
        }
    };

    // Table 13, for a drive that starts daily. It never lowers Ko, and it replaces a peak's 0.5.
    let starts_daily = duty.conditions.starts.is_some_and(|starts| starts > 0);
    let by_starts = service_factor::by_starts(line, duty)
        .filter(|ko| starts_daily && ko.value >= 1.0)
        .map(|figure| Addend::printed(AddendKind::LoadByStarts, figure));
    let ko = by_starts
        .filter(|starts| starts.value > by_motor.value)
        .unwrap_or(by_motor);
    let peak = match duty.peak_kw {
        Some(_) => by_starts.or(printed(AddendKind::PeakOutput, Role::ServoPeakFactor)),
        None => None,
    };

    // Table 11.
    let seasonal =
        printed(AddendKind::Hours, Role::SeasonalFactor).filter(|_| duty.conditions.seasonal);
    let kh = seasonal.or_else(|| hours_factor(line, usage))?;

    let ki = service_factor::idler_factors(line, duty);
    Some(ServiceFactor {
        peak,
        has_peak_rule: usage.motor_kind() == MotorKind::Servo && peak.is_some(),
        reads_starts: true,
        ..ServiceFactor::sum(line, ko, [kh].into_iter().chain(ki))
    })
}

/// Step 2-d: Ks = Ko + Ki + Kr + Kh + Km, from Tables 14 to 18.
fn ev_factor(line: Line, duty: &CheckedDuty, usage: Usage) -> Option<ServiceFactor> {
    // Table 14's servo columns depend on the peak. Without one, the heaviest serves.
    let peak_percent = duty
        .peak_percent()
        .map_or(f64::INFINITY, |percent| percent - ROUNDING);
    let ko = service_factor::load_factor(line, duty, usage, peak_percent)?;
    let kh = hours_factor(line, usage)?;
    // Like Kh, Km is not given beyond its table.
    let starts = duty.conditions.starts.unwrap_or(0).into();
    let km = Addend::printed(
        AddendKind::Starts,
        line.series(Role::StartsFactor)?.up_to(starts)?,
    );

    let ki = service_factor::idler_factors(line, duty);
    let factor = ServiceFactor::sum(line, ko, [kh, km].into_iter().chain(ki));
    Some(ServiceFactor {
        ko_goes_by_peak: factor.ko_goes_by_peak || usage.motor_kind() == MotorKind::Servo,
        reads_starts: true,
        ..factor
    })
}

/// Kh, from Table 11 or 17.
fn hours_factor(line: Line, usage: Usage) -> Option<Addend> {
    let figure = line
        .series(Role::HoursFactor)?
        .at(usage.hours, Prefer::Higher)?;
    Some(Addend::printed(AddendKind::Hours, figure))
}
