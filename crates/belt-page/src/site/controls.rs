//! A form's fields, with their values and faults.

use belt_select::{Catalogs, Line, PartKind};
use maud::{Markup, html};

use super::glossary;
use crate::failure::Failure;
use crate::input::Inputs;
use crate::input::fields::{BELT, STRICT, UNITS};
use crate::request;

const MOST_CHARS: usize = 240;

pub(super) struct Controls<'a> {
    pub(super) catalogs: Catalogs,
    /// Each name and its text.
    pub(super) pairs: &'a [(&'a str, &'a str)],
    pub(super) failure: Option<&'a Failure>,
}

impl Controls<'_> {
    pub(super) fn value(&self, name: &str) -> String {
        let given = self.pairs.iter().filter(|&&(own, _)| own == name);
        given.map(|&(_, text)| text).collect::<Vec<_>>().join(",")
    }

    fn fault(&self, name: &str) -> Option<String> {
        self.failure
            .filter(|failure| failure.field() == Some(name))
            .map(Failure::to_string)
    }

    fn row(&self, name: &str, label: &str, control: &Markup) -> Markup {
        html! { div.field { (caption(name, label)) (control) } (self.fault_line(name)) }
    }

    fn fault_line(&self, name: &str) -> Markup {
        html! { p.fault id={ (name) "-fault" } data-live { (self.fault(name).unwrap_or_default()) } }
    }

    pub(super) fn text(&self, name: &str, label: &str, hint: &str) -> Markup {
        self.search(name, label, hint, "")
    }

    pub(super) fn search(&self, name: &str, label: &str, hint: &str, list: &str) -> Markup {
        self.row(name, label, &self.input(name, hint, list))
    }

    fn input(&self, name: &str, hint: &str, list: &str) -> Markup {
        html! {
            input id=(name) name=(name) value=(self.value(name)) placeholder=(hint) list=[Some(list).filter(|list| !list.is_empty())]
                maxlength=(MOST_CHARS) spellcheck="false" autocapitalize="off" aria-describedby={ (name) "-fault" } aria-invalid=(self.fault(name).is_some());
        }
    }

    /// Carries a value along unseen, if there is one.
    pub(super) fn hidden(&self, name: &str) -> Markup {
        let value = self.value(name);
        html! { @if !value.is_empty() { input type="hidden" name=(name) value=(value); } }
    }

    /// It takes a whole line from a parts list, and says how that was read.
    pub(super) fn marking(&self, label: &str, hint: &str) -> Markup {
        html! {
            div.field.wide { (caption(BELT.name, label)) (self.input(BELT.name, hint, "")) }
            p.reading #belt-reading data-live { (self.reading().unwrap_or_default()) }
            (self.fault_line(BELT.name))
        }
    }

    fn reading(&self) -> Option<Markup> {
        let marking = self.catalogs.read_marking(&self.value(BELT.name)).ok()?;
        let belts = marking
            .readings
            .iter()
            .filter(|reading| reading.kind == PartKind::Belt);
        let readings = belts
            .map(ToString::to_string)
            .reduce(|all, next| format!("{all}; or {next}"))?;
        let of_words = marking
            .warnings
            .iter()
            .filter(|warning| request::is_about_words(warning));
        Some(
            html! { "Read as " (readings) "." @for warning in of_words { " " span.warnings { (warning) } } },
        )
    }

    pub(super) fn choice<'a>(
        &self,
        name: &str,
        label: &str,
        default: &str,
        options: impl IntoIterator<Item = &'a str>,
    ) -> Markup {
        let (value, mut options) = (self.value(name), Vec::from_iter(options));
        // A shared address may hold a value, such as two idlers, that the list does not offer.
        options.extend(
            (!value.is_empty() && !options.contains(&value.as_str())).then_some(value.as_str()),
        );
        self.row(name, label, &html! {
            select id=(name) name=(name) aria-describedby={ (name) "-fault" } aria-invalid=(self.fault(name).is_some()) {
                option value="" { (default) }
                @for option in options { option selected[option == value] { (option) } }
            }
        })
    }

    pub(super) fn switch(&self, name: &str, label: &str) -> Markup {
        // Any switch reads the same words.
        let is_on = Inputs::default()
            .changed(&STRICT, &self.value(name))
            .is_on(&STRICT)
            .unwrap_or(false);
        html! { label.switch { input type="checkbox" id=(name) name=(name) value="true" checked[is_on]; span { (label) (glossary::link_for(label)) } } (self.fault_line(name)) }
    }

    /// Folded away, unless one of its fields has a value or a fault.
    pub(super) fn more(&self, title: &str, fields: &Markup) -> Markup {
        let holds = |name: &str| fields.0.contains(&format!(" name=\"{name}\""));
        let is_open = self
            .pairs
            .iter()
            .map(|&(name, _)| name)
            .chain(self.failure.and_then(Failure::field))
            .any(holds);
        html! { details open[is_open] { summary { (title) } div.grid { (fields) } } }
    }

    pub(super) fn last_row(&self) -> Markup {
        html! { div.grid { (self.choice(UNITS.name, "Show results in", "metric", ["inch"])) button { "Calculate" } } }
    }

    /// The suggestions that [`search`](Self::search) offers.
    pub(super) fn lists(&self, lines: impl Iterator<Item = Line>) -> Markup {
        html! {
            datalist #machines { @for term in self.catalogs.machines() { option value=(term.id) { (term.description) } } }
            datalist #lines { @for line in lines { option value=(line.id()) { (line.name()) } } }
        }
    }
}

fn caption(name: &str, label: &str) -> Markup {
    html! { div.caption { label for=(name) { (label) } (glossary::link_for(label)) } }
}
