//! `lines.csv`: belt lines, new or completing known ones.

use std::path::Path;

use belt_tables::{Band, Grid, Kind, Line, Role, Series, Table};

use super::{
    Definition, LINE_TABLES, Scope, consistency, method, series_roles, service, sorted_by_role,
    views,
};
use crate::fault::{self, Problem};
use crate::sheet::{self, Columns, Sheet, choice, filled};
use crate::{Fault, keep, keep_all, keep_text};

pub(crate) const LINE_KEYS: &[&str] = &["line"];
/// What a line is, as against the tables that it uses.
const IDENTITY: [&str; 7] = [
    "name",
    "profile",
    "procedure",
    "material",
    "double_sided",
    "code",
    "pulley_code",
];

pub(crate) fn line_columns() -> Vec<&'static str> {
    let others = ["note", Role::Premium.name()];
    IDENTITY
        .into_iter()
        .chain(others)
        .chain(role_names())
        .collect()
}

/// What a line can name a table for.
fn role_names() -> Vec<&'static str> {
    let views = ["rating", "add_on", "service", "pulleys"];
    views
        .into_iter()
        .chain(series_roles().map(Role::name))
        .collect()
}

/// The library's lines, with those in `folder` added or merged in.
pub(crate) fn lines(
    scope: Scope<'_>,
    folder: &Path,
    faults: &mut Vec<Fault>,
) -> &'static [&'static Line] {
    let columns = Columns {
        required: LINE_KEYS,
        optional: &line_columns(),
    };
    let Some(sheet) = Sheet::read(&folder.join("lines.csv"), Some(columns), faults) else {
        return scope.library.lines;
    };
    let list = LINE_TABLES.read(scope, folder, &sheet, &role_names(), faults);
    let (mut lines, mut listed) = (scope.library.lines.to_vec(), Vec::new());
    for row in &sheet.rows {
        let mut reader = LineReader {
            scope,
            definition: LINE_TABLES.definition(&sheet, row, list.as_ref()),
            faults: &mut *faults,
        };
        let Some(id) = reader.field("line", sheet::id) else {
            continue;
        };
        let known = lines.iter().position(|line| line.id == id);
        let line = match known.map(|index| lines[index]) {
            Some(line) if listed.contains(&line.id) => {
                reader.refuse("line", format!("`{id}` is listed twice"), "keep one row")
            }
            // A row that says what the line is defines it anew; a later release may take its id.
            Some(line) if sheet.get(row, "procedure").is_empty() => reader.complete(line),
            _ => reader.define(&id),
        };
        let Some(line) = line.and_then(|line| reader.add_tables(line)) else {
            continue;
        };
        let has_its_code = |other: &&&Line| {
            other.id != line.id
                && other.code.eq_ignore_ascii_case(line.code)
                && other.catalogs[0] == scope.home
                && listed.contains(&other.id)
        };
        if let Some(other) = lines.iter().find(has_its_code) {
            let help = "make them differ, so that a part number names one line";
            reader.refuse::<()>("code", format!("`{}` has the same code", other.id), help);
        }
        listed.push(line.id);
        match known {
            Some(index) => lines[index] = keep(line),
            None => lines.push(keep(line)),
        }
    }
    keep_all(lines)
}

struct LineReader<'a> {
    scope: Scope<'a>,
    definition: Definition<'a>,
    faults: &'a mut Vec<Fault>,
}

impl<'a> LineReader<'a> {
    fn field<T>(
        &mut self,
        heading: &str,
        parse: impl FnOnce(&'a str) -> Result<T, Problem>,
    ) -> Option<T> {
        let Definition { sheet, row, .. } = self.definition;
        sheet.field(row, heading, self.faults, parse)
    }

    fn text(&self, heading: &str) -> &'a str {
        self.definition.sheet.get(self.definition.row, heading)
    }

    fn refuse<T>(&mut self, heading: &'a str, message: impl ToString, help: &str) -> Option<T> {
        let place = self.definition.place(heading);
        self.faults.push(place.fault(Problem::new(message, help)));
        None
    }

    fn define(&mut self, id: &str) -> Option<Line> {
        let library = self.scope.library;
        let name = self.field("name", filled);
        let profile = self.field("profile", |text| {
            library.profile(text).ok_or_else(|| {
                Problem::unknown("profile", text, library.profiles.iter().map(|p| p.id))
            })
        });
        let procedure = self.field("procedure", method::procedure);
        let double_sided = self.field("double_sided", yes_or_no);
        let code = self.field("code", |text| belt_code(text, name.unwrap_or_default()));
        let pulley_code = self.field("pulley_code", |text| {
            views::pattern(text, &["teeth", "width", "width10"])
        });

        let method = library
            .methods
            .iter()
            .copied()
            .find(|method| Some(method.procedure) == procedure);
        if method.is_none() && fault::errors(self.faults) == 0 {
            return self.refuse(
                "procedure",
                "the procedure has no tables",
                "list them in procedures.csv",
            );
        }

        Some(Line {
            id: keep_text(id),
            name: keep_text(name?),
            catalogs: keep_all([self.scope.home]),
            profile: profile?,
            method: method?,
            service: method?.service,
            material: keep_text(&self.text("material").to_lowercase()),
            double_sided: double_sided?,
            code: code?,
            pulley_code: pulley_code?,
            ratings: &[],
            borrows_rating: false,
            add_ons: &[],
            pulleys: &[],
            uses: &[],
            note: "",
        })
    }

    fn complete(&mut self, line: &Line) -> Option<Line> {
        if let Some(heading) = IDENTITY
            .into_iter()
            .find(|heading| !self.text(heading).is_empty())
        {
            let help = "to complete it, leave this empty; for another belt, choose a new id and a procedure";
            return self.refuse(heading, format!("`{}` is already a line", line.id), help);
        }
        Some(Line {
            catalogs: keep_all(line.catalogs.iter().copied().chain([self.scope.home])),
            ..*line
        })
    }

    /// The row's tables take the place of any that the line had.
    fn add_tables(&mut self, mut line: Line) -> Option<Line> {
        let scope = self.scope.with_pitch(Some(line.profile.pitch_mm));
        let before = fault::errors(self.faults);
        let ratings = self.grids("rating", Kind::Rating, &line);
        let add_ons = self.grids("add_on", Kind::AddOn, &line);
        let pulleys = scope.views(
            &self.definition.places("pulleys"),
            self.faults,
            |reference, _| views::pulleys(reference),
        );
        let services = scope.views(
            &self.definition.places("service"),
            self.faults,
            |reference, faults| service::service(&scope, reference, faults),
        );
        let mut uses = scope.all_series(&self.definition, self.faults);
        uses.extend(self.premium(&line));
        let given: Vec<Role> = uses.iter().map(|entry| entry.0).collect();
        uses.extend(line.uses.iter().filter(|entry| !given.contains(&entry.0)));
        line.uses = sorted_by_role(uses);
        let ((ratings, borrowed), (add_ons, _), pulleys) = (ratings?, add_ons?, pulleys?);
        if !ratings.is_empty() {
            // Add-ons belong to the ratings that they were printed with.
            (line.ratings, line.borrows_rating, line.add_ons) = (ratings, borrowed, add_ons);
        }
        if !pulleys.is_empty() {
            line.pulleys = keep_all(pulleys);
        }
        line.service = services?.first().copied().unwrap_or(line.service);
        if line.catalogs.len() == 1 || !ratings.is_empty() || !self.text("note").is_empty() {
            line.note = keep_text(self.text("note"));
        }
        if fault::errors(self.faults) == before {
            let problems = consistency::check(&line).into_iter();
            self.faults
                .extend(problems.map(|(role, problem)| self.definition.place(role).fault(problem)));
        }
        (fault::errors(self.faults) == before).then_some(line)
    }

    /// `Line` cannot gain a field, so the grade is a role with no entries. Its table is never read.
    fn premium(&mut self, line: &Line) -> Option<(Role, &'static Series)> {
        let mark = Series {
            table: line.service.table,
            widths: Band::ALL,
            entries: &[],
        };
        self.field(Role::Premium.name(), yes_or_no)?
            .then(|| (Role::Premium, keep(mark)))
    }

    fn grids(
        &mut self,
        heading: &'a str,
        kind: Kind,
        line: &Line,
    ) -> Option<(&'static [&'static Grid], bool)> {
        let (mut borrowed, library) = (false, self.scope.library);
        let mut grids = self.scope.views(
            &self.definition.places(heading),
            self.faults,
            |reference, _| {
                borrowed |= reference.borrowed || !line.owns(reference.table);
                let grid = views::grid(reference, kind, line.profile)?;
                let Table { id, profile, .. } = reference.table;
                if library
                    .profile(profile)
                    .is_some_and(|profile| profile.pitch_mm != line.profile.pitch_mm)
                {
                    return Err(Problem::new(
                        format!("`{id}` is for {profile}"),
                        format!("expected a table for {}", line.profile.id),
                    )
                    .into());
                }
                Ok(grid)
            },
        )?;
        grids.sort_by(|a, b| a.width_mm.total_cmp(&b.width_mm));
        if grids
            .windows(2)
            .any(|pair| pair[0].width_mm == pair[1].width_mm)
        {
            return self.refuse(heading, "two tables are for the same width", "keep one");
        }
        Some((keep_all(grids), borrowed))
    }
}

/// The pattern of a line's part numbers, or without one, its name and size.
fn belt_code(text: &str, name: &str) -> Result<&'static str, Problem> {
    let fallback = format!("{name} {{length}}-{{width}}");
    let pattern = if text.is_empty() { &fallback } else { text };
    let code = views::pattern(pattern, &["length", "teeth", "width", "width10"])?;

    let has_length = code.contains("{length}") || code.contains("{teeth}");
    if has_length && code.contains("{width") && !code.contains("}{") {
        return Ok(code);
    }
    let help = "expected {length} or {teeth}, and {width} or {width10}, with text between";
    Err(Problem::new(
        "a belt's size could not be read from a part number of this pattern",
        help,
    ))
}

fn yes_or_no(text: &str) -> Result<bool, Problem> {
    choice("answer", text, &[("yes", true), ("no", false), ("", false)])
}
