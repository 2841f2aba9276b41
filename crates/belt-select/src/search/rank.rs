//! The order of drives. docs/method.md explains it; a change here changes that page.

use crate::catalog::availability::Availability;
use crate::catalog::line::{Line, RatingSource};
use crate::input::teeth::Teeth;
use crate::review::size::OVERSIZED;
use crate::search::request::Sort;
use crate::search::supply::{Lengths, Pairing, Supply};
use crate::tension::{Advice, Basis};

/// Rated over required power below which a drive is only just enough.
const MIN_COMFORTABLE_CAPACITY: f64 = 1.05;
/// A drive that can be ordered as it is may carry this multiple of its load, and still come before
/// one that needs special parts.
const OVERSIZED_FROM_STOCK: f64 = 5.0;
/// Maximum over minimum tension below which a range is hard to set.
const MIN_SETTABLE_SPREAD: f64 = 1.05;
/// The places that an unlisted belt gives up, so that listed runners-up come before it.
const UNLISTED_SETBACK: usize = 1;
/// A fitted rating ranks behind a maker's own table, unless its drive is this many times smaller.
const FITTED_SETBACK: u64 = 2;
/// Margins that agree to one part in this many are equal.
const MARGIN_STEPS: f64 = 1e9;

/// All that a drive is ranked by. For a set of drives, it is the best that any of them could have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Merit {
    pub(crate) flaws: Flaws,
    /// A pulley of any teeth can be cut, but a belt needs a mould.
    pub(crate) is_belt_unlisted: bool,
    pub(super) lengths: Lengths,
    pub(super) pairing: Pairing,
    /// How many working belts on the same pulleys come nearer the wanted centre distance, and for a
    /// large pulley of other teeth, how many sizes come nearer the ratio.
    pub(crate) nearer_choices: u32,
    pub(crate) doubts: Doubts,
    pub(crate) stock: Availability,
    /// A maker's own table ranks ahead of a fitted rating.
    pub(crate) is_fitted: bool,
    /// It has next to no margin or tension range, or a belt wider than its small pulley.
    pub(crate) is_awkward: bool,
    /// Rated over required power.
    pub(super) capacity: f64,
    pub(crate) size: u64,
    pub(super) ratio_error: u32,
    pub(super) centre_error: u32,
}

/// What puts a drive behind every drive without it, the worst first.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Flaws {
    pub(crate) goes_slack: bool,
    pub(crate) is_small_for_motor: bool,
    pub(crate) cannot_be_fitted: bool,
    /// A maker's own rule lets a peak exceed the rating.
    pub(crate) is_below_peak: bool,
    /// It carries more than its [`max_capacity`].
    pub(crate) is_oversized: bool,
    pub(crate) overloads_servo: bool,
}

/// Lesser faults, the worst first. They only order drives that have the same [`Flaws`] and place.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Doubts {
    /// Its pulley is smaller than another maker allows.
    pub(crate) has_few_teeth: bool,
    pub(crate) is_unlisted: bool,
    pub(crate) needs_rod: bool,
    /// It is oversized, by however little.
    pub(crate) is_oversized: bool,
}

/// A place in an order; less comes first. What the first four fields hold depends on the [`Sort`],
/// and the rest break ties.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    class: u16,
    first: u64,
    second: u16,
    third: u32,
    size: u64,
    ratio_error: u32,
    centre_error: u32,
}

/// Adds yes-or-no answers to a number as binary digits, so that an earlier yes outweighs all later.
fn digits<const N: usize>(number: u16, answers: [bool; N]) -> u16 {
    let add = |number: u16, answer: bool| 2 * number + u16::from(answer);
    answers.into_iter().fold(number, add)
}

impl Flaws {
    pub(super) fn or_better(self, other: Self) -> Self {
        std::cmp::min_by_key(self, other, |flaws| flaws.weight())
    }

    fn weight(self) -> u16 {
        let hazards = [
            self.goes_slack,
            self.is_small_for_motor,
            self.cannot_be_fitted,
            self.is_below_peak,
        ];
        digits(
            digits(0, hazards),
            [self.is_oversized, self.overloads_servo],
        )
    }
}

impl Doubts {
    fn weight(self) -> u16 {
        digits(
            0,
            [
                self.has_few_teeth,
                self.is_unlisted,
                self.needs_rod,
                self.is_oversized,
            ],
        )
    }

    pub(super) fn can_be_ordered(self) -> bool {
        !self.is_unlisted && !self.needs_rod
    }
}

impl Merit {
    /// The best that a drive of these kinds of parts could have.
    pub(crate) fn ideal(supply: &Supply, lengths: Lengths, pairing: Pairing) -> Self {
        let is_belt_unlisted = supply.lists_none_of(lengths);
        let stock = match is_belt_unlisted || pairing != Pairing::Usual {
            true => Availability::Unlisted,
            false => supply.availability,
        };
        Self {
            flaws: Flaws::default(),
            is_belt_unlisted,
            lengths,
            pairing,
            nearer_choices: 0,
            doubts: Doubts {
                is_unlisted: stock == Availability::Unlisted,
                ..Doubts::default()
            },
            stock,
            is_fitted: supply.line.rating_source() == RatingSource::Fitted,
            is_awkward: false,
            capacity: f64::INFINITY,
            size: 0,
            ratio_error: 0,
            centre_error: 0,
        }
    }

    /// Its rank among the drives of its own line.
    pub(super) fn rank_in_line(&self, sort: Sort) -> Rank {
        let flaws = self.flaws.weight();
        // In the orders by one figure, parts that are not in a line's lists come last.
        let strays = Pairing::COUNT * self.lengths as u16 + self.pairing as u16;
        match sort {
            Sort::Best => self.rank(
                Pairing::COUNT * digits(flaws, [self.is_belt_unlisted]) + self.pairing as u16,
                self.nearer_choices.into(),
                digits(self.doubts.weight(), [self.is_awkward]),
                0,
            ),
            Sort::Ratio => self.rank(strays, self.ratio_error.into(), flaws, self.centre_error),
            Sort::Centre => self.rank(strays, self.centre_error.into(), flaws, self.ratio_error),
            Sort::Size => self.rank(strays, 0, 0, 0),
            // The bits of a positive number rise with it.
            Sort::Margin => {
                let steps = libm::round(self.capacity * MARGIN_STEPS);
                self.rank(strays, !steps.to_bits(), 0, 0)
            }
        }
    }

    /// Its rank among all lines in [`Sort::Best`], when `place` drives of its own line come before it.
    /// Each line's best comes before any runner-up, even if it needs another pulley.
    pub(super) fn rank_across_lines(&self, supply: &Supply, place: usize) -> Rank {
        let (flaws, pairing) = (self.flaws.weight(), self.pairing as u16);
        // Among oversized drives only size matters, or a huge drive of stock parts would lead.
        if self.flaws.is_oversized {
            return self.rank(flaws, place as u64, pairing, 0);
        }
        let quality = [
            !supply.has_mass,
            self.stock == Availability::Unlisted,
            self.stock != Availability::Listed,
            supply.line.0.borrows_rating,
            self.is_awkward,
        ];
        let place = place + UNLISTED_SETBACK * usize::from(self.is_belt_unlisted);
        let quality = digits(self.doubts.weight(), quality);
        Rank {
            size: self
                .size
                .saturating_mul(if self.is_fitted { FITTED_SETBACK } else { 1 }),
            ..self.rank(flaws, place as u64, pairing, quality.into())
        }
    }

    /// The best that a line's next drive could be across lines, when it ranks no better than `self`
    /// within the line. The two orders agree only on the flaws and the kinds of parts, so the rest
    /// is the line's `ideal`.
    pub(super) fn or_later(&self, ideal: &Self) -> Self {
        Self {
            flaws: self.flaws,
            is_belt_unlisted: self.is_belt_unlisted,
            pairing: match self.flaws.is_oversized {
                true => Pairing::Usual,
                false => self.pairing,
            },
            ..*ideal
        }
    }

    fn rank(&self, class: u16, first: u64, second: u16, third: u32) -> Rank {
        Rank {
            class,
            first,
            second,
            third,
            size: self.size,
            ratio_error: self.ratio_error,
            centre_error: self.centre_error,
        }
    }
}

/// Rated over required power, above which being oversized is a flaw.
pub(super) fn max_capacity(can_be_ordered: bool) -> f64 {
    match can_be_ordered {
        true => OVERSIZED_FROM_STOCK,
        false => OVERSIZED,
    }
}

/// Whether the load leaves next to nothing of the printed tension range.
pub(super) fn is_hard_to_set(advice: &Advice) -> bool {
    matches!(advice.basis, Basis::UpperPart(_))
        && (advice.range).is_some_and(|range| range.max < MIN_SETTABLE_SPREAD * range.min)
}

pub(super) fn is_awkward(line: Line, teeth: Teeth, width_mm: f64, capacity: f64) -> bool {
    capacity < MIN_COMFORTABLE_CAPACITY
        || width_mm > line.profile().pitch_diameter(teeth.small()).mm()
}

/// In proportion to the volume of the two pitch cylinders, as a whole number for exact ties.
pub(super) fn size(line: Line, teeth: Teeth, width_mm: f64) -> u64 {
    let [driver, driven] = teeth.both().map(|teeth| f64::from(teeth) * line.pitch_mm());
    ((driver * driver + driven * driven) * width_mm + 0.5) as u64
}
