//! Finds the belts that work on one pair of pulleys.

use belt_geometry::{OpenDrive, PulleyPair};
use belt_tables::Role;

use crate::catalog::line::Line;
use crate::design::assessment::OVERSIZED;
use crate::input::centre::Centre;
use crate::input::teeth::Teeth;
use crate::procedure::sizing::Sizing;
use crate::procedure::{self, Procedure};
use crate::rating::base::{BaseRating, RatingPoint};
use crate::rating::factors::{self, BeltFactors};
use crate::rating::limits::PulleyLimits;
use crate::result::reason::Reason;
use crate::search::belts::NearestFirst;
use crate::search::miss::NearestMiss;
use crate::search::rank::{self, Bar, Candidate};
use crate::search::supply::Supply;
use crate::units::Length;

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
    bar: Bar,
    procedure: &'static dyn Procedure,
    limits: PulleyLimits,
    /// The factor for each of the supply's widths, where one table serves them all; else empty.
    width_factors: Vec<f64>,
    /// The least and largest length factors, which bound what any belt can carry.
    length_factors: [f64; 2],
    widths: Vec<Width>,
}

/// How many of a pair's working belts, which come nearest first, are worth finding.
#[derive(Clone, Copy)]
pub(crate) enum Wanted {
    First,
    /// Those that could be among this many best of the line by merit.
    Best(usize),
    All,
}

/// What varies from pair to pair.
pub(crate) struct Trial<'a> {
    pub(crate) teeth: Teeth,
    pub(crate) rpm: f64,
    pub(crate) sizing: &'a Sizing<'a>,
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
        let factors = line
            .0
            .series(Role::LengthFactor)
            .or(line.0.series(Role::LengthFactorByTeeth));
        let values = || {
            factors
                .iter()
                .flat_map(|series| series.entries)
                .map(|entry| entry.1)
        };
        let length_factors = [values().fold(1.0, f64::min), values().fold(1.0, f64::max)];
        let has_one_table = line.0.ratings.len() == 1 && line.0.add_ons.is_empty();
        let factor = |&mm: &f64| match line
            .0
            .series(Role::WidthFactor)
            .and_then(|series| series.exactly(mm))
        {
            Some(figure) => Some(figure.value),
            None => (line.0.ratings.first()?.width_mm == mm).then_some(1.0),
        };
        let width_factors = supply
            .widths
            .iter()
            .filter(|_| has_one_table)
            .map(factor)
            .collect::<Option<_>>()
            .unwrap_or_default();
        let limits = PulleyLimits::of(line);
        let (miss, found, bar, widths) = Default::default();
        Self {
            line,
            line_index,
            supply,
            shafts,
            max_diameter,
            miss,
            found,
            bar,
            procedure: procedure::of(line),
            limits,
            width_factors,
            length_factors,
            widths,
        }
    }

    /// Adds the pair's candidates. A pair that no belt could make strong enough is passed over,
    /// and gives the most part of its load that it might carry.
    pub(crate) fn try_pair(&mut self, trial: &Trial<'_>) -> Option<f64> {
        if self.is_outranked(trial, self.supply.widths[0]) {
            return None;
        }
        let (design_kw, most_kw) = self.rate_pair(trial)?;
        if !self.procedure.carries(most_kw, design_kw) {
            return Some(most_kw / design_kw);
        }
        if !self.is_outranked(trial, self.widths[0].mm) {
            self.try_belts(trial, design_kw, false);
        }
        None
    }

    /// Whether the pair, in this width or a wider one, is too large to make the list.
    fn is_outranked(&self, trial: &Trial<'_>, width_mm: f64) -> bool {
        matches!(trial.wanted, Wanted::Best(keep) if self.bar.excludes(rank::size(self.line, trial.teeth, width_mm), keep))
    }

    /// Notes how near a pair that `try_pair` passed over comes.
    pub(crate) fn note_miss(&mut self, trial: &Trial<'_>) {
        if let Some((design_kw, _)) = self.rate_pair(trial) {
            self.try_belts(trial, design_kw, true);
        }
    }

    /// Lists the pair's widths, and gives its design power and a bound on what it carries.
    fn rate_pair(&mut self, trial: &Trial<'_>) -> Option<(f64, f64)> {
        let teeth = trial.teeth;
        let limits = self.limits.check(teeth.small(), teeth.small_rpm(trial.rpm));
        limits.map_err(|reason| self.miss.note(reason)).ok()?;
        let design_kw = trial.sizing.design_power(teeth).kw();
        self.list_widths(trial, design_kw);
        let strongest = self
            .widths
            .iter()
            .map(|width| width.base_kw)
            .reduce(f64::max)?;
        Some((design_kw, strongest * self.length_factors[1]))
    }

    fn try_belts(&mut self, trial: &Trial<'_>, design_kw: f64, is_hopeless: bool) {
        let (line, teeth, supply) = (self.line, trial.teeth, self.supply);
        let Ok(pair) = PulleyPair::new(line.profile(), teeth.both()) else {
            return;
        };
        let (mut count, mut fitting, mut stays_oversized) = (0, 0, None);
        for (belt_teeth, drive) in NearestFirst::new(pair, supply, line, trial.centre) {
            let centre = drive.centre();
            let distance = trial.centre.miss(centre.mm());
            if distance > 0.0 {
                let reason = Reason::Centre {
                    teeth: teeth.both(),
                    belt_teeth,
                    length: drive.length(),
                    nearest: centre,
                };
                return self.miss.note_at(reason, distance);
            }
            let (width_mm, rated_kw) = match self.narrowest(trial, belt_teeth, &drive, design_kw) {
                Ok(found) => found,
                Err(reason @ Reason::TooWeak { .. }) if is_hopeless => {
                    return self.miss.note(reason);
                }
                Err(reason) => {
                    self.miss.note(reason);
                    continue;
                }
            };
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
            self.bar.raise(&candidate);
            (count, fitting) = (count + 1, fitting + usize::from(!candidate.is_oversized()));
            // Every pair's nearest belt ranks above this pair's later ones, unless it is oversized
            // and they are not.
            let is_done = match trial.wanted {
                Wanted::First => true,
                Wanted::All => false,
                Wanted::Best(keep) => {
                    fitting.max(self.bar.fitting_firsts) >= keep
                        || count.max(self.bar.firsts) >= keep
                            && *stays_oversized.get_or_insert_with(|| {
                                self.least_kw(trial, &pair) > OVERSIZED * design_kw * (1.0 + 1e-9)
                            })
                }
            };
            if is_done {
                return;
            }
        }
        self.miss.note(Reason::NoBeltLongEnough {
            teeth: teeth.both(),
        });
    }

    /// A bound under what the pair carries on any belt in the range.
    fn least_kw(&self, trial: &Trial<'_>, pair: &PulleyPair) -> f64 {
        let closest = pair
            .at_centre(Length::from_mm(trial.centre.min().mm() - 1e-6))
            .ok();
        let mesh = closest.and_then(|drive| {
            factors::mesh_factor(
                self.line,
                factors::teeth_in_mesh(self.line, trial.teeth, &drive),
            )
            .ok()
        });
        let weakest = self
            .widths
            .iter()
            .map(|width| width.base_kw)
            .fold(f64::INFINITY, f64::min);
        weakest * self.length_factors[0] * mesh.map_or(0.0, |figure| figure.value)
    }

    /// The usable widths. Those too weak for any belt are left out, but for the widest.
    fn list_widths(&mut self, trial: &Trial<'_>, design_kw: f64) {
        let (line, teeth) = (self.line, trial.teeth);
        self.widths.clear();
        let has_one_table = !self.width_factors.is_empty();
        let mut shared_kw: Option<f64> = None;
        for (index, &mm) in self.supply.widths.iter().enumerate().rev() {
            let base_kw = match shared_kw {
                Some(basic_kw) => basic_kw * self.width_factors[index],
                None => match BaseRating::new(&RatingPoint {
                    line,
                    teeth,
                    driver_rpm: trial.rpm,
                    width_mm: mm,
                    given: None,
                }) {
                    Ok(base) => {
                        shared_kw = has_one_table.then_some(base.basic_kw);
                        base.kw()
                    }
                    Err(reason) if has_one_table => return self.miss.note(reason),
                    Err(reason) => {
                        self.miss.note(reason);
                        continue;
                    }
                },
            };
            if self.widths.is_empty()
                || self
                    .procedure
                    .carries(base_kw * self.length_factors[1], design_kw)
            {
                match self.mount(teeth, mm) {
                    Ok(min_centre) => self.widths.push(Width {
                        mm,
                        base_kw,
                        min_centre,
                    }),
                    Err(reason) => self.miss.note(reason),
                }
            } else if has_one_table {
                break;
            }
        }
        self.widths.reverse();
    }

    /// Checks both pulleys in one width, and gives the centre distance at which they touch.
    fn mount(&self, teeth: Teeth, width_mm: f64) -> Result<f64, Reason> {
        let mut min_centre = 0.0;
        if self.supply.has_any_pulley() && self.max_diameter.is_none() && self.shafts == [None; 2] {
            return Ok(min_centre);
        }
        for (own_teeth, shaft) in teeth.both().into_iter().zip(self.shafts) {
            let pulley = self
                .supply
                .pulley(own_teeth, width_mm)
                .ok_or(Reason::NoCommonWidth {
                    teeth: teeth.both(),
                })?;
            let diameter = pulley.envelope_mm();
            if self
                .max_diameter
                .is_some_and(|max| diameter > max.mm() + 1e-9)
            {
                return Err(Reason::PulleyTooLarge {
                    teeth: own_teeth,
                    diameter: Length::from_mm(diameter),
                });
            }
            shaft
                .map(|shaft| Reason::check_bore(&pulley, shaft))
                .transpose()?;
            min_centre += diameter / 2.0;
        }
        Ok(min_centre)
    }

    /// The narrowest width that carries the load on this belt, and what it carries.
    fn narrowest(
        &self,
        &Trial { teeth, sizing, .. }: &Trial<'_>,
        belt_teeth: u32,
        drive: &OpenDrive,
        design_kw: f64,
    ) -> Result<(f64, f64), Reason> {
        let factors = BeltFactors::new(
            self.line,
            sizing.duty.motion,
            belt_teeth,
            factors::teeth_in_mesh(self.line, teeth, drive),
        )?;
        let fits = |width: &&Width| {
            drive.centre().mm() > width.min_centre && self.supply.has_belt(belt_teeth, width.mm)
        };
        let mut failure = Reason::NoBeltLongEnough {
            teeth: teeth.both(),
        };
        for width in self.widths.iter().filter(fits) {
            let rated_kw = factors.rate(width.base_kw);
            if self.procedure.carries(rated_kw, design_kw) {
                return Ok((width.mm, rated_kw));
            }
            failure = Reason::too_weak(teeth.both(), width.mm, rated_kw, design_kw);
        }
        Err(failure)
    }
}
