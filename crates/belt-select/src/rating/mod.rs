//! What a belt carries: (basic rating + add-on) × width factor × length factor × mesh factor.

pub(crate) mod tension;

use belt_geometry::OpenDrive;
use belt_tables::{Figure, Grid, Prefer, Procedure, Role, Series};

use crate::catalog::line::Line;
use crate::input::duty::Work;
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::units::{Length, Power, Speed, Velocity};

/// A cell whose last printed digit is more than this part of it is worth a warning.
const COARSE: f64 = 0.05;

/// A value between the printed cells of one grid.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lookup {
    pub(crate) kw: f64,
    pub(crate) grid: &'static Grid,
    /// The indices on either side, which are equal on a printed speed or column.
    pub(crate) speeds: [usize; 2],
    pub(crate) columns: [usize; 2],
    /// Whether the speed is below the first row, whose torque is held.
    pub(crate) is_held: bool,
}

impl Lookup {
    pub(crate) fn basic(grid: &'static Grid, teeth: u32, rpm: f64) -> Result<Self, Reason> {
        let key = f64::from(teeth);
        let above = grid.columns.partition_point(|band| band.low() < key);
        let teeth_at = |index: usize| grid.columns.get(index).map_or(0.0, |band| band.low());
        let below = if teeth_at(above) == key {
            Some(above)
        } else {
            above.checked_sub(1)
        };
        let Some(below) = below.filter(|_| above < grid.columns.len()) else {
            let (min, max) = (
                teeth_at(0) as u32,
                teeth_at(grid.columns.len().saturating_sub(1)) as u32,
            );
            return Err(Reason::TeethOutsideTable { teeth, min, max });
        };
        Self::between(
            grid,
            [below, above],
            fraction(teeth_at(below), teeth_at(above), key),
            rpm,
        )
        .ok_or_else(|| {
            let is_rated = |&speed: &usize| {
                [below, above]
                    .iter()
                    .all(|&column| grid.kilowatts(speed, column).is_some())
            };
            let fastest = (0..grid.speeds.len())
                .rfind(is_rated)
                .map(|speed| grid.speeds[speed]);
            let speed = Speed::from_rpm(rpm);
            match fastest {
                Some(max) if rpm > max => Reason::TooFastForTable {
                    teeth,
                    speed,
                    max: Speed::from_rpm(max),
                },
                _ => Reason::UnratedCell { teeth, speed },
            }
        })
    }

    /// Gates' bands are of the ratio rounded to two decimals.
    fn add_on(grid: &'static Grid, [small, large]: [u32; 2], rpm: f64) -> Option<Self> {
        let ratio = f64::from((200 * large + small) / (2 * small)) / 100.0;
        let column = grid
            .columns
            .iter()
            .rposition(|band| band.contains(ratio) || band.is_below(ratio))?;
        Self::between(grid, [column; 2], 0.0, rpm)
    }

    fn between(grid: &'static Grid, columns: [usize; 2], across: f64, rpm: f64) -> Option<Self> {
        let above = grid.speeds.partition_point(|&speed| speed < rpm);
        let faster = *grid.speeds.get(above)?;
        let below = if faster == rpm {
            above
        } else {
            above.saturating_sub(1)
        };
        let row = |speed| {
            Some(mix(
                grid.kilowatts(speed, columns[0])?,
                grid.kilowatts(speed, columns[1])?,
                across,
            ))
        };
        let is_held = rpm < grid.speeds[0];
        let kw = if is_held {
            row(0)? * rpm / faster
        } else {
            mix(
                row(below)?,
                row(above)?,
                fraction(grid.speeds[below], faster, rpm),
            )
        };
        Some(Self {
            kw,
            grid,
            speeds: [below, above],
            columns,
            is_held,
        })
    }

    /// The one to four cells that the value comes from.
    pub(crate) fn cells(&self) -> impl Iterator<Item = Figure> {
        let Self {
            grid,
            speeds,
            columns,
            ..
        } = *self;
        let indices = (speeds[0]..=speeds[1]).flat_map(move |speed| {
            (columns[0]..=columns[1]).map(move |column| grid.cell(speed, column))
        });
        indices.filter_map(move |(row, column)| {
            Some(Figure {
                value: grid.table.value(row, column).number()?,
                table: grid.table,
                row,
                column,
            })
        })
    }

    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        let smallest = self
            .cells()
            .map(|cell| cell.value)
            .fold(f64::INFINITY, f64::min);
        let percent = (self.grid.precision / smallest * 100.0).min(100.0);
        warnings
            .extend((percent > COARSE * 100.0 + 1e-9).then_some(Warning::CoarseRating { percent }));
        warnings.extend(self.is_held.then(|| Warning::TorqueHeld {
            lowest: Speed::from_rpm(self.grid.speeds[0]),
        }));
        let is_corrected = |cell: Figure| {
            cell.table
                .erratum(cell.row, cell.column)
                .is_some_and(|e| e.printed != e.corrected)
        };
        warnings.extend(
            self.cells()
                .any(is_corrected)
                .then_some(Warning::CorrectedRating),
        );
    }
}

fn fraction(from: f64, to: f64, value: f64) -> f64 {
    if from == to {
        0.0
    } else {
        (value - from) / (to - from)
    }
}

fn mix(from: f64, to: f64, fraction: f64) -> f64 {
    from + (to - from) * fraction
}

/// The small pulley's speed, which is the one that ratings and limits go by.
pub(crate) fn faster_rpm([driver, driven]: [u32; 2], driver_rpm: f64) -> f64 {
    if driver <= driven {
        driver_rpm
    } else {
        driver_rpm * f64::from(driver) / f64::from(driven)
    }
}

/// The rating of a pair of pulleys in one width, before the belt's length and wrap are known.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Base {
    /// `None` when the user gave the basic rating.
    pub(crate) basic: Option<Lookup>,
    pub(crate) basic_kw: f64,
    pub(crate) add_on: Option<Lookup>,
    /// `None` when the basic rating is already for this width.
    pub(crate) width_factor: Option<Figure>,
}

impl Base {
    /// `teeth` are the driver's, then the driven pulley's.
    pub(crate) fn new(
        line: Line,
        teeth: [u32; 2],
        driver_rpm: f64,
        width_mm: f64,
        given: Option<Power>,
    ) -> Result<Self, Reason> {
        let rpm = faster_rpm(teeth, driver_rpm);
        let for_width = |grids: &'static [&'static Grid]| {
            grids.iter().copied().find(|grid| grid.width_mm == width_mm)
        };
        let (basic, basic_kw) = match given {
            Some(power) => (None, power.kw()),
            None => {
                let grid = for_width(line.0.ratings)
                    .or(line.0.ratings.first().copied())
                    .ok_or(Reason::NoRating)?;
                let lookup = Lookup::basic(grid, teeth[0].min(teeth[1]), rpm)?;
                (Some(lookup), lookup.kw)
            }
        };
        let is_reduction = teeth[0] < teeth[1];
        let add_on = for_width(line.0.add_ons)
            .filter(|_| is_reduction)
            .and_then(|grid| Lookup::add_on(grid, teeth, rpm));
        let factors = line.0.series(Role::WidthFactor);
        let width_factor = factors.and_then(|series| series.exactly(width_mm));
        let needs_none = || match basic {
            Some(lookup) => lookup.grid.width_mm == width_mm,
            None => factors.is_none() || line.reference_width() == Some(Length::from_mm(width_mm)),
        };
        if width_factor.is_none() && !needs_none() {
            return Err(Reason::NoWidthFactor {
                width: Length::from_mm(width_mm),
            });
        }
        Ok(Self {
            basic,
            basic_kw,
            add_on,
            width_factor,
        })
    }

    pub(crate) fn kw(&self) -> f64 {
        (self.basic_kw + self.add_on.map_or(0.0, |lookup| lookup.kw))
            * self.width_factor.map_or(1.0, |figure| figure.value)
    }
}

/// The factors that depend on the belt.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BeltFactors {
    pub(crate) length: Option<Figure>,
    pub(crate) whole_teeth_in_mesh: u32,
    pub(crate) mesh: Figure,
}

impl BeltFactors {
    pub(crate) fn new(
        line: Line,
        work: &Work,
        belt_teeth: u32,
        teeth_in_mesh: f64,
    ) -> Result<Self, Reason> {
        let (whole_teeth_in_mesh, mesh) = mesh_factor(line, teeth_in_mesh)?;
        // A long belt is rated higher because each tooth works less often, which is not so on an axis.
        let length = length_factor(line, belt_teeth)?
            .filter(|figure| figure.value < 1.0 || !work.reciprocates);
        Ok(Self {
            length,
            whole_teeth_in_mesh,
            mesh,
        })
    }

    pub(crate) fn rate(&self, base_kw: f64) -> f64 {
        base_kw * self.length.map_or(1.0, |figure| figure.value) * self.mesh.value
    }
}

/// The whole teeth in mesh, and their factor.
pub(crate) fn mesh_factor(line: Line, teeth_in_mesh: f64) -> Result<(u32, Figure), Reason> {
    let whole_teeth_in_mesh = (teeth_in_mesh + 1e-9) as u32;
    let mesh = line
        .0
        .series(Role::MeshFactor)
        .and_then(|series| series.at(whole_teeth_in_mesh.into(), Prefer::Lower));
    let mesh = mesh.ok_or(Reason::TooFewInMesh {
        teeth_in_mesh: whole_teeth_in_mesh,
    })?;
    Ok((whole_teeth_in_mesh, mesh))
}

/// Teeth in mesh on the small pulley. Gates' own estimate counts where it is the lower.
pub(crate) fn teeth_in_mesh(line: Line, [driver, driven]: [u32; 2], drive: &OpenDrive) -> f64 {
    let exact = drive.teeth_in_mesh()[usize::from(driven < driver)];
    let Some(divisor) = line.0.figure(Role::MeshDivisor) else {
        return exact;
    };
    let difference = line.profile().pitch_diameter(driver.abs_diff(driven)).mm();
    exact.min(
        (0.5 - difference / (divisor.value * drive.centre().mm())) * f64::from(driver.min(driven)),
    )
}

fn length_factor(line: Line, belt_teeth: u32) -> Result<Option<Figure>, Reason> {
    let length = line.profile().belt_length(belt_teeth);
    let by_length = line
        .0
        .series(Role::LengthFactor)
        .map(|series| (series, length.mm(), 1.0));
    let by_teeth = || {
        Some((
            line.0.series(Role::LengthFactorByTeeth)?,
            f64::from(belt_teeth),
            line.0.profile.pitch_mm,
        ))
    };
    if let Some((series, key, scale)) = by_length.or_else(by_teeth) {
        return series.at(key, Prefer::Lower).map(Some).ok_or_else(|| {
            let (first, last) = (series.entries.first(), series.entries.last());
            let limit = first
                .map(|entry| entry.0.low())
                .filter(|&low| key <= low)
                .or(last.map(|entry| entry.0.high()));
            Reason::LengthOutsideTable {
                length,
                limit: Length::from_mm(limit.unwrap_or(0.0) * scale),
            }
        });
    }
    match line.0.figure(Role::RatedLength) {
        Some(rated) if length.mm() < rated.value => Err(Reason::LengthOutsideTable {
            length,
            limit: Length::from_mm(rated.value),
        }),
        _ => Ok(None),
    }
}

/// TBI and MISUMI ask for a rating above the design power; Gates and Bando accept an equal one.
pub(crate) fn carries(line: Line, rated_kw: f64, design_kw: f64) -> bool {
    match line.procedure() {
        Procedure::Gates | Procedure::Bando => rated_kw >= design_kw * (1.0 - 1e-12),
        _ => rated_kw > design_kw * (1.0 + 1e-12),
    }
}

/// A line's least teeth and greatest belt speed.
pub(crate) struct PulleyLimits {
    line: Line,
    least_teeth: Option<&'static Series>,
    speed_limit: Option<f64>,
}

impl PulleyLimits {
    pub(crate) fn of(line: Line) -> Self {
        Self {
            line,
            least_teeth: line.0.series(Role::MinTeeth),
            speed_limit: line.0.figure(Role::SpeedLimit).map(|limit| limit.value),
        }
    }

    /// Checks a pulley of `teeth` at `rpm`, and gives the least teeth that it may have.
    pub(crate) fn check(&self, teeth: u32, rpm: f64) -> Result<Option<Figure>, Reason> {
        let speed = Speed::from_rpm(rpm);
        if let Some(limit) = self.speed_limit.map(Velocity::from_metres_per_second)
            && let Some(speed) = self
                .line
                .profile()
                .belt_speed(teeth, speed)
                .filter(|&speed| speed > limit)
        {
            return Err(Reason::BeltTooFast { speed, limit });
        }
        let Some(series) = self.least_teeth else {
            return Ok(None);
        };
        match series.up_to(rpm) {
            Some(least) if f64::from(teeth) < least.value => Err(Reason::TooFewTeeth {
                teeth,
                min: least.value as u32,
                speed,
            }),
            Some(least) => Ok(Some(least)),
            None => Err(Reason::TooFastForAnyPulley {
                speed,
                max: Speed::from_rpm(series.entries.last().map_or(0.0, |entry| entry.0.high())),
            }),
        }
    }
}
