//! Users' files.

mod file;
pub(crate) mod layout;
pub(crate) mod sheet;
mod stock;

pub(crate) use layout::layout;
pub(crate) use stock::{Store, rated_store, stock, stock_beside, store};
