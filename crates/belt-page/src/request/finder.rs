//! The searches, as the command line and the page both run them.

use belt_select::{
    Arrangement, Axis, AxisSelection, Catalogs, Design, Request, Selection, Stock, TrainSelection,
};

use super::advice::{self, Advice};
use super::{With, search};
use crate::failure::Result;
use crate::input::Inputs;
use crate::input::fields::{LIMIT, STOCK};

/// What there is to choose from.
#[derive(Clone)]
pub struct Finder {
    pub catalogs: Catalogs,
    pub stock: Option<Stock>,
}

impl Finder {
    pub fn request(&self, inputs: &Inputs) -> Result<Request> {
        Ok(search::select(inputs)?.with(self.stock.clone(), Request::stock))
    }

    pub fn drives(&self, inputs: &Inputs) -> Result<Selection> {
        Ok(self.catalogs.select(&self.request(inputs)?)?)
    }

    pub fn trains(&self, inputs: &Inputs, arrangement: Arrangement) -> Result<TrainSelection> {
        Ok(self
            .catalogs
            .select_trains(&self.request(inputs)?, arrangement)?)
    }

    pub fn axes(&self, inputs: &Inputs) -> Result<AxisSelection> {
        let axis = search::axis(inputs)?.with(self.stock.clone(), Axis::stock);
        Ok(self.catalogs.select_axis(&axis)?)
    }

    /// For a `select` that found nothing.
    pub fn advise_on_drive(&self, inputs: &Inputs) -> Vec<Advice> {
        self.advise(inputs, |finder, inputs| {
            let (catalogs, request) = (finder.catalogs, finder.request(inputs).ok()?);
            Some(match search::arrangement(inputs).ok()? {
                Some(arrangement) => catalogs
                    .first_train(&request, arrangement)
                    .ok()??
                    .stages
                    .into(),
                None => vec![catalogs.first_choice(&request).ok()??],
            })
        })
    }

    pub fn advise_on_axis(&self, inputs: &Inputs) -> Vec<Advice> {
        self.advise(inputs, |finder, inputs| {
            Some(vec![finder.axes(inputs).ok()?.designs.pop()?.design])
        })
    }

    fn advise(
        &self,
        inputs: &Inputs,
        first: fn(&Self, &Inputs) -> Option<Vec<Design>>,
    ) -> Vec<Advice> {
        let without_stock = Self {
            catalogs: self.catalogs,
            stock: None,
        };
        let search = |changed: &Inputs| {
            let drops_stock = inputs.has(&STOCK) && !changed.has(&STOCK);
            first(if drops_stock { &without_stock } else { self }, changed)
        };
        advice::advise(
            &inputs.changed(&LIMIT, "1"),
            inputs.units().unwrap_or_default(),
            &search,
        )
    }
}
