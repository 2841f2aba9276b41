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
use crate::rating::tension::{self, BeltLoad, Span, TensionRange, Tensioning};
use crate::result::reason::Reason;
use crate::result::tension::Tension;
use crate::result::warning::Warning;
use crate::units::{Angle, Force, Power, Speed};

/// A drive that carries more than this multiple of its design power is oversized.
pub(crate) const OVERSIZED: f64 = 3.0;

/// Every figure of a design, with its source.
pub(crate) struct Assessment<'a> {
    pub(super) duty: &'a Arc<CheckedDuty>,
    pub(super) drive: Drive,
    pub(super) parts: Parts,
    pub(super) geometry: OpenDrive,
    pub(super) teeth_in_mesh: f64,
    pub(super) running: BeltLoad,
    pub(super) sizing: Sizing<'a>,
    pub(super) design_power: DesignPower,
    pub(super) capacity: Capacity,
    pub(super) tensioning: Tensioning,
    pub(super) allowances: Allowances,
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
            running: BeltLoad::new(line, teeth.driver, duty.rpm, duty.kw),
            design_power: sizing.design_power(teeth),
            capacity: Capacity::new(point, duty.motion, belt_teeth, teeth_in_mesh),
            tensioning: Tensioning::new(line, sizing.procedure.tension_rule(line), width_mm),
            allowances: Allowances::new(line, geometry.length(), width_mm, parts.flanged()),
            parts,
            sizing,
        })
    }

    /// The greatest load that the belt is known to meet: running, a peak, or a sudden stop.
    pub(super) fn heaviest(&self) -> BeltLoad {
        let others = [self.duty.peak_kw, self.duty.stop_kw(self.drive.teeth)];
        let kw = others.into_iter().flatten().fold(self.duty.kw, f64::max);
        BeltLoad { kw, ..self.running }
    }

    pub(super) fn wrap(&self) -> Angle {
        self.drive.teeth.of_small(self.geometry.wrap())
    }

    fn tension_range(&self) -> Option<TensionRange> {
        self.tensioning.range(Some(self.running))
    }

    pub(super) fn tension(&self) -> Option<Tension> {
        let span = Span {
            length: self.geometry.span(),
            belt: self.geometry.length(),
        };
        Some(self.tensioning.target(self.tension_range()?, span))
    }

    pub(super) fn shaft_load_at_rest(&self) -> Option<Force> {
        Some(tension::shaft_load(
            self.tension_range()?.min,
            0.0,
            self.wrap(),
        ))
    }

    pub(super) fn greatest_shaft_load(&self) -> Option<Force> {
        Some(tension::shaft_load(
            self.tension_range()?.max,
            self.heaviest().pull(),
            self.wrap(),
        ))
    }

    pub(crate) fn faults(&self) -> Vec<Reason> {
        let faults = self.capacity.faults().chain(self.too_weak());
        faults.chain(self.parts.faults()).collect()
    }

    fn too_weak(&self) -> Option<Reason> {
        let (rated_kw, design_kw) = (self.capacity.rated_kw().ok()?, self.design_power.kw());
        let Drive { teeth, width, .. } = self.drive;
        (!self.sizing.procedure.carries(rated_kw, design_kw))
            .then(|| Reason::too_weak(teeth.both(), width.mm(), rated_kw, design_kw))
    }

    fn warnings(&self) -> Vec<Warning> {
        let line = self.drive.line;
        let mut warnings = Vec::new();
        warnings.extend(
            self.drive
                .is_line_assumed
                .then_some(Warning::LineAssumed(line)),
        );

        self.capacity
            .warn_of_borrowing(self.sizing.factor.running.figure, &mut warnings);
        self.sizing.warn(&mut warnings);
        self.capacity.warn(&mut warnings);
        if self.capacity.base.err() == Some(Reason::NoRating) {
            warnings.push(Warning::NotPrinted("a rating"));
        }
        warnings.extend(self.capacity.few_in_mesh());
        warnings.extend(limits::high_speed(line, self.running.speed));
        warnings.extend(self.peak_above_rating());

        self.tensioning
            .warn(line, Some(self.heaviest()), &mut warnings);
        warnings.extend(self.tensioning.slack_span(self.heaviest()));
        self.allowances.warn(line, &mut warnings);
        self.parts.warn(self.geometry.centre(), &mut warnings);
        warnings
    }

    fn peak_above_rating(&self) -> Option<Warning> {
        let (rated_kw, peak_kw) = (self.capacity.rated_kw().ok()?, self.heaviest().kw);
        let peak = Power::from_kw(peak_kw);
        (peak_kw > rated_kw.max(self.duty.kw)).then_some(Warning::PeakAboveRating { peak })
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
        let (faults, warnings) = (self.faults(), self.warnings());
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
            belt_speed: self.running.speed,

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
            oversized: rated_kw.is_some_and(|rated_kw| rated_kw / design_kw > OVERSIZED),
            rating: self.drive.rating_source(),

            stock: self.parts.stock(),
            driver_pulley,
            driven_pulley,
            installation: self.allowances.installation(),
            tension: self.tension(),
            shaft_load: self.shaft_load_at_rest(),
            shaft_load_max: self.greatest_shaft_load(),

            fault_codes: faults.iter().map(Reason::code).collect(),
            faults,
            warning_codes: warnings.iter().map(Warning::code).collect(),
            warnings,
            duty: Arc::clone(self.duty),
            drive: self.drive,
        }
    }
}
