//! Which of a sheet's columns are ours: `Power (hp)`, `power_hp` and `POWER` all name one.

use belt_catalog::Rows;

use crate::failure::{Failure, Result};

/// Units that a heading may end in without brackets.
const SUFFIXES: &[&str] = &[
    "kw", "w", "hp", "ps", "nm", "mm", "cm", "m", "in", "inch", "inches", "rpm", "s", "ms", "kgm2",
];

/// A column that holds one of our inputs.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Column {
    pub(crate) index: usize,
    pub(crate) name: &'static str,
    unit: String,
}

/// Letters and digits alone, in lower case and with our spelling.
pub(crate) fn squeeze(text: &str) -> String {
    text.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect::<String>()
        .replace("center", "centre")
}

/// The columns whose headings are among `known`, which pairs each spelling with its input's name.
pub(crate) fn match_columns(headings: &[String], known: &[(String, &'static str)]) -> Vec<Column> {
    let find = |text: &str| {
        let squeezed = squeeze(text);
        known
            .iter()
            .find(|entry| entry.0 == squeezed)
            .map(|entry| entry.1)
    };
    let read = |heading: &str| {
        if let Some((name, rest)) = heading.split_once(['(', '[']) {
            let (unit, after) = rest.rsplit_once([')', ']'])?;
            return Some((
                find(name).filter(|_| squeeze(after).is_empty())?,
                unit.trim().to_owned(),
            ));
        }
        let suffixed = || {
            let (name, unit) = heading.rsplit_once([' ', '_', '-', '/', ','])?;
            Some((
                find(name).filter(|_| SUFFIXES.contains(&squeeze(unit).as_str()))?,
                unit.to_owned(),
            ))
        };
        find(heading)
            .map(|name| (name, String::new()))
            .or_else(suffixed)
    };
    let column = |(index, heading): (usize, &String)| {
        read(heading).map(|(name, unit)| Column { index, name, unit })
    };
    headings.iter().enumerate().filter_map(column).collect()
}

impl Column {
    /// The columns under a row of headings. Two for one input are refused, since either could be
    /// meant, and a mistyped heading gets a note, since it would drop an input without a word.
    pub(crate) fn all(
        headings: &[String],
        known: &[(String, &'static str)],
    ) -> std::result::Result<Vec<Self>, String> {
        let columns = match_columns(headings, known);
        for (index, heading) in headings.iter().enumerate() {
            let typed = squeeze(heading.split(['(', '[']).next().unwrap_or_default());
            let first_with = |name: &str| columns.iter().find(|column| column.name == name);
            let is_near = |(spelling, name): &&(String, &str)| {
                belt_text::is_slip_for(&typed, spelling) && first_with(name).is_none()
            };
            match columns.iter().find(|column| column.index == index).and_then(|column| first_with(column.name)) {
                Some(first) if first.index < index => {
                    return Err(format!("the columns `{}` and `{heading}` both give {}; rename or remove one", headings[first.index], first.name));
                }
                Some(_) => {}
                None => known.iter().find(is_near).into_iter().for_each(|(_, name)| {
                    crate::output::tell(format!("note: the column `{heading}` is taken to be your own; rename it `{name}` if it is that input"));
                }),
            }
        }
        Ok(columns)
    }

    /// A numeric cell in plain notation, with the heading's unit unless it has its own.
    pub(crate) fn number<R: std::io::Read + std::io::Seek>(
        &self,
        rows: &Rows<R>,
        cell: &str,
        has_unit: bool,
    ) -> Result<String> {
        let plain = rows
            .plain_numbers(cell)
            .map_err(|error| Failure::at(self.name, error))?;
        let is_bare = !belt_select::geometry::quantity::Amount::read(&plain)
            .map_or("", |amount| amount.unit)
            .contains(|c: char| c.is_alphabetic() || c == '"');
        Ok(match plain.split_once('±').or(plain.split_once("+-")) {
            _ if !has_unit || !is_bare || plain.is_empty() => plain,
            Some((nominal, tolerance)) if tolerance.ends_with('%') && !nominal.is_empty() => {
                format!("{nominal}{}±{tolerance}", self.unit)
            }
            _ if plain.ends_with('%') => plain,
            _ => plain + &self.unit,
        })
    }
}
