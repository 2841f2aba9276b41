//! The sizes that are made: a line's own lists, or else those of anyone for its profile.

use belt_tables::{Entry, Figure, Role, Series};

use crate::catalog::availability::Availability;
use crate::catalog::line::Line;

impl Line {
    /// The teeth of the belts that some catalog lists for it, ascending; empty if none does.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// let line = catalogs.line("gates-8mgt")?;
    /// assert_eq!((line.listed_belts()[0], line.listed_pulleys()[0]), (80, 22));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn listed_belts(self) -> Vec<u32> {
        let mut teeth: Vec<u32> = self.belt_lists().flat_map(sizes).collect();
        teeth.sort();
        teeth.dedup();
        teeth
    }

    /// The teeth of the pulleys that some catalog lists for it in any width, ascending.
    pub fn listed_pulleys(self) -> Vec<u32> {
        let mut teeth: Vec<u32> = Vec::with_capacity(64);
        for list in self.0.pulleys {
            merge(list.pulleys.iter().map(|pulley| pulley.0), &mut teeth);
        }
        if !self.has_own_pulleys() {
            for list in self.0.profile.all_series(Role::MadePulleys) {
                merge(sizes(list), &mut teeth);
            }
        }
        teeth
    }

    /// A maker's own list is all that it makes. Any other may be cut off, or cover one maker.
    pub(crate) fn has_own_belts(self) -> bool {
        self.series(Role::Belts)
            .is_some_and(|list| self.owns(list.table))
    }

    pub(super) fn has_own_pulleys(self) -> bool {
        self.0.pulleys.iter().any(|list| self.owns(list.table))
    }

    pub(crate) fn belt_lists(self) -> impl Iterator<Item = &'static Series> + Clone {
        let (named, is_whole) = (self.series(Role::Belts), self.has_own_belts());
        let is_further = move |list: &&Series| {
            !is_whole && named.is_none_or(|named| !std::ptr::eq(named.table, list.table))
        };
        named
            .into_iter()
            .chain(self.0.profile.all_series(Role::Belts).filter(is_further))
    }

    /// The cell that lists a belt.
    pub(crate) fn belt_listing(self, teeth: u32, width_mm: f64) -> Option<Figure> {
        self.belt_lists_in(width_mm)
            .find_map(|list| list.exactly(teeth.into()))
    }

    /// Another maker's list holds only for the widths that it gives.
    pub(crate) fn belt_lists_in(self, width_mm: f64) -> impl Iterator<Item = &'static Series> {
        let (lenders, is_offered) = (
            self.0.profile.series(Role::Widths),
            self.offers_width(width_mm),
        );
        self.belt_lists().filter(move |list| {
            let lenders = lenders.filter(|widths| {
                !self.owns(list.table) && widths.table.catalog == list.table.catalog
            });
            is_offered && lenders.is_none_or(|widths| widths.exactly(width_mm).is_some())
        })
    }

    /// Whether a belt of this width is sold by the metre, and so in every length.
    pub(crate) fn cut_belt_stock(self, width_mm: f64) -> Availability {
        match self.series(Role::Widths).filter(|_| self.is_open_ended()) {
            Some(widths) if widths.exactly(width_mm).is_some() => {
                Availability::of(self, Some(widths.table))
            }
            None if self.is_common_width(width_mm) => Availability::ListedElsewhere,
            _ => Availability::Unlisted,
        }
    }

    /// Where nothing is known of its profile's widths, any may be common.
    pub(crate) fn is_common_width(self, width_mm: f64) -> bool {
        let common = self.0.profile.series(Role::Widths);
        common.is_none_or(|widths| widths.exactly(width_mm).is_some())
    }

    /// The cell that says that someone makes this pulley.
    pub(super) fn made_pulley(self, teeth: u32, width_mm: f64) -> Option<Figure> {
        let lists = self.0.profile.all_series(Role::MadePulleys);
        lists
            .filter(|list| list.widths.contains(width_mm))
            .find_map(|list| list.exactly(teeth.into()))
    }
}

fn sizes(list: &'static Series) -> impl Iterator<Item = u32> + Clone {
    list.entries
        .iter()
        .map(|Entry(teeth, ..)| teeth.low() as u32)
}

/// Adds the sizes to ascending `teeth`. Most lists repeat the one before, and need no sorting.
fn merge(sizes: impl Iterator<Item = u32> + Clone, teeth: &mut Vec<u32>) {
    if !sizes.clone().eq(teeth.iter().copied()) {
        teeth.extend(sizes);
        teeth.sort();
        teeth.dedup();
    }
}
