//! What a motor's own shaft allows, from published figures for motors of its kind and power.

use belt_tables::{Entry, Figure, Role, Series};

use crate::catalog::cell::figure_at;
use crate::catalog::line::Line;
use crate::input::service::{MotorKind, ServiceBasis};
use crate::units::{Length, Power};

/// Ours: a power this much above a table's row is still that row's, as 30 kW is 40 hp.
const NAMEPLATE_ROUNDING: f64 = 1.01;
/// Ours: an induction motor runs up to this share below its synchronous speed, and typically this.
const MAX_SLIP: f64 = 0.1;
const TYPICAL_SLIP: f64 = 0.03;
/// The synchronous speed of a motor with one pair of poles, at 50 Hz and at 60 Hz.
const TWO_POLE_RPM: [f64; 2] = [3000.0, 3600.0];
/// Ours: a servo motor that seems to turn more slowly may well have a gearbox.
const MIN_SERVO_RPM: f64 = 1000.0;

/// The limits of the driver's shaft. The default, with none, is for a shaft that is no motor's.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct MotorShaft {
    pub(crate) min_pulley: Option<MinPulley>,
    /// A servo motor's typical permissible radial load in newtons, and the power that it is for.
    pub(crate) radial_load: Option<(Figure, Power)>,
}

/// The smallest pulley on an induction motor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct MinPulley {
    /// For V-belts, in inches.
    pub(crate) sheave: Figure,
    pub(crate) factor: Figure,
    /// Whether the user named an induction motor. With only a service factor, it may be one.
    pub(crate) is_motor_known: bool,
    /// The table's last power for this speed, if the motor is larger.
    pub(crate) table_end: Option<Power>,
}

impl MotorShaft {
    /// The duty's power is taken as the motor's. Every line has the review's tables.
    pub(crate) fn new(line: Line, service: ServiceBasis, power: Power, rpm: f64) -> Self {
        let kind = match service {
            ServiceBasis::Usage(usage) => Some(usage.motor_kind()),
            ServiceBasis::Factor(_) => None,
        };
        let may_be_induction = kind.is_none_or(|kind| kind == MotorKind::Induction);
        let is_servo = kind == Some(MotorKind::Servo) && rpm >= MIN_SERVO_RPM;
        Self {
            min_pulley: may_be_induction
                .then(|| MinPulley::new(line, power, rpm, kind.is_some()))
                .flatten(),
            radial_load: is_servo.then(|| radial_load(line, power)).flatten(),
        }
    }
}

impl MinPulley {
    fn new(line: Line, power: Power, rpm: f64, is_motor_known: bool) -> Option<Self> {
        let sheaves = line.series(Role::MotorSheaves)?;
        let (table, column) = (sheaves.table, column_for(sheaves, rpm)?);
        let printed = sheaves.entries.iter().filter_map(|&Entry(hp, _, row, _)| {
            Some((Power::from_hp(hp.low()), figure_at(table, row, column)?))
        });
        // A motor well below the column's first row is not in the table.
        let (first, _) = printed.clone().next()?;
        (power * NAMEPLATE_ROUNDING >= first).then_some(())?;
        let is_enough = |&(row, _): &(Power, Figure)| power <= row * NAMEPLATE_ROUNDING;
        let row = (printed.clone().find(is_enough)).or(printed.clone().next_back())?;
        Some(Self {
            sheave: row.1,
            factor: line.figure(Role::MotorPulleyFactor)?,
            is_motor_known,
            table_end: (!is_enough(&row)).then_some(row.0),
        })
    }

    pub(crate) fn pitch_diameter(&self) -> Length {
        Length::from_inches(self.sheave.value * self.factor.value)
    }
}

/// The column with the poles of a motor that turns at `rpm`, if that is a motor's own speed. Each
/// is headed by a speed at 60 Hz.
fn column_for(sheaves: &Series, rpm: f64) -> Option<usize> {
    let slips = |(column, heading): (usize, &&str)| {
        let at_60_hz: f64 = heading.strip_suffix(" rpm")?.parse().ok()?;
        let pole_pairs = libm::floor(TWO_POLE_RPM[1] / at_60_hz);
        Some(TWO_POLE_RPM.map(|two_pole| (column, 1.0 - rpm * pole_pairs / two_pole)))
    };
    let columns = sheaves.table.headings.iter().enumerate();
    let unusual = |&(_, slip): &(usize, f64)| (slip - TYPICAL_SLIP).abs();
    let (column, _) = (columns.filter_map(slips).flatten())
        .filter(|(_, slip)| (0.0..=MAX_SLIP).contains(slip))
        .min_by(|a, b| unusual(a).total_cmp(&unusual(b)))?;
    Some(column)
}

fn radial_load(line: Line, power: Power) -> Option<(Figure, Power)> {
    let loads = line.series(Role::ServoRadialLoad)?;
    let of_entry = |entry: &Entry| (loads.figure(entry), Power::from_kw(entry.0.low() / 1e3));
    let mut rows = loads.entries.iter().map(of_entry);
    rows.find(|&(_, row)| power <= row * NAMEPLATE_ROUNDING)
}
