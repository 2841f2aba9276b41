//! The columns that calculations find by heading. One that is not found lifts the limit it sets.

use belt_tables::{Column, Role, Table, Value};

use super::{Finding, number_or_vacant};
use crate::fault::Problem;
use crate::sheet::number;
use crate::table::is_vacant;

/// The sizes of a pulley, which must be numbers.
const SIZES: [Column; 5] = [
    Column::FlangeDiameter,
    Column::OutsideDiameter,
    Column::HubDiameter,
    Column::MinBore,
    Column::MaxBore,
];

/// Makers print these for pulleys, but no calculation needs them, nor any single letter from a drawing.
const UNREAD: &[&str] = &["Hub width", "Flange thickness", "Flange inner diameter"];

/// The typed column that a heading means, however it is abbreviated or punctuated.
pub(crate) fn meaning(heading: &str) -> Option<Column> {
    let typed = words(heading);
    let is_it = |column: &Column| words(column.heading()) == typed;
    Column::ALL.iter().copied().find(is_it)
}

/// A heading's words in full and sorted, without `mm`.
fn words(heading: &str) -> Vec<String> {
    let heading = heading.to_lowercase().replace(['ø', '⌀'], " diameter ");
    let in_full = |word| match word {
        "mm" => "",
        "maximum" | "largest" => "max",
        "minimum" | "smallest" => "min",
        "dia" | "diam" => "diameter",
        "in" | "inches" => "inch",
        "od" => "outside diameter",
        "outer" => "outside",
        "pd" | "pcd" => "pitch diameter",
        "bushing" => "bush",
        _ => word,
    };
    let written = heading.split(|c: char| !c.is_alphanumeric());
    let words = written.map(in_full).flat_map(str::split_whitespace);
    let mut words = Vec::from_iter(words.map(String::from));
    words.sort();
    words
}

/// Gives the columns of a table of pulleys the headings that calculations look for.
///
/// A heading stays as it is if the new one could make a stored catalog fail a check.
pub(crate) fn retitle(table: &Table) -> Vec<&'static str> {
    let mut headings = table.headings.to_vec();
    for index in 0..headings.len() {
        let Some(column) = meaning(headings[index]).filter(|_| !headings[index].starts_with('#'))
        else {
            continue;
        };
        let is_free = !headings
            .iter()
            .any(|known| known.eq_ignore_ascii_case(column.heading()));
        // The other checks compare these with teeth × pitch, and a stored catalog may fail them.
        let is_compared = [
            Column::Profile,
            Column::PitchDiameter,
            Column::OutsideDiameter,
        ]
        .contains(&column);
        if is_free
            && !is_compared
            && (!SIZES.contains(&column) || not_sizes(table, index, column).is_empty())
        {
            headings[index] = column.heading();
        }
    }
    headings
}

pub(super) fn check_pulleys(table: &Table, written: &[String]) -> Vec<Finding> {
    let sizes = SIZES
        .into_iter()
        .filter_map(|column| Some(not_sizes(table, column.find(table)?, column)));
    let mut findings: Vec<Finding> = sizes.flatten().collect();
    for (index, (heading, written)) in table.headings.iter().zip(written).enumerate() {
        findings.extend(doubt_heading(heading, written).map(|problem| (None, index, problem)));
    }
    findings.extend((0..table.row_count()).flat_map(|row| doubt_pulley(table, row)));
    findings
}

fn not_sizes(table: &Table, index: usize, column: Column) -> Vec<Finding> {
    let is_starred_bore = |&row: &usize| {
        let text = table.text(row, index).to_string();
        column == Column::MaxBore && text.strip_suffix('*').and_then(number).is_some()
    };
    (0..table.row_count())
        .filter(|row| !is_starred_bore(row))
        .filter_map(|row| number_or_vacant(table, row, index).err())
        .collect()
}

fn doubt_heading(heading: &str, written: &str) -> Option<Problem> {
    if heading != written {
        return Some(Problem::warning(
            format!("`{written}` is read as `{heading}`"),
            "give it that heading",
        ));
    }
    let known = || Column::ALL.iter().map(|column| column.heading());
    let is_harmless = heading.starts_with('#') || heading.chars().count() == 1;
    if is_harmless
        || known()
            .chain(UNREAD.iter().copied())
            .any(|name| name.eq_ignore_ascii_case(heading))
    {
        return None;
    }
    let nearest = meaning(heading)
        .map(Column::heading)
        .or(belt_text::nearest(heading, known()).first().copied());
    let help = match nearest {
        Some(nearest) => format!("if it is `{nearest}`, head it so; if not, start it with #"),
        None => "start the heading of a column of your own with #".to_owned(),
    };
    Some(Problem::warning(
        format!("the column `{heading}` is not read, so it limits nothing"),
        help,
    ))
}

/// A bore lies within the hub and the teeth, and a flange stands outside them.
fn doubt_pulley(table: &Table, row: usize) -> Vec<Finding> {
    let size = |column: Column| {
        let text = table.text(row, column.find(table)?).to_string();
        number(text.trim_end_matches('*'))
    };
    let ordered = [
        (Column::MinBore, Column::MaxBore),
        (Column::MaxBore, Column::HubDiameter),
        (Column::MaxBore, Column::OutsideDiameter),
        (Column::OutsideDiameter, Column::FlangeDiameter),
    ];
    let doubt = |(less, more): (Column, Column)| {
        let message = format!("`{}` is more than `{}`", less.heading(), more.heading());
        (size(less)? > size(more)?).then_some((
            Some(row),
            less.find(table)?,
            Problem::warning(message, "check both"),
        ))
    };
    let mut findings: Vec<Finding> = ordered.into_iter().filter_map(doubt).collect();

    let is_answer = |value| matches!(value, Value::Text(text) if ["yes", "no"].contains(&&*text.to_lowercase()));
    let unclear = Column::MadeToOrder.find(table).filter(|&index| {
        let value = table.value(row, index);
        !is_vacant(value) && !is_answer(value)
    });
    let problem = Problem::warning("this is read as `no`", "expected `yes`, or nothing");
    findings.extend(unclear.map(|index| (Some(row), index, problem)));
    findings
}

/// The columns that a role reads beside its series.
pub(crate) fn doubt_missing(role: Role, table: &Table) -> Vec<Finding> {
    let needed: &[Column] = match role {
        Role::MetricBores | Role::InchBores => &[
            Column::KeywayWidth,
            Column::KeywayDepth,
            Column::ShallowDepth,
        ],
        Role::PlainBores => &[Column::MinBore],
        Role::SafetyLimits => &[Column::Limit],
        Role::InstallationRules => &[Column::Rule],
        _ => &[],
    };
    let doubt = |column: &Column| {
        let message = format!(
            "`{}` needs a column headed `{}`",
            role.name(),
            column.heading()
        );
        (None, 0, Problem::warning(message, "add or rename one"))
    };
    needed
        .iter()
        .filter(|column| column.find(table).is_none())
        .map(doubt)
        .collect()
}
