//! The commands, their flags and their help.

mod catalog;
mod design;
mod geometry;
mod machine;
mod reference;

use clap::{Arg, ArgMatches, Command, ValueHint};
pub(crate) use reference::chart_svg;

use crate::failure::{Failure, Result};
use crate::fields::*;
use crate::inputs::Inputs;
use crate::{batch, output, serve};

pub(crate) struct Spec {
    /// One word, or a word under `catalog`.
    name: &'static str,
    about: &'static str,
    /// The name of the positional argument: `[OPTIONAL]`, `<REQUIRED>`, and `...` for words.
    operand: &'static str,
    pub(crate) groups: &'static [Group],
    examples: &'static str,
    run: fn(&Inputs) -> Result,
}

pub(crate) const COMMANDS: &[Spec] = &[
    Spec {
        name: "select",
        about: "Find the drives for a duty, from every maker at once",
        operand: "",
        groups: &[LOAD, SERVICE, TARGET, SCOPE, SORT, STOCK, LIST, CONDITIONS, OUTPUT, REPORTS, DRAWINGS, CATALOG_DIR],
        examples: "belt select --power 5kW --rpm 1800 --driven-rpm 1485 --centre 510±20 --machine wood-lathe --motor high-torque --hours 11
belt select --power 200W --rpm 1450 --ratio 2 --centre 200+-20 --service-factor 1.6 --explain",
        run: design::select,
    },
    Spec {
        name: "check",
        about: "Rate a drive that you have, and give its margin",
        operand: "",
        groups: &[DRIVE, LOAD, SERVICE, CONDITIONS, OUTPUT, REPORTS, DRAWINGS, CATALOG_DIR],
        examples: "belt check --belt 8MGT-1280-12 --driver-teeth 28 --driven-teeth 34 --power 5kW --rpm 1800 --service-factor 1.5
belt check --line tbi-s8m --width 40 --belt-teeth 135 --driver-teeth 40 --driven-teeth 44 --power 3.7 --rpm 900 --service-factor 2 --basic-rating 13.17",
        run: design::check,
    },
    Spec {
        name: "rating",
        about: "Look up a line's basic rating",
        operand: "",
        groups: &[RATING, OUTPUT, CATALOG_DIR],
        examples: "belt rating --line gates-8mgt --teeth 28 --rpm 1800",
        run: design::rating,
    },
    Spec {
        name: "geometry",
        about: "Solve two pulleys exactly, or search for pulleys and belts that fit",
        operand: "",
        groups: &[GEOMETRY, FIT, OUTPUT, CATALOG_DIR],
        examples: "belt geometry --profile 8MGT --teeth 28,34 --belt-teeth 160
belt geometry --profile 8MGT --teeth 28,34 --centre 510
belt geometry --pitch 2 --ratio 3 --centre 100",
        run: geometry::geometry,
    },
    Spec {
        name: "layout",
        about: "Solve a belt around any number of pulleys and idlers",
        operand: "<FILE>",
        groups: &[OUTPUT, DRAWINGS, CATALOG_DIR],
        examples: "belt layout drive.toml --svg drive.svg

The file is TOML: `pitch = 5`, or a `profile` or `line`; then, in belt order, a [[pulley]] with x, y and \
teeth or diameter for each, and side = \"back\" for a back idler. docs/layout.md has the rest.",
        run: geometry::layout,
    },
    Spec {
        name: "linear",
        about: "Find belts and pulleys for a linear axis",
        operand: "",
        groups: &[AXIS, SERVICE, SCOPE, STOCK, LIST, OUTPUT, REPORTS, DRAWINGS, CATALOG_DIR],
        examples: "belt linear --mass 12kg --acceleration 5 --speed 1.5 --travel 600 --friction 0.05 --service-factor 2",
        run: design::linear,
    },
    Spec {
        name: "tension",
        about: "Give an installed belt's tension, and judge a measurement",
        operand: "",
        groups: &[INSTALLED, LOAD, OUTPUT, CATALOG_DIR],
        examples: "belt tension --belt 400S8M1080 --teeth 40,44 --frequency 70
belt tension --span 300 --mass 25g/m --frequency 95",
        run: machine::tension,
    },
    Spec {
        name: "part",
        about: "Read a belt's or pulley's marking",
        operand: "<TEXT>...",
        groups: &[OUTPUT, CATALOG_DIR],
        examples: "belt part 800-8M-20\nbelt part 16 T10/500",
        run: machine::part,
    },
    Spec {
        name: "diagnose",
        about: "Go from a symptom to its causes and remedies",
        operand: "[TEXT]...",
        groups: &[ONLY_JSON],
        examples: "belt diagnose noise",
        run: machine::diagnose,
    },
    Spec {
        name: "batch",
        about: "Design one duty for each row of a CSV file",
        operand: "<FILE>",
        groups: &[OUTPUT_FILE, ONLY_JSON, LOAD, SERVICE, TARGET, SCOPE, SORT, STOCK, CONDITIONS, CATALOG_DIR],
        examples: "belt batch duties.csv --output drives.csv

Columns are named like the flags of `belt select`, and may carry a unit: Power (hp). Other columns are \
kept. A flag given here fills the rows that leave its column empty.",
        run: batch::run,
    },
    Spec {
        name: "serve",
        about: "Open the design page, on this computer only",
        operand: "",
        groups: &[PORT, STOCK, CATALOG_DIR],
        examples: "belt serve --port 8037",
        run: serve::run,
    },
    Spec {
        name: "chart",
        about: "Draw the selection chart as SVG",
        operand: "",
        groups: &[CHART, OUTPUT_FILE, CATALOG_DIR],
        examples: "belt chart --power 7.5kW --rpm 1800 --output chart.svg",
        run: reference::chart,
    },
    Spec {
        name: "lines",
        about: "List the belt lines",
        operand: "",
        groups: &[ONLY_JSON, CATALOG_DIR],
        examples: "belt lines",
        run: reference::lines,
    },
    Spec {
        name: "machines",
        about: "List or search the machines and motors",
        operand: "[TEXT]...",
        groups: &[ONLY_JSON],
        examples: "belt machines pump",
        run: reference::machines,
    },
    Spec {
        name: "table",
        about: "List the catalogs' tables, or print one with its source and errata",
        operand: "[TEXT]",
        groups: &[ONLY_JSON, CATALOG_DIR],
        examples: "belt table bando\nbelt table gates/rating-8mgt-12",
        run: reference::table,
    },
    Spec {
        name: "catalog new",
        about: "Write a commented template for your own catalog",
        operand: "<DIR>",
        groups: &[],
        examples: "belt catalog new my-belts",
        run: catalog::new,
    },
    Spec {
        name: "catalog check",
        about: "Check your own catalog",
        operand: "<DIR>",
        groups: &[CATALOG_DIR],
        examples: "belt catalog check my-belts",
        run: catalog::check,
    },
    Spec {
        name: "schema",
        about: "Print the JSON Schema of all --json output",
        operand: "",
        groups: &[],
        examples: "belt schema",
        run: reference::schema,
    },
    Spec {
        name: "completions",
        about: "Print completions for bash, zsh, fish, elvish or powershell",
        operand: "<SHELL>",
        groups: &[],
        examples: "belt completions bash",
        run: reference::completions,
    },
];

/// The whole command line, for help and completions.
fn cli_with(is_needed: impl Fn(&Spec) -> bool) -> Command {
    let start = Command::new("belt")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Designs timing-belt drives from the catalogs of Gates, Bando, MISUMI and TBI Motion")
        .after_help(format!(
            "Example:\n{}\n\nExit status: 0 done, 1 no drive fits or a check fails, 2 bad input.\nThe maker's current catalog governs.",
            folded(COMMANDS[0].examples.lines().next().unwrap_or_default())
        ))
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

/// An example, broken before flags so that it fits a narrow terminal and can still be pasted.
fn folded(example: &str) -> String {
    const COLUMNS: usize = 74;
    let mut flags = example.split(" --");
    let mut lines = vec![format!("  {}", flags.next().unwrap_or_default())];
    for flag in flags {
        match lines
            .last_mut()
            .filter(|line| line.len() + flag.len() < COLUMNS)
        {
            Some(line) => *line += &format!(" --{flag}"),
            None => lines.push(format!("    --{flag}")),
        }
    }
    lines.join(" \\\n")
}

/// Building only the command that is asked for halves the start-up's work.
pub(crate) fn cli() -> Command {
    let first = std::env::args_os().nth(1).unwrap_or_default();
    let is_known = COMMANDS.iter().any(|spec| first == spec.name);
    cli_with(|spec| !is_known || first == spec.name)
}

impl Spec {
    fn operand_id(&self) -> Option<&'static str> {
        ["file", "dir", "text", "shell"]
            .into_iter()
            .find(|id| self.operand.to_lowercase().contains(id))
    }

    fn command(&self) -> Command {
        let examples: String = self
            .examples
            .lines()
            .map(|line| {
                if line.starts_with("belt ") {
                    format!("\n{}", folded(line))
                } else {
                    format!("\n{line}")
                }
            })
            .collect();
        let command = Command::new(self.name.rsplit(' ').next().unwrap_or_default())
            .about(self.about)
            .after_help(format!("Examples:{examples}"));
        let operand = self.operand_id().map(|id| {
            let arg = Arg::new(id)
                .value_name(self.operand.trim_matches(['<', '>', '[', ']', '.']))
                .required(self.operand.starts_with('<'));
            let arg = if self.operand.ends_with("...") {
                arg.num_args(1..)
            } else {
                arg
            };
            if ["file", "dir"].contains(&id) {
                arg.value_hint(ValueHint::AnyPath)
            } else {
                arg
            }
        });
        command.args(operand).args(
            self.groups
                .iter()
                .flat_map(|group| group.1.iter().map(|field| field.arg(group.0))),
        )
    }

    fn inputs(&self, matches: &ArgMatches) -> Result<Inputs> {
        let mut inputs = Inputs::default();
        let values = |id| {
            matches
                .get_many::<String>(id)
                .into_iter()
                .flatten()
                .map(String::as_str)
        };
        for field in all_of(self.groups) {
            if field.is_switch() {
                inputs.set(
                    field.name,
                    if matches.get_flag(field.name) {
                        "yes"
                    } else {
                        ""
                    },
                );
            } else if values(field.name).any(|text| text.trim().is_empty()) {
                return Err(Failure::at(
                    field.name,
                    "the value is empty; give one, or leave the flag out",
                ));
            } else {
                values(field.name).for_each(|text| inputs.add(field, text));
            }
        }
        if let Some(id) = self.operand_id() {
            inputs.set(id, &values(id).collect::<Vec<_>>().join(" "));
        }
        Ok(inputs)
    }
}

pub(crate) fn run(mut matches: &ArgMatches) -> Result {
    let mut words = Vec::new();
    while let Some((word, inner)) = matches.subcommand() {
        words.push(word);
        matches = inner;
    }
    let spec = COMMANDS
        .iter()
        .find(|spec| spec.name == words.join(" "))
        .ok_or_else(|| Failure::new("give a command; see `belt --help`"))?;
    let inputs = spec.inputs(matches)?;
    inputs.units()?;
    output::check_distinct(&inputs)?;
    (spec.run)(&inputs)
}
