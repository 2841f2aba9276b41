//! `belt serve`: the design page on loopback. A request can name no file, so none is ever read.

mod form;
mod http;
mod query;
mod results;

use std::net::{Ipv4Addr, TcpListener};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use belt_report::Drawing;
use belt_select::{Catalogs, Design, Request, Selection, Stock};
use http::Response;
use query::{Mode, Query};

use crate::failure::{Failure, Result};
use crate::input::Inputs;
use crate::input::fields::{CATALOGS, CENTRE, LINES, PICK, PORT};
use crate::request::{self, With};
use crate::{output, read};

const DEFAULT_PORT: u32 = 8037;
const MAX_CONNECTIONS: usize = 64;
const SHOWN_PER_MAKER: usize = 4;

struct Site {
    catalogs: Catalogs,
    stock: Option<Stock>,
}

pub(crate) fn run(inputs: &Inputs) -> Result {
    let catalogs = request::catalogs(inputs)?;
    let site = &Site {
        catalogs,
        stock: read::stock(catalogs, inputs)?,
    };
    let listener = listen(inputs.get(&PORT)?.unwrap_or(DEFAULT_PORT))?;

    let open = &AtomicUsize::new(0);
    thread::scope(|threads| {
        let mut turned_away = http::TurnedAway::default();
        for stream in listener.incoming().flatten() {
            if open.load(Ordering::Relaxed) >= MAX_CONNECTIONS {
                turned_away.add(stream);
                continue;
            }
            let Ok(own_stream) = stream.try_clone() else {
                continue;
            };
            open.fetch_add(1, Ordering::Relaxed);
            let answer = move |stream| {
                // A client that hangs up or dawdles needs no answer.
                let _ = http::answer(stream, |path, query| site.route(path, query));
                open.fetch_sub(1, Ordering::Relaxed);
            };
            // Where no thread can start, clients take turns.
            if thread::Builder::new()
                .spawn_scoped(threads, move || answer(own_stream))
                .is_err()
            {
                answer(stream);
            }
        }
    });
    Err(Failure::new("the server stopped listening"))
}

fn listen(port: u32) -> Result<TcpListener> {
    let refuse = |message| Failure::at(PORT.name, message);
    let port = u16::try_from(port)
        .map_err(|_| refuse(format!("port is {port}; it must be from 0 to 65535")))?;
    let cannot = |error| {
        refuse(format!(
            "cannot listen on port {port}: {error}; choose another, or 0 for any"
        ))
    };
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(cannot)?;
    let address = listener.local_addr().map_err(cannot)?;
    output::print(&format!(
        "Open http://{address}/ in a browser. Press Ctrl+C to stop.\n"
    ))?;
    Ok(listener)
}

impl Site {
    fn route(&self, path: &str, query: &str) -> Response {
        let query = Query::new(query);
        let answer = match path {
            "/" => Ok(self.page(Mode::Select, &query)),
            "/check" => Ok(self.page(Mode::Check, &query)),
            "/page.css" => Ok(Response::ok("text/css", include_str!("page.css"))),
            "/page.js" => Ok(Response::ok("text/javascript", include_str!("page.js"))),
            "/chart.svg" => request::chart_svg(self.catalogs, &query.inputs)
                .map(|svg| Response::ok("image/svg+xml", svg)),
            "/sheet" | "/sheet.html" | "/drawing.svg" | "/drawing.dxf" | "/design.json" => {
                self.report(path, &query.inputs)
            }
            _ => Ok(Response::refusal(
                "404 Not Found",
                "there is no such page; start at /",
            )),
        };
        answer.unwrap_or_else(|failure| Response::refusal("400 Bad Request", failure.with_field()))
    }

    fn select(&self, inputs: &Inputs) -> Result<Selection> {
        let request = request::select(inputs)?.limit(SHOWN_PER_MAKER);
        Ok(self
            .catalogs
            .select(&request.with(self.stock.clone(), Request::stock))?)
    }

    /// The same search within each catalog that it covers.
    fn by_maker(&self, inputs: &Inputs) -> Result<Vec<results::Maker>> {
        let mut makers = Vec::new();
        for catalog in request::makers(self.catalogs) {
            let Some(inputs) = self.within(catalog.id, inputs) else {
                continue;
            };
            let mut selection = self.select(&inputs)?;
            // A catalog that completes another's line does not make that line its own.
            selection
                .rejected
                .retain(|miss| miss.line.catalog() == catalog.id);
            makers.push(results::Maker {
                name: catalog.name,
                selection,
                inputs,
            });
        }
        Ok(makers)
    }

    /// The inputs narrowed to one catalog, unless they leave it out.
    fn within(&self, catalog: &str, inputs: &Inputs) -> Option<Inputs> {
        let mut own = Inputs::default();
        own.add(&CATALOGS, catalog);
        for id in inputs.names(&LINES) {
            if self
                .catalogs
                .line(id)
                .is_ok_and(|line| line.catalog() == catalog)
            {
                own.add(&LINES, id);
            }
        }
        let is_named = inputs
            .names(&CATALOGS)
            .any(|id| id.eq_ignore_ascii_case(catalog));
        let is_covered = own.has(&LINES) == inputs.has(&LINES) && is_named == inputs.has(&CATALOGS);
        own.fall_back_on(inputs, |input| !input.is(&PICK));
        is_covered.then_some(own)
    }

    fn page(&self, mode: Mode, query: &Query) -> Response {
        let inputs = &query.inputs;
        let outcome = output::units(inputs).and_then(|units| match mode {
            _ if query.is_blank() => Ok((
                results::with_notes(&query.notes(), results::welcome(mode)),
                None,
            )),
            Mode::Select => {
                let (selection, notes) = (self.select(inputs)?, query.notes());
                let (markup, obstacle) =
                    results::selection(&selection, &self.by_maker(inputs)?, inputs, units);
                Ok((results::with_notes(&notes, markup), obstacle))
            }
            Mode::Check => {
                let markup = results::check(&request::check(self.catalogs, inputs)?, inputs, units);
                Ok((results::with_notes(&query.notes(), markup), None))
            }
        });
        let refusal = |failure| {
            (
                results::with_notes(&query.misspellings(), results::refusal(&failure)),
                Some(failure),
            )
        };
        let (results, failure) = outcome.unwrap_or_else(refusal);
        Response::ok(
            "text/html",
            form::page(self.catalogs, mode, inputs, failure.as_ref(), results),
        )
    }

    /// The picked or first design of a search, or else the drive to check.
    fn design(&self, inputs: &Inputs) -> Result<Design> {
        let Some(pick) = inputs.get(&PICK)?.or(inputs.has(&CENTRE).then_some(1)) else {
            return request::check(self.catalogs, inputs);
        };
        let picked = self
            .select(inputs)?
            .designs
            .into_iter()
            .nth((pick as usize).wrapping_sub(1));
        picked
            .ok_or_else(|| Failure::at(PICK.name, format!("there is no drive {pick} in the list")))
    }

    fn report(&self, path: &str, inputs: &Inputs) -> Result<Response> {
        let (design, units) = (self.design(inputs)?, output::units(inputs)?);
        let extension = path.split_once('.').map(|(_, extension)| extension);
        let response = match extension {
            Some("svg") => Response::ok("image/svg+xml", Drawing::of_design(&design, units).svg()),
            Some("dxf") => Response::ok("image/vnd.dxf", Drawing::of_design(&design, units).dxf()),
            Some("json") => Response::ok(
                "application/json",
                serde_json::to_string_pretty(&design).map_err(Failure::new)? + "\n",
            ),
            _ => Response::ok("text/html", belt_report::sheet(&design, units)),
        };
        let name = design
            .belt
            .replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "-");
        Ok(Response {
            download: extension.map(|extension| format!("{name}.{extension}")),
            ..response
        })
    }
}
