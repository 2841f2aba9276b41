//! `geometry` and `layout`.

use std::path::Path;

use belt_report::{Drawing, Text};
use belt_select::geometry::Profile;
use belt_select::{Catalogs, Centre, FitRequest, Length};
use serde_json::json;

use super::design::verdict;
use crate::failure::{Failure, Result, Status};
use crate::inputs::{Inputs, needed};
use crate::requests::{self, apply};
use crate::{output, read};

pub(super) fn geometry(inputs: &Inputs) -> Result {
    let catalogs = requests::catalogs(inputs)?;
    inputs.need_all(&[
        &["profile", "pitch"],
        &["teeth", "ratio"],
        &["centre", "belt-teeth"],
    ])?;
    let profile = read::profile(catalogs, inputs)?;
    inputs.exclusive(
        "teeth",
        &[
            "ratio",
            "ratio-tolerance",
            "min-teeth",
            "max-teeth",
            "strict",
            "limit",
        ],
    )?;
    inputs.exclusive("belt-teeth", &["centre", "ratio"])?;
    match inputs.two_wholes("teeth")? {
        Some(teeth) => solve(catalogs, profile, teeth, inputs),
        None if inputs.has("ratio") => search(catalogs, profile, inputs),
        None => Err(Failure::at(
            "teeth",
            "teeth is missing; give both pulleys' teeth, or a ratio to search for",
        )),
    }
}

fn solve(catalogs: Catalogs, profile: Profile, teeth: [u32; 2], inputs: &Inputs) -> Result {
    let (pair, units) = (catalogs.pulley_pair(profile, teeth)?, inputs.units()?);
    let (drive, belts) = match (inputs.whole("belt-teeth")?, inputs.get::<Centre>("centre")?) {
        (Some(belt_teeth), _) => (pair.with_belt(belt_teeth)?, Vec::new()),
        (None, Some(centre)) => {
            let belts = catalogs.belts_near(profile, teeth, centre)?;
            (pair.at_centre(centre.nominal())?, belts)
        }
        (None, None) => {
            return Err(Failure::at(
                "belt-teeth",
                "belt-teeth is missing; give it or a centre",
            ));
        }
    };
    let belt_teeth = inputs
        .whole("belt-teeth")?
        .map_or(drive.length().mm() / profile.pitch().mm(), f64::from);
    let (pitch_diameters, outside_diameters) = (
        teeth.map(|t| profile.pitch_diameter(t)),
        teeth.map(|t| profile.outside_diameter(t)),
    );
    let in_mesh = drive
        .teeth_in_mesh()
        .into_iter()
        .fold(f64::INFINITY, f64::min);
    let warnings = Vec::from_iter(catalogs.review_mesh(in_mesh));
    let value = json!({
        "profile": profile.name(),
        "pitch_mm": profile.pitch(),
        "teeth": teeth,
        "pitch_diameter_mm": pitch_diameters,
        "outside_diameter_mm": outside_diameters,
        "belt_teeth": belt_teeth,
        "length_mm": drive.length(),
        "centre_mm": drive.centre(),
        "span_mm": drive.span(),
        "wrap_deg": drive.wrap(),
        "teeth_in_mesh": drive.teeth_in_mesh(),
        "belts": belts,
        "warnings": warnings,
    });
    output::show(inputs, &value, || {
        let both = |[first, second]: [Length; 2]| {
            format!("{} and {}", units.length(first), units.length(second))
        };
        let outside = outside_diameters[0]
            .zip(outside_diameters[1])
            .map(|pair| format!("  Outside Ø      {}\n", both(pair.into())));
        let around = if belts.is_empty() {
            String::new()
        } else {
            format!("\nBelts on either side\n{}", belts.text(units))
        };
        format!(
            "Pulleys of {} and {} teeth, {} pitch\n  Pitch Ø        {}\n{}  Belt           {} teeth, {:.2}\n{}{around}{}",
            teeth[0],
            teeth[1],
            profile.pitch(),
            both(pitch_diameters),
            outside.unwrap_or_default(),
            (belt_teeth * 100.0).round() / 100.0,
            drive.length(),
            drive.text(units),
            warnings.text(units),
        )
    })?;
    Ok(Status::Done)
}

fn search(catalogs: Catalogs, profile: Profile, inputs: &Inputs) -> Result {
    if inputs.has("strict") && profile.name().is_none() {
        return Err(Failure::at(
            "strict",
            "no stock is listed for a bare pitch; give --profile",
        ));
    }
    let request = FitRequest::new(
        profile,
        needed("ratio", inputs.ratio("ratio")?)?,
        inputs.need("centre")?,
    );
    let request = apply(
        request,
        inputs.percent("ratio-tolerance")?,
        FitRequest::ratio_tolerance,
    );
    let request = apply(
        request,
        inputs.whole("limit")?.map(|limit| limit as usize),
        FitRequest::limit,
    );
    let request = request.teeth(inputs.whole("min-teeth")?, inputs.whole("max-teeth")?);
    let (fits, units) = (
        catalogs.fits(&if inputs.has("strict") {
            request.listed_only()
        } else {
            request
        })?,
        inputs.units()?,
    );
    output::show(inputs, &json!({ "fits": fits }), || {
        if fits.is_empty() {
            String::new()
        } else {
            fits.text(units)
        }
    })?;
    Ok(verdict(fits.is_empty().then_some(
        "nothing fits; widen --centre or --ratio-tolerance, or change --min-teeth and --max-teeth",
    )))
}

pub(super) fn layout(inputs: &Inputs) -> Result {
    let (catalogs, units, file) = (
        requests::catalogs(inputs)?,
        inputs.units()?,
        inputs.need::<String>("file")?,
    );
    let path = Path::new(&file);
    let request = read::layout(catalogs, path)?;
    let analysis = catalogs
        .analyse(&request)
        .map_err(|error| Failure::in_file(path, error))?;
    output::save_drawings(inputs, || Drawing::of_layout(&analysis, units))?;
    output::show(inputs, &analysis, || analysis.text(units))?;
    let fault = analysis.pulleys.iter().find_map(|pulley| {
        Some(format!(
            "the check fails: {}: {}",
            pulley.name,
            pulley.faults.first()?
        ))
    });
    Ok(verdict(fault.or((!analysis.ok).then(|| {
        "no belt is within reach; lengthen the travel, or list other `belts`".into()
    }))))
}
