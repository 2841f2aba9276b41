//! Results as plain text.

mod catalog;
mod design;
mod geometry;
mod layout;
mod machine;

use crate::Units;

/// A result that can be shown in a terminal, about 100 columns wide.
///
/// ```
/// use belt_report::{Text, Units};
/// let marking = belt_select::Catalogs::built_in().read_marking("800-8M-20")?;
/// assert!(marking.text(Units::Metric).contains("100 teeth, 800 mm"));
/// # Ok::<(), belt_select::Error>(())
/// ```
pub trait Text {
    /// Whole lines of text.
    fn text(&self, units: Units) -> String;
}

fn or_blank<T>(value: Option<T>, show: impl FnOnce(T) -> String) -> String {
    value.map(show).unwrap_or_default()
}
