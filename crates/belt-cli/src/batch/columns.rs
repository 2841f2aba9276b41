//! The CSV that a batch writes.

use std::borrow::Cow;

use belt_select::{Design, Tension};

type Cell = fn(&Design) -> Option<String>;

fn number(value: f64) -> Option<String> {
    Some(value.to_string())
}

fn tension(design: &Design, part: fn(Tension) -> Option<f64>) -> Option<String> {
    number(part(design.tension?)?)
}

/// A design's keys. Scripts rely on these, so new ones go at the end.
const KEYS: &[(&str, Cell)] = &[
    ("line", |design| Some(design.line.to_string())),
    ("belt", |design| Some(design.belt.clone())),
    ("belt_teeth", |design| number(design.belt_teeth.into())),
    ("length_mm", |design| number(design.length.mm())),
    ("width_mm", |design| number(design.width.mm())),
    ("driver_teeth", |design| number(design.driver_teeth.into())),
    ("driven_teeth", |design| number(design.driven_teeth.into())),
    ("driver_pulley", |design| design.driver_pulley.part.clone()),
    ("driven_pulley", |design| design.driven_pulley.part.clone()),
    ("centre_mm", |design| number(design.centre.mm())),
    ("teeth_in_mesh", |design| number(design.teeth_in_mesh)),
    ("service_factor", |design| number(design.service_factor)),
    ("design_power_kw", |design| number(design.design_power.kw())),
    ("rated_power_kw", |design| number(design.rated_power?.kw())),
    ("margin", |design| number(design.margin?)),
    ("ok", |design| Some(design.ok.to_string())),
    ("rating", |design| Some(design.rating.to_string())),
    ("stock", |design| Some(design.stock.to_string())),
    ("shaft_load_n", |design| {
        number(design.shaft_load?.newtons())
    }),
    ("shaft_load_max_n", |design| {
        number(design.shaft_load_max?.newtons())
    }),
    ("tension_min_n", |design| {
        tension(design, |target| Some(target.min.newtons()))
    }),
    ("tension_max_n", |design| {
        tension(design, |target| Some(target.max.newtons()))
    }),
    ("tension_deflection_mm", |design| {
        tension(design, |target| Some(target.deflection?.mm()))
    }),
    ("tension_force_min_n", |design| {
        tension(design, |target| Some(target.force_min?.newtons()))
    }),
    ("tension_force_max_n", |design| {
        tension(design, |target| Some(target.force_max?.newtons()))
    }),
    ("tension_frequency_min_hz", |design| {
        tension(design, |target| Some(target.frequency_min?.hz()))
    }),
    ("tension_frequency_max_hz", |design| {
        tension(design, |target| Some(target.frequency_max?.hz()))
    }),
    ("warnings", |design| {
        Some(
            design
                .warnings
                .iter()
                .map(ToString::to_string)
                .collect::<Vec<_>>()
                .join(" "),
        )
    }),
];

/// The user's headings, then ours. One of theirs that is also ours gains `_input`.
pub(super) fn headings(own: &[String]) -> Vec<u8> {
    let ours = || KEYS.iter().map(|key| key.0).chain(["error"]);
    let rename = |heading: &String| {
        let is_taken =
            |name: &String| ours().any(|key| key == name) || name != heading && own.contains(name);
        std::iter::successors(Some(heading.clone()), |name| Some(format!("{name}_input")))
            .find(|name| !is_taken(name))
            .unwrap_or_default()
    };
    record(own.iter().map(rename).chain(ours().map(String::from)))
}

pub(super) fn row(
    own: &[String],
    width: usize,
    design: Option<&Design>,
    error: Option<&str>,
) -> Vec<u8> {
    let own = (0..width).map(|index| Cow::from(own.get(index).map_or("", String::as_str)));
    let ours = KEYS
        .iter()
        .map(|(_, cell)| Cow::from(design.and_then(cell).unwrap_or_default()));
    record(own.chain(ours).chain([error.unwrap_or_default().into()]))
}

fn record(cells: impl Iterator<Item = impl AsRef<str>>) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .buffer_capacity(1024)
        .from_writer(Vec::new());
    let cells = cells.map(|cell| as_text(cell.as_ref()).into_owned());
    writer
        .write_record(cells)
        .expect("writing to memory cannot fail");
    writer.into_inner().expect("writing to memory cannot fail")
}

/// A leading apostrophe keeps a spreadsheet from running a cell as a formula.
fn as_text(cell: &str) -> Cow<'_, str> {
    let is_number = || {
        cell.replacen(',', ".", 1)
            .parse::<f64>()
            .is_ok_and(f64::is_finite)
    };
    if cell.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) && !is_number() {
        format!("'{cell}").into()
    } else {
        cell.into()
    }
}
