//! A layout's loads, once they have passed their checks.

use belt_geometry::Side;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::error::{Error, Limits};
use crate::input::duty::{CheckedDuty, Duty};
use crate::input::teeth::Teeth;
use crate::layout::request::{Driver, LayoutRequest};
use crate::units::{Force, Power, Speed, Velocity};

pub(super) struct LayoutDuty<'a> {
    pub(super) request: &'a LayoutRequest,
    pub(super) line: Line,
    /// The driver's place among the pulleys.
    pub(super) driver: usize,
    pub(super) driver_teeth: u32,
    /// By pulley; an idler has none, and the driver's is the sum of the others'.
    pub(super) kilowatts: Vec<Option<f64>>,
    /// The driver's duty.
    pub(super) duty: CheckedDuty,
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

        let mut kilowatts = driven_kilowatts(request, line, driver, driver_teeth)?;
        let total = kilowatts.iter().flatten().copied().reduce(|a, b| a + b);
        let total = total.ok_or_else(|| {
            Error::invalid(
                "power",
                "the driver drives nothing; give a driven pulley a power or torque",
            )
        })?;
        kilowatts[driver.pulley] = Some(total);

        let duty = Duty::new(Power::from_kw(total), driver.speed, driver.service.clone());
        Ok(Self {
            request,
            line,
            driver: driver.pulley,
            driver_teeth,
            kilowatts,
            duty: duty.validate(catalogs)?,
            belt_speed: line.belt_speed(driver_teeth, rpm),
        })
    }

    /// The speed of a wheel whose pitch circle is this many teeth round.
    pub(super) fn rpm_of(&self, teeth: impl Into<f64>) -> f64 {
        self.duty.rpm * f64::from(self.driver_teeth) / teeth.into()
    }
}

fn driven_kilowatts(
    request: &LayoutRequest,
    line: Line,
    driver: &Driver,
    driver_teeth: u32,
) -> Result<Vec<Option<f64>>, Error> {
    let mut kilowatts = vec![None; request.layout.wheels().len()];
    for &(index, load) in &request.loads {
        let teeth = Teeth::from([driver_teeth, working_teeth(request, line, index)?]);
        let kw = load.kilowatts(Speed::from_rpm(teeth.driven_rpm(driver.speed.rpm())))?;
        if index == driver.pulley {
            let why = "is the driver, which supplies the others; put loads on the driven pulleys";
            return Err(refusal(request, index, why));
        }
        *kilowatts[index].get_or_insert(0.0) += kw;
    }
    Ok(kilowatts)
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
