//! One stage as a search of its own, with the loads that reach its shafts.

use std::sync::Arc;

use belt_tables::Role;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::design::assessment::Assessment;
use crate::error::Error;
use crate::input::centre::Centre;
use crate::input::drive::Drive;
use crate::input::duty::{CheckedDuty, Load};
use crate::input::motor::MotorShaft;
use crate::input::ratio::Ratio;

use crate::rating::allowances;
use crate::result::reason::Rejection;
use crate::search;
use crate::search::list::Row;
use crate::search::request::{Request, Sort};
use crate::train::Arrangement;
use crate::units::Power;

/// Ours: how nearly two centre distances must agree where no take-up is printed.
const DEFAULT_TAKE_UP_MM: f64 = 0.1;
/// Centre distances that differ by less than this differ only by rounding.
const SAME_CENTRE_MM: f64 = 1e-6;

/// The search for a train, with what the whole train must do.
pub(super) struct TrainSearch<'a> {
    pub(super) lines: Vec<Line>,
    pub(super) request: &'a Request,
    pub(super) duty: CheckedDuty,
    pub(super) arrangement: Arrangement,
}

pub(super) struct Stage<'a> {
    lines: &'a [Line],
    request: Request,
    duty: CheckedDuty,
}

impl Stage<'_> {
    pub(super) fn best(&self, count: usize) -> Vec<Row> {
        let drives = search::ranking(self.lines, &self.request, &self.duty);
        drives.take(count).collect()
    }

    pub(super) fn best_of(&self, line: Line) -> Option<Row> {
        search::ranking(&[line], &self.request, &self.duty).next()
    }

    pub(super) fn is_possible(&self) -> bool {
        search::ranking(self.lines, &self.request, &self.duty).has_any()
    }

    /// What stopped each line, if all were stopped.
    pub(super) fn obstacles(&self) -> Option<Vec<Rejection>> {
        let drives = search::ranking(self.lines, &self.request, &self.duty);
        let (rows, rejected) = drives.list(Some(1)).ok()?;
        rows.is_empty().then_some(rejected)
    }
}

impl<'a> TrainSearch<'a> {
    pub(super) fn new(
        catalogs: Catalogs,
        request: &'a Request,
        arrangement: Arrangement,
    ) -> Result<Self, Error> {
        let (duty, lines) = request.checked(catalogs)?;
        Ok(Self {
            lines,
            request,
            duty,
            arrangement,
        })
    }

    pub(super) fn first(&self, ratio: Ratio, second_ratio: f64, centre: Centre) -> Stage<'_> {
        let shafts = [self.request.shafts[0], None];
        let request = Request {
            ratio,
            centre,
            shafts,
            teeth: [self.request.teeth[0], None],
            sort: Sort::Best,
            ..self.request.clone()
        };
        Stage {
            lines: &self.lines,
            request,
            duty: self.first_duty(second_ratio),
        }
    }

    pub(super) fn second(&self, ratio: Ratio, first_ratio: f64) -> Stage<'_> {
        let shafts = [None, self.request.shafts[1]];
        let request = Request {
            ratio,
            shafts,
            teeth: [None, self.request.teeth[1]],
            sort: Sort::Best,
            ..self.request.clone()
        };
        Stage {
            lines: &self.lines,
            request,
            duty: self.second_duty(first_ratio),
        }
    }

    /// The first stage's duty, in which the output's inertia is referred to the middle shaft.
    pub(super) fn first_duty(&self, second_ratio: f64) -> CheckedDuty {
        let mut duty = self.duty.clone();
        if let Some(stop) = &mut duty.conditions.stop {
            stop.inertia /= second_ratio * second_ratio;
        }
        duty
    }

    /// The same powers at the middle shaft's speed; no loss is taken off.
    pub(super) fn second_duty(&self, first_ratio: f64) -> CheckedDuty {
        let mut duty = self.duty.clone();
        (duty.load, duty.rpm) = (Load::Power(Power::from_kw(duty.kw)), duty.rpm / first_ratio);
        duty.motor_shaft = MotorShaft::default();
        duty.conditions.peak = duty.conditions.peak.map(|torque| torque * first_ratio);
        duty
    }

    /// Where a first stage may lie, for this second one, the widest range first. In a coaxial train
    /// that is anywhere within the take-up, and then where it needs no tensioner.
    pub(super) fn centres_for(&self, second: &Drive) -> Vec<Centre> {
        let wanted = self.request.centre;
        let duty = || self.second_duty(self.request.ratio.wanted / second.teeth.ratio());
        let Some(Some((nominal, tolerance))) =
            (self.arrangement == Arrangement::Coaxial).then(|| centre_of(duty(), *second))
        else {
            return vec![wanted];
        };
        let within = |mm: f64| Centre {
            min: wanted.min.max(nominal - mm),
            nominal,
            max: wanted.max.min(nominal + mm),
            is_bare: false,
        };
        let take_up = take_up_mm(second);
        vec![
            within(take_up),
            within(take_up.min(tolerance + SAME_CENTRE_MM)),
        ]
    }

    /// Whether no one centre distance has both belts within their tension ranges.
    pub(super) fn needs_tensioner(&self, [first, second]: [Drive; 2]) -> bool {
        let differ = || {
            let (one, one_tolerance) = centre_of(self.first_duty(second.teeth.ratio()), first)?;
            let (other, other_tolerance) =
                centre_of(self.second_duty(first.teeth.ratio()), second)?;
            Some((one - other).abs() > one_tolerance + other_tolerance + SAME_CENTRE_MM)
        };
        self.arrangement == Arrangement::Coaxial && differ().unwrap_or(true)
    }
}

/// A stage's centre distance in millimetres, and how far either way it keeps its tension.
fn centre_of(duty: CheckedDuty, drive: Drive) -> Option<(f64, f64)> {
    let duty = Arc::new(duty);
    let assessment = Assessment::new(&duty, drive).ok()?;
    Some((assessment.centre().mm(), assessment.centre_tolerance().mm()))
}

/// Ours: coaxial centres differ by no more than this, so that a tensioner has little to take up.
pub(super) fn take_up_mm(drive: &Drive) -> f64 {
    let length = drive.line.profile().belt_length(drive.belt_teeth);
    let printed =
        allowances::by_length(drive.line, Role::TakeUpAllowance, length, drive.width.mm());
    printed.map_or(DEFAULT_TAKE_UP_MM, |figure| figure.value)
}
