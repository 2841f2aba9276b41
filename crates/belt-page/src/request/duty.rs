//! The load, the service and the conditions that make a duty.

use belt_select::{Duty, Load, Service};

use super::With;
use crate::failure::Result;
use crate::input::fields::*;
use crate::input::{Inputs, Need, missing, need};

pub fn load(inputs: &Inputs) -> Result<Option<Load>> {
    inputs.exclusive(&POWER, &[&TORQUE])?;
    let power = inputs.get(&POWER)?.map(Load::from);
    Ok(power.or(inputs.get(&TORQUE)?.map(Load::from)))
}

pub fn service(inputs: &Inputs) -> Result<Service> {
    inputs.exclusive(&SERVICE_FACTOR, &[&MACHINE, &MOTOR, &HOURS])?;
    if let Some(factor) = inputs.get(&SERVICE_FACTOR)? {
        return Ok(Service::factor(factor));
    }
    let lacks = |input| missing(input, "give machine, motor and hours, or a service-factor");
    Ok(Service::machine(
        inputs.name(&MACHINE).ok_or_else(|| lacks(&MACHINE))?,
        inputs.name(&MOTOR).ok_or_else(|| lacks(&MOTOR))?,
        inputs.get(&HOURS)?.ok_or_else(|| lacks(&HOURS))?,
    ))
}

/// `None` if nothing of it is given.
pub(super) fn optional_service(inputs: &Inputs) -> Result<Option<Service>> {
    let is_given = inputs.has(&SERVICE_FACTOR) || has_usage(inputs);
    is_given.then(|| service(inputs)).transpose()
}

fn has_usage(inputs: &Inputs) -> bool {
    inputs.has(&MACHINE) || inputs.has(&MOTOR) || inputs.has(&HOURS)
}

pub(super) fn service_needs(inputs: &Inputs) -> Vec<Need> {
    if inputs.has(&SERVICE_FACTOR) {
        Vec::new()
    } else if has_usage(inputs) {
        vec![need!(MACHINE), need!(MOTOR), need!(HOURS)]
    } else {
        vec![need!(SERVICE_FACTOR).or("machine, motor and hours")]
    }
}

pub(super) fn needs(inputs: &Inputs) -> Vec<Need> {
    let mut needs = vec![need!(POWER | TORQUE), need!(RPM)];
    needs.extend(service_needs(inputs));
    if has_stop(inputs) {
        needs.extend([need!(INERTIA), need!(STOP_TIME), need!(STARTS_PER_DAY)]);
    }
    needs
}

pub(super) fn has_stop(inputs: &Inputs) -> bool {
    inputs.has(&INERTIA) || inputs.has(&STOP_TIME)
}

pub(super) fn duty(inputs: &Inputs) -> Result<Duty> {
    let load = load(inputs)?.ok_or_else(|| missing(&POWER, "give a power or a torque"))?;
    with_conditions(
        Duty::new(load, inputs.need(&RPM)?, service(inputs)?),
        inputs,
    )
}

pub(super) fn with_conditions(duty: Duty, inputs: &Inputs) -> Result<Duty> {
    let duty = inputs
        .all(&IDLER)?
        .into_iter()
        .fold(duty, Duty::idler)
        .with(inputs.get(&STARTS_PER_DAY)?, Duty::starts_per_day)
        .with(inputs.get(&PEAK_TORQUE)?, Duty::peak_torque)
        .with_switch(inputs.is_on(&SEASONAL)?, Duty::seasonal);
    if !has_stop(inputs) {
        return Ok(duty);
    }

    let lacks = |input| {
        missing(
            input,
            "a sudden stop needs inertia, stop-time and starts-per-day",
        )
    };
    Ok(duty.sudden_stop(
        inputs.get(&INERTIA)?.ok_or_else(|| lacks(&INERTIA))?,
        inputs.get(&STOP_TIME)?.ok_or_else(|| lacks(&STOP_TIME))?,
    ))
}
