//! Each page's form.

use belt_select::Idler;
use maud::{Markup, html};

use super::controls::Controls;
use super::page::Page;
use crate::input::fields::*;
use crate::input::value::Choice;
use crate::request;

pub(super) fn of(page: Page, form: &Controls<'_>) -> Markup {
    let open_lines = form.catalogs.open_lines().filter(|_| page == Page::Linear);
    html! {
        @match page {
            Page::Select => (select(form)),
            Page::Check => (check(form)),
            Page::Linear => (linear(form)),
            Page::Geometry => (geometry(form)),
            Page::Tension => (tension(form)),
            Page::Pulley => (super::pulley::form(form)),
            Page::Layout => {},
        }
        (form.last_row())
        (form.lists(open_lines.chain(form.catalogs.lines())))
    }
}

fn select(form: &Controls<'_>) -> Markup {
    html! {
        fieldset {
            legend { "Duty" }
            (load(form))
            (form.text(CENTRE.name, "Centre distance", "510±20 or 20in"))
            (form.text(DRIVEN_RPM.name, "Driven speed", "rpm"))
            (form.text(RATIO.name, "or ratio", "2.5 or 5:2"))
        }
        (service(form))
        (form.more("Two stages", &html! {
            (form.choice(STAGES.name, "Stages", "1", ["2"]))
            (form.switch(COAXIAL.name, "Output on the input's axis"))
        }))
        (conditions(form))
        (form.more("Parts that are fixed", &html! {
            (fixed_belt(form))
            (form.text(DRIVER_TEETH.name, "Driver teeth", "any"))
            (form.text(DRIVEN_TEETH.name, "Driven teeth", "any"))
            (form.text(MIN_DIAMETER.name, "Smallest pulley", "mm or in"))
            (form.text(MAX_SHAFT_LOAD.name, "Maximum shaft load", "N or lbf"))
        }))
        (form.more("Limits and order", &html! {
            (form.text(RATIO_TOLERANCE.name, "Ratio tolerance", "2%"))
            (form.choice(SORT.name, "Choose by", "best", ["ratio", "centre", "size", "margin"]))
            (limits(form))
        }))
    }
}

fn check(form: &Controls<'_>) -> Markup {
    html! {
        fieldset { legend { "Duty" } (load(form)) }
        (service(form))
        fieldset {
            legend { "Drive" }
            (form.text(DRIVER_TEETH.name, "Driver teeth", ""))
            (form.text(DRIVEN_TEETH.name, "Driven teeth", ""))
            (form.text(TEETH.name, "or teeth of both", "28,34"))
            (belt(form))
            (form.text(BASIC_RATING.name, "Basic rating", "if we have none"))
        }
        (conditions(form))
    }
}

fn linear(form: &Controls<'_>) -> Markup {
    html! {
        fieldset {
            legend { "Axis" }
            (form.text(MASS.name, "Moving mass", "kg or lb"))
            (form.text(TRAVEL.name, "Travel", "mm or in"))
            (form.text(SPEED.name, "Top speed", "m/s or mm/s"))
            (form.text(ACCELERATION.name, "Acceleration", "m/s² or g"))
            (form.text(PROCESS_FORCE.name, "Process force", "N or lbf"))
            (form.switch(OPEN.name, "Open-ended belt"))
        }
        (service(form))
        (form.more("Stiffness and clamps", &html! {
            (form.text(MAX_ERROR.name, "Position error", "at most: mm, µm"))
            (form.text(MIN_FREQUENCY.name, "Natural frequency", "at least: Hz"))
            (form.text(CLAMP_ALLOWANCE.name, "Extra length for clamps", "mm or in"))
            (form.text(SPECIFIC_STIFFNESS.name, "2GT, 3GT stiffness", "N per mm wide"))
        }))
        (form.more("Guide and pulleys", &html! {
            (form.text(FRICTION.name, "Friction", "0"))
            (form.text(INCLINE.name, "Incline", "90 is vertical"))
            (form.text(CARRIAGE.name, "Carriage length", "mm or in"))
            (form.text(SMALL_TEETH.name, "Pulley teeth", "any"))
            (form.text(STEPS_PER_TURN.name, "Steps per turn", "with microsteps"))
            (form.text(STARTS_PER_DAY.name, "Moves a day", ""))
        }))
        (form.more("Limits", &html! { (fixed_belt(form)) (limits(form)) }))
    }
}

fn geometry(form: &Controls<'_>) -> Markup {
    html! {
        fieldset {
            legend { "Belt" }
            (form.marking("Marking or length", "200-2GT-6 or 280mm"))
            (form.text(PROFILE.name, "or profile", "GT2, HTD 5M, XL"))
            (form.text(PITCH.name, "or pitch", "mm or in"))
            (form.text(CENTRE.name, "Centre distance", "100 or 91..106"))
            (form.text(BELT_TEETH.name, "or belt teeth", ""))
        }
        fieldset {
            legend { "Pulleys" }
            (form.text(TEETH.name, "Teeth of both", "20,40"))
            (form.text(RATIO.name, "or ratio to find", "2.5 or 5:2"))
            (form.switch(STRICT.name, "Stock sizes only"))
        }
        (form.more("Limits of the search", &html! {
            (form.text(MIN_TEETH.name, "Minimum teeth", "10"))
            (form.text(MAX_TEETH.name, "Maximum teeth", "120"))
            (form.text(RATIO_TOLERANCE.name, "Ratio tolerance", "2%"))
            (form.text(LIMIT.name, "Rows", "20"))
        }))
    }
}

fn tension(form: &Controls<'_>) -> Markup {
    html! {
        fieldset {
            legend { "Belt" }
            (belt(form))
            (form.text(BELT_MASS.name, "Mass, if known", "57g/m"))
            (form.text(SPAN.name, "Free span", "mm or in"))
            (form.text(TEETH.name, "or pulleys' teeth", "28,34"))
        }
        fieldset {
            legend { "Measured" }
            (form.text(FREQUENCY.name, "Span frequency", "Hz"))
            (form.text(FORCE.name, "or deflection force", "N or lbf"))
        }
        (form.more("Load, or your own target", &html! {
            (load(form))
            (form.text(DRIVER_TEETH.name, "Driver teeth", "with a span"))
            (form.text(DRIVEN_TEETH.name, "Driven teeth", "with an inertia"))
            (form.text(AXIS_FORCE.name, "or effective tension of an axis", "N or lbf"))
            (service_fields(form))
            (form.text(TARGET.name, "Target", "300..330 or 110Hz"))
        }))
        (conditions(form))
    }
}

fn load(form: &Controls<'_>) -> Markup {
    html! {
        (form.text(POWER.name, "Power", "kW, W or hp"))
        (form.text(TORQUE.name, "or torque", "Nm or lbf-in"))
        (form.text(RPM.name, "Driver speed", "rpm"))
    }
}

fn belt(form: &Controls<'_>) -> Markup {
    html! {
        (form.marking("Belt marking", "8MGT-1280-12"))
        (form.search(LINE.name, "or line", "type to search", "lines"))
        (form.text(BELT_TEETH.name, "Belt teeth", ""))
        (form.text(WIDTH.name, "Belt width", "mm or in"))
    }
}

fn service(form: &Controls<'_>) -> Markup {
    html! { fieldset { legend { "Service" } (service_fields(form)) } }
}

pub(super) fn service_fields(form: &Controls<'_>) -> Markup {
    html! {
        (form.search(MACHINE.name, "Machine", "type to search", "machines"))
        (form.choice(MOTOR.name, "Motor", "choose", form.catalogs.motors().map(|term| term.id)))
        (form.text(HOURS.name, "Hours a day", "up to 24"))
        (form.text(SERVICE_FACTOR.name, "or service factor", "the whole factor"))
    }
}

fn conditions(form: &Controls<'_>) -> Markup {
    form.more(
        "Peaks, idlers, starts and shafts",
        &html! {
            (form.choice(IDLER.name, "Idler", "none", Idler::WORDS.iter().map(|&(word, _)| word)))
            (form.text(STARTS_PER_DAY.name, "Starts a day", ""))
            (form.text(INERTIA.name, "Driven inertia", "kg·m²"))
            (form.text(STOP_TIME.name, "Stop time", "s"))
            (form.text(DRIVER_SHAFT.name, "Driver shaft", "mm or in"))
            (form.text(DRIVEN_SHAFT.name, "Driven shaft", "mm or in"))
            (form.text(PEAK_TORQUE.name, "Peak torque", "Nm"))
            (form.switch(SEASONAL.name, "Seasonal use"))
        },
    )
}

fn fixed_belt(form: &Controls<'_>) -> Markup {
    html! {
        (form.text(PROFILE.name, "Profile", "any, or S5M, GT2"))
        (form.text(WIDTH.name, "Belt width", "mm or in"))
    }
}

fn limits(form: &Controls<'_>) -> Markup {
    html! {
        (form.text(MAX_DIAMETER.name, "Largest pulley", "mm or in"))
        (form.text(MAX_WIDTH.name, "Widest belt", "mm or in"))
        (form.choice(CATALOGS.name, "Maker", "all", request::makers(form.catalogs).map(|catalog| catalog.id)))
        (form.search(LINE.name, "Line", "all", "lines"))
        (form.switch(STRICT.name, "Maker's own rating and stock only"))
        (form.switch(DOUBLE_SIDED.name, "Double-sided"))
        (form.text(LIMIT.name, "Rows", "a short list"))
    }
}
