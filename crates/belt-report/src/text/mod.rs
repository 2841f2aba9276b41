//! Results as plain text.

mod catalog;
mod layout;
mod list;
mod machine;
mod steps;

use crate::Units;
use crate::facts::or_blank;
pub(crate) use layout::blocks;
pub use list::why_rejected;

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
