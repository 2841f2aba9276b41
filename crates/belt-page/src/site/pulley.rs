//! The page of a pulley to make, its downloads, and the links to it from a design.

use belt_report::{Drawing, Html, Units};
use belt_select::{Availability, Catalogs, Design, Pulley, PulleyRequest};
use maud::{Markup, PreEscaped, html};

use super::controls::Controls;
use super::downloads::file_name;
use super::page::{Page, link};
use super::query::Query;
use super::response::{self, Response};
use crate::failure::Result;
use crate::input::Inputs;
use crate::input::fields::*;
use crate::request;

const STL_PATH: &str = "/pulley.stl";
const DXF_PATH: &str = "/pulley.dxf";
const SVG_PATH: &str = "/pulley.svg";

pub(super) fn form(form: &Controls<'_>) -> Markup {
    html! {
        fieldset {
            legend { "Teeth" }
            (form.choice(PROFILE.name, "Profile", "choose", form.catalogs.drawn_profiles()))
            (form.text(SMALL_TEETH.name, "Number of teeth", ""))
            (form.text(CLEARANCE.name, "Groove clearance", "for a printer: mm"))
            (form.text(STEPS_PER_TURN.name, "Steps per turn", "with microsteps"))
        }
        fieldset {
            legend { "Body" }
            (form.text(WIDTH.name, "Belt width", "mm or in"))
            (form.choice(FLANGES.name, "Flanges", "none", ["one", "both"]))
            (form.text(BORE.name, "Bore", "mm or in"))
            (form.switch(KEYWAY.name, "Keyway"))
        }
    }
}

pub(super) fn result(catalogs: Catalogs, inputs: &Inputs, units: Units) -> Result<Markup> {
    let pulley = request::pulley(catalogs, inputs)?;
    let to = |path| link(path, inputs.pairs());
    Ok(html! {
        article.detail.alone {
            h2 { "Outside diameter " (units.length(pulley.outside_diameter)) }
            figure.views { (PreEscaped(Drawing::views_of_pulley(&pulley).svg())) }
            p.downloads {
                @if pulley.face_width.is_some() {
                    a.button href=(to(STL_PATH)) download { "Download the STL" }
                } @else {
                    span { "Give the belt width for an STL file." }
                }
                span { "Download the outline:" }
                a href=(to(DXF_PATH)) download aria-label="Download DXF" { "DXF" }
                a href=(to(SVG_PATH)) download aria-label="Download SVG" { "SVG" }
            }
            (PreEscaped(pulley.html(units)))
        }
    })
}

pub(super) fn is_download(path: &str) -> bool {
    [STL_PATH, DXF_PATH, SVG_PATH].contains(&path)
}

pub(super) fn download(catalogs: Catalogs, path: &str, query: &str) -> Result<Response> {
    let pulley = request::pulley(catalogs, &Query::new(Page::Pulley, query).inputs)?;
    let (extension, response) = match path {
        STL_PATH => ("stl", Response::ok(response::STL, request::stl(&pulley)?)),
        DXF_PATH => (
            "dxf",
            Response::ok("image/vnd.dxf", Drawing::of_pulley(&pulley).dxf()),
        ),
        _ => (
            "svg",
            Response::ok("image/svg+xml", Drawing::of_pulley(&pulley).svg()),
        ),
    };
    let name = format!("pulley-{}-{}T", pulley.profile, pulley.teeth);
    Ok(Response {
        download: Some(file_name(&name, extension)),
        ..response
    })
}

/// A link for each pulley of a drive that can be drawn. One that cannot be bought gets a button.
pub(super) fn links(catalogs: Catalogs, stages: &[Design], units: Units) -> Markup {
    let mut links: Vec<Markup> = Vec::new();
    for design in stages {
        let pulleys = [&design.driver_pulley, &design.driven_pulley];
        for (pulley, (stock, _)) in pulleys.into_iter().zip(design.pulley_sources()) {
            let Some(address) = address(catalogs, design, pulley, units) else {
                continue;
            };
            let is_unlisted = stock == Availability::Unlisted;
            let link = html! { a.button[is_unlisted] href=(address) { (pulley.teeth) " teeth" @if is_unlisted { ", non-standard size" } } };
            if links.iter().all(|known| known.0 != link.0) {
                links.push(link);
            }
        }
    }
    html! { @if !links.is_empty() { p.downloads { span { "Print or machine a pulley:" } @for link in links { (link) } } } }
}

fn address(catalogs: Catalogs, design: &Design, pulley: &Pulley, units: Units) -> Option<String> {
    let profile = design.line.profile();
    let drawn = catalogs
        .pulley(&PulleyRequest::new(profile, pulley.teeth))
        .ok()?;
    let mut pairs = vec![
        (PROFILE.name, drawn.profile.to_owned()),
        (SMALL_TEETH.name, pulley.teeth.to_string()),
        (WIDTH.name, format!("{}mm", design.width.mm())),
    ];
    if let Some(bore) = &pulley.bore {
        pairs.push((
            BORE.name,
            format!("{}mm", belt_text::brief(bore.diameter.mm())),
        ));
        pairs.extend(bore.keyway_width.map(|_| (KEYWAY.name, "true".into())));
    }
    pairs.extend((units == Units::Inch).then(|| (UNITS.name, "inch".into())));
    Some(link(
        Page::Pulley.path(),
        pairs.iter().map(|(key, value)| (*key, value.as_str())),
    ))
}
