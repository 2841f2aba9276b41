//! A command's declaration, and how it becomes flags, help and inputs.

use belt_page::failure::{Failure, Result};
use belt_page::input::Inputs;
use belt_page::input::field::{Group, Input, all_of};
use belt_page::input::fields::{CENTRE, COLUMN, OUTPUT};
use belt_page::input::value::Kind;
use belt_page::request::With;
use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint};

use crate::exit;

pub(super) struct Spec {
    /// One word, or a word under `catalog`.
    pub(super) name: &'static str,
    pub(super) about: &'static str,
    pub(super) operand: Option<Operand>,
    pub(super) groups: &'static [Group],
    /// One to a line, and any remarks after a blank line. They must paste into bash and PowerShell.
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
        let flags = self
            .groups
            .iter()
            .flat_map(|group| group.inputs.iter().map(|input| flag(input, group.heading)));
        let name = self.name.rsplit(' ').next().unwrap_or_default();
        with_examples(Command::new(name), self.examples)
            .about(self.about)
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

/// Adds examples to the help, each on one line, as no way to continue a line works in every shell.
/// They are in the template, which is the one place where clap does not wrap text.
pub(super) fn with_examples(command: Command, examples: &str) -> Command {
    let (examples, remarks) = examples.split_once("\n\n").unwrap_or((examples, ""));
    let examples = String::from_iter(examples.lines().map(|line| format!("\n  {line}")));
    let template = format!(
        "{{about}}\n\n{{usage-heading}} {{usage}}\n\n{{all-args}}\n\nExamples:{examples}{{after-help}}"
    );
    let remarks = Some(remarks.to_owned()).filter(|remarks| !remarks.is_empty());
    command
        .help_template(template)
        .with(remarks, Command::after_help)
}
