//! A belt around any number of pulleys and idlers.
//!
//! `belt-geometry` gives the path. [`belts`] finds the lengths that a moving pulley can take up. If
//! loads are given, [`loads`] tries each width from the narrowest: [`ratings`] rates every loaded
//! pulley, and [`statics`] follows the tension round the belt for each load case and direction.
//! [`idlers`] and [`fitting`] add their warnings last.

pub(crate) mod analysis;
mod belts;
mod duty;
mod fitting;
mod idlers;
mod loads;
mod open;
mod ratings;
pub(crate) mod request;
mod setting;
mod statics;
mod steps;

use belt_geometry::{Adjuster, BeltPath, Contact, GeometryError, Point, Wheel};

use crate::catalog::Catalogs;
use crate::error::Error;
use crate::layout::analysis::{LayoutAnalysis, LayoutPulley, LayoutSpan};
use crate::layout::request::LayoutRequest;
use crate::result::warning::Warning;
use crate::units::Length;

const TRAVEL_POINTS: u32 = 24;
/// A pulley that is drawn this near its travel is on it, as people round their coordinates.
const ON_TRAVEL_MM: f64 = 0.5;

impl Catalogs {
    /// The exact path of a belt, the settings of a moving pulley, and with a line and loads, span
    /// tensions, shaft loads and each loaded pulley's rating.
    ///
    /// Each driven pulley raises the tension by its power over the belt speed. The spans' mean,
    /// weighted by length, is the installed tension, unless that would leave the slack span under
    /// 30 % of the effective tension: a slacker belt tightens itself, so that much is allowed for.
    /// Each span and shaft gets its own worst case, over the loads and the rotations that may occur.
    ///
    /// ```
    /// use belt_select::geometry::{Layout, Point, Wheel};
    /// use belt_select::{Catalogs, LayoutRequest, Power, Service, Speed};
    ///
    /// let catalogs = Catalogs::built_in();
    /// let line = catalogs.line("gates-8mgt")?;
    /// let wheel = |x, y, teeth| Wheel::toothed(Point::from_mm(x, y), teeth);
    /// let wheels = [wheel(0.0, 0.0, 28), wheel(400.0, 0.0, 40), wheel(200.0, 250.0, 32)];
    /// let request = LayoutRequest::new(Layout::new(line.profile(), wheels))
    ///     .line(line)
    ///     .driver(0, Speed::from_rpm(1450.0), Service::factor(1.6))
    ///     .load(1, Power::from_kw(3.0))
    ///     .load(2, Power::from_kw(1.0));
    /// let analysis = catalogs.analyse(&request)?;
    /// assert!(analysis.ok);
    /// assert_eq!(analysis.pulleys[0].power, Some(Power::from_kw(4.0)));
    /// # Ok::<(), belt_select::Error>(())
    /// ```
    ///
    /// # Errors
    /// The belt has no path, or an input is out of range, missing or contradictory. Messages name
    /// the pulley.
    pub fn analyse(self, request: &LayoutRequest) -> Result<LayoutAnalysis, Error> {
        check_line(request)?;
        open::check_kind(request)?;
        let mut analysis = as_drawn(request, path(request)?);
        if request.layout.clamps().is_some() {
            open::cut(request, &mut analysis)?;
        } else {
            analysis.nearest_belts = belts::nearest(self, request, analysis.belt_teeth);
        }
        let adjuster = adjuster(request)?;
        if let Some(adjuster) = &adjuster {
            analysis.belts = belts::within_reach(self, request, adjuster);
            analysis.ok = !analysis.belts.is_empty();
            let position = |step| adjuster.position(f64::from(step) / f64::from(TRAVEL_POINTS));
            analysis.travel = (0..=TRAVEL_POINTS).map(position).collect();
        }
        if request.has_loads() {
            analysis = loads::apply(self, request, &analysis)?;
        } else {
            setting::without_loads(request, &mut analysis)?;
            request
                .line
                .inspect(|&line| ratings::check_minimum_teeth(line, &mut analysis));
        }

        analysis
            .warnings
            .extend(analysis.path.other_way.map(Warning::OtherPath));
        let moving = request
            .moving
            .map(|(index, _)| request.layout.wheels()[index].centre());
        if moving.is_some_and(|drawn| !is_on(&analysis.travel, drawn)) {
            analysis.warnings.push(Warning::OffTravel);
        }
        let doubts = [
            idlers::warnings(self, request, &analysis),
            little_wrap(self, &analysis),
            fitting::warnings(request, &analysis, adjuster.as_ref()),
        ];
        analysis.warnings.extend(doubts.into_iter().flatten());
        Ok(analysis)
    }
}

fn check_line(request: &LayoutRequest) -> Result<(), Error> {
    let Some(line) = request.line else {
        return Ok(());
    };
    let (drawn, id, pitch) = (
        request.layout.profile(),
        line.0.profile.id,
        line.profile().pitch(),
    );
    if pitch == drawn.pitch() && drawn.name().is_none_or(|name| name == id) {
        return Ok(());
    }
    let message = belt_text::message!(
        "{line} is {id} of {pitch} pitch, which is not the layout's; give only the line",
        line,
        id,
        pitch
    );
    Err(Error::invalid("line", message))
}

fn path(request: &LayoutRequest) -> Result<BeltPath, Error> {
    request.layout.path().map_err(|error: GeometryError| {
        if request.names.is_empty() {
            return Error::Geometry(error);
        }
        Error::invalid(
            "pulley",
            error.naming(|index| request.name_of(index)).to_string(),
        )
    })
}

fn adjuster(request: &LayoutRequest) -> Result<Option<Adjuster>, Error> {
    let Some((index, travel)) = request.moving else {
        return Ok(None);
    };
    Adjuster::new(&request.layout, index, travel)
        .map(Some)
        .map_err(|error| {
            let name = request.name_of(index);
            let message = format!(
                "{name} cannot move that way: {error}; check its slot, or its pivot and stops"
            );
            Error::invalid("travel", message)
        })
}

/// The geometry alone.
fn as_drawn(request: &LayoutRequest, path: BeltPath) -> LayoutAnalysis {
    let pitch = request.layout.profile().pitch();
    let wheels = request
        .layout
        .wheels()
        .iter()
        .zip(&path.contacts)
        .enumerate();
    let pulleys =
        wheels.map(|(index, (wheel, contact))| unloaded(request.name_of(index), wheel, contact));
    let spans = path.lead.iter().chain(&path.spans).map(|span| LayoutSpan {
        length: span.length,
        tension: None,
        target: None,
    });
    LayoutAnalysis {
        line: request.line,
        pitch,
        length: path.length,
        belt_teeth: path.length.mm() / pitch.mm(),
        cut_length: None,
        pulleys: pulleys.collect(),
        spans: spans.collect(),
        belts: Vec::new(),
        nearest_belts: Vec::new(),
        loads: None,
        ok: true,
        warnings: Vec::new(),
        travel: Vec::new(),
        load_steps: Vec::new(),
        path,
    }
}

fn unloaded(name: String, wheel: &Wheel, contact: &Contact) -> LayoutPulley {
    let pitch_diameter = Length::from_mm(contact.radius.mm() * 2.0);
    LayoutPulley {
        name,
        centre: wheel.centre(),
        side: wheel.side(),
        teeth: wheel.teeth(),
        diameter: wheel.flat_diameter().unwrap_or(pitch_diameter),
        wrap: contact.wrap,
        teeth_in_mesh: contact.teeth_in_mesh,
        speed: None,
        power: None,
        design_power: None,
        rated_power: None,
        shaft_load: None,
        faults: Vec::new(),
    }
}

/// For each pulley that may carry a load, and has no mesh factor to say so.
fn little_wrap(catalogs: Catalogs, analysis: &LayoutAnalysis) -> Vec<Warning> {
    let is_unrated = |pulley: &&LayoutPulley| {
        pulley.rated_power.is_none() && !idlers::is_idler(analysis, pulley)
    };
    let doubt =
        |pulley: &LayoutPulley| Some(pulley.named(catalogs.review_mesh(pulley.teeth_in_mesh?)?));
    let unrated = Vec::from_iter(analysis.pulleys.iter().filter(is_unrated));
    let warnings = Vec::from_iter(unrated.iter().copied().filter_map(doubt));
    // An open belt has one driver and otherwise idlers, so one pulley with enough wrap will do.
    let has_a_driver = analysis.cut_length.is_some() && warnings.len() < unrated.len();
    if has_a_driver { Vec::new() } else { warnings }
}

/// A point of the travel is within one step of the samples on both sides of it.
fn is_on(travel: &[Point], point: Point) -> bool {
    travel.windows(2).any(|ends| {
        let step_mm = ends[0].distance(ends[1]).mm();
        ends.iter()
            .all(|end| end.distance(point).mm() <= step_mm + ON_TRAVEL_MM)
    })
}
