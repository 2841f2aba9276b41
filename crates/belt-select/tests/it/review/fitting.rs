use super::*;

#[test]
fn flanges_that_meet_too_soon_are_marked() {
    let design = check(
        &duty(15.0, 1450.0, Service::factor(1.5)),
        "gates-14mgt",
        [28, 56],
        71,
        20.0,
    );
    assert!(warns(
        &design.warnings,
        "mm apart, and must move 1.8 mm closer"
    ));
    assert_eq!(belt_report::notes(&design), ["cannot be fitted"]);
}

#[test]
fn a_drive_without_room_is_marked_and_follows_those_with_it() {
    let mut cramped = 0;
    for list in seeded_lists() {
        for design in &list {
            let outer = |pulley: &belt_select::Pulley| {
                pulley.flange_diameter.unwrap_or(pulley.pitch_diameter).mm()
            };
            let gap = design.centre.mm()
                - (outer(&design.driver_pulley) + outer(&design.driven_pulley)) / 2.0;
            let lacks_room = design
                .installation
                .inward
                .is_some_and(|inward| gap < inward.mm());
            assert!(!lacks_room || has(design, "cannot-be-fitted"), "{design:?}");
            cramped += usize::from(lacks_room);
        }
        // Each of these counts before the room does.
        let is_plain =
            |design: &&Design| !has(design, "slack-span") && !has(design, "small-for-motor");
        let plain = list.iter().filter(is_plain);
        assert!(plain.is_sorted_by_key(|design| has(design, "cannot-be-fitted")));
    }
    assert!(cramped > 20);
}

#[test]
fn a_layout_is_asked_the_same() {
    let (gates, at) = (line("gates-14mgt"), |x| Point::from_mm(x, 0.0));
    let layout = |x| {
        LayoutRequest::new(Layout::new(
            gates.profile(),
            [Wheel::toothed(at(0.0), 28), Wheel::toothed(at(x), 56)],
        ))
        .line(gates)
    };
    let warnings = |request: LayoutRequest| CATALOGS.analyse(&request).unwrap().warnings;
    assert!(warns(
        &warnings(layout(192.82)),
        "pulley 1 and pulley 2: The belt cannot be fitted"
    ));
    assert_eq!(warnings(layout(401.14)), []);

    // A belt of 100 teeth sits at 401.14 mm, and needs 2.8 mm less to go on.
    let from = |x| {
        layout(401.14).moving(
            1,
            Travel::Slide {
                from: at(x),
                to: at(410.0),
            },
        )
    };
    assert!(warns(&warnings(from(400.0)), "100 teeth cannot be fitted"));
    assert_eq!(warnings(from(398.0)), []);
}
