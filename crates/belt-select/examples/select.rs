//! Designs the drive of Gates' worked example from all four makers' catalogs.

use belt_select::{Catalogs, Duty, Power, Request, Service, Speed};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let service = Service::machine("wood-lathe", "high-torque", 11.0);
    let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), service);
    let request = Request::new(duty, 1800.0 / 1485.0, "510±20".parse()?);
    for design in Catalogs::built_in().select(&request)?.designs {
        let (driver, driven) = (design.driver_teeth, design.driven_teeth);
        println!(
            "{} on {driver}/{driven} teeth at {:.2}",
            design.belt, design.centre
        );
    }
    Ok(())
}
