use serde::{Deserialize, Serialize};

use super::stored_as;
use crate::catalog::Catalogs;
use crate::error::Error;
use crate::input::duty::{Duty, Idler, Load};
use crate::input::service::Service;
use crate::units::{Inertia, Power, Speed, Time, Torque};

stored_as!(Duty, DutyForm);
stored_as!(Service, ServiceForm);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct DutyForm {
    power_kw: Option<Power>,
    torque_nm: Option<Torque>,
    rpm: Speed,
    service: Service,
    #[serde(default)]
    idlers: Vec<Idler>,
    starts_per_day: Option<u32>,
    #[serde(default)]
    seasonal: bool,
    peak_torque_nm: Option<Torque>,
    inertia_kg_m2: Option<Inertia>,
    stop_time_s: Option<Time>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ServiceForm {
    factor: Option<f64>,
    machine: Option<String>,
    motor: Option<String>,
    hours: Option<f64>,
}

impl From<&Duty> for DutyForm {
    fn from(duty: &Duty) -> Self {
        let (power_kw, torque_nm) = match duty.load() {
            Load::Power(power) => (Some(power), None),
            Load::Torque(torque) => (None, Some(torque)),
        };
        let (inertia_kg_m2, stop_time_s) = duty.get_sudden_stop().unzip();
        Self {
            power_kw,
            torque_nm,
            rpm: duty.speed(),
            service: duty.service().clone(),
            idlers: duty.get_idlers().to_vec(),
            starts_per_day: duty.get_starts_per_day(),
            seasonal: duty.is_seasonal(),
            peak_torque_nm: duty.get_peak_torque(),
            inertia_kg_m2,
            stop_time_s,
        }
    }
}

impl DutyForm {
    fn checked(self, catalogs: Catalogs) -> Result<Duty, Error> {
        let load: Load = match (self.power_kw, self.torque_nm) {
            (Some(power), None) => power.into(),
            (None, Some(torque)) => torque.into(),
            _ => {
                return Err(Error::invalid(
                    "power",
                    "give one of `power_kw` and `torque_nm`",
                ));
            }
        };
        let mut duty = Duty::new(load, self.rpm, self.service);
        duty = self.idlers.into_iter().fold(duty, Duty::idler);
        duty = self
            .starts_per_day
            .into_iter()
            .fold(duty, Duty::starts_per_day);
        duty = self
            .peak_torque_nm
            .into_iter()
            .fold(duty, Duty::peak_torque);
        if self.seasonal {
            duty = duty.seasonal();
        }
        match (self.inertia_kg_m2, self.stop_time_s) {
            (Some(inertia), Some(time)) => duty = duty.sudden_stop(inertia, time),
            (None, None) => {}
            _ => {
                return Err(Error::invalid(
                    "inertia",
                    "give both `inertia_kg_m2` and `stop_time_s`, or neither",
                ));
            }
        }
        duty.validate(catalogs)?;
        Ok(duty)
    }
}

impl From<&Service> for ServiceForm {
    fn from(service: &Service) -> Self {
        let usage = service.get_machine();
        Self {
            factor: service.get_factor(),
            machine: usage.map(|(machine, ..)| machine.to_owned()),
            motor: usage.map(|(_, motor, _)| motor.to_owned()),
            hours: usage.map(|(.., hours)| hours),
        }
    }
}

impl ServiceForm {
    fn checked(self, catalogs: Catalogs) -> Result<Service, Error> {
        let service = match (self.factor, self.machine, self.motor, self.hours) {
            (Some(factor), None, None, None) => Service::factor(factor),
            (None, Some(machine), Some(motor), Some(hours)) => {
                Service::machine(machine, motor, hours)
            }
            _ => {
                return Err(Error::invalid(
                    "service factor",
                    "give `factor` alone, or else `machine`, `motor` and `hours`",
                ));
            }
        };
        service.validate(catalogs)?;
        Ok(service)
    }
}
