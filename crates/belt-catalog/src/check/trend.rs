//! Factors whose typos would overstate a belt as surely as a wrong rating.

use std::convert::identity;
use std::ops::RangeInclusive;

use belt_tables::{Entry, Role, Series};
use libm::{exp, log};

use super::{Finding, IF_PRINTED, is_confirmed};
use crate::fault::Problem;

/// A figure this much below the one before it is only doubted.
const SLIGHT_FALL: f64 = 0.05;
/// How far a width factor may be from the law of its table, beyond its rounding.
const ABOVE_WIDTH_LAW: f64 = 0.04;
/// Makers give their narrowest belts less, which overstates nothing.
const BELOW_WIDTH_LAW: f64 = 0.08;
/// Factors are printed to two decimals.
const FACTOR_ROUNDING: f64 = 0.01;
/// How far a length factor may be from the logarithm that its neighbours follow.
const LENGTH_LAW: f64 = 0.021;

/// How a role's figures go with their keys.
#[derive(Clone, Copy)]
enum Trend {
    Any,
    /// Never falling.
    Rising,
    /// Never rising.
    Falling,
    /// Never falling, nor more than this many times the one before.
    Steps(f64),
    /// The same, for each unit of the key.
    StepsPerKey(f64),
}

fn rule(role: Role) -> (RangeInclusive<f64>, Trend) {
    match role {
        Role::MeshFactor => (0.01..=1.0, Trend::Steps(2.5)),
        Role::LengthFactor | Role::LengthFactorByTeeth => (0.3..=2.0, Trend::Steps(1.25)),
        Role::WidthFactor => (0.01..=100.0, Trend::StepsPerKey(1.6)),
        Role::TensionMin
        | Role::TensionMax
        | Role::Mass
        | Role::AllowableTension
        | Role::SpecificStiffness => (1e-5..=1e8, Trend::StepsPerKey(1.6)),
        Role::MinTeeth => (3.0..=2000.0, Trend::Steps(1.7)),
        Role::Widths | Role::ReferenceWidth => (0.1..=2000.0, Trend::Any),
        Role::ToothForce => (0.1..=1e4, Trend::Falling),
        Role::SeasonalFactor => (-0.4..=0.0, Trend::Any),
        Role::RatioFactor | Role::HoursFactor | Role::StartsFactor => (0.0..=5.0, Trend::Rising),
        Role::IdlerStep
        | Role::IdlerSlackInside
        | Role::IdlerSlackOutside
        | Role::IdlerTightInside
        | Role::IdlerTightOutside => (0.0..=5.0, Trend::Any),
        Role::DeflectionConstant => (0.0..=1e6, Trend::Rising),
        Role::InstallAllowance | Role::TakeUpAllowance | Role::LengthTolerance => {
            (1e-5..=1e6, Trend::Rising)
        }
        _ => (1e-5..=1e6, Trend::Any),
    }
}

/// Checks a series against what its role implies: a range, a steady rise, and for some a law.
pub(crate) fn series_trend(role: Role, series: &Series) -> Vec<Finding> {
    let (range, trend) = rule(role);
    let (mut findings, mut before) = (Vec::new(), None);
    for entry @ &Entry(_, value, row, column) in series.entries {
        let problem = if !range.contains(&value) {
            Some(out_of_line(
                role,
                value,
                format!("expected {} to {}", range.start(), range.end()),
            ))
        } else {
            before
                .filter(|_| !is_confirmed(series.table, row, column))
                .and_then(|before| check_step(role, trend, before, entry))
        };
        match problem {
            Some(problem) => findings.push((Some(row), column, problem)),
            None => before = Some(entry),
        }
    }
    if findings.is_empty() {
        findings
            .extend((0..series.entries.len()).filter_map(|index| doubt_law(role, series, index)));
    }
    findings
}

fn out_of_line(role: Role, value: f64, help: String) -> Problem {
    Problem::new(
        format!("{value} is out of line for `{}`", role.name()),
        help,
    )
}

fn check_step(role: Role, trend: Trend, before: &Entry, entry: &Entry) -> Option<Problem> {
    let (&Entry(earlier_key, earlier, ..), &Entry(key, value, ..)) = (before, entry);
    let most = match trend {
        Trend::Any => return None,
        Trend::Rising => {
            let help = format!("expected at least {earlier}; {IF_PRINTED}");
            return (value < earlier).then(|| out_of_line(role, value, help).warning_if(true));
        }
        Trend::Falling => {
            let help = format!("expected at most {earlier}; {IF_PRINTED}");
            return (value > earlier).then(|| out_of_line(role, value, help).warning_if(true));
        }
        Trend::Steps(step) => earlier * step,
        Trend::StepsPerKey(step) => earlier * step * key.high() / earlier_key.high(),
    };
    (value < earlier || value > most).then(|| {
        let help = format!(
            "expected {earlier} to {most:.2} after {earlier}; if it is printed so, add an erratum"
        );
        out_of_line(role, value, help)
            .warning_if((earlier * (1.0 - SLIGHT_FALL)..earlier).contains(&value))
    })
}

/// Width factors follow a power of the width, or for some belts the width less its edges. Length
/// factors follow the logarithm of the length.
fn doubt_law(role: Role, series: &Series, index: usize) -> Option<Finding> {
    let Entry(_, value, row, column) = series.entries[index];
    let fit = |key, figure| on_line(series.entries, index, key, figure);
    let (expected, tolerance) = match role {
        Role::WidthFactor => {
            let (power, straight) = (exp(fit(log, log)?), fit(identity, identity)?);
            let expected = value.max(power.min(straight)).min(power.max(straight));
            let share = match value > expected {
                true => ABOVE_WIDTH_LAW,
                false if series.entries.len() > 4 => BELOW_WIDTH_LAW,
                false => return None,
            };
            (expected, expected * share + FACTOR_ROUNDING)
        }
        Role::LengthFactor | Role::LengthFactorByTeeth if series.entries.len() > 4 => {
            (fit(log, identity)?, LENGTH_LAW)
        }
        _ => return None,
    };
    ((value - expected).abs() > tolerance && !is_confirmed(series.table, row, column)).then(|| {
        let help = format!("expected about {expected:.2}, by the law of the others; {IF_PRINTED}");
        (
            Some(row),
            column,
            out_of_line(role, value, help).warning_if(true),
        )
    })
}

/// `y(figure)` at one key, on the straight line against `x(key)` that the nearest entries follow.
/// Medians keep one wrong figure from bending it.
fn on_line(entries: &[Entry], index: usize, x: fn(f64) -> f64, y: fn(f64) -> f64) -> Option<f64> {
    const NEAREST: usize = 7;
    if entries.len() < 3
        || entries
            .iter()
            .any(|Entry(key, ..)| key.low() != key.high() || key.low() <= 0.0)
    {
        return None;
    }
    let first = index
        .saturating_sub(NEAREST / 2)
        .min(entries.len().saturating_sub(NEAREST));
    // Among so few, a figure would pull the line to itself.
    let is_known = |&at: &usize| entries.len() > 4 || at != index;
    let near = (first..entries.len())
        .filter(is_known)
        .take(NEAREST)
        .map(|at| &entries[at]);
    let points: Vec<(f64, f64)> = near
        .map(|&Entry(key, value, ..)| (x(key.low()), y(value)))
        .collect();

    let pairs = points
        .iter()
        .enumerate()
        .flat_map(|(at, a)| points[..at].iter().map(move |b| (a, b)));
    let slope = median(pairs.map(|(a, b)| (a.1 - b.1) / (a.0 - b.0)).collect());
    let offset = median(points.iter().map(|(x, y)| y - slope * x).collect());
    Some(offset + slope * x(entries[index].0.low()))
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
