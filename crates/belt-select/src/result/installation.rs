use belt_tables::{Figure, Prefer, Role};

use crate::catalog::line::Line;
use crate::units::Length;

/// The adjustment that a drive's mounting must offer, and the tolerances to expect. Each is `None`
/// where no catalog prints it. On the edge of a printed band the safer figure is taken.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// // Gates' worked example.
/// let design = catalogs.check(&duty, &drive)?;
/// assert_eq!(design.installation.inward, Some(Length::from_mm(2.8)));
/// assert_eq!(design.installation.outward, Some(Length::from_mm(0.8)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Installation {
    /// How far the shafts must come together to fit the belt.
    #[cfg_attr(feature = "serde", serde(rename = "inward_mm"))]
    pub inward: Option<Length>,
    /// How much further, to lift it over flanges with the pulleys on their shafts.
    #[cfg_attr(feature = "serde", serde(rename = "over_flanges_mm"))]
    pub over_flanges: Option<Length>,
    /// How far they must move apart to tension it.
    #[cfg_attr(feature = "serde", serde(rename = "outward_mm"))]
    pub outward: Option<Length>,
    /// The belt's length tolerance, either way.
    #[cfg_attr(feature = "serde", serde(rename = "length_tolerance_mm"))]
    pub length_tolerance: Option<Length>,
    /// How much wider than nominal it may be.
    #[cfg_attr(feature = "serde", serde(rename = "width_plus_mm"))]
    pub width_plus: Option<Length>,
    /// How much narrower.
    #[cfg_attr(feature = "serde", serde(rename = "width_minus_mm"))]
    pub width_minus: Option<Length>,
    /// The most misalignment, in millimetres per metre of centre distance.
    #[cfg_attr(feature = "serde", serde(rename = "misalignment_mm_per_m"))]
    pub misalignment: Option<f64>,
}

/// The name and cell of each field of an [`Installation`], in order.
pub(crate) type InstallationFigures = [(&'static str, Option<Figure>); 7];

pub(crate) fn figures(
    line: Line,
    length: Length,
    width_mm: f64,
    flanged: usize,
) -> InstallationFigures {
    let by_length = |role| {
        line.0
            .series_for_width(role, width_mm)?
            .at(length.mm(), Prefer::Higher)
    };
    let over_flanges = [
        None,
        Some(Role::OneFlangeAllowance),
        Some(Role::TwoFlangeAllowance),
    ][flanged.min(2)];
    [
        ("Inward adjustment", by_length(Role::InstallAllowance)),
        ("Further, over flanges", over_flanges.and_then(by_length)),
        ("Outward adjustment", by_length(Role::TakeUpAllowance)),
        ("Length tolerance", by_length(Role::LengthTolerance)),
        ("Width tolerance, plus", by_length(Role::WidthTolerancePlus)),
        (
            "Width tolerance, minus",
            by_length(Role::WidthToleranceMinus),
        ),
        (
            "Misalignment per metre",
            line.0
                .series(Role::Misalignment)
                .and_then(|series| series.up_to(width_mm)),
        ),
    ]
}

impl Installation {
    pub(crate) fn new(figures: &InstallationFigures) -> Self {
        let [
            inward,
            over_flanges,
            outward,
            length_tolerance,
            width_plus,
            width_minus,
            misalignment,
        ] = figures.map(|(_, figure)| figure.map(|figure| Length::from_mm(figure.value)));
        let misalignment = misalignment.map(Length::mm);
        Self {
            inward,
            over_flanges,
            outward,
            length_tolerance,
            width_plus,
            width_minus,
            misalignment,
        }
    }
}
