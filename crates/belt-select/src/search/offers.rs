//! What a search needs to know of a line's parts in one width. Each is looked up once.

use std::cell::{OnceCell, RefCell};
use std::ops::RangeInclusive;

use belt_tables::Series;

use crate::catalog::availability::Availability;
use crate::input::teeth::Teeth;
use crate::search::supply::Supply;

#[derive(Default)]
pub(super) struct InWidth {
    belt_lists: OnceCell<Vec<&'static Series>>,
    pulleys: RefCell<Pulleys>,
}

#[derive(Default)]
struct Pulleys {
    /// By teeth: where in `offers` it is, once it has been looked up.
    places: Vec<Option<u16>>,
    /// `None` for one that is not to be had.
    offers: Vec<Option<Offer>>,
}

/// A pulley that is to be had.
#[derive(Clone, Copy)]
pub(super) struct Offer {
    pub(super) envelope_mm: f64,
    pub(super) room_mm: f64,
    stock: Availability,
    is_rod: bool,
}

/// Two of them, as a design's parts will have it.
#[derive(Clone, Copy)]
pub(super) struct Offers {
    pub(super) each: [Offer; 2],
    pub(super) stock: Availability,
    pub(super) needs_rod: bool,
}

impl Supply {
    /// `width` is a place among its widths.
    pub(super) fn offers(&self, teeth: Teeth, width: usize) -> Option<Offers> {
        let each @ [driver, driven] = [
            self.offer(teeth.driver, width)?,
            self.offer(teeth.driven, width)?,
        ];
        Some(Offers {
            each,
            stock: driver.stock.max(driven.stock),
            needs_rod: driver.is_rod || driven.is_rod,
        })
    }

    fn offer(&self, teeth: u32, width: usize) -> Option<Offer> {
        let (mut known, slot) = (self.in_widths[width].pulleys.borrow_mut(), teeth as usize);
        if known.places.len() <= slot {
            known.places.resize(slot + 1, None);
        }
        let Pulleys { places, offers } = &mut *known;
        let place = places[slot].get_or_insert_with(|| {
            offers.push(self.look_up(teeth, self.widths[width]));
            offers.len() as u16 - 1
        });
        offers[usize::from(*place)]
    }

    fn look_up(&self, teeth: u32, width_mm: f64) -> Option<Offer> {
        let (pulley, is_own) = (self.pulley(teeth, width_mm)?, self.stocked().pulleys);
        Some(Offer {
            envelope_mm: pulley.envelope_mm(),
            room_mm: pulley.room_mm(),
            stock: if is_own {
                Availability::Listed
            } else {
                pulley.availability()
            },
            is_rod: !is_own && pulley.is_rod(),
        })
    }

    pub(super) fn belt_stock(&self, teeth: u32, width: usize) -> Availability {
        let Some(lists) = self.belt_lists(width) else {
            return Availability::Listed;
        };
        let listing = lists
            .iter()
            .find(|list| list.exactly(teeth.into()).is_some());
        Availability::of(self.line, listing.map(|list| list.table))
    }

    pub(super) fn lists_no_belt(&self, teeth: &RangeInclusive<f64>, width: usize) -> bool {
        let has_one = |list: &&Series| {
            let first = list
                .entries
                .partition_point(|entry| entry.0.low() < *teeth.start());
            list.entries
                .get(first)
                .is_some_and(|entry| entry.0.low() <= *teeth.end())
        };
        self.belt_lists(width)
            .is_some_and(|lists| !lists.iter().any(has_one))
    }

    /// `None` where every belt that is searched is to be had: the user's own, or by the metre.
    fn belt_lists(&self, width: usize) -> Option<&[&'static Series]> {
        let lists = || self.line.belt_lists_in(self.widths[width]).collect();
        (!self.stocked().belt && !self.line.is_open_ended())
            .then(|| &self.in_widths[width].belt_lists.get_or_init(lists)[..])
    }
}
