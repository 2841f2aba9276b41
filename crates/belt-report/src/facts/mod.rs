//! What there is to say of each result, before it is laid out as text or as HTML.

pub(crate) mod axis;
pub(crate) mod design;
pub(crate) mod geometry;
pub(crate) mod layout;
pub(crate) mod tension;
pub(crate) mod train;

use std::fmt::Display;

use belt_select::{Reason, Warning};

use crate::Units;

/// Labelled lines.
pub(crate) type Facts = Vec<(&'static str, String)>;

pub(crate) enum Block {
    Title(String),
    Facts(Facts),
    /// A heading that starts with `>` aligns its column right; an empty column is left out.
    Table {
        headings: Vec<&'static str>,
        rows: Vec<Vec<String>>,
    },
    /// It is left out if it is empty.
    List {
        title: &'static str,
        items: Vec<String>,
    },
    /// A blank line.
    Gap,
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

    pub(crate) fn list(title: &'static str, items: impl IntoIterator<Item: Display>) -> Self {
        Self::List {
            title,
            items: items.into_iter().map(|item| item.to_string()).collect(),
        }
    }

    pub(crate) fn faults(faults: &[Reason], units: Units) -> Self {
        Self::list("Faults", faults.iter().map(|fault| units.restate(fault)))
    }

    pub(crate) fn warnings(warnings: &[Warning], units: Units) -> Self {
        Self::list(
            "Warnings",
            warnings.iter().map(|warning| units.warning(warning)),
        )
    }
}

pub(crate) fn or_blank<T>(value: Option<T>, show: impl FnOnce(T) -> String) -> String {
    value.map(show).unwrap_or_default()
}
