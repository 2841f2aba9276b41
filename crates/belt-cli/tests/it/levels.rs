//! The important thing comes first, and a hazard stands out wherever a drive is shown.

use crate::Desk;
use crate::serve::Server;

const HOIST: &str = "--power 750W --rpm 1450 --ratio 2 --centre 300 --machine hoist --motor normal-torque --hours 8 --line tbi-s5m";

#[test]
fn hazards_come_first_and_sources_are_folded_but_kept() {
    let desk = Desk::new();
    let design = desk.belt(&format!("select {HOIST} --json")).json()["designs"][0].take();
    let [levels, texts] = ["warning_levels", "warnings"].map(|key| {
        Vec::from_iter(
            design[key]
                .as_array()
                .unwrap()
                .iter()
                .map(|text| text.as_str().unwrap()),
        )
    });
    assert_eq!(
        (levels.len(), levels[0], levels[levels.len() - 1]),
        (texts.len(), "hazard", "source")
    );
    assert_eq!(design["warning_codes"][0], "falling-load");

    let words = |text: String| Vec::from_iter(text.split_whitespace()).join(" ");
    let plain = words(desk.belt(&format!("select {HOIST} --sheet s.html")).out);
    let explained = words(desk.belt(&format!("select {HOIST} --explain")).out);
    let report = desk.read("s.html").replace("&quot;", "\"");
    for (level, text) in levels.into_iter().zip(texts) {
        assert_eq!(plain.contains(text), level != "source", "{text}");
        assert!(explained.contains(text) && report.contains(text), "{text}");
    }
    let places = [
        "HAZARD: load can fall",
        "has a HAZARD",
        "The load falls",
        "To order",
        "To install",
        "Sources:",
    ]
    .map(|part| plain.find(part).unwrap());
    assert!(places.is_sorted());
    assert!(report.find("The load falls") < report.find("Parts to order"));
}

#[test]
fn a_hazard_stands_out_in_a_batch_and_on_the_page() {
    let desk = Desk::new();
    desk.write("duties.csv", "machine\nhoist\nfan\n");
    let batch = desk.belt(&format!(
        "batch duties.csv {}",
        HOIST.replace("--machine hoist ", "")
    ));
    assert_eq!(
        Vec::from_iter(
            batch
                .out
                .lines()
                .map(|row| row.contains("HAZARD: The load falls"))
        ),
        [false, true, false]
    );
    assert!(batch.status == 0 && batch.err.contains("rows with a hazard: 1"));

    let query = HOIST[2..].replace(" --", "&").replace(' ', "=");
    let page = Server::start(&desk).get(&format!("/?{query}"));
    assert!(
        page.contains("<span class=\"hazard\">Hazard: load can fall")
            && page.contains("<ul class=\"hazards\">")
    );
}

#[test]
fn a_result_can_be_ordered_from_and_its_dimensions_are_in_the_report() {
    let desk = Desk::new();
    let text = desk
        .belt(&format!(
            "select {} --driver-shaft 24 --sheet s.html",
            crate::LATHE
        ))
        .out;
    let order = text
        .split_once("To order")
        .unwrap()
        .1
        .split_once("To install")
        .unwrap()
        .0;
    for part in [
        "8MGT-1280-12",
        "8M-28S-12",
        "taper bush 1108, bore 24 mm",
        "8M-34S-12",
        "taper bush 1610",
    ] {
        assert!(order.contains(part), "{part}: {order}");
    }
    for dimension in ["inertia 2.35 kg·cm²", "pitch diameter 71.30 mm"] {
        assert!(
            !text.contains(dimension) && desk.read("s.html").contains(dimension),
            "{dimension}"
        );
    }
}

/// A user's words that look like a quantity stay as typed, and an error's own figures change.
#[test]
fn units_do_not_depend_on_wording() {
    let desk = Desk::new();
    desk.write("l.toml", "line = 'tbi-s5m'\npulley = [{ x = 0, y = 0, teeth = 40 }, { name = 'idler 10 mm', x = 100, y = -10, diameter = 25.4, side = 'back' }, { x = 200, y = 0, teeth = 40 }, { x = 100, y = 200, teeth = 40 }]");
    let text = desk.belt("layout l.toml --units inch").out;
    assert!(text.contains("idler 10 mm: An idler of 1 in"), "{text}");
    desk.belt("geometry --profile S5M --teeth 40,40 --centre 25.4 --units inch")
        .assert_refused("centre distance of 1 in");
}
