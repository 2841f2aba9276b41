//! The bore and keyway of a pulley to make, and the wall that they leave.

use belt_geometry::Outline;
use belt_text::{about, message};

use crate::catalog::Catalogs;
use crate::catalog::bore::{Bore, MAX_BORE_SHARE};
use crate::catalog::cell::Cell;
use crate::error::{Error, Limits};
use crate::result::warning::Warning;
use crate::toothed::request::PulleyRequest;
use crate::units::Length;

/// Ours: less than this between the bore and the grooves counts as no wall.
const MIN_WALL_MM: f64 = 0.5;

pub(super) struct Hub {
    pub(super) bore: Bore,
    pub(super) keyway_cells: Vec<Cell>,
}

impl Hub {
    pub(super) fn new(catalogs: Catalogs, request: &PulleyRequest) -> Result<Option<Self>, Error> {
        Limits::SIZE.check_given("bore", request.bore.map(Length::mm))?;
        let (bore, keyway_cells) = match (request.bore, request.has_keyway) {
            (None, false) => return Ok(None),
            (None, true) => {
                return Err(Error::invalid(
                    "bore",
                    "a keyway needs a bore; give its diameter",
                ));
            }
            (Some(diameter), true) => catalogs.keyed_bore(diameter)?,
            (Some(diameter), false) => (round(diameter), Vec::new()),
        };
        Ok(Some(Self { bore, keyway_cells }))
    }

    pub(super) fn outline(&self) -> Outline {
        match self.bore.keyway_width.zip(self.bore.keyway_depth) {
            Some((width, depth)) => Outline::keyed_bore(self.bore.diameter, width, depth),
            None => Outline::circle(self.bore.diameter),
        }
    }

    /// Refuses a bore that leaves no wall, and warns of a thinner one than a design would accept.
    pub(super) fn check_wall(&self, root_diameter: Length) -> Result<Option<Warning>, Error> {
        let wall = root_diameter / 2.0 - self.reach();
        if wall.mm() < MIN_WALL_MM {
            return Err(self.no_wall(root_diameter));
        }
        let min = self.bore.diameter / 2.0 * (1.0 / MAX_BORE_SHARE - 1.0);
        Ok((wall < min).then_some(Warning::ThinWall { wall, min }))
    }

    /// From the axis to the bore, or to the keyway's corners.
    fn reach(&self) -> Length {
        let mm = |size: Option<Length>| size.map_or(0.0, Length::mm);
        let top_mm = self.bore.diameter.mm() / 2.0 + mm(self.bore.keyway_depth);
        Length::from_mm(libm::hypot(top_mm, mm(self.bore.keyway_width) / 2.0))
    }

    #[rustfmt::skip]
    fn no_wall(&self, root_diameter: Length) -> Error {
        let largest_mm = libm::floor((root_diameter.mm() - 2.0 * MIN_WALL_MM) * 10.0) / 10.0;
        let (keyway, way_out) = match self.bore.keyway_width {
            Some(_) => (" with its keyway", message!("use more teeth, a smaller bore or no keyway")),
            None if largest_mm < Limits::SIZE.min => ("", message!("use more teeth")),
            None => ("", message!("use more teeth, or a bore of at most {largest}", largest = Length::from_mm(largest_mm))),
        };
        Error::invalid("bore", message!(
            "a bore of {bore}{keyway} leaves no wall under the grooves, whose root diameter is {root}; {way_out}",
            bore = self.bore.diameter, keyway, root = about(root_diameter), way_out
        ))
    }
}

fn round(diameter: Length) -> Bore {
    Bore {
        diameter,
        bush_part: None,
        keyway_width: None,
        keyway_depth: None,
        key_standard: None,
        shallow_key: false,
    }
}
