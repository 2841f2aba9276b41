//! What the user states, and the checks that it must pass.

pub(crate) mod centre;
pub(crate) mod drive;
pub(crate) mod duty;
pub(crate) mod motor;
pub(crate) mod ratio;
pub(crate) mod scope;
pub(crate) mod service;
pub(crate) mod steps_per_turn;
pub(crate) mod stock;
pub(crate) mod teeth;
