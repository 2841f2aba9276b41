//! The exact centre distance against bisection to the same accuracy, over 1000 mixed drives.

use std::f64::consts::PI;

use belt_geometry::{Length, Profile, PulleyPair};
use divan::counter::ItemsCount;
use divan::{Bencher, black_box};

const PITCH_MM: f64 = 8.0;

fn main() {
    for (pair, teeth, length) in drives() {
        assert!(
            (pair.with_length(length).unwrap().centre().mm() - bisect(teeth, length.mm())).abs()
                < 2e-9
        );
    }
    divan::main();
}

/// Ratios up to 6, at one to six times the least centre distance.
fn drives() -> Vec<(PulleyPair, [u32; 2], Length)> {
    let (mut random, profile) = (
        fastrand::Rng::with_seed(7),
        Profile::from_pitch(Length::from_mm(PITCH_MM)).unwrap(),
    );
    let drive = |_| {
        let small = random.u32(18..50);
        let teeth = [small, random.u32(small..=6 * small)];
        let pair = PulleyPair::new(profile, teeth).unwrap();
        let centre = Length::from_mm(pair.min_centre().mm() * (1.01 + 5.0 * random.f64()));
        (pair, teeth, pair.at_centre(centre).unwrap().length())
    };
    (0..1000).map(drive).collect()
}

fn bisect(teeth: [u32; 2], length: f64) -> f64 {
    let [small, large] = teeth.map(|teeth| f64::from(teeth) * PITCH_MM / PI / 2.0);
    let (mut low, mut high, offset) = (small + large, length / 2.0, large - small);
    while high - low > 2e-9 {
        let centre = (low + high) / 2.0;
        let trial = 2.0
            * ((centre * centre - offset * offset).sqrt() + offset * libm::asin(offset / centre))
            + PI * (small + large);
        *(if trial < length { &mut low } else { &mut high }) = centre;
    }
    (low + high) / 2.0
}

#[divan::bench]
fn exact(bencher: Bencher<'_, '_>) {
    let drives = drives();
    let solve = |(pair, _, length): &(PulleyPair, _, Length)| {
        pair.with_length(*length)
            .map_or(0.0, |drive| drive.centre().mm())
    };
    bencher
        .counter(ItemsCount::new(drives.len()))
        .bench(|| black_box(&drives).iter().map(solve).sum::<f64>());
}

#[divan::bench]
fn bisection(bencher: Bencher<'_, '_>) {
    let drives = drives();
    bencher.counter(ItemsCount::new(drives.len())).bench(|| {
        black_box(&drives)
            .iter()
            .map(|drive| bisect(drive.1, drive.2.mm()))
            .sum::<f64>()
    });
}
