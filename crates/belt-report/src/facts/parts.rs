//! A design's belt, pulleys and bushes: what to order, and their dimensions.

use belt_select::{Availability, Bore, Design, Length, Pulley};

use super::Facts;
use crate::units::range;
use crate::{Units, notes};

pub(crate) fn to_order(design: &Design, units: Units) -> Facts {
    let size = units.belt(design.belt_teeth, design.length);
    [
        vec![belt(design, &format!("{size} long"), units)],
        rest_to_order(design, units),
    ]
    .concat()
}

pub(super) fn belt(design: &Design, length: &str, units: Units) -> (&'static str, String) {
    let (width, stock) = (
        units.size(design.width),
        notes::availability(design.belt_stock),
    );
    (
        "Belt",
        format!("{}: {length}, {width} wide; {stock}", design.belt),
    )
}

pub(super) fn rest_to_order(design: &Design, units: Units) -> Facts {
    let sellers = Vec::from_iter(design.same_belt.iter().map(|line| line.name()));
    let mut facts = Vec::from_iter(
        (!sellers.is_empty()).then(|| ("Also sold as", belt_text::listed(&sellers, "and"))),
    );
    let shafts = [
        (["Driver pulley", "Driver bush"], &design.driver_pulley),
        (["Driven pulley", "Driven bush"], &design.driven_pulley),
    ];
    for (([name, bush_name], own), source) in shafts.into_iter().zip(design.pulley_sources()) {
        facts.push((name, pulley(design, own, source, units)));
        facts.extend(bush(own, units).map(|text| (bush_name, text)));
    }
    facts
}

/// By its part number, or else by what a supplier needs to know.
fn pulley(
    design: &Design,
    pulley: &Pulley,
    (stock, publisher): (Availability, Option<&str>),
    units: Units,
) -> String {
    let teeth = format!("{} teeth", pulley.teeth);
    let designation = match (&pulley.part, publisher) {
        // The pulley is another maker's than the belt.
        (Some(part), Some(publisher)) if stock == Availability::ListedElsewhere => {
            format!("{publisher} {part}: {teeth}")
        }
        (Some(part), _) => format!("{part}: {teeth}"),
        (None, _) => {
            let profile = design.line.profile().name().unwrap_or_default();
            format!(
                "{profile} pulley: {teeth}, for a belt {} wide",
                units.size(design.width)
            )
        }
    };
    let details = [
        Some(designation),
        pulley.flange_diameter.map(|_| "with flanges".into()),
        bore(pulley, units).filter(|_| pulley.bush.is_none()),
    ];
    format!("{}; {}", joined(details), notes::availability(stock))
}

fn bush(pulley: &Pulley, units: Units) -> Option<String> {
    let part = pulley
        .bore
        .as_ref()
        .and_then(|bore| bore.bush_part.as_ref());
    let part = part.map(|part| format!("{part}: ")).unwrap_or_default();
    Some(joined([
        Some(format!("{part}taper bush {}", pulley.bush.as_ref()?)),
        bore(pulley, units),
    ]))
}

/// The bore for the given shaft, or else the bores that can be had.
fn bore(pulley: &Pulley, units: Units) -> Option<String> {
    let size = |length: Option<Length>| length.map(|length| units.size(length));
    if let Some(bore) = &pulley.bore {
        return Some(format!("bore {}", bore_size(bore, units)));
    }
    match (size(pulley.min_bore), size(pulley.max_bore)) {
        (Some(min), Some(max)) => Some(format!("bore {}", range([min, max]))),
        // A bush comes in set bores, and its inch ones may go a little higher.
        (None, Some(max)) if pulley.bush.is_some() => Some(format!("metric bores up to {max}")),
        (None, Some(max)) => Some(format!("bore up to {max}")),
        (min, None) => min.map(|min| format!("bore from {min}")),
    }
}

pub(super) fn bore_size(bore: &Bore, units: Units) -> String {
    let size = |length: Option<Length>| length.map(|length| units.size(length));
    let keyway = size(bore.keyway_width).zip(size(bore.keyway_depth));
    joined([
        Some(units.size(bore.diameter)),
        keyway.map(|(width, depth)| format!("keyway {width} × {depth}")),
        (size(bore.keyway_width).zip(bore.key_standard))
            .map(|(side, standard)| format!("for a {side} square key to {standard}")),
        bore.shallow_key.then(|| "shallow key".into()),
    ])
}

/// What a designer needs for the drawing, and an order does not.
pub(crate) fn dimensions(design: &Design, units: Units) -> Facts {
    let of_pulley = |pulley: &Pulley| {
        let size =
            |name: &str, length: Option<Length>| Some(format!("{name} {}", units.size(length?)));
        joined([
            Some(format!(
                "pitch diameter {}",
                units.length(pulley.pitch_diameter)
            )),
            pulley
                .outside_diameter
                .map(|diameter| format!("outside diameter {}", units.length(diameter))),
            size("flange diameter", pulley.flange_diameter),
            size("width", pulley.width),
            pulley.mass.map(|mass| format!("mass {}", units.say(mass))),
            pulley
                .inertia
                .map(|inertia| format!("inertia {}", units.inertia(inertia))),
        ])
    };
    let installation = &design.installation;
    let width = installation.width_plus.zip(installation.width_minus);
    let tolerances = joined([
        installation
            .length_tolerance
            .map(|tolerance| format!("length ±{}", units.size(tolerance))),
        width.map(|(plus, minus)| format!("width +{} / -{}", units.size(plus), units.size(minus))),
    ]);
    let facts = [
        ("Driver pulley", of_pulley(&design.driver_pulley)),
        ("Driven pulley", of_pulley(&design.driven_pulley)),
        ("Span", units.length(design.span)),
        (
            "Wrap",
            format!(
                "{:.1} on the small pulley, with {:.1} teeth in mesh",
                design.wrap, design.teeth_in_mesh
            ),
        ),
        ("Belt tolerances", tolerances),
    ];
    facts
        .into_iter()
        .filter(|(_, text)| !text.is_empty())
        .collect()
}

pub(super) fn joined(parts: impl IntoIterator<Item = Option<String>>) -> String {
    Vec::from_iter(parts.into_iter().flatten()).join(", ")
}
