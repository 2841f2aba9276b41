//! What a stock list may be headed with.

use belt_page::failure::Result;
use belt_page::input::Inputs;
use belt_page::input::field::{Field, Input};
use belt_page::input::fields::COLUMN;
use belt_page::input::value::{Mapping, Teeth};
use belt_select::{Catalogs, Length};

use crate::read::sheet::{Purpose, Spellings, Vocabulary, mentions, usual};
pub(super) use belt_page::input::fields::{BELT, LINE, PITCH, PROFILE, WIDTH};

pub(super) const PART: Field<String> = Field::key("part");
pub(super) const PULLEY: Field<String> = Field::key("pulley");
pub(super) const DESCRIPTION: Field<String> = Field::key("description");
pub(super) const KIND: Field<String> = Field::key("kind");
pub(super) const TEETH: Field<Teeth> = Field::key("teeth");
pub(super) const LENGTH: Field<Length> = Field::key("length");
/// Text, as it may be written `0 pcs` or `none`.
pub(super) const QUANTITY: Field<String> = Field::key("quantity");

const INPUTS: [&Input; 12] = [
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
    &PROFILE.input,
    &PITCH.input,
];

const COUNT_WORDS: &[&str] = &[
    "qty",
    "quantity",
    "stock",
    "count",
    "hand",
    "avail",
    "available",
    "balance",
    "inventory",
    "pcs",
    "bestand",
    "menge",
    "anzahl",
    "quantité",
    "cantidad",
    "existencia",
    "giacenza",
    "quantità",
    "在庫",
    "库存",
    "数量",
];
const STATE_WORDS: &[&str] = &["status", "condition", "blocked", "obsolete", "reserved"];
/// With one of these, a count is not of what is on the shelf.
const OTHER_COUNT_WORDS: &[&str] = &[
    "min", "max", "minimum", "maximum", "order", "ordered", "safety", "value", "price", "cost",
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
    usual(
        &DESCRIPTION.input,
        &[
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
    ),
    usual(
        &KIND.input,
        &["type", "part type", "item type", "category", "group"],
    ),
    usual(&LINE.input, &["belt line"]),
    Spellings {
        input: &TEETH.input,
        exact: &["belt teeth"],
        usual: &["number of teeth", "tooth count", "teeth count"],
    },
    usual(&LENGTH.input, &["belt length", "pitch length"]),
    usual(
        &PROFILE.input,
        &["tooth profile", "belt profile", "tooth form"],
    ),
    usual(&PITCH.input, &["tooth pitch", "belt pitch"]),
    usual(&WIDTH.input, &["belt width", "W"]),
    usual(
        &QUANTITY.input,
        &[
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
            "unrestricted",
            "free stock",
            "available stock",
        ],
    ),
];

pub(super) struct StockList {
    catalogs: Catalogs,
    vocabulary: Vocabulary,
}

impl StockList {
    /// `is_taken` says whether a `--column` is for the command's other file.
    pub(super) fn new(
        catalogs: Catalogs,
        flags: &Inputs,
        is_taken: &dyn Fn(&Mapping) -> bool,
    ) -> Result<Self> {
        let mut vocabulary = Vocabulary::new(INPUTS.into_iter(), SPELLINGS);
        for mapping in flags.all(&COLUMN)? {
            vocabulary.map(&mapping, INPUTS.into_iter(), !is_taken(&mapping))?;
        }
        Ok(Self {
            catalogs,
            vocabulary,
        })
    }
}

fn names_parts(input: &Input) -> bool {
    [&PART, &BELT, &PULLEY, &DESCRIPTION]
        .iter()
        .any(|own| own.is(input))
}

impl Purpose for StockList {
    const MAX_MEGABYTES: u64 = 4;
    const EXPECTED: &'static str = "`part` or `description`, or else `line` or `profile` with `teeth` or `length`, and `width`. Name a column with --column \"HEADING=part\"";

    fn vocabulary(&self) -> &Vocabulary {
        &self.vocabulary
    }

    fn is_enough(&self, found: &[&Input]) -> bool {
        found
            .iter()
            .any(|input| names_parts(input) || input.is(&LINE) || input.is(&PROFILE))
    }

    /// Beside markings, a `Line` that names none of ours is the plant's.
    fn is_own_column(&self, input: &Input, cells: &[&str], found: &[&Input]) -> bool {
        let is_ours = |cell: &&str| {
            self.catalogs.lines().any(|line| {
                line.id().eq_ignore_ascii_case(cell) || belt_text::is_slip_for(cell, line.id())
            })
        };
        input.is(&LINE)
            && found
                .iter()
                .any(|other| names_parts(other) || other.is(&PROFILE))
            && !cells.iter().any(is_ours)
    }

    /// Where no column gives the quantity, one of numbers with a zero among them may, in any language.
    fn suspects(&self, heading: &str, cells: &[&str], found: &[&Input]) -> Option<&'static str> {
        if mentions(heading, STATE_WORDS) && cells.iter().any(|cell| *cell != cells[0]) {
            return Some("whether a part can be used");
        }
        let number = |cell: &str| cell.replace(',', ".").parse::<f64>().ok();
        let looks_like_counts = cells.iter().all(|cell| number(cell).is_some())
            && cells.iter().any(|cell| number(cell) == Some(0.0))
            && !found.iter().any(|input| input.is(&QUANTITY));
        let is_count = looks_like_counts || mentions(heading, COUNT_WORDS);
        (is_count && !mentions(heading, OTHER_COUNT_WORDS)).then_some("the quantity in stock")
    }

    fn takes_many(&self, input: &Input) -> bool {
        names_parts(input) || input.is(&KIND) || input.is(&QUANTITY)
    }
}
