//! The merit of a drive that works, and the best that a pair could have before its belt is known.

use belt_tables::Role;

use crate::catalog::availability::Availability;
use crate::procedure::sizing::Sizing;
use crate::rating::allowances;
use crate::result::reason::Reason;
use crate::review::fitting::Clearance;
use crate::review::loads::Requirement;
use crate::search::belts::Belt;
use crate::search::miss::Stage;
use crate::search::pair::{LineSearch, Rated, Trial};
use crate::search::rank::{self, Candidate, Doubts, Merit, Standing};
use crate::search::span_bounds;
use crate::search::widths::Width;
use crate::tension::loads::BeltLoads;
use crate::tension::printed::PrintedTension;
use crate::tension::{Advice, Basis};
use crate::units::Length;

impl LineSearch<'_> {
    /// The best that the pair could do in this width or a wider one.
    pub(super) fn best_merit(&self, trial: &Trial<'_>, width_mm: f64) -> Merit {
        Merit {
            alternate: trial.first_alternate,
            ..Merit::best_of(
                self.supply,
                trial.lengths,
                trial.pairing,
                trial.teeth,
                width_mm,
            )
        }
    }

    /// The best that the pair could do on any belt; `None` if no width within the user's limits may carry the load.
    pub(super) fn best_in_any_width(&self, rated: &Rated<'_>) -> Option<Merit> {
        let mut usable = self
            .widths
            .iter()
            .filter(|width| width.over_limit.is_none() && self.could_carry(rated, width.base_kw));
        let mut best = self.best_in(rated, usable.next()?);
        let mut is_oversized = best.standing.is_oversized;
        // A wider belt is larger and stronger, so it can be better only for its parts.
        for width in usable {
            let mut ideal = self.best_merit(rated.trial, width.mm);
            ideal.standing.is_oversized = is_oversized;
            if best < ideal || self.bar.excludes(&ideal) {
                break;
            }
            let merit = self.best_in(rated, width);
            (best, is_oversized) = (best.min(merit), merit.standing.is_oversized);
        }
        Some(best)
    }

    fn best_in(&self, rated: &Rated<'_>, width: &Width) -> Merit {
        let mut best = self.best_merit(rated.trial, width.mm);
        best.standing.is_oversized = width.mm >= rated.trial.stiff.oversized_mm
            && self.is_surely_oversized(rated, width.base_kw);
        let (Trial { teeth, centre, .. }, line) = (*rated.trial, self.supply.line);
        let [small, large] = [teeth.small(), teeth.large()].map(|teeth| teeth..=teeth);
        let belt_teeth = || span_bounds::belt_teeth_within(line, &small, &large, centre);
        best.standing.is_belt_unlisted =
            best.standing.is_belt_unlisted || self.supply.lists_no_belt(&belt_teeth(), width.index);
        best.doubts = Doubts {
            is_strained: rated.has_few_teeth,
            is_unlisted: best.standing.is_belt_unlisted
                || width.pulleys.stock == Availability::Unlisted,
            needs_rod: width.pulleys.needs_rod,
        };
        best.is_awkward = rank::is_awkward(line, teeth, width.mm, f64::INFINITY);
        best
    }

    /// Whether the pair is oversized on any belt in the range, in a width of this rating or more.
    fn is_surely_oversized(&self, rated: &Rated<'_>, base_kw: f64) -> bool {
        let (Trial { teeth, centre, .. }, line) = (*rated.trial, self.supply.line);
        let least_kw = base_kw * self.supply.factors.least_length * (1.0 - 1e-9);
        // The load of an axis grows with its belt, so no bound is known for it.
        rated.trial.load_per_kg == 0.0 && rated.requirement.is_oversized_at(least_kw) && {
            let slope = span_bounds::slope_within(line, teeth, centre);
            let mesh = span_bounds::least_mesh_factor(line, teeth.small(), slope);
            rated.requirement.is_oversized_at(least_kw * mesh)
        }
    }

    pub(super) fn add(
        &mut self,
        rated: &Rated<'_>,
        belt: &Belt,
        width: &Width,
        rated_kw: f64,
        alternate: usize,
    ) -> Option<Merit> {
        let (
            Trial {
                teeth,
                centre,
                ratio_error,
                ..
            },
            line,
        ) = (*rated.trial, self.supply.line);
        let (width_mm, belt_stock) = (width.mm, self.supply.belt_stock(belt.teeth, width.index));
        let stock = belt_stock.max(width.pulleys.stock);
        if self.scope.strict && stock != Availability::Listed {
            self.miss.note(Stage::OverLimit, Reason::NotStrict);
            return None;
        }

        let requirement = rated.requirement_on(belt, width_mm);
        let capacity = rated_kw / requirement.kw();
        let merit = Merit {
            standing: self.standing(rated, belt, belt_stock, width, rated_kw),
            alternate,
            doubts: Doubts {
                is_strained: rated.has_few_teeth || goes_slack(rated.trial, &requirement, width_mm),
                is_unlisted: stock == Availability::Unlisted,
                needs_rod: width.pulleys.needs_rod,
            },
            is_awkward: rank::is_awkward(line, teeth, width_mm, capacity),
            size: rank::size(line, teeth, width_mm),
        };
        self.bar.raise(merit);
        self.found.push(Candidate {
            line,
            line_index: self.line_index,
            teeth,
            belt_teeth: belt.teeth,
            width_mm,
            capacity,
            ratio_error,
            centre_error: centre.error(belt.drive.centre().mm()),
            stock,
            has_mass: self.supply.has_mass,
            lengths: rated.trial.lengths,
            merit,
            place: 0,
        });
        Some(merit)
    }

    fn standing(
        &self,
        rated: &Rated<'_>,
        belt: &Belt,
        belt_stock: Availability,
        width: &Width,
        rated_kw: f64,
    ) -> Standing {
        let (width_mm, rooms) = (width.mm, width.pulleys.each.map(|pulley| pulley.room_mm));
        let inward = allowances::by_length(
            self.supply.line,
            Role::InstallAllowance,
            belt.drive.length(),
            width_mm,
        );
        let inward = inward.map(|figure| Length::from_mm(figure.value));
        Standing {
            is_oversized: width_mm >= rated.trial.stiff.oversized_mm
                && rated
                    .requirement_on(belt, width_mm)
                    .is_oversized_at(rated_kw),
            is_cramped: Clearance::between(rooms, belt.drive.centre(), inward).is_cramped(),
            is_below_peak: rated.requirement.has_peak_above(rated_kw),
            is_belt_unlisted: belt_stock == Availability::Unlisted,
            pairing: rated.trial.pairing,
        }
    }
}

fn goes_slack(trial: &Trial<'_>, requirement: &Requirement, width_mm: f64) -> bool {
    let Sizing { line, duty, .. } = *trial.sizing;
    let speed = line.belt_speed(trial.teeth.driver, duty.rpm);
    let loads = BeltLoads::new(line, duty.motion, speed, requirement);
    Advice::new(PrintedTension::new(line, width_mm), loads).basis == Basis::Slack
}
