//! Named values as text, wherever they came from, and their readings.

use std::fmt::Display;
use std::str::FromStr;

use belt_report::Units;
use belt_select::geometry::ParseQuantityError;
use belt_select::geometry::quantity::{Measure, Unit};
use belt_text::shorten;

use crate::failure::{Failure, Result};
use crate::fields::Field;

#[derive(Clone, Debug, Default)]
pub(crate) struct Inputs(Vec<(&'static str, String)>);

impl Inputs {
    /// Adds a value, or a list's values. An empty one counts as not given.
    pub(crate) fn add(&mut self, field: Field, text: &str) {
        let is_split = field.is_list() && !field.is_path();
        let values = text.split(|c: char| is_split && ",;|".contains(c));
        values.for_each(|value| self.set(field.name, value));
    }

    pub(crate) fn set(&mut self, name: &'static str, text: &str) {
        if !text.trim().is_empty() {
            self.0.push((name, text.trim().to_owned()));
        }
    }

    /// Takes from `defaults` whatever is not given here.
    pub(crate) fn fall_back_on(&mut self, defaults: &Self) {
        let missing: Vec<_> = defaults
            .0
            .iter()
            .filter(|(name, _)| !self.has(name))
            .cloned()
            .collect();
        self.0.extend(missing);
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, text)| (*name, text.as_str()))
    }

    pub(crate) fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        self.pairs()
            .filter(move |pair| pair.0 == name)
            .map(|pair| pair.1)
    }

    pub(crate) fn text(&self, name: &str) -> Option<&str> {
        self.pairs().find(|pair| pair.0 == name).map(|pair| pair.1)
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.text(name).is_some()
    }

    fn read<T, E: Display>(
        &self,
        name: &str,
        parse: impl FnOnce(&str) -> std::result::Result<T, E>,
    ) -> Result<Option<T>> {
        self.text(name)
            .map(parse)
            .transpose()
            .map_err(|error| Failure::at(name, error))
    }

    /// A quantity, or anything else that parses itself.
    pub(crate) fn get<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>> {
        self.read(name, str::parse)
    }

    pub(crate) fn need<T: FromStr<Err: Display>>(&self, name: &str) -> Result<T> {
        needed(name, self.get(name)?)
    }

    pub(crate) fn number(&self, name: &str) -> Result<Option<f64>> {
        self.read(name, |text| parse(text, "a number", &[]))
    }

    pub(crate) fn whole(&self, name: &str) -> Result<Option<u32>> {
        self.read(name, whole)
    }

    pub(crate) fn need_whole(&self, name: &str) -> Result<u32> {
        needed(name, self.whole(name)?)
    }

    /// `28,34`, `28/34` or `28:34`.
    pub(crate) fn two_wholes(&self, name: &str) -> Result<Option<[u32; 2]>> {
        self.read(name, |text| {
            let (first, second) = text.split_once([',', '/', ':']).ok_or(format!(
                "`{}` is not two numbers; give both, as in 28,34",
                shorten(text)
            ))?;
            Ok::<_, String>([whole(first)?, whole(second)?])
        })
    }

    /// `2%` or `2`, as 0.02.
    pub(crate) fn percent(&self, name: &str) -> Result<Option<f64>> {
        self.read(name, |text| {
            parse(
                text.trim_start_matches('±'),
                "a percentage",
                &[(&["%"], 0.01)],
            )
        })
    }

    /// `2.5` or `5:2`.
    pub(crate) fn ratio(&self, name: &str) -> Result<Option<f64>> {
        self.read(name, |text| {
            let (top, bottom) = text.split_once([':', '/']).unwrap_or((text, "1"));
            let number = |text| parse(text, "a ratio such as 2.5 or 5:2", &[]);
            number(top).and_then(|top| Ok(top / number(bottom)?))
        })
    }

    pub(crate) fn switch(&self, name: &'static str) -> Result<bool> {
        let yes = ["yes", "true", "y", "1", "x", "on"].map(|word| (word, true));
        let no = ["no", "false", "n", "0", "off"].map(|word| (word, false));
        let wrong = |_| {
            Failure::at(
                name,
                format!(
                    "`{}` is not yes or no",
                    shorten(self.text(name).unwrap_or_default())
                ),
            )
        };
        Ok(self
            .choice(name, &[&yes[..], &no].concat())
            .map_err(wrong)?
            .unwrap_or(false))
    }

    pub(crate) fn choices<T: Copy>(
        &self,
        name: &'static str,
        known: &[(&'static str, T)],
    ) -> Result<Vec<T>> {
        let choose = |text: &str| {
            let found = known
                .iter()
                .find(|(word, _)| word.eq_ignore_ascii_case(&text.replace([' ', '_'], "-")));
            Ok(found
                .ok_or_else(|| {
                    belt_select::Error::unknown(name, text, known.iter().map(|entry| entry.0))
                })?
                .1)
        };
        self.all(name).map(choose).collect()
    }

    pub(crate) fn choice<T: Copy>(
        &self,
        name: &'static str,
        known: &[(&'static str, T)],
    ) -> Result<Option<T>> {
        Ok(self.choices(name, known)?.first().copied())
    }

    pub(crate) fn units(&self) -> Result<Units> {
        let known = [
            ("metric", Units::Metric),
            ("inch", Units::Inch),
            ("imperial", Units::Inch),
        ];
        Ok(self.choice("units", &known)?.unwrap_or_default())
    }

    /// Names every missing input at once; any one of a group will do. Where only one group is
    /// missing, its own reader says more.
    pub(crate) fn need_all(&self, groups: &[&[&str]]) -> Result<()> {
        let is_missing = |group: &&&[&str]| !group.iter().any(|name| self.has(name));
        let missing: Vec<&&[&str]> = groups.iter().filter(is_missing).collect();
        if missing.len() < 2 {
            return Ok(());
        }
        let names: Vec<String> = missing.iter().map(|group| group.join(" or ")).collect();
        Err(Failure::new(format!(
            "{} inputs are missing; give {}",
            names.len(),
            names.join("; ")
        )))
    }

    /// Refuses any of `others` beside `name`.
    pub(crate) fn exclusive(&self, name: &str, others: &[&str]) -> Result<()> {
        match others
            .iter()
            .find(|other| self.has(name) && self.has(other))
        {
            Some(other) => Err(Failure::at(
                name,
                format!("{name} and {other} are both given; leave one out"),
            )),
            None => Ok(()),
        }
    }
}

pub(crate) fn needed<T>(name: &str, value: Option<T>) -> Result<T> {
    value.ok_or_else(|| Failure::at(name, format!("{name} is missing; it is required")))
}

fn whole(text: &str) -> std::result::Result<u32, String> {
    let number = parse(text, "a whole number", &[]).map_err(|error| error.to_string())?;
    let fits = number.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(&number);
    fits.then_some(number as u32).ok_or_else(|| {
        format!(
            "`{}` is negative, fractional or too large; give a whole number",
            shorten(text)
        )
    })
}

fn parse(
    text: &str,
    kind: &'static str,
    units: &'static [Unit],
) -> std::result::Result<f64, ParseQuantityError> {
    Measure { kind, units }.parse(text, None)
}
