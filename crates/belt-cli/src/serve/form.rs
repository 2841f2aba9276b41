//! The page and its form. It works as a plain form; page.js only refreshes it as one types.

use belt_select::{Catalogs, Idler, Term};
use maud::{DOCTYPE, Markup, html};

use super::query::Mode;
use super::results::link;
use crate::failure::Failure;
use crate::input::Inputs;
use crate::input::field::{Field, Input, all_of};
use crate::input::fields::*;
use crate::input::groups::{CONDITIONS, LOAD, ORDER, SCOPE, SERVICE};
use crate::input::value::Choice;
use crate::request;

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
    let is_duty =
        |name: &str| name == UNITS.name || all_of(&[LOAD, SERVICE]).any(|input| input.name == name);
    let duty = || inputs.pairs().filter(|(name, _)| is_duty(name));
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
        html! {
            (self.duty(mode))
            (self.service(catalogs))
            @if mode == Mode::Check { (self.drive()) }
            (self.more("Idlers, starts and shafts", all_of(&[CONDITIONS]), self.conditions()))
            @if mode == Mode::Select {
                @let limits = all_of(&[SCOPE, ORDER]).chain([&RATIO_TOLERANCE.input]);
                (self.more("Limits and order", limits, self.limits(catalogs)))
            }
            div.grid {
                (self.choice(&UNITS, "Show results in", "metric", ["inch"].into_iter()))
                button { "Calculate" }
            }
        }
    }

    fn duty(&self, mode: Mode) -> Markup {
        html! {
            fieldset {
                legend { "Duty" }
                (self.text(&POWER, "Power", "kW, W or hp"))
                (self.text(&TORQUE, "or torque", "Nm or lbf-in"))
                (self.text(&RPM, "Driver speed", "rpm"))
                @if mode == Mode::Select {
                    (self.text(&CENTRE, "Centre distance", "510±20 or 20in"))
                    (self.text(&DRIVEN_RPM, "Driven speed", "rpm"))
                    (self.text(&RATIO, "or ratio", "2.5 or 5:2"))
                }
            }
        }
    }

    fn service(&self, catalogs: Catalogs) -> Markup {
        let motors = catalogs.motors().map(|term| term.id);
        html! {
            fieldset {
                legend { "Service" }
                (self.search(&MACHINE, "Machine", "type to search", "machines"))
                (self.choice(&MOTOR, "Motor", "choose", motors))
                (self.text(&HOURS, "Hours a day", "up to 24"))
                (self.text(&SERVICE_FACTOR, "or service factor", "the whole factor"))
            }
        }
    }

    fn drive(&self) -> Markup {
        html! {
            fieldset {
                legend { "Drive" }
                (self.text(&DRIVER_TEETH, "Driver teeth", ""))
                (self.text(&DRIVEN_TEETH, "Driven teeth", ""))
                (self.text(&BELT, "Belt marking", "8MGT-1280-12"))
                (self.search(&LINE, "or line", "type to search", "lines"))
                (self.text(&BELT_TEETH, "Belt teeth", ""))
                (self.text(&WIDTH, "Belt width", "mm or in"))
                (self.text(&BASIC_RATING, "Basic rating", "if none is printed"))
            }
        }
    }

    fn conditions(&self) -> Markup {
        html! {
            (self.choice(&IDLER, "Idler", "none", Idler::WORDS.iter().map(|&(word, _)| word)))
            (self.text(&STARTS_PER_DAY, "Starts a day", ""))
            (self.text(&INERTIA, "Driven inertia", "kg·m²"))
            (self.text(&STOP_TIME, "Stop time", "s"))
            (self.text(&DRIVER_SHAFT, "Driver shaft", "mm or in"))
            (self.text(&DRIVEN_SHAFT, "Driven shaft", "mm or in"))
            (self.text(&PEAK_TORQUE, "Peak torque", "Nm"))
            (self.switch(&SEASONAL, "Seasonal use"))
        }
    }

    fn limits(&self, catalogs: Catalogs) -> Markup {
        html! {
            (self.text(&MAX_DIAMETER, "Largest pulley", "mm or in"))
            (self.text(&MAX_WIDTH, "Widest belt", "mm or in"))
            (self.text(&RATIO_TOLERANCE, "Ratio tolerance", "2%"))
            (self.choice(&SORT, "Order", "best", ["ratio", "centre", "size", "margin"].into_iter()))
            (self.choice(&CATALOGS, "Maker", "all", request::makers(catalogs).map(|catalog| catalog.id)))
            (self.search(&LINE, "Line", "all", "lines"))
            (self.switch(&STRICT, "Own rating, listed stock"))
            (self.switch(&DOUBLE_SIDED, "Double-sided"))
        }
    }

    fn value(&self, name: &str) -> String {
        let given = self.inputs.pairs().filter(|&(own, _)| own == name);
        given.map(|(_, text)| text).collect::<Vec<_>>().join(",")
    }

    fn fault(&self, name: &str) -> Option<String> {
        self.failure
            .filter(|failure| failure.field() == Some(name))
            .map(Failure::to_string)
    }

    fn row(&self, name: &str, label: &str, control: Markup) -> Markup {
        html! { div.field { label for=(name) { (label) } (control) p.fault id={ (name) "-fault" } { (self.fault(name).unwrap_or_default()) } } }
    }

    fn text(&self, input: &Input, label: &str, hint: &str) -> Markup {
        self.search(input, label, hint, "")
    }

    fn search(&self, input: &Input, label: &str, hint: &str, list: &str) -> Markup {
        let name = input.name;
        self.row(name, label, html! {
            input id=(name) name=(name) value=(self.value(name)) placeholder=(hint) list=[Some(list).filter(|list| !list.is_empty())]
                maxlength="200" spellcheck="false" autocapitalize="off" aria-describedby={ (name) "-fault" } aria-invalid=(self.fault(name).is_some());
        })
    }

    fn choice<'a>(
        &self,
        input: &Input,
        label: &str,
        default: &str,
        options: impl Iterator<Item = &'a str>,
    ) -> Markup {
        let name = input.name;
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

    fn switch(&self, field: &Field<bool>, label: &str) -> Markup {
        html! { label.switch { input type="checkbox" name=(field.name) value="yes" checked[self.inputs.is_on(field).unwrap_or(false)]; (label) } }
    }

    fn more(
        &self,
        title: &str,
        mut inputs: impl Iterator<Item = &'static Input>,
        fields: Markup,
    ) -> Markup {
        let is_open =
            inputs.any(|input| self.inputs.has(input) || self.fault(input.name).is_some());
        html! { details open[is_open] { summary { (title) } div.grid { (fields) } } }
    }
}
