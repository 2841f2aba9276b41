use belt_page::failure::Failure;
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use serde_json::Value;

use crate::exit::Result;

/// A JSON object with one array whose items are made as they are written, as they might not all
/// fit in memory.
pub(crate) struct Streamed<I> {
    object: Value,
    key: &'static str,
    items: Items<I>,
}

struct Items<I>(I);

impl<I> Streamed<I> {
    /// `items` take the place of what `object` has under `key`.
    pub(crate) fn new(object: &impl Serialize, key: &'static str, items: I) -> Result<Self> {
        let object = serde_json::to_value(object).map_err(Failure::new)?;
        Ok(Self {
            object,
            key,
            items: Items(items),
        })
    }
}

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Streamed<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (key, value) in self.object.as_object().into_iter().flatten() {
            if key == self.key {
                map.serialize_entry(key, &self.items)?;
            } else {
                map.serialize_entry(key, value)?;
            }
        }
        map.end()
    }
}

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Items<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}
