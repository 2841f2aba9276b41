//! A plain search that checks every pulley pair, belt and width, and ranks them as docs/method.md
//! says. It shares nothing with the real search but `check`.

use std::collections::BTreeSet;
use std::f64::consts::PI;

use belt_select::geometry::PulleyPair;
use belt_select::{
    Availability, Catalogs, Centre, Design, Drive, Duty, Force, Length, Line, Power, RatingSource,
    Request, Service, Sort, Speed, Stock, Warning,
};
use fastrand::Rng;

const CATALOGS: Catalogs = Catalogs::built_in();

#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub(crate) duty: Duty,
    /// The running torque, of which a peak may be made a multiple.
    pub(crate) torque_nm: f64,
    pub(crate) ratio: f64,
    pub(crate) centre: Centre,
    pub(crate) sort: Sort,
    pub(crate) limit: Option<usize>,
    pub(crate) max_diameter: Option<Length>,
    pub(crate) max_width: Option<Length>,
    pub(crate) shaft: Option<Length>,
    pub(crate) double_sided: bool,
    pub(crate) strict: bool,
    /// None for all.
    pub(crate) lines: Vec<Line>,
    pub(crate) stock: Option<StockList>,
    pub(crate) fixed: Fixed,
}

/// What the user says is fixed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Fixed {
    pub(crate) width: Option<Length>,
    pub(crate) teeth: [Option<u32>; 2],
    pub(crate) min_diameter: Option<Length>,
    pub(crate) max_shaft_load: Option<Force>,
}

impl Fixed {
    fn apply(&self, mut request: Request) -> Request {
        request = self.width.into_iter().fold(request, Request::width);
        request = self
            .min_diameter
            .into_iter()
            .fold(request, Request::min_diameter);
        request = self
            .max_shaft_load
            .into_iter()
            .fold(request, Request::max_shaft_load);
        request.teeth(self.teeth[0], self.teeth[1])
    }

    fn allows(&self, design: &Design) -> bool {
        let pulleys = [&design.driver_pulley, &design.driven_pulley];
        self.width
            .is_none_or(|width| (width - design.width).abs().mm() < 0.11)
            && self
                .max_shaft_load
                .is_none_or(|max| design.shaft_load_max.unwrap() <= max)
            && pulleys.into_iter().zip(self.teeth).all(|(pulley, fixed)| {
                fixed.is_none_or(|teeth| teeth == pulley.teeth)
                    && self
                        .min_diameter
                        .is_none_or(|min| pulley.pitch_diameter >= min)
            })
    }
}

/// Each part is a line, teeth, and a width or else every width.
#[derive(Clone, Debug)]
pub(crate) struct StockList {
    pub(crate) belts: Vec<(Line, u32, Option<Length>)>,
    pub(crate) pulleys: Vec<(Line, u32, Option<Length>)>,
}

impl StockList {
    fn stock(&self) -> Stock {
        let mut stock = Stock::new();
        for &(line, teeth, width) in &self.belts {
            stock.add_belt(line, teeth, width).unwrap();
        }
        for &(line, teeth, width) in &self.pulleys {
            stock.add_pulley(line, teeth, width).unwrap();
        }
        stock
    }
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
        let (kw, speed) = (1e-3 * 1e5_f64.powf(scale), Speed::from_rpm(rpm));
        Self {
            duty: Duty::new(Power::from_kw(kw), speed, service),
            torque_nm: kw * 1e3 / speed.radians_per_second(),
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
            strict: false,
            lines: Vec::new(),
            stock: None,
            fixed: Fixed::default(),
        }
    }

    pub(crate) fn request(&self) -> Request {
        let mut request = Request::new(self.duty.clone(), self.ratio, self.centre)
            .sort(self.sort)
            .shafts(self.shaft, None);
        request = self.fixed.apply(request);
        request = self.limit.into_iter().fold(request, Request::limit);
        request = self
            .max_diameter
            .into_iter()
            .fold(request, Request::max_diameter);
        request = self.max_width.into_iter().fold(request, Request::max_width);
        request = (self.lines.iter().map(|line| line.id())).fold(request, Request::line);
        request = (self.stock.iter().map(StockList::stock)).fold(request, Request::stock);
        request = if self.strict {
            request.strict()
        } else {
            request
        };
        if self.double_sided {
            request.double_sided()
        } else {
            request
        }
    }

    pub(crate) fn search_exhaustively(&self) -> Vec<Design> {
        let mut all = Vec::new();
        for line in self.lines() {
            let mut own = self.rows_of(line);
            own.sort_by(|a, b| match self.sort {
                Sort::Best => self
                    .merit_in_line(a)
                    .partial_cmp(&self.merit_in_line(b))
                    .unwrap(),
                _ => self.compare(a, b),
            });
            own.truncate(if self.limit.is_none() { 4 } else { usize::MAX });
            all.extend(
                own.into_iter()
                    .enumerate()
                    .map(|(place, row)| Row { place, ..row }),
            );
        }
        all.sort_by(|a, b| self.compare(a, b));

        let designs = all.into_iter().map(|row| row.design);
        match self.limit {
            Some(0) => designs.collect(),
            Some(limit) => designs.take(limit).collect(),
            None => self.short_list(designs),
        }
    }

    fn lines(&self) -> impl Iterator<Item = Line> {
        CATALOGS.lines().filter(|line| {
            let is_wanted = match self.lines.is_empty() {
                true => line.is_double_sided() == self.double_sided,
                false => self.lines.contains(line),
            };
            is_wanted && line.rating_source() != RatingSource::None
        })
    }

    /// The user's belts of a line in a width, or in any, unless the catalogs' are used.
    fn stocked_belts(&self, line: Line, width: Option<Length>) -> Option<Vec<u32>> {
        let all = &self.stock.as_ref()?.belts;
        let own = all.iter().filter(|part| part.0 == line);
        (!all.is_empty() || self.stocked_pulleys(line, None).is_none())
            .then(|| teeth_in(own, width))
    }

    /// Likewise; a pulley serves every line of its profile.
    fn stocked_pulleys(&self, line: Line, width: Option<Length>) -> Option<Vec<u32>> {
        let all = self.stock.as_ref()?.pulleys.iter();
        let own = all.filter(|part| part.0.profile() == line.profile());
        own.clone().next().map(|_| teeth_in(own, width))
    }

    fn short_list(&self, designs: impl Iterator<Item = Design>) -> Vec<Design> {
        let mut listed: Vec<Design> = Vec::new();
        for mut design in designs {
            let is_new_maker = listed
                .iter()
                .all(|other| other.line.catalog() != design.line.catalog());
            let is_twin = listed
                .iter()
                .any(|other| parts(other) == parts(&design) && are_twins(other.line, design.line));
            if (listed.len() < 10 || is_new_maker) && !is_twin {
                let (teeth, belt, width) = parts(&design);
                let sells_it = |line: &Line| {
                    let is_made = !has_own_belts(*line) || line.listed_belts().contains(&belt);
                    are_twins(*line, design.line)
                        && line.widths().contains(&width)
                        && (is_made || self.stocked_belts(*line, None).is_some())
                        && self.working(*line, teeth, belt, width).is_some()
                };
                design.same_belt = self.lines().filter(sells_it).collect();
                listed.push(design);
            }
        }
        listed
    }

    /// Every pair of whole-tooth pulleys.
    fn rows_of(&self, line: Line) -> Vec<Row> {
        let usual = (self.stocked_pulleys(line, None)).unwrap_or_else(|| usual_teeth(line));
        let columns = rated_teeth(line);
        let mut rows = Vec::new();
        for small in columns[0]..=columns[columns.len() - 1] {
            let ideal = f64::from(small) * self.ratio.max(1.0 / self.ratio);
            for large in small.max((ideal * 0.95) as u32)..=(ideal * 1.05) as u32 + 1 {
                let pairing = if usual.contains(&small) {
                    usize::from(!usual.contains(&large))
                } else {
                    2
                };
                let ways = BTreeSet::from([[small, large], [large, small]]);
                for teeth in ways.into_iter().filter(|teeth| self.gives_ratio(teeth)) {
                    for is_other_belt in [false, true] {
                        rows.extend(self.rows_on(line, teeth, pairing, is_other_belt));
                    }
                }
            }
        }
        rows
    }

    fn gives_ratio(&self, &[driver, driven]: &[u32; 2]) -> bool {
        (f64::from(driven) / f64::from(driver) / self.ratio - 1.0).abs() <= 0.02 + 5e-10
    }

    /// Each working belt in its narrowest width, nearest first.
    fn rows_on(
        &self,
        line: Line,
        teeth: [u32; 2],
        pairing: usize,
        is_other_belt: bool,
    ) -> Vec<Row> {
        let (belts, widths) = (
            self.belts_in_range(line, teeth, is_other_belt),
            line.widths(),
        );
        if !self.is_strong_enough(line, teeth, &belts) {
            return Vec::new();
        }
        let narrowest = |&belt: &u32| {
            let mut working =
                (widths.iter()).filter_map(|&width| self.working(line, teeth, belt, width));
            working
                .next()
                .filter(|design| !self.strict || design.stock == Availability::Listed)
        };
        let mut designs: Vec<Design> = belts.iter().filter_map(narrowest).collect();
        designs.sort_by_key(|design| (self.centre_error(design) as u64, design.belt_teeth));

        let mut first = 0;
        if pairing > 0 {
            let fitting = designs.iter().position(|design| !is_cramped(design));
            designs.truncate(fitting.map_or(usize::MAX, |index| index + 1));
            let [driver, driven] = teeth.map(f64::from);
            let miss = if driver <= driven {
                driven - driver * self.ratio
            } else {
                driver - driven / self.ratio
            };
            first = (2.0 * miss.abs() + 1e-6) as usize;
        }
        let row = |(nearer, design)| Row {
            design,
            pairing,
            is_other_belt,
            alternate: first + nearer,
            place: 0,
        };
        let with_wider = |(nearer, design): (usize, Design)| {
            let mut designs = self.wider_than(&design, pairing);
            designs.push(design);
            designs.into_iter().map(move |design| (nearer, design))
        };
        designs
            .into_iter()
            .enumerate()
            .flat_map(with_wider)
            .map(row)
            .collect()
    }

    /// The next width that does not go slack, and then the next that can be ordered, where needed.
    fn wider_than(&self, narrowest: &Design, pairing: usize) -> Vec<Design> {
        let (line, (teeth, belt, _)) = (narrowest.line, parts(narrowest));
        let next = |after: &Design, will_do: &dyn Fn(&Design) -> bool| {
            let wider = line
                .widths()
                .into_iter()
                .filter(|&width| width > after.width);
            wider
                .filter_map(|width| self.working(line, teeth, belt, width))
                .find(will_do)
        };
        let is_allowed = |design: &Design| !self.strict || design.stock == Availability::Listed;
        let taut = is_slack(narrowest).then(|| next(narrowest, &|wider| !is_slack(wider)));
        let taut = taut.flatten().filter(is_allowed);
        let best = taut.as_ref().unwrap_or(narrowest);
        let is_easier =
            |wider: &Design| can_be_ordered(wider) && (is_slack(best) || !is_slack(wider));
        let easier = (pairing == 0 && !can_be_ordered(best)).then(|| next(best, &is_easier));
        let easier = easier
            .flatten()
            .filter(|easier| is_allowed(easier) && !is_far_too_strong(easier));
        taut.into_iter().chain(easier).collect()
    }

    fn belts_in_range(&self, line: Line, teeth: [u32; 2], is_other_belt: bool) -> Vec<u32> {
        let (listed, pair) = (
            line.listed_belts(),
            PulleyPair::new(line.profile(), teeth).unwrap(),
        );
        let (min, max) = (self.centre.min().mm() - 1e-9, self.centre.max().mm() + 1e-9);
        let teeth_at = |mm| {
            pair.at_centre(Length::from_mm(mm))
                .map(|drive| (drive.length() / line.profile().pitch()) as u32)
        };
        let belts = teeth_at(min).unwrap_or(pair.shortest_belt())..=teeth_at(max).unwrap_or(0) + 1;
        let stocked = self.stocked_belts(line, None);
        let is_usual = |belt: &u32| listed.is_empty() || listed.contains(belt);
        let is_in_pass = |belt: &u32| match &stocked {
            Some(stocked) => !is_other_belt && stocked.contains(belt),
            None if is_other_belt => !is_usual(belt) && !has_own_belts(line),
            None => is_usual(belt),
        };
        let is_in_range = |&belt: &u32| {
            pair.with_belt(belt)
                .is_ok_and(|drive| (min..=max).contains(&drive.centre().mm()))
        };
        belts.filter(is_in_pass).filter(is_in_range).collect()
    }

    /// The one short cut: no width or belt is stronger than the widest on the longest.
    fn is_strong_enough(&self, line: Line, teeth: [u32; 2], belts: &[u32]) -> bool {
        let Some(&longest) = belts.last() else {
            return false;
        };
        let strongest = Drive::new(line, teeth, longest, *line.widths().last().unwrap());
        let margin = CATALOGS
            .check(&self.duty, &strongest)
            .ok()
            .and_then(|design| design.margin);
        margin.is_none_or(|margin| margin > -1e-9)
    }

    fn working(&self, line: Line, teeth: [u32; 2], belt: u32, width: Length) -> Option<Design> {
        let (belts, pulleys) = (
            self.stocked_belts(line, Some(width)),
            self.stocked_pulleys(line, Some(width)),
        );
        if self.max_width.is_some_and(|max| width > max)
            || self.strict && line.rating_source() != RatingSource::Own
            || belts.as_ref().is_some_and(|belts| !belts.contains(&belt))
            || (pulleys.as_ref()).is_some_and(|own| !teeth.iter().all(|teeth| own.contains(teeth)))
        {
            return None;
        }
        let drive = Drive::new(line, teeth, belt, width).shafts(self.shaft, None);
        let mut design = CATALOGS
            .check(&self.duty, &drive)
            .ok()
            .filter(|design| design.ok && self.fixed.allows(design))?;
        // `check` does not know what the user has.
        if belts.is_some() {
            design.belt_stock = Availability::Listed;
        }
        if pulleys.is_some() {
            design.pulley_stock = Availability::Listed;
            design.warning_codes.retain(|&code| code != "rod-pulley");
        }
        design.stock = design.belt_stock.max(design.pulley_stock);
        let will_do = |pulley: &belt_select::Pulley| {
            pulleys.is_some()
                || diameter(line, pulley, width)
                    .is_some_and(|mm| self.max_diameter.is_none_or(|max| mm <= max.mm() + 1e-9))
        };
        (will_do(&design.driver_pulley) && will_do(&design.driven_pulley)).then_some(design)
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

    fn merit_in_line(&self, row: &Row) -> impl PartialOrd + use<> {
        let design = &row.design;
        (
            flaws(design),
            design.belt_stock == Availability::Unlisted,
            row.pairing,
            row.alternate,
            doubts(design),
            is_awkward(design),
            self.tie_break(design),
        )
    }

    fn compare(&self, a: &Row, b: &Row) -> std::cmp::Ordering {
        let key = |Row {
                       design,
                       pairing,
                       is_other_belt,
                       place,
                       ..
                   }: &Row| {
            let (ties, flaws, pairing) = (self.tie_break(design), flaws(design), *pairing as f64);
            let [_, ratio_error, centre_error, ..] = ties;
            let is_borrowed = tables(design.line).borrows_rating;
            let is_set_back =
                design.belt_stock == Availability::Unlisted && !is_far_too_strong(design);
            let (place, stray) = (
                *place as f64 + f64::from(is_set_back),
                3.0 * f64::from(*is_other_belt) + pairing,
            );
            let quality = (
                doubts(design),
                design.tension.unwrap().frequency_min.is_none(),
                design.stock,
                is_borrowed,
                is_awkward(design),
            );
            let (lead, quality) = match self.sort {
                Sort::Best => (
                    [flaws, place, pairing, 0.0],
                    (!is_far_too_strong(design)).then_some(quality),
                ),
                Sort::Ratio => ([stray, ratio_error, flaws, centre_error], None),
                Sort::Centre => ([stray, centre_error, flaws, ratio_error], None),
                Sort::Margin => ([stray, -(capacity(design) * 1e9).round(), 0.0, 0.0], None),
                _ => ([stray, 0.0, 0.0, 0.0], None),
            };
            let mut ties = ties;
            if quality.is_some() && design.rating == RatingSource::Fitted {
                ties[0] *= 2.0;
            }
            (lead, quality, ties)
        };
        key(a).partial_cmp(&key(b)).unwrap()
    }
}

struct Row {
    design: Design,
    /// 0 on usual pulleys, 1 with another large one, 2 with another small one.
    pairing: usize,
    /// Whether the line has a list of belts, and this one is not in it.
    is_other_belt: bool,
    alternate: usize,
    place: usize,
}

fn teeth_in<'a>(
    parts: impl Iterator<Item = &'a (Line, u32, Option<Length>)>,
    width: Option<Length>,
) -> Vec<u32> {
    let fitting = parts.filter(|part| part.2.zip(width).is_none_or(|(own, width)| own == width));
    fitting.map(|part| part.1).collect()
}

fn tables(line: Line) -> &'static belt_tables::Line {
    CATALOGS.library().line(line.id()).unwrap()
}

fn has_own_belts(line: Line) -> bool {
    let list = tables(line).series(belt_tables::Role::Belts);
    list.is_some_and(|list| list.table.catalog == line.catalog())
}

/// A table's columns, or every size that a fitted formula is for.
fn rated_teeth(line: Line) -> Vec<u32> {
    if let Some(grid) = tables(line).ratings.first() {
        return grid.columns.iter().map(|band| band.low() as u32).collect();
    }
    // A tooth force rates any size, and a search stops at 72 teeth.
    let most = match tables(line).series(belt_tables::Role::FittedTension) {
        Some(_) => 200,
        None => 72,
    };
    let is_rated = |&teeth: &u32| {
        let rating = line.basic_rating(teeth, Speed::from_rpm(100.0), None);
        rating.unwrap().fault.is_none()
    };
    (3..=most).filter(is_rated).collect()
}

fn usual_teeth(line: Line) -> Vec<u32> {
    Some(line.listed_pulleys())
        .filter(|teeth| !teeth.is_empty())
        .unwrap_or_else(|| {
            let is_spaced = |teeth: &u32| {
                teeth % [2, 4, 12][usize::from(*teeth > 32) + usize::from(*teeth > 48)] == 0
            };
            let is_table = !matches!(
                line.rating_source(),
                RatingSource::Standard | RatingSource::Fitted
            );
            rated_teeth(line)
                .into_iter()
                .filter(|teeth| is_table || is_spaced(teeth))
                .collect()
        })
}

/// What a limit on the diameter is held against; `None` if the pulley is not offered in the width.
fn diameter(line: Line, pulley: &belt_select::Pulley, width: Length) -> Option<f64> {
    let (teeth, pitch_diameter) = (pulley.teeth, |teeth| {
        line.profile().pitch_diameter(teeth).mm()
    });
    if tables(line).pulleys.is_empty() {
        return Some(pitch_diameter(teeth));
    }
    // One that is only known to be made has no type, and is taken to be like the next smaller.
    let mut made = tables(line)
        .profile
        .all_series(belt_tables::Role::MadePulleys);
    let is_only_made = pulley.kind.is_none()
        && made
            .any(|list| list.widths.contains(width.mm()) && list.exactly(teeth.into()).is_some());
    let is_in_width = |list: &&&belt_tables::Pulleys| list.widths.contains(width.mm());
    let listed = tables(line)
        .pulleys
        .iter()
        .filter(is_in_width)
        .flat_map(|list| list.pulleys);
    let is_listed = listed.clone().any(|pulley| pulley.0 == teeth);
    let is_only_made = is_only_made && (is_listed || line.catalog() != "tbi");

    let no_larger = listed.filter(|pulley| pulley.0 + u32::from(is_only_made) <= teeth);
    let Some(&belt_tables::Pulley(like, flange, _)) =
        no_larger.min_by_key(|pulley| teeth - pulley.0)
    else {
        return is_only_made.then(|| pitch_diameter(teeth) + 2.0 * line.profile().pitch().mm());
    };
    let standing_out = (flange.unwrap_or(0.0) - pitch_diameter(like)).max(0.0);
    (like == teeth || is_only_made || !line.listed_pulleys().contains(&teeth))
        .then_some(pitch_diameter(teeth) + standing_out)
}

fn parts(design: &Design) -> ([u32; 2], u32, Length) {
    (
        [design.driver_teeth, design.driven_teeth],
        design.belt_teeth,
        design.width,
    )
}

fn are_twins(one: Line, other: Line) -> bool {
    let belt = |line: Line| {
        let table = tables(line).ratings.first().map(|grid| grid.table);
        (
            line.profile().name(),
            (line.material(), line.is_double_sided()),
            table.map(|table| (table.catalog, table.id)),
        )
    };
    one != other && belt(one) == belt(other)
}

fn has(design: &Design, code: &str) -> bool {
    design.warning_codes.contains(&code)
}

fn is_cramped(design: &Design) -> bool {
    has(design, "cannot-be-fitted")
}

fn is_slack(design: &Design) -> bool {
    has(design, "slack-span")
}

fn can_be_ordered(design: &Design) -> bool {
    design.stock != Availability::Unlisted && !has(design, "rod-pulley")
}

fn is_far_too_strong(design: &Design) -> bool {
    design.oversized && (!can_be_ordered(design) || capacity(design) > 5.0)
}

/// As binary digits, the gravest first.
fn flaws(design: &Design) -> f64 {
    let is_small_for_motor = |warning: &Warning| {
        matches!(
            warning,
            Warning::SmallForMotor {
                is_motor_known: true,
                ..
            }
        )
    };
    let each = [
        is_slack(design),
        design.warnings.iter().any(is_small_for_motor),
        is_cramped(design),
        has(design, "peak-above-rating"),
        is_far_too_strong(design),
        has(design, "servo-shaft-load"),
    ];
    each.into_iter()
        .fold(0.0, |number, digit| 2.0 * number + f64::from(digit))
}

fn doubts(design: &Design) -> [bool; 4] {
    [
        has(design, "few-teeth"),
        design.stock == Availability::Unlisted,
        has(design, "rod-pulley"),
        design.oversized,
    ]
}

fn capacity(design: &Design) -> f64 {
    design.rated_power.unwrap().kw() / design.required_power().kw()
}

fn is_awkward(design: &Design) -> bool {
    let tension = design.tension.unwrap();
    capacity(design) < 1.05
        || has(design, "upper-tension") && tension.max < tension.min * 1.05
        || design.width > design.driver_pulley.pitch_diameter
        || design.width > design.driven_pulley.pitch_diameter
}
