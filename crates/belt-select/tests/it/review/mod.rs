//! Our review: each rule on the case that called for it, and as a property of seeded drives.

mod assumptions;
mod fitting;
mod identity;
mod loads;
mod motor;
mod one_tension;
mod tautness;

use belt_select::geometry::{Layout, Point, Travel, Wheel};
use belt_select::{
    Availability, Axis, Design, Drive, Duty, Force, InstalledBelt, LayoutRequest, MassPerLength,
    Measurement, Power, Request, Service, Speed, Stock, Torque, Verdict,
};
use fastrand::Rng;

use crate::exhaustive::Case;
use crate::search::with_peaks;
use crate::{CATALOGS, assert_near, check, duty, line, mm, warns};

fn has(design: &Design, code: &str) -> bool {
    design.warning_codes.contains(&code)
}

fn rated_kw(design: &Design) -> f64 {
    design.rated_power.unwrap().kw()
}

fn step(design: &Design, id: &str) -> Option<f64> {
    design
        .steps()
        .iter()
        .find(|step| step.id == id)
        .map(|step| step.value)
}

/// The default lists of 400 seeded duties, some with peaks and stops, at roomy and tight centres.
fn seeded_lists() -> impl Iterator<Item = Vec<Design>> {
    let mut random = Rng::with_seed(10);
    (0..400).map(move |_| {
        let case = Case::everyday(&mut random);
        let centre = case.centre.nominal().mm() / if random.bool() { 1.0 } else { 3.0 };
        let request = Request::new(
            with_peaks(&case, &mut random),
            case.ratio,
            belt_select::Centre::near(mm(centre)),
        );
        CATALOGS.select(&request).unwrap().designs
    })
}

/// From the words of the duty, so as to owe nothing to the review.
fn greatest_kw(design: &Design) -> f64 {
    let conditions = design.conditions();
    let number_before = |unit: &str| {
        let (before, _) = conditions.split_once(unit)?;
        before.rsplit(' ').next()?.parse::<f64>().ok()
    };
    let peak = number_before(" N·m").map(|nm| Torque::from_nm(nm).at(design.driver_speed).kw());
    let stop = number_before(" kg·m²")
        .map(|inertia| inertia * design.driven_speed.radians_per_second().powi(2) / 0.5 / 1e3);
    peak.into_iter()
        .chain(stop.map(|kw| kw + design.power.kw()))
        .fold(design.power.kw(), f64::max)
}

fn greatest_pull(design: &Design) -> f64 {
    greatest_kw(design) * 1e3 / design.belt_speed.metres_per_second()
}

/// The duty's words have five digits.
const ROUNDING: f64 = 1e-2;

#[test]
fn the_review_is_marked_as_ours_and_every_step_has_its_own_id() {
    for design in seeded_lists().take(60).flatten() {
        let steps = design.steps();
        let ids: std::collections::BTreeSet<_> = steps.iter().map(|step| step.id).collect();
        assert_eq!(ids.len(), steps.len());
        let ours = steps
            .iter()
            .filter(|step| step.section.starts_with("Our review"));
        assert!(ours.map(|step| step.id).any(|id| id == "taut-tension"));
        assert_near(
            step(&design, "greatest-pull").unwrap() / greatest_pull(&design),
            1.0,
            ROUNDING,
        );
        let codes: Vec<_> = design
            .warnings
            .iter()
            .map(|warning| warning.code())
            .collect();
        assert_eq!(codes, design.warning_codes);
    }
}
