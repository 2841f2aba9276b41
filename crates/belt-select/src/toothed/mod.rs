//! One pulley with its real teeth, to print or to machine.

pub(crate) mod body;
mod groove;
mod hub;
pub(crate) mod request;

use belt_geometry::{GrooveError, Outline};

use crate::catalog::Catalogs;
use crate::catalog::bore::Bore;
use crate::catalog::cell::Cell;
use crate::error::{Error, Limits};
use crate::input::steps_per_turn::StepsPerTurn;
use crate::rating::limits;
use crate::result::label;
use crate::result::level::WarningLevel;
use crate::result::step::{Calculation, Step};
use crate::result::warning::Warning;
use crate::toothed::body::{Body, Section};
use crate::toothed::hub::Hub;
use crate::toothed::request::{Flanges, PulleyRequest};
use crate::units::Length;

const BELT_WIDTH: Limits = Limits::new(0.1, 2000.0, "mm");
const CLEARANCE: Limits = Limits::new(0.0, 10.0, "mm");

/// A pulley with its real teeth. Its axis is z, through the origin.
///
/// ```
/// use belt_select::{Catalogs, PulleyRequest};
/// let catalogs = Catalogs::built_in();
/// let request = PulleyRequest::new(catalogs.profile("GT2")?, 20).steps_per_turn(3200.0);
/// assert_eq!(catalogs.pulley(&request)?.steps_per_mm, Some(80.0));
/// # Ok::<(), belt_select::Error>(())
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ToothedPulley {
    /// The profile's name.
    pub profile: &'static str,
    /// Its teeth.
    pub teeth: u32,
    /// teeth × pitch / π.
    #[cfg_attr(feature = "serde", serde(rename = "pitch_diameter_mm"))]
    pub pitch_diameter: Length,
    /// The diameter over its teeth.
    #[cfg_attr(feature = "serde", serde(rename = "outside_diameter_mm"))]
    pub outside_diameter: Length,
    /// The diameter at the bottom of its grooves.
    #[cfg_attr(feature = "serde", serde(rename = "root_diameter_mm"))]
    pub root_diameter: Length,
    /// The diameter of its flanges, if it has any.
    #[cfg_attr(feature = "serde", serde(rename = "flange_diameter_mm"))]
    pub flange_diameter: Option<Length>,
    /// The width of its teeth; `None` without the belt's width.
    #[cfg_attr(feature = "serde", serde(rename = "face_width_mm"))]
    pub face_width: Option<Length>,
    /// Its width with its flanges; `None` without the belt's width.
    #[cfg_attr(feature = "serde", serde(rename = "overall_width_mm"))]
    pub overall_width: Option<Length>,
    /// Its bore and keyway; `None` if it is solid.
    pub bore: Option<Bore>,
    /// teeth × pitch.
    #[cfg_attr(feature = "serde", serde(rename = "travel_per_turn_mm"))]
    pub travel_per_turn: Length,
    /// The motor's steps for each millimetre of belt, if its steps per turn were given.
    pub steps_per_mm: Option<f64>,
    /// What the groove is based on, in words.
    pub groove: String,
    /// What to know before making it.
    pub warnings: Vec<Warning>,
    /// Their [codes](Warning::code), in the same order.
    pub warning_codes: Vec<&'static str>,
    /// Their [levels](Warning::level), in the same order.
    pub warning_levels: Vec<WarningLevel>,
    /// The outline of its teeth.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub outline: Outline,
    /// The outline of its bore and keyway.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub bore_outline: Option<Outline>,
    #[doc(hidden)]
    #[cfg_attr(feature = "serde", serde(skip))]
    pub clearance: Length,
    #[doc(hidden)]
    #[cfg_attr(feature = "serde", serde(skip))]
    pub flanges: Flanges,
    #[doc(hidden)]
    #[cfg_attr(feature = "serde", serde(skip))]
    pub body: Option<Body>,
    #[cfg_attr(feature = "serde", serde(skip))]
    printed: &'static belt_tables::Profile,
    #[cfg_attr(feature = "serde", serde(skip))]
    keyway_cells: Vec<Cell>,
}

impl Catalogs {
    /// Works out a pulley with its real teeth. It is not rated: our ratings assume metal pulleys.
    ///
    /// ```
    /// # use belt_select::*;
    /// let catalogs = Catalogs::built_in();
    /// let pulley = catalogs.pulley(&PulleyRequest::new(catalogs.profile("GT2")?, 60))?;
    /// assert_eq!(format!("{:.2}", pulley.outside_diameter), "37.69 mm");
    /// assert!(catalogs.pulley(&PulleyRequest::new(catalogs.profile("AT5")?, 60)).is_err());
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    /// A number is out of range, no catalog gives the profile's groove, the grooves leave no
    /// teeth, or the bore leaves no wall.
    pub fn pulley(self, request: &PulleyRequest) -> Result<ToothedPulley, Error> {
        let &PulleyRequest {
            profile,
            teeth,
            flanges,
            ..
        } = request;
        let printed = request.checked(self)?;
        let steps = StepsPerTurn::checked(request.steps_per_turn)?;
        let outline = groove::outline(self, request)?;
        let section = request.section()?;
        let body = request
            .belt_width
            .map(|width| Body::new(section, width, flanges));
        let hub = Hub::new(self, request)?;

        let mut warnings = Vec::from_iter(limits::small_for_any_belt(self, printed, teeth));
        if let Some(hub) = &hub {
            warnings.extend(hub.check_wall(section.root_diameter)?);
        }
        let travel_per_turn = profile.belt_length(teeth);
        Ok(ToothedPulley {
            profile: printed.id,
            teeth,
            pitch_diameter: profile.pitch_diameter(teeth),
            outside_diameter: section.outside_diameter,
            root_diameter: section.root_diameter,
            flange_diameter: (flanges != Flanges::None).then(|| section.flange_diameter()),
            face_width: body.as_ref().map(Body::face_width),
            overall_width: body.as_ref().map(Body::width),
            bore: hub.as_ref().map(|hub| hub.bore.clone()),
            travel_per_turn,
            steps_per_mm: steps.map(|steps| steps.per_mm(travel_per_turn)),
            groove: groove::basis(printed),
            warning_codes: warnings.iter().map(Warning::code).collect(),
            warning_levels: warnings.iter().map(Warning::level).collect(),
            warnings,
            outline,
            bore_outline: hub.as_ref().map(Hub::outline),
            clearance: request.clearance,
            flanges,
            body,
            printed,
            keyway_cells: hub.map(|hub| hub.keyway_cells).unwrap_or_default(),
        })
    }
}

impl PulleyRequest {
    /// Checks the numbers, and gives the profile's tables.
    fn checked(&self, catalogs: Catalogs) -> Result<&'static belt_tables::Profile, Error> {
        Limits::PULLEY_TEETH.check("teeth", self.teeth.into())?;
        BELT_WIDTH.check_given("width", self.belt_width.map(Length::mm))?;
        CLEARANCE.check("clearance", self.clearance.mm())?;
        let printed = self
            .profile
            .name()
            .and_then(|name| catalogs.library().profile(name));
        printed.ok_or_else(|| {
            Error::invalid(
                "profile",
                "a pitch alone has no groove; give a profile of these catalogs",
            )
        })
    }

    fn section(&self) -> Result<Section, Error> {
        let Self {
            profile,
            teeth,
            clearance,
            ..
        } = *self;
        let diameters = profile
            .outside_diameter(teeth)
            .zip(profile.root_diameter(teeth, clearance));
        let (outside_diameter, root_diameter) =
            diameters.ok_or_else(|| Error::invalid("profile", GrooveError::NoOutsideDiameter))?;
        Ok(Section {
            pitch: profile.pitch(),
            outside_diameter,
            root_diameter,
        })
    }
}

impl ToothedPulley {
    /// Its diameters, its groove and its keyway, with the table cell behind each figure.
    pub fn steps(&self) -> Vec<Step> {
        let mut calculation = Calculation::of_no_line();
        calculation.section("Pulley");
        calculation
            .add(label::PITCH_DIAMETER, self.pitch_diameter.mm(), "mm")
            .by("teeth × pitch / π");
        calculation
            .add(label::OUTSIDE_DIAMETER, self.outside_diameter.mm(), "mm")
            .by("as printed for this size, or else the pitch diameter less the profile's difference")
            .citing(groove::outside_diameter_cell(self.printed, self.teeth));
        if let Some(width) = self.bore.as_ref().and_then(|bore| bore.keyway_width) {
            calculation
                .add(label::KEYWAY_WIDTH, width.mm(), "mm")
                .citing(self.keyway_cells.iter().copied());
        }
        groove::explain(
            self.printed,
            calculation.section("Groove, before any clearance"),
        );
        calculation.steps
    }
}
