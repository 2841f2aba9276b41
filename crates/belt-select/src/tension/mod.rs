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
use crate::result::warning::Warning;
use crate::tension::loads::BeltLoads;
use crate::tension::printed::PrintedTension;
use crate::units::Force;

/// Two tensions that differ by less than this share are the same.
const ROUNDING: f64 = 1e-9;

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
    /// The load may need more than this range, so a tighter belt is not judged.
    AtLeast,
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
}

fn exceeds(newtons: f64, limit: f64) -> bool {
    newtons > limit * (1.0 + ROUNDING)
}

impl Advice {
    pub(crate) fn new(printed: PrintedTension, loads: Option<BeltLoads>) -> Self {
        let (range, basis) = match loads {
            Some(loads) => {
                let (range, basis) = under_load(&printed, &loads);
                (Some(range), basis)
            }
            None if printed.has_own_range() => (printed.range(None), Basis::Printed),
            // A premium belt borrows from a weaker one, whose range says little about its own.
            None if printed.depends_on_load() || printed.line.is_premium() => {
                (printed.range(None), Basis::Floor)
            }
            None => (printed.range(None), Basis::AtLeast),
        };
        Self {
            printed,
            loads,
            range,
            basis,
        }
    }

    /// What to know about the advised range.
    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        let Some(range) = self.range else {
            return warnings.push(Warning::NotPrinted("a tension"));
        };
        match self.basis {
            Basis::Printed => {}
            Basis::UpperPart(printed) => warnings.push(Warning::UpperTension {
                from: Force::from_newtons(range.min),
                min: Force::from_newtons(printed.min),
                max: Force::from_newtons(printed.max),
            }),
            Basis::Slack => warnings.push(Warning::SlackSpan),
            Basis::Derived => warnings.extend(self.loads.map(|loads| Warning::TensionDerived {
                pull: Force::from_newtons(loads.effective_tension),
            })),
            Basis::Floor | Basis::AtLeast => warnings.push(Warning::TensionFloor),
        }
    }

    /// What to know about a range that the user gives in place of the advised one.
    pub(crate) fn warn_of_given(&self, given: TensionRange, warnings: &mut Vec<Warning>) {
        let Some(range) = self.range.filter(|_| self.basis != Basis::Floor) else {
            return;
        };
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
        return taut_part(range, loads);
    }
    // Any other printed range is only a floor, which a lightly loaded belt needs in order to mesh.
    if range.min >= derived.min {
        return (range, Basis::Printed);
    }
    let max = derived.max.max(range.max);
    (TensionRange { max, ..derived }, Basis::Derived)
}

/// The belt's own range is narrowed, but never exceeded.
fn taut_part(range: TensionRange, loads: &BeltLoads) -> (TensionRange, Basis) {
    if loads.is_slack_at(range.max) {
        (TensionRange::at(range.max), Basis::Slack)
    } else if loads.is_slack_at(range.min) {
        let min = loads.taut_tension.min(range.max);
        (TensionRange { min, ..range }, Basis::UpperPart(range))
    } else {
        (range, Basis::Printed)
    }
}
