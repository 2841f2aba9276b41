//! Whether a profile's teeth can be drawn, and where their figures come from.

use belt_geometry::{GrooveError, Outline};
use belt_tables::{Figure, Profile, Role};
use belt_text::{listed, message};

use crate::catalog::Catalogs;
use crate::catalog::cell::profile_figure;
use crate::error::Error;
use crate::result::label;
use crate::result::step::Calculation;
use crate::toothed::request::PulleyRequest;
use crate::units::Length;

pub(super) fn outline(catalogs: Catalogs, request: &PulleyRequest) -> Result<Outline, Error> {
    let &PulleyRequest {
        profile,
        teeth,
        clearance,
        ..
    } = request;
    profile.pulley_outline(teeth, clearance).map_err(|cause| {
        let name = profile.name().unwrap_or_default();
        let (input, others) = match cause {
            GrooveError::TooFewTeeth { .. } => ("teeth", String::new()),
            GrooveError::TooMuchClearance { .. } => ("clearance", String::new()),
            GrooveError::Unknown => (
                "profile",
                format!(", or use {}", listed(&catalogs.drawn_profiles(), "or")),
            ),
            _ => ("profile", String::new()),
        };
        let given = match input {
            "clearance" => message!(" and a clearance of {clearance}", clearance),
            _ => message!(""),
        };
        let message = message!(
            "the {name} pulley with {teeth} teeth{given} cannot be drawn, because {cause}{others}",
            name,
            teeth,
            given,
            cause,
            others
        );
        Error::invalid(input, message)
    })
}

impl Catalogs {
    /// The profiles whose pulleys [`pulley`](Self::pulley) can draw.
    #[doc(hidden)]
    pub fn drawn_profiles(self) -> Vec<&'static str> {
        const USUAL_TEETH: u32 = 30;
        let is_drawn = |profile: &&'static Profile| {
            let profile = belt_geometry::Profile::from(*profile);
            profile
                .root_diameter(USUAL_TEETH, Length::from_mm(0.0))
                .is_some()
        };
        let mut profiles = Vec::from_iter(self.library().profiles.iter().copied().filter(is_drawn));
        let family = |profile: &Profile| {
            profile_figure(profile, Role::GrooveDepth).map(|depth| depth.table.id)
        };
        profiles.sort_by(|a, b| {
            family(a)
                .cmp(&family(b))
                .then(a.pitch_mm.total_cmp(&b.pitch_mm))
        });
        profiles.into_iter().map(|profile| profile.id).collect()
    }
}

/// The credit and the note of the groove's table.
pub(super) fn basis(profile: &Profile) -> String {
    let credit =
        |Figure { table, .. }| format!("{}: {}. {}", table.publisher, table.title, table.note);
    let text = profile_figure(profile, Role::GrooveDepth)
        .map(credit)
        .unwrap_or_default();
    text.trim_end().to_owned()
}

/// The cell that `Profile::outside_diameter` reads.
pub(super) fn outside_diameter_cell(profile: &Profile, teeth: u32) -> Option<Figure> {
    let listed = profile
        .series(Role::OutsideDiameter)
        .and_then(|series| series.exactly(teeth.into()));
    listed
        .or_else(|| profile_figure(profile, Role::PitchLineOffset))
        .or_else(|| profile_figure(profile, Role::DiameterDifference))
}

pub(super) fn explain(profile: &Profile, calculation: &mut Calculation) {
    let steps = [
        (Role::GrooveDepth, label::GROOVE_DEPTH, "mm"),
        (Role::GrooveBottomWidth, label::GROOVE_BOTTOM_WIDTH, "mm"),
        (Role::GrooveTopWidth, label::GROOVE_TOP_WIDTH, "mm"),
        (Role::GrooveHalfAngle, label::GROOVE_HALF_ANGLE, "°"),
        (Role::GrooveFlankRadius, label::GROOVE_FLANK_RADIUS, "mm"),
        (Role::GrooveFlankOffset, label::GROOVE_FLANK_OFFSET, "mm"),
        (Role::GrooveBottomRadius, label::GROOVE_BOTTOM_RADIUS, "mm"),
        (Role::GrooveTipRadius, label::GROOVE_TIP_RADIUS, "mm"),
    ];
    for (role, label, unit) in steps {
        if let Some(figure) = profile_figure(profile, role) {
            calculation.read(label, figure, unit);
        }
    }
}
