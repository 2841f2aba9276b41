use belt_geometry::{BeltPath, Point, Side};

use crate::catalog::line::Line;
use crate::layout::request::Rotation;
use crate::result::reason::Reason;
use crate::result::step::Step;
use crate::result::tension::Tension;
use crate::result::warning::Warning;
use crate::units::{Angle, Force, Length, Power, Speed, Velocity};

/// A belt around any number of pulleys, with its loads if they were given.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # use belt_select::geometry::{Layout, Point, Travel, Wheel};
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(catalogs.profile("S5M")?, wheels);
/// // Two S5M pulleys of 20 teeth, 200 mm apart.
/// let analysis = catalogs.analyse(&LayoutRequest::new(layout))?;
/// assert_eq!((analysis.length.to_string().as_str(), analysis.loads), ("500 mm", None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct LayoutAnalysis {
    /// The belt's line, if one was given.
    pub line: Option<Line>,
    /// The belt's pitch.
    #[cfg_attr(feature = "serde", serde(rename = "pitch_mm"))]
    pub pitch: Length,
    /// The exact pitch length as drawn.
    #[cfg_attr(feature = "serde", serde(rename = "length_mm"))]
    pub length: Length,
    /// That length in teeth, unrounded.
    pub belt_teeth: f64,
    /// Of an open belt: its length and the allowance for clamps, in whole teeth.
    #[cfg_attr(feature = "serde", serde(rename = "cut_length_mm"))]
    pub cut_length: Option<Length>,
    /// The pulleys, in the order given.
    pub pulleys: Vec<LayoutPulley>,
    /// The span from each pulley to the next. An open belt's run from its first clamp to its second.
    pub spans: Vec<LayoutSpan>,
    /// The belts within reach of the moving pulley, shortest first; at most 200.
    pub belts: Vec<BeltSetting>,
    /// The teeth of the listed belts next shorter and longer than an endless one as drawn.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub nearest_belts: Vec<u32>,
    /// The loads, for the layout as drawn.
    pub loads: Option<LayoutLoads>,
    /// Whether every loaded pulley carries its load, and a moving one reaches some belt.
    pub ok: bool,
    /// What to know before relying on it.
    pub warnings: Vec<Warning>,
    /// The pitch line, for drawing.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub path: BeltPath,
    /// Points along the moving pulley's travel, for drawing.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub travel: Vec<Point>,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) load_steps: Vec<Step>,
}

impl LayoutAnalysis {
    pub(super) fn bends_belt_back(&self) -> bool {
        self.pulleys.iter().any(|pulley| pulley.side == Side::Back)
    }

    pub(super) fn has_faults(&self) -> bool {
        self.pulleys.iter().any(|pulley| !pulley.faults.is_empty())
    }
}

/// One pulley or idler of a layout.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # use belt_select::geometry::{Layout, Point, Travel, Wheel};
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(catalogs.profile("S5M")?, wheels);
/// # let request = LayoutRequest::new(layout).line(catalogs.line("bando-s5m")?).tension("100".parse()?)
/// #     .driver(0, "1200".parse()?, Service::factor(1.5)).load(1, Power::from_kw(0.1));
/// // 100 W at 1200 rpm on two S5M pulleys of 20 teeth, 200 mm apart, installed at 100 N.
/// let driven = &catalogs.analyse(&request)?.pulleys[1];
/// assert_eq!(format!("{} {}", driven.wrap, driven.design_power.unwrap()), "180° 0.15 kW");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct LayoutPulley {
    /// Its name.
    pub name: String,
    /// Its shaft's position.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub centre: Point,
    /// The face of the belt that runs on it.
    pub side: Side,
    /// Its teeth; `None` if it is flat.
    pub teeth: Option<u32>,
    /// Its pitch diameter, or if it is flat its outside diameter.
    #[cfg_attr(feature = "serde", serde(rename = "diameter_mm"))]
    pub diameter: Length,
    /// The arc of contact, never negative.
    #[cfg_attr(feature = "serde", serde(rename = "wrap_deg"))]
    pub wrap: Angle,
    /// Teeth in mesh, unrounded.
    pub teeth_in_mesh: Option<f64>,
    /// Its speed, when loads are given.
    #[cfg_attr(feature = "serde", serde(rename = "rpm"))]
    pub speed: Option<Speed>,
    /// The power that it supplies or takes; `None` for an idler.
    #[cfg_attr(feature = "serde", serde(rename = "power_kw"))]
    pub power: Option<Power>,
    /// That power times the service factor.
    #[cfg_attr(feature = "serde", serde(rename = "design_power_kw"))]
    pub design_power: Option<Power>,
    /// What the belt carries on it, with its own mesh factor.
    #[cfg_attr(feature = "serde", serde(rename = "rated_power_kw"))]
    pub rated_power: Option<Power>,
    /// The greatest load on its shaft, of all the stated loads and directions.
    pub shaft_load: Option<ShaftLoad>,
    /// Why it will not do.
    pub faults: Vec<Reason>,
}

impl LayoutPulley {
    pub(super) fn named(&self, warning: Warning) -> Warning {
        Warning::AtPulley(self.name.clone(), Box::new(warning))
    }
}

/// The force of two spans on a shaft.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # use belt_select::geometry::{Layout, Point, Travel, Wheel};
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(catalogs.profile("S5M")?, wheels);
/// # let request = LayoutRequest::new(layout).line(catalogs.line("bando-s5m")?).tension("100".parse()?)
/// #     .driver(0, "1200".parse()?, Service::factor(1.5)).load(1, Power::from_kw(0.1));
/// // 100 W at 1200 rpm on two S5M pulleys of 20 teeth, 200 mm apart, installed at 100 N.
/// let load = catalogs.analyse(&request)?.pulleys[0].shaft_load.unwrap();
/// assert_eq!(format!("{:.0} {:.0}", load.x, load.total), "200 N 200 N");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ShaftLoad {
    /// To the right.
    #[cfg_attr(feature = "serde", serde(rename = "x_n"))]
    pub x: Force,
    /// Upwards.
    #[cfg_attr(feature = "serde", serde(rename = "y_n"))]
    pub y: Force,
    /// In all.
    #[cfg_attr(feature = "serde", serde(rename = "total_n"))]
    pub total: Force,
    /// Its direction, anticlockwise from x.
    #[cfg_attr(feature = "serde", serde(rename = "direction_deg"))]
    pub direction: Angle,
}

/// A straight run of belt.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # use belt_select::geometry::{Layout, Point, Travel, Wheel};
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(catalogs.profile("S5M")?, wheels);
/// # let request = LayoutRequest::new(layout).line(catalogs.line("bando-s5m")?).tension("100".parse()?)
/// #     .driver(0, "1200".parse()?, Service::factor(1.5)).load(1, Power::from_kw(0.1));
/// // 100 W at 1200 rpm on two S5M pulleys of 20 teeth, 200 mm apart, installed at 100 N.
/// let spans = catalogs.analyse(&request)?.spans;
/// let pull = spans[0].tension.unwrap().newtons() - spans[1].tension.unwrap().newtons();
/// assert!((pull.abs() - 100.0 / 2.0).abs() < 1e-9, "power over belt speed");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct LayoutSpan {
    /// Its length.
    #[cfg_attr(feature = "serde", serde(rename = "length_mm"))]
    pub length: Length,
    /// Its greatest tension under the stated loads. Without a rotation, it is for the direction
    /// that pulls the belt hardest.
    #[cfg_attr(feature = "serde", serde(rename = "tension_n"))]
    pub tension: Option<Force>,
    /// The installed tension, as given or advised, and how to measure it on this span.
    pub target: Option<Tension>,
}

/// Where the moving pulley sits for one belt.
///
/// ```
/// use belt_select::geometry::{Layout, Point, Travel, Wheel};
/// use belt_select::{Catalogs, LayoutRequest};
/// let (catalogs, at) = (Catalogs::built_in(), |x| Point::from_mm(x, 0.0));
/// let wheels = [Wheel::toothed(at(0.0), 28), Wheel::toothed(at(510.0), 34)];
/// let request = LayoutRequest::new(Layout::new(catalogs.profile("8MGT")?, wheels))
///     .moving(1, Travel::Slide { from: at(490.0), to: at(530.0) });
/// // Gates' worked example.
/// let belt = &catalogs.analyse(&request)?.belts[0];
/// assert_eq!(format!("{} at {:.2}", belt.length, belt.position.x()), "1280 mm at 515.94 mm");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct BeltSetting {
    /// The belt's teeth.
    pub belt_teeth: u32,
    /// Its pitch length.
    #[cfg_attr(feature = "serde", serde(rename = "length_mm"))]
    pub length: Length,
    /// Whether a catalog, or the user, lists it.
    pub listed: bool,
    /// The pulley's centre.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub position: Point,
    /// The arm's direction, if it swings.
    #[cfg_attr(feature = "serde", serde(rename = "arm_deg"))]
    pub arm: Option<Angle>,
    /// The travel left to tighten the belt.
    #[cfg_attr(feature = "serde", serde(rename = "tighten_mm"))]
    pub tighten: Length,
    /// The travel left to slacken it.
    #[cfg_attr(feature = "serde", serde(rename = "slacken_mm"))]
    pub slacken: Length,
}

/// What holds for the whole of a loaded layout.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # use belt_select::geometry::{Layout, Point, Travel, Wheel};
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(catalogs.profile("S5M")?, wheels);
/// # let request = LayoutRequest::new(layout).line(catalogs.line("bando-s5m")?).tension("100".parse()?)
/// #     .driver(0, "1200".parse()?, Service::factor(1.5)).load(1, Power::from_kw(0.1));
/// // 100 W at 1200 rpm on two S5M pulleys of 20 teeth, 200 mm apart, installed at 100 N.
/// let loads = catalogs.analyse(&request)?.loads.unwrap();
/// assert_eq!(format!("{} at {}", loads.width, loads.belt_speed), "10 mm at 2 m/s");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct LayoutLoads {
    /// The width that is rated.
    #[cfg_attr(feature = "serde", serde(rename = "width_mm"))]
    pub width: Length,
    /// The way that the driver turns. If none was given, the one with the greater service factor.
    pub rotation: Rotation,
    /// The belt's speed.
    #[cfg_attr(feature = "serde", serde(rename = "belt_speed_m_per_s"))]
    pub belt_speed: Velocity,
    /// The maker's factor, with that for the idlers.
    pub service_factor: f64,
    /// The installed tension that the spans share: as given, or the top of the advised range.
    #[cfg_attr(feature = "serde", serde(rename = "installed_tension_n"))]
    pub installed_tension: Option<Force>,
}
