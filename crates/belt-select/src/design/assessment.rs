//! One drive under one duty: the single path by which both `select` and `check` reach their numbers.

use std::sync::Arc;

use belt_geometry::{OpenDrive, PulleyPair};
use belt_tables::{Figure, Role};

use crate::catalog::availability::Availability;
use crate::catalog::line::{Line, RatingSource};
use crate::catalog::pulley::PulleyRef;
use crate::design::Design;
use crate::error::Error;
use crate::input::drive::Drive;
use crate::input::duty::Work;
use crate::procedure::{Demand, Loading};
use crate::rating::tension::{self, Running, Span, Tension, Tensioning};
use crate::rating::{self, Base, BeltFactors, PulleyLimits};
use crate::result::installation::{self, Installation, InstallationFigures};
use crate::result::reason::Reason;
use crate::result::warning::{self, Warning};
use crate::units::{Angle, Force, Power, Speed, Velocity};

/// A drive that carries more than this multiple of its design power is oversized.
pub(crate) const OVERSIZED: f64 = 3.0;

/// Every figure of a design, with its source.
pub(crate) struct Assessment<'a> {
    pub(crate) work: &'a Arc<Work>,
    pub(crate) drive: Drive,
    pub(crate) pulleys: [PulleyRef; 2],
    pub(crate) geometry: OpenDrive,
    pub(crate) teeth_in_mesh: f64,
    pub(crate) running: Running,
    pub(crate) loading: Loading<'a>,
    pub(crate) demand: Demand,
    pub(crate) limits: Result<Option<Figure>, Reason>,
    pub(crate) base: Result<Base, Reason>,
    pub(crate) factors: Result<BeltFactors, Reason>,
    pub(crate) tensioning: Tensioning,
    pub(crate) installation: InstallationFigures,
}

impl<'a> Assessment<'a> {
    pub(crate) fn new(work: &'a Arc<Work>, drive: Drive) -> Result<Self, Error> {
        let Drive {
            line,
            teeth,
            belt_teeth,
            ..
        } = drive;
        let (width_mm, small) = (drive.width.mm(), teeth[0].min(teeth[1]));
        let pulleys = teeth.map(|teeth| PulleyRef::new(line, teeth, width_mm));
        let flanges = pulleys.map(|pulley| pulley.flange());
        let geometry = PulleyPair::new(line.profile(), teeth)?
            .with_flanges(flanges)
            .with_belt(belt_teeth)?;
        let teeth_in_mesh = rating::teeth_in_mesh(line, teeth, &geometry);
        let loading = Loading::new(line, work)
            .map_err(|reason| Error::invalid("service factor", format!("{line}: {reason}")))?;
        let belt_speed = line
            .profile()
            .belt_speed(teeth[0], Speed::from_rpm(work.rpm));
        // An unlisted pulley may well have flanges, so leave room for them.
        let flanged = pulleys
            .iter()
            .filter(|pulley| pulley.listed.is_none() || pulley.flange().is_some())
            .count();
        Ok(Self {
            work,
            drive,
            pulleys,
            geometry,
            teeth_in_mesh,
            running: Running(
                work.kw,
                belt_speed.map_or(f64::MAX, Velocity::metres_per_second),
            ),
            demand: loading.demand(teeth),
            loading,
            limits: PulleyLimits::of(line).check(small, rating::faster_rpm(teeth, work.rpm)),
            base: Base::new(line, teeth, work.rpm, width_mm, drive.basic_rating),
            factors: BeltFactors::new(line, work, belt_teeth, teeth_in_mesh),
            tensioning: Tensioning::new(line, width_mm),
            installation: installation::figures(line, geometry.length(), width_mm, flanged),
        })
    }

    pub(crate) fn rated_kw(&self) -> Result<f64, Reason> {
        let base_kw = self.base?.kw();
        Ok(self.factors?.rate(base_kw))
    }

    /// The greatest load that the belt is known to meet: running, a peak, or a sudden stop.
    pub(crate) fn heaviest(&self) -> Running {
        let kw = self
            .work
            .peak_kw
            .unwrap_or(0.0)
            .max(self.demand.sudden_stop_kw)
            .max(self.work.kw);
        Running(kw, self.running.1)
    }

    pub(crate) fn wrap(&self) -> Angle {
        self.geometry.wrap()[usize::from(self.drive.teeth[1] < self.drive.teeth[0])]
    }

    pub(crate) fn tension(&self) -> Option<Tension> {
        let span = Span {
            span: self.geometry.span().mm(),
            belt: self.geometry.length().mm(),
        };
        Some(
            self.tensioning
                .target(self.tensioning.range(Some(self.running))?, span),
        )
    }

    /// At rest with the least tension, and running with the most.
    pub(crate) fn shaft_loads(&self) -> Option<[Force; 2]> {
        let ([min, max], wrap) = (
            self.tensioning.range(Some(self.running))?,
            self.wrap().radians(),
        );
        Some([
            tension::shaft_load(min, 0.0, wrap),
            tension::shaft_load(max, self.heaviest().pull(), wrap),
        ])
    }

    pub(crate) fn belt_listing(&self) -> Option<Figure> {
        let Drive {
            line,
            belt_teeth,
            width,
            ..
        } = self.drive;
        let listed = line.0.series(Role::Belts)?.exactly(belt_teeth.into());
        listed.filter(|_| line.offered_widths().contains(&width.mm()))
    }

    fn stock(&self) -> Availability {
        let [belt, pulleys] = self.drive.stocked;
        let belt = belt.unwrap_or_else(|| {
            Availability::of(
                self.drive.line,
                self.belt_listing().map(|figure| figure.table),
            )
        });
        belt.max(
            pulleys.unwrap_or(
                self.pulleys[0]
                    .availability()
                    .max(self.pulleys[1].availability()),
            ),
        )
    }

    fn bores(&self) -> impl Iterator<Item = Result<bool, Reason>> {
        self.pulleys
            .into_iter()
            .zip(self.drive.shafts)
            .filter_map(|(pulley, shaft)| Some(pulley.takes(shaft?)))
    }

    fn faults(&self) -> Vec<Reason> {
        let Drive {
            line, teeth, width, ..
        } = self.drive;
        let too_weak = self
            .rated_kw()
            .ok()
            .filter(|&rated| !rating::carries(line, rated, self.demand.kw));
        let too_weak = too_weak.map(|rated| Reason::TooWeak {
            teeth,
            width,
            rated: Power::from_kw(rated),
            needed: Power::from_kw(self.demand.kw),
        });
        let unrated = [
            self.limits.err(),
            self.base.err(),
            self.factors.err(),
            too_weak,
        ];
        unrated
            .into_iter()
            .flatten()
            .chain(self.bores().filter_map(Result::err))
            .collect()
    }

    fn warnings(&self, stock: Availability) -> Vec<Warning> {
        let Drive { line, width, .. } = self.drive;
        let mut warnings = Vec::new();
        warnings.extend(
            self.drive
                .is_line_assumed
                .then_some(Warning::LineAssumed(line)),
        );
        warn_about_rating(
            line,
            &self.loading,
            self.base.ok(),
            self.limits.ok().flatten(),
            &mut warnings,
        );
        if let Ok(Base {
            basic: None,
            width_factor,
            ..
        }) = self.base
        {
            let width = width_factor.and(line.reference_width()).unwrap_or(width);
            warnings.push(Warning::GivenRating { width });
        }
        warnings.extend(
            (self.base.err() == Some(Reason::NoRating)).then_some(Warning::NotPrinted("a rating")),
        );
        warnings.extend(self.factors.ok().and_then(few_in_mesh));
        warnings.extend(high_speed(line, self.running));
        let is_overloaded = self
            .rated_kw()
            .is_ok_and(|rated| self.heaviest().0 > rated.max(self.work.kw));
        warnings.extend(is_overloaded.then(|| Warning::PeakAboveRating {
            peak: Power::from_kw(self.heaviest().0),
        }));
        self.tensioning
            .warn(line, Some(self.heaviest()), &mut warnings);
        let [(_, inward), _, (_, outward), ..] = self.installation;
        warning::borrowings(
            line,
            [],
            [inward, outward].map(|figure| ("the adjustment range", figure)),
            &mut warnings,
        );
        warnings.extend(
            inward
                .and(outward)
                .is_none()
                .then_some(Warning::NotPrinted("the whole adjustment range")),
        );
        self.warn_about_parts(stock, &mut warnings);
        warnings
    }

    fn warn_about_parts(&self, stock: Availability, warnings: &mut Vec<Warning>) {
        let (line, pulleys) = (self.drive.line, &self.pulleys);
        warnings
            .extend((stock == Availability::ListedElsewhere).then_some(Warning::ListedElsewhere));
        warnings.extend((stock == Availability::Unlisted).then_some(Warning::Unlisted));
        warnings.extend(
            pulleys
                .iter()
                .any(PulleyRef::is_rod)
                .then_some(Warning::RodPulley),
        );
        warnings.extend(
            self.bores()
                .any(|takes| takes == Ok(false))
                .then_some(Warning::BoreUnconfirmed),
        );
        let is_unflanged = |pulley: &PulleyRef| {
            pulley.cell("Flange diameter").is_some() && pulley.flange().is_none()
        };
        warnings.extend(
            pulleys
                .iter()
                .all(is_unflanged)
                .then_some(Warning::NoFlanges),
        );
        let small = line
            .profile()
            .pitch_diameter(pulleys[0].teeth.min(pulleys[1].teeth));
        let is_long = line
            .0
            .figure(Role::LongCentreRatio)
            .is_some_and(|ratio| self.geometry.centre().mm() > ratio.value * small.mm());
        warnings.extend(is_long.then_some(Warning::LongSpan));
    }

    pub(crate) fn design(&self) -> Design {
        let Drive {
            line,
            teeth: [driver_teeth, driven_teeth],
            belt_teeth,
            width,
            shafts,
            ..
        } = self.drive;
        let (rated, faults, stock, shaft_loads) = (
            self.rated_kw().ok(),
            self.faults(),
            self.stock(),
            self.shaft_loads(),
        );
        let [driver_pulley, driven_pulley] =
            [0, 1].map(|at| self.pulleys[at].describe(width.mm(), shafts[at]));
        Design {
            line,
            belt: line.part_number(belt_teeth, width),
            belt_teeth,
            length: self.geometry.length(),
            width,
            driver_teeth,
            driven_teeth,
            ratio: f64::from(driven_teeth) / f64::from(driver_teeth),
            driver_speed: Speed::from_rpm(self.work.rpm),
            driven_speed: Speed::from_rpm(
                self.work.rpm * f64::from(driver_teeth) / f64::from(driven_teeth),
            ),
            belt_speed: Velocity::from_metres_per_second(self.running.1),
            centre: self.geometry.centre(),
            span: self.geometry.span(),
            wrap: self.wrap(),
            teeth_in_mesh: self.teeth_in_mesh,
            power: Power::from_kw(self.work.kw),
            service_factor: self.demand.factor,
            design_power: Power::from_kw(self.demand.kw),
            rated_power: rated.map(Power::from_kw),
            margin: rated.map(|rated| rated / self.demand.kw - 1.0),
            ok: faults.is_empty(),
            oversized: rated.is_some_and(|rated| rated / self.demand.kw > OVERSIZED),
            rating: if self.drive.basic_rating.is_some() {
                RatingSource::Given
            } else {
                line.rating_source()
            },
            stock,
            driver_pulley,
            driven_pulley,
            installation: Installation::new(&self.installation),
            tension: self.tension(),
            shaft_load: shaft_loads.map(|loads| loads[0]),
            shaft_load_max: shaft_loads.map(|loads| loads[1]),
            faults,
            warnings: self.warnings(stock),
            inputs: (Arc::clone(self.work), self.drive),
        }
    }
}

/// What is borrowed, assumed or imprecise in the design power and the basic rating.
pub(crate) fn warn_about_rating(
    line: Line,
    loading: &Loading<'_>,
    base: Option<Base>,
    least_teeth: Option<Figure>,
    warnings: &mut Vec<Warning>,
) {
    let basic = base.and_then(|base| base.basic);
    let rating = [(
        "the rating",
        basic
            .filter(|_| line.0.borrows_rating)
            .map(|lookup| lookup.grid.table),
    )];
    let figures = [
        ("the service factor", loading.running.figure),
        ("the width factor", base.and_then(|base| base.width_factor)),
        ("the least teeth", least_teeth),
    ];
    warning::borrowings(line, rating, figures, warnings);
    loading.warn(warnings);
    basic.inspect(|lookup| lookup.warn(warnings));
}

pub(crate) fn few_in_mesh(factors: BeltFactors) -> Option<Warning> {
    let (teeth_in_mesh, factor) = (factors.whole_teeth_in_mesh, factors.mesh.value);
    (factor < 1.0).then_some(Warning::FewInMesh {
        teeth_in_mesh,
        factor,
    })
}

pub(crate) fn high_speed(line: Line, Running(_, speed): Running) -> Option<Warning> {
    let threshold = line
        .0
        .figure(Role::SpeedWarning)
        .filter(|threshold| speed >= threshold.value)?;
    let [speed, threshold] = [speed, threshold.value].map(Velocity::from_metres_per_second);
    Some(Warning::HighSpeed { speed, threshold })
}
