//! Slips that are easily made in copying a manual. Every figure here is made up.

use crate::Desk;
use crate::own_catalog::{FAN, acme, design, warns};

/// A catalog with one more table, `t`, in these units.
fn with_table(text: &str, units: &str, reference: &str) -> Desk {
    let references = format!("service,bando/service-factor\n{reference}");
    let desk = acme("generic", &[("t", "plain", text)], &references);
    let manifest = desk.read("acme/manifest.csv");
    let declared = format!("t,T,Acme,Manual,plain,,,\"{units}\"");
    desk.write(
        "acme/manifest.csv",
        manifest.replace("t,T,Acme,Manual,plain,,,", &declared),
    );
    desk
}

fn checked(desk: &Desk) -> String {
    let run = desk.belt("catalog check acme");
    run.out + &run.err
}

fn frequency(table: &str, units: &str) -> f64 {
    let heading = table.split([',', '\n']).nth(1).unwrap();
    let desk = with_table(table, units, &format!("mass,t: Width -> {heading}"));
    assert!(checked(&desk).contains("No faults"), "{}", checked(&desk));
    design(&desk, FAN)["tension"]["frequency_min_hz"]
        .as_f64()
        .unwrap()
}

#[test]
fn a_declared_unit_is_honoured() {
    let in_kg = frequency("Width,Mass\n9,0.036\n", "kg/m");
    for (table, units) in [
        ("Width,Mass\n9,36\n", "g/m"),
        ("Width,Mass\n9,36\n", "width in mm; mass in g per metre"),
        ("Width,Mass (g/m)\n9,36\n", ""),
        ("Width,Mass\n9,4\n", "g/m/mm"),
        ("Width,Mass\n0.9,0.036\n", "width in cm, kg/m"),
        ("Width,Mass\n9,0.0241909\n", "lb/ft"),
    ] {
        let ratio = frequency(table, units) / in_kg;
        assert!((ratio - 1.0).abs() < 1e-4, "{table} in {units}: {ratio}");
    }
}

#[test]
fn a_figure_that_no_belt_has_is_named_in_the_check_and_in_the_design() {
    for (table, reference, figure) in [
        ("Width,Mass\n9,36\n", "mass,t: Width -> Mass", "36 kg/m"),
        ("A,B\n1,1\n", "tension_per_pull,55", "55 times"),
        ("A,B\n1,1\n", "take_up_allowance,0.004", "0.004 mm"),
        ("A,B\n1,1\n", "install_allowance,900", "900 mm"),
        ("Width,T\n9,0.04\n", "tension_min,t: Width -> T", "0.04 N"),
    ] {
        let desk = with_table(table, "", reference);
        let said = checked(&desk);
        assert!(
            said.contains(figure) && said.contains("is not plausible"),
            "{reference}: {said}"
        );
        let design = design(&desk, FAN);
        assert!(
            warns(&design, "may be a mistake"),
            "{reference}: {design:#}"
        );
    }
}

#[test]
fn no_row_is_dropped_in_silence() {
    for key in ["n/a", "#REF!", "#N/A", "-"] {
        let desk = acme("bando", &[], "");
        let rating = desk.read("acme/rating.csv");
        desk.write(
            "acme/rating.csv",
            rating.replace("\n1000,", &format!("\n{key},")),
        );
        let said = checked(&desk);
        assert!(said.contains("rating.csv:6"), "{key}: {said}");

        let table = format!("Length,Kl\nup to 400,0.8\n{key},0.9\nover 800,1\n");
        let said = checked(&with_table(&table, "", "length_factor,t: Length -> Kl"));
        assert!(said.contains("t.csv:3"), "{key}: {said}");
    }
}

#[test]
fn full_width_digits_are_digits() {
    let desk = acme("bando", &[], "");
    let plain = design(&desk, FAN);
    let rating = desk.read("acme/rating.csv");
    desk.write("acme/rating.csv", rating.replace("\n1000,", "\n１０００,"));
    assert!(checked(&desk).contains("No faults"));
    assert_eq!(design(&desk, FAN), plain);
}

/// The belt is 600 mm long.
#[test]
fn bands_are_read_as_they_are_printed() {
    let rated = |first: &str, second: &str| {
        let table = format!("Length,Kl\n{first},0.8\n{second},1\n");
        let desk = with_table(&table, "", "length_factor,t: Length -> Kl");
        assert!(checked(&desk).contains("No faults"), "{}", checked(&desk));
        design(&desk, FAN)["rated_power_kw"].as_f64().unwrap()
    };
    for (first, second, factor) in [
        ("≤ 600", "> 600", 0.8),
        ("< 600", "≥600", 1.0),
        ("<=600", "601-900", 0.8),
        ("599–100", "600～900", 1.0),
        ("600 or less", "601 or more", 0.8),
    ] {
        let kw = rated(first, second);
        assert!((kw - 0.24 * factor).abs() < 1e-9, "{first}, {second}: {kw}");
    }

    let table = "Length,Kl\nabout 600,0.8\n";
    let said = checked(&with_table(table, "", "length_factor,t: Length -> Kl"));
    assert!(
        said.contains("t.csv:2:1") && said.contains("the key `about 600`"),
        "{said}"
    );
}

#[test]
fn a_blank_flange_is_unknown() {
    let pulleys = "Teeth,Flange diameter\n24,\n48,\n";
    let desk = acme("bando", &[("p", "pulleys", pulleys)], "pulleys,p");
    let design = design(&desk, FAN);
    assert!(!warns(&design, "Neither pulley"), "{design:#}");

    desk.write("acme/p.csv", "Teeth,Flange diameter\n24,-\n48,-\n");
    assert!(warns(&self::design(&desk, FAN), "Neither pulley"));
}
