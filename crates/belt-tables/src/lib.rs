//! The timing-belt catalogs of Gates, Bando, MISUMI and TBI Motion as const arrays.
//!
//! A [`Table`] is a printed table with its errata applied. A [`Grid`], [`Series`], [`Pulleys`] or
//! [`Service`] is a view of one table, and a [`Line`] gathers the views that describe one belt
//! type. The structs are plain data and keep their fields; new kinds of figure arrive as new
//! [`Role`]s. To design a drive, use `belt-select`.
//!
//! ```
//! let table = belt_tables::BUILT_IN.table("gates", "rating-8mgt-12").unwrap();
//! let (row, column) = (table.row("1800").unwrap(), table.column("28").unwrap());
//! assert_eq!(table.value(row, column).number(), Some(8.17));
//! ```
#![no_std]

mod band;
mod column;
mod display;
mod formula;
mod grid;
mod library;
mod line;
mod role;
mod series;
mod service;
mod table;

#[cfg(feature = "built-in")]
#[rustfmt::skip]
#[allow(clippy::approx_constant, clippy::large_const_arrays)]
mod generated;

pub use band::Band;
#[doc(hidden)]
pub use column::Column;
#[doc(hidden)]
pub use display::display;
pub use formula::Formula;
#[cfg(feature = "built-in")]
pub use generated::BUILT_IN;
pub use grid::{Grid, RatingUnit};
pub use library::{Catalog, Library, Term};
pub use line::{Line, Method, Procedure, Profile, Pulley, Pulleys};
pub use role::Role;
pub use series::{Entry, Figure, Prefer, Series};
pub use service::{MachineRow, MotorColumns, Service};
pub use table::{Digits, Erratum, Kind, Status, Table, Value};
