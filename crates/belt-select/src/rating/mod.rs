//! What a belt carries, and what else its tables say of it: the steps that all makers share.

pub(crate) mod allowances;
pub(crate) mod base;
pub(crate) mod bounds;
pub(crate) mod capacity;
pub(crate) mod factors;
pub(crate) mod fitted;
pub(crate) mod limits;
pub(crate) mod lookup;
pub(crate) mod mass;
mod range;
pub(crate) mod standard;
pub(crate) mod tooth_force;
