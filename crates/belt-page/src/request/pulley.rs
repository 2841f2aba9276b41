//! A pulley to print or to machine.

use belt_select::{Catalogs, PulleyRequest, ToothedPulley};

use crate::failure::{Failure, Result};
use crate::input::fields::*;
use crate::input::{Inputs, missing, need};
use crate::request::{self, With};

pub fn pulley(catalogs: Catalogs, inputs: &Inputs) -> Result<ToothedPulley> {
    inputs.need_all(&[need!(PROFILE), need!(SMALL_TEETH)])?;
    if !inputs.has(&PROFILE) {
        return Err(missing(&PROFILE, "give one, such as GT2, HTD 5M, XL or T5"));
    }
    let request = PulleyRequest::new(
        request::profile(catalogs, inputs)?,
        inputs.need(&SMALL_TEETH)?,
    )
    .with(inputs.get(&WIDTH)?, PulleyRequest::belt_width)
    .with(inputs.get(&BORE)?, PulleyRequest::bore)
    .with_switch(inputs.is_on(&KEYWAY)?, PulleyRequest::keyway)
    .with(inputs.get(&CLEARANCE)?, PulleyRequest::clearance)
    .with(inputs.get(&FLANGES)?, PulleyRequest::flanges)
    .with(inputs.get(&STEPS_PER_TURN)?, PulleyRequest::steps_per_turn);
    Ok(catalogs.pulley(&request)?)
}

pub fn stl(pulley: &ToothedPulley) -> Result<Vec<u8>> {
    if pulley.face_width.is_none() {
        return Err(missing(&WIDTH, "an STL file needs the belt's width"));
    }
    belt_report::stl(pulley).ok_or_else(|| {
        Failure::new(
            "this pulley's outline is too fine for an STL file; extrude the DXF file instead",
        )
    })
}
