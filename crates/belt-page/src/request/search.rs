//! The requests for a drive and for an axis.

use belt_select::{Arrangement, Axis, Request};

use super::{With, duty};
use crate::failure::{Failure, Result};
use crate::input::fields::*;
use crate::input::{Inputs, missing, need};

/// Narrows a `Request` or an `Axis`, whose methods have the same names.
macro_rules! scoped {
    ($kind:ty, $builder:expr, $inputs:expr) => {{
        let in_catalogs = $inputs.names(&CATALOGS).fold($builder, <$kind>::catalog);
        let in_lines = $inputs.names(&LINES).fold(in_catalogs, <$kind>::line);
        in_lines
            .with($inputs.name(&PROFILE), <$kind>::profile)
            .with($inputs.get(&WIDTH)?, <$kind>::width)
            .with($inputs.get(&MAX_DIAMETER)?, <$kind>::max_diameter)
            .with($inputs.get(&MAX_WIDTH)?, <$kind>::max_width)
            .with(
                $inputs.get(&LIMIT)?.map(|limit| limit as usize),
                <$kind>::limit,
            )
            .with_switch($inputs.is_on(&STRICT)?, <$kind>::strict)
            .with_switch($inputs.is_on(&DOUBLE_SIDED)?, <$kind>::double_sided)
    }};
}

pub(crate) fn select(inputs: &Inputs) -> Result<Request> {
    let mut needs = duty::needs(inputs);
    let has_both_pulleys = inputs.has(&DRIVER_TEETH) && inputs.has(&DRIVEN_TEETH);
    needs.extend((!has_both_pulleys).then_some(need!(DRIVEN_RPM | RATIO)));
    needs.push(need!(CENTRE));
    inputs.need_all(&needs)?;

    let request = Request::new(duty::duty(inputs)?, ratio(inputs)?, inputs.need(&CENTRE)?)
        .shafts(inputs.get(&DRIVER_SHAFT)?, inputs.get(&DRIVEN_SHAFT)?)
        .teeth(inputs.get(&DRIVER_TEETH)?, inputs.get(&DRIVEN_TEETH)?)
        .with(inputs.get(&MIN_DIAMETER)?, Request::min_diameter)
        .with(inputs.get(&MAX_SHAFT_LOAD)?, Request::max_shaft_load)
        .with(inputs.get(&RATIO_TOLERANCE)?, Request::ratio_tolerance)
        .with(inputs.get(&SORT)?, Request::sort);
    Ok(scoped!(Request, request, inputs))
}

/// `None` for one stage. A coaxial drive has two without being told.
pub fn arrangement(inputs: &Inputs) -> Result<Option<Arrangement>> {
    match (inputs.get(&STAGES)?, inputs.is_on(&COAXIAL)?) {
        (None | Some(1), false) => Ok(None),
        (Some(2), false) => Ok(Some(Arrangement::Free)),
        (None | Some(2), true) => Ok(Some(Arrangement::Coaxial)),
        (Some(1), true) => Err(Failure::at(
            COAXIAL.name,
            "one stage cannot be coaxial; give 2 stages",
        )),
        (Some(stages), _) => Err(Failure::at(
            STAGES.name,
            format!("stages is {stages}; it must be 1 or 2"),
        )),
    }
}

fn ratio(inputs: &Inputs) -> Result<f64> {
    inputs.exclusive(&DRIVEN_RPM, &[&RATIO])?;
    match inputs.get(&DRIVEN_RPM)? {
        Some(driven) if driven.rpm() <= 0.0 => Err(Failure::at(
            DRIVEN_RPM.name,
            format!("driven-rpm is {driven}; it must be positive"),
        )),
        Some(driven) => Ok(inputs.need(&RPM)?.rpm() / driven.rpm()),
        None => inputs
            .get(&RATIO)?
            .or(ratio_of_teeth(inputs)?)
            .ok_or_else(|| missing(&DRIVEN_RPM, "give it or a ratio")),
    }
}

/// The ratio of one stage whose pulleys are both fixed. Teeth out of range are refused later, by name.
fn ratio_of_teeth(inputs: &Inputs) -> Result<Option<f64>> {
    let teeth = inputs.get(&DRIVER_TEETH)?.zip(inputs.get(&DRIVEN_TEETH)?);
    let is_one_stage = arrangement(inputs)?.is_none();
    let ratio = |(driver, driven): (u32, u32)| f64::from(driven) / f64::from(driver);
    Ok(teeth.filter(|_| is_one_stage).map(ratio))
}

pub(crate) fn axis(inputs: &Inputs) -> Result<Axis> {
    let mut needs = vec![
        need!(MASS),
        need!(ACCELERATION),
        need!(SPEED),
        need!(TRAVEL),
    ];
    needs.extend(duty::service_needs(inputs));
    inputs.need_all(&needs)?;

    let axis = Axis::new(
        inputs.need(&MASS)?,
        inputs.need(&ACCELERATION)?,
        inputs.need(&SPEED)?,
        inputs.need(&TRAVEL)?,
        duty::service(inputs)?,
    );
    let axis = axis
        .with(inputs.get(&FRICTION)?, Axis::friction)
        .with(inputs.get(&INCLINE)?, Axis::incline)
        .with(inputs.get(&CARRIAGE)?, Axis::carriage)
        .with(inputs.get(&PROCESS_FORCE)?, Axis::force)
        .with(inputs.get(&SMALL_TEETH)?, Axis::teeth)
        .with(inputs.get(&STARTS_PER_DAY)?, Axis::starts_per_day)
        .with(inputs.get(&STEPS_PER_TURN)?, Axis::steps_per_turn)
        .with_switch(inputs.is_on(&OPEN)?, Axis::open)
        .with(inputs.get(&CLAMP_ALLOWANCE)?, Axis::clamp_allowance)
        .with(inputs.get(&MAX_ERROR)?, Axis::max_error)
        .with(inputs.get(&MIN_FREQUENCY)?, Axis::min_frequency)
        .with(inputs.get(&SPECIFIC_STIFFNESS)?, Axis::specific_stiffness);
    Ok(scoped!(Axis, axis, inputs))
}

/// The entry of a list to detail, and its number; `None` for an empty list.
pub fn picked<'a, T>(inputs: &Inputs, entries: &'a [T]) -> Result<Option<(u32, &'a T)>> {
    let number = inputs.get(&PICK)?.unwrap_or(1);
    match entries.get((number as usize).wrapping_sub(1)) {
        Some(entry) => Ok(Some((number, entry))),
        None if entries.is_empty() => Ok(None),
        None => {
            let message = format!(
                "there is no drive {number} in the list; pick from 1 to {}",
                entries.len()
            );
            Err(Failure::at(PICK.name, message))
        }
    }
}
