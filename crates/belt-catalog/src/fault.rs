use std::fmt;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use belt_text::shorten;

/// Cells shown on each side of the faulty one.
const CONTEXT_CELLS: usize = 4;

/// One thing wrong with a catalog. It displays in the style of a compiler message.
///
/// ```
/// let faults = belt_catalog::extend(&belt_tables::BUILT_IN, "no-such-folder".as_ref()).unwrap_err();
/// let fault = &faults.as_slice()[0];
/// assert!(fault.line == 0 && fault.to_string().contains("catalog.csv"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The file.
    pub path: PathBuf,
    /// The line, from 1; 0 if the fault is the whole file's.
    pub line: u64,
    /// The CSV column, from 1; 0 if the fault is the whole file's.
    pub column: usize,
    /// What is wrong.
    pub message: String,
    /// What was expected, or what to do.
    pub help: String,
    /// The row as the file has it.
    pub(crate) cells: Vec<String>,
    pub(crate) is_warning: bool,
}

impl Fault {
    pub(crate) fn in_file(path: &Path, message: impl ToString, help: impl ToString) -> Self {
        let (message, help) = (message.to_string(), help.to_string());
        Self {
            path: path.to_owned(),
            line: 0,
            column: 0,
            message,
            help,
            cells: Vec::new(),
            is_warning: false,
        }
    }

    /// Whether the catalog can be used all the same.
    pub fn is_warning(&self) -> bool {
        self.is_warning
    }

    /// The row around the cell, and where the cell starts and ends in it.
    fn excerpt(&self) -> (String, usize, usize) {
        let index = self.column - 1;
        let first = index.saturating_sub(CONTEXT_CELLS);
        let mut text = String::from(if first > 0 { "…," } else { "" });
        let mut span = None;
        for (at, cell) in self
            .cells
            .iter()
            .enumerate()
            .take(index + CONTEXT_CELLS + 1)
            .skip(first)
        {
            let (start, cell) = (text.chars().count(), shorten(cell));
            if at == index {
                span = Some((start, cell.chars().count().max(1)));
            }
            text += &cell;
            text.push(',');
        }
        let (start, width) = span.unwrap_or((text.chars().count(), 1));
        if self.cells.len() > index + CONTEXT_CELLS + 1 {
            text.push('…');
        } else {
            text.pop();
        }
        (text, start, width)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            line,
            column,
            message,
            help,
            ..
        } = self;
        let path = with_slashes(&self.path);
        let level = if self.is_warning { "warning" } else { "error" };
        if *column == 0 {
            return write!(f, "{level}: {message}\n --> {path}\n  = help: {help}");
        }
        let margin = " ".repeat(line.to_string().len());
        let (text, start, width) = self.excerpt();
        writeln!(
            f,
            "{level}: {message}\n{margin}--> {path}:{line}:{column}\n{margin} |"
        )?;
        write!(
            f,
            "{line} | {text}\n{margin} | {}{} {help}",
            " ".repeat(start),
            "^".repeat(width)
        )
    }
}

/// A path as messages show it, which is the same on every platform.
pub(crate) fn with_slashes(path: &Path) -> String {
    path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

/// Everything found wrong in one reading. At least one is more than a warning.
///
/// ```
/// let faults = belt_catalog::extend(&belt_tables::BUILT_IN, "no-such-folder".as_ref()).unwrap_err();
/// assert!(faults.as_slice()[0].path.ends_with("catalog.csv"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Faults(pub(crate) Vec<Fault>);

impl Faults {
    /// The faults, by file and line.
    pub fn as_slice(&self) -> &[Fault] {
        &self.0
    }

    /// `value` and the warnings, unless any of `faults` is an error.
    pub(crate) fn unless_any_error<T>(
        mut faults: Vec<Fault>,
        value: T,
    ) -> Result<(T, Vec<Fault>), Self> {
        faults.sort_by(|a, b| (&a.path, a.line, a.column).cmp(&(&b.path, b.line, b.column)));
        faults.dedup();
        match errors(&faults) {
            0 => Ok((value, faults)),
            _ => Err(Self(faults)),
        }
    }
}

/// How many are more than warnings.
pub(crate) fn errors(faults: &[Fault]) -> usize {
    faults.iter().filter(|fault| !fault.is_warning).count()
}

impl fmt::Display for Faults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for fault in &self.0 {
            writeln!(f, "{fault}\n")?;
        }
        let plural = |count| if count == 1 { "" } else { "s" };
        let errors = errors(&self.0);
        write!(f, "{errors} fault{} found", plural(errors))?;
        match self.0.len() - errors {
            0 => Ok(()),
            warnings => write!(f, ", and {warnings} warning{}", plural(warnings)),
        }
    }
}

impl std::error::Error for Faults {}

/// What is wrong with a cell and what was expected, before its place is known.
#[derive(Debug)]
pub(crate) struct Problem {
    pub(crate) message: String,
    pub(crate) help: String,
    pub(crate) is_warning: bool,
}

impl Problem {
    pub(crate) fn new(message: impl ToString, help: impl ToString) -> Self {
        Self {
            message: message.to_string(),
            help: help.to_string(),
            is_warning: false,
        }
    }

    /// A doubt about a catalog that still opens. A check that is added to a released format must
    /// give only warnings, so that stored catalogs keep working.
    pub(crate) fn warning(message: impl ToString, help: impl ToString) -> Self {
        Self::new(message, help).warning_if(true)
    }

    pub(crate) fn warning_if(self, is_warning: bool) -> Self {
        Self { is_warning, ..self }
    }

    /// A name that is not among the `known` ones.
    pub(crate) fn unknown<'a>(
        what: &str,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        let known: Vec<&str> = known.into_iter().collect();
        let name = shorten(name);
        let nearest = belt_text::nearest(&name, known.iter().copied());
        let help = match (&nearest[..], known.len()) {
            (_, 0) => "there is none to choose from".to_owned(),
            ([first, ..], 9..) => format!("the nearest is `{first}`"),
            _ => format!("expected one of: {}", known.join(", ")),
        };
        Self::new(format!("there is no {what} `{name}`"), help)
    }
}
