//! The belts and pulleys that a search may use for one line.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;
use std::sync::Arc;

use belt_tables::{Entry, Role};

use crate::catalog::availability::Availability;
use crate::catalog::line::{self, Line, RatingSource};
use crate::catalog::pulley::PulleyRef;
use crate::error::Limits;
use crate::input::drive::{Drive, Stocked};
use crate::input::scope::Scope;
use crate::input::stock::{Shelf, Stock};
use crate::input::teeth::Teeth;
use crate::rating::limits::PulleyLimits;
use crate::rating::mass;
use crate::result::reason::Reason;
use crate::search::bounds::FactorBounds;
use crate::search::offers::InWidth;
use crate::units::Length;

/// Belts by ascending index.
pub(crate) enum Belts {
    /// Any whole number of teeth.
    Any,
    Listed(&'static [Entry]),
    /// From several lists.
    Merged(Vec<u32>),
    Stocked(Arc<Shelf>),
}

impl Belts {
    fn of(line: Line) -> Self {
        let mut lists = line.belt_lists();
        match (lists.next(), lists.next()) {
            (None, _) => Self::Any,
            (Some(only), None) => Self::Listed(only.entries),
            _ => Self::Merged(line.listed_belts()),
        }
    }

    pub(crate) fn has(&self, teeth: u32) -> bool {
        self.get(self.first_from(teeth.into())) == Some(teeth)
    }

    pub(crate) fn get(&self, index: usize) -> Option<u32> {
        match self {
            Self::Any => {
                Some(index as u32).filter(|&teeth| f64::from(teeth) <= Limits::BELT_TEETH.max)
            }
            Self::Listed(entries) => entries.get(index).map(|entry| entry.0.low() as u32),
            Self::Merged(teeth) => teeth.get(index).copied(),
            Self::Stocked(shelf) => shelf.teeth.get(index).copied(),
        }
    }

    /// The index of the first belt with at least `teeth` teeth.
    pub(crate) fn first_from(&self, teeth: f64) -> usize {
        match self {
            Self::Any => libm::ceil(teeth) as usize,
            Self::Listed(entries) => entries.partition_point(|entry| entry.0.low() < teeth),
            Self::Merged(all) => all.partition_point(|&known| f64::from(known) < teeth),
            Self::Stocked(shelf) => shelf
                .teeth
                .partition_point(|&known| f64::from(known) < teeth),
        }
    }
}

/// The belts that one pass over the pulleys tries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lengths {
    /// The user's, or the listed ones, or where there is no list, all.
    Usual,
    /// Those that a list from elsewhere leaves out.
    Other,
}

/// How far a pair of pulleys strays from the line's usual sizes, the nearest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Pairing {
    Usual,
    /// The large pulley plays no part in the rating, so it may have any teeth.
    OtherLarge,
    /// A small pulley between the usual ones is rated between their columns.
    OtherSmall,
}

pub(crate) struct Supply {
    pub(crate) line: Line,
    pub(crate) belts: Belts,
    /// Ascending, as are the pulleys' teeth.
    pub(crate) widths: Vec<f64>,
    /// The user's pulleys, or else the listed ones, or else the rating table's columns.
    pub(crate) usual_teeth: Vec<u32>,
    /// Whether pulleys of other teeth may be offered too.
    pub(crate) takes_other_teeth: bool,
    /// Whether belts of other teeth may.
    takes_other_belts: bool,
    /// Whether its belts can be set by frequency.
    pub(crate) has_mass: bool,
    /// The line's part of the user's stock list.
    stocked_belts: Option<Arc<Shelf>>,
    stocked_pulleys: Option<Arc<Shelf>>,
    /// The surest that any of its drives can be.
    pub(crate) availability: Availability,
    /// For each of `widths`.
    pub(super) in_widths: Vec<InWidth>,
    pub(super) factors: FactorBounds,
    pub(super) limits: PulleyLimits,
}

type Known = BTreeMap<(*const belt_tables::Line, bool), Result<Rc<Supply>, Reason>>;

thread_local! {
    /// Without a stock list, a line's supply is the same for every duty. The key has whether it is strict.
    static KNOWN: RefCell<Known> = const { RefCell::new(BTreeMap::new()) };
}

fn belt_shelf(stock: &Stock, line: Line) -> Result<Arc<Shelf>, Reason> {
    match stock.belts.get(line.id()) {
        None => Err(Reason::NotInStock),
        Some(shelf) if shelf.teeth.is_empty() => Err(Reason::LineNotNamed),
        Some(shelf) => Ok(Arc::clone(shelf)),
    }
}

/// An item without a width stands for each that the line is sold in.
fn stocked_widths(shelf: &Shelf, line: Line) -> Vec<f64> {
    let offered = if shelf.widths.contains(&None) {
        line.offered_widths()
    } else {
        Vec::new()
    };
    let mut widths = line.known_widths();
    widths.retain(|width| offered.contains(width) || shelf.widths.contains(&Some(*width)));
    widths
}

impl Supply {
    pub(crate) fn of(line: Line, scope: &Scope) -> Result<Rc<Self>, Reason> {
        let new = || Self::new(line, scope).map(Rc::new);
        let recall = |known: &RefCell<Known>| {
            known
                .borrow_mut()
                .entry((line.0, scope.strict))
                .or_insert_with(new)
                .clone()
        };
        let known = scope.stock.is_none().then(|| KNOWN.try_with(recall).ok());
        let supply = known.flatten().unwrap_or_else(new)?;

        let narrowest = Length::from_mm(supply.widths[0]);
        scope
            .allows_width(narrowest.mm())
            .then_some(supply)
            .ok_or(Reason::TooWide { narrowest })
    }

    fn new(line: Line, scope: &Scope) -> Result<Self, Reason> {
        if line.rating_source() == RatingSource::None {
            return Err(Reason::NoRating);
        }
        let stock = scope.stock.as_ref();
        let belts = stock.map(|stock| belt_shelf(stock, line)).transpose()?;
        let pulleys = stock.and_then(|stock| stock.pulleys.get(line.0.profile.id).cloned());

        let availability = availability(
            line,
            belts.is_some() || line.is_open_ended(),
            pulleys.is_some(),
        );
        let is_strict =
            availability == Availability::Listed && line.rating_source() == RatingSource::Own;
        if scope.strict && !is_strict {
            return Err(Reason::NotStrict);
        }

        let widths = belts.as_ref().map_or_else(
            || line.offered_widths(),
            |shelf| stocked_widths(shelf, line),
        );
        let narrowest_mm = *widths.first().ok_or(Reason::NotInStock)?;

        let usual_belts = belts
            .clone()
            .map_or_else(|| Belts::of(line), Belts::Stocked);
        let is_a_list = matches!(usual_belts, Belts::Listed(_) | Belts::Merged(_));
        let listed = pulleys
            .as_ref()
            .map_or_else(|| line.listed_pulleys(), |shelf| shelf.teeth.clone());
        Ok(Self {
            line,
            belts: usual_belts,
            takes_other_belts: is_a_list && !line.has_own_belts(),
            has_mass: mass::of(line, narrowest_mm).is_some(),
            in_widths: widths.iter().map(|_| InWidth::default()).collect(),
            factors: FactorBounds::new(line, &widths),
            limits: PulleyLimits::of(line),
            widths,
            usual_teeth: match listed.is_empty() {
                true if line.is_open_ended() => open_teeth(line)
                    .filter(|&teeth| line::is_round_size(teeth))
                    .collect(),
                true => line.rated_sizes().collect(),
                false => listed,
            },
            takes_other_teeth: pulleys.is_none() && !scope.strict,
            stocked_belts: belts,
            stocked_pulleys: pulleys,
            availability,
        })
    }

    pub(crate) fn is_usual(&self, teeth: u32) -> bool {
        self.usual_teeth.binary_search(&teeth).is_ok()
    }

    /// In the order in which their drives rank.
    pub(crate) fn passes(&self) -> impl Iterator<Item = Lengths> + use<> {
        [Lengths::Usual]
            .into_iter()
            .chain(self.takes_other_belts.then_some(Lengths::Other))
    }

    /// Whether no belt of the pass is listed.
    pub(crate) fn is_unlisted(&self, lengths: Lengths) -> bool {
        lengths == Lengths::Other || matches!(self.belts, Belts::Any) && !self.line.is_open_ended()
    }

    pub(crate) fn has_belt_within(&self, lengths: Lengths, teeth: &RangeInclusive<f64>) -> bool {
        let belts = if lengths == Lengths::Usual {
            &self.belts
        } else {
            &Belts::Any
        };
        let first = belts.get(belts.first_from(*teeth.start()));
        first.is_some_and(|first| f64::from(first) <= *teeth.end())
    }

    pub(crate) fn pairing(&self, teeth: Teeth) -> Pairing {
        match (self.is_usual(teeth.small()), self.is_usual(teeth.large())) {
            (true, true) => Pairing::Usual,
            (true, false) => Pairing::OtherLarge,
            (false, _) => Pairing::OtherSmall,
        }
    }

    /// The pulley, if it is to be had for a belt of this width.
    ///
    /// A listed size is used only in the widths that it is listed in. Any other must be larger than
    /// one that is listed in the width, as a maker's smallest is as small as it dares.
    pub(crate) fn pulley(&self, teeth: u32, width_mm: f64) -> Option<PulleyRef> {
        let pulley = PulleyRef::new(self.line, teeth, width_mm);
        let exists = match &self.stocked_pulleys {
            Some(shelf) => shelf.find(teeth, width_mm).is_some(),
            None if pulley.is_listed() || pulley.made.is_some() || self.has_no_list() => true,
            None => {
                self.takes_other_teeth && !self.is_usual(teeth) && pulley.next_smaller().is_some()
            }
        };
        exists.then_some(pulley)
    }

    /// Whether its pulleys are whole-tooth sizes, with no flanges or widths of their own.
    pub(crate) fn has_no_list(&self) -> bool {
        self.stocked_pulleys.is_none() && self.line.0.pulleys.is_empty()
    }

    pub(super) fn stocked(&self) -> Stocked {
        Stocked {
            belt: self.stocked_belts.is_some(),
            pulleys: self.stocked_pulleys.is_some(),
        }
    }

    pub(crate) fn has_belt(&self, teeth: u32, width_mm: f64) -> bool {
        self.stocked_belts
            .as_ref()
            .is_none_or(|shelf| shelf.find(teeth, width_mm).is_some())
    }

    /// Whether it has the parts of a drive that was found for another line.
    pub(crate) fn has_parts(&self, teeth: Teeth, belt_teeth: u32, width_mm: f64) -> bool {
        let width = self.widths.iter().position(|&own| own == width_mm);
        width.is_some_and(|width| self.offers(teeth, width).is_some())
            && (self.takes_other_belts || self.belts.has(belt_teeth))
            && self.has_belt(belt_teeth, width_mm)
    }

    /// A drive from these parts.
    pub(crate) fn drive(&self, teeth: Teeth, belt_teeth: u32, width_mm: f64) -> Drive {
        let item = self
            .stocked_belts
            .as_ref()
            .and_then(|shelf| shelf.find(belt_teeth, width_mm));
        Drive {
            is_line_assumed: item.is_some_and(|item| item.is_line_assumed),
            stocked: self.stocked(),
            ..Drive::new(
                self.line,
                teeth.both(),
                belt_teeth,
                Length::from_mm(width_mm),
            )
        }
    }
}

fn availability(line: Line, has_belts: bool, has_pulleys: bool) -> Availability {
    let belts = Availability::of(line, line.belt_lists().next().map(|list| list.table));
    let lists = line
        .0
        .pulleys
        .iter()
        .map(|list| Availability::of(line, Some(list.table)));
    let made = line
        .0
        .profile
        .series(Role::MadePulleys)
        .map(|list| Availability::of(line, Some(list.table)));
    let pulleys = lists.chain(made).min().unwrap_or(Availability::Unlisted);
    let lacking = [(has_belts, belts), (has_pulleys, pulleys)]
        .into_iter()
        .filter(|&(is_stocked, _)| !is_stocked);
    lacking
        .map(|(_, listed)| listed)
        .max()
        .unwrap_or(Availability::Listed)
}

/// Ours: the pulleys to try for an open-ended belt. Where its least teeth are unknown, they start
/// from the most that any such belt here needs.
pub(crate) fn open_teeth(line: Line) -> RangeInclusive<u32> {
    line.0
        .figure(Role::MinTeeth)
        .map_or(18, |least| least.value as u32)..=72
}
