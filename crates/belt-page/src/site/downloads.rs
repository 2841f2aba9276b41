//! The calculation report, drawings and JSON of what an address describes.

use belt_report::{Report, Units};
use maud::{Markup, html};
use serde::Serialize;

use super::page::{Page, link};
use super::query::Query;
use super::response::Response;
use super::{editor, results};
use crate::failure::{Failure, Result};
use crate::input::Inputs;
use crate::input::fields::{CENTRE, PICK, TRAVEL};
use crate::request::{self, Finder};

pub(super) const PATHS: [&str; 5] = [
    "/sheet",
    "/sheet.html",
    "/drawing.svg",
    "/drawing.dxf",
    "/design.json",
];

/// The keys tell what is meant: a layout, an axis, a search, or else a drive to check.
pub(super) fn answer(finder: &Finder, path: &str, query: &str) -> Result<Response> {
    let inputs = &Query::new(Page::Select, query).inputs;
    let file = File {
        path,
        inputs,
        units: inputs.units()?,
    };
    results::check_limit(inputs)?;
    if let Some(analysis) = editor::analysis(finder.catalogs, query) {
        return file.of(&analysis?, "layout");
    }
    if inputs.has(&TRAVEL) {
        let found = finder.axes(&Query::new(Page::Linear, query).inputs)?;
        return file.of_pick(&found.designs, |axis| &axis.design.belt);
    }
    if !inputs.has(&CENTRE) && !inputs.has(&PICK) {
        let design = request::check(finder.catalogs, &Query::new(Page::Check, query).inputs)?;
        return file.of(&design, &design.belt);
    }
    match request::arrangement(inputs)? {
        Some(arrangement) => file.of_pick(
            &finder.trains(inputs, arrangement)?.trains,
            |_| "two-stages",
        ),
        None => file.of_pick(&finder.drives(inputs)?.designs, |design| &design.belt),
    }
}

struct File<'a> {
    path: &'a str,
    inputs: &'a Inputs,
    units: Units,
}

impl File<'_> {
    fn of_pick<T: Report + Serialize>(
        &self,
        entries: &[T],
        name: fn(&T) -> &str,
    ) -> Result<Response> {
        let (_, entry) = request::picked(self.inputs, entries)?
            .ok_or_else(|| Failure::at(PICK.name, "no drive fits, so there is none to pick"))?;
        self.of(entry, name(entry))
    }

    fn of(&self, result: &(impl Report + Serialize), name: &str) -> Result<Response> {
        let extension = self.path.split_once('.').map(|(_, extension)| extension);
        let response = match extension {
            Some("svg") => Response::ok("image/svg+xml", result.drawing(self.units).svg()),
            Some("dxf") => Response::ok("image/vnd.dxf", result.drawing(self.units).dxf()),
            Some("json") => Response::ok(
                "application/json",
                serde_json::to_string_pretty(result).map_err(Failure::new)? + "\n",
            ),
            _ => Response::ok("text/html", result.sheet(self.units)),
        };
        Ok(Response {
            download: extension.map(|extension| file_name(name, extension)),
            ..response
        })
    }
}

/// Nothing in it can end the header that carries it.
pub(super) fn file_name(name: &str, extension: &str) -> String {
    let name = name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "-");
    format!("{name}.{extension}")
}

pub(super) fn links(pairs: &[(&str, &str)]) -> Markup {
    let to = |path| link(path, pairs.iter().copied());
    html! {
        p.downloads {
            a.button href=(to(PATHS[0])) { "Open the calculation report" }
            span { "Download:" }
            @for (path, name) in PATHS[1..].iter().zip(["Report as HTML", "SVG", "DXF", "JSON"]) { a href=(to(path)) download aria-label={ "Download " (name) } { (name) } }
        }
    }
}
