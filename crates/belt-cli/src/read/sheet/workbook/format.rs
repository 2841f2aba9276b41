//! What a cell's format adds to its number: a unit, a per cent sign, or the `:1` of a ratio.

use crate::read::sheet::row::{Cell, Flaw};

/// Of an .xlsx format code, such as `0.0" hp"`.
#[derive(Default)]
pub(super) struct Format {
    before: String,
    after: String,
    is_per_cent: bool,
    /// Each comma at the end of the digits shows the number in thousands.
    thousands: i32,
    /// It shows different words for different numbers, or words among the digits.
    is_intricate: bool,
}

impl Format {
    /// `None` if it shows only the number.
    pub(super) fn new(code: &str) -> Option<Self> {
        let (mut format, mut letters) = (Self::default(), code.chars());
        let (mut has_digits, mut has_condition) = (false, false);
        while let Some(letter) = letters.next() {
            let literal: String = match letter {
                // The other sections are for negative numbers, zero and text.
                ';' if !has_condition => break,
                '"' => letters.by_ref().take_while(|&c| c != '"').collect(),
                '\\' => letters.next().into_iter().collect(),
                ':' | '±' | '″' => letter.into(),
                // A unit needs no quotes. An E starts an exponent.
                _ if has_digits && letter.is_alphabetic() && !"Ee".contains(letter) => {
                    letter.into()
                }
                // A condition, a colour, or words in the place of a currency, as in `[$kW-409]`.
                '[' => {
                    let inside: String = letters.by_ref().take_while(|&c| c != ']').collect();
                    has_condition |= inside.starts_with(['<', '>', '=']);
                    let words = inside.strip_prefix('$').unwrap_or_default();
                    words.chars().take_while(|&c| c != '-').collect()
                }
                _ => {
                    match letter {
                        // `General`, in any language.
                        'G' => {
                            let is_name = |c: char| c.is_alphabetic() || c == '/';
                            letters = letters.as_str().trim_start_matches(is_name).chars();
                            has_digits = true;
                        }
                        '_' | '*' => drop(letters.next()),
                        '%' => format.is_per_cent = true,
                        ',' if has_digits => format.thousands += 1,
                        '0' | '#' | '?' | '@' => {
                            format.is_intricate |= !format.after.trim().is_empty();
                            (has_digits, format.thousands) = (true, 0);
                        }
                        _ => {}
                    }
                    continue;
                }
            };
            *if has_digits {
                &mut format.after
            } else {
                &mut format.before
            } += &literal;
        }
        let has_words = !(format.before.trim().is_empty() && format.after.trim().is_empty());
        format.is_intricate |= has_condition;
        (has_words || format.is_per_cent || format.thousands > 0).then_some(format)
    }

    pub(super) fn apply(&self, number: f64, cell: &mut Cell) {
        let scale = if self.is_per_cent { 100.0 } else { 1.0 } / 1e3_f64.powi(self.thousands);
        let sign = if self.is_per_cent { "%" } else { "" };
        let shown = format!(
            "{}{}{sign}{}",
            self.before,
            scaled(number, scale),
            self.after
        );
        match self.is_intricate {
            true => cell.flaw = Some(Flaw::Format),
            false => cell.shown = Some(shown.trim().into()),
        }
    }
}

/// Without the noise that would show 0.07 as 7.000000000000001 %.
pub(super) fn scaled(number: f64, scale: f64) -> f64 {
    format!("{:.14e}", number * scale).parse().unwrap_or(number)
}

/// For an .ods file, which saves the text that it shows. Its rounded figure gives way to `number`.
pub(super) fn apply_shown(shown: &str, number: f64, cell: &mut Cell) {
    let has_words = shown.contains(|c: char| c.is_alphabetic() || ":\"″±%".contains(c));
    if !has_words || shown.contains("E+") || shown.contains("E-") {
        return;
    }
    let is_in_figure = |c: char| c.is_ascii_digit() || ".,'\u{a0}\u{202f}".contains(c);
    let figures = shown.split(|c| !is_in_figure(c));
    let mut figures = figures.map(|figure| figure.trim_matches(|c: char| !c.is_ascii_digit()));
    let is_the_number = |figure: &&str| {
        let digits = figure
            .replace(|c: char| !c.is_ascii_digit(), "")
            .parse::<f64>();
        let decimals = figure
            .rsplit_once(['.', ','])
            .map_or(0, |(_, after)| after.len());
        let scales = [1.0, 10_f64.powi(decimals.min(30) as i32)];
        digits.is_ok_and(|digits| {
            scales
                .iter()
                .any(|by| (number.abs() * by - digits).abs() <= 0.501)
        })
    };
    match figures.find(is_the_number) {
        Some(figure) => {
            cell.shown = Some(shown.replacen(figure, &number.abs().to_string(), 1).into())
        }
        None => cell.flaw = Some(Flaw::Format),
    }
}
