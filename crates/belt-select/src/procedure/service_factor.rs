//! The terms that the procedures sum to a service factor, and the tables that they come from.

use belt_tables::{Figure, MachineRow, MotorColumns, Prefer, Role};

use crate::catalog::cell::figure_at;
use crate::catalog::line::Line;
use crate::input::duty::{CheckedDuty, Idler};
use crate::input::service::Usage;
use crate::input::teeth::Teeth;
use crate::result::label::{self, Label};
use crate::tolerance::ROUNDING;

/// A service factor but for Kr, which needs the pulleys.
#[derive(Clone, Debug)]
pub(crate) struct ServiceFactor {
    /// Ko.
    pub(crate) running: Addend,
    /// Ko for the motor's peak, where the procedure designs for that too.
    pub(crate) peak: Option<Addend>,
    /// What is added to either.
    pub(crate) additions: Vec<Addend>,
    /// Whether the catalog itself says how to size for this motor's peak. Choosing a column by the
    /// peak is not that, as the last column has no upper end.
    pub(crate) has_peak_rule: bool,
    /// Whether a peak chooses Ko's column.
    pub(crate) ko_goes_by_peak: bool,
    /// Whether the starts a day count.
    pub(crate) reads_starts: bool,
}

/// One term of the sum.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Addend {
    pub(crate) kind: AddendKind,
    pub(crate) value: f64,
    pub(crate) figure: Option<Figure>,
    pub(crate) stand_ins: StandIns,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AddendKind {
    Given,
    Chart,
    Load,
    LoadByStarts,
    ServoRated,
    Spindle,
    PeakOutput,
    Hours,
    Starts,
    Idler,
}

/// What the table of Ko does not name, so that another row or column serves.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct StandIns {
    pub(crate) machine: bool,
    pub(crate) motor: bool,
}

impl ServiceFactor {
    /// The user's own factor, to which nothing is added.
    pub(super) fn given(value: f64) -> Self {
        let running = Addend {
            kind: AddendKind::Given,
            value,
            figure: None,
            stand_ins: StandIns::default(),
        };
        Self {
            running,
            peak: None,
            additions: Vec::new(),
            has_peak_rule: false,
            ko_goes_by_peak: false,
            reads_starts: false,
        }
    }

    /// Ko and the terms that are added to it. Kr joins them in `sizing`, once the pulleys are known.
    pub(super) fn sum(line: Line, ko: Addend, additions: impl IntoIterator<Item = Addend>) -> Self {
        Self {
            running: ko,
            additions: additions.into_iter().collect(),
            ko_goes_by_peak: line.series(Role::HighTorquePeak).is_some(),
            ..Self::given(ko.value)
        }
    }

    /// With Kh from a line's own table of hours, if its procedure has not added that.
    pub(super) fn with_hours(mut self, line: Line, usage: Usage) -> Self {
        let has_hours = self
            .additions
            .iter()
            .any(|addend| addend.kind == AddendKind::Hours);
        let kh = term(line, Role::HoursFactor, usage.hours).filter(|_| !has_hours);
        self.additions.splice(
            ..0,
            kh.map(|figure| Addend::printed(AddendKind::Hours, figure)),
        );
        self
    }
}

impl Addend {
    pub(super) fn printed(kind: AddendKind, figure: Figure) -> Self {
        Self {
            kind,
            value: figure.value,
            figure: Some(figure),
            stand_ins: StandIns::default(),
        }
    }
}

impl AddendKind {
    pub(crate) fn label(self) -> Label {
        match self {
            Self::Given => label::SERVICE_FACTOR,
            Self::Chart => label::CHART_FACTOR,
            Self::Load => label::LOAD_FACTOR,
            Self::LoadByStarts => label::STARTS_LOAD_FACTOR,
            Self::ServoRated => label::SERVO_LOAD_FACTOR,
            Self::Spindle => label::SPINDLE_LOAD_FACTOR,
            Self::PeakOutput => label::PEAK_LOAD_FACTOR,
            Self::Hours => label::HOURS_FACTOR,
            Self::Starts => label::STARTS_FACTOR,
            Self::Idler => label::IDLER_FACTOR,
        }
    }
}

/// Ko: the cell for the machine and motor, under the heading that holds `key` (hours or a peak).
pub(super) fn load_factor(
    line: Line,
    duty: &CheckedDuty,
    usage: Usage,
    key: f64,
) -> Option<Addend> {
    let service = line.0.service;
    let motor = if has_high_peak(line, duty) {
        duty.high_torque_motor?
    } else {
        usage.motor
    };
    let MachineRow(row, names_machine) = *service.machines.get(usage.machine.index)?;
    let columns = service.motors.get(motor.index)?;

    // A dash means that the machine is not built with so mild a motor; the next column serves.
    let table = service.table;
    let figure = (column_for(columns, key)?..table.headings.len())
        .find_map(|column| figure_at(table, row, column))?;
    let stand_ins = StandIns {
        machine: !names_machine,
        motor: !columns.listed,
    };
    Some(Addend {
        stand_ins,
        ..Addend::printed(AddendKind::Load, figure)
    })
}

fn has_high_peak(line: Line, duty: &CheckedDuty) -> bool {
    duty.peak_percent().is_some_and(|peak| {
        let threshold = line.figure(Role::HighTorquePeak);
        threshold.is_some_and(|threshold| peak > threshold.value + ROUNDING)
    })
}

/// On an edge that two headings share, or in a gap between them, the heavier column.
fn column_for(motor: &MotorColumns, key: f64) -> Option<usize> {
    let holding = motor.columns.iter().rfind(|(band, _)| band.contains(key));
    let next = motor.columns.iter().find(|(band, _)| !band.is_below(key));
    holding
        .or(next)
        .or(motor.columns.last())
        .map(|&(_, column)| column)
}

/// Ki for each idler by its place, or one step for each after the first on a side of the belt.
pub(super) fn idler_factors(line: Line, duty: &CheckedDuty) -> Vec<Addend> {
    let idlers = &duty.conditions.idlers;
    if idlers.is_empty() {
        return Vec::new();
    }
    if let Some(step) = line.figure(Role::IdlerStep) {
        let outside = idlers.iter().filter(|idler| idler.is_outside()).count();
        let further = outside.saturating_sub(1) + (idlers.len() - outside).saturating_sub(1);
        let value = step.value * further as f64;
        return vec![Addend {
            value,
            ..Addend::printed(AddendKind::Idler, step)
        }];
    }

    let role = |idler: &Idler| match idler {
        Idler::SlackInside => Role::IdlerSlackInside,
        Idler::SlackOutside => Role::IdlerSlackOutside,
        Idler::TightInside => Role::IdlerTightInside,
        Idler::TightOutside => Role::IdlerTightOutside,
    };
    let figures = idlers.iter().filter_map(|idler| line.figure(role(idler)));
    figures
        .map(|figure| Addend::printed(AddendKind::Idler, figure))
        .collect()
}

/// Kr by large over small pulley.
pub(super) fn ratio_factor(line: Line, teeth: Teeth) -> Option<Figure> {
    term(
        line,
        Role::RatioFactor,
        f64::from(teeth.large()) / f64::from(teeth.small()),
    )
}

/// The factor for the given starts a day, or for the fewest if none are given.
pub(super) fn by_starts(line: Line, duty: &CheckedDuty) -> Option<Figure> {
    let starts = duty.conditions.starts.unwrap_or(0);
    term(line, Role::StartsFactor, starts.into())
}

/// The term for `key`. Outside its table, that of the nearer end.
pub(super) fn term(line: Line, role: Role, key: f64) -> Option<Figure> {
    let series = line.series(role)?;
    let last = || Some(series.figure(series.entries.last()?));
    series
        .at(key, Prefer::Higher)
        .or_else(|| series.up_to(key))
        .or_else(last)
}
