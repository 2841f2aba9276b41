//! The library's requests from named inputs. The command line, a batch and the page share these.

use std::path::Path;

use belt_select::{
    Catalogs, Design, Drive, Duty, Idler, Load, Power, Reading, Request, Service, Sort, Speed,
    Torque,
};

use crate::failure::{Failure, Result};
use crate::inputs::Inputs;
use crate::output;

pub(crate) const IDLERS: &[(&str, Idler)] = &[
    ("slack-inside", Idler::SlackInside),
    ("slack-outside", Idler::SlackOutside),
    ("tight-inside", Idler::TightInside),
    ("tight-outside", Idler::TightOutside),
];
const SORTS: &[(&str, Sort)] = &[
    ("best", Sort::Best),
    ("ratio", Sort::Ratio),
    ("centre", Sort::Centre),
    ("center", Sort::Centre),
    ("size", Sort::Size),
    ("margin", Sort::Margin),
];

/// The built-in catalogs and the user's.
pub(crate) fn catalogs(inputs: &Inputs) -> Result<Catalogs> {
    inputs
        .all("catalog-dir")
        .try_fold(Catalogs::built_in(), |known, folder| {
            extend(known, Path::new(folder))
        })
}

pub(crate) fn extend(known: Catalogs, folder: &Path) -> Result<Catalogs> {
    let extended =
        Catalogs::from(belt_catalog::extend(known.library(), folder).map_err(Failure::Catalog)?);
    for (old, new) in known
        .lines()
        .zip(extended.lines())
        .filter(|(old, new)| old.catalog() != new.catalog())
    {
        output::tell(format!(
            "note: the catalog `{}` redefines {old}; give the line another id to keep both",
            new.catalog()
        ));
    }
    Ok(extended)
}

/// The catalogs that have lines, as against those that only lend figures.
pub(crate) fn makers(catalogs: Catalogs) -> impl Iterator<Item = &'static belt_tables::Catalog> {
    let library = catalogs.library();
    let has_lines = |id: &str| library.lines.iter().any(|line| line.catalogs.contains(&id));
    library
        .catalogs
        .iter()
        .copied()
        .filter(move |catalog| has_lines(catalog.id))
}

pub(crate) fn load(inputs: &Inputs) -> Result<Option<Load>> {
    inputs.exclusive("power", &["torque"])?;
    Ok(inputs
        .get::<Power>("power")?
        .map(Load::from)
        .or(inputs.get::<Torque>("torque")?.map(Load::from)))
}

pub(crate) fn service(inputs: &Inputs) -> Result<Service> {
    inputs.exclusive("service-factor", &["machine", "motor", "hours"])?;
    if let Some(factor) = inputs.number("service-factor")? {
        return Ok(Service::factor(factor));
    }
    let missing = |name| {
        Failure::at(
            name,
            format!("{name} is missing; give machine, motor and hours, or a service-factor"),
        )
    };
    let [machine, motor] =
        ["machine", "motor"].map(|name| inputs.text(name).ok_or_else(|| missing(name)));
    Ok(Service::machine(
        machine?,
        motor?,
        inputs.number("hours")?.ok_or_else(|| missing("hours"))?,
    ))
}

/// What is still needed to describe the service, as groups for [`Inputs::need_all`].
pub(crate) fn service_needs(inputs: &Inputs) -> Vec<&'static [&'static str]> {
    match ["machine", "motor", "hours"]
        .iter()
        .any(|name| inputs.has(name))
    {
        _ if inputs.has("service-factor") => Vec::new(),
        true => vec![&["machine"], &["motor"], &["hours"]],
        false => vec![&["service-factor", "machine, motor and hours"]],
    }
}

fn duty_needs(inputs: &Inputs) -> Vec<&'static [&'static str]> {
    let mut needs: Vec<&[&str]> = vec![&["power", "torque"], &["rpm"]];
    needs.extend(service_needs(inputs));
    if inputs.has("inertia") || inputs.has("stop-time") {
        needs.extend([&["inertia"][..], &["stop-time"], &["starts-per-day"]]);
    }
    needs
}

pub(crate) fn duty(inputs: &Inputs) -> Result<Duty> {
    let load = load(inputs)?
        .ok_or_else(|| Failure::at("power", "power is missing; give a power or a torque"))?;
    let mut duty = Duty::new(load, inputs.need("rpm")?, service(inputs)?);
    duty = inputs
        .choices("idler", IDLERS)?
        .into_iter()
        .fold(duty, Duty::idler);
    duty = apply(duty, inputs.whole("starts-per-day")?, Duty::starts_per_day);
    duty = apply(duty, inputs.get("peak-torque")?, Duty::peak_torque);
    if inputs.has("inertia") || inputs.has("stop-time") {
        let missing = |name| {
            Failure::at(
                name,
                format!(
                    "{name} is missing; a sudden stop needs inertia, stop-time and starts-per-day"
                ),
            )
        };
        duty = duty.sudden_stop(
            inputs.get("inertia")?.ok_or_else(|| missing("inertia"))?,
            inputs
                .get("stop-time")?
                .ok_or_else(|| missing("stop-time"))?,
        );
    }
    Ok(if inputs.switch("seasonal")? {
        duty.seasonal()
    } else {
        duty
    })
}

/// Calls a builder's method if there is a value for it.
pub(crate) fn apply<B, T>(builder: B, value: Option<T>, method: impl FnOnce(B, T) -> B) -> B {
    match value {
        Some(value) => method(builder, value),
        None => builder,
    }
}

/// Narrows a `Request` or an `Axis`, whose methods have the same names.
macro_rules! scoped {
    ($builder:expr, $inputs:expr) => {{
        use $crate::requests::apply;
        let builder = $inputs
            .all("catalog")
            .fold($builder, |builder, id| builder.catalog(id));
        let builder = $inputs
            .all("line")
            .fold(builder, |builder, id| builder.line(id));
        let builder = apply(builder, $inputs.get("max-diameter")?, |builder, most| {
            builder.max_diameter(most)
        });
        let builder = apply(builder, $inputs.get("max-width")?, |builder, most| {
            builder.max_width(most)
        });
        let builder = apply(builder, $inputs.whole("limit")?, |builder, limit| {
            builder.limit(limit as usize)
        });
        let builder = if $inputs.switch("strict")? {
            builder.strict()
        } else {
            builder
        };
        if $inputs.switch("double-sided")? {
            builder.double_sided()
        } else {
            builder
        }
    }};
}
pub(crate) use scoped;

pub(crate) fn request(inputs: &Inputs) -> Result<Request> {
    inputs.need_all(
        &[
            &duty_needs(inputs)[..],
            &[&["driven-rpm", "ratio"], &["centre"]],
        ]
        .concat(),
    )?;
    let duty = duty(inputs)?;
    inputs.exclusive("driven-rpm", &["ratio"])?;
    let ratio = match inputs.get::<Speed>("driven-rpm")? {
        Some(driven) if driven.rpm() <= 0.0 => {
            return Err(Failure::at(
                "driven-rpm",
                format!("driven-rpm is {driven}; it must be positive"),
            ));
        }
        Some(driven) => inputs.need::<Speed>("rpm")?.rpm() / driven.rpm(),
        None => inputs.ratio("ratio")?.ok_or_else(|| {
            Failure::at("driven-rpm", "driven-rpm is missing; give it or a ratio")
        })?,
    };
    let request = Request::new(duty, ratio, inputs.need("centre")?)
        .shafts(inputs.get("driver-shaft")?, inputs.get("driven-shaft")?);
    let request = apply(
        request,
        inputs.percent("ratio-tolerance")?,
        Request::ratio_tolerance,
    );
    Ok(scoped!(
        apply(request, inputs.choice("sort", SORTS)?, Request::sort),
        inputs
    ))
}

/// The one reading of a marking, which `line` settles where it is given.
pub(crate) fn reading(catalogs: Catalogs, marking: &str, line: Option<&str>) -> Result<Reading> {
    let marking = catalogs.read_marking(marking)?;
    let marking = match line {
        Some(id) => marking.of_line(catalogs.line(id)?)?,
        None => marking,
    };
    Ok(marking.only()?.clone())
}

/// The reading of `belt`, with `width` where the marking has none.
pub(crate) fn marked_belt(catalogs: Catalogs, inputs: &Inputs) -> Result<Option<Reading>> {
    inputs.exclusive("belt", &["belt-teeth"])?;
    let Some(marking) = inputs.text("belt") else {
        return Ok(None);
    };
    let mut reading = reading(catalogs, marking, inputs.text("line"))?;
    if reading.width.is_some() {
        inputs.exclusive("belt", &["width"])?;
    }
    reading.width = reading.width.or(inputs.get("width")?);
    Ok(Some(reading))
}

pub(crate) fn check(catalogs: Catalogs, inputs: &Inputs) -> Result<Design> {
    let mut needs = duty_needs(inputs);
    needs.extend([&["driver-teeth"][..], &["driven-teeth"]]);
    match (inputs.has("belt"), inputs.has("line")) {
        (true, _) => {}
        (false, true) => needs.extend([&["belt-teeth"][..], &["width"]]),
        (false, false) => needs.push(&["belt", "line, width and belt-teeth"]),
    }
    inputs.need_all(&needs)?;
    catalogs
        .check(&duty(inputs)?, &drive(catalogs, inputs)?)
        .map_err(|error| blame_marking(inputs, error))
}

/// A width that came from a marking is the marking's fault.
pub(crate) fn blame_marking(inputs: &Inputs, error: belt_select::Error) -> Failure {
    let is_marked = error.input() == Some("width") && inputs.has("belt") && !inputs.has("width");
    if is_marked {
        Failure::at("belt", error)
    } else {
        error.into()
    }
}

fn drive(catalogs: Catalogs, inputs: &Inputs) -> Result<Drive> {
    let teeth = [
        inputs.need_whole("driver-teeth")?,
        inputs.need_whole("driven-teeth")?,
    ];
    let drive = match (marked_belt(catalogs, inputs)?, inputs.text("line")) {
        (Some(reading), _) => Drive::from_reading(&reading, teeth)?,
        (None, Some(line)) => Drive::new(
            catalogs.line(line)?,
            teeth,
            inputs.need_whole("belt-teeth")?,
            inputs.need("width")?,
        ),
        (None, None) => {
            return Err(Failure::at(
                "belt",
                "belt is missing; give its marking, or line, width and belt-teeth",
            ));
        }
    };
    let drive = drive.shafts(inputs.get("driver-shaft")?, inputs.get("driven-shaft")?);
    Ok(apply(
        drive,
        inputs.get("basic-rating")?,
        Drive::basic_rating,
    ))
}
