//! Results as plain text.

mod catalog;
mod layout;
mod list;
mod machine;
mod steps;

use belt_select::geometry::OpenDrive;
use belt_select::{AxisDesign, Design, Fit, LayoutAnalysis, TensionCheck, Train};

use crate::facts::or_blank;
use crate::{Units, facts};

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

macro_rules! from_facts {
    ($($result:ty => $facts:path,)*) => {$(
        impl Text for $result {
            fn text(&self, units: Units) -> String {
                layout::blocks($facts(self, units))
            }
        }
    )*};
}

from_facts! {
    Design => facts::design::whole,
    AxisDesign => facts::axis::whole,
    Train => facts::train::whole,
    OpenDrive => facts::geometry::drive,
    [Fit] => facts::geometry::fits,
    LayoutAnalysis => facts::layout::analysis,
    TensionCheck => facts::tension::check,
}
