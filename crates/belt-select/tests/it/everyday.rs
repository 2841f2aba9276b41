//! How often the default list can be ordered and tuned as it stands.
//! `cargo test -p belt-select everyday -- --nocapture` prints the figures in docs/method.md.

use belt_select::{Availability, Centre, Design, Request, Service, WarningLevel};
use fastrand::Rng;

use crate::{CATALOGS, duty, mm};

const MOTORS_KW: [f64; 25] = [
    0.02, 0.04, 0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 4.0, 5.5, 7.5,
    11.0, 15.0, 18.5, 22.0, 30.0, 45.0, 55.0, 75.0,
];

/// A standard motor, and a centre distance in keeping with it, give or take a tenth.
fn list(random: &mut Rng) -> (f64, Vec<Design>) {
    let kw = random.choice(MOTORS_KW).unwrap();
    let machine = random
        .choice(Vec::from_iter(CATALOGS.machines()))
        .unwrap()
        .id;
    let service = Service::machine(
        machine,
        "normal-torque",
        random.choice([8.0, 16.0, 24.0]).unwrap(),
    );
    let rpm = random
        .choice([720.0, 960.0, 1450.0, 1750.0, 2900.0])
        .unwrap();
    let ratio = random
        .choice([1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0])
        .unwrap();
    let centre = Centre::near(mm((220.0 * kw.powf(0.25) * (1.0 + random.f64())).round()));
    (
        kw,
        CATALOGS
            .select(&Request::new(duty(kw, rpm, service), ratio, centre))
            .unwrap()
            .designs,
    )
}

fn has_frequency(design: &Design) -> bool {
    design
        .tension
        .is_some_and(|tension| tension.frequency_min.is_some())
}

fn is_ready(design: &Design) -> bool {
    design.stock != Availability::Unlisted
        && !design.warning_codes.contains(&"rod-pulley")
        && has_frequency(design)
        && !design.oversized
}

fn percent(name: &str, each: impl Iterator<Item = bool>) -> f64 {
    let each: Vec<bool> = each.collect();
    let percent = 100.0 * each.iter().filter(|&&is| is).count() as f64 / each.len() as f64;
    println!("{name}: {percent:.1} % of {}", each.len());
    percent
}

#[test]
fn most_everyday_duties_get_a_drive_that_can_be_ordered_and_tuned() {
    let mut random = Rng::with_seed(2026);
    let lists: Vec<_> = (0..1000).map(|_| list(&mut random)).collect();
    let first_is_ready = |(_, designs): &(f64, Vec<Design>)| designs.first().is_some_and(is_ready);
    let rows = || lists.iter().flat_map(|(_, designs)| designs);

    let all = percent("first choice ready", lists.iter().map(first_is_ready));
    let small = percent(
        "under 1 kW",
        lists.iter().filter(|(kw, _)| *kw < 1.0).map(first_is_ready),
    );
    let unlisted = percent(
        "rows with an unlisted belt",
        rows().map(|row| row.belt_stock == Availability::Unlisted),
    );
    let silent = percent(
        "rows with no frequency",
        rows().map(|row| !has_frequency(row)),
    );
    // These hold today's figures, so that none gets worse unseen. They are not aims.
    assert!(all >= 98.35 && small >= 99.65 && unlisted <= 3.35 && silent <= 2.35);
}

#[test]
fn a_sound_everyday_drive_has_at_most_two_cautions() {
    let mut random = Rng::with_seed(19);
    let firsts = (0..1000).filter_map(|_| list(&mut random).1.into_iter().next());
    let firsts = Vec::from_iter(firsts);
    // A pulley that is too small, or has too little wrap, is a weakness of the drive itself.
    let is_weakness = |code: &&str| ["few-teeth", "few-in-mesh"].contains(code);
    let is_sound = |design: &&Design| {
        !design.warning_levels.contains(&WarningLevel::Hazard)
            && !design.warning_codes.iter().any(is_weakness)
    };
    let sound = Vec::from_iter(firsts.iter().filter(is_sound));
    let cautions = |design: &Design| {
        design
            .warning_levels
            .iter()
            .filter(|&&level| level == WarningLevel::Caution)
            .count()
    };
    percent(
        "at most two cautions",
        firsts.iter().map(|design| cautions(design) <= 2),
    );
    // The rest have very large special pulleys, as a large motor needs at a steep ratio.
    let many = sound.iter().filter(|design| cautions(design) > 2);
    let many = Vec::from_iter(many.map(|design| (design.stock, &design.warning_codes)));
    let is_special = |(stock, _): &(Availability, _)| *stock == Availability::Unlisted;
    assert!(many.len() < 10 && many.iter().all(is_special), "{many:?}");
    assert!(sound.len() > 900 && sound.iter().any(|design| design.warnings.len() > 4));
}
