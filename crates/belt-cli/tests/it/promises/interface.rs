//! The flags, routes, JSON keys and columns that scripts use.

use calamine::Reader;
use serde_json::Value;

use super::{FIRST, RELEASES, answer, recorded, values_in, words};
use crate::Desk;
use crate::serve::Server;

#[test]
fn every_flag_remains() {
    let desk = Desk::new();
    for (_, command, flags) in recorded("flags") {
        let help = desk.belt(&format!("{command} --help")).out;
        for flag in words(&flags) {
            assert!(
                help.split([' ', ',', '\n', '.']).any(|word| word == flag),
                "{command} {flag}"
            );
        }
    }
}

#[test]
fn every_value_of_a_flag_is_still_taken() {
    for (release, command, choices) in recorded("choices") {
        let desk = release.stored_files();
        for choice in words(&choices) {
            let command = command.replace("{}", choice);
            let run = desk.belt(&command);
            assert!(
                run.status < 2 && !run.out.is_empty(),
                "{command}: {}",
                run.err
            );
        }
    }
}

#[test]
fn every_route_remains_with_its_media_type() {
    let desk = Desk::new();
    let (server, media_types) = (Server::start(&desk), recorded("media_types"));
    for release in RELEASES {
        for route in release.interface("routes").as_array().unwrap() {
            let route = route.as_str().unwrap();
            let response = server.get(route);
            let head = response.split("\r\n\r\n").next().unwrap().to_lowercase();
            let (.., media_type) = media_types
                .iter()
                .find(|(_, path, _)| route.split('?').next() == Some(path))
                .unwrap();
            let header = format!("content-type: {}", media_type.as_str().unwrap());
            assert!(
                head.starts_with("http/1.1 200") && head.contains(&header),
                "{route}: {head}"
            );
        }
    }
}

/// Requests whose first choice has changed, with the flags that ask for the recorded drive again.
/// Only that drive has a value for some key, which is null in the new one.
const RANKED_OTHERWISE: [(&str, &str); 1] = [(
    "batch plant.xlsx --line gates-8mgt --driver-shaft 24 --driven-shaft 24",
    "--driver-teeth 22",
)];

#[test]
fn every_json_key_keeps_its_type() {
    for (release, request, then) in recorded("json") {
        let mut now = answer(release, &request, &then);
        for (_, flags) in RANKED_OTHERWISE.iter().filter(|(own, _)| *own == request) {
            let mut again = answer(release, &format!("{request} {flags}"), &then);
            (now.as_array_mut().unwrap()).append(again.as_array_mut().unwrap());
        }
        for (path, kind) in then["keys"].as_object().unwrap() {
            let has_kind = |value: &&Value| match kind.as_str().unwrap() {
                "number" => value.is_number(),
                "string" => value.is_string(),
                "boolean" => value.is_boolean(),
                "array" => value.is_array(),
                _ => true,
            };
            assert!(
                values_in(&now, path).iter().any(has_kind),
                "{request}: no {kind} at {path}"
            );
        }
    }
}

#[test]
fn every_column_of_a_batch_keeps_its_place() {
    // The first release recorded its one row of headings without the command.
    let first = (
        &FIRST,
        "batch duties.csv".into(),
        FIRST.interface("batch_headings"),
    );
    for (release, command, then) in recorded("columns").into_iter().chain([first]) {
        let desk = release.stored_files();
        let then = Vec::from_iter(then.as_str().unwrap().split(','));
        for name in ["out.csv", "out.xlsx"] {
            let run = desk.belt(&format!("{command} --output {name}"));
            assert_eq!(run.status, 0, "{command}: {}", run.err);
            let mut now = headings(&desk, name);
            now.truncate(then.len());
            assert_eq!(now, then, "{command} --output {name}");
        }
    }
}

fn headings(desk: &Desk, name: &str) -> Vec<String> {
    let path = desk.0.path().join(name);
    if name.ends_with(".csv") {
        let mut reader = csv::Reader::from_path(path).unwrap();
        return reader.headers().unwrap().iter().map(String::from).collect();
    }
    let mut workbook = calamine::open_workbook_auto(path).unwrap();
    let sheet = workbook.worksheet_range_at(0).unwrap().unwrap();
    sheet.headers().unwrap()
}
