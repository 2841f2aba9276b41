//! The ratios to try for the second stage, the likeliest first.

use crate::input::ratio::Ratio;

/// Ratios that stock pulleys give.
const ROUND: [f64; 15] = [
    1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 6.0, 7.0, 8.0, 10.0, 12.0,
];
/// The slow stage has the larger pulleys, so the whole is smallest when it takes a little less.
const SLOW_SHARE: f64 = 0.9;
/// When all splits are tried, each is this multiple of the one before.
const STEP: f64 = 1.02;
/// Each band of splits is this multiple of the one before.
const BAND: f64 = 1.3;
/// Neighbouring splits overlap by this share, so that no ratio falls between them.
const OVERLAP: f64 = 1e-4;

/// A ratio as large over small pulley, whichever way the train runs.
fn step_of(ratio: f64) -> f64 {
    ratio.max(ratio.recip())
}

fn directed(whole: f64, step: f64) -> f64 {
    if whole < 1.0 { step.recip() } else { step }
}

/// The second stage's ratio in the split that makes the train smallest.
pub(super) fn even(whole: f64) -> f64 {
    let share = if whole < 1.0 {
        SLOW_SHARE.recip()
    } else {
        SLOW_SHARE
    };
    directed(
        whole,
        (step_of(whole).sqrt() * share).clamp(1.0, step_of(whole)),
    )
}

/// The split at which both stages have the same ratio.
pub(super) fn equal(whole: Ratio) -> Ratio {
    Ratio {
        wanted: whole.wanted.sqrt(),
        tolerance: whole.tolerance / 2.0,
    }
}

fn nearest_first(whole: f64, mut ratios: Vec<f64>) -> Vec<f64> {
    let distance = |ratio: &f64| step_of(ratio / even(whole));
    ratios.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
    ratios
}

/// The splits that leave one stage or the other a round ratio.
pub(super) fn likely(whole: f64) -> impl Iterator<Item = Ratio> {
    let round = ROUND.into_iter().filter(|&step| step <= step_of(whole));
    let mut steps: Vec<f64> = round
        .flat_map(|step| [step, step_of(whole) / step])
        .collect();
    steps.sort_by(f64::total_cmp);
    steps.dedup_by(|a, b| *a / *b < STEP);
    let ratios = nearest_first(
        whole,
        steps
            .into_iter()
            .map(|step| directed(whole, step))
            .collect(),
    );
    ratios.into_iter().map(|wanted| Ratio {
        wanted,
        tolerance: STEP - 1.0,
    })
}

/// Wide bands that cover every split, so that hopeless ones can be passed over at once.
pub(super) fn bands(whole: f64) -> impl Iterator<Item = Ratio> {
    let steps = std::iter::successors(Some(BAND.sqrt()), |step| Some(step * BAND));
    let middles = steps
        .take_while(|step| step / BAND.sqrt() <= step_of(whole))
        .map(|step| directed(whole, step));
    let tolerance = BAND.sqrt() * STEP - 1.0;
    nearest_first(whole, middles.collect())
        .into_iter()
        .map(move |wanted| Ratio { wanted, tolerance })
}

/// Every split of one band.
pub(super) fn within(band: Ratio) -> impl Iterator<Item = Ratio> {
    let ratios = std::iter::successors(Some(band.wanted / BAND.sqrt()), |ratio| Some(ratio * STEP));
    ratios
        .take_while(move |ratio| *ratio <= band.wanted * BAND.sqrt())
        .map(|wanted| Ratio {
            wanted,
            tolerance: STEP.sqrt() - 1.0 + OVERLAP,
        })
}
