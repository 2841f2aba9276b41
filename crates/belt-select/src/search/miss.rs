use crate::result::reason::Reason;

/// The failure that came closest to working: the one at the latest stage, then the smallest.
#[derive(Default)]
pub(crate) struct NearestMiss(Option<((u8, f64), Reason)>);

impl NearestMiss {
    pub(crate) fn note(&mut self, reason: Reason) {
        let distance = match reason {
            Reason::PulleyTooLarge { diameter, .. } => diameter.mm(),
            Reason::TooFewTeeth { teeth, min, .. } => f64::from(min - teeth),
            Reason::BeltTooFast { speed, .. } => speed.metres_per_second(),
            Reason::TooFastForTable { max, .. } => -max.rpm(),
            Reason::Bore { shaft, nearest, .. } => (shaft.mm() - nearest.mm()).abs(),
            Reason::LengthOutsideTable { length, limit } => (length.mm() - limit.mm()).abs(),
            Reason::TooWeak { rated, needed, .. } => -rated.kw() / needed.kw(),
            _ => 0.0,
        };
        self.note_at(reason, distance);
    }

    pub(crate) fn note_at(&mut self, reason: Reason, distance: f64) {
        let stage = match reason {
            Reason::TooWeak { .. } => 0,
            Reason::TooFewInMesh { .. } | Reason::LengthOutsideTable { .. } => 1,
            Reason::Centre { .. } => 2,
            Reason::NoBeltLongEnough { .. } => 3,
            Reason::Bore { .. } => 4,
            Reason::PulleyTooLarge { .. } => 5,
            Reason::TooFastForTable { .. } | Reason::UnratedCell { .. } => 6,
            Reason::TeethOutsideTable { .. } | Reason::BeltTooFast { .. } => 7,
            _ => 8,
        };
        if self
            .0
            .is_none_or(|(nearest, _)| (stage, distance) < nearest)
        {
            self.0 = Some(((stage, distance), reason));
        }
    }

    /// Whether a drive that carries this part of its load would miss by no less.
    pub(crate) fn beats(&self, capacity: f64) -> bool {
        self.0.is_some_and(|(nearest, _)| nearest <= (0, -capacity))
    }

    pub(crate) fn reason(&self) -> Option<Reason> {
        self.0.map(|(_, reason)| reason)
    }
}
