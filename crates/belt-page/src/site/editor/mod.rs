//! `/layout`. The address holds every field as typed; the fields become a layout file, which is
//! read and analysed as the command would.

mod actions;
mod address;
mod canvas;
mod form;
mod verdict;

use address::{ACTION, Address};
use belt_report::Html;
use belt_select::{Catalogs, LayoutAnalysis};
use maud::{Markup, PreEscaped, html};

use super::controls::Controls;
use super::page::{self, Page, link};
use super::response::Response;
use super::{downloads, results};
use crate::failure::{Failure, Result};
use crate::input::Inputs;
use crate::input::fields::UNITS;
use crate::layout::{self, Draft, MAX_MEGABYTES, SOURCE};

const EXAMPLE: &str = include_str!("../copies/idler.toml");
const MOST_UNKNOWN_KEYS: usize = 5;

/// What a draft comes to.
struct Outcome {
    analysis: Result<LayoutAnalysis>,
    /// Of its wheels in millimetres, if it could be read.
    radii: Vec<f64>,
    notes: Vec<String>,
}

impl Outcome {
    fn new(catalogs: Catalogs, address: &Address) -> Self {
        let (request, remarks) = match address
            .without_marking(catalogs)
            .and_then(|draft| layout::from_text(catalogs, &draft.to_toml()))
        {
            Ok(read) => read,
            Err(failure) => {
                return Self {
                    analysis: Err(failure),
                    radii: Vec::new(),
                    notes: Vec::new(),
                };
            }
        };
        let (wheels, profile) = (request.layout().wheels().iter(), request.layout().profile());
        let diameters = wheels.filter_map(|wheel| {
            wheel
                .teeth()
                .map(|teeth| profile.pitch_diameter(teeth))
                .or(wheel.flat_diameter())
        });
        Self {
            analysis: catalogs.analyse(&request).map_err(Failure::from),
            radii: diameters.map(|diameter| diameter.mm() / 2.0).collect(),
            notes: [remarks.doubts, remarks.unused].concat(),
        }
    }
}

/// With a file's fields, if it has a file.
fn opened(query: &str) -> Result<Address> {
    let mut address = Address::new(query);
    if let Some(bytes) = address.file.take() {
        if bytes.len() as u64 > MAX_MEGABYTES << 20 {
            return Err(Failure::new(format!(
                "it is larger than the limit of {MAX_MEGABYTES} MB; shorten its comments"
            )));
        }
        let (text, _) = belt_catalog::decode(&bytes).map_err(Failure::new)?;
        (address.draft, address.marking) = (Draft::from_file(&text)?, String::new());
    }
    Ok(address)
}

/// `None` if the address is not a layout's.
pub(super) fn analysis(catalogs: Catalogs, query: &str) -> Option<Result<LayoutAnalysis>> {
    match opened(query) {
        Ok(address) if address.draft.pulleys.is_empty() => None,
        address => Some(address.and_then(|address| Outcome::new(catalogs, &address).analysis)),
    }
}

/// Even an impossible layout can be saved.
pub(super) fn file(catalogs: Catalogs, query: &str) -> Result<Response> {
    let text = opened(query)?.without_marking(catalogs)?.to_file()?;
    Ok(Response {
        download: Some("layout.toml".into()),
        ..Response::ok("application/toml", text)
    })
}

pub(super) fn page(catalogs: Catalogs, query: &str) -> String {
    let (mut address, unopened) = match opened(query) {
        Ok(address) => (address, None),
        Err(failure) => (Address::new(query), Some(failure.with_field())),
    };
    if address.draft.pulleys.is_empty()
        && address.draft.whole.is_empty()
        && address.action.is_empty()
    {
        address.draft = Draft::from_toml(EXAMPLE).unwrap_or_default();
    }
    let mut outcome = Outcome::new(catalogs, &address);
    if !address.action.is_empty() {
        actions::apply(
            &address.action,
            &mut address.draft,
            outcome.analysis.as_ref().ok(),
        );
        outcome = Outcome::new(catalogs, &address);
    }

    let unknown = address.unknown.iter().take(MOST_UNKNOWN_KEYS);
    outcome.notes.extend(
        unknown.map(|key| format!("`{}` has no effect on this page.", belt_text::shorten(key))),
    );
    render(catalogs, &address, &outcome, unopened.as_deref())
}

fn render(
    catalogs: Catalogs,
    address: &Address,
    outcome: &Outcome,
    unopened: Option<&str>,
) -> String {
    let owned = address.pairs();
    let pairs = Vec::from_iter(
        owned
            .iter()
            .map(|(key, text)| (key.as_str(), text.as_str())),
    );
    let units = Inputs::default()
        .changed(&UNITS, &address.units)
        .units()
        .unwrap_or_default();
    let (drawn, failure) = (
        outcome.analysis.as_ref().ok(),
        outcome.analysis.as_ref().err(),
    );

    // A fault in the loads need not hide the belt.
    let unloaded = failure.map(|_| Outcome::new(catalogs, &address.without_loads()));
    let shown = unloaded.as_ref().unwrap_or(outcome);

    // Only the saved file needs the one that was opened.
    let values = Vec::from_iter(
        pairs
            .iter()
            .copied()
            .filter(|(key, _)| !key.ends_with(SOURCE)),
    );
    let results = html! {
        (results::notes(&outcome.notes))
        @if let Some(drawn) = drawn { article.detail.alone { (downloads::links(&values)) (PreEscaped(drawn.html(units))) } }
    };
    let beside_form = html! {
        section.stage {
            (toolbar(&pairs))
            div #verdict data-live {
                @if let Some(unopened) = unopened { p.fails { "The file was not opened: " span #unopened { (unopened) } } }
                (verdict::verdict(&outcome.analysis, units))
            }
            (canvas::canvas(&address.draft, &shown.radii, shown.analysis.as_ref().ok(), units))
            p.hint { "Drag a pulley, or Tab to it and use the arrow keys: 1 mm, or 10 with Shift. Delete removes it." }
        }
        (page::results(&results))
    };
    let controls = Controls {
        catalogs,
        pairs: &pairs,
        failure,
    };
    Page::Layout.framed(&pairs, &form::form(&address.draft, &controls), &beside_form)
}

fn toolbar(pairs: &[(&str, &str)]) -> Markup {
    html! {
        div.toolbar {
            button form="inputs" name=(ACTION) value="add-pulley" { "Add a pulley" }
            button form="inputs" name=(ACTION) value="add-idler" { "Add an idler" }
            button.plain form="inputs" name=(ACTION) value="new" { "New" }
            button.plain #undo type="button" disabled { "Undo" }
            label.plain { "Open a file" input #file type="file" accept=".toml,text/plain"; }
            span #save data-live { a.plain href=(link("/layout.toml", pairs.iter().copied())) download { "Save the file" } }
        }
    }
}
