//! Our own judgement of a drive, which is the same for every maker and every job.
//!
//! A drive that passes its maker's procedure may still fail in service. Each file here asks one
//! further question. Whether a marked belt is the one that a rating is for is asked as the marking
//! is read, in `marking::identity`, and whether it stays taut is part of `tension`.

pub(crate) mod assumptions;
pub(crate) mod fitting;
pub(crate) mod loads;
pub(crate) mod mesh;
pub(crate) mod motor;
pub(crate) mod size;

/// The section of a calculation that holds the review's steps.
pub(crate) const SECTION: &str = "Our review, which is not the maker's";
