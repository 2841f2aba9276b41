//! For a line that gave no drive: the pairs that could be its nearest miss.

use std::ops::RangeInclusive;

use crate::input::ratio::Ratio;
use crate::input::teeth::Teeth;
use crate::result::reason::Reason;
use crate::search::miss::Stage;
use crate::search::pulleys::{PulleySearch, most_teeth};
use crate::search::supply::{Pairing, Supply};

impl PulleySearch<'_> {
    /// Tries the pairs that were passed over, as far as one could be the nearest miss.
    pub(super) fn find_obstacle(&mut self) {
        self.note_misses(Pairing::Usual);
        // At a speed that no pulley is rated for, other pulleys would only say the same.
        let enough = if self.is_rated() {
            Stage::TooWeakAtAnyCentre
        } else {
            Stage::NotAllowed
        };
        if self.search.supply.takes_other_teeth && !self.search.miss.has_reached(enough) {
            self.note_misses(Pairing::OtherSmall);
        }
    }

    fn is_rated(&self) -> bool {
        self.ratings.most_up_to(*self.rated.end()) > 0.0
    }

    fn top_speed(&self) -> f64 {
        let tables = self.sizing.line.0.ratings.iter();
        tables
            .filter_map(|grid| grid.speeds.last().copied())
            .fold(0.0, f64::max)
    }

    /// The strongest pulleys that fit, and if those say nothing, the rest from the smallest up.
    fn note_misses(&mut self, pairing: Pairing) {
        let mut too_large = Vec::new();
        for small in self.smalls(pairing, &self.rated).rev() {
            let share = self.ratings.most_up_to(small) / self.required.least;
            let is_too_fast =
                || !self.is_rated() && self.search.miss.beats(Stage::Unrated, self.top_speed());
            if self.search.miss.beats(Stage::TooWeak, share) || is_too_fast() {
                break;
            }
            match self.likeliest_pair(small) {
                Some(teeth) if teeth.small() + teeth.large() > self.room => too_large.push(teeth),
                Some(teeth) => self.note_miss(teeth),
                None => {}
            }
        }
        for teeth in too_large.into_iter().rev() {
            if !self.search.miss.has_reached(Stage::NoRoom) {
                self.note_miss(teeth);
            }
        }
    }

    fn note_miss(&mut self, teeth: Teeth) {
        let trial = self.trial(teeth, self.search.supply.pairing(teeth));
        self.search.note_miss(&trial);
    }

    fn likeliest_pair(&self, small: u32) -> Option<Teeth> {
        let (supply, ratio) = (self.search.supply, self.request.ratio);
        let error = |teeth: &Teeth| ratio.error(teeth.both());
        let usual = ratio
            .pairs_among(small, &supply.usual_teeth, most_teeth())
            .min_by_key(error);
        let any = || ratio.pairs_with(small, most_teeth()).min_by_key(error);
        usual.or_else(|| supply.takes_other_teeth.then(any).flatten())
    }
}

/// Why not one pair could be tried: none gives the ratio, or none that does is rated.
pub(super) fn no_pair(supply: &Supply, ratio: Ratio, rated: RangeInclusive<u32>) -> Reason {
    let nearest = if supply.takes_other_teeth {
        let mate = |small: u32| {
            let large = libm::round(f64::from(small) * ratio.wanted.max(1.0 / ratio.wanted)) as u32;
            let large = large.min(most_teeth());
            if ratio.wanted < 1.0 {
                [large, small]
            } else {
                [small, large]
            }
        };
        rated
            .clone()
            .map(mate)
            .min_by_key(|&pair| ratio.error(pair))
    } else {
        nearest_of(&supply.usual_teeth, ratio)
    };
    match nearest.map(Teeth::from) {
        Some(teeth) if ratio.accepts(teeth) => Reason::TeethOutsideTable {
            teeth: teeth.small(),
            min: *rated.start(),
            max: *rated.end(),
        },
        Some(teeth) => Reason::Ratio {
            nearest: teeth.both(),
        },
        None => Reason::NotInStock,
    }
}

fn nearest_of(sizes: &[u32], ratio: Ratio) -> Option<[u32; 2]> {
    let pairs = sizes.iter().flat_map(|&driver| {
        let above =
            sizes.partition_point(|&driven| f64::from(driven) < f64::from(driver) * ratio.wanted);
        sizes[above.saturating_sub(1)..]
            .iter()
            .take(2)
            .map(move |&driven| [driver, driven])
    });
    pairs.min_by_key(|&pair| ratio.error(pair))
}
