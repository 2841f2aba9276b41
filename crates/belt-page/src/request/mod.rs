//! The library's requests from inputs. The command line, a batch and the page share these.

mod advice;
mod catalogs;
mod chart;
mod drive;
mod duty;
mod finder;
mod geometry;
mod miss;
mod nearly;
mod pulley;
mod search;
mod tension;

pub use advice::{Advice, is_too_steep};
pub(crate) use catalogs::{makers, profile};
pub use chart::chart_svg;
pub use drive::{check, is_about_words, only_reading, rating};
pub use duty::{load, service};
pub use finder::Finder;
pub use geometry::{Geometry, GivenBelt, OwnSizes, Solved, geometry};
pub use miss::nearest_miss;
pub use pulley::{pulley, stl};
pub use search::{arrangement, picked};
pub use tension::{tension, tension_fault};

/// Lets a builder take an optional input in its chain.
pub trait With: Sized {
    /// Calls `method` if there is a value for it.
    fn with<T>(self, value: Option<T>, method: impl FnOnce(Self, T) -> Self) -> Self {
        match value {
            Some(value) => method(self, value),
            None => self,
        }
    }

    fn with_switch(self, is_on: bool, method: impl FnOnce(Self) -> Self) -> Self {
        if is_on { method(self) } else { self }
    }
}

impl<B> With for B {}
