//! The belt of a geometry, by its marking, its length or its teeth.

use belt_select::geometry::Profile;
use belt_select::{Catalogs, Centre, Fit, FitRequest, Length, PartKind, Warning};
use belt_text::shorten;

use crate::failure::{Failure, Result};
use crate::input::fields::*;
use crate::input::{Inputs, missing, need};
use crate::request::{self, With};

/// How far a length may be from whole teeth, as a part of the pitch. Makers round inch lengths.
const LENGTH_TOLERANCE: f64 = 0.1;

/// The tooth form, and the belt if one is given.
pub struct GivenBelt {
    pub profile: Profile,
    pub teeth: Option<u32>,
    pub ignored: Option<Warning>,
}

/// The teeth of the user's belts and pulleys of the profile.
pub struct OwnParts {
    pub belts: Vec<u32>,
    pub pulleys: Vec<u32>,
}

/// Every part of a stock list: its kind, its profile and its teeth.
#[derive(Default)]
pub struct OwnSizes(Vec<(PartKind, &'static str, u32)>);

impl OwnSizes {
    pub fn add(&mut self, kind: PartKind, profile: &'static str, teeth: Option<u32>) {
        self.0.extend(teeth.map(|teeth| (kind, profile, teeth)));
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn parts_of(&self, profile: &str) -> OwnParts {
        let teeth = |wanted| {
            let of_kind = self
                .0
                .iter()
                .filter(|&&(kind, own, _)| (kind, own) == (wanted, profile));
            of_kind.map(|&(.., teeth)| teeth).collect()
        };
        OwnParts {
            belts: teeth(PartKind::Belt),
            pulleys: teeth(PartKind::Pulley),
        }
    }
}

impl GivenBelt {
    pub fn new(catalogs: Catalogs, inputs: &Inputs) -> Result<Self> {
        inputs.need_all(&[
            need!(PROFILE | PITCH | BELT),
            need!(TEETH | RATIO),
            need!(CENTRE | BELT_TEETH | BELT),
        ])?;
        inputs.exclusive(&BELT, &[&BELT_TEETH])?;
        let length = inputs.name(&BELT).map(str::parse::<Length>);
        if let Some(Err(_)) = length {
            return Self::by_marking(catalogs, inputs);
        }
        let profile = request::profile(catalogs, inputs)?;
        let by_length = length
            .and_then(Result::ok)
            .map(|length| whole_teeth(profile, length))
            .transpose()?;
        Ok(Self {
            profile,
            teeth: by_length.or(inputs.get(&BELT_TEETH)?),
            ignored: None,
        })
    }

    /// A given profile supplies what the marking lacks, and must agree with what it has.
    fn by_marking(catalogs: Catalogs, inputs: &Inputs) -> Result<Self> {
        let text = inputs.name(&BELT).unwrap_or_default();
        let given = (inputs.has(&PROFILE) || inputs.has(&PITCH))
            .then(|| request::profile(catalogs, inputs))
            .transpose()?;
        let with_profile = |error: belt_select::Error| {
            let Some(name) = given.and_then(Profile::name) else {
                return Err(error.into());
            };
            let marking = catalogs.read_marking(&format!("{name} belt {text}"));
            match marking.ok().filter(|it| it.readings[0].teeth.is_some()) {
                Some(marking) => Ok(marking),
                None if catalogs.looks_like_marking(text) => Err(error.into()),
                None => Err(no_length(text)),
            }
        };
        let marking = catalogs.read_marking(text).or_else(with_profile)?;
        let ignored = marking
            .warnings
            .iter()
            .find(|warning| matches!(warning, Warning::WordsIgnored(_)))
            .cloned();
        let reading = request::only_reading(marking, Some(PartKind::Belt), None)?;

        let profile = catalogs.profile(reading.profile)?;
        let agrees = |given: Profile| {
            given.pitch() == profile.pitch()
                && given.name().is_none_or(|name| name == reading.profile)
        };
        if !given.is_none_or(agrees) {
            let message = format!(
                "`{}` reads as {reading}, which is not of the given profile or pitch; leave that out",
                shorten(text)
            );
            return Err(Failure::at(BELT.name, message));
        }
        Ok(Self {
            profile,
            teeth: reading.teeth,
            ignored,
        })
    }

    pub(crate) fn fit_request(
        &self,
        ratio: f64,
        centre: Centre,
        own: Option<OwnParts>,
        inputs: &Inputs,
    ) -> Result<FitRequest> {
        let (belts, pulleys) = own.map(|own| (own.belts, own.pulleys)).unzip();
        Ok(FitRequest::new(self.profile, ratio, centre)
            .with(
                self.teeth.map(|teeth| vec![teeth]).or(belts),
                FitRequest::belts,
            )
            .with(
                pulleys.filter(|pulleys| !pulleys.is_empty()),
                FitRequest::pulleys,
            )
            .with_switch(inputs.is_on(&STRICT)?, FitRequest::listed_only))
    }

    /// For a stock list or `--strict`, which go by the tooth form.
    pub fn profile_name(&self, flag: &str) -> Result<&'static str> {
        self.profile
            .name()
            .ok_or_else(|| Failure::at(flag, "a pitch alone has no stock sizes; give --profile"))
    }

    pub(crate) fn need_centre(&self, inputs: &Inputs) -> Result<Centre> {
        inputs
            .get(&CENTRE)?
            .ok_or_else(|| match inputs.name(&BELT) {
                Some(text) => no_length(text),
                None => missing(&CENTRE, "give it, or the belt's length or teeth"),
            })
    }

    /// A search counts the belt that it is given as listed, but only a list makes it a stock size.
    pub(crate) fn mark_stock(
        &self,
        catalogs: Catalogs,
        own: &[u32],
        fits: &mut [Fit],
    ) -> Result<()> {
        let Some((teeth, fit)) = self.teeth.zip(fits.first()) else {
            return Ok(());
        };
        let request = FitRequest::new(self.profile, 1.0, Centre::between(fit.centre, fit.centre));
        let near = catalogs.belts_for(fit.teeth, &request)?;
        let is_listed = own.contains(&teeth)
            || near
                .iter()
                .any(|fit| fit.belt_teeth == teeth && fit.belt_listed);
        fits.iter_mut().for_each(|fit| fit.belt_listed = is_listed);
        Ok(())
    }
}

fn no_length(text: &str) -> Failure {
    let message = format!(
        "no belt length can be read in `{}`; write it as in 200-2GT-6, 280mm or 100 teeth",
        shorten(text)
    );
    Failure::at(BELT.name, message)
}

fn whole_teeth(profile: Profile, length: Length) -> Result<u32> {
    let teeth = length / profile.pitch();
    if (3.0..=1e6).contains(&teeth) && (teeth - teeth.round()).abs() <= LENGTH_TOLERANCE {
        return Ok(teeth.round() as u32);
    }
    let shorter = teeth.clamp(3.0, 1e6 - 1.0) as u32;
    let [shorter, longer] = [shorter, shorter + 1].map(|teeth| profile.belt_length(teeth));
    let message = belt_text::message!(
        "{length} is not a whole number of teeth of {pitch}; the nearest are {shorter} and {longer}, or give --belt-teeth",
        length,
        pitch = profile.pitch(),
        shorter,
        longer
    );
    Err(Failure::saying(BELT.name, message))
}
