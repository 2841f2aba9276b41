//! What the user gave, wherever it came from: flags, a sheet's row, a layout or the page's query.

mod doubt;
pub mod field;
pub mod fields;
pub mod groups;
pub mod value;

use std::sync::atomic::{AtomicBool, Ordering};

use belt_report::Units;
use belt_select::geometry::quantity::Unit;

use crate::failure::{Failure, Result};
use field::{Field, Input};
use value::{Value, Written};

/// Values are read when a job asks for them, so whatever is never read has had no effect.
#[derive(Debug, Default)]
pub struct Inputs(Vec<Entry>);

#[derive(Debug)]
struct Entry {
    input: Input,
    text: String,
    unit: Option<&'static Unit>,
    was_read: AtomicBool,
}

impl Entry {
    fn written(&self) -> Written<'_> {
        Written {
            name: self.input.name,
            text: &self.text,
            unit: self.unit,
        }
    }

    fn read(&self) -> Written<'_> {
        self.was_read.store(true, Ordering::Relaxed);
        self.written()
    }
}

impl Inputs {
    /// Adds a value, or a list's values. An empty one counts as not given.
    pub fn add(&mut self, input: &Input, text: &str) {
        self.add_in(input, text, None);
    }

    /// The same, with a unit for its bare numbers.
    pub fn add_in(&mut self, input: &Input, text: &str, unit: Option<&'static Unit>) {
        self.0.extend(
            input
                .values(text)
                .filter(|text| !text.is_empty())
                .map(|text| Entry {
                    input: *input,
                    text: text.to_owned(),
                    unit,
                    was_read: AtomicBool::new(false),
                }),
        );
    }

    /// Takes these inputs out.
    pub fn remove(&mut self, inputs: &[&Input]) -> Self {
        let is_named = |entry: &mut Entry| inputs.iter().any(|input| entry.input.is(input));
        Self(self.0.extract_if(.., is_named).collect())
    }

    /// A copy with another value for one input, or without it if the text is empty.
    pub(crate) fn changed(&self, input: &Input, text: &str) -> Self {
        let mut copy = Self::default();
        for entry in self.0.iter().filter(|entry| !entry.input.is(input)) {
            copy.add_in(&entry.input, &entry.text, entry.unit);
        }
        copy.add(input, text);
        copy
    }

    /// Takes from `defaults` whatever is not given here, if `is_wanted`.
    pub fn fall_back_on(&mut self, defaults: &Self, is_wanted: impl Fn(&Input) -> bool) {
        let is_missing = |entry: &&Entry| !self.has(&entry.input) && is_wanted(&entry.input);
        let missing: Vec<&Entry> = defaults.0.iter().filter(is_missing).collect();
        for entry in missing {
            self.add_in(&entry.input, entry.read().text, entry.unit);
        }
    }

    fn entries(&self, input: &Input) -> impl Iterator<Item = &Entry> {
        self.0.iter().filter(|entry| entry.input.is(input))
    }

    pub fn has(&self, input: &Input) -> bool {
        self.entries(input).next().is_some()
    }

    /// A value with its heading's unit, without counting as read.
    pub fn written(&self, input: &Input) -> Option<Written<'_>> {
        self.0
            .iter()
            .find(|entry| entry.input.is(input))
            .map(Entry::written)
    }

    /// Each name and text as it was given, without counting as read.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0
            .iter()
            .map(|entry| (entry.input.name, entry.text.as_str()))
    }

    pub fn names<'a>(&'a self, field: &'a Field<String>) -> impl Iterator<Item = &'a str> {
        self.entries(field).map(|entry| entry.read().text)
    }

    pub fn name<'a>(&'a self, field: &'a Field<String>) -> Option<&'a str> {
        self.names(field).next()
    }

    pub fn all<T: Value>(&self, field: &Field<T>) -> Result<Vec<T::Output>> {
        self.entries(field)
            .map(|entry| parse::<T>(entry.read()))
            .collect()
    }

    pub fn get<T: Value>(&self, field: &Field<T>) -> Result<Option<T::Output>> {
        self.entries(field)
            .next()
            .map(|entry| parse::<T>(entry.read()))
            .transpose()
    }

    /// As `get`, for a look that is not yet a use.
    pub fn peek<T: Value>(&self, field: &Field<T>) -> Result<Option<T::Output>> {
        self.entries(field)
            .next()
            .map(|entry| parse::<T>(entry.written()))
            .transpose()
    }

    pub fn need<T: Value>(&self, field: &Field<T>) -> Result<T::Output> {
        self.get(field)?
            .ok_or_else(|| missing(field, "it is required"))
    }

    pub fn is_on(&self, switch: &Field<bool>) -> Result<bool> {
        Ok(self.get(switch)?.unwrap_or(false))
    }

    pub fn units(&self) -> Result<Units> {
        Ok(self.get(&fields::UNITS)?.unwrap_or_default())
    }

    /// The units for a message, which does not count as a use of them.
    pub fn message_units(&self) -> Units {
        self.peek(&fields::UNITS).ok().flatten().unwrap_or_default()
    }

    /// Names every missing input at once. Where only one is missing, its own reader says more.
    pub(crate) fn need_all(&self, needs: &[Need]) -> Result<()> {
        let is_missing = |need: &&Need| !need.any_of.iter().any(|input| self.has(input));
        let missing: Vec<String> = needs
            .iter()
            .filter(is_missing)
            .map(Need::describe)
            .collect();
        if missing.len() < 2 {
            return Ok(());
        }
        Err(Failure::new(format!(
            "{} inputs are missing; give {}",
            missing.len(),
            missing.join("; ")
        )))
    }

    /// Refuses any of `others` beside `input`.
    pub(crate) fn exclusive(&self, input: &Input, others: &[&Input]) -> Result<()> {
        match others
            .iter()
            .find(|other| self.has(input) && self.has(other))
        {
            Some(other) => {
                let message = format!(
                    "{} and {} are both given; leave one out",
                    input.name, other.name
                );
                Err(Failure::at(input.name, message))
            }
            None => Ok(()),
        }
    }

    /// The name of each value that is probably not what was meant, and why.
    pub fn doubts(&self) -> impl Iterator<Item = (&'static str, String)> {
        let doubt = |entry: &Entry| {
            Some((
                entry.input.name,
                doubt::about(&entry.input, entry.written())?,
            ))
        };
        self.0.iter().filter_map(doubt)
    }

    /// The names of the inputs that nothing has read.
    pub fn unread(&self) -> Vec<&'static str> {
        let unread = self
            .0
            .iter()
            .filter(|entry| !entry.was_read.load(Ordering::Relaxed));
        let mut names: Vec<_> = unread.map(|entry| entry.input.name).collect();
        names.dedup();
        names
    }
}

fn parse<T: Value>(written: Written<'_>) -> Result<T::Output> {
    T::read(written).map_err(|message| Failure::at(written.name, message))
}

pub fn missing(input: &Input, way_out: &str) -> Failure {
    Failure::at(input.name, format!("{} is missing; {way_out}", input.name))
}

/// Something that a job cannot do without.
#[derive(Clone, Copy)]
pub(crate) struct Need {
    any_of: &'static [Input],
    /// Another way to give it, in words.
    otherwise: Option<&'static str>,
}

impl Need {
    pub(crate) const fn any_of(inputs: &'static [Input]) -> Self {
        Self {
            any_of: inputs,
            otherwise: None,
        }
    }

    pub(crate) const fn or(self, otherwise: &'static str) -> Self {
        Self {
            otherwise: Some(otherwise),
            ..self
        }
    }

    fn describe(&self) -> String {
        let names = self.any_of.iter().map(|input| input.name);
        names.chain(self.otherwise).collect::<Vec<_>>().join(" or ")
    }
}

/// `need!(POWER | TORQUE)`.
macro_rules! need {
    ($($field:ident)|+) => {
        $crate::input::Need::any_of(const { &[$($field.input),+] })
    };
}
pub(crate) use need;
