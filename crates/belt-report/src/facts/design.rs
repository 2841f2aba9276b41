//! A design as labelled lines, which the text and the sheet both show.

use belt_select::{Design, Installation, Pulley, RatingSource};
use belt_text::brief;

use super::{Block, Facts, tension};
use crate::units::range;
use crate::{Units, notes};

pub(super) const OUTPUT: &str = "Output";

pub(crate) fn whole(design: &Design, units: Units) -> Vec<Block> {
    let facts = [duty, parts, installation].map(|facts| facts(design, units));
    with_verdict(design, facts.concat(), units)
}

/// `facts` between the design's verdict and its faults and warnings.
pub(crate) fn with_verdict(design: &Design, facts: Facts, units: Units) -> Vec<Block> {
    let verdict = match (design.ok, design.rated_power) {
        (true, _) if design.warning_codes.contains(&"cannot-be-fitted") => {
            "carries the load, but is too tight to fit"
        }
        (true, _) => "carries the load",
        (false, Some(_)) => "WILL NOT DO",
        (false, None) => "CANNOT BE RATED",
    };
    vec![
        Block::Title(format!(
            "{} ({}): {verdict}",
            design.line.name(),
            design.line
        )),
        Block::Facts(facts),
        Block::faults(&design.faults, units),
        Block::warnings(&design.warnings, units),
    ]
}

pub(crate) fn duty(design: &Design, units: Units) -> Facts {
    let output = format!(
        "{:.1} (ratio {}), belt at {}",
        design.driven_speed,
        brief(design.ratio),
        units.velocity(design.belt_speed)
    );
    vec![
        (
            "Duty",
            format!(
                "{} at {}; {}",
                units.power(design.power),
                design.driver_speed,
                units.restate(design.conditions())
            ),
        ),
        (OUTPUT, output),
        (
            "Design power",
            format!(
                "{} (service factor {})",
                units.power(design.design_power),
                brief(design.service_factor)
            ),
        ),
        ("Rated power", rated(design, units)),
    ]
}

fn rated(design: &Design, units: Units) -> String {
    let (Some(rated), Some(margin)) = (design.rated_power, margin(design)) else {
        return "not rated".into();
    };
    let over = match design.required_power() {
        required if required > design.design_power => {
            format!(" over the peak load of {}", units.power(required))
        }
        _ => String::new(),
    };
    let origin = match design.rating {
        RatingSource::Borrowed => ", from a borrowed table",
        RatingSource::Given => ", from the given basic rating",
        RatingSource::Standard => ", by a standard's formula",
        _ => "",
    };
    format!(
        "{} (margin {}{over}{origin})",
        units.power(rated),
        percent(margin)
    )
}

/// Over all that the belt must carry, which may be more than the maker's design power.
pub(crate) fn margin(design: &Design) -> Option<f64> {
    Some(design.rated_power?.kw() / design.required_power().kw() - 1.0)
}

/// Rounded down, so that a margin is never shown as more than it is.
pub(crate) fn percent(margin: f64) -> String {
    format!("{:+} %", (margin * 100.0 + 1e-9).floor())
}

pub(crate) fn parts(design: &Design, units: Units) -> Facts {
    let (length, width) = (
        units.belt(design.belt_teeth, design.length),
        units.size(design.width),
    );
    let belt = format!(
        "{}: {length}, {width} wide; {}",
        design.belt, design.belt_stock
    );
    let mut facts = vec![("Belt", belt)];
    facts.extend(notes::sellers(design).map(|sellers| ("Also sold as", sellers)));
    facts.push(("Driver", pulley(&design.driver_pulley, units)));
    facts.push(("Driven", pulley(&design.driven_pulley, units)));
    facts.push(("Pulleys", design.pulley_stock.to_string()));
    facts
}

fn pulley(pulley: &Pulley, units: Units) -> String {
    let size = |length: Option<_>| length.map(|length| units.size(length));
    let limits = match (size(pulley.min_bore), size(pulley.max_bore)) {
        (Some(min), Some(max)) => Some(format!("bore {}", range([min, max]))),
        // A bush comes in set bores, and its inch ones may go a little higher.
        (None, Some(max)) if pulley.bush.is_some() => Some(format!("stock metric bores to {max}")),
        (min, max) => min
            .map(|min| format!("bore from {min}"))
            .or(max.map(|max| format!("bore up to {max}"))),
    };
    let bore = pulley.bore.as_ref().map(|bore| {
        let part = bore.bush_part.as_ref().map(|part| format!(" ({part})"));
        let keyway = size(bore.keyway_width)
            .zip(size(bore.keyway_depth))
            .map(|(width, depth)| format!(", keyway {width} × {depth}"));
        let shallow = if bore.shallow_key {
            ", shallow key"
        } else {
            ""
        };
        format!(
            "bore {}{}{}{shallow}",
            units.size(bore.diameter),
            part.unwrap_or_default(),
            keyway.unwrap_or_default()
        )
    });
    let details = [
        Some(format!(
            "{} teeth, pitch diameter {}",
            pulley.teeth,
            units.length(pulley.pitch_diameter)
        )),
        size(pulley.flange_diameter).map(|flange| format!("flanges {flange}")),
        pulley.bush.as_ref().map(|bush| format!("bush {bush}")),
        bore.or(limits),
        pulley
            .screw_torque
            .map(|torque| format!("screws to {}", units.torque(torque))),
        size(pulley.width).map(|width| format!("{width} wide")),
        pulley.mass.map(|mass| units.mass(mass)),
        pulley
            .inertia
            .map(|inertia| format!("inertia {}", units.inertia(inertia))),
    ];
    let part = pulley.part.as_ref().map(|part| format!("{part}: "));
    part.unwrap_or_default() + &details.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// `-2.8 mm / +0.8 mm`, with a question mark for what is not printed.
pub(crate) fn adjustment(installation: &Installation, units: Units) -> Option<String> {
    let [inward, outward] = [installation.inward, installation.outward]
        .map(|side| side.map_or("?".into(), |length| units.size(length)));
    installation
        .inward
        .or(installation.outward)
        .map(|_| format!("-{inward} / +{outward}"))
}

pub(crate) fn installation(design: &Design, units: Units) -> Facts {
    let centre = format!(
        "{}; span {}, wrap {:.1}, {} teeth in mesh",
        units.length(design.centre),
        units.length(design.span),
        design.wrap,
        (design.teeth_in_mesh + 1e-9).floor()
    );
    let mut facts = vec![("Centre", centre)];

    let installation = &design.installation;
    let over_flanges = installation.over_flanges.map(|extra| {
        format!(
            "; {} further in to lift the belt over flanges",
            units.size(extra)
        )
    });
    let range =
        adjustment(installation, units).map(|range| range + &over_flanges.unwrap_or_default());
    facts.extend(range.map(|text| ("Adjustment", text)));
    facts.extend(tolerances(installation, units).map(|text| ("Tolerances", text)));

    facts.extend(
        design
            .tension
            .iter()
            .flat_map(|target| tension::setting(target, units)),
    );
    if let Some((rest, most)) = design.shaft_load.zip(design.shaft_load_max) {
        let [rest, most] = [rest, most].map(|load| units.force(load));
        facts.push((
            "Shaft load",
            format!("{rest} at rest, up to {most} running"),
        ));
    }
    facts
}

fn tolerances(installation: &Installation, units: Units) -> Option<String> {
    let width = installation.width_plus.zip(installation.width_minus);
    let each = [
        installation
            .length_tolerance
            .map(|tolerance| format!("length ±{}", units.size(tolerance))),
        width.map(|(plus, minus)| format!("width +{} / -{}", units.size(plus), units.size(minus))),
        installation
            .misalignment
            .map(|slope| format!("misalignment up to {slope} in 1000")),
    ];
    each.into_iter()
        .flatten()
        .reduce(|all, next| all + ", " + &next)
}
