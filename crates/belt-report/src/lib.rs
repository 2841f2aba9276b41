//! Text, calculation reports, drawings and charts for the results of `belt-select`. The crate lays
//! figures out; it calculates none. Wording and layout may improve in any release.
//!
//! ```
//! use belt_report::{Drawing, Text, Units};
//! use belt_select::{Catalogs, Drive, Duty, Length, Power, Service, Speed};
//!
//! let catalogs = Catalogs::built_in();
//! let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
//! let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
//! let design = catalogs.check(&duty, &drive)?;
//!
//! assert!(design.text(Units::Metric).contains("515.94 mm"));
//! assert!(Drawing::of_design(&design, Units::Metric).svg().contains("8MGT-1280-12"));
//! assert!(belt_report::sheet(&design, Units::Metric).starts_with("<!DOCTYPE html>"));
//! # Ok::<(), belt_select::Error>(())
//! ```

mod chart;
mod drawing;
mod facts;
mod html;
mod notes;
mod plot;
mod released;
mod report;
mod sheet;
mod stl;
mod text;
mod units;

pub use chart::selection_chart;
pub use drawing::Drawing;
pub use facts::design::verdict;
pub use html::Html;
pub use notes::{notes, notes_by_level, notes_text};
pub use report::Report;
pub use sheet::sheet;
pub use stl::stl;
pub use text::{Text, why_rejected};
pub use units::Units;

/// Text from a user or a catalog on one line, without the characters that XML forbids.
fn printable(text: &str) -> String {
    text.replace(
        |c: char| c.is_control() || ['\u{fffe}', '\u{ffff}'].contains(&c),
        " ",
    )
}

/// The items in their order, without repeats.
fn each_once<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}
