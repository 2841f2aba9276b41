//! [`Units::restate`], for programs that were written against it. Our own reports do not use it:
//! their messages hold quantities, so that no change of wording can change a unit.

use belt_select::{Force, Length, Power, Torque, Velocity};
use belt_text::brief;

use crate::Units;
use crate::units::{KG_PER_POUND, METRES_PER_INCH};

/// A metric unit, the one that replaces it, and how many of that it is. One comes before any that it starts with.
const IN_INCH_UNITS: [(&str, &str, f64); 10] = [
    ("kW", "hp", Power::from_kw(1.0).hp()),
    ("W", "hp", Power::from_kw(1e-3).hp()),
    ("mm", "in", Length::from_mm(1.0).inches()),
    (
        "m/s",
        "ft/min",
        Velocity::from_metres_per_second(1.0).feet_per_minute(),
    ),
    ("N·m", "lbf·in", Torque::from_nm(1.0).lbf_in()),
    (
        "N/mm",
        "lbf/in",
        Force::from_newtons(1e3 * METRES_PER_INCH).lbf(),
    ),
    ("N", "lbf", Force::from_newtons(1.0).lbf()),
    (
        "kg·m²",
        "lb·in²",
        1.0 / (KG_PER_POUND * METRES_PER_INCH * METRES_PER_INCH),
    ),
    ("kg/m", "lb/ft", 12.0 * METRES_PER_INCH / KG_PER_POUND),
    ("kg", "lb", 1.0 / KG_PER_POUND),
];

impl Units {
    /// A finished sentence, with the metric figures that it finds in these units. What it quotes in backticks is left as typed.
    ///
    /// ```
    /// let reason = "it needs a belt 25.4 mm wide";
    /// assert_eq!(belt_report::Units::Inch.restate(reason), "it needs a belt 1 in wide");
    /// ```
    pub fn restate(self, sentence: impl ToString) -> String {
        let sentence = sentence.to_string();
        if self == Self::Metric {
            return sentence;
        }
        let part = |(index, part): (usize, &str)| {
            if index % 2 == 0 {
                in_inch_units(part)
            } else {
                part.into()
            }
        };
        Vec::from_iter(sentence.split('`').enumerate().map(part)).join("`")
    }
}

fn in_inch_units(text: &str) -> String {
    let mut words: Vec<String> = text.split(' ').map(String::from).collect();
    for index in 1..words.len() {
        let Some((metric, inch, scale)) = unit_starting(&words[index]) else {
            continue;
        };
        let before = |back: usize| words.get(index.wrapping_sub(back)).map(String::as_str);
        // `per 10 mm of width` is the heading of a catalog's table.
        let Some(number) = scaled(&words[index - 1], scale).filter(|_| before(2) != Some("per"))
        else {
            continue;
        };
        let start_of_range = before(3)
            .filter(|_| before(2) == Some("to"))
            .and_then(|start| scaled(start, scale));
        if let Some(start) = start_of_range {
            words[index - 3] = start;
        }
        (words[index - 1], words[index]) = (number, words[index].replacen(metric, inch, 1));
    }
    words.join(" ")
}

fn unit_starting(word: &str) -> Option<(&'static str, &'static str, f64)> {
    let is_it = |unit: &str| {
        word.strip_prefix(unit)
            .is_some_and(|rest| rest.chars().all(|c| ".,;:)".contains(c)))
    };
    IN_INCH_UNITS
        .into_iter()
        .find(|&(metric, ..)| is_it(metric))
}

/// With as many significant digits as it had, and at least four.
fn scaled(word: &str, scale: f64) -> Option<String> {
    let digits = word.trim_start_matches('(');
    let number: f64 = digits
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite())?;
    let significant = digits
        .trim_start_matches(['-', '0', '.'])
        .chars()
        .filter(char::is_ascii_digit)
        .count();
    let rounded: f64 = format!("{:.*e}", significant.max(4) - 1, number * scale)
        .parse()
        .ok()?;
    Some(format!(
        "{}{}",
        &word[..word.len() - digits.len()],
        brief(rounded)
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_change_and_nothing_else() {
        let cases = [
            ("(745.7 W + 7.457 kW) × 1.5", "(1 hp + 10 hp) × 1.5"),
            (
                "it must be from 25.4 to 2540 mm.",
                "it must be from 1 to 100 in.",
            ),
            (
                "44.482 N to 88.965 N, 175.13 N/mm; 5.08 m/s",
                "10 lbf to 20 lbf, 1000 lbf/in; 1000 ft/min",
            ),
            ("`12 mm` is 12.7 mm", "`12 mm` is 0.5 in"),
            ("from kW per 12 mm of width", "from kW per 12 mm of width"),
            ("28 Nuts, inf mm, 3 mmm", "28 Nuts, inf mm, 3 mmm"),
        ];
        for (metric, inch) in cases {
            assert_eq!(Units::Inch.restate(metric), inch);
            assert_eq!(Units::Metric.restate(metric), metric);
        }
    }
}
