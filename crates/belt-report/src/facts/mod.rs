//! What there is to say of each result, before it is laid out as text or as HTML.

pub(crate) mod axis;
pub(crate) mod design;
pub(crate) mod geometry;
pub(crate) mod layout;
pub(crate) mod parts;
pub(crate) mod pulley;
pub(crate) mod tension;
pub(crate) mod train;
pub(crate) mod warnings;

use belt_select::Warning;

use crate::Units;

/// Labelled lines.
pub(crate) type Facts = Vec<(&'static str, String)>;

pub(crate) enum Block {
    Title(String),
    Facts(Facts),
    /// Facts under a heading of their own.
    Section(&'static str, Facts),
    /// A heading that starts with `>` aligns its column right; an empty column is left out.
    Table {
        headings: Vec<&'static str>,
        rows: Vec<Vec<String>>,
    },
    /// It is left out if it is empty.
    List(List, Vec<String>),
    /// A list that only a page can open. It is left out if it is empty.
    Folded {
        summary: String,
        items: Vec<String>,
    },
    /// A blank line.
    Gap,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum List {
    Faults,
    Hazards,
    Cautions,
    Sources,
    Recommendations,
}

impl List {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Faults => "Why it fails",
            Self::Hazards => "HAZARDS",
            Self::Cautions => "Cautions",
            Self::Sources => "Sources",
            Self::Recommendations => "What others recommend",
        }
    }

    pub(crate) fn class(self) -> &'static str {
        match self {
            Self::Faults => "faults",
            Self::Hazards => "hazards",
            Self::Cautions => "warnings",
            Self::Sources | Self::Recommendations => "sources",
        }
    }
}

impl Block {
    pub(crate) fn table(
        headings: &[&'static str],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        Self::Table {
            headings: headings.to_vec(),
            rows: rows.into_iter().collect(),
        }
    }
}

pub(crate) fn or_blank<T>(value: Option<T>, show: impl FnOnce(T) -> String) -> String {
    value.map(show).unwrap_or_default()
}

/// Words for a belt that does not pass. One without a rating may well carry its load.
pub(crate) fn failure(is_rated: bool) -> &'static str {
    if is_rated {
        "FAILS ITS CHECK"
    } else {
        "CANNOT BE RATED"
    }
}

/// Words that follow the name of a belt under load.
pub(crate) fn verdict(failure: Option<&'static str>, all: &[Warning]) -> &'static str {
    failure.unwrap_or(match warnings::has_hazard(all) {
        false => "carries the load",
        true => "carries the load, but has a HAZARD",
    })
}

/// What goes straight under a title: why the result fails, and its hazards.
pub(crate) fn alerts(
    faults: impl Iterator<Item = String>,
    all: &[Warning],
    units: Units,
) -> Vec<Block> {
    let faults = Vec::from_iter(faults);
    let gap = (!faults.is_empty() || warnings::has_hazard(all)).then_some(Block::Gap);
    let lists = [
        Block::List(List::Faults, faults),
        warnings::hazards(all, units),
    ];
    lists.into_iter().chain(gap).collect()
}
