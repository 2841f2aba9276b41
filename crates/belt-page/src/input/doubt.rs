//! Values that are valid, but probably not what was meant.

use belt_select::geometry::quantity::Amount;
use belt_text::{brief, shorten};

use super::field::Input;
use super::value::Written;

/// Units so small that nobody gives three decimals of them.
const WHOLE_UNITS: &[&str] = &["rpm", "W"];

/// The bare numbers that raise no doubt, and the unit in which others make more sense.
#[derive(Clone, Copy, Debug)]
pub(super) struct Usual {
    pub(super) least: f64,
    pub(super) most: f64,
    pub(super) likelier: &'static str,
}

pub(super) fn about(input: &Input, written: Written<'_>) -> Option<String> {
    let (measure, amount) = (input.measure()?, Amount::read(written.text).ok()?);
    if !input.accepts(written.text) {
        return None;
    }
    let own_unit = measure.unit(amount.unit);
    let (spellings, _) = own_unit.or(written.unit).or(measure.units.first())?;
    let (unit, digits) = (spellings[0], amount.digits);
    // In a range, the unit may come later.
    let is_bare = written.unit.is_none()
        && !amount
            .unit
            .contains(|c: char| c.is_alphabetic() || "\"″”'%".contains(c));
    let unusual = input.usual.filter(|usual| {
        amount.number > 0.0 && !(usual.least..=usual.most).contains(&amount.number)
    });

    let is_far_too_short = unit == "mm" && unusual.is_some_and(|usual| usual.least >= 10.0);
    let could_be_thousands =
        has_three_decimals(digits) && (WHOLE_UNITS.contains(&unit) || is_far_too_short);
    let instead = match unusual {
        _ if could_be_thousands => {
            format!("{} if the point marks thousands", digits.replace('.', ""))
        }
        _ if amount.is_fraction() && unit == "kW" => {
            format!("{digits}hp, or one figure of a two-speed motor")
        }
        Some(Usual { likelier: "%", .. }) if is_bare => {
            format!("{}% if you mean that", brief(amount.number * 100.0))
        }
        Some(usual) if is_bare => format!(
            "{}{} if you mean that",
            shorten(written.text),
            usual.likelier
        ),
        _ => return None,
    };
    let (text, number) = (shorten(written.text), brief(amount.number));
    Some(format!(
        "`{text}` is read as {number} {unit}; write {instead}"
    ))
}

fn has_three_decimals(digits: &str) -> bool {
    digits.split_once('.').is_some_and(|(whole, decimals)| {
        (1..=3).contains(&whole.len()) && !whole.starts_with('0') && decimals.len() == 3
    })
}
