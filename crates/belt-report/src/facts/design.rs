//! A design as labelled lines, which the text, the page and the calculation report all show.

use belt_select::{Design, Installation, Pulley, RatingSource};
use belt_text::{brief, percent};

use super::{Block, Facts, parts, tension, warnings};
use crate::Units;

pub(crate) fn whole(design: &Design, units: Units) -> Vec<Block> {
    with_verdict(design, sections(design, units), units)
}

/// Its duty, the parts to order, and how to install them.
pub(crate) fn sections(design: &Design, units: Units) -> [Facts; 3] {
    [
        duty(design, units),
        parts::to_order(design, units),
        installation(design, None, units),
    ]
}

/// The verdict and what stands against the drive, and only then its duty, parts and installation.
pub(super) fn with_verdict(
    design: &Design,
    [duty, order, installation]: [Facts; 3],
    units: Units,
) -> Vec<Block> {
    let (line, all) = (design.line, &design.warnings);
    let mut blocks = vec![Block::Title(format!(
        "{} ({line}): {}",
        line.name(),
        verdict(design)
    ))];
    blocks.extend(super::alerts(
        design.faults.iter().map(|fault| units.say(fault)),
        all,
        units,
    ));
    blocks.extend([
        Block::Facts(duty),
        Block::Section("To order", order),
        Block::Section("To install", installation),
        warnings::cautions(all, units),
        warnings::folded_sources(all, units),
    ]);
    blocks
}

/// Whether a design carries its load, in words that follow its name.
#[doc(hidden)]
pub fn verdict(design: &Design) -> &'static str {
    super::verdict(failure(design), &design.warnings)
}

pub(crate) fn failure(design: &Design) -> Option<&'static str> {
    let is_of_stronger_grade = matches!(
        design.faults[..],
        [belt_select::Reason::GradeNotRated { .. }]
    );
    (!design.ok).then(|| super::failure(design.rated_power.is_some() && !is_of_stronger_grade))
}

fn duty(design: &Design, units: Units) -> Facts {
    let output = format!(
        "{:.1} (ratio {}); belt speed {}",
        design.driven_speed,
        brief(design.ratio),
        units.velocity(design.belt_speed)
    );
    [
        vec![load(design, units), ("Output", output)],
        rating(design, units),
    ]
    .concat()
}

pub(super) fn load(design: &Design, units: Units) -> (&'static str, String) {
    let (power, conditions) = (
        units.power(design.power),
        units.say(design.conditions_message()),
    );
    (
        "Duty",
        format!("{power} at {}; {conditions}", design.driver_speed),
    )
}

pub(super) fn rating(design: &Design, units: Units) -> Facts {
    let (power, factor) = (
        units.power(design.design_power),
        brief(design.service_factor),
    );
    vec![
        ("Design power", format!("{power} (service factor {factor})")),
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
        RatingSource::Borrowed => ", from another table for the same belt",
        RatingSource::Given => ", from the given basic rating",
        RatingSource::Standard => ", by the formula of a standard",
        RatingSource::Fitted => {
            ", fitted under the makers' tables, and not for unbranded belts or printed pulleys"
        }
        _ => "",
    };
    format!(
        "{} (margin {}{over}){origin}",
        units.power(rated),
        percent(margin)
    )
}

/// The margin over all that the belt must carry, which may be more than the maker's design power.
pub(crate) fn margin(design: &Design) -> Option<f64> {
    Some(design.rated_power?.kw() / design.required_power().kw() - 1.0)
}

/// `-2.8 mm / +0.8 mm` for a drawing, with a question mark for what is not known.
pub(crate) fn adjustment(installation: &Installation, units: Units) -> Option<String> {
    let [inward, outward] = [installation.inward, installation.outward]
        .map(|side| side.map_or("?".into(), |length| units.size(length)));
    installation
        .inward
        .or(installation.outward)
        .map(|_| format!("-{inward} / +{outward}"))
}

fn adjustment_in_words(design: &Design, units: Units) -> String {
    let Installation {
        inward,
        over_flanges,
        outward,
        ..
    } = design.installation;
    parts::joined([
        inward.map(|travel| format!("{} inward to fit the belt", units.size(travel))),
        over_flanges
            .map(|travel| format!("{} more to lift it over the flanges", units.size(travel))),
        outward.map(|travel| format!("{} outward to tension it", units.size(travel))),
        (inward.and(outward).is_none() && !design.line.is_open_ended()).then(|| {
            "the whole range is not known, so leave room to move one shaft both ways".to_owned()
        }),
    ])
}

/// `short_span` is the frequency to measure, if it is not that of a whole span.
pub(super) fn installation(design: &Design, short_span: Option<String>, units: Units) -> Facts {
    let screws = |name: &str, pulley: &Pulley| {
        Some(format!("{} on the {name}", units.say(pulley.screw_torque?)))
    };
    let shaft_load = design
        .shaft_load
        .zip(design.shaft_load_max)
        .map(|(rest, most)| {
            format!(
                "{} at rest, and up to {} when running",
                units.force(rest),
                units.force(most)
            )
        });

    let mut facts = vec![
        ("Centre distance", units.length(design.centre)),
        ("Adjustment", adjustment_in_words(design, units)),
    ];
    let misalignment = design.installation.misalignment;
    facts.extend(misalignment.map(|slope| ("Misalignment", format!("at most {slope} in 1000"))));
    facts.push((
        "Bush screw torque",
        parts::joined([
            screws("driver", &design.driver_pulley),
            screws("driven pulley", &design.driven_pulley),
        ]),
    ));
    if let Some(target) = &design.tension {
        facts.extend(tension::setting(target, short_span, units));
    }
    facts.extend(shaft_load.map(|text| ("Shaft load", text)));
    facts.retain(|(_, text)| !text.is_empty());
    facts
}
