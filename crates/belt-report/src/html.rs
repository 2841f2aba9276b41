//! Results as parts of a page.

use maud::{Markup, html};

use crate::Units;
use crate::facts::{Block, Facts};

/// A result that can be shown in a page.
///
/// ```
/// use belt_report::{Html, Units};
/// let drive = belt_select::geometry::PulleyPair::new(belt_select::Catalogs::built_in().profile("8MGT")?, [28, 34])?;
/// assert!(drive.with_belt(160)?.html(Units::Metric).contains("<td>515.94 mm</td>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Html {
    /// What [`Text`](crate::Text) says, as headings, tables and lists with no style of their own.
    fn html(&self, units: Units) -> String;
}

pub(crate) fn blocks(blocks: impl IntoIterator<Item = Block>) -> Markup {
    html! {
        @for block in blocks {
            @match block {
                Block::Title(title) => h3 { (title) },
                Block::Facts(facts) => (labelled(&facts)),
                Block::Section(title, facts) => { h3 { (title) } (labelled(&facts)) },
                Block::Table { headings, rows } => (table(&headings, &rows)),
                Block::List(list, items) if !items.is_empty() => {
                    h3 class=(list.class()) { (list.title()) }
                    ul class=(list.class()) { @for item in items { li { (item) } } }
                },
                Block::Folded { summary, items } if !items.is_empty() => details.sources {
                    summary { (summary) }
                    ul { @for item in items { li { (item) } } }
                },
                Block::List(..) | Block::Folded { .. } | Block::Gap => {},
            }
        }
    }
}

fn labelled(facts: &Facts) -> Markup {
    html! { table.facts { @for (label, text) in facts { tr { th scope="row" { (label) } td { (text) } } } } }
}

fn table(headings: &[&str], rows: &[Vec<String>]) -> Markup {
    let used =
        || (0..headings.len()).filter(|&column| rows.iter().any(|row| !row[column].is_empty()));
    let is_number = |column: usize| headings[column].starts_with('>');
    html! {
        div.scroll tabindex="0" {
            table {
                thead { tr { @for column in used() { th.number[is_number(column)] scope="col" { (headings[column].trim_start_matches('>')) } } } }
                tbody { @for row in rows { tr { @for column in used() { td.number[is_number(column)] { (row[column]) } } } } }
            }
        }
    }
}
