//! The types that an input can have, and how each is read from what a user wrote.

use std::path::PathBuf;

use belt_report::Units;
use belt_select::geometry::Side;
use belt_select::geometry::quantity::{Amount, Measure, Quantity, Range, Unit};
use belt_select::{
    Acceleration, Angle, Centre, Flanges, Force, Frequency, Idler, Inertia, Length, Mass,
    MassPerLength, Power, Rotation, Sort, Speed, Stiffness, Time, Torque, Velocity,
};
use belt_text::shorten;

/// What a flag, a column or a form needs to know of a type.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Switch,
    Name,
    /// A file's name, or other text that is taken whole.
    Path,
    Number(Measure),
}

/// A value as it was given.
#[derive(Clone, Copy, Debug)]
pub struct Written<'a> {
    /// The input's name.
    pub name: &'static str,
    pub text: &'a str,
    /// The unit of a bare number, where a heading gives one.
    pub unit: Option<&'static Unit>,
}

type Read<T> = Result<T, String>;

pub trait Value {
    type Output;
    const KIND: Kind;

    fn read(written: Written<'_>) -> Read<Self::Output>;
}

impl Written<'_> {
    fn as_number(self, measure: &Measure) -> Read<f64> {
        measure
            .parse(self.text, self.unit)
            .map_err(|error| error.to_string())
    }

    fn as_whole(self, measure: &Measure) -> Read<u32> {
        let number = self.as_number(measure)?;
        let fits = number.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(&number);
        fits.then_some(number as u32)
            .ok_or_else(|| self.fault("is negative, fractional or too large; give a whole number"))
    }

    /// One of `words`, in any letter case and spacing.
    pub fn as_word<T: Copy>(self, words: &[(&'static str, T)]) -> Read<T> {
        let typed = belt_text::narrow(self.text).replace([' ', '_'], "-");
        let found = words
            .iter()
            .find(|(word, _)| word.eq_ignore_ascii_case(&typed));
        found.map(|&(_, value)| value).ok_or_else(|| {
            let known = words.iter().map(|&(word, _)| word);
            belt_select::Error::unknown(self.name, self.text, known).to_string()
        })
    }

    fn part(self, text: &str) -> Written<'_> {
        Written {
            text,
            name: self.name,
            unit: self.unit,
        }
    }

    fn fault(self, cause: &str) -> String {
        format!("`{}` {cause}", shorten(self.text))
    }
}

macro_rules! quantities {
    ($($name:ty),*) => {$(
        impl Value for $name {
            type Output = Self;
            const KIND: Kind = Kind::Number(Self::MEASURE);

            fn read(written: Written<'_>) -> Read<Self> {
                written.as_number(&Self::MEASURE).map(Self::from_base)
            }
        }
    )*};
}

quantities!(
    Acceleration,
    Angle,
    Force,
    Frequency,
    Inertia,
    Length,
    Mass,
    Power,
    Speed,
    Stiffness,
    Time,
    Torque,
    Velocity
);

impl Value for Centre {
    type Output = Self;
    const KIND: Kind = Kind::Number(Self::MEASURE);

    fn read(written: Written<'_>) -> Read<Self> {
        Self::parse_in(written.text, written.unit).map_err(|error| error.to_string())
    }
}

/// Declares a kind of number that the library takes as a plain one.
macro_rules! number {
    ($name:ident -> $output:ty, $kind:literal, $units:expr, $read:expr) => {
        pub struct $name;

        impl $name {
            const MEASURE: Measure = Measure {
                kind: $kind,
                units: $units,
            };
        }

        impl Value for $name {
            type Output = $output;
            const KIND: Kind = Kind::Number(Self::MEASURE);

            fn read(written: Written<'_>) -> Read<$output> {
                $read(written, &Self::MEASURE)
            }
        }
    };
}

const HOURS: &[&str] = &[
    "h",
    "hr",
    "hrs",
    "hour",
    "hours",
    "h/d",
    "h/day",
    "hr/day",
    "hrs/day",
    "hours/day",
    "hours a day",
    "hours per day",
];
const A_DAY: &[&str] = &[
    "/day",
    "/d",
    "1/d",
    "a day",
    "per day",
    "starts",
    "starts/day",
];
const TEETH: &[&str] = &["T", "teeth", "tooth", "Z"];

number!(Number -> f64, "a number", &[], Written::as_number);
number!(Count -> u32, "a whole number", &[], Written::as_whole);
number!(Starts -> u32, "a number a day", &[(A_DAY, 1.0)], Written::as_whole);
number!(Hours -> f64, "a number of hours", &[(HOURS, 1.0)], hours);
number!(Percent -> f64, "a percentage", &[(&["%"], 0.01)], percent);
number!(Ratio -> f64, "a ratio such as 2.5 or 5:2", &[], ratio);

number!(Teeth -> u32, "a number of teeth", &[(TEETH, 1.0)], teeth);
number!(TwoTeeth -> [u32; 2], "a number of teeth", &[(TEETH, 1.0)], two_teeth);

fn hours(written: Written<'_>, measure: &Measure) -> Read<f64> {
    written
        .part(
            written
                .text
                .strip_suffix("/7")
                .filter(|hours| *hours == "24")
                .unwrap_or(written.text),
        )
        .as_number(measure)
}

fn percent(written: Written<'_>, measure: &Measure) -> Read<f64> {
    let text = ["±", "+/-", "+-"]
        .iter()
        .find_map(|mark| written.text.strip_prefix(mark));
    written
        .part(text.unwrap_or(written.text))
        .as_number(measure)
}

fn ratio(written: Written<'_>, measure: &Measure) -> Read<f64> {
    let text = written.text.trim_start_matches(['i', '=', ' ']);
    let split = [":", "to", "/"]
        .iter()
        .find_map(|mark| text.split_once(mark));
    let Some((top, bottom)) = split else {
        return written.part(text).as_number(measure);
    };
    let quotient =
        || Ok(written.part(top).as_number(measure)? / written.part(bottom).as_number(measure)?);
    // `1 1/2` is one number.
    quotient().or_else(|_: String| written.as_number(measure))
}

/// `28`, `28T` or `z=28`.
fn teeth(written: Written<'_>, measure: &Measure) -> Read<u32> {
    written
        .part(written.text.trim_start_matches(['z', 'Z', '=', ' ']))
        .as_whole(measure)
}

/// `28,34`, `28/34`, `28:34` or `28T 34T`.
fn two_teeth(written: Written<'_>, measure: &Measure) -> Read<[u32; 2]> {
    let text = written.text;
    let split = text
        .split_once([',', '/', ':', ';', 'x', '×', '-'])
        .or_else(|| text.split_once(' '));
    let (first, second) =
        split.ok_or_else(|| written.fault("is not two numbers; give both, as in 28/34"))?;
    Ok([
        teeth(written.part(first), measure)?,
        teeth(written.part(second), measure)?,
    ])
}

/// The tension to reach, as a force or as the note that it gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Force(Range),
    Frequency(Range),
}

impl Value for Target {
    type Output = Self;
    const KIND: Kind = Kind::Number(Force::MEASURE);

    fn read(written: Written<'_>) -> Read<Self> {
        let read = |measure: Measure| measure.parse_range(written.text, None);
        let as_frequency = |error| {
            read(Frequency::MEASURE)
                .map(Self::Frequency)
                .or(Err(format!("{error}, or Hz")))
        };
        read(Force::MEASURE).map(Self::Force).or_else(as_frequency)
    }
}

/// A belt's mass per length, as makers print it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BeltMass {
    Whole(MassPerLength),
    PerMillimetreOfWidth(MassPerLength),
}

impl BeltMass {
    const PER_WIDTH: Measure = Measure {
        kind: "a mass per length and width",
        units: &[
            (
                &[
                    "g/m/mm",
                    "g/mm/m",
                    "g/(m·mm)",
                    "g/(mm·m)",
                    "g/m per mm",
                    "kg/m2",
                ],
                1e-3,
            ),
            (&["kg/m/mm", "kg/mm/m", "kg/(m·mm)"], 1.0),
        ],
    };
}

impl Value for BeltMass {
    type Output = Self;
    const KIND: Kind = Kind::Number(MassPerLength::MEASURE);

    fn read(written: Written<'_>) -> Read<Self> {
        let amount = Amount::read(written.text);
        let mass = |measure| written.as_number(measure).map(MassPerLength::from_base);
        if amount.is_ok_and(|amount| Self::PER_WIDTH.unit(amount.unit).is_some()) {
            return mass(&Self::PER_WIDTH).map(Self::PerMillimetreOfWidth);
        }
        mass(&MassPerLength::MEASURE).map(Self::Whole)
    }
}

impl Value for String {
    type Output = Self;
    const KIND: Kind = Kind::Name;

    fn read(written: Written<'_>) -> Read<Self> {
        Ok(written.text.into())
    }
}

impl Value for PathBuf {
    type Output = Self;
    const KIND: Kind = Kind::Path;

    fn read(written: Written<'_>) -> Read<Self> {
        Ok(written.text.into())
    }
}

/// `HEADING=FLAG`.
pub struct Mapping {
    pub heading: String,
    /// Empty to leave the column alone.
    pub flag: String,
}

impl Value for Mapping {
    type Output = Self;
    const KIND: Kind = Kind::Path;

    fn read(written: Written<'_>) -> Read<Self> {
        let parts = written.text.rsplit_once('=');
        let (heading, flag) =
            parts.ok_or_else(|| written.fault("has no `=`; write HEADING=FLAG"))?;
        Ok(Self {
            heading: heading.trim().into(),
            flag: flag.trim().trim_start_matches('-').into(),
        })
    }
}

impl Value for bool {
    type Output = Self;
    const KIND: Kind = Kind::Switch;

    fn read(written: Written<'_>) -> Read<Self> {
        match written.text.to_lowercase().as_str() {
            "yes" | "true" | "y" | "1" | "x" | "on" => Ok(true),
            "no" | "false" | "n" | "0" | "off" => Ok(false),
            _ => Err(written.fault("is not yes or no")),
        }
    }
}

/// A type whose values are words.
pub(crate) trait Choice: Copy + 'static {
    const WORDS: &'static [(&'static str, Self)];
}

macro_rules! choices {
    ($($name:ty { $($word:literal => $variant:ident,)* })*) => {$(
        impl Choice for $name {
            const WORDS: &'static [(&'static str, Self)] = &[$(($word, Self::$variant)),*];
        }

        impl Value for $name {
            type Output = Self;
            const KIND: Kind = Kind::Name;

            fn read(written: Written<'_>) -> Read<Self> {
                written.as_word(Self::WORDS)
            }
        }
    )*};
}

choices! {
Idler {
    "slack-inside" => SlackInside,
    "slack-outside" => SlackOutside,
    "tight-inside" => TightInside,
    "tight-outside" => TightOutside,
}
Sort {
    "best" => Best,
    "ratio" => Ratio,
    "centre" => Centre,
    "center" => Centre,
    "size" => Size,
    "margin" => Margin,
}
Units {
    "metric" => Metric,
    "inch" => Inch,
    "imperial" => Inch,
}
Side {
    "teeth" => Teeth,
    "back" => Back,
    "tooth" => Teeth,
    "inside" => Teeth,
    "outside" => Back,
}
Rotation {
    "clockwise" => Clockwise,
    "anticlockwise" => Anticlockwise,
    "counterclockwise" => Anticlockwise,
    "cw" => Clockwise,
    "ccw" => Anticlockwise,
}
Flanges {
    "none" => None,
    "one" => One,
    "both" => Both,
}
}
