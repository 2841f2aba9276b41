//! `geometry` and `layout`.

use belt_report::{Drawing, Text, Units};
use belt_select::geometry::{OpenDrive, Profile};
use belt_select::{Catalogs, Fit, FitRequest, Length, Warning};
use serde_json::json;

use crate::failure::{Failure, Result, Status};
use crate::input::fields::*;
use crate::input::{Inputs, missing, need};
use crate::output::{self, verdict};
use crate::read;
use crate::request::{self, With};

pub(super) fn geometry(inputs: &Inputs) -> Result {
    let catalogs = request::catalogs(inputs)?;
    inputs.need_all(&[
        need!(PROFILE | PITCH),
        need!(TEETH | RATIO),
        need!(CENTRE | BELT_TEETH),
    ])?;
    let profile = request::profile(catalogs, inputs)?;
    inputs.exclusive(
        &TEETH,
        &[
            &RATIO,
            &RATIO_TOLERANCE,
            &MIN_TEETH,
            &MAX_TEETH,
            &STRICT,
            &LIMIT,
        ],
    )?;
    inputs.exclusive(&BELT_TEETH, &[&CENTRE, &RATIO])?;

    match inputs.get(&TEETH)? {
        Some(teeth) => {
            let solved = Solved::new(catalogs, profile, teeth, inputs)?;
            output::show(inputs, &solved.json(), |units| solved.text(units))?;
            Ok(Status::Done)
        }
        None if inputs.has(&RATIO) => search(catalogs, profile, inputs),
        None => Err(missing(
            &TEETH,
            "give both pulleys' teeth, or a ratio to search for",
        )),
    }
}

/// Two given pulleys, on a given belt or at a given centre distance.
struct Solved {
    profile: Profile,
    teeth: [u32; 2],
    drive: OpenDrive,
    belt_teeth: f64,
    /// Those on either side of a given centre distance.
    belts: Vec<Fit>,
    warnings: Vec<Warning>,
}

impl Solved {
    fn new(catalogs: Catalogs, profile: Profile, teeth: [u32; 2], inputs: &Inputs) -> Result<Self> {
        let pair = catalogs.pulley_pair(profile, teeth)?;
        let (drive, belt_teeth, belts) = match (inputs.get(&BELT_TEETH)?, inputs.get(&CENTRE)?) {
            (Some(belt_teeth), _) => (pair.with_belt(belt_teeth)?, belt_teeth.into(), Vec::new()),
            (None, Some(centre)) => {
                let belts = catalogs.belts_near(profile, teeth, centre)?;
                let drive = pair.at_centre(centre.nominal())?;
                (drive, drive.length().mm() / profile.pitch().mm(), belts)
            }
            (None, None) => return Err(missing(&BELT_TEETH, "give it or a centre")),
        };
        let [first, second] = drive.teeth_in_mesh();
        let warnings = Vec::from_iter(catalogs.review_mesh(first.min(second)));
        Ok(Self {
            profile,
            teeth,
            drive,
            belt_teeth,
            belts,
            warnings,
        })
    }

    fn pitch_diameters(&self) -> [Length; 2] {
        self.teeth.map(|teeth| self.profile.pitch_diameter(teeth))
    }

    fn outside_diameters(&self) -> [Option<Length>; 2] {
        self.teeth.map(|teeth| self.profile.outside_diameter(teeth))
    }

    fn json(&self) -> serde_json::Value {
        json!({
            "profile": self.profile.name(),
            "pitch_mm": self.profile.pitch(),
            "teeth": self.teeth,
            "pitch_diameter_mm": self.pitch_diameters(),
            "outside_diameter_mm": self.outside_diameters(),
            "belt_teeth": self.belt_teeth,
            "length_mm": self.drive.length(),
            "centre_mm": self.drive.centre(),
            "span_mm": self.drive.span(),
            "wrap_deg": self.drive.wrap(),
            "teeth_in_mesh": self.drive.teeth_in_mesh(),
            "belts": self.belts,
            "warnings": self.warnings,
        })
    }

    fn text(&self, units: Units) -> String {
        let both = |[first, second]: [Length; 2]| {
            format!("{} and {}", units.length(first), units.length(second))
        };
        let ([first, second], pitch) = (self.teeth, self.profile.pitch());
        let mut text = format!("Pulleys of {first} and {second} teeth, {pitch} pitch\n");
        text += &format!("  Pitch Ø        {}\n", both(self.pitch_diameters()));
        if let [Some(first), Some(second)] = self.outside_diameters() {
            text += &format!("  Outside Ø      {}\n", both([first, second]));
        }
        let belt_teeth = (self.belt_teeth * 100.0).round() / 100.0;
        text += &format!(
            "  Belt           {belt_teeth} teeth, {:.2}\n",
            self.drive.length()
        );
        text += &self.drive.text(units);
        if !self.belts.is_empty() {
            text += &format!("\nBelts on either side\n{}", self.belts.text(units));
        }
        text + &self.warnings.text(units)
    }
}

fn search(catalogs: Catalogs, profile: Profile, inputs: &Inputs) -> Result {
    let is_strict = inputs.is_on(&STRICT)?;
    if is_strict && profile.name().is_none() {
        return Err(Failure::at(
            STRICT.name,
            "no stock is listed for a bare pitch; give --profile",
        ));
    }
    let request = FitRequest::new(profile, inputs.need(&RATIO)?, inputs.need(&CENTRE)?)
        .with(inputs.get(&RATIO_TOLERANCE)?, FitRequest::ratio_tolerance)
        .with(
            inputs.get(&LIMIT)?.map(|limit| limit as usize),
            FitRequest::limit,
        )
        .teeth(inputs.get(&MIN_TEETH)?, inputs.get(&MAX_TEETH)?)
        .with_switch(is_strict, FitRequest::listed_only);

    let fits = catalogs.fits(&request)?;
    output::show(inputs, &json!({ "fits": fits }), |units| {
        if fits.is_empty() {
            String::new()
        } else {
            fits.text(units)
        }
    })?;
    let advice =
        "nothing fits; widen --centre or --ratio-tolerance, or change --min-teeth and --max-teeth";
    Ok(verdict(fits.is_empty().then_some(advice)))
}

pub(super) fn layout(inputs: &Inputs) -> Result {
    let (catalogs, path) = (request::catalogs(inputs)?, inputs.need(&FILE)?);
    let request = read::layout(catalogs, &path)?;
    let analysis = catalogs
        .analyse(&request)
        .map_err(|error| Failure::in_file(&path, error))?;
    output::save_drawings(inputs, |units| Drawing::of_layout(&analysis, units))?;
    output::show(inputs, &analysis, |units| analysis.text(units))?;

    let fault = analysis.pulleys.iter().find_map(|pulley| {
        Some(format!(
            "the check fails: {}: {}",
            pulley.name,
            pulley.faults.first()?
        ))
    });
    let no_belt = "no belt is within reach; lengthen the travel, or list other `belts`";
    Ok(verdict(fault.or((!analysis.ok).then(|| no_belt.into()))))
}
