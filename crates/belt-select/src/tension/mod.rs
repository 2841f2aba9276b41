//! What tension should this belt have? Designs, installed belts, layouts and axes all ask
//! [`Advice::new`], so they cannot disagree.
//!
//! It starts from what the catalogs print ([`printed`]), and holds that against the loads
//! ([`loads`]): the slack side must not go loose. The belt's maximum tension then caps the result.
//! A [`gauge`] turns the range into figures that an installer can measure.

pub(crate) mod gauge;
pub(crate) mod loads;
pub(crate) mod printed;
mod steps;

use crate::input::duty::Motion;
use crate::result::warning::{Missing, Warning};
use crate::tension::loads::BeltLoads;
use crate::tension::printed::{Maximum, PrintedTension};
use crate::tolerance::ROUNDING;
use crate::units::{Angle, Force};

/// The minimum and maximum static tension in each span, in newtons.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TensionRange {
    pub(crate) min: f64,
    pub(crate) max: f64,
}

/// The tension to install a belt with.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Advice {
    pub(crate) printed: PrintedTension,
    pub(crate) loads: Option<BeltLoads>,
    /// `None` where nothing is printed and no load is known.
    pub(crate) range: Option<TensionRange>,
    pub(crate) basis: Basis,
    pub(crate) maximum: Option<Maximum>,
}

/// Where an advised range comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Basis {
    /// It is the printed range, or the result of the maker's formula.
    Printed,
    /// It is the upper part of this printed range. Below that part the slack side goes loose.
    UpperPart(TensionRange),
    /// The load needs more than the belt's maximum tension, so the range is that maximum.
    Slack,
    /// It is ours, from the effective tension, as nothing printed suits this belt and load.
    Derived,
    /// The tension depends on a load that is not known, so only the range's minimum holds.
    Floor,
}

impl TensionRange {
    pub(crate) fn at(newtons: f64) -> Self {
        Self {
            min: newtons,
            max: newtons,
        }
    }

    pub(crate) fn is_above(self, newtons: f64) -> bool {
        exceeds(self.min, newtons)
    }

    pub(crate) fn is_below(self, newtons: f64) -> bool {
        exceeds(newtons, self.max)
    }

    fn up_to(self, newtons: f64) -> Self {
        Self {
            min: self.min.min(newtons),
            max: self.max.min(newtons),
        }
    }
}

fn exceeds(newtons: f64, limit: f64) -> bool {
    newtons > limit * (1.0 + ROUNDING)
}

impl Advice {
    pub(crate) fn new(printed: PrintedTension, loads: Option<BeltLoads>) -> Self {
        let maximum = printed.maximum(loads.as_ref());
        let limit = maximum.map_or(f64::INFINITY, |maximum| maximum.newtons);
        let (range, basis) = match loads {
            Some(loads) if loads.is_slack_at(limit) => {
                (Some(TensionRange::at(limit)), Basis::Slack)
            }
            Some(loads) => {
                let (range, basis) = under_load(&printed, &loads);
                (Some(range), basis)
            }
            None if printed.has_own_range() => (printed.range(None), Basis::Printed),
            None => (printed.range(None), Basis::Floor),
        };
        Self {
            printed,
            loads,
            range: range.map(|range| range.up_to(limit)),
            basis,
            maximum,
        }
    }

    /// The greatest load on either shaft of two, with the belt at the top of the range.
    pub(crate) fn greatest_shaft_load(&self, wrap: Angle) -> Option<Force> {
        Some(self.loads?.greatest_shaft_load(self.range?.max, wrap))
    }

    /// A warning if a given or measured tension is above the belt's maximum.
    pub(crate) fn above_maximum(&self, newtons: f64) -> Option<Warning> {
        self.maximum?.warning(newtons, false)
    }

    /// What to know about the advised range.
    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        let Some(range) = self.range else {
            return warnings.push(Warning::NotPrinted(Missing::TENSION));
        };
        match self.basis {
            Basis::Printed => {}
            Basis::UpperPart(printed) => warnings.push(Warning::UpperTension {
                from: Force::from_newtons(range.min),
                min: Force::from_newtons(printed.min),
                max: Force::from_newtons(printed.max),
            }),
            Basis::Slack => {
                let needed = self.maximum.zip(self.loads);
                warnings.push(Warning::SlackSpan);
                warnings.extend(
                    needed.and_then(|(maximum, loads)| maximum.warning(loads.taut_tension, true)),
                );
            }
            Basis::Derived => warnings.extend(self.loads.map(|loads| Warning::TensionDerived {
                pull: Force::from_newtons(loads.effective_tension),
            })),
            Basis::Floor => warnings.push(Warning::TensionFloor),
        }
    }

    /// What to know about a range that the user gives in place of the advised one.
    pub(crate) fn warn_of_given(&self, given: TensionRange, warnings: &mut Vec<Warning>) {
        if let Some(range) = self.range.filter(|_| self.basis != Basis::Floor) {
            // Gates' own tension lets the slack side go loose, and is not doubted.
            let is_as_printed = self.basis == Basis::Printed && !range.is_above(given.min);
            if self.loads.is_some_and(|loads| loads.is_slack_at(given.min)) && !is_as_printed {
                warnings.push(Warning::SlackSpan);
            }
            if range.is_above(given.min) || range.is_below(given.max) {
                let [min, max] = [range.min, range.max].map(Force::from_newtons);
                warnings.push(Warning::TensionOutsideRange { min, max });
            }
        }
        warnings.extend(self.above_maximum(given.max));
    }
}

impl Maximum {
    fn warning(self, newtons: f64, is_needed: bool) -> Option<Warning> {
        exceeds(newtons, self.newtons).then_some(Warning::AboveMaximumTension {
            tension: Force::from_newtons(newtons),
            max: Force::from_newtons(self.newtons),
            publisher: self.figure.table.publisher,
            is_needed,
        })
    }
}

fn under_load(printed: &PrintedTension, loads: &BeltLoads) -> (TensionRange, Basis) {
    let derived = loads.derived_range();
    let Some(range) = printed.range(Some(loads)) else {
        return (derived, Basis::Derived);
    };
    // A maker's own formula governs, though Gates' lets the slack side of a turning drive go loose.
    let is_made_for_motion = loads.motion == Motion::Rotary || printed.line.is_open_ended();
    if printed.depends_on_load() && is_made_for_motion {
        return (range, Basis::Printed);
    }
    if printed.has_own_range() {
        return match loads.is_slack_at(range.min) {
            true => (
                TensionRange {
                    min: loads.taut_tension,
                    ..range
                },
                Basis::UpperPart(range),
            ),
            false => (range, Basis::Printed),
        };
    }
    // Any other printed range is only a floor, which a lightly loaded belt needs in order to mesh.
    if range.min >= derived.min {
        return (range, Basis::Printed);
    }
    let max = derived.max.max(range.max);
    (TensionRange { max, ..derived }, Basis::Derived)
}
