//! Answers a fixed set of duties on every rated line, from the catalogs in a folder rather than
//! the compiled ones. `cargo xtask diff` compares this output for two revisions.

use std::error::Error;
use std::path::PathBuf;

use belt_select::{
    Catalogs, Centre, Design, Duty, Length, Line, Power, RatingSource, Request, Service, Speed,
};

/// Machine, motor, hours, rpm and ratio.
const DUTIES: [(&str, &str, f64, f64, f64); 4] = [
    ("crusher", "high-torque", 24.0, 960.0, 3.0),
    ("fan", "normal-torque", 16.0, 1450.0, 2.0),
    ("conveyor", "high-torque", 8.0, 600.0, 1.0),
    ("lathe", "servo", 24.0, 400.0, 0.5),
];

fn main() -> Result<(), Box<dyn Error>> {
    let root: PathBuf = std::env::args_os()
        .nth(1)
        .unwrap_or("catalog-csv".into())
        .into();
    let catalogs = Catalogs::from(belt_catalog::load(&root)?);
    println!("duty\tdesign\trated_kw\tdesign_kw");
    for line in catalogs
        .lines()
        .filter(|line| line.rating_source() != RatingSource::None)
    {
        designs(catalogs, line)?;
    }
    Ok(())
}

/// The loads go by pitch alone, so that a change to a table never changes the question.
fn designs(catalogs: Catalogs, line: Line) -> Result<(), Box<dyn Error>> {
    let pitch = line.profile().pitch().mm();
    for (machine, motor, hours, rpm, ratio) in DUTIES {
        for watts in [0.5, 4.0].map(|scale| (scale * pitch.powi(3)).ceil()) {
            let duty = Duty::new(
                Power::from_kw(watts / 1e3),
                Speed::from_rpm(rpm),
                Service::machine(machine, motor, hours),
            );
            let centre = Length::from_mm(60.0 * pitch);
            let request = Request::new(duty, ratio, Centre::near(centre))
                .line(line.id())
                .limit(1);
            let answer = catalogs
                .select(&request)?
                .designs
                .first()
                .map_or("no drive\t\t".into(), describe);
            println!("{line}: {watts} W, {rpm} rpm, ratio {ratio}, {centre}, {machine}\t{answer}");
        }
    }
    Ok(())
}

fn describe(design: &Design) -> String {
    let tension = design
        .tension
        .map(|tension| format!(", {} to {}", tension.min, tension.max))
        .unwrap_or_default();
    let (driver, driven) = (design.driver_teeth, design.driven_teeth);
    let rated = design.rated_power.map_or(0.0, Power::kw);
    format!(
        "{} on {driver}/{driven}{tension}\t{rated:.6}\t{:.6}",
        design.belt,
        design.design_power.kw()
    )
}
