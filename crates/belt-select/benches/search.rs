//! The default list across all lines against the exhaustive search and against two stages, over 100
//! mixed duties.

#[path = "../tests/it/exhaustive.rs"]
mod exhaustive;

use belt_select::{Arrangement, Catalogs, Request};
use divan::Bencher;
use divan::counter::ItemsCount;
use exhaustive::Case;

fn main() {
    divan::main();
}

fn cases() -> Vec<Case> {
    let mut random = fastrand::Rng::with_seed(7);
    (0..100).map(|_| Case::everyday(&mut random)).collect()
}

#[divan::bench]
fn default_list(bencher: Bencher<'_, '_>) {
    let requests: Vec<_> = cases().iter().map(Case::request).collect();
    let found = |request| {
        Catalogs::built_in()
            .select(request)
            .map_or(0, |selection| selection.designs.len())
    };
    bencher
        .counter(ItemsCount::new(requests.len()))
        .bench(|| requests.iter().map(found).sum::<usize>());
}

#[divan::bench(sample_count = 1)]
fn exhaustive_search(bencher: Bencher<'_, '_>) {
    let cases = cases();
    bencher.counter(ItemsCount::new(cases.len())).bench(|| {
        cases
            .iter()
            .map(|case| case.search_exhaustively().len())
            .sum::<usize>()
    });
}

/// The same duties with five times the ratio.
#[divan::bench(sample_count = 10, args = [Arrangement::Free, Arrangement::Coaxial])]
fn two_stages(bencher: Bencher<'_, '_>, arrangement: Arrangement) {
    let steeper = |one: Request| Request::new(one.duty().clone(), one.ratio() * 5.0, one.centre());
    let requests: Vec<_> = cases().iter().map(Case::request).map(steeper).collect();
    let found = |request| {
        Catalogs::built_in()
            .select_trains(request, arrangement)
            .map_or(0, |found| found.trains.len())
    };
    bencher
        .counter(ItemsCount::new(requests.len()))
        .bench(|| requests.iter().map(found).sum::<usize>());
}
