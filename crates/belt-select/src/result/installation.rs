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
