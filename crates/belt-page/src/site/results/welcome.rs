//! What a page says before anything is typed.

use maud::{Markup, html};

use crate::site::page::Page;

/// Each with its page, its title and its query.
const EXAMPLES: [(Page, &str, &str); 9] = [
    (
        Page::Select,
        "The example from Gates' design manual",
        "power=5kW&rpm=1800&driven-rpm=1485&centre=510%C2%B120&machine=wood-lathe&motor=high-torque&hours=11",
    ),
    (
        Page::Select,
        "A robot joint in two stages",
        "torque=0.5Nm&rpm=3000&ratio=9&centre=80&service-factor=1.5&stages=2&coaxial=true",
    ),
    (
        Page::Check,
        "The example from Gates' design manual",
        "power=5kW&rpm=1800&machine=wood-lathe&motor=high-torque&hours=11&driver-teeth=28&driven-teeth=34&belt=8MGT-1280-12",
    ),
    (
        Page::Linear,
        "A router's gantry, sized for stiffness",
        "mass=20kg&travel=1500&speed=2&acceleration=5&service-factor=1.5&force=150N&open=true&max-error=0.3",
    ),
    (
        Page::Geometry,
        "The centre distance for a belt",
        "belt=200-2GT-6&teeth=20,40",
    ),
    (
        Page::Geometry,
        "Pulleys and belts for a ratio",
        "profile=S5M&ratio=3&centre=140..160",
    ),
    (
        Page::Tension,
        "A printer's belt at 110 Hz",
        "belt=GT2&width=6&span=150&frequency=110",
    ),
    (
        Page::Tension,
        "An S8M belt on its pulleys",
        "belt=400S8M1080&teeth=40,44&frequency=70",
    ),
    (
        Page::Pulley,
        "A GT2 pulley with 60 teeth, to print",
        "profile=2GT&teeth=60&width=6&bore=8&flanges=both",
    ),
];

pub(crate) fn welcome(page: Page) -> Markup {
    let invitation = match page {
        Page::Select => "Give a power, the two speeds and a centre distance.",
        Page::Check => "Give the duty, both pulleys' teeth and the belt.",
        Page::Linear => "Give the mass, how it moves, and a service factor.",
        Page::Geometry | Page::Layout => {
            "Give a belt and two pulleys, or a centre distance for the belts that fit."
        }
        Page::Pulley => "Give a profile and the number of teeth.",
        Page::Tension => {
            "Give the belt and its span, and the span frequency if you have measured it."
        }
    };
    let examples = EXAMPLES.iter().filter(|(own, ..)| *own == page);
    html! {
        div.notice {
            h2 { "Start with the form" }
            p { (invitation) " The answer appears as you type. Or try:" }
            ul { @for (_, title, query) in examples { li { a href={ (page.path()) "?" (query) } { (title) } } } }
        }
    }
}
