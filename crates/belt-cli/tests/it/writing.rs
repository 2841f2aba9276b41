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
