//! Allowances for the rounding of floating-point arithmetic. None is an engineering margin: each
//! only keeps a figure that is exactly on a limit from falling on the wrong side of it.

/// For a ratio, a count or a per cent, and as a share of a force.
pub(crate) const ROUNDING: f64 = 1e-9;

/// Two powers that differ by less than this share are equal.
pub(crate) const SAME_POWER: f64 = 1e-12;

/// Two lengths that differ by less than this are equal.
pub(crate) const SAME_LENGTH_MM: f64 = 1e-9;

/// A search widens its bounds by this share, or by this part of a tooth, so that it loses no drive.
pub(crate) const BOUND_MARGIN: f64 = 1e-6;

/// Whether one length is less than another by more than rounding.
pub(crate) fn is_shorter(mm: f64, other_mm: f64) -> bool {
    mm < other_mm - SAME_LENGTH_MM
}

/// The whole teeth in a number of them. Exactly half of a pulley must not lose a tooth.
pub(crate) fn teeth_within(teeth: f64) -> u32 {
    (teeth + ROUNDING) as u32
}

/// The whole teeth that cover a number of them. An exact length must not gain a tooth.
pub(crate) fn teeth_to_cover(teeth: f64) -> u32 {
    libm::ceil(teeth - ROUNDING) as u32
}
