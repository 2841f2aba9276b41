//! What to know about a layout's idlers, and about anything on the belt's back.

use belt_geometry::Side;
use belt_tables::Role;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::layout::analysis::{LayoutAnalysis, LayoutPulley};
use crate::layout::request::LayoutRequest;
use crate::procedure;
use crate::result::warning::Warning;
use crate::tolerance::is_shorter;
use crate::units::Length;

pub(super) fn warnings(
    catalogs: Catalogs,
    request: &LayoutRequest,
    analysis: &LayoutAnalysis,
) -> Vec<Warning> {
    let pulleys = &analysis.pulleys;
    let mut warnings = Vec::new();
    for side in [Side::Back, Side::Teeth] {
        let has_flat = pulleys
            .iter()
            .any(|pulley| pulley.side == side && pulley.teeth.is_none());
        if has_flat && request.layout.offset(side).is_none() {
            warnings.push(Warning::OffsetUnknown(side));
        }
    }

    let working = pulleys.iter().filter(|pulley| !is_idler(analysis, pulley));
    let smallest_mm = working.map(|pulley| pulley.diameter.mm()).reduce(f64::min);
    for pulley in pulleys {
        let too_small = is_idler(analysis, pulley)
            .then(|| too_small(request, pulley, smallest_mm.unwrap_or(0.0)));
        let own = too_small
            .flatten()
            .into_iter()
            .chain(on_the_back(catalogs, request, pulley));
        warnings.extend(own.map(|warning| pulley.named(warning)));
    }
    warnings
}

/// Until loads are given, any toothed pulley may be a working one.
pub(super) fn is_idler(analysis: &LayoutAnalysis, pulley: &LayoutPulley) -> bool {
    match analysis.loads {
        Some(_) => pulley.power.is_none(),
        None => pulley.teeth.is_none(),
    }
}

/// Gates' rule that an idler is no smaller than the smallest pulley is applied to every line.
fn too_small(request: &LayoutRequest, idler: &LayoutPulley, smallest_mm: f64) -> Option<Warning> {
    let is_flat_inside = idler.teeth.is_none() && idler.side == Side::Teeth;
    let grooved_up_to = request.line.filter(|_| is_flat_inside).and_then(|line| {
        let teeth = line.figure(Role::LargestGroovedIdler)?.value as u32;
        Some(line.profile().pitch_diameter(teeth).mm())
    });
    let on_back = request
        .line
        .filter(|_| idler.side == Side::Back)
        .and_then(|line| line.figure(Role::MinBackIdler));
    let of_line = grooved_up_to.or(on_back.map(|min| min.value));
    let min = Length::from_mm(smallest_mm.max(of_line.unwrap_or(0.0)));
    let diameter = idler.diameter;
    is_shorter(diameter.mm(), min.mm()).then_some(Warning::SmallIdler { diameter, min })
}

fn on_the_back(catalogs: Catalogs, request: &LayoutRequest, pulley: &LayoutPulley) -> Vec<Warning> {
    if pulley.side != Side::Back {
        return Vec::new();
    }
    // Without a line, a maker's advice holds if every line of the profile is that maker's.
    let profile = request.layout.profile().name();
    let lines = match request.line {
        Some(line) => vec![line],
        None => Vec::from_iter(
            catalogs
                .lines()
                .filter(|line| Some(line.0.profile.id) == profile),
        ),
    };
    let is_poly_chain = |&line: &Line| procedure::of(line).rules().has_poly_chain_idler_rules;
    let advice = (!lines.is_empty() && lines.iter().all(is_poly_chain))
        .then_some(Warning::PolyChainBackIdler);
    let lacks_teeth = pulley.teeth.is_some() && !request.line.is_some_and(Line::is_double_sided);
    advice
        .into_iter()
        .chain(lacks_teeth.then_some(Warning::NeedsDoubleSided))
        .collect()
}
