//! Whole processes, as ratios within one run. It needs a Unix `true`, and reads peak memory on Linux.

use std::fmt::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const BELT: &str = env!("CARGO_BIN_EXE_belt");
const SELECT: &str = "select --power 5kW --rpm 1800 --driven-rpm 1485 --centre 510±20 --machine wood-lathe --motor high-torque --hours 11";

fn main() {
    let (mut empty, mut select) = (Command::new("true"), Command::new(BELT));
    select.args(SELECT.split(' '));
    let [empty, select] = medians([&mut empty, &mut select], 500);
    println!(
        "empty process {empty:.2?}, belt select {select:.2?}: {:.2} x",
        select.div_duration_f64(empty)
    );

    let folder = tempfile::tempdir().unwrap();
    let mut runs = [(10_000, 2), (100_000, 2), (100_000, 1)].map(|(rows, threads)| {
        let path = folder.path().join(format!("{rows}.csv"));
        write_duties(&path, rows);
        let mut command = Command::new(BELT);
        command
            .arg("batch")
            .arg(path)
            .env("RAYON_NUM_THREADS", threads.to_string());
        command
    });
    let [small, large, one_core] = medians(runs.each_mut(), 5);
    println!(
        "batch of 10,000 rows {small:.2?}, of 100,000 {large:.2?}: {:.2} x",
        large.div_duration_f64(small)
    );
    println!(
        "100,000 rows on one core {one_core:.2?}: two are {:.2} x as fast",
        one_core.div_duration_f64(large)
    );
    println!(
        "peak memory {:?} kB and {:?} kB",
        peak_kilobytes(&mut runs[0]),
        peak_kilobytes(&mut runs[1])
    );
}

/// The commands take turns, so that a change in the machine's load falls on all of them.
fn medians<const N: usize>(mut commands: [&mut Command; N], rounds: usize) -> [Duration; N] {
    let mut times = [const { Vec::new() }; N];
    for _ in 0..rounds {
        for (command, times) in commands.iter_mut().zip(&mut times) {
            let start = Instant::now();
            let status = command
                .stdout(Stdio::null())
                .stderr(Stdio::null())
                .status()
                .unwrap();
            times.push(start.elapsed());
            assert!(matches!(status.code(), Some(0 | 1)));
        }
    }
    times.map(|mut times| *times.select_nth_unstable(rounds / 2).1)
}

fn peak_kilobytes(command: &mut Command) -> Option<u64> {
    let (mut child, mut peak) = (command.spawn().unwrap(), None);
    while child.try_wait().unwrap().is_none() {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        peak = status
            .lines()
            .find_map(|line| {
                line.strip_prefix("VmHWM:")?
                    .trim()
                    .strip_suffix(" kB")?
                    .parse()
                    .ok()
            })
            .or(peak);
        std::thread::sleep(Duration::from_millis(5));
    }
    peak
}

fn write_duties(path: &Path, rows: usize) {
    let mut text = String::from("tag,power (W),rpm,ratio,centre,machine,motor,hours\n");
    for row in 0..rows {
        let (watts, rpm, ratio) = (
            5 << (row % 13),
            [720, 960, 1450, 2900, 300][row % 5],
            [1.0, 1.5, 2.0, 3.0][row % 4],
        );
        writeln!(
            text,
            "P-{row},{watts},{rpm},{ratio},{}±20,fan,normal-torque,16",
            150 + 60 * (row % 13) + row % 7
        )
        .unwrap();
    }
    std::fs::write(path, text).unwrap();
}
