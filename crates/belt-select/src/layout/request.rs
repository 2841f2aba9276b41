use std::fmt;

use belt_geometry::{Layout, Travel};

use crate::catalog::line::Line;
use crate::input::duty::Load;
use crate::input::service::Service;
use crate::units::{Force, Inertia, Length, Power, Speed, Time, Torque};

/// The way that a shaft turns, seen with x to the right and y up.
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
/// let analysis = catalogs.analyse(&request.rotation(Rotation::Clockwise))?;
/// assert_eq!(analysis.loads.unwrap().rotation, Rotation::Clockwise);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rotation {
    /// Clockwise.
    Clockwise,
    /// Anticlockwise.
    Anticlockwise,
}

impl fmt::Display for Rotation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Clockwise {
            "clockwise"
        } else {
            "anticlockwise"
        })
    }
}

/// A layout for [`Catalogs::analyse`](crate::Catalogs::analyse).
/// Pulleys are indexed from 0 in the layout's order.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # use belt_select::geometry::{Layout, Point, Travel, Wheel};
/// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
/// # let layout = Layout::new(catalogs.profile("S5M")?, wheels);
/// // Two S5M pulleys of 20 teeth, 200 mm apart.
/// let request = LayoutRequest::new(layout)
///     .name(0, "motor")
///     .line(catalogs.line("bando-s5m")?)
///     .width("15".parse()?)
///     .driver(0, "1200".parse()?, Service::factor(1.5))
///     .load(1, Power::from_kw(0.1))
///     .tension("100".parse()?);
/// let analysis = catalogs.analyse(&request)?;
/// assert!(analysis.ok && analysis.pulleys[0].name == "motor");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct LayoutRequest {
    pub(super) layout: Layout,
    pub(super) names: Vec<(usize, String)>,
    pub(super) line: Option<Line>,
    pub(super) width: Option<Length>,
    pub(super) moving: Option<(usize, Travel)>,
    pub(super) belts: Vec<u32>,
    pub(super) driver: Option<Driver>,
    pub(super) loads: Vec<(usize, Load)>,
    pub(super) peak: Option<Torque>,
    pub(super) inertias: Vec<(usize, Inertia)>,
    pub(super) stop_time: Option<Time>,
    pub(super) starts: Option<u32>,
    pub(super) rotation: Option<Rotation>,
    pub(super) tension: Option<Force>,
    pub(super) clamp_allowance: Option<Length>,
    pub(super) basic_ratings: Vec<(usize, Power)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Driver {
    pub(super) pulley: usize,
    pub(super) speed: Speed,
    pub(super) service: Service,
}

impl LayoutRequest {
    /// The belt's path alone.
    pub fn new(layout: Layout) -> Self {
        let (names, belts, loads, basic_ratings) = Default::default();
        Self {
            layout,
            names,
            line: None,
            width: None,
            moving: None,
            belts,
            driver: None,
            loads,
            peak: None,
            inertias: Vec::new(),
            stop_time: None,
            starts: None,
            rotation: None,
            tension: None,
            clamp_allowance: None,
            basic_ratings,
        }
    }

    /// Names a pulley in results and messages. The default is `pulley 1` and so on.
    #[must_use]
    pub fn name(mut self, pulley: usize, name: impl Into<String>) -> Self {
        self.names.push((pulley, name.into()));
        self
    }

    /// The belt's line, which must be of the layout's pitch, for stock lengths and ratings.
    #[must_use]
    pub fn line(mut self, line: Line) -> Self {
        self.line = Some(line);
        self
    }

    /// The belt's width. Without one, loads are rated in the narrowest that carries them.
    #[must_use]
    pub fn width(mut self, width: Length) -> Self {
        self.width = Some(width);
        self
    }

    /// Lets one pulley move, so that its position is solved for each belt within reach.
    #[must_use]
    pub fn moving(mut self, pulley: usize, travel: Travel) -> Self {
        self.moving = Some((pulley, travel));
        self
    }

    /// The teeth of the belts to solve for, in place of those that the catalogs list.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # use belt_select::geometry::{Layout, Point, Travel, Wheel};
    /// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
    /// # let layout = Layout::new(catalogs.profile("S5M")?, wheels);
    /// // Two S5M pulleys of 20 teeth, 200 mm apart.
    /// let slot = Travel::Slide { from: Point::from_mm(190.0, 0.0), to: Point::from_mm(220.0, 0.0) };
    /// let belts = catalogs.analyse(&LayoutRequest::new(layout).moving(1, slot).belts([104, 200]))?.belts;
    /// assert_eq!((belts.len(), belts[0].position.x().to_string().as_str()), (1, "210 mm"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn belts(mut self, teeth: impl IntoIterator<Item = u32>) -> Self {
        self.belts.extend(teeth);
        self
    }

    /// The driver, its speed, and how hard the work is. It supplies the sum of the loads.
    #[must_use]
    pub fn driver(mut self, pulley: usize, speed: Speed, service: Service) -> Self {
        self.driver = Some(Driver {
            pulley,
            speed,
            service,
        });
        self
    }

    /// The power, or the torque at its own shaft, that a driven pulley takes.
    #[must_use]
    pub fn load(mut self, pulley: usize, load: impl Into<Load>) -> Self {
        self.loads.push((pulley, load.into()));
        self
    }

    /// The driver's greatest torque. Any one driven pulley may take all that is beyond the running loads.
    #[must_use]
    pub fn peak_torque(mut self, torque: Torque) -> Self {
        self.peak = Some(torque);
        self
    }

    /// The inertia on a driven pulley's shaft. It needs a [`stop_time`](Self::stop_time) and
    /// [`starts_per_day`](Self::starts_per_day) too.
    #[must_use]
    pub fn inertia(mut self, pulley: usize, inertia: Inertia) -> Self {
        self.inertias.push((pulley, inertia));
        self
    }

    /// The time in which the inertias go between rest and full speed.
    #[must_use]
    pub fn stop_time(mut self, time: Time) -> Self {
        self.stop_time = Some(time);
        self
    }

    /// The number of starts or stops a day.
    #[must_use]
    pub fn starts_per_day(mut self, starts: u32) -> Self {
        self.starts = Some(starts);
        self
    }

    /// The way that the driver turns. Without it, each shaft and span has the worse of both ways.
    #[must_use]
    pub fn rotation(mut self, rotation: Rotation) -> Self {
        self.rotation = Some(rotation);
        self
    }

    /// The installed tension, in place of the top of the maker's range.
    #[must_use]
    pub fn tension(mut self, tension: Force) -> Self {
        self.tension = Some(tension);
        self
    }

    /// Belt to add to an [open](Layout::between) one for its two clamps together. The default is 0.
    #[must_use]
    pub fn clamp_allowance(mut self, length: Length) -> Self {
        self.clamp_allowance = Some(length);
        self
    }

    /// The maker's basic rating for one pulley, as in [`Drive::basic_rating`](crate::Drive::basic_rating).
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
    /// assert!(!catalogs.analyse(&request.width("10".parse()?).basic_rating(1, "50W".parse()?))?.ok);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn basic_rating(mut self, pulley: usize, rating: Power) -> Self {
        self.basic_ratings.push((pulley, rating));
        self
    }

    /// The pulleys as they are drawn.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub(super) fn has_loads(&self) -> bool {
        self.driver.is_some()
            || !self.loads.is_empty()
            || self.peak.is_some()
            || !self.inertias.is_empty()
    }

    pub(super) fn name_of(&self, pulley: usize) -> String {
        let named = self.names.iter().rfind(|(index, _)| *index == pulley);
        named.map_or_else(
            || format!("pulley {}", pulley.saturating_add(1)),
            |(_, name)| name.clone(),
        )
    }

    pub(super) fn basic_rating_of(&self, pulley: usize) -> Option<Power> {
        let given = self
            .basic_ratings
            .iter()
            .rfind(|(index, _)| *index == pulley);
        given.map(|&(_, rating)| rating)
    }
}
