//! What each address gives.

mod controls;
mod downloads;
mod editor;
mod forms;
mod glossary;
mod page;
mod pulley;
mod query;
pub mod response;
mod results;

use belt_report::Units;
use belt_select::Catalogs;
use maud::{Markup, html};

use self::controls::Controls;
use self::page::Page;
use self::query::Query;
use self::response::{BAD_REQUEST, Response};
use self::results::Answer;
use crate::failure::Result;
use crate::input::Inputs;
use crate::request::{self, Finder, GivenBelt, OwnSizes};

const SCRIPT: &str = concat!(
    include_str!("page.js"),
    include_str!("table.js"),
    include_str!("editor/editor.js")
);

pub struct Site {
    finder: Finder,
    own_sizes: Option<OwnSizes>,
}

impl Site {
    pub fn new(finder: Finder, own_sizes: Option<OwnSizes>) -> Self {
        Self { finder, own_sizes }
    }

    /// With the built-in catalogs, and no stock list.
    pub fn built_in() -> Self {
        let catalogs = Catalogs::built_in();
        Self::new(
            Finder {
                catalogs,
                stock: None,
            },
            None,
        )
    }

    /// `address` is a path, perhaps with `?` and a query.
    pub fn answer(&self, address: &str) -> Response {
        let (path, query) = address.split_once('?').unwrap_or((address, ""));
        let path = if path.is_empty() { "/" } else { path };
        let catalogs = self.finder.catalogs;
        let answer = match (Page::at(path), path) {
            (Some(Page::Layout), _) => Ok(Response::ok("text/html", editor::page(catalogs, query))),
            (Some(page), _) => Ok(Response::ok(
                "text/html",
                self.page(page, &Query::new(page, query)),
            )),
            (_, glossary::PATH) => Ok(Response::ok("text/html", page::glossary(query))),
            (_, "/page.css") => Ok(Response::ok("text/css", include_str!("page.css"))),
            (_, "/page.js") => Ok(Response::ok("text/javascript", SCRIPT)),
            (_, "/chart.svg") => {
                request::chart_svg(catalogs, &Query::new(Page::Select, query).inputs)
                    .map(|svg| Response::ok("image/svg+xml", svg))
            }
            (_, "/layout.toml") => editor::file(catalogs, query),
            _ if pulley::is_download(path) => pulley::download(catalogs, path, query),
            _ if downloads::PATHS.contains(&path) => downloads::answer(&self.finder, path, query),
            _ => Ok(Response::refusal(
                "404 Not Found",
                "there is no such page; start at /",
            )),
        };
        answer.unwrap_or_else(|failure| Response::refusal(BAD_REQUEST, failure.with_field()))
    }

    fn page(&self, page: Page, query: &Query) -> String {
        let inputs = &query.inputs;
        let outcome = inputs.units().and_then(|units| match query.is_blank() {
            true => Ok(results::welcome(page).into()),
            false => self.results(page, inputs, units),
        });
        let (notes, Answer { markup, obstacle }) = match outcome {
            Ok(answer) => (query.notes(), answer),
            Err(failure) => {
                let failure = failure.in_units(inputs.message_units());
                (
                    query.misspellings(),
                    Answer {
                        markup: results::refusal(&failure),
                        obstacle: Some(failure),
                    },
                )
            }
        };

        let pairs: Vec<(&str, &str)> = inputs.pairs().collect();
        let controls = Controls {
            catalogs: self.finder.catalogs,
            pairs: &pairs,
            failure: obstacle.as_ref(),
        };
        let results: Markup = html! { (results::notes(&notes)) (markup) };
        page.framed(
            &pairs,
            &forms::of(page, &controls),
            &page::results(&results),
        )
    }

    fn results(&self, page: Page, inputs: &Inputs, units: Units) -> Result<Answer> {
        results::check_limit(inputs)?;
        let Self { finder, own_sizes } = self;
        let view = results::View {
            page,
            catalogs: finder.catalogs,
            inputs,
            units,
        };
        Ok(match page {
            Page::Select => match request::arrangement(inputs)? {
                Some(arrangement) => {
                    let found = finder.trains(inputs, arrangement)?;
                    view.list(&found.trains, &found.rejected, || {
                        finder.advise_on_drive(inputs)
                    })?
                }
                None => {
                    let found = finder.drives(inputs)?;
                    let list = view.list(&found.designs, &found.rejected, || {
                        finder.advise_on_drive(inputs)
                    })?;
                    let nearly = finder.nearly_from_stock(inputs, &found.designs);
                    let markup = html! {
                        @if let Some(nearly) = nearly { p.notice { (units.say(nearly)) } }
                        (list.markup)
                    };
                    Answer { markup, ..list }
                }
            },
            Page::Linear => view.axes(&finder.axes(inputs)?, || finder.advise_on_axis(inputs))?,
            Page::Check => view.check(&request::check(finder.catalogs, inputs)?).into(),
            Page::Geometry => {
                let own_parts = |belt: &GivenBelt| {
                    Ok(own_sizes
                        .as_ref()
                        .zip(belt.profile.name())
                        .map(|(sizes, profile)| sizes.parts_of(profile)))
                };
                view.geometry(&request::geometry(finder.catalogs, inputs, own_parts)?)
                    .into()
            }
            Page::Tension => {
                let (check, note) = request::tension(finder.catalogs, inputs)?;
                view.tension(&check, note).into()
            }
            Page::Pulley => pulley::result(finder.catalogs, inputs, units)?.into(),
            Page::Layout => html! {}.into(),
        })
    }
}
