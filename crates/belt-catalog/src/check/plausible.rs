//! Figures that are possible to calculate with, but that no timing belt has.
//!
//! The ranges are ours, and wide: they catch a slipped decimal point or a wrong unit. A figure
//! outside one is a warning, and every result that uses it says so.

use std::ops::RangeInclusive;

use belt_tables::{Entry, Role, Series};

use super::{Finding, IF_PRINTED, is_confirmed};
use crate::fault::Problem;

/// What a figure is divided by, before it is held against its range.
enum Per {
    Whole,
    /// Its key, which is the belt's width in mm.
    Width,
}

fn range(role: Role) -> Option<(RangeInclusive<f64>, Per, &'static str)> {
    use Role::*;
    Some(match role {
        Mass => (0.0003..=0.04, Per::Width, " kg/m"),
        TensionMin | TensionMax => (0.3..=150.0, Per::Width, " N"),
        AllowableTension => (2.0..=2000.0, Per::Width, " N"),
        SpecificStiffness => (200.0..=5e5, Per::Width, " N"),
        DeflectionConstant => (0.0..=200.0, Per::Width, " N"),
        UnitMass => (0.001..=3.0, Per::Whole, " kg/m"),
        TypicalMass => (0.3..=40.0, Per::Whole, " g/m for each mm of width"),
        ToothForce => (0.5..=500.0, Per::Whole, " N for each cm of width"),
        TensionPerPull | TensionPerPullMax => {
            (0.25..=3.0, Per::Whole, " times the effective tension")
        }
        TensionCoefficient => (250.0..=3000.0, Per::Whole, ""),
        InstallAllowance | TakeUpAllowance | OneFlangeAllowance | TwoFlangeAllowance => {
            (0.1..=200.0, Per::Whole, " mm")
        }
        LengthTolerance | WidthTolerancePlus | WidthToleranceMinus => {
            (0.05..=20.0, Per::Whole, " mm")
        }
        Misalignment => (0.5..=30.0, Per::Whole, " mm in 1000"),
        SpeedWarning | SpeedLimit => (5.0..=150.0, Per::Whole, " m/s"),
        RpmLimit => (100.0..=1e5, Per::Whole, " rpm"),
        MinTeeth | MinTeethBentBack | LowestMinTeeth | SafeMinTeeth => {
            (8.0..=80.0, Per::Whole, " teeth")
        }
        MinBackIdler => (5.0..=500.0, Per::Whole, " mm"),
        CordShare => (0.2..=1.0, Per::Whole, ""),
        AllowableStrain => (0.001..=0.02, Per::Whole, ""),
        MostInMesh => (3.0..=24.0, Per::Whole, " teeth"),
        DeflectionPerSpan => (0.005..=0.05, Per::Whole, " of the span"),
        DeflectionPercent => (0.5..=5.0, Per::Whole, " %"),
        SpanPerDeflection => (20.0..=200.0, Per::Whole, ""),
        DeflectionDivisor => (5.0..=50.0, Per::Whole, ""),
        PitchLineOffset | DiameterDifference | ToothHeight | Thickness => {
            (0.05..=30.0, Per::Whole, " mm")
        }
        ServoRatedFactor | ServoPeakFactor | SpindleFactor => (0.3..=5.0, Per::Whole, ""),
        HighTorquePeak => (100.0..=1000.0, Per::Whole, " %"),
        _ => return None,
    })
}

pub(crate) fn implausible(role: Role, series: &Series) -> Vec<Finding> {
    let Some((range, per, unit)) = range(role) else {
        return Vec::new();
    };
    let doubt = |&Entry(key, value, row, column): &Entry| {
        let multiple = match per {
            Per::Whole => 1.0,
            Per::Width => Some(key.high()).filter(|width| width.is_finite())?,
        };
        let [min, max] = [range.start(), range.end()].map(|end| end * multiple);
        (!(min..=max).contains(&value) && !is_confirmed(series.table, row, column)).then(|| {
            let [value, min, max] = [value, min, max].map(belt_text::brief);
            let message = format!("{value}{unit} is not plausible for `{}`", role.name());
            let help = format!("expected {min} to {max}{unit}; check its decimal point and its unit, and {IF_PRINTED}");
            (Some(row), column, Problem::warning(message, help))
        })
    };
    series.entries.iter().filter_map(doubt).collect()
}
