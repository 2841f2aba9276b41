//! The parts that results are made of. They hold figures and words, and calculate nothing.

pub(crate) mod borrowing;
pub(crate) mod installation;
pub(crate) mod label;
pub(crate) mod level;
pub(crate) mod reason;
pub(crate) mod step;
pub(crate) mod tension;
pub(crate) mod warning;
mod wording;
