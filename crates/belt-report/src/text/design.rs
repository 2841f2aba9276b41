//! Two-pulley designs and the calculations behind them.

use belt_select::{AxisSelection, BasicRating, Design, Reason, Rejection, Selection, Step};

use super::layout::{bullets, columns, hanging};
use super::{Text, or_blank};
use crate::{Units, facts, notes};

/// The columns that every list of designs has before, and after, its own.
fn table<'a>(
    own_headings: &[&str],
    rows: impl Iterator<Item = (&'a Design, Vec<String>)>,
    units: Units,
) -> String {
    let headings = [
        &[">#", "Line", "Belt", ">Teeth", ">mm", ">Pulleys"],
        own_headings,
        &[">Centre", ">Rated", ">Margin", "Notes"],
    ]
    .concat();
    let row = |(index, (design, own)): (usize, (&Design, Vec<String>))| {
        // The line's column already says what a description starts with.
        let belt = design
            .belt
            .strip_prefix(design.line.name())
            .map_or(design.belt.clone(), |_| {
                format!("{} wide", units.size(design.width))
            });
        let pulleys = format!("{}/{}", design.driver_teeth, design.driven_teeth);
        let before = [
            (index + 1).to_string(),
            design.line.to_string(),
            belt,
            design.belt_teeth.to_string(),
            design.length.mm().to_string(),
            pulleys,
        ];
        let rated = or_blank(design.rated_power, |power| units.power(power));
        let after = [
            units.length(design.centre),
            rated,
            or_blank(facts::design::margin(design), facts::design::percent),
            notes_cell(design),
        ];
        [&before[..], &own, &after].concat()
    };
    columns(&headings, rows.enumerate().map(row))
}

fn notes_cell(design: &Design) -> String {
    let notes = Some(notes::notes(design).join(", ")).filter(|notes| !notes.is_empty());
    let sellers = notes::sellers(design).map(|sellers| format!("also {sellers}"));
    let parts: Vec<String> = notes.into_iter().chain(sellers).collect();
    parts.join("; ")
}

impl Text for Selection {
    /// The list of designs, or if there is none, what stopped each line.
    fn text(&self, units: Units) -> String {
        if self.designs.is_empty() {
            return self.rejected.text(units);
        }
        table(
            &[">rpm"],
            self.designs
                .iter()
                .map(|design| (design, vec![format!("{:.1}", design.driven_speed.rpm())])),
            units,
        )
    }
}

impl Text for AxisSelection {
    fn text(&self, units: Units) -> String {
        let load = format!(
            "Effective tension {}, which is {} at full speed\n",
            units.force(self.effective_tension),
            units.power(self.power)
        );
        let rows = self.designs.iter().map(|axis| {
            (
                &axis.design,
                vec![
                    units.size(axis.travel_per_turn),
                    units.torque(axis.motor_torque),
                    format!("{:.0}", axis.design.driver_speed.rpm()),
                ],
            )
        });
        let list = if self.designs.is_empty() {
            self.rejected.text(units)
        } else {
            table(&[">Per turn", ">Torque", ">rpm"], rows, units)
        };
        load + &bullets("Warnings", &self.warnings) + "\n" + &list
    }
}

impl Text for [Rejection] {
    fn text(&self, _: Units) -> String {
        let shared = [
            (
                Reason::NotInStock,
                "No usable belt, or no pulley, in the stock list",
            ),
            (
                Reason::NotStrict,
                "A borrowed rating, or no stock listed by the maker",
            ),
            (
                Reason::NoRating,
                "No rating in print here, so only `belt check --basic-rating` can rate",
            ),
        ];
        let is_own =
            |rejection: &&Rejection| shared.iter().all(|group| group.0 != rejection.reason);
        let others: Vec<&Rejection> = self.iter().filter(is_own).collect();
        let width = others
            .iter()
            .map(|rejection| rejection.line.id().len())
            .max()
            .unwrap_or(0);
        let mut text: String = others
            .iter()
            .map(|rejection| hanging(&format!("  {:width$}  ", rejection.line), rejection.reason))
            .collect();
        for (reason, title) in shared {
            let group = self.iter().filter(|rejection| rejection.reason == reason);
            let ids: Vec<&str> = group.map(|rejection| rejection.line.id()).collect();
            if !ids.is_empty() {
                text += &hanging("  ", format!("{title}: {}.", ids.join(", ")));
            }
        }
        format!("What stopped each line without a drive, and its nearest miss\n{text}")
    }
}

impl Text for [Step] {
    fn text(&self, _: Units) -> String {
        let step = |step: &Step| {
            let formula = if step.formula.is_empty() {
                String::new()
            } else {
                format!("   [{}]", step.formula)
            };
            let sources: String = step
                .sources
                .iter()
                .map(|source| hanging("      from ", source))
                .collect();
            hanging("  ", format!("{step}{formula}"))
                + &sources
                + &or_blank(step.assumption, |text| hanging("      assumed: ", text))
        };
        let sections = self.chunk_by(|a, b| a.section == b.section);
        sections
            .map(|steps| {
                format!(
                    "{}\n{}",
                    steps[0].section,
                    steps.iter().map(step).collect::<String>()
                )
            })
            .collect::<Vec<_>>()
            .join("\n")
    }
}

impl Text for BasicRating {
    fn text(&self, units: Units) -> String {
        let power = self
            .power
            .zip(self.width)
            .map_or("not rated".into(), |(power, width)| {
                format!("{} in a width of {}", units.power(power), units.size(width))
            });
        format!(
            "{}, {} teeth at {}: {power}\n",
            self.line, self.teeth, self.speed
        ) + &bullets("Faults", self.fault)
            + &bullets("Warnings", &self.warnings)
    }
}
