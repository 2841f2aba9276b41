use belt_geometry::{OpenDrive, PulleyPair};

use crate::input::centre::Centre;
use crate::search::supply::{Belts, Lengths, Supply};

/// One belt on a pair of pulleys.
#[derive(Clone, Copy)]
pub(super) struct Belt {
    /// Its place in the supply.
    index: usize,
    pub(super) teeth: u32,
    pub(super) drive: OpenDrive,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Way {
    Shorter,
    Longer,
}

/// A pair's belts from the wanted centre distance outwards; of two as near, the shorter first.
pub(super) struct NearestFirst<'a> {
    pair: PulleyPair,
    belts: &'a Belts,
    /// Those that an earlier pass has tried.
    tried: Option<&'a Belts>,
    centre: Centre,
    shorter: Option<Belt>,
    longer: Option<Belt>,
    /// The way that the last belt came from, which is advanced only if another is asked for.
    taken: Option<Way>,
}

impl<'a> NearestFirst<'a> {
    pub(super) fn new(
        pair: PulleyPair,
        supply: &'a Supply,
        lengths: Lengths,
        centre: Centre,
    ) -> Self {
        let (belts, tried) = match lengths {
            Lengths::Usual => (&supply.belts, None),
            Lengths::Other => (&Belts::Any, Some(&supply.belts)),
        };
        let ideal_teeth = match pair.at_centre(centre.nominal()) {
            Ok(drive) => drive.length().mm() / supply.line.0.profile.pitch_mm,
            Err(_) => pair.shortest_belt().into(),
        };
        let first_longer = belts.first_from(ideal_teeth);

        let mut belts = Self {
            pair,
            belts,
            tried,
            centre,
            shorter: None,
            longer: None,
            taken: None,
        };
        belts.shorter = belts.solve(first_longer.checked_sub(1));
        belts.longer = belts.solve(Some(first_longer));
        belts
    }

    fn solve(&self, index: Option<usize>) -> Option<Belt> {
        let (index, teeth) = (index?, self.belts.get(index?)?);
        Some(Belt {
            index,
            teeth,
            drive: self.pair.with_belt(teeth).ok()?,
        })
    }

    fn end(&self, way: Way) -> Option<Belt> {
        match way {
            Way::Shorter => self.shorter,
            Way::Longer => self.longer,
        }
    }
}

impl Iterator for NearestFirst<'_> {
    type Item = Belt;

    fn next(&mut self) -> Option<Belt> {
        let tried = self.tried;
        std::iter::from_fn(|| self.nearest())
            .find(|belt| tried.is_none_or(|tried| !tried.has(belt.teeth)))
    }
}

impl NearestFirst<'_> {
    fn nearest(&mut self) -> Option<Belt> {
        match self.taken {
            Some(Way::Shorter) => self.shorter = self.solve(self.shorter?.index.checked_sub(1)),
            Some(Way::Longer) => self.longer = self.solve(Some(self.longer?.index + 1)),
            None => {}
        }

        // A belt inside the range comes before any outside it.
        let distance = |way: Way| {
            let mm = self.end(way)?.drive.centre().mm();
            Some((self.centre.miss(mm) > 0.0, self.centre.error(mm), way))
        };
        let nearest = [Way::Shorter, Way::Longer]
            .into_iter()
            .filter_map(distance)
            .min();
        self.taken = nearest.map(|(.., way)| way);
        self.end(self.taken?)
    }
}
