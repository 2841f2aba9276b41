use serde::de::{self, DeserializeSeed};
use serde::{Deserialize, Deserializer, Serialize};

use super::stored_as;
use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::error::Error;
use crate::input::drive::{Drive, Stocked};
use crate::units::{Length, Power};

stored_as!(Drive, DriveForm);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct DriveForm {
    line: String,
    driver_teeth: u32,
    driven_teeth: u32,
    belt_teeth: u32,
    width_mm: Length,
    driver_shaft_mm: Option<Length>,
    driven_shaft_mm: Option<Length>,
    basic_rating_kw: Option<Power>,
    #[serde(default)]
    line_assumed: bool,
    #[serde(default)]
    belt_in_stock: bool,
    #[serde(default)]
    pulleys_in_stock: bool,
}

impl From<&Drive> for DriveForm {
    fn from(drive: &Drive) -> Self {
        let [driver_shaft_mm, driven_shaft_mm] = drive.shafts;
        Self {
            line: drive.line.id().to_owned(),
            driver_teeth: drive.teeth.driver,
            driven_teeth: drive.teeth.driven,
            belt_teeth: drive.belt_teeth,
            width_mm: drive.width,
            driver_shaft_mm,
            driven_shaft_mm,
            basic_rating_kw: drive.basic_rating,
            line_assumed: drive.is_line_assumed,
            belt_in_stock: drive.stocked.belt,
            pulleys_in_stock: drive.stocked.pulleys,
        }
    }
}

impl DriveForm {
    fn checked(self, catalogs: Catalogs) -> Result<Drive, Error> {
        let (line, teeth) = (
            catalogs.line(&self.line)?,
            [self.driver_teeth, self.driven_teeth],
        );
        let drive = Drive {
            shafts: [self.driver_shaft_mm, self.driven_shaft_mm],
            basic_rating: self.basic_rating_kw,
            is_line_assumed: self.line_assumed,
            stocked: Stocked {
                belt: self.belt_in_stock,
                pulleys: self.pulleys_in_stock,
            },
            ..Drive::new(line, teeth, self.belt_teeth, self.width_mm)
        };
        drive.validate().map(|_| drive)
    }
}

/// Reads a [`Drive`] whose line is in these catalogs; `Deserialize` knows only the built-in ones.
impl<'de> DeserializeSeed<'de> for Catalogs {
    type Value = Drive;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Drive, D::Error> {
        DriveForm::deserialize(deserializer)?
            .checked(self)
            .map_err(de::Error::custom)
    }
}

/// A built-in line, from its id.
impl<'de> Deserialize<'de> for Line {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Catalogs::built_in()
            .line(&String::deserialize(deserializer)?)
            .map_err(de::Error::custom)
    }
}
