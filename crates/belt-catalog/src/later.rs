//! Names that are built in now, but were free in the first release, so that a stored catalog may
//! have them. A test fails until a new one is listed here.

pub(crate) const CATALOGS: &[&str] = &["published", "elatech", "fitted"];
pub(crate) const PROFILES: &[&str] = &["RT25", "20M", "HTD20M"];
