//! The belts and pulleys that a search may use for one line.
//!
//! They come from the user's stock list, or else from the catalogs. A line's *usual* sizes are tried
//! first, and *other* whole-tooth sizes after them. Looking up a pulley is slow, so each [`Width`]
//! remembers its pulleys, and each thread remembers the supplies that have no stock list.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;
use std::sync::Arc;

use belt_tables::{Role, Series};

use crate::catalog::availability::Availability;
use crate::catalog::line::{Line, RatingSource};
use crate::catalog::pulley::PulleyRef;
use crate::input::drive::{Drive, Stocked};
use crate::input::scope::{Ends, Scope};
use crate::input::stock::{Shelf, Stock};
use crate::input::teeth::Teeth;
use crate::rating::bounds::{self, RatingBounds};
use crate::rating::limits::PulleyLimits;
use crate::rating::{base, mass};
use crate::result::reason::Reason;
use crate::search::belts::BeltList;
use crate::search::queue::DriveSize;
use crate::tension::printed::PrintedTension;
use crate::units::Length;

/// Whether a belt is one of the line's usual lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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

impl Pairing {
    pub(super) const ALL: [Self; 3] = [Self::Usual, Self::OtherLarge, Self::OtherSmall];
    pub(super) const COUNT: u16 = Self::ALL.len() as u16;
}

pub(crate) struct Supply {
    pub(crate) line: Line,
    /// Ascending, as are the teeth.
    pub(crate) widths: Vec<Width>,
    /// Empty if no catalog lists any.
    listed_belts: Vec<u32>,
    /// The user's pulleys, or else the listed ones, or else the rating table's columns.
    pub(crate) usual_teeth: Vec<u32>,
    /// Whether pulleys of other teeth may be offered too.
    pub(crate) takes_other_teeth: bool,
    /// Whether belts of other teeth may be offered too.
    takes_other_belts: bool,
    /// Whether its belts are cut from a roll, in any length.
    is_cut: bool,
    /// Whether its belts can be set by frequency.
    pub(super) has_mass: bool,
    /// The line's part of the user's stock list.
    stocked_belts: Option<Arc<Shelf>>,
    stocked_pulleys: Option<Arc<Shelf>>,
    /// The best availability that any of its drives can have.
    pub(super) availability: Availability,
    pub(crate) ratings: Rc<RatingBounds>,
    pub(super) limits: PulleyLimits,
}

/// One width of a line, with its parts as far as they have been looked up.
pub(crate) struct Width {
    pub(crate) mm: f64,
    /// Its width factor, where one table serves every width.
    pub(super) factor: Option<f64>,
    /// What it multiplies the bounds on a rating by; 0 if it has no rating.
    pub(super) scale: f64,
    belt_lists: OnceCell<Vec<&'static Series>>,
    pub(super) tension: PrintedTension,
    pulleys: RefCell<KnownPulleys>,
}

#[derive(Default)]
struct KnownPulleys {
    /// By teeth: where in `offers` it is, once it has been looked up.
    places: Vec<Option<u16>>,
    /// `None` for one that is not to be had.
    offers: Vec<Option<Offer>>,
}

/// A pulley that is to be had.
#[derive(Clone, Copy)]
pub(super) struct Offer {
    envelope_mm: f64,
    pub(super) room_mm: f64,
    /// What a limit on the diameter is held against.
    pub(super) diameter_mm: f64,
    stock: Availability,
    is_rod: bool,
}

/// The driver and the driven pulley.
#[derive(Clone, Copy)]
pub(super) struct Offers {
    pub(super) each: [Offer; 2],
}

impl Offers {
    pub(super) fn stock(&self) -> Availability {
        self.each[0].stock.max(self.each[1].stock)
    }

    pub(super) fn needs_rod(&self) -> bool {
        self.each.iter().any(|pulley| pulley.is_rod)
    }

    /// The centre distance at which they touch.
    pub(super) fn min_centre_mm(&self) -> f64 {
        self.each[0].envelope_mm / 2.0 + self.each[1].envelope_mm / 2.0
    }
}

/// A line, whether the search is strict, whether its belts are cut, and the bits of any fixed width.
type Key = (*const belt_tables::Line, bool, bool, Option<u64>);

thread_local! {
    /// Without a stock list, a line's supply is the same for every duty.
    static KNOWN: RefCell<BTreeMap<Key, Result<Rc<Supply>, Reason>>> = const { RefCell::new(BTreeMap::new()) };
}

impl Supply {
    pub(crate) fn of(line: Line, scope: &Scope, ends: Ends) -> Result<Rc<Self>, Reason> {
        if line.rating_source() == RatingSource::None {
            return Err(Reason::NoRating);
        }
        let printed = |width: Length| {
            line.printed_width(width.mm())
                .ok_or(Reason::NotInWidth { width })
        };
        let width_mm = scope.width.map(printed).transpose()?;
        let is_cut = ends == Ends::Open;
        let supply = match &scope.stock {
            None => Self::from_catalogs(line, scope.strict, is_cut, width_mm)?,
            Some(stock) => Rc::new(Self::new(
                line,
                shelves(stock, line)?,
                scope.strict,
                is_cut,
                width_mm,
            )?),
        };
        let narrowest = Length::from_mm(supply.widths[0].mm);
        (scope.allows_width(narrowest.mm()).then_some(supply)).ok_or(Reason::TooWide { narrowest })
    }

    fn from_catalogs(
        line: Line,
        is_strict: bool,
        is_cut: bool,
        width_mm: Option<f64>,
    ) -> Result<Rc<Self>, Reason> {
        let key: Key = (line.0, is_strict, is_cut, width_mm.map(f64::to_bits));
        let new = || Self::new(line, Shelves::default(), is_strict, is_cut, width_mm).map(Rc::new);
        let recall = |known: &RefCell<BTreeMap<_, Result<Rc<Self>, Reason>>>| {
            let found = known.borrow().get(&key).cloned();
            found.unwrap_or_else(|| {
                let supply = new();
                known.borrow_mut().insert(key, supply.clone());
                supply
            })
        };
        KNOWN.try_with(recall).unwrap_or_else(|_| new())
    }

    fn new(
        line: Line,
        [belts, pulleys]: Shelves,
        is_strict: bool,
        is_cut: bool,
        width_mm: Option<f64>,
    ) -> Result<Self, Reason> {
        let has_belts = belts.is_some() || is_cut;
        let availability = availability(line, has_belts, pulleys.is_some());
        let is_sure =
            availability == Availability::Listed && line.rating_source() == RatingSource::Own;
        if is_strict && !is_sure {
            return Err(Reason::NotStrict);
        }
        let (mut widths, listed_belts) = match &belts {
            Some(shelf) => (stocked_widths(shelf, line), Vec::new()),
            None if is_cut => (line.offered_widths(), Vec::new()),
            None => (line.offered_widths(), line.listed_belts()),
        };
        if let Some(mm) = width_mm {
            let width = Length::from_mm(mm);
            widths
                .contains(&mm)
                .then_some(())
                .ok_or(Reason::NotInWidth { width })?;
            widths = vec![mm];
        }
        // Every supply of a line shares the bounds of its plain one.
        let is_plain =
            belts.is_none() && pulleys.is_none() && !is_strict && !is_cut && width_mm.is_none();
        let ratings = match (!is_plain).then(|| Self::from_catalogs(line, false, false, None)) {
            Some(Ok(plain)) => Rc::clone(&plain.ratings),
            _ => Rc::new(RatingBounds::new(line)),
        };
        let narrowest_mm = *widths.first().ok_or(Reason::NotInStock)?;
        Ok(Self {
            line,
            widths: widths.into_iter().map(|mm| Width::new(line, mm)).collect(),
            usual_teeth: (pulleys.as_ref())
                .map_or_else(|| usual_teeth(line), |shelf| shelf.teeth.clone()),
            takes_other_teeth: pulleys.is_none() && !is_strict,
            takes_other_belts: !listed_belts.is_empty() && !line.has_own_belts(),
            listed_belts,
            is_cut,
            has_mass: mass::of(line, narrowest_mm).is_some(),
            stocked_belts: belts,
            stocked_pulleys: pulleys,
            availability,
            ratings,
            limits: PulleyLimits::of(line),
        })
    }

    pub(super) fn stocked(&self) -> Stocked {
        Stocked {
            belt: self.stocked_belts.is_some(),
            pulleys: self.stocked_pulleys.is_some(),
        }
    }

    /// In the order in which their drives rank.
    pub(crate) fn lengths(&self) -> impl Iterator<Item = Lengths> + use<> {
        let other = self.takes_other_belts.then_some(Lengths::Other);
        std::iter::once(Lengths::Usual).chain(other)
    }

    pub(super) fn belts(&self, lengths: Lengths) -> BeltList<'_> {
        match &self.stocked_belts {
            Some(shelf) => BeltList::Only(&shelf.teeth),
            None if lengths == Lengths::Other || self.listed_belts.is_empty() => {
                BeltList::AllBut(&self.listed_belts)
            }
            None => BeltList::Only(&self.listed_belts),
        }
    }

    pub(super) fn lists_none_of(&self, lengths: Lengths) -> bool {
        matches!(self.belts(lengths), BeltList::AllBut(_)) && !self.is_cut
    }

    pub(super) fn has_belt(&self, teeth: u32, width_mm: f64) -> bool {
        (self.stocked_belts.as_ref()).is_none_or(|shelf| shelf.find(teeth, width_mm).is_some())
    }

    /// The user's own belts need no list.
    pub(super) fn belt_stock(&self, teeth: u32, width: &Width) -> Availability {
        if self.stocked().belt {
            return Availability::Listed;
        }
        if self.is_cut {
            return self.line.cut_belt_stock(width.mm);
        }
        let lists = (width.belt_lists).get_or_init(|| self.line.belt_lists_in(width.mm).collect());
        let listing = lists
            .iter()
            .find(|list| list.exactly(teeth.into()).is_some());
        Availability::of(self.line, listing.map(|list| list.table))
    }

    pub(crate) fn is_usual(&self, teeth: u32) -> bool {
        self.usual_teeth.binary_search(&teeth).is_ok()
    }

    /// The small pulleys of one kind of pair, within a range.
    pub(super) fn smalls(
        &self,
        pairing: Pairing,
        range: RangeInclusive<u32>,
    ) -> impl DoubleEndedIterator<Item = u32> {
        let (first, end) = (*range.start(), range.end() + 1);
        let place = |teeth: u32| self.usual_teeth.partition_point(|&usual| usual < teeth);
        let (usual, others) = match pairing {
            Pairing::OtherSmall => (0..0, first..end),
            _ => (place(first)..place(end.max(first)), 0..0),
        };
        let others = others.filter(|&teeth| !self.is_usual(teeth));
        self.usual_teeth[usual].iter().copied().chain(others)
    }

    /// The pulley, if it is to be had for a belt of this width.
    ///
    /// A listed size is used only in the widths that it is listed in. Any other must be larger than
    /// one that is listed in the width, as a maker lists the smallest that is safe.
    pub(super) fn pulley(&self, teeth: u32, width_mm: f64) -> Option<PulleyRef> {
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

    pub(super) fn offers(&self, teeth: Teeth, width: &Width) -> Option<Offers> {
        let KnownPulleys { places, offers } = &mut *width.pulleys.borrow_mut();
        places.resize(places.len().max(teeth.large() as usize + 1), None);
        let mut offer = |teeth: u32| {
            let place = places[teeth as usize].get_or_insert_with(|| {
                offers.push(self.offer(teeth, width.mm));
                offers.len() as u16 - 1
            });
            offers[usize::from(*place)]
        };
        let each = [offer(teeth.driver)?, offer(teeth.driven)?];
        Some(Offers { each })
    }

    fn offer(&self, teeth: u32, width_mm: f64) -> Option<Offer> {
        let (pulley, is_own) = (self.pulley(teeth, width_mm)?, self.stocked().pulleys);
        let (envelope_mm, room_mm) = (pulley.envelope_mm(), pulley.room_mm());
        // Beside listed pulleys, another size is taken to have flanges like theirs.
        let is_other = !self.has_no_list() && (pulley.made.is_some() || !self.is_usual(teeth));
        Some(Offer {
            envelope_mm,
            room_mm,
            diameter_mm: if is_other { room_mm } else { envelope_mm },
            stock: pulley.availability().or_stocked(is_own),
            is_rod: !is_own && pulley.is_rod(),
        })
    }

    /// Whether it has the parts of a drive that was found for another line.
    pub(super) fn has_parts(&self, parts: DriveSize) -> bool {
        let width = self.widths.iter().find(|own| own.mm == parts.width_mm);
        let belt = parts.belt_teeth..=parts.belt_teeth;
        width.is_some_and(|width| self.offers(parts.teeth, width).is_some())
            && (self.takes_other_belts || self.belts(Lengths::Usual).has_one_in(&belt))
            && self.has_belt(parts.belt_teeth, parts.width_mm)
    }

    pub(super) fn drive(&self, parts: DriveSize, shafts: [Option<Length>; 2]) -> Drive {
        let shelf = self.stocked_belts.as_ref();
        let item = shelf.and_then(|shelf| shelf.find(parts.belt_teeth, parts.width_mm));
        let width = Length::from_mm(parts.width_mm);
        Drive {
            is_line_assumed: item.is_some_and(|item| item.is_line_assumed),
            stocked: self.stocked(),
            is_cut: self.is_cut,
            shafts,
            ..Drive::new(self.line, parts.teeth.both(), parts.belt_teeth, width)
        }
    }
}

impl Width {
    fn new(line: Line, mm: f64) -> Self {
        Self {
            mm,
            factor: base::factor_on_one_table(line, mm),
            scale: bounds::width_scale(line, mm),
            belt_lists: OnceCell::new(),
            tension: PrintedTension::new(line, mm),
            pulleys: RefCell::default(),
        }
    }
}

/// A line's belts and pulleys in a stock list; `None` where the catalogs' are used.
type Shelves = [Option<Arc<Shelf>>; 2];

/// A list of pulleys alone allows any belt that runs on them.
fn shelves(stock: &Stock, line: Line) -> Result<Shelves, Reason> {
    let pulleys = stock.pulleys.get(line.0.profile.id).cloned();
    match stock.belts.get(line.id()) {
        None if !stock.has_belt && pulleys.is_some() => Ok([None, pulleys]),
        None => Err(Reason::NotInStock),
        Some(shelf) if shelf.teeth.is_empty() => Err(Reason::LineNotNamed),
        Some(shelf) => Ok([Some(Arc::clone(shelf)), pulleys]),
    }
}

/// An item without a width stands for each that the line is sold in.
fn stocked_widths(shelf: &Shelf, line: Line) -> Vec<f64> {
    let offered = match shelf.widths.contains(&None) {
        true => line.offered_widths(),
        false => Vec::new(),
    };
    let mut widths = Vec::from_iter(shelf.widths.iter().flatten().copied().chain(offered));
    widths.sort_by(f64::total_cmp);
    widths.dedup();
    widths
}

fn usual_teeth(line: Line) -> Vec<u32> {
    match line.listed_pulleys() {
        listed if !listed.is_empty() => listed,
        _ => line.rated_sizes().collect(),
    }
}

fn availability(line: Line, has_belts: bool, has_pulleys: bool) -> Availability {
    let belts = Availability::of(line, line.belt_lists().next().map(|list| list.table));
    let made = line.0.profile.series(Role::MadePulleys);
    let tables = (line.0.pulleys.iter().map(|list| list.table)).chain(made.map(|list| list.table));
    let pulleys = tables
        .map(|table| Availability::of(line, Some(table)))
        .min()
        .unwrap_or(Availability::Unlisted);
    belts
        .or_stocked(has_belts)
        .max(pulleys.or_stocked(has_pulleys))
}
