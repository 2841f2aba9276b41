//! When nothing fits: the smallest change to one input that gives a drive. Each is proved by a search.

use std::cell::Cell;
use std::ops::Div;
use std::str::FromStr;

use belt_report::Units;
use belt_select::{Availability, Design, Length, Warning};

use crate::input::Inputs;
use crate::input::field::{Field, Input};
use crate::input::fields::*;
use crate::input::value::Value;

/// The most by which a number is eased, and the halvings that find the least to within 4 %.
const MOST_FACTOR: f64 = 100.0;
const HALVINGS: usize = 7;

/// Inputs to leave out. Our costs are on the scale of a factor's logarithm: 0.4 is about half as much again.
const LEFT_OUT: [(&Input, &str, f64); 13] = [
    (
        &STRICT.input,
        "Allow borrowed ratings and non-standard sizes",
        0.3,
    ),
    (&SMALL_TEETH.input, "Allow other pulleys", 0.3),
    (
        &COAXIAL.input,
        "Let the output lie off the input's axis",
        0.6,
    ),
    (&LINES.input, "Allow other lines", 0.4),
    (&PROFILE.input, "Allow other profiles", 0.4),
    (&WIDTH.input, "Allow other widths", 0.3),
    (&DRIVER_TEETH.input, "Allow another driver", 0.4),
    (&DRIVEN_TEETH.input, "Allow another driven pulley", 0.3),
    (&CATALOGS.input, "Allow other makers", 0.4),
    (&STOCK.input, "Allow parts from outside the stock list", 0.5),
    (&DOUBLE_SIDED.input, "Allow single-sided belts", 1.5),
    (
        &DRIVER_SHAFT.input,
        "Fit the driver shaft to the pulley's bore",
        0.9,
    ),
    (
        &DRIVEN_SHAFT.input,
        "Fit the driven shaft to the pulley's bore",
        0.9,
    ),
];
const SECOND_STAGE_COST: f64 = 0.5;
/// Of changing the duty itself, which comes last.
const DUTY_COST: f64 = 4.0;

pub struct Advice {
    pub input: &'static Input,
    /// Its new value, or empty to leave it out.
    pub value: String,
    pub action: String,
    /// The first choice after the change.
    pub gives: String,
    cost: f64,
}

/// The words before and after the new value.
#[derive(Clone, Copy)]
struct Action(&'static str, &'static str);

/// Runs the job with changed inputs, and gives the stages of its first choice.
pub(crate) type Search<'a> = &'a dyn Fn(&Inputs) -> Option<Vec<Design>>;

trait Measured: Value<Output = Self> + FromStr + Div<Output = f64> {}

impl<T: Value<Output = T> + FromStr + Div<Output = f64>> Measured for T {}

struct Adviser<'a> {
    inputs: &'a Inputs,
    units: Units,
    search: Search<'a>,
    /// That of the best change so far. No dearer one is tried.
    least_cost: Cell<f64>,
}

/// The change that helps most; and then two stages, if they would do and are not that change.
pub(crate) fn advise(inputs: &Inputs, units: Units, search: Search<'_>) -> Vec<Advice> {
    let adviser = Adviser {
        inputs,
        units,
        search,
        least_cost: Cell::new(f64::INFINITY),
    };
    let mut all = Vec::from_iter(adviser.second_stage());
    let given = LEFT_OUT.into_iter().filter(|(input, ..)| inputs.has(input));
    all.extend(given.filter_map(|(input, action, cost)| {
        adviser.tried(input, String::new(), Action(action, ""), cost)
    }));
    all.extend(
        adviser
            .limits()
            .into_iter()
            .chain(adviser.centres())
            .flatten(),
    );

    if all.is_empty() {
        all.extend(adviser.duties().into_iter().flatten());
    }

    all.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let is_kept = |(index, advice): (usize, Advice)| {
        (index == 0 || advice.input.is(&STAGES)).then_some(advice)
    };
    all.into_iter().enumerate().filter_map(is_kept).collect()
}

impl Adviser<'_> {
    fn tried(
        &self,
        input: &'static Input,
        value: String,
        action: Action,
        cost: f64,
    ) -> Option<Advice> {
        let stages = (cost < self.least_cost.get())
            .then(|| (self.search)(&self.inputs.changed(input, &value)))??;
        // The least change would otherwise end just where the pulleys touch.
        let mut warnings = stages.iter().flat_map(|stage| &stage.warnings);
        if warnings.any(|warning| matches!(warning, Warning::CannotBeFitted { .. })) {
            return None;
        }
        let cost = cost
            + if stages.iter().any(is_too_steep) {
                SECOND_STAGE_COST
            } else {
                0.0
            };
        self.least_cost.set(self.least_cost.get().min(cost));
        let gives = Vec::from_iter(stages.iter().map(describe)).join(", then ");
        Some(Advice {
            input,
            action: [action.0, &value, action.1].concat(),
            value,
            gives,
            cost,
        })
    }

    /// The least factor that works, by bisection.
    fn eased(
        &self,
        input: &'static Input,
        action: Action,
        weight: f64,
        value: impl Fn(f64) -> String,
    ) -> Option<Advice> {
        let by = |factor: f64| self.tried(input, value(factor), action, weight * libm::log(factor));
        // The greatest may overshoot what any input allows.
        let most = libm::exp(0.99 * self.least_cost.get() / weight).min(MOST_FACTOR);
        let smaller = [MOST_FACTOR.sqrt(), 2.0]
            .into_iter()
            .filter(|&factor| factor < most);
        let (mut high, mut best) = [most]
            .into_iter()
            .chain(smaller)
            .find_map(|factor| Some((factor, by(factor)?)))?;
        let mut low = 1.0_f64;
        for _ in 0..HALVINGS {
            let middle = (low * high).sqrt();
            match by(middle) {
                Some(advice) => (best, high) = (advice, middle),
                None => low = middle,
            }
        }
        Some(best)
    }

    fn limits(&self) -> [Option<Advice>; 7] {
        let larger = |field: &'static Field<Length>, action| {
            let length = self.inputs.peek(field).ok()??;
            self.eased(field, action, 1.0, |factor| self.length(length * factor))
        };
        let frequency = self
            .inputs
            .peek(&MIN_FREQUENCY)
            .ok()
            .flatten()
            .and_then(|least| {
                self.eased(
                    &MIN_FREQUENCY,
                    Action("Allow a natural frequency of ", ""),
                    1.0,
                    |factor| rounded(least.hz() / factor, "Hz"),
                )
            });
        [
            larger(&MAX_DIAMETER, Action("Allow pulleys up to ", "")),
            larger(&MAX_WIDTH, Action("Allow belts up to ", " wide")),
            larger(&MAX_ERROR, Action("Allow a position error of ", "")),
            self.min_diameter(),
            self.shaft_load(),
            frequency,
            self.ratio(),
        ]
    }

    fn min_diameter(&self) -> Option<Advice> {
        let diameter = self.inputs.peek(&MIN_DIAMETER).ok()??;
        self.eased(
            &MIN_DIAMETER,
            Action("Allow pulleys down to ", ""),
            1.0,
            |factor| self.length(diameter / factor),
        )
    }

    fn shaft_load(&self) -> Option<Advice> {
        let unit = if self.units == Units::Inch {
            "lbf"
        } else {
            "N"
        };
        let load = self.number(&MAX_SHAFT_LOAD, unit)?;
        self.eased(
            &MAX_SHAFT_LOAD,
            Action("Allow a shaft load of ", ""),
            1.0,
            |factor| rounded(load * factor, unit),
        )
    }

    fn ratio(&self) -> Option<Advice> {
        let given = self.inputs.peek(&RATIO_TOLERANCE).ok()?.unwrap_or(0.02);
        let wider = [0.005, 0.01, 0.02, 0.03, 0.05, 0.1]
            .into_iter()
            .filter(|&wider| wider > given && self.inputs.has(&CENTRE));
        let tried = |wider: f64| {
            self.tried(
                &RATIO_TOLERANCE,
                rounded(wider * 100.0, "%"),
                Action("Allow the ratio to differ by up to ", ""),
                6.0 * wider,
            )
        };
        wider.into_iter().find_map(tried)
    }

    /// Further apart, and closer together.
    fn centres(&self) -> [Option<Advice>; 2] {
        let Ok(Some(centre)) = self.inputs.peek(&CENTRE) else {
            return [None, None];
        };
        let eased = |range: &dyn Fn(f64) -> [Length; 2]| {
            let value = |factor: f64| range(factor).map(|end| self.length(end)).join("..");
            self.eased(
                &CENTRE,
                Action("Allow a centre distance of ", ""),
                1.0,
                value,
            )
        };
        // No belt is longer, and the search refuses more.
        let furthest = |factor: f64| Length::from_mm((centre.max().mm() * factor).min(20e3));
        [
            eased(&|factor| [centre.min(), furthest(factor)]),
            eased(&|factor| [centre.min() / factor, centre.max()]),
        ]
    }

    fn second_stage(&self) -> Option<Advice> {
        let is_one_stage =
            self.inputs.has(&CENTRE) && super::arrangement(self.inputs).ok()?.is_none();
        is_one_stage.then(|| {
            self.tried(
                &STAGES,
                "2".into(),
                Action("Split the ratio into ", " stages"),
                SECOND_STAGE_COST,
            )
        })?
    }

    fn duties(&self) -> [Option<Advice>; 7] {
        let is_small = self
            .inputs
            .peek(&POWER)
            .ok()
            .flatten()
            .is_some_and(|power| power.kw() < 1.0);
        let (power, torque) = match self.units {
            Units::Inch => ("hp", "lbf-in"),
            _ => (if is_small { "W" } else { "kW" }, "Nm"),
        };
        let longer_stop = self.number(&STOP_TIME, "s").and_then(|seconds| {
            self.eased(
                &STOP_TIME,
                Action("Allow a stop time of ", ""),
                1.0,
                |factor| rounded(seconds * factor, "s"),
            )
        });
        // With a driven speed, a slower driver would be another ratio.
        let slower = self
            .inputs
            .has(&RATIO)
            .then(|| self.less(&RPM, Action("Reduce the driver's speed to ", ""), "rpm"));
        [
            longer_stop,
            self.less(
                &PEAK_TORQUE,
                Action("Limit the peak torque to ", ""),
                torque,
            ),
            self.less(&POWER, Action("Reduce the power to ", ""), power),
            self.less(&TORQUE, Action("Reduce the torque to ", ""), torque),
            slower.flatten(),
            self.less(
                &ACCELERATION,
                Action("Reduce the acceleration to ", ""),
                "m/s2",
            ),
            self.less(&SPEED, Action("Reduce the speed to ", ""), "m/s"),
        ]
    }

    fn less<T: Measured>(
        &self,
        field: &'static Field<T>,
        action: Action,
        unit: &str,
    ) -> Option<Advice> {
        let number = self.number(field, unit)?;
        self.eased(field, action, DUTY_COST, |factor| {
            rounded(number / factor, unit)
        })
    }

    /// A given quantity in `unit`.
    fn number<T: Measured>(&self, field: &Field<T>, unit: &str) -> Option<f64> {
        Some(self.inputs.peek(field).ok()?? / format!("1{unit}").parse().ok()?)
    }

    fn length(&self, length: Length) -> String {
        match self.units {
            Units::Inch => rounded(length.inches(), "in"),
            _ => rounded(length.mm(), "mm"),
        }
    }
}

/// With its doubts, as the user decides on the change from this alone.
fn describe(stage: &Design) -> String {
    let notes = belt_report::notes_text(stage);
    let notes = if notes.is_empty() {
        notes
    } else {
        format!(" ({notes})")
    };
    format!(
        "{} on {}/{} teeth{notes}",
        stage.belt, stage.driver_teeth, stage.driven_teeth
    )
}

/// A number and a unit, as a user would type them.
fn rounded(number: f64, unit: &str) -> String {
    format!("{}{unit}", three_digits(number))
}

fn three_digits(number: f64) -> f64 {
    format!("{number:.2e}").parse().unwrap_or(number)
}

/// Whether a drive's large pulley is so large and so special that two stages would likely be better.
pub fn is_too_steep(design: &Design) -> bool {
    const STEEP_RATIO: f64 = 8.0;
    design.ratio.max(design.ratio.recip()) > STEEP_RATIO
        && design.pulley_stock == Availability::Unlisted
}
