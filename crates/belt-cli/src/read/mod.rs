//! Reads users' files: spreadsheets, stock lists, layouts and catalog folders.

mod catalogs;
mod file;
mod layout;
pub(crate) mod sheet;
mod stock;

pub(crate) use catalogs::{catalogs, extend};
pub(crate) use layout::layout;
pub(crate) use stock::{rated_store, stock, stock_beside, store};
