//! Which way a figure must move to put a drive at risk.

use belt_tables::{Column, Role};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Risk {
    /// A rise, or a rating where there was none. To withdraw one is safe.
    Rating,
    /// A higher figure is unsafe.
    Rise,
    /// A lower figure is unsafe.
    Fall,
    Either,
    /// It is shown, or says what can be bought, and sizes nothing.
    None,
}

impl Risk {
    /// A role that is not named here is unsafe either way, so a new one is never passed over.
    pub(super) fn of_role(role: Role) -> Self {
        use Role::*;
        match role {
            WidthFactor | LengthFactor | LengthFactorByTeeth | MeshFactor | MeshDivisor
            | SpeedWarning | SpeedLimit | HighTorquePeak | Misalignment | LongCentreRatio
            | ToothForce | MostInMesh | AllowableTension | SpecificStiffness | RpmLimit
            | CordShare => Self::Rise,
            ReferenceWidth | RatedLength | MinTeeth | RatioFactor | HoursFactor
            | SeasonalFactor | StartsFactor | IdlerSlackInside | IdlerSlackOutside
            | IdlerTightInside | IdlerTightOutside | IdlerStep | ServoRatedFactor
            | ServoPeakFactor | SpindleFactor | InstallAllowance | TakeUpAllowance
            | OneFlangeAllowance | TwoFlangeAllowance | LengthTolerance | WidthTolerancePlus
            | WidthToleranceMinus | FullMesh | LargestGroovedIdler | AllowableStrain
            | MinTeethBentBack | MinBackIdler | LowestMinTeeth | SafeMinTeeth => Self::Fall,
            Widths | Belts | MadePulleys | PulleyWidth => Self::None,
            _ => Self::Either,
        }
    }

    pub(super) fn of_column(heading: &str) -> Self {
        match Column::ALL
            .iter()
            .find(|column| column.heading() == heading)
        {
            Some(Column::MaxBore | Column::MaxInchBore | Column::HubDiameter) => Self::Rise,
            Some(Column::MinBore | Column::FlangeDiameter) => Self::Fall,
            Some(Column::Designation | Column::Profile | Column::Type | Column::MadeToOrder) => {
                Self::None
            }
            _ => Self::Either,
        }
    }
}

/// Whether calculations read other cells of the role's table than its series.
pub(super) fn reads_whole_table(role: Role) -> bool {
    matches!(
        role,
        Role::MetricBores
            | Role::InchBores
            | Role::PlainBores
            | Role::SafetyLimits
            | Role::RecommendedTension
            | Role::InstallationRules
    )
}
