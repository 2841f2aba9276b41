//! Shafts, bushes and keyways.

use belt_select::{Design, Drive, Length, Reason, Service, Warning};

use crate::{CATALOGS, duty, line, mm};

fn on_shaft(id: &str, teeth: u32, width_mm: f64, shaft: Length) -> Design {
    let drive = Drive::new(line(id), [teeth; 2], 600, mm(width_mm)).shafts(Some(shaft), None);
    CATALOGS
        .check(&duty(0.001, 100.0, Service::factor(1.0)), &drive)
        .unwrap()
}

fn is_refused(design: &Design) -> bool {
    design
        .faults
        .iter()
        .any(|fault| matches!(fault, Reason::Bore { .. }))
}

#[test]
fn shafts_give_bush_bore_and_keyway() {
    let fitted = |teeth, shaft: Length| {
        let drive =
            Drive::new(line("gates-8mgt"), [teeth, 60], 160, mm(12.0)).shafts(Some(shaft), None);
        CATALOGS
            .check(&duty(1.0, 1000.0, Service::factor(1.0)), &drive)
            .unwrap()
    };
    let bore = fitted(28, mm(28.0)).driver_pulley.bore.unwrap();
    assert_eq!(
        (
            bore.bush_part.as_deref(),
            bore.keyway_width,
            bore.keyway_depth,
            bore.shallow_key
        ),
        (Some("029B-028"), Some(mm(8.0)), Some(mm(1.3)), true)
    );
    for (shaft, key) in [(1.75, 0.375), (1.9375, 0.5), (0.875, 0.1875), (1.0, 0.25)] {
        let bore = fitted(45, Length::from_inches(shaft))
            .driver_pulley
            .bore
            .unwrap();
        assert_eq!(
            (bore.bush_part, bore.keyway_width, bore.key_standard),
            (None, Some(Length::from_inches(key)), Some("ANSI B17.1"))
        );
    }
    let nearly_inches = fitted(45, mm(27.0)).driver_pulley.bore.unwrap();
    assert_eq!(nearly_inches.key_standard, None);
    for (teeth, shaft) in [(45, Length::from_inches(1.9375)), (28, mm(17.0))] {
        let design = fitted(teeth, shaft);
        assert!(
            design.ok && design.warning_codes.contains(&"bore-unconfirmed"),
            "{shaft}"
        );
    }
    assert!(
        fitted(22, mm(17.0)).ok,
        "a plain bore can be machined to any size"
    );
    for (teeth, shaft) in [(28, 30.0), (28, 6.0), (22, 10.0), (22, 30.0)] {
        assert!(
            matches!(fitted(teeth, mm(shaft)).faults[..], [Reason::Bore { .. }]),
            "{teeth} teeth on {shaft} mm"
        );
    }
}

#[test]
fn every_gates_pulley_takes_its_printed_largest_bores() {
    let mut tried = 0;
    for id in ["gates-8mgt", "gates-14mgt"] {
        for list in CATALOGS.library().line(id).unwrap().pulleys {
            for &belt_tables::Pulley(teeth, _, row) in list.pulleys {
                for (heading, unit) in [("Max bore", "mm"), ("Max bore inch", "in")] {
                    let cell = list.table.text(row, list.table.column(heading).unwrap());
                    let printed = format!("{cell} {unit}").replace('*', "");
                    let design = on_shaft(id, teeth, list.widths.low(), printed.parse().unwrap());
                    assert!(
                        !is_refused(&design),
                        "{}: {printed}",
                        list.table.row_key(row)
                    );
                    tried += 1;
                }
            }
        }
    }
    assert_eq!(tried, 2 * 164);
}

#[test]
fn an_inch_limit_is_for_inch_shafts_alone() {
    let fitted = |shaft: &str| on_shaft("gates-8mgt", 22, 12.0, shaft.parse().unwrap());
    assert!(fitted("1 1/8 in").driver_pulley.bore.unwrap().shallow_key);
    assert!(is_refused(&fitted("28.5")) && is_refused(&fitted("1 3/16 in")));
}

#[test]
fn bush_4535_takes_60_mm_and_16_mm_has_the_din_keyway() {
    let bore = on_shaft("gates-14mgt", 112, 90.0, mm(60.0))
        .driver_pulley
        .bore
        .unwrap();
    assert_eq!(bore.bush_part.as_deref(), Some("029Y-060"));
    let bore = on_shaft("gates-8mgt", 28, 12.0, mm(16.0))
        .driver_pulley
        .bore
        .unwrap();
    assert_eq!(
        (bore.keyway_width, bore.keyway_depth),
        (Some(mm(5.0)), Some(mm(2.3)))
    );
}

#[test]
fn a_bore_must_leave_a_wall() {
    // P20MXL6.4B has a hub of 9 mm.
    assert!(is_refused(&on_shaft("tbi-mxl", 20, 6.4, mm(8.0))));
    assert!(
        on_shaft("tbi-mxl", 20, 6.4, mm(6.0))
            .warnings
            .contains(&Warning::BoreUnconfirmed)
    );
    // A 2GT pulley of 20 teeth is 12.73 mm across.
    assert!(is_refused(&on_shaft("misumi-2gt", 20, 6.0, mm(10.0))));
    assert!(!is_refused(&on_shaft("misumi-2gt", 20, 6.0, mm(8.0))));
}
