//! Decimal commas and thousands separators.

use super::ReadError;

/// Characters that only ever group thousands.
const GROUPING: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\'', '’'];

/// A finite number in plain notation.
pub(crate) fn number(text: &str) -> Option<f64> {
    let starts_well = text.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
    text.parse()
        .ok()
        .filter(|value: &f64| starts_well && value.is_finite())
}

/// What `1,450` and `1.450` mean in one file.
#[derive(Clone, Copy, Debug)]
pub struct NumberStyle {
    /// The decimal mark that the file's other numbers show, if they agree.
    decimal: Option<char>,
    delimiter: u8,
}

impl NumberStyle {
    /// Settled by these cells, or else by the delimiter.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>, delimiter: u8) -> Self {
        let (mut point, mut comma) = (false, false);
        for run in cells.filter_map(|cell| Some(&cell[..run_length(cell)?])) {
            let mark = evident_decimal_mark(&run.replace(GROUPING, ""));
            point |= mark == Some('.');
            comma |= mark == Some(',');
        }
        let decimal = (point != comma).then_some(if point { '.' } else { ',' });
        Self { decimal, delimiter }
    }

    /// `text` with each number in it in plain notation.
    pub fn plain(self, text: &str) -> Result<String, ReadError> {
        let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
        while let Some(next) = rest.chars().next() {
            let length = run_length(rest);
            match length {
                Some(length) => plain += &self.plain_run(&rest[..length])?,
                None => plain.push(if next == '−' { '-' } else { next }),
            }
            rest = &rest[length.unwrap_or(next.len_utf8())..];
        }
        Ok(plain)
    }

    fn plain_run(self, written: &str) -> Result<String, ReadError> {
        let run = written.replace(GROUPING, "");
        let Some(mark) = run.chars().rev().find(|c| ".,".contains(*c)) else {
            return Ok(run);
        };
        let is_grouped = |text: &str, by: char| {
            let mut groups = text.split(by);
            groups.next().is_some_and(|first| first.len() <= 3) && groups.all(|g| g.len() == 3)
        };
        let by_delimiter = match (mark, self.delimiter) {
            (',', b';') => Some(','),
            ('.', b',' | b'\t' | b'|') => Some('.'),
            _ => None,
        };
        let already_grouped = (run != written).then_some(mark);
        let decimal = evident_decimal_mark(&run)
            .or(already_grouped)
            .or(self.decimal)
            .or(by_delimiter)
            .or((run.matches(mark).count() > 1).then_some(other_mark(mark)))
            .ok_or_else(|| {
                ReadError::new(format!(
                    "`{written}` could be {} or {}; write it without a thousands separator, or \
                     with another number of decimals",
                    run.replace(mark, ""),
                    run.replace(mark, ".")
                ))
            })?;
        let (whole, fraction) = run.split_once(decimal).unwrap_or((&run, ""));
        let thousands = other_mark(decimal);
        if fraction.contains(['.', ','])
            || whole.contains(thousands) && !is_grouped(whole, thousands)
        {
            return Ok(written.to_owned());
        }
        Ok(run.replace(thousands, "").replace(decimal, "."))
    }
}

fn other_mark(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

/// The length of the digits and separators that `text` starts with.
fn run_length(text: &str) -> Option<usize> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let mut end = Some(digits(text)).filter(|&count| count > 0)?;
    while let Some(next) = text[end..].chars().next() {
        let following = digits(&text[end + next.len_utf8()..]);
        if !(".,".contains(next) && following > 0 || GROUPING.contains(&next) && following == 3) {
            break;
        }
        end += next.len_utf8() + following;
    }
    Some(end)
}

/// The decimal mark, where the number alone settles it.
fn evident_decimal_mark(run: &str) -> Option<char> {
    let (whole, fraction) = run.rsplit_once(['.', ','])?;
    let mark = if run[whole.len()..].starts_with('.') {
        '.'
    } else {
        ','
    };
    let evident = whole.contains(other_mark(mark))
        || fraction.len() != 3
        || whole.len() > 3
        || whole.starts_with('0');
    (evident && !whole.contains(mark)).then_some(mark)
}
