//! The commands, their flags and their help.

mod catalog;
mod completions;
mod design;
mod geometry;
mod machine;
mod pulley;
mod reference;
mod search;
mod spec;
mod table;

use belt_page::failure::Failure;
use belt_page::input::Inputs;
use belt_page::input::field::all_of;
use belt_page::input::fields::{DIR, FILE, TEXT, UNITS};
use belt_page::input::groups::*;
use clap::Command;
use spec::{Operand, Spec};

use crate::exit::Result;
use crate::{batch, output, serve};

const COMMANDS: &[Spec] = &[
    Spec {
        name: "select",
        about: "Find the drives for a duty, from every maker at once",
        operand: None,
        groups: &[LOAD, SERVICE, WANTED, TRAIN, SCOPE, FIXED_BELT, FIXED_PULLEYS, ORDER, STOCK_LIST, LIST, STOCK_LAYOUT, CONDITIONS, FORMAT, REPORTS, DRAWINGS, OWN_CATALOGS],
        examples: "belt select --power 5kW --rpm 1800 --driven-rpm 1485 --centre 510+-20 --machine wood-lathe --motor high-torque --hours 11
belt select --power 200W --rpm 1450 --ratio 2 --centre 200+-20 --service-factor 1.6 --explain
belt select --power 750W --rpm 1450 --ratio 15 --centre 400 --service-factor 1.6 --stages 2",
        run: search::select,
    },
    Spec {
        name: "check",
        about: "Check whether a drive that you have carries its load",
        operand: None,
        groups: &[DRIVE, LOAD, SERVICE, CONDITIONS, FORMAT, REPORTS, DRAWINGS, OWN_CATALOGS],
        examples: "belt check --belt 8MGT-1280-12 --driver-teeth 28 --driven-teeth 34 --power 5kW --rpm 1800 --service-factor 1.5
belt check --line tbi-s8m --width 40 --belt-teeth 135 --driver-teeth 40 --driven-teeth 44 --power 3.7 --rpm 900 --service-factor 2 --basic-rating 13.17",
        run: design::check,
    },
    Spec {
        name: "rating",
        about: "Look up a line's basic rating",
        operand: None,
        groups: &[RATING, FORMAT, OWN_CATALOGS],
        examples: "belt rating --line gates-8mgt --teeth 28 --rpm 1800",
        run: design::rating,
    },
    Spec {
        name: "geometry",
        about: "Calculate the centre distance of two pulleys, or search for pulleys and belts that fit",
        operand: None,
        groups: &[GEOMETRY, FIT, STOCK_LAYOUT, FORMAT, OWN_CATALOGS],
        examples: "belt geometry --belt 200-2GT-6 --teeth 20/40
belt geometry --profile 8MGT --teeth 28/34 --centre 510
belt geometry --pitch 2 --ratio 3 --centre 100",
        run: geometry::geometry,
    },
    Spec {
        name: "layout",
        about: "Calculate a belt around any number of pulleys and idlers",
        operand: Some(Operand::required(FILE.input)),
        groups: &[FORMAT, REPORTS, DRAWINGS, OWN_CATALOGS],
        examples: "belt layout drive.toml --svg drive.svg

The file is TOML: `pitch = 5`, or a `profile` or `line`; then, in belt order, a [[pulley]] with x, y and \
teeth or diameter for each, and side = \"back\" for a back idler. docs/layout.md has the rest.",
        run: geometry::layout,
    },
    Spec {
        name: "linear",
        about: "Find belts and pulleys for a linear axis",
        operand: None,
        groups: &[AXIS, OPEN_BELT, SERVICE, SCOPE, FIXED_BELT, STOCK_LIST, LIST, STOCK_LAYOUT, FORMAT, REPORTS, DRAWINGS, OWN_CATALOGS],
        examples: "belt linear --mass 12kg --acceleration 5 --speed 1.5 --travel 600 --friction 0.05 --service-factor 2
belt linear --open --mass 20kg --acceleration 5 --speed 2 --travel 1500 --force 150N --max-error 0.3 --service-factor 1.5",
        run: search::linear,
    },
    Spec {
        name: "pulley",
        about: "Draw a pulley with its real teeth, to print or to machine",
        operand: None,
        groups: &[PULLEY, FORMAT, PULLEY_FILES, OWN_CATALOGS],
        examples: "belt pulley --profile GT2 --teeth 60 --width 6 --bore 8 --stl pulley.stl --dxf pulley.dxf
belt pulley --profile 5M --teeth 40 --width 15 --bore 14 --keyway --flanges both --clearance 0.15 --stl pulley.stl
belt pulley --profile GT2 --teeth 20 --steps-per-turn 3200",
        run: pulley::pulley,
    },
    Spec {
        name: "tension",
        about: "Find the tension for an installed belt, and check a measurement",
        operand: None,
        groups: &[INSTALLED, LOAD, AXIS_LOAD, SERVICE, CONDITIONS, FORMAT, OWN_CATALOGS],
        examples: "belt tension --belt 400S8M1080 --teeth 40/44 --frequency 70
belt tension --line elatech-at5 --width 25 --span 800 --axis-force 250 --service-factor 1.5
belt tension --span 300 --mass 25g/m --frequency 95",
        run: machine::tension,
    },
    Spec {
        name: "part",
        about: "Read a belt's or pulley's marking",
        operand: Some(Operand::required(TEXT.input).phrase()),
        groups: &[FORMAT, OWN_CATALOGS],
        examples: "belt part 800-8M-20\nbelt part 16 T10/500\nbelt part HTD 5M 430 mm timing belt 10 mm wide",
        run: machine::part,
    },
    Spec {
        name: "diagnose",
        about: "Find the causes of a belt failure, and the remedies",
        operand: Some(Operand::optional(TEXT.input).phrase()),
        groups: &[ONLY_JSON],
        examples: "belt diagnose noise",
        run: machine::diagnose,
    },
    Spec {
        name: "batch",
        about: "Design one duty for each row of a CSV, .xlsx, .xls or .ods spreadsheet",
        operand: Some(Operand::required(FILE.input)),
        groups: &[SHEET_LAYOUT, OUTPUT_FILE, ONLY_JSON, CSV_FORMAT, LOAD, SERVICE, WANTED, TRAIN, SCOPE, FIXED_BELT, FIXED_PULLEYS, ORDER, STOCK_LIST, CONDITIONS, OWN_CATALOGS],
        examples: "belt batch duties.csv --output drives.xlsx

Columns are named like the flags of `belt select`, or in a usual way (Motor kW, n1, C-C distance, SF), and may \
carry a unit: Power (hp). Other columns are kept. A flag given here fills the rows that leave its column empty.",
        run: batch::run,
    },
    Spec {
        name: "serve",
        about: "Open the design page, on this computer only",
        operand: None,
        groups: &[SERVER, STOCK_LIST, STOCK_LAYOUT, OWN_CATALOGS],
        examples: "belt serve --port 8037",
        run: serve::run,
    },
    Spec {
        name: "chart",
        about: "Draw the selection chart as SVG",
        operand: None,
        groups: &[CHART, OUTPUT_FILE, OWN_CATALOGS],
        examples: "belt chart --power 7.5kW --rpm 1800 --output chart.svg",
        run: reference::chart,
    },
    Spec {
        name: "lines",
        about: "List the belt lines: each maker's belt types",
        operand: None,
        groups: &[ONLY_JSON, OWN_CATALOGS],
        examples: "belt lines",
        run: reference::lines,
    },
    Spec {
        name: "machines",
        about: "List or search the machines and motors",
        operand: Some(Operand::optional(TEXT.input).phrase()),
        groups: &[ONLY_JSON],
        examples: "belt machines pump",
        run: reference::machines,
    },
    Spec {
        name: "table",
        about: "List the catalogs' tables, or print one with its source and errata",
        operand: Some(Operand::optional(TEXT.input)),
        groups: &[ONLY_JSON, OWN_CATALOGS],
        examples: "belt table bando\nbelt table gates/rating-8mgt-12",
        run: table::table,
    },
    Spec {
        name: "catalog new",
        about: "Write a commented template for your own catalog",
        operand: Some(Operand::required(DIR.input)),
        groups: &[],
        examples: "belt catalog new my-belts",
        run: catalog::new,
    },
    Spec {
        name: "catalog check",
        about: "Check your own catalog",
        operand: Some(Operand::required(DIR.input)),
        groups: &[OWN_CATALOGS],
        examples: "belt catalog check my-belts",
        run: catalog::check,
    },
    Spec {
        name: "schema",
        about: "Print the JSON Schema of all --json output",
        operand: None,
        groups: &[],
        examples: "belt schema",
        run: reference::schema,
    },
    Spec {
        name: "completions",
        about: "Print completions for bash, zsh, fish, elvish or powershell",
        operand: Some(Operand::required(completions::SHELL.input)),
        groups: &[],
        examples: "belt completions bash",
        run: |inputs| completions::print(inputs, cli_with(|_| true)),
    },
];

/// The whole command line, for help and completions.
fn cli_with(is_needed: impl Fn(&Spec) -> bool) -> Command {
    let example = format!(
        "{}\n\nExit status: 0 done, 1 no drive fits or a check fails, 2 bad input.\nThe maker's current catalog governs.",
        COMMANDS[0].examples.lines().next().unwrap_or_default()
    );
    let start = spec::with_examples(Command::new("belt"), &example)
        .version(env!("CARGO_PKG_VERSION"))
        .about(
            "Designs timing-belt drives from the catalogs of Gates, Bando, MISUMI and TBI Motion",
        )
        .subcommand_required(true)
        .arg_required_else_help(true);
    let catalog = Command::new("catalog")
        .about("Start or check your own catalog")
        .subcommand_required(true)
        .arg_required_else_help(true);
    let (nested, plain): (Vec<&Spec>, Vec<_>) = COMMANDS
        .iter()
        .filter(|spec| is_needed(spec))
        .partition(|spec| spec.name.contains(' '));
    start
        .subcommands(plain.into_iter().map(Spec::command))
        .subcommand(catalog.subcommands(nested.into_iter().map(Spec::command)))
}

/// Whether some command has this flag.
pub(crate) fn has_flag(name: &str) -> bool {
    COMMANDS
        .iter()
        .any(|command| all_of(command.groups).any(|input| input.name == name))
}

/// The command that the arguments ask for, and its inputs.
fn parse() -> Result<(&'static Spec, Inputs)> {
    // Building only the command that is asked for halves the start-up's work.
    let first = std::env::args_os().nth(1).unwrap_or_default();
    let is_known = COMMANDS.iter().any(|spec| first == spec.name);
    let all = cli_with(|spec| !is_known || first == spec.name).get_matches();

    let (mut words, mut matches) = (Vec::new(), &all);
    while let Some((word, inner)) = matches.subcommand() {
        words.push(word);
        matches = inner;
    }
    let spec = COMMANDS.iter().find(|spec| spec.name == words.join(" "));
    let spec = spec.ok_or_else(|| Failure::new("give a command; see `belt --help`"))?;
    Ok((spec, spec.inputs(matches)?))
}

pub(crate) fn run() -> Result {
    let (spec, inputs) = parse()?;
    inputs.peek(&UNITS)?;
    output::check_files(&inputs)?;
    for (name, doubt) in inputs.doubts() {
        output::tell(format!("warning: --{name}: {doubt}"));
    }

    let status = (spec.run)(&inputs).map_err(|failure| failure.in_units(inputs.message_units()))?;
    for name in inputs.unread() {
        output::note(format!("--{name} has no effect here"));
    }
    Ok(status)
}
