use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::stored_as;
use crate::catalog::Catalogs;
use crate::error::{Error, Limits};
use crate::input::stock::{Shelf, Stock, StockItem};

stored_as!(Stock, StockForm);

type Shelves = BTreeMap<Cow<'static, str>, Arc<Shelf>>;
type ShelvesForm = BTreeMap<String, Vec<ItemForm>>;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StockForm {
    /// By line.
    belts: ShelvesForm,
    /// By profile.
    #[serde(default)]
    pulleys: ShelvesForm,
    /// Whether it holds belts, though none that a line is for.
    #[serde(default)]
    unrated_belts: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ItemForm {
    teeth: u32,
    width_mm: Option<f64>,
    #[serde(default)]
    line_assumed: bool,
}

impl From<&Stock> for StockForm {
    fn from(stock: &Stock) -> Self {
        let item = |item: &StockItem| ItemForm {
            teeth: item.teeth,
            width_mm: item.width_mm,
            line_assumed: item.is_line_assumed,
        };
        let [belts, pulleys] = [&stock.belts, &stock.pulleys].map(|shelves| {
            shelves
                .iter()
                .map(|(id, shelf)| (id.to_string(), shelf.items.iter().map(item).collect()))
                .collect()
        });
        Self {
            belts,
            pulleys,
            unrated_belts: stock.has_belt && stock.belts.is_empty(),
        }
    }
}

impl StockForm {
    fn checked(self, _: Catalogs) -> Result<Stock, Error> {
        Ok(Stock {
            has_belt: self.unrated_belts || !self.belts.is_empty(),
            belts: shelves(self.belts, Limits::BELT_TEETH)?,
            pulleys: shelves(self.pulleys, Limits::PULLEY_TEETH)?,
        })
    }
}

fn shelves(form: ShelvesForm, teeth: Limits) -> Result<Shelves, Error> {
    let mut shelves = Shelves::new();
    for (id, items) in form {
        let mut shelf = Shelf::default();
        for item in items {
            teeth.check("teeth", item.teeth.into())?;
            Limits::SIZE.check_given("width", item.width_mm)?;
            shelf.add(StockItem {
                teeth: item.teeth,
                width_mm: item.width_mm,
                is_line_assumed: item.line_assumed,
            });
        }
        shelves.insert(id.into(), Arc::new(shelf));
    }
    Ok(shelves)
}
