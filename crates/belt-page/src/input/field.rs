//! The declaration of one input: its name, its type and its help.

use std::marker::PhantomData;
use std::ops::Deref;

use belt_select::geometry::quantity::Measure;

use super::doubt::Usual;
use super::value::{Kind, Value, Written};

/// An input whose values are of the type `T`.
pub struct Field<T> {
    pub input: Input,
    value: PhantomData<fn() -> T>,
}

/// A [`Field`] without its type, for lists of them.
#[derive(Clone, Copy, Debug)]
pub struct Input {
    pub name: &'static str,
    pub kind: Kind,
    pub is_list: bool,
    /// What the help calls its value.
    pub value_name: &'static str,
    pub help: &'static str,
    pub(super) usual: Option<Usual>,
    /// Reads a value only to see whether it is one.
    check: fn(Written<'_>) -> Result<(), String>,
}

/// Inputs that share a heading in the help.
pub struct Group {
    pub heading: &'static str,
    pub inputs: &'static [Input],
}

impl<T: Value> Field<T> {
    /// One that is no flag, and so has no help.
    pub const fn key(name: &'static str) -> Self {
        Self::flag(name, "", "")
    }

    pub const fn flag(name: &'static str, value_name: &'static str, help: &'static str) -> Self {
        let input = Input {
            name,
            kind: T::KIND,
            is_list: false,
            value_name,
            help,
            usual: None,
            check: |written| T::read(written).map(drop),
        };
        Self {
            input,
            value: PhantomData,
        }
    }

    pub(super) const fn list(mut self) -> Self {
        self.input.is_list = true;
        self
    }

    /// A bare number outside `least` to `most` was probably meant to be in `likelier`.
    pub(super) const fn usually(mut self, least: f64, most: f64, likelier: &'static str) -> Self {
        self.input.usual = Some(Usual {
            least,
            most,
            likelier,
        });
        self
    }

    /// The same input, as one command explains it.
    pub(super) const fn helped(mut self, help: &'static str) -> Self {
        self.input.help = help;
        self
    }
}

impl<T> Deref for Field<T> {
    type Target = Input;

    fn deref(&self) -> &Input {
        &self.input
    }
}

impl Input {
    pub fn measure(&self) -> Option<&Measure> {
        match &self.kind {
            Kind::Number(measure) => Some(measure),
            _ => None,
        }
    }

    pub(crate) fn is_switch(&self) -> bool {
        matches!(self.kind, Kind::Switch)
    }

    /// Whether the text is a value of its type, or a list of them.
    pub fn accepts(&self, text: &str) -> bool {
        let is_value = |text: &str| {
            (self.check)(Written {
                name: self.name,
                text: text.trim(),
                unit: None,
            })
            .is_ok()
        };
        self.values(text).all(is_value)
    }

    pub(super) fn values<'a>(&self, text: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        let is_split = self.is_list && !matches!(self.kind, Kind::Path);
        text.split(move |c: char| is_split && ",;|".contains(c))
            .map(str::trim)
    }

    pub fn is(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

pub fn all_of(groups: &'static [Group]) -> impl Iterator<Item = &'static Input> + Clone {
    groups.iter().flat_map(|group| group.inputs)
}
