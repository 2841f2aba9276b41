//! `completions`.

use belt_page::input::Inputs;
use belt_page::input::field::Field;
use belt_page::input::value::{Kind, Value, Written};
use clap::Command;
use clap_complete::Shell;

use crate::exit::{Result, Status};
use crate::output;

pub(super) const SHELL: Field<ShellName> = Field::flag("shell", "SHELL", "");

pub(super) struct ShellName;

impl Value for ShellName {
    type Output = Shell;
    const KIND: Kind = Kind::Name;

    fn read(written: Written<'_>) -> Result<Shell, String> {
        written.as_word(&[
            ("bash", Shell::Bash),
            ("zsh", Shell::Zsh),
            ("fish", Shell::Fish),
            ("elvish", Shell::Elvish),
            ("powershell", Shell::PowerShell),
        ])
    }
}

pub(super) fn print(inputs: &Inputs, mut belt: Command) -> Result {
    let mut script = Vec::new();
    clap_complete::generate(inputs.need(&SHELL)?, &mut belt, "belt", &mut script);
    output::print(&String::from_utf8_lossy(&script)).map(|()| Status::Done)
}
