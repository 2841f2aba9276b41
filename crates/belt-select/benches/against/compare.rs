//! The default list in two revisions, over the seeded duties of `benches/search.rs`. `run` builds it.

use std::hint::black_box;
use std::time::Instant;

const DUTIES: usize = 100;
const ROUNDS: usize = 101;

/// A closure that gives the mean microseconds of one list in the crate `$belt`.
macro_rules! timer {
    ($belt:ident) => {{
        use $belt::{Catalogs, Centre, Duty, Length, Power, Request, Service, Speed};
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
        move || {
            let start = Instant::now();
            for request in &requests {
                black_box(catalogs.select(request).unwrap());
            }
            start.elapsed().as_secs_f64() * 1e6 / DUTIES as f64
        }
    }};
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn main() {
    // Taking turns gives both the same share of whatever else the machine is doing.
    let (time_then, time_now) = (timer!(then), timer!(now));
    let (then, now) = (0..ROUNDS).map(|_| (time_then(), time_now())).unzip();
    let (then, now) = (median(then), median(now));
    println!("then {then:.0} µs, now {now:.0} µs: {:.2} ×", now / then);
}
