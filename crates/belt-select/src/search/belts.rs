//! The belts that suit a pair of pulleys, from the wanted centre distance outwards.

use std::f64::consts::{PI, TAU};
use std::ops::RangeInclusive;

use belt_geometry::{OpenDrive, PulleyPair};

use crate::error::Limits;
use crate::input::centre::Centre;
use crate::tolerance::BOUND_MARGIN;
use crate::units::Length;

/// Belts by their teeth. Each slice is ascending.
#[derive(Clone, Copy)]
pub(crate) enum BeltList<'a> {
    Only(&'a [u32]),
    /// Every whole number of teeth but these.
    AllBut(&'a [u32]),
}

impl BeltList<'_> {
    pub(crate) fn has_one_in(self, teeth: &RangeInclusive<u32>) -> bool {
        !teeth.is_empty()
            && self
                .at_least(*teeth.start())
                .is_some_and(|first| first <= *teeth.end())
    }

    fn at_least(self, teeth: u32) -> Option<u32> {
        match self {
            Self::Only(list) => list.get(list.partition_point(|&own| own < teeth)).copied(),
            Self::AllBut(list) => (teeth..Limits::BELT_TEETH.max as u32 + 1)
                .find(|own| list.binary_search(own).is_err()),
        }
    }

    fn below(self, teeth: u32) -> Option<u32> {
        match self {
            Self::Only(list) => list[..list.partition_point(|&own| own < teeth)]
                .last()
                .copied(),
            Self::AllBut(list) => (1..teeth).rfind(|own| list.binary_search(own).is_err()),
        }
    }
}

/// One belt on a pair of pulleys.
#[derive(Clone, Copy)]
pub(crate) struct Belt {
    pub(crate) teeth: u32,
    pub(crate) drive: OpenDrive,
}

/// The teeth of the next shorter and the next longer belt, from which a [`NearestFirst`] can resume.
pub(super) type Bookmark = [Option<u32>; 2];

/// A pair's belts within a centre range, the nearest first; of two as near, the shorter.
pub(crate) struct NearestFirst<'a> {
    pair: PulleyPair,
    list: BeltList<'a>,
    centre: Centre,
    /// The next shorter belt and the next longer one, which may be outside the range.
    ends: [Option<Belt>; 2],
}

impl<'a> NearestFirst<'a> {
    pub(crate) fn new(pair: PulleyPair, pitch: Length, list: BeltList<'a>, centre: Centre) -> Self {
        let ideal = match pair.at_centre(centre.nominal()) {
            Ok(drive) => libm::ceil(drive.length() / pitch) as u32,
            Err(_) => pair.shortest_belt(),
        };
        Self::resume(
            pair,
            list,
            centre,
            [list.below(ideal), list.at_least(ideal)],
        )
    }

    pub(super) fn resume(
        pair: PulleyPair,
        list: BeltList<'a>,
        centre: Centre,
        bookmark: Bookmark,
    ) -> Self {
        Self {
            pair,
            list,
            centre,
            ends: bookmark.map(|teeth| solve(&pair, teeth?)),
        }
    }

    pub(super) fn bookmark(&self) -> Bookmark {
        self.ends.map(|belt| Some(belt?.teeth))
    }

    /// The next belt, or where the range has no more, the nearest outside it.
    pub(super) fn nearest(&self) -> Option<Belt> {
        let distance = |belt: &Belt| {
            let error = self.centre.error(belt.drive.centre().mm());
            (!self.is_in_range(belt), error)
        };
        match &self.ends {
            [Some(shorter), Some(longer)] if distance(longer) < distance(shorter) => Some(*longer),
            [shorter, longer] => shorter.or(*longer),
        }
    }

    pub(super) fn peek(&self) -> Option<Belt> {
        self.nearest().filter(|belt| self.is_in_range(belt))
    }

    fn is_in_range(&self, belt: &Belt) -> bool {
        self.centre.miss(belt.drive.centre().mm()) == 0.0
    }
}

impl Iterator for NearestFirst<'_> {
    type Item = Belt;

    fn next(&mut self) -> Option<Belt> {
        let belt = self.peek()?;
        let (end, following) = match &mut self.ends {
            [end @ Some(_), _] if end.is_some_and(|end| end.teeth == belt.teeth) => {
                (end, self.list.below(belt.teeth))
            }
            [_, end] => (end, self.list.at_least(belt.teeth + 1)),
        };
        *end = following.and_then(|teeth| solve(&self.pair, teeth));
        Some(belt)
    }
}

fn solve(pair: &PulleyPair, teeth: u32) -> Option<Belt> {
    let drive = pair.with_belt(teeth).ok()?;
    Some(Belt { teeth, drive })
}

/// A range of belts that holds all that give a centre distance, on any pair from the `smallest` to
/// the `largest`. Each of those is the small pulley's teeth and the large one's.
pub(super) fn range_between(
    pitch_mm: f64,
    centre: Centre,
    smallest: [u32; 2],
    largest: [u32; 2],
) -> RangeInclusive<u32> {
    // With s = (D − d) / 2C, the slant of the spans adds from C s² to C (s² + (π − 3) s⁴).
    let teeth = |centre_mm: f64, [small, large]: [u32; 2], difference: u32, fourth_power: f64| {
        let offset = f64::from(difference) / TAU;
        let centre = (centre_mm / pitch_mm).max(offset).max(BOUND_MARGIN);
        let square = (offset / centre) * (offset / centre);
        f64::from(small + large) / 2.0 + centre * (2.0 + square * (1.0 + fourth_power * square))
    };
    let [least, greatest] = [(smallest, largest), (largest, smallest)]
        .map(|([_, large], [small, _])| large.saturating_sub(small));
    let shortest = teeth(centre.min, smallest, least, 0.0) - BOUND_MARGIN;
    let longest = teeth(centre.max, largest, greatest, PI - 3.0) + BOUND_MARGIN;
    shortest as u32 + 1..=longest as u32
}
