//! One drive under one duty: the single path by which `select` and `check` reach their numbers.

use std::sync::Arc;

use belt_geometry::{OpenDrive, PulleyPair};

use crate::design::Design;
use crate::design::parts::Parts;
use crate::error::Error;
use crate::input::drive::Drive;
use crate::input::duty::CheckedDuty;
use crate::procedure::sizing::{DesignPower, Sizing};
use crate::rating::allowances::Allowances;
use crate::rating::base::RatingPoint;
use crate::rating::capacity::Capacity;
use crate::rating::factors;
use crate::rating::limits;
use crate::result::reason::Reason;
use crate::result::tension::Tension;
use crate::result::warning::{Missing, Warning};
use crate::review::fitting::Clearance;
use crate::review::loads::Requirement;
use crate::review::{assumptions, size};
use crate::tension::Advice;
use crate::tension::gauge::{self, Gauge, Span};
use crate::tension::loads::{self, BeltLoads};
use crate::tension::printed::PrintedTension;
use crate::units::{Angle, Force, Length, Power, Speed, Velocity};

/// Every figure of a design, with its source.
pub(crate) struct Assessment<'a> {
    pub(super) duty: &'a Arc<CheckedDuty>,
    pub(super) drive: Drive,
    pub(super) parts: Parts,
    pub(super) geometry: OpenDrive,
    pub(super) teeth_in_mesh: f64,
    pub(super) belt_speed: Velocity,
    pub(super) sizing: Sizing<'a>,
    pub(super) design_power: DesignPower,
    pub(super) requirement: Requirement,
    pub(super) capacity: Capacity,
    pub(super) gauge: Gauge,
    pub(super) allowances: Allowances,
}

/// The advised tension, and what follows from it.
#[derive(Clone, Copy)]
pub(super) struct Installed {
    pub(super) advice: Advice,
    pub(super) loads: BeltLoads,
    pub(super) target: Tension,
    /// At rest, with the minimum tension.
    pub(super) shaft_load: Force,
    pub(super) greatest_shaft_load: Force,
}

impl<'a> Assessment<'a> {
    pub(crate) fn new(duty: &'a Arc<CheckedDuty>, drive: Drive) -> Result<Self, Error> {
        let Drive {
            line,
            teeth,
            belt_teeth,
            ..
        } = drive;
        let width_mm = drive.width.mm();
        let parts = Parts::new(drive);
        let geometry = PulleyPair::new(line.profile(), teeth.both())?
            .with_flanges(parts.pulleys.map(|pulley| pulley.flange()))
            .with_belt(belt_teeth)?;

        let sizing = Sizing::require(line, duty)?;
        let design_power = sizing.design_power(teeth);
        let teeth_in_mesh = factors::teeth_in_mesh(line, teeth, &geometry);
        let point = RatingPoint {
            line,
            teeth,
            driver_rpm: duty.rpm,
            width_mm,
            given: drive.basic_rating,
        };

        Ok(Self {
            duty,
            drive,
            geometry,
            teeth_in_mesh,
            belt_speed: line.belt_speed(teeth.driver, duty.rpm),
            design_power,
            requirement: Requirement::of_pair(&sizing, teeth),
            capacity: Capacity::new(point, duty.motion, belt_teeth, teeth_in_mesh)
                .bent_back(duty.bends_belt_back()),
            gauge: Gauge::new(line, width_mm),
            allowances: Allowances::new(line, geometry.length(), width_mm, parts.flanged()),
            parts,
            sizing,
        })
    }

    pub(super) fn wrap(&self) -> Angle {
        self.drive.teeth.of_small(self.geometry.wrap())
    }

    pub(super) fn installed(&self) -> Option<Installed> {
        let Drive { line, width, .. } = self.drive;
        let loads = BeltLoads::new(line, self.duty.motion, self.belt_speed, &self.requirement)?;
        let advice = Advice::new(PrintedTension::new(line, width.mm()), Some(loads));
        let range = advice.range?;
        let span = Span {
            length: self.geometry.span(),
            belt: self.geometry.length(),
        };
        Some(Installed {
            advice,
            loads,
            target: self.gauge.target(range, span),
            shaft_load: loads::shaft_load(range.min, 0.0, self.wrap()),
            greatest_shaft_load: advice.greatest_shaft_load(self.wrap())?,
        })
    }

    /// How far the centre distance may be from its own with the belt still within its tension
    /// range. Each of the two spans takes half of the stretch, and half of that lies either way.
    /// A belt whose stretch is not known is allowed none.
    pub(crate) fn centre_tolerance(&self) -> Length {
        let range = self
            .installed()
            .and_then(|installed| installed.advice.range);
        let stretch = range.and_then(|range| self.gauge.stretch(range, self.geometry.length()));
        stretch.map_or(Length::from_mm(0.0), |stretch| stretch / 4.0)
    }

    pub(crate) fn centre(&self) -> Length {
        self.geometry.centre()
    }

    pub(super) fn clearance(&self) -> Clearance {
        let inward = self.allowances.installation().inward;
        Clearance::new(&self.parts.pulleys, self.geometry.centre(), inward)
    }

    fn is_oversized_at(&self, rated_kw: f64) -> bool {
        let needed = size::needed_diameters(self.duty, self.drive.shafts);
        size::is_oversized(&self.capacity.point, rated_kw, &self.requirement, needed)
    }

    pub(crate) fn faults(&self) -> Vec<Reason> {
        let Drive { teeth, width, .. } = self.drive;
        let with_cause = |fault| match fault {
            Reason::NoRating if self.drive.is_joined => Reason::JointNotRated,
            fault => fault,
        };
        let mut faults: Vec<Reason> = self.capacity.faults().map(with_cause).collect();
        if let Ok(rated_kw) = self.capacity.rated_kw() {
            let of_load = self
                .requirement
                .faults(self.sizing.rules, teeth, width.mm(), rated_kw);
            match self.unrated_grade() {
                // It may well carry the load, so it is not called too weak.
                Some(grade) => faults.extend(of_load.take(1).map(|_| Reason::GradeNotRated {
                    grade,
                    ordinary: Power::from_kw(rated_kw),
                    needed: Power::from_kw(self.requirement.kw()),
                })),
                None => faults.extend(of_load),
            }
        }
        faults.extend(self.parts.faults());
        faults
    }

    /// The marking's stronger grade, where the belt is rated only as an ordinary one.
    fn unrated_grade(&self) -> Option<&'static str> {
        (self.drive.grade)
            .filter(|_| self.drive.basic_rating.is_none() && self.capacity.base.is_ok())
    }

    fn warnings(&self, installed: Option<&Installed>) -> Vec<Warning> {
        let line = self.drive.line;
        let mut warnings = Vec::with_capacity(8);
        warnings.extend(
            self.drive
                .is_line_assumed
                .then_some(Warning::LineAssumed(line)),
        );
        self.warn_of_rating(&mut warnings);

        if let Some(Installed { advice, target, .. }) = installed {
            advice.printed.warn(&mut warnings);
            self.gauge.warn(line, &mut warnings);
            advice.warn(&mut warnings);
            gauge::warn_of_tools(line, target, &mut warnings);
        }
        let shaft_load = installed.map(|installed| installed.greatest_shaft_load);
        let [driver, _] = &self.parts.pulleys;
        (self.duty.motor_shaft).warn(driver.pitch_diameter(), shaft_load, &mut warnings);
        self.allowances.warn(line, &mut warnings);
        warnings.extend(
            self.clearance()
                .warning(self.allowances.installation().over_flanges),
        );
        self.parts.warn(self.geometry.centre(), &mut warnings);
        warnings
    }

    fn warn_of_rating(&self, warnings: &mut Vec<Warning>) {
        let (capacity, sizing) = (&self.capacity, &self.sizing);
        capacity.warn_of_borrowing(sizing.factor.running.figure, warnings);
        sizing.warn(warnings);
        assumptions::warn(sizing, self.design_power.factor, warnings);

        capacity.warn(warnings);
        if self.drive.is_joined {
            warnings.push(Warning::JoinedBelt);
        } else if capacity.base.err() == Some(Reason::NoRating) {
            warnings.push(Warning::NotPrinted(Missing::RATING));
        }
        capacity.warn_of_pulley(warnings);
        warnings.extend(limits::high_speed(self.drive.line, self.belt_speed));
        let of_peak = || self.requirement.warning(capacity.rated_kw().ok()?);
        warnings.extend(
            self.unrated_grade()
                .map(Warning::RatedAsOrdinary)
                .or_else(of_peak),
        );
    }

    pub(crate) fn design(&self) -> Design {
        let Drive {
            line,
            teeth,
            belt_teeth,
            width,
            ..
        } = self.drive;
        let (rated_kw, design_kw) = (self.capacity.rated_kw().ok(), self.design_power.kw());
        let [driver_pulley, driven_pulley] = self.parts.describe_pulleys();
        let installed = self.installed();
        let (faults, mut warnings) = (self.faults(), self.warnings(installed.as_ref()));
        warnings.sort_by_key(Warning::level);
        // A list may hold 100,000 designs.
        warnings.shrink_to_fit();
        Design {
            line,
            belt: line.part_number(belt_teeth, width),
            belt_teeth,
            length: self.geometry.length(),
            width,
            driver_teeth: teeth.driver,
            driven_teeth: teeth.driven,
            ratio: teeth.ratio(),
            driver_speed: Speed::from_rpm(self.duty.rpm),
            driven_speed: Speed::from_rpm(teeth.driven_rpm(self.duty.rpm)),
            belt_speed: self.belt_speed,

            centre: self.geometry.centre(),
            span: self.geometry.span(),
            wrap: self.wrap(),
            teeth_in_mesh: self.teeth_in_mesh,

            power: Power::from_kw(self.duty.kw),
            service_factor: self.design_power.factor,
            design_power: Power::from_kw(design_kw),
            rated_power: rated_kw.map(Power::from_kw),
            margin: rated_kw.map(|rated_kw| rated_kw / design_kw - 1.0),
            ok: faults.is_empty(),
            oversized: rated_kw.is_some_and(|rated_kw| self.is_oversized_at(rated_kw)),
            rating: self.drive.rating_source(),

            stock: self.parts.stock(),
            belt_stock: self.parts.belt_stock,
            pulley_stock: self.parts.pulley_stock,
            same_belt: Vec::new(),
            driver_pulley,
            driven_pulley,
            installation: self.allowances.installation(),
            tension: installed.map(|installed| installed.target),
            shaft_load: installed.map(|installed| installed.shaft_load),
            shaft_load_max: installed.map(|installed| installed.greatest_shaft_load),

            fault_codes: faults.iter().map(Reason::code).collect(),
            faults,
            warning_codes: warnings.iter().map(Warning::code).collect(),
            warning_levels: warnings.iter().map(Warning::level).collect(),
            warnings,
            required_power: Power::from_kw(self.requirement.kw()),
            duty: Arc::clone(self.duty),
            drive: self.drive,
        }
    }
}
