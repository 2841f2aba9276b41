//! How much each warning matters.

use std::fmt;

use crate::catalog::Catalogs;
use crate::catalog::line::RatingSource;
use crate::result::warning::{INERTIA, Missing, PEAK_TORQUE, Warning};

/// How much a [`Warning`] matters. The gravest level sorts first.
///
/// ```
/// use belt_select::{Warning, WarningLevel};
/// assert_eq!(Warning::SlackSpan.level(), WarningLevel::Hazard);
/// assert_eq!(Warning::Unlisted.level().to_string(), "caution");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum WarningLevel {
    /// It can break the machine or hurt someone.
    Hazard,
    /// It is something to do or to confirm.
    Caution,
    /// It says where a figure came from.
    Source,
}

impl fmt::Display for WarningLevel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Hazard => "hazard",
            Self::Caution => "caution",
            Self::Source => "source",
        })
    }
}

impl Warning {
    /// How much it matters.
    pub fn level(&self) -> WarningLevel {
        match self {
            Self::AtPulley(_, warning) => warning.level(),

            Self::AboveMaximumTension { .. }
            | Self::AboveShownTension { .. }
            | Self::BeyondPulleyLimit(_)
            | Self::CannotBeFitted { .. }
            | Self::FallingLoad
            | Self::HighSpeed { .. }
            | Self::LowServiceFactor
            | Self::NeedsTensioner { .. }
            | Self::PeakAboveRating { .. }
            | Self::SlackSpan
            | Self::SmallForMotor {
                is_motor_known: true,
                ..
            }
            | Self::TensionOutsideRange { .. } => WarningLevel::Hazard,

            Self::Note(note) if is_about_a_built_in_rating(note) => WarningLevel::Source,
            Self::Borrowed { .. }
            | Self::CoarseRating { .. }
            | Self::Completed(_)
            | Self::CorrectedRating
            | Self::InputUnused {
                input: PEAK_TORQUE | INERTIA,
            }
            | Self::LengthAssumed
            | Self::MachineStandIn { .. }
            | Self::MotorStandIn { .. }
            | Self::NotPrinted(
                Missing::RATING | Missing::MASS | Missing::STIFFNESS | Missing::ADJUSTMENT,
            )
            | Self::PeakGoverns { .. }
            | Self::Recommended { .. }
            | Self::RotationAssumed
            | Self::StandardRating(_)
            | Self::TargetAssumes {
                may_need_more: false,
                ..
            }
            | Self::TensionDerived { .. }
            | Self::TorqueHeld { .. }
            | Self::TypicalMass(_)
            | Self::UpperTension { .. } => WarningLevel::Source,

            Self::AxisStiffness
            | Self::BaseSpeedAssumed
            | Self::BeltMassLeftOut
            | Self::BeyondMeter { .. }
            | Self::BeyondTester { .. }
            | Self::BoreUnconfirmed
            | Self::FewInMesh { .. }
            | Self::FewTeeth { .. }
            | Self::FigureDoubted { .. }
            | Self::FitWithPulleys
            | Self::GivenRating { .. }
            | Self::InputUnused { .. }
            | Self::JoinedBelt
            | Self::LeastTeethEnded { .. }
            | Self::LeastTeethUnknown
            | Self::LineAssumed(_)
            | Self::LineUnknown(_)
            | Self::ListedElsewhere
            | Self::LittleWrap { .. }
            | Self::LongSpan
            | Self::MadeToOrder
            | Self::MakerUnknown
            | Self::ManyPulleys
            | Self::MotorBeyondTable { .. }
            | Self::NeedsDoubleSided
            | Self::NoFlanges
            | Self::NotPrinted(_)
            | Self::Note(_)
            | Self::OffTravel
            | Self::OffsetUnknown(_)
            | Self::OnlyPremiumLines
            | Self::OpenFromEndless
            | Self::OtherCords
            | Self::OtherPath(_)
            | Self::PeakNotGiven
            | Self::PolyChainBackIdler
            | Self::PolyChainIdler
            | Self::RatedAlternatives(_)
            | Self::RatedAsOrdinary(_)
            | Self::RodPulley
            | Self::SamePitch(_)
            | Self::SmallForProfile { .. }
            | Self::ServoShaftLoad { .. }
            | Self::SmallForMotor { .. }
            | Self::SmallIdler { .. }
            | Self::SpeedNotReached
            | Self::StartsAssumed
            | Self::TableUnread { .. }
            | Self::TargetAssumes { .. }
            | Self::TensionFloor
            | Self::ThinWall { .. }
            | Self::TravelTooShort(_)
            | Self::Unlisted
            | Self::WordsIgnored(_) => WarningLevel::Caution,
        }
    }
}

/// The note of a rated built-in line says where its rating is from. Any other may ask for something.
fn is_about_a_built_in_rating(note: &str) -> bool {
    let mut lines = Catalogs::built_in().all_lines();
    lines.any(|line| line.note() == Some(note) && line.rating_source() != RatingSource::None)
}
