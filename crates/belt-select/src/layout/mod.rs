//! Belts around more than two pulleys.

pub(crate) mod analysis;
mod loads;
pub(crate) mod request;

use belt_geometry::{Adjuster, GeometryError, Point, Side, Wheel};
use belt_tables::{Procedure, Role};

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::error::Error;
use crate::layout::analysis::{BeltSetting, LayoutAnalysis, LayoutPulley, LayoutSpan};
use crate::layout::request::LayoutRequest;
use crate::result::warning::Warning;
use crate::units::Length;

const MAX_BELTS: usize = 200;
const TRAVEL_POINTS: u32 = 24;

impl Catalogs {
    /// The exact path of a belt, the settings of a moving pulley, and with a line and loads, span
    /// tensions, shaft loads and each loaded pulley's rating.
    ///
    /// Each driven pulley raises the tension by its power over the belt speed. The spans' mean,
    /// weighted by length, is the installed tension, unless that would leave a span below zero.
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
        let (layout, profile) = (&request.layout, request.layout.profile());
        let named = |error: GeometryError| match request.names.is_empty() {
            true => Error::Geometry(error),
            false => Error::invalid("pulley", error.naming(|index| request.name_of(index))),
        };
        if let Some(line) = request.line.filter(|line| {
            line.profile().pitch() != profile.pitch()
                || profile.name().is_some_and(|name| name != line.0.profile.id)
        }) {
            let message = format!(
                "{line} is {} of {} pitch, which is not the layout's; give only the line",
                line.0.profile.id,
                line.profile().pitch()
            );
            return Err(Error::invalid("line", message));
        }
        let path = layout.path().map_err(named)?;
        let adjuster = request
            .moving
            .map(|(index, travel)| {
                Adjuster::new(layout, index, travel).map_err(|error| {
                    let name = request.name_of(index);
                    Error::invalid(
                        "travel",
                        format!(
                            "{name} cannot move so: {error}; check its slot, or its pivot and stops"
                        ),
                    )
                })
            })
            .transpose()?;
        let pulley =
            |(index, (wheel, contact)): (usize, (&Wheel, &belt_geometry::Contact))| LayoutPulley {
                name: request.name_of(index),
                centre: wheel.centre(),
                side: wheel.side(),
                teeth: wheel.teeth(),
                diameter: wheel
                    .flat_diameter()
                    .unwrap_or(Length::from_mm(contact.radius.mm() * 2.0)),
                wrap: contact.wrap,
                teeth_in_mesh: contact.teeth_in_mesh,
                speed: None,
                power: None,
                design_power: None,
                rated_power: None,
                shaft_load: None,
                faults: Vec::new(),
            };
        let belts = adjuster
            .as_ref()
            .map(|adjuster| self.settings(request, adjuster));
        let travel = adjuster.iter().flat_map(|adjuster| {
            (0..=TRAVEL_POINTS)
                .map(|step| adjuster.position(f64::from(step) / f64::from(TRAVEL_POINTS)))
        });
        let mut analysis = LayoutAnalysis {
            line: request.line,
            pitch: profile.pitch(),
            length: path.length,
            belt_teeth: path.length.mm() / profile.pitch().mm(),
            pulleys: layout
                .wheels()
                .iter()
                .zip(&path.contacts)
                .enumerate()
                .map(pulley)
                .collect(),
            spans: path
                .spans
                .iter()
                .map(|span| LayoutSpan {
                    length: span.length,
                    tension: None,
                    target: None,
                })
                .collect(),
            ok: belts.as_ref().is_none_or(|belts| !belts.is_empty()),
            belts: belts.unwrap_or_default(),
            loads: None,
            warnings: Vec::new(),
            travel: travel.collect(),
            path,
        };
        if request.driver.is_some() || !request.loads.is_empty() {
            analysis = loads::apply(self, request, &analysis)?;
        }
        analysis
            .warnings
            .extend(analysis.path.other_way.map(Warning::OtherPath));
        let drawn = request
            .moving
            .map(|(index, _)| layout.wheels()[index].centre());
        // A point of the travel is within one step of the samples on both sides.
        let is_near = |at: Point| {
            analysis.travel.windows(2).any(|step| {
                step.iter()
                    .all(|end| end.distance(at).mm() <= step[0].distance(step[1]).mm() + 0.5)
            })
        };
        analysis
            .warnings
            .extend(drawn.filter(|&at| !is_near(at)).map(|_| Warning::OffTravel));
        warn_about_wheels(request, &mut analysis);
        Ok(analysis)
    }

    fn settings(self, request: &LayoutRequest, adjuster: &Adjuster) -> Vec<BeltSetting> {
        let Some((shortest, longest)) = adjuster.reach() else {
            return Vec::new();
        };
        let profile = request.layout.profile();
        let mut listed = request.belts.clone();
        if listed.is_empty() {
            let is_candidate = |line: &Line| {
                request
                    .line
                    .map_or(line.profile().name() == profile.name(), |own| own == *line)
            };
            listed.extend(
                self.lines()
                    .filter(is_candidate)
                    .flat_map(Line::listed_belts),
            );
        }
        let is_listed = !listed.is_empty();
        let [first, last] =
            [shortest, longest].map(|length| (length.mm() / profile.pitch().mm() + 1e-9) as u32);
        let drawn = request
            .layout
            .path()
            .map_or(first, |path| {
                (path.length.mm() / profile.pitch().mm()) as u32
            })
            .clamp(first, last);
        let reach = MAX_BELTS as u32;
        let mut belts = if is_listed {
            listed
        } else {
            (drawn.saturating_sub(reach)..=drawn.saturating_add(reach)).collect()
        };
        belts.retain(|teeth| (first..=last).contains(teeth));
        belts.sort_by_key(|&teeth| (teeth.abs_diff(drawn), teeth));
        belts.dedup();
        belts.truncate(MAX_BELTS);
        belts.sort_unstable();
        let solve = |belt_teeth: u32| {
            let length = profile.belt_length(belt_teeth);
            let belt_geometry::Setting {
                position,
                arm,
                tighten,
                slacken,
                ..
            } = adjuster.solve(length)?;
            Some(BeltSetting {
                belt_teeth,
                length,
                listed: is_listed,
                position,
                arm,
                tighten,
                slacken,
            })
        };
        belts.into_iter().filter_map(solve).collect()
    }
}

/// Gates' rule that an idler is no smaller than the smallest pulley is applied to every line.
fn warn_about_wheels(request: &LayoutRequest, analysis: &mut LayoutAnalysis) {
    let LayoutAnalysis {
        pulleys,
        warnings,
        loads,
        ..
    } = analysis;
    let is_idler = |pulley: &LayoutPulley| {
        if loads.is_some() {
            pulley.power.is_none()
        } else {
            pulley.teeth.is_none()
        }
    };
    let smallest = pulleys
        .iter()
        .filter(|pulley| !is_idler(pulley))
        .map(|pulley| pulley.diameter.mm())
        .reduce(f64::min);
    for side in [Side::Back, Side::Teeth] {
        let has_flat = pulleys
            .iter()
            .any(|pulley| pulley.side == side && pulley.teeth.is_none());
        warnings.extend(
            (has_flat && request.layout.offset(side).is_none())
                .then_some(Warning::OffsetUnknown(side)),
        );
    }
    let is_poly_chain = request
        .line
        .map_or(request.layout.profile().back_offset().is_some(), |line| {
            line.procedure() == Procedure::Gates
        });
    for pulley in pulleys.iter() {
        let mut warn =
            |warning| warnings.push(Warning::AtPulley(pulley.name.clone(), Box::new(warning)));
        let is_flat_inside = pulley.teeth.is_none() && pulley.side == Side::Teeth;
        let grooved_up_to = request.line.filter(|_| is_flat_inside).and_then(|line| {
            Some(
                line.profile()
                    .pitch_diameter(line.0.figure(Role::LargestGroovedIdler)?.value as u32)
                    .mm(),
            )
        });
        let min = smallest.unwrap_or(0.0).max(grooved_up_to.unwrap_or(0.0));
        if is_idler(pulley) && pulley.diameter.mm() < min - 1e-9 {
            warn(Warning::SmallIdler {
                diameter: pulley.diameter,
                min: Length::from_mm(min),
            });
        }
        if pulley.side == Side::Back && is_poly_chain {
            warn(Warning::PolyChainBackIdler);
        }
        if pulley.side == Side::Back
            && pulley.teeth.is_some()
            && !request.line.is_some_and(Line::is_double_sided)
        {
            warn(Warning::NeedsDoubleSided);
        }
    }
}
