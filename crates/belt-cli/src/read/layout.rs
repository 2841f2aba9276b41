//! `belt layout FILE`; docs/layout.md gives the format.

use std::io::Read;
use std::path::Path;

use belt_select::geometry::{Layout, Point, Side, Travel, Wheel};
use belt_select::{Catalogs, Error, LayoutRequest, Length, Rotation};
use belt_text::shorten;
use toml::{Table, Value};

use crate::failure::{Failure, Result};
use crate::inputs::Inputs;
use crate::requests::{self, apply};

const FORMAT: u32 = 1;
const MAX_MEGABYTES: u64 = 1;
const MAX_NAME_CHARS: usize = 60;
const KEYS: &[&str] = &[
    "format",
    "pitch",
    "profile",
    "line",
    "width",
    "back-offset",
    "tip-offset",
    "order",
    "belts",
    "rpm",
    "rotation",
    "machine",
    "motor",
    "hours",
    "service-factor",
    "tension",
    "pulley",
];
const PULLEY_KEYS: &[&str] = &[
    "name",
    "x",
    "y",
    "teeth",
    "diameter",
    "side",
    "driver",
    "power",
    "torque",
    "basic-rating",
    "slide",
    "swing",
];
const SIDES: &[(&str, Side)] = &[
    ("teeth", Side::Teeth),
    ("back", Side::Back),
    ("tooth", Side::Teeth),
    ("inside", Side::Teeth),
    ("outside", Side::Back),
];
const ROTATIONS: &[(&str, Rotation)] = &[
    ("clockwise", Rotation::Clockwise),
    ("anticlockwise", Rotation::Anticlockwise),
    ("counterclockwise", Rotation::Anticlockwise),
    ("cw", Rotation::Clockwise),
    ("ccw", Rotation::Anticlockwise),
];

pub(crate) fn layout(catalogs: Catalogs, path: &Path) -> Result<LayoutRequest> {
    let mut bytes = Vec::new();
    super::open(path, MAX_MEGABYTES)?
        .read_to_end(&mut bytes)
        .map_err(|error| Failure::in_file(path, error))?;
    let (text, guessed) =
        belt_catalog::decode(&bytes).map_err(|error| Failure::in_file(path, error))?;
    super::tell_of_guess(path, guessed);
    // Text pasted from a page brings no-break spaces, which TOML forbids.
    parse(catalogs, &text.replace('\u{a0}', " "))
        .map_err(|failure| Failure::in_file(path, failure.with_field()))
}

/// A TOML table whose keys are all known: single values as inputs, and the rest as they are.
struct Entries<'a> {
    inputs: Inputs,
    nested: Vec<(&'static str, &'a Value)>,
}

impl<'a> Entries<'a> {
    fn new(value: &'a Value, keys: &'static [&'static str], nested: &[&str]) -> Result<Self> {
        let table = value.as_table().ok_or_else(|| {
            Failure::new(format!(
                "expected a table with keys among {}",
                keys.join(", ")
            ))
        })?;
        let mut entries = Self {
            inputs: Inputs::default(),
            nested: Vec::new(),
        };
        for (key, value) in table {
            let known = keys
                .iter()
                .copied()
                .find(|known| known.eq_ignore_ascii_case(&key.replace('_', "-")));
            let name = known.ok_or_else(|| {
                let hint = if KEYS.contains(&key.as_str()) {
                    "; a key for the whole layout goes above the first [[pulley]]"
                } else {
                    ""
                };
                Failure::new(format!(
                    "{}{hint}",
                    Error::unknown("key", key, keys.iter().copied())
                ))
            })?;
            match scalar(value) {
                _ if entries.inputs.has(name) || entries.get(name).is_some() => {
                    return Err(Failure::at(name, "it is given twice; keep one"));
                }
                Some(text) if !nested.contains(&name) => entries.inputs.set(name, &text),
                _ if nested.contains(&name) => entries.nested.push((name, value)),
                _ => {
                    return Err(Failure::at(
                        name,
                        format!("expected one value, not this {}", value.type_str()),
                    ));
                }
            }
        }
        Ok(entries)
    }

    fn get(&self, name: &str) -> Option<&'a Value> {
        self.nested
            .iter()
            .find(|entry| entry.0 == name)
            .map(|entry| entry.1)
    }

    fn list(&self, name: &str) -> Result<&'a [Value]> {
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

    /// Each value of a list, as an input of the list's name.
    fn each(&self, name: &'static str) -> Result<Vec<Inputs>> {
        let single = |value: &Value| {
            let mut inputs = Inputs::default();
            inputs.set(name, &scalar(value).unwrap_or_default());
            inputs
        };
        Ok(self.list(name)?.iter().map(single).collect())
    }

    fn point(&self, name: &'static str) -> Result<Point> {
        match &self.each(name)?[..] {
            [x, y] => Ok(Point::from_mm(
                x.need::<Length>(name)?.mm(),
                y.need::<Length>(name)?.mm(),
            )),
            _ => Err(Failure::at(name, "expected a point, such as [120, 45]")),
        }
    }
}

fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Integer(number) => Some(number.to_string()),
        Value::Float(number) => Some(number.to_string()),
        Value::Boolean(answer) => Some(answer.to_string()),
        _ => None,
    }
}

fn parse(catalogs: Catalogs, text: &str) -> Result<LayoutRequest> {
    let table: Table = text.parse().map_err(|error: toml::de::Error| {
        let line = text
            .bytes()
            .take(error.span().map_or(0, |span| span.start))
            .filter(|&byte| byte == b'\n')
            .count();
        let source = shorten(text.lines().nth(line).unwrap_or_default());
        Failure::new(format!(
            "line {} is not TOML: {}: `{source}`; quote text and units, and use a decimal point",
            line + 1,
            error.message().trim()
        ))
    })?;
    if let Some(format) = table
        .get("format")
        .and_then(scalar)
        .filter(|format| *format != FORMAT.to_string())
    {
        return Err(Failure::new(format!(
            "it is in format {}, and this version reads format {FORMAT}; upgrade belt",
            shorten(&format)
        )));
    }
    let document = Value::Table(table);
    let top = Entries::new(&document, KEYS, &["pulley", "belts"])?;
    let inputs = &top.inputs;
    let pulleys = top
        .list("pulley")?
        .iter()
        .enumerate()
        .map(|(index, value)| {
            let entries = Entries::new(value, PULLEY_KEYS, &["slide", "swing"])
                .map_err(|failure| about(index, None, &failure))?;
            Ok((
                wheel(&entries.inputs)
                    .map_err(|failure| about(index, entries.inputs.text("name"), &failure))?,
                entries,
            ))
        });
    let (wheels, pulleys): (Vec<Wheel>, Vec<Entries<'_>>) = pulleys.collect::<Result<_>>()?;

    let line = inputs
        .text("line")
        .map(|id| catalogs.line(id))
        .transpose()?;
    let profile = match line {
        Some(line)
            if !inputs.has("profile")
                && inputs
                    .get("pitch")?
                    .is_none_or(|pitch: Length| pitch == line.profile().pitch()) =>
        {
            line.profile()
        }
        _ => super::profile(catalogs, inputs)?,
    };
    let layout = apply(
        Layout::new(profile, wheels),
        inputs.get("back-offset")?,
        |layout, offset| layout.with_offset(Side::Back, offset),
    );
    let layout = apply(layout, inputs.get("tip-offset")?, |layout, offset| {
        layout.with_offset(Side::Teeth, offset)
    });
    let layout = apply(
        layout,
        inputs.choice("order", ROTATIONS)?,
        |layout, order| layout.listed_anticlockwise(order == Rotation::Anticlockwise),
    );
    let belts: Vec<u32> = top
        .each("belts")?
        .iter()
        .map(|belt| belt.need_whole("belts"))
        .collect::<Result<_>>()?;
    let mut request = apply(
        LayoutRequest::new(layout).belts(belts),
        line,
        LayoutRequest::line,
    );
    request = apply(request, inputs.get("width")?, LayoutRequest::width);
    request = apply(request, inputs.get("tension")?, LayoutRequest::tension);
    request = apply(
        request,
        inputs.choice("rotation", ROTATIONS)?,
        LayoutRequest::rotation,
    );
    let mut drivers = Vec::new();
    for (index, pulley) in pulleys.iter().enumerate() {
        let (next, is_driver) = add_pulley(request, index, pulley)
            .map_err(|failure| about(index, pulley.inputs.text("name"), &failure))?;
        request = next;
        drivers.extend(is_driver.then_some(index));
    }
    let movers = pulleys.iter().flat_map(|pulley| &pulley.nested).count();
    match drivers[..] {
        _ if movers > 1 => Err(Failure::new(
            "more than one slide or swing is given; only one pulley may move",
        )),
        [] if inputs.has("rpm") => Err(Failure::new(
            "rpm is given but no pulley is the driver; add `driver = true` to one",
        )),
        [] => Ok(request),
        [driver] => Ok(request.driver(driver, inputs.need("rpm")?, requests::service(inputs)?)),
        _ => Err(Failure::new(
            "more than one pulley has `driver = true`; keep one",
        )),
    }
}

fn about(index: usize, name: Option<&str>, failure: &Failure) -> Failure {
    let name = name
        .map(|name| format!(" ({})", shorten(name)))
        .unwrap_or_default();
    Failure::new(format!(
        "pulley {}{name}: {}",
        index + 1,
        failure.with_field()
    ))
}

fn wheel(inputs: &Inputs) -> Result<Wheel> {
    inputs.exclusive("teeth", &["diameter"])?;
    let centre = Point::from_mm(
        inputs.need::<Length>("x")?.mm(),
        inputs.need::<Length>("y")?.mm(),
    );
    let wheel = match (inputs.whole("teeth")?, inputs.get("diameter")?) {
        (Some(teeth), _) => Wheel::toothed(centre, teeth),
        (None, Some(diameter)) => Wheel::flat(centre, diameter),
        (None, None) => {
            return Err(Failure::new(
                "it has no size; give teeth, or a flat idler's diameter",
            ));
        }
    };
    Ok(apply(wheel, inputs.choice("side", SIDES)?, Wheel::on))
}

/// Adds a pulley's name, load and travel, and says whether it is the driver.
fn add_pulley(
    mut request: LayoutRequest,
    index: usize,
    pulley: &Entries<'_>,
) -> Result<(LayoutRequest, bool)> {
    let inputs = &pulley.inputs;
    if let Some(name) = inputs.text("name") {
        if name.chars().count() > MAX_NAME_CHARS {
            return Err(Failure::at(
                "name",
                format!("name is over {MAX_NAME_CHARS} characters; shorten it"),
            ));
        }
        request = request.name(index, shorten(name));
    }
    request = apply(request, requests::load(inputs)?, |request, load| {
        request.load(index, load)
    });
    request = apply(request, inputs.get("basic-rating")?, |request, rating| {
        request.basic_rating(index, rating)
    });
    if let Some(slide) = pulley.get("slide") {
        let slide = Entries::new(slide, &["from", "to"], &["from", "to"])?;
        request = request.moving(
            index,
            Travel::Slide {
                from: slide.point("from")?,
                to: slide.point("to")?,
            },
        );
    }
    if let Some(swing) = pulley.get("swing") {
        let swing = Entries::new(swing, &["pivot", "from", "to"], &["pivot"])?;
        request = request.moving(
            index,
            Travel::Swing {
                pivot: swing.point("pivot")?,
                from: swing.inputs.need("from")?,
                to: swing.inputs.need("to")?,
            },
        );
    }
    Ok((request, inputs.switch("driver")?))
}
