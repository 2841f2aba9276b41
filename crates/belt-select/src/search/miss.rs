//! What truly stands between a line and a drive.

use crate::result::reason::Reason;

/// How near an attempt came, the nearest first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(super) enum Stage {
    /// The drive works, but for one of the user's limits.
    OverLimit,
    /// The pulleys fit and would carry the load, but no belt of theirs is in the range.
    NoBelt,
    /// They would carry it, but the belt's length or wrap is outside the tables.
    NoFactor,
    /// The pulleys fit, and are too weak.
    TooWeak,
    /// They would carry the load, but do not fit between the shafts.
    NoRoom,
    /// They neither fit nor would carry it.
    TooWeakAtAnyCentre,
    /// They are not to be had together.
    NoParts,
    /// The rating table has no figure for them at this speed.
    Unrated,
    /// The maker allows no such pulley.
    NotAllowed,
}

/// The failure that came closest to working: the one at the nearest stage, then the smallest.
#[derive(Default)]
pub(super) struct NearestMiss(Option<Miss>);

#[derive(Clone, Copy)]
struct Miss {
    stage: Stage,
    distance: f64,
    reason: Reason,
}

impl NearestMiss {
    pub(super) fn note(&mut self, stage: Stage, reason: Reason) {
        let distance = match reason {
            Reason::PulleyTooLarge { diameter, .. } => diameter.mm(),
            Reason::TooWide { narrowest } => narrowest.mm(),
            Reason::Bore { shaft, nearest, .. } => (shaft.mm() - nearest.mm()).abs(),
            Reason::LengthOutsideTable { length, limit } => (length.mm() - limit.mm()).abs(),
            Reason::TooWeak { rated, needed, .. } | Reason::BelowPeak { rated, needed, .. } => {
                -rated.kw() / needed.kw()
            }
            Reason::TooSoft {
                stiffness, needed, ..
            } => -(stiffness / needed),
            Reason::TooFastForTable { max, .. } => -max.rpm(),
            Reason::TooFewTeeth { teeth, min, .. } => f64::from(min - teeth),
            Reason::BeltTooFast { speed, .. } => speed.metres_per_second(),
            _ => f64::MAX,
        };
        self.note_at(stage, reason, distance);
    }

    pub(super) fn note_at(&mut self, stage: Stage, reason: Reason, distance: f64) {
        if self
            .0
            .is_none_or(|nearest| (stage, distance) < (nearest.stage, nearest.distance))
        {
            self.0 = Some(Miss {
                stage,
                distance,
                reason,
            });
        }
    }

    /// Whether an attempt at this stage, carrying at most `share` of its load, would be no nearer.
    pub(super) fn beats(&self, stage: Stage, share: f64) -> bool {
        self.0
            .is_some_and(|nearest| (nearest.stage, nearest.distance) <= (stage, -share))
    }

    pub(super) fn has_reached(&self, stage: Stage) -> bool {
        self.0.is_some_and(|nearest| nearest.stage <= stage)
    }

    pub(super) fn reason(&self) -> Option<Reason> {
        self.0.map(|nearest| nearest.reason)
    }
}
