//! The widths in which a pair of pulleys can be built, and what each carries at best.

use crate::catalog::pulley::PulleyRef;
use crate::input::teeth::Teeth;
use crate::rating::base::{BaseRating, RatingPoint};
use crate::result::reason::Reason;
use crate::search::Misses;
use crate::search::miss::Stage;
use crate::search::offers::Offers;
use crate::search::pair::{LineSearch, Rated, Trial};
use crate::units::Length;

/// One width in which a pair can be built.
#[derive(Clone, Copy)]
pub(super) struct Width {
    /// Its place among the supply's.
    pub(super) index: usize,
    pub(super) mm: f64,
    pub(super) pulleys: Offers,
    pub(super) base_kw: f64,
    /// The centre distance at which the pulleys touch.
    pub(super) min_centre: f64,
    /// The user's limit that it breaks, if any. It is kept so as to name that limit.
    pub(super) over_limit: Option<Reason>,
}

impl LineSearch<'_> {
    pub(super) fn could_carry(&self, rated: &Rated<'_>, base_kw: f64) -> bool {
        rated.requirement.is_met(
            rated.trial.sizing.procedure,
            base_kw * self.supply.factors.most_length,
        )
    }

    pub(super) fn may_carry(&self, rated: &Rated<'_>) -> bool {
        self.widths
            .iter()
            .any(|width| self.could_carry(rated, width.base_kw))
    }

    /// A belt over the user's limit matters only as a nearest miss.
    pub(super) fn widest_wanted(&self) -> f64 {
        let allowed = || {
            self.supply
                .widths
                .iter()
                .copied()
                .rfind(|&mm| self.scope.allows_width(mm))
        };
        (self.misses == Misses::Unwanted)
            .then(allowed)
            .flatten()
            .unwrap_or(f64::INFINITY)
    }

    /// The widths that the pulleys come in. Those too weak for any belt are left out, but for the
    /// widest, which says by how much.
    pub(super) fn list_widths(&mut self, rated: &Rated<'_>) {
        self.widths.clear();
        let mut basic_kw = None;
        let widest_mm = self.widest_wanted();
        let widths = self
            .supply
            .widths
            .iter()
            .enumerate()
            .rev()
            .skip_while(|&(_, &mm)| mm > widest_mm);
        for (index, _) in widths.take_while(|&(_, &mm)| mm >= rated.trial.stiff.least_mm) {
            let base_kw = match self.base_kw(rated.trial, index, &mut basic_kw) {
                Ok(base_kw) => base_kw,
                Err(reason) => {
                    self.miss.note(Stage::Unrated, reason);
                    continue;
                }
            };
            if self.widths.is_empty() || self.could_carry(rated, base_kw) {
                match self.mount(rated.trial.teeth, index, base_kw) {
                    Ok(width) => self.widths.push(width),
                    Err(reason) => self.miss.note(Stage::NoParts, reason),
                }
            }
        }
        self.widths.reverse();
    }

    /// Where one table serves every width, it is read once and kept in `basic_kw`.
    fn base_kw(
        &self,
        trial: &Trial<'_>,
        width: usize,
        basic_kw: &mut Option<f64>,
    ) -> Result<f64, Reason> {
        if let Some((basic_kw, factor)) = basic_kw.zip(self.supply.factors.by_width.get(width)) {
            return Ok(basic_kw * factor);
        }
        let base = BaseRating::new(&RatingPoint {
            line: self.supply.line,
            teeth: trial.teeth,
            driver_rpm: trial.sizing.duty.rpm,
            width_mm: self.supply.widths[width],
            given: None,
        })?;
        *basic_kw = Some(base.basic_kw);
        Ok(base.kw())
    }

    /// Finds both pulleys in one width, and holds them against the user's limits.
    fn mount(&self, teeth: Teeth, index: usize, base_kw: f64) -> Result<Width, Reason> {
        let (supply, mm) = (self.supply, self.supply.widths[index]);
        let pulleys = supply.offers(teeth, index).ok_or(Reason::NoCommonWidth {
            teeth: teeth.both(),
        })?;
        let narrowest = Length::from_mm(mm);
        let mut over_limit =
            (!self.scope.allows_width(mm)).then_some(Reason::TooWide { narrowest });

        let has_limits = self.scope.max_diameter.is_some() || self.shafts != [None; 2];
        // Where both are too large, the larger says how far the limit is out.
        let mut shafts = [
            (teeth.driven, self.shafts[1]),
            (teeth.driver, self.shafts[0]),
        ];
        shafts.rotate_left(usize::from(teeth.driver >= teeth.driven));
        for (own_teeth, shaft) in shafts.into_iter().filter(|_| has_limits) {
            over_limit =
                over_limit.or_else(|| self.over_limit(&supply.pulley(own_teeth, mm)?, shaft));
        }
        let min_centre = pulleys
            .each
            .iter()
            .map(|pulley| pulley.envelope_mm / 2.0)
            .sum();
        Ok(Width {
            index,
            mm,
            pulleys,
            base_kw,
            min_centre,
            over_limit,
        })
    }

    fn over_limit(&self, pulley: &PulleyRef, shaft: Option<Length>) -> Option<Reason> {
        let too_large = self.scope.max_diameter.and_then(|max| {
            // Beside listed pulleys, another size is taken to have flanges like theirs.
            let is_other = !self.supply.has_no_list()
                && (pulley.made.is_some() || !self.supply.is_usual(pulley.teeth));
            let diameter = Length::from_mm(if is_other {
                pulley.room_mm()
            } else {
                pulley.envelope_mm()
            });
            (diameter.mm() > max.mm() + 1e-9).then_some(Reason::PulleyTooLarge {
                teeth: pulley.teeth,
                diameter,
            })
        });
        too_large.or_else(|| Reason::check_bore(pulley, shaft?).err())
    }
}
