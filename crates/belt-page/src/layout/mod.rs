//! A layout file's text as a request; docs/layout.md gives the format.

mod draft;
mod entries;
mod revision;

use belt_select::geometry::{Layout, Point, Profile, Side, Travel, Wheel};
use belt_select::{Angle, Catalogs, Force, LayoutRequest, Length, Line, Rotation};
use belt_text::shorten;
pub(crate) use draft::{Draft, Fields, SOURCE};
use entries::{Entries, Keys};
use toml::{Table, Value};

use crate::failure::{Failure, Result};
use crate::input::Inputs;
use crate::input::field::Field;
use crate::input::fields::{
    BASIC_RATING, CLAMP_ALLOWANCE, HOURS, INERTIA, LINE, MACHINE, MOTOR, PEAK_TORQUE, PITCH, POWER,
    PROFILE, RPM, SERVICE_FACTOR, SMALL_TEETH as TEETH, STARTS_PER_DAY, STOP_TIME, TORQUE, WIDTH,
};
use crate::input::value::Teeth;
use crate::request::{self, With};

pub const MAX_MEGABYTES: u64 = 1;
const VERSION: &str = "1";
const MAX_NAME_CHARS: usize = 60;

const FORMAT: Field<String> = Field::key("format");
const BACK_OFFSET: Field<Length> = Field::key("back-offset");
const TIP_OFFSET: Field<Length> = Field::key("tip-offset");
const ORDER: Field<Rotation> = Field::key("order");
const BELTS: Field<Teeth> = Field::key("belts");
const ROTATION: Field<Rotation> = Field::key("rotation");
const TENSION: Field<Force> = Field::key("tension");
const NAME: Field<String> = Field::key("name");
const X: Field<Length> = Field::key("x");
const Y: Field<Length> = Field::key("y");
const DIAMETER: Field<Length> = Field::key("diameter");
const SIDE: Field<Side> = Field::key("side");
const DRIVER: Field<bool> = Field::key("driver");
const FROM: Field<Angle> = Field::key("from");
const TO: Field<Angle> = Field::key("to");

const LAYOUT_KEYS: Keys = Keys {
    single: &[
        FORMAT.input,
        PITCH.input,
        PROFILE.input,
        LINE.input,
        WIDTH.input,
        BACK_OFFSET.input,
        TIP_OFFSET.input,
        ORDER.input,
        RPM.input,
        ROTATION.input,
        MACHINE.input,
        MOTOR.input,
        HOURS.input,
        SERVICE_FACTOR.input,
        PEAK_TORQUE.input,
        STOP_TIME.input,
        STARTS_PER_DAY.input,
        TENSION.input,
        CLAMP_ALLOWANCE.input,
    ],
    nested: &["belts", "clamps", "pulley"],
};
const PULLEY_KEYS: Keys = Keys {
    single: &[
        NAME.input,
        X.input,
        Y.input,
        TEETH.input,
        DIAMETER.input,
        SIDE.input,
        DRIVER.input,
        POWER.input,
        TORQUE.input,
        INERTIA.input,
        BASIC_RATING.input,
    ],
    nested: &["slide", "swing"],
};
const SLIDE_KEYS: Keys = Keys {
    single: &[],
    nested: &["from", "to"],
};
const SWING_KEYS: Keys = Keys {
    single: &[FROM.input, TO.input],
    nested: &["pivot"],
};

/// What is doubtful in a layout, and what has no effect.
pub struct Remarks {
    pub doubts: Vec<String>,
    pub unused: Vec<String>,
}

pub fn from_text(catalogs: Catalogs, text: &str) -> Result<(LayoutRequest, Remarks)> {
    read(catalogs, &document(text)?)
}

/// Text pasted from a page brings no-break spaces, which TOML forbids.
fn with_plain_spaces(text: &str) -> String {
    text.replace('\u{a0}', " ")
}

fn document(text: &str) -> Result<Value> {
    let text = with_plain_spaces(text);
    let table: Table = text.parse().map_err(|error: toml::de::Error| {
        let before = text.bytes().take(error.span().map_or(0, |span| span.start));
        let index = before.filter(|&byte| byte == b'\n').count();
        let (source, cause) = (shorten(text.lines().nth(index).unwrap_or_default()), error.message().trim());
        Failure::new(format!("line {} is not TOML: {cause}: `{source}`; quote text and units, and use a decimal point", index + 1))
    })?;
    // A later format may have other keys, so its number is checked before them.
    match table.get(FORMAT.name).and_then(entries::scalar) {
        Some(format) if format != VERSION => Err(Failure::new(format!(
            "it is in format {}, and this version reads format {VERSION}; upgrade belt",
            shorten(&format)
        ))),
        _ => Ok(Value::Table(table)),
    }
}

fn read(catalogs: Catalogs, document: &Value) -> Result<(LayoutRequest, Remarks)> {
    let top = Entries::new(document, &LAYOUT_KEYS, &LAYOUT_KEYS)?;
    let pulleys = top
        .list("pulley")?
        .iter()
        .enumerate()
        .map(|(index, value)| Pulley::new(index, value));
    let pulleys: Vec<Pulley<'_>> = pulleys.collect::<Result<_>>()?;

    let request = pulleys
        .iter()
        .try_fold(belt(catalogs, &top, &pulleys)?, |request, pulley| {
            pulley
                .add_to(request)
                .map_err(|failure| pulley.blame(&failure))
        })?;
    if pulleys.iter().map(Pulley::ways_to_move).sum::<usize>() > 1 {
        return Err(Failure::new(
            "more than one slide or swing is given; only one pulley may move",
        ));
    }
    let request = with_driver(request, &top.inputs, &pulleys)?;

    let all = pulleys
        .iter()
        .map(|pulley| &pulley.entries.inputs)
        .chain([&top.inputs]);
    let doubts = all
        .flat_map(Inputs::doubts)
        .map(|(name, doubt)| format!("{name}: {doubt}"));
    let unread = top
        .inputs
        .unread()
        .into_iter()
        .filter(|&name| name != FORMAT.name);
    let unused = unread.map(|name| format!("`{name}` has no effect, as no pulley is the driver"));
    Ok((
        request,
        Remarks {
            doubts: doubts.collect(),
            unused: unused.collect(),
        },
    ))
}

/// The request, but for the loads and the moving pulley.
fn belt(catalogs: Catalogs, top: &Entries<'_>, pulleys: &[Pulley<'_>]) -> Result<LayoutRequest> {
    let inputs = &top.inputs;
    let wheels = pulleys
        .iter()
        .map(|pulley| pulley.wheel().map_err(|failure| pulley.blame(&failure)));
    let wheels: Vec<Wheel> = wheels.collect::<Result<_>>()?;
    let line = inputs.name(&LINE).map(|id| catalogs.line(id)).transpose()?;

    let is_anticlockwise = inputs
        .get(&ORDER)?
        .map(|order| order == Rotation::Anticlockwise);
    let layout = Layout::new(profile(catalogs, inputs, line)?, wheels)
        .with(inputs.get(&BACK_OFFSET)?, |layout, offset| {
            layout.with_offset(Side::Back, offset)
        })
        .with(inputs.get(&TIP_OFFSET)?, |layout, offset| {
            layout.with_offset(Side::Teeth, offset)
        })
        .with(is_anticlockwise, Layout::listed_anticlockwise)
        .with(top.two_points("clamps")?, |layout, [start, end]| {
            layout.between(start, end)
        });
    Ok(LayoutRequest::new(layout)
        .belts(top.each(&BELTS)?)
        .with(line, LayoutRequest::line)
        .with(inputs.get(&WIDTH)?, LayoutRequest::width)
        .with(inputs.get(&TENSION)?, LayoutRequest::tension)
        .with(
            inputs.get(&CLAMP_ALLOWANCE)?,
            LayoutRequest::clamp_allowance,
        )
        .with(inputs.get(&ROTATION)?, LayoutRequest::rotation))
}

/// The line's, unless a profile or another pitch is given too, for the analysis to hold against it.
fn profile(catalogs: Catalogs, inputs: &Inputs, line: Option<Line>) -> Result<Profile> {
    let pitch = inputs.get(&PITCH)?;
    let agrees =
        |own: &Profile| !inputs.has(&PROFILE) && pitch.is_none_or(|pitch| pitch == own.pitch());
    line.map(Line::profile)
        .filter(agrees)
        .map_or_else(|| request::profile(catalogs, inputs), Ok)
}

fn with_driver(
    request: LayoutRequest,
    inputs: &Inputs,
    pulleys: &[Pulley<'_>],
) -> Result<LayoutRequest> {
    let mut drivers = Vec::new();
    for pulley in pulleys {
        let is_driver = pulley
            .entries
            .inputs
            .is_on(&DRIVER)
            .map_err(|failure| pulley.blame(&failure))?;
        drivers.extend(is_driver.then_some(pulley.index));
    }
    match drivers[..] {
        [] if inputs.has(&RPM) => Err(Failure::new(
            "rpm is given but no pulley is the driver; add `driver = true` to one",
        )),
        [] => Ok(request),
        [driver] => Ok(request
            .driver(driver, inputs.need(&RPM)?, request::service(inputs)?)
            .with(inputs.get(&PEAK_TORQUE)?, LayoutRequest::peak_torque)
            .with(inputs.get(&STOP_TIME)?, LayoutRequest::stop_time)
            .with(inputs.get(&STARTS_PER_DAY)?, LayoutRequest::starts_per_day)),
        _ => Err(Failure::new(
            "more than one pulley has `driver = true`; keep one",
        )),
    }
}

/// One `[[pulley]]`.
struct Pulley<'a> {
    index: usize,
    entries: Entries<'a>,
}

impl<'a> Pulley<'a> {
    fn new(index: usize, value: &'a Value) -> Result<Self> {
        let entries = Entries::new(value, &PULLEY_KEYS, &LAYOUT_KEYS);
        let unnamed = Self {
            index,
            entries: Entries::default(),
        };
        Ok(Self {
            index,
            entries: entries.map_err(|failure| unnamed.blame(&failure))?,
        })
    }

    fn blame(&self, failure: &Failure) -> Failure {
        let name = self
            .entries
            .inputs
            .name(&NAME)
            .map(|name| format!(" ({})", shorten(name)));
        Failure::new(format!(
            "pulley {}{}: {}",
            self.index + 1,
            name.unwrap_or_default(),
            failure.with_field()
        ))
    }

    fn wheel(&self) -> Result<Wheel> {
        let inputs = &self.entries.inputs;
        inputs.exclusive(&TEETH, &[&DIAMETER])?;
        let centre = Point::from_mm(inputs.need(&X)?.mm(), inputs.need(&Y)?.mm());
        let wheel = match (inputs.get(&TEETH)?, inputs.get(&DIAMETER)?) {
            (Some(teeth), _) => Wheel::toothed(centre, teeth),
            (None, Some(diameter)) => Wheel::flat(centre, diameter),
            (None, None) => {
                return Err(Failure::new(
                    "it has no size; give teeth, or a flat idler's diameter",
                ));
            }
        };
        Ok(wheel.with(inputs.get(&SIDE)?, Wheel::on))
    }

    /// Adds its name, load and travel.
    fn add_to(&self, request: LayoutRequest) -> Result<LayoutRequest> {
        let (index, inputs) = (self.index, &self.entries.inputs);
        let name = inputs.name(&NAME);
        if name.is_some_and(|name| name.chars().count() > MAX_NAME_CHARS) {
            return Err(Failure::at(
                NAME.name,
                format!("name is over {MAX_NAME_CHARS} characters; shorten it"),
            ));
        }
        Ok(request
            .with(name, |request, name| request.name(index, shorten(name)))
            .with(request::load(inputs)?, |request, load| {
                request.load(index, load)
            })
            .with(inputs.get(&INERTIA)?, |request, inertia| {
                request.inertia(index, inertia)
            })
            .with(inputs.get(&BASIC_RATING)?, |request, rating| {
                request.basic_rating(index, rating)
            })
            .with(self.travel()?, |request, travel| {
                request.moving(index, travel)
            }))
    }

    fn ways_to_move(&self) -> usize {
        PULLEY_KEYS
            .nested
            .iter()
            .filter_map(|name| self.entries.get(name))
            .count()
    }

    fn travel(&self) -> Result<Option<Travel>> {
        if let Some(slide) = self.entries.get("slide") {
            let slide = Entries::new(slide, &SLIDE_KEYS, &LAYOUT_KEYS)?;
            return Ok(Some(Travel::Slide {
                from: slide.point("from")?,
                to: slide.point("to")?,
            }));
        }
        let Some(swing) = self.entries.get("swing") else {
            return Ok(None);
        };
        let swing = Entries::new(swing, &SWING_KEYS, &LAYOUT_KEYS)?;
        Ok(Some(Travel::Swing {
            pivot: swing.point("pivot")?,
            from: swing.inputs.need(&FROM)?,
            to: swing.inputs.need(&TO)?,
        }))
    }
}
