//! Every input, once. Flags, batch columns and the page's query all go by these names.

use clap::{Arg, ArgAction, ValueHint};

#[derive(Clone, Copy)]
pub(crate) struct Field {
    pub(crate) name: &'static str,
    /// What the help calls its value: empty for a switch, and ending in `...` for a list.
    value: &'static str,
    help: &'static str,
}

pub(crate) struct Group(pub(crate) &'static str, pub(crate) &'static [Field]);

const fn field(name: &'static str, value: &'static str, help: &'static str) -> Field {
    Field { name, value, help }
}

impl Field {
    pub(crate) fn is_switch(self) -> bool {
        self.value.is_empty()
    }

    pub(crate) fn is_list(self) -> bool {
        self.value.ends_with("...")
    }

    pub(crate) fn is_path(self) -> bool {
        self.value.starts_with("FILE") || self.value.starts_with("DIR")
    }

    /// Whether its value is a number or quantity, rather than a name.
    pub(crate) fn is_numeric(self) -> bool {
        !self.is_switch()
            && !self.is_path()
            && !["NAME", "ID", "ORDER", "PLACE", "PART"].contains(&self.value.trim_end_matches('.'))
    }

    /// Whether its value may carry a unit.
    pub(crate) fn has_unit(self) -> bool {
        self.is_numeric() && !["N", "NUMBER", "RATIO"].contains(&self.value)
    }

    pub(crate) fn arg(self, heading: &'static str) -> Arg {
        let arg = Arg::new(self.name)
            .long(self.name)
            .help(self.help)
            .help_heading(heading);
        if self.is_switch() {
            return arg.action(ArgAction::SetTrue);
        }
        // A negative quantity is refused with its cause, not taken for a flag.
        let arg = arg
            .value_name(self.value.trim_end_matches('.'))
            .allow_hyphen_values(self.is_numeric());
        let arg = arg.action(if self.is_list() {
            ArgAction::Append
        } else {
            ArgAction::Set
        });
        match self.name {
            "centre" => arg.visible_alias("center"),
            "output" => arg.short('o').value_hint(ValueHint::AnyPath),
            _ if self.is_path() => arg.value_hint(ValueHint::AnyPath),
            _ => arg,
        }
    }
}

const POWER: Field = field(
    "power",
    "POWER",
    "Transmitted power: 5kW, 7.5hp, 300W [bare: kW]",
);
const TORQUE: Field = field(
    "torque",
    "TORQUE",
    "Or the driver's torque: 2Nm, 18lbf-in [bare: N·m]",
);
const RPM: Field = field("rpm", "SPEED", "The driver's speed");
const DRIVER_TEETH: Field = field("driver-teeth", "N", "The driver's teeth");
const BELT: Field = field("belt", "PART", "The belt's marking, such as 8MGT-1280-12");
const LINE: Field = field("line", "ID", "The belt's line, from `belt lines`");
const WIDTH: Field = field("width", "LENGTH", "The belt's width");
const BELT_TEETH: Field = field("belt-teeth", "N", "The belt's teeth");
const RATIO: Field = field(
    "ratio",
    "RATIO",
    "Driver speed over driven speed: 2.5 or 5:2",
);
const RATIO_TOLERANCE: Field = field(
    "ratio-tolerance",
    "PERCENT",
    "How far the ratio may be out [default: 2%]",
);
const CENTRE: Field = field(
    "centre",
    "RANGE",
    "Centre distance: 510±20, 510+-20, 490..530, 20in, or 510 for ±10 % [bare: mm]",
);
const CATALOGS: Field = field(
    "catalog",
    "ID...",
    "Only these catalogs: gates, bando, misumi, tbi",
);
const LINES: Field = field("line", "ID...", "Only these lines, from `belt lines`");
const JSON: Field = field("json", "", "Print JSON, in metric units and unrounded");
const UNITS: Field = field("units", "NAME", "metric or inch [default: metric]");
const EXPLAIN: Field = field(
    "explain",
    "",
    "Print the whole calculation, with the table cell behind each number",
);

pub(crate) const LOAD: Group = Group("Duty", &[POWER, TORQUE, RPM]);
pub(crate) const SERVICE: Group = Group(
    "Duty",
    &[
        field(
            "machine",
            "NAME",
            "The driven machine, from `belt machines`",
        ),
        field(
            "motor",
            "NAME",
            "The motor: normal-torque, high-torque, servo, or another from `belt machines`",
        ),
        field("hours", "NUMBER", "Hours of running a day"),
        field(
            "service-factor",
            "NUMBER",
            "Or the whole service factor; nothing is added to it",
        ),
    ],
);
pub(crate) const CONDITIONS: Group = Group(
    "Optional conditions",
    &[
        field(
            "idler",
            "PLACE...",
            "An idler: slack-inside, slack-outside, tight-inside or tight-outside",
        ),
        field("starts-per-day", "N", "Starts or stops a day"),
        field(
            "seasonal",
            "",
            "The drive runs only in a season (MISUMI: up to 300 hours a year)",
        ),
        field(
            "peak-torque",
            "TORQUE",
            "The motor's greatest torque, such as a servo's",
        ),
        field(
            "inertia",
            "INERTIA",
            "Inertia on the driven shaft; needs a stop time and starts a day [bare: kg·m²]",
        ),
        field(
            "stop-time",
            "TIME",
            "The time that such a start or stop takes [bare: s]",
        ),
        field(
            "driver-shaft",
            "LENGTH",
            "The driver shaft's diameter, for bush, bore and keyway",
        ),
        field("driven-shaft", "LENGTH", "The driven shaft's diameter"),
    ],
);
pub(crate) const TARGET: Group = Group(
    "Drive",
    &[
        field("driven-rpm", "SPEED", "The driven shaft's speed"),
        RATIO,
        RATIO_TOLERANCE,
        CENTRE,
    ],
);
pub(crate) const SCOPE: Group = Group(
    "Search",
    &[
        CATALOGS,
        LINES,
        field(
            "max-diameter",
            "LENGTH",
            "The largest pulley, over pitch circle or flanges",
        ),
        field("max-width", "LENGTH", "The widest belt"),
        field(
            "strict",
            "",
            "Only designs with their own rating and listed stock",
        ),
        field("double-sided", "", "Search the double-sided lines instead"),
    ],
);
pub(crate) const SORT: Group = Group(
    "Search",
    &[field(
        "sort",
        "ORDER",
        "best, ratio, centre, size or margin [default: best]",
    )],
);
pub(crate) const STOCK: Group = Group(
    "Search",
    &[field(
        "stock",
        "FILE",
        "A CSV of the belts, and perhaps pulleys, that you can get",
    )],
);
pub(crate) const LIST: Group = Group(
    "Search",
    &[
        field(
            "limit",
            "N",
            "List the first N drives; 0 lists all [default: a short list]",
        ),
        field(
            "pick",
            "N",
            "The drive to detail, explain and draw [default: 1]",
        ),
        field(
            "why",
            "",
            "Also say what stopped each line that has no drive",
        ),
    ],
);
pub(crate) const DRIVE: Group = Group(
    "Drive",
    &[
        DRIVER_TEETH,
        field("driven-teeth", "N", "The driven pulley's teeth"),
        BELT,
        LINE,
        WIDTH,
        BELT_TEETH,
        field(
            "basic-rating",
            "POWER",
            "The maker's basic rating for this pulley and speed, per its table's own width",
        ),
    ],
);
pub(crate) const RATING: Group = Group(
    "Pulley",
    &[
        LINE,
        field("teeth", "N", "The small pulley's teeth"),
        field("rpm", "SPEED", "Its speed"),
        field(
            "width",
            "LENGTH",
            "The belt's width [default: the table's own]",
        ),
        EXPLAIN,
    ],
);
pub(crate) const GEOMETRY: Group = Group(
    "Drive",
    &[
        field("pitch", "LENGTH", "The belt's pitch"),
        field(
            "profile",
            "NAME",
            "Or its profile, such as 8MGT, S5M, GT2 or XL",
        ),
        field("teeth", "N,N", "The two pulleys' teeth, such as 28,34"),
        BELT_TEETH,
        CENTRE,
    ],
);
pub(crate) const FIT: Group = Group(
    "Search, in place of --teeth",
    &[
        RATIO,
        RATIO_TOLERANCE,
        field("min-teeth", "N", "The smallest pulley [default: 10]"),
        field("max-teeth", "N", "The largest pulley [default: 120]"),
        field("strict", "", "Only belts and pulleys that a catalog lists"),
        field("limit", "N", "List the first N; 0 lists all [default: 20]"),
    ],
);
pub(crate) const AXIS: Group = Group(
    "Axis",
    &[
        field("mass", "MASS", "The moving mass [bare: kg]"),
        field(
            "acceleration",
            "ACCELERATION",
            "Its acceleration: 5m/s2, 0.5g [bare: m/s²]",
        ),
        field("speed", "SPEED", "Its top speed: 500mm/s [bare: m/s]"),
        field("travel", "LENGTH", "Its travel"),
        field(
            "friction",
            "NUMBER",
            "The guide's coefficient of friction [default: 0]",
        ),
        field("incline", "ANGLE", "The slope; 90 is vertical [default: 0]"),
        field("carriage", "LENGTH", "The carriage's length [default: 0]"),
        field("starts-per-day", "N", "Its moves a day"),
    ],
);
pub(crate) const INSTALLED: Group = Group(
    "Belt",
    &[
        field(
            "span",
            "LENGTH",
            "The free span; or give the belt and --teeth",
        ),
        BELT,
        LINE,
        WIDTH,
        BELT_TEETH,
        field("teeth", "N,N", "The driver's and the driven pulley's teeth"),
        DRIVER_TEETH,
        field(
            "mass",
            "MASS",
            "The belt's mass per metre, in its whole width: 57g/m [bare: kg/m]",
        ),
        field(
            "target",
            "FORCE",
            "The tension to reach, such as 300..330, or 300 for ±5 %, in place of the maker's",
        ),
        field(
            "frequency",
            "FREQUENCY",
            "Measured: the plucked span's note",
        ),
        field(
            "force",
            "FORCE",
            "Measured: the force that gives the maker's deflection",
        ),
    ],
);
pub(crate) const CHART: Group = Group(
    "Chart",
    &[
        CATALOGS,
        LINES,
        field("power", "POWER", "A design power to mark"),
        field("rpm", "SPEED", "The small pulley's speed at that mark"),
        UNITS,
    ],
);
pub(crate) const PORT: Group = Group(
    "Server",
    &[field(
        "port",
        "N",
        "The port; 0 takes any that is free [default: 8037]",
    )],
);
pub(crate) const OUTPUT: Group = Group("Output", &[JSON, UNITS]);
pub(crate) const ONLY_JSON: Group = Group("Output", &[JSON]);
pub(crate) const OUTPUT_FILE: Group = Group(
    "Output",
    &[field(
        "output",
        "FILE",
        "Write to FILE, whole or not at all [default: standard output]",
    )],
);
pub(crate) const DRAWINGS: Group = Group(
    "Output",
    &[
        field("svg", "FILE", "Write the drawing as SVG"),
        field("dxf", "FILE", "Write the drawing as DXF, in millimetres"),
    ],
);
pub(crate) const REPORTS: Group = Group(
    "Output",
    &[
        EXPLAIN,
        field("sheet", "FILE", "Write the calculation sheet as HTML"),
    ],
);
pub(crate) const CATALOG_DIR: Group = Group(
    "Catalogs",
    &[field(
        "catalog-dir",
        "DIR...",
        "Also use the catalog in DIR; see `belt catalog`",
    )],
);

/// The groups that describe one `select`, and so a batch's row or the page's form.
pub(crate) const REQUEST: &[Group] = &[LOAD, SERVICE, TARGET, CONDITIONS, SCOPE, SORT];

pub(crate) fn all_of(groups: &'static [Group]) -> impl Iterator<Item = Field> + Clone {
    groups.iter().flat_map(|group| group.1).copied()
}

/// Whether some command has this flag.
pub(crate) fn exists(name: &str) -> bool {
    crate::commands::COMMANDS
        .iter()
        .any(|command| all_of(command.groups).any(|field| field.name == name))
}
