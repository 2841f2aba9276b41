//! Writes the editor's changes into the file that it opened, and leaves the rest as it was typed.
//!
//! There are two steps. First the pulleys and belts of the old file are put in their new order, each
//! with its comments. Then the two files have the same shape, and every value that differs is copied.

use toml_edit::{Array, ArrayOfTables, DocumentMut, Item, RawString, Table, TableLike, Value};

use super::entries::plain_key;

/// For each entry of a new list, its index in the old list; `None` for one that was added.
type Origins<'a> = &'a [Option<usize>];

/// `source` with the keys and values of `fresh`. `None` if either is not TOML.
pub(super) fn revised(source: &str, fresh: &str, pulleys: Origins<'_>) -> Option<String> {
    let mut file: DocumentMut = source.parse().ok()?;
    let fresh = fresh
        .parse::<DocumentMut>()
        .ok()?
        .into_table()
        .into_inline_table();

    let (key, end) = (
        spelling(file.as_table(), "pulley"),
        text_of(Some(file.trailing())),
    );
    match file.entry(&key).or_insert(ArrayOfTables::new().into()) {
        Item::ArrayOfTables(tables) => {
            let end = reorder_tables(tables, pulleys, end);
            file.set_trailing(end);
        }
        list => reorder_values(list.as_array_mut()?, pulleys),
    }
    let key = spelling(file.as_table(), "belts");
    let old = file.get_mut(&key).and_then(Item::as_array_mut);
    if let Some((old, new)) = old.zip(fresh.get("belts").and_then(Value::as_array)) {
        let origin = |belt| old.iter().position(|own| is_same(own, belt));
        let origins = Vec::from_iter(new.iter().map(origin));
        reorder_values(old, &origins);
    }
    update_table(file.as_table_mut(), &fresh);
    Some(file.to_string())
}

/// A key as this table spells it.
fn spelling(table: &dyn TableLike, key: &str) -> String {
    let mut keys = table.iter().map(|(own, _)| own);
    keys.find(|own| plain_key(own) == plain_key(key))
        .unwrap_or(key)
        .to_owned()
}

fn update_table(old: &mut dyn TableLike, new: &dyn TableLike) {
    // A form leaves out a switch that is off.
    let is_gone = |(key, item): &(&str, &Item)| {
        !new.contains_key(&spelling(new, key)) && item.as_bool() != Some(false)
    };
    let gone = Vec::from_iter(old.iter().filter(is_gone).map(|(key, _)| key.to_owned()));
    for key in gone {
        old.remove(&key);
    }
    for (key, value) in new
        .iter()
        .filter_map(|(key, item)| Some((key, item.as_value()?)))
    {
        match old.get_mut(&spelling(old, key)) {
            Some(item) => update_item(item, value),
            None => {
                let mut value = value.clone();
                value.decor_mut().clear();
                old.insert(key, value.into());
            }
        }
    }
}

fn update_item(old: &mut Item, new: &Value) {
    match (old, new) {
        (Item::Value(old), new) => update_value(old, new),
        (Item::Table(old), Value::InlineTable(new)) => update_table(old, new),
        (Item::ArrayOfTables(old), Value::Array(new)) => {
            for (old, new) in old
                .iter_mut()
                .zip(new.iter().filter_map(Value::as_inline_table))
            {
                update_table(old, new);
            }
        }
        (old, new) => *old = new.clone().into(),
    }
}

fn update_value(old: &mut Value, new: &Value) {
    match (old, new) {
        (Value::InlineTable(old), Value::InlineTable(new)) => update_table(old, new),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            old.iter_mut()
                .zip(new)
                .for_each(|(old, new)| update_value(old, new));
        }
        (old, new) if is_same(old, new) => {}
        (old, new) => {
            let comments = old.decor().clone();
            *old = new.clone();
            *old.decor_mut() = comments;
        }
    }
}

/// Whether two single values fill a field with the same text, as `1.50` and `"1.5"` do.
fn is_same(a: &Value, b: &Value) -> bool {
    let field = |value: &Value| match value {
        Value::String(text) => Some(text.value().trim().to_owned()),
        Value::Integer(number) => Some(number.value().to_string()),
        Value::Float(number) => Some(number.value().to_string()),
        Value::Boolean(answer) => Some(answer.value().to_string()),
        _ => None,
    };
    field(a).is_some() && field(a) == field(b)
}

/// The comments and white space between two entries of a list, parted by the entry that they are about.
#[derive(Clone, Copy)]
struct Gap<'a> {
    of_previous: &'a str,
    of_next: &'a str,
}

impl<'a> Gap<'a> {
    fn parted(text: &'a str, at: usize) -> Self {
        let (of_previous, of_next) = text.split_at(at);
        Self {
            of_previous,
            of_next,
        }
    }
}

/// The text before each entry of the new list, and after its last. `added` surrounds a new entry.
fn gaps_in_new_order(gaps: &[Gap<'_>], origins: Origins<'_>, added: Gap<'_>) -> Vec<String> {
    let gap = |index: Option<usize>| index.map_or(added, |index| gaps[index]);
    let after = origins
        .iter()
        .map(|origin| gap(origin.map(|index| index + 1)));
    let before = origins.iter().map(|&origin| gap(origin));
    let pairs = [gaps[0]]
        .into_iter()
        .chain(after)
        .zip(before.chain(gaps.last().copied()));
    pairs
        .map(|(after, before)| [after.of_previous, before.of_next].concat())
        .collect()
}

/// `end` is what follows the last table. It is given back for the new order.
fn reorder_tables(tables: &mut ArrayOfTables, origins: Origins<'_>, end: String) -> String {
    let headers = tables.iter().map(|table| text_of(table.decor().prefix()));
    let texts = Vec::from_iter(headers.chain([end]));
    // Comments just below a table are its own, unless they run on into the next.
    let gap = |(index, text): (usize, &String)| {
        let lines = text
            .split_inclusive('\n')
            .take_while(|line| !line.trim().is_empty());
        let below: usize = lines.map(str::len).sum();
        let is_apart = below < text.len() || index == tables.len();
        if is_apart { below } else { 0 }
    };
    let gaps = Vec::from_iter(
        texts
            .iter()
            .enumerate()
            .map(|entry| Gap::parted(entry.1, gap(entry))),
    );
    let mut texts = gaps_in_new_order(&gaps, origins, Gap::parted("\n", 0));

    let end = texts.pop().unwrap_or_default();
    let moved = |(origin, text): (&Option<usize>, String)| {
        let mut table = origin
            .and_then(|index| tables.get(index))
            .cloned()
            .unwrap_or_default();
        table.decor_mut().set_prefix(text);
        forget_position(&mut table);
        table
    };
    *tables = origins.iter().zip(texts).map(moved).collect();
    end
}

/// A table that remembers its place in the file would be written there again.
fn forget_position(table: &mut Table) {
    table.set_position(None);
    table
        .iter_mut()
        .filter_map(|(_, item)| item.as_table_mut())
        .for_each(forget_position);
}

fn reorder_values(list: &mut Array, origins: Origins<'_>) {
    if origins.iter().copied().eq((0..list.len()).map(Some)) {
        return;
    }
    // Without a last comma, the text before the bracket is held by the last value.
    let mut end = text_of(Some(list.trailing()));
    if let Some(last) = list.iter_mut().last() {
        end.insert_str(0, &text_of(last.decor().suffix()));
        last.decor_mut().set_suffix("");
    }
    let texts = Vec::from_iter(
        list.iter()
            .map(|value| text_of(value.decor().prefix()))
            .chain([end]),
    );
    // The rest of an entry's line is about that entry.
    let gaps = Vec::from_iter(
        texts
            .iter()
            .map(|text| Gap::parted(text, text.find('\n').map_or(0, |index| index + 1))),
    );
    let is_one_line = !list.to_string().trim().contains('\n');
    let mut texts = gaps_in_new_order(&gaps, origins, Gap::parted("\n  ", 1));

    list.set_trailing(texts.pop().unwrap_or_default());
    let old = Vec::from_iter(list.iter().cloned());
    list.clear();
    for (origin, text) in origins.iter().zip(texts) {
        let mut value = origin.map_or(Value::from(""), |index| old[index].clone());
        value.decor_mut().set_prefix(text);
        list.push_formatted(value);
    }
    if is_one_line {
        list.fmt();
    }
}

fn text_of(raw: Option<&RawString>) -> String {
    raw.and_then(RawString::as_str)
        .unwrap_or_default()
        .to_owned()
}
