//! The page and its form. It works as a plain form; page.js only refreshes it as one types.

use belt_select::{Catalogs, Term};
use maud::{DOCTYPE, Markup, html};

use super::Mode;
use super::results::link;
use crate::failure::Failure;
use crate::inputs::Inputs;
use crate::requests::{self, IDLERS};

struct Form<'a> {
    inputs: &'a Inputs,
    failure: Option<&'a Failure>,
}

pub(super) fn page(
    catalogs: Catalogs,
    mode: Mode,
    inputs: &Inputs,
    failure: Option<&Failure>,
    results: Markup,
) -> String {
    let form = Form { inputs, failure };
    let duty = || {
        inputs.pairs().filter(|(name, _)| {
            [
                "power",
                "torque",
                "rpm",
                "machine",
                "motor",
                "hours",
                "service-factor",
                "units",
            ]
            .contains(name)
        })
    };
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { "belt: timing-belt drive design" }
                link rel="icon" href="data:,";
                link rel="stylesheet" href="/page.css";
                script src="/page.js" defer {}
            }
            body {
                a.skip href="#results" { "Skip to the results" }
                header {
                    h1 { "belt" }
                    nav #tabs {
                        a href=(link("/", duty())) aria-current=[(mode == Mode::Select).then_some("page")] { "Find a drive" }
                        a href=(link("/check", duty())) aria-current=[(mode == Mode::Check).then_some("page")] { "Check a drive" }
                        a href="/chart.svg" { "Selection chart" }
                    }
                }
                main {
                    form action=(if mode == Mode::Select { "/" } else { "/check" }) autocomplete="off" { (form.fields(catalogs, mode)) }
                    section #results tabindex="-1" aria-label="Results" { (results) }
                }
                p #status role="status" {}
                footer { "Not affiliated with any maker. The maker's current catalog governs." }
                (list("machines", catalogs.machines()))
                datalist #lines { @for line in catalogs.lines() { option value=(line.id()) { (line.name()) } } }
            }
        }
    }
    .into_string()
}

fn list(id: &str, terms: impl Iterator<Item = Term>) -> Markup {
    html! { datalist id=(id) { @for term in terms { option value=(term.id) { (term.description) } } } }
}

impl Form<'_> {
    fn fields(&self, catalogs: Catalogs, mode: Mode) -> Markup {
        let motors = catalogs.motors().map(|term| term.id);
        let optional = [
            "idler",
            "starts-per-day",
            "peak-torque",
            "inertia",
            "stop-time",
            "driver-shaft",
            "driven-shaft",
            "seasonal",
        ];
        let limits = [
            "ratio-tolerance",
            "max-diameter",
            "max-width",
            "catalog",
            "line",
            "strict",
            "double-sided",
            "sort",
        ];
        html! {
            fieldset {
                legend { "Duty" }
                (self.text("power", "Power", "kW, W or hp"))
                (self.text("torque", "or torque", "Nm or lbf-in"))
                (self.text("rpm", "Driver speed", "rpm"))
                @if mode == Mode::Select {
                    (self.text("centre", "Centre distance", "510±20 or 20in"))
                    (self.text("driven-rpm", "Driven speed", "rpm"))
                    (self.text("ratio", "or ratio", "2.5 or 5:2"))
                }
            }
            fieldset {
                legend { "Service" }
                (self.search("machine", "Machine", "type to search", "machines"))
                (self.choice("motor", "Motor", "choose", motors))
                (self.text("hours", "Hours a day", "up to 24"))
                (self.text("service-factor", "or service factor", "the whole factor"))
            }
            @if mode == Mode::Check {
                fieldset {
                    legend { "Drive" }
                    (self.text("driver-teeth", "Driver teeth", ""))
                    (self.text("driven-teeth", "Driven teeth", ""))
                    (self.text("belt", "Belt marking", "8MGT-1280-12"))
                    (self.search("line", "or line", "type to search", "lines"))
                    (self.text("belt-teeth", "Belt teeth", ""))
                    (self.text("width", "Belt width", "mm or in"))
                    (self.text("basic-rating", "Basic rating", "if none is printed"))
                }
            }
            (self.more("Idlers, starts and shafts", &optional, html! {
                (self.choice("idler", "Idler", "none", IDLERS.iter().map(|idler| idler.0)))
                (self.text("starts-per-day", "Starts a day", ""))
                (self.text("inertia", "Driven inertia", "kg·m²"))
                (self.text("stop-time", "Stop time", "s"))
                (self.text("driver-shaft", "Driver shaft", "mm or in"))
                (self.text("driven-shaft", "Driven shaft", "mm or in"))
                (self.text("peak-torque", "Peak torque", "Nm"))
                (self.switch("seasonal", "Seasonal use"))
            }))
            @if mode == Mode::Select {
                (self.more("Limits and order", &limits, html! {
                    (self.text("max-diameter", "Largest pulley", "mm or in"))
                    (self.text("max-width", "Widest belt", "mm or in"))
                    (self.text("ratio-tolerance", "Ratio tolerance", "2%"))
                    (self.choice("sort", "Order", "best", ["ratio", "centre", "size", "margin"].into_iter()))
                    (self.choice("catalog", "Maker", "all", requests::makers(catalogs).map(|catalog| catalog.id)))
                    (self.search("line", "Line", "all", "lines"))
                    (self.switch("strict", "Own rating, listed stock"))
                    (self.switch("double-sided", "Double-sided"))
                }))
            }
            div.grid {
                (self.choice("units", "Show results in", "metric", ["inch"].into_iter()))
                button { "Calculate" }
            }
        }
    }

    fn value(&self, name: &str) -> String {
        self.inputs.all(name).collect::<Vec<_>>().join(",")
    }

    fn fault(&self, name: &str) -> Option<String> {
        self.failure
            .filter(|failure| failure.field() == Some(name))
            .map(Failure::to_string)
    }

    fn row(&self, name: &str, label: &str, control: Markup) -> Markup {
        html! { div.field { label for=(name) { (label) } (control) p.fault id={ (name) "-fault" } { (self.fault(name).unwrap_or_default()) } } }
    }

    fn text(&self, name: &str, label: &str, hint: &str) -> Markup {
        self.search(name, label, hint, "")
    }

    fn search(&self, name: &str, label: &str, hint: &str, list: &str) -> Markup {
        self.row(name, label, html! {
            input id=(name) name=(name) value=(self.value(name)) placeholder=(hint) list=[Some(list).filter(|list| !list.is_empty())]
                maxlength="200" spellcheck="false" autocapitalize="off" aria-describedby={ (name) "-fault" } aria-invalid=(self.fault(name).is_some());
        })
    }

    fn choice<'a>(
        &self,
        name: &str,
        label: &str,
        default: &str,
        options: impl Iterator<Item = &'a str>,
    ) -> Markup {
        let (value, mut options) = (self.value(name), options.collect::<Vec<_>>());
        // A shared address may hold a value, such as two idlers, that the list does not offer.
        options.extend(
            (!value.is_empty() && !options.contains(&value.as_str())).then_some(value.as_str()),
        );
        self.row(name, label, html! {
            select id=(name) name=(name) aria-describedby={ (name) "-fault" } aria-invalid=(self.fault(name).is_some()) {
                option value="" { (default) }
                @for option in options { option selected[option == value] { (option) } }
            }
        })
    }

    fn switch(&self, name: &'static str, label: &str) -> Markup {
        html! { label.switch { input type="checkbox" name=(name) value="yes" checked[self.inputs.switch(name).unwrap_or(false)]; (label) } }
    }

    fn more(&self, title: &str, names: &[&str], fields: Markup) -> Markup {
        let is_open = names
            .iter()
            .any(|name| self.inputs.has(name) || self.fault(name).is_some());
        html! { details open[is_open] { summary { (title) } div.grid { (fields) } } }
    }
}
