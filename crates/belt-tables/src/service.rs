use crate::{Band, Table};

/// The row that serves a machine, and whether the catalog names that machine in it.
///
/// ```
/// # use belt_tables::*;
/// let lathe = BUILT_IN.machines.iter().position(|term| term.0 == "wood-lathe").unwrap();
/// let MachineRow(_, is_named) = BUILT_IN.line("gates-8mgt").unwrap().service.machines[lathe];
/// assert!(is_named);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MachineRow(pub usize, pub bool);

/// The columns that serve a motor.
///
/// ```
/// # use belt_tables::*;
/// let line = BUILT_IN.line("gates-8mgt").unwrap();
/// let motor = BUILT_IN.motors.iter().position(|term| term.0 == "high-torque").unwrap();
/// let MotorColumns { columns, listed, .. } = line.service.motors[motor];
/// assert!(listed && columns[1].0.contains(11.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MotorColumns {
    /// Each column with the daily hours, or servo peak in per cent, that it applies to.
    pub columns: &'static [(Band, usize)],
    /// Whether the catalog names the motor; otherwise these columns stand in.
    pub listed: bool,
}

/// A service factor table, mapped onto the shared vocabulary of machines and motors.
///
/// ```
/// use belt_tables::BUILT_IN;
/// let service = BUILT_IN.line("gates-8mgt").unwrap().service;
/// let lathe = BUILT_IN.machines.iter().position(|term| term.0 == "wood-lathe").unwrap();
/// assert_eq!(service.table.row_key(service.machines[lathe].0).to_string(), "2");
/// ```
#[derive(Debug, PartialEq)]
pub struct Service {
    /// The table that holds the factors.
    pub table: &'static Table,
    /// One entry for each of [`Library::machines`](crate::Library::machines), in order.
    pub machines: &'static [MachineRow],
    /// One entry for each of [`Library::motors`](crate::Library::motors), in order.
    pub motors: &'static [MotorColumns],
}
