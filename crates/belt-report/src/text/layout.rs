//! Columns and wrapped paragraphs for a terminal.

use std::fmt::Display;

use textwrap::core::display_width;

use crate::facts::Block;
use crate::printable;

const WIDTH: usize = 100;

pub(crate) fn blocks(blocks: Vec<Block>) -> String {
    let text = |block| match block {
        Block::Title(title) => hanging("", title),
        Block::Facts(facts) => labelled(facts),
        Block::Table { headings, rows } => columns(&headings, rows),
        Block::Section(title, facts) => format!("\n{title}\n{}", labelled(facts)),
        Block::List(list, items) => bullets(list.title(), items),
        Block::Folded { items, .. } if items.is_empty() => String::new(),
        Block::Folded { summary, .. } => {
            format!("\n{}", hanging("", summary + "; --explain shows them."))
        }
        Block::Gap => "\n".into(),
    };
    blocks.into_iter().map(text).collect()
}

/// A table. A heading that starts with `>` aligns its column right; an empty column is left out.
/// The rows are gone through twice, so that a long list is never held as cells.
pub(super) fn columns<R>(headings: &[&str], rows: R) -> String
where
    R: IntoIterator<Item = Vec<String>, IntoIter: Clone>,
{
    let printed = |row: Vec<String>| Vec::from_iter(row.iter().map(|cell| printable(cell)));
    let (rows, mut widths) = (rows.into_iter().map(printed), vec![0; headings.len()]);
    for row in rows.clone() {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = display_width(&cell).max(*width);
        }
    }
    let names = Vec::from_iter(
        headings
            .iter()
            .map(|heading| heading.strip_prefix('>').unwrap_or(heading).to_owned()),
    );
    let widths: Vec<(usize, usize)> = (0..headings.len())
        .filter(|&column| widths[column] > 0)
        .map(|column| (column, widths[column].max(display_width(&names[column]))))
        .collect();
    let line = |cells: Vec<String>| {
        let cell = |&(column, width): &(usize, usize)| {
            let (text, padding) = (
                &cells[column],
                " ".repeat(width - display_width(&cells[column])),
            );
            if headings[column].starts_with('>') {
                padding + text
            } else {
                format!("{text}{padding}")
            }
        };
        let cells = Vec::from_iter(widths.iter().map(cell));
        cells.join("  ").trim_end().to_owned() + "\n"
    };
    std::iter::once(names).chain(rows).map(line).collect()
}

/// `text` after `lead`, with further lines indented to match.
pub(super) fn hanging(lead: &str, text: impl Display) -> String {
    let indent = " ".repeat(display_width(lead));
    let options = textwrap::Options::new(WIDTH)
        .initial_indent(lead)
        .subsequent_indent(&indent)
        .break_words(false);
    textwrap::fill(
        &printable(&text.to_string()),
        options.word_splitter(textwrap::WordSplitter::NoHyphenation),
    ) + "\n"
}

pub(super) fn labelled<'a>(facts: impl IntoIterator<Item = (&'a str, String)>) -> String {
    facts
        .into_iter()
        .map(|(label, text)| hanging(&format!("  {label:<17} "), text))
        .collect()
}

/// A titled list, after a blank line; nothing if it is empty.
pub(super) fn bullets(title: &str, items: impl IntoIterator<Item = impl Display>) -> String {
    let body: String = items
        .into_iter()
        .map(|item| hanging("  - ", item))
        .collect();
    if body.is_empty() {
        body
    } else {
        format!("\n{title}\n{body}")
    }
}
