//! A layout's loads, once they have passed their checks.

use belt_geometry::Side;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::input::duty::{CheckedDuty, Duty, Loads, SuddenStop};
use crate::input::teeth::Teeth;
use crate::layout::request::{Driver, LayoutRequest};
use crate::units::{Force, Inertia, Power, Speed, Velocity};

pub(super) struct LayoutDuty<'a> {
    pub(super) request: &'a LayoutRequest,
    pub(super) line: Line,
    /// The driver's place among the pulleys.
    pub(super) driver: usize,
    pub(super) driver_teeth: u32,
    /// By pulley; an idler has none, and the driver's is the sum of the others'.
    pub(super) loads: Vec<Option<Loads>>,
    /// The driver's duty.
    pub(super) of_driver: CheckedDuty,
    pub(super) belt_speed: Velocity,
}

impl<'a> LayoutDuty<'a> {
    pub(super) fn new(catalogs: Catalogs, request: &'a LayoutRequest) -> Result<Self, Error> {
        let line = request
            .line
            .ok_or_else(|| Error::invalid("line", "loads need the belt's line; give it"))?;
        let driver = request.driver.as_ref().ok_or_else(|| {
            Error::invalid("driver", "loads need a driver; mark one and give its speed")
        })?;
        let driver_teeth = working_teeth(request, line, driver.pulley)?;
        let rpm = Limits::SPEED.check("rpm", driver.speed.rpm())?;
        Limits::FORCE.check_given("tension", request.tension.map(Force::newtons))?;
        for (_, rating) in &request.basic_ratings {
            Limits::POWER.check("basic rating", rating.kw())?;
        }

        let mut loads = driven_loads(request, line, driver, driver_teeth)?;
        let duty = driver_duty(request, driver, &loads)?.validate(catalogs)?;
        // One driven pulley may jam, and take all that the driver has beyond the running loads.
        for driven in loads.iter_mut().flatten() {
            driven.peak_kw = duty.peak_kw.map(|kw| driven.running_kw + kw - duty.kw);
        }
        loads[driver.pulley] = Some(duty.loads(Teeth::equal(driver_teeth)));
        Ok(Self {
            request,
            line,
            driver: driver.pulley,
            driver_teeth,
            loads,
            of_driver: duty,
            belt_speed: line.belt_speed(driver_teeth, rpm),
        })
    }

    /// Each set of loads that the belt may meet at one time, in kW by pulley. The running loads are
    /// the first. The driver has none, as it supplies the others.
    pub(super) fn load_cases(&self) -> Vec<Vec<f64>> {
        let case = |kw: &dyn Fn(usize, Loads) -> f64| {
            let of_pulley = |(index, loads): (usize, &Option<Loads>)| {
                loads
                    .filter(|_| index != self.driver)
                    .map_or(0.0, |loads| kw(index, loads))
            };
            Vec::from_iter(self.loads.iter().enumerate().map(of_pulley))
        };
        let mut cases = vec![case(&|_, loads| loads.running_kw)];
        if self.of_driver.conditions.stop.is_some() {
            cases.push(case(&|_, loads| loads.start_kw()));
            // In a stop the inertias drive the belt, so its tight and slack sides change places.
            cases.push(case(&|_, loads| -loads.inertia_kw.unwrap_or(0.0)));
        }
        for (jammed, loads) in self.loads.iter().enumerate() {
            if let Some(peak_kw) = loads
                .and_then(|loads| loads.peak_kw)
                .filter(|_| jammed != self.driver)
            {
                cases.push(case(&|index, loads| {
                    if index == jammed {
                        peak_kw
                    } else {
                        loads.running_kw
                    }
                }));
            }
        }
        cases
    }

    /// The speed of a wheel whose pitch circle is this many teeth round.
    pub(super) fn rpm_of(&self, teeth: impl Into<f64>) -> f64 {
        self.of_driver.rpm * f64::from(self.driver_teeth) / teeth.into()
    }
}

fn driven_loads(
    request: &LayoutRequest,
    line: Line,
    driver: &Driver,
    driver_teeth: u32,
) -> Result<Vec<Option<Loads>>, Error> {
    let speed_of = |index: usize| {
        let teeth = Teeth::from([driver_teeth, working_teeth(request, line, index)?]);
        if index == driver.pulley {
            let why = "is the driver, which supplies the others; put loads and inertias on the driven pulleys";
            return Err(refusal(request, index, why));
        }
        Ok(Speed::from_rpm(teeth.driven_rpm(driver.speed.rpm())))
    };

    let mut loads = vec![None::<Loads>; request.layout.wheels().len()];
    for &(index, load) in &request.loads {
        let kw = load.kilowatts(speed_of(index)?)?;
        loads[index].get_or_insert_default().running_kw += kw;
    }
    for &(index, inertia) in &request.inertias {
        let message = "an inertia needs the time in which it starts or stops; give it";
        let time = request
            .stop_time
            .ok_or_else(|| Error::invalid("stop time", message))?;
        let stop = SuddenStop { inertia, time };
        stop.validate(request.starts)?;
        let kw = stop.kw(speed_of(index)?);
        *loads[index]
            .get_or_insert_default()
            .inertia_kw
            .get_or_insert(0.0) += kw;
    }
    Ok(loads)
}

/// The sum of the driven pulleys' loads, with their inertias referred to the driver's shaft.
fn driver_duty(
    request: &LayoutRequest,
    driver: &Driver,
    driven: &[Option<Loads>],
) -> Result<Duty, Error> {
    if request.loads.is_empty() {
        let message = "the driver drives nothing; give a driven pulley a power or torque";
        return Err(Error::invalid("power", message));
    }
    let driven = || driven.iter().flatten();
    let running = Power::from_kw(driven().map(|loads| loads.running_kw).sum());
    let duty = Duty::new(running, driver.speed, driver.service.clone());
    let duty = request.peak.into_iter().fold(duty, Duty::peak_torque);
    let duty = request.starts.into_iter().fold(duty, Duty::starts_per_day);
    let Some(time) = request.stop_time else {
        return Ok(duty);
    };
    if request.inertias.is_empty() {
        let message =
            "a stop time needs an inertia; give one to a driven pulley, or leave the time out";
        return Err(Error::invalid("stop time", message));
    }
    let inertia = Inertia::from_kg_m2(1.0);
    let inertia_kw: f64 = driven().filter_map(|loads| loads.inertia_kw).sum();
    Ok(duty.sudden_stop(
        inertia * (inertia_kw / SuddenStop { inertia, time }.kw(driver.speed)),
        time,
    ))
}

/// The teeth of a pulley that is to carry a load.
fn working_teeth(request: &LayoutRequest, line: Line, index: usize) -> Result<u32, Error> {
    let refuse = |why| refusal(request, index, why);
    let wheel = request
        .layout
        .wheels()
        .get(index)
        .ok_or_else(|| refuse("is not in the layout"))?;
    if wheel.side() == Side::Back && !line.is_double_sided() {
        return Err(refuse(
            "is on the belt's back, so it can carry a load only on a double-sided line",
        ));
    }
    wheel
        .teeth()
        .ok_or_else(|| refuse("is flat, so it cannot carry a load; give it teeth"))
}

fn refusal(request: &LayoutRequest, index: usize, why: &str) -> Error {
    Error::invalid("pulley", format!("{} {why}", request.name_of(index)))
}
