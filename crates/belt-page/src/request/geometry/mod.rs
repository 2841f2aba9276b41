//! Two pulleys without a load: solved, or searched for.

mod belt;

use belt::OwnParts;
pub use belt::{GivenBelt, OwnSizes};
use belt_report::Units;
use belt_select::geometry::{OpenDrive, Profile};
use belt_select::{Catalogs, Fit, FitRequest, Length, Warning};

use super::With;
use crate::failure::Result;
use crate::input::fields::*;
use crate::input::{Inputs, missing};

pub enum Geometry {
    Solved(Solved),
    /// And why there are none.
    Fits(Vec<Fit>, Option<String>),
}

/// Two given pulleys, on a given belt or at a given centre distance.
pub struct Solved {
    pub profile: Profile,
    pub teeth: [u32; 2],
    pub drive: OpenDrive,
    pub belt_teeth: f64,
    /// Those in a given range, and on either side of a given centre distance.
    pub belts: Vec<Fit>,
    pub warnings: Vec<Warning>,
    /// Why there are none.
    pub lack: Option<String>,
}

/// `own_parts` gives what the user's stock list has for the belt.
pub fn geometry(
    catalogs: Catalogs,
    inputs: &Inputs,
    own_parts: impl FnOnce(&GivenBelt) -> Result<Option<OwnParts>>,
) -> Result<Geometry> {
    let belt = GivenBelt::new(catalogs, inputs)?;
    inputs.exclusive(
        &TEETH,
        &[&RATIO, &RATIO_TOLERANCE, &MIN_TEETH, &MAX_TEETH, &LIMIT],
    )?;
    let own = own_parts(&belt)?;
    match inputs.get(&TEETH)? {
        Some(teeth) => Solved::new(catalogs, &belt, teeth, own, inputs).map(Geometry::Solved),
        None if inputs.has(&RATIO) => search(catalogs, &belt, own, inputs),
        None => Err(missing(
            &TEETH,
            "give both pulleys' teeth, or a ratio to search for",
        )),
    }
}

fn search(
    catalogs: Catalogs,
    belt: &GivenBelt,
    own: Option<OwnParts>,
    inputs: &Inputs,
) -> Result<Geometry> {
    let lack = lack_of_stock(catalogs, belt, own.as_ref(), inputs)?;
    let own_belts = own.as_ref().map_or(Vec::new(), |own| own.belts.clone());
    let request = belt
        .fit_request(inputs.need(&RATIO)?, inputs.need(&CENTRE)?, own, inputs)?
        .with(inputs.get(&RATIO_TOLERANCE)?, FitRequest::ratio_tolerance)
        .with(
            inputs.get(&LIMIT)?.map(|limit| limit as usize),
            FitRequest::limit,
        )
        .teeth(inputs.get(&MIN_TEETH)?, inputs.get(&MAX_TEETH)?);
    let mut fits = catalogs.fits(&request)?;
    belt.mark_stock(catalogs, &own_belts, &mut fits)?;
    let advice =
        "nothing fits; widen --centre or --ratio-tolerance, or change --min-teeth and --max-teeth";
    let lack = lack.or(fits.is_empty().then(|| advice.into()));
    Ok(Geometry::Fits(fits, lack))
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
        "our catalogs list no {name} {lacking}; leave out --strict, or give your own with --stock"
    )))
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

    pub fn pitch_diameters(&self) -> [Length; 2] {
        self.teeth.map(|teeth| self.profile.pitch_diameter(teeth))
    }

    pub fn outside_diameters(&self) -> [Option<Length>; 2] {
        self.teeth.map(|teeth| self.profile.outside_diameter(teeth))
    }

    /// What the drive itself does not say, as labelled lines.
    pub fn sizes(&self, units: Units) -> Vec<(&'static str, String)> {
        let both = |[first, second]: [Length; 2]| {
            format!("{} and {}", units.length(first), units.length(second))
        };
        let mut sizes = vec![("Pitch diameter", both(self.pitch_diameters()))];
        if let [Some(first), Some(second)] = self.outside_diameters() {
            sizes.push(("Outside diameter", both([first, second])));
        }
        let belt_teeth = (self.belt_teeth * 100.0).round() / 100.0;
        sizes.push((
            "Belt",
            format!("{belt_teeth} teeth, {}", units.length(self.drive.length())),
        ));
        sizes
    }

    pub fn title(&self, units: Units) -> String {
        let ([first, second], pitch) = (self.teeth, units.size(self.profile.pitch()));
        format!("Pulleys of {first} and {second} teeth, {pitch} pitch")
    }
}
