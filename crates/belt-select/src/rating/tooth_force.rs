//! A polyurethane belt with steel cords: its teeth and its cords must both carry the effective
//! tension. Each figure is from the maker's table, or from a formula that is fitted under one.

use std::ops::RangeInclusive;

use belt_tables::{Entry, Figure, Role, Series};
use belt_text::message;

use crate::catalog::line::Line;
use crate::rating::base::RatingPoint;
use crate::result::label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::units::{Length, Speed};

/// Ours: the largest small pulley that a search tries. The rating itself has no such limit.
const MAX_TEETH_SEARCHED: u32 = 72;

/// The effective tension that a belt may take on a pulley that it wraps by half.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ToothRating {
    point: RatingPoint,
    /// In newtons, for one tooth in the reference width.
    tooth_force: f64,
    max_in_mesh: Figure,
    reference_width: Figure,
    allowable: Figure,
    /// The installation tension of an open-ended belt, as a multiple of the effective tension.
    installation: Option<Figure>,
    metres_per_second: f64,
}

/// Where a line's tooth force comes from. A table comes first.
#[derive(Clone, Copy)]
enum Forces {
    Table(&'static Series),
    /// A, B and C of the tooth force, then D and E of the cords.
    Fitted([Figure; 5]),
}

impl Forces {
    fn of(line: Line) -> Option<Self> {
        let table = line.series(Role::ToothForce).map(Self::Table);
        table.or_else(|| coefficients(line).map(Self::Fitted))
    }

    fn at(self, rpm: f64) -> Option<f64> {
        match self {
            Self::Table(forces) => Some(interpolate(forces, rpm)?.0),
            Self::Fitted([a, b, c, ..]) => {
                Some((a.value - b.value * libm::log1p(rpm / c.value)).max(0.0))
            }
        }
    }

    fn explain(self, rpm: f64, reference: Length, calculation: &mut Calculation) {
        let (formula, cells) = match self {
            Self::Table(forces) => {
                let mut cells = Vec::from_iter(
                    interpolate(forces, rpm)
                        .into_iter()
                        .flat_map(|(_, cells)| cells),
                );
                cells.dedup_by_key(|cell| cell.row);
                ("", cells)
            }
            Self::Fitted([a, b, c, ..]) => ("A − B ln(1 + rpm / C), ", vec![a, b, c]),
        };
        calculation
            .add(label::TOOTH_FORCE, self.at(rpm).unwrap_or(0.0), "N")
            .by(message!(
                "{formula}for each tooth in mesh and {reference} of width",
                formula,
                reference
            ))
            .citing(cells);
    }
}

fn coefficients(line: Line) -> Option<[Figure; 5]> {
    let row = line.series(Role::FittedToothForce)?;
    Some(std::array::from_fn(|index| row.figure(&row.entries[index])))
}

/// What the cords may carry in this width, in newtons.
pub(crate) fn allowable_tension(line: Line, width_mm: f64) -> Option<Figure> {
    if let Some(printed) = line.series(Role::AllowableTension) {
        return printed.exactly(width_mm).filter(|_| line.has_tooth_force());
    }
    let [.., d, e] = coefficients(line).filter(|_| line.is_within_widths(width_mm))?;
    let share = line
        .figure(Role::CordShare)
        .map_or(1.0, |share| share.value);
    let value = (d.value * width_mm - e.value) * share;
    (value > 0.0).then_some(Figure { value, ..d })
}

/// The small pulleys that a search tries.
pub(crate) fn searched_teeth(line: Line) -> RangeInclusive<u32> {
    let first = line
        .figure(Role::MinTeeth)
        .or(line.figure(Role::SafeMinTeeth));
    first.map_or(0, |teeth| teeth.value as u32)..=MAX_TEETH_SEARCHED
}

pub(crate) fn max_rpm(line: Line) -> f64 {
    let printed = line
        .series(Role::ToothForce)
        .and_then(|forces| forces.entries.last());
    let limit = line
        .figure(Role::RpmLimit)
        .map_or(f64::INFINITY, |limit| limit.value);
    printed.map_or(limit, |Entry(rpm, ..)| rpm.high().min(limit))
}

impl ToothRating {
    /// `None` for a line that is rated in another way, or by the user.
    pub(crate) fn new(point: &RatingPoint) -> Option<Result<Self, Reason>> {
        let is_by_teeth = point.line.has_tooth_force() && point.given.is_none();
        is_by_teeth.then(|| Self::read(point))
    }

    fn read(point: &RatingPoint) -> Result<Self, Reason> {
        let (line, teeth, rpm) = (point.line, point.teeth.small(), point.small_rpm());
        let figure = |role| line.figure(role).ok_or(Reason::NoRating);
        let (forces, max_rpm) = (Forces::of(line).ok_or(Reason::NoRating)?, max_rpm(line));
        let too_fast = Reason::TooFastForTable {
            teeth,
            speed: Speed::from_rpm(rpm),
            max: Speed::from_rpm(max_rpm),
        };
        let width = Length::from_mm(point.width_mm);
        Ok(Self {
            point: *point,
            tooth_force: forces.at(rpm).filter(|_| rpm <= max_rpm).ok_or(too_fast)?,
            max_in_mesh: figure(Role::MostInMesh)?,
            reference_width: figure(Role::ReferenceWidth)?,
            allowable: allowable_tension(line, width.mm())
                .ok_or(Reason::NoWidthFactor { width })?,
            installation: (line.is_open_ended().then(|| figure(Role::AxisTautTension)))
                .transpose()?,
            metres_per_second: line.belt_speed(teeth, rpm).metres_per_second(),
        })
    }

    /// The teeth that count, of those that are in mesh. We count no more than half of the pulley's.
    fn counted(&self, in_mesh: u32) -> f64 {
        f64::from(in_mesh.min(self.point.teeth.small() / 2)).min(self.max_in_mesh.value)
    }

    fn by_one_tooth(&self) -> f64 {
        self.tooth_force * self.point.width_mm / self.reference_width.value
    }

    fn by_cords(&self) -> f64 {
        self.allowable.value / (1.0 + self.installation.map_or(0.0, |share| share.value))
    }

    fn kw_of(&self, newtons: f64) -> f64 {
        newtons * self.metres_per_second / 1e3
    }

    pub(super) fn kw_per_tooth(&self) -> f64 {
        self.kw_of(self.by_one_tooth())
    }

    pub(super) fn kw(&self, in_mesh: u32) -> f64 {
        self.kw_of((self.by_one_tooth() * self.counted(in_mesh)).min(self.by_cords()))
    }

    /// The printed figures that it reads.
    pub(super) fn cells(&self) -> impl Iterator<Item = Figure> + use<> {
        let forces = self.point.line.series(Role::ToothForce);
        let rows = forces.and_then(|forces| interpolate(forces, self.point.small_rpm()));
        rows.into_iter()
            .flat_map(|(_, cells)| cells)
            .chain([self.allowable, self.max_in_mesh])
    }

    /// With a design power, it also gives the width that the teeth need.
    pub(crate) fn explain(
        &self,
        in_mesh: u32,
        design_kw: Option<f64>,
        calculation: &mut Calculation,
    ) {
        let RatingPoint { line, width_mm, .. } = self.point;
        let reference = Length::from_mm(self.reference_width.value);
        let by_teeth = self.by_one_tooth() * self.counted(in_mesh);
        let needed = design_kw.map(|kw| kw * 1e3 / self.metres_per_second);
        if let Some(newtons) = needed {
            calculation
                .add(label::DESIGN_EFFECTIVE_TENSION, newtons, "N")
                .by("design power / belt speed");
        }
        if let Some(forces) = Forces::of(line) {
            forces.explain(self.point.small_rpm(), reference, calculation);
        }
        calculation
            .add(label::TOOTH_CAPACITY, by_teeth, "N")
            .by(message!(
                "tooth force × {teeth} teeth in mesh × {width} / {reference}",
                teeth = self.counted(in_mesh),
                width = Length::from_mm(width_mm),
                reference
            ))
            .citing([self.max_in_mesh]);
        if let Some(newtons) = needed.filter(|_| by_teeth > 0.0) {
            calculation
                .add(label::INTERIM_WIDTH, width_mm * newtons / by_teeth, "mm")
                .by("the width whose teeth carry the design effective tension");
        }
        self.explain_cords(calculation);
        calculation
            .add(label::RATED_POWER, self.kw(in_mesh), "kW")
            .by("the lesser capacity × belt speed");
    }

    fn explain_cords(&self, calculation: &mut Calculation) {
        let line = self.point.line;
        let fitted = coefficients(line).filter(|_| line.series(Role::AllowableTension).is_none());
        let (mut formula, mut cells) = match (fitted, line.figure(Role::CordShare)) {
            (Some([.., d, e]), Some(share)) => (
                format!("{} × (D × width in mm − E)", share.value),
                vec![d, e, share],
            ),
            (Some([.., d, e]), None) => ("D × width in mm − E".to_owned(), vec![d, e]),
            (None, _) => ("allowable tension".to_owned(), vec![self.allowable]),
        };
        if let Some(share) = self.installation {
            formula += &format!(
                " / (1 + {}), as the cords carry the effective tension and the installation tension",
                share.value
            );
            cells.push(share);
        }
        calculation
            .add(label::CORD_CAPACITY, self.by_cords(), "N")
            .by(formula)
            .citing(cells);
    }

    /// Synchroflex checks a start with the tooth force at rest. A servo's peak may come at full
    /// speed, so the second width is the one that our review asks for.
    pub(crate) fn explain_peak(&self, in_mesh: u32, peak_kw: f64, calculation: &mut Calculation) {
        let newtons = peak_kw * 1e3 / self.metres_per_second;
        let width_at =
            |force: f64| newtons / (force * self.counted(in_mesh)) * self.reference_width.value;
        let at_rest = Forces::of(self.point.line).and_then(|forces| forces.at(0.0));
        let cases = [
            (
                label::WIDTH_FOR_START,
                at_rest.unwrap_or(0.0),
                "if it comes only at 0 rpm",
            ),
            (
                label::WIDTH_FOR_PEAK,
                self.tooth_force,
                "at full speed, as we require",
            ),
        ];
        for (label, force, when) in cases
            .into_iter()
            .filter(|case| width_at(case.1).is_finite())
        {
            calculation
                .add(label, width_at(force), "mm")
                .by(format!("the width whose teeth carry that load {when}"));
        }
    }
}

/// Interpolated between neighbouring rows. Across blank ones, the faster row's figure holds.
fn interpolate(forces: &Series, rpm: f64) -> Option<(f64, [Figure; 2])> {
    let index = forces
        .entries
        .partition_point(|Entry(speed, ..)| speed.is_below(rpm));
    let faster @ &Entry(high_rpm, weaker, row, _) = forces.entries.get(index)?;
    let slower = forces.entries[..index]
        .last()
        .filter(|slower| slower.2 + 1 == row && rpm < high_rpm.low());
    let Some(slower @ &Entry(low_rpm, stronger, ..)) = slower else {
        return Some((weaker, [forces.figure(faster); 2]));
    };
    let fraction = (rpm - low_rpm.high()) / (high_rpm.low() - low_rpm.high());
    Some((
        stronger + (weaker - stronger) * fraction,
        [slower, faster].map(|entry| forces.figure(entry)),
    ))
}
