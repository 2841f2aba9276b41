//! The editor's fields: one for every key of the file.

use maud::{Markup, html};

use super::address::{ACTION, pulley_key};
use super::canvas::name_of;
use crate::layout::{Draft, SOURCE};
use crate::site::controls::Controls;
use crate::site::forms;

const TURNS: [&str; 2] = ["clockwise", "anticlockwise"];

pub(super) fn form(draft: &Draft, form: &Controls<'_>) -> Markup {
    html! {
        // Enter presses a form's first button, which must not be one that removes a pulley.
        button hidden {}
        (form.hidden(SOURCE))
        fieldset {
            legend { "Belt" }
            (form.search("line", "Line", "for loads", "lines"))
            (form.text("width", "Width", "the narrowest"))
        }
        (form.more("Or a marking, profile or pitch", &html! {
            (form.marking("Belt marking", "800-5M-15"))
            (form.text("profile", "Profile", "GT2, HTD 5M, XL"))
            (form.text("pitch", "Pitch", "mm or in"))
        }))
        @for (index, fields) in draft.pulleys.iter().enumerate() { (pulley(index, &name_of(index, fields), form)) }
        (running(form))
        (rare(form))
        (form.last_row())
        (form.lists(form.catalogs.lines().chain(form.catalogs.open_lines())))
    }
}

fn pulley(index: usize, name: &str, form: &Controls<'_>) -> Markup {
    let key = |field| pulley_key(index, field);
    let text = |field, label, hint| form.text(&key(field), label, hint);
    let action = |verb| format!("{verb}-{}", index + 1);
    html! {
        fieldset.pulley {
            legend id=(key("legend")) data-live { (index + 1) ". " (name) }
            (form.hidden(&key(SOURCE)))
            div.tools {
                button.plain name=(ACTION) value=(action("earlier")) id=(action("earlier")) aria-label={ "Put " (name) " earlier on the belt" } { "Earlier" }
                button.plain name=(ACTION) value=(action("remove")) id=(action("remove")) aria-label={ "Remove " (name) } { "Remove" }
            }
            (text("x", "x", "mm")) (text("y", "y", "mm")) (text("teeth", "Teeth", "")) (text("diameter", "or flat diameter", "mm"))
            details.wide {
                summary { "Name, side, load and travel" }
                div.grid {
                    (text("name", "Name", ""))
                    (form.choice(&key("side"), "Runs on the belt's", "teeth", ["back"]))
                    (text("power", "Power taken", "kW or W")) (text("torque", "or torque", "Nm"))
                    (text("inertia", "Inertia on its shaft", "kg·m²"))
                    (form.switch(&key("driver"), "Drives the belt"))
                    (text("basic-rating", "Basic rating", "if we have none"))
                    (text("slide-from-x", "Slides from x", "mm")) (text("slide-from-y", "and y", "mm"))
                    (text("slide-to-x", "to x", "mm")) (text("slide-to-y", "and y", "mm"))
                    (text("swing-pivot-x", "or swings about x", "mm")) (text("swing-pivot-y", "and y", "mm"))
                    (text("swing-from", "from angle", "degrees")) (text("swing-to", "to angle", "degrees"))
                }
            }
        }
    }
}

fn running(form: &Controls<'_>) -> Markup {
    form.more(
        "Running",
        &html! {
            (form.text("rpm", "Driver speed", "rpm"))
            (form.choice("rotation", "Driver turns", "either way", TURNS))
            (forms::service_fields(form))
            (form.text("peak-torque", "Peak torque", "Nm"))
            (form.text("stop-time", "Stop time", "s, with an inertia"))
            (form.text("starts-per-day", "Starts a day", ""))
            (form.text("tension", "Installation tension", "as advised"))
            (form.text("belts", "Belts to try", "teeth: 180, 190"))
        },
    )
}

fn rare(form: &Controls<'_>) -> Markup {
    html! {
        (form.more("Clamps of an open belt", &html! {
            (form.text("clamp1-x", "First clamp, x", "mm")) (form.text("clamp1-y", "and y", "mm"))
            (form.text("clamp2-x", "Second clamp, x", "mm")) (form.text("clamp2-y", "and y", "mm"))
            (form.text("clamp-allowance", "Extra length for clamps", "mm or in"))
        }))
        (form.more("Section, order and comment", &html! {
            (form.text("back-offset", "Pitch line to back", "mm")) (form.text("tip-offset", "and to tooth tips", "mm"))
            (form.choice("order", "Pulleys are listed", "either way", TURNS))
            div.field.wide { label for="comment" { "Comment at the top of the file" } textarea #comment name="comment" rows="3" { (form.value("comment")) } }
        }))
    }
}
