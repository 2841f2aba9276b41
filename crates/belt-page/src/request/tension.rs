//! An installed belt, its target and a measurement.

use belt_select::geometry::Profile;
use belt_select::geometry::quantity::Range;
use belt_select::{
    Catalogs, Duty, Force, Frequency, InstalledBelt, Length, Line, MassPerLength, Measurement,
    Service, TensionCheck, Verdict, Warning,
};

use super::drive::{self, MarkedBelt};
use super::{With, duty};
use crate::failure::{Failure, Result};
use crate::input::fields::*;
use crate::input::value::{BeltMass, Target};
use crate::input::{Inputs, missing};

/// How far either way from a single target a tension is still right.
const TARGET_SPREAD: f64 = 0.05;

/// What is known of the belt, from its marking or from flags.
#[derive(Default)]
struct Known {
    line: Option<Line>,
    profile: Option<Profile>,
    marked_width: Option<Length>,
    teeth: Option<u32>,
    /// Whether the marking leaves the line open, so that one was chosen for it.
    is_guess: bool,
    warnings: Vec<Warning>,
}

/// With a note if an input is likely to have been misunderstood.
pub fn tension(
    catalogs: Catalogs,
    inputs: &Inputs,
) -> Result<(TensionCheck, Option<&'static str>)> {
    let known = Known::new(catalogs, inputs)?;
    inputs.exclusive(&TEETH, &[&SPAN, &DRIVER_TEETH, &DRIVEN_TEETH])?;
    inputs.exclusive(&AXIS_FORCE, &[&POWER, &TORQUE])?;
    inputs.exclusive(&FREQUENCY, &[&FORCE])?;

    let belt = InstalledBelt::new(known.span(catalogs, inputs)?)
        .with(known.mass(inputs)?, InstalledBelt::mass);
    let belt = known.on_line(belt, inputs)?;
    let target = inputs
        .get(&TARGET)?
        .map(|target| as_forces(target, &belt))
        .transpose()?;
    let belt = belt.with(target, |belt, [min, max]| belt.target(min, max));

    let note = inputs.get(&FREQUENCY)?.map(Measurement::Frequency);
    let measurement = note.or(inputs.get(&FORCE)?.map(Measurement::Force));
    let check = match known.line {
        Some(_) => check_under_load(catalogs, inputs, &belt, measurement)?,
        None => belt.check(measurement),
    };
    let mut check = check.map_err(|error| drive::blame_marking(inputs, error))?;
    check.warnings.extend(known.warnings);
    let is_whole = matches!(inputs.get(&BELT_MASS)?, Some(BeltMass::Whole(_)));
    let ignores_width = is_whole && known.line.is_none() && inputs.get(&WIDTH)?.is_some();
    let note = "--width has no effect, as --mass is for the whole belt; write g/m/mm if it is for each millimetre of width";
    Ok((check, ignores_width.then_some(note)))
}

/// The outer error is the inputs', and the inner one the calculation's.
fn check_under_load(
    catalogs: Catalogs,
    inputs: &Inputs,
    belt: &InstalledBelt,
    measurement: Option<Measurement>,
) -> Result<Result<TensionCheck, belt_select::Error>> {
    if let Some(force) = inputs.get(&AXIS_FORCE)? {
        let service = duty::optional_service(inputs)?;
        return Ok(catalogs.check_axis_tension(belt, force, service.as_ref(), measurement));
    }
    let Some(load) = duty::load(inputs)? else {
        if inputs.has(&PEAK_TORQUE) || duty::has_stop(inputs) {
            return Err(missing(
                &POWER,
                "a peak or a stop needs the running power or torque too",
            ));
        }
        return Ok(belt.check(measurement));
    };

    let teeth = match inputs.get(&TEETH)? {
        Some(teeth) => teeth,
        // Only an inertia's load depends on the driven pulley.
        None if duty::has_stop(inputs) => {
            [inputs.need(&DRIVER_TEETH)?, inputs.need(&DRIVEN_TEETH)?]
        }
        None => {
            let driver = inputs.need(&DRIVER_TEETH)?;
            [driver, inputs.get(&DRIVEN_TEETH)?.unwrap_or(driver)]
        }
    };
    let (speed, service) = (inputs.need(&RPM)?, duty::optional_service(inputs)?);
    if service.is_none() && !inputs.has(&PEAK_TORQUE) && !duty::has_stop(inputs) {
        return Ok(belt.load(load, speed, teeth[0]).check(measurement));
    }
    let duty = Duty::new(load, speed, service.unwrap_or(Service::factor(1.0)));
    Ok(catalogs.check_drive_tension(
        belt,
        &duty::with_conditions(duty, inputs)?,
        teeth,
        measurement,
    ))
}

/// The driver's and the driven pulley's teeth, however they are given.
fn pulley_teeth(inputs: &Inputs) -> Result<Option<[u32; 2]>> {
    if inputs.has(&SPAN) || !inputs.has(&DRIVEN_TEETH) {
        return inputs.get(&TEETH);
    }
    Ok(Some([
        inputs.need(&DRIVER_TEETH)?,
        inputs.need(&DRIVEN_TEETH)?,
    ]))
}

/// Why the answer is no, if it is.
pub fn tension_fault(check: &TensionCheck) -> Option<String> {
    let has_nothing = check.target.or(check.floor).is_none() && check.measured.is_none();
    let is_too_tight = |warning: &Warning| {
        matches!(
            warning,
            Warning::AboveMaximumTension {
                is_needed: false,
                ..
            }
        )
    };
    let is_above_shown = |warning: &Warning| matches!(warning, Warning::AboveShownTension { .. });
    match check.verdict {
        None if check.warnings.iter().any(is_above_shown) => Some("the tension is above the highest figure that we know for such a belt".into()),
        None if check.warnings.iter().any(is_too_tight) => Some("the tension is above the belt's maximum".into()),
        Some(Verdict::Right) => None,
        Some(action) => Some(format!("the tension is outside its target: {action} the belt")),
        None => has_nothing.then(|| "our catalogs give no tension for this belt; give --power, --rpm and the teeth, or a --target".into()),
    }
}

impl Known {
    fn new(catalogs: Catalogs, inputs: &Inputs) -> Result<Self> {
        if let Some(marked) = drive::marked_belt(catalogs, inputs)? {
            return Self::by_marking(catalogs, marked, inputs.has(&BELT_MASS));
        }
        let Some(id) = inputs.name(&LINE) else {
            return Ok(Self::default());
        };
        let line = catalogs.line(id)?;
        Ok(Self {
            line: Some(line),
            profile: Some(line.profile()),
            teeth: inputs.get(&BELT_TEETH)?,
            ..Self::default()
        })
    }

    /// A marking that settles no line is a belt of any make. A span and a mass need not even that.
    fn by_marking(catalogs: Catalogs, marked: MarkedBelt, has_mass: bool) -> Result<Self> {
        let MarkedBelt { reading, of_words } = marked;
        let line = catalogs
            .line_for(&reading)
            .or_else(|_| catalogs.any_make_for(&reading))?;
        let line =
            Some(line).filter(|_| !has_mass || reading.width.is_some() || reading.names_line);
        Ok(Self {
            line,
            profile: Some(catalogs.profile(reading.profile)?),
            marked_width: reading.width,
            teeth: reading.teeth,
            is_guess: !reading.names_line,
            warnings: line
                .and_then(|line| reading.doubt_of(line))
                .into_iter()
                .chain(of_words)
                .collect(),
        })
    }

    fn width(&self, inputs: &Inputs, why: &str) -> Result<Length> {
        self.marked_width
            .or(inputs.get(&WIDTH)?)
            .ok_or_else(|| missing(&WIDTH, why))
    }

    fn span(&self, catalogs: Catalogs, inputs: &Inputs) -> Result<Length> {
        match (
            inputs.get(&SPAN)?,
            self.profile,
            pulley_teeth(inputs)?,
            self.teeth,
        ) {
            (Some(span), ..) => Ok(span),
            (None, Some(profile), Some(pulleys), Some(belt)) => Ok(catalogs
                .pulley_pair(profile, pulleys)?
                .with_belt(belt)?
                .span()),
            _ => Err(missing(
                &SPAN,
                "give it, or the belt and both pulleys' teeth",
            )),
        }
    }

    fn mass(&self, inputs: &Inputs) -> Result<Option<MassPerLength>> {
        match inputs.get(&BELT_MASS)? {
            Some(BeltMass::PerMillimetreOfWidth(mass)) => {
                let width = self.width(inputs, "a mass for each millimetre of width needs it")?;
                if width.mm() <= 0.0 {
                    return Err(Failure::saying(
                        WIDTH.name,
                        belt_text::message!("width is {width}; it must be positive", width),
                    ));
                }
                Ok(Some(MassPerLength::from_kg_per_metre(
                    mass.kg_per_metre() * width.mm(),
                )))
            }
            Some(BeltMass::Whole(mass)) => Ok(Some(mass)),
            None => Ok(None),
        }
    }

    /// The width and the length count only with a line.
    fn on_line(&self, belt: InstalledBelt, inputs: &Inputs) -> Result<InstalledBelt> {
        let Some(line) = self.line else {
            return Ok(belt);
        };
        let length = self.teeth.map(|teeth| line.profile().belt_length(teeth));
        Ok(belt
            .line(line, self.width(inputs, "it is required")?)
            .with(length, InstalledBelt::length)
            .with_switch(self.is_guess, InstalledBelt::line_guessed))
    }
}

/// The least and most tension.
fn as_forces(target: Target, belt: &InstalledBelt) -> Result<[Force; 2]> {
    let newtons_at = |hz: f64| -> Result<f64> {
        let check = belt
            .check(Some(Measurement::Frequency(Frequency::from_hz(hz))))
            .map_err(|error| match error.input() {
                Some("frequency") => Failure::at(TARGET.name, error),
                _ => error.into(),
            })?;
        Ok(check.measured.map_or(0.0, Force::newtons))
    };
    let spread = |newtons: f64| [-1.0, 1.0].map(|side| newtons * (1.0 + side * TARGET_SPREAD));
    let ends = match target {
        Target::Force(Range::Single(newtons)) => spread(newtons),
        Target::Force(Range::Between(min, max)) if min == max => spread(min),
        Target::Force(Range::Between(min, max)) => [min, max],
        Target::Force(Range::Around(middle, by)) => [middle - by, middle + by],
        Target::Frequency(Range::Single(hz)) => spread(newtons_at(hz)?),
        Target::Frequency(Range::Between(min, max)) => [newtons_at(min)?, newtons_at(max)?],
        Target::Frequency(Range::Around(middle, by)) => {
            [newtons_at(middle - by)?, newtons_at(middle + by)?]
        }
    };
    Ok(ends.map(Force::from_newtons))
}
