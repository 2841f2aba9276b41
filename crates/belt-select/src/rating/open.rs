//! An open-ended belt: its teeth must carry the effective tension, and its cords the effective tension and the pretension.

use belt_tables::{Entry, Figure, Role, Series};
use belt_text::message;

use crate::catalog::line::Line;
use crate::rating::base::RatingPoint;
use crate::result::label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::units::{Length, Speed};

/// The effective tension that a belt may take between two equal pulleys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OpenRating {
    /// In newtons, for one tooth in the reference width.
    tooth_force: f64,
    /// The rows on either side of the speed.
    cells: [Figure; 2],
    in_mesh: f64,
    most_in_mesh: Figure,
    reference_width: Figure,
    width_mm: f64,
    allowable: Figure,
    /// The pretension, as a multiple of the effective tension.
    pretension: Figure,
    metres_per_second: f64,
}

impl OpenRating {
    pub(crate) fn new(point: &RatingPoint) -> Result<Self, Reason> {
        let (line, teeth, rpm) = (point.line, point.teeth.small(), point.small_rpm());
        let figure = |role| line.figure(role).ok_or(Reason::NoRating);
        let forces = line.series(Role::ToothForce).ok_or(Reason::NoRating)?;
        let top_rpm = top_rpm(line, forces);
        let too_fast = Reason::TooFastForTable {
            teeth,
            speed: Speed::from_rpm(rpm),
            max: Speed::from_rpm(top_rpm),
        };
        let (tooth_force, cells) = at_speed(forces, rpm)
            .filter(|_| rpm <= top_rpm)
            .ok_or(too_fast)?;

        let allowable = line
            .series(Role::AllowableTension)
            .and_then(|series| series.exactly(point.width_mm));
        let most_in_mesh = figure(Role::MostInMesh)?;
        Ok(Self {
            tooth_force,
            cells,
            in_mesh: f64::from(teeth / 2).min(most_in_mesh.value),
            most_in_mesh,
            reference_width: figure(Role::ReferenceWidth)?,
            width_mm: point.width_mm,
            allowable: allowable.ok_or(Reason::NoWidthFactor {
                width: Length::from_mm(point.width_mm),
            })?,
            pretension: figure(Role::AxisTautTension)?,
            metres_per_second: line.belt_speed(teeth, rpm).metres_per_second(),
        })
    }

    fn by_teeth(&self) -> f64 {
        self.tooth_force * self.in_mesh * self.width_mm / self.reference_width.value
    }

    fn by_cords(&self) -> f64 {
        self.allowable.value / (1.0 + self.pretension.value)
    }

    pub(super) fn kw(&self) -> f64 {
        self.by_teeth().min(self.by_cords()) * self.metres_per_second / 1e3
    }

    pub(crate) fn explain(&self, design_kw: f64, calculation: &mut Calculation) {
        let (effective_tension, [slower, faster]) =
            (design_kw * 1e3 / self.metres_per_second, self.cells);
        let reference = Length::from_mm(self.reference_width.value);
        calculation
            .add(label::DESIGN_EFFECTIVE_TENSION, effective_tension, "N")
            .by("design power / belt speed");
        calculation
            .add(label::TOOTH_FORCE, self.tooth_force, "N")
            .by(message!(
                "for each tooth in mesh and {reference} of width",
                reference
            ))
            .citing(
                [slower]
                    .into_iter()
                    .filter(|slower| slower.row != faster.row)
                    .chain([faster]),
            );
        calculation
            .add(label::TOOTH_CAPACITY, self.by_teeth(), "N")
            .by(message!(
                "tooth force × {teeth} teeth in mesh × {width} / {reference}",
                teeth = self.in_mesh,
                width = Length::from_mm(self.width_mm),
                reference
            ))
            .citing([self.most_in_mesh]);
        calculation
            .add(
                label::INTERIM_WIDTH,
                self.width_mm * effective_tension / self.by_teeth(),
                "mm",
            )
            .by("the width whose teeth carry the design effective tension");
        calculation
            .add(label::CORD_CAPACITY, self.by_cords(), "N")
            .by(format!(
                "allowable tension / (1 + {}), as the cords carry the effective tension and the installation tension",
                self.pretension.value
            ))
            .citing([self.allowable, self.pretension]);
        calculation
            .add(label::RATED_POWER, self.kw(), "kW")
            .by("the lesser capacity × belt speed");
    }
}

fn top_rpm(line: Line, forces: &Series) -> f64 {
    let printed = forces
        .entries
        .last()
        .map_or(0.0, |Entry(rpm, ..)| rpm.high());
    line.figure(Role::RpmLimit)
        .map_or(printed, |limit| limit.value.min(printed))
}

/// Interpolated between neighbouring rows. Across blank ones, the faster row's figure holds.
fn at_speed(forces: &Series, rpm: f64) -> Option<(f64, [Figure; 2])> {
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
