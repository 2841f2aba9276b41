//! Writing a result loses nothing else.
#![cfg(unix)]

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::{Desk, LATHE};

#[test]
fn standard_output_by_name_is_added_to() {
    let desk = Desk::new();
    std::os::unix::fs::symlink("/dev/stdout", desk.0.path().join("link")).unwrap();
    for name in ["/dev/stdout", "/dev/fd/1", "link"] {
        desk.write("log", "earlier\n");
        let log = File::options()
            .append(true)
            .open(desk.0.path().join("log"))
            .unwrap();
        assert!(
            desk.command(&format!("chart -o {name}"))
                .stdout(log)
                .status()
                .unwrap()
                .success()
        );
        assert!(desk.read("log").starts_with("earlier\n<svg"), "{name}");
    }
}

#[test]
fn a_read_only_file_and_a_catalog_in_use_are_left_alone() {
    let desk = Desk::new();
    desk.write("signed.svg", "signed");
    let path = desk.0.path().join("signed.svg");
    let mut permissions = path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(path, permissions).unwrap();
    desk.belt(&format!("select {LATHE} --sheet new.html --svg signed.svg"))
        .assert_refused("read-only");
    assert!(desk.read("signed.svg") == "signed" && !desk.0.path().join("new.html").exists());

    desk.belt("catalog new mine");
    let lines = desk.read("mine/lines.csv");
    for name in ["mine/lines.csv", "mine/../mine/drives.csv"] {
        desk.belt(&format!("batch duties.csv --catalog-dir mine -o {name}"))
            .assert_refused("catalog that is in use");
    }
    assert_eq!(desk.read("mine/lines.csv"), lines);
}

#[test]
fn a_batch_that_is_killed_leaves_no_file() {
    let desk = Desk::new();
    // The first row's warning shows that the output is under way.
    desk.write(
        "long.csv",
        format!("power,rpm\n1,1.450\n{}", "1,1450\n".repeat(500_000)),
    );
    let files = || desk.0.path().read_dir().unwrap().count();
    let before = files();
    let mut command =
        desk.command("batch long.csv --ratio 2 --centre 400 --service-factor 2 -o out.csv");
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let mut told = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(told.any(|line| line.unwrap().starts_with("warning")));
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!(files(), before);
}

#[test]
fn the_input_is_known_however_it_is_given() {
    let desk = Desk::new();
    let (path, before) = (desk.0.path().join("duties.csv"), desk.read("duties.csv"));
    fs::hard_link(&path, desk.0.path().join("twin.csv")).unwrap();
    for arguments in [
        "batch - -o duties.csv",
        "batch /dev/stdin -o duties.csv",
        "batch twin.csv -o duties.csv",
    ] {
        let run = desk
            .command(arguments)
            .stdin(File::open(&path).unwrap())
            .output()
            .unwrap();
        assert!(
            String::from_utf8_lossy(&run.stderr).contains("already in use"),
            "{arguments}"
        );
    }
    let appended = File::options().append(true).open(&path).unwrap();
    let run = desk
        .command("batch duties.csv")
        .stdout(appended)
        .output()
        .unwrap();
    assert_eq!(
        (run.status.code(), desk.read("duties.csv")),
        (Some(2), before)
    );
}

#[test]
fn an_output_that_cannot_be_written_is_refused_before_the_input_is_read() {
    let desk = Desk::new();
    for name in [
        "x".repeat(300),
        "new/".into(),
        ".".into(),
        "duties.csv/out.csv".into(),
    ] {
        let run = desk.belt(&format!("batch duties.csv -o {name}"));
        assert!(
            run.status == 2 && !run.err.contains("columns read"),
            "{name}: {}",
            run.err
        );
    }
}

#[test]
fn a_full_disk_is_an_error_and_leaves_the_old_workbook() {
    let desk = Desk::new();
    desk.write("long.csv", format!("power,rpm\n{}", "1,1450\n".repeat(60)));
    desk.write("out.xlsx", "earlier");
    let belt = desk.command(
        "batch long.csv --ratio 2 --centre 400 --service-factor 2 --catalog gates -o out.xlsx",
    );
    let run = crate::limited(&belt, "trap '' XFSZ; ulimit -f 8")
        .output()
        .unwrap();
    let told = String::from_utf8_lossy(&run.stderr);
    assert!(
        told.contains("may be full") && !told.contains("panicked"),
        "{told}"
    );
    assert_eq!(
        (run.status.code(), desk.read("out.xlsx")),
        (Some(2), "earlier".into())
    );
}

/// A signal cannot be aimed at the moment of the rename, so this shows that each is caught by then.
#[test]
#[cfg(target_os = "linux")]
fn a_hang_up_is_held_back_while_a_file_is_replaced() {
    let desk = Desk::new();
    // It saves the drawing, and then waits for room in the pipe.
    let mut command = desk.command(&format!("select {LATHE} --svg a.svg --limit 300 --json"));
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let mut out = BufReader::new(child.stdout.take().unwrap());
    out.read_line(&mut String::new()).unwrap();
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    let caught = status
        .lines()
        .find_map(|line| line.strip_prefix("SigCgt:\t"));
    let hang_up_interrupt_and_quit = 0b111;
    assert_eq!(
        u64::from_str_radix(caught.unwrap(), 16).unwrap() & 0b111,
        hang_up_interrupt_and_quit
    );
}
