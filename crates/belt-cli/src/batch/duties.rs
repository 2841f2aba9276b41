//! Which of a sheet's columns are duties, and how a row and the flags make one duty.

use belt_page::failure::{Failure, Result};
use belt_page::input::Inputs;
use belt_page::input::field::{Input, all_of};
use belt_page::input::fields::*;
use belt_page::input::groups::{FIXED_BELT, FIXED_PULLEYS, REQUEST, TRAIN};
use belt_page::input::value::Mapping;
use belt_page::request;
use belt_select::Catalogs;
use belt_select::geometry::quantity::Amount;

use super::results;
use super::spellings::{CENTRE_MAX, CENTRE_MIN, SPELLINGS, SUSPECTS};
use crate::read::sheet::{Headings, Purpose, Vocabulary, agree, mentions};

const DESCRIPTION: [&Input; 3] = [&MACHINE.input, &MOTOR.input, &HOURS.input];
const RIVALS: [[&Input; 2]; 2] = [
    [&POWER.input, &TORQUE.input],
    [&DRIVEN_RPM.input, &RATIO.input],
];

/// Beside horsepower, a bare centre distance below this may be in inches.
const LONGEST_IN_INCHES: f64 = 150.0;

/// A column gives the stages and the fixed parts only by `--column`. Pumps have stages too, and a
/// plant's list may well give the width or the teeth of the drive that is to be replaced.
fn inputs() -> impl Iterator<Item = &'static Input> + Clone {
    all_of(REQUEST).chain(all_of(&[TRAIN, FIXED_BELT, FIXED_PULLEYS]))
}

pub(super) struct Duties<'a> {
    catalogs: Catalogs,
    flags: &'a Inputs,
    vocabulary: Vocabulary,
    /// Whether any row may ask for two stages.
    pub(super) has_trains: bool,
}

/// One row's duty.
pub(super) struct Duty {
    pub(super) inputs: Inputs,
    /// A service factor that the row gives beside its machine. The more severe of the two governs.
    pub(super) own_factor: Option<Inputs>,
    pub(super) doubts: Vec<String>,
}

impl Purpose for Duties<'_> {
    const MAX_MEGABYTES: u64 = 1024;
    const EXPECTED: &'static str = "`power` or `torque`, and `rpm`. Name a column with --column \"HEADING=power\", or give a flag for every row";

    fn vocabulary(&self) -> &Vocabulary {
        &self.vocabulary
    }

    /// A title or a note above the headings may hold one of our words, but not a load and a speed.
    fn is_enough(&self, found: &[&Input]) -> bool {
        let gives = |input: &Input| self.flags.has(input) || found.iter().any(|own| own.is(input));
        !found.is_empty() && (gives(&POWER) || gives(&TORQUE)) && gives(&RPM)
    }

    /// A plant has lines, machines and motors too. A machine is needed unless something else serves.
    fn is_own_column(&self, input: &Input, cells: &[&str], found: &[&Input]) -> bool {
        let has_factor =
            self.flags.has(&SERVICE_FACTOR) || found.iter().any(|own| own.is(&SERVICE_FACTOR));
        let is_spare =
            !DESCRIPTION.iter().any(|own| own.is(input)) || has_factor || self.flags.has(input);
        let Some(known) = self.names_of(input).filter(|_| is_spare) else {
            return false;
        };
        let is_near = |typed: &str| {
            known.iter().any(|name| {
                typed.replace([' ', '_'], "-").eq_ignore_ascii_case(name)
                    || belt_text::is_slip_for(typed, name)
            })
        };
        let is_ours = |cell: &&str| {
            cell.split([',', ';', '|'])
                .any(|typed| is_near(typed.trim()))
        };
        !cells.iter().take(200).any(is_ours) && !cells.iter().any(|cell| self.is_known(input, cell))
    }

    fn takes_many(&self, input: &Input) -> bool {
        input.is(&IDLER)
    }

    fn are_rivals(&self, one: &Input, other: &Input) -> bool {
        RIVALS.iter().any(|[first, second]| {
            one.is(first) && other.is(second) || one.is(second) && other.is(first)
        })
    }

    fn suspects(&self, heading: &str, cells: &[&str], _: &[&Input]) -> Option<&'static str> {
        let is_figure = |cell: &&str| {
            cell.trim_start_matches(['±', '+', '/', '-', '~', '=', 'i', ' '])
                .starts_with(char::is_numeric)
        };
        let is_ours = self.vocabulary.names_number(heading);
        let found = SUSPECTS.iter().find(|(_, words)| mentions(heading, words));
        found
            .filter(|_| is_ours || cells.iter().any(is_figure))
            .map(|&(what, _)| what)
    }

    fn needs_figures(&self) -> bool {
        !(self.flags.has(&RPM) && (self.flags.has(&POWER) || self.flags.has(&TORQUE)))
    }

    fn own_headings(&self, headings: Vec<String>) -> Vec<Option<String>> {
        results::own_headings(headings)
    }
}

impl<'a> Duties<'a> {
    pub(super) fn new(catalogs: Catalogs, flags: &'a Inputs) -> Result<Self> {
        let mut vocabulary = Vocabulary::new(all_of(REQUEST), SPELLINGS);
        let mut has_trains = request::arrangement(flags)?.is_some();
        for mapping in flags.all(&COLUMN)? {
            let input = vocabulary.map(&mapping, inputs(), !flags.has(&STOCK))?;
            has_trains |= TRAIN
                .inputs
                .iter()
                .any(|own| input.is_some_and(|input| input.is(own)));
        }
        Ok(Self {
            catalogs,
            flags,
            vocabulary,
            has_trains,
        })
    }

    /// Whether a `--column` is for this sheet. Any other must be for the stock list.
    pub(super) fn takes(&self, mapping: &Mapping, headings: &Headings) -> bool {
        headings.has_column(mapping) && self.vocabulary.is_mapped(&mapping.heading)
    }

    /// The names that an input takes, if they are the catalogs'.
    fn names_of(&self, input: &Input) -> Option<Vec<&'static str>> {
        let catalogs = self.catalogs;
        Some(match input {
            _ if input.is(&MACHINE) => catalogs.machines().map(|term| term.id).collect(),
            _ if input.is(&MOTOR) => catalogs.motors().map(|term| term.id).collect(),
            _ if input.is(&LINES) => catalogs.lines().map(|line| line.id()).collect(),
            _ if input.is(&CATALOGS) => catalogs
                .library()
                .catalogs
                .iter()
                .map(|catalog| catalog.id)
                .collect(),
            _ => return None,
        })
    }

    fn is_known(&self, input: &Input, typed: &str) -> bool {
        let typed = typed.replace([' ', '_'], "-");
        self.names_of(input)
            .is_some_and(|known| known.iter().any(|name| typed.eq_ignore_ascii_case(name)))
    }

    /// A flag fills what the row leaves open, and never what the row says in another way.
    pub(super) fn complete(&self, mut inputs: Inputs) -> Result<Duty> {
        let mut doubts: Vec<String> = inputs
            .doubts()
            .map(|(name, doubt)| format!("{name}: {doubt}"))
            .collect();
        doubts.extend(doubt_of_inches(&inputs));
        join_centres(&mut inputs)?;
        let own_factor = inputs.get(&SERVICE_FACTOR)?;
        let own_description = DESCRIPTION.iter().filter(|input| inputs.has(input)).count();
        let given: Vec<&Input> = RIVALS
            .iter()
            .flatten()
            .copied()
            .filter(|input| inputs.has(input))
            .collect();
        let is_open = |input: &Input| {
            self::inputs().any(|own| own.is(input))
                && !given.iter().any(|own| self.are_rivals(own, input))
        };
        inputs.fall_back_on(self.flags, is_open);
        reconcile_loads(&mut inputs)?;
        reconcile_speeds(&mut inputs)?;

        let mut set_aside = None;
        if inputs.has(&SERVICE_FACTOR) && (own_factor.is_some() || own_description > 0) {
            if own_description > 0 && self.is_described(&inputs) {
                let factor = inputs.remove(&[&SERVICE_FACTOR]);
                set_aside = own_factor.map(|_| factor);
            } else {
                if own_factor.is_none() && own_description > 1 {
                    doubts.push("its machine, motor and hours are not all known, so --service-factor is used".into());
                }
                inputs.remove(&DESCRIPTION);
            }
        }
        Ok(Duty {
            inputs,
            own_factor: set_aside,
            doubts,
        })
    }

    fn is_described(&self, inputs: &Inputs) -> bool {
        let is_known = |field| {
            inputs
                .name(field)
                .is_some_and(|name| self.is_known(field, name))
        };
        is_known(&MACHINE) && is_known(&MOTOR) && inputs.has(&HOURS)
    }
}

fn doubt_of_inches(inputs: &Inputs) -> Option<String> {
    let power = inputs.written(&POWER)?;
    let own_unit = POWER.measure()?.unit(Amount::read(power.text).ok()?.unit);
    let is_in_horsepower = own_unit.or(power.unit)?.0[0] == "hp";
    let centre = inputs.written(&CENTRE).or(inputs.written(&CENTRE_MAX))?;
    let is_bare = centre.unit.is_none()
        && !centre
            .text
            .replace("to", "")
            .contains(|c: char| c.is_alphabetic() || "\"″”'".contains(c));
    let is_short = Amount::read(centre.text).ok()?.number < LONGEST_IN_INCHES;
    let is_doubted = inputs.doubts().any(|(name, _)| name == CENTRE.name);
    (is_in_horsepower && is_bare && is_short && !is_doubted).then(|| {
        let text = belt_text::shorten(centre.text);
        format!("centre: `{text}` is read in mm, but beside horsepower it probably means inches; put (in) or (mm) in the heading")
    })
}

/// A minimum and a maximum centre distance make one range, which holds any nominal one.
fn join_centres(inputs: &mut Inputs) -> Result<()> {
    let refuse = |message: &str| Err(Failure::at(CENTRE.name, message));
    let (min, max) = match (inputs.get(&CENTRE_MIN)?, inputs.get(&CENTRE_MAX)?) {
        (None, None) => return Ok(()),
        (Some(min), Some(max)) => (min, max),
        _ => return refuse("the row gives only one of the minimum and the maximum; give both"),
    };
    let nominal = inputs.get(&CENTRE)?.map(|centre| centre.nominal());
    if nominal.is_some_and(|nominal| nominal < min || nominal > max) {
        return refuse("it is not between the row's minimum and maximum; correct one");
    }
    inputs.remove(&[&CENTRE, &CENTRE_MIN, &CENTRE_MAX]);
    inputs.add(&CENTRE, &format!("{}..{}", min.mm(), max.mm()));
    Ok(())
}

/// Of a power and a torque that agree, the greater is kept.
fn reconcile_loads(inputs: &mut Inputs) -> Result<()> {
    if !(inputs.has(&POWER) && inputs.has(&TORQUE) && inputs.has(&RPM)) {
        return Ok(());
    }
    let (power, torque, speed) = (
        inputs.need(&POWER)?,
        inputs.need(&TORQUE)?,
        inputs.need(&RPM)?,
    );
    let by_torque = torque.at(speed);
    if !agree(power.kw(), by_torque.kw()) {
        return Err(Failure::at(
            POWER.name,
            format!("power is {power}, but {torque} at {speed} is {by_torque}; correct one"),
        ));
    }
    inputs.remove(&[if power < by_torque { &POWER } else { &TORQUE }]);
    Ok(())
}

/// Of a driven speed and a ratio that agree, the speed is kept, as a ratio is often rounded.
fn reconcile_speeds(inputs: &mut Inputs) -> Result<()> {
    if !(inputs.has(&DRIVEN_RPM) && inputs.has(&RATIO) && inputs.has(&RPM)) {
        return Ok(());
    }
    let (driver, driven, ratio) = (
        inputs.need(&RPM)?,
        inputs.need(&DRIVEN_RPM)?,
        inputs.need(&RATIO)?,
    );
    if !agree(driver.rpm(), ratio * driven.rpm()) {
        let ratio = belt_text::brief(ratio);
        return Err(Failure::at(
            RATIO.name,
            format!(
                "ratio is {ratio}, which does not turn {driver} into the driven-rpm of {driven}; correct one"
            ),
        ));
    }
    inputs.remove(&[&RATIO]);
    Ok(())
}
