//! A layout as the editor's fields hold it: every value as it was typed, right or wrong.

use std::collections::BTreeMap;

use toml::Value;

use super::entries::{self, Entries, Keys};
use super::{FORMAT, LAYOUT_KEYS, NAME, PULLEY_KEYS, SLIDE_KEYS, SWING_KEYS, VERSION};
use super::{document, revision, with_plain_spaces};
use crate::failure::{Failure, Result};

/// A hidden field. For the layout it holds the file that was opened, and for a pulley its number there.
pub(crate) const SOURCE: &str = "source";
/// The comments at the top of the file.
const COMMENT: &str = "comment";
const BELTS: &str = "belts";

/// The keys that hold several values: each one's text, with the names of its fields in angle brackets.
const CLAMPS: (&str, &str) = (
    "clamps",
    "[[<clamp1-x>, <clamp1-y>], [<clamp2-x>, <clamp2-y>]]",
);
const TRAVELS: [(&str, &str); 2] = [
    (
        "slide",
        "{ from = [<slide-from-x>, <slide-from-y>], to = [<slide-to-x>, <slide-to-y>] }",
    ),
    (
        "swing",
        "{ pivot = [<swing-pivot-x>, <swing-pivot-y>], from = <swing-from>, to = <swing-to> }",
    ),
];

/// Values by their fields' names.
pub(crate) type Fields = BTreeMap<String, String>;

#[derive(Clone, Default)]
pub(crate) struct Draft {
    pub(crate) whole: Fields,
    pub(crate) pulleys: Vec<Fields>,
}

impl Draft {
    /// A user's file, which [`to_file`](Self::to_file) will give back with only the changes.
    pub(crate) fn from_file(text: &str) -> Result<Self> {
        let mut draft = Self::from_toml(text)?;
        if draft.to_toml() != text {
            draft.whole.insert(SOURCE.into(), text.into());
            for (number, pulley) in (1..).zip(&mut draft.pulleys) {
                pulley.insert(SOURCE.into(), u32::to_string(&number));
            }
        }
        Ok(draft)
    }

    /// Refuses only what no field could hold.
    pub(crate) fn from_toml(text: &str) -> Result<Self> {
        let document = document(text)?;
        let top = Entries::new(&document, &LAYOUT_KEYS, &LAYOUT_KEYS)?;
        let mut whole = single_values(&top);
        whole.remove(FORMAT.name);
        let comments = split_heading(text)
            .0
            .lines()
            .filter_map(|line| line.trim().strip_prefix('#'));
        set(
            &mut whole,
            COMMENT,
            &Vec::from_iter(comments.map(str::trim)).join("\n"),
        );
        set(
            &mut whole,
            BELTS,
            &scalars(top.list(BELTS)?, BELTS)?.join(", "),
        );
        if top.get(CLAMPS.0).is_some() {
            let points = top
                .list(CLAMPS.0)?
                .iter()
                .map(|point| point.as_array().map_or(&[][..], Vec::as_slice));
            let values: Vec<_> = points
                .map(|point| coordinates(point, CLAMPS.0))
                .collect::<Result<_>>()?;
            if values.len() != 2 {
                top.two_points(CLAMPS.0)?;
            }
            fill(&mut whole, CLAMPS, values.concat());
        }
        let pulleys = top
            .list("pulley")?
            .iter()
            .map(pulley)
            .collect::<Result<_>>()?;
        Ok(Self { whole, pulleys })
    }

    pub(crate) fn is_whole_field(name: &str) -> bool {
        [COMMENT, BELTS, SOURCE].contains(&name) || has_field(&LAYOUT_KEYS, &[CLAMPS], name)
    }

    pub(crate) fn is_pulley_field(name: &str) -> bool {
        name == SOURCE || has_field(&PULLEY_KEYS, &TRAVELS, name)
    }

    /// The file to save. It has the values of [`to_toml`](Self::to_toml).
    pub(crate) fn to_file(&self) -> Result<String> {
        let Some(source) = self.whole.get(SOURCE) else {
            return Ok(self.to_toml());
        };
        let source = with_plain_spaces(source.trim_end()).replace("\r\n", "\n") + "\n";
        let opened = Self::from_toml(&source).map_err(|failure| Failure::at(SOURCE, failure))?;
        let origin = |pulley: &Fields| {
            let index = pulley.get(SOURCE)?.parse::<usize>().ok()?.checked_sub(1)?;
            Some(index).filter(|&index| index < opened.pulleys.len())
        };
        let origins = Vec::from_iter(self.pulleys.iter().map(origin));

        let (heading, body) = split_heading(&source);
        let body = revision::revised(body, &self.to_toml(), &origins)
            .ok_or_else(|| Failure::at(SOURCE, "it is not a layout file; open the file again"))?;
        let is_changed = self.heading() != opened.heading();
        Ok(if is_changed {
            self.heading()
        } else {
            heading.into()
        } + &body)
    }

    fn heading(&self) -> String {
        let comment = self.whole.get(COMMENT).map_or("", |comment| comment.trim());
        comment
            .lines()
            .map(|line| format!("# {}\n", printable(line)))
            .collect()
    }

    /// The fields as a file, which is what is calculated.
    pub(crate) fn to_toml(&self) -> String {
        let mut text = self.heading();
        text += &format!("{} = {VERSION}\n", FORMAT.name);
        text += &lines(&self.whole, &LAYOUT_KEYS, &[CLAMPS]);
        if let Some(belts) = self.whole.get(BELTS) {
            let each = belts
                .split([',', ';'])
                .map(str::trim)
                .filter(|belt| !belt.is_empty());
            text += &format!(
                "{BELTS} = [{}]\n",
                Vec::from_iter(each.map(literal)).join(", ")
            );
        }
        for pulley in &self.pulleys {
            text += &format!("\n[[pulley]]\n{}", lines(pulley, &PULLEY_KEYS, &TRAVELS));
        }
        text
    }
}

/// The comments and blank lines at the top of a file, and the rest.
fn split_heading(text: &str) -> (&str, &str) {
    let is_remark = |line: &&str| line.trim().is_empty() || line.trim().starts_with('#');
    let lines = text.split_inclusive('\n').take_while(is_remark);
    text.split_at(lines.map(str::len).sum())
}

fn pulley(value: &Value) -> Result<Fields> {
    let entries = Entries::new(value, &PULLEY_KEYS, &LAYOUT_KEYS)?;
    let mut fields = single_values(&entries);
    for (travel @ (key, _), keys) in TRAVELS.into_iter().zip([&SLIDE_KEYS, &SWING_KEYS]) {
        let Some(value) = entries.get(key) else {
            continue;
        };
        let entries = Entries::new(value, keys, &LAYOUT_KEYS)?;
        let mut values = Vec::new();
        for name in keys.nested {
            values.append(&mut coordinates(entries.list(name)?, name)?);
        }
        let singles = single_values(&entries);
        values.extend(
            keys.single
                .iter()
                .map(|input| singles.get(input.name).cloned().unwrap_or_default()),
        );
        fill(&mut fields, travel, values);
    }
    Ok(fields)
}

fn single_values(entries: &Entries<'_>) -> Fields {
    entries
        .inputs
        .pairs()
        .map(|(name, text)| (name.into(), text.into()))
        .collect()
}

/// They need not be lengths yet, as a layout can be saved half done.
fn coordinates(point: &[Value], key: &str) -> Result<Vec<String>> {
    match point {
        [_, _] => scalars(point, key),
        _ => Err(entries::not_a_point(key)),
    }
}

fn scalars(values: &[Value], key: &str) -> Result<Vec<String>> {
    let scalars: Option<_> = values.iter().map(entries::scalar).collect();
    scalars.ok_or_else(|| Failure::at(key, "expected a list of numbers"))
}

fn set(fields: &mut Fields, name: &str, text: &str) {
    if !text.is_empty() {
        fields.insert(name.into(), text.into());
    }
}

fn field_names(template: &str) -> impl Iterator<Item = &str> {
    template.split(['<', '>']).skip(1).step_by(2)
}

fn fill(fields: &mut Fields, (_, template): (&str, &str), values: Vec<String>) {
    field_names(template)
        .zip(values)
        .for_each(|(name, text)| set(fields, name, &text));
}

fn has_field(keys: &Keys, several: &[(&str, &str)], name: &str) -> bool {
    let singles = keys
        .single
        .iter()
        .map(|input| input.name)
        .filter(|&own| own != FORMAT.name);
    singles
        .chain(
            several
                .iter()
                .flat_map(|(_, template)| field_names(template)),
        )
        .any(|own| own == name)
}

fn lines(fields: &Fields, keys: &Keys, several: &[(&str, &str)]) -> String {
    let singles = keys.single.iter().filter_map(|input| {
        let text = fields.get(input.name)?;
        let value = if input.is(&NAME) {
            quoted(text)
        } else {
            literal(text)
        };
        Some(format!("{} = {value}\n", input.name.replace('-', "_")))
    });
    let is_given =
        |(_, template): &&(&str, &str)| field_names(template).any(|name| fields.contains_key(name));
    let filled = |(key, template): &(&str, &str)| {
        let part = |(index, part): (usize, &str)| match index % 2 {
            0 => part.to_owned(),
            _ => literal(fields.get(part).map_or("", String::as_str)),
        };
        format!(
            "{key} = {}\n",
            String::from_iter(template.split(['<', '>']).enumerate().map(part))
        )
    };
    singles
        .chain(several.iter().filter(is_given).map(filled))
        .collect()
}

/// A bare number only where it reads back as it was typed.
fn literal(text: &str) -> String {
    match text.parse::<f64>() {
        Ok(number) if number.abs() < 1e15 && number.to_string() == text => text.into(),
        _ if text == "true" => text.into(),
        _ => quoted(text),
    }
}

/// JSON's escapes are TOML's too.
fn quoted(text: &str) -> String {
    serde_json::Value::from(printable(text)).to_string()
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
