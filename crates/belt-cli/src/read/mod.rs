//! Users' files.

mod file;
mod layout;
pub(crate) mod sheet;
mod stock;

pub(crate) use layout::layout;
pub(crate) use stock::{stock, store};
