//! A draft in an address: the layout's keys as they are, and a pulley's as `p1-x`, `p2-teeth`.

use std::collections::BTreeMap;

use belt_select::{Catalogs, PartKind};

use crate::failure::Result;
use crate::input::fields::{BELT, LINE, PITCH, PROFILE, UNITS, WIDTH};
use crate::layout::{Draft, Fields, SOURCE};
use crate::request;

/// A whole file, in place of the fields.
const FILE: &str = "toml";
/// The button that was pressed.
pub(super) const ACTION: &str = "do";

#[derive(Clone, Default)]
pub(super) struct Address {
    pub(super) draft: Draft,
    /// The bytes of a file to open, in any encoding.
    pub(super) file: Option<Vec<u8>>,
    pub(super) action: String,
    pub(super) marking: String,
    pub(super) units: String,
    pub(super) unknown: Vec<String>,
}

pub(super) fn pulley_key(index: usize, field: &str) -> String {
    format!("p{}-{field}", index + 1)
}

fn pulley_field(key: &str) -> Option<(u32, &str)> {
    let (number, field) = key.strip_prefix('p')?.split_once('-')?;
    Some((number.parse().ok()?, field)).filter(|_| Draft::is_pulley_field(field))
}

/// A key's last value, which need not be UTF-8.
fn bytes_of(key: &str, query: &str) -> Option<Vec<u8>> {
    let value = query
        .rsplit('&')
        .find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))?;
    Some(percent_encoding::percent_decode_str(&value.replace('+', " ")).collect())
}

impl Address {
    pub(super) fn new(query: &str) -> Self {
        let (mut address, mut pulleys) = (Self::default(), BTreeMap::<u32, Fields>::new());
        for (key, value) in form_urlencoded::parse(query.as_bytes()) {
            let (key, text) = (key.replace('_', "-"), value.trim().to_owned());
            match (key.as_str(), pulley_field(&key)) {
                (FILE, _) => address.file = bytes_of(FILE, query),
                // A pulley whose fields are all blank keeps its place.
                (_, Some((number, field))) => pulleys
                    .entry(number)
                    .or_default()
                    .extend((!text.is_empty()).then(|| (field.into(), text))),
                _ if text.is_empty() => {}
                (SOURCE, _) => drop(address.draft.whole.insert(key, value.into())),
                (ACTION, _) => address.action = text,
                _ if key == BELT.name => address.marking = text,
                _ if key == UNITS.name => address.units = text,
                _ if Draft::is_whole_field(&key) => drop(address.draft.whole.insert(key, text)),
                _ => address.unknown.push(key),
            }
        }
        address.draft.pulleys = pulleys.into_values().collect();
        address
    }

    pub(super) fn pairs(&self) -> Vec<(String, String)> {
        let of_pulley = |(index, fields): (usize, &Fields)| {
            Vec::from_iter(
                fields
                    .iter()
                    .map(|(field, text)| (pulley_key(index, field), text.clone())),
            )
        };
        let others = [(BELT.name, &self.marking), (UNITS.name, &self.units)]
            .into_iter()
            .filter(|(_, text)| !text.is_empty());
        let mut pairs = Vec::from_iter(self.draft.whole.clone());
        pairs.extend(self.draft.pulleys.iter().enumerate().flat_map(of_pulley));
        pairs.extend(others.map(|(key, text)| (key.to_owned(), text.clone())));
        pairs
    }

    pub(super) fn without_loads(&self) -> Self {
        let is_load = |key: &str| {
            [
                "rpm",
                "tension",
                "driver",
                "power",
                "torque",
                "basic-rating",
            ]
            .contains(&key)
        };
        let mut copy = self.clone();
        for fields in copy.draft.pulleys.iter_mut().chain([&mut copy.draft.whole]) {
            fields.retain(|key, _| !is_load(key));
        }
        copy
    }

    /// A file has no key for a marking, so that becomes its line, width and belt.
    pub(super) fn without_marking(&self, catalogs: Catalogs) -> Result<Draft> {
        let mut draft = self.draft.clone();
        if self.marking.is_empty() {
            return Ok(draft);
        }
        let named = draft
            .whole
            .get(LINE.name)
            .map(|id| catalogs.line(id))
            .transpose()?;
        let reading = request::only_reading(
            catalogs.read_marking(&self.marking)?,
            Some(PartKind::Belt),
            named,
        )?;
        let line = named.map_or_else(
            || {
                catalogs
                    .line_for(&reading)
                    .or_else(|_| catalogs.any_make_for(&reading))
            },
            Ok,
        )?;

        let is_endless = !draft.whole.contains_key("clamp1-x");
        draft
            .whole
            .retain(|key, _| key != PITCH.name && key != PROFILE.name);
        draft.whole.insert(LINE.name.into(), line.id().into());
        draft.whole.extend(
            reading
                .width
                .map(|width| (WIDTH.name.into(), width.mm().to_string())),
        );
        draft.whole.extend(
            reading
                .teeth
                .filter(|_| is_endless)
                .map(|teeth| ("belts".into(), teeth.to_string())),
        );
        Ok(draft)
    }
}
