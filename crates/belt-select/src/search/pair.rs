//! Finds the belts that work on one pair of pulleys.

use belt_geometry::{OpenDrive, PulleyPair};
use belt_tables::Role;

use super::miss::NearestMiss;
use super::rank::Candidate;
use super::supply::Supply;
use crate::loading::Loading;
use crate::rating::{self, Base, BeltFactors};
use crate::{Centre, Length, Line, Power, Reason};

/// One width in which a pair can be built.
struct Width {
    mm: f64,
    base_kw: f64,
    min_centre: f64,
}

/// What stays the same for all the pairs of one line.
pub(crate) struct LineSearch<'a> {
    pub(crate) line: Line,
    pub(crate) line_index: usize,
    pub(crate) supply: &'a Supply,
    pub(crate) shafts: [Option<Length>; 2],
    pub(crate) max_diameter: Option<Length>,
    pub(crate) miss: NearestMiss,
    pub(crate) found: Vec<Candidate>,
    /// The largest length factor, which bounds what any belt can carry.
    most_length_factor: f64,
    widths: Vec<Width>,
}

/// How many of a pair's working belts, which come nearest first, are worth finding.
#[derive(Clone, Copy)]
pub(crate) enum Wanted {
    First,
    /// Up to this many that are not oversized.
    Fitting(usize),
}

/// What varies from pair to pair.
pub(crate) struct Trial<'a> {
    pub(crate) teeth: [u32; 2],
    pub(crate) rpm: f64,
    pub(crate) loading: &'a Loading<'a>,
    pub(crate) centre: Centre,
    pub(crate) ratio_error: u64,
    pub(crate) wanted: Wanted,
}

impl<'a> LineSearch<'a> {
    pub(crate) fn new(
        line: Line,
        line_index: usize,
        supply: &'a Supply,
        shafts: [Option<Length>; 2],
        max_diameter: Option<Length>,
    ) -> Self {
        let factors =
            line.0.series(Role::LengthFactor).or(line.0.series(Role::LengthFactorByTeeth));
        let most_length_factor = factors
            .iter()
            .flat_map(|series| series.entries)
            .map(|entry| entry.1)
            .fold(1.0, f64::max);
        let (miss, found, widths) = Default::default();
        Self {
            line,
            line_index,
            supply,
            shafts,
            max_diameter,
            miss,
            found,
            most_length_factor,
            widths,
        }
    }

    pub(crate) fn try_pair(&mut self, trial: &Trial<'_>) {
        let (line, teeth) = (self.line, trial.teeth);
        let Ok(pair) = PulleyPair::new(line.profile(), teeth) else { return };
        if let Err(reason) = rating::pulley_limits(
            line,
            teeth[0].min(teeth[1]),
            rating::faster_rpm(teeth, trial.rpm),
        ) {
            return self.miss.note(reason);
        }
        let design_kw = trial.loading.demand(teeth).kw;
        self.list_widths(trial, design_kw);
        let Some(strongest) = self.widths.iter().map(|width| width.base_kw).reduce(f64::max) else {
            return;
        };
        let is_hopeless = !rating::carries(line, strongest * self.most_length_factor, design_kw);
        let (supply, mut count, mut fitting) = (self.supply, 0, 0);
        let mut belts = NearestFirst::new(pair, supply, line, trial.centre).peekable();
        if belts.peek().is_none() {
            return self.miss.note(Reason::NoBeltLongEnough { teeth });
        }
        for (belt_teeth, drive) in belts {
            let centre = drive.centre();
            let distance = trial.centre.miss(centre.mm());
            if distance > 0.0 {
                return self.miss.note_at(
                    Reason::Centre { teeth, belt_teeth, length: drive.length(), nearest: centre },
                    distance,
                );
            }
            match self.narrowest(trial, belt_teeth, &drive, design_kw) {
                Ok((width_mm, rated_kw)) => {
                    let candidate = Candidate {
                        line,
                        line_index: self.line_index,
                        teeth,
                        belt_teeth,
                        width_mm,
                        capacity: rated_kw / design_kw,
                        ratio_error: trial.ratio_error,
                        centre_error: trial.centre.error(centre.mm()),
                        alternate: count,
                        stock: supply.availability,
                        place: 0,
                    };
                    self.found.push(candidate);
                    count += 1;
                    fitting += usize::from(!candidate.is_oversized());
                    if !matches!(trial.wanted, Wanted::Fitting(most) if fitting < most) {
                        return;
                    }
                }
                Err(reason) => {
                    self.miss.note(reason);
                    if is_hopeless && matches!(reason, Reason::TooWeak { .. }) {
                        return;
                    }
                }
            }
        }
    }

    /// The usable widths. Those too weak for any belt are left out, but for the widest.
    fn list_widths(&mut self, trial: &Trial<'_>, design_kw: f64) {
        let (line, teeth) = (self.line, trial.teeth);
        self.widths.clear();
        let mut shared: Option<Base> = None;
        for &mm in self.supply.widths.iter().rev() {
            let base = match shared {
                Some(base) => base.in_width(line, mm),
                None => Base::new(line, teeth, trial.rpm, mm, None),
            };
            let has_one_table = line.0.ratings.len() == 1 && line.0.add_ons.is_empty();
            shared = shared.or(base.ok().filter(|_| has_one_table));
            let width = base.and_then(|base| {
                let is_useless = !self.widths.is_empty()
                    && !rating::carries(line, base.kw() * self.most_length_factor, design_kw);
                if is_useless {
                    Ok(None)
                } else {
                    self.mount(teeth, mm)
                        .map(|min_centre| Some(Width { mm, base_kw: base.kw(), min_centre }))
                }
            });
            match width {
                Ok(Some(width)) => self.widths.push(width),
                // With one table the rating only falls as the belt narrows.
                Ok(None) if has_one_table => break,
                Ok(None) => {}
                Err(reason) => self.miss.note(reason),
            }
        }
        self.widths.reverse();
    }

    /// Checks both pulleys in one width, and gives the centre distance at which they touch.
    fn mount(&self, teeth: [u32; 2], width_mm: f64) -> Result<f64, Reason> {
        let mut min_centre = 0.0;
        for (own_teeth, shaft) in teeth.into_iter().zip(self.shafts) {
            let pulley =
                self.supply.pulley(own_teeth, width_mm).ok_or(Reason::NoCommonWidth { teeth })?;
            let diameter = pulley.envelope_mm();
            if self.max_diameter.is_some_and(|max| diameter > max.mm() + 1e-9) {
                return Err(Reason::PulleyTooLarge {
                    teeth: own_teeth,
                    diameter: Length::from_mm(diameter),
                });
            }
            shaft.map(|shaft| pulley.takes(shaft)).transpose()?;
            min_centre += diameter / 2.0;
        }
        Ok(min_centre)
    }

    /// The narrowest width that carries the load on this belt, and what it carries.
    fn narrowest(
        &self,
        &Trial { teeth, loading, .. }: &Trial<'_>,
        belt_teeth: u32,
        drive: &OpenDrive,
        design_kw: f64,
    ) -> Result<(f64, f64), Reason> {
        let factors = BeltFactors::new(
            self.line,
            loading.work,
            belt_teeth,
            rating::teeth_in_mesh(self.line, teeth, drive),
        )?;
        let fits = |width: &&Width| {
            drive.centre().mm() > width.min_centre && self.supply.has_belt(belt_teeth, width.mm)
        };
        let mut failure = Reason::NoBeltLongEnough { teeth };
        for width in self.widths.iter().filter(fits) {
            let rated_kw = factors.rate(width.base_kw);
            if rating::carries(self.line, rated_kw, design_kw) {
                return Ok((width.mm, rated_kw));
            }
            let [rated, needed] = [rated_kw, design_kw].map(Power::from_kw);
            failure = Reason::TooWeak { teeth, width: Length::from_mm(width.mm), rated, needed };
        }
        Err(failure)
    }
}

/// A pair's belts from the wanted centre distance outwards; of two as near, the shorter first.
struct NearestFirst<'a> {
    pair: PulleyPair,
    supply: &'a Supply,
    centre: Centre,
    /// The next shorter and longer belts: index, teeth and geometry.
    ends: [Option<(usize, u32, OpenDrive)>; 2],
    /// The end that the last belt came from, which is advanced only if another is asked for.
    taken: Option<usize>,
}

impl<'a> NearestFirst<'a> {
    fn new(pair: PulleyPair, supply: &'a Supply, line: Line, centre: Centre) -> Self {
        let ideal = pair
            .at_centre(centre.nominal())
            .map(|drive| drive.length().mm() / line.0.profile.pitch_mm);
        let first_longer =
            supply.belts.first_from(ideal.unwrap_or_else(|_| pair.shortest_belt().into()));
        let mut belts = Self { pair, supply, centre, ends: [None; 2], taken: None };
        belts.ends =
            [first_longer.checked_sub(1), Some(first_longer)].map(|index| belts.solve(index?));
        belts
    }

    fn solve(&self, index: usize) -> Option<(usize, u32, OpenDrive)> {
        let teeth = self.supply.belts.get(index)?;
        Some((index, teeth, self.pair.with_belt(teeth).ok()?))
    }
}

impl Iterator for NearestFirst<'_> {
    type Item = (u32, OpenDrive);

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(end) = self.taken {
            let index = self.ends[end].and_then(|(index, ..)| {
                if end == 0 { index.checked_sub(1) } else { Some(index + 1) }
            });
            self.ends[end] = index.and_then(|index| self.solve(index));
        }
        // A belt inside the range comes before any outside it.
        let distance = |end: usize| {
            let mm = self.ends[end]?.2.centre().mm();
            Some((self.centre.miss(mm) > 0.0, self.centre.error(mm), end))
        };
        self.taken = (0..2).filter_map(distance).min().map(|(.., end)| end);
        self.ends[self.taken?].map(|(_, teeth, drive)| (teeth, drive))
    }
}
