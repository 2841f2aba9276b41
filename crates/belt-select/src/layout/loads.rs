//! A layout under load: the width, the direction, and the tension that its spans share.

use crate::catalog::Catalogs;
use crate::error::Error;
use crate::input::duty::Motion;
use crate::layout::analysis::{LayoutAnalysis, LayoutLoads};
use crate::layout::duty::LayoutDuty;
use crate::layout::ratings::Rater;
use crate::layout::request::{LayoutRequest, Rotation};
use crate::layout::statics::{self, Circuit};
use crate::layout::steps;
use crate::procedure::sizing::Sizing;
use crate::rating::limits;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::review;
use crate::review::loads::Requirement;
use crate::tension::gauge::{Gauge, Span};
use crate::tension::loads::BeltLoads;
use crate::tension::printed::PrintedTension;
use crate::tension::{Advice, TensionRange};
use crate::units::{Force, Length};

/// `drawn` with its loads, in the narrowest width that works and the worse direction.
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

    let mut tried = None;
    for width_mm in widths {
        if !tried
            .insert(in_worse_direction(&duty, drawn, width_mm)?)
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

fn in_worse_direction(
    duty: &LayoutDuty<'_>,
    drawn: &LayoutAnalysis,
    width_mm: f64,
) -> Result<LayoutAnalysis, Error> {
    let turning = |rotation| solve(duty, drawn, width_mm, rotation);
    if let Some(rotation) = duty.request.rotation {
        return turning(rotation);
    }
    let (one, other) = (
        turning(Rotation::Clockwise)?,
        turning(Rotation::Anticlockwise)?,
    );
    Ok(if severity(&other) > severity(&one) {
        other
    } else {
        one
    })
}

/// The service factor, and then the shaft loads.
fn severity(analysis: &LayoutAnalysis) -> (Option<f64>, f64) {
    let shafts = analysis
        .pulleys
        .iter()
        .filter_map(|pulley| pulley.shaft_load);
    let squares = shafts.map(|load| load.total.newtons() * load.total.newtons());
    (
        analysis.loads.map(|loads| loads.service_factor),
        squares.sum(),
    )
}

fn solve(
    duty: &LayoutDuty<'_>,
    drawn: &LayoutAnalysis,
    width_mm: f64,
    rotation: Rotation,
) -> Result<LayoutAnalysis, Error> {
    let circuit = Circuit::new(duty, drawn, rotation);
    let mut with_idlers = duty.duty.clone();
    with_idlers.conditions.idlers.clone_from(&circuit.idlers);
    let sizing = Sizing::require(duty.line, &with_idlers)?;

    let mut analysis = drawn.clone();
    let rater = Rater::new(duty, &sizing, drawn, width_mm);
    rater.rate(&mut analysis);
    analysis.ok &= !analysis.has_faults();

    let mut calculation = Calculation::new(duty.line);
    steps::explain_ratings(&rater, &analysis, &mut calculation);
    let installed_tension = tension(duty, width_mm, &circuit, &mut analysis, &mut calculation);
    analysis.load_steps = calculation.steps;
    statics::set_shaft_loads(&mut analysis);
    warn(duty, &mut analysis);

    analysis.loads = Some(LayoutLoads {
        width: Length::from_mm(width_mm),
        rotation,
        belt_speed: duty.belt_speed,
        service_factor: rater.service_factor,
        installed_tension,
    });
    Ok(analysis)
}

/// Sets each span's running tension and its target, and gives the installed tension.
fn tension(
    duty: &LayoutDuty<'_>,
    width_mm: f64,

    circuit: &Circuit,
    analysis: &mut LayoutAnalysis,
    calculation: &mut Calculation,
) -> Option<Force> {
    let mean_pull = circuit.mean_pull(&analysis.spans);
    let requirement = Requirement::steady(duty.duty.kw);
    let loads = BeltLoads::new(duty.line, Motion::Rotary, duty.belt_speed, &requirement)?
        .with_slack_side_losing(mean_pull);
    let advice = Advice::new(PrintedTension::new(duty.line, width_mm), Some(loads));
    let gauge = Gauge::new(duty.line, width_mm);
    advice.explain_printed("transmitted power", calculation.section("Tension in print"));
    advice.explain_review(calculation.section(review::SECTION));

    let given = duty
        .request
        .tension
        .map(|tension| TensionRange::at(tension.newtons()));
    let range = given.or(advice.range)?;

    let slack = loads.slack_side(range.max - mean_pull, loads.effective_tension);
    for (span, pull) in analysis.spans.iter_mut().zip(&circuit.pulls) {
        let free = Span {
            length: span.length,
            belt: analysis.length,
        };
        span.tension = Some(Force::from_newtons(slack + pull));
        span.target = Some(gauge.target(range, free));
    }

    let warnings = &mut analysis.warnings;
    advice.printed.warn_of_borrowing(warnings);
    gauge.warn(duty.line, warnings);
    match given {
        Some(given) => advice.warn_of_given(given, warnings),
        None => advice.warn(warnings),
    }
    Some(Force::from_newtons(range.max))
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
