//! The columns that a batch adds.

use belt_select::{Design, Tension, Train, Warning, WarningLevel};

use super::design::Found;

pub(super) enum Cell {
    Empty,
    Text(String),
    Number(f64),
    Truth(bool),
}

fn text(value: impl ToString) -> Option<Cell> {
    Some(Cell::Text(value.to_string()))
}

fn number(value: impl Into<f64>) -> Option<Cell> {
    Some(Cell::Number(value.into()))
}

fn tension(design: &Design, part: fn(Tension) -> Option<f64>) -> Option<Cell> {
    number(part(design.tension?)?)
}

/// Each hazard is marked, so that a spreadsheet can filter for it. The other levels are marked once.
fn warnings(design: &Design) -> String {
    let of_level = |warnings: &[Warning]| {
        let texts = Vec::from_iter(warnings.iter().map(Warning::to_string));
        match warnings[0].level() {
            WarningLevel::Hazard => format!("HAZARD: {}", texts.join(" HAZARD: ")),
            WarningLevel::Caution => format!("Cautions: {}", texts.join(" ")),
            _ => format!("Sources: {}", texts.join(" ")),
        }
    };
    let levels = design.warnings.chunk_by(|a, b| a.level() == b.level());
    Vec::from_iter(levels.map(of_level)).join(" ")
}

type Key = (&'static str, fn(&Design) -> Option<Cell>);

/// A design's keys. Scripts rely on these, so new ones go at the end.
const KEYS: &[Key] = &[
    ("line", |design| text(design.line)),
    ("belt", |design| text(&design.belt)),
    ("belt_teeth", |design| number(design.belt_teeth)),
    ("length_mm", |design| number(design.length.mm())),
    ("width_mm", |design| number(design.width.mm())),
    ("driver_teeth", |design| number(design.driver_teeth)),
    ("driven_teeth", |design| number(design.driven_teeth)),
    ("driver_pulley", |design| {
        text(design.driver_pulley.part.as_ref()?)
    }),
    ("driven_pulley", |design| {
        text(design.driven_pulley.part.as_ref()?)
    }),
    ("centre_mm", |design| number(design.centre.mm())),
    ("teeth_in_mesh", |design| number(design.teeth_in_mesh)),
    ("service_factor", |design| number(design.service_factor)),
    ("design_power_kw", |design| number(design.design_power.kw())),
    ("rated_power_kw", |design| number(design.rated_power?.kw())),
    ("margin", |design| number(design.margin?)),
    ("ok", |design| Some(Cell::Truth(design.ok))),
    ("rating", |design| text(design.rating)),
    ("stock", |design| text(design.stock)),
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
    ("warnings", |design| text(warnings(design))),
];

type TrainKey = (&'static str, fn(&Train) -> Option<Cell>);

/// These follow `error` where rows may have two stages, and the second stage's keys follow them.
const TRAIN_KEYS: &[TrainKey] = &[
    ("train_ratio", |train| number(train.ratio)),
    ("middle_rpm", |train| number(train.middle_speed.rpm())),
    ("middle_torque_nm", |train| number(train.middle_torque.nm())),
    ("middle_shaft_load_max_n", |train| {
        number(train.middle_shaft_load_max?.newtons())
    }),
    ("centre_difference_mm", |train| {
        number(train.centre_difference.mm())
    }),
];
const SECOND_STAGE: &str = "stage2_";

const ERROR: &str = "error";
/// Added to a heading of the user's that is also one of ours.
const INPUT_SUFFIX: &str = "_input";
/// No sheet of duties has these, so they show that a sheet is our own output.
const TELLTALES: [&str; 3] = ["design_power_kw", "rated_power_kw", "belt_teeth"];

fn ours(has_trains: bool) -> Vec<String> {
    let design = KEYS.iter().map(|&(key, _)| key);
    let mut ours: Vec<String> = design.clone().chain([ERROR]).map(String::from).collect();
    if has_trains {
        ours.extend(TRAIN_KEYS.iter().map(|&(key, _)| key.to_owned()));
        ours.extend(design.map(|key| format!("{SECOND_STAGE}{key}")));
    }
    ours
}

/// The user's headings, then ours.
pub(super) fn headings(own: &[&String], has_trains: bool) -> Vec<String> {
    let ours = ours(has_trains);
    let rename = |&heading: &&String| {
        let mut name = heading.clone();
        while ours.contains(&name) || name != *heading && own.contains(&&name) {
            name += INPUT_SUFFIX;
        }
        name
    };
    own.iter().map(rename).chain(ours.clone()).collect()
}

/// Undoes [`headings`] on output that is fed back; `None` stands for each column of results.
pub(super) fn own_headings(headings: Vec<String>) -> Vec<Option<String>> {
    let is_output = TELLTALES
        .iter()
        .all(|key| headings.iter().any(|heading| heading == key));
    let ours = ours(
        headings
            .iter()
            .any(|heading| heading.starts_with(SECOND_STAGE)),
    );
    let is_ours = |heading: &str| ours.iter().any(|key| key == heading);
    let own = |heading: String| match heading.strip_suffix(INPUT_SUFFIX) {
        _ if !is_output => Some(heading),
        Some(own) if is_ours(own) => Some(own.into()),
        _ => (!is_ours(&heading)).then_some(heading),
    };
    headings.into_iter().map(own).collect()
}

/// A row's drive, or else its error, which a title or a total does not have.
pub(super) type Outcome<'a> = Result<&'a Found, Option<&'a str>>;

pub(super) fn cells(found: Outcome<'_>, has_trains: bool) -> Vec<Cell> {
    let (stages, train) = found.map_or((&[][..], None), |found| (found.stages(), found.train()));
    let stage = |index: usize| {
        KEYS.iter()
            .map(move |(_, cell)| stages.get(index).and_then(cell))
    };
    let error = found.err().flatten().and_then(text);
    let of_train = TRAIN_KEYS.iter().map(|(_, cell)| train.and_then(cell));
    let of_train = of_train.chain(stage(1)).take_while(|_| has_trains);
    stage(0)
        .chain([error])
        .chain(of_train)
        .map(|cell| cell.unwrap_or(Cell::Empty))
        .collect()
}
