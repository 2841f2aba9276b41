use belt_select::{Axis, Request};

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
    needs.extend([need!(DRIVEN_RPM | RATIO), need!(CENTRE)]);
    inputs.need_all(&needs)?;

    let request = Request::new(duty::duty(inputs)?, ratio(inputs)?, inputs.need(&CENTRE)?)
        .shafts(inputs.get(&DRIVER_SHAFT)?, inputs.get(&DRIVEN_SHAFT)?)
        .with(inputs.get(&RATIO_TOLERANCE)?, Request::ratio_tolerance)
        .with(inputs.get(&SORT)?, Request::sort);
    Ok(scoped!(Request, request, inputs))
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
            .ok_or_else(|| missing(&DRIVEN_RPM, "give it or a ratio")),
    }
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
        .with(inputs.get(&STARTS_PER_DAY)?, Axis::starts_per_day);
    Ok(scoped!(Axis, axis, inputs))
}
