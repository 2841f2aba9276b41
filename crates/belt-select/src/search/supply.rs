//! The belts and pulleys that a search may use for one line.

use belt_tables::{Entry, Role};

use crate::catalog::availability::Availability;
use crate::catalog::line::{Line, RatingSource};
use crate::catalog::pulley::PulleyRef;
use crate::error::Limits;
use crate::input::drive::{Drive, Stocked};
use crate::input::stock::{Stock, StockItem};
use crate::input::teeth::Teeth;
use crate::result::reason::Reason;
use crate::units::Length;

/// Belts by ascending index.
pub(crate) enum Belts {
    /// Any whole number of teeth.
    Any,
    Listed(&'static [Entry]),
    Stocked(Vec<u32>),
}

impl Belts {
    pub(crate) fn get(&self, index: usize) -> Option<u32> {
        match self {
            Self::Any => {
                Some(index as u32).filter(|&teeth| f64::from(teeth) <= Limits::BELT_TEETH.max)
            }
            Self::Listed(entries) => entries.get(index).map(|entry| entry.0.low() as u32),
            Self::Stocked(teeth) => teeth.get(index).copied(),
        }
    }

    /// The index of the first belt with at least `teeth` teeth.
    pub(crate) fn first_from(&self, teeth: f64) -> usize {
        match self {
            Self::Any => libm::ceil(teeth) as usize,
            Self::Listed(entries) => entries.partition_point(|entry| entry.0.low() < teeth),
            Self::Stocked(known) => known.partition_point(|&known| f64::from(known) < teeth),
        }
    }
}

pub(crate) struct Supply {
    line: Line,
    pub(crate) belts: Belts,
    /// Ascending, as are the pulleys' teeth.
    pub(crate) widths: Vec<f64>,
    pub(crate) pulley_teeth: Vec<u32>,
    /// The line's part of the user's stock list, ascending by teeth.
    stocked_belts: Option<Vec<StockItem>>,
    stocked_pulleys: Option<Vec<StockItem>>,
    pub(crate) availability: Availability,
}

impl Supply {
    pub(crate) fn new(
        line: Line,
        stock: Option<&Stock>,
        max_width: Option<Length>,
        strict: bool,
    ) -> Result<Self, Reason> {
        let first_table = line.0.ratings.first().ok_or(Reason::NoRating)?;
        let share = |items: &[StockItem], owner: &str| {
            let mut share: Vec<StockItem> = items
                .iter()
                .copied()
                .filter(|item| item.owner == owner)
                .collect();
            share.sort_by_key(|item| (item.teeth, item.is_line_assumed));
            if share.is_empty() {
                Err(Reason::NotInStock)
            } else {
                Ok(share)
            }
        };
        let teeth_of = |items: &Vec<StockItem>| {
            items
                .chunk_by(|a, b| a.teeth == b.teeth)
                .map(|same| same[0].teeth)
                .collect()
        };
        let stocked_belts = stock
            .map(|stock| share(&stock.belts, line.id()))
            .transpose()?;
        let with_pulleys = stock.filter(|stock| !stock.pulleys.is_empty());
        let stocked_pulleys = with_pulleys
            .map(|stock| share(&stock.pulleys, line.0.profile.id))
            .transpose()?;

        let listed = line.0.series(Role::Belts);
        let origin = |is_stocked: bool, table| {
            if is_stocked {
                Availability::Listed
            } else {
                Availability::of(line, table)
            }
        };
        let availability = origin(stock.is_some(), listed.map(|series| series.table)).max(origin(
            with_pulleys.is_some(),
            line.0
                .pulleys
                .iter()
                .map(|list| list.table)
                .max_by_key(|table| !line.0.owns(table)),
        ));
        if strict
            && (availability != Availability::Listed || line.rating_source() != RatingSource::Own)
        {
            return Err(Reason::NotStrict);
        }

        let mut widths = line.offered_widths();
        if let Some(items) = &stocked_belts {
            let offered = std::mem::replace(&mut widths, line.known_widths());
            widths.retain(|width| {
                items.iter().any(|item| {
                    item.width_mm
                        .map_or(offered.contains(width), |own| own == *width)
                })
            });
        }
        let narrowest = Length::from_mm(*widths.first().ok_or(Reason::NotInStock)?);
        widths.retain(|&width| max_width.is_none_or(|max| width <= max.mm() + 1e-9));
        if widths.is_empty() {
            return Err(Reason::TooWide { narrowest });
        }
        Ok(Self {
            line,
            belts: match (&stocked_belts, listed) {
                (Some(items), _) => Belts::Stocked(teeth_of(items)),
                (None, Some(series)) => Belts::Listed(series.entries),
                (None, None) => Belts::Any,
            },
            widths,
            pulley_teeth: match &stocked_pulleys {
                Some(items) => teeth_of(items),
                None if line.0.pulleys.is_empty() => first_table
                    .columns
                    .iter()
                    .map(|band| band.low() as u32)
                    .collect(),
                None => line.listed_pulleys(),
            },
            stocked_belts,
            stocked_pulleys,
            availability,
        })
    }

    /// The pulley, if it is to be had for a belt of this width.
    pub(crate) fn pulley(&self, teeth: u32, width_mm: f64) -> Option<PulleyRef> {
        let pulley = PulleyRef::new(self.line, teeth, width_mm);
        let exists = match &self.stocked_pulleys {
            Some(items) => find(items, teeth, width_mm).is_some(),
            None => pulley.is_listed() || self.line.0.pulleys.is_empty(),
        };
        exists.then_some(pulley)
    }

    /// Whether pulleys are whole-tooth sizes, with no flanges or widths of their own.
    pub(crate) fn has_any_pulley(&self) -> bool {
        self.stocked_pulleys.is_none() && self.line.0.pulleys.is_empty()
    }

    pub(crate) fn has_belt(&self, teeth: u32, width_mm: f64) -> bool {
        self.stocked_belts
            .as_ref()
            .is_none_or(|items| find(items, teeth, width_mm).is_some())
    }

    /// A drive from these parts.
    pub(crate) fn drive(&self, teeth: Teeth, belt_teeth: u32, width_mm: f64) -> Drive {
        let item = self
            .stocked_belts
            .as_ref()
            .and_then(|items| find(items, belt_teeth, width_mm));
        Drive {
            is_line_assumed: item.is_some_and(|item| item.is_line_assumed),
            stocked: Stocked {
                belt: self.stocked_belts.is_some(),
                pulleys: self.stocked_pulleys.is_some(),
            },
            ..Drive::new(
                self.line,
                teeth.both(),
                belt_teeth,
                Length::from_mm(width_mm),
            )
        }
    }
}

fn find(items: &[StockItem], teeth: u32, width_mm: f64) -> Option<&StockItem> {
    let same_teeth = items[items.partition_point(|item| item.teeth < teeth)..]
        .iter()
        .take_while(|item| item.teeth == teeth);
    same_teeth
        .into_iter()
        .find(|item| item.width_mm.is_none_or(|own| own == width_mm))
}
