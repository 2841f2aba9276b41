//! Span tensions, shaft loads and ratings in a layout.

use belt_geometry::Side;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::design::assessment;
use crate::error::{Error, Limits};
use crate::input::duty::{Duty, Idler, Work};
use crate::layout::analysis::{LayoutAnalysis, LayoutLoads, ShaftLoad};
use crate::layout::request::{LayoutRequest, Rotation};
use crate::procedure::Loading;
use crate::rating::tension::{self, Running, Span, Tensioning};
use crate::rating::{self, Base, BeltFactors, PulleyLimits};
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::units::{Angle, Force, Length, Power, Speed, Velocity};

/// The checked loads of a layout.
struct Loaded<'a> {
    request: &'a LayoutRequest,
    line: Line,
    driver: usize,
    /// Kilowatts by pulley; the driver's is the sum of the others'.
    kilowatts: Vec<Option<f64>>,
    work: Work,
    running: Running,
}

/// `geometry` with its loads, in the narrowest width that works and the worse direction.
pub(super) fn apply(
    catalogs: Catalogs,
    request: &LayoutRequest,
    geometry: &LayoutAnalysis,
) -> Result<LayoutAnalysis, Error> {
    let loaded = Loaded::new(catalogs, request, geometry)?;
    let widths = match request.width {
        Some(width) => vec![loaded.line.require_width(width)?],
        None => loaded.line.offered_widths(),
    };
    let rotations = request.rotation.map_or(
        vec![Rotation::Clockwise, Rotation::Anticlockwise],
        |rotation| vec![rotation],
    );
    let severity = |analysis: &LayoutAnalysis| {
        let shafts = analysis
            .pulleys
            .iter()
            .filter_map(|pulley| pulley.shaft_load)
            .map(|load| load.total.newtons());
        (
            analysis.loads.map(|loads| loads.service_factor),
            shafts.map(|newtons| newtons * newtons).sum::<f64>(),
        )
    };
    let mut result = Err(Error::invalid(
        "width",
        format!("no catalog prints the widths of {}; give one", loaded.line),
    ));
    for width_mm in widths {
        let each: Vec<_> = rotations
            .iter()
            .map(|&rotation| loaded.solve(geometry, width_mm, rotation))
            .collect::<Result<_, _>>()?;
        let Some(worse) = each
            .into_iter()
            .reduce(|a, b| if severity(&b) > severity(&a) { b } else { a })
        else {
            continue;
        };
        if worse.pulleys.iter().all(|pulley| pulley.faults.is_empty()) {
            return Ok(worse);
        }
        result = Ok(worse);
    }
    result
}

impl<'a> Loaded<'a> {
    fn new(
        catalogs: Catalogs,
        request: &'a LayoutRequest,
        geometry: &LayoutAnalysis,
    ) -> Result<Self, Error> {
        let line = request
            .line
            .ok_or_else(|| Error::invalid("line", "loads need the belt's line; give it"))?;
        let (driver, speed, service) = request.driver.clone().ok_or_else(|| {
            Error::invalid("driver", "loads need a driver; mark one and give its speed")
        })?;
        let teeth_of = |index: usize| {
            let refuse =
                |why: &str| Error::invalid("pulley", format!("{} {why}", request.name_of(index)));
            let pulley = geometry
                .pulleys
                .get(index)
                .ok_or_else(|| refuse("is not in the layout"))?;
            if pulley.side == Side::Back && !line.is_double_sided() {
                return Err(refuse(
                    "is on the belt's back, so it can carry a load only on a double-sided line",
                ));
            }
            pulley
                .teeth
                .ok_or_else(|| refuse("is flat, so it cannot carry a load; give it teeth"))
        };
        let driver_teeth = teeth_of(driver)?;
        let rpm = Limits::SPEED.check("rpm", speed.rpm())?;
        Limits::FORCE.check_given("tension", request.tension.map(Force::newtons))?;
        for (_, rating) in &request.basic_ratings {
            Limits::POWER.check("basic rating", rating.kw())?;
        }
        let mut kilowatts = vec![None; geometry.pulleys.len()];
        for &(index, load) in &request.loads {
            let kw = load.kilowatts(Speed::from_rpm(
                rpm * f64::from(driver_teeth) / f64::from(teeth_of(index)?),
            ))?;
            if index == driver {
                let message = format!(
                    "{} is the driver, which supplies the others; put loads on the driven pulleys",
                    request.name_of(index)
                );
                return Err(Error::invalid("pulley", message));
            }
            *kilowatts[index].get_or_insert(0.0) += kw;
        }
        let total = kilowatts.iter().flatten().copied().reduce(|a, b| a + b);
        let total = total.ok_or_else(|| {
            Error::invalid(
                "power",
                "the driver drives nothing; give a driven pulley a power or torque",
            )
        })?;
        kilowatts[driver] = Some(total);
        let work = Duty::new(Power::from_kw(total), speed, service).validate(catalogs)?;
        let belt_speed = line
            .profile()
            .belt_speed(driver_teeth, speed)
            .map_or(f64::MAX, Velocity::metres_per_second);
        Ok(Self {
            request,
            line,
            driver,
            kilowatts,
            work,
            running: Running(total, belt_speed),
        })
    }

    fn solve(
        &self,
        geometry: &LayoutAnalysis,
        width_mm: f64,
        rotation: Rotation,
    ) -> Result<LayoutAnalysis, Error> {
        let (line, mut analysis) = (self.line, geometry.clone());
        let (pulls, idlers) = self.walk(geometry, rotation);
        let printed = Tensioning::new(line, width_mm);
        let advised = printed.range(Some(self.running));
        let given = self.request.tension.map(|tension| [tension.newtons(); 2]);
        let range = given.or(advised);
        let installed = range.map(|[_, max]| max);
        let lengths = || geometry.spans.iter().map(|span| span.length.mm());
        let mean_pull = lengths()
            .zip(&pulls)
            .map(|(length, pull)| length * pull)
            .sum::<f64>()
            / lengths().sum::<f64>();
        let slack = (installed.unwrap_or(0.0) - mean_pull).max(0.0);
        for (span, pull) in analysis.spans.iter_mut().zip(&pulls) {
            span.tension = Some(Force::from_newtons(slack + pull));
            span.target = range.map(|range| {
                printed.target(
                    range,
                    Span {
                        span: span.length.mm(),
                        belt: geometry.length.mm(),
                    },
                )
            });
        }
        set_shaft_loads(&mut analysis);

        let mut work = self.work.clone();
        work.extras.idlers = idlers;
        let loading = Loading::new(line, &work)
            .map_err(|reason| Error::invalid("service factor", format!("{line}: {reason}")))?;
        let service_factor = self.rate(&mut analysis, &loading, width_mm);
        let warnings = &mut analysis.warnings;
        printed.warn(line, Some(self.running), warnings);
        warnings
            .retain(|warning| !matches!(warning, Warning::SlackSpan | Warning::PolyChainBackIdler));
        warnings.extend(
            (installed.is_some() && slack == 0.0 && printed.coefficient.is_none())
                .then_some(Warning::SlackSpan),
        );
        warnings.extend(
            given
                .zip(advised)
                .and_then(|(given, advised)| tension::outside_range(given, advised)),
        );
        warnings.extend(assessment::high_speed(line, self.running));
        warnings.extend(
            self.request
                .rotation
                .is_none()
                .then_some(Warning::RotationAssumed),
        );
        warnings.extend((geometry.pulleys.len() > 2).then_some(Warning::ManyPulleys));
        analysis.ok &= analysis
            .pulleys
            .iter()
            .all(|pulley| pulley.faults.is_empty());
        analysis.loads = Some(LayoutLoads {
            width: Length::from_mm(width_mm),
            rotation,
            belt_speed: Velocity::from_metres_per_second(self.running.1),
            service_factor,
            installed_tension: installed.map(Force::from_newtons),
        });
        Ok(analysis)
    }

    /// Follows the belt from the driver: each span's tension above the slack one's, and the idlers.
    fn walk(&self, geometry: &LayoutAnalysis, rotation: Rotation) -> (Vec<f64>, Vec<Idler>) {
        let count = geometry.pulleys.len();
        let belt_turns_left = (rotation == Rotation::Anticlockwise)
            == (geometry.pulleys[self.driver].side == Side::Teeth);
        let forwards = belt_turns_left == geometry.path.anticlockwise;
        let (mut pulls, mut idlers, mut pull, mut at) =
            (vec![0.0; count], Vec::new(), 0.0, self.driver);
        for _ in 0..count {
            let next = (at + if forwards { 1 } else { count - 1 }) % count;
            pulls[if forwards { at } else { next }] = pull;
            match (
                self.kilowatts[next],
                geometry.pulleys[next].side,
                pull > 0.0,
            ) {
                (Some(kw), ..) => pull += Running(kw, self.running.1).pull(),
                (None, Side::Teeth, false) => idlers.push(Idler::SlackInside),
                (None, Side::Back, false) => idlers.push(Idler::SlackOutside),
                (None, Side::Teeth, true) => idlers.push(Idler::TightInside),
                (None, Side::Back, true) => idlers.push(Idler::TightOutside),
            }
            at = next;
        }
        (pulls, idlers)
    }

    /// Rates each loaded pulley, and gives the service factor.
    fn rate(&self, analysis: &mut LayoutAnalysis, loading: &Loading<'_>, width_mm: f64) -> f64 {
        let line = self.line;
        let loaded = || {
            analysis
                .pulleys
                .iter()
                .zip(&self.kilowatts)
                .filter_map(|(pulley, kw)| kw.and(pulley.teeth))
        };
        let driver_teeth = analysis.pulleys[self.driver].teeth.unwrap_or(1);
        let factor = loaded()
            .map(|teeth| loading.demand([driver_teeth, teeth]).factor)
            .fold(0.0, f64::max);
        let (smallest, belt_teeth) = (loaded().min(), libm::round(analysis.belt_teeth) as u32);
        let rpm_of = |teeth: f64| self.work.rpm * f64::from(driver_teeth) / teeth;
        let mut general = Vec::new();
        for (index, pulley) in analysis.pulleys.iter_mut().enumerate() {
            let circumference = analysis.path.contacts[index].radius.mm() * std::f64::consts::TAU;
            pulley.speed = Some(Speed::from_rpm(rpm_of(
                pulley
                    .teeth
                    .map_or(circumference / analysis.pitch.mm(), f64::from),
            )));
            let limits = pulley.teeth.map_or(Ok(None), |teeth| {
                PulleyLimits::of(line).check(teeth, rpm_of(teeth.into()))
            });
            pulley.faults.extend(limits.err());
            let (Some(kw), Some(teeth), Some(in_mesh)) =
                (self.kilowatts[index], pulley.teeth, pulley.teeth_in_mesh)
            else {
                continue;
            };
            let given = self
                .request
                .basic_ratings
                .iter()
                .rfind(|entry| entry.0 == index)
                .map(|entry| entry.1);
            // A pulley beyond the table is rated as a smaller one at the same belt speed.
            let base_on =
                |teeth: u32| Base::new(line, [teeth; 2], rpm_of(teeth.into()), width_mm, given);
            let base = base_on(teeth).or_else(|reason| {
                smallest
                    .filter(|&smallest| smallest < teeth)
                    .map_or(Err(reason), base_on)
            });
            let factors = BeltFactors::new(line, &self.work, belt_teeth, in_mesh);
            let rated = base.and_then(|base| Ok(factors?.rate(base.kw())));
            // The whole pull may pass over the smallest pulley, however little of it that one takes.
            let whole = (Some(teeth) == smallest)
                .then(|| {
                    Some((
                        rated.ok()? / factors.ok()?.mesh.value,
                        self.work.kw * factor,
                    ))
                })
                .flatten();
            let mut demands = rated
                .ok()
                .map(|rated| (rated, kw * factor))
                .into_iter()
                .chain(whole);
            let too_weak = demands
                .find(|&(rated, needed)| !rating::carries(line, rated, needed))
                .map(|(rated, needed)| Reason::TooWeak {
                    teeth: [teeth; 2],
                    width: Length::from_mm(width_mm),
                    rated: Power::from_kw(rated),
                    needed: Power::from_kw(needed),
                });
            pulley
                .faults
                .extend(rated.err().into_iter().chain(too_weak));
            (pulley.power, pulley.design_power) =
                (Some(Power::from_kw(kw)), Some(Power::from_kw(kw * factor)));
            pulley.rated_power = rated.ok().map(Power::from_kw);
            assessment::warn_about_rating(
                line,
                loading,
                base.ok(),
                limits.ok().flatten(),
                &mut general,
            );
            general.extend(given.map(|_| Warning::GivenRating {
                width: line.reference_width().unwrap_or(Length::from_mm(width_mm)),
            }));
            general.extend(
                factors
                    .ok()
                    .and_then(assessment::few_in_mesh)
                    .map(|warning| Warning::AtPulley(pulley.name.clone(), Box::new(warning))),
            );
        }
        for warning in general {
            if !analysis.warnings.contains(&warning) {
                analysis.warnings.push(warning);
            }
        }
        factor
    }
}

fn set_shaft_loads(analysis: &mut LayoutAnalysis) {
    let count = analysis.spans.len();
    let pull = |index: usize| {
        let newtons = analysis.spans[index].tension.map_or(0.0, Force::newtons);
        let (sin, cos) = libm::sincos(analysis.path.spans[index].heading.radians());
        (newtons * cos, newtons * sin)
    };
    for (index, pulley) in analysis.pulleys.iter_mut().enumerate() {
        let (leaving, arriving) = (pull(index), pull((index + count - 1) % count));
        // What rounding leaves of two pulls that cancel is no load, and has no direction.
        let noise = 1e-12 * libm::hypot(leaving.0, leaving.1);
        let [x, y] = [leaving.0 - arriving.0, leaving.1 - arriving.1]
            .map(|newtons| if newtons.abs() > noise { newtons } else { 0.0 });
        let [x_force, y_force, total] = [x, y, libm::hypot(x, y)].map(Force::from_newtons);
        pulley.shaft_load = Some(ShaftLoad {
            x: x_force,
            y: y_force,
            total,
            direction: Angle::from_radians(libm::atan2(y, x)),
        });
    }
}
