//! What a stock list may be headed with.

use belt_select::{Catalogs, Length};

use crate::input::field::{Field, Input};
pub(super) use crate::input::fields::{BELT, LINE, WIDTH};
use crate::input::value::Teeth;
use crate::read::sheet::{Purpose, Spellings, Vocabulary};

pub(super) const PART: Field<String> = Field::key("part");
pub(super) const PULLEY: Field<String> = Field::key("pulley");
pub(super) const DESCRIPTION: Field<String> = Field::key("description");
pub(super) const KIND: Field<String> = Field::key("kind");
pub(super) const TEETH: Field<Teeth> = Field::key("teeth");
pub(super) const LENGTH: Field<Length> = Field::key("length");
/// Text, as only a zero matters and it may be written `0 pcs`.
pub(super) const QUANTITY: Field<String> = Field::key("quantity");

const INPUTS: [&Input; 10] = [
    &PART.input,
    &BELT.input,
    &PULLEY.input,
    &DESCRIPTION.input,
    &LINE.input,
    &KIND.input,
    &TEETH.input,
    &LENGTH.input,
    &WIDTH.input,
    &QUANTITY.input,
];

const SPELLINGS: &[Spellings] = &[
    Spellings {
        input: &PART.input,
        exact: &["part number", "marking"],
        usual: &[
            "part code",
            "p/n",
            "pn",
            "mpn",
            "manufacturer part number",
            "mfr part number",
            "supplier part number",
            "item",
            "item number",
            "item code",
            "article",
            "article number",
            "sku",
            "code",
            "stock code",
            "product code",
            "order code",
            "catalog number",
            "model",
            "designation",
            "reference",
            "size",
            "belt number",
            "belt code",
            "belt size",
        ],
    },
    Spellings {
        input: &DESCRIPTION.input,
        exact: &[],
        usual: &[
            "item description",
            "part description",
            "product description",
            "material description",
            "short description",
            "name",
            "item name",
            "part name",
            "product",
            "product name",
            "short text",
        ],
    },
    Spellings {
        input: &KIND.input,
        exact: &[],
        usual: &["type", "part type", "item type", "category", "group"],
    },
    Spellings {
        input: &LINE.input,
        exact: &[],
        usual: &["belt line"],
    },
    Spellings {
        input: &TEETH.input,
        exact: &["belt teeth"],
        usual: &["number of teeth", "tooth count", "teeth count"],
    },
    Spellings {
        input: &LENGTH.input,
        exact: &[],
        usual: &["belt length", "pitch length"],
    },
    Spellings {
        input: &WIDTH.input,
        exact: &[],
        usual: &["belt width", "W"],
    },
    Spellings {
        input: &QUANTITY.input,
        exact: &[],
        usual: &[
            "on hand",
            "quantity on hand",
            "stock on hand",
            "qoh",
            "soh",
            "stock",
            "stock quantity",
            "stock level",
            "current stock",
            "available",
            "quantity available",
            "balance",
            "count",
        ],
    },
];

pub(super) struct StockList {
    catalogs: Catalogs,
    vocabulary: Vocabulary,
}

impl StockList {
    pub(super) fn new(catalogs: Catalogs) -> Self {
        Self {
            catalogs,
            vocabulary: Vocabulary::new(INPUTS.into_iter(), SPELLINGS),
        }
    }
}

fn names_parts(input: &Input) -> bool {
    [&PART, &BELT, &PULLEY, &DESCRIPTION]
        .iter()
        .any(|own| own.is(input))
}

impl Purpose for StockList {
    const MAX_MEGABYTES: u64 = 4;
    const EXPECTED: &'static str =
        "`part` or `description`, or else `line` with `teeth` or `length`, and `width`";

    fn vocabulary(&self) -> &Vocabulary {
        &self.vocabulary
    }

    fn is_enough(&self, found: &[&Input]) -> bool {
        found
            .iter()
            .any(|input| names_parts(input) || input.is(&LINE))
    }

    /// Beside markings, a `Line` that names none of ours is the plant's.
    fn is_own_column(&self, input: &Input, cells: &[&str], found: &[&Input]) -> bool {
        let is_ours = |cell: &&str| {
            self.catalogs.lines().any(|line| {
                line.id().eq_ignore_ascii_case(cell) || belt_text::is_slip_for(cell, line.id())
            })
        };
        input.is(&LINE)
            && found.iter().any(|other| names_parts(other))
            && !cells.iter().any(is_ours)
    }

    fn takes_many(&self, input: &Input) -> bool {
        names_parts(input) || input.is(&KIND) || input.is(&QUANTITY)
    }
}
