//! Checks that one line's tables suit the line and each other.

use belt_tables::{Entry, Kind, Line, Procedure, Role};

use crate::fault::Problem;

/// How far a listed belt's length may be from teeth × pitch, where the pitch is whole millimetres.
const LENGTH_TOLERANCE_MM: f64 = 0.02;

/// The role to blame, and the problem.
type Mismatch = (&'static str, Problem);

pub(super) fn check(line: &Line) -> Vec<Mismatch> {
    let checks = [
        width_factors,
        widths,
        belts,
        add_ons,
        tensions,
        idlers,
        tooth_force,
    ];
    checks.into_iter().filter_map(|check| check(line)).collect()
}

/// A width factor that belongs to another width would scale every rating wrongly.
fn width_factors(line: &Line) -> Option<Mismatch> {
    let factors = line.series(Role::WidthFactor)?;
    if line.ratings.len() > 1 {
        let message = "a line with width factors has one rating table";
        return Some((
            "rating",
            Problem::new(message, "drop the factors or the other tables"),
        ));
    }
    let reference = line.figure(Role::ReferenceWidth).map(|figure| figure.value);
    // A formula is for its standard's width, whatever width the maker's factors start from.
    let table = line
        .ratings
        .first()
        .filter(|grid| grid.table.kind != Kind::Formula);
    let width = table.map(|grid| grid.width_mm).or(reference)?;
    let is_wrong =
        |Entry(key, factor, ..): &&Entry| key.low().total_cmp(&width) != factor.total_cmp(&1.0);
    let Entry(key, factor, ..) = factors.entries.iter().find(is_wrong)?;
    let message = format!(
        "the factor for {} mm is {factor}, but the rating is for {width} mm",
        key.low()
    );
    let help = "expected 1 at the rating's width, less below it and more above";
    Some((Role::WidthFactor.name(), Problem::new(message, help)))
}

fn widths(line: &Line) -> Option<Mismatch> {
    let factors = line.series(Role::WidthFactor);
    let is_rated = |width: &f64| {
        line.ratings.iter().any(|grid| grid.width_mm == *width)
            || factors.is_some_and(|factors| factors.exactly(*width).is_some())
    };
    let mut widths = line
        .series(Role::Widths)?
        .entries
        .iter()
        .map(|Entry(key, ..)| key.low());
    let width = widths.find(|width| !line.ratings.is_empty() && !is_rated(width))?;
    let message = format!("{width} mm has no rating table or width factor, so it is never offered");
    Some((
        Role::Widths.name(),
        Problem::warning(message, "add its factor, or leave it out"),
    ))
}

/// A maker may round an inch belt's length to the millimetre.
fn belts(line: &Line) -> Option<Mismatch> {
    let pitch = line.profile.pitch_mm;
    let tolerance = if pitch.fract() == 0.0 {
        LENGTH_TOLERANCE_MM
    } else {
        0.5_f64.min(pitch / 4.0)
    };
    let is_wrong =
        |Entry(teeth, length, ..): &&Entry| (teeth.low() * pitch - length).abs() > tolerance;
    let Entry(teeth, length, ..) = line.series(Role::Belts)?.entries.iter().find(is_wrong)?;
    let message = format!(
        "{} teeth of {} are not {length} mm",
        teeth.low(),
        line.profile.id
    );
    Some((
        Role::Belts.name(),
        Problem::new(
            message,
            "expected `TABLE: Teeth -> Length` for this profile",
        ),
    ))
}

fn add_ons(line: &Line) -> Option<Mismatch> {
    let problem = Problem::new("only the `gates` procedure has add-ons", "leave this empty");
    (!line.add_ons.is_empty() && line.method.procedure != Procedure::Gates)
        .then_some(("add_on", problem))
}

/// Tooth forces and rating tables belong to different procedures, and a line has one or the other.
fn tooth_force(line: &Line) -> Option<Mismatch> {
    let has = |role| line.series(role).is_some();
    let forces = [Role::ToothForce, Role::FittedToothForce]
        .into_iter()
        .find(|&role| has(role));
    if !matches!(
        line.method.procedure,
        Procedure::Elatech | Procedure::ToothForce
    ) {
        let help = "use the procedure `tooth-force` for an endless belt, or `elatech` for an open-ended one";
        return forces.map(|role| {
            (
                role.name(),
                Problem::new("this procedure has no tooth forces", help),
            )
        });
    }
    if !line.ratings.is_empty() || has(Role::FittedTension) {
        let problem = Problem::new(
            "this procedure reads no rating table",
            "give the belt's `tooth_force`",
        );
        return Some(("rating", problem));
    }
    let needed = match has(Role::FittedToothForce) {
        true => &[Role::Widths][..],
        false => &[Role::ToothForce, Role::AllowableTension, Role::Widths],
    };
    let missing = needed.iter().find(|&&role| !has(role))?.name();
    let message = format!("a belt that is rated by tooth force needs `{missing}`");
    Some((missing, Problem::new(message, "name its table")))
}

fn tensions(line: &Line) -> Option<Mismatch> {
    let pairs = [
        (Role::TensionMin, Role::TensionMax),
        (Role::TensionPerPull, Role::TensionPerPullMax),
    ];
    pairs
        .into_iter()
        .find_map(|(least, most)| out_of_order(line, least, most))
}

/// An idler does more harm on the back than on the teeth, and on the tight span than on the slack.
fn idlers(line: &Line) -> Option<Mismatch> {
    let pairs = [
        (Role::IdlerSlackInside, Role::IdlerSlackOutside),
        (Role::IdlerSlackInside, Role::IdlerTightInside),
        (Role::IdlerSlackOutside, Role::IdlerTightOutside),
        (Role::IdlerTightInside, Role::IdlerTightOutside),
    ];
    pairs
        .into_iter()
        .find_map(|(milder, harder)| out_of_order(line, milder, harder))
}

fn out_of_order(line: &Line, less: Role, more: Role) -> Option<Mismatch> {
    let others = line.series(more)?.entries;
    line.series(less)?
        .entries
        .iter()
        .find_map(|&Entry(key, own, ..)| {
            let &Entry(_, other, ..) = others
                .iter()
                .find(|entry| entry.0 == key && entry.1 < own)?;
            let message = format!(
                "`{}` is {own}, which is more than the {other} of `{}`",
                less.name(),
                more.name()
            );
            Some((less.name(), Problem::warning(message, "check both")))
        })
}
