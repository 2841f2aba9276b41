use crate::units::{Force, Frequency, Length};

/// The tension to install a belt with, and how to measure it at the middle of a span.
///
/// With tension T, span S, belt length L and mass per length m, the force that gives the
/// deflection is (T + Y × S / L) / divisor, and the frequency is √(T / m) / 2S. Gates deflects by
/// S / 100 and divides by 25; TBI and MISUMI deflect by 0.016 S and divide by 16.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// // Gates' worked example.
/// let design = catalogs.check(&duty, &drive)?;
/// let tension = design.tension.unwrap();
/// assert_eq!(format!("{:.1}", tension.deflection.unwrap()), "5.2 mm");
/// assert_eq!(format!("{:.0}", tension.force_min.unwrap()), "14 N");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Tension {
    /// The minimum static tension in each span.
    #[cfg_attr(feature = "serde", serde(rename = "min_n"))]
    pub min: Force,
    /// The maximum.
    #[cfg_attr(feature = "serde", serde(rename = "max_n"))]
    pub max: Force,
    /// How far to push the span.
    #[cfg_attr(feature = "serde", serde(rename = "deflection_mm"))]
    pub deflection: Option<Length>,
    /// The force that this takes at the minimum tension.
    #[cfg_attr(feature = "serde", serde(rename = "force_min_n"))]
    pub force_min: Option<Force>,
    /// The force at the maximum tension.
    #[cfg_attr(feature = "serde", serde(rename = "force_max_n"))]
    pub force_max: Option<Force>,
    /// The span frequency at the minimum tension; `None` where the belt's mass is unknown.
    #[cfg_attr(feature = "serde", serde(rename = "frequency_min_hz"))]
    pub frequency_min: Option<Frequency>,
    /// Its frequency at the maximum tension.
    #[cfg_attr(feature = "serde", serde(rename = "frequency_max_hz"))]
    pub frequency_max: Option<Frequency>,
}
