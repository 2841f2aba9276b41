//! A pulley along its axis: the face and the flanges. Every figure here is ours.

use crate::toothed::request::Flanges;
use crate::units::Length;

/// The face is wider than the belt by this share of the belt's width,
const FACE_MARGIN_SHARE: f64 = 0.05;
/// and by at least this.
const MIN_FACE_MARGIN_MM: f64 = 1.0;
/// A flange stands this many pitches above the teeth,
const FLANGE_HEIGHT_PITCHES: f64 = 0.5;
/// and at least this far.
const MIN_FLANGE_HEIGHT_MM: f64 = 1.5;
/// A flange's rim is this many pitches thick,
const FLANGE_RIM_PITCHES: f64 = 0.2;
/// and at least this.
const MIN_FLANGE_RIM_MM: f64 = 1.0;
/// The lower flange lies on the printer's bed, so it slopes only to lead the belt in.
const LOWER_FLANGE_DEGREES: f64 = 10.0;
/// The upper one overhangs. A printer needs 45°, and the rest allows for the facets of a mesh.
const UPPER_FLANGE_DEGREES: f64 = 50.0;

/// Heights are along the axis, from the pulley's lower end.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Body {
    pub lower: End,
    pub upper: End,
}

/// One end of the toothed face.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct End {
    /// The height of the pulley's flat end.
    pub outer_mm: f64,
    /// The radius of the flange, if it has one.
    pub flange_radius_mm: Option<f64>,
    /// The height at which the face ends, at the bottom of the grooves.
    face_mm: f64,
    root_radius_mm: f64,
    /// How far the flange's inner side rises for each millimetre of radius.
    slope: f64,
}

/// What the flanges are sized by.
#[derive(Clone, Copy)]
pub(super) struct Section {
    pub(super) pitch: Length,
    pub(super) outside_diameter: Length,
    pub(super) root_diameter: Length,
}

#[derive(Clone, Copy, Default)]
struct Flange {
    slope: f64,
    /// At the bottom of the grooves, where it is thickest.
    thickness_mm: f64,
}

impl Section {
    pub(super) fn flange_diameter(self) -> Length {
        let height_mm = (FLANGE_HEIGHT_PITCHES * self.pitch.mm()).max(MIN_FLANGE_HEIGHT_MM);
        self.outside_diameter + Length::from_mm(2.0 * height_mm)
    }

    fn flange(self, degrees: f64) -> Flange {
        let slope = libm::tan(degrees.to_radians());
        let rim_mm = (FLANGE_RIM_PITCHES * self.pitch.mm()).max(MIN_FLANGE_RIM_MM);
        let reach_mm = (self.flange_diameter() - self.root_diameter).mm() / 2.0;
        Flange {
            slope,
            thickness_mm: rim_mm + slope * reach_mm,
        }
    }

    /// `outwards` is 1 at the upper end and −1 at the lower.
    fn end(self, flange: Option<Flange>, face_mm: f64, outwards: f64) -> End {
        let Flange {
            slope,
            thickness_mm,
        } = flange.unwrap_or_default();
        End {
            outer_mm: face_mm + outwards * thickness_mm,
            flange_radius_mm: flange.map(|_| self.flange_diameter().mm() / 2.0),
            face_mm,
            root_radius_mm: self.root_diameter.mm() / 2.0,
            slope: outwards * slope,
        }
    }
}

impl Body {
    pub(super) fn new(section: Section, belt_width: Length, flanges: Flanges) -> Self {
        let lower = (flanges != Flanges::None).then(|| section.flange(LOWER_FLANGE_DEGREES));
        let upper = (flanges == Flanges::Both).then(|| section.flange(UPPER_FLANGE_DEGREES));
        let margin_mm = (FACE_MARGIN_SHARE * belt_width.mm()).max(MIN_FACE_MARGIN_MM);
        let face_start_mm = lower.map_or(0.0, |flange| flange.thickness_mm);
        Self {
            lower: section.end(lower, face_start_mm, -1.0),
            upper: section.end(upper, face_start_mm + belt_width.mm() + margin_mm, 1.0),
        }
    }

    pub(super) fn face_width(&self) -> Length {
        Length::from_mm(self.upper.face_mm - self.lower.face_mm)
    }

    pub(super) fn width(&self) -> Length {
        Length::from_mm(self.upper.outer_mm - self.lower.outer_mm)
    }
}

impl End {
    /// The height at which the teeth end, or of the flange's inner side. The slope starts at the
    /// bottom of the grooves, as a groove with a level roof would need support.
    pub fn inner_mm(&self, radius_mm: f64) -> f64 {
        self.face_mm + self.slope * (radius_mm - self.root_radius_mm)
    }
}
