//! Rates an existing drive and prints where each number comes from.

use belt_select::{Catalogs, Drive, Duty, Error, Power, Service, Speed};

fn main() -> Result<(), Error> {
    let catalogs = Catalogs::built_in();
    let drive = Drive::from_reading(catalogs.read_marking("8MGT-1280-12")?.only()?, [28, 34])?;
    let duty = Duty::new(
        Power::from_kw(5.0),
        Speed::from_rpm(1800.0),
        Service::factor(1.5),
    );
    let design = catalogs.check(&duty, &drive)?;
    for step in design.steps() {
        println!("{step}");
        step.sources
            .iter()
            .for_each(|source| println!("    {source}"));
    }
    design
        .faults
        .iter()
        .for_each(|fault| println!("Fault: {fault}"));
    design
        .warnings
        .iter()
        .for_each(|warning| println!("Warning: {warning}"));
    Ok(())
}
