//! A TOML table whose keys are all known.

use belt_select::geometry::Point;
use belt_select::{Error, Length};
use toml::Value as Toml;

use super::PULLEY_KEYS;
use crate::failure::{Failure, Result};
use crate::input::Inputs;
use crate::input::field::{Field, Input};
use crate::input::value::Value;

/// The keys that one kind of table may have.
pub(super) struct Keys {
    pub(super) single: &'static [Input],
    /// Lists and tables.
    pub(super) nested: &'static [&'static str],
}

impl Keys {
    pub(super) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.single
            .iter()
            .map(|input| input.name)
            .chain(self.nested.iter().copied())
    }
}

/// Single values as inputs, and the rest as they are.
#[derive(Default)]
pub(super) struct Entries<'a> {
    pub(super) inputs: Inputs,
    nested: Vec<(&'static str, &'a Toml)>,
}

impl<'a> Entries<'a> {
    /// `whole` holds the keys of the whole layout, which may have strayed into this table.
    pub(super) fn new(value: &'a Toml, keys: &Keys, whole: &Keys) -> Result<Self> {
        let table = value.as_table().ok_or_else(|| {
            let names: Vec<&str> = keys.names().collect();
            Failure::new(format!(
                "expected a table with keys among {}",
                names.join(", ")
            ))
        })?;
        let mut entries = Self::default();
        for (key, value) in table {
            let typed = plain_key(key);
            let Some(name) = keys.names().find(|name| *name == typed) else {
                let has = |keys: &Keys| keys.names().any(|name| name == typed);
                let hint = match (has(whole), has(&PULLEY_KEYS)) {
                    (true, _) => "; a key for the whole layout goes above the first [[pulley]]",
                    (_, true) => "; this key belongs to one [[pulley]]",
                    _ => "",
                };
                return Err(Failure::new(format!(
                    "{}{hint}",
                    Error::unknown("key", key, keys.names())
                )));
            };
            entries.add(
                name,
                keys.single.iter().find(|input| input.name == name),
                value,
            )?;
        }
        Ok(entries)
    }

    fn add(&mut self, name: &'static str, single: Option<&Input>, value: &'a Toml) -> Result<()> {
        if single.is_some_and(|input| self.inputs.has(input)) || self.get(name).is_some() {
            return Err(Failure::at(name, "it is given twice; keep one"));
        }
        match (single, scalar(value)) {
            (Some(input), Some(text)) => self.inputs.add(input, &text),
            (Some(_), None) => {
                return Err(Failure::at(
                    name,
                    format!("expected one value, not this {}", value.type_str()),
                ));
            }
            (None, _) => self.nested.push((name, value)),
        }
        Ok(())
    }

    pub(super) fn get(&self, name: &str) -> Option<&'a Toml> {
        self.nested
            .iter()
            .find(|&&(key, _)| key == name)
            .map(|&(_, value)| value)
    }

    pub(super) fn list(&self, name: &str) -> Result<&'a [Toml]> {
        let not_a_list = || {
            Failure::at(
                name,
                format!("expected a list, such as [[{name}]] tables or {name} = [1, 2]"),
            )
        };
        self.get(name).map_or(Ok(&[]), |value| {
            value.as_array().map(Vec::as_slice).ok_or_else(not_a_list)
        })
    }

    /// The values of the list that has the field's name.
    pub(super) fn each<T: Value>(&self, field: &Field<T>) -> Result<Vec<T::Output>> {
        each(self.list(field.name)?, field)
    }

    pub(super) fn point(&self, name: &'static str) -> Result<Point> {
        point(self.list(name)?, name)
    }

    pub(super) fn two_points(&self, name: &'static str) -> Result<Option<[Point; 2]>> {
        match self
            .get(name)
            .map(|value| value.as_array().map(Vec::as_slice))
        {
            None => Ok(None),
            Some(Some([Toml::Array(start), Toml::Array(end)])) => {
                Ok(Some([point(start, name)?, point(end, name)?]))
            }
            Some(_) => Err(Failure::at(
                name,
                "expected two points, such as [[0, 0], [900, 0]]",
            )),
        }
    }
}

/// A key as its input is named.
pub(super) fn plain_key(key: &str) -> String {
    key.replace('_', "-").to_lowercase()
}

fn each<T: Value>(values: &[Toml], field: &Field<T>) -> Result<Vec<T::Output>> {
    let read = |value: &Toml| {
        let mut single = Inputs::default();
        single.add(field, &scalar(value).unwrap_or_default());
        single.need(field)
    };
    values.iter().map(read).collect()
}

fn point(values: &[Toml], name: &'static str) -> Result<Point> {
    match each(values, &Field::<Length>::key(name))?[..] {
        [x, y] => Ok(Point::from_mm(x.mm(), y.mm())),
        _ => Err(not_a_point(name)),
    }
}

pub(super) fn not_a_point(name: &str) -> Failure {
    Failure::at(name, "expected a point, such as [120, 45]")
}

pub(super) fn scalar(value: &Toml) -> Option<String> {
    match value {
        Toml::String(text) => Some(text.clone()),
        Toml::Integer(number) => Some(number.to_string()),
        Toml::Float(number) => Some(number.to_string()),
        Toml::Boolean(answer) => Some(answer.to_string()),
        _ => None,
    }
}
