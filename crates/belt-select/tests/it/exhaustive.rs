//! A plain search that checks every pulley pair, belt and width, and ranks them as docs/method.md
//! says. It shares nothing with the real search but `check`. The benchmark uses it too.

use std::f64::consts::PI;

use belt_select::geometry::PulleyPair;
use belt_select::{
    Catalogs, Centre, Design, Drive, Duty, Length, Line, Power, RatingSource, Request, Service,
    Sort, Speed,
};
use fastrand::Rng;

const CATALOGS: Catalogs = Catalogs::built_in();

#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub(crate) duty: Duty,
    pub(crate) ratio: f64,
    pub(crate) centre: Centre,
    pub(crate) sort: Sort,
    pub(crate) limit: Option<usize>,
    pub(crate) max_diameter: Option<Length>,
    pub(crate) max_width: Option<Length>,
    pub(crate) shaft: Option<Length>,
    pub(crate) double_sided: bool,
}

impl Case {
    /// An everyday duty of 1 W to 100 kW, at a centre distance in keeping with its power.
    pub(crate) fn everyday(random: &mut Rng) -> Self {
        let scale = random.f64();
        let machine = random
            .choice(CATALOGS.machines().collect::<Vec<_>>())
            .unwrap()
            .id;
        let motor = random
            .choice(CATALOGS.motors().collect::<Vec<_>>())
            .unwrap()
            .id;
        let service = Service::machine(machine, motor, random.u32(1..=24).into());
        let rpm = random
            .choice([100.0, 450.0, 720.0, 960.0, 1450.0, 1750.0, 2900.0])
            .unwrap();
        let centre = (60.0 * 15_f64.powf(scale) * (1.0 + random.f64())).round();
        Self {
            duty: Duty::new(
                Power::from_kw(1e-3 * 1e5_f64.powf(scale)),
                Speed::from_rpm(rpm),
                service,
            ),
            ratio: random
                .choice([1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 0.5, 0.8])
                .unwrap(),
            centre: Centre::around(Length::from_mm(centre), Length::from_mm(20.0)),
            sort: Sort::Best,
            limit: None,
            max_diameter: None,
            max_width: None,
            shaft: None,
            double_sided: false,
        }
    }

    pub(crate) fn request(&self) -> Request {
        let mut request = Request::new(self.duty.clone(), self.ratio, self.centre)
            .sort(self.sort)
            .shafts(self.shaft, None);
        request = self.limit.into_iter().fold(request, Request::limit);
        request = self
            .max_diameter
            .into_iter()
            .fold(request, Request::max_diameter);
        request = self.max_width.into_iter().fold(request, Request::max_width);
        if self.double_sided {
            request.double_sided()
        } else {
            request
        }
    }

    pub(crate) fn search_exhaustively(&self) -> Vec<Design> {
        let lines = CATALOGS.lines().filter(|line| {
            line.rating_source() != RatingSource::None
                && line.is_double_sided() == self.double_sided
        });
        let mut all = Vec::new();
        for line in lines {
            let mut own = self.designs_of(line);
            own.sort_by(|a, b| {
                if self.sort == Sort::Best {
                    self.merit_in_line(a)
                        .partial_cmp(&self.merit_in_line(b))
                        .unwrap()
                } else {
                    self.compare(a, b)
                }
            });
            own.truncate(if self.limit.is_none() { 4 } else { usize::MAX });
            all.extend(
                own.into_iter()
                    .enumerate()
                    .map(|(place, (_, design))| (place, design)),
            );
        }
        all.sort_by(|a, b| self.compare(a, b));
        let mut listed: Vec<Design> = Vec::new();
        for (_, design) in all {
            let is_new_maker = || {
                listed
                    .iter()
                    .all(|other| other.line.catalog() != design.line.catalog())
            };
            if self.limit.map_or_else(
                || listed.len() < 10 || is_new_maker(),
                |limit| limit == 0 || listed.len() < limit,
            ) {
                listed.push(design);
            }
        }
        listed
    }

    /// Each with the number of working belts on its pulleys that are nearer the wanted centre.
    fn designs_of(&self, line: Line) -> Vec<(usize, Design)> {
        let table = CATALOGS.library().line(line.id()).unwrap().ratings[0];
        let (listed_pulleys, listed_belts, widths) =
            (line.listed_pulleys(), line.listed_belts(), line.widths());
        let sizes = if listed_pulleys.is_empty() {
            table.columns.iter().map(|band| band.low() as u32).collect()
        } else {
            listed_pulleys.clone()
        };
        let mut found = Vec::new();
        for teeth in sizes
            .iter()
            .flat_map(|&driver| sizes.iter().map(move |&driven| [driver, driven]))
        {
            if (f64::from(teeth[1]) / f64::from(teeth[0]) / self.ratio - 1.0).abs() > 0.02 + 5e-10 {
                continue;
            }
            let longest = (2.0 * self.centre.max().mm() / line.profile().pitch().mm()) as u32
                + teeth[0]
                + teeth[1];
            let belts = if listed_belts.is_empty() {
                (1..=longest).collect()
            } else {
                listed_belts.clone()
            };
            let pair = PulleyPair::new(line.profile(), teeth).unwrap();
            let in_range = |belt: &u32| {
                pair.with_belt(*belt).is_ok_and(|drive| {
                    (self.centre.min().mm() - 1e-9..=self.centre.max().mm() + 1e-9)
                        .contains(&drive.centre().mm())
                })
            };
            let narrowest = |belt| {
                let checked = widths.iter().filter_map(|&width| {
                    CATALOGS
                        .check(
                            &self.duty,
                            &Drive::new(line, teeth, belt, width).shafts(self.shaft, None),
                        )
                        .ok()
                });
                checked
                    .into_iter()
                    .find(|design| design.ok && self.is_allowed(design, !listed_pulleys.is_empty()))
            };
            let mut designs: Vec<Design> = belts
                .into_iter()
                .filter(in_range)
                .filter_map(narrowest)
                .collect();
            designs.sort_by_key(|design| (self.centre_error(design) as u64, design.belt_teeth));
            found.extend(designs.into_iter().enumerate());
        }
        found
    }

    fn is_allowed(&self, design: &Design, must_be_listed: bool) -> bool {
        let pulley_will_do = |pulley: &belt_select::Pulley| {
            let diameters = [Some(pulley.pitch_diameter), pulley.flange_diameter];
            (pulley.kind.is_some() || !must_be_listed)
                && self
                    .max_diameter
                    .is_none_or(|max| diameters.iter().all(|diameter| *diameter <= Some(max)))
        };
        self.max_width.is_none_or(|max| design.width <= max)
            && pulley_will_do(&design.driver_pulley)
            && pulley_will_do(&design.driven_pulley)
    }

    fn centre_error(&self, design: &Design) -> f64 {
        ((design.centre.mm() - self.centre.nominal().mm()).abs() * 1e3).round()
    }

    fn tie_break(&self, design: &Design) -> [f64; 7] {
        let diameters = [&design.driver_pulley, &design.driven_pulley]
            .map(|pulley| pulley.pitch_diameter.mm() * PI);
        let size =
            ((diameters[0].powi(2) + diameters[1].powi(2)) * design.width.mm() + 1e-6).round();
        let ratio_error = ((design.ratio / self.ratio - 1.0).abs() * 1e9).round();
        let line = CATALOGS
            .lines()
            .position(|line| line == design.line)
            .unwrap() as f64;
        [
            size,
            ratio_error,
            self.centre_error(design),
            line,
            design.driver_teeth.into(),
            design.driven_teeth.into(),
            design.belt_teeth.into(),
        ]
    }

    fn merit_in_line(&self, (nearer, design): &(usize, Design)) -> impl PartialOrd + use<> {
        (
            design.oversized,
            *nearer,
            is_awkward(design),
            self.tie_break(design),
        )
    }

    fn compare(&self, a: &(usize, Design), b: &(usize, Design)) -> std::cmp::Ordering {
        let key = |(place, design): &(usize, Design)| {
            let (ties, oversized) = (self.tie_break(design), f64::from(design.oversized));
            let merit = [
                f64::from(design.stock as u8),
                f64::from(design.rating == RatingSource::Borrowed),
                f64::from(is_awkward(design)),
            ]
            .map(|term| term * (1.0 - oversized));
            let lead = match self.sort {
                Sort::Best => [oversized, *place as f64, merit[0], merit[1], merit[2]],
                Sort::Ratio => [ties[1], oversized, ties[2], 0.0, 0.0],
                Sort::Centre => [ties[2], oversized, ties[1], 0.0, 0.0],
                Sort::Margin => [-(capacity(design) * 1e9).round(), 0.0, 0.0, 0.0, 0.0],
                _ => [0.0; 5],
            };
            (lead, ties)
        };
        key(a).partial_cmp(&key(b)).unwrap()
    }
}

fn capacity(design: &Design) -> f64 {
    design.rated_power.unwrap().kw() / design.design_power.kw()
}

fn is_awkward(design: &Design) -> bool {
    capacity(design) < 1.05
        || design.width > design.driver_pulley.pitch_diameter
        || design.width > design.driven_pulley.pitch_diameter
}
