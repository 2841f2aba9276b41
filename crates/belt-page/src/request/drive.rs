//! A drive that exists, by its marking or by its line and size.

use belt_select::{BasicRating, RatingSource};
use belt_select::{Catalogs, Design, Drive, Line, Marking, PartKind, Reading, Warning};
use belt_text::{message, shorten};

use super::{With, duty};
use crate::failure::{Failure, Result};
use crate::input::fields::*;
use crate::input::{Inputs, missing, need};

/// What `--belt` says, and the warnings about its words.
pub(crate) struct MarkedBelt {
    pub(crate) reading: Reading,
    pub(crate) of_words: Vec<Warning>,
}

/// Whether a marking's warning is about its words beside the part number.
pub fn is_about_words(warning: &Warning) -> bool {
    matches!(
        warning,
        Warning::WordsIgnored(_)
            | Warning::JoinedBelt
            | Warning::OtherCords
            | Warning::RatedAsOrdinary(_)
    )
}

/// The one reading of a marking, which its kind and its line settle where they are known.
pub fn only_reading(
    mut marking: Marking,
    kind: Option<PartKind>,
    line: Option<Line>,
) -> Result<Reading> {
    let first = marking.readings[0].clone();
    marking
        .readings
        .retain(|reading| kind.is_none_or(|kind| reading.kind == kind));
    if let Some(kind) = kind.filter(|_| marking.readings.is_empty()) {
        return Err(Failure::at(
            BELT.name,
            format!("the marking reads as {first}, not as a {kind}; give the {kind}'s own"),
        ));
    }
    if let Some(line) = line {
        marking = marking.of_line(line)?;
    }
    Ok(marking.only()?.clone())
}

/// The reading of `belt`, with `width` where the marking has none.
pub(crate) fn marked_belt(catalogs: Catalogs, inputs: &Inputs) -> Result<Option<MarkedBelt>> {
    inputs.exclusive(&BELT, &[&BELT_TEETH])?;
    let Some(text) = inputs.name(&BELT) else {
        return Ok(None);
    };
    let marking = catalogs.read_marking(text)?;
    let mut of_words = marking.warnings.clone();
    of_words.retain(is_about_words);
    let line = inputs.name(&LINE).map(|id| catalogs.line(id)).transpose()?;
    let mut reading = only_reading(marking, Some(PartKind::Belt), line)?;
    // A named line says what the grade is.
    of_words.retain(|warning| line.is_none() || !matches!(warning, Warning::RatedAsOrdinary(_)));

    match (reading.width, inputs.get(&WIDTH)?) {
        (Some(marked), Some(given)) if (marked.mm() - given.mm()).abs() > 0.1 => {
            let message = message!(
                "`{text}` is {marked} wide, but width is {given}; leave one out",
                text = shorten(text),
                marked,
                given
            );
            return Err(Failure::saying(BELT.name, message));
        }
        (marked, given) => reading.width = marked.or(given),
    }
    Ok(Some(MarkedBelt { reading, of_words }))
}

pub fn check(catalogs: Catalogs, inputs: &Inputs) -> Result<Design> {
    let mut needs = duty::needs(inputs);
    inputs.exclusive(&TEETH, &[&DRIVER_TEETH, &DRIVEN_TEETH])?;
    if !inputs.has(&TEETH) {
        needs.extend([need!(DRIVER_TEETH), need!(DRIVEN_TEETH)]);
    }
    match (inputs.has(&BELT), inputs.has(&LINE)) {
        (true, _) => {}
        (false, true) => needs.extend([need!(BELT_TEETH), need!(WIDTH)]),
        (false, false) => needs.push(need!(BELT).or("line, width and belt-teeth")),
    }
    inputs.need_all(&needs)?;

    let (duty, marked) = (duty::duty(inputs)?, marked_belt(catalogs, inputs)?);
    let drive = drive(catalogs, inputs, marked.as_ref())?;
    let mut design = catalogs
        .check(&duty, &drive)
        .map_err(|error| blame_marking(inputs, error))?;
    let doubt = marked
        .as_ref()
        .and_then(|marked| marked.reading.doubt_of(design.line));
    let mut of_words = marked.map_or(Vec::new(), |marked| marked.of_words);
    // The design itself knows whether it is rated as an ordinary belt.
    of_words.retain(|warning| !matches!(warning, Warning::RatedAsOrdinary(_)));
    let alternatives = catalogs.rated_alternatives(&duty, &design);
    design.add_warnings(doubt.into_iter().chain(of_words).chain(alternatives));
    Ok(design)
}

/// A width that came from a marking is the marking's fault.
pub(crate) fn blame_marking(inputs: &Inputs, error: belt_select::Error) -> Failure {
    if error.input() == Some(WIDTH.name) && inputs.has(&BELT) && !inputs.has(&WIDTH) {
        Failure::saying(BELT.name, error)
    } else {
        error.into()
    }
}

fn drive(catalogs: Catalogs, inputs: &Inputs, marked: Option<&MarkedBelt>) -> Result<Drive> {
    let teeth = match inputs.get(&TEETH)? {
        Some(teeth) => teeth,
        None => [inputs.need(&DRIVER_TEETH)?, inputs.need(&DRIVEN_TEETH)?],
    };
    let drive = match (marked, inputs.name(&LINE)) {
        (Some(marked), _) => {
            let mut reading = marked.reading.clone();
            let mut line = catalogs.line_for(&reading)?;
            // The maker's own figure is for this very belt, so none of our fitted factors apply.
            if inputs.has(&BASIC_RATING)
                && line.rating_source() == RatingSource::Fitted
                && !reading.names_line
            {
                line = catalogs.any_make_for(&reading)?;
            }
            // Nothing is assumed of a belt of any make.
            reading.names_line |= !reading.lines.contains(&line);
            reading.lines = vec![line];
            Drive::from_reading(&reading, teeth)?
        }
        (None, Some(id)) => Drive::new(
            catalogs.line(id)?,
            teeth,
            inputs.need(&BELT_TEETH)?,
            inputs.need(&WIDTH)?,
        ),
        (None, None) => {
            return Err(missing(
                &BELT,
                "give its marking, or line, width and belt-teeth",
            ));
        }
    };
    Ok(drive
        .shafts(inputs.get(&DRIVER_SHAFT)?, inputs.get(&DRIVEN_SHAFT)?)
        .with(inputs.get(&BASIC_RATING)?, Drive::basic_rating))
}

/// One pulley's basic rating.
pub fn rating(catalogs: Catalogs, inputs: &Inputs) -> Result<BasicRating> {
    inputs.need_all(&[need!(LINE), need!(SMALL_TEETH), need!(RPM)])?;
    let line = catalogs.line(&inputs.need(&LINE)?)?;
    Ok(line.basic_rating(
        inputs.need(&SMALL_TEETH)?,
        inputs.need(&RPM)?,
        inputs.get(&WIDTH)?,
    )?)
}
