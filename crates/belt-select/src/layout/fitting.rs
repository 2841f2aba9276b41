//! Whether a layout's belt can be fitted. That takes a line, for its flanges and allowances.

use belt_geometry::Adjuster;

use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::layout::analysis::{BeltSetting, LayoutAnalysis, LayoutPulley};
use crate::layout::request::LayoutRequest;
use crate::rating::allowances;
use crate::result::warning::Warning;
use crate::review;
use crate::review::fitting::Clearance;
use crate::units::Length;

pub(super) fn warnings(
    request: &LayoutRequest,
    analysis: &LayoutAnalysis,
    adjuster: Option<&Adjuster>,
) -> Vec<Warning> {
    let Some(line) = request.line else {
        return Vec::new();
    };
    let stated = analysis.loads.map(|loads| loads.width).or(request.width);
    let width_mm = stated.and_then(|width| line.printed_width(width.mm()));
    let Some(width_mm) = width_mm.or(line.offered_widths().first().copied()) else {
        return Vec::new();
    };

    let inward = |length| allowances::inward(line, length, width_mm);
    // Two pulleys close on each other to take the belt. Of more, only a moving one gives way.
    let closing = inward(analysis.length).filter(|_| analysis.pulleys.len() == 2);
    let mut warnings = cramped_pulleys(line, width_mm, &analysis.pulleys, closing);

    if let Some((shortest, _)) = adjuster.and_then(Adjuster::reach) {
        let is_too_short = |belt: &&BeltSetting| {
            let spare = belt.length - shortest;
            inward(belt.length).is_some_and(|inward| !review::fitting::frees_enough(spare, inward))
        };
        let belts: Vec<u32> = analysis
            .belts
            .iter()
            .filter(is_too_short)
            .map(|belt| belt.belt_teeth)
            .collect();
        warnings.extend((!belts.is_empty()).then_some(Warning::TravelTooShort(belts)));
    }
    warnings
}

fn cramped_pulleys(
    line: Line,
    width_mm: f64,
    pulleys: &[LayoutPulley],
    closing: Option<Length>,
) -> Vec<Warning> {
    let toothed: Vec<(&LayoutPulley, PulleyRef)> = pulleys
        .iter()
        .filter_map(|pulley| Some((pulley, PulleyRef::new(line, pulley.teeth?, width_mm))))
        .collect();

    let mut warnings = Vec::new();
    for (index, &(first, first_part)) in toothed.iter().enumerate() {
        for &(second, second_part) in &toothed[index + 1..] {
            let clearance = Clearance::new(
                &[first_part, second_part],
                first.centre.distance(second.centre),
                closing,
            );
            if let Some(warning) = clearance.warning(None) {
                let names = format!("{} and {}", first.name, second.name);
                warnings.push(Warning::AtPulley(names, Box::new(warning)));
            }
        }
    }
    warnings
}
