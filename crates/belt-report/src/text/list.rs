//! What a search found, and what it did not.

use belt_select::{
    AxisDesign, AxisSelection, Design, Reason, Rejection, Selection, Train, TrainSelection,
};

use belt_text::percent;

use super::layout::{columns, hanging};
use super::{Text, or_blank};
use crate::facts::design::margin;
use crate::{Units, notes, units};

/// The columns that every list of designs has before, and after, its own.
fn table<'a>(
    own_headings: &[&str],
    rows: impl Iterator<Item = Row<'a>> + Clone,
    units: Units,
) -> String {
    let length = if units == Units::Inch { ">in" } else { ">mm" };
    let headings = [
        &[">#", "Line", "Belt", ">Teeth", length, ">Pulleys"],
        own_headings,
        &[">Centre", ">Rated", ">Margin", "Notes"],
    ]
    .concat();
    columns(&headings, rows.map(|row| row.cells(units)))
}

#[derive(Clone)]
struct Row<'a> {
    /// Its place in the list; a second stage has none.
    index: Option<usize>,
    design: &'a Design,
    own: Vec<String>,
}

impl Row<'_> {
    fn cells(self, units: Units) -> Vec<String> {
        let Self { index, design, own } = self;
        // The line's column already says what a description starts with.
        let is_described = design.belt.starts_with(design.line.name());
        let before = [
            or_blank(index, |index| (index + 1).to_string()),
            design.line.to_string(),
            if is_described {
                format!("{} wide", units.size(design.width))
            } else {
                design.belt.clone()
            },
            design.belt_teeth.to_string(),
            if units == Units::Inch {
                format!("{:.2}", design.length.inches())
            } else {
                design.length.mm().to_string()
            },
            format!("{}/{}", design.driver_teeth, design.driven_teeth),
        ];
        let after = [
            units.length(design.centre),
            or_blank(design.rated_power, |power| units.power(power)),
            or_blank(margin(design), percent),
            notes_cell(design),
        ];
        [&before[..], &own, &after].concat()
    }
}

fn notes_cell(design: &Design) -> String {
    let notes = Some(notes::notes_text(design)).filter(|notes| !notes.is_empty());
    let ids = Vec::from_iter(design.same_belt.iter().map(|line| line.id()));
    let sellers = (!ids.is_empty()).then(|| format!("also {}", ids.join(" and ")));
    let parts: Vec<String> = notes.into_iter().chain(sellers).collect();
    parts.join("; ")
}

fn driven_rpm(design: &Design) -> String {
    format!("{:.1}", design.driven_speed.rpm())
}

impl Text for Selection {
    /// The list of designs, or if there is none, why each line was rejected.
    fn text(&self, units: Units) -> String {
        if self.designs.is_empty() {
            return self.rejected.text(units);
        }
        let row = |(index, design)| Row {
            index: Some(index),
            design,
            own: vec![driven_rpm(design)],
        };
        table(&[">rpm"], self.designs.iter().enumerate().map(row), units)
    }
}

impl Text for TrainSelection {
    /// Two rows for each train, or if there is none, why each line was rejected.
    fn text(&self, units: Units) -> String {
        if self.trains.is_empty() {
            return self.rejected.text(units);
        }
        fn rows((index, train): (usize, &Train)) -> [Row<'_>; 2] {
            let [first, second] = &train.stages;
            [
                Row {
                    index: Some(index),
                    design: first,
                    own: vec![driven_rpm(first), String::new()],
                },
                Row {
                    index: None,
                    design: second,
                    own: vec![driven_rpm(second), format!("{:.3}", train.ratio)],
                },
            ]
        }
        table(
            &[">rpm", ">Ratio"],
            self.trains.iter().enumerate().flat_map(rows),
            units,
        )
    }
}

impl Text for AxisSelection {
    fn text(&self, units: Units) -> String {
        let load = format!(
            "The carriage needs {}, which is {} at full speed. Each drive adds the mass of its own belt.\n",
            units.force(self.effective_tension),
            units.power(self.power)
        );
        let row = |(index, axis)| Row {
            index: Some(index),
            own: axis_cells(axis, units),
            design: &axis.design,
        };
        let list = if self.designs.is_empty() {
            self.rejected.text(units)
        } else {
            table(
                &[
                    ">Travel/turn",
                    ">Torque",
                    ">rpm",
                    ">Error",
                    ">Natural freq.",
                ],
                self.designs.iter().enumerate().map(row),
                units,
            )
        };
        load + &self.warnings.text(units) + "\n" + &list
    }
}

fn axis_cells(axis: &AxisDesign, units: Units) -> Vec<String> {
    vec![
        units.size(axis.travel_per_turn),
        units.torque(axis.motor_torque),
        format!("{:.0}", axis.design.driver_speed.rpm()),
        or_blank(axis.open.and_then(|open| open.position_error), |error| {
            units.stretch(error)
        }),
        or_blank(
            axis.open.and_then(|open| open.natural_frequency),
            units::frequency,
        ),
    ]
}

impl Text for Rejection {
    fn text(&self, units: Units) -> String {
        hanging(
            "",
            format!(
                "The belt that comes nearest is {}: {}.",
                self.line.name(),
                units.say(self.reason)
            ),
        )
    }
}

impl Text for [Rejection] {
    fn text(&self, units: Units) -> String {
        let shared = [
            (
                Reason::NotInStock,
                "No usable belt, or no pulley, in the stock list",
            ),
            (
                Reason::NotStrict,
                "The rating is borrowed, or the parts are not the maker's stock sizes",
            ),
            (
                Reason::NoRating,
                "Our catalogs have no rating, so these need `belt check --basic-rating`",
            ),
        ];
        let is_own =
            |rejection: &&Rejection| shared.iter().all(|group| group.0 != rejection.reason);
        let others: Vec<&Rejection> = self.iter().filter(is_own).collect();
        let width = others
            .iter()
            .map(|rejection| rejection.line.name().chars().count())
            .max()
            .unwrap_or(0);
        let mut text: String = others
            .iter()
            .map(|rejection| {
                hanging(
                    &format!("  {:width$}  ", crate::printable(rejection.line.name())),
                    units.say(rejection.reason),
                )
            })
            .collect();
        for (reason, title) in shared {
            let group = self.iter().filter(|rejection| rejection.reason == reason);
            let names: Vec<&str> = group.map(|rejection| rejection.line.name()).collect();
            if !names.is_empty() {
                text += &hanging("  ", format!("{title}: {}.", names.join(", ")));
            }
        }
        format!("{}\n{text}", why_rejected(self.len()))
    }
}

/// The heading of a list of rejections.
#[doc(hidden)]
pub fn why_rejected(count: usize) -> String {
    match count {
        1 => "Why 1 belt type was rejected".into(),
        _ => format!("Why {count} belt types were rejected"),
    }
}
