//! A belt around any number of pulleys.

use belt_select::geometry::Side;
use belt_select::{
    BeltSetting, Catalogs, LayoutAnalysis, LayoutLoads, LayoutPulley, LayoutSpan, Warning,
};

use super::{Block, or_blank, tension, warnings};
use crate::Units;
use crate::units::range;

pub(crate) fn analysis(analysis: &LayoutAnalysis, units: Units) -> Vec<Block> {
    let mut blocks = without_sources(analysis, units);
    blocks.push(warnings::folded_sources(&analysis.warnings, units));
    blocks
}

pub(crate) fn without_sources(analysis: &LayoutAnalysis, units: Units) -> Vec<Block> {
    let headings = [
        "Pulley",
        "Side",
        ">Teeth",
        ">Diameter",
        ">Wrap",
        ">Teeth in mesh",
        "Notes",
    ];
    let wheels = Block::table(
        &headings,
        analysis
            .pulleys
            .iter()
            .map(|pulley| wheel(analysis, pulley, units)),
    );
    let mut blocks = vec![Block::Title(title(analysis, units))];
    blocks
        .extend(cut_length(analysis, units).map(|cut| Block::Title(format!("Cut length: {cut}"))));
    let faults = analysis.pulleys.iter().flat_map(|pulley| {
        pulley
            .faults
            .iter()
            .map(move |fault| format!("{}: {}", pulley.name, units.say(fault)))
    });
    let alerts = super::alerts(faults, &analysis.warnings, units);
    blocks.extend(
        alerts
            .into_iter()
            .filter(|block| !matches!(block, Block::Gap)),
    );
    blocks.extend([Block::Gap, wheels, Block::Gap, spans(analysis, units)]);
    blocks.extend(
        analysis
            .loads
            .iter()
            .flat_map(|summary| loads(analysis, summary, units)),
    );
    if !analysis.travel.is_empty() {
        blocks.extend([Block::Gap, settings(analysis, units)]);
    }
    if analysis.belts.is_empty() && !analysis.nearest_belts.is_empty() {
        blocks.extend([Block::Gap, nearest_belts(analysis, units)]);
    }

    blocks.push(warnings::cautions(&analysis.warnings, units));
    blocks
}

fn title(analysis: &LayoutAnalysis, units: Units) -> String {
    let line = or_blank(analysis.line, |line| format!("{}, ", line.name()));
    format!("Belt as drawn: {line}{}", size(analysis, units))
}

pub(crate) fn size(analysis: &LayoutAnalysis, units: Units) -> String {
    format!(
        "{:.2} teeth, {}",
        analysis.belt_teeth,
        units.length(analysis.length)
    )
}

pub(crate) fn cut_length(analysis: &LayoutAnalysis, units: Units) -> Option<String> {
    let length = analysis.cut_length?;
    Some(units.belt((length / analysis.pitch).round() as u32, length))
}

fn wheel(analysis: &LayoutAnalysis, pulley: &LayoutPulley, units: Units) -> Vec<String> {
    let side = if pulley.side == Side::Back {
        "back"
    } else {
        "teeth"
    };
    let teeth = pulley
        .teeth
        .map_or("flat".into(), |teeth| teeth.to_string());
    let mesh = or_blank(pulley.teeth_in_mesh, |teeth| format!("{teeth:.1}"));
    let has_little_wrap = pulley
        .teeth_in_mesh
        .and_then(|teeth| Catalogs::built_in().review_mesh(teeth))
        .is_some();
    let is_idler_only = has_little_wrap && analysis.cut_length.is_some();
    vec![
        pulley.name.clone(),
        side.into(),
        teeth,
        units.length(pulley.diameter),
        format!("{:.1}", pulley.wrap),
        mesh,
        if is_idler_only {
            "use only as an idler"
        } else {
            ""
        }
        .into(),
    ]
}

fn spans(analysis: &LayoutAnalysis, units: Units) -> Block {
    let names = analysis.pulleys.iter().map(|pulley| pulley.name.as_str());
    let stops: Vec<&str> = match analysis.cut_length {
        Some(_) => ["clamp"]
            .into_iter()
            .chain(names)
            .chain(["clamp"])
            .collect(),
        None => names.clone().chain(names.take(1)).collect(),
    };
    let row = |(span, ends): (&LayoutSpan, &[&str])| {
        let push = span.target.and_then(|target| {
            let force =
                range([target.force_min?, target.force_max?].map(|force| units.force(force)));
            Some(format!("{force} for {}", units.length(target.deflection?)))
        });
        vec![
            ends.join(" to "),
            units.length(span.length),
            or_blank(span.tension, |tension| units.force(tension)),
            span.target
                .as_ref()
                .and_then(tension::frequency)
                .unwrap_or_default(),
            push.unwrap_or_default(),
        ]
    };
    let headings = [
        "Span",
        ">Length",
        ">Greatest tension",
        ">Span frequency",
        ">Deflection force",
    ];
    Block::table(
        &headings,
        analysis.spans.iter().zip(stops.windows(2)).map(row),
    )
}

/// A pulley that fails on its rating outweighs one that has none.
pub(crate) fn failure(analysis: &LayoutAnalysis) -> Option<&'static str> {
    let faulty = || analysis.pulleys.iter().filter(|it| !it.faults.is_empty());
    let is_rated = faulty().any(|pulley| pulley.rated_power.is_some())
        || faulty().all(|pulley| pulley.design_power.is_none());
    (!analysis.ok).then(|| super::failure(is_rated))
}

fn loads(analysis: &LayoutAnalysis, loads: &LayoutLoads, units: Units) -> [Block; 5] {
    let carries = analysis
        .pulleys
        .iter()
        .all(|pulley| pulley.faults.is_empty());
    let verdict = super::verdict(failure(analysis).filter(|_| !carries), &analysis.warnings);
    let rotation = match analysis.warnings.contains(&Warning::RotationAssumed) {
        true => "in either direction".into(),
        false => loads.rotation.to_string(),
    };
    let running = format!(
        "driver {rotation}, belt speed {}",
        units.velocity(loads.belt_speed)
    );
    let summary = vec![
        ("Running", running),
        ("Service factor", loads.service_factor.to_string()),
        (
            "Installed tension",
            or_blank(loads.installed_tension, |tension| units.force(tension)),
        ),
    ];

    let headings = [
        "Pulley",
        ">rpm",
        ">Power",
        ">Design",
        ">Rated",
        ">Shaft load",
        ">Direction",
        ">x",
        ">y",
    ];
    [
        Block::Gap,
        Block::Title(format!("A belt {} wide {verdict}", units.size(loads.width))),
        Block::Facts(summary),
        Block::Gap,
        Block::table(
            &headings,
            analysis
                .pulleys
                .iter()
                .map(|pulley| loaded_wheel(pulley, units)),
        ),
    ]
}

fn loaded_wheel(pulley: &LayoutPulley, units: Units) -> Vec<String> {
    let speed = or_blank(pulley.speed, |speed| format!("{:.0}", speed.rpm()));
    let powers = [pulley.power, pulley.design_power, pulley.rated_power]
        .map(|power| or_blank(power, |power| units.power(power)));
    let shaft = pulley.shaft_load.map(|load| {
        let [total, x, y] = [load.total, load.x, load.y].map(|force| units.force(force));
        [total, format!("{:.1}", load.direction), x, y]
    });
    [
        &[pulley.name.clone(), speed],
        &powers[..],
        &shaft.unwrap_or_default(),
    ]
    .concat()
}

fn settings(analysis: &LayoutAnalysis, units: Units) -> Block {
    if analysis.belts.is_empty() {
        return Block::Title("No belt is within reach of the moving pulley.".into());
    }
    let row = |belt: &BeltSetting| {
        let names_it = |warning: &Warning| matches!(warning, Warning::TravelTooShort(belts) if belts.contains(&belt.belt_teeth));
        let is_cramped = analysis.warnings.iter().any(names_it);
        vec![
            units.belt(belt.belt_teeth, belt.length),
            units.length(belt.position.x()),
            units.length(belt.position.y()),
            or_blank(belt.arm, |arm| format!("{arm:.2}")),
            units.length(belt.tighten),
            units.length(belt.slacken),
            if belt.listed {
                "stock or common size"
            } else {
                "non-standard size"
            }
            .into(),
            if is_cramped { "cannot be fitted" } else { "" }.into(),
        ]
    };
    let headings = [
        "Belt within reach",
        ">x",
        ">y",
        ">Arm",
        ">Travel to tighten",
        ">Travel to loosen",
        "Stock",
        "Notes",
    ];
    Block::table(&headings, analysis.belts.iter().map(row))
}

fn nearest_belts(analysis: &LayoutAnalysis, units: Units) -> Block {
    let row = |&teeth: &u32| {
        let length = analysis.pitch * f64::from(teeth);
        let way = if length < analysis.length {
            "shorter"
        } else {
            "longer"
        };
        vec![
            units.belt(teeth, length),
            format!("{} {way}", units.length((length - analysis.length).abs())),
        ]
    };
    Block::table(
        &["Nearest stock or common belt", ">Difference"],
        analysis.nearest_belts.iter().map(row),
    )
}

pub(crate) fn positions(analysis: &LayoutAnalysis, units: Units) -> Block {
    let row = |pulley: &LayoutPulley| {
        vec![
            pulley.name.clone(),
            units.length(pulley.centre.x()),
            units.length(pulley.centre.y()),
        ]
    };
    Block::table(&["Shaft", ">x", ">y"], analysis.pulleys.iter().map(row))
}
