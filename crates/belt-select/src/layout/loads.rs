//! A layout under load: the width that carries it, and the worst that each span and shaft meets.

use crate::catalog::Catalogs;
use crate::error::Error;
use crate::input::duty::{CheckedDuty, Motion};
use crate::layout::analysis::{LayoutAnalysis, LayoutLoads};
use crate::layout::duty::LayoutDuty;
use crate::layout::ratings::Rater;
use crate::layout::request::{LayoutRequest, Rotation};
use crate::layout::statics::{self, LoadedBelt};
use crate::layout::{setting, steps};
use crate::procedure::sizing::Sizing;
use crate::rating::limits;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::review;
use crate::tension::Advice;
use crate::tension::loads::BeltLoads;
use crate::tension::printed::PrintedTension;
use crate::units::{Force, Length};

/// `drawn` with its loads, in the narrowest width that works.
pub(super) fn apply(
    catalogs: Catalogs,
    request: &LayoutRequest,
    drawn: &LayoutAnalysis,
) -> Result<LayoutAnalysis, Error> {
    let duty = LayoutDuty::new(catalogs, request)?;
    let widths = match request.width {
        Some(width) => vec![duty.line.require_width(width)?],
        None => duty.line.offered_widths(),
    };
    let rotations = request.rotation.map_or(
        vec![Rotation::Anticlockwise, Rotation::Clockwise],
        |given| vec![given],
    );
    let loads = duty.load_cases();
    let turning = |&rotation: &Rotation| loads.iter().map(move |case| (rotation, case));
    let cases = rotations
        .iter()
        .flat_map(turning)
        .map(|(rotation, case)| LoadedBelt::new(&duty, drawn, rotation, case));
    let cases = Vec::from_iter(cases);
    let (rotation, with_idlers) = hardest_rotation(&duty, drawn, &rotations, &loads[0])?;
    let sizing = Sizing::require(duty.line, &with_idlers)?;

    let mut tried = None;
    for width_mm in widths {
        let rater = Rater::new(&duty, &sizing, drawn, width_mm);
        if !tried
            .insert(solve(&rater, rotation, &cases, drawn))
            .has_faults()
        {
            break;
        }
    }
    tried.ok_or_else(|| {
        Error::invalid(
            "width",
            format!("no catalog prints the widths of {}; give one", duty.line),
        )
    })
}

/// An idler adds more to the service factor on the tight side, and the rotation says which that is.
fn hardest_rotation(
    duty: &LayoutDuty<'_>,
    drawn: &LayoutAnalysis,
    rotations: &[Rotation],
    running: &[f64],
) -> Result<(Rotation, CheckedDuty), Error> {
    let mut hardest = (
        f64::NEG_INFINITY,
        Rotation::Clockwise,
        duty.of_driver.clone(),
    );
    for &rotation in rotations {
        let mut with_idlers = duty.of_driver.clone();
        with_idlers.conditions.idlers = LoadedBelt::new(duty, drawn, rotation, running).idlers;
        let factor = Sizing::require(duty.line, &with_idlers)?.factor;
        let added: f64 = factor.additions.iter().map(|addend| addend.value).sum();
        if added >= hardest.0 {
            hardest = (added, rotation, with_idlers);
        }
    }
    Ok((hardest.1, hardest.2))
}

fn solve(
    rater: &Rater<'_>,
    rotation: Rotation,
    cases: &[LoadedBelt],
    drawn: &LayoutAnalysis,
) -> LayoutAnalysis {
    let (duty, mut analysis) = (rater.duty, drawn.clone());
    rater.rate(&mut analysis);
    analysis.ok &= !analysis.has_faults();

    let mut calculation = Calculation::new(duty.line);
    steps::explain_ratings(rater, &analysis, &mut calculation);
    let installed_tension = tension(rater, cases, &mut analysis, &mut calculation);
    analysis.load_steps = calculation.steps;
    warn(duty, &mut analysis);

    analysis.loads = Some(LayoutLoads {
        width: Length::from_mm(rater.width_mm),
        rotation,
        belt_speed: duty.belt_speed,
        service_factor: rater.service_factor(),
        installed_tension,
    });
    analysis
}

/// Sets each span's target, and the greatest load on each span and shaft. Gives the installed tension.
fn tension(
    rater: &Rater<'_>,
    cases: &[LoadedBelt],
    analysis: &mut LayoutAnalysis,
    calculation: &mut Calculation,
) -> Option<Force> {
    let (duty, requirement) = (rater.duty, rater.whole_requirement());
    let greatest = |of: fn(&LoadedBelt) -> f64| cases.iter().map(of).fold(0.0, f64::max);
    let loads = BeltLoads::new(duty.line, Motion::Rotary, duty.belt_speed, &requirement)?
        .with_sides(
            greatest(|case| case.slack_side_loss),
            greatest(LoadedBelt::tight_side_gain),
        );
    let advice = Advice::new(PrintedTension::new(duty.line, rater.width_mm), Some(loads));
    advice.explain_printed(calculation.section("Tension from the catalog"));
    advice.explain_review(calculation.section(review::SECTION));

    let installed = setting::set_spans(&advice, duty.request.tension, analysis)?;
    let tensions = Vec::from_iter(
        cases
            .iter()
            .map(|case| (case.rotation, case.tensions(&loads, installed))),
    );
    // The spans are shown for one direction, the one that pulls the belt hardest, so that they
    // still differ by the effective tensions.
    let tightest = |tensions: &[f64]| tensions.iter().copied().fold(0.0, f64::max);
    let (shown, _) = tensions
        .iter()
        .rev()
        .max_by(|a, b| tightest(&a.1).total_cmp(&tightest(&b.1)))?;
    for (rotation, tensions) in &tensions {
        statics::raise_shafts(tensions, analysis);
        if rotation == shown {
            statics::raise_spans(tensions, analysis);
        }
    }
    Some(Force::from_newtons(installed))
}

fn warn(duty: &LayoutDuty<'_>, analysis: &mut LayoutAnalysis) {
    let warnings = &mut analysis.warnings;
    // A back idler gets this warning under its own name.
    warnings.retain(|warning| *warning != Warning::PolyChainBackIdler);
    warnings.extend(limits::high_speed(duty.line, duty.belt_speed));
    warnings.extend(
        duty.request
            .rotation
            .is_none()
            .then_some(Warning::RotationAssumed),
    );
    warnings.extend((analysis.pulleys.len() > 2).then_some(Warning::ManyPulleys));
}
