//! For a belt that has no rating, the rated ones that would do in its place.

use crate::catalog::Catalogs;
use crate::design::Design;
use crate::input::centre::Centre;
use crate::input::duty::Duty;
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::search::request::Request;

/// Ours: what still counts as the same space, and the same ratio.
const CENTRE_TOLERANCE: f64 = 0.05;
const DIAMETER_GROWTH: f64 = 1.2;
const RATIO_TOLERANCE: f64 = 0.03;
const MAX_NAMED: usize = 3;

impl Catalogs {
    /// Names them in a warning, if no rating is known for a design that was checked under `duty`.
    #[doc(hidden)]
    pub fn rated_alternatives(self, duty: &Duty, design: &Design) -> Option<Warning> {
        let is_unrated = |fault: &Reason| matches!(fault, Reason::NoRating | Reason::JointNotRated);
        design.faults.iter().any(is_unrated).then_some(())?;
        let [driver, driven] =
            [&design.driver_pulley, &design.driven_pulley].map(|pulley| pulley.pitch_diameter);
        let [driver_shaft, driven_shaft] = design.drive().shafts;
        let request = Request::new(
            duty.clone(),
            design.ratio,
            Centre::around(design.centre, design.centre * CENTRE_TOLERANCE),
        )
        .ratio_tolerance(RATIO_TOLERANCE)
        .shafts(driver_shaft, driven_shaft)
        .max_diameter(if driver > driven { driver } else { driven } * DIAMETER_GROWTH);
        let request = if design.line.is_double_sided() {
            request.double_sided()
        } else {
            request
        };

        let found = self.select(&request).ok()?.designs;
        let describe =
            |Design {
                 belt,
                 driver_teeth,
                 driven_teeth,
                 ..
             }: &Design| { format!("{belt} on {driver_teeth}/{driven_teeth} teeth") };
        Some(Warning::RatedAlternatives(
            found.iter().take(MAX_NAMED).map(describe).collect(),
        ))
    }
}
