//! A command's declaration, and how it becomes flags, help and inputs.

use belt_page::failure::{Failure, Result};
use belt_page::input::Inputs;
use belt_page::input::field::{Group, Input, all_of};
use belt_page::input::fields::{CENTRE, COLUMN, OUTPUT};
use belt_page::input::value::Kind;
use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint};

use crate::exit;

pub(super) struct Spec {
    /// One word, or a word under `catalog`.
    pub(super) name: &'static str,
    pub(super) about: &'static str,
    pub(super) operand: Option<Operand>,
    pub(super) groups: &'static [Group],
    pub(super) examples: &'static str,
    pub(super) run: fn(&Inputs) -> exit::Result,
}

/// A command's argument that is no flag.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    input: Input,
    is_required: bool,
    /// Whether it may be several words without quotes.
    is_phrase: bool,
}

impl Operand {
    pub(super) const fn required(input: Input) -> Self {
        Self {
            input,
            is_required: true,
            is_phrase: false,
        }
    }

    pub(super) const fn optional(input: Input) -> Self {
        Self {
            is_required: false,
            ..Self::required(input)
        }
    }

    pub(super) const fn phrase(self) -> Self {
        Self {
            is_phrase: true,
            ..self
        }
    }

    fn arg(self) -> Arg {
        let arg = Arg::new(self.input.name)
            .value_name(self.input.value_name)
            .required(self.is_required);
        match self.input.kind {
            _ if self.is_phrase => arg.num_args(1..),
            Kind::Path => arg.value_hint(ValueHint::AnyPath),
            _ => arg,
        }
    }
}

fn flag(input: &Input, heading: &'static str) -> Arg {
    let arg = Arg::new(input.name)
        .long(input.name)
        .help(input.help)
        .help_heading(heading);
    let action = if input.is_list {
        ArgAction::Append
    } else {
        ArgAction::Set
    };
    let with_value = |arg: Arg| arg.value_name(input.value_name).action(action);
    match input.kind {
        Kind::Switch => arg.action(ArgAction::SetTrue),
        Kind::Name => with_value(arg),
        Kind::Path if input.is(&COLUMN) => with_value(arg),
        Kind::Path => with_value(arg)
            .value_hint(ValueHint::AnyPath)
            .short(input.is(&OUTPUT).then_some('o')),
        // A negative quantity is refused with its cause, not taken for a flag.
        Kind::Number(_) => with_value(arg)
            .allow_hyphen_values(true)
            .visible_alias(input.is(&CENTRE).then_some("center")),
    }
}

impl Spec {
    pub(super) fn command(&self) -> Command {
        let example = |line: &str| {
            if line.starts_with("belt ") {
                folded(line)
            } else {
                line.into()
            }
        };
        let examples: Vec<String> = self.examples.lines().map(example).collect();
        let flags = self
            .groups
            .iter()
            .flat_map(|group| group.inputs.iter().map(|input| flag(input, group.heading)));
        Command::new(self.name.rsplit(' ').next().unwrap_or_default())
            .about(self.about)
            .after_help(format!("Examples:\n{}", examples.join("\n")))
            .args(self.operand.map(Operand::arg))
            .args(flags)
    }

    pub(super) fn inputs(&self, matches: &ArgMatches) -> Result<Inputs> {
        let values = |input: &Input| {
            matches
                .get_many::<String>(input.name)
                .into_iter()
                .flatten()
                .map(String::as_str)
        };
        let mut inputs = Inputs::default();
        for input in all_of(self.groups) {
            match input.kind {
                Kind::Switch if matches.get_flag(input.name) => inputs.add(input, "yes"),
                Kind::Switch => {}
                _ if values(input).any(|text| text.trim().is_empty()) => {
                    return Err(Failure::at(
                        input.name,
                        "the value is empty; give one, or leave the flag out",
                    ));
                }
                _ => values(input).for_each(|text| inputs.add(input, text)),
            }
        }
        if let Some(Operand { input, .. }) = &self.operand {
            inputs.add(input, &values(input).collect::<Vec<_>>().join(" "));
        }
        Ok(inputs)
    }
}

/// An example, broken before flags so that it fits a narrow terminal and can still be pasted.
pub(super) fn folded(example: &str) -> String {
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
