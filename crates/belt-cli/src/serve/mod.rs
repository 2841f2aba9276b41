//! `belt serve`: the design page on loopback. A request can name no file, so none is ever read.

mod form;
mod http;
mod results;

use std::net::{Ipv4Addr, TcpListener};
use std::sync::atomic::{AtomicUsize, Ordering};

use belt_report::Drawing;
use belt_select::{Catalogs, Design, Request, Selection, Stock};
use http::Response;

use crate::failure::{Failure, Result};
use crate::fields::{self, Group};
use crate::inputs::Inputs;
use crate::{commands, output, read, requests};

const DEFAULT_PORT: u32 = 8037;
const MAX_CONNECTIONS: usize = 64;
const SHOWN_PER_MAKER: usize = 4;
const QUERY: &[Group] = &[
    fields::LOAD,
    fields::SERVICE,
    fields::TARGET,
    fields::CONDITIONS,
    fields::SCOPE,
    fields::SORT,
    fields::DRIVE,
    fields::OUTPUT,
];

struct Site {
    catalogs: Catalogs,
    stock: Option<Stock>,
}

/// Which of the page's two jobs a request is for.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Select,
    Check,
}

pub(crate) fn run(inputs: &Inputs) -> Result {
    let catalogs = requests::catalogs(inputs)?;
    let site = Site {
        catalogs,
        stock: read::stock(catalogs, inputs)?,
    };
    let port = inputs.whole("port")?.unwrap_or(DEFAULT_PORT);
    let port = u16::try_from(port).map_err(|_| {
        Failure::at(
            "port",
            format!("port is {port}; it must be from 0 to 65535"),
        )
    })?;
    let cannot = |error| {
        Failure::at(
            "port",
            format!("cannot listen on port {port}: {error}; choose another, or 0 for any"),
        )
    };
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(cannot)?;
    output::print(&format!(
        "Open http://{}/ in a browser. Press Ctrl+C to stop.\n",
        listener.local_addr().map_err(cannot)?
    ))?;
    let (site, open) = (&site, &AtomicUsize::new(0));
    std::thread::scope(|threads| {
        for stream in listener
            .incoming()
            .flatten()
            .filter(|_| open.load(Ordering::Relaxed) < MAX_CONNECTIONS)
        {
            open.fetch_add(1, Ordering::Relaxed);
            threads.spawn(move || {
                // A client that hangs up or dawdles needs no answer.
                let _ = http::answer(stream, |path, query| site.route(path, query));
                open.fetch_sub(1, Ordering::Relaxed);
            });
        }
    });
    Err(Failure::new("the server stopped listening"))
}

impl Site {
    fn route(&self, path: &str, query: &str) -> Response {
        let (mut inputs, mut pick) = (Inputs::default(), Inputs::default());
        for (name, value) in form_urlencoded::parse(query.as_bytes()) {
            match fields::all_of(QUERY).find(|field| field.name == name.replace("center", "centre"))
            {
                Some(field) => inputs.add(field, &value),
                None if name == "pick" => pick.set("pick", &value),
                None => {}
            }
        }
        let answer = match path {
            "/" => Ok(self.page(Mode::Select, &inputs)),
            "/check" => Ok(self.page(Mode::Check, &inputs)),
            "/page.css" => Ok(Response::ok("text/css", include_str!("page.css"))),
            "/page.js" => Ok(Response::ok("text/javascript", include_str!("page.js"))),
            "/chart.svg" => commands::chart_svg(self.catalogs, &inputs)
                .map(|svg| Response::ok("image/svg+xml", svg)),
            "/sheet" | "/sheet.html" | "/drawing.svg" | "/drawing.dxf" | "/design.json" => {
                self.report(path, &inputs, &pick)
            }
            _ => Ok(Response::refusal(
                "404 Not Found",
                "there is no such page; start at /",
            )),
        };
        answer.unwrap_or_else(|failure| Response::refusal("400 Bad Request", failure.with_field()))
    }

    fn select(&self, inputs: &Inputs) -> Result<Selection> {
        let request = requests::request(inputs)?.limit(SHOWN_PER_MAKER);
        Ok(self.catalogs.select(&requests::apply(
            request,
            self.stock.clone(),
            Request::stock,
        ))?)
    }

    /// The same search within each catalog that it covers.
    fn by_maker(&self, inputs: &Inputs) -> Result<Vec<results::Maker>> {
        let mut makers = Vec::new();
        for catalog in requests::makers(self.catalogs) {
            let is_own = |id: &&str| {
                self.catalogs
                    .line(id)
                    .is_ok_and(|line| line.catalog() == catalog.id)
            };
            let mut own = Inputs::default();
            own.set("catalog", catalog.id);
            inputs
                .all("line")
                .filter(is_own)
                .for_each(|id| own.set("line", id));
            let is_named = inputs
                .all("catalog")
                .any(|id| id.eq_ignore_ascii_case(catalog.id));
            if own.has("line") == inputs.has("line") && is_named == inputs.has("catalog") {
                own.fall_back_on(inputs);
                let mut selection = self.select(&own)?;
                // A catalog that completes another's line does not make that line its own.
                selection
                    .rejected
                    .retain(|miss| miss.line.catalog() == catalog.id);
                makers.push(results::Maker {
                    name: catalog.name,
                    selection,
                    inputs: own,
                });
            }
        }
        Ok(makers)
    }

    fn check(&self, inputs: &Inputs) -> Result<Design> {
        requests::check(self.catalogs, inputs)
    }

    fn page(&self, mode: Mode, inputs: &Inputs) -> Response {
        let outcome = inputs.units().and_then(|units| match mode {
            _ if inputs.pairs().all(|(name, _)| name == "units") => {
                Ok((results::welcome(mode), None))
            }
            Mode::Select => Ok(results::selection(
                &self.select(inputs)?,
                &self.by_maker(inputs)?,
                inputs,
                units,
            )),
            Mode::Check => self
                .check(inputs)
                .map(|design| (results::check(&design, inputs, units), None)),
        });
        let (results, failure) =
            outcome.unwrap_or_else(|failure| (results::refusal(&failure), Some(failure)));
        Response::ok(
            "text/html",
            form::page(self.catalogs, mode, inputs, failure.as_ref(), results),
        )
    }

    /// A report on the picked or first design of a search, or else on the drive to check.
    fn report(&self, path: &str, inputs: &Inputs, pick: &Inputs) -> Result<Response> {
        let design = match pick.whole("pick")?.or(inputs.has("centre").then_some(1)) {
            Some(pick) => {
                let picked = self
                    .select(inputs)?
                    .designs
                    .into_iter()
                    .nth((pick as usize).wrapping_sub(1));
                picked.ok_or_else(|| {
                    Failure::at("pick", format!("there is no drive {pick} in the list"))
                })?
            }
            None => self.check(inputs)?,
        };
        let (units, extension) = (
            inputs.units()?,
            path.split_once('.').map(|(_, extension)| extension),
        );
        let response = match extension {
            Some("svg") => Response::ok("image/svg+xml", Drawing::of_design(&design, units).svg()),
            Some("dxf") => Response::ok("image/vnd.dxf", Drawing::of_design(&design, units).dxf()),
            Some("json") => Response::ok("application/json", output::json(&design)?),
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
