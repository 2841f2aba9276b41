//! `geometry` and `layout`.

use belt_report::{Text, Units};
use belt_select::geometry::{OpenDrive, Profile};
use belt_select::{Catalogs, Fit, FitRequest, Length, PartKind, Warning};
use serde_json::json;

use crate::failure::{Failure, Result};
use crate::input::fields::*;
use crate::input::{Inputs, missing};
use crate::output::{self, verdict};
use crate::read;
use crate::request::{self, GivenBelt, OwnParts, With};

pub(super) fn geometry(inputs: &Inputs) -> Result {
    let catalogs = request::catalogs(inputs)?;
    let belt = GivenBelt::new(catalogs, inputs)?;
    inputs.exclusive(
        &TEETH,
        &[&RATIO, &RATIO_TOLERANCE, &MIN_TEETH, &MAX_TEETH, &LIMIT],
    )?;
    let own = own_parts(catalogs, &belt, inputs)?;
    match inputs.get(&TEETH)? {
        Some(teeth) => {
            let solved = Solved::new(catalogs, &belt, teeth, own, inputs)?;
            output::show(inputs, &solved.json(), |units| solved.text(units))?;
            Ok(verdict(solved.lack))
        }
        None if inputs.has(&RATIO) => search(catalogs, &belt, own, inputs),
        None => Err(missing(
            &TEETH,
            "give both pulleys' teeth, or a ratio to search for",
        )),
    }
}

fn own_parts(catalogs: Catalogs, belt: &GivenBelt, inputs: &Inputs) -> Result<Option<OwnParts>> {
    let Some(store) = read::store(catalogs, inputs)? else {
        return Ok(None);
    };
    let profile = belt.profile_name(STOCK.name)?;
    let [belts, pulleys] =
        [PartKind::Belt, PartKind::Pulley].map(|kind| store.teeth(kind, profile));
    Ok(Some(OwnParts { belts, pulleys }))
}

/// Why nothing can fit at any centre distance, if that is so.
fn lack_of_stock(
    catalogs: Catalogs,
    belt: &GivenBelt,
    own: Option<&OwnParts>,
    inputs: &Inputs,
) -> Result<Option<String>> {
    if own.is_some_and(|own| own.belts.is_empty()) && belt.teeth.is_none() {
        return Ok(Some(format!(
            "the stock list has no {} belt",
            belt.profile_name(STOCK.name)?
        )));
    }
    if !inputs.is_on(&STRICT)? {
        return Ok(None);
    }
    let (name, [belts, pulleys]) = (
        belt.profile_name(STRICT.name)?,
        catalogs.lists(belt.profile),
    );
    let has_belts = belts || own.is_some() || belt.teeth.is_some();
    let has_pulleys =
        pulleys || inputs.has(&TEETH) || own.is_some_and(|own| !own.pulleys.is_empty());
    let lacking = match (has_belts, has_pulleys) {
        (true, true) => return Ok(None),
        (true, false) => "pulleys",
        (false, true) => "belts",
        (false, false) => "belts or pulleys",
    };
    Ok(Some(format!(
        "no stock of {name} {lacking} is known here; leave out --strict, or give your own with --stock"
    )))
}

/// Two given pulleys, on a given belt or at a given centre distance.
struct Solved {
    profile: Profile,
    teeth: [u32; 2],
    drive: OpenDrive,
    belt_teeth: f64,
    /// Those in a given range, and on either side of a given centre distance.
    belts: Vec<Fit>,
    warnings: Vec<Warning>,
    /// Why there are none.
    lack: Option<String>,
}

impl Solved {
    fn new(
        catalogs: Catalogs,
        belt: &GivenBelt,
        teeth: [u32; 2],
        own: Option<OwnParts>,
        inputs: &Inputs,
    ) -> Result<Self> {
        let (profile, pair) = (belt.profile, catalogs.pulley_pair(belt.profile, teeth)?);
        let (drive, belt_teeth, belts, lack) = match belt.teeth {
            Some(belt_teeth) => {
                inputs.exclusive(&CENTRE, &[&BELT_TEETH, &BELT])?;
                inputs.exclusive(&STOCK, &[&BELT_TEETH, &BELT])?;
                (
                    pair.with_belt(belt_teeth)?,
                    belt_teeth.into(),
                    Vec::new(),
                    None,
                )
            }
            None => {
                let (centre, lack) = (
                    belt.need_centre(inputs)?,
                    lack_of_stock(catalogs, belt, own.as_ref(), inputs)?,
                );
                let belts =
                    catalogs.belts_for(teeth, &belt.fit_request(1.0, centre, own, inputs)?)?;
                let drive = pair.at_centre(centre.nominal())?;
                let lack = lack.or(belts
                    .is_empty()
                    .then(|| "no such belt is long enough for these pulleys".into()));
                (drive, drive.length() / profile.pitch(), belts, lack)
            }
        };
        let [first, second] = drive.teeth_in_mesh();
        let warnings = catalogs
            .review_mesh(first.min(second))
            .into_iter()
            .chain(belt.ignored.clone())
            .collect();
        Ok(Self {
            profile,
            teeth,
            drive,
            belt_teeth,
            belts,
            warnings,
            lack,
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
        let ([first, second], pitch) = (self.teeth, units.size(self.profile.pitch()));
        let mut text = format!("Pulleys of {first} and {second} teeth, {pitch} pitch\n");
        text += &format!("  Pitch Ø        {}\n", both(self.pitch_diameters()));
        if let [Some(first), Some(second)] = self.outside_diameters() {
            text += &format!("  Outside Ø      {}\n", both([first, second]));
        }
        let belt_teeth = (self.belt_teeth * 100.0).round() / 100.0;
        text += &format!(
            "  Belt           {belt_teeth} teeth, {}\n",
            units.length(self.drive.length())
        );
        text += &self.drive.text(units);
        if !self.belts.is_empty() {
            text += &format!(
                "\nBelts at or near that centre distance\n{}",
                self.belts.text(units)
            );
        }
        text + &self.warnings.text(units)
    }
}

fn search(catalogs: Catalogs, belt: &GivenBelt, own: Option<OwnParts>, inputs: &Inputs) -> Result {
    let lack = lack_of_stock(catalogs, belt, own.as_ref(), inputs)?;
    let request = belt
        .fit_request(inputs.need(&RATIO)?, inputs.need(&CENTRE)?, own, inputs)?
        .with(inputs.get(&RATIO_TOLERANCE)?, FitRequest::ratio_tolerance)
        .with(
            inputs.get(&LIMIT)?.map(|limit| limit as usize),
            FitRequest::limit,
        )
        .teeth(inputs.get(&MIN_TEETH)?, inputs.get(&MAX_TEETH)?);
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
    Ok(verdict(lack.or(fits.is_empty().then(|| advice.into()))))
}

pub(super) fn layout(inputs: &Inputs) -> Result {
    let (catalogs, path) = (request::catalogs(inputs)?, inputs.need(&FILE)?);
    let request = read::layout(catalogs, &path)?;
    let analysis = catalogs
        .analyse(&request)
        .map_err(|error| Failure::in_file(&path, error))?;
    output::show_in_full(inputs, &analysis, || analysis.steps())?;

    let fault = analysis.pulleys.iter().find_map(|pulley| {
        Some(format!(
            "the check fails: {}: {}",
            pulley.name,
            output::restated(inputs, pulley.faults.first()?)
        ))
    });
    let no_belt = "no belt is within reach; lengthen the travel, or list other `belts`";
    Ok(verdict(fault.or((!analysis.ok).then(|| no_belt.into()))))
}
