use belt_geometry::{Adjuster, Angle, Layout, Length, Point, Profile, Side, Travel, Wheel};

use crate::assert_near;

/// Two T5 pulleys of 40 teeth 300 mm apart, which alone take 800 mm, and a back idler.
fn with_idler(at: Point) -> Layout {
    let pulley = |x| Wheel::toothed(Point::from_mm(x, 0.0), 40);
    Layout::new(
        Profile::from_pitch(Length::from_mm(5.0)).unwrap(),
        [
            pulley(0.0),
            pulley(300.0),
            Wheel::flat(at, Length::from_mm(40.0)).on(Side::Back),
        ],
    )
}

#[test]
fn a_solved_position_gives_the_belts_length() {
    let (drawn, pivot) = (Point::from_mm(150.0, 30.0), Point::from_mm(70.0, 90.0));
    let slide = Travel::Slide {
        from: Point::from_mm(150.0, 45.0),
        to: Point::from_mm(150.0, 5.0),
    };
    let swing = Travel::Swing {
        pivot,
        from: Angle::from_degrees(-28.0),
        to: Angle::from_degrees(-55.0),
    };
    for (travel, stroke) in [(slide, 40.0), (swing, 100.0 * 27_f64.to_radians())] {
        let adjuster = Adjuster::new(&with_idler(drawn), 2, travel).unwrap();
        for length in [805.0, 810.0] {
            let setting = adjuster.solve(Length::from_mm(length)).unwrap();
            assert_near(
                with_idler(setting.position).path().unwrap().length.mm(),
                length,
                1e-8,
            );
            assert_near(setting.tighten.mm() + setting.slacken.mm(), stroke, 1e-8);
        }
        assert_eq!(adjuster.solve(Length::from_mm(900.0)), None);
    }
}

#[test]
fn an_arm_never_takes_the_long_way_round() {
    let swing = Travel::Swing {
        pivot: Point::from_mm(70.0, 30.0),
        from: Angle::from_degrees(350.0),
        to: Angle::from_degrees(10.0),
    };
    assert!(
        Adjuster::new(&with_idler(Point::from_mm(150.0, 30.0)), 2, swing)
            .unwrap_err()
            .to_string()
            .contains("write -10 rather than 350")
    );
}

#[test]
fn travel_beyond_where_the_idler_leaves_the_belt_does_not_count() {
    let travel = Travel::Slide {
        from: Point::from_mm(150.0, 10.0),
        to: Point::from_mm(150.0, 90.0),
    };
    let adjuster = Adjuster::new(&with_idler(Point::from_mm(150.0, 30.0)), 2, travel).unwrap();
    assert_near(adjuster.reach().unwrap().0.mm(), 800.0, 1e-6);
    let setting = adjuster.solve(Length::from_mm(805.0)).unwrap();
    let leaves_at = 100.0 / std::f64::consts::PI + 20.0;
    assert_near(
        setting.slacken.mm(),
        leaves_at - setting.position.y().mm(),
        1e-5,
    );
    assert_near(setting.tighten.mm(), setting.position.y().mm() - 10.0, 1e-9);
}
