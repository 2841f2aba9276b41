//! The search in two revisions, over the same seeded duties. `run` builds it.

use std::hint::black_box;
use std::time::Instant;

const DUTIES: usize = 100;
const ROUNDS: usize = 21;

/// Named closures that each do one job for every duty, in the crate `$belt`. `$row` is what a batch
/// calls for a row.
macro_rules! jobs {
    ($belt:ident, $row:ident) => {{
        use $belt::{
            Arrangement, Catalogs, Centre, Duty, Length, Power, Request, Service, Sort, Speed,
        };
        let (catalogs, mut random) = (Catalogs::built_in(), fastrand::Rng::with_seed(7));
        let request = |_| {
            let scale = random.f64();
            let machine = random.choice(Vec::from_iter(catalogs.machines())).unwrap();
            let motor = random.choice(Vec::from_iter(catalogs.motors())).unwrap();
            let service = Service::machine(machine.id, motor.id, random.u32(1..=24).into());
            let rpm = random.choice([100.0, 450.0, 720.0, 960.0, 1450.0, 1750.0, 2900.0]);
            let mm = (60.0 * 15_f64.powf(scale) * (1.0 + random.f64())).round();
            let ratio = random.choice([1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 0.5, 0.8]);

            let power = Power::from_kw(1e-3 * 1e5_f64.powf(scale));
            let duty = Duty::new(power, Speed::from_rpm(rpm.unwrap()), service);
            let centre = Centre::around(Length::from_mm(mm), Length::from_mm(20.0));
            Request::new(duty, ratio.unwrap(), centre)
        };
        let requests: Vec<Request> = (0..DUTIES).map(request).collect();
        let job = |change: &dyn Fn(Request) -> Request, run: fn(Catalogs, &Request)| {
            let requests: Vec<Request> = requests.iter().cloned().map(change).collect();
            move || requests.iter().for_each(|request| run(catalogs, request))
        };
        let list =
            |catalogs: Catalogs, request: &Request| drop(black_box(catalogs.select(request)));
        let steeper =
            |one: Request| Request::new(one.duty().clone(), one.ratio() * 5.0, one.centre());
        [
            ("default list", job(&|one| one, list)),
            (
                "batch row",
                job(&|one| one.limit(1), |all, one| {
                    drop(black_box(all.$row(one)))
                }),
            ),
            ("by ratio", job(&|one| one.sort(Sort::Ratio), list)),
            ("by centre", job(&|one| one.sort(Sort::Centre), list)),
            ("by size", job(&|one| one.sort(Sort::Size), list)),
            ("by margin", job(&|one| one.sort(Sort::Margin), list)),
            (
                "two stages",
                job(&steeper, |all, one| {
                    drop(black_box(all.select_trains(one, Arrangement::Free)))
                }),
            ),
            (
                "coaxial",
                job(&steeper, |all, one| {
                    drop(black_box(all.select_trains(one, Arrangement::Coaxial)))
                }),
            ),
        ]
    }};
}

/// For one duty, in microseconds.
fn time(job: impl Fn()) -> f64 {
    let start = Instant::now();
    job();
    start.elapsed().as_secs_f64() * 1e6 / DUTIES as f64
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn main() {
    let wanted = std::env::args().nth(1).unwrap_or_default();
    let jobs = jobs!(then, select)
        .into_iter()
        .zip(jobs!(now, first_choice));
    for ((name, then), (_, now)) in jobs.filter(|((name, _), _)| name.contains(&wanted)) {
        // Taking turns gives both the same share of whatever else the machine is doing.
        let (then, now) = (0..ROUNDS).map(|_| (time(&then), time(&now))).unzip();
        let (then, now) = (median(then), median(now));
        println!(
            "{name}: then {then:.0} µs, now {now:.0} µs: {:.2} ×",
            now / then
        );
    }
}
